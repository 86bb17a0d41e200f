using FlueCost.Files.Output;
using FlueCost.Studies;
using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets.Replay;

namespace FlueCost.Files.Uncertainty;

/// <summary>Every draw as a row. Rows are made as they are written, by drawing and replaying again.</summary>
internal static class SampleTable
{
    public static ResultTable Of(UncertaintyRun result, UnitSystem? units = null, RunSettings? running = null)
    {
        List<Source> sources = [new(result.Main, "", units)];
        if (result.PairedComparison is { Rival: var rival })
        {
            sources.Add(new(rival, "against.", units));
        }

        List<Column> columns = [Column.Number("draw"), .. sources.SelectMany(source => source.Columns)];
        return new ResultTable(
            "Samples",
            columns,
            Rows(sources, columns.Count, result.Study.Samples, running ?? new RunSettings())
        )
        {
            IsTyped = true,
        };
    }

    private static IEnumerable<object?[]> Rows(List<Source> sources, int width, int samples, RunSettings running)
    {
        var evaluators = sources.ConvertAll(source => source.Option.NewEvaluator());
        for (var draw = 0; draw < samples; draw++)
        {
            if (draw % Tape.Block == 0)
            {
                running.Cancellation.ThrowIfCancellationRequested();
                running.Progress?.Invoke((double)draw / samples);
                evaluators.ForEach(evaluator => evaluator.Run(draw, running.Cancellation));
            }

            var (row, next) = (new object?[width], 1);
            row[0] = draw + 1;
            for (var i = 0; i < sources.Count; i++)
            {
                next = sources[i].Write(row, next, evaluators[i], draw % Tape.Block);
            }

            yield return row;
        }
    }

    /// <summary>One option's inputs, outputs and status.</summary>
    private sealed class Source(Simulation option, string prefix, UnitSystem? units)
    {
        private readonly Scale?[] inputs =
        [
            .. option.Experiment.Varied.Select(line => line is null ? null : Scale.Of(line, units)),
        ];

        // An input that was also named as an output already has its column.
        private readonly Scale?[] outputs =
        [
            .. option.Experiment.Outputs.Select(line =>
                option.Experiment.Varied.Contains(line) ? null : Scale.Of(line, units)
            ),
        ];

        public Simulation Option => option;

        public IEnumerable<Column> Columns =>
            option
                .Experiment.Varied.OfType<Line>()
                .Union(option.Experiment.Outputs)
                .Select(line =>
                    Column.Number(
                        prefix + Experiment.Key(line),
                        Scale.Titled(
                            prefix.Length == 0 ? line.Label : $"Other option: {line.Label}",
                            Scale.Of(line, units).Symbol
                        )
                    )
                )
                .Append(Column.Text(prefix + "status"));

        public int Write(object?[] row, int next, DrawEvaluator evaluator, int draw)
        {
            for (var i = 0; i < inputs.Length; i++)
            {
                if (inputs[i] is { } scale)
                {
                    row[next++] = scale.Value(evaluator.Inputs[i][draw]);
                }
            }

            for (var i = 0; i < outputs.Length; i++)
            {
                if (outputs[i] is { } scale)
                {
                    row[next++] = scale.Value(evaluator.Outputs[i][draw]);
                }
            }

            row[next] = option.FailureCounts.Status(evaluator.Replayer, draw);
            return next + 1;
        }
    }
}

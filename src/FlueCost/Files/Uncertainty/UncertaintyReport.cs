using System.Globalization;
using System.Text;
using FlueCost.Files.Output;
using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets;
using static FlueCost.Files.Uncertainty.Figures;

namespace FlueCost.Files.Uncertainty;

/// <summary>The spread of a model's results, and what drives it.</summary>
internal sealed class UncertaintyReport(UncertaintyRun result, UnitSystem? units = null, ResultTable? samples = null)
    : Report
{
    public const string NoVariance = "no variance";

    private const int LeadingDrivers = 8,
        LongestBar = 40;

    private static readonly string[] SpreadColumns = ["Estimate", "Mean", "SD", "P10", "P50", "P90"];

    private readonly DisplayUnits display = new(units, result.Main.Experiment.Recorded);
    private readonly UncertaintyTables tables = new(result, units);

    public override IReadOnlyList<Warning> Warnings => result.Warnings;

    private Estimate Recorded => result.Main.Experiment.Recorded;

    public static IEnumerable<Correction> Corrections(UncertaintyRun result) =>
        result.Main.Experiment.Recorded.Corrections.Union(
            result.PairedComparison?.Rival.Experiment.Recorded.Corrections ?? []
        );

    public override Page Page()
    {
        var (study, lead) = (result.Study, result.Lead);
        var sampling = study.Sampling == Sampling.LatinHypercube ? "Latin hypercube" : "plain random sampling";
        var failed =
            result.Main.FailureCounts.Failed > 0
                ? $", of which {Numbers.Readable(result.Main.FailureCounts.Failed)} failed"
                : "";
        return StudyParts.Page(
            Recorded,
            "range of results",
            $"{Numbers.Readable(study.Samples)} draws{failed}; {sampling}; seed {study.Seed.ToString(CultureInfo.InvariantCulture)}",
            [
                Parts.Lead(Answer()),
                .. result.PairedComparison is { } paired ? Verdict(paired) : [],
                .. Spread(
                    result.Main,
                    result.PairedComparison is null ? null : $"First option: {study.Model.Id}",
                    result.Point
                ),
                .. result.PairedComparison is { Rival: var rival }
                    ? Spread(rival, $"Second option: {tables.RivalName()}", point: null)
                    : [],
                Parts.BasisOf(Recorded),
                new Paragraph(
                    null,
                    $"The range is that of the varied inputs; it leaves out {PaidScatter.LeftOut(result.Main)}."
                ),
                .. Shape(lead),
                .. DriverBlocks(lead, isLead: true),
                .. Parts.Blocks(result.Warnings),
                new TableBlock("Varied inputs", Inputs(result.Main, forPeople: true))
                {
                    IsDetail = true,
                    IsUnfolded = result.Main.Inputs.Count <= LeadingDrivers,
                },
                .. result.PairedComparison is { Rival: var second }
                    ? new Block[]
                    {
                        new TableBlock("Varied inputs of the second option", Inputs(second, forPeople: true))
                        {
                            IsDetail = true,
                        },
                    }
                    : [],
                new Bullets(
                    "Rank correlations",
                    [
                        .. result.Correlations.Select(pair =>
                            $"{result.Main.Sampler.Inputs[pair.First].Id} and {result.Main.Sampler.Inputs[pair.Second].Id}: {Numbers.Readable(pair.Rank)}"
                        ),
                    ]
                ),
                .. result
                    .Main.Outcomes.Where(outcome => outcome != lead)
                    .SelectMany(outcome => DriverBlocks(outcome, isLead: false)),
                Parts.Block(Corrections(result)) with
                {
                    IsDetail = true,
                },
                .. Parts.Assumed([.. tables.Options.Select(option => option.Experiment.Recorded)], units),
                Parts.Sources(tables.Options.Select(option => option.Model)),
                new Paragraph(
                    null,
                    "--all adds the mean, the sampling errors, the distributions and every driver. --line ID leads with another line."
                )
                {
                    IsSummary = true,
                },
            ]
        ) with
        {
            Outcome = Range(lead),
        };
    }

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            .. samples is null ? [] : new[] { samples },
            tables.Statistics(),
            tables.Drivers(),
            Inputs(result.Main, forPeople: false),
        ];

    private static string Percent(double share) =>
        share is > 0 and < 0.0005 ? "under 0.1%"
        : share is < 1 and >= 0.9995 ? "over 99.9%"
        : $"{Fixed(100 * share, 1)}%";

    private string Answer()
    {
        if (result.PairedComparison is { } paired)
        {
            var lower = paired.Line.Declared.IsMoney ? "cheaper" : "lower";
            return $"By {Parts.InSentence(display.Label(paired.Line))}, the first option is {lower} in {Percent(paired.ChanceLower)} of the draws, and the second in {Percent(paired.ChanceHigher)}.";
        }

        var (label, scale) = (display.Label(result.Lead.Line), display.Of(result.Lead.Line));
        return result.Lead.Summary switch
        {
            null => $"{label} is not defined: {result.Lead.Reason}.",
            { HasVariance: false } same => $"{label} is {scale.RoughText(same.Mean)} in every draw.",
            var summary =>
                $"{label} lies from {scale.RoughText(summary[10])} to {scale.RoughText(summary[90])} in eight draws of ten, around a median of {scale.RoughText(summary[50])}.",
        };
    }

    private Block[] Verdict(PairedComparison paired)
    {
        var (scale, difference) = (display.Of(paired.Line), paired.Difference);
        var lower = paired.Line.Declared.IsMoney ? "cheaper" : "lower";
        return
        [
            new Facts(
                $"Which is {lower}, by {display.Key(paired.Line)}, in the {Numbers.Readable(paired.Compared)} draws where both have a result",
                [
                    (
                        $"Chance that {result.Study.Model.Id} is {lower}",
                        $"{Percent(paired.ChanceLower)} ± {Fixed(100 * paired.ChanceError, 1)}"
                    ),
                    (
                        $"Chance that {tables.RivalName()} is {lower}",
                        $"{Percent(paired.ChanceHigher)} ± {Fixed(100 * paired.ChanceError, 1)}"
                    ),
                    ("First less second, P10", scale.SpreadText(difference[10])),
                    ("First less second, P50", scale.SpreadText(difference[50])),
                    ("First less second, P90", scale.SpreadText(difference[90])),
                ]
            ),
        ];
    }

    private Block[] Spread(Simulation option, string? heading, Estimate? point)
    {
        var table = new ResultTable(
            "Spread",
            [
                Column.Text("output", ""),
                .. SpreadColumns.Skip(point is null ? 1 : 0).Select(name => Column.Number(name)),
            ],
            [.. option.Outcomes.Where(outcome => outcome.Summary is not null).Select(Row)]
        );
        var brief = new ResultTable(
            "Spread",
            [.. table.Columns.Where(column => column.Id is not ("Mean" or "SD"))],
            [.. option.Outcomes.Where(outcome => outcome.Summary is not null).Select(Brief)]
        );
        var undefined = option
            .Outcomes.Where(outcome => outcome.Summary is null)
            .GroupBy(outcome => outcome.Reason, outcome => display.Label(outcome.Line));
        return
        [
            new TableBlock(heading, brief) { IsSummary = true },
            new TableBlock(heading, table) { IsDetail = true, IsUnfolded = true },
            new Paragraph(null, table.Rows.Any() ? "± is the standard error due to sampling." : "") { IsDetail = true },
            new Bullets("Not defined", [.. undefined.Select(same => $"{string.Join("; ", same)}: {same.Key}")]),
        ];

        object?[] Brief(Outcome outcome)
        {
            var (summary, figures) = (outcome.Summary!, FiguresOf(option, outcome).Rough);
            return
            [
                Scale.Titled(display.Label(outcome.Line), figures.Unit),
                .. point is null ? [] : new object?[] { PointCell(point, outcome.Line.Id, figures) },
                summary.HasVariance ? figures.Text(summary[10]) : NoVariance,
                figures.Text(summary[50]),
                summary.HasVariance ? figures.Text(summary[90]) : null,
            ];
        }

        object?[] Row(Outcome outcome)
        {
            var (summary, figures) = (outcome.Summary!, FiguresOf(option, outcome));
            object?[] estimate = point is null ? [] : [PointCell(point, outcome.Line.Id, figures)];
            return
            [
                Scale.Titled(display.Label(outcome.Line), figures.Unit),
                .. estimate,
                figures.Text(summary.Mean),
                summary.HasVariance ? figures.SpreadText(summary.Sd) : NoVariance,
                .. summary
                    .Percentiles.Where(percentile => percentile.Percent is 10 or 50 or 90)
                    .Select(percentile =>
                        figures.Text(percentile.Value)
                        + (summary.HasVariance ? $"\u00A0±{figures.SpreadText(percentile.Error)}" : "")
                    ),
            ];
        }
    }

    /// <summary>An estimate has a line for each cost per ton, so the link is to the one shown.</summary>
    private LinkedCell PointCell(Estimate point, string id, Figures figures)
    {
        var value = point.Record.Find(id)?.Value;
        var shown =
            id != display.OtherCostId ? id
            : id == Totals.CostPerTonId ? Totals.CostPerTonneId
            : Totals.CostPerTonId;
        return new(figures.Text(value), value is null ? null : new LineLink(point, shown));
    }

    private string? Range(Outcome outcome) =>
        outcome.Summary is { } summary && FiguresOf(result.Main, outcome) is var figures
            ? $"{figures.Text(summary[10])} to {figures.Text(summary[90])} {figures.Unit}".TrimEnd()
            : null;

    /// <summary>A second option may burn another fuel.</summary>
    private DisplayUnits DisplayOf(Simulation option) =>
        option == result.Main ? display : new(units, option.Experiment.Recorded);

    private Figures FiguresOf(Simulation option, Outcome outcome)
    {
        var (scale, summary) = (DisplayOf(option).Of(outcome.Line), outcome.Summary!);
        var largest = Math.Max(Math.Abs(scale.Value(summary[10])!.Value), Math.Abs(scale.Value(summary[90])!.Value));
        var (divisor, unit) = scale.Short(largest);
        return new Figures(scale, divisor, unit, largest / divisor, scale.Spread(summary.Sd)!.Value / divisor);
    }

    private Block[] Shape(Outcome outcome)
    {
        if (outcome.Summary is not { Histogram: { } histogram } summary)
        {
            return [];
        }

        // Two bins to a row keep the first screen short.
        var figures = FiguresOf(result.Main, outcome).ToStepOf(histogram.Width);
        var each = histogram.Counts.Length > 14 ? 2 : 1;
        var rows = new List<(string Range, int Count)> { ($"below {figures.Text(histogram.From)}", histogram.Below) };
        for (var i = 0; i < histogram.Counts.Length; i += each)
        {
            var end = Math.Min(i + each, histogram.Counts.Length);
            rows.Add(
                (
                    $"{figures.Text(histogram.From + i * histogram.Width)} to {figures.Text(histogram.From + end * histogram.Width)}",
                    histogram.Counts[i] + (end - i > 1 ? histogram.Counts[i + 1] : 0)
                )
            );
        }

        rows.Add(
            ($"above {figures.Text(histogram.From + histogram.Counts.Length * histogram.Width)}", histogram.Above)
        );
        var (text, widest, tallest) = (new StringBuilder(), 0, 0);
        foreach (var row in rows)
        {
            (widest, tallest) = (Math.Max(widest, row.Range.Length), Math.Max(tallest, row.Count));
        }

        for (var i = 0; i < rows.Count; i++)
        {
            if (rows[i].Count > 0 || (i > 0 && i < rows.Count - 1))
            {
                var bar = new string('#', (int)Math.Round((double)LongestBar * rows[i].Count / tallest));
                text.Append(
                    CultureInfo.InvariantCulture,
                    $"{rows[i].Range.PadLeft(widest)}  {Fixed(100.0 * rows[i].Count / summary.Count, 1), 5}%  {bar}\n"
                );
            }
        }

        var title = Scale.Titled(display.Label(outcome.Line), figures.Unit);
        return
        [
            new Verbatim(title, text.ToString()) { IsSummary = true },
            UncertaintyCharts.Histogram(title, summary, FiguresOf(result.Main, outcome)),
        ];
    }

    private IEnumerable<Block> DriverBlocks(Outcome outcome, bool isLead)
    {
        // An input that the output does not rest on has a correlation of mere noise, which would only mislead.
        var drivers = outcome
            .Drivers.Where(driver =>
                driver.Swing is not 0
                || driver.Sobol?.Total > 1e-9
                || Math.Abs(driver.RankCorrelation ?? 0)
                    > 4 / Math.Sqrt(Math.Min(outcome.Summary!.Count, Drivers.MostRanked))
            )
            .ToList();
        if (drivers.Count == 0)
        {
            yield break;
        }

        var figures = FiguresOf(result.Main, outcome);
        var heading = $"What drives {Scale.Titled(display.Key(outcome.Line), figures.Unit)}";
        Column[] columns =
        [
            Column.Text("input", "Input"),
            Column.Number("low", "At its P10"),
            Column.Number("high", "At its P90"),
            Column.Number("swing", "Swing"),
            Column.Number("rank", "Rank correlation"),
            .. result.Study.Sobol
                ? new[] { Column.Number("first", "Sobol, alone"), Column.Number("total", "Sobol, total") }
                : [],
        ];
        if (isLead)
        {
            yield return new TableBlock(heading, new("Drivers", columns, Rows(figures.Rough).Take(LeadingDrivers)))
            {
                IsSummary = true,
            };
            if (outcome.AtMedians is { } centre)
            {
                yield return UncertaintyCharts.Tornado(
                    Scale.Titled(display.Label(outcome.Line), figures.Unit),
                    centre,
                    drivers,
                    figures
                );
            }
        }

        yield return new TableBlock(heading, new("Drivers", columns, Rows(figures))) { IsDetail = true };

        IEnumerable<object?[]> Rows(Figures shown) =>
            drivers.Select(driver =>
                new object?[]
                {
                    driver.Input.Id,
                    shown.Text(driver.AtLow),
                    shown.Text(driver.AtHigh),
                    shown.SpreadText(driver.Swing),
                    driver.RankCorrelation is { } rank ? Fixed(rank, 2) : null,
                    driver.Sobol is { } alone ? $"{Fixed(alone.First, 3)}\u00A0±{Fixed(alone.FirstError, 3)}" : null,
                    driver.Sobol is { } total ? $"{Fixed(total.Total, 3)}\u00A0±{Fixed(total.TotalError, 3)}" : null,
                }[..columns.Length]
            );
    }

    private ResultTable Inputs(Simulation option, bool forPeople) =>
        new(
            "Inputs",
            [Column.Text("id", "Input"), Column.Text("distribution", "Distribution"), Column.Text("origin", "Range")],
            option.Inputs.Select(input =>
            {
                var (scale, numbers) = (
                    forPeople
                        ? DisplayOf(option).Of(input.Id, input.VariedInput.Unit, Recorded.Money.Sign)
                        : new Scale(input.VariedInput.Unit, Recorded.Money.Sign, units),
                    input.Distribution.Parameters
                );
                var parameters = DistributionText
                    .ParameterNames(input.Distribution.Name)
                    .Select(
                        (name, i) =>
                            $"{name} {(name == "sd" ? scale.SpreadText(numbers[i], 5) : scale.Text(numbers[i], 5))}"
                    );
                return new object?[]
                {
                    input.Id,
                    $"{input.Distribution.Name}: {string.Join(", ", parameters)}",
                    input.Origin == Origin.Published ? "within the source's" : Spelling.Kebab(input.Origin),
                };
            })
        );
}

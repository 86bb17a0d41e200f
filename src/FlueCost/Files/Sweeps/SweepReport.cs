using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Files.Uncertainty;
using FlueCost.Studies;
using FlueCost.Studies.Sweeps;
using FlueCost.Worksheets;

namespace FlueCost.Files.Sweeps;

/// <summary>A row for each point of a sweep, and its charts.</summary>
internal sealed class SweepReport(SweepRun result, UnitSystem? units = null) : Report
{
    private readonly Scale[] axes =
    [
        .. result.Axes.Select(axis => new Scale(axis.Unit, result.Recorded[0].Money.Sign, units)),
    ];
    private readonly Scale[] lines = [.. result.Lines.Select(line => Scale.Of(line, units))];

    public override IReadOnlyList<Warning> Warnings => result.Warnings;

    public IEnumerable<Correction> Corrections =>
        result.Recorded.SelectMany(estimate => estimate.Corrections).Distinct();

    private IEnumerable<int> Points => Enumerable.Range(0, result.Points);

    public string AxisUnit(int axis) => axes[axis].Symbol;

    public string LineUnit(int line) => lines[line].Symbol;

    public double? Output(int line, int point) => lines[line].Value(result.Values[line][point]);

    public override Page Page()
    {
        var study = result.Study;
        var display = new SweepDisplay(result, units);
        var shown = Enumerable
            .Range(0, lines.Length)
            .Where(line => study.Lines.Count > 0 || result.Values[line].Any(double.IsFinite))
            .ToList();
        return StudyParts.Page(
            result.Recorded[0],
            $"by {Spelling.List(result.Axes.Select(axis => axis.Input.Id), "and")}",
            $"{Numbers.Readable(result.Points)} points",
            [
                Parts.Lead(Answer(display, shown)),
                .. new SweepCharts(result, display).All(),
                new TableBlock(
                    null,
                    PageTable(display, shown, withStatus: result.Statuses.Any(status => status != FailureCounts.Sound))
                ),
                Parts.BasisOf(result.Recorded[0]) is var basis
                && result.Axes.Any(axis => FinanceInputs.All.Contains(axis.Input))
                    ? basis with
                    {
                        Items = [],
                    }
                    : basis,
                .. Parts.Blocks(result.Warnings),
                Parts.Block(Corrections) with
                {
                    IsDetail = true,
                },
                .. Parts.Assumed(result.Recorded, units),
                Parts.Sources([study.Model]),
            ]
        );
    }

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            FileTable(),
            new(
                "Units",
                [Column.Text("column"), Column.Text("unit"), Column.Text("money")],
                [
                    .. result
                        .Axes.Select((axis, i) => (Id: axis.Input.Id, axes[i].Symbol, axis.Unit))
                        .Concat(
                            result.Lines.Select(
                                (line, i) => (Id: Experiment.Key(line), lines[i].Symbol, Unit: line.Declared)
                            )
                        )
                        .Select(column =>
                            new object?[]
                            {
                                column.Id,
                                column.Symbol,
                                column.Unit.IsMoney ? result.Recorded[0].Money.ToString() : null,
                            }
                        ),
                ]
            ),
        ];

    public object Input(int axis, int point) =>
        result.Axes[axis] is { Options.Count: > 0 } choice
            ? choice.Options[result.Place(axis, point)]
            : axes[axis].Value(result.Axes[axis].Values[result.Place(axis, point)])!.Value;

    /// <summary>Of the first line that was asked for, or else of the annual cost.</summary>
    private string Answer(SweepDisplay display, List<int> shown)
    {
        var line = result.Study.Lines.Count > 0 ? 0 : shown.Find(line => result.Lines[line].Id == Totals.AnnualId);
        var points = Points.Where(point => double.IsFinite(result.Values[line][point])).ToList();
        if (points.Count == 0)
        {
            return $"{display.Label(line)} is not defined at any point.";
        }

        var (least, most) = (
            points.MinBy(point => result.Values[line][point]),
            points.MaxBy(point => result.Values[line][point])
        );
        return result.Values[line][least] == result.Values[line][most]
            ? $"{display.Label(line)} stays at {display.OutputText(line, least)}."
            : $"{display.Label(line)} runs from about {At(least)} to {At(most)}.";

        string At(int point) =>
            $"{display.OutputText(line, point)} (at {string.Join(", ", result.Axes.Select((_, axis) => display.InputText(axis, point)))})";
    }

    private ResultTable FileTable() =>
        new(
            "Sweep",
            [
                .. result.Axes.Select(
                    (axis, i) =>
                        new Column(
                            axis.Input.Id,
                            Scale.Titled(axis.Input.Label, axes[i].Symbol),
                            axis.VariedInput is not null
                        )
                ),
                .. result.Lines.Select(
                    (line, i) => Column.Number(Experiment.Key(line), Scale.Titled(line.Label, lines[i].Symbol))
                ),
                Column.Text("status"),
            ],
            Points.Select(point =>
                (object?[])
                    [
                        .. result.Axes.Select((_, axis) => Input(axis, point)),
                        .. lines.Select((scale, line) => scale.Value(result.Values[line][point])),
                        result.Statuses[point],
                    ]
            )
        );

    private ResultTable PageTable(SweepDisplay display, List<int> shown, bool withStatus) =>
        new(
            "Sweep",
            [
                .. result.Axes.Select(
                    (axis, i) =>
                        axis.VariedInput is null
                            ? Column.Text(axis.Input.Id, axis.Input.Label)
                            : Column.Number(
                                axis.Input.Id,
                                Scale.Titled(axis.Input.Label, display.Axis(i).Symbol),
                                number => Numbers.Readable(number, display.Axis(i).Symbol == axes[i].Symbol ? 7 : 5)
                            )
                ),
                .. shown.Select(line =>
                    Column.Number(
                        Experiment.Key(result.Lines[line]),
                        Scale.Titled(display.Label(line), display.Line(line).Symbol),
                        result.Lines[line].Declared.IsMoney && !result.Study.Case.AsPublished
                            ? amount => Numbers.Rough(amount, 3)
                            : null
                    ) with
                    {
                        Missing = "none",
                    }
                ),
                .. withStatus ? [Column.Text("status", "Status")] : Array.Empty<Column>(),
            ],
            Points.Select(point =>
                (object?[])
                    [
                        .. result.Axes.Select(
                            (_, axis) =>
                                result.Axes[axis].VariedInput is null
                                    ? display.InputText(axis, point)
                                    : (object)display.Input(axis, point)
                        ),
                        .. shown.Select(line => display.Output(line, point)),
                        .. withStatus ? [result.Statuses[point]] : Array.Empty<string>(),
                    ]
            )
        );
}

using FlueCost.Files.Output;
using FlueCost.Files.Workbooks;
using FlueCost.Worksheets;

namespace FlueCost.Files.Estimates;

/// <summary>One model on one case.</summary>
internal sealed class EstimateReport(Estimate estimate, UnitSystem? units = null) : Report
{
    private const int LargestItems = 4;
    private const int MostCorrectionsInFull = 3;

    private readonly DisplayUnits display = new(units, estimate);

    public override IReadOnlyList<Warning> Warnings => estimate.Warnings;

    /// <summary>The totals and the model's own key lines, as the first screen shows them.</summary>
    public static IEnumerable<Line> Headlines(Estimate estimate)
    {
        string[] costs = [Totals.CapitalId, Totals.FixedOmId, Totals.VariableOmId, Totals.AnnualId];
        string[] removal =
        [
            .. PollutantTable.All.Select(Totals.RemovedId),
            Totals.CostPerTonId,
            Totals.CostPerTonneId,
            Totals.PowerId,
        ];
        return costs
            .Concat(estimate.Model.Pollutants.Count == 0 ? [] : removal)
            .Select(estimate.Record.Find)
            .OfType<Line>()
            .Concat(estimate.Record.Headlines)
            .Distinct();
    }

    /// <summary>The lines that the costs are made of, the largest first.</summary>
    public static (List<Line> Capital, List<Line> Yearly) Items(Estimate estimate)
    {
        return estimate.Costs is { Unneeded: not { Holds: true } } costs
            ? (BySize(costs.Capital.Items), BySize(costs.FixedOm.Items.Concat(costs.VariableOm.Items)))
            : ([], []);

        static List<Line> BySize(IEnumerable<Value> items) =>
            [
                .. items
                    .Select(item => item.Node.Line!)
                    .Where(line => line.Value is not (null or 0))
                    .OrderByDescending(line => Math.Abs(line.Value!.Value)),
            ];
    }

    public override Page Page() => Page(Breakdown(), Details());

    public override Page FirstScreen() => Page([], []);

    /// <summary>One table holds it all, so that no warning is lost in CSV.</summary>
    public override IReadOnlyList<ResultTable> Tables() =>
        [
            new(
                "Estimate",
                [
                    Column.Text("kind"),
                    Column.Text("id"),
                    Column.Text("label"),
                    Column.Number("value"),
                    Column.Text("text"),
                    Column.Text("unit"),
                    Column.Text("origin"),
                    Column.Text("source"),
                ],
                [
                    ["case", "model", estimate.Model.Title, null, estimate.Model.Id, null, null, estimate.Model.Report],
                    ["case", "name", null, null, estimate.Case.Name, null, null, null],
                    ["case", "money", null, null, estimate.Money.ToString(), null, null, null],
                    .. estimate
                        .Inputs.Concat(estimate.Lines)
                        .Select(line =>
                            new object?[]
                            {
                                line.Input is null ? "line" : "input",
                                line.Id,
                                line.Label,
                                line.In(units).Value,
                                line.Choice ?? line.Note,
                                line.In(units).Unit,
                                line.Input is null ? null : Spelling.Kebab(line.Origin),
                                line.Source,
                            }
                        ),
                    .. estimate.Warnings.Select(warning =>
                        new object?[] { "warning", warning.Code, null, null, warning.Message, null, null, null }
                    ),
                    .. estimate.Corrections.Select(correction =>
                        new object?[] { "correction", correction.Id, null, null, correction.Message, null, null, null }
                    ),
                ]
            ),
        ];

    public override void WriteWorkbook(Stream stream, Func<Block>? repeat = null) =>
        LiveWorkbook.Write(stream, estimate, units);

    /// <summary>Where there are many, the first screen only names them.</summary>
    private IEnumerable<Block> Corrections()
    {
        var full = Parts.Block(estimate.Corrections);
        return estimate.Corrections.Count <= MostCorrectionsInFull
            ? [full]
            :
            [
                new Paragraph(full.Heading, string.Join("; ", estimate.Corrections.Select(correction => correction.Id)))
                {
                    IsSummary = true,
                },
                full with
                {
                    IsDetail = true,
                },
            ];
    }

    private Page Page(IEnumerable<Block> charts, IEnumerable<Block> details)
    {
        var model = estimate.Model;
        var (capital, yearly) = Items(estimate);
        return new(
            estimate.Case.Name is { Length: > 0 } name ? $"{name}: {model.Title}" : model.Title,
            $"{model.MethodName} ({model.Id}){(model.HasCosts ? $", in {estimate.Money}" : "")}{(estimate.Case.AsPublished ? ", as published, with the report's known faults" : "")}",
            [
                Parts.Lead(Answer()),
                new Facts(
                    null,
                    [
                        .. Headlines(estimate)
                            .Where(line => line.Id != display.OtherCostId)
                            .Select(line => new Fact(line.Label, Headline(line), Link(line))),
                    ]
                ),
                Parts.BasisOf(estimate),
                new TableBlock("Largest items", Largest(capital, yearly)) { IsSummary = true },
                .. estimate.Record.Grids.Select(grid => new TableBlock(grid.Title, Table(grid))),
                Parts.Comparables(
                    $"The nearest real retrofits, carried to {estimate.Money} by the plant cost index",
                    estimate
                ),
                .. Parts.Blocks(estimate.Warnings),
                .. charts,
                .. Corrections(),
                .. Parts.Assumed([estimate], units),
                .. details,
                new Paragraph(
                    null,
                    $"--all shows every line unrounded, and every reason. `fluecost explain {model.Id} LINE` shows how one came about."
                )
                {
                    IsSummary = true,
                },
            ]
        )
        {
            Outcome =
                model.HasCosts && estimate.Record.Find(Totals.AnnualId) is { Value: not null } annual
                    ? $"{Rough(annual)} in all"
                    : null,
        };
    }

    private IEnumerable<Block> Breakdown()
    {
        var (capital, yearly) = Items(estimate);
        return
        [
            .. Bars("Capital", $"million {estimate.Money}", capital),
            .. Bars("Operation and maintenance", $"million {estimate.Money} a year", yearly),
        ];
    }

    private IEnumerable<Block> Details() =>
        [
            Parts.Inputs("Inputs", estimate.Inputs, Cell),
            .. estimate
                .Lines.GroupBy(line => line.Section)
                .Select(section => new TableBlock(section.Key, Lines(section)) { IsDetail = true }),
            new Bullets("About this model", estimate.Model.Notes) { IsDetail = true },
            Parts.Sources([estimate.Model]),
        ];

    private IEnumerable<Block> Bars(string title, string axis, List<Line> items) =>
        items.Count == 0 ? [] : [new BarChart(title, axis, [new(null, items.ConvertAll(Bar))])];

    private Bar Bar(Line item) =>
        new(item.Label, item.Value!.Value / 1e6)
        {
            Text = Numbers.Readable(item.Value.Value / 1e6, 3),
            Link = Link(item),
        };

    private LineLink Link(Line line) => new(estimate, line.Id);

    private LinkedCell Cell(Line line) => new(Show(line), Link(line));

    private Scale ScaleOf(Line line) => display.Within(estimate, line);

    private string Show(Line line) => ScaleOf(line).Text(line);

    /// <summary>A reason that several lines share is given once.</summary>
    private string Headline(Line line) =>
        line is { Value: null, Choice: null }
        && Headlines(estimate).First(other => other.Id != display.OtherCostId && other.Note == line.Note) == line
            ? $"not defined: {line.Note}"
            : Rough(line);

    /// <summary>Money is rounded, unless the run is there to be checked against a report's printed figures.</summary>
    private string Rough(Line line) =>
        line is { Value: { } amount, Declared.IsMoney: true } && !estimate.Case.AsPublished
            ? ScaleOf(line).RoughText(amount)
            : Show(line);

    private string Answer()
    {
        var headlines = Headlines(estimate)
            .Where(line => line.Id != display.OtherCostId && line.Value is not null)
            .ToList();
        if (estimate.Record.Find(Totals.AnnualId) is not { Value: { } annual } || !estimate.Model.HasCosts)
        {
            return $"{string.Join("; ", headlines.Intersect(estimate.Record.Headlines).Take(2).Select(line => $"{line.Label} is {Rough(line)}"))}.";
        }

        var (sign, perTon) = (
            estimate.Money.Sign,
            headlines.Find(line => line.Id is Totals.CostPerTonId or Totals.CostPerTonneId)
        );
        var removed = Spelling.List(estimate.Totals.RemovedTonnes.Keys.Select(pollutant => pollutant.Label()), "and");
        return estimate.Costs!.Unneeded is { Holds: true }
            ? "The limit is met without this control, so it costs nothing."
            : $"It costs about {Parts.Amount(estimate.Totals.Capital!.Value, sign)} to build and {Parts.Amount(annual, sign)} a year in all"
                + (
                    perTon is null
                        ? "."
                        : $", or {ScaleOf(perTon).RoughText(perTon.Value!.Value)} of {removed} removed."
                );
    }

    private ResultTable Largest(List<Line> capital, List<Line> yearly) =>
        new(
            "Largest items",
            [
                Column.Text("capital_item", ""),
                Column.Number("capital", ""),
                Column.Text("yearly_item", ""),
                Column.Number("yearly", ""),
            ],
            (capital.Count > yearly.Count ? capital : yearly)
                .Take(LargestItems)
                .Select(
                    (_, i) =>
                        (object?[])[.. Cells(capital.ElementAtOrDefault(i)), .. Cells(yearly.ElementAtOrDefault(i))]
                )
        );

    private object?[] Cells(Line? item) => [item?.Label, item is null ? null : Rough(item)];

    private ResultTable Lines(IEnumerable<Line> lines) =>
        new(
            "Lines",
            [
                Column.Text("id", "Id"),
                Column.Text("label", "Line"),
                Column.Number("value", "Value"),
                Column.Text("source", "Source"),
                Column.Text("formula", "Formula") with
                {
                    IsWide = true,
                },
            ],
            lines.Select(line =>
                new object?[]
                {
                    line.Id,
                    line.Label,
                    Cell(line),
                    line.Source,
                    line.Formula + (line.MoneyFactor is { } factor ? $", then times {factor.Line!.Id}" : ""),
                }
            )
        );

    /// <summary>The unit goes in the header of a column that keeps to one, or else with the row's label.</summary>
    private ResultTable Table(Grid grid)
    {
        string? Shared(IEnumerable<Value?> cells) =>
            cells.OfType<Value>().Select(cell => ScaleOf(cell.Node.Line!).Symbol).Distinct().ToList() is [var only]
                ? only
                : null;
        static string With(string label, string? unit) => unit is null or "" ? label : $"{label} ({unit})";

        var columnUnits = grid.Columns.Select((_, i) => Shared(grid.Rows.Select(row => row.Cells[i]))).ToList();
        var byColumn = columnUnits.All(unit => unit is not null);
        return new(
            grid.Title,
            [
                Column.Text("row", ""),
                .. grid.Columns.Select(
                    (title, i) => Column.Number(title, byColumn ? With(title, columnUnits[i]) : title)
                ),
            ],
            grid.Rows.Select(row =>
            {
                var rowUnit = byColumn ? "" : Shared(row.Cells);
                var cells = row.Cells.Select(cell =>
                    cell?.Node.Line is not { } line ? null
                    : rowUnit is null || line.Value is null ? Cell(line)
                    : (object?)new LinkedCell(ScaleOf(line).Value(line.Value), Link(line))
                );
                return cells.Prepend(With(row.Label, rowUnit)).ToArray();
            })
        );
    }
}

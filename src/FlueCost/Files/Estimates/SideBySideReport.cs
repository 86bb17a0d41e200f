using FlueCost.Files.Output;
using FlueCost.Worksheets;

namespace FlueCost.Files.Estimates;

/// <summary>One model on several cases, a column each.</summary>
internal sealed class SideBySideReport(IReadOnlyList<Estimate> estimates, UnitSystem? units) : Report
{
    private readonly Model model = estimates[0].Model;

    // Where the cases are in different money, the first one's sets the units of all.
    private readonly DisplayUnits[] displays =
    [
        .. estimates.Select(estimate =>
            new DisplayUnits(units, estimates[0]).On(() => FlueGas.Concentration(estimate))
        ),
    ];

    public override IReadOnlyList<Warning> Warnings =>
        [
            .. estimates.DistinctBy(estimate => estimate.Money).Count() > 1
                ?
                [
                    new Warning(
                        "mixed-money",
                        "The cases are in different money, so their costs do not compare. Give them the same money."
                    ),
                ]
                : Array.Empty<Warning>(),
            .. estimates
                .SelectMany((estimate, i) => estimate.Warnings.Select(warning => (Warning: warning, Case: i)))
                .GroupBy(pair => pair.Warning, pair => pair.Case)
                .Select(cases =>
                    cases.Count() == estimates.Count
                        ? cases.Key
                        : cases.Key with
                        {
                            Message = $"{Spelling.List(cases.Select(Name), "and")}: {cases.Key.Message}",
                        }
                ),
        ];

    public override Page Page()
    {
        var inputs = Rows(estimate => estimate.Inputs);
        var summary = Rows(estimate =>
            estimate
                .Record.Grids.SelectMany(grid => grid.Rows)
                .SelectMany(row => row.Cells)
                .OfType<Value>()
                .Select(cell => cell.Node.Line!)
        );
        return new(
            model.Title,
            $"{model.MethodName} ({model.Id}), in {string.Join(", ", estimates.Select(estimate => estimate.Money).Distinct())}{(estimates.Any(estimate => estimate.Case.AsPublished) ? $"; as published: {string.Join(", ", Enumerable.Range(0, estimates.Count).Where(i => estimates[i].Case.AsPublished).Select(Name))}" : "")}",
            [
                Parts.Lead(Answer()),
                new TableBlock(
                    null,
                    Table(
                        Rows(EstimateReport.Headlines).Where(row => row.First.Id != displays[0].OtherCostId),
                        isRough: true
                    )
                ),
                new Facts(
                    null,
                    [
                        .. Enumerable
                            .Range(0, model.HasCosts ? estimates.Count : 0)
                            .GroupBy(i => Parts.Basis(estimates[i]), Name)
                            .Select(same => new Fact(
                                same.Count() == estimates.Count ? "Basis" : string.Join(", ", same),
                                same.Key
                            )),
                    ]
                ),
                new TableBlock(
                    "Inputs that differ",
                    Table(
                        inputs.Where(row =>
                            row.Cells.Any(line => line?.Origin == Origin.Given)
                            && row.Cells.Select(line => line?.Text()).Distinct().Count() > 1
                        )
                    )
                )
                {
                    IsSummary = true,
                },
                new TableBlock("Summary", Table(summary)) { IsDetail = summary.Count > 60 },
                .. Parts.Blocks(Warnings),
                Parts.Block(estimates.SelectMany(estimate => estimate.Corrections)),
                .. Parts.Assumed(estimates, units),
                new TableBlock("Inputs", Table(inputs)) { IsDetail = true },
                .. Rows(estimate => estimate.Lines)
                    .GroupBy(row => row.First.Section)
                    .Select(section => new TableBlock(section.Key, Table(section)) { IsDetail = true }),
                Parts.Sources([model]),
            ]
        );
    }

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            new(
                "Estimates",
                [
                    Column.Text("kind"),
                    Column.Text("id"),
                    Column.Text("label"),
                    Column.Text("unit"),
                    Column.Text("source"),
                    .. estimates.Select((_, i) => Column.Number(Name(i)) with { IsUsers = true }),
                ],
                [
                    ["case", "money", null, null, null, .. estimates.Select(estimate => estimate.Money.ToString())],
                    .. Rows(estimate => estimate.Inputs.Concat(estimate.Lines))
                        .Select(row =>
                            (object?[])
                                [
                                    row.First.Input is null ? "line" : "input",
                                    row.First.Id,
                                    row.First.Label,
                                    row.First.In(units).Unit,
                                    row.First.Source,
                                    .. row.Cells.Select(line => line?.Choice ?? (object?)line?.In(units).Value),
                                ]
                        ),
                    .. Notes("warning", estimate =>
                        estimate.Warnings.Select(warning => (warning.Code, warning.Message))
                    ),
                    .. Notes("correction", estimate =>
                        estimate.Corrections.Select(correction => (correction.Id, correction.Message))
                    ),
                ]
            ),
        ];

    private string Answer()
    {
        var lead = estimates[0].Record.Find(Totals.AnnualId) ?? EstimateReport.Headlines(estimates[0]).First();
        var values = Enumerable
            .Range(0, estimates.Count)
            .Select(i => (Case: i, Line: estimates[i].Record.Find(lead.Id)))
            .Where(one => one.Line?.Value is not null)
            .OrderBy(one => one.Line!.Value)
            .Select(one =>
                $"{displays[one.Case].Within(estimates[one.Case], one.Line!).RoughText(one.Line!.Value!.Value)} ({Name(one.Case)})"
            )
            .ToList();
        return values.Count < 2 || estimates.DistinctBy(estimate => estimate.Money).Count() > 1
            ? $"{lead.Label} is about {Spelling.List(values.DefaultIfEmpty("not defined"), "and")}."
            : $"{lead.Label} runs from about {values[0]} to {values[^1]}.";
    }

    private string Name(int index)
    {
        var name = estimates[index].Case.Name;
        return name is null or "" ? $"Case {index + 1}"
            : estimates.Count(estimate => estimate.Case.Name == name) > 1 ? $"{name} ({index + 1})"
            : name;
    }

    private IEnumerable<object?[]> Notes(string kind, Func<Estimate, IEnumerable<(string Id, string Message)>> of) =>
        estimates
            .SelectMany(of)
            .Distinct()
            .Select(note =>
                (object?[])
                    [
                        kind,
                        note.Id,
                        note.Message,
                        null,
                        null,
                        .. estimates.Select(estimate => of(estimate).Contains(note) ? "yes" : null),
                    ]
            );

    /// <summary>A row for each id and unit, with the line of every case that has it.</summary>
    private List<(Line First, Line?[] Cells)> Rows(Func<Estimate, IEnumerable<Line>> of) =>
        [
            .. estimates
                .SelectMany(of)
                .DistinctBy(line => (line.Id, line.Unit))
                .Select(first =>
                    (
                        first,
                        estimates
                            .Select(estimate =>
                                estimate.Record.Find(first.Id) is { } line && line.Unit == first.Unit ? line : null
                            )
                            .ToArray()
                    )
                ),
        ];

    private ResultTable Table(IEnumerable<(Line First, Line?[] Cells)> rows, bool isRough = false) =>
        new(
            "Cases",
            [Column.Text("label", ""), Column.Text("unit", ""), .. estimates.Select((_, i) => Column.Number(Name(i)))],
            rows.Select(row =>
            {
                var scales = row
                    .Cells.Select((line, i) => line is null ? null : displays[i].Within(estimates[i], line))
                    .ToList();
                var unit = scales.OfType<Scale>().First().Symbol;
                return (object?[])[row.First.Label, unit, .. row.Cells.Zip(scales, (line, scale) => line is null ? null
                            : line.Value is null || scale!.Symbol != unit ? scale!.Text(line)
                            : isRough && line.Declared.IsMoney && !estimates[0].Case.AsPublished
                                ? Numbers.Significant(scale.Value(line.Value)!.Value, 3)
                            : (object?)scale.Value(line.Value))];
            })
        );
}

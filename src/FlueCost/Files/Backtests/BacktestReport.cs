using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Files.Tables;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Files.Backtests;

/// <summary>Estimates against paid costs: each row, and each model's accuracy.</summary>
internal sealed class BacktestReport(BacktestTable table, Backtest backtest, Case shared) : Report
{
    private const int RowsNamed = 12;
    private const int ReasonsNamed = 20;

    private readonly List<SkippedRow> skipped = [.. table.Skipped.Concat(backtest.Skipped).OrderBy(row => row.Row)];

    public override IReadOnlyList<Warning> Warnings =>
        [
            .. backtest.Warnings,
            .. Where(
                project => project is PaidProject { CapacitiesDisagree: true },
                "unusual",
                "the net capacity is under half or over 125% of the nameplate, so the nameplate was used"
            ),
            .. Where(
                project => project.NetHeatRate is null,
                "assumed",
                "there is no heat rate, so 10,500 Btu/kWh is assumed"
            ),
            .. Where(
                project => project.NetHeatRate is { } rate && !PlantInputs.NetHeatRate.Usual!.Value.Contains(rate),
                "unusual",
                $"the heat rate is unusual: real plants lie within {PlantInputs.NetHeatRate.Usual!.Value.Text(PlantInputs.NetHeatRate.Unit)}"
            ),
            .. Where(project => project.Coal is null, "assumed", "no coal is named, so bituminous is assumed"),
            .. backtest
                .Rows.Where(row => row.OutOfRange is not null)
                .GroupBy(row => row.Model.Id)
                .OrderBy(model => model.Key, StringComparer.Ordinal)
                .Select(model => new Warning(
                    "out-of-range",
                    $"{model.Key} is scored outside its source's range in {Rows([.. model.Select(row => row.Project.Row).Distinct()])}. The first: {model.First().OutOfRange}"
                )),
            .. table.Notes.Select(note => new Warning("table-note", note)),
            .. Reasons
                .Take(ReasonsNamed)
                .Select(same => new Warning(
                    "skipped-rows",
                    $"{(same.Key.Model is { } model ? $"{model.Id} skipped" : "Skipped")} {Rows([.. same])}: {same.Key.Reason}"
                )),
            .. Reasons
                .Skip(ReasonsNamed)
                .Take(1)
                .Select(_ => new Warning(
                    "skipped-rows",
                    "More rows were skipped, for other reasons. JSON and xlsx list them all."
                )),
        ];

    public Backtest Backtest => backtest;

    public bool AsPublished => shared.AsPublished;

    public int RowsRead => table.RowsRead;

    public IEnumerable<IGrouping<(Model? Model, string Reason), int>> Reasons =>
        skipped.GroupBy(row => (row.Model, row.Reason), row => row.Row);

    public IEnumerable<Correction> Corrections => backtest.Rows.SelectMany(row => row.Corrections).Distinct();

    private int Costed => backtest.Rows.DistinctBy(row => row.Project.Row).Count();

    /// <exception cref="InputException">No row can be used, or the shared case has a fault.</exception>
    public static BacktestReport Run(BacktestTable table, Case? shared = null, CancellationToken cancellation = default)
    {
        var report = new BacktestReport(
            table,
            Backtest.Run(table.Projects, shared, cancellation),
            shared ?? new Case()
        );
        return report.Costed > 0
            ? report
            : throw new InputException(
                "no-rows",
                report.skipped is [var first, ..]
                    ? $"{table.Name}: no row can be used. Row {first.Row}: {first.Reason}"
                    : $"{table.Name} has no rows below its header."
            );
    }

    /// <summary>The scores on one thing, for people.</summary>
    public static ResultTable Accuracies(IEnumerable<Score> scores, Tested tested = Tested.Capital) =>
        new(
            "Summary",
            [
                Column.Text("model", "Model"),
                Column.Text("control", "Control"),
                Column.Number("projects", tested == Tested.Capital ? "Projects" : "Reports"),
                Column.Number(
                    "median_ratio",
                    $"Median estimate / {(tested == Tested.Capital ? "paid" : "reported")}",
                    SiteView.Ratio
                ),
                Column.Number("median_error", "Median error", SiteView.Percent),
                Column.Number("within_30_percent", "Within 30%", SiteView.Percent),
                Column.Number("inside_p10_p90", "Inside p10-p90", SiteView.Percent),
            ],
            scores.Where(score => score.Tested == tested && score.IsComparable).Select(Cells)
        );

    /// <summary>Each model's median ratio and error on several things, side by side.</summary>
    public static ResultTable SideBySide(
        IEnumerable<Score> scores,
        Func<Score, Tested, Accuracy?> accuracy,
        params Tested[] columns
    ) =>
        new(
            "Records",
            [
                Column.Text("model", "Model"),
                .. columns.SelectMany(tested =>
                    new[]
                    {
                        Column.Number($"{tested}_ratio", $"{Name(tested)}: ratio", SiteView.Ratio) with
                        {
                            Missing = "-",
                        },
                        Column.Number($"{tested}_error", $"{Name(tested)}: error", SiteView.Percent) with
                        {
                            Missing = "-",
                        },
                    }
                ),
            ],
            scores
                .Where(score => score.IsComparable)
                .DistinctBy(score => score.Model)
                .Select(score =>
                    (object?[])
                        [
                            score.Model,
                            .. columns
                                .Select(tested => accuracy(score, tested))
                                .SelectMany(one => new object?[] { one?.MedianRatio, one?.MedianError }),
                        ]
                )
        );

    public override Page Page()
    {
        var (tested, summary) = (table.IsOfOperation ? Tested.Om : Tested.Capital, backtest.Summary);
        var (families, models) = (
            summary.Where(score => score.Control == Backtest.Pooled).ToList(),
            summary.Where(score => score.Control != Backtest.Pooled).ToList()
        );
        var charted = backtest.Rows.Where(row => row.Tested == tested).ToList();
        var best = families.Where(score => score.Tested == tested).MinBy(score => score.Accuracy.MedianError);
        return new(
            table.IsOfOperation ? "Estimates against reported running costs" : "Estimates against paid costs",
            $"{table.Name}: {Numbers.Readable(Costed)} of {Numbers.Readable(table.RowsRead)} rows costed, each in its own year's dollars{(shared.AsPublished ? ", as published" : "")}",
            [
                new Paragraph(
                    null,
                    best is null
                        ? ""
                        : $"On {(table.IsOfOperation ? "O&M without power" : "capital")}, the nearest method is {MethodOf(best)}, with a median error of {SiteView.Percent(best.Accuracy.MedianError)} and a median estimate of {SiteView.Ratio(best.Accuracy.MedianRatio)} times what was paid."
                )
                {
                    IsLead = true,
                },
                new TableBlock(
                    "Each method, over all controls but sorbent injection",
                    Accuracies(families.Select(score => score with { Model = MethodOf(score) }), tested)
                ),
                .. charted.Count == 0
                    ? []
                    : new Block[]
                    {
                        new Chart(
                            $"Estimated against paid {(table.IsOfOperation ? "O&M" : "capital")}",
                            () => BacktestChart.Of(charted),
                            Height: 620
                        ),
                    },
                .. table.IsOfOperation
                    ? new Block[]
                    {
                        new TableBlock(
                            "Each model, beside its record on capital",
                            SideBySide(
                                models,
                                (score, on) =>
                                    on == Tested.Capital
                                        ? TrackRecord.Of(score.Model)
                                        : models.Find(one => one.Model == score.Model && one.Tested == on)?.Accuracy,
                                Tested.Om,
                                Tested.Sorbent,
                                Tested.Power,
                                Tested.Capital
                            )
                        ),
                    }
                    : [],
                new TableBlock("Each model", Accuracies(models, tested)) { IsDetail = table.IsOfOperation },
                new Bullets(null, [.. Caveats(tested)]),
                Parts.Block(Warnings.Where(warning => warning.Code != "out-of-range")),
                new Bullets(
                    "Scored beyond their sources' ranges",
                    [.. Warnings.Where(warning => warning.Code == "out-of-range").Select(warning => warning.Message)]
                )
                {
                    IsDetail = true,
                },
                SiteView.Corrections(backtest.Rows.Select(row => (row.Model, row.Corrections))),
                new Bullets("Assumed for every row", Assumptions) { IsDetail = true },
                Parts.Sources(backtest.Rows.Select(row => row.Model)),
                new Paragraph(
                    null,
                    "--all adds the rows that lie beyond a method's range, the assumptions and the sources."
                )
                {
                    IsSummary = true,
                },
            ]
        );

        string MethodOf(Score family) =>
            $"{backtest.Rows.First(row => family.Model == $"{row.Model.Family}.*").Model.MethodName} ({family.Model})";
    }

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            new(
                "Rows",
                [
                    Column.Number("row"),
                    Column.Text("plant_id"),
                    Column.Text("boiler"),
                    Column.Text("control"),
                    Column.Text("model"),
                    Column.Text("money"),
                    Column.Number("paid"),
                    Column.Number("estimate"),
                    Column.Number("p10"),
                    Column.Number("p90"),
                    Column.Number("ratio"),
                    Column.Text("measure"),
                ],
                backtest.Rows.Select(row =>
                    new object?[]
                    {
                        row.Project.Row,
                        row.Project.Plant,
                        row.Project.Boiler,
                        row.Project.Technique.Id,
                        row.Model.Id,
                        Money.Usd(row.Project.Year).ToString(),
                        row.Trial.Paid,
                        row.Trial.Estimate,
                        row.Trial.Low,
                        row.Trial.High,
                        row.Trial.Estimate / row.Trial.Paid,
                        Spelling.Kebab(row.Tested),
                    }
                )
            ),
            new(
                "Summary",
                [.. Accuracies([]).Columns, Column.Text("measure")],
                backtest.Summary.Select(score => (object?[])[.. Cells(score), Spelling.Kebab(score.Tested)])
            ),
            new(
                "Skipped",
                [Column.Number("row"), Column.Text("model"), Column.Text("reason")],
                skipped.Select(row => new object?[] { row.Row, row.Model?.Id, row.Reason })
            ),
        ];

    private string[] Assumptions =>
        table.IsOfOperation
            ?
            [
                "A typical coal of the row's rank, with its sulfur. A plant's units are equal, and each model removes what the row did, or else its most.",
                "The list's prices, carried back by the GDP deflator, but lime at the $131/ton that plants paid in 2016. Power is not charged, since plants report O&M without it.",
            ]
            :
            [
                "A typical coal of the row's rank, with its sulfur where the row gives that, and each technique's usual NOx inlet and duty.",
                "Where the nameplate is used, it is the gross capacity, and 7% of it runs the plant.",
                "An average retrofit and each method's own defaults, unless the case below says otherwise.",
            ];

    private static string Name(Tested tested) => tested == Tested.Om ? "O&M" : $"{tested}";

    private static object?[] Cells(Score score) =>
        [
            score.Model,
            score.Control,
            score.Accuracy.Projects,
            score.Accuracy.MedianRatio,
            score.Accuracy.MedianError,
            score.Accuracy.Within30,
            score.Accuracy.InsideRange,
        ];

    private IEnumerable<string> Caveats(Tested tested)
    {
        if (table.Projects.Count(row => row is OperatingYear { IsOmIncomplete: true }) is > 0 and var incomplete)
        {
            yield return $"O&M is scored only where all four of its parts are reported, which leaves out {RowLists.Count(incomplete, "row")}. Owners may book overheads elsewhere.";
        }

        foreach (
            var caveat in backtest.Rows.Select(row => row.Project.Technique.RecordCaveat).OfType<string>().Distinct()
        )
        {
            yield return $"{caveat} Its scores are in JSON and xlsx only.";
        }

        if (TrackRecord.Of("calibrated.*", tested) is { } unseen)
        {
            yield return $"The calibrated models were fitted to the tables in data/, whose rows flatter them. On plants left out of the fit, their median error is {SiteView.Percent(unseen.MedianError)}.";
        }
    }

    private static string Rows(List<int> rows) =>
        $"row{(rows.Count == 1 ? "" : "s")} {string.Join(", ", rows.Take(RowsNamed))}{(rows.Count > RowsNamed ? $" and {rows.Count - RowsNamed} more" : "")}";

    private IEnumerable<Warning> Where(Func<RealControl, bool> holds, string code, string what) =>
        backtest.Rows.Where(row => holds(row.Project)).Select(row => row.Project.Row).Distinct().ToList()
            is { Count: > 0 } rows
            ? [new(code, $"In {Rows(rows)} {what}.")]
            : [];
}

using FlueCost.Files.Output;
using FlueCost.Files.Tables;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FlueCost.Files.Comparisons;

/// <summary>Every method side by side, and then the table that a BACT or regional-haze analysis needs.</summary>
internal sealed class ComparisonReport(Comparison comparison, UnitSystem? units = null)
    : SiteReport(comparison.Site, units, comparison.Pollutant.IsTrace())
{
    public override IReadOnlyList<Warning> Warnings => [.. View.InUnits(comparison.Warnings)];

    public override IReadOnlyList<Exclusion> Excluded => comparison.Excluded;

    public override IReadOnlyList<PriceUsed> Prices => comparison.Prices;

    public override IReadOnlyList<DecisiveInput> Decisive => comparison.Decisive;

    public override IReadOnlyList<QuoteCheck> Quotes => comparison.Quotes;

    protected override string Subject => "The least-cost envelope is";

    private Pollutant Pollutant => comparison.Pollutant;

    public override Page Page() => Page(new MethodCharts(comparison, View).Blocks());

    public override Page FirstScreen() => Page([]);

    private Page Page(IEnumerable<Block> charts)
    {
        return new(
            View.Title($"ways to cut {Pollutant.Label()}"),
            $"Every method on one plant, {View.Basis}",
            [
                View.Plant([Pollutant]),
                .. charts,
                comparison.Options.Count == 0
                    ? new Paragraph(null, "No model applies to this plant. The reasons follow.")
                    : new TableBlock("Every method", Methods()),
                new Bullets(null, [.. Footnotes()]),
                new TableBlock("For a BACT or regional-haze analysis: one method for each technique", Bact()),
                new Bullets(null, [.. comparison.Bact.Select(BactNote)]),
                new Bullets("Quotes", [.. Quotes.Select(Sentence)]),
                View.Block(comparison.Decisive, Subject),
                .. comparison.Bact.Count == 0
                    ? []
                    : new Block[] { new Chart("Annual cost against tons removed", Envelope) },
                .. View.Prices(comparison.Prices, comparison.Steps),
                View.Block("Models that do not apply", comparison.Excluded),
                Parts.Block(Warnings),
                .. View.Background(comparison.Steps),
                new Paragraph(null, "--all adds the assumed inputs, corrections and sources.") { IsSummary = true },
            ]
        )
        {
            Outcome = RowLists.Count(comparison.Options.Count, "estimate"),
        };
    }

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            new(
                "Options",
                [
                    Column.Text("model"),
                    Column.Text("technique"),
                    Column.Text("money"),
                    .. Named(
                        "removal_percent outlet_lb_per_mmbtu capital capital_p10 capital_p90 fixed_om variable_om annual power_kw removed_tonnes cost_per_tonne cost_per_ton rank paid_projects median_ratio median_error"
                    ),
                    Column.Text("scope"),
                    Column.Text("warnings"),
                ],
                comparison.Options.Select(option =>
                {
                    var (step, totals, pass) = (option.Step, option.Step.Estimate.Totals, option.Step.On(Pollutant));
                    return new object?[]
                    {
                        step.Model.Id,
                        step.Technique.Id,
                        comparison.Site.Money.ToString(),
                        pass.Removal,
                        pass.Outlet,
                        totals.Capital,
                        step.CapitalRange?.Low.Value,
                        step.CapitalRange?.High.Value,
                        totals.FixedOm,
                        totals.VariableOm,
                        totals.Annual,
                        totals.PowerKw,
                        option.RemovedTonnes,
                        option.CostPerTonne,
                        PerShortTon(option.CostPerTonne),
                        option.Rank,
                        option.Step.Record?.Projects,
                        option.Step.Record?.MedianRatio,
                        option.Step.Record?.MedianError,
                        option.Scope,
                        string.Join(" ", step.Warnings.Select(warning => warning.Message)),
                    };
                })
            ),
            new(
                "BACT",
                [
                    Column.Text("option"),
                    Column.Text("models"),
                    Column.Text("money"),
                    .. Named(
                        "outlet_lb_per_mmbtu removed_tonnes capital annual average_cost_per_tonne incremental_cost_per_tonne average_cost_per_ton incremental_cost_per_ton"
                    ),
                    Column.Text("dominated_by"),
                    Column.Text("on_envelope"),
                ],
                comparison.Bact.Select(row =>
                    new object?[]
                    {
                        row.Train.Name,
                        SiteView.Models(row.Train),
                        comparison.Site.Money.ToString(),
                        row.Train.Outlets[Pollutant],
                        row.RemovedTonnes,
                        row.Train.Capital,
                        row.Train.Annual,
                        row.AverageCost,
                        row.IncrementalCost,
                        PerShortTon(row.AverageCost),
                        PerShortTon(row.IncrementalCost),
                        row.DominatedBy?.Name,
                        row.IsOnEnvelope,
                    }
                )
            ),
            SiteView.Table(comparison.Excluded),
            PriceParts.Table(comparison.Prices, comparison.Site.Money),
            View.Table(comparison.Decisive, Subject),
        ];

    public override void WriteWorkbook(Stream stream, Func<Block>? repeat = null) =>
        Workbooks.ComparisonWorkbook.Write(stream, comparison, this, repeat?.Invoke() as Verbatim);

    private static IEnumerable<Column> Named(string ids) => ids.Split(' ').Select(id => Column.Number(id));

    private static double? PerShortTon(double? perTonne) => perTonne * Plants.Chemistry.TonnesPerShortTon;

    private string BactNote(BactRow row) =>
        $"{row.Train.Name}: {SiteView.Models(row.Train)}."
        + (
            row.DominatedBy is { } better
                ? $" Dominated: {better.Name} removes as much for less."
                : $" Its increment is from {row.IncrementFrom?.Name ?? "no new control"}."
                    + (
                        row.IsOnEnvelope
                            ? ""
                            : " It lies above the least-cost envelope, so no increment is taken from it."
                    )
        )
        + (
            row.Train.Steps.LastOrDefault(step => step.Technique.Removes[0] == Pollutant)?.Achieved is { } real
                ? $" Its outlet: {real.Reaching(row.Train.Outlets[Pollutant]).Words}"
                : ""
        );

    private ResultTable Methods() =>
        new(
            "Every method",
            [
                Column.Text("control", "Control"),
                Column.Text("model", "Model"),
                Column.Number("removal", "Removal", percent => $"{Numbers.Readable(percent, 3)}%"),
                View.Capital(),
                View.Annual(),
                View.Removed(),
                View.Cost("Cost", "not defined"),
                Column.Number("ratio", "Against paid", SiteView.Ratio) with
                {
                    Missing = "-",
                },
                Column.Number("error", "Median error", SiteView.Percent) with
                {
                    Missing = "-",
                },
                Column.Number("projects", "Paid projects") with
                {
                    IsWide = true,
                },
            ],
            comparison.Options.Select(
                (option, i) =>
                    new object?[]
                    {
                        i > 0 && comparison.Options[i - 1].Step.Technique == option.Step.Technique
                            ? ""
                            : option.Step.Work,
                        option.Step.Model.Id,
                        option.Step.On(Pollutant).Removal,
                        TrainCells.Capital(option.Step),
                        TrainCells.Annual(option.Step),
                        Cells.Removed(option.Step, Pollutant, option.RemovedTonnes),
                        Cells.Cost(option.Step, Pollutant, option.RemovedTonnes, option.CostPerTonne),
                        option.Step.Record?.MedianRatio,
                        option.Step.Record?.MedianError,
                        option.Step.Record?.Projects,
                    }
            )
        );

    private IEnumerable<string> Footnotes()
    {
        if (comparison.Options.Any(option => option.Step.Record is not null))
        {
            yield return "The last columns are each model's record on capital that US plants paid, mostly before 2012: its median estimate over the paid cost, and its median error."
                + " Costs rose faster than the index in those years, which only the calibrated models allow for."
                + string.Concat(SiteView.RecordCaveats(comparison.Steps).Select(caveat => $" {caveat}"));
        }

        var ranges = comparison
            .Options.Select(option => option.Step)
            .Where(step => step.CapitalRange is { IsAssumed: false, Low.Value: > 0 })
            .Select(step =>
                $"{step.Model.Id} {View.Sign}{Numbers.Readable(step.CapitalRange!.Low.Value!.Value / 1e6, 2)}-{Numbers.Readable(step.CapitalRange.High.Value!.Value / 1e6, 2)}M"
            )
            .ToList();
        if (ranges.Count > 0)
        {
            yield return $"Eight in ten such plants paid: {string.Join("; ", ranges)}.";
        }

        foreach (
            var same in comparison
                .Options.Where(option => option.Scope is not null)
                .GroupBy(option => option.Scope, option => option.Step.Model.Id)
        )
        {
            yield return $"{string.Join(", ", same)}: {same.Key}.";
        }
    }

    private ResultTable Bact() =>
        new(
            "BACT",
            [
                Column.Text("option", "Option"),
                Column.Number("outlet", $"Outlet {View.RateUnit}", View.Rate),
                View.Removed(),
                View.Capital(),
                View.Annual(),
                View.Cost("Average", "not defined"),
                View.Cost("Incremental", "dominated"),
            ],
            comparison.Bact.Select(row =>
                new object?[]
                {
                    row.Train.Name,
                    row.Train.Outlets[Pollutant],
                    View.Tons(row.RemovedTonnes),
                    Cells.Capital(row.Train),
                    Cells.Annual(row.Train),
                    Cells.Average(row.Train, Pollutant, row.AverageCost),
                    Cells.Incremental(row.Train, row.IncrementFrom, Pollutant, row.IncrementalCost),
                }
            )
        );

    private PlotModel Envelope()
    {
        var (across, up) = (
            Charts.Axis(AxisPosition.Bottom, $"{Pollutant.Label()} removed, {View.Ton}/yr"),
            Charts.Axis(AxisPosition.Left, $"million {comparison.Site.Money} a year")
        );
        across.MaximumPadding = up.MaximumPadding = 0.12;
        var plot = Charts.New(across, up);
        var envelope = new LineSeries
        {
            Title = "Least-cost envelope",
            Color = Charts.Palette[0],
            MarkerType = MarkerType.Circle,
            MarkerFill = Charts.Palette[0],
            MarkerSize = 5,
        };
        envelope.Points.AddRange(
            comparison.Bact.Where(row => row.IsOnEnvelope).Select(Point).Prepend(new DataPoint(0, 0))
        );
        var others = new ScatterSeries
        {
            Title = "Above it",
            MarkerType = MarkerType.Diamond,
            MarkerFill = Charts.Palette[1],
            MarkerSize = 6,
        };
        others.Points.AddRange(
            comparison
                .Bact.Where(row => !row.IsOnEnvelope)
                .Select(Point)
                .Select(point => new ScatterPoint(point.X, point.Y))
        );
        plot.Series.Add(envelope);
        if (others.Points.Count > 0)
        {
            plot.Series.Add(others);
        }

        foreach (var row in comparison.Bact)
        {
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = Charts.Label(row.Train.Name),
                    TextPosition = Point(row),
                    StrokeThickness = 0,
                    TextHorizontalAlignment = HorizontalAlignment.Right,
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    Offset = new(-10, -8),
                }
            );
        }

        return plot;

        DataPoint Point(BactRow row) => new(View.Tons(row.RemovedTonnes), row.Train.Annual / 1e6);
    }
}

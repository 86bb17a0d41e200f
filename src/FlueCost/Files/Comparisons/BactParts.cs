using FlueCost.Files.Output;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>The options of a comparison, in words and tables.</summary>
internal sealed class BactParts(Comparison comparison, SiteView view)
{
    private readonly TrainCells cells = new(view);

    private IReadOnlyList<BactRow> Rows => comparison.Bact;

    private Pollutant Pollutant => comparison.Pollutant;

    private string Threshold => $"{view.Sign}{Numbers.Readable(view.PerTon(comparison.Threshold)!.Value, 6)}";

    public static Block Increments(string caption, IReadOnlyList<BactRow> rows, SiteView view)
    {
        return new TableBlock(
            caption,
            new(
                "Increments",
                [
                    Column.Text("option", "Option"),
                    Whole("annual", $"Annual {view.Sign}1,000"),
                    Whole("removed", $"Removed {view.Ton}/yr"),
                    Whole("average", $"Average {view.Sign}/{view.Ton}"),
                    Whole("incremental", $"Incremental {view.Sign}/{view.Ton}"),
                    Column.Text("standing", "Standing"),
                ],
                rows.Select(row =>
                    new object?[]
                    {
                        row.Train.Name,
                        row.Train.Annual / 1000,
                        view.Tons(row.RemovedTonnes),
                        view.PerTon(row.AverageCost),
                        view.PerTon(row.IncrementalCost),
                        row.DominatedBy is { } better
                            ? $"Dominated by {Parts.InSentence(better.Name)}"
                            : $"{(row.IsOnEnvelope ? "On" : "Above")} the envelope; from {Parts.InSentence(row.IncrementFrom?.Name ?? "no new control")}",
                    }
                )
            )
        )
        {
            IsCaptioned = true,
        };

        static Column Whole(string id, string label) =>
            Column.Number(id, label, number => Numbers.Readable(number, 3)) with
            {
                Missing = "-",
            };
    }

    /// <summary>The options, and the least-cost envelope through them.</summary>
    public static PointChart Envelope(IReadOnlyList<BactRow> rows, Pollutant pollutant, SiteView view) =>
        new(
            $"Annual cost against {pollutant.Label()} removed",
            $"{pollutant.Label()} removed, {view.Ton}/yr",
            $"million {rows[0].Train.Site.Money} a year",
            "Least-cost envelope",
            [
                .. rows.Select(row => new ChartPoint(
                    row.Train.Name,
                    view.Tons(row.RemovedTonnes),
                    row.Train.Annual / 1e6
                )
                {
                    IsOnLine = row.IsOnEnvelope,
                    Range = row.Train.Spread is { HasWidth: true } spread
                        ? (spread.Low / 1e6, spread.High / 1e6)
                        : null,
                }),
            ]
        )
        {
            Notes = rows.All(row => row.IsOnEnvelope) ? [] : ["A diamond marks an option that is off the envelope."],
        };

    /// <summary>It states facts. Which option is reasonable is the user's judgement.</summary>
    public string Answer()
    {
        if (Rows.Count == 0)
        {
            return comparison.Excluded.Any(one => one.IsAmongBest)
                ? $"No option is priced: on {Pollutant.Label()}, the unit is already among the best of its kind."
                : $"No option cuts this unit's {Pollutant.Label()}, for the reasons below.";
        }

        var cheapest = Rows.MinBy(row => row.AverageCost)!;
        if (comparison.Threshold is not null)
        {
            var under = Rows.Where(row => comparison.IsUnder(row) == true).OrderBy(row => row.AverageCost).ToList();
            var limit = $"{Threshold} {view.ATon} of {Pollutant.Label()}";
            return under.Count == 0
                ? $"No option falls under {limit}; the nearest is {Judged(cheapest)}."
                : $"{under.Count} of {Tables.RowLists.Count(Rows.Count, "option")} {(under.Count == 1 ? "falls" : "fall")} under {limit}: {Spelling.List(under.Select(Judged), "and")}.";
        }

        var strongest = Rows.Last(row => row.DominatedBy is null);
        var first =
            $"{Parts.InSentence(cheapest.Train.Name)}, at about {Average(cheapest)} {view.ATon} to cut {Pollutant.Label()} by {Cut(cheapest)}";
        return Rows.Count == 1 ? $"The only option is {first}."
            : strongest == cheapest
                ? $"Of {Rows.Count} options, the lowest average cost is that of {first}; none cuts more."
            : $"Of {Rows.Count} options, the lowest average cost is that of {first}; the deepest cut, {Cut(strongest)}, is by {Parts.InSentence(strongest.Train.Name)}, at about {Average(strongest)}.";

        string Judged(BactRow row) =>
            $"{Parts.InSentence(row.Train.Name)} at about {Average(row)} ({(row.Train.Spread.HasWidth ? $"chance of being under: {Chance(row)}" : "as quoted")})";

        string Cut(BactRow row) =>
            $"{Numbers.Readable(100 * (1 - row.Train.Outlets[Pollutant] / comparison.Site.Today[Pollutant]), row.Train.Outlets[Pollutant] < 0.01 * comparison.Site.Today[Pollutant] ? 4 : 2)}%";
    }

    public string Crossing(DecisiveInput one)
    {
        var (leaving, joining) = Comparison.Crossing(one);
        var (what, leave, join) = comparison.Threshold is null
            ? ("least-cost envelope", "loses", "gains")
            : ("threshold", "shuts out", "lets in");
        var moves = new[] { (Verb: leave, Names: leaving), (Verb: join, Names: joining) }
            .Where(move => move.Names.Count > 0)
            .Select(move => $"{move.Verb} {Spelling.List(move.Names.Select(Parts.InSentence), "and")}");
        return $"If {one.Input.Id} is {(one.IsAbove ? "above" : "below")} {view.Flip(one)}, the {what} {string.Join(", and ", moves)}.";
    }

    public ResultTable Options() =>
        new(
            "BACT",
            [
                Column.Text("option", "Option"),
                Column.Number("outlet", $"Outlet {view.RateUnit}", view.Rate),
                view.Removed(),
                view.Capital(),
                view.Annual(),
                view.Cost("Average", "not defined"),
                Column.Number("range", $"Range {view.Sign}/{view.Ton}"),
                view.Cost("Incremental", "dominated"),
            ],
            Rows.Select(row =>
                new object?[]
                {
                    row.Train.Name,
                    row.Train.Outlets[Pollutant],
                    view.Tons(row.RemovedTonnes),
                    cells.Capital(row.Train),
                    cells.Annual(row.Train),
                    cells.Average(row.Train, Pollutant, row.AverageCost),
                    row.Train.Spread is { HasWidth: true } spread
                        ? Between(spread.Low / row.RemovedTonnes, spread.High / row.RemovedTonnes)
                        : "as\u00A0quoted",
                    cells.Incremental(row.Train, row.IncrementFrom, Pollutant, row.IncrementalCost),
                }
            )
        );

    public ResultTable Methods()
    {
        var count = comparison.Threshold is null ? 4 : 5;
        Column[] columns =
        [
            Column.Text("option", "Option"),
            Column.Text("method", "Method"),
            Column.Number("others", $"Other methods {view.Sign}/{view.Ton}") with
            {
                Missing = "-",
            },
            Column.Text("range", "Range is"),
            Column.Number("chance", comparison.Threshold is null ? "" : $"Chance under {Threshold}"),
        ];
        return new(
            "Methods",
            columns[..count],
            Rows.Select(row =>
            {
                var others = comparison.Alike(row).Select(option => option.CostPerTonne!.Value).ToList();
                return new object?[]
                {
                    row.Train.Name,
                    string.Join(" + ", row.Train.Steps.Select(step => step.Method).Distinct()),
                    others.Count == 0 ? null : Between(others.Min(), others.Max()),
                    !row.Train.Spread.HasWidth ? "as quoted"
                    : !row.Train.Spread.IsPartlyAssumed ? "fitted"
                    : row.Train.Steps.Any(step => step.CapitalRange is { IsAssumed: false }) ? "partly assumed"
                    : "assumed",
                    comparison.Threshold is null ? null : Chance(row),
                }[..count];
            })
        );
    }

    public string RangeNote() =>
        Rows.Any(row => row.Train.Spread.HasWidth)
            ? "The real average cost has eight chances in ten of lying in its range, at these prices and tons. Other methods are those that price the same equipment."
            : "";

    public IEnumerable<Block> Increments()
    {
        var (capital, om) = (AnnualSpread.AssumedCapital, AnnualSpread.AssumedOm);
        return
        [
            new Section("Average and incremental cost"),
            new Paragraph(
                null,
                "Average cost is an option's annual cost over the tons that it removes. Incremental cost is its added annual cost over its added tons, from the nearest option on the least-cost envelope that removes less. An option is dominated if another removes as much for less."
            ),
            Increments("Average and incremental cost, unrounded", Rows, view),
            Envelope(Rows, Pollutant, view),
            new Paragraph(
                null,
                $"The ranges, in the summary and as whiskers in the chart, run from the 10th to the 90th percentile. A fitted cost scatters as US plants' reported costs do, and an upgrade's capital over an assumed range. Any other capital is assumed to lie from {Numbers.Readable(capital.Low)} to {Numbers.Readable(capital.High)} times its estimate, and any other O&M from {Numbers.Readable(om.Low)} to {Numbers.Readable(om.High)} times. Quoted amounts are taken as firm, and capital and O&M as independent."
            ),
        ];
    }

    /// <summary>With more than two digits where rounding would put it at or across the threshold.</summary>
    private string Average(BactRow row)
    {
        var (cost, threshold) = (view.PerTon(row.AverageCost)!.Value, view.PerTon(comparison.Threshold));
        var digits = Enumerable
            .Range(2, 5)
            .FirstOrDefault(count => !((Numbers.Significant(cost, count) - threshold) * (cost - threshold) <= 1e-6), 2);
        return digits == 2 ? view.Amount(cost) : view.Sign + Numbers.Rough(cost, digits);
    }

    /// <summary>To the nearest five in a hundred, and never certain unless it is quoted.</summary>
    private string Chance(BactRow row)
    {
        var percent = 5 * Math.Round(20 * comparison.ChanceUnder(row)!.Value);
        return !row.Train.Spread.HasWidth ? (comparison.IsUnder(row) == true ? "100%" : "0%")
            : percent == 0 ? "<5%"
            : percent == 100 ? ">95%"
            : $"{Numbers.Readable(percent)}%";
    }

    private string Between(double low, double high) =>
        string.Join(
            low < 0 ? "\u00A0to\u00A0" : "–",
            new[] { low, high }.Select(cost => Numbers.Rough(view.PerTon(cost)!.Value)).Distinct()
        );
}

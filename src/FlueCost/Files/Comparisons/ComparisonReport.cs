using FlueCost.Files.Output;
using FlueCost.Files.Tables;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;

namespace FlueCost.Files.Comparisons;

/// <summary>The table that a BACT or regional-haze analysis needs, and the analysis behind it.</summary>
internal sealed class ComparisonReport(Comparison comparison, UnitSystem? units = null)
    : SiteReport(comparison.Site, units, comparison.Pollutant.IsTrace())
{
    public override IReadOnlyList<Warning> Warnings => [.. View.InUnits(comparison.Warnings)];

    public override IReadOnlyList<Exclusion> Excluded => comparison.Excluded;

    public override IReadOnlyList<PriceUsed> Prices => comparison.Prices;

    public override IReadOnlyList<DecisiveInput> Decisive => comparison.Decisive;

    public override IReadOnlyList<QuoteCheck> Quotes => comparison.Quotes;

    protected override IReadOnlyList<Step> Priced => comparison.Steps;

    protected override IReadOnlyList<Step> Chosen => [.. Trains.SelectMany(train => train.Steps)];

    private Pollutant Pollutant => comparison.Pollutant;

    private IReadOnlyList<Train> Trains => [.. comparison.Bact.Select(row => row.Train)];

    private BactParts Bact => field ??= new(comparison, View);

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            .. ComparisonTables.Of(comparison),
            SiteView.Table(comparison.Excluded),
            PriceParts.Table(comparison.Prices, comparison.Site.Money),
            DecisiveTable(),
        ];

    public override string Sentence(DecisiveInput one) => Bact.Crossing(one);

    public override void WriteWorkbook(Stream stream, Func<Block>? repeat = null) =>
        Workbooks.ComparisonWorkbook.Write(stream, comparison, this, repeat?.Invoke() as Verbatim);

    protected override Page Page(IReadOnlyList<Block> blocks) =>
        new(
            View.Title($"ways to cut {Pollutant.Label()}"),
            $"Cost-effectiveness for a BACT or regional-haze analysis, {View.Basis}",
            blocks
        )
        {
            Outcome = RowLists.Count(comparison.Bact.Count, "option"),
        };

    protected override IEnumerable<Block> Summary() =>
        [
            Parts.Lead(Bact.Answer()),
            new TableBlock("The options, from the least removal to the most", Bact.Options()) { IsCaptioned = true },
            Unit.Basis([Pollutant], Chosen),
            new TableBlock("Who prices each option", Bact.Methods()) { IsCaptioned = true },
            new Paragraph(null, Bact.RangeNote()),
            .. comparison.Bact.Count == 0 ? [RuledOut()] : Array.Empty<Block>(),
            .. Cautions(Decisive, MainWarnings),
        ];

    protected override IEnumerable<Block> Analysis() =>
        [
            .. Unit.Baseline([Pollutant]),
            .. comparison.Bact.Count == 0 ? [] : OfOptions(),
            .. OtherMethods(),
            .. Background(Chosen, Priced),
        ];

    private Block RuledOut() => View.Block("Ruled out", comparison.Excluded, Priced) with { Level = 2 };

    private IEnumerable<Block> OfOptions()
    {
        var effects = new EffectTables(Site, View, Trains);
        return
        [
            new Section("The options"),
            new Paragraph(
                null,
                "Each option holds a control and whatever else it needs, priced by one method: a quote if there is one, else the method asked for, else the first in a fixed order of trust. FlueCost screens on the unit's fuel, boiler and controls. It does not judge space, water supply or other matters of the site."
            ),
            new Bullets(null, [.. Trains.SelectMany(RealUnits).Distinct()]),
            RuledOut(),
            .. Items(Trains, step =>
                comparison.Options.Select(option => option.Step).Where(other => other.Work == step.Work)
            ),
            .. Bact.Increments(),
            .. effects.Finance($"Average cost in {View.Sign}/{View.Ton}", (train, annual) =>
                annual / View.Tons(train.RemovedTonnes(Pollutant))
            ),
            .. effects.Impacts(),
            Unit.RemainingLife(),
        ];
    }

    private IEnumerable<Block> OtherMethods()
    {
        var options = comparison.Options.ToDictionary(option => option.Step.Model);
        var steps = comparison.Options.Select(option => option.Step).ToList();
        return steps.Count == 0
            ? []
            :
            [
                new Section("Other methods and comparable projects"),
                new Paragraph(
                    null,
                    "Here every method prices one control by itself, on the same unit and at the same prices."
                ),
                .. new MethodTables(View).Methods(
                    steps,
                    step => options[step.Model].Scope,
                    (View.Cost("Cost", "not defined"), step =>
                        Cells.Cost(step, Pollutant, options[step.Model].RemovedTonnes, options[step.Model].CostPerTonne)
                    )
                ),
                .. new MethodCharts(comparison, View).Blocks(),
                .. MethodTables.Comparables([.. Chosen, .. steps]),
            ];
    }
}

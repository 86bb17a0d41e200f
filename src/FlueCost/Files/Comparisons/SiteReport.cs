using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>A report on the controls for one site.</summary>
internal abstract class SiteReport(Site site, UnitSystem? units, bool isTrace = false) : Report
{
    public Site Site => site;

    public UnitSystem? Units => units;

    public abstract IReadOnlyList<Exclusion> Excluded { get; }

    public abstract IReadOnlyList<PriceUsed> Prices { get; }

    public abstract IReadOnlyList<DecisiveInput> Decisive { get; }

    public abstract IReadOnlyList<QuoteCheck> Quotes { get; }

    public override IEnumerable<Warning> MainWarnings => ForChosen().Where(warning => !Parts.IsMinor(warning));

    protected SiteView View { get; } = new(site, units, isTrace);

    protected TrainCells Cells => field ??= new(View);

    protected UnitParts Unit => field ??= new(site, View);

    /// <summary>Every control whose warnings the study holds.</summary>
    protected abstract IReadOnlyList<Step> Priced { get; }

    /// <summary>Those that the answer rests on.</summary>
    protected abstract IReadOnlyList<Step> Chosen { get; }

    public sealed override Page Page() =>
        Page([
            new Section("Summary") { IsDetail = true },
            .. Summary(),
            .. Analysis().Select(block => block is Chart ? block : block with { IsDetail = true }),
        ]);

    public sealed override Page FirstScreen() =>
        Page([
            .. Summary(),
            new Paragraph(null, "--all prints the whole analysis. --output analysis.docx writes it as a Word file.")
            {
                IsSummary = true,
            },
        ]);

    public string Sentence(QuoteCheck quote)
    {
        var methods = quote.MethodsCapital is var (least, most)
            ? $" The methods give {(least == most ? Amount(least) : $"{Amount(least)} to {Amount(most)}")}."
            : "";
        var paid = quote.Paid is { Low.Value: { } low, Middle.Value: { } middle, High.Value: { } high } range
            ? $" It is {(quote.Capital < low ? "below" : quote.Capital > high ? "above" : "within")} the {Amount(low)} to {Amount(high)} that {(range.IsAssumed ? "is assumed for such an upgrade" : "eight in ten such US plants paid")}, and {SiteView.Ratio(quote.Capital / middle)} times its middle."
            : " There is no record of what plants paid for the same.";
        return $"{quote.Step.Name} is {View.Sign}{Numbers.Readable(quote.Capital / 1e6, 4)}M to build.{methods}{paid}";

        string Amount(double amount) => View.Amount(amount);
    }

    public abstract string Sentence(DecisiveInput one);

    protected abstract Page Page(IReadOnlyList<Block> blocks);

    /// <summary>The answer, the table behind it, its basis, and what could change it.</summary>
    protected abstract IEnumerable<Block> Summary();

    /// <summary>All that follows the summary in a document.</summary>
    protected abstract IEnumerable<Block> Analysis();

    /// <summary>The end of the summary: what could change the answer.</summary>
    protected IEnumerable<Block> Cautions(IEnumerable<DecisiveInput> decisive, IEnumerable<Warning> warnings) =>
        new[]
        {
            new Bullets(
                "Ruled out by the case",
                [
                    .. from technique in Techniques.Named
                    let reason = site.ReasonAgainst(technique)
                    where reason is not null && Excluded.Any(one => one.Model.Traits?.Technique == technique)
                    select $"{technique.Name}: {reason}",
                ]
            ),
            new Bullets("Quotes", [.. Quotes.Select(Sentence)]),
            new Bullets("Assumed figures that decide the answer", [.. decisive.Select(Sentence)]),
            Parts.Block(warnings),
        }.Select(block => block with { Level = 2 });

    protected ResultTable DecisiveTable() =>
        new(
            "Decisive",
            [
                Column.Text("input"),
                Column.Number("assumed"),
                Column.Number("flips_at"),
                Column.Text("unit"),
                Column.Text("message"),
            ],
            Decisive.Select(one =>
                new object?[]
                {
                    one.Input.Id,
                    one.Assumed,
                    one.FlipsAt,
                    one.Input.Unit.SymbolIn(View.Sign),
                    Sentence(one),
                }
            )
        );

    /// <param name="trains">Those set out.</param>
    /// <param name="beside">The other methods' prices for a control.</param>
    protected IEnumerable<Block> Items(IReadOnlyList<Train> trains, Func<Step, IEnumerable<Step>> beside) =>
        new ItemTables(
            View,
            $"{Numbers.Readable(site[FinanceInputs.Interest])}% over {Numbers.Readable(site.RecoveryYears)} years",
            beside
        ).Of(trains);

    /// <summary>How many real units reach the outlet that a train promises, for the last control of each pollutant.</summary>
    protected IEnumerable<string> RealUnits(Train train) =>
        from step in train.Steps.Reverse().DistinctBy(step => step.Technique.Removes[0]).Reverse()
        where step.Achieved is not null
        let pass = step.Passes.First()
        select $"{step.Work}, {pass.Pollutant.Label()} at {View.RateText(pass.Pollutant, pass.Outlet)}: {step.Achieved!.Reaching(pass.Outlet).Words}";

    /// <param name="steps">Those set out in the analysis.</param>
    /// <param name="all">Those, and every other that it gives a figure for.</param>
    protected IEnumerable<Block> Background(IReadOnlyList<Step> steps, IReadOnlyList<Step> all)
    {
        var said = Chosen.SelectMany(step => step.Warnings).ToHashSet();
        var others = all.Select(step =>
            step with
            {
                Warnings = [.. step.Warnings.Where(warning => !said.Contains(warning))],
            }
        );
        var notes = ForChosen()
            .Where(Parts.IsMinor)
            .Concat(View.InUnits(StudyWarnings.OfModels(site, others, step => $"{step.Work} by {step.Method}")));
        return
        [
            new Section("Assumptions"),
            Unit.Assumed(steps),
            .. View.Prices(PriceUsed.Listed(all.SelectMany(step => PriceUsed.Of(step.Estimate))), all)
                .Select(block => block is TableBlock table ? table with { IsCaptioned = true } : block),
            Unit.Inputs(),
            Parts.Notes(notes) with
            {
                Level = 2,
            },
            SiteView.Corrections(steps.Select(step => (step.Model, step.Estimate.Corrections))) with
            {
                Level = 2,
            },
            new Bullets(
                "Sources",
                [
                    .. all.Select(step => step.Model)
                        .DistinctBy(model => (model.MethodName, model.Report))
                        .Select(model =>
                            model.Report.StartsWith(model.MethodName, StringComparison.Ordinal)
                                ? model.Report
                                : $"{model.MethodName}: {model.Report}"
                        ),
                ]
            ),
        ];
    }

    private IEnumerable<Warning> ForChosen() =>
        Warnings
            .Except(View.InUnits(StudyWarnings.OfModels(site, Priced, step => step.Model.Id)))
            .Concat(View.InUnits(StudyWarnings.OfModels(site, Chosen, step => step.Name)));
}

using FlueCost.Economics;
using FlueCost.Files.Output;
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

    protected SiteView View { get; } = new(site, units, isTrace);

    protected TrainCells Cells => field ??= new(View);

    /// <summary>What the decisive figures change, as the start of a sentence.</summary>
    protected abstract string Subject { get; }

    protected UnitParts Unit => field ??= new(site, View);

    /// <summary>The warnings of the study, less any that its summary says in other words.</summary>
    protected virtual IEnumerable<Warning> Cautions => Warnings;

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
            ? $" It is {(quote.Capital < low ? "below" : quote.Capital > high ? "above" : "within")} the {Amount(low)} to {Amount(high)} that {(range.IsAssumed ? "is assumed for such an upgrade" : "eight in ten such US plants paid")}, and {SiteView.Ratio(quote.Capital / middle)} of its middle."
            : " There is no record of what plants paid for the same.";
        return $"{quote.Step.Name} is {View.Sign}{Numbers.Readable(quote.Capital / 1e6, 4)}M to build.{methods}{paid}";

        string Amount(double amount) => View.Amount(amount);
    }

    public string Sentence(DecisiveInput one) => View.Sentence(one, Subject);

    protected abstract Page Page(IReadOnlyList<Block> blocks);

    /// <summary>The answer, the table behind it, its basis, and what could change it.</summary>
    protected abstract IEnumerable<Block> Summary();

    /// <summary>All that follows the summary in a document.</summary>
    protected abstract IEnumerable<Block> Analysis();

    protected Block ChosenWarnings() => Parts.Block(ForChosen().Where(warning => !IsMinor(warning)));

    protected IEnumerable<Block> Items(IReadOnlyList<Train> trains) =>
        new ItemTables(
            View,
            $"{Numbers.Readable(site[FinanceInputs.Interest])}% over {Numbers.Readable(site.RecoveryYears)} years"
        ).Of(trains);

    /// <summary>How many real units reach the outlet that a train promises, for the last control of each pollutant.</summary>
    protected IEnumerable<string> RealUnits(Train train) =>
        from step in train.Steps.Reverse().DistinctBy(step => step.Technique.Removes[0]).Reverse()
        where step.Achieved is not null
        let pass = step.Passes.First()
        select $"{step.Work}, {pass.Pollutant.Label()} at {View.RateText(pass.Pollutant, pass.Outlet)}: {step.Achieved!.Reaching(pass.Outlet).Words}";

    /// <param name="steps">Those set out in the analysis.</param>
    protected IEnumerable<Block> Background(IReadOnlyList<Step> steps)
    {
        var said = Chosen.SelectMany(step => step.Warnings).ToHashSet();
        var others = Priced.Select(step =>
            step with
            {
                Warnings = [.. step.Warnings.Where(warning => !said.Contains(warning))],
            }
        );
        var notes = ForChosen()
            .Where(IsMinor)
            .Concat(View.InUnits(StudyWarnings.OfModels(site, others, step => $"{step.Work} by {step.Method}")));
        return
        [
            new Section("Assumptions"),
            Unit.Assumed(steps),
            .. View.Prices(PriceUsed.Listed(steps.SelectMany(step => PriceUsed.Of(step.Estimate))), steps)
                .Select(block => block is TableBlock table ? table with { IsCaptioned = true } : block),
            Unit.Inputs(),
            new Bullets("Further notes", [.. notes.Select(warning => warning.Message).Distinct()]) { Level = 2 },
            SiteView.Corrections(steps.Select(step => (step.Model, step.Estimate.Corrections))) with
            {
                Level = 2,
            },
            new Bullets(
                "Sources",
                [
                    .. Priced
                        .Select(step => step.Model)
                        .DistinctBy(model => model.Report)
                        .Select(model => $"{model.MethodName}: {model.Report}"),
                ]
            ),
        ];
    }

    /// <summary>It tells how a figure came about, and the user has nothing to do about it.</summary>
    private static bool IsMinor(Warning warning) =>
        warning.Code is "sulfur-from-inlet" or "index-estimated" or "raised";

    private IEnumerable<Warning> ForChosen() =>
        Cautions
            .Except(View.InUnits(StudyWarnings.OfModels(site, Priced, step => step.Model.Id)))
            .Concat(View.InUnits(StudyWarnings.OfModels(site, Chosen, step => step.Name)));
}

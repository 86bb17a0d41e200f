using FlueCost.Files.Output;
using FlueCost.Methods.Sites;
using FlueCost.Studies.Trains;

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

    public string Sentence(QuoteCheck quote)
    {
        var methods = quote.MethodsCapital is var (least, most)
            ? $" The methods give {(least == most ? Amount(least) : $"{Amount(least)} to {Amount(most)}")}."
            : "";
        var paid = quote.Paid is { Low.Value: { } low, Middle.Value: { } middle, High.Value: { } high } range
            ? $" It is {(quote.Capital < low ? "below" : quote.Capital > high ? "above" : "within")} the {Amount(low)} to {Amount(high)} that {(range.IsAssumed ? "is assumed for such an upgrade" : "eight in ten such US plants paid")}, and {SiteView.Ratio(quote.Capital / middle)} of its middle."
            : " There is no record of what plants paid for the same.";
        return $"{quote.Step.Name} is {Amount(quote.Capital)} to build.{methods}{paid}";

        string Amount(double amount) => $"{View.Sign}{View.Capital().Show(amount)}M";
    }

    public string Sentence(DecisiveInput one) => View.Sentence(one, Subject);
}

using System.Text.Json.Serialization;
using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Methods.Sites;
using FlueCost.Studies.Trains;

namespace FlueCost.Results;

/// <summary>A study of the controls for one plant.</summary>
public abstract class SiteResult : StudyResult
{
    private readonly Site site;

    private protected SiteResult(SiteReport report)
        : base(report)
    {
        site = report.Site;
        Inputs = [.. site.Survey.Inputs.Select(input => new ReportedLine(input, report.Units))];
        Excluded = [.. report.Excluded.Select(exclusion => new ExcludedModel(exclusion))];
        Quotes = [.. report.Quotes.Select(quote => new QuoteComparison(quote, report.Sentence(quote)))];
        Prices = UsedPrice.Of(report.Prices, site.Money);
        Decisive = [.. report.Decisive.Select(one => new DecisiveFigure(one, site.Money, report.Sentence(one)))];
    }

    /// <summary>The case's name.</summary>
    [JsonPropertyOrder(-1)]
    public string? Name => site.Asked.Name;

    /// <summary>The currency and year of every amount.</summary>
    [JsonPropertyOrder(-1)]
    public Money Money => site.Money;

    /// <summary>Whether the corrections were off.</summary>
    [JsonPropertyOrder(-1)]
    public bool AsPublished => site.Asked.AsPublished;

    /// <summary>The plant as the study took it, with the origin of each figure.</summary>
    [JsonPropertyOrder(-1)]
    public IReadOnlyList<ReportedLine> Inputs { get; }

    /// <summary>The unit of every emission rate and limit in this result.</summary>
    [JsonPropertyOrder(-1)]
    public string RateUnit { get; } = Worksheets.Unit.PoundsPerMillionBtu.Symbol;

    /// <summary>What 1 lb/MMBtu is on this plant in mg/Nm3, dry, at the reference oxygen.</summary>
    [JsonPropertyName(FlueGas.Field), JsonPropertyOrder(-1)]
    public double MgPerNm3PerLbPerMmbtu => site.Concentration(1);

    /// <summary>The rates at the stack today.</summary>
    [JsonPropertyOrder(-1)]
    public IReadOnlyDictionary<Pollutant, double> Today =>
        PollutantTable.All.ToDictionary(pollutant => pollutant, pollutant => site.Today[pollutant]);

    /// <summary>The models that were left out.</summary>
    public IReadOnlyList<ExcludedModel> Excluded { get; }

    /// <summary>The years over which capital is recovered: the control's life, or the unit's remaining life if that is shorter.</summary>
    public double RecoveryYears => site.RecoveryYears;

    /// <summary>The user's quotes in the result, against the methods and what plants paid.</summary>
    public IReadOnlyList<QuoteComparison> Quotes { get; }

    /// <summary>The prices that the study used.</summary>
    public IReadOnlyList<UsedPrice> Prices { get; }

    /// <summary>The assumed figures that change the answer within their plausible range.</summary>
    public IReadOnlyList<DecisiveFigure> Decisive { get; }
}

/// <summary>A model that a study left out.</summary>
public sealed class ExcludedModel
{
    internal ExcludedModel(Exclusion exclusion) => (Model, Reason) = (exclusion.Model.Id, exclusion.Reason);

    /// <summary>Its id.</summary>
    public string Model { get; }

    /// <summary>Why it does not apply.</summary>
    public string Reason { get; }
}

/// <summary>An assumed rate or price that changes the answer within its plausible range.</summary>
public sealed class DecisiveFigure
{
    private readonly DecisiveInput decisive;

    internal DecisiveFigure(DecisiveInput decisive, Money money, string message) =>
        (this.decisive, Unit, Message) = (decisive, decisive.Input.Unit.SymbolIn(money.Sign), message);

    /// <summary>The id to give it by.</summary>
    public string Input => decisive.Input.Id;

    /// <summary>What the study took.</summary>
    public double Assumed => decisive.Assumed;

    /// <summary>The value at which the answer changes.</summary>
    public double FlipsAt => decisive.FlipsAt;

    /// <summary>The unit of both.</summary>
    public string Unit { get; }

    /// <summary>What the answer is on each side.</summary>
    public string Message { get; }
}

/// <summary>A price that a study used.</summary>
public sealed class UsedPrice
{
    private readonly PriceUsed price;

    private UsedPrice(PriceUsed price, Money money) =>
        (this.price, Unit) = (price, price.Input.Unit.SymbolIn(money.Sign));

    /// <summary>The id to give it by.</summary>
    public string Id => price.Input.Id;

    /// <summary>What it is.</summary>
    public string Label => price.Input.Label;

    /// <summary>The price, in the result's money.</summary>
    public double Value => price.Value;

    /// <summary>Its unit.</summary>
    public string Unit { get; }

    /// <summary>Whether it was given, published or assumed.</summary>
    public Origin Origin => price.Origin;

    /// <summary>Its publisher and date, or the reason for it.</summary>
    public string Source => price.Source;

    internal static List<UsedPrice> Of(IEnumerable<PriceUsed> prices, Money money) =>
        [.. prices.Select(price => new UsedPrice(price, money))];
}

using FlueCost.Worksheets;

namespace FlueCost.Economics;

/// <summary>A price as its source gives it, and the range in which one plant's could plausibly lie.</summary>
internal sealed record ListPrice(double Amount, Money Money, string Source, double Low, double High)
{
    /// <summary>Where it is not the commodity's own.</summary>
    public string? Unit { get; init; }

    public bool IsAssumed { get; init; }
}

/// <summary>Something that controls use, at one price for every method, in the result's money.</summary>
internal sealed class Commodity : NumberInput
{
    public Commodity(string name, string label, string unit, double usualMost)
        : base($"prices.{name}", label, Unit.Of(unit, Escalation.Running))
    {
        Usual = new(0, usualMost);
        Help = "One price for every method, in the result's money. A method's own price input beats it.";
    }

    public required ListPrice InUs { get; init; }

    /// <summary>Null where the list has one price for both markets.</summary>
    public ListPrice? InEurope { get; init; }

    /// <summary>As given, or else from the list. Null where each report keeps its own.</summary>
    public Value? Price(Sheet sheet) =>
        sheet.IsGiven(this) || sheet.Record.Find(Id) is not null || Prices.AreCurrent(sheet.Section("Prices"))
            ? Current(sheet)
            : null;

    /// <summary>As given, or else from the list, for a cost that no report has a price for.</summary>
    public Value Current(Sheet sheet)
    {
        sheet = sheet.Section("Prices");
        return sheet.IsGiven(this) || sheet.Record.Find(Id) is not null
            ? sheet.Read(this)
            : sheet.Read(this, Listed(InMarket(sheet), sheet));
    }

    private Listing UsListing => field ??= ListingOf(InUs);

    private Listing EuropeListing => field ??= ListingOf(InEurope!);

    /// <summary>A list price in this input's unit and another money.</summary>
    private static Default Listed(Listing listing, Sheet sheet)
    {
        var (price, perUnit, source) = listing;
        var factor = perUnit * MoneyConversion.RunningFactor(price.Money, sheet);
        return (
            price.IsAssumed ? Assumed(price.Amount * factor, source) : Published(price.Amount * factor, source)
        ) with
        {
            Plausible = new Bounds(price.Low, price.High).Scaled(factor),
            IsInResultMoney = true,
        };
    }

    private Listing ListingOf(ListPrice price)
    {
        var unit = price.Unit is null ? Unit : Unit.Of(price.Unit, Escalation.Running);
        return new(
            price,
            unit.Convert(1, Unit),
            $"{price.Source}: {unit.Text(price.Amount, price.Money.Sign)} in {Numbers.Exact(price.Money.Year)}"
        );
    }

    private Listing InMarket(Sheet sheet)
    {
        if (InEurope is null)
        {
            return UsListing;
        }

        if (!sheet.IsGiven(Prices.Market) && sheet.ResultMoney().Row != Currency.Dollar)
        {
            sheet.Note(Prices.UsPrices.Code, $"{Prices.UsPrices.Message}", Prices.Market);
        }

        return sheet.Read(Prices.Market) == Market.Europe ? EuropeListing : UsListing;
    }

    /// <summary>A list price, with the factor to this input's unit and its source in words, which no case changes.</summary>
    private sealed record Listing(ListPrice Price, double PerUnit, string Source);
}

/// <summary>A method's own price of a commodity. Given, it beats the shared price, which beats the report's.</summary>
/// <param name="id">Its id.</param>
/// <param name="label">Its label.</param>
/// <param name="unit">The report's unit.</param>
/// <param name="commodities">What it is the price of. Where there are several, <see cref="Choose"/> picks one.</param>
internal sealed class PriceInput(string id, string label, Unit unit, params Commodity[] commodities)
    : NumberInput(id, label, unit)
{
    public Func<Sheet, Commodity>? Choose { get; init; }

    /// <summary>Its value where the commodity costs 1, for units that only a density or a heating value relates.</summary>
    public double? PerSharedUnit { get; init; }

    public IReadOnlyList<Commodity> Commodities => commodities;

    public override IEnumerable<Input> Follows =>
        [
            Prices.Basis,
            .. commodities.Any(one => one.InEurope is not null) ? [Prices.Market] : Array.Empty<Input>(),
            .. commodities,
        ];

    public override (Value Value, Input From)? Shared(Sheet sheet)
    {
        var commodity = Choose?.Invoke(sheet) ?? commodities[0];
        if (commodity.Price(sheet) is not { } price)
        {
            return null;
        }

        var factor = PerSharedUnit ?? commodity.Unit.Convert(1, Unit);
        return (Math.Abs(factor - 1) < 1e-12 ? price : price * factor, commodity);
    }
}

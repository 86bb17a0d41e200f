using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

/// <summary>An upgrade's capital, for which no method is published: an assumed cost per kW, and a wide range.</summary>
/// <param name="name">The upgrade's, as in its id.</param>
/// <param name="middle">In 2016 dollars per net kW.</param>
/// <param name="range">Likewise.</param>
/// <param name="maintenance">Percent of the capital, each year.</param>
/// <param name="evidence">What the three figures rest on.</param>
internal sealed class UpgradeCapital(string name, double middle, Bounds range, double maintenance, string evidence)
{
    public const int Year = 2016;

    private const string Source = "assumed; see the model's notes";

    public string Evidence => evidence;

    /// <summary>The net MW that the figures are for, where the cost per kW falls with size as in CoST.</summary>
    public double? AtSize { get; init; }

    public NumberInput PerKw =>
        field ??= new($"upgrade.{name}.capital_per_kw", "Capital of the upgrade, per net kW", Unit.CapitalPerKw)
        {
            Default = Assumed(middle, evidence.TrimEnd('.')) with { Plausible = range },
            Usual = new(0, 1000),
            Help = AtSize is { } size
                ? FormattableString.Invariant($"For a unit of {size} MW. It falls with size to the power 0.3.")
                : null,
        };

    /// <param name="sheet">The model's.</param>
    /// <param name="plant">The unit.</param>
    /// <param name="nothingBuilt">Where the control is only run harder.</param>
    public (Value Capital, CostRange? Range, Value Maintenance) Of(Sheet sheet, Plant plant, Condition? nothingBuilt)
    {
        sheet = sheet.ComputingIn(Money.Usd(Year)).Section("Capital");
        var (perKw, size) = (sheet.Read(PerKw), plant.NetCapacity);
        var cost = At(perKw);
        var capital = sheet.Line("upgrade_capital", "The upgrade", Unit.Capital, Source, cost);
        var (low, high) = (End("capital_p10", "low", range.Low), End("capital_p90", "high", range.High));
        var upkeep = sheet
            .Section("Fixed O&M")
            .Line(
                "maintenance",
                "Added maintenance",
                Unit.BlendedPerYear,
                "the share that the methods take for a new control",
                maintenance / 100 * cost
            );
        if (perKw.Node.Line!.Origin == Origin.Given)
        {
            return (capital, null, upkeep);
        }

        sheet.Warn(
            capital > 0,
            "assumed-capital",
            $"No method prices an upgrade, so its capital is assumed, and could be from {Numbers.Readable(range.Low / middle, 1)} to {Numbers.Readable(range.High / middle, 2)} times this. Get a quote, or give {PerKw.Id}.",
            PerKw
        );
        sheet.Headline(low, high);
        return (capital, new(low.Node.Line!, capital.Node.Line!, high.Node.Line!, PerKw) { IsAssumed = true }, upkeep);

        Value At(Value each) =>
            ZeroIf(
                nothingBuilt,
                AtSize is { } usual ? each * 1000 * size * Pow(usual / size, 0.3) : each * 1000 * size
            );

        Value End(string id, string which, double end) =>
            sheet.Line(id, $"Capital, at the {which} end of the assumed range", Unit.Capital, Source, At(end));
    }
}

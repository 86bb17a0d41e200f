using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

internal sealed class EspUpgrade() : UpgradeModel("esp", Techniques.EspUpgrade, "Upgrade of a precipitator", Capital)
{
    /// <summary>CUECost's example: the percent that it removes, and its kW for each net MW, with its fans.</summary>
    private const double ExampleRemoval = 99.445,
        ExamplePower = 3;

    private static readonly UpgradeCapital Capital = new(
        "esp",
        middle: InYear(37.2, 2005),
        range: new(InYear(13.75, 2005), 2 * InYear(75, 2023)),
        maintenance: 1.4,
        "EPA's CoST, in rows of 2005 that it flags obsolete, has $13.75/kW for one more field, the low end, and $37.2/kW for two with an agglomerator and fans. The high end is twice the $75/kW of 2023 that one unit has in EIA's plant file."
    )
    {
        AtSize = 250,
    };

    private protected override string Scope =>
        "Adds fields, or renews their internals and power supplies. It reaches an assumed 0.015 lb/MMBtu, or with a limit as low as 0.01. Power grows with the collecting area, by the Deutsch equation, from that of CUECost's example.";

    private protected override IEnumerable<Input> OwnInputs => [Prices.Waste, Prices.Power, Prices.Market];

    private protected override double MostRemoval(Technique kind) => 99.99;

    private protected override void Use(Sheet sheet, TwoDuties duties, Technique kind)
    {
        duties.Add(
            "waste",
            "Ash to landfill",
            Unit.ShortTonsPerHour,
            "the dust that is caught",
            duty => duty.Removed / 2000,
            Prices.Waste.Current(sheet)
        );
        duties.AddPower("CUECost's example, pm:237, by the Deutsch equation", duty =>
            ExamplePower
            * duties.Plant.NetCapacity
            * Log(1 - duty.Removal.Fraction)
            / Math.Log(1 - ExampleRemoval / 100)
        );
    }

    private static double InYear(double perKw, int year) =>
        perKw * Indices.PlantCost(UpgradeCapital.Year)!.Value / Indices.PlantCost(year)!.Value;
}

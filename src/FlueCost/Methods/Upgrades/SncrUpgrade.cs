using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Ipm;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

internal sealed class SncrUpgrade() : UpgradeModel("sncr", Techniques.SncrUpgrade, "Upgrade of an SNCR", Capital)
{
    private static readonly UpgradeCapital Capital = new(
        "sncr",
        middle: 7,
        range: new(2, 24),
        maintenance: 1.2,
        "the ends are the least and the median of seven rebuilt SNCRs on Form EIA-860, and $7/kW in 2016 is their geometric mean."
    );

    private protected override string Scope =>
        "Adds injectors, and feeds more urea. It reaches the yearly rate of the best tenth of US units with SNCR, but no more than an assumed 40% of what enters. Urea and water follow Sargent & Lundy's recalled equations, which give no power. The coal that evaporates the water is left out.";

    private protected override IEnumerable<Input> OwnInputs => [Prices.Urea, Prices.Water];

    private protected override void Use(Sheet sheet, TwoDuties duties, Technique kind)
    {
        var utilisation = IpmConsumption.UreaUtilisation(
            duties.Entering,
            duties.Plant.GivenFiring == Firing.FluidizedBed
        );
        duties.Add(
            "urea",
            "Urea",
            Unit.ShortTonsPerHour,
            IpmModel.Source,
            duty => Urea(duty) / 2000,
            Prices.Urea.Current(sheet)
        );
        duties.Add(
            "water",
            "Water",
            Unit.Of("kgal/hr"),
            IpmModel.Source,
            duty => IpmConsumption.WaterVolume(IpmConsumption.SncrWater(Urea(duty))),
            Prices.Water.Current(sheet)
        );

        Value Urea(Running duty) => IpmConsumption.SncrUrea(duty.Removed, utilisation);
    }
}

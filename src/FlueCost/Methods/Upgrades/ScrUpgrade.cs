using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Ipm;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

internal sealed class ScrUpgrade() : UpgradeModel("scr", Techniques.ScrUpgrade, "Upgrade of an SCR", Capital)
{
    private static readonly UpgradeCapital Capital = new(
        "scr",
        middle: 15,
        range: new(2, 114),
        maintenance: 0.5,
        "no such project's cost was found. The low end is for tuning alone, the high end is the median of ten rebuilt SCRs on Form EIA-860, and $15/kW in 2016 is their geometric mean."
    );

    private protected override string Scope =>
        "Adds catalyst, and tunes the ammonia grid and mixing. It reaches the yearly rate of the best tenth of US units with SCR on its coal rank, but no more than an assumed 90% of what enters. Urea, steam, catalyst and power follow Sargent & Lundy's recalled equations.";

    private protected override IEnumerable<Input> OwnInputs =>
        [Prices.Urea, Prices.Steam, Prices.Catalyst, Prices.Power, Prices.Market];

    private protected override void Use(Sheet sheet, TwoDuties duties, Technique kind)
    {
        var (size, coal) = (duties.Plant.GrossCapacity, CoalFactor(duties.Plant));
        duties.Add(
            "urea",
            "Urea",
            Unit.ShortTonsPerHour,
            IpmModel.Source,
            duty => IpmConsumption.ScrUrea(duty.Removed) / 2000,
            Prices.Urea.Current(sheet)
        );
        duties.Add(
            "steam",
            "Steam",
            Unit.Of("klb/hr"),
            IpmModel.Source,
            duty => IpmConsumption.ScrSteam(IpmConsumption.ScrUrea(duty.Removed)) / 1000,
            Prices.Steam.Current(sheet)
        );
        duties.Add(
            "catalyst",
            "Catalyst",
            Unit.Of("m3/hr"),
            IpmModel.Source,
            duty => IpmConsumption.Catalyst(size, coal, duty.Removal),
            Prices.Catalyst.Current(sheet)
        );
        duties.AddPower(IpmConsumption.ScrPower(size, duties.Plant.GrossHeatRate, coal));
    }
}

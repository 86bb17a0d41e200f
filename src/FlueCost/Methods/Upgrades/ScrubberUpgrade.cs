using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.CueCost.Scrubbers;
using FlueCost.Methods.Ipm;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

internal sealed class ScrubberUpgrade()
    : UpgradeModel("scrubber", Techniques.ScrubberUpgrade, "Upgrade of a wet or dry scrubber", Capital)
{
    private static readonly UpgradeCapital Capital = new(
        "scrubber",
        middle: 36,
        range: new(7, 196),
        maintenance: 1.5,
        "$36/kW in 2016 is one projection, for Four Corners 4 and 5, from the trade press. The high end is the median of six rebuilt scrubbers on Form EIA-860, and the low end lies as far below."
    );

    private static readonly SwitchInput Acid = new(
        "upgrade.scrubber.dibasic_acid",
        "Add dibasic acid to a wet scrubber"
    )
    {
        Default = Assumed(true, "the usual way to get more from a wet scrubber"),
    };

    private static readonly NumberInput AcidPrice = new(
        "upgrade.scrubber.acid_price",
        "Dibasic acid price",
        Unit.Of("$/ton", Escalation.Running)
    )
    {
        Default = Derived(
            LsfoInputs.DibasicAcidPrice.Default!.Number * Indices.Deflator(Indices.LastYear) / Indices.Deflator(1998),
            "CUECost's price of 1998, lsfo:332"
        ),
    };

    private protected override string Scope =>
        "Closes a bypass, or adds sprays, trays or an additive. It reaches the yearly rate of the best tenth of US units of its kind and coal rank, but no more than an assumed 98% (wet) or 95% (dry) of what enters. Reagent, waste and power follow Sargent & Lundy's recalled equations, and dibasic acid CUECost. A dryer's lime is taken in proportion to the SO2 removed, though the last tons take more.";

    private protected override IEnumerable<Input> OwnInputs =>
        [Acid, AcidPrice, Prices.Limestone, Prices.Lime, Prices.Waste, Prices.Power, Prices.Market];

    /// <summary>The top of CUECost's range for a wet scrubber.</summary>
    private protected override double MostRemoval(Technique kind) => Math.Min(kind.Most, 98);

    private protected override void Use(Sheet sheet, TwoDuties duties, Technique kind)
    {
        var (plant, so2, tons) = (duties.Plant, duties.Entering, Unit.ShortTonsPerHour);
        var (size, heatRate) = (plant.GrossCapacity, plant.GrossHeatRate);
        if (kind == Techniques.SprayDryer)
        {
            duties.Add(
                "sorbent",
                "Lime",
                tons,
                IpmModel.Source,
                duty => IpmConsumption.Lime(size, heatRate, so2, duty.Removal),
                Prices.Lime.Current(sheet)
            );
            AddWaste(duty => IpmConsumption.SprayDryerWaste(size, heatRate, so2, duty.Removal));
            duties.AddPower(IpmConsumption.SprayDryerPowerAlone(size, heatRate, CoalFactor(plant), so2));
            return;
        }

        duties.Add("sorbent", "Limestone", tons, IpmModel.Source, Limestone, Prices.Limestone.Current(sheet));
        AddWaste(duty => IpmConsumption.WetScrubberWaste(Limestone(duty)));
        if (sheet.Read(Acid))
        {
            duties.Add(
                "acid",
                "Dibasic acid",
                tons,
                "CUECost, lsfo:372",
                duty =>
                    duty.IsUpgraded
                        ? ZeroIf(duties.IsProven, duty.Removed / 2000 * LsfoSlurry.AcidPerTonOfSo2 / 2000)
                        : 0,
                sheet.Read(AcidPrice)
            );
        }

        duties.AddPower(IpmConsumption.WetScrubberPower(size, heatRate, CoalFactor(plant), so2));

        Value Limestone(Running duty) => IpmConsumption.Limestone(size, heatRate, so2, duty.Removal);

        void AddWaste(Func<Running, Value> formula) =>
            duties.Add("waste", "Waste to landfill", tons, IpmModel.Source, formula, Prices.Waste.Current(sheet));
    }
}

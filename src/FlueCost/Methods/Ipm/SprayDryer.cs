using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class SprayDryer() : IpmModel(Techniques.SprayDryer, "Lime spray dryer, with its fabric filter")
{
    private protected override Technique Includes => Techniques.FabricFilter;

    private protected override string Confirmation =>
        $"{OnePlantChecked} The capital coefficients up to 600 MW were scaled to match it.";

    private protected override IEnumerable<string> Scope =>
        [
            "The price includes a fabric filter. The equations are for coal of up to 3 lb SO2/MMBtu, and charge for landfilling the spent lime but not the fly ash.",
            "Capital follows the sulfur and not the removal. Above 600 MW gross it is in proportion to size, with no more economy of scale.",
        ];

    private protected override IEnumerable<Input> OwnInputs =>
        [
            IpmInputs.CountPower,
            IpmInputs.LimePrice,
            IpmInputs.WastePrice,
            IpmInputs.WaterPrice,
            IpmInputs.PowerPrice,
            IpmInputs.LaborRate,
        ];

    private protected override Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts)
    {
        var duty = unit.Duty(sheet.Vouch(unit.So2Inlet(asChecked: 2), new Bounds(0, 3)), Assumed(92, AsChecked));
        var (size, heatRate, so2) = (unit.GrossMw, unit.HeatRate, duty.Inlet);
        var lime = unit.Line(
            "sorbent_feed",
            "Quicklime feed rate",
            Unit.ShortTonsPerHour,
            IpmConsumption.Lime(size, heatRate, so2, duty.Removal)
        );
        var waste = unit.Line(
            "sorbent_waste",
            "Waste rate",
            Unit.ShortTonsPerHour,
            IpmConsumption.SprayDryerWaste(size, heatRate, so2, duty.Removal)
        );
        var water = unit.Line(
            "water",
            "Make-up water",
            Unit.Of("kgal/hr"),
            IpmConsumption.SprayDryerWater(size, heatRate, unit.CoalFactor, so2)
        );
        var power = unit.Power(IpmConsumption.SprayDryerPower(size, heatRate, unit.CoalFactor, so2));
        sheet.Headline(lime);

        var (gas, sulfur) = (unit.GasFactor, so2 * unit.HeatRateFactor);
        var modules = accounts.BaseModules(
            accounts.Module("absorber", "Absorber", AtSize(600_000, 98_000) * Pow(gas, 0.6) * Pow(so2 / 4, 0.01)),
            accounts.Module(
                "reagent_preparation",
                "Reagent preparation and waste handling",
                AtSize(318_000, 52_000) * Pow(sulfur, 0.2)
            ),
            accounts.Module("balance_of_plant", "Balance of plant", AtSize(847_000, 138_000) * Pow(gas, 0.4))
        );
        return new Costs(
            accounts.Capital(modules, interest: 0.10),
            accounts.FixedOm(modules, maintenanceShare: 0.015, operators: 8),
            accounts.VariableOm(
                accounts.Buy("sorbent", "Lime", lime, IpmInputs.LimePrice),
                accounts.Landfill(waste),
                accounts.Buy("water", "Water", water, IpmInputs.WaterPrice),
                accounts.Power(power)
            ),
            power,
            [duty.Abatement]
        )
        {
            Unneeded = duty.Unneeded,
            Flows = new Flows(lime, waste, water).Times(unit.Plant.FullLoadHours),
        };

        Value AtSize(double upTo600, double perMwAbove) =>
            accounts.Retrofit * If(size > 600, perMwAbove * size, upTo600 * Pow(size, 0.716));
    }
}

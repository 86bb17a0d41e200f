using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class WetScrubber() : IpmModel(Techniques.WetScrubber, "Wet limestone scrubber")
{
    private protected override string Confirmation =>
        "That table has one heat rate, coal and inlet. The dependence on those was read in a third party's implementation of EPA's Control Cost Manual.";

    private protected override IEnumerable<string> Scope =>
        [
            "Limestone with forced oxidation, with its waste sent to landfill. Wastewater treatment is left out unless ipm.wastewater_treatment is yes, and then only its capital is counted.",
            "Capital follows the sulfur and not the removal. Fixed O&M steps up above 500 MW gross, from 12 operators to 16.",
        ];

    private protected override IEnumerable<Input> OwnInputs =>
        [
            IpmInputs.Wastewater,
            IpmInputs.CountPower,
            IpmInputs.LimestonePrice,
            IpmInputs.WastePrice,
            IpmInputs.WaterPrice,
            IpmInputs.PowerPrice,
            IpmInputs.LaborRate,
        ];

    private protected override Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts)
    {
        var duty = unit.Duty(unit.So2Inlet(asChecked: 3), Assumed(96, AsChecked));
        var (size, heatRate, so2) = (unit.GrossMw, unit.HeatRate, duty.Inlet);
        var limestone = unit.Line(
            "sorbent_feed",
            "Limestone feed rate",
            Unit.ShortTonsPerHour,
            IpmConsumption.Limestone(size, heatRate, so2, duty.Removal)
        );
        var waste = unit.Line(
            "sorbent_waste",
            "Waste rate",
            Unit.ShortTonsPerHour,
            IpmConsumption.WetScrubberWaste(limestone)
        );
        var water = unit.Line(
            "water",
            "Make-up water",
            Unit.Of("kgal/hr"),
            IpmConsumption.WetScrubberWater(size, heatRate, unit.CoalFactor, so2)
        );
        var power = unit.Power(IpmConsumption.WetScrubberPower(size, heatRate, unit.CoalFactor, so2));
        sheet.Headline(limestone);

        var (scale, gas, sulfur) = (accounts.Retrofit * Pow(size, 0.716), unit.GasFactor, so2 * unit.HeatRateFactor);
        var modules = accounts.BaseModules(
            accounts.Module("absorber", "Absorber", 584_000 * scale * Pow(gas, 0.6) * Pow(so2 / 2, 0.02)),
            accounts.Module("reagent_preparation", "Reagent preparation", 202_000 * scale * Pow(sulfur, 0.3)),
            accounts.Module("waste_handling", "Waste handling", 106_000 * scale * Pow(sulfur, 0.45)),
            accounts.Module("balance_of_plant", "Balance of plant", 1_070_000 * scale * Pow(gas, 0.4))
        );
        return new Costs(
            accounts.Capital(modules, interest: 0.10, Wastewater(sheet.Section("Capital"), size, accounts.Retrofit)),
            accounts.FixedOm(modules, maintenanceShare: 0.015, operators: If(size > 500, 16, 12)),
            accounts.VariableOm(
                accounts.Buy("sorbent", "Limestone", limestone, IpmInputs.LimestonePrice),
                accounts.Landfill(waste),
                accounts.Buy("water", "Water", water, IpmInputs.WaterPrice),
                accounts.Power(power)
            ),
            power,
            [duty.Abatement]
        )
        {
            Unneeded = duty.Unneeded,
            Flows = new Flows(limestone, waste, water).Times(unit.Plant.FullLoadHours),
        };
    }

    private Value[] Wastewater(Sheet sheet, Value grossMw, Value retrofit)
    {
        if (!sheet.Read(IpmInputs.Wastewater))
        {
            return [];
        }

        sheet.Note("not-priced", $"The running cost of wastewater treatment is not included.", IpmInputs.Wastewater);

        // The Manual's equation is in 2016 dollars.
        var toOwnYear = MoneyConversion.PlantCostIndex(Money.Year) / MoneyConversion.PlantCostIndex(2016);
        var cost = 0.898 * retrofit * (41.36 * (0.4 * grossMw) + 11_157_588) * toOwnYear;
        return
        [
            sheet.Line(
                "wastewater_treatment",
                "Wastewater treatment",
                Unit.Capital,
                "EPA's Control Cost Manual, second-hand",
                cost
            ),
        ];
    }
}

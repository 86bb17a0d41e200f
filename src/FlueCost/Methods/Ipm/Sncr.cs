using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class Sncr() : IpmModel(Techniques.Sncr, "Selective non-catalytic reduction")
{
    private protected override IEnumerable<string> Scope =>
        [
            "The reagent is urea, and the coal that evaporates its water is charged for. The equations give no power. The retrofit factor does not apply to the balance of plant, which is most of the capital.",
            "At 0.3 lb NOx/MMBtu and below, only 15% of the urea reacts, against 25% above, so the cost of each ton steps up by two thirds. A fluidised bed has 25% throughout, and three quarters of the capital.",
            "Capital steps up at 3 lb SO2/MMBtu on bituminous coal, where the air heater must be rebuilt. That can double it, and the check does not cover it.",
        ];

    private protected override IEnumerable<Input> OwnInputs =>
        [PlantInputs.Firing, IpmInputs.UreaPrice, IpmInputs.WaterPrice, IpmInputs.CoalPrice];

    private protected override Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts)
    {
        var duty = unit.Duty(unit.NoxInlet(), Assumed(25, AsChecked));
        var (size, isBed) = (unit.GrossMw, unit.Plant.GivenFiring == Firing.FluidizedBed);
        var utilisation = unit.Line(
            "urea_utilisation",
            "Fraction of the urea that reacts",
            Unit.None,
            IpmConsumption.UreaUtilisation(duty.Inlet, isBed)
        );
        var urea = unit.Line(
            "urea",
            "Urea, as pure",
            Unit.PoundsPerHour,
            IpmConsumption.SncrUrea(duty.Removed, utilisation)
        );
        var water = unit.Line("water", "Dilution water", Unit.PoundsPerHour, IpmConsumption.SncrWater(urea));
        var fuel = unit.Line(
            "extra_fuel",
            "Coal to evaporate the water (HHV)",
            Unit.Of("MMBtu/hr"),
            IpmConsumption.SncrExtraFuel(water)
        );
        sheet.Headline(urea);

        var boiler = unit.Line("boiler_factor", "Boiler factor", Unit.None, isBed ? 0.75 : 1);
        var retrofit = accounts.Retrofit;
        var modules = accounts.BaseModules(
            accounts.Module(
                "injection",
                "SNCR system",
                220_000 * boiler * retrofit * unit.CoalFactor * Pow(size * unit.HeatRateFactor, 0.42)
            ),
            accounts.Module("air_heater", "Air heater work", retrofit * unit.AirHeaterWork()),
            accounts.Module(
                "balance_of_plant",
                "Balance of plant",
                320_000 * boiler * Pow(size, 0.33) * Pow(duty.Removed, 0.12)
            )
        );
        return new Costs(
            accounts.Capital(modules, interest: 0),
            accounts.FixedOm(modules, maintenanceShare: 0.012),
            accounts.VariableOm(
                accounts.Buy("urea", "Urea", urea / 2000, IpmInputs.UreaPrice),
                accounts.Buy("water", "Water", IpmConsumption.WaterVolume(water), IpmInputs.WaterPrice),
                accounts.Buy("fuel", "Extra coal", fuel, IpmInputs.CoalPrice)
            ),
            Undefined("the equations do not give the power drawn"),
            [duty.Abatement]
        )
        {
            Unneeded = duty.Unneeded,
            Flows = new Flows(urea / 2000, Water: IpmConsumption.WaterVolume(water)).Times(unit.Plant.FullLoadHours),
        };
    }
}

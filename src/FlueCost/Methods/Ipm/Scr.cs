using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class Scr() : IpmModel(Techniques.Scr, "Selective catalytic reduction")
{
    private protected override IEnumerable<string> Scope =>
        [
            "The reagent is urea, turned to ammonia with steam. The retrofit factor does not apply to its preparation.",
            "Capital steps up at 3 lb SO2/MMBtu on bituminous coal, where the air heater must be rebuilt; the check does not cover that work. Maintenance steps down at 300 MW gross, from 0.5% of the base modules to 0.3%.",
        ];

    private protected override IEnumerable<Input> OwnInputs =>
        [
            IpmInputs.CountPower,
            IpmInputs.UreaPrice,
            IpmInputs.CatalystPrice,
            IpmInputs.SteamPrice,
            IpmInputs.PowerPrice,
            IpmInputs.LaborRate,
        ];

    private protected override Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts)
    {
        var duty = unit.Duty(unit.NoxInlet(), Assumed(90, AsChecked));
        var size = unit.GrossMw;
        var urea = unit.Line("urea", "Urea, as pure", Unit.PoundsPerHour, IpmConsumption.ScrUrea(duty.Removed));
        var steam = unit.Line("steam", "Steam", Unit.PoundsPerHour, IpmConsumption.ScrSteam(urea));
        var catalyst = unit.Line(
            "catalyst",
            "Catalyst replaced, for each hour at full load",
            Unit.Of("m3/hr"),
            IpmConsumption.Catalyst(size, unit.CoalFactor, duty.Removal)
        );
        var power = unit.Power(IpmConsumption.ScrPower(size, unit.HeatRate, unit.CoalFactor));
        sheet.Headline(urea);

        var (retrofit, gas) = (accounts.Retrofit, size * unit.GasFactor);
        var modules = accounts.BaseModules(
            accounts.Module("reactor", "Reactor", 270_000 * retrofit * Pow(duty.Removal / 80, 0.2) * Pow(gas, 0.92)),
            accounts.Module("reagent_preparation", "Reagent preparation", 490_000 * Pow(duty.Removed, 0.25)),
            accounts.Module("air_heater", "Air heater work", retrofit * unit.AirHeaterWork()),
            accounts.Module("balance_of_plant", "Balance of plant", 460_000 * retrofit * Pow(gas, 0.42))
        );
        return new Costs(
            accounts.Capital(modules, interest: 0.06),
            accounts.FixedOm(modules, maintenanceShare: If(size < 300, 0.005, 0.003), operators: 0.5),
            accounts.VariableOm(
                accounts.Buy("urea", "Urea", urea / 2000, IpmInputs.UreaPrice),
                accounts.Buy("catalyst", "Catalyst", catalyst, IpmInputs.CatalystPrice),
                accounts.Buy("steam", "Steam", steam / 1000, IpmInputs.SteamPrice),
                accounts.Power(power)
            ),
            power,
            [duty.Abatement]
        )
        {
            Unneeded = duty.Unneeded,
            Flows = new(urea / 2000 * unit.Plant.FullLoadHours),
        };
    }
}

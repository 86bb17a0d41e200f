using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class FabricFilter() : IpmModel(Techniques.FabricFilter, "Pulse-jet fabric filter")
{
    private protected override IEnumerable<string> Scope =>
        [
            "The air-to-cloth ratio is 4 ft/min. Cost follows the gas flow alone: the dust load and the removal change only the tonnes, and disposal of the dust is not charged for.",
            "Unless pm.inlet or a collector in place says otherwise, it takes the boiler's whole dust load.",
        ];

    private protected override IEnumerable<Input> OwnInputs =>
        [IpmInputs.CountPower, IpmInputs.BagPrice, IpmInputs.CagePrice, IpmInputs.PowerPrice];

    private protected override Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts)
    {
        InstalledControls.NoteReplacedCollector(sheet);
        var emissions = unit.Plant.Emissions;
        var duty = unit.Duty(
            emissions.IsKnown(Pollutant.Pm) ? emissions.Rate(EmissionInputs.PmInlet) : emissions.Today(Pollutant.Pm),
            limit: Assumed(StackRates.BehindFilter, "usual behind a fabric filter")
        );
        var gas = unit.Line(
            "gas_flow",
            "Flue gas",
            Unit.Of("acfm"),
            IpmConsumption.FilterGasFlow(unit.GrossMw, unit.HeatRate, unit.Rank)
        );
        var bags = unit.Line(
            "bags",
            "Bags replaced, for each hour at full load",
            Unit.Of("bag/hr"),
            IpmConsumption.Bags(gas)
        );
        var cages = unit.Line(
            "cages",
            "Cages replaced, for each hour at full load",
            Unit.Of("cage/hr"),
            IpmConsumption.Cages(gas)
        );
        var power = unit.Power(IpmConsumption.FilterPower(unit.GrossMw));

        var modules = accounts.BaseModules(
            accounts.Module("filter", "Fabric filter", 600 * accounts.Retrofit * Pow(gas, 0.81))
        );
        return new Costs(
            accounts.Capital(modules, interest: 0.06),
            accounts.FixedOm(modules, maintenanceShare: 0.005),
            accounts.VariableOm(
                accounts.Buy("bag", "Bags", bags, IpmInputs.BagPrice),
                accounts.Buy("cage", "Cages", cages, IpmInputs.CagePrice),
                accounts.Power(power)
            ),
            power,
            [duty.Abatement]
        )
        {
            Unneeded = duty.Unneeded,
        };
    }
}

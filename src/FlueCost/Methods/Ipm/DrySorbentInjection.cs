using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal sealed class DrySorbentInjection()
    : Model("ipm.dsi", "Dry sorbent injection", Reports.Ipm, Money.Usd(2016), Pollutant.So2)
{
    /// <summary>The plant of the report's six tables.</summary>
    public static readonly PlantDefaults Example = new(
        Size: (PlantInputs.GrossCapacity, Published(500, "A")),
        Efficiency: (PlantInputs.GrossHeatRate, Published(9500, "C")),
        Operation: (
            PlantInputs.CapacityFactor,
            Assumed(65, "the report gives costs per MWh only; this is CUECost's default")
        ),
        Fuel: Assumed("armstrong-pa", "stands in for the report's bituminous coal, which has no analysis")
    );

    internal override IReadOnlyList<Correction> Corrections =>
        [DsiPerformance.CoalAsh, DsiCosts.Unrounded, DsiCosts.TronaPrice];

    internal override ControlTraits Traits =>
        field ??= new(Techniques.SorbentInjection, Trust.Engineered)
        {
            BestRemoval = sheet => DsiPerformance.MostRemoval(sheet),
            AheadOf = AheadOf,
        };

    internal override IReadOnlyList<string> Notes =>
        [
            "Trona or hydrated lime is blown into the duct ahead of an existing ESP or baghouse. The price covers all from unloading to injection. It leaves out the collector, project contingency, and any control of the NO2 plume that trona can cause.",
            "The report states no dollar year. 2016, the last full year before it, is assumed. For lignite, the heating value (7,200 Btu/lb) and the ash left in the boiler are assumed too.",
            "Removal is refused above 80% (milled trona), 65% (unmilled) or 30% (lime) with an ESP, and above 90%, 80% or 50% with a baghouse. The report advises against the technique above 2 lb SO2/MMBtu.",
            "HCl removal stops where 0.002 lb/MMBtu is left, if the fuel's chlorine is known. The curve for lime with an ESP passes 100%, so it is held at its value for 20% SO2 removal, where the report puts the maximum. The report's table 5 prints 95% for this case and its table 6 prints 99%; the curves give 99.1% and 99.5%.",
            "The base module changes formula at 25 ton/hr of sorbent, and capital steps down there by 1% (milled trona) or 0.5%.",
        ];

    /// <summary>The whole model, on a sheet that computes in 2016 dollars.</summary>
    public static Costs Build(Sheet sheet)
    {
        var plant = Plant.Of(sheet, Example);
        sheet.Note("assumed", $"The report on sorbent injection states no dollar year; 2016 is assumed.");
        return DsiCosts.Of(sheet, plant, DsiPerformance.Of(sheet.Section("Performance"), plant));
    }

    private protected override IEnumerable<Input> DeclareInputs() =>
        [
            .. PlantInputs.Size,
            .. PlantInputs.Operation,
            PlantInputs.Retrofit,
            .. FuelInputs.All,
            .. EmissionInputs.Of(Pollutant.So2),
            EmissionInputs.Inlet(Pollutant.Hcl),
            InstalledControls.Dust,
            .. Input.DeclaredIn(typeof(DsiInputs)),
            IpmInputs.RetrofitFactor,
            IpmInputs.CountPower,
            IpmInputs.WastePrice,
            IpmInputs.PowerPrice,
            IpmInputs.LaborRate,
        ];

    private protected override Costs Compute(Sheet sheet) => Build(sheet);

    /// <summary>The sorbent goes in behind a collector in place, which has caught the fly ash by then.</summary>
    private static Case AheadOf(Case plant, Equipment bought)
    {
        var collector = bought.HasAny(Equipment.FabricFilter) ? Collector.Baghouse : Collector.Esp;
        plant = plant.Deriving(DsiInputs.Collector, collector, "the train buys it");
        return
            plant.Chosen(InstalledControls.Dust) is null or DustControl.None or DustControl.OtherCollector
            || plant.Gives(DsiInputs.CountFlyAsh)
            ? plant
            : plant.With(
                new Setting(
                    DsiInputs.CountFlyAsh.Id,
                    "no",
                    Origin: Origin.Derived,
                    Note: "the precipitator in place catches the fly ash first"
                )
            );
    }
}

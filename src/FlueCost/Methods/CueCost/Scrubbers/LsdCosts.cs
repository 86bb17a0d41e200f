using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>The spray dryer's cost curves (F-4.2) and what it consumes (F-4.4).</summary>
internal static class LsdCosts
{
    private const double PowerShare = 0.007;

    /// <summary>The waste is wetted to this share of solids, to lay its dust.</summary>
    private const double LandfillSolids = 0.8;

    public static Costs Of(Sheet sheet, LsdBalance balance)
    {
        var capacity = PricingBasis.Of(sheet).Plant.NetCapacity;
        var waste = balance.Solids.Waste;
        var use = sheet.Section("Consumption");
        var lime = use.Line("lime_use", "Lime", Unit.PoundsPerHour, "lsd:324", balance.Solids.Lime.Total);
        use.Line(
            "lime_per_heat",
            "Lime per unit of heat (HHV)",
            Unit.PoundsPerMillionBtu,
            "lsd:325",
            lime / Combustion.Of(sheet).HeatInput
        );
        var dry = use.Line(
            "dry_waste",
            "Dry solids to landfill, with the fly ash",
            Unit.PoundsPerHour,
            "lsd:327",
            waste.Total - waste.Water
        );
        var wetted = use.Line(
            "wetted_waste",
            "Wetted solids to landfill",
            Unit.PoundsPerHour,
            "lsd:328",
            dry / LandfillSolids
        );
        var fresh = use.Line(
            "fresh_water",
            "Fresh water",
            Units.GallonsPerMinute,
            "lsd:329",
            balance.Water.Fresh / Scrubber.PoundsPerGallon / 60
        );
        use.Line(
            "blowdown_water",
            "Blowdown water",
            Units.GallonsPerMinute,
            "lsd:330",
            (balance.Water.Blowdown + wetted - waste.Total) / Scrubber.PoundsPerGallon / 60
        );
        var power = use.Line("power", "Power drawn", Unit.Kilowatts, "lsd:331", PowerShare * 1000 * capacity);
        var operators = use.Line(
            "operators",
            "Operators, at 40 hours a week",
            Unit.None,
            "lsd:334",
            ParallelTrains.Split(use, "operator", "spray dryer staffing", capacity, peak: 1109, size =>
                (18.25 - 2.278 * Log(size)) * size / 100
            )
        );

        var limeTons = lime / Units.PoundsPerTon;
        var running = sheet.Section("Variable O&M");
        var variable = VariableCosts.Of(
            running,
            "lsd:348",
            new("lime_cost", "Lime", "lsd:342", limeTons * sheet.Read(LsdInputs.LimePrice)),
            new(
                "disposal_cost",
                "Disposal, with the fly ash",
                "lsd:343",
                dry / Units.PoundsPerTon * sheet.Read(LsdInputs.DisposalPrice)
            ),
            new("water_cost", "Fresh water", "lsd:346", fresh * 60 / 1000 * sheet.Read(LsdInputs.WaterPrice)),
            new("power_cost", "Power", "lsd:347", power / 1000 * sheet.Read(EconomicInputs.PowerPrice))
        );

        var (capital, fixedOm) = ScrubberCosts.Of(
            sheet,
            new Rows("lsd", 225),
            EquipmentList(sheet.Section("Sizing"), balance),
            LsdInputs.Factors,
            (operators, new Rows("lsd", 336)),
            variable,
            inventory: limeTons * 24 * sheet.Read(LsdInputs.StorageDays) * sheet.ReadForCapital(LsdInputs.LimePrice)
        );
        var so2 = Scrubber.Outcome(
            sheet,
            balance.Duty,
            balance.Inlet.Gas.SulfurDioxide,
            balance.Stack.Gas.SulfurDioxide,
            lime
        );

        // The waste has the make-up of all the solids that leave, so the fly ash's share of them is its share of the cost.
        var (dust, disposal) = (Dust.Of(sheet), variable.Yearly.Items[1]);
        var solids = dry + dust.Emitted;
        var flyAsh = running.Line(
            "fly_ash_cost",
            "Disposal of fly ash",
            Unit.RunningPerYear,
            "from lsd:343",
            If(solids > 0, disposal * dust.FromBoiler / solids, 0)
        );
        var spentLime = running.Line(
            "sorbent_waste_cost",
            "Disposal of spent lime",
            Unit.RunningPerYear,
            "from lsd:343",
            disposal - flyAsh
        );
        return new Costs(capital, fixedOm, variable.Yearly.Splitting(disposal, spentLime, flyAsh), power, [so2])
        {
            Unneeded = balance.Duty.AlreadyMet,
            Flows = new Flows(
                limeTons,
                Max(0, solids - dust.FromBoiler) / Units.PoundsPerTon,
                (balance.Water.Fresh + balance.Water.Blowdown) / Scrubber.PoundsPerGallon / 1000
            ).Times(PricingBasis.Of(sheet).Plant.FullLoadHours),
            Downstream = [(Particulates.Collector.GasFlow, balance.Dried.ActualFlow)],
            SolidsAdded = (solids - dust.FromBoiler) / Combustion.Of(sheet).HeatInput,
        };
    }

    private static Equipment[] EquipmentList(Sheet sheet, LsdBalance balance)
    {
        var plant = PricingBasis.Of(sheet).Plant;
        var (sulfur, dryers) = (plant.Fuel.Sulfur.Fraction, balance.Dryers);
        var (inlet, dried, filtered, stack) = (
            balance.Inlet.ActualFlow / 1000,
            balance.Dried.ActualFlow / 1000,
            balance.Filtered.ActualFlow / 1000,
            balance.Stack.ActualFlow / 1000
        );
        var (square, linear, constant) =
            sheet.Read(LsdInputs.Material) == AbsorberMaterial.Alloy
                ? (-4.85, 12_538, 1_080_990)
                : (-3.57, 9_246, 791_896);
        return
        [
            new(
                "reagent_feed",
                "Reagent feed system",
                Area.ReagentFeed,
                170_023 * balance.Solids.Lime.Total / 1000
                    + 3_764_611
                    + 72_338 * Pow(balance.Water.LimeSlurryFlow, 0.3195)
            ),
            new(
                "so2_removal",
                "SO2 removal system",
                Area.Removal,
                (581_877_809 * Pow(sulfur, 3) - 3_653_117 * Pow(sulfur, 2) + 693_335 * sulfur + 214_198) * dryers
                    + 677_421 * Pow(sulfur, -0.0966)
            ),
            new(
                "spray_dryers",
                "Spray dryers",
                Area.Removal,
                ParallelTrains.Split(
                    sheet,
                    "spray_dryer",
                    "spray dryers",
                    inlet,
                    peak: 1292,
                    flow => square * Pow(flow, 2) + linear * flow + constant,
                    dryers
                )
            ),
            new(
                "flue_gas_handling",
                "Flue gas handling system",
                Area.FlueGas,
                (1_721.8 * Pow(inlet, 0.683) + 1_326.2 * Pow(dried, 0.7131)) * dryers
                    + 15_338 * Sqrt(inlet)
                    + 47_680 * Pow(dried, 0.5576)
                    + 4_840.4 * Sqrt(filtered)
                    + 2_695.9 * Sqrt(stack)
            ),
            new("fans", "ID fans", Area.FlueGas, Scrubber.Fans(sheet, balance.Filtered.ActualFlow)),
            new(
                "waste_handling",
                "Waste handling",
                Area.Waste,
                2_051_841_884 * Pow(sulfur, 2) - 1_443_163 * sulfur + 1_026_479
            ),
            new(
                "support",
                "Support equipment",
                Area.Support,
                ParallelTrains.Split(sheet, "support", "support equipment", plant.NetCapacity, peak: 1116, size =>
                    -1.211 * Pow(size, 2) + 2_704.2 * size + 1_354_716.2
                )
            ),
            // The workbook picks this curve by the wet scrubber's reheat switch, but dried gas never needs a wet stack.
            new("chimney", "Chimney", Area.Support, Scrubber.DryChimney(balance.Stack.ActualFlow)),
        ];
    }
}

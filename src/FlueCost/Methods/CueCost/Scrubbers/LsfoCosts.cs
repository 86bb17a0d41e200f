using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>The wet scrubber's cost curves (F-3.2) and what it consumes (F-3.4).</summary>
internal static class LsfoCosts
{
    public static readonly Correction GypsumCredit = new(
        "cuecost-gypsum-credit",
        "The credit for wallboard gypsum is taken off variable O&M; the workbook adds it."
    );

    private const double BtuPerPoundOfSteam = 855.14;
    private const double PowerShare = 0.02,
        PowerWithAcid = 0.8231,
        WearWithAcid = 0.95;

    public static Costs Of(Sheet sheet, LsfoGas gas, LsfoReheat? reheat, LsfoSlurry slurry)
    {
        var capacity = PricingBasis.Of(sheet).Plant.NetCapacity;
        var disposal = sheet.Read(LsfoInputs.Disposal);
        var use = sheet.Section("Consumption");
        var limestone = use.Line("limestone_use", "Limestone", Unit.PoundsPerHour, "lsfo:313", slurry.Limestone);
        use.Line(
            "limestone_per_heat",
            "Limestone per unit of heat (HHV)",
            Unit.PoundsPerMillionBtu,
            "lsfo:314",
            limestone / Combustion.Of(sheet).HeatInput
        );
        var acid = use.Line("dibasic_acid_use", "Dibasic acid", Unit.PoundsPerHour, "lsfo:315", slurry.Acid ?? 0);
        var sold = disposal == GypsumDisposal.Wallboard;
        var waste = use.Line(
            "waste",
            "Dry solids to disposal",
            Unit.PoundsPerHour,
            "lsfo:317",
            sold ? 0 : slurry.Solids
        );
        var steam = use.Line(
            "steam_use",
            "Steam for reheat",
            Unit.PoundsPerHour,
            "lsfo:318",
            reheat is null ? 0 : reheat.Heat / BtuPerPoundOfSteam
        );
        var power = use.Line(
            "power",
            "Power drawn",
            Unit.Kilowatts,
            "lsfo:319",
            slurry.Acid is null ? PowerShare * 1000 * capacity : PowerShare * 1000 * capacity * PowerWithAcid
        );
        var byproduct = use.Line(
            "byproduct",
            "Dry gypsum for sale",
            Unit.PoundsPerHour,
            "lsfo:320",
            sold ? slurry.Solids : 0
        );
        var operators = use.Line(
            "operators",
            "Operators, at 40 hours a week",
            Unit.None,
            "lsfo:323",
            41.69041 * Pow(capacity, -0.322307) * capacity / 100
        );

        var running = sheet.Section("Variable O&M");
        var credit = sold ? Tons(byproduct) * sheet.Read(LsfoInputs.GypsumPrice) : 0;
        running.Line(
            "gypsum_credit",
            "Credit for gypsum",
            Unit.RunningPerYear,
            "lsfo:334",
            credit * PricingBasis.Of(sheet).Plant.FullLoadHours
        );
        var variable = VariableCosts.Of(
            running,
            "lsfo:337",
            new("limestone_cost", "Limestone", "lsfo:331", Tons(limestone) * sheet.Read(LsfoInputs.LimestonePrice)),
            new(
                "dibasic_acid_cost",
                "Dibasic acid",
                "lsfo:332",
                slurry.Acid is null ? 0 : Tons(acid) * sheet.Read(LsfoInputs.DibasicAcidPrice)
            ),
            new(
                "disposal_cost",
                "Disposal",
                "lsfo:333",
                sold
                    ? 0
                    : Tons(waste)
                        * sheet.Read(
                            disposal == GypsumDisposal.Stacking ? LsfoInputs.StackingPrice : LsfoInputs.LandfillPrice
                        )
            ),
            new(
                "gypsum_sales",
                "Gypsum sales",
                "from lsfo:334",
                sold ? sheet.Corrected(GypsumCredit, -credit, published: credit) : 0
            ),
            new(
                "steam_cost",
                "Steam",
                "lsfo:335",
                reheat is null ? 0 : steam / 1000 * sheet.Read(EconomicInputs.SteamPrice)
            ),
            new("power_cost", "Power", "lsfo:336", power / 1000 * sheet.Read(EconomicInputs.PowerPrice))
        );

        var (capital, fixedOm) = ScrubberCosts.Of(
            sheet,
            new Rows("lsfo", 186),
            EquipmentList(sheet.Section("Sizing"), gas, reheat, slurry, disposal),
            LsfoInputs.Factors,
            (operators, new Rows("lsfo", 325)),
            variable,
            inventory: Tons(limestone)
                * 24
                * sheet.Read(LsfoInputs.StorageDays)
                * sheet.ReadForCapital(LsfoInputs.LimestonePrice)
        );
        var so2 = Scrubber.Outcome(
            sheet,
            gas.Duty,
            gas.Inlet.Gas.SulfurDioxide,
            gas.Outlet.Gas.SulfurDioxide,
            limestone
        );

        // The workbook has no make-up water, and its saturated gas closes no heat balance: on a wet coal it gains a third of this.
        var water = Evaporation.Of(
            sheet.Scope("cooling").Section("Water evaporated"),
            gas.Inlet.Gas,
            gas.Outlet.Gas.Temperature,
            "absorbers",
            "heat balance"
        );
        return new Costs(capital, fixedOm, variable.Yearly, power, [so2])
        {
            Unneeded = gas.Duty.AlreadyMet,
            Flows = new Flows(Tons(limestone), Tons(slurry.Solids), water / Scrubber.PoundsPerGallon / 1000).Times(
                PricingBasis.Of(sheet).Plant.FullLoadHours
            ),
        };

        static Value Tons(Value pounds) => pounds / Units.PoundsPerTon;
    }

    private static Equipment[] EquipmentList(
        Sheet sheet,
        LsfoGas gas,
        LsfoReheat? reheat,
        LsfoSlurry slurry,
        GypsumDisposal disposal
    )
    {
        var capacity = PricingBasis.Of(sheet).Plant.NetCapacity;
        var (limestoneTons, so2, outletFlow) = (
            slurry.Limestone / Units.PoundsPerTon,
            gas.Inlet.Gas.SulfurDioxide / 1000,
            gas.Outlet.ActualFlow
        );
        double? wear = slurry.Acid is null ? null : WearWithAcid;
        var (towerScale, towerExponent) =
            sheet.Read(LsfoInputs.Material) == AbsorberMaterial.Alloy ? (230_064, 0.5638) : (173_978, 0.5575);
        var pumps = sheet.Line(
            "pump_count",
            "Number of spray pumps",
            Unit.None,
            $"from {LsfoInputs.PumpCapacity.Id}",
            Ceiling(slurry.Spray / sheet.Read(LsfoInputs.PumpCapacity))
        );

        // The report omits this flow. Its printed cost follows from the gas at the air heater's draught.
        var fanFlow = sheet.Line(
            "fan_flow",
            "Gas drawn into the ID fans",
            Units.ActualFlow,
            "for lsfo:193",
            FlueGas.ActualFlow(
                sheet,
                gas.Inlet.StandardFlow,
                gas.Inlet.Gas.Temperature,
                sheet.Read(CueCostInputs.GasPressure)
            )
        );

        return
        [
            new(
                "reagent_feed",
                "Reagent feed system",
                Area.ReagentFeed,
                ParallelTrains.Split(sheet, "reagent_feed", "reagent feed", slurry.Limestone / 1000, peak: 261, feed =>
                    -0.0034 * Pow(feed, 4) + 2.1128 * Pow(feed, 3) - 494.55 * Pow(feed, 2) + 68_164.7 * feed + 7_118_470
                )
            ),
            new(
                "ball_mill",
                "Ball mill and hydroclones",
                Area.ReagentFeed,
                32.90 * Pow(limestoneTons, 2) + 22_412 * limestoneTons + 1_854_902
            ),
            new(
                "acid_tank",
                "Dibasic acid tank",
                Area.ReagentFeed,
                slurry.Acid is { } acid
                    ? 364_627
                        * Pow(
                            sheet.Line(
                                "dibasic_acid_flow",
                                "Dibasic acid, as a 50% solution",
                                Units.GallonsPerMinute,
                                "lsfo:373",
                                Scrubber.SlurryFlow(acid, 0.5)
                            ),
                            0.283
                        )
                    : 0
            ),
            new(
                "so2_removal",
                "SO2 removal system",
                Area.Removal,
                0.8701 * Pow(so2, 3) - 188.2 * Pow(so2, 2) + 34_809 * so2 + 1_905_302
            )
            {
                Wear = wear,
            },
            new(
                "absorbers",
                "Absorber towers",
                Area.Removal,
                towerScale * Pow(gas.EachAbsorber.ActualFlow / 1000, towerExponent) * gas.Absorbers
            )
            {
                Wear = wear,
            },
            new("spray_pumps", "Spray pumps", Area.Removal, 910.85 * Pow(slurry.Spray / pumps, 0.5954) * pumps)
            {
                Wear = wear,
            },
            new("flue_gas_handling", "Flue gas handling system", Area.FlueGas, GasHandling(sheet, gas, reheat)),
            new("fans", "ID fans", Area.FlueGas, Scrubber.Fans(sheet, fanFlow)),
            new("waste_handling", "Waste and by-product handling", Area.Waste, WasteHandling(sheet, so2, disposal)),
            new("thickener", "Thickener", Area.Waste, 9_018.7 * slurry.Solids / Units.PoundsPerTon + 114_562),
            new(
                "support",
                "Support equipment",
                Area.Support,
                0.0003 * Pow(capacity, 3) - 1.0667 * Pow(capacity, 2) + 1_993.8 * capacity + 1_177_674
            ),
            new(
                "chimney",
                "Chimney",
                Area.Support,
                reheat is null ? 23_370 * Pow(outletFlow, 0.3908) : Scrubber.DryChimney(outletFlow)
            ),
        ];
    }

    private static Value GasHandling(Sheet sheet, LsfoGas gas, LsfoReheat? reheat)
    {
        var (inlet, outlet) = (gas.Inlet.ActualFlow / 1000, gas.Outlet.ActualFlow / 1000);
        var ducts =
            ParallelTrains.Split(
                sheet,
                "inlet_duct",
                "absorber inlet ducts",
                inlet,
                peak: 3254,
                flow => -0.1195 * Pow(flow, 2) + 777.76 * flow + 238_203,
                gas.Absorbers
            )
            + ParallelTrains.Split(
                sheet,
                "outlet_duct",
                "absorber outlet ducts",
                outlet,
                peak: 3151,
                flow => -0.2009 * Pow(flow, 2) + 1_266.4 * flow + 420_141,
                gas.Absorbers
            )
            + (0.000012 * Pow(inlet, 3) - 0.1651 * Pow(inlet, 2) + 1_288.82 * inlet + 559_693);
        return reheat is null ? ducts : ducts + (22_995 * reheat.Rise + 559_686);
    }

    /// <summary>From the SO2 entering, in klb/hr.</summary>
    private static Value WasteHandling(Sheet sheet, Value so2, GypsumDisposal disposal)
    {
        if (disposal == GypsumDisposal.Stacking)
        {
            return ParallelTrains.Split(sheet, "waste_handling", "waste handling", so2, peak: 220, load =>
                -4.0567 * Pow(load, 2) + 1_788 * load + 80_700
            );
        }

        var dewatering = ParallelTrains.Split(sheet, "waste_handling", "waste handling", so2, peak: 161.8, load =>
            0.325 * Pow(load, 3) - 168.77 * Pow(load, 2) + 29_091 * load + 773_243
        );
        return disposal == GypsumDisposal.Wallboard ? 1.25 * dewatering : dewatering;
    }
}

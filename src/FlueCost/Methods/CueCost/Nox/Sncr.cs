using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Nox;

/// <summary>Selective non-catalytic reduction (F-7.2).</summary>
internal sealed class Sncr() : CueCostModel("sncr", "Selective non-catalytic reduction", Pollutant.Nox)
{
    public static IReadOnlyList<Input> StageInputs =>
        [
            .. NoxDuty.Inputs,
            .. Input.DeclaredIn(typeof(SncrInputs)),
            .. SncrInputs.Shares.Inputs,
            EconomicInputs.LaborRate,
            EconomicInputs.PowerPrice,
            EconomicInputs.SteamPrice,
        ];

    internal override IReadOnlyList<Correction> Corrections => [NoxDuty.OneInletRate, CostSummary.ConstantDollarCharge];

    internal override ControlTraits Traits =>
        field ??= new(Techniques.Sncr, Trust.Engineered)
        {
            BestRemoval = sheet =>
                100
                * sheet.Read(
                    sheet.Read(SncrInputs.Reagent) == SncrReagent.Urea ? SncrInputs.UreaRatio : SncrInputs.AmmoniaRatio
                ),
        };

    internal override IReadOnlyList<string> Notes =>
        [
            "Urea in water, or ammonia in steam or air, is sprayed into the upper furnace. The price covers storage, injection, controls, changes to the air heater and 60 days of reagent at full load.",
            $"Removal runs from 30% to 70%. {NoxDuty.ReachNote} Reagent follows its ratio, not the removal, and nothing in the workbook lowers the removal for a large furnace or a low nox.inlet.",
            "A mole of urea counts as two of reagent, as in the manual's formula. The manual prints results for twice that feed, and for an inlet of 1.3 lb/MMBtu: cuecost.sncr.urea_ratio = 2.4 with that inlet gives them.",
            "Preproduction is 2% of the plant investment and the reagent stock ignores the capacity factor, as the manual's values show; its printed formulas differ on both. It prints no results for ammonia.",
        ];

    private protected override IEnumerable<Input> OwnInputs => StageInputs;

    public static Control Build(Sheet sheet)
    {
        var duty = NoxDuty.Of(sheet, "SNCR", Published(0.9, "input:261"), Published(50, "input:260").Within(30, 70));
        var (sizing, capital) = (sheet.Section("SNCR sizing"), sheet.Section("SNCR capital"));
        var system =
            sizing.Read(SncrInputs.Reagent) == SncrReagent.Urea
                ? Urea(sizing, capital, duty)
                : Ammonia(sizing, capital, duty);
        sheet.Headline(system.Feed);

        var direct = capital.Line("direct_cost", "Total direct cost", Unit.Capital, "nox:81", Sum(system.Equipment));
        var plantCost = SncrInputs.Shares.PlantCost(
            capital,
            new Rows("nox", 83),
            new Itemised(direct, system.Equipment)
        );
        var investment = Construction.Investment(capital, new Rows("nox", 88), plantCost.Total);
        var requirement = CapitalShares.Requirement(
            capital,
            new Rows("nox", 94),
            totalOffset: 3,
            plantCost,
            investment,
            capital.Line(
                "inventory",
                "Reagent for 60 days at full load",
                Unit.Capital,
                "nox:95",
                system.Feed * 24 * 60 / Units.PoundsPerTon * capital.ReadForCapital(system.Price)
            )
        );
        var control = duty.Priced(
            sheet,
            requirement,
            Om(sheet.Section("SNCR O&M"), system, plantCost.Total),
            system.Power
        );
        var water = (system.Water ?? 0) * 60 / 1000 * PricingBasis.Of(sheet).Plant.FullLoadHours;
        return control with
        {
            Costs = control.Costs with { Flows = new(PricingBasis.Of(sheet).TonsPerYear(system.Feed), Water: water) },
        };
    }

    private protected override Costs Compute(Sheet sheet) => Alone(sheet, Build(sheet));

    private static Injection Urea(Sheet sheet, Sheet capital, NoxDuty duty)
    {
        var capacity = PricingBasis.Of(sheet).Plant.NetCapacity;
        var (givenInjectors, givenLances) = (sheet.Read(SncrInputs.Injectors), sheet.Read(SncrInputs.Lances));
        var injectors = sheet.Line(
            "injectors",
            "Wall injectors",
            Unit.None,
            "nox:64",
            If(
                givenInjectors > 0,
                givenInjectors,
                (8.6 + 0.03 * capacity - 0.013 * duty.Removal) * sheet.Read(SncrInputs.InjectorLevels)
            )
        );
        var lances = sheet.Line(
            "lances",
            "Lances",
            Unit.None,
            "nox:65",
            If(givenLances > 0, givenLances, (2 + 0.013 * capacity) * sheet.Read(SncrInputs.LanceLevels))
        );
        sheet.Refuse(
            injectors + lances <= 0,
            "impossible",
            $"There are no injectors and no lances to deliver the urea. Give a number of either, or of their levels.",
            SncrInputs.InjectorLevels
        );
        WarnIfOverruled(sheet, SncrInputs.InjectorLevels, SncrInputs.Injectors);
        WarnIfOverruled(sheet, SncrInputs.LanceLevels, SncrInputs.Lances);

        var feed = sheet.Line(
            "urea_feed",
            "Urea injection rate",
            Unit.PoundsPerHour,
            "nox:66",
            0.65 * duty.ReagentRatio(sheet, SncrInputs.UreaRatio) * Combustion.Of(sheet).HeatInput * duty.Inlet
        );
        var power = Power(sheet, 5.97 + 0.29 * injectors + 0.87 * lances);
        var water = sheet.Line(
            "water",
            "Dilution water",
            Units.GallonsPerMinute,
            "from nox:109",
            injectors + 2.5 * lances
        );
        Value[] equipment =
        [
            Item("urea_storage", "Urea storage and handling", "nox:74", 38_143 * Pow(feed / 8.7, 0.417)),
            Item("urea_injection", "Urea injection", "nox:75", 117_809 + 10_477 * injectors + 53_111 * lances),
            Item(
                "controls",
                "Controls and other equipment",
                "nox:76",
                96_082 + 106 * capacity + 898 * injectors + 2433 * lances
            ),
            Item("air_heater_changes", "Air heater modifications", "nox:77", AirHeaterCurve(sheet)),
        ];
        return new Injection(feed, SncrInputs.UreaPrice, power, equipment) { Water = water };

        Value Item(string id, string label, string source, Value curve) =>
            Equipment(capital, id, label, source, curve * 0.915);
    }

    private static void WarnIfOverruled(Sheet sheet, NumberInput levels, NumberInput count)
    {
        if (sheet.IsGiven(levels))
        {
            var (given, number) = (sheet.Read(levels), sheet.Read(count));
            sheet.Warn(
                number > 0 & Differ(given, levels.Default!.Number, 0),
                "advice",
                $"{levels.Id} ({given}) changes nothing while {count.Id} is {number}. Set {count.Id} to 0 to have it follow the levels.",
                levels
            );
        }
    }

    private static Injection Ammonia(Sheet sheet, Sheet capital, NoxDuty duty)
    {
        var capacity = PricingBasis.Of(sheet).Plant.NetCapacity;
        var feed = duty.AmmoniaFeed(sheet, duty.ReagentRatio(sheet, SncrInputs.AmmoniaRatio), "nox:67");
        var bySteam = sheet.Read(SncrInputs.Carrier) == AmmoniaCarrier.Steam;
        var power = Power(sheet, capacity * (bySteam ? 0.12 : 4.23));
        Value? steam = bySteam
            ? sheet.Line("steam", "Atomising steam", Unit.PoundsPerHour, "from nox:110", capacity * 99.2)
            : null;
        Value[] equipment =
        [
            Equipment(
                capital,
                "ammonia_system",
                "Ammonia storage, handling, injection and controls",
                "nox:79",
                63_822 * Pow(capacity, 0.6) * 0.655
            ),
            Equipment(
                capital,
                "air_heater_changes",
                "Air heater modifications",
                "nox:80",
                AirHeaterCurve(sheet) * 0.655
            ),
        ];
        return new Injection(feed, SncrInputs.AmmoniaPrice, power, equipment) { Steam = steam };
    }

    private static Value Power(Sheet sheet, Value formula) =>
        sheet.Line("power", "Power drawn", Unit.Kilowatts, "from nox:108", formula);

    private static Value Equipment(Sheet sheet, string id, string label, string source, Value curve) =>
        sheet.Line(
            id,
            label,
            Unit.Capital,
            source,
            curve * PricingBasis.Index / PricingBasis.IndexOf1990 * PricingBasis.Of(sheet).Escalation
        );

    /// <summary>On the gas's actual cubic feet a minute at 678 °F.</summary>
    private static Value AirHeaterCurve(Sheet sheet) =>
        11.2 * Pow(Combustion.Of(sheet).Economizer.Mass * 0.7302 / 60 / 29 * (678 + 460), 0.772);

    private static NoxOm Om(Sheet sheet, Injection system, Value plantCost)
    {
        var basis = PricingBasis.Of(sheet);
        var labor = Item(
            "operating_labor",
            "Operating and supervisory labour",
            "nox:105",
            0.25 * PlantInputs.HoursPerYear * sheet.Read(EconomicInputs.LaborRate)
        );
        var maintenance = Item(
            "maintenance",
            "Maintenance labour and materials",
            "nox:106",
            sheet.Read(SncrInputs.Shares.Maintenance).Fraction * plantCost
        );
        return NoxOm.Of(
            sheet,
            "nox:111",
            [labor, maintenance],
            [
                Item("reagent_cost", "Reagent", "nox:107", basis.TonsPerYear(system.Feed) * sheet.Read(system.Price)),
                Item("power_cost", "Electricity", "nox:108", basis.PowerCost(system.Power)),
                Item(
                    "water_cost",
                    "Water",
                    "nox:109",
                    system.Water is { } water
                        ? water * 60 / 1000 * basis.Plant.FullLoadHours * sheet.Read(SncrInputs.WaterPrice)
                        : 0
                ),
                Item(
                    "steam_cost",
                    "Steam",
                    "nox:110",
                    system.Steam is { } steam
                        ? steam / 1000 * basis.Plant.FullLoadHours * sheet.Read(EconomicInputs.SteamPrice)
                        : 0
                ),
            ]
        );

        Value Item(string id, string label, string source, Value formula) =>
            sheet.Line(id, label, Unit.RunningPerYear, source, formula);
    }

    /// <summary>What differs between the reagents. Feed and steam are in lb/hr, the price per ton, power in kW and water in gpm.</summary>
    private sealed record Injection(Value Feed, NumberInput Price, Value Power, IReadOnlyList<Value> Equipment)
    {
        public Value? Water { get; init; }

        public Value? Steam { get; init; }
    }
}

using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Nox;

/// <summary>High-dust selective catalytic reduction (F-7.1).</summary>
internal sealed class Scr() : CueCostModel("scr", "Selective catalytic reduction, high dust", Pollutant.Nox)
{
    // The cost indices that the curves were fitted at.
    private const double CurveIndex = 357.3;
    private const double DuctCurveIndex = 314;

    /// <summary>The temperature difference, in °F, at the air heater's hot end.</summary>
    private const double HotEndDifference = 125;

    public static IReadOnlyList<Input> StageInputs =>
        [
            .. NoxDuty.Inputs,
            .. Input.DeclaredIn(typeof(ScrInputs)),
            .. ScrInputs.Shares.Inputs,
            EconomicInputs.SalesTax,
            EconomicInputs.LaborRate,
            EconomicInputs.PowerPrice,
            EconomicInputs.SteamPrice,
        ];

    internal override IReadOnlyList<Correction> Corrections => [NoxDuty.OneInletRate, CostSummary.ConstantDollarCharge];

    internal override ControlTraits Traits =>
        field ??= new(Techniques.Scr, Trust.Engineered)
        {
            BestRemoval = sheet => 100 * (sheet.ReadIfGiven(ScrInputs.AmmoniaRatio) ?? 1),
        };

    internal override IReadOnlyList<string> Notes =>
        [
            "Ammonia is injected ahead of a catalyst between the economiser and the air heater. The price covers the reactors, ammonia handling, ducts and fans, changes to the air heater, the first catalyst and 60 days of ammonia.",
            $"Removal runs from 60% to 90%. {NoxDuty.ReachNote} No floor is set on the outlet rate, so check a result for a low nox.inlet against vendors' guarantees.",
            "Ammonia follows cuecost.scr.ammonia_ratio, not the removal. The default feeds 0.9 moles for each mole of NOx even at 70% removal, and the workbook does not say where the rest goes. Its fit gives less catalyst at a lower ratio. Above 90% removal the default cannot supply the ammonia, so one mole for each mole removed is assumed. A given ratio that is too low for the removal is refused.",
            "Preproduction is 2% of the plant investment, which is what the manual's values show; its printed formula would add a month of O&M. The manual's SCR results were printed at an inlet of 1.3 lb/MMBtu, though its input sheet says 0.9.",
            "The first catalyst and ammonia are capital, so in another year's money they move with the plant cost index, unless you give their prices.",
        ];

    private protected override IEnumerable<Input> OwnInputs => StageInputs;

    public static Control Build(Sheet sheet)
    {
        var duty = NoxDuty.Of(sheet, "SCR", Published(0.9, "input:239"), Published(70, "input:238").Within(60, 90));
        var sizing = sheet.Section("SCR sizing");
        var ratio = AmmoniaRatio(sizing, duty);
        var ammonia = duty.AmmoniaFeed(sizing, ratio, "nox:8");

        // The fit has no value at no removal, which a limit that is already met asks for.
        var chosen = sizing.Read(ScrInputs.SpaceVelocity);
        var velocity = sizing.Line(
            "space_velocity",
            "Space velocity",
            Unit.Of("1/hr"),
            "nox:9",
            If(chosen > 0, chosen, 6131.06 / 3 * Pow(Max(duty.Removal.Fraction, 0.001), -0.241) * Pow(ratio, -2.306))
        );
        var catalyst = sizing.Line(
            "catalyst_volume",
            "Gross catalyst volume",
            Unit.Of("ft3"),
            "nox:10",
            Combustion.Of(sheet).Economizer.StandardFlow * 60 / velocity
        );

        // The workbook's fit is in kWh a year at a capacity factor of 62.8%, and falls below zero under about 25 MW.
        var power = sizing.Line(
            "power",
            "Power drawn",
            Unit.Kilowatts,
            "from nox:54",
            Max(0, -545_133 + 5.801 * Combustion.Of(sheet).ActualFlow) / (0.628 * 8760)
        );
        sheet.Headline(ammonia, catalyst);

        var (capital, plantCost) = Capital(sheet.Section("SCR capital"), ammonia, catalyst);
        var control = duty.Priced(
            sheet,
            capital,
            Om(sheet.Section("SCR O&M"), ammonia, catalyst, power, plantCost),
            power
        );
        return control with { Costs = control.Costs with { Flows = new(PricingBasis.Of(sheet).TonsPerYear(ammonia)) } };
    }

    private protected override Costs Compute(Sheet sheet) => Alone(sheet, Build(sheet));

    private static Value AmmoniaRatio(Sheet sheet, NoxDuty duty)
    {
        var (input, least) = (ScrInputs.AmmoniaRatio, duty.Removal.Fraction);
        if (sheet.IsGiven(input))
        {
            return Fed(duty.ReagentRatio(sheet, input));
        }

        // The branch picks only how the input is marked. The ratio fed is the same either way, so replay may cross it.
        var usual = input.Default!.Number;
        var isShort = least > usual + 1e-11;
        var ratio = Fed(
            isShort.Holds
                ? sheet.ReadOrAssume(
                    input,
                    "one mole for each mole of NOx removed, since the workbook's default is too little",
                    () => Max(usual, least)
                )
                : sheet.Read(input)
        );
        sheet.Warn(
            isShort,
            "assumed",
            $"The workbook's {input.Id} ({usual}) is too little for nox.removal ({duty.Removal}), so {ratio} is assumed. That allows for no ammonia slip: give the vendor's ratio.",
            input
        );
        return ratio;

        Value Fed(Value asked) =>
            sheet.Line(
                "ratio_fed",
                "Moles of ammonia fed per mole of NOx entering",
                Unit.None,
                "from input:237",
                Max(asked, least)
            );
    }

    private static (Itemised Capital, Value PlantCost) Capital(Sheet sheet, Value ammonia, Value catalyst)
    {
        var basis = PricingBasis.Of(sheet);
        var gas = Combustion.Of(sheet).Economizer.StandardFlow;
        var (reactors, heaters) = (sheet.Read(ScrInputs.Reactors), sheet.Read(ScrInputs.AirHeaters));
        var conductance = AirHeaterConductance(sheet, gas);

        var direct = CapitalShares.Delivered(
            sheet,
            new Rows("nox", 22),
            "direct_cost",
            "Total direct cost",
            Item(
                "reactor",
                "Reactor housing and installation",
                "nox:17",
                18_650 * reactors * Pow(catalyst / reactors, 0.489)
            ),
            Item("ammonia_system", "Ammonia handling and injection", "nox:18", 50_800 * Pow(ammonia, 0.482)),
            Item(
                "ducts_and_fans",
                "Ductwork and fans",
                "nox:19",
                143.66 * Pow(gas * (750 + 460) / (70 + 460), 0.694),
                DuctCurveIndex
            ),
            Item(
                "air_heater_changes",
                "Air heater modifications",
                "nox:20",
                1_370_000 * heaters * Pow(conductance / 4.4e6 / heaters, 0.8)
            ),
            Item(
                "other_equipment",
                "Other direct capital",
                "nox:21",
                100_000 + 300_000 * Pow(basis.Plant.NetCapacity / 550, 0.6)
            )
        );
        var plantCost = ScrInputs.Shares.PlantCost(sheet, new Rows("nox", 28), direct);
        var investment = Construction.Investment(sheet, new Rows("nox", 33), plantCost.Total);
        var capital = CapitalShares.Requirement(
            sheet,
            new Rows("nox", 39),
            totalOffset: 4,
            plantCost,
            investment,
            sheet.Line(
                "initial_ammonia",
                "Ammonia for the first 60 days",
                Unit.Capital,
                "nox:41",
                ammonia
                    * 24
                    * 60
                    / Units.PoundsPerTon
                    * basis.Plant.CapacityFactor.Fraction
                    * sheet.ReadForCapital(ScrInputs.AmmoniaPrice)
            ),
            sheet.Line(
                "initial_catalyst",
                "First catalyst",
                Unit.Capital,
                "nox:42",
                catalyst * sheet.ReadForCapital(ScrInputs.CatalystPrice)
            )
        );

        // The first catalyst is part of the reactor, and no owner's cost.
        return (capital with { OwnersAndInterest = capital.OwnersAndInterest! - capital.Items[^1] }, plantCost.Total);

        Value Item(string id, string label, string source, Value curve, double index = CurveIndex) =>
            sheet.Line(id, label, Unit.Capital, source, curve * PricingBasis.Index / index * basis.Escalation);
    }

    /// <summary>The heat that gas gives up from 725 °F, over the log-mean temperature difference.</summary>
    private static Value AirHeaterConductance(Sheet sheet, Value gas)
    {
        var (outlet, air) = (sheet.Read(CueCostInputs.GasTemperature), sheet.Read(CueCostInputs.AirTemperature));
        var coldEnd = outlet - air;
        sheet.Refuse(
            coldEnd <= 0,
            "impossible",
            $"The gas leaves the air heater at {outlet}, no warmer than the air that enters it ({air}). Correct one of them.",
            CueCostInputs.GasTemperature
        );

        // Where both ends have the same difference the formula is 0/0, and its limit is that difference.
        var difference = sheet.Line(
            "air_heater_difference",
            "Log-mean temperature difference in the air heater",
            Unit.FahrenheitDifference,
            "from nox:20",
            If(
                Abs(coldEnd - HotEndDifference) < 1e-4,
                HotEndDifference,
                (HotEndDifference - coldEnd) / Log(HotEndDifference / coldEnd)
            )
        );
        return gas * 60 / (0.7302 * 530) * 7.9 * (725 - outlet) / difference;
    }

    private static NoxOm Om(Sheet sheet, Value ammonia, Value catalyst, Value power, Value plantCost)
    {
        var basis = PricingBasis.Of(sheet);
        var spent = catalyst / sheet.Read(ScrInputs.CatalystLife);
        Value[] variable =
        [
            Item("ammonia_cost", "Ammonia", "nox:51", basis.TonsPerYear(ammonia) * sheet.Read(ScrInputs.AmmoniaPrice)),
            Item("catalyst_replacement", "Catalyst replacement", "nox:52", spent * sheet.Read(ScrInputs.CatalystPrice)),
            Item(
                "catalyst_disposal",
                "Catalyst disposal, at 48 lb/ft3",
                "nox:53",
                spent * 48 / Units.PoundsPerTon * sheet.Read(ScrInputs.DisposalPrice)
            ),
            Item("power_cost", "Electricity", "nox:54", basis.PowerCost(power)),
            Item(
                "steam_cost",
                "Steam",
                "nox:55",
                Max(0, -14.91 + 33.29 * ammonia * basis.Plant.CapacityFactor.Fraction)
                    * sheet.Read(EconomicInputs.SteamPrice)
            ),
        ];
        var labor = Item(
            "operating_labor",
            "Operating labour",
            "nox:56",
            (1341 + 5.363 * basis.Plant.NetCapacity) * sheet.Read(EconomicInputs.LaborRate)
        );
        var maintenance = Item(
            "maintenance",
            "Maintenance",
            "nox:57",
            sheet.Read(ScrInputs.Shares.Maintenance).Fraction * plantCost
        );
        return NoxOm.Of(sheet, "nox:58", [labor, maintenance], variable);

        Value Item(string id, string label, string source, Value formula) =>
            sheet.Line(id, label, Unit.RunningPerYear, source, formula);
    }
}

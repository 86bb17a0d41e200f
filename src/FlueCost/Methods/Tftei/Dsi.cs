using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

internal enum DrySorbent
{
    Lime,
    Bicarbonate,
}

internal sealed class Dsi()
    : ControlModel(Techniques.SorbentInjection, "Duct sorbent injection, with its fabric filter", FuelKind.Coal)
{
    private static readonly ChoiceInput<DrySorbent> Kind = new("tftei.dsi.sorbent", "Sorbent")
    {
        Aliases = [("sodium-bicarbonate", "bicarbonate")],
        Default = Assumed(DrySorbent.Bicarbonate, "of the report's two, the one that reaches a usual limit"),
    };

    private static readonly NumberInput AirToCloth = new(
        "tftei.dsi.air_to_cloth",
        "Air-to-cloth ratio, on dry gas at 0 °C",
        Unit.Of("m/s")
    )
    {
        Possible = Bounds.Positive,
    };

    private static readonly SwitchInput AshCaught = new(
        "tftei.dsi.ash_caught",
        "The fly ash is caught before the injection"
    )
    {
        Default = Published(true, "5.3.1"),
        Help = "It follows installed.pm where that is given. If not, the ash joins the waste.",
    };

    internal override IReadOnlyList<Correction> Corrections => [Sorbent.Stoichiometry, Accounts.FanVolume];

    internal override ControlTraits Traits => field ??= Declared with { Includes = Techniques.FabricFilter };

    internal override IReadOnlyList<string> Notes =>
        [
            $"For coal. The investment is that of a new, slow fabric filter, plus 30% to prepare and inject the sorbent. The report leaves out the power for the injection itself. {DustCollector.RetrofitRule}",
            "Lime removes up to 80% and sodium bicarbonate up to 99%; the report's data for their demand end at 70% and 95%. A tonne of bicarbonate leaves 0.845 t of sulfate, half the printed figure. The filter lets through pm.limit, or 20 mg/Nm3; only the SO2 counts as removed.",
            $"{Target.DefaultRule} That range is 50 to 70% for lime and 70 to 95% for bicarbonate.",
        ];

    private protected override IEnumerable<Input> DeclareControlInputs() =>
        [
            .. Input.DeclaredIn(typeof(Dsi)),
            .. Sorbent.Lime.Inputs,
            .. Sorbent.Bicarbonate.Inputs,
            CostInputs.WastePrice,
            .. BoilerInputs.For[Pollutant.Pm],
            EmissionInputs.PmLimit,
            .. Baghouse.Inputs,
        ];

    private protected override Costs Compute(Sheet sheet, Boiler boiler)
    {
        boiler.Fuel.Require(
            "Sorbent injection needs a fuel that holds sulfur and whose dust does not blind the filter",
            FuelKind.Coal
        );
        var so2 = Emission.So2(sheet, boiler);
        var isLime = sheet.Read(Kind) == DrySorbent.Lime;
        var target = Target.Of(
            sheet,
            boiler,
            so2,
            isLime
                ? new("lime injection", Low: 50, High: 70, Best: 80)
                {
                    Vouched = new(30, 70),
                    Remedy = "Ask for less, or set tftei.dsi.sorbent to bicarbonate.",
                }
                : new("bicarbonate injection", Low: 70, High: 95, Best: 99) { Vouched = new(70, 95) },
            "5-44"
        );
        var filter = Baghouse.Of(
            sheet,
            boiler,
            sheet.Read(AirToCloth, Published(0.008, "5.3.1").Within(0.0066, isLime ? 0.01 : 0.017))
        );

        sheet = sheet.Section("Investment");
        var injection = sheet.Line(
            "injection_cost",
            "Sorbent preparation and injection",
            Unit.Capital,
            "5.3.1",
            0.3 * Sum(filter.Investment)
        );
        var investment = Accounts.Investment(sheet, "5.3.1", [.. filter.Investment, injection]);

        sheet = sheet.Section("Variable O&M");
        var removal = target.Removal.Fraction;
        var (sorbent, byProduct, flows) = isLime
            ? Sorbent.Lime.Use(sheet, target.Removed, 6.5625 * removal - 1.2396, ["5-38", "5-45", "5-39"])
            : Sorbent.Bicarbonate.Use(sheet, target.Removed, 4.9786 * removal - 1.7185, ["5-40", "5-45", "5-41"]);
        var (disposal, parts) = Disposal(sheet, boiler, byProduct);
        var (power, running) = filter.Running(sheet, boiler);
        var costs = Accounts.Close(
            sheet,
            boiler,
            target,
            investment,
            power,
            [sorbent, disposal, .. running],
            Baghouse.FixedShare(sheet.Section("Fixed O&M"))
        );
        return costs with { VariableOm = costs.VariableOm.Splitting(disposal, parts), Flows = flows };
    }

    /// <summary>The cost of the waste, and its parts where fly ash is among them.</summary>
    private static (Value Cost, Value[] Parts) Disposal(Sheet sheet, Boiler boiler, Value byProduct)
    {
        var ashIsCaught = sheet.Read(
            AshCaught,
            sheet.IsGiven(InstalledControls.Dust)
                ? Derived(sheet.Read(InstalledControls.Dust) != DustControl.None, "from installed.pm")
                : null
        );
        var solids = sheet.Line(
            "filter_load",
            "Solids reaching the filter",
            Unit.TonnesPerYear,
            "for 5-42",
            ashIsCaught ? byProduct : byProduct + Emission.Dust(sheet, boiler).Tonnes
        );
        sheet.Line(
            "filter_concentration",
            "Solids reaching the filter, dry, at the reference oxygen",
            Unit.MilligramsPerNm3,
            "5-43",
            Ratio(solids, boiler.Tonnes(1), "the plant does not run")
        );

        var allowed = boiler.Concentration(
            EmissionInputs.PmLimit,
            Assumed(Target.UsualLimit(Pollutant.Pm, FuelKind.Coal), "a usual European limit").In(Unit.MilligramsPerNm3)
        );
        var collected = sheet.Line(
            "waste",
            "Solids collected",
            Unit.TonnesPerYear,
            "5-46",
            Max(0, solids - boiler.Tonnes(allowed))
        );
        var cost = sheet.Line(
            "byproduct_cost",
            "By-product, tipped or sold",
            Unit.RunningPerYear,
            "5-47",
            collected * sheet.Read(CostInputs.WastePrice)
        );
        if (ashIsCaught)
        {
            return (cost, [cost]);
        }

        var spent = sheet.Line(
            "sorbent_waste_cost",
            "Spent sorbent, tipped or sold",
            Unit.RunningPerYear,
            "from 5-47",
            If(solids > 0, cost * byProduct / solids, 0)
        );
        return (
            cost,
            [
                spent,
                sheet.Line("fly_ash_cost", "Fly ash, tipped or sold", Unit.RunningPerYear, "from 5-47", cost - spent),
            ]
        );
    }
}

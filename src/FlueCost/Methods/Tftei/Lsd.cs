using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

internal sealed class Lsd() : ControlModel(Techniques.SprayDryer, "Lime spray dryer", FuelKind.Coal, FuelKind.Oil)
{
    internal override IReadOnlyList<Correction> Corrections => [Sorbent.Stoichiometry];

    internal override ControlTraits Traits => field ??= Declared with { Includes = Techniques.FabricFilter };

    internal override IReadOnlyList<string> Notes =>
        [
            "For coal and oil. The report takes the price to include the fabric filter, and the fly ash to be caught before the absorber. It finds the technique on coals with less than 1.5% sulfur and in plants of up to 350 MW. Removal may be up to 95%.",
            $"{Scrubber.CostNote} The absorber for oil (5-34) takes the exponent 0.6, as for coal, rather than the printed 0.4.",
            $"{Target.DefaultRule} For this scrubber that range is 70 to 90%.",
        ];

    private protected override IEnumerable<Input> DeclareControlInputs() =>
        [.. Sorbent.Lime.Inputs, CostInputs.WastePrice, .. Scrubber.Inputs];

    private protected override Costs Compute(Sheet sheet, Boiler boiler)
    {
        var so2 = Scrubber.Inlet(sheet, boiler);
        var target = Target.Of(
            sheet,
            boiler,
            so2,
            new("a spray dryer", Low: 70, High: 90, Best: 95)
            {
                Vouched = new(70, 92),
                Remedy = "Ask for less, or choose tftei.lsfo.",
            },
            "5-30"
        );
        if (boiler.Fuel.Kind == FuelKind.Coal)
        {
            sheet.Warn(
                boiler.Burnt.Sulfur > 1.5,
                "advice",
                $"The report finds spray dryers on coals with less than 1.5% sulfur; this one has {boiler.Burnt.Sulfur}."
            );
        }

        sheet.Warn(
            boiler.Plant.GrossCapacity > 350,
            "advice",
            $"The report finds spray dryers in plants of up to 350 MW; this one has {boiler.Plant.GrossCapacity} gross."
        );

        sheet = sheet.Section("Investment");
        var (size, heatRate, gasRate, load) = Scrubber.Of(sheet, boiler, so2, "5.2.3");
        var isOil = boiler.Fuel.Kind == FuelKind.Oil;
        var investment = Scrubber.Investment(
            sheet,
            [isOil ? "5-37" : "5-24", "5-25", "5-26", "5-20"],
            sheet.Line(
                "absorber_cost",
                "Absorber",
                Unit.Capital,
                isOil ? "5-34" : "5-21",
                4_767_876 * size * Pow(gasRate, 0.6) * Pow(load, 0.01)
            ),
            sheet.Line(
                "reagent_and_waste_cost",
                "Reagent preparation and waste handling",
                Unit.Capital,
                isOil ? "5-35" : "5-22",
                486_982 * size * Pow(load * heatRate, 0.2)
            ),
            sheet.Line(
                "balance_of_plant_cost",
                "Fans, ducts and piping",
                Unit.Capital,
                isOil ? "5-36" : "5-23",
                2_723_053 * size * Pow(gasRate, 0.4)
            )
        );
        var fixedShare = sheet
            .Section("Fixed O&M")
            .ReadOrDerive(CostInputs.FixedOm, "5-27", () => 16.88 * Pow(boiler.ThermalInput, -0.297));

        sheet = sheet.Section("Variable O&M");
        var (power, electricity) = Scrubber.Power(sheet, boiler, 2.6553 - 0.039 * boiler.Plant.GrossEfficiency, "5-28");
        var (lime, waste, flows) = Sorbent.Lime.Use(
            sheet,
            target.Removed,
            6.3508 * Max(target.Removal, 70).Fraction - 4.2339,
            ["5-29", "5-31", "5-32"]
        );
        var disposal = sheet.Line(
            "byproduct_cost",
            "By-product, tipped or sold",
            Unit.RunningPerYear,
            "5-33",
            waste * sheet.Read(CostInputs.WastePrice)
        );
        return Accounts.Close(sheet, boiler, target, investment, power, [electricity, lime, disposal], fixedShare) with
        {
            Flows = flows,
        };
    }
}

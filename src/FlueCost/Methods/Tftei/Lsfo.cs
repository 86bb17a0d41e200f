using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

internal sealed class Lsfo()
    : ControlModel(Techniques.WetScrubber, "Wet limestone scrubber with forced oxidation", FuelKind.Coal, FuelKind.Oil)
{
    /// <summary>kg/GJ: the report's practical floor, about 50 mg/Nm3 on coal.</summary>
    private const double LeastOutlet = 0.017;

    private static readonly NumberInput GypsumPrice = new(
        "tftei.gypsum_price",
        "Price of getting rid of the gypsum",
        Units.Price
    )
    {
        Default = Assumed(-1, "sold, within the report's 0.15 to 2 €/t"),
        Source = "5.1.2.3",
        Possible = Bounds.Any,
        Help = "Negative where it is sold. The report found tipping to cost 0.33 to 89 euros of 2010 a tonne.",
    };

    internal override IReadOnlyList<Correction> Corrections => [Sorbent.Stoichiometry];

    internal override IReadOnlyList<string> Notes =>
        [
            "For coal and oil. The price covers a wet chimney and minor waste water treatment, with no gas-gas heater, and does not depend on the removal. That may be up to 99%, and down to 0.017 kg SO2/GJ (about 50 mg/Nm3).",
            Scrubber.CostNote,
            $"{Target.DefaultRule} For this scrubber that range is 85 to 98%.",
        ];

    private protected override IEnumerable<Input> DeclareControlInputs() =>
        [.. Sorbent.Limestone.Inputs, GypsumPrice, .. Scrubber.Inputs];

    private protected override Costs Compute(Sheet sheet, Boiler boiler)
    {
        var so2 = Scrubber.Inlet(sheet, boiler);
        var best = Min(99, Duty.RemovalTo(LeastOutlet * 1e6 / boiler.ReferenceGas, so2.Peak));
        var target = Target.Of(
            sheet,
            boiler,
            so2,
            new("a wet scrubber", Low: 85, High: 98, best) { Vouched = new(85, 98), Remedy = "Ask for less." },
            "5-12"
        );

        sheet = sheet.Section("Investment");
        var (size, heatRate, gasRate, load) = Scrubber.Of(sheet, boiler, so2, "5.1.3");
        var isOil = boiler.Fuel.Kind == FuelKind.Oil;
        var investment = Scrubber.Investment(
            sheet,
            ["5-6", "5-7", "5-8", "5-1"],
            sheet.Line(
                "absorber_cost",
                "Absorber",
                Unit.Capital,
                isOil ? "5-16" : "5-2",
                4_672_327 * size * Pow(gasRate, 0.6) * Pow(load, 0.02)
            ),
            sheet.Line(
                "reagent_preparation_cost",
                "Reagent preparation",
                Unit.Capital,
                isOil ? "5-17" : "5-3",
                528_986 * size * Pow(load * heatRate, 0.3)
            ),
            sheet.Line(
                "waste_handling_cost",
                "Waste handling",
                Unit.Capital,
                isOil ? "5-18" : "5-4",
                625_373 * size * Pow(load * heatRate, 0.45)
            ),
            sheet.Line(
                "balance_of_plant_cost",
                "Fans, wet chimney, ducts and piping",
                Unit.Capital,
                isOil ? "5-19" : "5-5",
                3_442_158 * size * Pow(gasRate, 0.4)
            )
        );
        var fixedShare = sheet
            .Section("Fixed O&M")
            .ReadOrDerive(CostInputs.FixedOm, "5-9", () => 13.24 * Pow(boiler.ThermalInput, -0.284));

        sheet = sheet.Section("Variable O&M");
        var (power, electricity) = Scrubber.Power(sheet, boiler, 3.3536 - 0.049 * boiler.Plant.GrossEfficiency, "5-10");
        var (limestone, gypsum, flows) = Sorbent.Limestone.Use(
            sheet,
            target.Removed,
            1.8 * target.Removal.Fraction - 0.1267,
            ["5-11", "5-13", "5-14"]
        );
        var disposal = sheet.Line(
            "byproduct_cost",
            "Gypsum, tipped or sold",
            Unit.RunningPerYear,
            "5-15",
            gypsum * sheet.Read(GypsumPrice)
        );
        return Accounts.Close(
            sheet,
            boiler,
            target,
            investment,
            power,
            [electricity, limestone, disposal],
            fixedShare
        ) with
        {
            Flows = flows,
        };
    }
}

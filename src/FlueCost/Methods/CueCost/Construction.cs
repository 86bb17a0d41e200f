using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost;

/// <summary>From total plant cost to total plant investment: the contractor's markup, and spending spread over the years of building.</summary>
internal static class Construction
{
    /// <summary>The particulate controls take this long whatever the unit's size.</summary>
    public const int ParticulateYears = 2;

    public static IReadOnlyList<Input> Inputs => [EconomicInputs.ContractorMarkup, EconomicInputs.AfdcRate];

    public static Value WithMarkup(Sheet sheet, Value plantCost) =>
        plantCost * (1 + sheet.Read(EconomicInputs.ContractorMarkup).Fraction);

    /// <summary>Total plant investment, with the items that it adds to the plant cost.</summary>
    /// <param name="sheet">Where the lines go.</param>
    /// <param name="rows">The row of the marked-up plant cost. Cash expended, AFDC and the investment stand 1, 3 and 5 rows below.</param>
    /// <param name="plantCost">The line of the total plant cost.</param>
    /// <param name="years">The construction period, where it does not follow the unit's size.</param>
    /// <param name="markedUp">The line of the marked-up cost, where the caller writes its own.</param>
    public static Itemised Investment(
        Sheet sheet,
        Rows rows,
        Value plantCost,
        int? years = null,
        Value? markedUp = null
    )
    {
        var (cashFactor, afdcFactor) = Factors(sheet.Unscoped.Section("Economic basis"), years);
        var cost = markedUp
            ?? sheet.Line(
                "plant_cost_with_markup",
                "Total plant cost with the contractor's markup",
                Unit.Capital,
                rows[0],
                WithMarkup(sheet, plantCost)
            );
        var markup = sheet.Line(
            "contractor_markup",
            "Prime contractor's markup",
            Unit.Capital,
            "from input:106",
            cost - plantCost
        );
        var cash = sheet.Line(
            "total_cash_expended",
            "Total cash expended (TCE)",
            Unit.Capital,
            rows[1],
            cost * cashFactor
        );
        var afdc = sheet.Line(
            "afdc",
            "Allowance for funds during construction (AFDC)",
            Unit.Capital,
            rows[3],
            cost * afdcFactor
        );
        var investment = sheet.Line(
            "total_plant_investment",
            "Total plant investment (TPI)",
            Unit.Capital,
            rows[5],
            cash + afdc
        );
        var financing = sheet.Line(
            "construction_financing",
            "Interest during construction, net",
            Unit.Capital,
            $"from {rows[5]}",
            investment - cost
        );
        return new Itemised(investment, markup, financing) { OwnersAndInterest = financing };
    }

    /// <summary>
    /// The report prints these factors without their formulas. They come out of equal shares spent 0, 1, ... years before start-up,
    /// each cheaper by the escalation and dearer by the interest.
    /// </summary>
    private static (Value Cash, Value Afdc) Factors(Sheet sheet, int? fixedYears)
    {
        var years = fixedYears
            ?? sheet.LineOnce("construction_years", "Construction period", Unit.Years, "combustion:528", () =>
                Step(
                    PricingBasis.Of(sheet).Plant.NetCapacity,
                    (0, 1),
                    (160, 2),
                    (400, 3),
                    (725, 4),
                    (1300, 5),
                    (2000, 6)
                )
            );
        var escalation = sheet.Read(EconomicInputs.CapitalEscalation).Fraction;
        var growth = sheet.LineOnce(
            "construction_growth",
            "Yearly interest over escalation (Z)",
            Unit.None,
            "combustion:550",
            () => (1 + sheet.Read(EconomicInputs.AfdcRate).Fraction) / (1 + escalation)
        );

        // The period picks only the row that is cited, never a number.
        var row = new Rows("combustion", 556)[(int)years.Number];
        var (id, label) = fixedYears is null ? ("", "") : ($"_{years}_years", $", over {years} years");
        var cash = sheet.LineOnce(
            $"cash_factor{id}",
            $"Cash expended per dollar of plant cost{label}",
            Unit.None,
            row + "E",
            () => MeanPower(1 / (1 + escalation), years)
        );
        var afdc = sheet.LineOnce(
            $"afdc_factor{id}",
            $"AFDC per dollar of plant cost{label}",
            Unit.None,
            row + "D",
            () => Max(0, MeanPower(growth, years) - cash)
        );
        return (cash, afdc);
    }

    /// <summary>The mean of 1, x, x^2, ... over so many terms.</summary>
    private static Value MeanPower(Value x, Value terms) =>
        If(Abs(x - 1) < 1e-6, 1 + (x - 1) * (terms - 1) / 2, (Pow(x, terms) - 1) / (x - 1) / terms);
}

using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Economics;

internal enum Convention
{
    Full,
    Overnight,
}

internal static class FinanceInputs
{
    public const string RecoveryYearsId = "finance.recovery_years";

    private const string CommonBasis = "one basis for all methods, so that they compare";

    public static readonly NumberInput Interest = new("finance.interest", "Interest rate", Unit.Percent)
    {
        Default = Assumed(7, $"a real rate, and {CommonBasis}") with { Plausible = new(3, 10) },
        Usual = new(0, 25),
        Help =
            "A real rate, or a nominal one such as the bank prime rate, as US agencies often ask. It is used as given, and running costs are not inflated.",
    };

    public static readonly NumberInput Life = new("finance.life", "Years over which capital is recovered", Unit.Years)
    {
        Default = Assumed(20, CommonBasis) with { Plausible = new(15, 30) },
        Possible = new(1, 100),
    };

    public static readonly NumberInput StartYear = new(
        "finance.start_year",
        "Year in which the new control starts",
        Unit.None
    )
    {
        // It does not follow the calendar, so that a run can be repeated.
        Default = Assumed(Indices.LastYear, "the last year of the cost indices"),
        IsWhole = true,
        Possible = new(1900, 2200),
        Help = "The unit's remaining life is counted from it, to plant.retirement_year.",
    };

    public static readonly ChoiceInput<Convention> Convention = new("finance.convention", "What capital includes")
    {
        Help =
            "full, the default, is all that the owner pays. overnight leaves out owner's costs and interest during construction, as EPA's Control Cost Manual does.",
    };

    public static readonly NumberInput PlantCostIndex = new(
        "money.cepci",
        "Plant cost index (CEPCI) of the result's year",
        Unit.None
    )
    {
        Possible = Bounds.Positive,
        Usual = new(200, 1500),
        Help = "Used where the result's year is not the method's. After 2023 the default is an estimate.",
    };

    public static readonly NumberInput PerDollar = new(
        "money.per_dollar",
        "Units of the result's currency to the US dollar",
        Unit.None
    )
    {
        Possible = Bounds.Positive,
        Help = "Your own exchange rate for the result's year, in place of the European Central Bank's yearly mean.",
    };

    public static readonly NumberInput LocationFactor = new(
        "plant.location_factor",
        "Capital here, against the method's home market",
        Unit.None
    )
    {
        Possible = Bounds.Positive,
        Usual = new(0.05, 3),
        Help = "Multiplies every method's capital. It moves no running cost, so give local prices too.",
    };

    public static IReadOnlyList<Input> All =>
        [Interest, Life, StartYear, PlantInputs.RetirementYear, Convention, PlantCostIndex, PerDollar, LocationFactor];

    /// <summary>The years over which capital is recovered: the control's life, or the unit's remaining life if that is shorter.</summary>
    public static Value RecoveryYears(Sheet sheet)
    {
        var life = sheet.Read(Life);
        return sheet.ReadIfGiven(PlantInputs.RetirementYear) is not { } retirement
            ? life
            : sheet.Unscoped.LineOnce(
                RecoveryYearsId,
                "Years of recovery, within the unit's remaining life",
                Unit.Years,
                "common to all methods",
                () => Min(life, RemainingLife(retirement))
            );

        Value RemainingLife(Value retirement)
        {
            var start = sheet.Read(StartYear);
            sheet.Refuse(
                retirement <= start,
                "conflict",
                $"The unit retires in {Year(retirement)} ({PlantInputs.RetirementYear.Id}), and a new control would start only in {Year(start)} ({StartYear.Id}). Correct one of them.",
                PlantInputs.RetirementYear
            );
            return retirement - start;
        }

        static string Year(Value year) => Numbers.Plain(year.Number);
    }

    public static bool IsOvernight(Sheet sheet) =>
        sheet.IsGiven(Convention) && sheet.Read(Convention) == Economics.Convention.Overnight;

    /// <summary>A method's own rate or life: as given, or else the common one if that is given, or else the method's default.</summary>
    public static Value Following(Sheet sheet, NumberInput own, NumberInput common) =>
        common == Life && sheet.IsGiven(PlantInputs.RetirementYear)
            ? sheet.ReadOrDerive(own, "the unit's remaining life", () => RecoveryYears(sheet))
        : sheet.IsGiven(common) ? sheet.ReadOrDerive(own, $"from {common.Id}", () => sheet.Read(common))
        : sheet.Read(own);
}

using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>The fitted curve, as lines of a worksheet.</summary>
internal static class PaidCapital
{
    public static readonly NumberInput Year = new(
        "calibrated.in_service_year",
        "Year in which a past project entered service",
        Unit.None
    )
    {
        IsWhole = true,
        Possible = new(1950, 2100),
        Help =
            "Prices the control as its owner would have reported it then. Leave it out for a project to be built now.",
    };

    public static readonly NumberInput RetrofitFactor = new(
        "calibrated.retrofit_factor",
        "Cost against the middle retrofit's",
        Unit.None
    )
    {
        Possible = Bounds.Positive,
        Usual = new(0.4, 3),
        Help =
            "From plant.retrofit: average is 1; new (0.77) and difficult (1.23) are assumed, in CUECost's proportions.",
    };

    private const string Source = "fit to Form EIA-860";

    public static (CostRange Range, Func<IReadOnlyList<Comparable>> Comparables) Of(
        Sheet sheet,
        Plant plant,
        string technique,
        Condition? unneeded
    )
    {
        var curve = CapitalCurve.Fitted;
        var (control, size) = (curve[technique], plant.NetCapacity);
        plant.Fuel.Require("The paid costs are those of coal units", FuelKind.Coal);
        sheet = sheet.ComputingIn(Money.Usd(curve.LastYear)).Section("Capital, from paid costs");
        sheet.OutOfRange(
            control.Sizes.WithSlack().Excludes(size)!.Value,
            $"plant.net_capacity is {size}, outside the sizes of the {control.Projects} projects that the capital is fitted to ({control.Sizes.Text(Unit.Megawatts)}).",
            PlantInputs.NetCapacity
        );

        var middle = sheet.Line(
            "middle_cost",
            FormattableString.Invariant(
                $"Middle cost at this size, from {control.Projects} projects at {control.Plants} plants"
            ),
            Unit.Capital,
            Source,
            curve.AtSize(control, size)
        );
        var cost = middle * Retrofit(sheet);
        if (CapitalCurve.Scrubbers.Contains(technique))
        {
            cost *= sheet.Line(
                "sulfur_factor",
                "Cost at this SO2 inlet, against that at 2 lb/MMBtu",
                Unit.None,
                Source,
                curve.AtSulfur(plant.Emissions.So2Inlet)
            );
        }

        var built = sheet.ReadIfGiven(Year);
        if (built is { } year)
        {
            sheet.OutOfRange(
                year < curve.FirstYear,
                $"{Year.Id} is before {curve.FirstYear}, where the paid costs begin, so their trend is held there.",
                Year
            );
            cost *= sheet.Line(
                "trend_factor",
                FormattableString.Invariant($"Real cost in that year, against {curve.LastYear} and after"),
                Unit.None,
                Source,
                curve.Trend(year)
            );
            cost *= sheet.Line(
                "as_spent_factor",
                "Plant cost index over three years of building, against that of the last",
                Unit.None,
                "CEPCI",
                CapitalCurve.AsSpent(year, curve.FirstYear)
            );
        }

        var capital = sheet.Line(
            "capital_p50",
            "Capital, at the middle of paid costs",
            Unit.Capital,
            Source,
            ZeroIf(unneeded, cost)
        );
        var spread = sheet.Line(
            "spread",
            "Scatter of paid costs at this size, against that at 500 MW",
            Unit.None,
            Source,
            CapitalCurve.Spread(size)
        );
        var low = sheet.Line(
            "capital_p10",
            "Capital: one plant in ten paid less than",
            Unit.Capital,
            Source,
            capital * Pow(control.Low, spread)
        );
        var high = sheet.Line(
            "capital_p90",
            "Capital: one plant in ten paid more than",
            Unit.Capital,
            Source,
            capital * Pow(control.High, spread)
        );
        var perKw = sheet.Line(
            "capital_per_kw",
            "Capital per net kW",
            Unit.CapitalPerKw,
            Source,
            capital / (1000 * size)
        );
        sheet.Record.Headlines.InsertRange(0, [low.Node.Line!, high.Node.Line!, perKw.Node.Line!]);
        var toResult = sheet.Factors?.Capital.Value.Number ?? 1;
        return (new(low.Node.Line!, capital.Node.Line!, high.Node.Line!, RetrofitFactor), () =>
            ReportedProject.Nearest(technique, size.Number, built?.Number ?? Indices.LastYear, toResult)
        );
    }

    private static Value Retrofit(Sheet sheet) =>
        sheet.Read(
            RetrofitFactor,
            sheet.IsGiven(RetrofitFactor)
                ? null
                : sheet.Read(
                    PlantInputs.Retrofit,
                    Assumed(Plants.Retrofit.Average, "the paid costs are those of retrofits")
                ) switch
                {
                    Plants.Retrofit.New => Assumed(
                        0.77,
                        "for a new plant, in CUECost's proportion to an average retrofit"
                    ),
                    Plants.Retrofit.Difficult => Assumed(
                        1.23,
                        "for a difficult retrofit, in CUECost's proportion to an average one"
                    ),
                    _ => Published(1, Source),
                }
        );
}

using FlueCost.Economics;

namespace FlueCost.Methods.Calibrated;

/// <summary>A retrofit that the capital is fitted to.</summary>
/// <param name="Technique">As in model ids.</param>
/// <param name="Plant">EIA's code.</param>
/// <param name="State">Its postal code.</param>
/// <param name="Year">When the control entered service.</param>
/// <param name="NetCapacity">MW.</param>
/// <param name="Paid">In dollars of that year.</param>
internal sealed partial record ReportedProject(
    string Technique,
    int Plant,
    string State,
    int Year,
    double NetCapacity,
    double Paid
)
{
    private const int Shown = 5;

    /// <summary>So many years apart count as much as twice the size. It is assumed.</summary>
    private const double YearsLikeDoubling = 10;

    /// <summary>The nearest by size and year, one for each plant. What they paid has no part in the choice.</summary>
    /// <param name="technique">The control.</param>
    /// <param name="netCapacity">MW.</param>
    /// <param name="year">When it is to enter service.</param>
    /// <param name="toResult">What carries the fit's dollars into the result's money.</param>
    public static IReadOnlyList<Comparable> Nearest(
        string technique,
        double netCapacity,
        double year,
        double toResult
    ) =>
        [
            .. All.Where(project => project.Technique == technique)
                .OrderBy(project =>
                    Math.Abs(Math.Log2(project.NetCapacity / netCapacity))
                    + Math.Abs(project.Year - year) / YearsLikeDoubling
                )
                .DistinctBy(project => project.Plant)
                .Take(Shown)
                .Select(project => new Comparable(
                    project.Plant,
                    project.State,
                    project.Year,
                    project.NetCapacity,
                    project.Paid * Index(CapitalCurve.Fitted.LastYear) / Index(project.Year) * toResult
                )),
        ];

    private static double Index(int year) => MoneyConversion.PlantCostIndex(year).Number;
}

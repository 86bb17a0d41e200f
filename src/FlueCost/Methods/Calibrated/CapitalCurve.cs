using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>One control's part of the fit.</summary>
/// <param name="Technique">As in model ids.</param>
/// <param name="PerKw">The middle cost per net kW, at the reference size and sulfur, and the last year of the trend.</param>
/// <param name="Low">The 10th percentile of paid over estimated cost, at the reference size.</param>
/// <param name="High">The 90th.</param>
/// <param name="Sizes">The net capacities in the data, in MW.</param>
/// <param name="Projects">How many costs it rests on.</param>
/// <param name="Plants">How many plants reported them.</param>
internal sealed record ControlFit(
    string Technique,
    double PerKw,
    double Low,
    double High,
    Bounds Sizes,
    int Projects,
    int Plants
);

/// <summary>Capital as plants paid it: a level for each control, and one size exponent and one trend for them all.</summary>
/// <param name="SizeExponent">Capital grows as this power of net capacity.</param>
/// <param name="SulfurExponent">A scrubber's grows as this power of the SO2 entering.</param>
/// <param name="YearlyRise">The factor by which costs outran the plant cost index each year.</param>
/// <param name="FirstYear">The data's first year.</param>
/// <param name="LastYear">The last year that the data reaches for every control. The trend stops here, and levels are in this year's dollars.</param>
/// <param name="Controls">The levels and spreads.</param>
internal sealed partial record CapitalCurve(
    double SizeExponent,
    double SulfurExponent,
    double YearlyRise,
    int FirstYear,
    int LastYear,
    IReadOnlyList<ControlFit> Controls
)
{
    /// <summary>MW net.</summary>
    public const double ReferenceSize = 500;

    private const int YearsToBuild = 3;
    private const double SpreadExponent = -0.25;

    /// <summary>lb SO2/MMBtu.</summary>
    public const double ReferenceSulfur = 2;

    /// <summary>The controls whose cost follows the sulfur.</summary>
    public static IReadOnlyList<string> Scrubbers { get; } = ["lsfo", "lsd"];

    public ControlFit this[string technique] => Controls.First(control => control.Technique == technique);

    /// <summary>How much wider the scatter of log costs is than at the reference size. Small units scatter more.</summary>
    public static Value Spread(Value netCapacity) => Pow(Clamp(netCapacity, 100, 1400) / ReferenceSize, SpreadExponent);

    /// <summary>A reported cost adds up what was spent while building, so it lags the index of the year in which the work ended.</summary>
    public static Value AsSpent(Value year, int firstYear) =>
        Step(
            year,
            [
                .. Enumerable
                    .Range(firstYear, Indices.LastPlantCostYear - firstYear + 1)
                    .Select(last =>
                        (
                            (double)last,
                            Math.Round(
                                Enumerable.Range(0, YearsToBuild).Average(back => Indices.PlantCost(last - back)!.Value)
                                    / Indices.PlantCost(last)!.Value,
                                4
                            )
                        )
                    ),
                (Indices.LastPlantCostYear + 1, 1),
            ]
        );

    public Value AtSize(ControlFit control, Value netCapacity) =>
        control.PerKw * (Value)(1000 * ReferenceSize) * Pow(netCapacity / ReferenceSize, SizeExponent);

    /// <summary>The SO2 entering in lb/MMBtu, against the reference. It is held within about what the data spans.</summary>
    public static Value Sulfur(Value so2Inlet) => Clamp(so2Inlet, 0.2, 6) / ReferenceSulfur;

    public Value AtSulfur(Value so2Inlet) => Pow(Sulfur(so2Inlet), SulfurExponent);

    public Value Trend(Value year) => Pow(YearlyRise, Clamp(year, FirstYear, LastYear) - LastYear);
}

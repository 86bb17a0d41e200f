using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>A scrubber's labour, maintenance and waste as plants report them, in dollars of <see cref="Year"/>. Wet and dry share it.</summary>
/// <param name="BySize">A year's, at the reference size.</param>
/// <param name="SizeExponent">That part grows as this power of net capacity.</param>
/// <param name="PerTon">For each short ton of SO2 removed.</param>
/// <param name="Low">The factor on both parts at which one report in ten is less.</param>
/// <param name="High">And at which one in ten is more.</param>
/// <param name="Reports">How many yearly reports it rests on.</param>
/// <param name="Plants">How many plants made them.</param>
internal sealed partial record OmCurve(
    double BySize,
    double SizeExponent,
    double PerTon,
    double Low,
    double High,
    int Reports,
    int Plants
)
{
    public const int Year = 2016;

    public Value AtSize(Value netCapacity) => BySize * Pow(netCapacity / CapitalCurve.ReferenceSize, SizeExponent);
}

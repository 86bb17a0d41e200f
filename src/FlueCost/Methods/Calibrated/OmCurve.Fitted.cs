// Written from the tables in data/ by `dotnet run --project tools/FlueCost.Tools -- refit`. Do not edit.
namespace FlueCost.Methods.Calibrated;

internal sealed partial record OmCurve
{
    public static OmCurve Fitted { get; } = new(BySize: 2176000, SizeExponent: 0.716, PerTon: 10.50, Low: 0.25, High: 2.28, Reports: 370, Plants: 71);
}

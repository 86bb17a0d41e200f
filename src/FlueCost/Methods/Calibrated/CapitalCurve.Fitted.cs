// Written from the tables in data/ by `dotnet run --project tools/FlueCost.Tools -- refit`. Do not edit.
namespace FlueCost.Methods.Calibrated;

internal sealed partial record CapitalCurve
{
    public static CapitalCurve Fitted { get; } = new(SizeExponent: 0.6747, SulfurExponent: 0.1693, YearlyRise: 1.04490, FirstYear: 2000, LastYear: 2016,
    [
        new("dsi", PerKw: 13.9, Low: 0.466, High: 3.29, Sizes: new(134, 1300), Projects: 24, Plants: 10),
        new("fabric-filter", PerKw: 171, Low: 0.386, High: 1.84, Sizes: new(97, 832), Projects: 43, Plants: 27),
        new("lsd", PerKw: 372.2, Low: 0.48, High: 2.26, Sizes: new(158, 836), Projects: 11, Plants: 10),
        new("lsfo", PerKw: 571, Low: 0.47, High: 2.07, Sizes: new(98, 1300), Projects: 75, Plants: 39),
        new("scr", PerKw: 269.5, Low: 0.511, High: 2.4, Sizes: new(108, 1344), Projects: 108, Plants: 58),
        new("sncr", PerKw: 29.95, Low: 0.393, High: 2.11, Sizes: new(97, 715), Projects: 44, Plants: 22),
    ]);
}

using System.Globalization;
using FlueCost.Files.Output;
using FlueCost.Worksheets;

namespace FlueCost.Files.Uncertainty;

/// <summary>One output's numbers as a page sets them: in one unit, and rounded at one place.</summary>
/// <param name="Scale">Into that unit.</param>
/// <param name="Divisor">Such as a million.</param>
/// <param name="Unit">With the divisor.</param>
/// <param name="Largest">The largest percentile that is shown, in that unit.</param>
/// <param name="Spread">The standard deviation, likewise.</param>
internal sealed record Figures(Scale Scale, double Divisor, string Unit, double Largest, double Spread)
{
    private const int MostPlaces = 12;

    /// <summary>For the first screen: two digits of each number, or more where it takes them to show the spread.</summary>
    public Figures Rough => this with { IsRough = true };

    private bool IsRough { get; init; }

    /// <summary>Decimals, for four digits of the largest number and two of the spread. Below zero, it rounds to tens or more.</summary>
    private int Places { get; init; } =
        Math.Max(0, Math.Max(PlaceOf(Largest) + 3, Spread == 0 ? 0 : PlaceOf(Spread) + 1));

    public static string Fixed(double number, int decimals) =>
        (
            decimals < 0
                ? Math.Round(number * Math.Pow(10, decimals)) * Math.Pow(10, -decimals) + 0.0
                : Math.Round(number, Math.Min(decimals, MostPlaces)) + 0.0
        ).ToString($"N{Numbers.Exact(Math.Clamp(decimals, 0, MostPlaces))}", CultureInfo.InvariantCulture);

    /// <summary>With just the decimals that tell a histogram's edges apart.</summary>
    public Figures ToStepOf(double width) =>
        this with
        {
            Places = Math.Clamp(PlaceOf(Scale.Spread(width)!.Value / Divisor) + 1, 0, Places),
        };

    public double Number(double value) => Scale.Value(value)!.Value / Divisor;

    public string Text(double? value) => value is { } number ? Rounded(Number(number)) : "none";

    public string SpreadText(double? value) => value is null ? "none" : Rounded(Scale.Spread(value)!.Value / Divisor);

    private string Rounded(double number) =>
        Fixed(
            number,
            !IsRough ? Places
                : number == 0 ? 0
                : Math.Min(Places, Math.Max(PlaceOf(number) + 1, Spread == 0 ? -MostPlaces : PlaceOf(Spread)))
        );

    /// <summary>The decimal place of a number's first digit.</summary>
    private static int PlaceOf(double number) => number == 0 ? -3 : -(int)Math.Floor(Math.Log10(Math.Abs(number)));
}

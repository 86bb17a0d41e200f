using System.Globalization;

namespace FlueCost.Worksheets;

/// <summary>Numbers as text, the same under every culture.</summary>
internal static class Numbers
{
    /// <summary>For people: whole digits in groups of three, and decimals up to so many significant digits.</summary>
    public static string Readable(double number, int digits = 5) => Rounded(number, digits, "N");

    /// <summary>For formulas, where a comma separates arguments.</summary>
    public static string Plain(double number, int digits = 7) => Rounded(number, digits, "F");

    /// <summary>For machines: the shortest text that reads back as the same number.</summary>
    public static string Exact(double number) => (number + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <summary>As <see cref="Exact"/>, with one more zero where the point could be taken to group thousands: 5.1250.</summary>
    public static string Unambiguous(double number) =>
        Exact(number) is var text && MayGroupThousands(text) ? text + "0" : text;

    /// <summary>With no more digits than these before the point either: 6,600 for 6,628.</summary>
    public static string Rough(double number, int digits = 2) => Readable(Significant(number, digits), digits);

    public static double Significant(double number, int digits) =>
        double.Parse(number.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>Whether digits are like 5.150, which is 5150 in much of Europe.</summary>
    public static bool MayGroupThousands(ReadOnlySpan<char> digits) =>
        digits is [>= '1' and <= '9', .., '.', _, _, _] and { Length: <= 7 }
        && !digits[..^4].ContainsAnyExceptInRange('0', '9')
        && !digits[^3..].ContainsAnyExceptInRange('0', '9');

    private static string Rounded(double number, int digits, string style)
    {
        if (number == 0 || !double.IsFinite(number))
        {
            return Exact(number);
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(number)));
        if (magnitude is < -4 or > 14)
        {
            return number.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        }

        var decimals = Math.Max(0, digits - 1 - magnitude);
        var text = number.ToString(
            style + decimals.ToString(CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}

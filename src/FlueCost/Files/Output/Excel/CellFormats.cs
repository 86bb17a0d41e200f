namespace FlueCost.Files.Output.Excel;

/// <summary>A spreadsheet's number formats. They change what is shown, and never what is stored.</summary>
internal static class CellFormats
{
    public const string General = "General";
    public const string Whole = "#,##0";

    /// <summary>Excel refuses a format of more than 255 characters.</summary>
    public const int LongestWords = 240;

    private static readonly string[] Decimals = [.. Enumerable.Range(1, 8).Select(n => "0." + new string('0', n))];

    /// <summary>About five significant digits, for a number whose column does not say how large it is.</summary>
    public static string For(double number) =>
        Math.Abs(number) switch
        {
            var size when !double.IsFinite(size) || (size < 1e4 && size == Math.Round(size, 2)) => General,
            < 1e-4 or >= 1e12 => "0.000E+00",
            >= 1000 => Whole,
            var size => Decimals[3 - (int)Math.Floor(Math.Log10(size))],
        };

    /// <summary>As <see cref="For"/>, but a figure that could have been typed shows every digit, as will one typed over it.</summary>
    public static string ForInput(double number) =>
        Math.Abs(number) < 1e5 && number == Math.Round(number, 6) ? General : For(number);

    /// <summary>Shows these words in place of a cell's text, which is still what a program reads.</summary>
    public static string Showing(string words) => $";;;\"{words.Replace('"', '\'')}\"";
}

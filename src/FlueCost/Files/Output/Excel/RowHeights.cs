namespace FlueCost.Files.Output.Excel;

/// <summary>The points that wrapped text needs, erring on the tall side. Not every spreadsheet fits a row by itself.</summary>
internal static class RowHeights
{
    private const double Tallest = 409;

    /// <summary>Null where every cell takes one line.</summary>
    public static double? Of(IReadOnlyList<SheetCell> cells, IReadOnlyList<double> widths)
    {
        double? height = null;
        for (var i = 0; i < cells.Count; i++)
        {
            if (cells[i] is { Value: string text, Look: var look } && Lines(text, widths[i], look) is > 1 and var lines)
            {
                height = Math.Max(height ?? 0, Points(lines, look));
            }
        }

        return height;
    }

    public static double Of(string text, double width, Look look) => Points(Lines(text, width, look), look);

    private static double Points(int lines, Look look) =>
        Math.Min(Tallest, Math.Ceiling(lines * CellStyles.Font(look).Size * 1.25 + 3));

    /// <summary>Widths are in digits, and the mean letter of a sentence is a little narrower.</summary>
    private static int Lines(ReadOnlySpan<char> text, double width, Look look)
    {
        var (size, isBold, _) = CellStyles.Font(look);
        var room = Math.Max(1, (int)((width - 2) * CellStyles.FontSize / size * (isBold ? 0.95 : 1.08)));
        var lines = 0;
        foreach (var paragraph in text.EnumerateLines())
        {
            var used = room;
            foreach (var word in paragraph.Split(' '))
            {
                var length = Math.Max(1, paragraph[word].Length);
                (lines, used) =
                    used + 1 + length <= room
                        ? (lines, used + 1 + length)
                        : (lines + 1 + (length - 1) / room, (length - 1) % room + 1);
            }
        }

        return lines;
    }
}

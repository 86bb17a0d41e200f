namespace FlueCost.Files.Output.Excel;

/// <summary>Gathers the rows of a short sheet that mixes prose and tables.</summary>
internal sealed class SheetBuilder(string name, params IReadOnlyList<double> widths)
{
    private const double TallestRow = 409;

    private readonly List<SheetRow> rows = [];

    /// <summary>The number of the row that is added next, counted from 1.</summary>
    public int Next => rows.Count + 1;

    /// <summary>The points that wrapped text needs, erring on the tall side.</summary>
    public static double Height(string text, double width, Look look)
    {
        var (size, isBold, _) = CellStyles.Font(look);
        var room = Math.Max(1, (int)((width - 1) * CellStyles.FontSize / size * (isBold ? 0.95 : 1.05)));
        var lines = 0;
        foreach (var paragraph in text.Split('\n'))
        {
            var used = room;
            foreach (var length in paragraph.Split(' ').Select(word => word.Length))
            {
                (lines, used) =
                    used + 1 + length <= room
                        ? (lines, used + 1 + length)
                        : (lines + 1 + Math.Max(0, length - 1) / room, Math.Max(0, length - 1) % room + 1);
            }
        }

        return Math.Min(TallestRow, Math.Ceiling(lines * size * 1.3 + 3));
    }

    public void Add(params IReadOnlyList<SheetCell> cells) => rows.Add(new(cells));

    /// <summary>A heading that starts with a space stands over numbers.</summary>
    public void Header(params IEnumerable<string> headings) =>
        Add([
            .. headings.Select(text => new SheetCell(
                text.TrimStart(),
                text.StartsWith(' ') ? Look.HeaderOfNumbers : Look.Header
            )),
        ]);

    /// <summary>Text across the whole sheet.</summary>
    public void Say(string text, Look look = Look.Prose) => Span([new(text, look)], text);

    /// <summary>A row whose last cell runs to the sheet's edge, with room for the longest text that it may come to hold.</summary>
    public void Span(IReadOnlyList<SheetCell> cells, string longest) =>
        rows.Add(
            new(cells)
            {
                Spans = true,
                Height = cells
                    .SkipLast(1)
                    .Select((cell, i) => Height(cell.Value as string ?? "", widths[i], cell.Look))
                    .Append(Height(longest, widths.Skip(cells.Count - 1).Sum(), cells[^1].Look))
                    .Max(),
            }
        );

    public void Heading(string text) =>
        rows.Add(new([new(text, Look.Heading)]) { Spans = true, Height = 9 + Height(text, widths.Sum(), Look.Heading) });

    /// <summary>A heading and its paragraphs, or nothing if there are none.</summary>
    public void List(string heading, IEnumerable<string> items)
    {
        foreach (var (index, item) in items.Index())
        {
            if (index == 0)
            {
                Heading(heading);
            }

            Say(item);
        }
    }

    public Worksheet Build(int headerRow) => new(name, widths, rows) { HeaderRow = headerRow };
}

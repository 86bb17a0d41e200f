namespace FlueCost.Files.Output.Excel;

/// <summary>Gathers the rows of a short sheet that mixes prose and tables.</summary>
internal sealed class SheetBuilder(string name, params IReadOnlyList<double> widths)
{
    private readonly List<SheetRow> rows = [];

    /// <summary>The number of the row that is added next, counted from 1.</summary>
    public int Next => rows.Count + 1;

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
                Height = Math.Max(
                    RowHeights.Of([.. cells.SkipLast(1)], widths) ?? 0,
                    RowHeights.Of(longest, widths.Skip(cells.Count - 1).Sum(), cells[^1].Look)
                ),
            }
        );

    public void Heading(string text) =>
        rows.Add(
            new([new(text, Look.Heading)])
            {
                Spans = true,
                Height = 9 + RowHeights.Of(text, widths.Sum(), Look.Heading),
            }
        );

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

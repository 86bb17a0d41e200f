using FlueCost.Files.Output.Excel;

namespace FlueCost.Files.Output;

/// <summary>
/// Tables as worksheets of plain values. A header cell holds its column's id for scripts, and its format shows people
/// the words.
/// </summary>
internal static class WorkbookWriter
{
    public const int MostRows = XlsxWriter.MostRows;

    // Excel holds about 200 formats, so later headings show their ids.
    private const int MostHeadings = 170;
    private const int RowsMeasured = 1000;

    /// <summary>Text wraps at the first of these widths at which its table prints one page wide, or else at the second.</summary>
    private static readonly double[] TextWidths = [80, 60, 50, 42, 36];

    public static void Write(Stream stream, IReadOnlyList<ResultTable> tables) =>
        XlsxWriter.Write(stream, Sheets(tables));

    /// <param name="tables">One for each sheet.</param>
    /// <param name="remark">Shown in each sheet's first heading, where it moves no cell.</param>
    public static List<Worksheet> Sheets(IReadOnlyList<ResultTable> tables, string? remark = null)
    {
        var extents = tables.Select(table => new Extents(table)).ToList();
        var money = extents.SelectMany(table => table.Moneys).Distinct().ToList() switch
        {
            [] => "money",
            [var only] => only,
            _ => "row's money",
        };
        var headings = new HashSet<string>();
        return [.. tables.Zip(extents, Sheet)];

        Worksheet Sheet(ResultTable table, Extents extent)
        {
            var (header, shownWords, needed) = (new List<SheetCell>(), new List<string>(), new List<double>());
            var formats = new string?[table.Columns.Count];
            foreach (var (i, column) in table.Columns.Index())
            {
                (var words, formats[i]) = Glossary.Of(column, money);
                words = i == 0 && remark is not null ? $"{words} ({remark})" : words;
                var isShown =
                    words != column.Id
                    && words.Length <= CellFormats.LongestWords
                    && (headings.Contains(words) || (headings.Count < MostHeadings && headings.Add(words)));
                var (look, shown) = (column.IsNumber ? Look.HeaderOfNumbers : Look.Header, isShown ? words : column.Id);
                header.Add(new(column.Id, look, isShown ? CellFormats.Showing(words) : null));

                // A heading takes up to three lines, and breaks only between words.
                var least = Math.Max(shown.Split(' ').Max(word => word.Length), shown.Length / 3) * 1.1 + 3;
                needed.Add(Math.Ceiling(Math.Max(least, extent.Width(i, formats[i]))));
                shownWords.Add(shown);
            }

            var most = TextWidths.FirstOrDefault(
                limit => needed.Sum(width => Math.Min(width, limit)) <= XlsxWriter.WidestPage,
                TextWidths[1]
            );
            var widths = needed.ConvertAll(width => Math.Min(width, most));
            var height = shownWords.Select((words, i) => RowHeights.Of(words, widths[i], Look.Header)).Max();
            var rows = table.Rows.Select(row => Row(row, table.Columns, formats));
            return new(table.Name, widths, rows.Prepend(new(header) { Height = height }))
            {
                KeyColumns = widths.Count > 2 && widths[0] + widths[1] < 50 ? 2 : 1,
            };
        }
    }

    private static SheetRow Row(object?[] values, IReadOnlyList<Column> columns, string?[] formats)
    {
        var cells = new SheetCell[values.Length];
        for (var i = 0; i < cells.Length; i++)
        {
            var format = values[i] switch
            {
                double number => formats[i]
                    ?? (columns[i].IsUsers ? CellFormats.ForInput(number) : CellFormats.For(number)),
                int or long => formats[i] ?? CellFormats.General,
                _ => columns[i].IsNumber ? CellFormats.General : null,
            };
            cells[i] = new(values[i], Look.Plain, format);
        }

        return new(cells);
    }

    /// <summary>The longest text and the largest number of each column, since a number too wide for its cell shows as ###.</summary>
    private sealed class Extents
    {
        private readonly int[] longest;
        private readonly double?[] largest;

        public Extents(ResultTable table)
        {
            (longest, largest) = (new int[table.Columns.Count], new double?[table.Columns.Count]);
            var money = table.Columns.ToList().FindIndex(column => column is { Id: "money", IsUsers: false });

            // A typed table's rows are costly to make twice, so its first ones stand for the rest, with room to spare.
            var room = table.IsTyped ? 100 : 1;
            foreach (var row in table.IsTyped ? table.Rows.Take(RowsMeasured) : table.Rows)
            {
                for (var i = 0; i < row.Length; i++)
                {
                    if (row[i] is double or int or long)
                    {
                        var size = room * Math.Abs(row[i] as double? ?? row[i] as int? ?? (long)row[i]!);
                        largest[i] = Math.Max(largest[i] ?? 0, double.IsFinite(size) ? size : 0);
                    }
                    else
                    {
                        longest[i] = Math.Max(longest[i], Column.Plain(row[i]).Length);
                    }
                }

                if (money >= 0 && row[money] is string named)
                {
                    Moneys.Add(named);
                }
            }
        }

        public HashSet<string> Moneys { get; } = [];

        public double Width(int column, string? format)
        {
            var digits = largest[column] is >= 1 and var size ? (int)Math.Log10(size) + 1 : 1;
            var (grouped, decimals) = (digits + (digits - 1) / 3, format?.SkipWhile(sign => sign != '.').Count() ?? 0);
            var number =
                largest[column] is null ? 0
                : format is null ? Math.Max(10, Math.Min(15, grouped))
                : grouped + decimals + (format.EndsWith('%') ? 3 : 0);
            return Math.Max(number + 3, Math.Min(1.1 * longest[column], longest[column] + 2) + 3);
        }
    }
}

using System.Text;

namespace FlueCost.Files.Output.Word;

/// <summary>A table as wide as the text, whose columns are fitted to what they hold.</summary>
internal sealed class WordTable(IReadOnlyList<Column> columns, List<WordTable.Row> rows)
{
    public const string End = "</w:tbl>";

    // In points, as in styles.xml.
    private const double FontSize = 8.5;
    private const double SmallFontSize = 7;
    private const double CellMargins = 9;
    private const double Gutter = 8;
    private const double Room = WordWriter.TextWidth / 20.0;

    /// <summary>A longer word, such as a web address, may be broken.</summary>
    private const double LongestWord = 170;

    /// <summary>About half a page.</summary>
    private const int MostLinesKeptTogether = 26;

    private readonly TextMeasurer measurer = new();

    internal enum Kind
    {
        Plain,
        Header,
        Total,
    }

    public static string Of(ResultTable table)
    {
        var header = new Row([.. table.Columns.Select(column => column.Label)], Kind.Header);
        var rows = table.Rows.Select(row => new Row(
            [.. table.Columns.Select((column, i) => column.Show(row[i]))],
            TotalLabel.Starts(row) ? Kind.Total : Kind.Plain
        ));
        return new WordTable(
            table.Columns,
            [.. header.Cells.Any(label => label.Length > 0) ? rows.Prepend(header) : rows]
        ).Xml();
    }

    public static string Of(Facts facts) =>
        Of(
            new ResultTable(
                "Facts",
                [Column.Text("label", ""), Column.Text("value", "")],
                facts.Items.Select(fact => new object?[] { fact.Label, fact.Value })
            )
        );

    private string Xml()
    {
        var isSmall = Needs(FontSize).Sum(need => need.Least) > Room;
        var widths = Widths(Needs(isSmall ? SmallFontSize : FontSize));

        // All rows keep together or none do: LibreOffice drops the rest of a table that it splits after rows that are kept.
        var staysWhole =
            rows.Sum(row => Lines(row, widths, isSmall ? SmallFontSize : FontSize)) <= MostLinesKeptTogether;
        var hasHeader = rows[0].Kind == Kind.Header;
        var xml = new StringBuilder(
            $"""
            <w:tbl><w:tblPr><w:tblStyle w:val="ReportTable"/><w:tblW w:w="{widths.Sum()}" w:type="dxa"/><w:tblLayout w:type="fixed"/>
            <w:tblLook w:val="{(hasHeader ? "0620" : "0680")}"/></w:tblPr>
            <w:tblGrid>{string.Concat(widths.Select(width => $"<w:gridCol w:w=\"{width}\"/>"))}</w:tblGrid>
            """
        );
        foreach (var (place, row) in rows.Index())
        {
            var keepsWithNext = staysWhole && place + 1 < rows.Count;
            var rule =
                row.Kind == Kind.Total
                    ? "<w:tcBorders><w:top w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"52606D\"/></w:tcBorders>"
                    : "";
            xml.Append("<w:tr><w:trPr><w:cantSplit/>")
                .Append(row.Kind == Kind.Header ? "<w:tblHeader/>" : "")
                .Append("</w:trPr>");
            foreach (var (i, text) in row.Cells.Index())
            {
                var style = (columns[i].IsNumber ? "TableNumber" : "TableText") + (isSmall ? "Small" : "");
                var gutter = FollowsNumber(i)
                    ? $"<w:tcMar><w:left w:w=\"{20 * (Gutter + CellMargins / 2)}\" w:type=\"dxa\"/></w:tcMar>"
                    : "";
                xml.Append(
                        "<w:tc><w:tcPr><w:tcW w:w=\"" + widths[i] + "\" w:type=\"dxa\"/>" + rule + gutter + "</w:tcPr>"
                    )
                    .Append(WordText.Paragraph(style, WordText.Run(text, row.Kind == Kind.Total), keepsWithNext))
                    .Append("</w:tc>");
            }

            xml.Append("</w:tr>");
        }

        return xml.Append(End).ToString();
    }

    private double Lines(Row row, int[] widths, double size) =>
        row
            .Cells.Select((text, i) => Math.Ceiling(measurer.Width(text, size) / (widths[i] / 20.0 - CellMargins)))
            .Append(1)
            .Max();

    /// <summary>Text would otherwise run on from the number that is set against it.</summary>
    private bool FollowsNumber(int column) => column > 0 && columns[column - 1].IsNumber && !columns[column].IsNumber;

    /// <summary>For each column: the width that breaks no word, and the width that folds no cell below the header.</summary>
    private List<(double Least, double Most)> Needs(double size) =>
        [
            .. columns.Select(
                (_, i) =>
                {
                    var least = Math.Min(
                        LongestWord,
                        rows.Max(row => row.Cells[i].Split(' ').Max(word => Width(word, row)))
                    );
                    var most = rows.Where(row => row.Kind != Kind.Header).Max(row => Width(row.Cells[i], row));
                    var margins = CellMargins + (FollowsNumber(i) ? Gutter : 0);
                    return (least + margins, Math.Max(least, most) + margins);

                    double Width(string text, Row row) =>
                        measurer.Width(text, size, row.Kind != Kind.Plain || (i == 0 && rows[0].Kind != Kind.Header));
                }
            ),
        ];

    /// <summary>Columns that need little more to stop folding get it first, and those of long text share the rest.</summary>
    private int[] Widths(List<(double Least, double Most)> needs)
    {
        var widths = needs.ConvertAll(need => need.Least);
        var waiting = needs.Index().OrderBy(column => column.Item.Most - column.Item.Least).ToList();
        foreach (var (served, (i, (least, most))) in waiting.Index())
        {
            widths[i] += Math.Clamp((Room - widths.Sum()) / (needs.Count - served), 0, most - least);
        }

        // Text stays near its label, while numbers spread over the page.
        widths[^1] += columns[^1].IsNumber ? 0 : Math.Max(0, Room - widths.Sum());
        return [.. widths.Select(width => (int)(WordWriter.TextWidth * width / widths.Sum()))];
    }

    internal sealed record Row(string[] Cells, Kind Kind);
}

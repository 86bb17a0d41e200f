using System.Globalization;
using FlueCost.Files.Tables;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output.Excel;

/// <summary>Streams worksheets into an xlsx file, each laid out for print.</summary>
internal sealed class XlsxWriter(OfficePackage package)
{
    public const int MostRows = 1_048_575;

    /// <summary>In digits. Shrunk to one page, a sheet this wide prints at about 6.5 points.</summary>
    public const double WidestPage = 200;

    private const string Ns = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Main = "xl/workbook.xml";
    private const int LongestCell = 32_767;

    private const double WidestUpright = 112;

    private readonly CellStyles styles = new();
    private readonly List<string> names = [];

    /// <summary>The workbook opens at the first sheet that is not hidden.</summary>
    public static void Write(Stream stream, IReadOnlyList<Worksheet> sheets)
    {
        using var package = new OfficePackage(stream);
        new XlsxWriter(package).Write(sheets);
        package.Finish(Main);
    }

    private static string Text(object value) =>
        OfficePackage.Escape(
            CellEscapes.Encode(
                Column.Plain(value) is { Length: > LongestCell } text ? text[..LongestCell] : Column.Plain(value)
            )
        );

    private void Write(IReadOnlyList<Worksheet> sheets)
    {
        var first = sheets.TakeWhile(sheet => sheet.IsHidden).Count();
        foreach (var (i, sheet) in sheets.Index())
        {
            using var xml = package.Start($"xl/worksheets/sheet{i + 1}.xml", "spreadsheetml.worksheet");
            Write(xml, sheet, i, isOpen: i == first);
        }

        var list = sheets.Select(
            (sheet, i) =>
                $"<sheet name=\"{OfficePackage.Escape(sheet.Name)}\" sheetId=\"{i + 1}\"{(sheet.IsHidden ? " state=\"hidden\"" : "")} r:id=\"rId{i + 1}\"/>"
        );
        package.Add("xl/styles.xml", "spreadsheetml.styles", styles.Xml(Ns));
        package.Add(
            Main,
            "spreadsheetml.sheet.main",
            $"""
            <workbook xmlns="{Ns}" xmlns:r="{OfficePackage.Relationships}"><bookViews><workbookView activeTab="{first}"/></bookViews>
            <sheets>{string.Concat(list)}</sheets>{(
                names.Count == 0 ? "" : $"<definedNames>{string.Concat(names)}</definedNames>"
            )}</workbook>
            """
        );
        package.Link(
            Main,
            [.. sheets.Select((_, i) => ("worksheet", $"worksheets/sheet{i + 1}.xml")), ("styles", "styles.xml")]
        );
    }

    private void Write(TextWriter xml, Worksheet sheet, int index, bool isOpen)
    {
        var letters = sheet.Widths.Select((_, i) => Worksheet.Letters(i)).ToList();
        var lastPrinted = letters[sheet.PrintedColumns - 1];
        var pane =
            sheet.HeaderRow == 0
                ? ""
                : $"<pane ySplit=\"{sheet.HeaderRow}\" topLeftCell=\"A{sheet.HeaderRow + 1}\" activePane=\"bottomLeft\" state=\"frozen\"/>";
        var columns = sheet.Widths.Select(
            (width, i) => $"<col min=\"{i + 1}\" max=\"{i + 1}\" width=\"{Numbers.Exact(width)}\" customWidth=\"1\"/>"
        );
        xml.Write(
            $"""
            <worksheet xmlns="{Ns}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
            <sheetViews><sheetView showGridLines="0"{(
                isOpen ? " tabSelected=\"1\"" : ""
            )} workbookViewId="0">{pane}</sheetView></sheetViews>
            <cols>{string.Concat(columns)}</cols><sheetData>
            """
        );
        var (number, merged) = (0, new List<string>());
        foreach (var row in sheet.Rows)
        {
            if (++number > MostRows + 1)
            {
                throw new InputException(
                    "too-large",
                    $"The table {sheet.Name} has more rows than a worksheet holds ({MostRows}). Write it as .csv or .parquet."
                );
            }

            xml.Write(
                $"<row r=\"{number}\"{((row.Height ?? RowHeights.Of(row.Cells, sheet.Widths)) is { } height ? $" ht=\"{Numbers.Exact(height)}\" customHeight=\"1\"" : "")}>"
            );
            for (var i = 0; i < row.Cells.Count; i++)
            {
                Write(xml, row.Cells[i], letters[i], number);
            }

            xml.Write("</row>");
            if (row.Spans && row.Cells.Count < sheet.PrintedColumns)
            {
                merged.Add($"<mergeCell ref=\"{letters[row.Cells.Count - 1]}{number}:{lastPrinted}{number}\"/>");
            }
        }

        var (width, keys) = (sheet.Widths.Take(sheet.PrintedColumns).Sum(), sheet.Widths.Take(sheet.KeyColumns).Sum());
        var pagesWide =
            width <= WidestPage ? 1 : (int)Math.Ceiling((width - keys) / Math.Max(50, 0.9 * WidestPage - keys));
        xml.Write(
            $"""
            </sheetData>{(merged.Count == 0 ? "" : $"<mergeCells>{string.Concat(merged)}</mergeCells>")}
            <pageMargins left="0.5" right="0.5" top="0.6" bottom="0.75" header="0.3" footer="0.4"/>
            <pageSetup fitToWidth="{pagesWide}" fitToHeight="0" pageOrder="overThenDown" orientation="{(
                width > WidestUpright ? "landscape" : "portrait"
            )}"/>
            <headerFooter><oddFooter>&amp;LFlueCost {Parts.Version}&amp;C&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>
            """
        );
        Name("Print_Area", sheet.PrintedColumns < letters.Count ? $"$A$1:${lastPrinted}${number}" : null);
        Name(
            "Print_Titles",
            pagesWide > 1 ? $"$A:${letters[sheet.KeyColumns - 1]}" : null,
            sheet.HeaderRow > 0 ? $"${sheet.HeaderRow}:${sheet.HeaderRow}" : null
        );

        void Name(string name, params string?[] ranges)
        {
            var text = string.Join(',', ranges.OfType<string>().Select(range => Worksheet.Prefix(sheet.Name) + range));
            if (text.Length > 0)
            {
                names.Add(
                    $"<definedName name=\"_xlnm.{name}\" localSheetId=\"{index}\">{OfficePackage.Escape(text)}</definedName>"
                );
            }
        }
    }

    /// <summary>A table may have millions of cells, so a number is written without making a string.</summary>
    private void Write(TextWriter xml, SheetCell cell, string column, int row)
    {
        Span<char> buffer = stackalloc char[64];
        buffer.TryWrite(
            CultureInfo.InvariantCulture,
            $"<c r=\"{column}{row}\" s=\"{styles.Of(cell)}\"",
            out var length
        );
        xml.Write(buffer[..length]);
        var formula = cell.Formula is null ? "" : $"<f>{OfficePackage.Escape(cell.Formula)}</f>";
        if (cell.Value is double number && double.IsFinite(number))
        {
            buffer.TryWrite(CultureInfo.InvariantCulture, $"<v>{number + 0.0:R}</v></c>", out length);
            xml.Write('>');
            xml.Write(formula);
            xml.Write(buffer[..length]);
            return;
        }

        xml.Write(
            cell.Value switch
            {
                null or double => $">{formula}</c>",
                int or long => $">{formula}<v>{Column.Plain(cell.Value)}</v></c>",
                var text when cell.Formula is not null => $" t=\"str\">{formula}<v>{Text(text)}</v></c>",
                var text => Inline(Text(text)),
            }
        );

        static string Inline(string text) =>
            $" t=\"inlineStr\"><is><t{(text.AsSpan().Trim().Length < text.Length || text.Contains('\n') ? " xml:space=\"preserve\"" : "")}>{text}</t></is></c>";
    }
}

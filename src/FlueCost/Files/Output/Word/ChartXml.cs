using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;
using OxyPlot;

namespace FlueCost.Files.Output.Word;

/// <summary>The DrawingML that Word's charts share, and references to one chart's worksheet.</summary>
internal sealed class ChartXml(IReadOnlyList<Column> columns, IReadOnlyList<object?[]> rows)
{
    public const int FontSize = 8;
    public const string AxisIds = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";

    /// <summary>Names down the left, the first at the top.</summary>
    public static string CategoryAxis =>
        $"""
            <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling><c:delete val="0"/><c:axPos val="l"/>
            <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>{Stroke("9AA7B4")}
            <c:crossAx val="2"/><c:crosses val="autoZero"/><c:tickLblSkip val="1"/></c:catAx>
            """;

    public Worksheet Data =>
        new(
            "Data",
            [.. columns.Select(column => column.IsNumber ? 16.0 : 50)],
            [
                new([.. columns.Select(column => new SheetCell(column.Label, Look.Header))]),
                .. rows.Select(row => new SheetRow([.. row.Select(cell => new SheetCell(cell))])),
            ]
        );

    /// <summary>A whole chart. The area between its axes is fixed, since the labels were fitted to it.</summary>
    public static string Space(OxyRect area, double width, double height, string plot, string legend = "") =>
        $"""
            <c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="{OfficePackage.Relationships}">
            <c:roundedCorners val="0"/><c:chart><c:autoTitleDeleted val="1"/><c:plotArea>
            <c:layout><c:manualLayout><c:layoutTarget val="inner"/><c:xMode val="edge"/><c:yMode val="edge"/>
            {Number("x", area.Left / width)}{Number("y", area.Top / height)}{Number("w", area.Width / width)}{Number(
                "h",
                area.Height / height
            )}
            </c:manualLayout></c:layout>{plot}<c:spPr><a:noFill/></c:spPr></c:plotArea>{legend}<c:plotVisOnly val="1"/><c:dispBlanksAs val="gap"/></c:chart>
            <c:spPr><a:noFill/><a:ln><a:noFill/></a:ln></c:spPr>
            <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="{FontSize
                * 100}"><a:latin typeface="Arial"/></a:defRPr></a:pPr></a:p></c:txPr>
            <c:externalData r:id="rId1"><c:autoUpdate val="0"/></c:externalData></c:chartSpace>
            """;

    public static string ValueAxis(int id, string side, string title, AxisRange range, string crosses = "autoZero")
    {
        var decimals = (int)Math.Ceiling(-Math.Log10(range.Step) - 1e-9);
        return $"""
            <c:valAx><c:axId val="{id}"/><c:scaling><c:orientation val="minMax"/>{Number("max", range.Most)}{Number(
                "min",
                range.Least
            )}</c:scaling>
            <c:delete val="0"/><c:axPos val="{side}"/><c:majorGridlines>{Stroke("E3E8EE")}</c:majorGridlines>
            <c:title>{Text(title, side == "l" ? "rot=\"-5400000\" vert=\"horz\"" : "")}<c:overlay val="0"/></c:title>
            <c:numFmt formatCode="#,##0{(decimals > 0 ? "." + new string('0', decimals) : "")}" sourceLinked="0"/>
            <c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="{(
                crosses == "max" ? "nextTo" : "low"
            )}"/>{Stroke("9AA7B4")}
            <c:crossAx val="{3 - id}"/><c:crosses val="{crosses}"/><c:crossBetween val="{(
                crosses == "max" ? "between" : "midCat"
            )}"/>{Number("majorUnit", range.Step)}</c:valAx>
            """;
    }

    public static string Fill(int colour) =>
        $"<a:solidFill><a:srgbClr val=\"{Charts.Palette[colour].ToString()[3..].ToUpperInvariant()}\"/></a:solidFill>";

    public static string Labels(IEnumerable<(int Point, string Text, string Position)> labels)
    {
        var each = labels.Select(label =>
            $"<c:dLbl><c:idx val=\"{label.Point}\"/>{Text(label.Text, "wrap=\"none\"")}<c:dLblPos val=\"{label.Position}\"/>{Shown(1)}</c:dLbl>"
        );
        return $"<c:dLbls>{string.Concat(each)}<c:txPr><a:bodyPr wrap=\"none\"/><a:p><a:pPr><a:defRPr/></a:pPr></a:p></c:txPr>{Shown(0)}</c:dLbls>";

        static string Shown(int value) =>
            $"<c:showLegendKey val=\"0\"/><c:showVal val=\"{value}\"/><c:showCatName val=\"0\"/><c:showSerName val=\"0\"/><c:showPercent val=\"0\"/><c:showBubbleSize val=\"0\"/>";
    }

    public static string ErrorBars(string direction, string plus, string minus) =>
        $"""
            <c:errBars>{direction}<c:errBarType val="both"/><c:errValType val="cust"/><c:noEndCap val="0"/>
            <c:plus>{plus}</c:plus><c:minus>{minus}</c:minus>{Stroke("1C2733")}</c:errBars>
            """;

    public static string Zeros(int count) =>
        $"<c:numLit>{Points([.. Enumerable.Repeat<object?>(0, count)])}</c:numLit>";

    public string Header(int column) => Reference("str", column, 1, [columns[column].Label]);

    /// <summary>Part of a column, from a row that is counted from 0 below the header.</summary>
    public string Cells(int column, int row, int count) =>
        Reference(
            columns[column].IsNumber ? "num" : "str",
            column,
            row + 2,
            [.. rows.Skip(row).Take(count).Select(cells => cells[column])]
        );

    private static string Reference(string kind, int column, int row, List<object?> cells)
    {
        var letter = (char)('A' + column);
        var end = cells.Count > 1 ? $":${letter}${row + cells.Count - 1}" : "";
        return $"<c:{kind}Ref><c:f>Data!${letter}${row}{end}</c:f><c:{kind}Cache>{Points(cells)}</c:{kind}Cache></c:{kind}Ref>";
    }

    private static string Points(List<object?> cells) =>
        $"<c:ptCount val=\"{cells.Count}\"/>"
        + string.Concat(
            cells.Select(
                (cell, i) =>
                    cell is null
                        ? ""
                        : $"<c:pt idx=\"{i}\"><c:v>{OfficePackage.Escape(Column.Plain(cell))}</c:v></c:pt>"
            )
        );

    private static string Text(string text, string layout) =>
        $"<c:tx><c:rich><a:bodyPr {layout}/>{string.Concat(text.Split('\n').Select(Line))}</c:rich></c:tx>";

    private static string Line(string text) =>
        $"<a:p><a:r><a:rPr sz=\"{FontSize * 100}\" b=\"0\"/><a:t>{OfficePackage.Escape(text)}</a:t></a:r></a:p>";

    private static string Stroke(string colour) =>
        $"<c:spPr><a:ln w=\"9525\"><a:solidFill><a:srgbClr val=\"{colour}\"/></a:solidFill></a:ln></c:spPr>";

    private static string Number(string element, double value) => $"<c:{element} val=\"{Numbers.Exact(value)}\"/>";
}

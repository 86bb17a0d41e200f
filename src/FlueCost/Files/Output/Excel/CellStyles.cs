using System.Text;

namespace FlueCost.Files.Output.Excel;

/// <summary>The styles that a workbook's cells have used, as its styles part.</summary>
internal sealed class CellStyles
{
    public const double FontSize = 10;

    private const int FirstCustomFormat = 164;

    private readonly OrderedDictionary<(Look Look, string? Format), int> used = [];

    public static (double Size, bool IsBold, string Colour) Font(Look look) =>
        look switch
        {
            Look.Title => (14, true, "17507D"),
            Look.Lead => (11, true, "000000"),
            Look.Heading => (11, true, "17507D"),
            Look.Header or Look.HeaderOfNumbers or Look.Total => (FontSize, true, "000000"),
            Look.Note => (9, false, "52606D"),
            Look.Alert => (FontSize, true, "B3261E"),
            _ => (FontSize, false, "000000"),
        };

    /// <summary>From 1, since style 0 is that of the cells that are not written.</summary>
    public int Of(SheetCell cell) =>
        used.TryGetValue((cell.Look, cell.Format), out var index)
            ? index
            : used[(cell.Look, cell.Format)] = used.Count + 1;

    public string Xml(string ns)
    {
        var looks = Enum.GetValues<Look>();
        var formats = used.Keys.Select(style => style.Format).OfType<string>().Except([CellFormats.General]).ToList();
        var xml = new StringBuilder($"<styleSheet xmlns=\"{ns}\">");
        List(
            "numFmts",
            formats.Select(
                (code, i) =>
                    $"<numFmt numFmtId=\"{FirstCustomFormat + i}\" formatCode=\"{OfficePackage.Escape(code)}\"/>"
            )
        );
        List(
            "fonts",
            looks
                .Select(Font)
                .Select(font =>
                    $"<font>{(font.IsBold ? "<b/>" : "")}<sz val=\"{(int)font.Size}\"/><color rgb=\"FF{font.Colour}\"/><name val=\"Arial\"/></font>"
                )
        );

        // Excel reserves the first two fills.
        string[] colours = ["E3EAF0", "FFF6CC", "E4E4E4"];
        List(
            "fills",
            [
                "<fill><patternFill patternType=\"none\"/></fill>",
                "<fill><patternFill patternType=\"gray125\"/></fill>",
                .. colours.Select(colour =>
                    $"<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF{colour}\"/></patternFill></fill>"
                ),
            ]
        );
        List("borders", ["<border/>", "<border><bottom style=\"thin\"><color rgb=\"FFD5DCE3\"/></bottom></border>"]);
        List("cellStyleXfs", ["<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>"]);
        List(
            "cellXfs",
            ["<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>", .. used.Keys.Select(Style)]
        );
        List("cellStyles", ["<cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"]);
        return xml.Append("</styleSheet>").ToString();

        void List(string name, IEnumerable<string> items)
        {
            var all = items.ToList();
            xml.Append(all.Count == 0 ? "" : $"<{name} count=\"{all.Count}\">{string.Concat(all)}</{name}>");
        }

        string Style((Look Look, string? Format) style)
        {
            var (look, format) = style;
            var isHeader = look is Look.Header or Look.HeaderOfNumbers;
            var isProse = look is Look.Prose or Look.Title or Look.Lead or Look.Heading or Look.Note or Look.Alert;
            var fill =
                isHeader ? 2
                : look == Look.Editable ? 3
                : look == Look.Fixed ? 4
                : 0;

            // The indent keeps text clear of the number before it. LibreOffice drops an indent on the right here and there.
            var side =
                look == Look.HeaderOfNumbers || (format is not null && !isHeader) ? " horizontal=\"right\""
                : isProse ? ""
                : " horizontal=\"left\" indent=\"1\"";
            return $"<xf numFmtId=\"{(format is null or CellFormats.General ? 0 : FirstCustomFormat + formats.IndexOf(format))}\" fontId=\"{(int)look}\" fillId=\"{fill}\" borderId=\"{(isProse ? 0 : 1)}\" xfId=\"0\""
                + " applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\" applyAlignment=\"1\">"
                + $"<alignment{side} vertical=\"{(isHeader || look == Look.Heading ? "bottom" : "top")}\" wrapText=\"1\"/></xf>";
        }
    }
}

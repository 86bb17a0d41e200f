namespace FlueCost.Files.Output.Word;

/// <summary>The markup of paragraphs. All text goes through <see cref="Run"/>, and so stays text.</summary>
internal static class WordText
{
    private const string Start = "<w:t xml:space=\"preserve\">";

    public static string Paragraph(string style, string runs, bool keepsWithNext = false) =>
        $"<w:p><w:pPr><w:pStyle w:val=\"{style}\"/>{(keepsWithNext ? "<w:keepNext/>" : "")}</w:pPr>{runs}</w:p>";

    public static string Run(string text, bool isStrong = false)
    {
        var escaped = OfficePackage
            .Escape(text.ReplaceLineEndings("\n"))
            .Replace("\n", $"</w:t><w:br/>{Start}", StringComparison.Ordinal)
            .Replace("\t", $"</w:t><w:tab/>{Start}", StringComparison.Ordinal);
        return $"<w:r>{(isStrong ? "<w:rPr><w:rStyle w:val=\"Strong\"/></w:rPr>" : "")}{Start}{escaped}</w:t></w:r>";
    }

    /// <summary>A number that Word keeps up to date.</summary>
    public static string Field(string instruction, int value) =>
        $"{Mark("begin")}<w:r><w:instrText xml:space=\"preserve\"> {instruction} </w:instrText></w:r>{Mark("separate")}{Run($"{value}")}{Mark("end")}";

    private static string Mark(string type) => $"<w:r><w:fldChar w:fldCharType=\"{type}\"/></w:r>";
}

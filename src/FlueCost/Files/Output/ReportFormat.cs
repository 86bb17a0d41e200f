namespace FlueCost;

/// <summary>A kind of report.</summary>
public enum ReportFormat
{
    /// <summary>Plain text, as on the screen.</summary>
    Table,

    /// <summary>The whole result, for scripts.</summary>
    Json,

    /// <summary>The first table.</summary>
    Csv,

    /// <summary>Every table. For one estimate, a workbook that recalculates.</summary>
    Xlsx,

    /// <summary>The first table.</summary>
    Parquet,

    /// <summary>A page that stands alone, with charts, sources and the command to repeat it.</summary>
    Html,

    /// <summary>The first chart.</summary>
    Svg,

    /// <summary>For a comparison or a compliance study, a Word document with the content of the HTML report.</summary>
    Docx,
}

internal static class ReportFormats
{
    /// <summary>The format that a file's extension names, if any.</summary>
    public static ReportFormat? Of(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".txt" => ReportFormat.Table,
            ".json" => ReportFormat.Json,
            ".csv" => ReportFormat.Csv,
            ".xlsx" => ReportFormat.Xlsx,
            ".parquet" => ReportFormat.Parquet,
            ".html" or ".htm" => ReportFormat.Html,
            ".svg" => ReportFormat.Svg,
            ".docx" => ReportFormat.Docx,
            _ => null,
        };

    public static InputException Unknown(string path) =>
        new(
            "usage",
            $"{path}: the extension does not say what to write. Use .txt, .json, .csv, .xlsx, .parquet, .html, .docx or .svg."
        );
}

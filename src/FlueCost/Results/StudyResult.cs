using System.Text;
using System.Text.Json.Serialization;
using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Word;

namespace FlueCost.Results;

/// <summary>
/// What a request gives. Its properties are the fields of its JSON, in snake case, and it writes every kind of report.
/// </summary>
public abstract class StudyResult
{
    private protected StudyResult(Report report) => Report = report;

    /// <summary>The version of the JSON's layout.</summary>
    [JsonPropertyOrder(-1)]
    public int Schema { get; } = Parts.Schema;

    /// <summary>The version of FlueCost.</summary>
    [JsonPropertyOrder(-1)]
    public string Version { get; } = Parts.Version;

    /// <summary>What a reader must know.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<Warning> Warnings => Report.Warnings;

    internal Report Report { get; }

    internal bool ShowsAll { get; set; }

    /// <summary>The command and cases that give this result again.</summary>
    internal Func<Block>? Repeat { get; set; }

    /// <summary>Writes a report, with the same bytes as the command and the HTTP API give.</summary>
    /// <exception cref="InputException">The result has no chart for SVG, no Word report, or too many rows for xlsx.</exception>
    public void Write(Stream stream, ReportFormat format) => Write(stream, format, ScreenWriter.DefaultWidth);

    /// <summary>
    /// Writes a report of the kind that the extension names: .txt, .json, .csv, .xlsx, .parquet, .html, .docx or .svg.
    /// A file that is there stays until the new one is whole.
    /// </summary>
    /// <exception cref="InputException">The extension is unknown, or the folder does not exist.</exception>
    /// <exception cref="IOException">The file could not be written.</exception>
    public void Save(string path)
    {
        var format = ReportFormats.Of(path) ?? throw ReportFormats.Unknown(path);
        WholeFile.Write(path, stream => Write(stream, format));
    }

    /// <summary>The report as the command prints it.</summary>
    public override string ToString() => Screen(ScreenWriter.DefaultWidth);

    /// <summary>The whole report, as HTML, Word and the web page show it.</summary>
    internal Page Page()
    {
        var page = Report.Page();
        return Repeat is null ? page : page with { Blocks = [.. page.Blocks, Repeat()] };
    }

    internal void Write(Stream stream, ReportFormat format, int width)
    {
        switch (format)
        {
            case ReportFormat.Table:
                WriteText(Screen(width));
                break;
            case ReportFormat.Json:
                ResultJson.Write(stream, this);
                break;
            case ReportFormat.Csv:
                CsvWriter.Write(stream, Report.Tables()[0]);
                break;
            case ReportFormat.Xlsx:
                Report.WriteWorkbook(stream, Repeat);
                break;
            case ReportFormat.Parquet:
                ParquetTableWriter.Write(stream, Report.Tables()[0]);
                break;
            case ReportFormat.Html:
                WriteText(HtmlWriter.Write(Page()));
                break;
            case ReportFormat.Docx:
                var study =
                    Report as SiteReport
                    ?? throw new InputException(
                        "usage",
                        "Only compare and comply write a Word file. Choose another kind of output, such as .html or .xlsx."
                    );
                WordWriter.Write(stream, Page(), DisplayUnits.SystemOf(study.Units, study.Site.Money));
                break;
            case ReportFormat.Svg:
                var chart = Report.Page().Blocks.OfType<Chart>().FirstOrDefault()
                    ?? throw new InputException(
                        "no-chart",
                        "This result has no chart to write as SVG. Choose another kind of output, such as .html or .csv."
                    );
                WriteText(Charts.Svg(chart, titled: true));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }

        void WriteText(string text) => stream.Write(Encoding.UTF8.GetBytes(text));
    }

    private string Screen(int width) => ScreenWriter.Write(ShowsAll ? Page() : Report.FirstScreen(), ShowsAll, width);
}

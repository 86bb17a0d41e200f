using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using FlueCost.Results;
using FlueCost.Worksheets;

namespace FlueCost.Web.Hosting;

/// <summary>A response, made whole before any of it is sent, so that a failure never leaves half a file.</summary>
internal sealed record Reply(string MediaType, byte[] Body)
{
    public const string Toml = "application/toml";

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Set where a browser is to save the body rather than show it.</summary>
    public string? FileName { get; init; }

    public static Reply Json(JsonNode json) => Written(ReportFormat.Json, stream =>
        {
            // This JSON is never set inside HTML, so °F and € can stay readable.
            using (
                var writer = new Utf8JsonWriter(
                    stream,
                    new()
                    {
                        Indented = true,
                        NewLine = "\n",
                        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                    }
                )
            )
            {
                json.WriteTo(writer);
            }

            stream.WriteByte((byte)'\n');
        });

    /// <summary>The very bytes that the command line writes.</summary>
    public static Reply Of(StudyResult result, ReportFormat kind = ReportFormat.Json) =>
        Written(kind, stream => result.Write(stream, kind)) with
        {
            FileName = kind is ReportFormat.Json or ReportFormat.Table ? null : $"fluecost.{Spelling.Kebab(kind)}",
        };

    public static string MediaTypeOf(ReportFormat kind) =>
        kind switch
        {
            ReportFormat.Json => "application/json",
            ReportFormat.Csv => "text/csv; charset=utf-8",
            ReportFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ReportFormat.Parquet => "application/vnd.apache.parquet",
            ReportFormat.Html => "text/html; charset=utf-8",
            ReportFormat.Docx => "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
            ReportFormat.Svg => "image/svg+xml",
            _ => "text/plain; charset=utf-8",
        };

    public async Task SendAsync(HttpContext context)
    {
        var response = context.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (Status, MediaType, Body.Length);
        if (FileName is not null)
        {
            response.Headers.ContentDisposition = $"attachment; filename=\"{FileName}\"";
        }

        await response.Body.WriteAsync(Body);
    }

    private static Reply Written(ReportFormat kind, Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return new(MediaTypeOf(kind), bytes.ToArray());
    }
}

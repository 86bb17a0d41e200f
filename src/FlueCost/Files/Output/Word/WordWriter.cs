using System.Text;
using FlueCost.Files.Output.Excel;

namespace FlueCost.Files.Output.Word;

/// <summary>Sets a page as a Word document. Its whole look is in the named styles of <c>styles.xml</c>.</summary>
internal sealed class WordWriter(OfficePackage package)
{
    /// <summary>Between the margins on either paper, in twentieths of a point.</summary>
    public const int TextWidth = 9360;

    private const string Main = "word/document.xml";
    private const string Namespaces =
        $"xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\" xmlns:r=\"{OfficePackage.Relationships}\"";

    private readonly StringBuilder body = new();
    private readonly List<(string Type, string Target)> links = [];

    /// <summary>On US Letter, or with SI units on A4.</summary>
    public static void Write(Stream stream, Page page, UnitSystem units)
    {
        using var package = new OfficePackage(stream);
        new WordWriter(package).Write(page, units == UnitSystem.Si ? (11906, 16838) : (12240, 15840));
        package.Finish(Main);
    }

    private void Write(Page page, (int Width, int Height) paper)
    {
        var footer = AddPart("footer", Footer());
        foreach (var name in new[] { "styles", "numbering", "settings" })
        {
            using var xml = new StreamReader(
                typeof(WordWriter).Assembly.GetManifestResourceStream($"word/{name}.xml")!
            );
            AddPart(name, xml.ReadToEnd());
        }

        Add("Title", page.Title);
        Add("Subtitle", page.Subtitle);
        var blocks = page.Captioned().ToList();
        foreach (var (place, (block, caption)) in blocks.Index())
        {
            if (caption is not null)
            {
                var number = WordText.Field($"SEQ {caption.Kind} \\* ARABIC", caption.Number);
                body.Append(
                    WordText.Paragraph(
                        "Caption",
                        WordText.Run($"{caption.Kind} ") + number + WordText.Run($". {caption.Text}")
                    )
                );
            }
            else if (block.Heading is not null)
            {
                Add($"Heading{block.Level}", block.Heading);
            }

            Add(block, introduces: blocks.ElementAtOrDefault(place + 1).Caption is not null);
        }

        EndTable();
        var margin = (paper.Width - TextWidth) / 2;
        package.Add(
            Main,
            "wordprocessingml.document.main",
            $"""
            <w:document {Namespaces}><w:body>{body}<w:sectPr>
            <w:footerReference w:type="default" r:id="{footer}"/>
            <w:pgSz w:w="{paper.Width}" w:h="{paper.Height}"/>
            <w:pgMar w:top="1296" w:right="{margin}" w:bottom="1296" w:left="{margin}" w:header="648" w:footer="648" w:gutter="0"/>
            </w:sectPr></w:body></w:document>
            """
        );
        package.Link(Main, links);
    }

    private static string Footer() =>
        $"<w:ftr {Namespaces}>"
        + WordText.Paragraph(
            "Footer",
            WordText.Run($"FlueCost {Parts.Version}\tPage ")
                + WordText.Field("PAGE", 1)
                + WordText.Run(" of ")
                + WordText.Field("NUMPAGES", 1)
        )
        + "</w:ftr>";

    private void Add(Block block, bool introduces)
    {
        switch (block)
        {
            case Section:
                break;
            case Paragraph paragraph:
                body.Append(
                    WordText.Paragraph(paragraph.IsLead ? "Lead" : "BodyText", WordText.Run(paragraph.Text), introduces)
                );
                break;
            case Verbatim verbatim:
                Array.ForEach(verbatim.Text.TrimEnd('\n').Split('\n'), row => Add("Code", row));
                break;
            case Bullets bullets:
                bullets.Items.ToList().ForEach(item => Add("ListBullet", item));
                break;
            case Facts facts:
                EndTable();
                body.Append(WordTable.Of(facts));
                break;
            case TableBlock table:
                EndTable();
                body.Append(WordTable.Of(table.Table));
                break;
            case BarChart bars:
                Add(WordCharts.Of(bars), bars);
                break;
            case PointChart points:
                Add(WordCharts.Of(points), points);
                break;
            case Chart:
                Add("Note", "This chart is drawn only in the HTML report.");
                break;
            default:
                throw new ArgumentException($"Word has no form for a {block.GetType().Name}.", nameof(block));
        }
    }

    private void Add(string style, string text) => body.Append(WordText.Paragraph(style, WordText.Run(text)));

    private void Add(WordChart drawn, Chart chart)
    {
        const string Drawing = "http://schemas.openxmlformats.org/drawingml/2006";
        const int UnitsPerPoint = 12700;
        var number = links.Count(link => link.Type == "chart") + 1;
        var (path, data) = ($"charts/chart{number}.xml", $"embeddings/chart{number}.xlsx");
        package.Add($"word/{path}", "drawingml.chart", drawn.Xml);
        package.AddWorkbook($"word/{data}", stream => XlsxWriter.Write(stream, [drawn.Data]));
        package.Link($"word/{path}", [("package", $"../{data}")]);
        var notes = string.Join(' ', drawn.Notes.Concat(chart.Notes));
        body.Append(
            WordText.Paragraph(
                "Figure",
                $"""
                <w:r><w:drawing><wp:inline xmlns:wp="{Drawing}/wordprocessingDrawing">
                <wp:extent cx="{TextWidth / 20 * UnitsPerPoint}" cy="{drawn.Height * UnitsPerPoint}"/>
                <wp:docPr id="{number}" name="Figure {number}" descr="{OfficePackage.Escape(chart.Title)}"/>
                <a:graphic xmlns:a="{Drawing}/main"><a:graphicData uri="{Drawing}/chart">
                <c:chart xmlns:c="{Drawing}/chart" r:id="{Link("chart", path)}"/>
                </a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
                """,
                keepsWithNext: notes.Length > 0
            )
        );
        if (notes.Length > 0)
        {
            Add("Note", notes);
        }
    }

    /// <summary>Word joins two tables that touch, and a document cannot end in one.</summary>
    private void EndTable()
    {
        if (body.ToString(body.Length - WordTable.End.Length, WordTable.End.Length) == WordTable.End)
        {
            Add("TableText", "");
        }
    }

    private string AddPart(string name, string xml)
    {
        package.Add($"word/{name}.xml", $"wordprocessingml.{name}", xml);
        return Link(name, $"{name}.xml");
    }

    private string Link(string type, string target)
    {
        links.Add((type, target));
        return $"rId{links.Count}";
    }
}

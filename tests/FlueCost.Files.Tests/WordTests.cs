using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Word;
using FlueCost.Results;
using FlueCost.Tests;
using C = DocumentFormat.OpenXml.Drawing.Charts;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace FlueCost.Files.Tests;

public sealed partial class WordTests
{
    private const string Odd = "=1+1 </w:t> & \"{PAGE}\" 発電所 🏭";

    private static readonly StudyResult Comparison = new CompareRequest
    {
        Pollutant = Pollutant.So2,
        Case = Case.Read(Repository.PathOf("examples/labadie-1.toml")),
    }.Run();

    private static readonly PointChart Points = new(
        "Envelope",
        "ton/yr",
        "$M",
        "Least cost",
        [
            new("Sorbent injection", 8000, 14) { IsOnLine = true, Range = (11, 19) },
            new(Odd, 12000, 41),
            new("Spray dryer", 15000, 52) { Range = (40, 70) },
            new("Wet scrubber", 16000, 55) { IsOnLine = true },
        ]
    );

    private static readonly PointChart Crowded = Points with
    {
        Points =
        [
            .. Enumerable
                .Range(0, 5)
                .Select(i => new ChartPoint($"A scrubber with a long name, {i}", 900 + 30 * i, 50 + 2 * i)),
        ],
    };

    /// <summary>One block of each kind.</summary>
    private static readonly Page Sample = new(
        Odd + "\u0001\uD800",
        "Subtitle",
        [
            new Paragraph(null, "The answer.") { IsLead = true },
            new Facts(null, [("Interest", "7%"), ("Life", "30 years")]),
            new Facts(null, [("Name", Odd)]),
            new Section("Options"),
            new Bullets("Notes", ["First", Odd]) { Level = 2 },
            new TableBlock(
                "Capital",
                new(
                    "Capital",
                    [Column.Text("item", "Item"), Column.Number("cost", "Cost")],
                    [
                        ["Absorber", 1200.0],
                        ["Fans", 34.0],
                        [new TotalLabel("Total"), 1234.0],
                    ]
                )
            )
            {
                IsCaptioned = true,
            },
            Points,
            Crowded,
            new BarChart(
                "Bars",
                "$/ton",
                [new(null, [new(Odd, 3) { Range = (2, 5), Text = "3 (2 to 5)" }, new("Credit", -1) { Text = "-1" }])]
            ),
            new Verbatim("To repeat", "one\n  two") { Level = 3 },
        ]
    );

    [Fact]
    public void Documents_and_their_charts_workbooks_pass_the_Open_XML_validator()
    {
        var compliance = new ComplyRequest
        {
            Rule = "ied-existing",
            Case = Case.Read(Repository.PathOf("examples/european-plant.toml")),
        }.Run();

        foreach (var bytes in new[] { Bytes(Sample), Bytes(Comparison), Bytes(compliance) })
        {
            using var document = Open(bytes);
            var main = document.MainDocumentPart!;
            using var data = SpreadsheetDocument.Open(main.ChartParts.First().EmbeddedPackagePart!.GetStream(), false);

            Office.AssertValid(document);
            Office.AssertValid(data);
            Assert.Empty(
                main.Document!.Descendants<W.ParagraphStyleId>()
                    .Select(style => style.Val!.Value)
                    .Except(
                        main.StyleDefinitionsPart!.Styles!.Elements<W.Style>().Select(style => style.StyleId!.Value)
                    )
            );
        }
    }

    [Fact]
    public void Word_and_HTML_hold_the_same_words_in_the_same_order()
    {
        foreach (var page in new[] { Sample with { Title = Odd }, Comparison.Page() })
        {
            // A chart's key is part of the SVG, and a note in Word.
            var uncharted = page with { Blocks = [.. page.Blocks.Where(block => block is not Chart)] };
            using var document = Open(Bytes(uncharted));
            var html = HtmlWriter.Write(uncharted);

            Assert.Equal(
                Letters(
                    WebUtility.HtmlDecode(Tag().Replace(html[html.IndexOf("<h1>", StringComparison.Ordinal)..], ""))
                ),
                Letters(
                    string.Concat(document.MainDocumentPart!.Document!.Descendants<W.Text>().Select(text => text.Text))
                )
            );
        }

        static string Letters(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));
    }

    [Fact]
    public void Blocks_take_named_styles_and_a_table_repeats_its_header_and_sets_off_its_total()
    {
        using var document = Open(Bytes(Sample));
        var body = document.MainDocumentPart!.Document!.Body!;
        var styles = body.Descendants<W.Paragraph>()
            .ToLookup(each => each.InnerText, each => each.ParagraphProperties!.ParagraphStyleId!.Val!.Value);
        var rows = body.Elements<W.Table>().Last().Elements<W.TableRow>().ToList();

        Assert.Equal(
            ["Title", "Lead", "Heading1", "Heading2", "Heading3", "ListBullet", "TableText", "TableNumber"],
            new[] { Odd + " \uFFFD", "The answer.", "Options", "Notes", "To repeat", "First", "Fans", "1,234" }.Select(
                text => styles[text].Single()
            )
        );
        Assert.Equal([true, false, false, false], rows.Select(row => row.Descendants<W.TableHeader>().Any()));
        Assert.Equal([0, 0, 0, 2], rows.Select(row => row.Descendants<W.RunStyle>().Count()));
        Assert.All(rows, row => Assert.Single(row.Descendants<W.CantSplit>()));
        Assert.All(body.Elements<W.Table>(), table => Assert.IsType<W.Paragraph>(table.NextSibling()));
        Assert.Contains("<tr class=\"total\"><td>Total</td>", HtmlWriter.Write(Sample));
        Assert.Contains("            -----\n  Total     1,234\n", ScreenWriter.Write(Sample, details: true, 80));
    }

    [Fact]
    public void A_chart_holds_its_points_its_line_and_its_ranges()
    {
        using var document = Open(Bytes(new Page("Title", "", [Points])));
        var series = document
            .MainDocumentPart!.ChartParts.Single()
            .ChartSpace!.Descendants<C.ScatterChartSeries>()
            .ToList();

        Assert.Equal(["Least cost", "0", "8000", "16000", "0", "14", "55"], Values(series[0]));
        Assert.Equal(["Sorbent injection", "5", "3", "8000", "14"], Values(series[1]));
        Assert.Equal([Odd, "12000", "41"], Values(series[2]));

        static IEnumerable<string> Values(C.ScatterChartSeries one) =>
            one.Descendants<C.NumericValue>().Select(value => value.Text);
    }

    [Fact]
    public void Points_are_numbered_only_where_their_names_find_no_room()
    {
        Assert.Empty(new PointLabels(Points, 750, 300, 13).Key);
        Assert.Equal(["1", "2", "3", "4", "5"], new PointLabels(Crowded, 750, 300, 13).Texts);
        Assert.Contains("5:\u00A0A scrubber with a long name, 4", XElement.Parse(Charts.Svg(Crowded)).Value);
    }

    [Fact]
    public void The_file_holds_no_date_and_is_the_same_on_a_stream_that_cannot_seek()
    {
        using var piped = new MemoryStream();
        Comparison.Write(new OutputStream(piped) { IsForwardOnly = true }, ReportFormat.Docx);
        using var zip = new ZipArchive(new MemoryStream(piped.ToArray()));

        Assert.Equal(Bytes(Comparison), piped.ToArray());
        Assert.All(zip.Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
    }

    [Fact]
    public void Another_kind_of_result_is_refused() =>
        Assert.StartsWith(
            "Only compare and comply write a Word file.",
            Assert.Throws<InputException>(() => Bytes(new EstimateRequest { Model = "ipm.dsi" }.Run())).Message
        );

    [ToolFact("soffice", "pdftotext")]
    public void LibreOffice_loses_no_figure_on_at_most_twenty_pages_with_the_answer_and_basis_on_the_first()
    {
        var european = Case.Read(Repository.PathOf("examples/european-plant.toml"));
        StudyResult[] results =
        [
            Comparison,
            new CompareRequest { Pollutant = Pollutant.Nox, Case = new Case().With("nox.inlet", 0.5) }.Run(),
            new ComplyRequest { Rule = "bat-existing", Case = european }.Run(),
        ];
        var folder = Directory.CreateTempSubdirectory("fluecost-");
        try
        {
            var paths = results.Select((_, i) => Path.Combine(folder.FullName, $"{i}.docx")).ToList();
            results.Zip(paths).ToList().ForEach(pair => pair.First.Save(pair.Second));
            foreach (var (result, pdf) in results.Zip(Office.Convert("pdf", paths)))
            {
                var pages = Office.Pages(pdf);
                var printed = Figure().Matches(string.Concat(pages)).CountBy(match => match.Value).ToDictionary();
                var cells = result
                    .Page()
                    .InFull.OfType<TableBlock>()
                    .SelectMany(
                        block => block.Table.Rows,
                        (block, row) => block.Table.Columns.Zip(row, (column, cell) => column.Show(cell))
                    );

                Assert.InRange(pages.Length, 2, 20);
                Assert.Matches(@"(?s)Summary.*at about.*% interest.*-year life", pages[0]);
                Assert.DoesNotContain(
                    Figure().Matches(string.Join(' ', cells.SelectMany(row => row))).CountBy(match => match.Value),
                    figure => printed.GetValueOrDefault(figure.Key) < figure.Value
                );
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static WordprocessingDocument Open(byte[] bytes) =>
        WordprocessingDocument.Open(new MemoryStream(bytes), false);

    private static byte[] Bytes(Page page)
    {
        using var stream = new MemoryStream();
        WordWriter.Write(stream, page, UnitSystem.Us);
        return stream.ToArray();
    }

    private static byte[] Bytes(StudyResult result)
    {
        using var stream = new MemoryStream();
        result.Write(stream, ReportFormat.Docx);
        return stream.ToArray();
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\d+(?:,\d{3})+")]
    private static partial Regex Figure();
}

using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FlueCost.Tests;

namespace FlueCost.Web.Tests;

/// <summary>The page says what the reports that it downloads say.</summary>
public sealed class PageReportTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Tables =
        "tables => tables.map(table => [...table.querySelectorAll('th, td')].map(cell => cell.textContent).join('|'))";

    [ToolFact(Chromium.Program)]
    public async Task Every_view_shows_the_sections_and_tables_of_its_HTML_report()
    {
        await using var visit = await WithFleetAsync();
        await visit.TypeAsync("cuts", "50%");
        foreach (var view in new[] { "compare", "estimate", "comply", "uncertainty", "fleet" })
        {
            Assert.Equal("current", await visit.ShowAsync(view));
            await visit
                .Page.Locator(".more")
                .EvaluateAllAsync<object>("buttons => buttons.forEach(button => button.click())");
            var report = Encoding.UTF8.GetString((await visit.DownloadAsync("Report")).Bytes);

            var tables = Regex
                .Matches(report, "<table>.*?</table>", RegexOptions.Singleline)
                .Select(table => string.Join('|', Texts("t[hd]", table.Value)))
                .ToList();
            Assert.True(tables.Count > 2, view);
            Assert.Equal(tables, await visit.Page.Locator("#result table").EvaluateAllAsync<string[]>(Tables));
            Assert.Equal(
                Texts("(?:h[2-4]|caption|figcaption)", Regex.Replace(report, "<span>.*?</span> ", "")),
                await visit
                    .Page.Locator("#result :is(h3, h4, summary)")
                    .EvaluateAllAsync<string[]>("headings => headings.map(heading => heading.firstChild.textContent)")
            );

            // Only the command that repeats a run may hold flags.
            await visit.Page.EvaluateAsync("document.querySelectorAll('#result pre').forEach(code => code.remove())");
            Assert.DoesNotMatch(@"--[a-z]", await visit["main"].TextContentAsync());
        }

        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task Prices_and_decisive_figures_are_in_view_and_a_price_can_be_changed()
    {
        await using var visit = await WithFleetAsync();
        await visit["#form summary:has-text('Prices')"].ClickAsync();
        Assert.EndsWith(
            "/MWh",
            await visit.Box("prices.power").GetAttributeAsync("placeholder"),
            StringComparison.Ordinal
        );
        await visit.TypeAsync("prices.power", "77");

        // Labadie's dust rate is assumed, and decides both its comparison and its compliance.
        await visit.ChooseAsync("pollutant", "pm");
        foreach (var view in new[] { "compare", "comply", "fleet" })
        {
            Assert.Equal("current", await visit.ShowAsync(view));
            var json = JsonNode.Parse((await visit.DownloadAsync("JSON")).Bytes)!;
            await visit.UnfoldAsync();
            var shown = await visit["#result"].InnerTextAsync();
            Assert.Contains("prices.power\t$77/MWh", shown, StringComparison.Ordinal);
            Assert.All(json["prices"]!.AsArray(), price =>
                Assert.Contains($"{price!["id"]}\t", shown, StringComparison.Ordinal)
            );
            if (view != "fleet")
            {
                Assert.NotEmpty(json["decisive"]!.AsArray());
                // A limit of unknown status has a table of its own, which names the measurement.
                Assert.All(json["decisive"]!.AsArray(), figure =>
                    Assert.Contains(
                        (string)figure![view == "comply" ? "input" : "message"]!,
                        shown,
                        StringComparison.Ordinal
                    )
                );
            }
        }
    }

    [ToolFact(Chromium.Program)]
    public async Task An_incremental_cost_opens_the_figures_that_give_it()
    {
        await using var visit = await chromium.VisitAsync();
        var costs = await visit.Page.Locator("table:has(th:has-text('Incremental')) td:last-child .figure").AllAsync();
        Assert.True(costs.Count > 1);
        foreach (var cost in costs)
        {
            await cost.ClickAsync();
            await visit["dialog td.number"].WaitForAsync();
            double[] terms =
            [
                .. (await visit.Page.Locator("dialog td.number").AllInnerTextsAsync()).Select(Number),
                0,
                0,
            ];
            var value = Number(await visit["dialog .value"].InnerTextAsync());
            Assert.InRange(value / ((terms[0] - terms[2]) / (terms[1] - terms[3])), 0.998, 1.002);
            Assert.Equal(Worksheets.Numbers.Significant(value, 2), Number(await cost.InnerTextAsync()));
            await visit.Page.Keyboard.PressAsync("Escape");
        }
    }

    [ToolFact(Chromium.Program)]
    public async Task A_long_table_shows_its_first_rows_and_the_rest_on_request()
    {
        using var shell = new Cli.Tests.Shell();
        var rows = File.ReadLines(Served.Fleet).Where(row => !row.StartsWith('#')).ToList();
        var copies = Enumerable.Range(0, 20).SelectMany(copy => rows.Skip(1).Select(row => $"{copy}{row}"));
        await using var visit = await chromium.VisitAsync();
        await visit.ShowAsync("fleet");
        await visit.GiveFileAsync(
            visit[".drop button"],
            shell.Write("fleet.csv", string.Join('\n', copies.Prepend(rows[0])))
        );
        await visit[Visit.Chart].WaitForAsync();

        var steps = visit.Page.Locator(".card:has(h3:has-text('step by step')) tbody tr");
        Assert.Equal(10, await steps.CountAsync());
        await visit[".card .more"].PressAsync("Enter");
        var curve = JsonNode.Parse((await visit.DownloadAsync("JSON")).Bytes)!["curve"]!["so2"]!.AsArray();
        Assert.Equal(curve.Count, await steps.CountAsync());
    }

    [ToolFact(Chromium.Program)]
    public async Task Each_total_can_lead_the_charts_of_a_range()
    {
        await using var visit = await chromium.VisitAsync();
        await visit.ShowAsync("uncertainty");
        foreach (
            var (line, label) in new[]
            {
                ("capital", "capital"),
                ("fixed_om", "fixed"),
                ("variable_om", "variable"),
                ("annual", "annual"),
                ("cost_per_tonne", "per short ton"),
            }
        )
        {
            Assert.Equal("current", await visit.ChooseAsync("lines", line));
            Assert.Contains(
                label,
                await visit["#result svg title"].TextContentAsync(),
                StringComparison.OrdinalIgnoreCase
            );
        }
    }

    private static double Number(string text) =>
        double.Parse(Regex.Match(text, @"\d[\d,]*(\.\d+)?").Value, CultureInfo.InvariantCulture);

    private static IEnumerable<string> Texts(string tag, string html) =>
        Regex
            .Matches(html, $@"<{tag}\b[^>]*>(.*?)</{tag}>")
            .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value));

    private async Task<Visit> WithFleetAsync()
    {
        var visit = await chromium.VisitAsync();
        await visit.ShowAsync("fleet");
        await visit.Button("Try the example").ClickAsync();
        await visit[Visit.Chart].WaitForAsync();
        return visit;
    }
}

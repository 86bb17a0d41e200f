using System.Text;
using Deque.AxeCore.Commons;
using FlueCost.Cli.Tests;
using FlueCost.Tests;

namespace FlueCost.Web.Tests;

/// <summary>An analysis made on the page alone, by anyone and on any screen.</summary>
public sealed class PageAnalysisTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Scrubbed = "Example: Scrubbed unit (made up)";

    /// <summary>The rules that passed, and those that failed. Only these leave the page, since axe's whole result is slow to carry.</summary>
    private const string RunAxe = """
        async () => {
          await Promise.allSettled(document.getAnimations().map(fade => fade.finished));
          const found = await axe.run({ resultTypes: ['violations'] });
          return [found.passes.map(rule => rule.id), found.violations.map(rule => `${rule.id}: ${rule.nodes[0].html}`)];
        }
        """;

    [ToolFact(Chromium.Program)]
    public async Task A_quote_a_method_and_a_threshold_typed_in_the_form_give_the_command_s_Word_file()
    {
        using var shell = new Shell();
        await using var visit = await chromium.VisitAsync();
        await visit.LoadAsync(Scrubbed);
        await visit.Button("Remove quote vendor_a").ClickAsync();
        await visit.SettledAsync();
        await visit.Box("quote").FillAsync("Acme Ltd.");
        await visit.Box("quote").PressAsync("Enter");
        Assert.Equal("failed", await visit.SettledAsync());
        Assert.Equal("quote.acme_ltd.capital", await visit["[aria-invalid]"].GetAttributeAsync("name"));

        await visit.ChooseAsync("quote.acme_ltd.technique", "upgrade-scrubber");
        await visit.TypeAsync("quote.acme_ltd.capital", "35 million");
        await visit.ChooseAsync("units", "si");
        await visit.TypeAsync("quote.acme_ltd.outlet", "150");
        await visit.ChooseAsync("methods", "cuecost");
        Assert.Equal("current", await visit.TypeAsync("threshold", "2500"));
        Assert.Contains(
            "under $2,500 a tonne of SO2: scrubber upgrade (quote acme_ltd)",
            await visit["[data-kind=lead]"].InnerTextAsync(),
            StringComparison.Ordinal
        );

        var saved = (await visit.DownloadAsync("Save case file")).Bytes;
        var word = shell.PathOf("analysis.docx");
        Assert.Contains("\"150 mg/Nm3\"", Encoding.UTF8.GetString(saved), StringComparison.Ordinal);
        Shell.Run([
            .. "compare --pollutant so2 --method cuecost --threshold 2500 --units si --case".Split(' '),
            shell.Write("unit.toml", saved),
            "--output",
            word,
        ]);
        Assert.Equal(await File.ReadAllBytesAsync(word), (await visit.DownloadAsync("Word")).Bytes);

        await visit.ShowAsync("estimate");
        Assert.Equal("current", await visit.ChooseAsync("model", "quote.acme_ltd"));
        await visit[".tiles [data-line='totals.capital']"].ClickAsync();
        Assert.StartsWith("$35,000,000", await visit["dialog .value"].InnerTextAsync(), StringComparison.Ordinal);
    }

    [ToolFact(Chromium.Program)]
    public async Task An_upgrade_s_capital_and_mercury_s_units_are_in_the_form()
    {
        await using var visit = await chromium.VisitAsync();
        await visit.LoadAsync(Scrubbed);
        await visit.Button("Remove quote vendor_a").ClickAsync();
        await visit.SettledAsync();
        await visit["#form summary:has-text('Upgrades')"].ClickAsync();
        await visit.TypeAsync("upgrade.scrubber.capital_per_kw", "100");

        // Independently computed: 520 MW at $100/kW.
        Assert.Equal("52", await visit["tr:has(td:text-is('Scrubber upgrade')) td:nth-child(4)"].InnerTextAsync());

        await visit.ChooseAsync("units", "si");
        await visit.ChooseAsync("pollutant", "hg");
        Assert.Equal(
            ("(µg/Nm3)", "($/kg)"),
            (
                await visit["[data-input='hg.inlet'] .unit"].InnerTextAsync(),
                await visit["[data-input=threshold] .unit"].InnerTextAsync()
            )
        );
        Assert.EndsWith(
            "µg/Nm3",
            await visit.Box("hg.inlet").GetAttributeAsync("placeholder"),
            StringComparison.Ordinal
        );
    }

    [ToolFact(Chromium.Program)]
    public async Task A_fleet_takes_the_quotes_that_name_a_unit_and_no_others()
    {
        await using var visit = await chromium.VisitAsync();
        await visit.LoadAsync(Scrubbed);
        await visit.ShowAsync("fleet");
        await visit.Button("Try the example").ClickAsync();
        await visit[Visit.Chart].WaitForAsync();
        await visit.Box("quote").FillAsync("C1");
        await visit.Button("Add a quote").ClickAsync();
        Assert.Equal("current", await visit.TypeAsync("quote.c1.capital", "200 million"));

        var csv = Encoding.UTF8.GetString((await visit.DownloadAsync("CSV")).Bytes);
        Assert.Matches(@"C1,.*quote\.c1.*,200000000,", csv);
        Assert.DoesNotContain("vendor_a", csv, StringComparison.Ordinal);
    }

    [ToolFact(Chromium.Program)]
    public Task On_a_desktop_the_answer_leads_and_axe_finds_nothing() => WalkAsync(1440);

    [ToolFact(Chromium.Program)]
    public Task On_a_phone_likewise_and_no_table_is_cut_off() => WalkAsync(360);

    private async Task WalkAsync(int width)
    {
        await using var visit = await chromium.VisitAsync(width);
        await visit.Page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        await visit.LoadAsync(Scrubbed);

        // Every model's page is made of the same parts, and axe takes a tenth of the time on a short one.
        await visit.ShowAsync("estimate");
        await visit.ChooseAsync("model", "upgrade.scrubber");
        await visit[".figure"].ClickAsync();
        await visit["dialog .value"].WaitForAsync();
        await CheckAsync("explanation");
        await visit.Button("Close").ClickAsync();
        foreach (var view in new[] { "compare", "comply", "estimate", "uncertainty", "fleet" })
        {
            if (await visit.ShowAsync(view) == "empty")
            {
                await visit.Button("Try the example").ClickAsync();
                await visit[Visit.Chart].WaitForAsync();
            }

            Assert.Equal((view, "lead"), (view, await visit["#result .block:visible"].GetAttributeAsync("data-kind")));
            await CheckAsync(view);
        }

        await visit.TypeAsync("finance.life", "-1");
        await CheckAsync("refusal");

        async Task CheckAsync(string state)
        {
            await visit.SettledAsync();
            var found = await visit.Page.EvaluateAsync<string[][]>(RunAxe);
            Assert.Contains("color-contrast", found[0]);
            Assert.Empty(found[1].Select(fault => $"{state}: {fault}"));
            Assert.True(
                width > 400
                    || await visit.Page.EvaluateAsync<bool>(
                        "[...document.querySelectorAll('html, .scroll')].every(box => box.scrollWidth <= box.clientWidth)"
                    ),
                $"{state} is cut off."
            );
        }
    }
}

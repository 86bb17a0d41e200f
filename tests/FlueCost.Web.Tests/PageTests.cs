using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using FlueCost.Cli.Tests;
using FlueCost.Files.Cases;
using FlueCost.Tests;
using FlueCost.Worksheets;

namespace FlueCost.Web.Tests;

/// <summary>The page in Chromium. The figures that it must show come from the library and the command line.</summary>
public sealed partial class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Capital = ".tiles [data-line='totals.capital']";

    private static Case Labadie => CaseFile.Read(Shell.Labadie) with { Money = Money.Latest };

    [ToolFact(Chromium.Program)]
    public async Task From_an_example_to_a_changed_input_an_explanation_a_fleet_and_downloads()
    {
        await using var visit = await chromium.VisitAsync();
        await visit["#examples"].SelectOptionAsync("An empty case");
        await visit.Button("Load").ClickAsync();
        Assert.Equal(
            ("current", ""),
            (await visit.SettledAsync(), await visit.Box("plant.net_capacity").InputValueAsync())
        );
        await visit["#examples"].SelectOptionAsync("Example: Labadie unit 1");
        await visit.Button("Load").ClickAsync();
        Assert.Equal(
            ("current", "593 MW"),
            (await visit.SettledAsync(), await visit.Box("plant.net_capacity").InputValueAsync())
        );

        await visit.ShowAsync("estimate");
        await visit.TypeAsync("plant.net_capacity", "400");
        var expected = Catalogue.Get("cuecost.lsfo").Estimate(Labadie.With("plant.net_capacity", 400));
        Assert.Equal(
            Numbers.Significant(expected.Totals.Capital!.Value / 1e6, 2),
            Number(await visit[Capital].InnerTextAsync())
        );

        await visit[".tiles [data-line='totals.annual']"].ClickAsync();
        Assert.Equal(expected["annual"].Formula, await visit["dialog pre"].InnerTextAsync());
        await visit["dialog [data-line='totals.capital']"].ClickAsync();
        Assert.Equal(
            expected.Totals.Capital.Value,
            Number(await visit["dialog .value"].InnerTextAsync()),
            tolerance: 0.5
        );
        await visit.Button("Close").ClickAsync();

        var saved = await visit.DownloadAsync("Save case file");
        Assert.Equal(
            ("labadie-unit-1.toml", expected.Totals.Annual),
            (saved.Name, expected.Model.Estimate(CaseFile.Read(saved.Bytes, saved.Name)).Totals.Annual)
        );
        using var workbook = new ZipArchive(new MemoryStream((await visit.DownloadAsync("Workbook")).Bytes));
        Assert.Contains(workbook.Entries, sheet =>
            new StreamReader(sheet.Open()).ReadToEnd().Contains("<f>", StringComparison.Ordinal)
        );

        Assert.Equal("empty", await visit.ShowAsync("fleet"));
        await visit.GiveFileAsync(visit[".drop button"], Served.Fleet);
        await visit[Visit.Chart].WaitForAsync();
        await visit.TypeAsync("cuts", "50%");

        // Labadie's capacity factor is in the case, and must not reach the fleet.
        var fleet = Shell.Run("fleet", Served.Fleet, "--pollutant", "so2", "--cut", "so2=50%", "--format", "csv");
        Assert.Equal(fleet.Output, Encoding.UTF8.GetString((await visit.DownloadAsync("CSV")).Bytes));
        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task Someone_elses_list_is_mapped_from_suggestions_and_then_screened()
    {
        using var shell = new Shell();
        var list = shell.Write(
            "list.csv",
            "Plant name,Unit,Capacity (MW),Status,Coal type,Heat rate (Btu per kWh)\nAsh,1,660,operating,lignite,9500\nBirch,1,210,retired,lignite,11000\n"
        );
        await using var visit = await chromium.VisitAsync();
        await visit.ShowAsync("fleet");

        await visit.GiveFileAsync(visit[".drop button"], list);
        await visit["#result p:has-text('give one value for: controls')"].WaitForAsync();
        Assert.Equal("Capacity (MW)", await visit["[name='column.net_capacity']"].InputValueAsync());
        Assert.Equal("operating", await visit["[name='is.0']"].InputValueAsync());
        await visit.TypeAsync("value.controls", "esp");

        var expected = Shell.Run(
            "fleet",
            list,
            "--pollutant",
            "so2",
            "--format",
            "csv",
            "--where",
            "Status=operating",
            "--column",
            "fuel=Coal type",
            "--column",
            "net_capacity=Capacity (MW)",
            "--column",
            "net_heat_rate=Heat rate (Btu per kWh)",
            "--column",
            "controls=:esp",
            "--column",
            "name=Plant name"
        );
        Assert.Equal(expected.Output, Encoding.UTF8.GetString((await visit.DownloadAsync("CSV")).Bytes));
        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task A_plant_named_like_a_script_stays_text_on_the_page_and_in_reports()
    {
        const string Name = "<script>console.log(1)</script><img src=x>";
        using var shell = new Shell();
        await using var visit = await chromium.VisitAsync();
        await visit.GiveFileAsync(
            visit.Button("Open case file"),
            shell.Write("plant.toml", CaseWriter.Write(Labadie with { Name = Name }))
        );
        await visit["#result h2:has-text('console.log')"].WaitForAsync();
        var fleet = shell.Write(
            "fleet.csv",
            (await File.ReadAllTextAsync(Served.Fleet)).Replace("Alder Bend", Name, StringComparison.Ordinal)
        );
        foreach (var view in new[] { "compare", "estimate", "comply", "uncertainty", "fleet" })
        {
            if (await visit.ShowAsync(view) == "empty")
            {
                await visit.GiveFileAsync(visit[".drop button"], fleet);
                await visit[Visit.Chart].WaitForAsync();
            }

            Assert.True(visit.Complaints.IsEmpty, $"{view}: {string.Join(" ", visit.Complaints)}");
            Assert.Contains(Name, await visit["#result"].InnerTextAsync(), StringComparison.Ordinal);
            Assert.Equal(0, await visit.Page.Locator("main script, main img").CountAsync());
            var report = Encoding.UTF8.GetString((await visit.DownloadAsync("Report")).Bytes);
            Assert.Contains("&lt;script&gt;", report, StringComparison.Ordinal);
            Assert.DoesNotContain("<script", report, StringComparison.Ordinal);
        }

        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task A_fault_stands_beside_its_field_and_an_old_result_never_passes_for_current()
    {
        await using var visit = await chromium.VisitAsync();
        await visit.ShowAsync("estimate");
        Assert.Equal("failed", await visit.TypeAsync("plant.capacity_factor", "0.8"));
        Assert.Contains(
            "80%",
            await visit["[data-input='plant.capacity_factor'] .message"].InnerTextAsync(),
            StringComparison.Ordinal
        );
        Assert.Equal("true", await visit.Box("plant.capacity_factor").GetAttributeAsync("aria-invalid"));
        Assert.Equal(0, await visit.Page.Locator("#result .figure, #downloads :enabled").CountAsync());
        Assert.Equal("current", await visit.TypeAsync("plant.capacity_factor", "81"));
        Assert.Equal(0, await visit.Page.Locator("[aria-invalid]").CountAsync());

        // One answer is held back, and a later question overtakes it.
        var held = new TaskCompletionSource();
        await visit.Page.RouteAsync("**/page/estimate", _ => held.SetResult(), new() { Times = 1 });
        await visit.Box("plant.net_capacity").FillAsync("100");
        await held.Task.WaitAsync(Served.Patience);
        Assert.Equal(1, await visit.Page.Locator("#result[aria-busy=true] > [inert]").CountAsync());
        Assert.Equal(0, await visit.Page.Locator("#downloads :enabled").CountAsync());
        await visit.Page.RunAndWaitForRequestFinishedAsync(() => visit.TypeAsync("plant.net_capacity", "800"));
        var expected = Catalogue
            .Get("cuecost.lsfo")
            .Estimate(Labadie.With("plant.net_capacity", 800))
            .Totals.Capital!.Value;
        Assert.Equal(Numbers.Significant(expected / 1e6, 2), Number(await visit[Capital].InnerTextAsync()));

        await visit.ShowAsync("uncertainty");
        await visit.Box("vary").SelectOptionAsync("plant.capacity_factor");
        await visit.Button("Add").ClickAsync();
        Assert.Equal("failed", await visit.TypeAsync("vary.plant.capacity_factor", "uniform(60)"));
        Assert.Equal("vary.plant.capacity_factor", await visit["[aria-invalid]"].GetAttributeAsync("name"));

        // Chromium itself logs each refusal.
        Assert.All(visit.Complaints, complaint => Assert.Contains("422", complaint, StringComparison.Ordinal));
    }

    [ToolFact(Chromium.Program)]
    public async Task Every_bar_of_the_comparison_opens_its_own_number()
    {
        await using var visit = await chromium.VisitAsync();
        var figures = await visit.Page.Locator(".bars .figure").AllAsync();
        Assert.True(figures.Count > 10);
        foreach (var figure in figures)
        {
            var shown = await figure.InnerTextAsync();
            var scale =
                (await figure.GetAttributeAsync("data-line"))?.Contains("capital", StringComparison.Ordinal) == true
                    ? 1e6
                    : 1;
            await figure.DispatchEventAsync("click");
            Assert.Equal(
                Number(shown),
                Numbers.Significant(Number(await visit["dialog .value"].InnerTextAsync()) / scale, 2)
            );
            await visit.Page.Keyboard.PressAsync("Escape");
        }

        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task Every_model_has_a_form_and_a_result()
    {
        await using var visit = await chromium.VisitAsync();
        await visit["#examples"].SelectOptionAsync("An empty case");
        await visit.Button("Load").ClickAsync();
        await visit.ShowAsync("estimate");
        foreach (var model in Catalogue.Models)
        {
            Assert.Equal((model.Id, "current"), (model.Id, await visit.ChooseAsync("model", model.Id)));
            var fields = await visit
                .Page.Locator("#form [data-declared]")
                .EvaluateAllAsync<string[]>("fields => fields.map(field => field.dataset.input)");
            Assert.Equal(model.Inputs.Select(input => input.Id).Order(), fields.Order());

            // A formula may itself say "undefined".
            await visit.Page.EvaluateAsync("document.querySelectorAll('td.formula').forEach(cell => cell.remove())");
            Assert.DoesNotMatch(@"undefined|NaN|\bnull\b|\[object", await visit["main"].TextContentAsync());
        }

        Assert.Empty(visit.Complaints);
    }

    [ToolFact(Chromium.Program)]
    public async Task It_works_by_keyboard_and_fits_a_phone()
    {
        await using var visit = await chromium.VisitAsync(width: 360);
        await TabTo("nav [value=estimate]");
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.SettledAsync();
        await TabTo("[name='plant.net_capacity']");
        await visit.Page.Keyboard.InsertTextAsync("300");
        Assert.Equal(("current", "300"), (await visit.SettledAsync(), await visit[":focus"].InputValueAsync()));
        await TabTo(Capital);
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit["dialog pre"].WaitForAsync();
        await visit.Page.Keyboard.PressAsync("Escape");
        Assert.True(await HasFocus(Capital));

        await visit.ShowAsync("fleet");
        await visit.Button("Try the example").PressAsync("Enter");
        await visit[Visit.Chart].WaitForAsync();
        foreach (var view in new[] { "compare", "estimate", "comply", "uncertainty", "fleet" })
        {
            Assert.Equal(
                (view, "current", true),
                (
                    view,
                    await visit.ShowAsync(view),
                    await visit.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth")
                )
            );
        }

        Assert.Empty(visit.Complaints);

        Task<bool> HasFocus(string selector) =>
            visit.Page.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector);

        async Task TabTo(string selector)
        {
            for (var presses = 0; !await HasFocus(selector); presses++)
            {
                Assert.True(presses < 60, $"Tab never reaches {selector}.");
                await visit.Page.Keyboard.PressAsync("Tab");
            }
        }
    }

    private static double Number(string text) => double.Parse(Digits().Match(text).Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d[\d,]*(\.\d+)?")]
    private static partial Regex Digits();
}

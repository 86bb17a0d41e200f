using System.Globalization;
using FlueCost.Files.Output;
using FlueCost.Results;
using FlueCost.Tests;

namespace FlueCost.Files.Tests;

/// <summary>What a regulator would look for in the document, and check with a calculator.</summary>
public class AnalysisTests
{
    private static readonly Dictionary<string, Lazy<StudyResult>> Results = new()
    {
        ["bare"] = new(() => Compare("labadie-1")),
        ["scrubbed"] = new(() => Compare("scrubbed-unit")),
        ["european"] = new(() => new ComplyRequest { Rule = "bat-existing", Case = Example("european-plant") }.Run()),
    };

    public static TheoryData<string> Analyses => [.. Results.Keys];

    [Theory, MemberData(nameof(Analyses))]
    public void It_has_every_section_in_order(string name) =>
        Assert.Equal(
            [
                "Summary",
                "The unit and its baseline",
                "The options",
                "Cost, item by item",
                "Average and incremental cost",
                "Sensitivity to interest and life",
                "Power, waste and water",
                "Remaining life",
                "Other methods and comparable projects",
                "Assumptions",
                "Sources",
                "To repeat this",
            ],
            Results[name]
                .Value.Page()
                .Captioned()
                .Where(one => one is { Caption: null, Block: { Level: 1, Heading: not null } })
                .Select(one => one.Block.Heading)
        );

    [Theory, MemberData(nameof(Analyses))]
    public void The_items_as_printed_add_up_to_their_totals(string name)
    {
        var tables = Tables(name).Where(table => table.Table.Name == "Items").ToList();

        Assert.True(tables.Count >= 4);
        foreach (var table in tables)
        {
            var sum = 0.0;
            foreach (var row in table.Table.Rows)
            {
                var amount = Number(table.Table.Columns[1].Show(row[1]));
                if (TotalLabel.Starts(row))
                {
                    Near.Absolute(sum, amount, table.Table.Rows.Count() / 2.0, table.Heading);
                }

                sum = TotalLabel.Starts(row) ? amount : sum + amount;
            }
        }
    }

    [Fact]
    public void A_capital_that_is_one_sum_stands_beside_one_that_has_items() =>
        Assert.Contains(Rows("bare", "Wet scrubber: capital by EPA's CUECost, for comparison only"), row =>
            row[0] == "Absorber towers"
        );

    [Fact]
    public void The_grid_of_interest_and_life_is_what_the_study_gives_when_run_again()
    {
        var grid = Rows("bare", "Average cost in $/ton, by interest and life");
        var again = Compare("labadie-1", "finance.interest = 10; finance.life = 30").Bact[2];

        Assert.Equal(("Wet scrubber", "30"), (grid[^3][0], grid[^1][1]));
        Near.Absolute(again.AverageCostPerTonne!.Value * 0.90718474, Number(grid[^1][^1]), 50);
    }

    // Independently computed, by tests/independent/labadie_bact.py: the heat that the gas gives up evaporates it.
    [Fact]
    public void A_wet_scrubber_uses_the_water_that_cools_the_gas()
    {
        var water = FlueCost
            .Tests.Cases.Run(
                "cuecost.lsfo",
                "plant.net_capacity = 593; plant.net_heat_rate = 10293; plant.capacity_factor = 81; fuel.name = wyoming-prb; so2.inlet = 0.483"
            )
            .Costs!.Flows.Water!.Number;

        Near.Relative(237600, water, 0.01);
        Near.Absolute(water / 1000, Number(Rows("bare", "What each option adds")[2][^1]), 5);
    }

    [Fact]
    public void Every_method_that_gives_a_figure_has_its_source_and_its_caveat()
    {
        var html = HtmlWriter.Write(Results["european"].Value.Page());

        Assert.Contains("Control Strategy Tool", html, StringComparison.Ordinal);
        Assert.Contains("Sargent &amp; Lundy&#39;s 2013 reports could not be opened", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_filter_is_not_credited_with_the_sorbent_that_it_catches()
    {
        var baseline = Number(
            Rows("european", "The unit").Single(row => row[0] == "Baseline PM, in a year")[1].Split(' ')[0]
        );

        Assert.InRange(Number(Rows("european", "PM: average and incremental cost")[0][2]) / baseline, 0.99, 1);
    }

    // Independently computed: 0.9 moles of ammonia for each mole of 0.3 lb/MMBtu of NO2, on 5,000 MMBtu/hr for half the year.
    [Fact]
    public void An_SCR_s_reagent_is_counted() =>
        Near.Relative(
            0.9 * 0.3 * 17.03 / 46.01 * 5000 * 4380 / 2000,
            FlueCost
                .Tests.Cases.Run(
                    "calibrated.scr",
                    "plant.net_heat_rate = 10000; plant.capacity_factor = 50; nox.inlet = 0.3"
                )
                .Costs!.Flows.Sorbent!.Number,
            1e-3
        );

    [Fact]
    public void A_quote_can_be_tied_to_the_vendor_s_own_amounts() =>
        Assert.Contains(Results["scrubbed"].Value.Page().Blocks.OfType<Paragraph>(), paragraph =>
            paragraph.Text.EndsWith(
                "In USD2024, the quote gives capital $48,000,000, fixed O&M $400,000/yr and variable O&M $2,600,000/yr. It is carried to USD2025: capital by the plant cost index (times 1.0284) and O&M by the GDP deflator (times 1.0284).",
                StringComparison.Ordinal
            )
        );

    [Fact]
    public void An_option_that_the_user_rules_out_leaves_the_table_and_the_increments_with_its_reason()
    {
        var result = Compare("labadie-1", "ruled_out.dsi = The ash is sold to a cement works");

        Assert.DoesNotContain(result.Bact, row => row.Name == "Sorbent injection");
        Assert.Null(result.Bact[^1].IncrementalFrom);
        Assert.Contains(
            "Ruled out by the case\n  - Sorbent injection: The ash is sold",
            result.ToString(),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(result.Warnings, warning => warning.Code == "unused-input");
    }

    [Fact]
    public void Comply_passes_over_what_is_ruled_out()
    {
        var plant = Example("european-plant").With("ruled_out.lsd", "No room for its filter");

        Assert.All(
            new ComplyRequest { Case = plant }
                .Run()
                .Trains,
            train => Assert.DoesNotContain("Spray dryer", train.Name)
        );
    }

    [Theory]
    [InlineData("no")]
    [InlineData("false")]
    [InlineData("1")]
    public void A_switch_is_no_reason(string text) =>
        Assert.Contains(
            "is no reason",
            Assert.Throws<InputException>(() => Compare("labadie-1", $"ruled_out.dsi = {text}")).Message
        );

    [Fact]
    public void A_new_scrubber_evaporates_no_more_than_the_one_that_it_replaces() =>
        Assert.Equal("0", Rows("scrubbed", "What each option adds")[^1][^1]);

    [Fact]
    public void A_year_has_no_comma() =>
        Assert.Equal(
            "2048",
            Rows("scrubbed", "The unit, as every method takes it").Single(row => row[0] == "plant.retirement_year")[2]
        );

    [Theory, MemberData(nameof(Analyses))]
    public void It_leaves_the_legal_judgement_to_the_user(string name) =>
        Assert.DoesNotMatch(
            @"(?i)\b(is BACT|reasonable|cost-effective\b|we recommend|should be (chosen|required))",
            HtmlWriter.Write(Results[name].Value.Page())
        );

    private static Case Example(string name) => Case.Read(Repository.PathOf($"examples/{name}.toml"));

    private static CompareResult Compare(string example, string settings = "") =>
        new CompareRequest { Pollutant = Pollutant.So2, Case = Example(example).And(settings) }.Run();

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<TableBlock> Tables(string name) =>
        Results[name].Value.Page().InFull.OfType<TableBlock>();

    private static List<string[]> Rows(string name, string caption)
    {
        var table = Tables(name).Single(one => one.Heading == caption).Table;
        return [.. table.Rows.Select(row => table.Columns.Zip(row, (column, cell) => column.Show(cell)).ToArray())];
    }
}

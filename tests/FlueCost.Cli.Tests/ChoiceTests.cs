using System.Net;
using System.Text.Json.Nodes;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

public sealed class ChoiceTests : IDisposable
{
    private const string Header =
        "plant_id,boiler,control,in_service_year,nameplate_mw,net_mw,net_heat_rate,coal,paid_usd\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void An_option_s_settings_reproduce_it_in_an_estimate()
    {
        var json = Shell.Run("compare", "--pollutant", "SO2", "--case", Shell.Labadie, "--format", "json").Json;

        Assert.Equal("USD2025", (string?)json["money"]);
        Assert.All(json["excluded"]!.AsArray(), one => Assert.NotEmpty((string)one!["reason"]!));
        Assert.All(
            json["options"]!.AsArray().Concat(json["bact"]!.AsArray().SelectMany(rung => rung!["steps"]!.AsArray())),
            option =>
            {
                var settings = option!["settings"]!
                    .AsObject()
                    .SelectMany(pair => new[] { "--set", $"{pair.Key}={pair.Value}" });
                var alone = Shell
                    .Run(["estimate", (string)option["model"]!, "--money", "USD2025", "--format", "json", .. settings])
                    .Json;
                Assert.True(JsonNode.DeepEquals(alone["totals"], option["totals"]), (string?)option["model"]);
            }
        );
    }

    // Independently computed: 95% of 0.483 lb/MMBtu, at 593 MW, 10.293 MMBtu/MWh and 81% of the year.
    [Theory]
    [InlineData("us", "9,940")]
    [InlineData("si", "9,010")]
    public void The_screen_shows_tons_of_the_kind_asked_for(string units, string removed) =>
        Assert.Matches(
            $@"Wet scrubber +[\d.]+ +{removed} ",
            Shell.Run("compare", "--pollutant", "so2", "--case", Shell.Labadie, "--units", units).Output
        );

    [Theory]
    [InlineData("compare --pollutant nox")]
    [InlineData("compare --pollutant so2 --set installed.so2=wet-scrubber")]
    [InlineData("comply --rule mats")]
    [InlineData("comply --set nox.limit=0")]
    [InlineData("comply --set nox.limit=1")]
    [InlineData("backtest")]
    public void Every_kind_of_file_can_be_written(string command)
    {
        string[] input =
            command == "backtest"
                ? [shell.Write("paid.csv", $"{Header}1,<b>,scr,2008,500,,,SUB,9e7\n")]
                : ["--case", Shell.Labadie];
        Assert.All(new[] { "txt", "json", "csv", "xlsx", "parquet", "html" }, kind =>
        {
            var outcome = Shell.Run([.. command.Split(' '), .. input, "--output", shell.PathOf($"result.{kind}")]);
            Assert.True(
                outcome.Code == 0 && new FileInfo(shell.PathOf($"result.{kind}")).Length > 0,
                $"{kind}: {outcome.Error}"
            );
        });
    }

    [Fact]
    public void A_limit_that_cannot_be_met_is_an_answer_in_every_format()
    {
        string[] call = ["comply", "--case", Shell.Labadie, "--set", "nox.limit=0.02", "--format"];
        var json = Shell.Run([.. call, "json"]).Json;

        Assert.Equal((false, "nox"), ((bool)json["complies"]!, (string?)json["shortfalls"]![0]!["pollutant"]));
        Assert.Contains(
            "NOx stays at 0.046 lb/MMBtu, 130% over its limit of 0.02",
            Shell.Run([.. call, "csv"]).Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("compare", "--pollutant so2, nox")]
    [InlineData("compare --pollutant co2", "so2")]
    [InlineData("compare --pollutant so2 --method cuecots", "Did you mean cuecost")]
    [InlineData("comply", "nothing to comply with")]
    [InlineData("comply --rule nsps", "nsps-da")]
    public void Bad_usage_is_refused_with_the_remedy(string command, string remedy)
    {
        var outcome = Shell.Run(command.Split(' '));

        Assert.Equal(2, outcome.Code);
        Assert.Contains(remedy, outcome.Error, StringComparison.Ordinal);
    }

    // Published: CoST's SCR at 400 MW costs $106.4 million in 2011 dollars. The ratios, 2, 1 and 0.8, follow from that.
    [Fact]
    public void A_back_test_prices_each_row_in_its_own_year_and_scores_each_model()
    {
        var json = Backtest(
            "1,1,scr,2011,430,400,10000,BIT,53200000\n2,1,SCR,2011,430,400,,sub,106400000\n3,1,scr,2011,430,400,,LIG,133000000\n4,1,sncr,2003,430.10752688172,,,,5e6\n"
        );
        var score = json["summary"]!.AsArray().Single(one => (string?)one!["model"] == "epa-cost.scr")!;

        Near.Relative(106.4e6, (double)Row(json, 2, "epa-cost.scr")["estimate"]!);
        Near.Relative(9.2e6 * 402.0 / 585.7, (double)Row(json, 5, "epa-cost.sncr")["estimate"]!);
        Near.Relative(1, (double)score["median_ratio"]!);
        Near.Relative(0.2, (double)score["median_error"]!);
        Near.Relative(2.0 / 3, (double)score["within_30_percent"]!);
        Assert.Null(Row(json, 2, "epa-cost.scr")["p10"]);

        // What was paid has no part in an estimate or its range.
        Assert.All(new[] { "estimate", "p10", "p90" }, field =>
            Assert.Equal((double)Row(json, 2, "calibrated.scr")[field]!, (double)Row(json, 4, "calibrated.scr")[field]!)
        );
    }

    [Fact]
    public void A_bad_row_is_skipped_by_number_and_the_rest_run()
    {
        var json = Backtest(
            "1,1,scr,2011,430,400,0,BIT,5e7\n2,1,magic,2011,430,,,BIT,5e7\n3,1,scr,1950,430,,,BIT,5e7\n4,1,scr,2011,,,,BIT,5e7\n5,1,scr,2011,430,,,BIT,0\n6,1,scr,2011,430,,,peat,5e7\n7,1,scr,2011,430,,,BIT,5e7\n"
        );

        Assert.Equal(
            [2, 3, 4, 5, 6, 7],
            json["skipped"]!.AsArray().SelectMany(one => one!["rows"]!.AsArray()).Select(row => (int)row!)
        );
        Assert.Equal([8], json["rows"]!.AsArray().Select(row => (int)row!["row"]!).Distinct());
    }

    [Theory]
    [InlineData(Header, "no rows")]
    [InlineData("control,in_service_year,paid_usd\nscr,2010,5\n", "no capacity")]
    [InlineData("control,in_service_year,net_mw,paid_usd (EUR)\nscr,2010,500,90000\n", "must be in USD")]
    public void A_table_that_cannot_be_used_is_refused(string text, string cause)
    {
        var outcome = Shell.Run("backtest", shell.Write("paid.csv", text));

        Assert.Equal(2, outcome.Code);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_back_test_names_the_rows_that_it_filled_in_or_took_out_of_range()
    {
        var json = Backtest(
            "1,1,scr,2011,0,400,10000,BIT,5e7\n2,1,scr,2011,430,400,,,5e7\n3,1,scr,2011,2500,2400,10000,BIT,5e7\n4,1,scr,2011,430,40,10000,BIT,5e7\n"
        );
        var warnings = json["warnings"]!.AsArray().Select(warning => (string)warning!["message"]!).ToList();

        Near.Relative(106.4e6, (double)Row(json, 2, "epa-cost.scr")["estimate"]!);
        Assert.All(
            [
                "In row 3 there is no heat rate",
                "In row 3 no coal",
                "calibrated.scr is scored outside its source's range in row 4.",
                "In row 5 the net capacity",
            ],
            start => Assert.Contains(warnings, warning => warning.StartsWith(start, StringComparison.Ordinal))
        );
        Assert.NotEmpty(json["corrections"]!.AsArray());
    }

    [Theory]
    [InlineData("estimate ipm.dsi --units si")]
    [InlineData("batch ipm.dsi rows.csv --line sorbent_feed --units si")]
    [InlineData("fleet units.csv --units si")]
    [InlineData("compare --pollutant pm --method tftei --units si")]
    [InlineData("comply --rule mats --units si")]
    [InlineData("sweep ipm.dsi --vary plant.net_capacity=100,200 --units si")]
    [InlineData("uncertainty calibrated.scr --samples 100 --units si")]
    [InlineData("backtest paid.csv --decimal point --as-published")]
    public void A_report_s_own_command_and_case_repeat_it(string command)
    {
        shell.Write("paid.csv", $"{Header}1,1,scr,2008,500,,,SUB,9e7\n");
        shell.Write("rows.csv", "plant.net_capacity,so2.inlet\n300,1\n");
        shell.Write("units.csv", "id,fuel,net_capacity,net_heat_rate,controls\nA,bituminous,300,10000,esp\n");
        var first = Report($"{command} --set plant.retrofit=difficult");
        var recipe = WebUtility
            .HtmlDecode(
                first[
                    first.IndexOf("# FlueCost ", StringComparison.Ordinal)..first.LastIndexOf(
                        "</pre>",
                        StringComparison.Ordinal
                    )
                ]
            )
            .Split('\n', 3);
        shell.Write("case.toml", recipe[2]);

        Assert.Equal(first, Report(recipe[1]["fluecost ".Length..].Replace("\"", "", StringComparison.Ordinal)));

        string Report(string call)
        {
            var outcome = Shell.Run([
                .. call.Split(' ')
                    .Select(word => Path.GetExtension(word) is ".csv" or ".toml" ? shell.PathOf(word) : word),
                "--output",
                shell.PathOf("report.html"),
            ]);
            Assert.True(outcome.Code == 0, outcome.Error);
            return File.ReadAllText(shell.PathOf("report.html"));
        }
    }

    private static JsonNode Row(JsonNode json, int row, string model) =>
        json["rows"]!.AsArray().Single(one => (int)one!["row"]! == row && (string?)one["model"] == model)!;

    private JsonNode Backtest(string rows) =>
        Shell.Run("backtest", shell.Write("paid.csv", Header + rows), "--format", "json").Json;
}

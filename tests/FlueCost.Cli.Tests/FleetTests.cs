using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

public sealed class FleetTests : IDisposable
{
    private const string Header = "id,name,fuel,net_capacity,net_heat_rate,controls,plant_code,unit_id\n";

    private static readonly string Example = Repository.PathOf("examples/made-up-fleet.csv");

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_unit_is_offered_what_it_lacks_and_work_on_what_it_has()
    {
        var json = Fleet(Example);

        Assert.Equal(["replace-lsfo", "upgrade-scrubber"], Options(json, "B2").Order());
        Assert.Equal(["fabric-filter", "replace-lsfo", "scr", "sncr", "upgrade-scrubber"], Options(json, "B1").Order());
        Assert.Equal(["lsd", "lsfo", "scr", "upgrade-sncr"], Options(json, "D1").Order());
        Assert.Contains("lsd+fabric-filter", Options(json, "A1"));
        Assert.Equal("epa-cost.scr", (string?)Option(json, "F1", "scr")["model"]);
    }

    [Fact]
    public void What_is_assumed_or_not_confirmed_of_a_method_is_said_of_a_fleet_too()
    {
        var codes = Fleet(Example, "--method", "ipm.lsfo")["warnings"]!
            .AsArray()
            .Select(warning => (string?)warning!["code"]);

        Assert.Empty(new[] { "assumed-capital", "untested", "not-confirmed" }.Except(codes));
    }

    [Fact]
    public void An_option_equals_its_own_estimate_over_the_life_that_is_left()
    {
        var estimate = Catalogue
            .Get("calibrated.lsfo")
            .Estimate(
                Cases.Of(
                    "plant.net_capacity = 620; plant.net_heat_rate = 10300; plant.capacity_factor = 64; fuel.name = wyoming-prb; so2.inlet = 0.55; so2.removal = 95; "
                        + "installed.pm = esp; finance.life = 4; finance.interest = 5"
                ) with
                {
                    Money = Money.Usd(2020),
                }
            );

        var totals = Option(
            Fleet(Example, "--start-year", "2030", "--set", "finance.interest=5%", "--money", "USD2020"),
            "A2",
            "lsfo"
        )["totals"]!;

        Near.Relative(estimate.Totals.Annual!.Value, (double?)totals["annual"]);
        Near.Relative(8485.2576, (double?)totals["removed_tonnes"]!["so2"], 1e-7); // independently computed
    }

    [Fact]
    public void Methods_follow_the_order_of_trust_unless_the_user_says_otherwise()
    {
        var (usual, chosen) = (Fleet(Example), Fleet(Example, "--method", "epa-cost", "--method", "cuecost.lsfo"));

        Assert.Equal("ipm.dsi", (string?)Option(usual, "A1", "dsi")["model"]);

        Assert.All(["lsfo", "scr", "sncr", "fabric-filter"], id =>
            Assert.Equal($"calibrated.{id}", (string?)Option(usual, "A1", id)["model"])
        );
        Assert.Equal(
            ["cuecost.lsfo", "epa-cost.scr"],
            new[] { "lsfo", "scr" }.Select(id => (string?)Option(chosen, "A1", id)["model"])
        );
    }

    [Theory]
    [InlineData("--state", "west", "C1 D1 E1")]
    [InlineData("--fuel", "lignite,gas", "C1 F1")]
    [InlineData("--min-size", "0.62 GW", "A1 A2 B2")]
    [InlineData("--max-size", "290", "D1 E1")]
    [InlineData("--start-year", "2040", "A1 B1 B2 C1 E1 F1")]
    public void Rows_that_a_filter_leaves_out_are_accounted_for(string option, string value, string ids)
    {
        var json = Fleet(Example, option, value);
        var units = json["units"]!.AsArray();

        Assert.Equal(ids.Split(' '), units.Select(unit => (string?)unit!["id"]));
        Assert.Equal(8, (int)json["rows_read"]!);
        Assert.Equal(
            Enumerable.Range(3, 8),
            units
                .Select(unit => (int)unit!["row"]!)
                .Concat(json["skipped"]!.AsArray().SelectMany(reason => reason!["rows"]!.AsArray().GetValues<int>()))
                .Order()
        );
    }

    [Fact]
    public void A_bad_row_stops_nothing_and_shows_in_every_output()
    {
        var table = shell.Write(
            "fleet.csv",
            Header + "a,A,lignite,400,0,esp,,\nb,B,lignite,400,11000,esp,,\nc,C,lignite,10,11000,esp,,\n"
        );

        var csv = Shell.Run("fleet", table, "--format", "csv");

        Assert.Equal([2], Fleet(table)["skipped"]![0]!["rows"]!.AsArray().GetValues<int>());
        Assert.Contains("Row 2, skipped: 'net_heat_rate'", Shell.Run("fleet", table).Output);
        Assert.Equal(
            ["row", "2", "3", "4"],
            csv.Output.Trim().Split('\n').Select(line => line.Split(',')[0]).Distinct()
        );
        Assert.Contains("Row 2, skipped", csv.Error);
    }

    [Fact]
    public void Emissions_give_measured_rates_and_say_what_matched()
    {
        var table = shell.Write(
            "fleet.csv",
            Header
                + "a,A,subbituminous,500,10000,esp,7,01\nb,A,subbituminous,500,10000,esp,7,2\nc,A,subbituminous,500,10000,esp,7,3\n"
        );
        var campd = shell.Write(
            "campd.csv",
            "facilityId,unitId,year,so2Mass,noxMass,heatInput,noxControlInfo\n7,1,2023,1,1,1e6,NA\n7,1,2024,5256,876,21900000,Selective Catalytic Reduction\n7,2,2023,1,1,1e6,NA\n"
        );

        var json = Fleet(table, "--emissions", campd);
        var rates = json["units"]!.AsArray().Select(unit => unit!["rates"]!["so2"]!).ToList();

        Assert.Equal(
            [2024, 1, 1, 1],
            new[] { "year", "matched", "idle", "unmatched" }.Select(field => (int)json["emissions"]![field]!)
        );
        Assert.Equal(
            ("measured", 0.48, "assumed"),
            ((string?)rates[0]["origin"], (double)rates[0]["value"]!, (string?)rates[2]["origin"])
        );
        Assert.DoesNotContain("scr", Options(json, "a"));
        Assert.Empty(Options(json, "b"));
        Assert.Equal(2, (int)Fleet(table, "--emissions", campd, "--year", "2023")["emissions"]!["matched"]!);
    }

    [Fact]
    public void Part_of_a_year_does_not_pass_for_a_whole_one()
    {
        var table = shell.Write("fleet.csv", Header + "a,A,subbituminous,500,10000,esp,7,1\n");
        var campd = shell.Write(
            "campd.csv",
            "facilityId,unitId,year,countOpTime,so2Mass,heatInput\n7,1,2024,8000,5256,21900000\n7,1,2025,4344,2600,11000000\n"
        );

        Assert.Contains("more than 4,344 hours in 2025", Warning(Fleet(table, "--emissions", campd), "part-year"));
        Assert.Null(Warning(Fleet(table, "--emissions", campd, "--year", "2024"), "part-year"));
    }

    [Fact]
    public void The_share_of_units_that_may_have_closed_is_stated()
    {
        // Independently computed: b is assumed to emit 0.8986 lb/MMBtu on 21.9 million MMBtu, or 9,840 tons, beside the 5,256 that a reported.
        var table = shell.Write(
            "fleet.csv",
            Header + "a,A,subbituminous,500,10000,esp,7,1\nb,B,subbituminous,500,10000,esp,8,1\n"
        );
        var campd = shell.Write("campd.csv", "facilityId,unitId,year,so2Mass,heatInput\n7,1,2024,5256,21900000\n");

        Assert.Contains(
            "65% of the SO2, and get 1 of the plan's 1 option.",
            Warning(Fleet(table, "--emissions", campd, "--pollutant", "so2", "--cut", "so2=60%"), "unmatched-share")
        );
    }

    [Fact]
    public void Assumed_figures_are_counted_in_units() =>
        Assert.Contains("the SO2 rate for 2 units, the NOx rate for 1 unit, ", Warning(Fleet(Example), "assumed"));

    [Fact]
    public void Sorbent_injection_at_paid_costs_comes_with_its_caveat()
    {
        Assert.Contains("acid mist", Warning(Fleet(Example, "--method", "calibrated"), "sorbent-cost"));
        Assert.Null(Warning(Fleet(Example), "sorbent-cost"));
        Assert.Null(Warning(Fleet(Example, "--method", "calibrated", "--pollutant", "nox"), "sorbent-cost"));
    }

    [Fact]
    public void A_plan_meets_its_cuts_or_keeps_to_its_budget()
    {
        var json = Fleet(Example, "--cut", "so2=50%, nox=5,000.0 ton");
        var (cuts, spent) = (json["plan"]!, (double)Fleet(Example, "--budget", "$60M")["plan"]!["totals"]!["annual"]!);

        Assert.True((double)cuts["totals"]!["removed_tonnes"]!["so2"]! >= (double)json["emitted_tonnes"]!["so2"]! / 2);
        Near.Relative(4535.9237, (double?)cuts["target_tonnes"]!["nox"]);
        Assert.Equal(0, (double)cuts["gap"]!);
        Assert.InRange(spent, 50e6, 60e6);
    }

    [Fact]
    public void An_impossible_cut_says_what_the_most_is_and_that_can_be_planned()
    {
        var refusal = Shell.Run("fleet", Example, "--cut", "so2=99%");
        var most = refusal.Error.Split("The most is ")[1].Split(',')[0];

        Assert.Equal(2, refusal.Code);
        Assert.Equal(0, Shell.Run("fleet", Example, "--cut", $"so2={most}").Code);
    }

    [Theory]
    [InlineData("--cut so2=0.5", "50%")]
    [InlineData("--cut co2=50%", "so2, nox or pm")]
    [InlineData("--cut so2=50% --budget 1M", "over the budget")]
    [InlineData("--cut so2=5% --pollutant nox", "not among")]
    [InlineData("--budget €5M", "currency")]
    [InlineData("--state Kentuky", "neither a US state")]
    [InlineData("--method cuecost.lsf", "cuecost.lsfo")]
    [InlineData("--year 2020", "needs --emissions")]
    [InlineData("--set plant.net_capacity=500", "whole fleet")]
    [InlineData("--set finance.life=0", "finance.life")]
    public void Bad_options_are_refused(string options, string cause)
    {
        var outcome = Shell.Run(["fleet", Example, .. options.Split(' ')]);

        Assert.Equal(2, outcome.Code);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("fleet", "--budget", "1bn")]
    [InlineData("batch", "ipm.dsi")]
    public void Names_stay_text_in_every_output(params string[] command)
    {
        var table = shell.Write(
            "fleet.csv",
            "id,name,fuel,plant.net_capacity,net_heat_rate,controls\n=1+1,<b>,lignite,400,11000,esp\n"
        );

        Assert.Contains(",'=1+1,<b>,", Text("csv"));
        Assert.Contains("\"=1+1\"", Text("json"));
        Assert.Contains("=1+1", Text("txt"));
        Assert.Contains("&lt;b&gt;", Text("html"));
        Assert.DoesNotContain("<b>", Text("html"));
        Assert.StartsWith("PAR1", Text("parquet"));
        using var book = ZipFile.OpenRead(Written("xlsx"));
        var sheets = string.Concat(
            book.Entries.Where(entry => entry.FullName.Contains("worksheets"))
                .Select(entry => new StreamReader(entry.Open()).ReadToEnd())
        );
        Assert.Contains("<t>=1+1</t>", sheets);
        Assert.DoesNotContain("<f>", sheets);

        string Text(string kind) => File.ReadAllText(Written(kind), Encoding.UTF8);

        string Written(string kind)
        {
            Assert.Equal(0, Shell.Run([.. command, table, "--output", shell.PathOf($"out.{kind}")]).Code);
            return shell.PathOf($"out.{kind}");
        }
    }

    [Theory]
    [InlineData("fluecost fleet \"my fleet.csv\" --start-year 2025 --decimal comma", "fleet")]
    [InlineData("fluecost batch ipm.dsi \"my fleet.csv\" --line M --decimal comma ", "batch", "--line", "M", "ipm.dsi")]
    public void The_command_to_repeat_a_run_reads_its_table_the_same_way(string expected, params string[] command)
    {
        var table = shell.Write(
            "my fleet.csv",
            "fuel;plant.net_capacity;net_heat_rate;controls\nlignite;1.200;11000;esp\n"
        );

        Assert.Contains(expected, Shell.Run([.. command, table, "--decimal", "comma", "--all"]).Output);
    }

    [Fact]
    public void The_full_report_gives_its_warnings_once_and_before_the_long_tables()
    {
        var parts = Shell.Run("fleet", Example, "--all").Output.Split("Figures are assumed");

        Assert.Equal(2, parts.Length);
        Assert.Contains("Every option", parts[1]);
    }

    [Fact]
    public void The_curve_comes_as_a_table_and_a_chart()
    {
        Shell.Run("fleet", Example, "--pollutant", "nox", "--output", shell.PathOf("curve.svg"));

        Assert.Contains("NOx marginal abatement cost", File.ReadAllText(shell.PathOf("curve.svg")));
        Assert.Contains(
            "marginal_cost_per_ton",
            Shell.Run("fleet", Example, "--table", "curve", "--format", "csv").Output
        );
    }

    [Fact]
    public void A_cancelled_run_writes_nothing()
    {
        Assert.Equal(
            1,
            Shell.Run(new CancellationToken(canceled: true), "fleet", Example, "--output", shell.PathOf("out.csv")).Code
        );
        Assert.Empty(shell.Files);
    }

    private static JsonNode Fleet(params string[] arguments) =>
        Shell.Run(["fleet", .. arguments, "--format", "json"]).Json;

    private static string? Warning(JsonNode json, string code) =>
        (string?)json["warnings"]!.AsArray().SingleOrDefault(warning => (string?)warning!["code"] == code)?["message"];

    private static JsonArray OptionsOf(JsonNode json, string unit) =>
        json["units"]!.AsArray().Single(each => (string?)each!["id"] == unit)!["options"]!.AsArray();

    private static IEnumerable<string> Options(JsonNode json, string unit) =>
        OptionsOf(json, unit).Select(option => (string)option!["id"]!);

    private static JsonNode Option(JsonNode json, string unit, string id) =>
        OptionsOf(json, unit).Single(option => (string?)option!["id"] == id)!;
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

/// <summary>What a user sees where two commands, or two ways of asking, must give one answer.</summary>
public sealed class OneAnswerTests : IDisposable
{
    private const string OwnCoal = """
        [plant]
        gross_capacity = "660 MW"
        [fuel]
        hhv = "3600 kcal/kg"
        sulfur = "0.45%"
        ash = "40%"
        moisture = "12%"
        [installed]
        pm = "esp"
        [pm]
        inlet = "50 mg/Nm3"
        """;

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    // Independently computed, by tests/independent/labadie_bact.py. Costs are per short ton.
    [Theory]
    [InlineData(0, "Sorbent injection", 20_529_701, 3926)]
    [InlineData(1, "Spray dryer + Fabric filter", 46_406_344, null)]
    [InlineData(2, "Wet scrubber", 44_221_598, 5034)]
    public void The_README_s_BACT_table_is_right(int place, string name, double annual, int? incremental)
    {
        var row = Json("compare --pollutant so2 LAB --money USD2025")["bact"]![place]!;

        Assert.Equal((name, incremental is null), ((string?)row["name"], (bool)row["dominated"]!));
        Near.Relative(annual, (double?)row["totals"]!["annual"], 1e-3);
        Near.Relative(incremental ?? 0, ((double?)row["incremental_cost_per_tonne"] ?? 0) * 0.90718474, 3e-3);
    }

    // Independently computed, likewise: 22,060 tons of spent lime a year, and none of the ash that the precipitator catches.
    [Fact]
    public void The_dryer_landfills_only_what_reaches_it()
    {
        var dryer = Json("compare --pollutant so2 LAB")["bact"]![1]!["steps"]![0]!;
        var settings = dryer["settings"]!.AsObject().SelectMany(pair => new[] { "--set", $"{pair.Key}={pair.Value}" });
        var waste = Shell.Run(["explain", "calibrated.lsd", "lsd:327", "--format", "json", .. settings]).Json;

        Near.Relative(22_060, (double?)waste["value"] * 0.81 * 8760 / 2000, 1e-3);
    }

    [Fact]
    public void A_unit_costs_the_same_as_a_row_and_as_a_case()
    {
        var table = shell.Write(
            "labadie.csv",
            "id,fuel,net_capacity,net_heat_rate,capacity_factor,so2_rate,nox_rate,controls,firing\nL,wyoming-prb,593,10293,81,0.483,0.093,esp,tangential\n"
        );
        var row = Json($"fleet {table} --pollutant so2");

        Assert.Equal(Annual(Json("compare --pollutant so2 LAB")["bact"]!), Annual(row["units"]![0]!["options"]!));
        Assert.Contains(row["prices"]!.AsArray(), price => (string?)price!["id"] == "prices.lime");

        static IEnumerable<double> Annual(JsonNode options) =>
            options.AsArray().Select(option => Math.Round((double)option!["totals"]!["annual"]!));
    }

    [Fact]
    public void A_fluidised_bed_has_one_assumed_rate_and_no_control_in_its_furnace()
    {
        var table = shell.Write(
            "bed.csv",
            "id,fuel,net_capacity,net_heat_rate,controls,firing\nA,lignite,300,10000,esp,cfb\nB,lignite,300,10000,esp,cyclone\n"
        );
        var (fleet, compared) = (
            Json($"fleet {table} --pollutant nox"),
            Json("compare --pollutant nox --set plant.firing=fluidized-bed")
        );

        Assert.Equal(
            (0.1, 0.1),
            ((double)fleet["units"]![0]!["rates"]!["nox"]!["value"]!, (double)compared["today"]!["nox"]!)
        );
        Assert.DoesNotContain(compared["options"]!.AsArray(), option =>
            (string?)option!["technique"] is "lnb" or "reburn"
        );
        Assert.Equal(
            ["sncr", "scr"],
            fleet["units"]![1]!["options"]!.AsArray().Select(option => (string?)option!["id"])
        );
    }

    [Fact]
    public void Burners_that_meet_the_limit_alone_are_the_answer()
    {
        const string Plant = "--set plant.net_capacity=800 --set nox.inlet=0.45 --set nox.limit=0.22";
        var best = Json($"comply {Plant}")["trains"]![0]!;

        Assert.Equal("Low-NOx burners", (string?)best["name"]);
        Assert.Equal(
            Json($"compare --pollutant nox {Plant}")["bact"]!.AsArray().Min(row => (double)row!["totals"]!["annual"]!),
            (double)best["totals"]!["annual"]!
        );
    }

    [Fact]
    public void A_coal_of_the_user_s_own_meets_its_limits_under_its_own_name()
    {
        var file = shell.Write("own.toml", OwnCoal);
        var screen = Shell
            .Run("compare", "--pollutant", "so2", "--case", file, "--set", "so2.limit=200 mg/Nm3", "--units", "si")
            .Output;

        Assert.Matches(@"Wet scrubber +200 ", screen);
        Assert.Contains("its own coal", screen);
        Assert.DoesNotContain("armstrong", screen);
        Assert.DoesNotContain("lb/MMBtu", screen);
        Assert.Equal(
            "Fabric filter",
            (string?)Json($"comply --case {file} --method tftei --set pm.limit=10mg/Nm3")["trains"]![0]!["name"]
        );
    }

    [Fact]
    public void The_European_example_shows_its_prices_and_names_the_break_even_for_gas()
    {
        var json = Json($"comply --rule ied-existing --case {Repository.PathOf("examples/european-plant.toml")}");
        var power = json["prices"]!.AsArray().Single(price => (string?)price!["id"] == "prices.power")!;
        var gas = json["decisive"]!.AsArray().Single(one => (string?)one!["input"] == "prices.gas")!;

        Assert.Equal(
            (85, "€/MWh", "given"),
            ((double)power["value"]!, (string?)power["unit"], (string?)power["origin"])
        );
        Assert.DoesNotContain("reburning", (string?)json["trains"]![0]!["name"]);
        Assert.True((double)gas["flips_at"]! < (double)gas["assumed"]!);
        Assert.Contains("Below that, it is Gas reburning", (string?)gas["message"]);
    }

    [Theory]
    [InlineData(
        "compare --pollutant so2 LAB --set plant.retrofit=difficult",
        "plant.retrofit reaches every model shown but epa-cost.lsfo"
    )]
    [InlineData(
        "compare --pollutant so2 LAB --set prices.lime=300",
        "prices.lime reaches every model shown but epa-cost.lsd"
    )]
    [InlineData("compare --pollutant so2 LAB --set tftei.power_price=85", "prices.power is one price for every method")]
    [InlineData(
        "comply LAB --method epa-cost --set so2.limit=0.1 --set plant.retrofit=difficult",
        "plant.retrofit reaches"
    )]
    [InlineData("fleet FLEET --set ipm.power_price=0.08", "ipm.power_price reaches only ipm.dsi")]
    public void An_input_that_reaches_only_some_methods_says_so(string command, string message) =>
        Assert.Contains(Json(command)["warnings"]!.AsArray(), warning =>
            (string?)warning!["code"] == "partly-used"
            && ((string)warning["message"]!).Contains(message, StringComparison.Ordinal)
        );

    [Fact]
    public void The_first_screen_names_what_came_from_the_report_s_example()
    {
        var screen = Shell
            .Run("estimate", "calibrated.scr", "--set", "fuel.name=wyoming-prb")
            .Output.Replace('\u00A0', ' ');
        var example = screen[screen.IndexOf("From the report's example", StringComparison.Ordinal)..];

        Assert.All(["nox.inlet 0.9 lb/MMBtu", "plant.net_capacity 500 MW", "plant.capacity_factor 65%"], figure =>
            Assert.Contains(figure, example)
        );
        Assert.DoesNotContain("fuel.name", example);
    }

    [Theory]
    [InlineData("compare --pollutant so2 --set so2.inlte=2")]
    [InlineData("comply --rule mats --set cuecost.lsfo.liquid_to_gs=2")]
    [InlineData("fleet FLEET --set prices.powr=2")]
    [InlineData("estimate ipm.dsi --set tftei.lfe=2")]
    [InlineData("estimate ipm.dsi --set ipm.sorbnt=2")]
    [InlineData("init --set prices.carbn=2")]
    public void The_command_that_a_message_advises_works_and_lists_the_input(string command)
    {
        var advice = Regex.Match(Shell.Run(Words(command)).Error, @"Did you mean ([\w.]+)\? `fluecost ([^`]+)`").Groups;
        var listing = Shell.Run(advice[2].Value.Split(' '));

        Assert.Equal(0, listing.Code);
        Assert.Contains(advice[1].Value.Split('.')[^1], listing.Output);
    }

    private static string[] Words(string command) =>
        [
            .. command
                .Split(' ')
                .SelectMany(word =>
                    word == "LAB"
                        ? ["--case", Shell.Labadie]
                        : new[] { word == "FLEET" ? Repository.PathOf("examples/made-up-fleet.csv") : word }
                ),
        ];

    private static JsonNode Json(string command) => Shell.Run([.. Words(command), "--format", "json"]).Json;
}

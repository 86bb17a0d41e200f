using System.Globalization;
using System.Text.RegularExpressions;

namespace FlueCost.Cli.Tests;

/// <summary>One choice of units holds in all that people read, and moves nothing that machines read.</summary>
public sealed class UnitsTests : IDisposable
{
    private const double TonnesPerShortTon = 0.90718474;

    // Independently computed: 5,000 MMBtu/hr for 4,000 hours, from 2 lb/MMBtu down to 1, removes 10,000 short tons.
    private const double ShortTons = 5000 * 4000 * (2 - 1) / 2000.0;

    private const string Plant = """
        [plant]
        heat_input = 5000
        full_load_hours = 4000
        [fuel]
        carbon = 70
        hydrogen = 4
        nitrogen = 1
        oxygen = 8
        ash = 7.8
        moisture = 8
        sulfur = 1.2
        hhv = 11988
        [so2]
        limit = 1
        """;

    private readonly Shell shell = new();

    public static TheoryData<string, string?, bool> Choices =>
        new()
        {
            { "USD2025", null, false },
            { "EUR2025", null, true },
            { "USD2025", "si", true },
            { "EUR2025", "us", false },
        };

    public void Dispose() => shell.Dispose();

    [Theory, MemberData(nameof(Choices))]
    public void An_estimate_gives_its_totals_and_headline_rate_in_one_system(string money, string? units, bool isSi)
    {
        // Money is rounded on the first screen, except as published.
        var screen = Run(money, units, "estimate", "ipm.dsi", "--as-published").Output;
        var (tons, annual) = (ShortTons * (isSi ? TonnesPerShortTon : 1), After("Annual cost", screen));
        Near(tons, After("SO2 removed", screen));
        Near(annual / tons, After(isSi ? "Cost per tonne removed" : "Cost per short ton removed", screen));
        Near(isSi ? Concentration(6) : 1, After("SO2 leaving", screen));
        AssertOneSystem(screen[..screen.IndexOf("Largest items", StringComparison.Ordinal)], isSi);
    }

    [Theory, MemberData(nameof(Choices))]
    public void Cases_side_by_side_each_use_their_own_flue_gas(string money, string? units, bool isSi)
    {
        var other = shell.Write(
            "other.toml",
            Plant.Replace("[fuel]", "[fuel]\nreference_oxygen = 3", StringComparison.Ordinal)
        );
        var screen = Run(money, units, "estimate", "ipm.dsi", "--case", other).Output;
        var rates = Figures(Row("SO2 leaving", screen));
        Near(isSi ? Concentration(3) : 1, rates[^2]);
        Near(isSi ? Concentration(6) : 1, rates[^1]);
        Near(ShortTons * (isSi ? TonnesPerShortTon : 1), Figures(Row("SO2 removed", screen))[^1]);
        AssertOneSystem(screen[..screen.IndexOf("Warnings", StringComparison.Ordinal)], isSi);
    }

    [Theory, MemberData(nameof(Choices))]
    public void A_sweep_converts_its_table_and_chart_point_by_point(string money, string? units, bool isSi)
    {
        string[] sweep =
        [
            "sweep",
            "ipm.dsi",
            "--vary",
            "fuel.hhv=12600,11988",
            "--line",
            "so2_outlet",
            "--line",
            "cost_per_tonne",
        ];
        var screen = Run(money, units, sweep).Output;
        var perTonne = (double)
            Run(money, units, [.. sweep, "--format", "json"]).Json["points"]![1]!["outputs"]!["cost_per_tonne"]!;
        var rows = screen
            .Split('\n')
            .SkipWhile(row => !row.Contains("---", StringComparison.Ordinal))
            .Skip(1)
            .Take(2)
            .Select(Figures)
            .ToList();
        Near(isSi ? Concentration(6) * 12_600 / 11_988 : 1, rows[0][1]);
        Near(isSi ? Concentration(6) : 1, rows[1][1]);
        Near(perTonne * (isSi ? 1 : TonnesPerShortTon), rows[1][2]);
        Assert.Equal(0, Run(money, units, [.. sweep, "--output", shell.PathOf("chart.svg")]).Code);
        AssertOneSystem(File.ReadAllText(shell.PathOf("chart.svg")), isSi);
    }

    [Theory, MemberData(nameof(Choices))]
    public void Uncertainty_shows_the_system_while_its_json_keeps_to_tonnes(string money, string? units, bool isSi)
    {
        string[] study = ["uncertainty", "ipm.dsi", "--samples", "50", "--vary", "finance.interest=uniform(5, 9)"];
        var outputs = Run(money, units, [.. study, "--format", "json"]).Json["outputs"]!;
        var annual = (double)outputs["annual"]!["estimate"]!;
        Near(annual / (ShortTons * TonnesPerShortTon), (double)outputs["cost_per_tonne"]!["estimate"]!);
        Near(
            annual / (ShortTons * (isSi ? TonnesPerShortTon : 1)),
            Figures(Row(isSi ? "Cost per tonne" : "Cost per short ton", Run(money, units, study).Output))[0]
        );
    }

    [Theory, MemberData(nameof(Choices))]
    public void A_batch_shows_the_system_while_its_csv_keeps_its_columns(string money, string? units, bool isSi)
    {
        string[] batch =
        [
            "batch",
            "ipm.dsi",
            shell.Write("rows.csv", "name,fuel.reference_oxygen\nA,3\nB,6\n"),
            "--line",
            "so2_outlet",
        ];
        var screen = Run(money, units, batch).Output;
        var (first, second) = (Figures(Row("2  ", screen)), Figures(Row("3  ", screen)));
        Near(isSi ? Concentration(3) : 1, first[^1]);
        Near(isSi ? Concentration(6) : 1, second[^1]);
        Near(ShortTons * (isSi ? TonnesPerShortTon : 1), second[^3]);
        Assert.Contains(
            $"removed_tonnes_so2,cost_per_tonne,cost_per_ton,so2_outlet ({(units == "si" ? "g/GJ HHV" : "lb/MMBtu")})",
            Run(money, units, [.. batch, "--format", "csv"]).Output,
            StringComparison.Ordinal
        );
    }

    [Theory, MemberData(nameof(Choices))]
    public void A_fleet_its_warnings_and_its_refusals_count_in_one_ton(string money, string? units, bool isSi)
    {
        var table = shell.Write(
            "fleet.csv",
            "id,plant_code,unit_id,net_capacity,net_heat_rate,fuel,controls\nA,1,1,500,10000,bituminous,esp\n"
        );
        var emissions = shell.Write(
            "campd.csv",
            "Facility ID,Unit ID,Year,Heat Input (mmBtu),SO2 Mass (short tons),NOx Mass (short tons)\n"
                + "1,1,2023,20000000,20000,3000\n1,9,2023,1000000,1000,100\n"
        );
        string[] fleet = ["fleet", table, "--emissions", emissions, .. Options(money, units)];
        var screen = Regex.Replace(Shell.Run(fleet).Output, @"\n {4}(?=\w)", " ");
        Near(isSi ? 18_144 : 20_000, Figures(Row("SO2 ", screen))[0]);
        Assert.Contains(isSi ? "907 tonnes of SO2" : "1,000 short tons of SO2", screen, StringComparison.Ordinal);
        Assert.Contains(
            isSi ? "18,143 tonnes a year" : "20,000 short tons a year",
            Shell.Run([.. fleet, "--cut", "so2=100%"]).Error,
            StringComparison.Ordinal
        );
        Near(
            20_000 * TonnesPerShortTon,
            (double)Shell.Run([.. fleet, "--format", "json"]).Json["emitted_tonnes"]!["so2"]!
        );
    }

    [Fact]
    public void Json_keeps_its_units_and_says_how_a_line_is_shown()
    {
        var json = Run("USD2025", "si", "estimate", "ipm.dsi", "--format", "json").Json;
        var outlet = json["lines"]!.AsArray().Single(line => (string?)line!["id"] == "so2_outlet")!;
        Assert.Equal(("g/GJ HHV", "mg/Nm3"), ((string?)outlet["unit"], (string?)outlet["shown"]!["unit"]));
        Near(429.92, (double)outlet["value"]!);
        Near(Concentration(6), (double)outlet["value"]! * (double)outlet["shown"]!["factor"]!);
        Near(Concentration(6), (double)json["mg_per_nm3_per_lb_per_mmbtu"]!);
    }

    [Theory]
    [InlineData("tftei.lsfo", "0.1 lb/MMBtu", "us")]
    [InlineData("cuecost.lsfo", "200 mg/Nm3", "si")]
    [InlineData("calibrated.lsfo", "200 mg/Nm3", "si")]
    public void A_limit_reads_back_as_it_was_typed(string model, string limit, string units) =>
        Assert.EndsWith(
            $" {limit}",
            Row("SO2 leaving", Shell.Run("estimate", model, "--set", $"so2.limit={limit}", "--units", units).Output),
            StringComparison.Ordinal
        );

    [Fact]
    public void Reagent_per_unit_of_heat_is_no_concentration()
    {
        var screen = Shell.Run("estimate", "cuecost.lsfo", "--units", "si", "--all").Output;
        Assert.Contains("g/GJ", Row("limestone_per_heat", screen), StringComparison.Ordinal);
        Assert.Contains("mg/Nm3", Row("so2_outlet", screen), StringComparison.Ordinal);
    }

    /// <summary>Independently computed: mg/Nm3 at 1 lb/MMBtu, from the stoichiometry of the plant's coal.</summary>
    private static double Concentration(double oxygenPercent)
    {
        var (carbon, sulfur, nitrogen) = (0.70 / 12.011, 0.012 / 32.06, 0.01 / 28.013);
        var oxygen = carbon + sulfur + 0.04 / 4.032 - 0.08 / 31.999;
        var nm3PerKg = 22.414 * (carbon + sulfur + nitrogen + oxygen * 79 / 21) * 21 / (21 - oxygenPercent);

        // A million Btu is 1e6 / 11,988 lb of coal, so one pound in it is 11,988 mg for each kg of coal.
        return 11_988 / nm3PerKg;
    }

    private static void Near(double expected, double actual) => Assert.Equal(1, actual / expected, tolerance: 0.005);

    private static void AssertOneSystem(string text, bool isSi)
    {
        const string Us = @"lb/MMBtu|\bton\b",
            Si = @"mg/Nm3|tonne|/t\b|\bt/";
        Assert.Matches(isSi ? Si : Us, text);
        Assert.DoesNotMatch($"g/GJ|{(isSi ? Us : Si)}", text);
    }

    private static string Row(string start, string screen) =>
        screen.Split('\n').Select(row => row.Trim()).First(row => row.StartsWith(start, StringComparison.Ordinal));

    private static double[] Figures(string row) =>
        [
            .. Regex
                .Matches(row, @"(?<![\w.,])\d[\d,]*(\.\d+)?")
                .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)),
        ];

    private static double After(string label, string screen) => Figures(Row(label, screen))[0];

    private static string[] Options(string money, string? units) =>
        units is null ? ["--money", money] : ["--money", money, "--units", units];

    private Outcome Run(string money, string? units, params string[] arguments) =>
        Shell.Run([.. arguments, "--case", shell.Write("plant.toml", Plant), .. Options(money, units)]);
}

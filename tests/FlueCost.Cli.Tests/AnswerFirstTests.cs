using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

/// <summary>What a user reads first, and the threshold that judges it.</summary>
public sealed class AnswerFirstTests : IDisposable
{
    private const double TonnesPerTon = 0.90718474;

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void The_README_s_command_is_short_with_its_table_near_the_top_and_few_warnings()
    {
        var outcome = Run("compare --pollutant so2 LAB --money USD2025");
        var rows = outcome.Output.TrimEnd().Split('\n').ToList();

        Assert.InRange(rows.Count, 20, 45);
        Assert.InRange(rows.FindIndex(row => row.StartsWith("  Wet scrubber", StringComparison.Ordinal)), 1, 19);
        Assert.InRange(
            rows.SkipWhile(row => row != "Warnings").Count(row => row.StartsWith("  - ", StringComparison.Ordinal)),
            1,
            4
        );
        Assert.DoesNotMatch(@"(calibrated|cuecost|ipm|tftei|epa-cost|iecm)\.|NOXSO", outcome.Output);
        Assert.Empty(outcome.Error);
    }

    [Theory]
    [InlineData(
        "compare --pollutant so2 LAB",
        "Of 3 options, the lowest average cost is that of sorbent injection, at about $3,900 a ton"
    )]
    [InlineData("comply --rule ied-new LAB", "New controls are needed for ")]
    [InlineData("estimate calibrated.lsfo LAB", "It costs about $380M to build and $44M a year")]
    [InlineData("uncertainty calibrated.lsfo LAB --samples 500", "Annual cost lies from $2")]
    [InlineData("sweep ipm.dsi LAB --vary so2.removal=30,50", "Annual cost")]
    [InlineData("fleet examples/made-up-fleet.csv", "8 of 8 units can be cut further")]
    [InlineData("batch ipm.dsi examples/sorbent-cases.csv", "5 of 5 rows ran")]
    public void The_answer_comes_first_and_the_basis_before_any_warning(string command, string start)
    {
        var screen = Run(command).Output;
        var basis = Regex.Match(screen, @"\n  Basis +USD20\d\d.*interest.*life");

        Assert.StartsWith(start, screen.Split("\n\n")[1], StringComparison.Ordinal);
        Assert.True(basis.Success && !screen[..basis.Index].Contains("\nWarnings", StringComparison.Ordinal), screen);
    }

    [Fact]
    public void A_wide_range_keeps_two_digits_of_its_low_end() =>
        Assert.Matches(
            @"Capital \(million \$\) +\d\d +\d\.\d +\d\d +\d\d0\n",
            Run("uncertainty upgrade.scrubber --case examples/scrubbed-unit.toml --samples 500").Output
        );

    [Fact]
    public void Notes_on_other_methods_stay_in_JSON_and_the_whole_report_and_off_the_terminal()
    {
        const string Note = "The report finds spray dryers in plants of up to 350 MW";
        const string Command = "compare --pollutant so2 LAB";
        var written = Run($"{Command} --output {shell.PathOf("analysis.docx")}").Error;

        Assert.Contains(Note, Run($"{Command} --format json").Output, StringComparison.Ordinal);
        Assert.Contains(Note, Regex.Replace(Run($"{Command} --all").Output, @"\s+", " "), StringComparison.Ordinal);
        Assert.Contains(Note, Run($"{Command} --format csv").Error, StringComparison.Ordinal);
        Assert.InRange(Regex.Count(written, "^warning: ", RegexOptions.Multiline), 1, 4);
    }

    // Independently computed, by tests/independent/labadie_bact.py.
    [Theory]
    [InlineData(0, 2896, 5014, 0.897)]
    [InlineData(2, 2597, 8187, 0.590)]
    public void Each_option_has_a_range_and_a_chance_of_being_under_the_threshold(
        int place,
        double low,
        double high,
        double chance
    )
    {
        var row = Bact("--threshold 5000")[place]!;

        Near.Relative(low, (double)row["average_cost_p10"]! * TonnesPerTon, 0.015);
        Near.Relative(high, (double)row["average_cost_p90"]! * TonnesPerTon, 0.015);
        Near.Absolute(chance, (double?)row["chance_under_threshold"], 0.01);
    }

    [Fact]
    public void The_range_is_that_of_a_Monte_Carlo_run_on_the_same_scatter()
    {
        var drawn = Run(
            "uncertainty calibrated.lsfo LAB --vary calibrated.retrofit_factor --vary calibrated.om_factor --samples 20000"
        );
        var row = Bact("")[2]!;
        var ends = Regex.Match(drawn.Output, @"Cost per short ton removed \(\$/ton\) +\S+ +(\S+) +\S+ +(\S+)").Groups;

        Near.Absolute(
            (double)row["average_cost_p10"]! * TonnesPerTon,
            double.Parse(ends[1].Value, System.Globalization.CultureInfo.InvariantCulture),
            100
        );
        Near.Absolute(
            (double)row["average_cost_p90"]! * TonnesPerTon,
            double.Parse(ends[2].Value, System.Globalization.CultureInfo.InvariantCulture),
            150
        );
    }

    // The wet scrubber costs $4,450 a ton, which is $4,906 a tonne.
    [Theory]
    [InlineData("--threshold 4600", true)]
    [InlineData("--threshold 4600 --units si", false)]
    [InlineData("--threshold 4910 --units si", true)]
    public void The_threshold_is_in_the_tons_that_the_result_shows(string options, bool isUnder) =>
        Assert.Equal(isUnder, (bool)Bact(options)[2]!["under_threshold"]!);

    [Theory]
    [InlineData(
        "5000",
        "3 of 3 options fall under $5,000 a ton of SO2: sorbent injection at about $3,900 (chance of being under: 90%)"
    )]
    [InlineData("5000", "and spray dryer + fabric filter at about $4,996 (chance of being under: 50%).")]
    [InlineData("4700", "(taken as 7%), the threshold shuts out wet scrubber.")]
    [InlineData("3900", "No option falls under $3,900 a ton of SO2; the nearest is sorbent injection at about $3,930")]
    [InlineData("1000", "No option falls under $1,000 a ton of SO2; the nearest is sorbent injection")]
    public void It_says_which_options_fall_under_the_threshold_and_how_surely(string threshold, string words) =>
        Assert.Contains(
            words,
            Regex.Replace(Run($"compare --pollutant so2 LAB --threshold {threshold}").Output, @"\s+", " "),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("0")]
    [InlineData("-5")]
    [InlineData("NaN")]
    [InlineData("5,000")]
    public void A_threshold_that_is_no_plain_cost_is_refused(string threshold)
    {
        var outcome = Run($"compare --pollutant so2 LAB --threshold {threshold}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains("--threshold", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rule_s_limit_reads_the_same_in_a_warning() =>
        Assert.Contains(
            Run("comply --rule bat-existing --case examples/european-plant.toml --format json").Json[
                "warnings"
            ]!.AsArray(),
            warning => ((string)warning!["message"]!).Contains("against a limit of 4 µg/Nm3", StringComparison.Ordinal)
        );

    private static JsonArray Bact(string options) =>
        Run($"compare --pollutant so2 LAB --format json {options}").Json["bact"]!.AsArray();

    private static Outcome Run(string command) =>
        Shell.Run([
            .. command
                .Replace("LAB", "--case examples/labadie-1.toml", StringComparison.Ordinal)
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word =>
                    word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word) : word
                ),
        ]);
}

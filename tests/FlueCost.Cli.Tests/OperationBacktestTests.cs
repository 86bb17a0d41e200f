using System.Text.Json.Nodes;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

public sealed class OperationBacktestTests : IDisposable
{
    private const string Header =
        "plant_id,year,control,units,net_mw,net_heat_rate,capacity_factor_pct,coal,so2_inlet,removal_pct,om_total_usd,om_reagent_usd,om_labor_usd,om_waste_usd,om_maintenance_usd,sorbent_tons,electricity_mwh\n";

    private const string Whole = "1,2016,lsfo,2,1000,10000,60,BIT,4,95,1.2e7,6e6,2e6,1e6,3e6,170000,100000\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    // Independently computed: two units of 500 MW remove 99,864 tons, with 5% excess limestone of 95.3% purity and 2% of their power.
    [Fact]
    public void A_plant_is_priced_as_equal_units_and_its_OM_leaves_out_power()
    {
        var json = Run(Header + Whole).Json;
        const double Tons = 0.95 * 4 * 10_000 * 0.6 * 8760 / 2000;
        const double Limestone = Tons * 1.05 * 100.09 / 64.06 / 0.953;

        Near.Relative(Limestone, Estimate("sorbent"), 1e-3);
        Near.Relative(0.02 * 1000 * 0.6 * 8760, Estimate("power"), 1e-6);
        Near.Relative(24 * Limestone + 2 * 2_176_000 + 10.5 * Tons, Estimate("om"), 1e-3);
        Assert.Equal(
            ["calibrated.lsfo", "cuecost.lsfo", "epa-cost.lsfo", "ipm.lsfo", "tftei.lsfo"],
            Rows(json, "om").Select(row => (string)row["model"]!).Order()
        );

        double Estimate(string measure) =>
            (double)Rows(json, measure).Single(row => (string?)row["model"] == "calibrated.lsfo")["estimate"]!;
    }

    [Theory]
    [InlineData("0")]
    [InlineData("")]
    public void OM_with_a_part_left_empty_is_not_scored_but_its_sorbent_is(string waste)
    {
        var json = Run(Header + Whole + Whole.Replace(",1e6,", $",{waste},", StringComparison.Ordinal)).Json;

        Assert.Equal([2], Rows(json, "om").Select(row => (int)row["row"]!).Distinct());
        Assert.Equal([2, 3], Rows(json, "sorbent").Select(row => (int)row["row"]!).Distinct());
    }

    [Theory]
    [InlineData(",60,", ",0.6,", "'capacity_factor_pct' seems to hold fractions")]
    [InlineData(",95,", ",0.95,", "'removal_pct' seems to hold fractions")]
    [InlineData("1.2e7", "12000", "in thousands")]
    [InlineData("electricity_mwh", "electricity_mwh (kWh)", "must be in MWh")]
    public void A_table_in_other_units_is_refused(string right, string wrong, string remedy)
    {
        var outcome = Run((Header + Whole + Whole + Whole).Replace(right, wrong, StringComparison.Ordinal));

        Assert.Equal(2, outcome.Code);
        Assert.Contains(remedy, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_gives_each_method_s_two_records_and_none_for_sorbent_injection()
    {
        var screen = Shell.Run("compare", "--pollutant", "so2", "--case", Shell.Labadie, "--all").Output;

        Assert.Matches(@"EPA's CUECost +95% .* 0\.\d\d, \d+% +3\.\d\d, \d+%", screen);
        Assert.Matches(@"Sargent & Lundy +50% .* - +-\n", screen);
        Assert.Contains("Sorbent injection has no comparable record", screen, StringComparison.Ordinal);
    }

    private static IEnumerable<JsonNode> Rows(JsonNode json, string measure) =>
        json["rows"]!.AsArray().Select(row => row!).Where(row => (string?)row["measure"] == measure);

    private Outcome Run(string table) => Shell.Run("backtest", shell.Write("running.csv", table), "--format", "json");
}

using FlueCost.Methods.Controls;
using FlueCost.Studies.Trains;

namespace FlueCost.Tests.Methods.Ipm;

public class IpmTests
{
    private static readonly int[] Sizes = [100, 300, 500, 700, 1000];

    // Published: EPA's CoST table, whose size bands are the curves at their upper ends. Capital is in whole $/kW, met within 2%, and O&M is at 500 MW.
    // The figures to a tenth are independently computed.
    [Theory]
    [InlineData(
        "lsfo",
        new[] { 860, 629, 544, 495, 447 },
        new[] { 858.0, 628.1, 543.2, 493.7, 446.2 },
        8.6,
        8.58,
        2.3,
        2.25
    )]
    [InlineData(
        "lsd",
        new[] { 734, 538, 465, 442, 442 },
        new[] { 734.1, 537.3, 464.8, 443.0, 443.0 },
        6.8,
        6.76,
        2.8,
        2.80
    )]
    [InlineData(
        "scr",
        new[] { 349, 287, 266, 255, 244 },
        new[] { 355.4, 292.1, 271.2, 259.3, 248.1 },
        0.69,
        0.70,
        1.3,
        1.26
    )]
    [InlineData("sncr", new[] { 56, 30, 23, 19, 15 }, new[] { 56.4, 30.5, 22.9, 18.9, 15.5 }, 0.20, 0.20, 1.2, 1.16)]
    [InlineData(
        "fabric-filter",
        new[] { 274, 222, 202, 189, 177 },
        new[] { 276.1, 224.1, 203.4, 190.8, 178.3 },
        0.7,
        0.71,
        0.06,
        0.061
    )]
    public void It_reproduces_CoST_s_table(
        string control,
        int[] published,
        double[] capital,
        double publishedFixed,
        double fixedOm,
        double publishedVariable,
        double variableOm
    )
    {
        var runs = Array.ConvertAll(Sizes, size =>
            Cases.Run($"ipm.{control}", $"plant.gross_capacity = {size}; ipm.include_power = no")
        );
        var perKw = runs.Zip(Sizes, (run, size) => run.Totals.Capital!.Value / (1000 * size)).ToList();
        var (fixedRate, variableRate) = (
            runs[2].Totals.FixedOm!.Value / 500_000,
            runs[2].Totals.VariableOm!.Value / (500 * 8760 * 0.65)
        );

        Assert.All(perKw.Zip(capital), pair => Near.Absolute(pair.Second, pair.First, 0.05));
        Assert.All(perKw.Zip(published), pair => Near.Absolute(pair.Second, pair.First, 0.5 + 0.02 * pair.Second));
        Near.Absolute(fixedOm, fixedRate, 0.005);
        Near.Absolute(variableOm, variableRate, Math.Min(0.005, 0.01 * variableOm));
        new ValidationPage("ipm").AssertHolds(
            ValidationPage.Row([
                $"`ipm.{control}`",
                .. perKw.Zip(published, (ours, theirs) => FormattableString.Invariant($"{ours:F1} / {theirs}")),
                FormattableString.Invariant($"{fixedRate:F2} / {publishedFixed}"),
                FormattableString.Invariant($"{variableRate:F2} / {publishedVariable}"),
            ])
        );
    }

    // Independently computed, by tests/independent/ipm.py.
    [Theory]
    [InlineData(
        "lsfo",
        650,
        9500,
        "subbituminous",
        "so2.inlet = 0.8; so2.removal = 95",
        357_537_539,
        5_068_925,
        5_103_412
    )]
    [InlineData(
        "lsfo",
        250,
        11000,
        "bituminous",
        "so2.inlet = 5; so2.removal = 98; ipm.wastewater_treatment = yes",
        229_547_213,
        3_367_083,
        8_197_760
    )]
    [InlineData("lsd", 250, 11000, "lignite", "so2.inlet = 2.5; so2.removal = 90", 183_268_332, 2_572_371, 6_767_515)]
    [InlineData(
        "lsd",
        650,
        9500,
        "subbituminous",
        "so2.inlet = 0.8; so2.removal = 90",
        331_880_671,
        3_824_416,
        6_694_056
    )]
    [InlineData(
        "scr",
        250,
        11000,
        "bituminous",
        "so2.inlet = 4; nox.inlet = 0.4; nox.removal = 85",
        105_206_271,
        370_872,
        2_041_342
    )]
    [InlineData(
        "scr",
        650,
        9500,
        "lignite",
        "so2.inlet = 4; nox.inlet = 0.2; nox.removal = 70",
        195_448_836,
        406_027,
        3_362_657
    )]
    [InlineData(
        "sncr",
        250,
        11000,
        "bituminous",
        "so2.inlet = 4; nox.inlet = 0.25; nox.removal = 20",
        17_723_647,
        131_402,
        1_214_987
    )]
    [InlineData(
        "sncr",
        250,
        11000,
        "lignite",
        "so2.inlet = 4; nox.inlet = 0.25; nox.removal = 30; plant.firing = fluidized-bed",
        6_900_390,
        51_159,
        1_093_488
    )]
    [InlineData("fabric-filter", 650, 9500, "subbituminous", "so2.inlet = 0.8", 156_984_056, 457_495, 1_569_104)]
    [InlineData("fabric-filter", 250, 11000, "lignite", "so2.inlet = 2", 87_258_309, 254_295, 627_101)]
    public void Away_from_the_check_it_follows_the_equations(
        string control,
        int size,
        int heatRate,
        string rank,
        string duty,
        double capital,
        double fixedOm,
        double variableOm
    )
    {
        var plant = $"plant.gross_capacity = {size}; plant.gross_heat_rate = {heatRate}; fuel.rank = {rank}";
        var totals = Cases.Run($"ipm.{control}", $"{plant}; ipm.retrofit_factor = 1.2; {duty}").Totals;

        Near.Absolute(capital, totals.Capital, 1);
        Near.Absolute(fixedOm, totals.FixedOm, 1);
        Near.Absolute(variableOm, totals.VariableOm, 1);
    }

    [Fact]
    public void A_scrubber_behind_the_air_heater_does_not_spare_it()
    {
        const string Coal = "fuel.name = illinois-6";
        var bare = Cases.Run("ipm.scr", Coal).Number("air_heater");

        // Independently computed: 69,000 x 500^0.78.
        Near.Relative(69_000 * Math.Pow(500, 0.78), bare);
        Near.Relative(
            bare,
            Cases.Run("ipm.scr", $"{Coal}; installed.so2 = wet-scrubber; so2.inlet = 0.2").Number("air_heater")
        );
    }

    [Theory]
    [InlineData("lsfo", "third party's implementation")]
    [InlineData("lsd", "scaled to match")]
    [InlineData("scr", "is not confirmed")]
    [InlineData("sncr", "is not confirmed")]
    [InlineData("fabric-filter", "is not confirmed")]
    public void Each_result_says_what_is_confirmed_and_itemises_what_overnight_capital_leaves_out(
        string control,
        string words
    )
    {
        var estimate = Cases.Run($"ipm.{control}");
        var message = Assert.Single(estimate.Warnings).Message;
        var items = estimate.Costs!.Capital.Items.Select(item => item.Node.Line!);

        Assert.All(["model-recalled", "CoST", "not EPA's own spreadsheet", words], part =>
            Assert.Contains(part, message, StringComparison.Ordinal)
        );
        Near.Relative(
            1.3 * estimate.Number("base_module"),
            items.Where(line => line.Id is not ("owners_costs" or "afudc")).Sum(line => line.Value)
        );
    }

    [Fact]
    public void A_removal_that_the_control_cannot_reach_is_warned_of() =>
        Assert.Contains(Cases.Run("ipm.sncr", "nox.removal = 80").Warnings, warning =>
            warning.InputId == "nox.removal"
        );

    [Fact]
    public void Studies_ask_it_after_the_calibrated_and_CUECost_models() =>
        Assert.Equal(
            ["calibrated.scr", "cuecost.scr", "ipm.scr"],
            new MethodOrder(new()).For(Techniques.Scr).Take(3).Select(model => model.Id)
        );
}

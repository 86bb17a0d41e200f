using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using static FlueCost.Tests.Studies.ComparisonTests;

namespace FlueCost.Tests.Plants;

/// <summary>An estimate of one model takes no credit for what the controls in place already catch.</summary>
public class ControlsInPlaceTests
{
    private const string Unit =
        "plant.net_capacity = 500; plant.net_heat_rate = 10000; plant.capacity_factor = 60; fuel.name = illinois-6";

    public static TheoryData<string> Controls =>
        [.. Catalogue.Models.Where(model => model.Traits is { Technique.IsUpgrade: false }).Select(model => model.Id)];

    // Independently computed: 95% off 4% sulfur at 10,100 Btu/lb, and the table's 0.08 and 0.03 lb/MMBtu.
    [Theory, MemberData(nameof(Controls))]
    public void Every_control_meets_what_those_in_place_leave(string id)
    {
        var estimate = Cases.Run(id, $"{Unit}; installed.so2 = wet-scrubber; installed.nox = scr; installed.pm = esp");
        var rates = new Dictionary<Pollutant, double>
        {
            [Pollutant.So2] = 0.05 * 4e4 / 10_100 * 64.0628 / 32.064,
            [Pollutant.Nox] = 0.08,
            [Pollutant.Pm] = 0.03 / 2,
            [Pollutant.Hg] = 0.1 * 9.3e-6,
        };

        Assert.All(estimate.Costs!.Abatements, abatement =>
            Near.Relative(rates[abatement.Pollutant] * 5000 * 0.6 * 8760 * 0.45359237e-3, abatement.Inlet.Number, 1e-6)
        );
        Assert.Contains(Emissions.ControlsInPlace, estimate.Corrections);
    }

    [Theory]
    [InlineData("calibrated.fabric-filter", Pollutant.Pm)]
    [InlineData("epa-cost.fabric-filter", Pollutant.Pm)]
    [InlineData("tftei.fabric-filter", Pollutant.Pm)]
    [InlineData("cuecost.fabric-filter", Pollutant.Pm)]
    [InlineData("calibrated.lsfo", Pollutant.So2)]
    public void An_estimate_behind_a_precipitator_agrees_with_the_comparison(string id, Pollutant pollutant)
    {
        var plant = Cases.Of($"{Labadie}; prices.basis = current; finance.interest = 7") with
        {
            Money = Money.Usd(2025),
        };

        Near.Relative(
            Comparison.Run(plant, pollutant).Options.Single(option => option.Step.Model.Id == id).CostPerTonne!.Value,
            Catalogue.Get(id).Estimate(plant).Totals.CostPerTonne
        );
    }

    [Fact]
    public void A_rate_behind_a_scrubber_is_no_conflict_with_the_fuel_s_sulfur_and_leaves_it_alone()
    {
        const string Scrubbed = $"{Unit}; fuel.sulfur = 3.5; installed.so2 = wet-scrubber";

        Assert.Equal(
            Cases.Run("cuecost.scr", Scrubbed).Totals.Annual,
            Cases.Run("cuecost.scr", $"{Scrubbed}; so2.inlet = 0.2").Totals.Annual
        );
        Near.Relative(
            0.01 * 3.5e4 / 10_100 * 64.0628 / 32.064,
            Cases.Run("cuecost.lsfo", $"{Scrubbed}; so2.inlet = 0.2").Number("so2_outlet")
        );
    }

    [Theory]
    [InlineData("cuecost.lsd", "installed.so2 = wet-scrubber")]
    [InlineData("tftei.lnb", "plant.firing = cyclone")]
    [InlineData("cuecost.reburn", "plant.firing = fluidized-bed")]
    public void An_estimate_of_a_control_that_is_ruled_out_says_so(string id, string settings) =>
        Assert.Contains(Cases.Run(id, settings).Warnings, warning => warning.Code == "ruled-out");

    [Theory]
    [InlineData("ipm.dsi", "waste_cost", "")]
    [InlineData("cuecost.lsd", "disposal_cost", "")]
    [InlineData("tftei.dsi", "byproduct_cost", "installed.pm = none")]
    public void Fly_ash_that_goes_with_spent_sorbent_is_an_item_of_its_own(string id, string whole, string settings)
    {
        var estimate = Cases.Run(id, $"{Unit}; fuel.ash = 40%; so2.inlet = 1; prices.waste = 50; {settings}");
        var items = estimate.Costs!.VariableOm.Items.Select(item => item.Node.Line!.Id).ToList();

        Assert.Equal(
            (true, true, false),
            (items.Contains("fly_ash_cost"), items.Contains("sorbent_waste_cost"), items.Contains(whole))
        );
        Near.Relative(estimate.Number(whole), estimate.Number("fly_ash_cost") + estimate.Number("sorbent_waste_cost"));

        // Independently computed: 80% of the ash, where the coal's heat falls with its ash. TFTEI's share is 85%, with carbon.
        var tons = 5000e6 / (10_100 * 60.0 / 84) * 0.4 * 0.8 * 0.6 * 8760 / 2000;
        Near.Relative(50 * tons, estimate.Number("fly_ash_cost"), id == "tftei.dsi" ? 0.13 : 0.01);
    }
}

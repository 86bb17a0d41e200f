using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using static FlueCost.Tests.Studies.ComparisonTests;

namespace FlueCost.Tests.Studies;

/// <summary>Baselines, outlets, remaining life and the convention for capital. Expected values are independently computed.</summary>
public class AnalysisBasisTests
{
    private const double TonnesPerTon = 0.90718474;
    private const string Unit =
        "plant.net_capacity = 500; plant.net_heat_rate = 10000; fuel.name = wyoming-prb; installed.pm = esp";

    public static TheoryData<string> Priced =>
        [.. Catalogue.Models.Where(model => model.HasCosts).Select(model => model.Id)];

    [Theory]
    [InlineData("so2.inlet = 0.5; so2.baseline = 6570", 0.5, 60)]
    [InlineData("so2.inlet = 0.5; so2.baseline = 6570; plant.capacity_factor = 81", 0.5, 60)]
    [InlineData("so2.baseline = 6570; plant.capacity_factor = 75", 0.4, 75)]
    [InlineData("so2.baseline = 5960.2037418 t/yr; nox.inlet = 0.2; nox.baseline = 2190", 0.6, 50)]
    public void Every_method_starts_from_the_baseline(string settings, double rate, double capacityFactor)
    {
        var plant = Cases.Of($"{Unit}; {settings}");
        var comparison = Comparison.Run(plant, Pollutant.So2);

        Near.Relative(rate, comparison.Site.Today[Pollutant.So2]);
        Near.Relative(capacityFactor, comparison.Site.Survey.Number("plant.capacity_factor"));
        Assert.All(comparison.Options, option =>
        {
            Near.Relative(
                6570 * TonnesPerTon,
                option.Step.Estimate.Costs!.Abatements[0].Inlet.Number,
                2e-3,
                option.Step.Model.Id
            );
            Near.Relative(
                6570 * TonnesPerTon,
                option.Step.Model.Estimate(plant).Costs!.Abatements[0].Inlet.Number,
                2e-3,
                option.Step.Model.Id
            );
        });
        Assert.Equal(
            settings.EndsWith("81", StringComparison.Ordinal),
            comparison.Warnings.Any(warning => warning.Code == "set-aside")
        );
    }

    [Theory]
    [InlineData("so2.inlet = 0.5; so2.baseline = 11000", "runs all year")]
    [InlineData("so2.inlet = 0.5; so2.baseline = 6570; nox.inlet = 0.2; nox.baseline = 2190", "leave out nox.inlet")]
    [InlineData("so2.baseline = 100; plant.capacity_factor = 0", "does not run")]
    [InlineData("plant.retirement_year = 2028; finance.start_year = 2028", "retires in 2028")]
    public void Figures_that_cannot_go_together_are_refused(string settings, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => Comparison.Run(Cases.Of($"{Unit}; {settings}"), Pollutant.So2)).Message
        );

    [Fact]
    public void A_rate_from_a_baseline_over_assumed_hours_settles_no_verdict() =>
        Assert.Equal(
            Verdict.Unknown,
            ComplianceStudy.Run(Cases.Of($"{Unit}; nox.baseline = 2000; nox.limit = 0.2")).Verdict
        );

    [Fact]
    public void A_technique_reaches_its_outlet_in_a_study_and_alone()
    {
        var plant = Cases.Of($"{Labadie}; outlet.lsfo = 0.04; outlet.lsd = 0.045; outlet.dsi = 0.3") with
        {
            Money = Money.Usd(2025),
        };
        var comparison = Comparison.Run(plant, Pollutant.So2);

        Assert.Equal(
            [0.3, 0.045, 0.04],
            comparison.Bact.Select(row => Math.Round(row.Train.Outlets[Pollutant.So2], 12))
        );
        Assert.Contains(comparison.Bact[1].Train.Steps[0].Warnings, warning => warning.Code == "below-floor");
        Near.Relative(comparison.Bact[2].Train.Annual, Catalogue.Get("calibrated.lsfo").Estimate(plant).Totals.Annual);
        Assert.Equal(
            ["Wet scrubber"],
            ComplianceStudy.Run(plant.And("so2.limit = 0.042")).Trains.Select(train => train.Name)
        );
    }

    [Fact]
    public void An_outlet_beyond_the_technique_is_not_passed_over_in_silence()
    {
        var row = Comparison
            .Run(Cases.Of($"{Unit}; nox.inlet = 0.4; outlet.sncr = 0.1"), Pollutant.Nox)
            .Bact.Single(row => row.Train.Name == "SNCR");

        Near.Relative(0.24, row.Train.Outlets[Pollutant.Nox]);
        Assert.Contains(row.Train.Steps[0].Warnings, warning => warning.Code == "outlet-missed");
    }

    [Theory]
    [InlineData("plant.retirement_year = 2033", 8)]
    [InlineData("plant.retirement_year = 2040; finance.start_year = 2030", 10)]
    [InlineData("plant.retirement_year = 2070; finance.life = 30", 30)]
    public void Remaining_life_shortens_the_recovery_of_every_method(string settings, int years) =>
        Assert.All(Comparison.Run(Cases.Of($"{Labadie}; {settings}"), Pollutant.So2).Steps, step =>
            Near.Relative(0.07 / (1 - Math.Pow(1.07, -years)), step.Estimate.Number("totals.recovery_factor"))
        );

    [Theory]
    [InlineData("ipm.lsfo", 1.05 * 1.1)]
    [InlineData("ipm.scr", 1.05 * 1.06)]
    [InlineData("ipm.dsi", 1.05)]
    public void Overnight_capital_is_without_Sargent_and_Lundy_s_last_two_mark_ups(string id, double markUp) =>
        Near.Relative(
            Cases.Run(id).Totals.Capital!.Value / markUp,
            Cases.Run(id, "finance.convention = overnight").Totals.Capital
        );

    // Published: CUECost's total plant cost with the contractor's markup, which comes before financing and start-up.
    [Fact]
    public void CUECost_s_overnight_capital_is_its_marked_up_plant_cost()
    {
        var estimate = Cases.Run("cuecost.lsfo", "finance.convention = overnight");

        Near.Relative(estimate.Number("plant_cost_with_markup"), estimate.Totals.Capital);
    }

    [Theory, MemberData(nameof(Priced))]
    public void Overnight_either_lowers_the_capital_or_says_that_it_cannot(string id)
    {
        var (full, overnight) = (Cases.Run(id), Cases.Run(id, "finance.convention = overnight"));

        Assert.Equal(
            full.Totals.Capital > 0 && overnight.Totals.Capital == full.Totals.Capital,
            overnight.Warnings.Any(warning => warning.Code == "not-overnight")
        );
        Assert.False(overnight.Totals.Capital > full.Totals.Capital);
        Assert.Equal(full.Totals.FixedOm, overnight.Totals.FixedOm);
    }
}

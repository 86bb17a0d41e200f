using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using static FlueCost.Tests.Methods.Upgrades.UpgradeTests;

namespace FlueCost.Tests.Methods.Upgrades;

public class ReplacementTests
{
    public static TheoryData<string> Replacing =>
        [
            .. Catalogue
                .Models.Where(model => model.Traits is { Technique.Replaces: not Equipment.None })
                .Select(model => model.Id),
        ];

    // Independently computed, by tests/independent/controls_in_place.py.
    [Theory]
    [InlineData(Scrubbed, "ipm.lsfo", "Replacement wet scrubber", 383_860_353, 7092.5)]
    [InlineData(WithScr, "ipm.scr", "Replacement SCR", 237_396_135, 25_734.5)]
    [InlineData(Scrubbed, "calibrated.lsfo", "Replacement wet scrubber", 418_879_120, 7502.3)]
    [InlineData(WithScr, "calibrated.scr", "Replacement SCR", 231_089_205, 25_109.4)]
    [InlineData(WithDryer, "ipm.lsfo", "Replacement wet scrubber", 370_047_295, 14_860.8)]
    public void Its_tons_count_from_today_s_stack_and_the_old_running_cost_is_saved(
        string plant,
        string method,
        string name,
        double capital,
        double perTon
    )
    {
        var row = Comparison
            .Run(Cases.Of(plant), Catalogue.Get(method).Pollutants[0], new() { Methods = [method] })
            .Bact.Single(row => row.Train.Name == name);

        Near.Relative(capital, row.Train.Capital, 1e-7);
        Near.Relative(perTon, row.AverageCost * 0.90718474, 1e-4);
    }

    [Theory, MemberData(nameof(Replacing))]
    public void It_is_built_as_on_a_bare_unit_and_an_estimate_agrees_with_the_comparison(string id)
    {
        var model = Catalogue.Get(id);
        var (pollutant, (input, option)) = (
            model.Pollutants[0],
            InstalledControls.Naming(model.Traits!.Technique.Installs)
        );
        var (raw, today) = pollutant == Pollutant.Nox ? (0.4, 0.15) : (pollutant == Pollutant.So2 ? 1.5 : 6, 0.3);
        var unit = Cases.Of(
            "fuel.name = logan-wv; plant.net_capacity = 400; plant.net_heat_rate = 10000; plant.capacity_factor = 70; prices.basis = current; plant.firing = wall; plant.retrofit = average"
        ) with
        {
            Money = Money.Usd(2025),
        };
        var sulfur = pollutant == Pollutant.So2 ? "installed.pm = baghouse" : "fuel.sulfur = 0.9%";
        var old = unit.And(
            $"{sulfur}; {input.Id} = {option}; {pollutant.Id()}.inlet = {today}; {pollutant.Id()}.uncontrolled = {raw}"
        );

        var step = Comparison.Run(old, pollutant).Options.Single(each => each.Step.Model == model).Step;
        var removal = 100 * (1 - step.Outlet[pollutant] / raw);
        var bare = model.Estimate(
            unit.And($"{sulfur}; {pollutant.Id()}.inlet = {raw}; {pollutant.Id()}.removal = {removal}%")
        );

        Assert.True(step.IsReplacement);
        Near.Relative(bare.Totals.Capital!.Value, step.Estimate.Totals.Capital, 2e-3);
        Near.Relative(
            (today - step.Outlet[pollutant]) * 4000 * 0.7 * 8760 * 0.45359237e-3,
            step.Estimate.Totals.Removed(pollutant),
            1e-6
        );
        Near.Absolute(0, step.Estimate.Totals.FixedOm, 1e-6);
        Near.Relative(
            step.Estimate.Totals.Annual!.Value,
            model.Estimate(old.And($"{pollutant.Id()}.removal = {removal}%")).Totals.Annual,
            1e-3
        );
    }

    [Fact]
    public void The_owner_s_own_running_cost_is_what_is_saved()
    {
        var (told, free) = (Om("installed.so2_om = $9M"), Om("installed.so2_om = 0"));

        Near.Relative(9e6, free - told);
        Assert.DoesNotContain(Cases.Run("calibrated.lsfo", $"{WithDryer}; installed.so2_om = $9M").Warnings, warning =>
            warning.Code == "assumed-saving"
        );

        static double? Om(string setting) =>
            Cases.Run("calibrated.lsfo", $"{Scrubbed}; {setting}").Totals is var totals
                ? totals.FixedOm + totals.VariableOm
                : null;
    }

    [Theory]
    [InlineData("calibrated")]
    [InlineData("ipm")]
    public void A_dryer_that_gives_way_saves_about_what_the_same_method_says_a_dryer_costs(string family)
    {
        const string Unit =
            "plant.net_capacity = 450; plant.net_heat_rate = 10000; plant.capacity_factor = 70; fuel.name = armstrong-pa; prices.basis = current";
        var wet = Catalogue
            .Get($"{family}.lsfo")
            .Estimate(
                Cases.Of($"{Unit}; installed.so2 = dry-scrubber; so2.inlet = 0.3; so2.limit = 0.1") with
                {
                    Money = Money.Latest,
                }
            );
        var dryer = Catalogue
            .Get($"{family}.lsd")
            .Estimate(Cases.Of($"{Unit}; so2.limit = 0.3") with { Money = Money.Latest });

        Near.Relative(dryer.Totals.VariableOm!.Value, -wet.Number("replaced.variable_om"), 0.15);
        Assert.Contains(wet.Warnings, warning => warning is { Code: "assumed-saving", InputId: "installed.so2_om" });
    }

    [Fact]
    public void A_quote_s_OM_says_nothing_of_the_old_control_s_and_the_saving_has_a_range()
    {
        var (cheap, dear) = (Quoted(6e6), Quoted(60e6));

        Near.Relative(54e6, dear.Annual - cheap.Annual);
        Assert.True(cheap.Spread is { HasWidth: true, IsPartlyAssumed: true });
        Assert.False(Quoted(6e6, "installed.so2_om = 7M").Spread.HasWidth);

        static FlueCost.Studies.Trains.Train Quoted(double fixedOm, string more = "") =>
            Comparison
                .Run(
                    Cases
                        .Of(
                            $"{Scrubbed}; quote.a.technique = lsfo; quote.a.capital = 350M; quote.a.variable_om = 8M; {more}"
                        )
                        .With("quote.a.fixed_om", fixedOm),
                    Pollutant.So2
                )
                .Bact.Single(row => row.Train.Steps[0].IsQuoted)
                .Train;
    }

    [Fact]
    public void Sulfur_that_cannot_give_the_stack_s_rate_is_refused() =>
        Assert.Contains(
            "all of the fuel's sulfur",
            Assert
                .Throws<InputException>(() =>
                    Comparison.Run(Cases.Of($"{Scrubbed}; fuel.sulfur = 0.1%"), Pollutant.So2)
                )
                .Message
        );

    [Fact]
    public void A_duty_no_better_than_today_s_removes_nothing_and_says_so()
    {
        var estimate = Cases.Run("cuecost.lsfo", $"{Scrubbed}; so2.inlet = 0.1; so2.removal = 90");

        Assert.Null(estimate.Totals.CostPerTonne);
        Assert.Contains(estimate.Warnings, warning => warning.Code == "no-gain");
        Assert.Contains(estimate.Warnings, warning => warning.Code == "removal-of-entering");
    }

    [Fact]
    public void It_takes_no_credit_for_what_the_old_one_catches_along_the_way()
    {
        var comparison = Comparison.Run(Cases.Of(WithDryer), Pollutant.So2);

        Assert.All(comparison.Bact, row =>
            Assert.All(PollutantTable.All.Skip(1), other =>
                Assert.Equal(comparison.Site.Today[other], row.Train.Outlets[other])
            )
        );
    }
}

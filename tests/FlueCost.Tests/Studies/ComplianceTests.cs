using CsCheck;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Studies.Compliance;
using FlueCost.Studies.Trains;
using static FlueCost.Tests.Studies.ComparisonTests;

namespace FlueCost.Tests.Studies;

public class ComplianceTests
{
    [Fact]
    public void It_agrees_with_brute_force_on_random_plants()
    {
        var plants =
            from unit in Gen.Select(
                Gen.Int[120, 1000],
                OneOf("wyoming-prb", "logan-wv", "illinois-6", "lignite-nd"),
                OneOf("none", "esp", "esp", "fabric-filter"),
                Gen.Bool,
                Gen.Int[0, 3]
            )
            from today in Gen.Select(
                Between(0.4, 6),
                Between(0.12, 0.8),
                unit.Item3 == "none" ? Between(3, 9) : Between(0.008, 0.06)
            )
            from limits in Gen.Select(Between(0.015, 1.3), Between(0.08, 1.3), Between(0.0045, 0.1))
            select new BruteForce(
                unit.Item1,
                unit.Item2,
                today.Item1,
                today.Item2,
                today.Item3,
                unit.Item3,
                unit.Item4,
                unit.Item5 == 0,
                today.Item1 * limits.Item1,
                today.Item2 * limits.Item2,
                limits.Item3
            );
        var winners = new List<Train?>();
        plants.ForAll(Check, cases: 60);

        // Few draws have no collector, a mild limit on dust, and no need of a dryer.
        Check(new(400, "illinois-6", 4, 0.3, 6, "none", false, false, 5, 0.4, 0.05));

        void Check(BruteForce plant)
        {
            var (study, expected) = (
                ComplianceStudy.Run(plant.WithLimits, choices: BruteForce.Methods),
                plant.Cheapest()
            );
            winners.Add(study.Trains.ElementAtOrDefault(0));

            // Where the usual rules leave nothing, only a last resort may comply, and it says so.
            Assert.True(
                double.IsFinite(expected) == study.Trains.Any(IsUsual),
                $"{expected} against {study.Trains.FirstOrDefault(IsUsual)?.Name}"
            );
            Assert.Equal(study.Trains.Count > 0, study.Shortfalls.Count == 0);
            if (double.IsFinite(expected))
            {
                Near.Relative(expected, study.Trains.First(IsUsual).Annual, 1e-6, study.Trains[0].Name);
            }
        }

        // The draws must reach failures, and every technique must win somewhere.
        Assert.Contains(null, winners);
        Assert.Equal(
            [Techniques.Noxso, Techniques.CarbonInjection],
            new MethodOrder(BruteForce.Methods with { Offered = Availability.OnRequest }).Techniques.Except(
                winners.SelectMany(train => train?.Steps ?? []).Select(step => step.Technique)
            )
        );

        static bool IsUsual(Train train) =>
            !train.Steps.Any(step => step.Warnings.Any(warning => warning.Code is "in-series" or "below-floor"));

        static Gen<string> OneOf(params string[] options) =>
            Gen.Int[0, options.Length - 1].Select(index => options[index]);

        static Gen<double> Between(double low, double high) =>
            Gen.Int[0, 1000].Select(step => low * Math.Pow(high / low, step / 1000.0));
    }

    // Independently computed: 0.6 less 60% is 0.24, and from there to 0.05 is 79.17%. SCR alone would need 91.7%.
    [Fact]
    public void Burners_lower_the_scr_s_inlet()
    {
        var train = Run("nox.inlet = 0.6; nox.limit = 0.05").Trains[0];

        Assert.Equal("Low-NOx burners + SCR", train.Name);
        Near.Relative(0.24, train.Steps[1].Estimate.Number("nox.inlet"));
        Near.Absolute(79.17, train.Steps[1].Estimate.Number("nox.removal"), 0.005);
        Assert.Contains(train.Steps[0].Warnings, warning => warning.Code == "no-margin");
    }

    [Fact]
    public void Sorbent_can_push_a_precipitator_over_its_limit()
    {
        Assert.Equal(
            "Sorbent injection",
            Run($"{Labadie}; so2.limit = 0.3; pm.inlet = 0.02; pm.limit = 0.03").Trains[0].Name
        );
        Assert.Equal(
            "Sorbent injection + Precipitator upgrade",
            Run($"{Labadie}; so2.limit = 0.3; pm.inlet = 0.028; pm.limit = 0.03").Trains[0].Name
        );
    }

    [Fact]
    public void A_filter_in_the_price_meets_the_dust_limit_and_is_not_bought_twice()
    {
        var trains = Run(
            $"{Labadie}; so2.limit = 0.1; pm.limit = 0.01",
            choices: new() { Methods = ["epa-cost"] }
        ).Trains;

        Assert.Equal(
            ["epa-cost.lsd"],
            trains
                .Single(train => train.Steps[0].Technique == Techniques.SprayDryer)
                .Steps.Select(step => step.Model.Id)
        );
    }

    [Fact]
    public void Noxso_is_left_out_unless_asked_for_and_then_counts_once()
    {
        const string Plant =
            "fuel.name = illinois-6; installed.pm = baghouse; nox.inlet = 0.5; so2.removal = 85; nox.removal = 80";
        var train = Run(Plant, choices: new() { Offered = Availability.OnRequest })
            .Trains.Single(train => train.Name == "NOXSO");

        Assert.Equal(train.Steps.Single().Estimate.Totals.Annual, train.Annual);
        Assert.True(
            train.Outlets[Pollutant.Nox] <= 0.1 + 1e-9
                && train.Outlets[Pollutant.So2] <= 0.15 * train.Site.Today[Pollutant.So2] + 1e-9
        );
        Assert.DoesNotContain(Run(Plant).Trains.SelectMany(other => other.Steps), step =>
            step.Technique == Techniques.Noxso
        );
    }

    [Fact]
    public void The_method_is_the_trusted_one_though_another_is_cheaper()
    {
        const string Plant = "fuel.name = illinois-6; so2.removal = 97";
        var (trusted, cheap) = (Run(Plant).Trains[0], Run(Plant, choices: new() { Methods = ["cuecost"] }).Trains[0]);

        Assert.Equal(
            ("calibrated.lsfo", "cuecost.lsfo"),
            (trusted.Steps.Single().Model.Id, cheap.Steps.Single().Model.Id)
        );
        Assert.True(cheap.Annual < trusted.Annual);
        Assert.Equal(
            "epa-cost.scr",
            Run("fuel.name = russian-gas; nox.inlet = 0.3; nox.removal = 75").Trains[0].Steps.Single().Model.Id
        );
    }

    // Independently computed: 99% of 5 leaves 0.05, a quarter over 0.04.
    [Fact]
    public void If_nothing_complies_it_says_which_limit_fails_and_by_how_much()
    {
        var study = Run("so2.inlet = 5; so2.limit = 0.04; nox.inlet = 0.45; nox.limit = 0.3");

        Assert.Empty(study.Trains);
        Assert.Equal(
            ("Low-NOx burners + Wet scrubber", Pollutant.So2),
            (study.Nearest!.Name, Assert.Single(study.Shortfalls).Pollutant)
        );
        Near.Relative(25, study.Shortfalls[0].Excess);
    }

    [Fact]
    public void A_plant_that_complies_buys_nothing() =>
        Assert.Empty(Assert.Single(Run($"{Labadie}; so2.limit = 0.483; nox.limit = 0.1").Trains).Steps);

    // Published: Directive 2010/75/EU, Annex V.
    [Theory]
    [InlineData("ied-existing", "plant.thermal_input = 100", 400, 300, 30)]
    [InlineData("ied-existing", "plant.thermal_input = 80; fuel.name = lignite-nd", 400, 450, 30)]
    [InlineData("ied-existing", "plant.thermal_input = 300", 250, 200, 25)]
    [InlineData("ied-existing", "plant.thermal_input = 301", 200, 200, 20)]
    [InlineData("ied-new", "plant.thermal_input = 50; fuel.rank = lignite", 400, 400, 20)]
    [InlineData("ied-new", "plant.thermal_input = 200", 200, 200, 20)]
    [InlineData("ied-new", "plant.thermal_input = 900", 150, 150, 10)]
    [InlineData("ied-new", "plant.thermal_input = 900; fuel.name = lignite-nd", 150, 200, 10)]
    [InlineData(
        "ied-new",
        "plant.thermal_input = 900; fuel.name = lignite-nd; plant.firing = fluidized-bed",
        200,
        150,
        10
    )]
    [InlineData("ied-new", "plant.thermal_input = 900; fuel.name = lignite-nd; plant.firing = cyclone", 150, 150, 10)]
    public void The_directive_s_limits_follow_size_fuel_and_firing(
        string rule,
        string settings,
        int so2,
        int nox,
        int dust
    )
    {
        var typed = Site.Settle(
            Cases.Of($"{settings}; so2.limit = {so2} mg/Nm3; nox.limit = {nox} mg/Nm3; pm.limit = {dust} mg/Nm3")
        );
        var limits = Rules
            .For(
                rule == "ied-new" ? Rule.IedNew : Rule.IedExisting,
                Site.Settle(Cases.Of($"{settings}; fuel.reference_oxygen = 3"))
            )
            .Requirements;

        Assert.Equal(3, limits.Count);
        Assert.All(limits, limit => Near.Relative(typed.Limits[limit.Pollutant], limit.Limit));
    }

    // Independently computed from 40 CFR 60 subpart Da, at 10 MMBtu a net MWh and 9 a gross one.
    [Theory]
    [InlineData(false, 1, 1.2 * 0.97 / 10, 0.7 / 9, 0.09 / 9)]
    [InlineData(false, 6, 0.18, 0.7 / 9, 0.09 / 9)]
    [InlineData(true, 1, 1.4 / 9, 1.1 / 9, 0.14 / 9)]
    [InlineData(true, 6, 0.6, 1.1 / 9, 0.14 / 9)]
    public void The_mildest_form_of_each_new_source_standard_applies(
        bool isModified,
        int inlet,
        double so2,
        double nox,
        double dust
    ) =>
        Assert.All(
            Rules
                .For(
                    isModified ? Rule.NspsDaModified : Rule.NspsDa,
                    Site.Settle(
                        Cases.Of($"plant.net_heat_rate = 10000; plant.gross_heat_rate = 9000; so2.inlet = {inlet}")
                    )
                )
                .Requirements,
            limit => Near.Relative(new[] { so2, nox, dust }[(int)limit.Pollutant], limit.Limit)
        );

    [Fact]
    public void The_stricter_of_a_rule_and_the_case_applies() =>
        Assert.Equal(
            ["so2.limit = 0.05 lb/MMBtu", "200 mg/Nm3 at 6% O2", "20 mg/Nm3 at 6% O2"],
            Run($"{Labadie}; so2.limit = 0.05; nox.limit = 1", Rule.IedExisting)
                .Standards.Findings.Select(finding => finding.Form.Source)
        );

    [Fact]
    public void Acid_gases_comply_by_chlorine_by_sorbent_or_by_a_scrubber()
    {
        // 0.020 lb/MWh gross, at a gross heat rate of 9,765 Btu/kWh.
        const double Limit = 0.020 / 9.765;
        const string Plant = "installed.pm = baghouse; fuel.name = logan-wv";
        var trains = Run(Plant, Rule.Mats).Trains;
        var sorbent = trains.Single(train => train.Name == "Sorbent injection").Steps[0].Estimate;

        Assert.Empty(Run($"{Plant}; fuel.chlorine = 0.001", Rule.Mats).Trains[0].Steps);
        Assert.InRange(sorbent.Number("hcl_outlet"), 0, Limit + 1e-12);
        Assert.True(
            sorbent
                .Model.Estimate(sorbent.Case.With("so2.removal", sorbent.Number("so2.removal") - 1))
                .Number("hcl_outlet") > Limit
        );

        // Too much chlorine for a scrubber's credit, so the rule's limit on SO2 is what the scrubber must meet.
        const string Salty = $"{Plant}; fuel.chlorine = 0.3%";
        Near.Relative(
            0.2,
            Run($"{Salty}; so2.inlet = 4", Rule.Mats).Trains.Single(train => train.Name == "Wet scrubber").Outlets[
                Pollutant.So2
            ]
        );
        Assert.Equal(
            Verdict.Unknown,
            Run($"{Salty}; installed.so2 = wet-scrubber; so2.inlet = 0.3", Rule.Mats).Verdict
        );
        Assert.Empty(
            Run($"{Salty}; installed.so2 = wet-scrubber; so2.inlet = 0.3; hcl.inlet = 0.001", Rule.Mats).Trains[0].Steps
        );
    }

    [Theory]
    [InlineData("fuel.name = russian-gas")]
    [InlineData("fuel.gas.methane = 95; fuel.gas.ethane = 5")]
    [InlineData(
        "fuel.kind = oil; fuel.carbon = 85; fuel.hydrogen = 11; fuel.nitrogen = 0.5%; fuel.oxygen = 0.5%; fuel.sulfur = 2.8; fuel.ash = 0.1%; fuel.moisture = 0.1%"
    )]
    [InlineData("plant.thermal_input = 49")]
    public void A_rule_that_does_not_cover_the_plant_is_refused(string settings) =>
        Assert.Equal("not-applicable", Assert.Throws<InputException>(() => Run(settings, Rule.IedNew)).Code);

    [Fact]
    public void A_strict_study_does_not_take_a_refused_price_for_a_missed_limit()
    {
        var small = Cases.Of("plant.net_capacity = 50");

        Assert.NotEmpty(ComplianceStudy.Run(small, Rule.IedExisting).Trains);
        Assert.Equal(
            "out-of-range",
            Assert
                .Throws<InputException>(() => ComplianceStudy.Run(small with { Strict = true }, Rule.IedExisting))
                .Code
        );
        Assert.Contains(
            ComplianceStudy
                .Run(Cases.Of("so2.inlet = 3; so2.removal = 30; installed.pm = baghouse") with { Strict = true })
                .Warnings,
            warning => warning.Code == "strict"
        );
    }

    [Theory]
    [InlineData("second-filter")]
    [InlineData("no-hcl")]
    public void What_a_preferred_method_cannot_allow_for_is_warned_of(string code)
    {
        Assert.Contains(
            Run("installed.pm = baghouse; hcl.inlet = 0.01", Rule.Mats, new() { Methods = ["tftei"] }).Warnings,
            warning => warning.Code == code
        );
        Assert.DoesNotContain(Run("installed.pm = baghouse; hcl.inlet = 0.01", Rule.Mats).Warnings, warning =>
            warning.Code == code
        );
    }

    private static ComplianceStudy Run(string settings, Rule? rule = null, TrainOptions? choices = null) =>
        ComplianceStudy.Run(Cases.Of(settings), rule, choices);
}

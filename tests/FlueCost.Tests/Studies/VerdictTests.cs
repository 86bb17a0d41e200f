using CsCheck;
using FlueCost.Results;

namespace FlueCost.Tests.Studies;

/// <summary>Verdicts as a plant's owner would read them.</summary>
public class VerdictTests
{
    private const string Labadie =
        "plant.net_capacity = 593; plant.net_heat_rate = 10293; fuel.name = wyoming-prb; so2.inlet = 0.483; installed.pm = cold-side-esp";
    private const string Measured = "pm.inlet = 0.01; hcl.inlet = 0.001; hg.inlet = 0.8";
    private const string European =
        "plant.thermal_input = 900; fuel.name = middelburg; installed.so2 = wet-scrubber; installed.pm = cold-side-esp; so2.inlet = 195 mg/Nm3; nox.inlet = 195 mg/Nm3; pm.inlet = 19 mg/Nm3";

    private static readonly Gen<string> Running = Gen.Select(
        Gen.Int[110, 1300],
        RandomPlant.OneOf("bituminous", "subbituminous", "lignite"),
        RandomPlant.OneOf("none", "wet-scrubber", "dry-scrubber", "sorbent-injection", "bed-limestone"),
        RandomPlant.OneOf("cold-side-esp", "hot-side-esp", "fabric-filter"),
        RandomPlant.OneOf("yes", "no"),
        Gen.Int[25, 70],
        (size, rank, so2, pm, carbon, rate) =>
            $"plant.net_capacity = {size}; fuel.rank = {rank}; installed.so2 = {so2}; installed.pm = {pm}; installed.carbon_injection = {carbon}; so2.inlet = 0.{rate}"
    );

    [Fact]
    public void A_unit_that_runs_under_the_rule_is_unknown_until_measured_and_is_sold_nothing()
    {
        var result = Comply("mats", Labadie);

        Assert.Equal(("unknown", false), (result.Verdict, result.Complies));
        Assert.Empty(Assert.Single(result.Trains).Steps);
        Assert.Equal(["pm.inlet", "hcl.inlet", "hg.inlet"], result.Limits.Select(limit => limit.SettledBy));
        Assert.Equal(
            ["Precipitator upgrade", "Sorbent injection", "Carbon injection"],
            result.Limits.Select(limit => limit.IfNotMet!.Train!.Name)
        );
        Assert.DoesNotContain("$", result.ToString().Split("Limits")[0]);
        Assert.Equal("complies", Comply("mats", $"{Labadie}; {Measured}").Verdict);
    }

    [Fact]
    public void No_running_unit_fails_on_a_figure_that_was_assumed() =>
        Running.ForAll(plant => Assert.Equal("unknown", Comply("mats", plant).Verdict), cases: 12);

    [Fact]
    public void A_measured_rate_over_any_one_limit_gets_a_train_that_mends_it() =>
        Gen.Select(Running, RandomPlant.OneOf(("pm", 0.06), ("hcl", 0.008), ("hg", 7.0)))
            .ForAll(
                each =>
                {
                    var (plant, (pollutant, rate)) = each;

                    var result = Comply(
                        "mats",
                        FormattableString.Invariant($"{plant}; {Measured}; {pollutant}.inlet = {rate}")
                    );

                    Assert.Equal(("needs-controls", true), (result.Verdict, result.Complies));
                    Assert.Equal(
                        pollutant,
                        Assert
                            .Single(result.Limits, limit => limit.Status != "met")
                            .Pollutant.ToString()
                            .ToLowerInvariant()
                    );
                    var (outlets, scrubbed) = (
                        result.Trains[0].Outlets,
                        plant.Contains("scrubber")
                            || result.Trains[0].Name.Contains("dryer")
                            || result.Trains[0].Name.Contains("scrubber")
                    );

                    // Independently computed: the mildest forms at a gross heat rate of 9,765 Btu/kWh.
                    Assert.InRange(outlets[Pollutant.Pm], 0, 0.30 / 9.765 + 1e-9);
                    Assert.InRange(
                        1e6 * outlets[Pollutant.Hg],
                        0,
                        (plant.Contains("lignite") ? 0.040 : 0.013) / 9765e-6 + 1e-6
                    );
                    Assert.True(
                        outlets[Pollutant.Hcl] <= 0.020 / 9.765 + 1e-9
                            || (scrubbed && outlets[Pollutant.So2] <= 0.2 + 1e-9)
                    );
                },
                cases: 30
            );

    [Fact]
    public void A_coal_unit_with_no_collector_fails_unmeasured_whatever_else_is_unknown()
    {
        var result = Comply("mats", "fuel.name = wyoming-prb");

        Assert.Equal("needs-controls", result.Verdict);
        Assert.Equal(["not-met", "unknown", "unknown"], result.Limits.Select(limit => limit.Status));
        Assert.Contains(Assert.Single(result.Trains[0].Steps).Technique, new[] { "esp", "fabric-filter" });
    }

    [Theory]
    [InlineData(
        $"{Labadie}; installed.so2 = sorbent-injection; installed.pm = fabric-filter; so2.inlet = 0.4",
        "unknown"
    )]
    [InlineData("fuel.rank = bituminous; installed.pm = cold-side-esp", "unknown")]
    [InlineData("fuel.name = middelburg; installed.pm = cold-side-esp", "unknown")]
    [InlineData("fuel.name = illinois-6; installed.pm = cold-side-esp", "not-met")]
    [InlineData("fuel.rank = bituminous; fuel.chlorine = 0%; installed.pm = cold-side-esp", "met")]
    [InlineData("installed.so2 = wet-scrubber; installed.pm = fabric-filter; so2.inlet = 0.257", "unknown")]
    [InlineData(
        "installed.so2 = wet-scrubber; installed.pm = fabric-filter; so2.inlet = 0.257; hcl.inlet = 0.001",
        "met"
    )]
    [InlineData(
        "installed.so2 = wet-scrubber; installed.pm = fabric-filter; so2.inlet = 0.19; hcl.inlet = 0.01",
        "met"
    )]
    public void Acid_gases_are_judged_by_what_is_known(string plant, string status) =>
        Assert.Equal(
            status,
            Comply("mats", plant).Limits.Single(limit => limit.Pollutant is Pollutant.Hcl or Pollutant.So2).Status
        );

    [Fact]
    public void An_efficient_unit_meets_the_dust_limit_by_its_output()
    {
        // Independently computed: 0.033 lb/MMBtu at 8,600 Btu/kWh is 0.284 lb/MWh.
        var dust = Comply(
            "mats",
            "plant.gross_heat_rate = 8600; installed.pm = cold-side-esp; pm.inlet = 0.033"
        ).Limits[0];

        Assert.Equal(("met", "0.3 lb/MWh gross", 2), (dust.Status, dust.Source, dust.Forms.Count));
    }

    [Theory]
    [InlineData("nsps-da", "plant.net_capacity = 15")]
    [InlineData("nsps-da-modified", "plant.heat_input = 250")]
    [InlineData("mats", "plant.gross_capacity = 25")]
    [InlineData("bat-new", "plant.thermal_input = 49")]
    public void A_rule_does_not_apply_below_its_threshold(string rule, string plant) =>
        Assert.Contains("does not apply", Assert.Throws<InputException>(() => Comply(rule, plant)).Message);

    [Fact]
    public void A_plant_just_inside_Annex_V_is_told_of_the_BAT_levels_and_fails_them()
    {
        var (annex, bat) = (Comply("ied-existing", European), Comply("bat-existing", European));

        Assert.Equal(("complies", "needs-controls"), (annex.Verdict, bat.Verdict));
        Assert.Contains(annex.Notes, note => note.Contains("BAT levels, which are stricter"));
        Assert.Contains(bat.Notes, note => note.Contains("not confirmed"));
    }

    // Published: Decision (EU) 2017/1442, tables 3 to 7, as the bottom and top for SO2, NOx, dust, HCl and mercury.
    [Theory]
    [InlineData("bat-existing", "plant.thermal_input = 80", "150-360 100-270 2-18 2-10 1-9")]
    [InlineData("bat-existing", "plant.thermal_input = 100", "95-200 100-180 2-14 1-5 1-9")]
    [InlineData("bat-existing", "plant.thermal_input = 900", "10-130 65-150 2-10 1-5 1-4")]
    [InlineData(
        "bat-existing",
        "plant.thermal_input = 900; plant.start_year = 1985; plant.firing = fluidized-bed",
        "20-180 85-175 2-12 1-20 1-4"
    )]
    [InlineData(
        "bat-existing",
        "plant.thermal_input = 1500; fuel.name = lignite-nd; fuel.chlorine = 0.01%",
        "10-130 85-175 2-8 1-5 1-7"
    )]
    [InlineData("bat-existing", "plant.thermal_input = 1500; fuel.name = illinois-6", "10-130 65-150 2-8 1-20 1-4")]
    [InlineData("bat-existing", "plant.thermal_input = 900; plant.full_load_hours = 1000", "1-20 1-4")]
    [InlineData("bat-new", "plant.thermal_input = 200", "80-150 50-100 2-5 1-3 1-3")]
    [InlineData("bat-new", "plant.thermal_input = 900", "10-75 65-85 2-5 1-3 1-2")]
    [InlineData(
        "bat-new",
        "plant.thermal_input = 900; fuel.name = lignite-nd; plant.firing = fluidized-bed",
        "20-75 50-85 2-5 1-3 1-4"
    )]
    public void BAT_levels_follow_size_fuel_firing_and_age(string rule, string plant, string levels)
    {
        var result = Comply(
            rule,
            $"fuel.name = middelburg; installed.so2 = wet-scrubber; so2.inlet = 0.01; nox.inlet = 0.01; pm.inlet = 0.001; hcl.inlet = 0.0001; hg.inlet = 0.1; {plant}"
        );

        Assert.Equal(
            levels,
            string.Join(
                ' ',
                result.Limits.Select(limit =>
                    FormattableString.Invariant(
                        $"{Shown(limit, limit.Bottom!.Value):G4}-{Shown(limit, limit.Limit):G4}"
                    )
                )
            )
        );

        double Shown(EmissionLimit limit, double rate) =>
            rate * result.MgPerNm3PerLbPerMmbtu * (limit.Pollutant == Pollutant.Hg ? 1000 : 1);
    }

    [Fact]
    public void The_mercury_limit_for_lignite_says_that_it_is_not_confirmed()
    {
        var mercury = Comply("mats", $"fuel.rank = lignite; {Measured}").Limits[^1];

        Assert.Equal((false, true), (mercury.Confirmed, mercury.Source.Contains("not confirmed")));
    }

    [Fact]
    public void A_gas_unit_reaches_with_SCR_what_no_coal_unit_does()
    {
        Assert.Equal("SCR", Comply(null, "fuel.name = us-gas; nox.inlet = 0.1; nox.limit = 0.02").Trains[0].Name);
        Assert.Equal(
            "cannot-comply",
            Comply(null, "fuel.rank = bituminous; nox.inlet = 0.1; nox.limit = 0.02").Verdict
        );
    }

    // Published: the best tenth of 91 subbituminous and of 108 bituminous units with SCR, in EPA's CAMPD.
    [Theory]
    [InlineData("subbituminous", 0.046, 91)]
    [InlineData("bituminous", 0.063, 108)]
    public void A_train_promises_no_more_than_the_best_tenth_of_real_units_on_that_rank(
        string rank,
        double best,
        int units
    )
    {
        var plant = Cases.Of($"fuel.rank = {rank}; nox.inlet = 0.2; installed.low_nox_burners = yes");

        var real = new ComplyRequest { Case = plant.With("nox.limit", best) }
            .Run()
            .Trains[0]
            .Steps[^1]
            .Duties[0]
            .RealUnits!;

        Assert.Equal((units, 0.1, 0.1), (real.Units, real.LeastShare, real.MostShare));
        Assert.Equal(
            "cannot-comply",
            new ComplyRequest { Case = plant.With("nox.limit", 0.95 * best) }
                .Run()
                .Verdict
        );
    }

    [Fact]
    public void Sorbent_is_kept_off_high_sulfur_coal_unless_it_is_asked_for()
    {
        var request = new ComplyRequest
        {
            Case = Cases.Of("fuel.name = illinois-6; installed.pm = fabric-filter; so2.inlet = 2.5; so2.removal = 20%"),
        };

        var (kept, asked) = (request.Run(), (request with { Methods = ["ipm.dsi"] }).Run());

        Assert.DoesNotContain(kept.Trains, train => train.Name.Contains("Sorbent"));
        Assert.Contains(kept.Warnings, warning =>
            warning.Code == "passed-over" && warning.Message.Contains("name ipm.dsi")
        );
        Assert.Equal("Sorbent injection", asked.Trains[0].Name);
        Assert.Equal(
            "needs-controls",
            Comply(null, "plant.net_capacity = 40; nox.inlet = 0.5; nox.limit = 0.1").Verdict
        );
    }

    [Fact]
    public void A_new_wet_scrubber_gets_its_stated_credit_for_dust_and_mercury()
    {
        var train = Comply(
            null,
            "fuel.name = illinois-6; installed.pm = cold-side-esp; so2.removal = 97%; pm.inlet = 0.04; pm.limit = 0.025; hg.inlet = 6"
        ).Trains[0];

        // Published: NEMS passes 0.64 of a bituminous coal's mercury behind a precipitator, and 0.34 with a wet scrubber too.
        Assert.Equal("Wet scrubber", train.Name);
        Assert.Equal(0.02, train.Outlets[Pollutant.Pm], 1e-12);
        Assert.Equal(6 * 0.34 / 0.64, 1e6 * train.Outlets[Pollutant.Hg], 1e-9);
    }

    [Theory]
    [InlineData("0.009765 lb/GWh")]
    [InlineData("1 lb/TBtu")]
    [InlineData("1e-6 lb/MMBtu")]
    [InlineData("1")]
    public void Mercury_is_read_in_any_of_its_units(string rate) =>
        Assert.Equal(1, 1e6 * Comply("mats", $"{Measured}; hg.inlet = {rate}").Today[Pollutant.Hg], 1e-9);

    [Fact]
    public void Mercury_and_HCl_are_compared_like_any_pollutant()
    {
        var plant = Cases.Of($"{Labadie}; plant.capacity_factor = 80%; hg.inlet = 6; hg.limit = 1.2; hcl.inlet = 0.01");

        var (mercury, acid) = (
            new CompareRequest { Case = plant, Pollutant = Pollutant.Hg }.Run(),
            new CompareRequest { Case = plant, Pollutant = Pollutant.Hcl }.Run()
        );

        // Independently computed: 6,103.7 MMBtu/hr for 7,008 hours is 42.775 TBtu.
        Assert.Equal(
            4.8 * 42.775 * 0.45359237e-3,
            Assert.Single(mercury.Bact).Totals.RemovedTonnes[Pollutant.Hg],
            1e-5
        );
        Assert.Contains("205", mercury.ToString());
        Assert.Equal(
            0.0098 * 42.775e6 * 0.45359237e-3,
            acid.Bact.Single(row => row.Name == "Wet scrubber").Totals.RemovedTonnes[Pollutant.Hcl],
            0.01
        );
        Assert.Contains(acid.Bact, row => row is { Name: "Sorbent injection", OnEnvelope: true });
    }

    [Fact]
    public void Carbon_injection_costs_what_the_published_figures_give()
    {
        var estimate = Cases.Run("nems.carbon-injection");

        // Published, carried to 2023: $7.9/kW, $2.3/kW-yr and $1,520/ton.
        Assert.Equal(7.9, estimate.Totals.Capital!.Value / 500e3, 0.05);
        Assert.Equal(2.3, estimate.Totals.FixedOm!.Value / 500e3, 0.05);
        Assert.Equal(1520, estimate.Number("carbon_cost") / estimate.Number("carbon_used"), 1.0);

        // Independently computed from EPA Method 19's 9,780 dscf/MMBtu, at 6% oxygen, 10% water and 300 °F.
        var acfm = 5250 * 9780 * 20.9 / 14.9 / 0.9 * 760 / 528 / 60;
        Assert.Equal(1, estimate.Number("carbon_feed") / (5 * acfm * 60 / 1e6), 0.03);
    }

    private static ComplyResult Comply(string? rule, string plant) =>
        new ComplyRequest { Rule = rule, Case = Cases.Of(plant) }.Run();
}

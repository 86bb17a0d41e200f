using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;

namespace FlueCost.Tests.Methods.Upgrades;

/// <summary>Costs are independently computed, by tests/independent/controls_in_place.py.</summary>
public class UpgradeTests
{
    public const string Scrubbed =
        "plant.net_capacity = 450; plant.net_heat_rate = 11200; plant.capacity_factor = 80; fuel.name = lignite-nd; so2.inlet = 0.37; installed.so2 = wet-scrubber; installed.pm = esp; finance.interest = 7.5; finance.life = 30";

    public const string WithScr = $"{Illinois}; nox.inlet = 0.12; installed.nox = scr; installed.low_nox_burners = yes";

    public const string WithDryer =
        "plant.net_capacity = 500; plant.net_heat_rate = 10500; plant.capacity_factor = 70; fuel.name = wyoming-prb; so2.uncontrolled = 0.8; so2.inlet = 0.15; installed.so2 = dry-scrubber; installed.pm = baghouse";

    private const string Illinois =
        "plant.net_capacity = 600; plant.net_heat_rate = 10000; plant.capacity_factor = 60; fuel.name = illinois-6; installed.so2 = wet-scrubber; installed.pm = esp";

    private const double TonnesPerTon = 0.90718474;

    [Theory]
    [InlineData("upgrade.scrubber", Scrubbed, "Scrubber upgrade", 0.097, 24_566_445, 921.0)]
    [InlineData("upgrade.scrubber", WithDryer, "Scrubber upgrade", 0.054, 27_296_050, 2601.7)]
    [InlineData("upgrade.scr", WithScr, "SCR upgrade", 0.063, 13_648_025, 2239.6)]
    [InlineData(
        "upgrade.sncr",
        $"{Illinois}; nox.inlet = 0.24; installed.nox = sncr",
        "SNCR upgrade",
        0.192,
        6_369_078,
        1908.8
    )]
    [InlineData(
        "upgrade.esp",
        $"{Illinois}; pm.inlet = 0.04; pm.uncontrolled = 8",
        "Precipitator upgrade",
        0.015,
        30_115_185,
        8576.3
    )]
    public void It_costs_the_same_alone_and_in_the_table(
        string id,
        string plant,
        string name,
        double outlet,
        double capital,
        double perTon
    )
    {
        var alone = Cases.Run(id, plant);
        var pollutant = alone.Model.Pollutants[0];
        var row = Comparison.Run(Cases.Of(plant), pollutant).Bact.Single(row => row.Train.Name == name);

        Near.Relative(outlet, row.Train.Outlets[pollutant]);
        Near.Relative(capital, row.Train.Capital, 1e-7);
        Near.Relative(perTon, row.AverageCost * TonnesPerTon, 1e-4);
        Near.Relative(row.Train.Annual, alone.Totals.Annual);
        Assert.Contains(alone.Warnings, warning => warning.Code == "assumed-capital");
    }

    [Fact]
    public void A_rate_that_the_unit_has_held_needs_no_capital()
    {
        var plant = Cases.Of($"{Scrubbed}; so2.best_rate = 0.2");
        var rows = Comparison.Run(plant, Pollutant.So2).Bact;

        Assert.Equal(
            ["Scrubber run harder", "Scrubber upgrade", "Replacement wet scrubber"],
            rows.Select(row => row.Train.Name)
        );
        Assert.Equal(0, rows[0].Train.Capital);
        Near.Relative(1_040_790, rows[0].Train.Annual, 1e-6);
        Assert.Equal("Scrubber run harder", ComplianceStudy.Run(plant.And("so2.limit = 0.25")).Trains[0].Name);
        Assert.Equal("Scrubber upgrade", ComplianceStudy.Run(plant.And("so2.limit = 0.19")).Trains[0].Name);
    }

    [Theory]
    [InlineData(Scrubbed, "so2.inlet = 0.09", Pollutant.So2, "upgrade.scrubber")]
    [InlineData(WithScr, "nox.inlet = 0.05", Pollutant.Nox, "upgrade.scr")]
    public void A_unit_among_the_best_is_told_so(string plant, string rate, Pollutant pollutant, string id)
    {
        var comparison = Comparison.Run(Cases.Of($"{plant}; {rate}"), pollutant);

        Assert.Empty(comparison.Bact);
        Assert.Contains(
            "already among the best: the best tenth",
            comparison.Excluded.Single(one => one.Model.Id == id).Reason
        );
    }

    [Fact]
    public void What_an_upgrade_cannot_reach_takes_a_replacement()
    {
        // 98% of Illinois coal's 7.9 lb/MMBtu leaves 0.158.
        var plant = $"{Illinois}; so2.inlet = 0.3; so2.limit = 0.1";

        Assert.Equal("unreachable", Cases.Refusal("upgrade.scrubber", plant).Code);
        Assert.Equal(
            ["Replacement wet scrubber"],
            ComplianceStudy.Run(Cases.Of(plant)).Trains.Select(train => train.Name)
        );
    }

    [Theory]
    [InlineData("upgrade.scr", "installed.nox = sncr", "not-applicable")]
    [InlineData("upgrade.scrubber", "fuel.kind = oil", "not-applicable")]
    [InlineData("upgrade.scrubber", "fuel.sulfur = 0.1%; so2.inlet = 1", "conflict")]
    [InlineData("upgrade.scr", "nox.uncontrolled = 0.1; nox.inlet = 0.2", "conflict")]
    public void A_unit_that_it_does_not_fit_is_refused(string id, string settings, string code) =>
        Assert.Equal(code, Cases.Refusal(id, settings).Code);

    [Fact]
    public void The_capital_is_tried_across_its_range_and_typed_at_the_flip_it_changes_the_answer()
    {
        var plant = Cases.Of(WithScr);
        var flip = Assert.Single(Comparison.Run(plant, Pollutant.Nox).Decisive, one =>
            one.Input.Id == "upgrade.scr.capital_per_kw"
        );

        Assert.Equal(
            ("SCR upgrade", "Gas reburning"),
            (OnEnvelope(0.99 * flip.FlipsAt), OnEnvelope(1.01 * flip.FlipsAt))
        );

        string OnEnvelope(double perKw) =>
            Comparison
                .Run(plant.With(flip.Input.Id, perKw), Pollutant.Nox)
                .Bact.Single(row => row.IsOnEnvelope)
                .Train.Name;
    }

    [Fact]
    public void Uncertainty_draws_the_capital_through_its_assumed_range()
    {
        var result = new UncertaintyRequest { Model = "upgrade.scrubber", Case = Cases.Of(Scrubbed) }.Run();
        var capital = result.Outputs["capital"];

        Near.Relative(24_566_445.0 * 7 / 36, capital.P10, 0.01);
        Near.Relative(24_566_445.0 * 196 / 36, capital.P90, 0.01);
    }

    [Theory]
    [InlineData("")]
    [InlineData("so2.limit = 0.3")]
    public void A_quote_neither_hides_running_harder_nor_is_priced_as_that(string limit)
    {
        var plant = Cases.Of($"{Scrubbed}; quote.a.technique = upgrade-scrubber; quote.a.capital = 20M; {limit}");
        var (without, with) = (Rows(plant), Rows(plant.And("so2.best_rate = 0.25")));

        Assert.Equal(0, with["Scrubber run harder"].Capital);
        Near.Relative(
            without["Scrubber upgrade (quote a)"].Outlets[Pollutant.So2],
            with["Scrubber upgrade (quote a)"].Outlets[Pollutant.So2]
        );
        Assert.DoesNotContain("Scrubber upgrade", with.Keys);

        static Dictionary<string, FlueCost.Studies.Trains.Train> Rows(Case plant) =>
            Comparison.Run(plant, Pollutant.So2).Bact.ToDictionary(row => row.Train.Name, row => row.Train);
    }

    // Independently computed: burners take 35% off the furnace, and so off the stack, unless the furnace reaches their
    // floor of 0.165 or the stack that of SCR, 0.063.
    [Theory]
    [InlineData(0.8, 0.15, 0.0975)]
    [InlineData(0.2, 0.15, 0.12375)]
    [InlineData(0.8, 0.08, 0.063)]
    public void Burners_ahead_of_an_SCR_in_place_are_judged_by_the_furnace_s_rate(
        double furnace,
        double stack,
        double outlet
    )
    {
        var plant = Cases
            .Of($"{WithScr}; installed.low_nox_burners = no")
            .With("nox.uncontrolled", furnace)
            .With("nox.inlet", stack);
        var burners = Comparison
            .Run(plant, Pollutant.Nox)
            .Bact.Single(row => row.Train.Name == "Low-NOx burners")
            .Train;

        Near.Relative(outlet, burners.Outlets[Pollutant.Nox], 1e-6);
        Assert.DoesNotContain(burners.Steps[0].Warnings, warning => warning.Code == "below-floor");
    }
}

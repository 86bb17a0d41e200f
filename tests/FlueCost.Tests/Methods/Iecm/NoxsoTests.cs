using CsCheck;
using FlueCost.Methods.Iecm;
using FlueCost.Properties;
using FlueCost.Tests.Contract;

namespace FlueCost.Tests.Methods.Iecm;

internal sealed class NoxsoTerms() : Terms(NoxsoTests.Model)
{
    // Going from one train and a spare as large to two and a spare half as large.
    public override double LargestStepDown => 0.02;

    public override string[] Scenarios =>
        [
            NoxsoTests.Labadie,
            "nox.removal = 90%",
            "iecm.acid_plant.feed_temperature = 1200",
            "so2.limit = 0.6; nox.limit = 0.1",
            "iecm.noxso.air_heater_efficiency = 75",
        ];
}

public class NoxsoTests
{
    internal const string Model = "iecm.noxso";

    internal const string Labadie =
        "plant.net_capacity = 593 MW; plant.net_heat_rate = 10293; plant.capacity_factor = 81%; fuel.name = wyoming-prb; so2.inlet = 0.483; nox.inlet = 0.093";

    [Fact]
    public void Cost_areas_match_the_published_ones_at_the_design_flows()
    {
        var areas = Printed.NoxsoAreasAtDesign();

        Assert.All(Printed.NoxsoAreas, printed =>
            Near.Absolute(printed.Value, areas.Number(printed.Line) * Printed.ToDesignDollars, 0.5, printed.Line)
        );
    }

    // Independently computed, by a separate program that iterates both recycle loops and finds the adsorber's removal by bisection.
    [Theory]
    [InlineData(
        "",
        false,
        90.936494,
        1_365_941.1,
        17_171.037,
        3_635_381.3,
        54.475681,
        22_491.84,
        25_290.596,
        131_755_750,
        5_657_902.3,
        22_131_253
    )]
    [InlineData(
        "",
        true,
        90.890112,
        1_356_108.4,
        17_047.431,
        3_634_172.7,
        54.170681,
        22_392.161,
        28_096.868,
        131_111_820,
        5_647_509.2,
        21_701_858
    )]
    [InlineData(
        "so2.removal = 90; nox.removal = 90",
        false,
        93.264249,
        1_550_673.5,
        19_493.28,
        3_658_036.7,
        56.048484,
        23_594.855,
        26_570.983,
        137_444_020,
        5_818_479.5,
        25_059_918
    )]
    [InlineData(
        "plant.gross_capacity = 1500; iecm.noxso.air_heater_efficiency = 80",
        false,
        90.942306,
        2_050_772.6,
        29_002.443,
        5_470_225.1,
        81.771177,
        33_813.137,
        43_385.646,
        182_935_490,
        7_109_088.7,
        34_131_278
    )]
    [InlineData(
        Labadie,
        false,
        90.936494,
        51_173.386,
        643.29283,
        2_181_474.6,
        2.0408677,
        7422.8129,
        1009.5934,
        43_498_641,
        3_412_131.7,
        3_705_655.2
    )]
    public void Whole_cases_match_an_independent_calculation(
        string settings,
        bool asPublished,
        double removal,
        double sorbent,
        double oil,
        double gas,
        double acid,
        double power,
        double credit,
        double capital,
        double fixedOm,
        double variableOm
    )
    {
        var estimate = Catalogue.Get(Model).Estimate(Cases.Of(settings) with { AsPublished = asPublished });

        (string Line, double Expected)[] figures =
        [
            ("adsorber_removal", removal),
            ("sorbent_flow", sorbent),
            ("oil", oil),
            ("adsorber_inlet_volume", gas),
            ("acid_plant.acid", acid),
            ("totals.power_kw", power),
            ("energy_credit", credit),
            ("totals.capital", capital),
            ("totals.fixed_om", fixedOm),
            ("totals.variable_om", variableOm),
        ];
        Assert.All(figures, figure => Near.Relative(figure.Expected, estimate.Number(figure.Line), 1e-5, figure.Line));
    }

    // Independently computed, by integrating equation A.2 numerically.
    [Theory]
    [InlineData(210, 26.95036)]
    [InlineData(250, 35.78841)]
    [InlineData(970, 222.36621)]
    [InlineData(1110, 262.02705)]
    public void Alumina_enthalpy(double fahrenheit, double btuPerPound) =>
        Near.Absolute(btuPerPound, NoxsoSorbentHeating.AluminaEnthalpy(fahrenheit), 1e-5);

    [Fact]
    public void Balances_close_and_both_duties_are_met_on_any_plant()
    {
        var solved = 0;
        var fuel = Gen.Int[0, 3].Select(i => new[] { "illinois-6", "wyoming-prb", "armstrong-pa", "lignite-nd" }[i]);
        Gen.Select(fuel, Gen.Int[50, 1500], Gen.Int[20, 99], Gen.Int[20, 99], Gen.Int[3, 9], Gen.Int[60, 94], Gen.Bool)
            .ForAll(
                draw =>
                {
                    var (name, size, so2, nox, bed, heater, asPublished) = draw;
                    var settings = FormattableString.Invariant(
                        $"fuel.name = {name}; plant.net_capacity = {size}; so2.removal = {so2}; nox.removal = {nox}; iecm.noxso.bed_height = {bed}; iecm.noxso.air_heater_efficiency = {heater}"
                    );
                    if (
                        Catalogue.Get(Model).TryEstimate(Cases.Of(settings) with { AsPublished = asPublished })
                        is not { } estimate
                    )
                    {
                        return;
                    }

                    solved++;
                    Assert.Equal(
                        ["acid plant's heat", "air loop's heat", "nitrogen", "NOx", "sulfur"],
                        estimate.Record.Balances.Select(balance => balance.Name)
                    );
                    Assert.All(estimate.Record.Balances, balance =>
                        Near.Relative(balance.In.Number, balance.Out.Number, 1e-9, balance.Name)
                    );
                    Near.Absolute(
                        0,
                        Math.Min(
                            estimate.Number("so2_removal_achieved") - so2,
                            estimate.Number("nox_removal_achieved") - nox
                        ),
                        1e-4,
                        "The harder duty is just met"
                    );
                    Near.Relative(OxygenIntoBoiler(estimate), Oxygen(estimate, "boiler_gas"), 1e-9, "Oxygen");
                },
                cases: 150
            );
        Assert.True(solved > 130);
    }

    [Fact]
    public void The_balances_are_lines_with_no_gap_once_corrected()
    {
        var example = Cases.Run(Model);

        Assert.All(
            ["balance.sulfur", "balance.nitrogen", "balance.nox", "balance.air_loop_heat", "acid_plant.balance.heat"],
            id => Near.Relative(example.Number($"{id}_in"), example.Number($"{id}_out"), 1e-9, id)
        );
        Assert.DoesNotContain(example.Lines, line => line.Id.EndsWith("_gap", StringComparison.Ordinal));
    }

    [Fact]
    public void As_published_the_gaps_in_sulfur_and_heat_are_shown()
    {
        var example = Cases.RunAsPublished(Model);

        // Independently computed: 17,047.4 lb/hr of oil with 1.16% sulfur, and the gas's heat at 620 °F against what it holds.
        Near.Relative(6.1797, example.Number("balance.sulfur_gap"), 1e-4);
        Near.Relative(246.608e6 - 280.141e6, example.Number("balance.air_loop_heat_gap"), 1e-4);
        Assert.DoesNotContain(example.Warnings, warning => warning.Code == "open-balance");
    }

    // Independently computed, in MMBtu/hr, from table A.1's heats of formation and by integrating the heat capacities numerically.
    [Theory]
    [InlineData("", 180.64, 149.25, 83.111, 39.088, 75.41)]
    [InlineData(Labadie, 6.7675, 81.484, 3.1137, 1.4644, -73.07)]
    public void Heat_is_totted_up_over_the_adsorber_and_regenerator(
        string settings,
        double reaction,
        double adsorber,
        double shed,
        double offGas,
        double left
    )
    {
        var estimate = Cases.Run(Model, settings);

        Assert.All(
            [
                ("reaction_heat", reaction),
                ("adsorber_heat", adsorber),
                ("regenerator_heat_in", shed),
                ("off_gas_heat", offGas),
                ("vessel_heat_left", left),
            ],
            ((string Id, double Expected) line) =>
                Near.Relative(line.Expected, estimate.Number($"balance.{line.Id}") / 1e6, 2e-3, line.Id)
        );
    }

    [Fact]
    public void A_limit_gives_the_same_plant_as_the_removal_that_it_calls_for()
    {
        var byLimit = Cases.Run(Model, "so2.inlet = 5; so2.limit = 0.25; nox.inlet = 0.5; nox.limit = 0.2");

        Near.Relative(
            Cases.Run(Model, "so2.inlet = 5; so2.removal = 95; nox.inlet = 0.5; nox.removal = 60").Totals.Annual!.Value,
            byLimit.Totals.Annual
        );
        Near.Relative(0.25, byLimit.Number("so2_outlet"), 1e-7);
        Assert.Equal([Pollutant.So2, Pollutant.Nox], byLimit.Totals.RemovedTonnes.Keys);
    }

    [Fact]
    public void A_duty_for_one_gas_is_not_overridden_by_a_default_for_the_other()
    {
        Near.Relative(50, Cases.Run(Model, "nox.removal = 50").Number("nox_removal_achieved"));
        Near.Relative(50, Cases.Run(Model, "so2.removal = 50").Number("so2_removal_achieved"), 1e-8);
    }

    [Theory]
    [InlineData("so2.limit = 0.2; nox.limit = 0.15", false)]
    [InlineData("so2.limit = 0.6; nox.removal = 50", false)]
    [InlineData("so2.limit = 0.6; nox.limit = 0.15", true)]
    [InlineData("nox.limit = 0.15", true)]
    public void It_costs_nothing_only_where_every_limit_is_met(string duty, bool unneeded)
    {
        var estimate = Cases.Run(Model, $"{Labadie}; {duty}");

        Assert.Equal(unneeded, estimate.Totals.Capital == 0);
        Assert.Equal(
            unneeded,
            estimate.Warnings.Any(warning => warning.Message.Contains("costs nothing", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("so2.removal = 100", "unreachable", "below 100%")]
    [InlineData("nox.limit = 0", "unreachable", "limit above zero")]
    [InlineData("iecm.noxso.bed_height = 1.9", "unreachable", "raise iecm.noxso.bed_height well above 2.0")]
    [InlineData("so2.removal = 99.2", "no-solution", "more air than the boiler can burn")]
    [InlineData("iecm.noxso.sodium = 0.2%", "no-solution", "Raise iecm.noxso.sodium")]
    [InlineData("iecm.noxso.regenerator_h2s_share = 50", "conflict", "more than 100%")]
    [InlineData(
        "iecm.noxso.combustion_air_temperature = 800",
        "no-solution",
        "Lower iecm.noxso.combustion_air_temperature"
    )]
    [InlineData("iecm.acid_plant.burner = no", "no-solution", "Set iecm.acid_plant.burner to yes")]
    [InlineData("so2.inlet = 0", "not-applicable", "NOx alone")]
    public void A_case_with_no_solution_is_refused_with_its_remedy(string settings, string code, string remedy)
    {
        var refusal = Cases.Refusal(Model, settings);

        Assert.Contains(remedy, refusal.Message, StringComparison.Ordinal);
        Assert.Equal(code, refusal.Code);
    }

    [Fact]
    public void Results_say_what_is_assumed_and_warn_of_low_sulfur()
    {
        var example = Cases.Run(Model);

        Assert.Contains("no worked example", Assert.Single(example.Warnings).Message, StringComparison.Ordinal);
        Assert.All(
            [
                "plant.gross_heat_rate",
                "iecm.noxso.bed_height",
                "iecm.noxso.sodium",
                "iecm.noxso.oil_price",
                "iecm.acid_plant.feed_temperature",
            ],
            id => Assert.Equal(Origin.Assumed, example[id].Origin)
        );
        Assert.Contains(Cases.Run(Model, Labadie).Warnings, warning =>
            warning is { Code: "advice", InputId: "so2.inlet" }
        );
    }

    // Independently computed from equations 2.55 and 2.56.
    [Theory]
    [InlineData(30, 1, 1)]
    [InlineData(1000, 8, 1)]
    [InlineData(1100, 9, 2)]
    [InlineData(1500, 12, 3)]
    public void Trains_and_spares_follow_the_gas_flow(double megawatts, double operating, double spare)
    {
        var estimate = Catalogue.Get(Model).Estimate(new Case().With("plant.gross_capacity", megawatts));

        Assert.Equal((operating, spare), (estimate.Number("operating_adsorbers"), estimate.Number("spare_adsorbers")));
    }

    private static double OxygenIntoBoiler(Estimate estimate) =>
        Oxygen(estimate, "returned_gas")
        + 2 * estimate.Number("coal_oxygen")
        + estimate.Number("coal_moisture")
        + estimate.Number("combustion_air") * (2 * 0.21 + 1.611 * 0.018) / (1 + 1.611 * 0.018);

    private static double Oxygen(Estimate estimate, string stream) =>
        Gases.All.Sum(gas => gas.Atoms.Oxygen * estimate.Record.Find($"{stream}.{gas.Id()}")?.Value ?? 0);
}

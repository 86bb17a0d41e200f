using CsCheck;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;

namespace FlueCost.Tests.Studies;

public class ComparisonTests
{
    internal const string Labadie =
        "plant.net_capacity = 593; plant.net_heat_rate = 10293; plant.capacity_factor = 81; fuel.name = wyoming-prb; so2.inlet = 0.483; nox.inlet = 0.093; installed.pm = esp";

    [Fact]
    public void Five_wet_scrubbers_stand_side_by_side_and_get_cheaper_by_the_ton_as_the_inlet_rises()
    {
        var byInlet = new[] { "0.483", "1", "2", "4", "7" }
            .Select(inlet =>
                Run($"{Labadie}; so2.inlet = {inlet}")
                    .Options.Where(option => option.Step.Technique == Techniques.WetScrubber)
                    .ToDictionary(option => option.Step.Model.Family, option => option.CostPerTonne)
            )
            .ToList();

        Assert.All(byInlet, costs =>
            Assert.Equal(["calibrated", "cuecost", "epa-cost", "ipm", "tftei"], costs.Keys.Order())
        );
        Assert.All(byInlet.Zip(byInlet.Skip(1)), pair =>
            Assert.All(pair.First, cost => Assert.True(pair.Second[cost.Key] < cost.Value, cost.Key))
        );
    }

    // Independently computed: lb/MMBtu x MW x MMBtu/MWh x hours, in tonnes.
    [Theory]
    [InlineData("", Pollutant.So2, 0.37e4 / 8227 * 64.0628 / 32.064 * 500 * 10.5 * 4380)]
    [InlineData("", Pollutant.Nox, 0.45 * 500 * 10.5 * 4380)]
    [InlineData("", Pollutant.Pm, 0.8 * 5.32e4 / 8227 * 500 * 10.5 * 4380)]
    [InlineData(
        "plant.gross_capacity = 300; plant.full_load_hours = 4000; nox.inlet = 0.3",
        Pollutant.Nox,
        0.3 * 279 * 10.5 * 4000
    )]
    [InlineData(
        "plant.heat_input = 4000; installed.so2 = sorbent-injection; fuel.sulfur = 1; so2.inlet = 1.1",
        Pollutant.So2,
        1.1 * 4000 * 4380
    )]
    [InlineData(Labadie, Pollutant.Pm, 0.03 * 593 * 10.293 * 0.81 * 8760)]
    public void Every_method_sees_the_same_plant_in_the_same_money(
        string settings,
        Pollutant pollutant,
        double poundsPerYear
    )
    {
        var comparison = Run(settings, pollutant);

        Assert.True(comparison.Options.Count >= 4);
        Assert.Equal(
            Catalogue.Models.Count(model => model.Pollutants.Contains(pollutant)),
            comparison.Options.Count + comparison.Excluded.Count
        );
        Assert.All(comparison.Options.Select(option => option.Step.Estimate), estimate =>
        {
            Assert.Equal("USD2025", estimate.Money.ToString());
            Near.Relative(
                poundsPerYear * 0.45359237e-3,
                estimate.Costs!.Abatements.Single(abatement => abatement.Pollutant == pollutant).Inlet.Number,
                1e-6,
                estimate.Model.Id
            );
        });
    }

    [Fact]
    public void What_the_study_fills_in_is_marked_as_assumed()
    {
        var comparison = Run("plant.net_capacity = 400");
        var estimate = Option(comparison, "cuecost.lsfo").Step.Estimate;

        Assert.Equal(
            [Origin.Given, Origin.Assumed, Origin.Assumed, Origin.Derived],
            new[] { "plant.net_capacity", "fuel.name", "so2.removal", "so2.inlet" }.Select(id => estimate[id].Origin)
        );
        Assert.Contains(
            "plant.capacity_factor = 50%",
            comparison.Warnings.Single(warning => warning.Code == "assumed-plant").Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_given_duty_gives_each_model_s_own_estimate_or_a_reason()
    {
        var plant = Cases.Of(
            $"{Labadie}; so2.inlet = 2; so2.removal = 92; plant.retrofit = average; prices.basis = current; cuecost.pm_control = fabric-filter"
        ) with
        {
            Money = Money.Eur(2020),
        };
        var comparison = Comparison.Run(plant, Pollutant.So2);

        Assert.All(
            comparison.Options.Where(option => option.Step.Technique.Installs.HasAny(EquipmentKinds.Scrubbers)),
            option =>
                Near.Relative(
                    option.Step.Model.Estimate(plant).Totals.Annual!.Value,
                    option.Step.Estimate.Totals.Annual
                )
        );
        Assert.Contains(
            "92% removal",
            comparison.Excluded.Single(one => one.Model.Id == "ipm.dsi").Reason,
            StringComparison.Ordinal
        );
    }

    // Published: CoST credits SNCR with 25%, and SCR on gas with 80%.
    [Theory]
    [InlineData("", "epa-cost.sncr", 25)]
    [InlineData("fuel.name = russian-gas; nox.inlet = 0.4", "epa-cost.scr", 80)]
    public void A_method_that_credits_less_runs_at_its_own_most(string settings, string model, double removal) =>
        Near.Relative(removal, Option(Run(settings, Pollutant.Nox), model).Step.Passes.First().Removal);

    [Fact]
    public void A_strict_study_still_finds_a_method_s_most()
    {
        var strict = Comparison.Run(Cases.Of(Labadie) with { Strict = true }, Pollutant.So2);

        Assert.Equal(Option(Run(Labadie), "tftei.lsfo").CostPerTonne, Option(strict, "tftei.lsfo").CostPerTonne);
        Assert.Contains(
            "outside the range",
            strict.Excluded.Single(one => one.Model.Id == "tftei.dsi").Reason,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_record_on_coal_units_is_not_shown_for_gas()
    {
        Assert.Equal(125, Option(Run("", Pollutant.Nox), "epa-cost.scr").Step.Record!.Projects);
        Assert.Null(Option(Run("fuel.name = russian-gas", Pollutant.Nox), "epa-cost.scr").Step.Record);
    }

    [Fact]
    public void A_method_that_counts_other_tonnes_says_so() =>
        Assert.Contains(
            Comparison.Run(Cases.Of("nox.inlet = 0.6") with { AsPublished = true }, Pollutant.Nox).Warnings,
            warning =>
                warning.Code == "other-basis" && warning.Message.Contains("cuecost.scr", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("so2.removal = 0%")]
    [InlineData("so2.limit = 3")]
    [InlineData("plant.capacity_factor = 0%")]
    public void With_nothing_removed_there_is_no_cost_per_ton_and_no_ranking(string settings)
    {
        var comparison = Run($"{Labadie}; {settings}");

        Assert.NotEmpty(comparison.Options);
        Assert.All(comparison.Options, option =>
            Assert.True(option is { CostPerTonne: null, Rank: null }, option.Step.Model.Id)
        );
        Assert.Empty(comparison.Bact);
    }

    [Fact]
    public void Behind_a_scrubber_the_inlet_is_the_stack_s_and_leaves_the_fuel_alone()
    {
        var comparison = Run(
            "fuel.name = illinois-6; fuel.sulfur = 3.5; installed.so2 = wet-scrubber; so2.inlet = 0.15"
        );

        Assert.Equal(
            (0.15, 3.5, Origin.Given),
            (
                comparison.Site.Today[Pollutant.So2],
                comparison.Site[FuelInputs.Sulfur],
                comparison.Site.Inlet(Pollutant.So2).Origin
            )
        );
        Assert.All(comparison.Options, option => Assert.Equal(0.15, option.Step.Inlet[Pollutant.So2]));
        Assert.Contains(
            "installed.so2 is wet-scrubber",
            comparison.Excluded.Single(one => one.Model.Id == "cuecost.lsd").Reason,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_cleaner_fuel_is_compared_only_once_it_has_a_price()
    {
        Assert.Contains(
            "tftei.fuel_switch.premium",
            Run("fuel.name = illinois-6").Excluded.Single(one => one.Model.Id == "tftei.fuel-switch").Reason,
            StringComparison.Ordinal
        );
        Assert.True(
            Option(Run("fuel.name = illinois-6; tftei.fuel_switch.premium = 10"), "tftei.fuel-switch").CostPerTonne > 0
        );
    }

    [Theory]
    [InlineData("plant.net_capacity = -5", "impossible")]
    [InlineData("so2.inlte = 2", "unknown-input")]
    [InlineData("so2.removal = 90; so2.limit = 0.5", "conflict")]
    public void A_fault_in_the_case_stops_the_study(string settings, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Run(settings)).Code);

    [Fact]
    public void Only_an_input_that_no_model_read_is_called_unused() =>
        Assert.Equal(
            "No model in this study uses cuecost.scr.catalyst_life.",
            Run("ipm.sorbent_price = 200; cuecost.scr.catalyst_life = 4")
                .Warnings.Single(warning => warning.Code == "unused-input")
                .Message
        );

    // Independently computed.
    [Fact]
    public void Each_increment_is_from_the_nearest_option_on_the_envelope() =>
        Assert.Equal(
            [
                new(1, false),
                new(null, true, null, 2),
                new(null, false, 1, 16),
                new(4, false),
                new(null, true, 1, 8),
                new Standing(null, true, 4, 50),
            ],
            BactTable.Rank([(10, 50), (20, 40), (30, 200), (50, 300), (50, 280), (52, 380)])
        );

    [Fact]
    public void The_envelope_is_what_some_price_on_a_tonne_would_choose() =>
        Gen.Select(Gen.Int[1, 30], Gen.Int[1, 60])
            .Array[1, 7]
            .ForAll(
                drawn =>
                {
                    var points = drawn
                        .Select(point => (Tonnes: (double)point.Item1, Annual: (double)point.Item2))
                        .OrderBy(point => point.Tonnes)
                        .ToList();
                    var ranks = BactTable.Rank(points);
                    var prices = points
                        .Append((Tonnes: 0, Annual: 0))
                        .SelectMany(a =>
                            points
                                .Where(b => b.Tonnes > a.Tonnes)
                                .Select(b => (b.Annual - a.Annual) / (b.Tonnes - a.Tonnes))
                        )
                        .Where(price => price > 0)
                        .ToList();
                    foreach (var (i, point) in points.Index())
                    {
                        Assert.Equal(
                            points
                                .Where(
                                    (other, j) =>
                                        other.Tonnes >= point.Tonnes
                                        && other.Annual <= point.Annual
                                        && (other != point || j < i)
                                )
                                .Any(),
                            ranks[i].DominatedBy is not null
                        );
                        var isChosen = prices.Exists(price =>
                            point.Annual - price * point.Tonnes
                            <= Math.Min(0, points.Min(other => other.Annual - price * other.Tonnes)) + 1e-9
                        );
                        Assert.Equal(isChosen && ranks[i].DominatedBy is null, ranks[i].IsOnEnvelope);
                    }
                },
                cases: 300
            );

    [Fact]
    public void The_BACT_table_prices_a_spray_dryer_with_one_filter_whichever_method_is_chosen()
    {
        Assert.Equal(["calibrated.lsd", "calibrated.fabric-filter"], SprayDryer(Labadie, null));
        Assert.Equal(["tftei.lsd"], SprayDryer(Labadie, "tftei"));
        Assert.Equal(["calibrated.lsd"], SprayDryer($"{Labadie}; installed.pm = baghouse", null));

        static IEnumerable<string> SprayDryer(string settings, string? method) =>
            Comparison
                .Run(Cases.Of(settings), Pollutant.So2, new() { Methods = method is null ? [] : [method] })
                .Bact.Single(row => row.Train.Steps[0].Technique == Techniques.SprayDryer)
                .Train.Steps.Select(step => step.Model.Id);
    }

    [Fact]
    public void The_manual_s_table_of_duties_is_the_code_s()
    {
        var rows = File.ReadAllLines(Repository.PathOf("docs/choosing-a-control.md"))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Where(cells => cells.Length == 11)
            .ToList();
        LibraryFuel[] fuels =
        [
            FuelLibrary.Typical(CoalRank.Bituminous),
            FuelLibrary.Typical(CoalRank.Subbituminous),
            FuelLibrary.Typical(CoalRank.Lignite),
            FuelLibrary.Typical(FuelKind.Oil),
            FuelLibrary.Typical(FuelKind.Gas),
        ];
        Assert.All(
            new MethodOrder(new() { Offered = Availability.OnRequest }).Techniques.Where(one => !one.IsUpgrade),
            technique =>
            {
                var row = Assert.Single(rows, cells => cells[1].Split(',')[0] == technique.Name);
                Assert.Equal(
                    FormattableString.Invariant(
                        technique.UsualOutlet is { } outlet
                            ? (FormattableString)$"to {outlet}|"
                            : $"{technique.Usual}%|{technique.Most}%"
                    ),
                    $"{row[2]}|{row[3]}"
                );
                Assert.All(fuels.Zip(row[4..9]).Where(cell => cell.Second != ""), cell =>
                    Near.Relative(
                        double.Parse(cell.Second, System.Globalization.CultureInfo.InvariantCulture),
                        technique.FloorOn(cell.First) * technique.Removes[0].RateScale()
                    )
                );
                Assert.Equal($"`{new MethodOrder(new()).For(technique).First().Family}`", row[9]);
            }
        );
    }

    private static Comparison Run(string settings, Pollutant pollutant = Pollutant.So2) =>
        Comparison.Run(Cases.Of(settings), pollutant);

    private static ComparedOption Option(Comparison comparison, string model) =>
        comparison.Options.Single(option => option.Step.Model.Id == model);
}

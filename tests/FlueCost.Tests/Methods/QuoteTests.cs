using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using FlueCost.Tests.Methods.Upgrades;
using static FlueCost.Tests.Studies.ComparisonTests;

namespace FlueCost.Tests.Methods;

/// <summary>Expected values are independently computed.</summary>
public class QuoteTests
{
    private const string Wet =
        "quote.a.technique = lsfo; quote.a.capital = 300000000; quote.a.fixed_om = 5000000; quote.a.variable_om = 3000000";

    private static readonly Case Quoted = Cases.Of($"{Labadie}; {Wet}");

    public static TheoryData<string> Named => [.. Techniques.Named.Select(technique => technique.Id)];

    [Fact]
    public void At_six_percent_with_ten_years_left_it_costs_48_76_million_a_year_by_every_route()
    {
        var plant = Quoted.And("finance.interest = 6; finance.start_year = 2028; plant.retirement_year = 2038");
        var annual = 300e6 * 0.06 / (1 - Math.Pow(1.06, -10)) + 8e6;

        Near.Absolute(48.76e6, annual, 5e3);
        Near.Relative(annual, Estimate(plant).Totals.Annual);
        Near.Relative(annual, Comparison.Run(plant, Pollutant.So2).Bact[^1].Train.Annual);
        Near.Relative(annual, ComplianceStudy.Run(plant.And("so2.limit = 0.03")).Trains[0].Annual);
    }

    [Fact]
    public void Each_quote_takes_a_row_in_place_of_the_method_s_and_is_set_beside_the_methods()
    {
        var comparison = Comparison.Run(
            Quoted.And("quote.b.technique = wet-scrubber; quote.b.capital = $900M"),
            Pollutant.So2
        );
        var methods = comparison
            .Options.Where(option => option.Step is { IsQuoted: false, Technique.Id: "lsfo" })
            .ToDictionary(option => option.Step.Model.Id, option => option.Step);

        Assert.Equal(
            ["quote.a", "quote.b"],
            comparison
                .Bact.SelectMany(row => row.Train.Steps)
                .Where(step => step.Technique.Id == "lsfo")
                .Select(step => step.Model.Id)
        );
        Near.Relative(
            methods.Values.Min(step => step.Estimate.Totals.Capital!.Value),
            comparison.Quotes[0].MethodsCapital!.Value.Low,
            1e-6
        );
        Near.Relative(
            methods["calibrated.lsfo"].CapitalRange!.High.Value!.Value,
            comparison.Quotes[0].Paid!.High.Value
        );
    }

    [Fact]
    public void O_and_M_that_is_left_out_is_the_method_s_and_is_marked()
    {
        var plant = Cases.Of(
            $"{Labadie}; quote.a.technique = lsfo; quote.a.capital = 300 million; quote.a.fixed_om = 1.5M"
        );
        var options = Comparison
            .Run(plant, Pollutant.So2, new() { Methods = ["ipm"] })
            .Options.ToDictionary(option => option.Step.Model.Id, option => option.Step.Estimate);

        Assert.Equal((3e8, 1.5e6), (options["quote.a"].Totals.Capital, options["quote.a"].Totals.FixedOm));
        Near.Relative(options["ipm.lsfo"].Totals.VariableOm!.Value, options["quote.a"].Totals.VariableOm);
        Assert.Equal(Origin.Assumed, options["quote.a"]["quote.a.variable_om"].Origin);
    }

    // The plant cost index is 596.2 in 2020 and 797.9 in 2023, the deflator 105.361 and 122.39, and a euro of 2020 $1.1422.
    [Fact]
    public void Its_own_money_is_converted_and_no_location_factor_moves_it()
    {
        var totals = Estimate(
            Quoted.And("quote.a.money = EUR2020; quote.a.capital = €300M; plant.location_factor = 0.5") with
            {
                Money = Money.Usd(2023),
            }
        ).Totals;

        Near.Relative(300e6 * 1.1422 * 797.9 / 596.2, totals.Capital);
        Near.Relative(5e6 * 1.1422 * 122.39 / 105.361, totals.FixedOm, 1e-3);
    }

    [Fact]
    public void Its_outlet_holds_even_beyond_the_method_and_whatever_the_limit()
    {
        var plant = Cases.Of(
            $"{Labadie}; quote.a.technique = dsi; quote.a.capital = 30M; quote.a.outlet = 0.05; so2.limit = 0.2"
        );
        var train = ComplianceStudy.Run(plant).Trains.Single(train => train.Name == "Sorbent injection (quote a)");

        Near.Relative(0.05, train.Outlets[Pollutant.So2]);
        Assert.True(train.Outlets[Pollutant.Pm] > train.Site.Today[Pollutant.Pm]);
    }

    [Fact]
    public void One_that_misses_the_limit_is_named_and_does_not_make_compliance_impossible()
    {
        var study = ComplianceStudy.Run(Quoted.And("quote.a.outlet = 0.04; so2.limit = 0.03"));

        Assert.Equal("calibrated.lsfo", study.Trains[0].Steps[0].Model.Id);
        Assert.Contains(study.Warnings, warning => warning.Code == "quote-left-out");
    }

    [Fact]
    public void A_dryer_s_filter_is_bought_unless_the_quote_includes_it()
    {
        var plant = Cases.Of(
            $"{Labadie}; quote.a.technique = lsd; quote.a.capital = 250M; quote.b.technique = lsd; quote.b.capital = 350M; quote.b.includes_filter = yes"
        );

        Assert.Equal(
            ["Spray dryer (quote a) + Fabric filter", "Spray dryer with filter (quote b)"],
            Comparison
                .Run(plant, Pollutant.So2)
                .Bact.Select(row => row.Train.Name)
                .Where(name => name.StartsWith("Spray", StringComparison.Ordinal))
                .Order()
        );
    }

    [Fact]
    public void On_a_scrubbed_unit_a_new_scrubber_replaces_the_old()
    {
        var plant = Cases.Of($"{UpgradeTests.Scrubbed}; {Wet}; quote.a.outlet = 0.05; installed.so2_om = 6M");
        var row = Comparison.Run(plant, Pollutant.So2).Bact[^1];

        Assert.Equal("Replacement wet scrubber (quote a)", row.Train.Name);
        Near.Relative(300e6 * 0.075 / (1 - Math.Pow(1.075, -30)) + 2e6, row.Train.Annual);
        Near.Relative((0.37 - 0.05) * 5040 * 0.8 * 8760 * 0.45359237e-3, row.RemovedTonnes);
    }

    [Theory, MemberData(nameof(Named))]
    public void Any_technique_can_be_quoted_and_costs_the_same_alone_and_in_a_study(string id)
    {
        var technique = Techniques.Named.Single(one => one.Id == id);
        var plant = Cases.Of(
            $"plant.net_capacity = 400; fuel.name = logan-wv; installed.pm = {(id == "esp" ? "none" : id == "lsd" ? "baghouse" : "esp")}; quote.a.technique = {id}; quote.a.capital = 20M"
        );
        plant = technique.IsUpgrade
            ? InstalledControls
                .Settings(technique.Improves, "")
                .Aggregate(plant, (sofar, one) => sofar.With(one.Id, one.Text))
            : plant;
        plant = plant.And($"nox.inlet = 0.3; so2.inlet = 0.4; pm.inlet = {(id == "esp" ? "6" : "0.04")}; hg.inlet = 5");

        var step = Comparison.Run(plant, technique.Removes[0]).Options.Single(option => option.Step.IsQuoted).Step;

        Assert.Equal(2e7, step.Estimate.Totals.Capital);
        Near.Relative(
            step.Estimate.Totals.Removed(technique.Removes[0])!.Value,
            Estimate(plant).Totals.Removed(technique.Removes[0])
        );
        Near.Relative(step.Estimate.Totals.Annual!.Value, Estimate(plant).Totals.Annual, 0.03);
    }

    [Theory]
    [InlineData("quote.a.capital = 1M", "missing", "has no technique")]
    [InlineData("quote.a.technique = lsfo", "missing", "has no capital")]
    [InlineData($"{Wet}; quote.a.capex = 1", "unknown-input", "It takes technique, money, capital")]
    [InlineData("quote.capital = 1", "unknown-input", "[quote.vendor_a]")]
    [InlineData($"{Wet}; quote.a.technique = scruber", "unknown-choice", "Choose lsfo")]
    [InlineData($"{Wet}; quote.a.money = 2023", "unknown-money", "quote.a.money")]
    [InlineData($"{Wet}; quote.a.capital = €3M", "wrong-currency", "quote.a.capital")]
    [InlineData($"{Wet}; quote.a.capital = -5", "impossible", "quote.a.capital")]
    [InlineData($"{Wet}; quote.a.includes_filter = yes", "conflict", "needs a filter")]
    public void A_faulty_quote_is_refused_even_in_a_study_of_another_pollutant(
        string settings,
        string code,
        string words
    )
    {
        var refusal = Assert.Throws<InputException>(() => Comparison.Run(Cases.Of(settings), Pollutant.Nox));

        Assert.Equal(code, refusal.Code);
        Assert.Contains(words, refusal.Message);
    }

    [Fact]
    public void A_capital_typed_in_millions_without_saying_so_is_questioned() =>
        Assert.Contains(Estimate(Quoted.And("quote.a.capital = 300")).Warnings, warning =>
            warning.InputId == "quote.a.capital"
        );

    [Fact]
    public void Its_figures_can_be_drawn()
    {
        var result = new UncertaintyRequest
        {
            Model = "quote.a",
            Case = Quoted,
            Vary = ["quote.a.capital=uniform(200000000, 400000000)"],
            Against = "calibrated.lsfo",
        }.Run();

        Near.Relative(220e6, result.Outputs["capital"].P10, 1e-3);
    }

    private static Estimate Estimate(Case plant) => Catalogue.Get("quote.a", plant).Estimate(plant);

    [Theory]
    [InlineData("quote.a.money = EUR2020")]
    [InlineData("quote.a.technique = lsd")]
    [InlineData("quote.a.outlet = 0.2")]
    [InlineData("quote.a.fixed_om = D")]
    public void A_row_or_a_point_that_changes_the_quote_itself_is_priced_as_that_quote(string change)
    {
        var plant = Cases.Of($"{Labadie}; {Wet}");
        var (model, changed) = (Catalogue.Get("quote.a", plant), plant.And(change));
        var expected = Catalogue.Get("quote.a", changed).Estimate(changed with { Money = model.Money });

        Assert.NotEqual(model.Estimate(plant).Totals.CostPerTonne, expected.Totals.CostPerTonne);
        Assert.Equal(
            (model.Money, expected.Totals.CostPerTonne),
            (model.Estimate(changed).Money, model.Estimate(changed).Totals.CostPerTonne)
        );
    }
}

using FlueCost.Methods.Calibrated;

namespace FlueCost.Tests.Methods.Calibrated;

public class CalibratedTests
{
    private const string Unit =
        "plant.net_capacity = 700 MW; plant.net_heat_rate = 10000; fuel.name = wyoming-prb; so2.inlet = 0.8; nox.inlet = 0.3";

    public static TheoryData<string> Techniques =>
        [.. CapitalCurve.Fitted.Controls.Select(control => control.Technique)];

    // Independently computed: tests/independent/paid_costs.py.
    [Theory]
    [InlineData("lsfo", 571.0)]
    [InlineData("lsd", 372.19)]
    [InlineData("scr", 269.48)]
    [InlineData("sncr", 29.948)]
    [InlineData("fabric-filter", 171.03)]
    [InlineData("dsi", 13.895)]
    public void Capital_follows_the_fit_in_today_s_money_and_in_a_project_s_own(string technique, double perKw)
    {
        var model = Catalogue.Get($"calibrated.{technique}");
        var in2016 =
            perKw * 500_000 * Math.Pow(1.4, 0.67465) * (technique is "lsfo" or "lsd" ? Math.Pow(0.4, 0.16931) : 1);

        Near.Relative(in2016 * 798.8 * 128.986 / 125.428 / 541.7, model.Estimate(Cases.Of(Unit)).Totals.Capital, 5e-4);
        Near.Relative(
            in2016 * Math.Pow(1.044905, -8) * (499.6 + 525.4 + 575.4) / 3 / 541.7,
            model
                .Estimate(Cases.Of($"{Unit}; calibrated.in_service_year = 2008") with { Money = Money.Usd(2008) })
                .Totals.Capital,
            5e-4
        );
    }

    [Theory, MemberData(nameof(Techniques))]
    public void Tonnes_power_and_flows_are_the_engineering_model_s(string technique)
    {
        var plant = Cases.Of($"{Unit}; prices.basis = current; cuecost.labor_rate = 70") with
        {
            Money = Money.Eur(2020),
        };
        var (calibrated, engineering) = (
            Catalogue.Get($"calibrated.{technique}").Estimate(plant),
            Catalogue.Get($"{(technique == "dsi" ? "ipm" : "cuecost")}.{technique}").Estimate(plant)
        );

        Assert.Equal(engineering.Totals.RemovedTonnes, calibrated.Totals.RemovedTonnes);
        Assert.Equal(engineering.Totals.PowerKw, calibrated.Totals.PowerKw);
        Assert.Equal(engineering.Costs!.Flows.Sorbent?.Number, calibrated.Costs!.Flows.Sorbent?.Number);
        if (technique is "lsfo" or "lsd")
        {
            Near.Relative(
                (engineering.Totals.FixedOm + engineering.Totals.VariableOm)!.Value,
                calibrated.Number("engineering_om")
            );
        }
        else
        {
            Near.Relative(engineering.Totals.VariableOm!.Value, calibrated.Totals.VariableOm);
        }
    }

    // Independently computed, by the same script. Its sorbent balance is simpler, so the two fits agree only roughly.
    [Theory]
    [InlineData("lsfo")]
    [InlineData("lsd")]
    public void A_scrubber_s_OM_is_the_fit_with_sorbent_and_power_at_the_user_s_prices(string technique)
    {
        var estimate = Cases.Run(
            $"calibrated.{technique}",
            $"{Unit}; plant.capacity_factor = 70; so2.removal = 92; prices.limestone = 40; prices.lime = 40; prices.power = 30"
        );
        var (hours, totals) = (0.7 * 8760, estimate.Totals);
        var fitted = (2_138_298 * Math.Pow(1.4, 0.713) + 11.16 * 0.92 * 0.8 * 7000 * hours / 2000) * 128.986 / 98.241;
        var physical = 40 * estimate.Costs!.Flows.Sorbent!.Number + 30 * totals.PowerKw / 1000 * hours;

        Near.Relative(fitted, totals.FixedOm + totals.VariableOm - physical, 0.02);
        Assert.True(estimate.Number("om_p10") > physical && estimate.Number("om_p90") > physical + 2 * fitted);
        Assert.DoesNotContain(estimate.Warnings, warning => warning.Code == "untested");
    }

    [Theory]
    [InlineData("scr", 0.005)]
    [InlineData("sncr", 0.012)]
    [InlineData("fabric-filter", 0.005)]
    public void Where_no_plant_reports_OM_maintenance_follows_the_capital_and_the_result_says_so(
        string technique,
        double share
    )
    {
        var (usual, dear) = (
            Cases.Run($"calibrated.{technique}", Unit),
            Cases.Run($"calibrated.{technique}", $"{Unit}; calibrated.retrofit_factor = 2")
        );

        Near.Relative(share * usual.Totals.Capital!.Value, dear.Totals.FixedOm - usual.Totals.FixedOm, 1e-6);
        Assert.Contains(usual.Warnings, warning => warning.Code == "untested");
    }

    [Fact]
    public void Reheat_is_not_charged_and_asking_for_it_says_so()
    {
        var (usual, asked) = (
            Cases.Run("calibrated.lsfo", Unit),
            Cases.Run("calibrated.lsfo", $"{Unit}; cuecost.lsfo.reheat = no")
        );

        Assert.Equal(usual.Totals.Annual, asked.Totals.Annual);
        Assert.Contains(asked.Warnings, warning => warning.Code == "no-effect");
    }

    [Fact]
    public void A_filter_s_cheapest_tenth_still_buys_a_filter() =>
        Assert.InRange(Cases.Run("calibrated.fabric-filter").Number("capital_p10") / 500_000, 80, 150);

    // Published: plant 1241 reported $71,754,000 for a scrubber on 662 MW in 2015. CEPCI was 556.8 then, and 797.9 in 2023.
    [Theory]
    [InlineData("")]
    [InlineData("plant.location_factor = 0.3; plant.retrofit = difficult")]
    public void Comparable_projects_are_what_other_plants_paid_in_the_result_s_money(string settings)
    {
        var plant = Cases.Of($"plant.net_capacity = 650; {settings}") with { Money = Money.Usd(2023) };
        var projects = Catalogue.Get("calibrated.lsfo").Estimate(plant).Costs!.Comparables();

        Assert.Equal(5, projects.DistinctBy(project => project.Plant).Count());
        Assert.All(projects, project => Assert.InRange(project.NetCapacity, 500, 850));
        Near.Relative(71_754_000 * 797.9 / 556.8, projects.Single(project => project.Plant == 1241).Paid, 1e-6);
    }

    [Fact]
    public void Sorbent_injection_has_no_comparable_record()
    {
        Assert.Empty(Cases.Run("calibrated.dsi").Costs!.Comparables());
        Assert.Null(FlueCost.Methods.Controls.TrackRecord.Of("ipm.dsi"));
    }

    [Theory, MemberData(nameof(Techniques))]
    public void The_range_brackets_the_middle_and_rises_with_size(string technique)
    {
        string[] ids = ["capital_p10", "capital", "capital_p90"];
        var bySize = new[] { 30, 90, 110, 250, 600, 1300, 1900 }
            .Select(size => Cases.Run($"calibrated.{technique}", $"plant.net_capacity = {size}"))
            .Select(estimate => ids.Select(estimate.Number).ToList())
            .ToList();

        Assert.All(bySize, range => Assert.True(0 < range[0] && range[0] < range[1] && range[1] < range[2]));
        Assert.All(bySize.Zip(bySize.Skip(1)), pair =>
            Assert.All(pair.First.Zip(pair.Second), amounts => Assert.True(amounts.First < amounts.Second))
        );
    }

    [Fact]
    public void The_trend_stops_at_the_ends_of_the_data()
    {
        Assert.Equal(Cases.Run("calibrated.scr").Totals.Capital, In(2045).Totals.Capital);
        Assert.Equal(1, In(2019).Number("trend_factor"));
        Assert.Equal(In(2000).Totals.Capital, In(1985).Totals.Capital);
        Assert.Contains(In(1985).Warnings, warning =>
            warning is { Code: "out-of-range", InputId: "calibrated.in_service_year" }
        );

        static Estimate In(int year) => Cases.Run("calibrated.scr", $"calibrated.in_service_year = {year}");
    }

    [Theory]
    [InlineData(157, true)]
    [InlineData(158, false)]
    [InlineData(836, false)]
    [InlineData(837, true)]
    public void It_warns_just_outside_the_sizes_in_the_data(int size, bool warns) =>
        Assert.Equal(
            warns,
            Cases
                .Run("calibrated.lsd", $"plant.net_capacity = {size}")
                .Warnings.Any(warning => warning.Message.Contains("fitted to", StringComparison.Ordinal))
        );

    [Fact]
    public void A_given_index_carries_the_capital() =>
        Near.Relative(
            571.0 * 500_000 * 900 / 541.7,
            Cases.Run("calibrated.lsfo", "so2.inlet = 2; money.cepci = 900").Totals.Capital,
            5e-4
        );

    [Fact]
    public void A_limit_that_is_met_needs_no_capital() =>
        Assert.Equal(0, Cases.Run("calibrated.lsfo", "so2.limit = 5").Number("capital_p90"));

    [Fact]
    public void It_is_for_coal_only() =>
        Assert.Equal("not-applicable", Cases.Refusal("calibrated.dsi", "fuel.name = russian-gas").Code);
}

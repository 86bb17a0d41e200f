using FlueCost.Economics;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using FlueCost.Worksheets;
using static FlueCost.Tests.Studies.ComparisonTests;

namespace FlueCost.Tests.Economics;

public class PriceTests
{
    // Independently computed, from the units' definitions.
    [Theory]
    [InlineData("cuecost.lsfo", "prices.power = 80", "cuecost.power_price", 80)]
    [InlineData("ipm.dsi", "prices.power = 80", "ipm.power_price", 0.08)]
    [InlineData("tftei.scr", "prices.power = 80", "tftei.power_price", 80)]
    [InlineData("iecm.noxso", "prices.power = 80", "iecm.noxso.power_price", 0.08)]
    [InlineData("iecm.noxso", "prices.gas = 5", "iecm.noxso.methane_price", 5.065)]
    [InlineData("cuecost.scr", "prices.catalyst = 6000", "cuecost.scr.catalyst_price", 169.901)]
    [InlineData("tftei.lsd", "prices.lime = 100", "tftei.lime_price", 110.231)]
    [InlineData("tftei.sncr", "prices.water = 2", "tftei.water_price", 0.528344)]
    [InlineData("ipm.dsi", "prices.trona = 200; prices.hydrated_lime = 300", "ipm.sorbent_price", 200)]
    [InlineData(
        "ipm.dsi",
        "prices.trona = 200; prices.hydrated_lime = 300; ipm.sorbent = hydrated-lime",
        "ipm.sorbent_price",
        300
    )]
    [InlineData("efcc.plant", "prices.limestone = 30", "efcc.limestone_price", 30)]
    [InlineData("ipm.dsi", "prices.power = 80; ipm.power_price = 0.05", "ipm.power_price", 0.05)]
    public void A_shared_price_reaches_each_method_in_its_own_unit_unless_that_has_its_own(
        string model,
        string settings,
        string id,
        double expected
    ) =>
        Near.Relative(
            expected,
            Catalogue.Get(model).Estimate(Cases.Of(settings) with { Money = Money.Usd(2025) }).Number(id),
            1e-5
        );

    public static TheoryData<string> UsingPower =>
        [
            .. Catalogue
                .Models.Where(model =>
                    model.Traits is not null
                    && model.Inputs.Contains(Prices.Power)
                    && model.Family != "epa-cost"
                    && !model.Id.Contains("reburn", StringComparison.Ordinal)
                )
                .Select(model => model.Id),
        ];

    // Independently computed: 100 more for each MWh that the control draws. NOXSO's year has 8,766 hours.
    [Theory, MemberData(nameof(UsingPower))]
    public void A_price_is_never_escalated_on_its_way_to_the_bill(string id) =>
        Assert.All(new[] { Money.Usd(2025), Money.Eur(2015) }, money =>
        {
            var plant = Cases.Of("plant.net_capacity = 400; plant.full_load_hours = 5000; fuel.name = illinois-6") with
            {
                Money = money,
            };
            var (cheap, dear) = (
                Catalogue.Get(id).Estimate(plant.With("prices.power", 20)).Totals,
                Catalogue.Get(id).Estimate(plant.With("prices.power", 120)).Totals
            );

            Near.Relative(100 * cheap.PowerKw!.Value / 1000 * 5000, dear.VariableOm - cheap.VariableOm, 1e-3);
        });

    // Published: USGS's $260 a tonne in 2025, and CUECost's $65 a ton. The deflators are 70.119 and 128.986.
    [Theory]
    [InlineData("calibrated.lsd", "", false, 260 * 0.90718474)]
    [InlineData("calibrated.lsd", "prices.basis = report", false, 65 * 128.986 / 70.119)]
    [InlineData("calibrated.lsd", "", true, 65 * 128.986 / 70.119)]
    [InlineData("cuecost.lsd", "", false, 65 * 128.986 / 70.119)]
    [InlineData("cuecost.lsd", "prices.basis = current", false, 260 * 0.90718474)]
    public void The_basis_picks_the_list_or_the_report(string model, string settings, bool asPublished, double lime) =>
        Near.Relative(
            lime,
            Catalogue
                .Get(model)
                .Estimate(Cases.Of(settings) with { Money = Money.Usd(2025), AsPublished = asPublished })
                .Number("cuecost.lsd.lime_price")
        );

    [Theory]
    [InlineData(Pollutant.So2)]
    [InlineData(Pollutant.Nox)]
    [InlineData(Pollutant.Pm)]
    public void Every_method_of_a_study_pays_one_price_for_power(Pollutant pollutant)
    {
        var comparison = Comparison.Run(Cases.Of($"{Labadie}; nox.inlet = 0.5"), pollutant);
        var paid = comparison
            .Steps.SelectMany(step => step.Estimate.Inputs)
            .Where(line => line.Id.EndsWith("power_price", StringComparison.Ordinal))
            .ToLookup(line => line.Id, line => line.Declared.Convert(line.Value!.Value, Prices.Power.Unit));

        Assert.True(paid.Count >= 2);
        Assert.All(paid.SelectMany(prices => prices), price => Near.Relative(50.73, price));
        Near.Relative(50.73, comparison.Prices.Single(price => price.Input == Prices.Power).Value);
        Assert.All(comparison.Prices, price => Assert.NotEmpty(price.Source));
    }

    [Fact]
    public void No_method_keeps_a_price_of_its_own_for_something_on_the_list()
    {
        string[] listed =
        [
            "power",
            "labor",
            "gas",
            "methane",
            "catalyst",
            "steam",
            "water",
            "limestone",
            "lime",
            "ammonia",
            "urea",
            "waste",
            "disposal",
            "landfill",
        ];
        var own = Catalogue
            .Models.SelectMany(model => model.Inputs)
            .OfType<NumberInput>()
            .Where(input => input.Unit.Escalation == Escalation.Running && input is not (PriceInput or Commodity));

        Assert.DoesNotContain(
            own.Select(input => input.Id),
            (
                id =>
                    listed.Any(name =>
                        id.EndsWith($"{name}_price", StringComparison.Ordinal)
                        || id.EndsWith($"{name}_rate", StringComparison.Ordinal)
                    )
            )
        );
    }

    [Fact]
    public void The_manual_s_list_is_the_code_s() =>
        Assert.All(Prices.All.OfType<Commodity>(), commodity =>
            Assert.All(new[] { commodity.InUs, commodity.InEurope }.OfType<ListPrice>(), price =>
                Assert.Contains(
                    $"| {Unit.Of(price.Unit ?? commodity.Unit.Symbol, Escalation.Running).Text(price.Amount, price.Money.Sign)} | {price.Money.Year} | {Numbers.Readable(price.Low)} to {Numbers.Readable(price.High)} | {price.Source}",
                    File.ReadLines(Repository.PathOf("docs/prices.md"))
                        .Single(row =>
                            row.StartsWith(
                                $"| `{commodity.Id}`{(price == commodity.InEurope ? ", Europe" : "")} |",
                                StringComparison.Ordinal
                            )
                        )
                )
            )
        );

    // Published: the World Bank's $11.96/MMBtu for 2025, at 1.13 dollars to the euro.
    [Fact]
    public void A_European_plant_gets_European_gas_or_is_told_that_it_does_not()
    {
        var plant = Cases.Of("nox.inlet = 0.5; installed.pm = baghouse; installed.so2 = wet-scrubber; so2.inlet = 0.1");
        var inEurope = ComplianceStudy.Run(
            plant.With("prices.market", "europe") with
            {
                Money = Money.Eur(2025),
            },
            Rule.IedExisting
        );

        Near.Relative(11.96 / 1.13, inEurope.Prices.Single(price => price.Input == Prices.Gas).Value);
        Assert.DoesNotContain(inEurope.Warnings, warning => warning.Code == "us-prices");
        Assert.Single(ComplianceStudy.Run(plant, Rule.IedExisting).Warnings, warning => warning.Code == "us-prices");
        Assert.Single(Comparison.Run(plant with { Money = Money.Eur(2025) }, Pollutant.Nox).Warnings, warning =>
            warning.Code == "us-prices"
        );
        Assert.DoesNotContain(Comparison.Run(plant, Pollutant.Nox).Warnings, warning => warning.Code == "us-prices");
    }
}

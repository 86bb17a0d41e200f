using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Tests.Contract;

/// <summary>Studies go by what a control declares, so the declaration must match what the model does.</summary>
public class TraitsContractTests
{
    public static TheoryData<string> Controls =>
        [.. Catalogue.Models.Where(model => model.Traits is not null).Select(model => model.Id)];

    [Theory, MemberData(nameof(Controls))]
    public void It_declares_just_the_fuels_and_boilers_that_it_takes(string id)
    {
        var model = Catalogue.Get(id);
        foreach (
            var (fuel, firing) in Enum.GetValues<FuelKind>()
                .SelectMany(fuel => Enum.GetValues<Firing>().Select(firing => (fuel, firing)))
        )
        {
            if (model.Traits!.Technique.RuledOut(Equipment.None, firing) is null)
            {
                var plant = Cases.Of($"fuel.kind = {fuel}; plant.firing = {Spelling.Kebab(firing)}; nox.inlet = 0.5");
                var refusal = Xunit.Record.Exception(() => model.Estimate(plant)) as InputException;
                Assert.True(
                    model.Traits.Unsuited(fuel, firing) is null == (refusal?.Code != "not-applicable"),
                    $"{plant.Describe()}: {refusal?.Message}"
                );
            }
        }
    }

    [Theory, MemberData(nameof(Controls))]
    public void It_reaches_the_best_removal_that_it_declares(string id)
    {
        var model = Catalogue.Get(id);
        var pollutant = model.Pollutants[0];
        Assert.All(
            new[]
            {
                "fuel.name = wyoming-prb",
                "fuel.name = illinois-6; plant.net_capacity = 150; plant.firing = wall",
            },
            settings =>
            {
                var site = Site.Settle(
                    model
                        .Prepared(Cases.Of($"{settings}; nox.inlet = 1; tftei.fuel_switch.premium = 5"))
                        .And(model.Traits!.Technique.IsUpgrade ? "so2.inlet = 0.5" : "")
                );
                var attempt = new StepPricer(site).Price(
                    model,
                    new(new Dictionary<Pollutant, double> { [pollutant] = 0 }),
                    new(site.Today)
                );

                Assert.True(attempt.Step?.On(pollutant).Removal > 0, attempt.Exclusion?.Reason);
                Assert.NotNull(attempt.Shortfall);
            }
        );
    }
}

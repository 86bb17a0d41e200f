using CsCheck;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using FlueCost.Studies.Trains;
using static FlueCost.Tests.Studies.ComparisonTests;
using static FlueCost.Tests.Studies.RandomPlant;

namespace FlueCost.Tests.Studies;

public class DecisiveTests
{
    private const string Reburning =
        "plant.thermal_input = 900; fuel.name = middelburg; installed.low_nox_burners = yes; nox.inlet = 550 mg/Nm3; nox.limit = 150 mg/Nm3";

    // Independently computed: the gas's cost is linear in its price, so two typed prices fix where the two trains cross.
    [Fact]
    public void Reburning_wins_only_while_gas_is_cheap()
    {
        var study = ComplianceStudy.Run(Cases.Of(Reburning));
        var gas = study.Decisive.Single(one => one.Input.Id == "prices.gas");
        var (cheap, dear) = (Annual(9, "Gas reburning + SNCR"), Annual(10, "Gas reburning + SNCR"));

        Assert.Equal(
            ("Gas reburning + SNCR", "SCR", true, 3.85),
            (gas.Now, gas.Then, gas.IsAbove, Math.Round(gas.Assumed, 9))
        );
        Near.Relative(9 + (Annual(9, "SCR") - cheap) / (dear - cheap), gas.FlipsAt, 2e-4);

        static double Annual(double price, string name) =>
            ComplianceStudy
                .Run(Cases.Of(Reburning).With("prices.gas", price))
                .Trains.Single(train => train.Name == name)
                .Annual;
    }

    [Fact]
    public void A_figure_that_the_user_gave_is_not_tried() =>
        Assert.DoesNotContain(ComplianceStudy.Run(Cases.Of($"{Reburning}; prices.gas = 3.85")).Decisive, one =>
            one.Input.Id == "prices.gas"
        );

    [Fact]
    public void An_assumed_rate_that_decides_the_verdict_flips_at_the_limit()
    {
        var dust = Assert.Single(ComplianceStudy.Run(Cases.Of($"{Labadie}; pm.limit = 0.04")).Decisive);

        Assert.Equal(
            ("pm.inlet", 0.03, "No new control", "Precipitator upgrade"),
            (dust.Input.Id, dust.Assumed, dust.Now, dust.Then)
        );
        Near.Relative(0.04, dust.FlipsAt, 2e-4);
    }

    [Fact]
    public void Typed_just_short_of_a_flip_the_answer_holds_and_just_beyond_it_changes()
    {
        var found = new HashSet<string>();
        Gen.Select(OnCoal, OneOf(Pollutant.So2, Pollutant.Nox), OneOf(Rule.IedExisting, Rule.Mats))
            .ForAll(
                drawn =>
                {
                    var (plant, pollutant, rule) = (drawn.Item1.Case, drawn.Item2, drawn.Item3);
                    Check(Comparison.Run(plant, pollutant).Decisive, typed =>
                        string.Join(
                            ", ",
                            Comparison
                                .Run(typed, pollutant)
                                .Bact.Where(row => row.IsOnEnvelope)
                                .Select(row => row.Train.Name)
                        )
                    );
                    Check(ComplianceStudy.Run(plant, rule).Decisive, typed =>
                        ComplianceStudy.Run(typed, rule).Trains.ElementAtOrDefault(0)?.Name
                    );

                    void Check(IEnumerable<DecisiveInput> decisive, Func<Case, string?> answer)
                    {
                        var now = answer(plant);
                        foreach (var one in decisive.Where(one => found.Add($"{one.Input.Id} {one.IsAbove}")))
                        {
                            var beyond = one.FlipsAt * (one.IsAbove ? 1.001 : 0.999);
                            Assert.Equal(now, answer(plant.With(one.Input, one.FlipsAt)));
                            Assert.NotEqual(now, answer(plant.With(one.Input, beyond)));
                        }
                    }
                },
                cases: 20
            );

        Assert.Contains(found, one => one.StartsWith("prices.", StringComparison.Ordinal));
        Assert.Contains(found, one => one.Contains(".inlet", StringComparison.Ordinal));
    }
}

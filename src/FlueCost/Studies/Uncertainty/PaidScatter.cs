using FlueCost.Economics;

namespace FlueCost.Studies.Uncertainty;

/// <summary>A cost that is fitted to real plants' rests on no price or design input. Its range is their scatter, drawn through the factor that multiplies it.</summary>
internal static class PaidScatter
{
    /// <summary>The draws that give capital and O&amp;M the estimate's own percentiles. None where it has no range, or nothing is built.</summary>
    public static IReadOnlyList<UncertainInput> Of(Estimate estimate) =>
        [
            .. from cost in Ranges(estimate)
            where cost.Range.Middle.Value > 0
            let factor = estimate[cost.Range.Factor.Id].Value!.Value
            let ends = cost.Range.FactorAtEnds(factor)
            select new UncertainInput(
                cost.Range.Factor,
                cost.Range.Factor.Unit,
                new SplitLognormal(ends.Low, factor, ends.High),
                Origin.Derived
            ),
        ];

    /// <summary>What the draws leave out of the method's own error, in words.</summary>
    public static string LeftOut(Simulation simulation) =>
        simulation.Inputs.Count(input => input.Distribution is SplitLognormal) switch
        {
            0 => "the method's own error",
            1 => "part of the method's own error",
            _ => "any change in costs since the plants reported them",
        };

    /// <summary>The tails of the paid costs would be unusual as a factor that someone typed, but they are no slip.</summary>
    public static bool Explains(Cause cause, Simulation simulation) =>
        cause.Hazard.Code == "unusual" && IsDrawn(simulation, cause.Hazard.InputId);

    public static IEnumerable<Warning> Describe(Simulation simulation)
    {
        var recorded = simulation.Experiment.Recorded;
        foreach (var (name, range) in Ranges(recorded))
        {
            var factor = range.Factor.Id;
            if (IsDrawn(simulation, factor))
            {
                yield return new(
                    "paid-scatter",
                    $"{factor} is drawn so that {name} {(range.IsAssumed ? "spans its assumed range" : "scatters as real plants' does")}, through {range.Low.Id} and {range.High.Id}. The shape between and beyond those is assumed."
                );
            }
            else if (recorded[factor].Origin != Origin.Given && simulation.Inputs.All(input => input.Id != factor))
            {
                yield return new(
                    "paid-scatter",
                    $"The range leaves out the scatter of {name}, which is far wider than most inputs'. Vary {factor} too, with no distribution, to draw it."
                )
                {
                    InputId = factor,
                };
            }
        }
    }

    private static bool IsDrawn(Simulation simulation, string? factor) =>
        simulation.Inputs.Any(input => input.Distribution is SplitLognormal && input.Id == factor);

    private static IEnumerable<(string Name, CostRange Range)> Ranges(Estimate estimate)
    {
        if (estimate.Costs?.CapitalRange is { } capital)
        {
            yield return ("capital", capital);
        }

        if (estimate.Costs?.OmRange is { } om && estimate.BehindAnnual.Contains(estimate[om.Factor.Id]))
        {
            yield return ("O&M", om);
        }
    }
}

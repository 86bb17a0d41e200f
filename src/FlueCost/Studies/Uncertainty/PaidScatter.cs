namespace FlueCost.Studies.Uncertainty;

/// <summary>Capital that is fitted to paid costs rests on no price or design input. Its range is their scatter, drawn through the factor that multiplies it.</summary>
internal static class PaidScatter
{
    /// <summary>The draws that give capital the estimate's own percentiles. Null for another model, or where nothing is built.</summary>
    public static UncertainInput? Of(Estimate estimate) =>
        estimate.Costs?.CapitalRange is { Middle.Value: > 0 and var middle } range
        && estimate[range.Factor.Id].Value is { } factor
            ? new(
                range.Factor,
                range.Factor.Unit,
                new SplitLognormal(
                    factor * range.Low.Value!.Value / middle,
                    factor,
                    factor * range.High.Value!.Value / middle
                ),
                Origin.Derived
            )
            : null;

    public static bool IsDrawn(Simulation simulation) =>
        simulation.Inputs.Any(input => input.Distribution is SplitLognormal);

    /// <summary>The tails of the paid costs would be unusual as a factor that someone typed, but they are no slip.</summary>
    public static bool Explains(Cause cause, Simulation simulation) =>
        cause.Hazard.Code == "unusual"
        && simulation.Inputs.Any(input => input.Distribution is SplitLognormal && input.Id == cause.Hazard.InputId);

    public static IEnumerable<Warning> Describe(Simulation simulation)
    {
        var recorded = simulation.Experiment.Recorded;
        if (recorded.Costs?.CapitalRange is not { Factor.Id: var factor } range)
        {
            yield break;
        }

        if (IsDrawn(simulation))
        {
            yield return new(
                "paid-scatter",
                $"{factor} is drawn so that capital {(range.IsAssumed ? "spans its assumed range" : "scatters as paid costs do")}, through {range.Low.Id} and {range.High.Id}. The shape between and beyond those is assumed."
            );
        }
        else if (recorded[factor].Origin != Origin.Given && simulation.Inputs.All(input => input.Id != factor))
        {
            yield return new(
                "paid-scatter",
                $"The range leaves out the scatter of paid costs, which is far wider than most inputs'. Vary {factor} too, with no distribution, to draw it."
            );
        }
    }
}

using FlueCost.Economics;
using FlueCost.Methods.Quotes;
using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets.Replay;

namespace FlueCost.Studies.Trains;

/// <summary>
/// How far a train's real annual cost may lie from its estimate, at the study's prices and tons. A site that makes one
/// control dear is taken to make the others dear too, and capital and O&amp;M to miss independently.
/// </summary>
internal sealed class AnnualSpread
{
    /// <summary>Assumed, as the 10th and 90th percentiles of a cost that is fitted to no real plants.</summary>
    public static readonly (double Low, double High) AssumedCapital = (0.7, 1.5),
        AssumedOm = (0.7, 1.3);

    /// <summary>Capital and O&amp;M are each cut into this many equally likely values, and every pair is tried.</summary>
    private const int Strata = 64;

    private readonly double[] annuals = new double[Strata * Strata];

    public AnnualSpread(Train train)
    {
        var (capital, om) = (new double[Strata], new double[Strata]);
        foreach (var step in train.Steps)
        {
            var (estimate, annual) = (step.Estimate, new WhatIf(step.Estimate[Totals.AnnualId]));
            if (step.CapitalRange is { } paid)
            {
                AddFitted(capital, paid, estimate, annual);
            }
            else if (!step.IsQuoted)
            {
                AddAssumed(capital, estimate.Totals.Capital!.Value * step.RecoveryFactor, AssumedCapital);
            }

            if (estimate.Costs!.OmRange is { } reported)
            {
                AddFitted(om, reported, estimate, annual);
            }
            else
            {
                AddAssumed(om, Math.Abs(UnquotedOm(step)), AssumedOm);
            }

            AddAssumed(om, Math.Abs(estimate.Costs.AssumedSaving?.Value ?? 0), AssumedOm);
        }

        for (var i = 0; i < annuals.Length; i++)
        {
            annuals[i] = train.Annual + capital[i / Strata] + om[i % Strata];
        }

        Array.Sort(annuals);
        IsPartlyAssumed |= train.Steps.Any(step => step.CapitalRange is { IsAssumed: true } && !step.BuildsNothing);
    }

    /// <summary>One chance in ten that it costs less.</summary>
    public double Low => annuals[annuals.Length / 10];

    public double High => annuals[^(annuals.Length / 10 + 1)];

    /// <summary>False where every cost is quoted.</summary>
    public bool HasWidth => annuals[^1] - annuals[0] > 1e-9 * Math.Abs(annuals[0]);

    public bool IsPartlyAssumed { get; private set; }

    public double ChanceOfAtMost(double annual) => (double)annuals.Count(one => one <= annual) / annuals.Length;

    private static double UnquotedOm(Step step)
    {
        var costs = step.Estimate.Costs!;
        var quoted = costs
            .FixedOm.Items.Concat(costs.VariableOm.Items)
            .Select(item => item.Node.Line!)
            .Where(line => line.Source == QuoteModel.Source)
            .ToList();

        // The saving on a replaced control is no estimate of the new one.
        return quoted.Count == 2
            ? 0
            : step.Om - quoted.Sum(line => line.Value!.Value) + (costs.AssumedSaving?.Value ?? 0);
    }

    private static double[] Ratios(double low, double high)
    {
        var ratios = Enumerable.Range(0, Strata).Select(i => (i + 0.5) / Strata).ToArray();
        new SplitLognormal(low, 1, high).Quantiles(ratios);
        return ratios;
    }

    private static void AddFitted(double[] changes, CostRange range, Estimate estimate, WhatIf annual)
    {
        if (range.Middle.Value is not > 0)
        {
            return;
        }

        var (factor, (low, high)) = (estimate[range.Factor.Id], range.FactorAtEnds(1));
        var annualAt = annual.Varying(factor);
        foreach (var (i, ratio) in Ratios(low, high).Index())
        {
            changes[i] += annualAt(factor.Value!.Value * ratio) - estimate.Totals.Annual!.Value;
        }
    }

    private void AddAssumed(double[] changes, double cost, (double Low, double High) ends)
    {
        IsPartlyAssumed |= cost > 0;
        foreach (var (i, ratio) in Ratios(ends.Low, ends.High).Index())
        {
            changes[i] += cost * (ratio - 1);
        }
    }
}

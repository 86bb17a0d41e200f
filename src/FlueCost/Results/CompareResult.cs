using FlueCost.Files.Comparisons;
using FlueCost.Studies.Comparisons;

namespace FlueCost.Results;

/// <summary>Every control and method for one pollutant, and the table for a BACT analysis.</summary>
public sealed class CompareResult : SiteResult
{
    private readonly Comparison comparison;

    internal CompareResult(Comparison comparison, UnitSystem? units)
        : base(new ComparisonReport(comparison, units)) => this.comparison = comparison;

    /// <summary>What is to be cut.</summary>
    public Pollutant Pollutant => comparison.Pollutant;

    /// <summary>The threshold that was asked for, per metric tonne.</summary>
    public double? ThresholdPerTonne => comparison.Threshold;

    /// <summary>Every model that applies, each by itself.</summary>
    public IReadOnlyList<ComparedControl> Options =>
        field ??= [.. comparison.Options.Select(option => new ComparedControl(option))];

    /// <summary>
    /// One method for each technique, with whatever else it needs, from the least removal to the most.
    /// </summary>
    public IReadOnlyList<BactOption> Bact =>
        field ??= [.. comparison.Bact.Select(row => new BactOption(row, comparison))];
}

/// <summary>One model's price for one control, beside the others.</summary>
public sealed class ComparedControl : Control
{
    private readonly ComparedOption option;

    internal ComparedControl(ComparedOption option)
        : base(option.Step) => this.option = option;

    /// <summary>Annual cost per metric tonne of the pollutant removed. Null if none is.</summary>
    public double? CostPerTonne => option.CostPerTonne;

    /// <summary>Its place by that cost, from 1.</summary>
    public int? Rank => option.Rank;

    /// <summary>What its price takes in or leaves out, where that differs from the others.</summary>
    public string? Scope => option.Scope;
}

/// <summary>A row of the table for a BACT or regional-haze analysis.</summary>
public sealed class BactOption : ControlTrain
{
    private readonly BactRow row;
    private readonly Comparison comparison;

    internal BactOption(BactRow row, Comparison comparison)
        : base(row.Train) => (this.row, this.comparison) = (row, comparison);

    /// <summary>Annual cost per metric tonne removed.</summary>
    public double? AverageCostPerTonne => row.AverageCost;

    /// <summary>There is one chance in ten that the real average cost is less, at these prices and tons.</summary>
    public double AverageCostP10 => row.Train.Spread.Low / row.RemovedTonnes;

    /// <summary>There is one chance in ten that it is more.</summary>
    public double AverageCostP90 => row.Train.Spread.High / row.RemovedTonnes;

    /// <summary>Whether a part of that range is assumed, rather than fitted to real plants.</summary>
    public bool RangeAssumed => row.Train.Spread.IsPartlyAssumed;

    /// <summary>Whether its average cost is at or under the threshold. Null where none was asked for.</summary>
    public bool? UnderThreshold => comparison.IsUnder(row);

    /// <summary>The chance that the real average cost is, as a fraction.</summary>
    public double? ChanceUnderThreshold => comparison.ChanceUnder(row);

    /// <summary>
    /// Added annual cost per added metric tonne, from the nearest option on the least-cost envelope that removes less.
    /// Null if it is dominated.
    /// </summary>
    public double? IncrementalCostPerTonne => row.IncrementalCost;

    /// <summary>The name of that option. Null where the increment is from no new control.</summary>
    public string? IncrementalFrom => row.IncrementFrom?.Name;

    /// <summary>Whether another option removes as much for less.</summary>
    public bool Dominated => row.DominatedBy is not null;

    /// <summary>The name of that option.</summary>
    public string? DominatedBy => row.DominatedBy?.Name;

    /// <summary>Whether it lies on the least-cost envelope.</summary>
    public bool OnEnvelope => row.IsOnEnvelope;
}

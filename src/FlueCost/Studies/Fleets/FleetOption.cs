using FlueCost.Methods.Controls;
using FlueCost.Studies.Trains;

namespace FlueCost.Studies.Fleets;

/// <summary>What is kept of one priced control. Its worksheet is too large to keep for a whole fleet.</summary>
internal sealed record PricedControl(
    Technique Technique,
    Model Model,
    double Capital,
    double Annual,
    IReadOnlyList<Warning> Warnings,
    IReadOnlyList<Correction> Corrections,
    IReadOnlyList<PriceUsed> Prices,
    InputsRead Read
);

/// <summary>New controls that one unit could add, with what they cost and remove. A unit can take one option for NOx, and one for SO2 and dust.</summary>
internal sealed class FleetOption
{
    private readonly double[] _outlets;
    private readonly double[] _removed;

    public FleetOption(Baseline today, Pollutant pollutant, Train train)
    {
        (Today, Pollutant, Name) = (today, pollutant, train.Name);
        Id = string.Join(
            '+',
            train.Steps.Select(step =>
                step.IsQuoted ? step.Model.Id
                : step.BuildsNothing ? $"{step.Technique.Id}-best-year"
                : step.IsReplacement ? $"replace-{step.Technique.Id}"
                : step.Technique.Id
            )
        );
        (Capital, FixedOm, VariableOm, Annual) = (train.Capital, train.FixedOm, train.VariableOm, train.Annual);
        PowerKw = train.Steps.All(step => step.Estimate.Totals.PowerKw is not null) ? train.PowerKw : null;
        Controls =
        [
            .. train.Steps.Select(step => new PricedControl(
                step.Technique,
                step.Model,
                step.Estimate.Totals.Capital!.Value,
                step.Estimate.Totals.Annual!.Value,
                step.Warnings,
                step.Estimate.Corrections,
                [.. PriceUsed.Of(step.Estimate)],
                InputsRead.Of(step.Estimate)
            )),
        ];
        Warnings =
        [
            .. Controls
                .SelectMany(control => control.Warnings)
                .Where(warning => !StudyWarnings.IsGeneral(warning))
                .Concat(train.OwnWarnings)
                .Distinct(),
        ];
        _outlets = [.. PollutantTable.All.Select(each => train.Outlets[each])];
        _removed = [.. PollutantTable.All.Select(each => today.TonnesAt(train.Site.Today[each] - train.Outlets[each]))];
    }

    public Baseline Today { get; }

    /// <summary>The pollutant that it is for.</summary>
    public Pollutant Pollutant { get; }

    /// <summary>Its techniques' or quotes' ids, joined by +.</summary>
    public string Id { get; }

    public string Name { get; }

    public IReadOnlyList<PricedControl> Controls { get; }

    public double Capital { get; }

    public double FixedOm { get; }

    public double VariableOm { get; }

    public double Annual { get; }

    /// <summary>Per kW of the unit's net capacity today, before the new controls draw their power.</summary>
    public double CapitalPerNetKw => Capital / (1000 * Today.Unit.NetCapacity);

    /// <summary>A year, on the same basis as <see cref="CapitalPerNetKw"/>.</summary>
    public double FixedOmPerNetKwYear => FixedOm / (1000 * Today.Unit.NetCapacity);

    /// <summary>Null where the unit generates nothing.</summary>
    public double? VariableOmPerNetMwh => Today.NetGeneration > 0 ? VariableOm / Today.NetGeneration : null;

    /// <summary>Null where a method does not state it.</summary>
    public double? PowerKw { get; }

    /// <summary>Those that are about this unit.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The whole annual cost, per tonne of its own pollutant.</summary>
    public double CostPerTonne => Annual / RemovedTonnes(Pollutant);

    /// <summary>In lb/MMBtu.</summary>
    public double Outlet(Pollutant pollutant) => _outlets[(int)pollutant];

    /// <summary>A year. It is negative for dust that sorbent adds.</summary>
    public double RemovedTonnes(Pollutant pollutant) => _removed[(int)pollutant];
}

/// <summary>One unit and its options.</summary>
/// <param name="Today">The unit as it runs.</param>
/// <param name="Life">The years over which capital is recovered.</param>
/// <param name="Options">Empty if it needs none, or none applies.</param>
/// <param name="Excluded">The techniques that it lacks and is not offered, each with the reason.</param>
internal sealed record ScreenedUnit(
    Baseline Today,
    double Life,
    IReadOnlyList<FleetOption> Options,
    IReadOnlyList<Exclusion> Excluded
)
{
    public FleetUnit Unit => Today.Unit;
}

/// <summary>The options chosen, and how good the solver proved the choice to be.</summary>
/// <param name="Goal">What was asked.</param>
/// <param name="Options">In the fleet's order.</param>
/// <param name="Gap">The most by which another plan could be better, as a share.</param>
/// <param name="TimedOut">Whether the time limit ended the search.</param>
internal sealed record FleetPlan(PlanGoal Goal, IReadOnlyList<FleetOption> Options, double Gap, bool TimedOut)
{
    public string Status =>
        TimedOut ? "time-limit"
        : Gap == 0 ? "optimal"
        : "within-gap";

    public double Capital => Options.Sum(option => option.Capital);

    public double Annual => Options.Sum(option => option.Annual);

    public double RemovedTonnes(Pollutant pollutant) => Options.Sum(option => option.RemovedTonnes(pollutant));
}

using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;

namespace FlueCost.Studies.Trains;

/// <summary>What one control does to one pollutant, in lb/MMBtu.</summary>
internal sealed record Pass(Pollutant Pollutant, double Inlet, double Outlet)
{
    /// <summary>In percent.</summary>
    public double Removal => Inlet > 0 ? 100 * (1 - Outlet / Inlet) : 0;
}

/// <summary>One new control, priced by one method.</summary>
/// <param name="Estimate">The method's whole worksheet.</param>
/// <param name="Inlet">The gas that reaches it.</param>
/// <param name="Outlet">The gas that it passes on, with any solids that it adds.</param>
internal sealed record Step(Estimate Estimate, StackGas Inlet, StackGas Outlet)
{
    public Model Model => Estimate.Model;

    public Technique Technique => Model.Traits!.Technique;

    /// <summary>Whether it is built in place of a control of its kind.</summary>
    public bool IsReplacement => Estimate.Record.Replaces is not null;

    public bool IsQuoted => Model.Traits!.Trust == Trust.Quoted;

    /// <summary>Whether a control in place is only run harder.</summary>
    public bool BuildsNothing => Estimate.Costs!.NothingBuilt is { Holds: true };

    /// <summary>What is done, whoever prices it.</summary>
    public string Work =>
        BuildsNothing ? Technique.HarderName!
        : IsReplacement ? $"Replacement {Technique.LowerName}"
        : Technique.Name;

    /// <summary>As it stands in a train's name.</summary>
    public string Name =>
        Work + (IncludesFilter ? " with filter" : "") + (Model.Traits!.Label is { } label ? $" ({label})" : "");

    public bool IncludesFilter => Model.Traits!.Includes is not null;

    public double RecoveryFactor => Estimate[Totals.RecoveryFactorId].Value!.Value;

    public double Om => Estimate.Totals.FixedOm!.Value + Estimate.Totals.VariableOm!.Value;

    /// <summary>Who prices it, in words.</summary>
    public string Method => Model.MethodName;

    public CostRange? CapitalRange => Estimate.Costs!.CapitalRange;

    /// <summary>Whether its capital's range is what plants paid for the same duty.</summary>
    public bool HasPaidRange =>
        CapitalRange is { IsAssumed: false, Low.Value: > 0 } && Model.Traits!.Trust != Trust.OtherDuty;

    /// <summary>For the pollutants that it is bought for.</summary>
    public IEnumerable<Pass> Passes => Technique.Removes.Select(On);

    /// <summary>The estimate's, less those that only say how the study called it, and with the study's own.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>The methods have been tested on coal units only.</summary>
    public bool IsOnCoal { get; init; }

    /// <summary>How its method's capital has fared against paid costs.</summary>
    public Accuracy? Record => RecordOn(Tested.Capital);

    /// <summary>What real units on this fuel reach with its technique, of the first pollutant that it is bought for.</summary>
    public AchievedRate? Achieved { get; init; }

    /// <summary>How the unit's size or fuel lies outside the method's range, if it does.</summary>
    public Warning? BeyondSource =>
        Warnings.FirstOrDefault(warning =>
            warning is { Code: "out-of-range", InputId: { } id }
            && PlantInputs.Size.Concat(FuelInputs.All).Append(EmissionInputs.So2Inlet).Any(input => input.Id == id)
        );

    public static Equipment Installing(IEnumerable<Step> steps) =>
        steps.Aggregate(Equipment.None, (all, step) => all | step.Technique.Installs);

    public Accuracy? RecordOn(Tested tested) => IsOnCoal ? TrackRecord.Of(Model.Id, tested) : null;

    public Pass On(Pollutant pollutant) => new(pollutant, Inlet[pollutant], Outlet[pollutant]);
}

/// <summary>A model that was left out, and why.</summary>
internal sealed record Exclusion(Model Model, string Reason)
{
    /// <summary>A strict case refused it for leaving its source's range, so it may have been able to do the job.</summary>
    public bool IsOutOfRange { get; init; }

    /// <summary>The unit does as well already as such a control is counted on for.</summary>
    public bool IsAmongBest { get; init; }
}

/// <summary>New controls in the order of the gas's path, and what then leaves the stack. It may have no steps.</summary>
/// <param name="Site">The plant before them.</param>
/// <param name="Steps">The controls.</param>
/// <param name="Outlets">At the stack.</param>
internal sealed record Train(Site Site, IReadOnlyList<Step> Steps, StackGas Outlets)
{
    public string Name => Steps.Count == 0 ? "No new control" : string.Join(" + ", Steps.Select(step => step.Name));

    public double Capital => Steps.Sum(step => step.Estimate.Totals.Capital!.Value);

    public double FixedOm => Steps.Sum(step => step.Estimate.Totals.FixedOm!.Value);

    public double VariableOm => Steps.Sum(step => step.Estimate.Totals.VariableOm!.Value);

    public double Annual { get; } = Steps.Sum(step => step.Estimate.Totals.Annual!.Value);

    /// <summary>Null where a method does not state it.</summary>
    public double? PowerKw => Steps.Aggregate((double?)0, (sum, step) => sum + step.Estimate.Totals.PowerKw);

    public AnnualSpread Spread => field ??= new(this);

    public bool IsScrubbed => (Site.Equipment | Step.Installing(Steps)).HasAny(EquipmentKinds.Scrubbers);

    /// <summary>Those that come of the chaining, beside each step's.</summary>
    public IEnumerable<Warning> OwnWarnings =>
        Goal.Meets(Outlets[Pollutant.Pm], Site.Today[Pollutant.Pm])
            ? []
            :
            [
                new(
                    "dust-rises",
                    $"Spent sorbent loads the dust collector, so the dust at the stack rises from {Pollutant.Pm.StatedText(Site.Today[Pollutant.Pm])} to {Pollutant.Pm.RateText(Outlets[Pollutant.Pm])}."
                ),
            ];

    /// <summary>The controls that are there first for one pollutant, credited with what they alone remove of what leaves the stack today.</summary>
    public Train For(Pollutant pollutant)
    {
        var own = Steps.Where(step => step.Technique.Removes[0] == pollutant).ToList();
        var removed = Math.Min(
            own.Sum(step => step.Inlet[pollutant] - step.Outlet[pollutant]),
            Site.Today[pollutant] - Outlets[pollutant]
        );
        return new(Site, own, Site.Today.With(pollutant, Site.Today[pollutant] - removed));
    }

    /// <summary>Tonnes a year less at the stack than today. It is negative for dust that sorbent adds.</summary>
    public double RemovedTonnes(Pollutant pollutant) => Site.Tonnes(Site.Today[pollutant] - Outlets[pollutant]);

    /// <summary>Null where nothing is removed.</summary>
    public double? CostPerTonne(Pollutant pollutant) =>
        RemovedTonnes(pollutant) > 0 ? Annual / RemovedTonnes(pollutant) : null;
}

using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Controls;

/// <summary>The one order of trust, the most trusted first. It is fixed, so that no method is picked for guessing low.</summary>
internal enum Trust
{
    /// <summary>The user's own figure for this plant.</summary>
    Quoted,

    /// <summary>Capital fitted to what plants paid for the same duty.</summary>
    Fitted,

    /// <summary>A US method that sizes the equipment for the duty.</summary>
    Engineered,

    /// <summary>Such a method, whose equations are checked only against a table that was made from them.</summary>
    Recalled,

    /// <summary>US costs per kW, whatever the duty.</summary>
    PerKilowatt,

    /// <summary>A method with no worked example to check it by.</summary>
    Unchecked,

    /// <summary>Capital that rests on a few projects, or on none.</summary>
    Assumed,

    /// <summary>Capital fitted to projects that had another duty.</summary>
    OtherDuty,
}

/// <summary>What a model of one control tells a study before it runs. What it finds in running is in its costs.</summary>
/// <param name="Technique">What it prices.</param>
/// <param name="Trust">Its place among the models of that technique.</param>
internal sealed record ControlTraits(Technique Technique, Trust Trust)
{
    public IReadOnlyList<FuelKind> Fuels { get; init; } = [FuelKind.Coal];

    /// <summary>The coal boilers that it has figures for. Null for all that the technique suits.</summary>
    public IReadOnlyList<Firing>? CoalFirings { get; init; }

    /// <summary>The collector that its price covers too, if any.</summary>
    public Technique? Includes { get; init; }

    /// <summary>The most percent that the method credits, on a case with no duty, or while it reads that duty. Null for the technique's.</summary>
    public Func<Sheet, Value>? BestRemoval { get; init; }

    /// <summary>Tells a case, in the method's own inputs, of the new collector that a train puts behind the control.</summary>
    public Func<Case, Equipment, Case>? AheadOf { get; init; }

    /// <summary>The input that prices it as a project of a past year, if it has one.</summary>
    public NumberInput? YearBuilt { get; init; }

    /// <summary>The input that fixes its outlet whatever a study asks, as a vendor's guarantee does.</summary>
    public NumberInput? Outlet { get; init; }

    /// <summary>What tells it from others of its technique in one table.</summary>
    public string? Label { get; init; }

    /// <summary>Why this method, unlike another, cannot price the technique here. Null if it can.</summary>
    public string? Unsuited(FuelKind fuel, Firing firing) =>
        !Fuels.Contains(fuel)
            ? $"It is for {Spelling.List(Fuels.Select(kind => Spelling.Kebab(kind)), "or")}, and the fuel is {Spelling.Kebab(fuel)}."
        : fuel == FuelKind.Coal && CoalFirings?.Contains(firing) == false
            ? $"It has no figures for this kind of boiler ({PlantInputs.Firing.Id} is {Spelling.Kebab(firing)})."
        : null;
}

using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Controls;

/// <summary>Where a control stands in the gas's path. A train has at most one new control at each.</summary>
[Flags]
internal enum Stage
{
    Furnace = 1,
    Nox = 2,
    So2 = 4,
    Mercury = 8,
    Dust = 16,
}

/// <summary>Which studies offer a technique. Each offers those before its own too.</summary>
internal enum Availability
{
    Everywhere,

    /// <summary>It needs something of which no fleet table tells.</summary>
    OnePlant,

    /// <summary>In trains only if the user asks.</summary>
    OnRequest,

    /// <summary>Beside the other methods, but in no train.</summary>
    Compared,
}

/// <summary>
/// A kind of control, and the one duty that studies ask of it under every method. Removals are in percent and outlets
/// in lb/MMBtu. But for what real units achieve, all are assumed, within the ranges that the reports cover.
/// </summary>
/// <param name="id">As in model ids.</param>
/// <param name="name">As people say it.</param>
/// <param name="stage">The places that it takes up.</param>
/// <param name="removes">What it is bought for, the main one first.</param>
internal sealed class Technique(string id, string name, Stage stage, params Pollutant[] removes)
{
    public string Id => id;

    public string Name => name;

    public Stage Stage => stage;

    public IReadOnlyList<Pollutant> Removes => removes;

    /// <summary>What it catches along the way, with the percent credited where its method does not say.</summary>
    public IReadOnlyList<(Pollutant Pollutant, double Removal)> AlsoRemoves { get; init; } = [];

    /// <summary>Percent of the dust from the collector in place that it takes out.</summary>
    public double DustCredit { get; init; }

    /// <summary>Its removal where no limit sets one.</summary>
    public double Usual { get; init; }

    /// <summary>A dust collector is specified by its outlet instead.</summary>
    public double? UsualOutlet { get; init; }

    /// <summary>Its removal where it is bought only for what it catches along the way.</summary>
    public double Least { get; init; }

    public double Most { get; init; } = 100;

    /// <summary>The lowest outlet that it can be counted on for, where neither real units nor the next two say.</summary>
    public double Floor { get; init; }

    public double? OilFloor { get; init; }

    public double? GasFloor { get; init; }

    /// <summary>What real coal units reach with it. The best tenth set its floor.</summary>
    public IReadOnlyList<AchievedRate> Achieved { get; init; } = [];

    /// <summary>A stronger technique, whose floor holds for this one too where few real units are known.</summary>
    public Technique? NoBetterThan { get; init; }

    /// <summary>Its outlet follows its inlet, so a rank's best tenth mixes in units on dirtier coal, and a last resort may go as low as the best.</summary>
    public bool FollowsInlet { get; init; }

    /// <summary>What the unit has once it is built.</summary>
    public Equipment Installs { get; init; }

    /// <summary>The collectors of which one must stand behind it, to catch its solids.</summary>
    public Equipment Needs { get; init; }

    public Equipment RuledOutBy { get; init; }

    /// <summary>The controls in place that it is built instead of.</summary>
    public Equipment Replaces { get; init; }

    /// <summary>For an upgrade, the techniques of which one must be in place. That one's floor is its goal.</summary>
    public IReadOnlyList<Technique> Upgrades { get; init; } = [];

    /// <summary>What an upgrade is called where nothing is built.</summary>
    public string? HarderName { get; init; }

    /// <summary>Other names that a user may type.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    public bool IsUpgrade => Upgrades.Count > 0;

    /// <summary>Its name within a sentence.</summary>
    public string LowerName => Spelling.Uncapitalised(Name);

    /// <summary>The controls that it can be an upgrade of.</summary>
    public Equipment Improves { get; init; }

    /// <summary>Those of <see cref="RuledOutBy"/> that it may be added to all the same, where nothing else complies.</summary>
    public Equipment InSeriesWith { get; init; }

    /// <summary>The boilers that it cannot be fitted to.</summary>
    public IReadOnlyList<Firing> Unsuited { get; init; } = [];

    public Availability Availability { get; init; }

    /// <summary>What a reader must know of its price.</summary>
    public string? Scope { get; init; }

    /// <summary>Why no method has a record against what plants paid for it, where that is so.</summary>
    public string? RecordCaveat { get; init; }

    /// <summary>Along the gas's path, and at one place the weakest first.</summary>
    public static IEnumerable<Technique> InOrder(IEnumerable<Technique> techniques) =>
        techniques.Distinct().OrderBy(one => one.Stage).ThenBy(one => one.Most).ThenByDescending(one => one.Floor);

    /// <summary>The controls for a pollutant that some technique can upgrade.</summary>
    public static Equipment Improvable(Pollutant pollutant) =>
        Techniques
            .Named.Where(one => one.Removes.Contains(pollutant))
            .Aggregate(Equipment.None, (all, one) => all | one.Improves);

    public static IReadOnlyList<OptionAlias> AliasesOf(IEnumerable<Technique> techniques) =>
        [.. techniques.SelectMany(one => one.Aliases, (one, alias) => new OptionAlias(alias, one.Id))];

    public bool Affects(Pollutant pollutant) =>
        Removes.Contains(pollutant)
        || AlsoRemoves.Any(also => also.Pollutant == pollutant)
        || (pollutant == Pollutant.Pm && DustCredit > 0);

    /// <summary>Whether it is one of the options for cutting a pollutant.</summary>
    public bool IsFor(Pollutant pollutant) =>
        pollutant.IsCaughtAlong() ? Affects(pollutant) : Removes.Contains(pollutant);

    /// <summary>
    /// The technique whose real units show what this one can reach at the stack: itself, or else the one in place that it
    /// upgrades, or that stands behind it when it is in the furnace.
    /// </summary>
    public Technique KindOn(Equipment inPlace) =>
        (
            Stage == Stage.Furnace
                ? Techniques.Named.Where(other => other.Stage == Stage.Nox && !other.IsUpgrade)
                : Upgrades
        ).FirstOrDefault(kind => inPlace.HasAny(kind.Installs)) ?? (IsUpgrade ? Upgrades[0] : this);

    /// <summary>False for an upgrade of something that the unit lacks.</summary>
    public bool Concerns(Equipment inPlace) => !IsUpgrade || inPlace.HasAny(Improves);

    public AchievedRate? AchievedOn(LibraryFuel fuel) =>
        Achieved.Count > 0 && fuel.Rank is { } rank ? AchievedRates.For(Achieved, rank) : null;

    /// <summary>The lowest outlet that it can be counted on for, on this fuel.</summary>
    public double FloorOn(LibraryFuel fuel, bool isLastResort = false) =>
        AchievedOn(fuel) is not { } real
            ? (
                fuel.Kind == FuelKind.Gas ? GasFloor
                : fuel.Kind == FuelKind.Oil ? OilFloor
                : null
            ) ?? Floor
        : isLastResort && FollowsInlet ? Math.Max(real.Lowest, Achieved.Min(row => row.P10))
        : Math.Max(real.P10, NoBetterThan?.FloorOn(fuel) ?? 0);

    /// <summary>Why no method can price it on this unit, or null if one may.</summary>
    public string? RuledOut(Equipment inPlace, Firing? firing)
    {
        if (!Concerns(inPlace))
        {
            return $"The unit has no {Spelling.List(Upgrades.Select(kind => kind.LowerName), "or")} to upgrade ({InstalledControls.Naming(Improves).Input.Id}).";
        }

        if (inPlace.HasAny(RuledOutBy))
        {
            var (control, setting) = InstalledControls.First(inPlace & RuledOutBy);
            return $"The unit already has {control} ({setting}).";
        }

        return firing is { } boiler && Unsuited.Contains(boiler)
            ? $"It does not suit this kind of boiler ({PlantInputs.Firing.Id} is {Spelling.Kebab(boiler)})."
            : null;
    }

    public override string ToString() => Id;
}

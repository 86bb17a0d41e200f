using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Fleets;

/// <summary>The fuels that a fleet can be filtered by.</summary>
internal enum FuelFilter
{
    Coal,
    Bituminous,
    Subbituminous,
    Lignite,
    WasteCoal,
    Oil,
    Gas,
}

/// <summary>Which units to screen, and how.</summary>
internal sealed record FleetSettings
{
    /// <summary>What holds for every unit: money, finance and prices.</summary>
    public Case Shared { get; init; } = new();

    public IReadOnlyList<Pollutant> Pollutants { get; init; } = PollutantTable.Targets;

    /// <summary>Which methods price the options. Only techniques that need nothing beyond a fleet table are offered.</summary>
    public TrainOptions Trains { get; init; } = new();

    /// <summary>Names or postal codes. Empty for all.</summary>
    public IReadOnlyList<string> States { get; init; } = [];

    /// <summary>Empty for all.</summary>
    public IReadOnlyList<FuelFilter> Fuels { get; init; } = [];

    /// <summary>Net capacity, in MW.</summary>
    public Bounds Sizes { get; init; } = Bounds.NotNegative;

    /// <summary>The year from which a unit's remaining life is counted. It does not follow the calendar, so that a run can be repeated.</summary>
    public int StartYear { get; init; } = Money.Latest.Year;

    /// <summary>The year by which the shared case has every unit retire, if any.</summary>
    public double? RetirementYear => Shared.Number(PlantInputs.RetirementYear);

    /// <summary>The year of the emissions table to use. Null for its latest.</summary>
    public int? EmissionsYear { get; init; }

    /// <summary>What a plan is to achieve, if one is wanted.</summary>
    public PlanGoal? Goal { get; init; }

    public bool Covers(string state) => States.Count == 0 || States.Any(chosen => Fleets.States.AreSame(chosen, state));

    /// <summary>Why a unit is left out, if it is.</summary>
    public string? Excludes(UnitStatus today)
    {
        var unit = today.Unit;
        return !Covers(unit.State) ? (unit.State.Length == 0 ? "its state is not given" : "outside the chosen states")
            : Fuels.Count > 0 && !Fuels.Any(filter => Burns(today, filter)) ? "burns none of the chosen fuels"
            : !Sizes.Contains(unit.NetCapacity) ? "outside the chosen sizes"
            : today.RetirementYear <= StartYear
                ? FormattableString.Invariant($"retires by {StartYear}, the year in which new controls would start")
            : null;
    }

    private static bool Burns(UnitStatus today, FuelFilter filter) =>
        filter == FuelFilter.Coal
            ? today.Fuel.IsCoal()
            : today
                .Unit.Fuels.Append(today.Fuel)
                .Any(fuel => fuel.IsCoal() == today.Fuel.IsCoal() && fuel.ToString() == filter.ToString());
}

using FlueCost.Worksheets;

namespace FlueCost.Economics;

/// <summary>A total and the lines that add up to it. The result's first screen shows the largest.</summary>
internal sealed record Itemised(Value Total, params IReadOnlyList<Value> Items)
{
    /// <summary>The part of a capital that is owner's costs and interest during construction. Null where the method cannot separate it.</summary>
    public Value? OwnersAndInterest { get; init; }

    /// <summary>The same, with one more item.</summary>
    public Itemised Adding(Value item) => this with { Total = Total + item, Items = [.. Items, item] };

    /// <summary>The same total, with one item shown as the lines that add up to it.</summary>
    public Itemised Splitting(Value item, params Value[] parts) =>
        this with
        {
            Items = [.. Items.SelectMany(each => each.Equals(item) ? parts : [each])],
        };
}

/// <summary>How far real plants' costs lie from an estimate.</summary>
/// <param name="Low">One plant in ten paid less.</param>
/// <param name="Middle">The estimate.</param>
/// <param name="High">One in ten paid more.</param>
/// <param name="Factor">The input that multiplies the cost, through which the scatter can be drawn.</param>
internal sealed record CostRange(Line Low, Line Middle, Line High, NumberInput Factor)
{
    /// <summary>Too few real costs are known, so that one plant in ten lies beyond each end is assumed.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>The values of <see cref="Factor"/> that give the ends, from the one that gives the middle.</summary>
    public (double Low, double High) FactorAtEnds(double factor) =>
        Middle.Value is > 0 and { } middle
            ? (factor * Low.Value!.Value / middle, factor * High.Value!.Value / middle)
            : (factor, factor);
}

/// <summary>What a control leaves of a pollutant that it catches along the way, in lb/MMBtu.</summary>
internal sealed record CoBenefit(Pollutant Pollutant, Value Outlet);

/// <summary>What a control uses and discards in a year. Null where its method does not say.</summary>
/// <param name="Sorbent">Short tons of sorbent, ammonia or urea.</param>
/// <param name="Waste">Short tons of solids, with any that are sold.</param>
/// <param name="Water">Thousands of gallons.</param>
internal sealed record Flows(Value? Sorbent = null, Value? Waste = null, Value? Water = null)
{
    public Flows Times(Value factor) => Each(flow => flow * factor);

    public Flows Less(Flows other) =>
        new(Less(Sorbent, other.Sorbent), Less(Waste, other.Waste), Less(Water, other.Water));

    private static Value? Less(Value? flow, Value? other) => flow is null || other is null ? flow : flow - other;

    private Flows Each(Func<Value, Value> change) =>
        new(
            Sorbent is null ? null : change(Sorbent),
            Waste is null ? null : change(Waste),
            Water is null ? null : change(Water)
        );
}

/// <summary>A real retrofit, and what it paid in the result's money.</summary>
/// <param name="Plant">EIA's code.</param>
/// <param name="State">Its postal code.</param>
/// <param name="Year">When the control entered service.</param>
/// <param name="NetCapacity">MW.</param>
/// <param name="Paid">Carried on by the plant cost index alone.</param>
internal sealed record Comparable(int Plant, string State, int Year, double NetCapacity, double Paid);

/// <summary>What a control does to one pollutant, in tonnes a year.</summary>
internal sealed record Abatement(Pollutant Pollutant, Value Inlet, Value Removed);

/// <summary>What a model hands back, for the totals that every method reports alike. Amounts are lines, or arithmetic on lines.</summary>
/// <param name="Capital">All that the owner pays to get the control running.</param>
/// <param name="FixedOm">Per year.</param>
/// <param name="VariableOm">Per year, net of credits.</param>
/// <param name="PowerKw">Drawn at full load.</param>
/// <param name="Abatements">One for each pollutant removed.</param>
internal sealed record Costs(
    Itemised Capital,
    Itemised FixedOm,
    Itemised VariableOm,
    Value PowerKw,
    IReadOnlyList<Abatement> Abatements
)
{
    /// <summary>Where the limit is met without the control. Every total is then zero.</summary>
    public Condition? Unneeded { get; init; }

    /// <summary>lb/MMBtu of spent sorbent that it adds to the gas, for a collector to catch.</summary>
    public Value? SolidsAdded { get; init; }

    /// <summary>What it changes in the gas besides its pollutants, as inputs of its own method for a control behind it.</summary>
    public IReadOnlyList<(NumberInput Input, Value Value)> Downstream { get; init; } = [];

    public IReadOnlyList<CoBenefit> CoBenefits { get; init; } = [];

    public CostRange? CapitalRange { get; init; }

    /// <summary>Of the part of O&amp;M that is fitted to plants' reports.</summary>
    public CostRange? OmRange { get; init; }

    /// <summary>The nearest real retrofits, found when they are asked for.</summary>
    public Func<IReadOnlyList<Comparable>> Comparables { get; init; } = () => [];

    public Flows Flows { get; init; } = new();

    /// <summary>Where a control in place is only run harder, and nothing is built.</summary>
    public Condition? NothingBuilt { get; init; }

    /// <summary>Where O&amp;M is quoted, the method's own costs, which say what a control in place costs to run.</summary>
    public Costs? Unquoted { get; init; }

    /// <summary>The yearly saving on a control that it replaces, as far as that is assumed and does not follow its own O&amp;M.</summary>
    public Line? AssumedSaving { get; init; }

    /// <summary>Whether it holds another method's lines for comparison, some of whose prices reach no total.</summary>
    public bool HasAsides { get; init; }
}

using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

/// <summary>One duty of a control: percent of what enters it, and lb/hr at full load.</summary>
internal sealed record Running(Value Removal, Value Removed, bool IsUpgraded);

/// <summary>What a control uses today and once upgraded, and what the difference costs.</summary>
internal sealed class TwoDuties
{
    private readonly Sheet use;
    private readonly Sheet costs;
    private readonly Running today;
    private readonly Running upgraded;
    private readonly List<GridRow> rows = [];
    private readonly List<Value> items = [];

    /// <param name="sheet">The model's.</param>
    /// <param name="plant">The unit.</param>
    /// <param name="pollutant">What the control removes.</param>
    /// <param name="outlet">Once upgraded, in lb/MMBtu.</param>
    /// <param name="isProven">Where the unit has reached that outlet before.</param>
    public TwoDuties(Sheet sheet, Plant plant, Pollutant pollutant, Value outlet, Condition? isProven)
    {
        (use, costs) = (sheet.Section("Two duties"), sheet.Section("Variable O&M"));
        (Plant, IsProven, Entering) = (plant, isProven, plant.Emissions.Uncontrolled(pollutant));
        var source = $"from {ControlInPlace.Uncontrolled(pollutant).Id}";
        var (before, after) = Row(
            "removal",
            "Removal of what enters",
            Unit.Percent,
            source,
            Duty.RemovalTo(plant.Emissions.Today(pollutant), Entering),
            Duty.RemovalTo(outlet, Entering)
        );
        var flow = Entering * plant.HeatInput;
        var removed = Row(
            "removed",
            $"{pollutant.Label()} removed",
            Unit.PoundsPerHour,
            source,
            flow * before.Fraction,
            flow * after.Fraction
        );
        (today, upgraded) = (new(before, removed.Today, false), new(after, removed.Upgraded, true));
    }

    public Plant Plant { get; }

    public Condition? IsProven { get; }

    /// <summary>lb/MMBtu.</summary>
    public Value Entering { get; }

    /// <summary>What is added for each hour at full load, by its id.</summary>
    public Dictionary<string, Value> Added { get; } = [];

    /// <summary>kW at full load.</summary>
    public Value AddedPower { get; private set; } = 0;

    /// <summary>Writes what is used for each hour at full load, and the yearly cost of the difference.</summary>
    /// <param name="id">Of the lines.</param>
    /// <param name="label">What is used.</param>
    /// <param name="unit">The price's own unit, per hour.</param>
    /// <param name="source">Of the formula.</param>
    /// <param name="formula">The use at a duty.</param>
    /// <param name="price">Its price.</param>
    public Value Add(string id, string label, Unit unit, string source, Func<Running, Value> formula, Value price)
    {
        var (before, after) = Row(id, label, unit, source, formula(today), formula(upgraded));
        items.Add(
            costs.Line(
                $"{id}_cost",
                $"Added {Spelling.Uncapitalised(label)}",
                Unit.BlendedPerYear,
                "the difference between the two duties",
                (after - before) * price * Plant.FullLoadHours
            )
        );
        return Added[id] = after - before;
    }

    public void AddPower(string source, Func<Running, Value> kilowatts) =>
        AddedPower = Add("power", "Power", Unit.Kilowatts, source, kilowatts, Prices.Power.Current(costs) / 1000);

    /// <summary>The equations' power is that of a control at its design duty, so a weaker one is assumed to draw less in proportion.</summary>
    public void AddPower(Value upgradedKilowatts) =>
        AddPower($"{Ipm.IpmModel.Source}; in proportion to the removal, which is assumed", duty =>
            duty.IsUpgraded
                ? upgradedKilowatts
                : If(upgraded.Removal > 0, upgradedKilowatts * duty.Removal / upgraded.Removal, upgradedKilowatts)
        );

    public Itemised Close()
    {
        use.Grid("The control's two duties, at full load", ["Today", "Upgraded"], rows);
        return new(Sum(items), items);
    }

    private (Value Today, Value Upgraded) Row(
        string id,
        string label,
        Unit unit,
        string source,
        Value before,
        Value after
    )
    {
        before = use.Line($"today.{id}", $"{label}, today", unit, source, before);
        after = use.Line($"upgraded.{id}", $"{label}, upgraded", unit, source, after);
        rows.Add(new(label, [before, after]));
        return (before, after);
    }
}

using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>A report's example plant, which fills in whatever the user leaves out.</summary>
/// <param name="Size">One of the capacities or heat inputs, with its default.</param>
/// <param name="Efficiency">One of the heat rates or efficiencies.</param>
/// <param name="Operation">The capacity factor or the full-load hours.</param>
/// <param name="Fuel">The name of a library fuel.</param>
internal sealed record PlantDefaults(
    (NumberInput Input, Default Default) Size,
    (NumberInput Input, Default Default) Efficiency,
    (NumberInput Input, Default Default) Operation,
    Default Fuel
);

/// <summary>The one plant description, in whichever terms a method needs it. A quantity joins the result when it is first used.</summary>
internal sealed class Plant
{
    private readonly Sheet sheet;
    private readonly PlantDefaults defaults;

    private Plant(Sheet sheet, PlantDefaults defaults)
    {
        this.sheet = sheet.Section("Plant");
        this.defaults = defaults;
        Emissions = new Emissions(sheet.Section("Emissions"), this);
        Fuel = new Fuel(sheet.Section("Fuel"), defaults.Fuel, Emissions);
        Baselines.Impose(this.sheet, this);
    }

    public Fuel Fuel { get; }

    public Emissions Emissions { get; }

    /// <summary>MW.</summary>
    public Value NetCapacity => Size[PlantInputs.NetCapacity];

    /// <summary>MW.</summary>
    public Value GrossCapacity => Size[PlantInputs.GrossCapacity];

    /// <summary>MMBtu/hr, HHV.</summary>
    public Value HeatInput => Size[PlantInputs.HeatInput];

    /// <summary>MW, LHV.</summary>
    public Value ThermalInput => Size[PlantInputs.ThermalInput];

    /// <summary>Btu/kWh, HHV.</summary>
    public Value NetHeatRate => Size[PlantInputs.NetHeatRate];

    /// <summary>Btu/kWh, HHV.</summary>
    public Value GrossHeatRate => Size[PlantInputs.GrossHeatRate];

    /// <summary>Percent, LHV.</summary>
    public Value GrossEfficiency => Size[PlantInputs.GrossEfficiency];

    /// <summary>Percent.</summary>
    public Value CapacityFactor =>
        Operation(PlantInputs.CapacityFactor, PlantInputs.FullLoadHours, () =>
            100 * FullLoadHours / PlantInputs.HoursPerYear
        );

    public Value FullLoadHours =>
        Operation(PlantInputs.FullLoadHours, PlantInputs.CapacityFactor, () =>
            PlantInputs.HoursPerYear * CapacityFactor / 100
        );

    /// <summary>Null where the case does not say.</summary>
    public Firing? GivenFiring => sheet.IsGiven(PlantInputs.Firing) ? sheet.Read(PlantInputs.Firing) : null;

    private PlantSize Size => field ??= new PlantSize(sheet, Fuel, defaults);

    /// <summary>The record's plant. Where stages of several methods share a record, the first one's defaults hold.</summary>
    public static Plant Of(Sheet sheet, PlantDefaults defaults) => sheet.Once(shared => new Plant(shared, defaults));

    /// <summary>The plant that a model has begun, for what is added to every model's lines.</summary>
    public static Plant Begun(Sheet sheet) => (Plant)sheet.Record.Stages[typeof(Plant)];

    private Value Operation(NumberInput wanted, NumberInput other, Func<Value> fromOther)
    {
        if (sheet.Record.Find(wanted.Id) is not null)
        {
            return sheet.Read(wanted);
        }

        var fallback = defaults.Operation.Input == wanted ? defaults.Operation.Default : null;
        if (!sheet.IsGiven(wanted) && (sheet.IsGiven(other) || fallback is null))
        {
            return sheet.Vouch(sheet.ReadOrDerive(wanted, $"from {other.Id}", fromOther), fallback?.Vouched);
        }

        var value = sheet.Read(wanted, fallback);
        if (sheet.IsGiven(other))
        {
            var implied = fromOther();
            sheet.Refuse(
                Differ(value, implied, PlantSize.Tolerance),
                "conflict",
                $"{wanted.Id} is {value}, but {other.Id} ({sheet.Read(other)}) makes it {implied}. Give only one of them.",
                wanted
            );
        }

        return value;
    }
}

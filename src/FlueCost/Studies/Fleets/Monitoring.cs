using FlueCost.Plants;

namespace FlueCost.Studies.Fleets;

/// <summary>What one unit reported for one year: heat input in MMBtu, and masses in short tons.</summary>
internal sealed record MonitoredYear(
    int Row,
    string PlantCode,
    string UnitId,
    int? Year,
    double? HeatInput,
    double? So2Tons,
    double? NoxTons
)
{
    // A million of these may be held, so a missing figure is stored as NaN, in half the room of a nullable one.
    private readonly double _heatInput = HeatInput ?? double.NaN;
    private readonly double _so2Tons = So2Tons ?? double.NaN;
    private readonly double _noxTons = NoxTons ?? double.NaN;
    private readonly double _hours = double.NaN;

    public double? HeatInput
    {
        get => Known(_heatInput);
        init => _heatInput = value ?? double.NaN;
    }

    public double? So2Tons
    {
        get => Known(_so2Tons);
        init => _so2Tons = value ?? double.NaN;
    }

    public double? NoxTons
    {
        get => Known(_noxTons);
        init => _noxTons = value ?? double.NaN;
    }

    public string State { get; init; } = "";

    /// <summary>The hours in which it ran.</summary>
    public double? Hours
    {
        get => Known(_hours);
        init => _hours = value ?? double.NaN;
    }

    /// <summary>The months of the year that its figures cover.</summary>
    public byte Months { get; init; } = 12;

    /// <summary>As the table words it. A unit that changed in the year has two.</summary>
    public string MainFuel { get; init; } = "";

    public bool BurnsCoal { get; init; }

    /// <summary>Null unless the unit reported no other main fuel.</summary>
    public UnitFuel? OilOrGas { get; init; }

    public Equipment Equipment { get; init; }

    /// <summary>A turbine can share its number with a boiler of the same plant.</summary>
    public bool IsTurbine { get; init; }

    /// <summary>Why the row's figures could not be read, if so.</summary>
    public string? Fault { get; init; }

    /// <summary>Null for a pollutant that is not monitored.</summary>
    public double? Tons(Pollutant pollutant) =>
        pollutant == Pollutant.So2 ? So2Tons
        : pollutant == Pollutant.Nox ? NoxTons
        : null;

    /// <summary>Mass over heat input, in lb/MMBtu.</summary>
    public double? Rate(Pollutant pollutant) => Tons(pollutant) * 2000 / HeatInput;

    private static double? Known(double figure) => double.IsNaN(figure) ? null : figure;
}

/// <summary>A table of annual emissions, read.</summary>
internal sealed record Monitoring(
    string Name,
    IReadOnlyList<MonitoredYear> Years,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Notes
);

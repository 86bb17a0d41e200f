using FlueCost.Worksheets;

namespace FlueCost.Plants;

internal enum Retrofit
{
    New,
    Average,
    Difficult,
}

internal enum Firing
{
    Tangential,
    Wall,
    Vertical,
    Cyclone,
    FluidizedBed,
    Stoker,
}

/// <summary>The unit itself. Each method supplies its own example's defaults: see <see cref="PlantDefaults"/>.</summary>
internal static class PlantInputs
{
    /// <summary>Btu in a kWh, and so the heat rate of a plant that loses nothing.</summary>
    public const double BtuPerKwh = 3412.14163313;

    public const double HoursPerYear = 8760;

    public static readonly NumberInput NetCapacity = Capacity("plant.net_capacity", "Net electric capacity");
    public static readonly NumberInput GrossCapacity = Capacity("plant.gross_capacity", "Gross electric capacity");

    public static readonly NumberInput HeatInput = new(
        "plant.heat_input",
        "Full-load thermal input (HHV)",
        Unit.Of("MMBtu/hr")
    )
    {
        Possible = Bounds.Positive,
        Usual = new(10, 50_000),
    };

    public static readonly NumberInput ThermalInput = new(
        "plant.thermal_input",
        "Full-load thermal input (LHV)",
        Unit.Megawatts
    )
    {
        Possible = Bounds.Positive,
        Usual = new(3, 15_000),
    };

    public static readonly NumberInput NetHeatRate = HeatRate("plant.net_heat_rate", "Net heat rate (HHV)");
    public static readonly NumberInput GrossHeatRate = HeatRate("plant.gross_heat_rate", "Gross heat rate (HHV)");
    public static readonly NumberInput NetEfficiency = Efficiency("plant.net_efficiency", "Net efficiency (LHV)");
    public static readonly NumberInput GrossEfficiency = Efficiency("plant.gross_efficiency", "Gross efficiency (LHV)");

    public static readonly NumberInput AuxiliaryPower = new(
        "plant.auxiliary_power",
        "Station use, as a share of gross capacity",
        Unit.Percent
    )
    {
        Default = Assumed(7, "usual for a coal unit; none of the reports gives it"),
        Possible = new(0, 100, OpenHigh: true),
        Usual = new(0, 25),
        Help = "Links net and gross figures. It is the plant's own use before the new control.",
    };

    public static readonly NumberInput CapacityFactor = new("plant.capacity_factor", "Capacity factor", Unit.Percent);

    public static readonly NumberInput FullLoadHours = new(
        "plant.full_load_hours",
        "Full-load hours a year",
        Unit.Of("hr")
    )
    {
        Possible = new(0, HoursPerYear),
        Help = "Another way to give the capacity factor.",
    };

    public static readonly ChoiceInput<Retrofit> Retrofit = new("plant.retrofit", "Retrofit difficulty")
    {
        Aliases = [("medium", "average")],
        Help = "Each method maps it to a factor of its own, which can also be set.",
    };

    public static readonly ChoiceInput<Firing> Firing = new("plant.firing", "Firing")
    {
        Aliases = [("fluidised-bed", "fluidized-bed"), ("t", "tangential"), ("w", "wall")],
    };

    public static readonly NumberInput StartYear = new("plant.start_year", "Year of first operation", Unit.None)
    {
        IsWhole = true,
        Possible = new(1900, 2100),
        Help = "Some limits are milder for older plants.",
    };

    public static readonly NumberInput RetirementYear = new("plant.retirement_year", "Year of retirement", Unit.None)
    {
        IsWhole = true,
        Possible = new(1900, 2200),
        Help =
            "The first year that the unit no longer runs. Capital is recovered by then, counted from finance.start_year. Agencies allow for a date only if it is enforceable.",
    };

    /// <summary>Any three that are independent fix the rest.</summary>
    public static IReadOnlyList<Input> Size =>
        [
            NetCapacity,
            GrossCapacity,
            HeatInput,
            ThermalInput,
            NetHeatRate,
            GrossHeatRate,
            NetEfficiency,
            GrossEfficiency,
            AuxiliaryPower,
        ];

    public static IReadOnlyList<Input> Operation => [CapacityFactor, FullLoadHours];

    private static NumberInput Capacity(string id, string label) =>
        new(id, label, Unit.Megawatts) { Possible = Bounds.Positive, Usual = new(1, 5000) };

    private static NumberInput HeatRate(string id, string label) =>
        new(id, label, Unit.Of("Btu/kWh")) { Possible = Bounds.Above(BtuPerKwh), Usual = new(5500, 20_000) };

    private static NumberInput Efficiency(string id, string label) =>
        new(id, label, Unit.Percent) { Possible = new(0, 100, OpenLow: true, OpenHigh: true), Usual = new(17, 65) };
}

using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>What an upgrade or a replacement must know of the control in place, for each of <see cref="PollutantTable.Targets"/>.</summary>
internal static class ControlInPlace
{
    /// <summary>Percent. A control in place is assumed to remove at least this, where nothing given says what enters it.</summary>
    private const double LeastScrubbed = 50,
        LeastReduced = 25;

    private static readonly NumberInput[] Uncontrolleds =
    [
        .. PollutantTable.Targets.Select(pollutant =>
            EmissionInputs.Rate(
                $"{pollutant.Id()}.uncontrolled",
                $"{pollutant.Label()} entering the control in place",
                pollutant,
                pollutant.UsualMost().Inlet,
                "For an upgrade or a replacement. "
            )
        ),
    ];

    private static readonly NumberInput[] BestRates =
    [
        .. PollutantTable.Targets.Select(pollutant =>
            EmissionInputs.Rate(
                $"{pollutant.Id()}.best_rate",
                $"{pollutant.Label()} in the unit's best year with the same control",
                pollutant,
                pollutant.UsualMost().Limit,
                "An upgrade that goes no lower needs no capital. "
            )
        ),
    ];

    private static readonly NumberInput[] RunningCosts =
    [
        .. PollutantTable.Targets.Select(pollutant => new AmountInput(
            $"installed.{pollutant.Id()}_om",
            $"Running cost of the {pollutant.Label()} control in place",
            "$/yr"
        )
        {
            Help = "All of its O&M, with power, in the result's money. A replacement saves it.",
        }),
    ];

    public static IReadOnlyList<Input> All { get; } = [.. Uncontrolleds, .. BestRates, .. RunningCosts];

    public static NumberInput Uncontrolled(Pollutant pollutant) => Uncontrolleds[(int)pollutant];

    public static NumberInput BestRate(Pollutant pollutant) => BestRates[(int)pollutant];

    public static NumberInput RunningCost(Pollutant pollutant) => RunningCosts[(int)pollutant];

    public static StackRate So2Entering(Plant plant, Value today)
    {
        var raw = plant.Fuel.So2From(plant.Fuel.SulfurAsFired);
        return plant.Fuel.HasOwnSulfur
            ? new(raw, Origin.Derived, "all of the fuel's sulfur, as SO2", null)
            : new(
                Max(raw, Before(today, LeastScrubbed)),
                Origin.Assumed,
                "all of the library fuel's sulfur, and at least twice the stack's rate",
                null
            );
    }

    public static StackRate NoxEntering(Plant plant, Value today)
    {
        var (inPlace, least) = (plant.Emissions.InPlace(Pollutant.Nox), Before(today, LeastReduced));
        if (!inPlace.HasAny(Equipment.Scr))
        {
            return new(least, Origin.Assumed, "the SNCR in place is taken to remove a quarter", null);
        }

        var (bare, withBurners) = plant.Fuel.Kind is FuelKind.Oil or FuelKind.Gas ? (0.17, 0.1) : (0.45, 0.3);
        return new(
            Max(inPlace.HasAny(Equipment.LowNoxBurners) ? withBurners : bare, least),
            Origin.Assumed,
            "usual ahead of an SCR on this kind of fuel, and at least a third above the stack's rate",
            null
        );
    }

    public static StackRate DustEntering(Plant plant, Value today) =>
        new(Max(StackRates.FlyAsh(plant.Fuel), today), Origin.Derived, "80% of the fuel's ash, as in CUECost", null);

    private static Value Before(Value outlet, double removal) => outlet / (1 - removal / 100);
}

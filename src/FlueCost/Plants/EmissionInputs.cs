using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>What reaches a control and what it must do, for each pollutant.</summary>
internal static class EmissionInputs
{
    // A bare g/GJ is on the lower heating value, as in Europe, and ng/J on the higher, as in US rules.
    public static readonly Unit GramsPerGjLower = Unit.Of("g/GJ LHV");
    public static readonly Unit GramsPerGjHigher = Unit.Of("g/GJ HHV");
    public static readonly Unit NanogramsPerJoule = Unit.Of("ng/J");
    public static readonly Unit KilogramsPerGjLower = Unit.Of("kg/GJ LHV");
    public static readonly Unit PoundsPerGrossMwh = Unit.Of("lb/MWh gross");
    public static readonly Unit PoundsPerNetMwh = Unit.Of("lb/MWh net");

    public static readonly Unit GramsPerTjHigher = Unit.Of("g/TJ HHV");
    public static readonly Unit PoundsPerGrossGwh = Unit.Of("lb/GWh gross");
    public static readonly Unit PoundsPerNetGwh = Unit.Of("lb/GWh net");

    private static readonly NumberInput[][] ByPollutant = [.. PollutantTable.All.Select(Declare)];

    private static readonly NumberInput[] Baselines =
    [
        .. PollutantTable.Targets.Select(pollutant => new NumberInput(
            $"{pollutant.Id()}.baseline",
            $"{pollutant.Label()} emitted in a year, today",
            Unit.ShortTonsPerYear
        )
        {
            Possible = Bounds.Positive,
            Usual = new(0, 300_000),
            Help =
                $"With {pollutant.Id()}.inlet it fixes the year's heat input, in place of the capacity factor. Alone, it sets that rate.",
        }),
    ];

    public static IReadOnlyList<Input> All { get; } = [.. ByPollutant.SelectMany(inputs => inputs), .. Baselines];

    public static NumberInput So2Inlet => Inlet(Pollutant.So2);
    public static NumberInput So2Removal => Removal(Pollutant.So2);
    public static NumberInput So2Limit => Limit(Pollutant.So2);
    public static NumberInput NoxInlet => Inlet(Pollutant.Nox);
    public static NumberInput NoxRemoval => Removal(Pollutant.Nox);
    public static NumberInput NoxLimit => Limit(Pollutant.Nox);
    public static NumberInput PmInlet => Inlet(Pollutant.Pm);
    public static NumberInput PmRemoval => Removal(Pollutant.Pm);
    public static NumberInput PmLimit => Limit(Pollutant.Pm);

    public static NumberInput Inlet(Pollutant pollutant) => Of(pollutant)[0];

    public static NumberInput Removal(Pollutant pollutant) => Of(pollutant)[1];

    public static NumberInput Limit(Pollutant pollutant) => Of(pollutant)[2];

    /// <summary>For one of <see cref="PollutantTable.Targets"/>.</summary>
    public static NumberInput Baseline(Pollutant pollutant) => Baselines[(int)pollutant];

    public static IReadOnlyList<NumberInput> Of(Pollutant pollutant) => ByPollutant[(int)pollutant];

    private static NumberInput[] Declare(Pollutant pollutant) =>
        [
            Rate(pollutant, "inlet", "entering the control", pollutant.UsualMost().Inlet),
            Share(pollutant),
            Rate(pollutant, "limit", "limit at the stack", pollutant.UsualMost().Limit),
        ];

    private static NumberInput Rate(Pollutant pollutant, string id, string label, double usualMost) =>
        Rate($"{pollutant.Id()}.{id}", $"{pollutant.Label()} {label}", pollutant, usualMost);

    /// <summary>An emission rate that may be typed on any of the usual bases.</summary>
    public static NumberInput Rate(string id, string label, Pollutant pollutant, double usualMost, string help = "") =>
        new(id, label, pollutant.RateUnit())
        {
            Usual = new(0, usualMost),
            OtherBases = pollutant.IsTrace()
                ?
                [
                    Unit.MicrogramsPerNm3,
                    Unit.MilligramsPerNm3,
                    PoundsPerGrossGwh,
                    PoundsPerNetGwh,
                    GramsPerTjHigher,
                    Unit.PoundsPerMillionBtu,
                ]
                :
                [
                    Unit.MilligramsPerNm3,
                    GramsPerGjLower,
                    GramsPerGjHigher,
                    NanogramsPerJoule,
                    KilogramsPerGjLower,
                    PoundsPerGrossMwh,
                    PoundsPerNetMwh,
                ],
            Help =
                help
                + (
                    pollutant.IsTrace()
                        ? "Takes lb/TBtu, µg/Nm3 (dry, at the reference oxygen) and lb/GWh (gross, or net if so marked)."
                        : "Takes lb/MMBtu, mg/Nm3 (dry, at the reference oxygen), g/GJ (LHV), ng/J (HHV) and lb/MWh (gross, or net if so marked)."
                ),
        };

    private static NumberInput Share(Pollutant pollutant) =>
        new($"{pollutant.Id()}.removal", $"{pollutant.Label()} removal", Unit.Percent)
        {
            Help = $"Give this or {pollutant.Id()}.limit.",
        };
}

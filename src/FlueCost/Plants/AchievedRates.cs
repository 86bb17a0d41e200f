using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>The yearly rates of real US coal units with one control, in lb/MMBtu.</summary>
/// <param name="Control">In words.</param>
/// <param name="Rank">Null for all ranks together.</param>
/// <param name="Units">How many there are.</param>
/// <param name="Lowest">The best unit's.</param>
/// <param name="P10">The best tenth are at or below this.</param>
/// <param name="Median">Half are.</param>
/// <param name="P90">Nine tenths are.</param>
internal sealed record AchievedRate(
    string Control,
    CoalRank? Rank,
    int Units,
    double Lowest,
    double P10,
    double Median,
    double P90
)
{
    public string Source { get; init; } = "2021 to 2024, in EPA's CAMPD";

    /// <summary>The units, in words.</summary>
    public string Group =>
        $"the {Numbers.Readable(Units)} US {(Rank is { } rank ? Spelling.Kebab(rank) : "coal")} units with {Control}";

    /// <summary>
    /// The least and the most share of these units that reach a rate, as far as the four figures tell, and that in
    /// words.
    /// </summary>
    public (double Least, double Most, string Words) Reaching(double rate)
    {
        rate *= 1 + 1e-9;
        var (least, most, share) =
            rate < Lowest ? (0.0, 0.0, "None")
            : rate < P10 ? (0, 0.1, "Fewer than a tenth")
            : rate < P10 * 1.001 ? (0.1, 0.1, "A tenth")
            : rate < Median ? (0.1, 0.5, "Between a tenth and a half")
            : rate < P90 ? (0.5, 0.9, "Between a half and nine tenths")
            : (0.9, 1, "Nine tenths or more");
        return (least, most, $"{share} of {Group} averaged this or less ({Source}).");
    }
}

/// <summary>
/// What real units of 100 MW and more reach. A rank with under ten units is left out, and takes the row of all ranks.
/// Units run to their permits, so the median understates what a control can do.
/// </summary>
internal static class AchievedRates
{
    public static readonly AchievedRate[] WetScrubber =
    [
        new("a wet scrubber", CoalRank.Bituminous, 128, 0.013, 0.062, 0.11, 0.259),
        new("a wet scrubber", CoalRank.Lignite, 16, 0.025, 0.097, 0.143, 0.414),
        new("a wet scrubber", CoalRank.Subbituminous, 61, 0.001, 0.01, 0.025, 0.121),
        new("a wet scrubber", null, 205, 0.001, 0.017, 0.095, 0.227),
    ];

    public static readonly AchievedRate[] SprayDryer =
    [
        new("a dry scrubber", CoalRank.Subbituminous, 57, 0.037, 0.054, 0.084, 0.261),
        new("a dry scrubber", null, 64, 0.037, 0.055, 0.089, 0.31),
    ];

    public static readonly AchievedRate[] SorbentInjection =
    [
        new("sorbent injection", null, 10, 0.026, 0.076, 0.103, 0.289),
    ];

    public static readonly AchievedRate[] Burners =
    [
        new("low-NOx burners", CoalRank.Bituminous, 23, 0.152, 0.165, 0.249, 0.303),
        new("low-NOx burners", CoalRank.Subbituminous, 94, 0.068, 0.111, 0.158, 0.235),
        new("low-NOx burners", null, 126, 0.068, 0.116, 0.163, 0.266),
    ];

    public static readonly AchievedRate[] Sncr =
    [
        new("SNCR", CoalRank.Subbituminous, 14, 0.101, 0.104, 0.122, 0.21),
        new("SNCR", null, 24, 0.101, 0.105, 0.169, 0.305),
    ];

    public static readonly AchievedRate[] Scr =
    [
        new("SCR", CoalRank.Bituminous, 108, 0.037, 0.063, 0.095, 0.166),
        new("SCR", CoalRank.Subbituminous, 91, 0.034, 0.046, 0.067, 0.153),
        new("SCR", null, 201, 0.034, 0.052, 0.081, 0.166),
    ];

    /// <summary>
    /// Each boiler's mean of its two years. Lignite keeps its few, since they lie far above the rest.
    /// </summary>
    public static readonly AchievedRate[] CarbonInjection =
    [
        Carbon(CoalRank.Bituminous, 41, 0.09, 0.11, 0.57, 0.965),
        Carbon(CoalRank.Subbituminous, 91, 0.025, 0.31, 0.79, 1.2),
        Carbon(CoalRank.Lignite, 7, 1.1, 1.31, 2.555, 4.67),
    ];

    public static AchievedRate For(IReadOnlyList<AchievedRate> rows, CoalRank rank) =>
        rows.First(row => (row.Rank ?? rank) == rank);

    private static AchievedRate Carbon(
        CoalRank rank,
        int units,
        double lowest,
        double p10,
        double median,
        double p90
    ) =>
        new("carbon injection", rank, units, lowest / 1e6, p10 / 1e6, median / 1e6, p90 / 1e6)
        {
            Source = "2016 and 2017, on Form EIA-923",
        };
}

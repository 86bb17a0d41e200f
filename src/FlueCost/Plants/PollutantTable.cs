using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>The table of pollutants. Their inputs, the gas stream and every study's figures follow from its rows.</summary>
internal static class PollutantTable
{
    private static readonly Row[] Rows =
    [
        new(Pollutant.So2, "SO2", UsualInlet: 20, UsualLimit: 20, StackRates.So2)
        {
            Entering = ControlInPlace.So2Entering,
        },
        new(Pollutant.Nox, "NOx", UsualInlet: 4, UsualLimit: 4, StackRates.Nox)
        {
            Entering = ControlInPlace.NoxEntering,
        },
        new(Pollutant.Pm, "PM", UsualInlet: 80, UsualLimit: 1, StackRates.Dust)
        {
            Entering = ControlInPlace.DustEntering,
        },
        new(Pollutant.Hcl, "HCl", UsualInlet: 1, UsualLimit: 1, StackRates.Hcl)
        {
            IsTarget = false,
            IsCaughtAlong = true,
        },
        new(Pollutant.Hg, "Hg", UsualInlet: 60, UsualLimit: 30, Mercury.AtStack)
        {
            IsTarget = false,
            IsTrace = true,
            Passing = Mercury.Passing,
        },
    ];

    /// <summary>All that the gas carries, in the order of the enum.</summary>
    public static IReadOnlyList<Pollutant> All { get; } = Array.ConvertAll(Rows, row => row.Pollutant);

    /// <summary>Those that fleets are screened and planned for.</summary>
    public static IReadOnlyList<Pollutant> Targets { get; } =
        Array.ConvertAll(Array.FindAll(Rows, row => row.IsTarget), row => row.Pollutant);

    /// <summary>As in ids and JSON.</summary>
    public static string Id(this Pollutant pollutant) => Rows[(int)pollutant].Id;

    public static string Label(this Pollutant pollutant) => Rows[(int)pollutant].Label;

    /// <summary>The most that real plants have, in its <see cref="RateUnit"/>, which guards against a slip of the decimal point.</summary>
    public static (double Inlet, double Limit) UsualMost(this Pollutant pollutant) =>
        (Rows[(int)pollutant].UsualInlet, Rows[(int)pollutant].UsualLimit);

    /// <summary>Whether it has no control of its own, and is caught along with others.</summary>
    public static bool IsCaughtAlong(this Pollutant pollutant) => Rows[(int)pollutant].IsCaughtAlong;

    /// <summary>Whether people count it in lb/TBtu, µg/Nm3 and pounds. The gas stream holds it in lb/MMBtu like the rest.</summary>
    public static bool IsTrace(this Pollutant pollutant) => Rows[(int)pollutant].IsTrace;

    /// <summary>The unit of its inputs.</summary>
    public static Unit RateUnit(this Pollutant pollutant) =>
        pollutant.IsTrace() ? Unit.PoundsPerTrillionBtu : Unit.PoundsPerMillionBtu;

    /// <summary>One lb/MMBtu, in its <see cref="RateUnit"/>.</summary>
    public static double RateScale(this Pollutant pollutant) => pollutant.IsTrace() ? 1e6 : 1;

    /// <summary>A rate in lb/MMBtu, as a message gives it.</summary>
    public static string RateText(this Pollutant pollutant, double rate) =>
        pollutant.RateUnit().Text(rate * pollutant.RateScale(), digits: 3);

    /// <summary>For a rate that a user or a rule may have stated. The further digit lets a report convert it back to the same figure.</summary>
    public static string StatedText(this Pollutant pollutant, double rate) =>
        pollutant.RateUnit().Text(rate * pollutant.RateScale(), digits: 4);

    /// <summary>
    /// The share of it that still passes once controls for other pollutants are added. It is never above 1, since a
    /// plant would make up for a control that hinders its capture.
    /// </summary>
    public static double PassingAfter(this Pollutant pollutant, Equipment before, Equipment added, CoalRank? rank) =>
        Rows[(int)pollutant].Passing is { } passing && rank is { } coal
            ? Math.Min(1, passing(before | added, coal) / passing(before, coal))
            : 1;

    /// <summary>What leaves the stack today, where the user does not say.</summary>
    public static StackRate Unmeasured(this Pollutant pollutant, Plant plant) => Rows[(int)pollutant].Unmeasured(plant);

    /// <summary>What enters the control in place, where the user does not say. For one of <see cref="Targets"/>.</summary>
    public static StackRate Entering(this Pollutant pollutant, Plant plant, Value today) =>
        Rows[(int)pollutant].Entering!(plant, today);

    /// <summary>The pollutant that a user names.</summary>
    /// <exception cref="InputException">It is none of those offered.</exception>
    public static Pollutant Parse(Setting setting, IReadOnlyList<Pollutant> offered)
    {
        var id = new ChoiceInput(setting.Id, "Pollutant", [.. offered.Select(Id)]).Parse(setting, null).Choice;
        return offered.First(pollutant => pollutant.Id() == id);
    }

    private sealed record Row(
        Pollutant Pollutant,
        string Label,
        double UsualInlet,
        double UsualLimit,
        Func<Plant, StackRate> Unmeasured
    )
    {
        public string Id { get; } = Label.ToLowerInvariant();

        public bool IsTarget { get; init; } = true;

        public Func<Plant, Value, StackRate>? Entering { get; init; }

        public bool IsCaughtAlong { get; init; }

        public bool IsTrace { get; init; }

        /// <summary>The share of the coal's that passes a set of controls, where a table gives it.</summary>
        public Func<Equipment, CoalRank, double>? Passing { get; init; }
    }
}

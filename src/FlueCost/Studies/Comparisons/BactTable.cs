using FlueCost.Studies.Trains;

namespace FlueCost.Studies.Comparisons;

/// <summary>One option of a BACT or regional-haze analysis.</summary>
/// <param name="Train">The controls.</param>
/// <param name="RemovedTonnes">A year.</param>
/// <param name="AverageCost">Per tonne, against no new control.</param>
internal sealed record BactRow(Train Train, double RemovedTonnes, double? AverageCost)
{
    /// <summary>An option that removes as much or more, for as little or less.</summary>
    public Train? DominatedBy { get; init; }

    /// <summary>Per further tonne, from <see cref="IncrementFrom"/>. Null for an option that is dominated.</summary>
    public double? IncrementalCost { get; init; }

    /// <summary>The nearest option on the envelope that removes less. Null where that is no new control.</summary>
    public Train? IncrementFrom { get; init; }

    /// <summary>Whether it lies on the convex least-cost envelope, along which each further tonne costs more than the last.</summary>
    public bool IsOnEnvelope { get; init; }
}

/// <summary>Where a point stands among the others, which are named by their places.</summary>
internal sealed record Standing(int? DominatedBy, bool IsOnEnvelope, int? From = null, double? Incremental = null);

internal static class BactTable
{
    /// <summary>Options that reach one outlet differ in tonnes by rounding alone.</summary>
    public const double SameTonnes = 1e-6;

    /// <summary>The options in order of tonnes removed, each at its cheapest duty. Those that remove nothing are left out.</summary>
    public static IReadOnlyList<BactRow> Of(IEnumerable<Train> options, Pollutant pollutant, Func<Train, double> annual)
    {
        var trains = options
            .GroupBy(train => train.Name, (_, duties) => duties.MinBy(annual)!)
            .Where(train => train.RemovedTonnes(pollutant) > 0)
            .OrderBy(train => (float)train.RemovedTonnes(pollutant))
            .ThenBy(annual)
            .ToList();
        var ranks = Rank([.. trains.Select(train => (train.RemovedTonnes(pollutant), annual(train)))]);
        return [.. trains.Zip(ranks, (train, rank) => new BactRow(
                    train,
                    train.RemovedTonnes(pollutant),
                    train.CostPerTonne(pollutant)
                )
                {
                    DominatedBy = rank.DominatedBy is { } better ? trains[better] : null,
                    IncrementalCost = rank.Incremental,
                    IncrementFrom = rank.From is { } from ? trains[from] : null,
                    IsOnEnvelope = rank.IsOnEnvelope,
                })];
    }

    /// <summary>For points in rising order of tonnes. Of two that are alike in both, the first stands.</summary>
    public static IReadOnlyList<Standing> Rank(IReadOnlyList<(double Tonnes, double Annual)> points)
    {
        var places = Enumerable.Range(0, points.Count).ToList();
        var better = places.ConvertAll(i =>
            places
                .Where(j => Dominates(j, i))
                .OrderBy(j => points[j].Annual)
                .ThenByDescending(j => points[j].Tonnes)
                .Cast<int?>()
                .FirstOrDefault()
        );
        var undominated = places.FindAll(i => better[i] is null);
        var standings = new List<Standing>();
        int? last = null;
        foreach (var i in places)
        {
            if (better[i] is not null)
            {
                standings.Add(new(better[i], IsOnEnvelope: false));
                continue;
            }

            var incremental = Slope(last is { } from ? points[from] : (0, 0), points[i]);
            var isOnEnvelope = undominated.TrueForAll(j => j <= i || incremental <= Slope(points[i], points[j]));
            standings.Add(new(null, isOnEnvelope, last, incremental));
            last = isOnEnvelope ? i : last;
        }

        return standings;

        bool Dominates(int one, int other)
        {
            var (a, b) = (points[one], points[other]);
            var removesMore = a.Tonnes > b.Tonnes * (1 + SameTonnes);
            return a.Tonnes >= b.Tonnes * (1 - SameTonnes)
                && (a.Annual < b.Annual || (a.Annual == b.Annual && (removesMore || one < other)));
        }

        static double Slope((double Tonnes, double Annual) from, (double Tonnes, double Annual) to) =>
            (to.Annual - from.Annual) / (to.Tonnes - from.Tonnes);
    }
}

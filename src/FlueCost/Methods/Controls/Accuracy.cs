namespace FlueCost.Methods.Controls;

/// <summary>What an estimate is tested on.</summary>
internal enum Tested
{
    Capital,

    /// <summary>Without power.</summary>
    Om,
    Sorbent,
    Power,
}

/// <summary>One estimate beside what was paid or used, in the same unit. The percentiles are null for a model that gives none.</summary>
internal readonly record struct Trial(double Paid, double Estimate, double? Low = null, double? High = null);

/// <summary>How near a set of estimates came to paid costs. Medians, because some reported costs are wild. Shares are fractions.</summary>
/// <param name="Projects">How many were compared.</param>
/// <param name="MedianRatio">Estimate over paid. Below 1, the method guesses low.</param>
/// <param name="MedianError">The miss, as a share of the paid cost.</param>
/// <param name="Within30">The share that missed by 30% or less.</param>
/// <param name="InsideRange">The share of paid costs from p10 to p90, where the model gives those.</param>
internal sealed record Accuracy(
    int Projects,
    double MedianRatio,
    double MedianError,
    double Within30,
    double? InsideRange
)
{
    public static Accuracy Of(IEnumerable<Trial> trials)
    {
        var all = trials.ToList();
        var ratios = all.ConvertAll(trial => trial.Estimate / trial.Paid);
        var errors = ratios.ConvertAll(ratio => Math.Abs(ratio - 1));
        var inside = all.TrueForAll(trial => trial.Low is not null)
            ? all.Count(trial => trial.Low <= trial.Paid && trial.Paid <= trial.High)
            : (double?)null;
        return new Accuracy(
            all.Count,
            Median(ratios),
            Median(errors),
            (double)errors.Count(error => error <= 0.3 + 1e-12) / all.Count,
            inside / all.Count
        );
    }

    private static double Median(List<double> numbers)
    {
        var sorted = numbers.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }
}

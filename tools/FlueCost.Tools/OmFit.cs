using FlueCost.Methods.Calibrated;
using FlueCost.Methods.Controls;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace FlueCost.Tools;

/// <summary>One unit's year, in dollars of <see cref="OmCurve.Year"/>.</summary>
/// <param name="Plant">Which plant reported it.</param>
/// <param name="NetCapacity">MW.</param>
/// <param name="Tons">Short tons of SO2 removed.</param>
/// <param name="Sorbent">Its cost by the balance, at the usual price.</param>
/// <param name="Reported">O&amp;M without power.</param>
internal sealed record OmSample(string Plant, double NetCapacity, double Tons, double Sorbent, double Reported);

/// <summary>Fits <see cref="OmCurve"/> so that, with the sorbent, it gives what plants report, and tests it on each plant in turn with that plant left out.</summary>
internal sealed class OmFit
{
    /// <summary>The scale of the Cauchy loss, in log cost, as for capital.</summary>
    private const double LossScale = 0.5;

    private const int Rounds = 60;

    private readonly IReadOnlyList<OmSample> samples;
    private readonly double[] weights;

    /// <summary>Each sample's fitted part, from the other plants.</summary>
    private readonly double[] unseen;

    public OmFit(IReadOnlyList<OmSample> samples)
    {
        this.samples = samples;

        // A plant's years tell much the same story, so n of them count as the root of n.
        weights = [.. samples.Select(sample => 1 / Math.Sqrt(samples.Count(other => other.Plant == sample.Plant)))];
        var without = samples.Select(sample => sample.Plant).Distinct().ToDictionary(plant => plant, Middle);
        unseen = [.. samples.Select(sample => Fitted(without[sample.Plant], sample))];
    }

    public OmCurve Curve() => Middle(leftOut: null) with { Low = Quantile(0.1, null), High = Quantile(0.9, null) };

    /// <summary>For each sample, the estimate and range made without its plant.</summary>
    public IEnumerable<Trial> CrossValidated =>
        samples.Select(
            (sample, i) =>
                new Trial(
                    sample.Reported,
                    sample.Sorbent + unseen[i],
                    sample.Sorbent + unseen[i] * Quantile(0.1, sample.Plant),
                    sample.Sorbent + unseen[i] * Quantile(0.9, sample.Plant)
                )
        );

    private static double Fitted(OmCurve curve, OmSample sample) =>
        curve.AtSize(sample.NetCapacity).Number + curve.PerTon * sample.Tons;

    /// <summary>Reweighted Gauss-Newton on log cost. The two levels are fitted as logarithms, so that they stay positive.</summary>
    private OmCurve Middle(string? leftOut)
    {
        var kept = Enumerable.Range(0, samples.Count).Where(i => samples[i].Plant != leftOut).ToList();
        var curve = new OmCurve(1e6, 1, 10, 1, 1, kept.Count, kept.DistinctBy(i => samples[i].Plant).Count());
        for (var round = 0; round < Rounds; round++)
        {
            var (normal, right) = (Matrix<double>.Build.Dense(3, 3), Vector<double>.Build.Dense(3));
            foreach (var i in kept)
            {
                var (sample, size) = (samples[i], Math.Log(samples[i].NetCapacity / CapitalCurve.ReferenceSize));
                var (bySize, byTons) = (curve.BySize * Math.Exp(curve.SizeExponent * size), curve.PerTon * sample.Tons);
                var estimate = sample.Sorbent + bySize + byTons;
                var error = Math.Log(sample.Reported / estimate);
                var weight = weights[i] / (1 + Math.Pow(error / LossScale, 2));
                double[] slopes = [bySize / estimate, bySize * size / estimate, byTons / estimate];
                for (var row = 0; row < 3; row++)
                {
                    right[row] += weight * error * slopes[row];
                    for (var column = 0; column < 3; column++)
                    {
                        normal[row, column] += weight * slopes[row] * slopes[column];
                    }
                }
            }

            var step = normal.Solve(right).Map(change => Math.Clamp(change, -0.5, 0.5));
            curve = curve with
            {
                BySize = curve.BySize * Math.Exp(step[0]),
                SizeExponent = curve.SizeExponent + step[1],
                PerTon = curve.PerTon * Math.Exp(step[2]),
            };
        }

        return curve;
    }

    /// <summary>Of the factor on the fitted part that would have given each report. It takes in the scatter of sorbent prices too.</summary>
    private double Quantile(double share, string? leftOut) =>
        samples
            .Select((sample, i) => (sample.Plant, Factor: (sample.Reported - sample.Sorbent) / unseen[i]))
            .Where(miss => miss.Plant != leftOut)
            .Select(miss => miss.Factor)
            .Quantile(share);
}

using FlueCost.Economics;
using FlueCost.Methods.Calibrated;
using FlueCost.Methods.Controls;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace FlueCost.Tools;

/// <summary>A paid cost, in dollars of its year, and all that the fit may know of it.</summary>
internal sealed record Sample(string Plant, string Technique, double NetCapacity, int Year, double Paid)
{
    /// <summary>lb/MMBtu.</summary>
    public double So2Inlet { get; init; } = CapitalCurve.ReferenceSulfur;

    public bool IsRebuild { get; init; }

    public bool IsScrubber => CapitalCurve.Scrubbers.Contains(Technique);
}

/// <summary>Fits <see cref="CapitalCurve"/> to paid costs, and tests it on each plant in turn with that plant left out.</summary>
internal sealed class CapitalFit
{
    /// <summary>The scale of the Cauchy loss, in log cost. A cost that is out by a factor of ten gets a twentieth of the weight.</summary>
    private const double LossScale = 0.5;

    /// <summary>A control's range rests on its own misses and on this many projects' worth of every control's.</summary>
    private const double BorrowedProjects = 100;

    /// <summary>A cost per kW this many times above or below its control's median cannot be that of the control alone.</summary>
    private const double Impossible = 10;

    private const int Rounds = 40;

    private readonly IReadOnlyList<Sample> samples;
    private readonly List<string> techniques;
    private readonly (int First, int Last) years;
    private readonly Dictionary<int, double> priceLevels;
    private readonly bool[] isOrdinary;
    private readonly double[] weights;
    private readonly double[] unseen;
    private readonly double[] misses;
    private readonly List<int> byMiss;

    public CapitalFit(IReadOnlyList<Sample> samples)
    {
        this.samples = samples;
        techniques = [.. samples.Select(sample => sample.Technique).Distinct().Order(StringComparer.Ordinal)];
        years = (
            samples.Min(sample => sample.Year),
            samples.GroupBy(sample => sample.Technique).Min(control => control.Max(sample => sample.Year))
        );
        priceLevels = samples.Select(sample => sample.Year).Distinct().ToDictionary(year => year, PriceLevel);

        var medians = samples
            .Where(sample => !sample.IsRebuild)
            .GroupBy(sample => sample.Technique)
            .ToDictionary(control => control.Key, control => control.Select(PerKw).Median());
        isOrdinary =
        [
            .. samples.Select(sample =>
                !sample.IsRebuild && PerKw(sample) / medians[sample.Technique] is >= 1 / Impossible and <= Impossible
            ),
        ];

        // Sister units tell much the same story, so n of them count as the root of n.
        weights =
        [
            .. samples.Select(sample =>
                1
                / Math.Sqrt(samples.Count(other => other.Plant == sample.Plant && other.Technique == sample.Technique))
            ),
        ];
        var without = samples.Select(sample => sample.Plant).Distinct().ToDictionary(plant => plant, Middle);
        unseen = [.. samples.Select(sample => Predict(without[sample.Plant], sample))];
        misses = [.. samples.Select((sample, i) => Math.Log(sample.Paid / unseen[i]) / Spread(sample))];
        byMiss = [.. Ordinary.OrderBy(i => misses[i])];
        Tail = Enumerable
            .Range(0, 10)
            .Select(step => 0.1 - 0.005 * step)
            .First(tail => tail < 0.056 || Accuracy.Of(Ordinary.Select(i => Trial(i, tail))).InsideRange >= 0.8);
    }

    /// <summary>The places of the first retrofits at a possible cost. Only these set the fit and its range.</summary>
    public IEnumerable<int> Ordinary => Enumerable.Range(0, samples.Count).Where(i => isOrdinary[i]);

    /// <summary>
    /// The share of known misses beyond each end of the range. A plant's units miss together, so it must be somewhat under
    /// a tenth for the range to hold eight in ten at a plant that it has not seen.
    /// </summary>
    public double Tail { get; }

    /// <summary>The fit to every plant, with ranges from the misses on plants left out.</summary>
    public CapitalCurve Curve()
    {
        var curve = Middle(leftOut: null);
        return curve with
        {
            Controls =
            [
                .. curve.Controls.Select(control =>
                    control with
                    {
                        Low = Quantile(Tail, control.Technique, null),
                        High = Quantile(1 - Tail, control.Technique, null),
                    }
                ),
            ],
        };
    }

    /// <summary>For each sample, the estimate and range made without its plant.</summary>
    public IEnumerable<Trial> CrossValidated => samples.Select((_, i) => Trial(i, Tail));

    private Trial Trial(int i, double tail)
    {
        return new(samples[i].Paid, unseen[i], At(tail), At(1 - tail));

        double At(double share) =>
            unseen[i] * Math.Pow(Quantile(share, samples[i].Technique, samples[i].Plant), Spread(samples[i]));
    }

    private double PerKw(Sample sample) => sample.Paid / priceLevels[sample.Year] / (1000 * sample.NetCapacity);

    private static double Spread(Sample sample) => CapitalCurve.Spread(sample.NetCapacity).Number;

    private double Predict(CapitalCurve curve, Sample sample) =>
        curve.AtSize(curve[sample.Technique], sample.NetCapacity).Number
        * (sample.IsScrubber ? curve.AtSulfur(sample.So2Inlet).Number : 1)
        * curve.Trend(sample.Year).Number
        * priceLevels[sample.Year];

    /// <summary>Dollars as reported in a year, for each dollar of the curve's.</summary>
    private double PriceLevel(int year) =>
        (
            CapitalCurve.AsSpent(year, years.First)
            * MoneyConversion.PlantCostIndex(year)
            / MoneyConversion.PlantCostIndex(years.Last)
        ).Number;

    /// <summary>Log cost on the control, log size, a scrubber's log sulfur and year, by iteratively reweighted least squares.</summary>
    private CapitalCurve Middle(string? leftOut)
    {
        var kept = Ordinary.Where(i => samples[i].Plant != leftOut).ToList();
        var terms = Matrix<double>.Build.DenseOfRowArrays(kept.Select(i => Terms(samples[i])));
        var logCosts = Vector<double>.Build.DenseOfEnumerable(
            kept.Select(i =>
                Math.Log(samples[i].Paid / priceLevels[samples[i].Year] / (1000 * CapitalCurve.ReferenceSize))
            )
        );
        var fit = Solve(row => 1);
        for (var round = 0; round < Rounds; round++)
        {
            // The Cauchy loss can have several minima, so the first rounds seek the median regression to start it from.
            var (errors, isStart) = (logCosts - terms * fit, round < Rounds / 4);
            fit = Solve(row =>
                isStart ? 1 / Math.Max(Math.Abs(errors[row]), 0.03) : 1 / (1 + Math.Pow(errors[row] / LossScale, 2))
            );
        }

        return new CapitalCurve(
            fit[^3],
            fit[^2],
            Math.Exp(fit[^1]),
            years.First,
            years.Last,
            [.. techniques.Select((technique, i) => Control(technique, Math.Exp(fit[i])))]
        );

        Vector<double> Solve(Func<int, double> robustness)
        {
            var weighted =
                Matrix<double>.Build.DiagonalOfDiagonalArray([.. kept.Select((i, row) => weights[i] * robustness(row))])
                * terms;

            // The least nudge, so that a table with no scrubber can be solved too.
            var normal =
                weighted.TransposeThisAndMultiply(terms)
                + 1e-12 * Matrix<double>.Build.DenseIdentity(terms.ColumnCount);
            return normal.Solve(weighted.TransposeThisAndMultiply(logCosts));
        }
    }

    private double[] Terms(Sample sample) =>
        [
            .. techniques.Select(technique => technique == sample.Technique ? 1.0 : 0),
            Math.Log(sample.NetCapacity / CapitalCurve.ReferenceSize),
            sample.IsScrubber ? Math.Log(CapitalCurve.Sulfur(sample.So2Inlet).Number) : 0,
            Math.Min(sample.Year, years.Last) - years.Last,
        ];

    private ControlFit Control(string technique, double perKw)
    {
        var own = Ordinary.Select(i => samples[i]).Where(sample => sample.Technique == technique).ToList();
        return new(
            technique,
            perKw,
            Low: 1,
            High: 1,
            new(Math.Floor(own.Min(sample => sample.NetCapacity)), Math.Ceiling(own.Max(sample => sample.NetCapacity))),
            own.Count,
            own.DistinctBy(sample => sample.Plant).Count()
        );
    }

    /// <summary>Of paid over estimated cost, at the reference size.</summary>
    private double Quantile(double share, string technique, string? leftOut)
    {
        var others = byMiss.FindAll(i => samples[i].Plant != leftOut);
        var counts = others.ConvertAll(i =>
            (samples[i].Technique == technique ? 1 : 0) + BorrowedProjects / others.Count
        );
        var remaining = share * counts.Sum();
        return Math.Exp(misses[others[counts.FindIndex(count => (remaining -= count) <= 1e-9)]]);
    }
}

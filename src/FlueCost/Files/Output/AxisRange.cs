namespace FlueCost.Files.Output;

/// <summary>An axis that holds zero and some values, and ends on round ticks.</summary>
internal sealed record AxisRange(double Least, double Most, double Step)
{
    private static readonly int[] Multiples = [1, 2, 5, 10];

    /// <param name="values">Those to hold.</param>
    /// <param name="room">The least share of their span to leave free beyond the largest.</param>
    public static AxisRange Of(IEnumerable<double> values, double room)
    {
        List<double> all = [0, .. values];
        var span = all.Max() > all.Min() ? all.Max() - all.Min() : 1;
        var rough = span * (1 + room) / 6;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * Multiples.First(multiple => multiple * power >= 0.999 * rough);
        return new(step * Math.Floor(all.Min() / step), step * Math.Ceiling((all.Max() + room * span) / step), step);
    }

    /// <summary>A value's place along it, from 0 to 1.</summary>
    public double Share(double value) => (value - Least) / (Most - Least);
}

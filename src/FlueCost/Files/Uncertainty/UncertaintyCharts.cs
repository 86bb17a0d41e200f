using FlueCost.Files.Output;
using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FlueCost.Files.Uncertainty;

internal static class UncertaintyCharts
{
    private const int MostBars = 12;

    public static Chart Histogram(string quantity, Summary summary, Figures figures) =>
        new($"Spread of results: {quantity}", () =>
        {
            var histogram = summary.Histogram!;
            var outside = histogram.Below + histogram.Above;
            var share = Charts.Axis(AxisPosition.Left, "Share of draws (%)");
            (share.Minimum, share.MaximumPadding) = (0, 0.18);
            var beyond =
                outside > 0.001 * summary.Count
                    ? $"; {Numbers.Readable(100.0 * outside / summary.Count, 2)}% of draws lie beyond the bars"
                    : "";
            var plot = Charts.New(Charts.Axis(AxisPosition.Bottom, quantity + beyond), share);
            var bars = new RectangleBarSeries { FillColor = Charts.Palette[0], StrokeColor = OxyColors.White };
            foreach (var (bin, count) in histogram.Counts.Index())
            {
                bars.Items.Add(new RectangleBarItem(Edge(bin), 0, Edge(bin + 1), 100.0 * count / summary.Count));
            }

            plot.Series.Add(bars);
            foreach (var percentile in summary.Percentiles.Where(percentile => percentile.Percent is 10 or 50 or 90))
            {
                plot.Annotations.Add(
                    new LineAnnotation
                    {
                        Type = LineAnnotationType.Vertical,
                        X = figures.Number(percentile.Value),
                        Color = Charts.Palette[1],
                        StrokeThickness = 2,
                        Text = $"P{Numbers.Exact(percentile.Percent)} {figures.Text(percentile.Value)}",
                        TextOrientation = AnnotationTextOrientation.Horizontal,
                        TextHorizontalAlignment = HorizontalAlignment.Left,
                        TextPadding = 4,
                    }
                );
            }

            return plot;

            double Edge(int bin) => figures.Number(histogram.From + bin * histogram.Width);
        });

    public static Chart Tornado(string quantity, double centre, IReadOnlyList<Driver> drivers, Figures figures) =>
        new(
            "Each input from its P10 to its P90, the others at their medians",
            () =>
            {
                var shown = drivers.Take(MostBars).ToList();
                var values = Charts.Axis(AxisPosition.Bottom, quantity);
                values.MinimumPadding = values.MaximumPadding = 0.03;
                var plot = Charts.New(
                    Charts.Categories(shown.Select(driver => driver.Input.VariedInput.Input.Label)),
                    values
                );
                Add("Input at its P10", driver => driver.AtLow, Charts.Palette[0]);
                Add("Input at its P90", driver => driver.AtHigh, Charts.Palette[1]);
                return plot;

                // Rectangles rather than a bar series, which would set the two ends of an input side by side.
                void Add(string title, Func<Driver, double?> end, OxyColor colour)
                {
                    var bars = new RectangleBarSeries
                    {
                        Title = title,
                        FillColor = colour,
                        StrokeThickness = 0,
                    };
                    foreach (var (row, driver) in shown.Index())
                    {
                        bars.Items.Add(
                            new RectangleBarItem(
                                figures.Number(centre),
                                row - 0.35,
                                figures.Number(end(driver) ?? centre),
                                row + 0.35
                            )
                        );
                    }

                    plot.Series.Add(bars);
                }
            },
            Height: 130 + 28 * Math.Min(drivers.Count, MostBars)
        );
}

using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FlueCost.Files.Output;

internal sealed record ChartPoint(string Label, double X, double Y)
{
    public bool IsOnLine { get; init; }

    /// <summary>Of Y, drawn as a whisker.</summary>
    public (double Low, double High)? Range { get; init; }
}

/// <summary>Labelled points, and a line from the origin through some of them, in their order.</summary>
internal sealed record PointChart(
    string Title,
    string XTitle,
    string YTitle,
    string LineName,
    IReadOnlyList<ChartPoint> Points
) : Chart(Title, () => new PointChart(Title, XTitle, YTitle, LineName, Points).Fitted(Charts.Width).Plot)
{
    private const int FontSize = 13;

    public override bool IsEmpty => Points.Count == 0;

    public AxisRange Across => AxisRange.Of(Points.Select(point => point.X), room: 0.08);

    public AxisRange Up =>
        AxisRange.Of(
            Points.SelectMany(point => new[] { point.Y, point.Range?.Low ?? 0, point.Range?.High ?? 0 }),
            room: 0.08
        );

    public IReadOnlyList<DataPoint> Line =>
        [new(0, 0), .. Points.Where(point => point.IsOnLine).Select(point => new DataPoint(point.X, point.Y))];

    public override (PlotModel Plot, int Height) Fitted(int width)
    {
        var plot = Charts.New(Axis(AxisPosition.Bottom, XTitle, Across), Axis(AxisPosition.Left, YTitle, Up));
        plot.PlotMargins = new(64, 4, 0, 48);
        var labels = new PointLabels(this, width - 104, Height - 115, FontSize);
        var line = new LineSeries { Title = LineName, Color = Charts.Palette[0] };
        line.Points.AddRange(Line);
        plot.Series.Add(line);
        if (labels.Key.Count > 0)
        {
            var legend = plot.Legends[0];
            (legend.LegendPosition, legend.LegendOrientation) = (LegendPosition.BottomLeft, LegendOrientation.Vertical);
        }

        foreach (var (i, point) in Points.Index())
        {
            plot.Series.Add(
                new ScatterSeries
                {
                    Title = labels.Key.Count > 0 ? Charts.Label(labels.Key[i]) : null,
                    MarkerType = point.IsOnLine ? MarkerType.Circle : MarkerType.Diamond,
                    MarkerFill = Charts.Palette[point.IsOnLine ? 0 : 1],
                    MarkerSize = 5,
                    Points = { new(point.X, point.Y) },
                }
            );
            if (point.Range is var (low, high))
            {
                plot.Annotations.Add(Charts.Whisker(new(point.X, low), new(point.X, high)));
            }

            var (right, down) = PointLabels.Direction(labels.Sides[i]);
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = labels.Texts[i],
                    TextPosition = new(point.X, point.Y),
                    StrokeThickness = 0,
                    TextHorizontalAlignment = (HorizontalAlignment)(-right),
                    TextVerticalAlignment = (VerticalAlignment)(-down),
                    Offset = new(right * PointLabels.Gap * FontSize, down * PointLabels.Gap * FontSize),
                }
            );
        }

        return (plot, Height + 16 * labels.Key.Count);
    }

    private static Axis Axis(AxisPosition position, string title, AxisRange range)
    {
        var axis = Charts.Axis(position, title);
        (axis.Minimum, axis.Maximum, axis.MajorStep) = (range.Least, range.Most, range.Step);
        return axis;
    }
}

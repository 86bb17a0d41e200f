using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FlueCost.Files.Output;

/// <summary>One horizontal bar.</summary>
internal sealed record Bar(string Label, double Value)
{
    /// <summary>The value as it reads at the bar's end.</summary>
    public string? Text { get; init; }

    public Derivation? Link { get; init; }

    /// <summary>Drawn as a whisker over the bar's end.</summary>
    public (double Low, double High)? Range { get; init; }

    /// <summary>Drawn in green, as a credit is. The chart's notes say why.</summary>
    public bool IsMarked { get; init; }
}

/// <summary>A range shaded behind the bars of a named group. Its ends are bars that are not drawn.</summary>
internal sealed record Band(string Label, Bar Low, Bar High);

internal sealed record BarGroup(string? Name, IReadOnlyList<Bar> Bars, Band? Band = null);

/// <summary>Horizontal bars. They are kept as data, so that the web page can fit them to any width.</summary>
internal sealed record BarChart(string Title, string AxisTitle, IReadOnlyList<BarGroup> Groups)
    : Chart(
        Title,
        () => Draw(AxisTitle, Groups),
        90 + 26 * Groups.Sum(group => group.Bars.Count + (group.Name is null ? 0 : 1))
    )
{
    private static PlotModel Draw(string axisTitle, IReadOnlyList<BarGroup> groups)
    {
        var (names, values) = (Charts.Categories([]), Charts.Axis(AxisPosition.Bottom, axisTitle));
        var longestText = groups.SelectMany(group => group.Bars).Max(bar => bar.Text?.Length) ?? 0;
        (values.MinimumPadding, values.MaximumPadding) = (0, Math.Max(0.1, 0.017 * longestText));
        var plot = Charts.New(names, values);
        var series = new BarSeries { FillColor = Charts.Palette[0], NegativeFillColor = Charts.Palette[2] };
        plot.Series.Add(series);
        foreach (var group in groups)
        {
            if (group.Name is not null)
            {
                Write(group.Name, 0, FontWeights.Bold);
                names.Labels.Add("");
            }

            if (group.Band is { } band)
            {
                Shade(band, group.Bars.Count);
            }

            foreach (var bar in group.Bars)
            {
                series.Items.Add(
                    new BarItem(bar.Value, names.Labels.Count)
                    {
                        Color = bar.IsMarked ? Charts.Palette[2] : OxyColors.Automatic,
                    }
                );
                if (bar.Range is var (low, high))
                {
                    plot.Annotations.Add(Charts.Whisker(new(low, names.Labels.Count), new(high, names.Labels.Count)));
                    Reach(low, names.Labels.Count);
                    Reach(high, names.Labels.Count);
                }

                if (bar.Text is not null)
                {
                    Write(bar.Text, Math.Max(0, bar.Range?.High ?? bar.Value), FontWeights.Normal);
                }

                names.Labels.Add(Charts.Label(bar.Label));
            }
        }

        return plot;

        void Write(string text, double at, double weight) =>
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = Charts.Label(text),
                    TextPosition = new(at, names.Labels.Count),
                    FontWeight = weight,
                    StrokeThickness = 0,
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    Offset = new(6, 0),
                }
            );

        void Shade(Band band, int rows)
        {
            plot.Annotations.OfType<TextAnnotation>().Last().Text +=
                $" ({band.Label} {band.Low.Text} to {band.High.Text})";
            plot.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = band.Low.Value,
                    MaximumX = band.High.Value,
                    MinimumY = names.Labels.Count - 0.5,
                    MaximumY = names.Labels.Count + rows - 0.5,
                    Fill = OxyColor.FromAColor(60, Charts.Palette[2]),
                    Layer = AnnotationLayer.BelowSeries,
                }
            );

            Reach(band.High.Value, names.Labels.Count - 1);
        }

        // An axis reaches as far as its series, and takes no account of annotations, so this adds an unseen bar.
        void Reach(double value, int row) =>
            series.Items.Add(new BarItem(value, row) { Color = OxyColors.Transparent });
    }
}

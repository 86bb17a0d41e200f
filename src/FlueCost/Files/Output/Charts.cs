using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using FlueCost.Worksheets;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace FlueCost.Files.Output;

/// <summary>The one look of every chart, and its SVG.</summary>
internal static class Charts
{
    public const int Width = 860;

    /// <summary>Blue, orange and green first, which readers with a colour deficiency can tell apart.</summary>
    public static IReadOnlyList<OxyColor> Palette { get; } =
    [
        .. new[] { "#1F6AA5", "#D9822B", "#2A9D7C", "#9B5FA8", "#C2443A", "#56B4E9", "#6B7280", "#B8A100" }.Select(
            OxyColor.Parse
        ),
    ];

    public static PlotModel New(params IEnumerable<Axis> axes)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            TitleFontSize = 15,
            DefaultColors = [.. Palette],
            Background = OxyColors.White,
            TextColor = OxyColor.Parse("#1C2733"),
            PlotAreaBorderColor = OxyColor.Parse("#9AA7B4"),
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
            Padding = new OxyThickness(12, 12, 28, 12),
        };
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
            }
        );
        axes.ToList().ForEach(plot.Axes.Add);
        return plot;
    }

    public static Axis Axis(AxisPosition position, string title, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Position = position;
        axis.Title = title;
        axis.AxisTitleDistance = 10;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#E3E8EE");
        axis.TicklineColor = OxyColor.Parse("#9AA7B4");
        axis.MinorTickSize = 0;
        axis.LabelFormatter = number => Numbers.Readable(Math.Round(number, 10));
        return axis;
    }

    /// <summary>Names down the left, the first at the top.</summary>
    public static CategoryAxis Categories(IEnumerable<string> names)
    {
        var axis = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            TickStyle = TickStyle.None,
            GapWidth = 0.5,
        };
        axis.Labels.AddRange(names.Select(Label));
        return axis;
    }

    /// <summary>A horizontal bar for each item.</summary>
    public static Chart Bars(string title, string axisTitle, IReadOnlyList<(string Label, double Value)> items) =>
        new BarChart(title, axisTitle, [new(null, [.. items.Select(item => new Bar(item.Label, item.Value))])]);

    /// <summary>A range as a line with a tick at each end.</summary>
    public static Annotation Whisker(DataPoint low, DataPoint high) => new WhiskerAnnotation(low, high);

    /// <summary>A user's text, fit for a chart: short, and free of what XML cannot hold or the plotter takes for markup.</summary>
    public static string Label(string text)
    {
        var clean = string.Concat(text.Where(letter => XmlConvert.IsXmlChar(letter) && !char.IsControl(letter)))
            .Replace("{", "(", StringComparison.Ordinal)
            .Replace("}", ")", StringComparison.Ordinal);
        return clean.Length > 60 ? clean[..57] + "..." : clean;
    }

    /// <summary>An svg element that scales with its container.</summary>
    public static string Svg(Chart chart, bool titled = false) =>
        Element(chart, titled).ToString(SaveOptions.DisableFormatting) + "\n";

    /// <inheritdoc cref="Svg"/>
    public static XElement Element(Chart chart, bool titled = false, int width = Width)
    {
        var (plot, height) = chart.Fitted(width);
        plot.Title = titled ? Label(chart.Title) : null;
        plot.Subtitle = titled && chart.Notes.Count > 0 ? string.Join('\n', chart.Notes) : null;
        plot.SubtitleFontSize = 12;
        height += titled ? 30 + 16 * chart.Notes.Count : 0;
        var svg = XElement.Parse(
            SvgExporter.ExportToString(plot, width, height, isDocument: false, new TextMeasurer())
        );
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Label(chart.Title)));

        // Several charts share one HTML page, where ids must differ.
        var prefix = string.Concat(chart.Title.Where(char.IsAsciiLetterOrDigit)) + Numbers.Exact(width);
        foreach (
            var attribute in svg.Descendants()
                .Attributes()
                .Where(attribute => attribute.Name.LocalName is "id" or "clip-path")
        )
        {
            attribute.Value = attribute.Value.Replace("clipPath", $"clip{prefix}", StringComparison.Ordinal);
        }

        return svg;
    }

    private sealed class WhiskerAnnotation(DataPoint low, DataPoint high) : TransposableAnnotation
    {
        public override void Render(IRenderContext rc)
        {
            var (from, to) = (Transform(low), Transform(high));
            var tick = low.X == high.X ? new ScreenVector(4, 0) : new ScreenVector(0, 4);
            rc.DrawLineSegments(
                [from, to, from - tick, from + tick, to - tick, to + tick],
                OxyColor.Parse("#52606D"),
                1,
                EdgeRenderingMode.Automatic
            );
        }
    }
}

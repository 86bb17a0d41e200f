using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output.Word;

/// <param name="Xml">The chart's part.</param>
/// <param name="Data">The worksheet that opens when the user edits the chart's data.</param>
/// <param name="Height">In points.</param>
/// <param name="Notes">What this drawing needs said, besides the chart's own notes.</param>
internal sealed record WordChart(string Xml, Worksheet Data, int Height, IReadOnlyList<string> Notes);

/// <summary>Bars and points as Word's own charts.</summary>
internal static class WordCharts
{
    private const double Width = WordWriter.TextWidth / 20.0;
    private const int TallestChart = 560;

    /// <summary>A group's name goes before each of its bars' labels, and its band is a row of its own.</summary>
    public static WordChart Of(BarChart chart)
    {
        var bars = chart.Groups.SelectMany(Rows).ToList();
        var xml = new ChartXml(
            [
                Column.Text("label", "Label"),
                Column.Number("value", chart.AxisTitle),
                Column.Number("high", "High end"),
                Column.Number("range", "High end less low"),
            ],
            [
                .. bars.Select(bar =>
                    new object?[]
                    {
                        bar.Label,
                        double.IsNaN(bar.Value) ? null : bar.Value,
                        bar.Range?.High,
                        bar.Range?.High - bar.Range?.Low,
                    }
                ),
            ]
        );
        var measurer = new TextMeasurer();
        var longestName = bars.Max(bar => measurer.Width(bar.Label, ChartXml.FontSize));
        var left = Math.Min(0.5 * Width, longestName + 20);
        var (width, height) = (
            Width - left - 20,
            Math.Min(TallestChart, bars.Count * (longestName + 20 > left ? 23 : 16))
        );
        var text = Math.Min(width / 2, 12 + bars.Max(bar => measurer.Width(bar.Text ?? "", ChartXml.FontSize)));
        var range = AxisRange.Of(
            bars.SelectMany(bar => new[] { bar.Value, bar.Range?.Low ?? 0, bar.Range?.High ?? 0 })
                .Where(double.IsFinite),
            room: text / (width - text)
        );
        var marked = bars.Index()
            .Where(bar => bar.Item.IsMarked || bar.Item.Value < 0)
            .Select(bar =>
                $"<c:dPt><c:idx val=\"{bar.Index}\"/><c:invertIfNegative val=\"0\"/><c:spPr>{ChartXml.Fill(2)}</c:spPr></c:dPt>"
            );

        // A range hangs from an unseen bar that reaches its high end, so that the text stands clear of the whisker.
        var series =
            Series(1, ChartXml.Fill(0), string.Concat(marked) + Labels(hasRange: false))
            + (
                bars.Exists(bar => bar.Range is not null)
                    ? Series(2, "<a:noFill/>", Labels(hasRange: true) + Whiskers())
                    : ""
            );
        var plot = $"""
            <c:barChart><c:barDir val="bar"/><c:grouping val="clustered"/><c:varyColors val="0"/>{series}
            <c:gapWidth val="50"/><c:overlap val="100"/>{ChartXml.AxisIds}</c:barChart>
            {ChartXml.CategoryAxis}{ChartXml.ValueAxis(2, "b", chart.AxisTitle, range, crosses: "max")}
            """;
        return new(ChartXml.Space(new(left, 4, width, height), Width, height + 44, plot), xml.Data, height + 44, []);

        string Series(int column, string fill, string marks) =>
            $"""
                <c:ser><c:idx val="{column}"/><c:order val="{column}"/><c:tx>{xml.Header(column)}</c:tx>
                <c:spPr>{fill}</c:spPr><c:invertIfNegative val="0"/>{marks}
                <c:cat>{xml.Cells(0, 0, bars.Count)}</c:cat><c:val>{xml.Cells(column, 0, bars.Count)}</c:val></c:ser>
                """;

        string Labels(bool hasRange) =>
            ChartXml.Labels(
                bars.Index()
                    .Where(bar => bar.Item.Text is not null && bar.Item.Range.HasValue == hasRange)
                    .Select(bar => (bar.Index, bar.Item.Text!, "outEnd"))
            );

        // The unseen bar ends the whisker, and a whisker of no length on the far side gives that end its tick.
        string Whiskers() => ChartXml.ErrorBars("", ChartXml.Zeros(bars.Count), xml.Cells(3, 0, bars.Count));
    }

    /// <summary>Each point is a series under its own name, so that the user can restyle or remove it alone.</summary>
    public static WordChart Of(PointChart chart)
    {
        const int Height = 270;
        var (points, line) = (chart.Points, chart.Line);
        var xml = new ChartXml(
            [
                Column.Text("label", "Label"),
                Column.Number("x", chart.XTitle),
                Column.Number("y", chart.YTitle),
                Column.Number("above", "Range above"),
                Column.Number("below", "Range below"),
            ],
            [
                .. points.Select(point =>
                    new object?[]
                    {
                        point.Label,
                        point.X,
                        point.Y,
                        point.Range?.High - point.Y,
                        point.Y - point.Range?.Low,
                    }
                ),
                .. line.Select(point => new object?[] { chart.LineName, point.X, point.Y, null, null }),
            ]
        );
        var area = new OxyPlot.OxyRect(52, 24, Width - 76, Height - 64);
        var labels = new PointLabels(chart, area.Width, area.Height, ChartXml.FontSize + 0.5);
        var envelope = Series(
            0,
            points.Count,
            line.Count,
            $"<c:spPr><a:ln w=\"19050\">{ChartXml.Fill(0)}</a:ln></c:spPr><c:marker><c:symbol val=\"none\"/></c:marker>"
        );
        var plot = $"""
            <c:scatterChart><c:scatterStyle val="lineMarker"/><c:varyColors val="0"/>
            {envelope}{string.Concat(
                points.Select((point, i) => Series(i + 1, i, 1, Marks(point, i)))
            )}{ChartXml.AxisIds}</c:scatterChart>
            {ChartXml.ValueAxis(1, "b", chart.XTitle, chart.Across)}{ChartXml.ValueAxis(2, "l", chart.YTitle, chart.Up)}
            """;
        var hidden = points.Select(
            (_, i) => $"<c:legendEntry><c:idx val=\"{i + 1}\"/><c:delete val=\"1\"/></c:legendEntry>"
        );
        var legend = $"<c:legend><c:legendPos val=\"t\"/>{string.Concat(hidden)}<c:overlay val=\"0\"/></c:legend>";
        return new(
            ChartXml.Space(area, Width, Height, plot, legend),
            xml.Data,
            Height,
            labels.Key.Count == 0 ? [] : [string.Join("; ", labels.Key) + "."]
        );

        string Series(int index, int row, int count, string marks) =>
            $"""
                <c:ser><c:idx val="{index}"/><c:order val="{index}"/><c:tx>{xml.Cells(0, row, 1)}</c:tx>{marks}
                <c:xVal>{xml.Cells(1, row, count)}</c:xVal><c:yVal>{xml.Cells(
                    2,
                    row,
                    count
                )}</c:yVal><c:smooth val="0"/></c:ser>
                """;

        string Marks(ChartPoint point, int i)
        {
            // Word has no diagonal places, so blank lines move the text up or down.
            var (side, text) = labels.Sides[i] switch
            {
                Side.Left => ("l", labels.Texts[i]),
                Side.Right => ("r", labels.Texts[i]),
                Side.Above => ("t", labels.Texts[i]),
                Side.UpperLeft => ("l", labels.Texts[i] + "\n\u00A0\n\u00A0"),
                Side.LowerRight => ("r", "\u00A0\n\u00A0\n" + labels.Texts[i]),
                _ => ("b", labels.Texts[i]),
            };
            var whisker = point.Range is null
                ? ""
                : ChartXml.ErrorBars("<c:errDir val=\"y\"/>", xml.Cells(3, i, 1), xml.Cells(4, i, 1));
            return $"""
                <c:spPr><a:ln><a:noFill/></a:ln></c:spPr>
                <c:marker><c:symbol val="{(point.IsOnLine ? "circle" : "diamond")}"/><c:size val="7"/>
                <c:spPr>{ChartXml.Fill(point.IsOnLine ? 0 : 1)}<a:ln><a:noFill/></a:ln></c:spPr></c:marker>
                {ChartXml.Labels([(0, text, side)])}{whisker}
                """;
        }
    }

    private static IEnumerable<Bar> Rows(BarGroup group)
    {
        var bars = group.Band is var (label, low, high)
            ? group.Bars.Append(
                new(label, double.NaN) { Range = (low.Value, high.Value), Text = $"{Text(low)} to {Text(high)}" }
            )
            : group.Bars;
        return bars.Select(bar => group.Name is null ? bar : bar with { Label = $"{group.Name}: {bar.Label}" });

        static string Text(Bar end) => end.Text ?? Numbers.Readable(end.Value);
    }
}

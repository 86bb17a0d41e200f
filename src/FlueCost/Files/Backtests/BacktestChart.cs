using FlueCost.Files.Output;
using FlueCost.Studies.Backtests;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FlueCost.Files.Backtests;

/// <summary>Each estimate against what was paid, on logarithmic axes.</summary>
internal static class BacktestChart
{
    public static PlotModel Of(IReadOnlyList<BacktestRow> rows)
    {
        var amounts = rows.SelectMany(row => new[] { row.Trial.Paid / 1e6, row.Trial.Estimate / 1e6 })
            .Where(amount => amount > 0)
            .ToList();
        var (least, most) = (amounts.Min() / 1.3, amounts.Max() * 1.3);
        var plot = Charts.New(Axis(AxisPosition.Bottom, "Paid"), Axis(AxisPosition.Left, "Estimated"));
        MarkerType[] markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];
        foreach (
            var (index, family) in rows.GroupBy(row => row.Model.Family)
                .OrderBy(family => family.Key, StringComparer.Ordinal)
                .Index()
        )
        {
            var series = new ScatterSeries
            {
                Title = family.Key,
                MarkerType = markers[index % markers.Length],
                MarkerSize = 3,
                MarkerFill = OxyColor.FromAColor(150, Charts.Palette[index % Charts.Palette.Count]),
            };
            series.Points.AddRange(
                family
                    .Where(row => row.Trial.Estimate > 0)
                    .Select(row => new ScatterPoint(row.Trial.Paid / 1e6, row.Trial.Estimate / 1e6))
            );
            plot.Series.Add(series);
        }

        foreach (var (ratio, title) in new (double, string?)[] { (1, "as paid"), (0.7, "30% either way"), (1.3, null) })
        {
            plot.Series.Add(
                new LineSeries
                {
                    Title = title,
                    Color = plot.TextColor,
                    StrokeThickness = 1,
                    LineStyle = ratio == 1 ? LineStyle.Solid : LineStyle.Dash,
                    Points = { new(least, least * ratio), new(most, most * ratio) },
                }
            );
        }

        return plot;

        Axis Axis(AxisPosition position, string title)
        {
            var axis = Charts.Axis(position, $"{title}, million dollars of the year", logarithmic: true);
            (axis.Minimum, axis.Maximum) = (least, most);
            return axis;
        }
    }
}

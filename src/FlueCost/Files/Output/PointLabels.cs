using FlueCost.Worksheets;
using OxyPlot;

namespace FlueCost.Files.Output;

/// <summary>Where a label stands beside its point. The last two are clear of a line that rises through it.</summary>
internal enum Side
{
    Left,
    Right,
    Above,
    Below,
    UpperLeft,
    LowerRight,
}

/// <summary>
/// Sets each label of a <see cref="PointChart"/> clear of the others, the points and the lines. Where the names find
/// no room, the points are numbered, and a key names them.
/// </summary>
internal sealed class PointLabels
{
    /// <summary>From a point to its label, as a share of the font's size.</summary>
    public const double Gap = 0.7;

    /// <summary>The penalty for a label that covers another or a point. One that only crosses a line has less.</summary>
    private const int Overlap = 100;

    private readonly TextMeasurer measurer = new();
    private readonly OxyRect area;
    private readonly double fontSize;
    private readonly List<ScreenPoint> points;
    private readonly List<ScreenPoint> lines;

    /// <summary>The width and height are those of the area between the axes, in the unit of the font's size.</summary>
    public PointLabels(PointChart chart, double width, double height, double fontSize)
    {
        var (across, up) = (chart.Across, chart.Up);
        (area, this.fontSize) = (new(0, 0, width, height), fontSize);
        points = [.. chart.Points.Select(point => At(point.X, point.Y))];
        var corners = chart.Line.Select(point => At(point.X, point.Y)).ToList();
        lines =
        [
            .. corners.Zip(corners.Skip(1), Along).SelectMany(dots => dots),
            .. chart.Points.SelectMany(point =>
                point.Range is var (low, high) ? Along(At(point.X, low), At(point.X, high)) : []
            ),
        ];

        Texts = [.. chart.Points.Select(point => Charts.Label(point.Label))];
        (Sides, var isClear) = Place();
        if (!isClear)
        {
            Texts = [.. points.Select((_, i) => Numbers.Exact(i + 1))];
            Key = [.. chart.Points.Select((point, i) => $"{i + 1}:\u00A0{point.Label}")];
            (Sides, _) = Place();
        }

        ScreenPoint At(double x, double y) => new(width * across.Share(x), height * (1 - up.Share(y)));

        static IEnumerable<ScreenPoint> Along(ScreenPoint from, ScreenPoint to) =>
            Enumerable.Range(0, 61).Select(step => from + (to - from) * (step / 60.0));
    }

    public IReadOnlyList<string> Texts { get; }

    public IReadOnlyList<Side> Sides { get; }

    /// <summary>Empty unless the points are numbered.</summary>
    public IReadOnlyList<string> Key { get; } = [];

    public static (int Right, int Down) Direction(Side side) =>
        side switch
        {
            Side.Left => (-1, 0),
            Side.Right => (1, 0),
            Side.Above => (0, -1),
            Side.UpperLeft => (-1, -1),
            Side.LowerRight => (1, 1),
            _ => (0, 1),
        };

    /// <summary>Moves each label in turn to its best side, a few times over, since one move may free another's place.</summary>
    private (Side[] Sides, bool IsClear) Place()
    {
        var sides = new Side[points.Count];
        var widths = Texts.Select(text => measurer.Width(text, fontSize)).ToList();
        for (var turn = 0; turn < 4 * sides.Length; turn++)
        {
            var i = turn % sides.Length;
            sides[i] = Enum.GetValues<Side>().MinBy(side => Penalty(i, side));
        }

        return (sides, sides.Index().All(label => Penalty(label.Index, label.Item) == 0));

        int Penalty(int i, Side side)
        {
            var box = Box(i, side);
            var hits = Enumerable
                .Range(0, sides.Length)
                .Count(j =>
                    j != i
                    && (box.Intersect(Box(j, sides[j])).Width > 0 || box.Inflate(Gap * fontSize, 4).Contains(points[j]))
                );
            var isInside = area.Contains(box.TopLeft) && area.Contains(box.BottomRight);
            return Overlap * (hits + (isInside ? 0 : 1)) + Math.Min(Overlap - 1, lines.Count(box.Contains));
        }

        OxyRect Box(int i, Side side)
        {
            var ((right, down), width, height) = (Direction(side), widths[i], 1.2 * fontSize);
            return new(
                points[i].X + right * (Gap * fontSize + width / 2) - width / 2,
                points[i].Y + down * (Gap * fontSize + height / 2) - height / 2,
                width,
                height
            );
        }
    }
}

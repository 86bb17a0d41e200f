using FlueCost.Files.Output;
using FlueCost.Studies.Sweeps;

namespace FlueCost.Files.Sweeps;

/// <summary>A sweep's numbers in the units that people read. Where the fuel is swept, each point has its own flue gas.</summary>
internal sealed class SweepDisplay(SweepRun result, UnitSystem? units)
{
    private readonly DisplayUnits display = new(units, result.Recorded[0]);
    private readonly Dictionary<int, DisplayUnits> byFuel = [];

    public Scale Axis(int axis) => AxisScale(display, axis);

    public Scale Line(int line) => display.Of(result.Lines[line]);

    public string Label(int line) => display.Label(result.Lines[line]);

    /// <summary>For an axis of numbers.</summary>
    public double Input(int axis, int point) => AxisScale(At(point), axis).Value(Number(axis, point))!.Value;

    public string InputText(int axis, int point) =>
        result.Axes[axis].VariedInput is null
            ? result.Axes[axis].Options[result.Place(axis, point)]
            : AxisScale(At(point), axis).Text(Number(axis, point), 5);

    public double? Output(int line, int point) => At(point).Of(result.Lines[line]).Value(result.Values[line][point]);

    public string OutputText(int line, int point) =>
        At(point).Of(result.Lines[line]).RoughText(result.Values[line][point]);

    private double Number(int axis, int point) => result.Axes[axis].Values[result.Place(axis, point)];

    private Scale AxisScale(DisplayUnits at, int axis) =>
        at.Of(result.Axes[axis].Input.Id, result.Axes[axis].Unit, result.Recorded[0].Money.Sign);

    private DisplayUnits At(int point)
    {
        if (FuelAxes.Count == 0)
        {
            return display;
        }

        var fuel = FuelAxes.Count == 1 ? result.Place(FuelAxes[0], point) : point;
        if (!byFuel.TryGetValue(fuel, out var at))
        {
            // A point that is refused may have no flue gas, and its inputs are still listed.
            byFuel[fuel] = at = display.On(() =>
                display.Concentration is { } recorded
                    ? FlueGas.Concentration(CaseAt(point), result.Recorded[0]) ?? recorded
                    : null
            );
        }

        return at;
    }

    private List<int> FuelAxes =>
        field ??= [
            .. Enumerable.Range(0, result.Axes.Count).Where(axis => FlueGas.DependsOn(result.Axes[axis].Input.Id)),
        ];

    private Case CaseAt(int point) =>
        FuelAxes.Aggregate(result.Recorded[0].Case, (plant, axis) =>
            result.Axes[axis].VariedInput is { } varied
                ? plant.With(varied.Input, Number(axis, point), varied.Unit)
                : plant.With(result.Axes[axis].Input.Id, InputText(axis, point))
        );
}

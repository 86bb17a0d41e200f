using FlueCost.Methods.Controls;

namespace FlueCost.Studies.Trains;

/// <summary>How hard a control is run.</summary>
internal enum Effort
{
    /// <summary>As the limit calls for, or at its usual duty if there is none.</summary>
    ToLimit,

    /// <summary>At its usual duty, leaving the rest to a control behind it.</summary>
    Usual,

    /// <summary>At its best, likewise.</summary>
    Best,

    /// <summary>A control in place, as in the unit's own best year.</summary>
    Proven,
}

/// <summary>What a study asks of a control for one pollutant. It is the same in every study and under every method.</summary>
/// <param name="Removal">Percent of the control's own inlet. Zero where it has nothing to do.</param>
/// <param name="Origin">Derived where a limit sets it.</param>
/// <param name="Reason">Shown with the model's input.</param>
internal sealed record Assignment(double Removal, Origin Origin, string Reason)
{
    private const string ForLimit = "what the limit calls for";

    /// <summary>Whether the lowest outlet is what holds it there.</summary>
    public bool IsAtFloor { get; private init; }

    /// <summary>The most percent that a control can take out of this inlet, and what holds it there.</summary>
    public static Assignment Reach(Technique technique, double inlet, double methodsBest, double floor)
    {
        var toFloor = RemovalTo(floor, inlet);
        return toFloor < Math.Min(technique.Most, methodsBest)
                ? new(
                    toFloor,
                    Origin.Assumed,
                    $"this control is not counted on below {technique.Removes[0].RateText(floor)} on this fuel"
                )
                {
                    IsAtFloor = true,
                }
            : methodsBest < technique.Most
                ? new(methodsBest, Origin.Derived, "the most that this method credits the control with")
            : new(technique.Most, Origin.Assumed, "the most that this control is counted on for");
    }

    /// <summary>The duty of a control that is specified by its removal, before its reach is allowed for.</summary>
    public static Assignment Wanted(Technique technique, double inlet, double? limit, Effort effort) =>
        (effort, limit) switch
        {
            (Effort.Best, _) => new(100, Origin.Assumed, "all that it can"),
            (Effort.ToLimit, { } allowed) => To(allowed, inlet),
            _ => new(technique.Usual, Origin.Assumed, "usual for this control"),
        };

    /// <summary>
    /// The duty of a dust collector: the limit, if the stack is above it today. One that is there for a sorbent's solids
    /// keeps the stack at least as clean as it is.
    /// </summary>
    public static Assignment OfCollector(Technique collector, double inlet, double today, double? limit) =>
        limit is { } allowed && (allowed < today || inlet <= today)
            ? To(allowed, inlet)
            : new(
                RemovalTo(Math.Min(collector.UsualOutlet!.Value, inlet > today ? today : inlet), inlet),
                Origin.Assumed,
                "usual for this collector"
            );

    /// <summary>The duty of reaching a rate that the user has named.</summary>
    public static Assignment Named(double outlet, double inlet, string source) =>
        new(RemovalTo(outlet, inlet), Origin.Derived, $"from {source}");

    /// <summary>The same outlet, as a share of another inlet.</summary>
    public Assignment Rebased(double from, double to) =>
        from == to ? this : this with { Removal = Goal.Meets(to, Outlet(from)) ? 0 : RemovalTo(Outlet(from), to) };

    public Assignment Within(Assignment reach) => Removal <= reach.Removal ? this : reach;

    public double Outlet(double inlet) => inlet * (1 - Removal / 100);

    private static Assignment To(double limit, double inlet) =>
        new(Goal.Meets(inlet, limit) ? 0 : RemovalTo(limit, inlet), Origin.Derived, ForLimit);

    private static double RemovalTo(double outlet, double inlet) => inlet > outlet ? 100 * (1 - outlet / inlet) : 0;
}

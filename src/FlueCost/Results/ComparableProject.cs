using FlueCost.Economics;

namespace FlueCost.Results;

/// <summary>A real retrofit, as its owner reported it on Form EIA-860.</summary>
public sealed class ComparableProject
{
    private readonly Comparable project;

    private ComparableProject(Comparable project) => this.project = project;

    /// <summary>EIA's code for the plant.</summary>
    public int PlantId => project.Plant;

    /// <summary>Its state.</summary>
    public string State => project.State;

    /// <summary>When the control entered service.</summary>
    public int Year => project.Year;

    /// <summary>The net capacity that it serves.</summary>
    public double NetCapacityMw => project.NetCapacity;

    /// <summary>Its capital, carried into the result's money by the plant cost index alone.</summary>
    public double Paid => project.Paid;

    internal static IReadOnlyList<ComparableProject> Of(Estimate estimate) =>
        [.. (estimate.Costs?.Comparables() ?? []).Select(project => new ComparableProject(project))];
}

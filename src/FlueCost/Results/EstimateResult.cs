using System.Text.Json.Serialization;
using FlueCost.Files.Estimates;
using FlueCost.Files.Output;

namespace FlueCost.Results;

/// <summary>A result that rests on one model and one case.</summary>
public abstract class ModelResult : StudyResult
{
    private protected ModelResult(Report report, Estimate recorded)
        : base(report) => Recorded = recorded;

    /// <summary>The model's id.</summary>
    [JsonPropertyOrder(-1)]
    public string Model => Recorded.Model.Id;

    /// <summary>The case's name.</summary>
    [JsonPropertyOrder(-1)]
    public string? Name => Recorded.Case.Name;

    /// <summary>The currency and year of every amount.</summary>
    [JsonPropertyOrder(-1)]
    public Money Money => Recorded.Money;

    /// <summary>Whether the corrections were off.</summary>
    [JsonPropertyOrder(-1)]
    public bool AsPublished => Recorded.Case.AsPublished;

    private protected Estimate Recorded { get; }
}

/// <summary>One model on one case.</summary>
public sealed class EstimateResult : ModelResult
{
    private readonly DisplayUnits display;

    internal EstimateResult(Estimate estimate, UnitSystem? units)
        : base(new EstimateReport(estimate, units), estimate) => display = new(units, estimate);

    /// <summary>The estimate itself, which finds and explains any line.</summary>
    [JsonIgnore]
    public Estimate Estimate => Recorded;

    /// <summary>The inputs that the model used.</summary>
    public IReadOnlyList<ReportedLine> Inputs => field ??= Reported(Estimate.Inputs);

    /// <summary>Every computed line, each after those that it rests on.</summary>
    public IReadOnlyList<ReportedLine> Lines => field ??= Reported(Estimate.Lines);

    /// <summary>What 1 lb/MMBtu is on this plant in mg/Nm3, dry, at the reference oxygen.</summary>
    [JsonPropertyName(FlueGas.Field)]
    public double? MgPerNm3PerLbPerMmbtu => display.Concentration;

    /// <summary>The figures that every method reports alike.</summary>
    public Totals Totals => Estimate.Totals;

    /// <summary>The ids of the lines that a report leads with.</summary>
    public IReadOnlyList<string> Headlines => [.. EstimateReport.Headlines(Estimate).Select(line => line.Id)];

    /// <summary>The lines that the costs are made of.</summary>
    public CostItems Items => field ??= new(EstimateReport.Items(Estimate));

    /// <summary>Beside a calibrated figure, the nearest real retrofits by size and year.</summary>
    public IReadOnlyList<ComparableProject> ComparableProjects => ComparableProject.Of(Estimate);

    /// <summary>The corrections that changed this result.</summary>
    public IReadOnlyList<Correction> Corrections => Estimate.Corrections;

    /// <summary>The ids of the plant's figures that the case left out, and the report's example filled in.</summary>
    public IReadOnlyList<string> FromExample => [.. Parts.FromExample(Estimate.Inputs).Select(line => line.Id)];

    /// <summary>The ids of the inputs that the case gives and no total rests on.</summary>
    public IReadOnlyList<string> Unused => Estimate.Unused;

    private List<ReportedLine> Reported(IEnumerable<Line> lines) =>
        [.. lines.Select(line => ReportedLine.Within(Estimate, line, display))];
}

/// <summary>The ids of the lines that make up the costs, the largest first.</summary>
public sealed class CostItems
{
    internal CostItems((List<Line> Capital, List<Line> Yearly) items) =>
        (Capital, Om) = (items.Capital.ConvertAll(line => line.Id), items.Yearly.ConvertAll(line => line.Id));

    /// <summary>Items of capital.</summary>
    public IReadOnlyList<string> Capital { get; }

    /// <summary>Items of operation and maintenance.</summary>
    public IReadOnlyList<string> Om { get; }
}

/// <summary>One model on several cases.</summary>
public sealed class SideBySideResult : StudyResult
{
    internal SideBySideResult(IReadOnlyList<Estimate> estimates, UnitSystem? units)
        : base(new SideBySideReport(estimates, units)) =>
        Cases = [.. estimates.Select(estimate => new EstimateResult(estimate, units))];

    /// <summary>The model's id.</summary>
    public string Model => Cases[0].Model;

    /// <summary>An estimate for each case, in order.</summary>
    public IReadOnlyList<EstimateResult> Cases { get; }
}

using System.Text.Json.Serialization;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Trains;

namespace FlueCost.Results;

/// <summary>New controls, in the order that the gas meets them.</summary>
public class ControlTrain
{
    private readonly Train train;

    internal ControlTrain(Train train) => this.train = train;

    /// <summary>Its techniques, in words.</summary>
    [JsonPropertyOrder(-1)]
    public string Name => train.Name;

    /// <summary>The ids of the models that priced it.</summary>
    [JsonPropertyOrder(-1)]
    public IReadOnlyList<string> Models => [.. train.Steps.Select(step => step.Model.Id)];

    /// <summary>Its costs and removals in all.</summary>
    [JsonPropertyOrder(-1)]
    public CostTotals Totals =>
        field ??= new(
            train.Capital,
            train.FixedOm,
            train.VariableOm,
            train.Annual,
            train.PowerKw,
            PollutantTable.All.ToDictionary(pollutant => pollutant, train.RemovedTonnes)
        );

    /// <summary>The rates at the stack, in lb/MMBtu.</summary>
    [JsonPropertyOrder(-1)]
    public IReadOnlyDictionary<Pollutant, double> Outlets =>
        PollutantTable.All.ToDictionary(pollutant => pollutant, pollutant => train.Outlets[pollutant]);

    /// <summary>HCl at the stack, in lb/MMBtu.</summary>
    [JsonPropertyOrder(-1)]
    public double? HclOutlet => train.Outlets[Pollutant.Hcl];

    /// <summary>Each control.</summary>
    public IReadOnlyList<Control> Steps => field ??= [.. train.Steps.Select(step => new Control(step))];
}

/// <summary>The costs and removals of several controls together, in the result's money.</summary>
public class CostTotals
{
    internal CostTotals(
        double capital,
        double fixedOm,
        double variableOm,
        double annual,
        double? powerKw,
        IReadOnlyDictionary<Pollutant, double> removedTonnes
    ) =>
        (Capital, FixedOm, VariableOm, Annual, PowerKw, RemovedTonnes) = (
            capital,
            fixedOm,
            variableOm,
            annual,
            powerKw,
            removedTonnes
        );

    /// <inheritdoc cref="Totals.Capital"/>
    [JsonPropertyOrder(-1)]
    public double Capital { get; }

    /// <inheritdoc cref="Totals.FixedOm"/>
    [JsonPropertyOrder(-1)]
    public double FixedOm { get; }

    /// <inheritdoc cref="Totals.VariableOm"/>
    [JsonPropertyOrder(-1)]
    public double VariableOm { get; }

    /// <inheritdoc cref="Totals.Annual"/>
    [JsonPropertyOrder(-1)]
    public double Annual { get; }

    /// <inheritdoc cref="Totals.PowerKw"/>
    [JsonPropertyOrder(-1)]
    public double? PowerKw { get; }

    /// <summary>Metric tonnes removed a year.</summary>
    [JsonPropertyOrder(-1)]
    public IReadOnlyDictionary<Pollutant, double> RemovedTonnes { get; }
}

/// <summary>One control, priced by one model on the gas that reaches it.</summary>
public class Control
{
    private readonly Step step;

    internal Control(Step step) => this.step = step;

    /// <summary>The estimate behind it, which finds and explains any line.</summary>
    [JsonIgnore]
    public Estimate Estimate => step.Estimate;

    /// <summary>The model's id.</summary>
    [JsonPropertyOrder(-1)]
    public string Model => step.Model.Id;

    /// <summary>The technique's id.</summary>
    [JsonPropertyOrder(-1)]
    public string Technique => step.Technique.Id;

    /// <summary>What is done, in words.</summary>
    [JsonPropertyOrder(-1)]
    public string Name => step.Work;

    /// <summary>Its costs and removals.</summary>
    [JsonPropertyOrder(-1)]
    public Totals Totals => step.Estimate.Totals;

    /// <summary>One in ten such plants paid less. Null where the model gives no range.</summary>
    public double? CapitalP10 => step.CapitalRange?.Low.Value;

    /// <summary>One in ten such plants paid more.</summary>
    public double? CapitalP90 => step.CapitalRange?.High.Value;

    /// <summary>Whether those two are assumed, as for an upgrade, rather than fitted to paid costs.</summary>
    public bool CapitalRangeAssumed => step.CapitalRange is { IsAssumed: true };

    /// <summary>Whether it is built in place of a control of its kind. Its totals are then net of that one's tons and running cost.</summary>
    public bool IsReplacement => step.IsReplacement;

    /// <summary>Whether its price includes a fabric filter.</summary>
    public bool IncludesFilter => step.IncludesFilter;

    /// <summary>What it does to each pollutant.</summary>
    public IReadOnlyList<Duty> Duties =>
        field ??= [.. step.Passes.Select((pass, i) => new Duty(pass, i == 0 ? step.Achieved : null))];

    /// <summary>The model's record against what plants paid, if it has one.</summary>
    public PaidRecord? Record => step.Record is { } accuracy ? new(accuracy) : null;

    /// <summary>Its record on O&amp;M without power, against what plants report. Null where O&amp;M is untested.</summary>
    public PaidRecord? OmRecord => step.RecordOn(Tested.Om) is { } accuracy ? new(accuracy) : null;

    /// <inheritdoc cref="EstimateResult.ComparableProjects"/>
    public IReadOnlyList<ComparableProject> ComparableProjects => ComparableProject.Of(step.Estimate);

    /// <summary>The inputs with which, in the study's money, an estimate gives this very control.</summary>
    public IReadOnlyDictionary<string, string> Settings =>
        step.Estimate.Case.Settings.ToDictionary(setting => setting.Id, setting => setting.Text);

    /// <summary>What a reader must know of it.</summary>
    public IReadOnlyList<Warning> Warnings => [.. step.Warnings];

    /// <summary>The corrections that changed it.</summary>
    public IReadOnlyList<Correction> Corrections => step.Estimate.Corrections;
}

/// <summary>What a control does to one pollutant.</summary>
public sealed class Duty
{
    private readonly Pass pass;

    internal Duty(Pass pass, AchievedRate? achieved) =>
        (this.pass, RealUnits) = (pass, achieved is null ? null : new(achieved, pass.Outlet));

    /// <summary>The pollutant.</summary>
    public Pollutant Pollutant => pass.Pollutant;

    /// <summary>The rate that enters, in lb/MMBtu.</summary>
    public double Inlet => pass.Inlet;

    /// <summary>The rate that leaves, in lb/MMBtu.</summary>
    public double Outlet => pass.Outlet;

    /// <summary>The percent removed.</summary>
    public double Removal => pass.Removal;

    /// <summary>How many real units with this control reach that outlet. Null where none are on record.</summary>
    public RealUnits? RealUnits { get; }
}

/// <summary>How many US coal units with a control reach an outlet, as a yearly mean.</summary>
public sealed class RealUnits
{
    internal RealUnits(AchievedRate achieved, double outlet)
    {
        Units = achieved.Units;
        (LeastShare, MostShare, Message) = achieved.Reaching(outlet);
    }

    /// <summary>The units with that control, on that rank of coal where there are enough.</summary>
    public int Units { get; }

    /// <summary>At least this fraction of them reach it.</summary>
    public double LeastShare { get; }

    /// <summary>At most this fraction do.</summary>
    public double MostShare { get; }

    /// <summary>The same in words, with the source.</summary>
    public string Message { get; }
}

/// <summary>How estimates compare with what plants paid.</summary>
public class PaidRecord
{
    private readonly Accuracy accuracy;

    internal PaidRecord(Accuracy accuracy) => this.accuracy = accuracy;

    /// <summary>How many projects were scored.</summary>
    public int Projects => accuracy.Projects;

    /// <summary>The median of the estimate over the paid cost.</summary>
    public double MedianRatio => accuracy.MedianRatio;

    /// <summary>The median error, as a fraction of the paid cost.</summary>
    public double MedianError => accuracy.MedianError;

    /// <summary>The fraction of estimates within 30% of the paid cost.</summary>
    [JsonPropertyName("within_30_percent")]
    public double Within30Percent => accuracy.Within30;

    /// <summary>The fraction of paid costs inside the model's range, if it gives one.</summary>
    [JsonPropertyName("inside_p10_p90")]
    public double? InsideP10P90 => accuracy.InsideRange;
}

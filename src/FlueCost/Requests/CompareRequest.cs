using FlueCost.Files.Comparisons;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using FlueCost.Studies.Trains;

namespace FlueCost;

/// <summary>A request that chains controls on one plant.</summary>
/// <typeparam name="TResult">What it gives.</typeparam>
public abstract record SiteRequest<TResult> : CaseRequest<TResult>
    where TResult : SiteResult
{
    private protected SiteRequest() { }

    /// <summary>
    /// Families, such as <c>cuecost</c>, or single models, such as <c>ipm.dsi</c>, in place of the most trusted method.
    /// </summary>
    [Option(Flag = "method", FormerField = "method", Hint = "NAME", TakesCommas = true)]
    public IReadOnlyList<string> Methods { get; init; } = [];

    /// <summary>Lets trains use NOXSO, which never became commercial.</summary>
    [Option]
    public bool Noxso { get; init; }

    private protected TrainOptions Choices =>
        new() { Methods = Methods, Offered = Noxso ? Availability.OnRequest : Availability.OnePlant };
}

/// <summary>Compares every control and method for one pollutant, with the table for a BACT analysis.</summary>
public sealed record CompareRequest : SiteRequest<CompareResult>
{
    /// <summary>What is to be cut: so2, nox, pm, hcl or hg.</summary>
    [Option(IsRequired = true)]
    public required Pollutant Pollutant { get; init; }

    /// <summary>
    /// The average cost to judge the options by, in the result's money: per short ton, or per tonne in SI units. For
    /// mercury it is per pound or kilogram.
    /// </summary>
    [Option(Hint = "COST", IsAboveLeast = true, Most = 1e9)]
    public double? Threshold { get; init; }

    private protected override CompareResult Execute(Caller caller) =>
        new(Comparison.Run(Case, Pollutant, Choices, PerTonne, caller.Cancellation), Units);

    private double? PerTonne(Site site) => Threshold / new SiteView(site, Units, Pollutant.IsTrace()).PerTon(1);
}

/// <summary>Finds the least-cost controls that meet a rule, or the case's limits.</summary>
public sealed record ComplyRequest : SiteRequest<ComplyResult>
{
    /// <summary>The rule to meet, such as <c>mats</c> or <c>ied-existing</c>. Limits in the case apply too.</summary>
    [Option(OneOf = typeof(Rule))]
    public string? Rule { get; init; }

    private protected override ComplyResult Execute(Caller caller) =>
        new(ComplianceStudy.Run(Case, Member<Rule>(Rule), Choices, caller.Cancellation), Units);
}

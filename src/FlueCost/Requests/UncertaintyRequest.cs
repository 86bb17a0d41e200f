using FlueCost.Files.Uncertainty;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Studies;
using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>Gives the range of a model's results by Monte Carlo, and the inputs that drive it.</summary>
public sealed record UncertaintyRequest : CaseRequest<UncertaintyResult>
{
    /// <inheritdoc cref="EstimateRequest.Model"/>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    /// <summary>
    /// Distributions, such as <c>finance.interest=uniform(5, 9)</c>, beside those of the case. Each is one of
    /// uniform(min, max), triangular(min, mode, max), pert(min, mode, max), normal(mean, sd) or lognormal(mean, sd).
    /// With none, prices and design inputs take ranges centred on their values.
    /// </summary>
    [Option(Hint = "ID=DISTRIBUTION")]
    public IReadOnlyList<string> Vary { get; init; } = [];

    /// <summary>
    /// Rank correlations between two varied inputs, each from -1 to 1, such as <c>prices.lime,prices.waste=0.6</c>.
    /// </summary>
    [Option(Hint = "ID,ID=R")]
    public IReadOnlyList<string> Correlate { get; init; } = [];

    /// <summary>How many draws. By default, 10,000.</summary>
    [Option(Least = UncertaintyStudy.FewestSamples, Most = UncertaintyStudy.MostSamples)]
    public int Samples { get; init; } = UncertaintyStudy.DefaultSamples;

    /// <summary>A whole number, 1 by default. One seed always gives one result.</summary>
    [Option(Least = -UncertaintyStudy.LargestSeed, Most = UncertaintyStudy.LargestSeed)]
    public long Seed { get; init; } = UncertaintyStudy.DefaultSeed;

    /// <summary>How the draws are spread: <c>latin-hypercube</c>, the default, or <c>random</c>.</summary>
    [Option(OneOf = typeof(Sampling))]
    public string Sampling { get; init; } = Spelling.Kebab(Studies.Uncertainty.Sampling.LatinHypercube);

    /// <summary>Adds first-order and total Sobol indices.</summary>
    [Option]
    public bool Sobol { get; init; }

    /// <summary>The model of a second option on the same draws, for the chance that each is the cheaper.</summary>
    [Option(Hint = "MODEL")]
    public string? Against { get; init; }

    /// <summary>Inputs to set in the second option only, such as <c>ipm.collector=baghouse</c>.</summary>
    [Option(Hint = "ID=VALUE")]
    public IReadOnlyList<string> AgainstSet { get; init; } = [];

    /// <inheritdoc cref="SweepRequest.Lines"/>
    [Option(Flag = "line", Hint = "ID")]
    public IReadOnlyList<string> Lines { get; init; } = [];

    /// <summary>
    /// The table that CSV and Parquet hold: <c>statistics</c>, the default, or <c>samples</c> for every draw.
    /// </summary>
    [Option(Flag = "table", OneOf = typeof(UncertaintyTable), IsIncidental = true)]
    public string? OutputTable { get; init; }

    /// <inheritdoc cref="SweepRequest.Threads"/>
    [Option(Least = 1, Most = RunSettings.MostThreads, IsIncidental = true)]
    public int? Threads { get; init; }

    private protected override UncertaintyResult Execute(Caller caller)
    {
        var listsSamples = Member<UncertaintyTable>(OutputTable) == UncertaintyTable.Samples;
        var most = Math.Min(caller.MostSampleRows, caller.MostRows);
        if (listsSamples && Samples > most)
        {
            throw new InputException(
                "too-large",
                $"At most {Numbers.Readable(most)} draws can be listed here. Ask for fewer, or write them from the command line as .csv or .parquet.",
                caller.Name(nameof(Samples))
            );
        }

        var run = Study(caller).Run(caller.On(Threads));
        var samples = listsSamples ? SampleTable.Of(run, Units, caller.Running with { Progress = null }) : null;
        return new(run, new UncertaintyReport(run, Units, samples), Units);
    }

    private UncertaintyStudy Study(Caller caller)
    {
        var (model, plant) = (Catalogue.Get(Model, Case), Case);
        var varied = new HashSet<Input>();
        foreach (
            var distribution in caller.Pairs(
                nameof(Vary),
                Vary,
                "ipm.sorbent_price=triangular(120, 170, 250)",
                idAlone: true
            )
        )
        {
            plant = varied.Add(model.RequireInput(distribution.Id, distribution.Place))
                ? plant.Varying(distribution)
                : throw distribution.Refuse("conflict", "is varied twice. Give one distribution for it.");
        }

        plant = caller
            .Pairs(nameof(Correlate), Correlate, "ipm.sorbent_price,ipm.waste_price=0.6")
            .Aggregate(plant, (sofar, correlation) => sofar.Correlating(correlation));
        var changes = caller.Pairs(nameof(AgainstSet), AgainstSet, "ipm.collector=baghouse");
        return new(model, plant)
        {
            Samples = Samples,
            Seed = Seed,
            Sampling = Member<Sampling>(Sampling)!.Value,
            Lines = Lines,
            Sobol = Sobol,
            Against =
                Against is null && changes.Count == 0
                    ? null
                    : new Alternative(Against is null ? model : Catalogue.Get(Against, Case), changes),
        };
    }
}

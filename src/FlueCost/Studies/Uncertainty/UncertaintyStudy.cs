using FlueCost.Worksheets;

namespace FlueCost.Studies.Uncertainty;

/// <summary>A second option: the same case under another model, or with some inputs changed, or both. A changed input is not varied in it.</summary>
internal sealed record Alternative(Model Model, IReadOnlyList<Setting> Changes);

/// <param name="Study">What was asked.</param>
/// <param name="Main">The draws of the model, and their statistics.</param>
/// <param name="Point">The estimate with nothing varied, unless the case is refused without the varied inputs.</param>
/// <param name="Correlations">Among the sampler's inputs.</param>
/// <param name="PairedComparison">Where there is a second option.</param>
/// <param name="Warnings">All that a reader must know, including the draws that failed or left a range.</param>
internal sealed record UncertaintyRun(
    UncertaintyStudy Study,
    Simulation Main,
    Estimate? Point,
    IReadOnlyList<Correlation> Correlations,
    PairedComparison? PairedComparison,
    IReadOnlyList<Warning> Warnings
)
{
    /// <summary>The output that a page leads with: the first line named, or the annual cost, or else the first that varies.</summary>
    public Outcome Lead =>
        Main.Outcomes.FirstOrDefault(outcome =>
            Study.Lines.Count > 0 || outcome is { Line.Id: Totals.AnnualId, Summary.HasVariance: true }
        )
        ?? Main.Outcomes.FirstOrDefault(outcome => outcome.Summary is { HasVariance: true })
        ?? Main.Outcomes[0];
}

/// <summary>Monte Carlo over the distributions that a case holds, or over default ranges if it holds none. One seed always gives one result.</summary>
internal sealed record UncertaintyStudy(Model Model, Case Case)
{
    public const int DefaultSamples = 10_000,
        FewestSamples = 2,
        MostSamples = 100_000_000;

    /// <summary>Seeds stay within what JSON readers hold exactly.</summary>
    public const long DefaultSeed = 1,
        LargestSeed = (1L << 53) - 1;

    /// <summary>Samples times outputs that vary. It keeps the memory that exact percentiles need under 1 GB.</summary>
    public const long MostValues = 1_000_000_000;

    private const int StartsToTry = 200;

    public int Samples { get; init; } = DefaultSamples;

    public long Seed { get; init; } = DefaultSeed;

    public Sampling Sampling { get; init; }

    /// <summary>The lines to report. If there are none, the totals.</summary>
    public IReadOnlyList<string> Lines { get; init; } = [];

    public bool Sobol { get; init; }

    public Alternative? Against { get; init; }

    /// <exception cref="InputException">The case, a distribution or a count cannot be used, or the model refuses every draw that is tried.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public UncertaintyRun Run(RunSettings? running = null)
    {
        running ??= new RunSettings();
        RequireWithinLimits(Math.Min(MostSamples, running.SampleCap));
        var plant =
            Against is { } against && against.Model.Money != Model.Money
                ? Case with
                {
                    Money = Case.Money ?? Money.Latest,
                }
                : Case;
        List<Option> options = [new(Model, plant, [])];
        if (Against is { } other)
        {
            options.Add(
                new(other.Model, other.Changes.Aggregate(plant, (sofar, change) => sofar.With(change)), other.Changes)
            );
        }

        // Each option draws every input that either varies, by id, so both see the same draws whatever is correlated.
        var drawn = options.SelectMany(option => option.Inputs).DistinctBy(input => input.Id).ToList();
        var correlations = Uncertainty.Correlations.Parse(plant.Correlations, drawn, Model);
        if (Sobol && correlations is not null)
        {
            throw new InputException(
                "conflict",
                "Sobol indices hold for independent inputs only. Leave out the indices or the correlations; the rank correlations serve either way."
            );
        }

        var samplers = options.ConvertAll(option => new Sampler(
            drawn.ConvertAll(input => option.Own(input.Id) ?? input),
            correlations,
            Sampling,
            Samples,
            Seed
        ));
        List<Experiment> experiments =
        [
            .. options.Select((option, i) => Record(option, samplers[i], running.Cancellation)),
        ];
        var idle = drawn
            .Where((_, i) => experiments.TrueForAll(experiment => experiment.Varied[i] is null))
            .Select(input => input.Id)
            .ToList();
        RequireRunnable(experiments, idle, drawn.Count);

        List<Simulation> simulations =
        [
            .. experiments.Select((experiment, i) => new Simulation(experiment, samplers[i])),
        ];
        var compared = Against is null ? null : PairedComparison.Places(experiments, Lines.Count > 0);
        var run = Simulate(simulations, compared, running);
        var warnings = WarningsOf(simulations[0], options[0].Point.Estimate).ToList();
        if (Against is not null)
        {
            warnings.AddRange([
                .. WarningsOf(simulations[1], options[1].Point.Estimate)
                    .Except(warnings)
                    .Select(warning => warning with { Message = $"Second option: {warning.Message}" }),
            ]);
            warnings.InsertRange(
                0,
                PairedComparison.Mismatch(experiments[0], experiments[1], Against.Changes) is { } mismatch
                    ? [mismatch]
                    : []
            );
        }

        if (idle.Count > 0)
        {
            warnings.Add(
                new(
                    "unused-input",
                    $"{Spelling.List(idle, "and")} {(idle.Count == 1 ? "has" : "have")} a distribution, but no part in {Model.Id} in this case."
                )
            );
        }

        var paired = compared is null
            ? null
            : PairedComparison.Of(run, simulations[1], experiments[0].Outputs[compared[0]]);
        return new UncertaintyRun(
            this,
            simulations[0],
            options[0].Point.Estimate,
            correlations?.Pairs ?? [],
            paired,
            warnings
        );
    }

    private MonteCarloRun Simulate(List<Simulation> options, int[]? compared, RunSettings running)
    {
        var sobolDraws = Sobol ? (options[0].Inputs.Count + 2.0) * Math.Min(Samples, Uncertainty.Sobol.MostDraws) : 0;
        var (run, drawing) = (new MonteCarloRun(options, compared), 1 / (1 + sobolDraws / Samples / options.Count));
        run.Run(running.Stage(0, drawing));
        for (var i = 0; i < options.Count; i++)
        {
            options[i]
                .Conclude(
                    [.. options[i].Experiment.Outputs.Select((_, output) => run.Of(i, output))],
                    Sobol && i == 0,
                    running.Stage(drawing, 1)
                );
        }

        return run;
    }

    private void RequireWithinLimits(int mostSamples)
    {
        if (Samples < FewestSamples || Samples > mostSamples)
        {
            throw new InputException(
                Samples > mostSamples ? "too-large" : "impossible",
                $"{Numbers.Readable(Samples)} samples cannot be drawn. Ask for {Numbers.Exact(FewestSamples)} to the limit of {Numbers.Readable(mostSamples)}."
            );
        }

        if (Seed is < -LargestSeed or > LargestSeed)
        {
            throw new InputException("too-large", "The seed is too large. Give a whole number of up to 15 digits.");
        }
    }

    private void RequireRunnable(List<Experiment> experiments, List<string> idle, int drawn)
    {
        if (idle.Count == drawn)
        {
            throw drawn == 0
                ? new InputException(
                    "missing",
                    $"There is nothing to vary: {Model.Id} has no price or design input with a range that the case leaves open. Name one to vary, as in \"plant.capacity_factor=uniform(50, 80)\"."
                )
                : new InputException(
                    "unused-input",
                    $"{Model.Id} does not use {Spelling.List(idle, "or")} in this case, so there is nothing to vary. The full estimate lists the inputs that it does use.",
                    idle[0]
                );
        }

        if (experiments[0].Outputs.Count == 0)
        {
            throw new InputException("missing", $"{Model.Id} has no totals. Name the lines that you want.");
        }

        if (experiments[0].Recorded.Money != experiments[^1].Recorded.Money)
        {
            throw new InputException(
                "conflict",
                $"One option is in {experiments[0].Recorded.Money} and the other in {experiments[^1].Recorded.Money}. Choose one money for both."
            );
        }

        var kept =
            experiments.Count
            - 1
            + experiments.Sum(experiment => experiment.Outputs.Where((_, i) => !experiment.Tape.IsConstant(i)).Count());
        if ((long)kept * Samples > MostValues)
        {
            throw new InputException(
                "too-large",
                $"{Numbers.Readable(Samples)} samples of {Numbers.Exact(kept)} outputs are past the limit of {Numbers.Readable(MostValues)} values. Ask for at most {Numbers.Readable(MostValues / kept)} samples, or name fewer lines."
            );
        }
    }

    private Experiment Record(Option option, Sampler sampler, CancellationToken cancellation)
    {
        string[] totals = Against is null
            ? [Totals.CapitalId, Totals.FixedOmId, Totals.VariableOmId, Totals.AnnualId, Totals.CostPerTonneId]
            : [Totals.CapitalId, Totals.AnnualId, Totals.CostPerTonneId];
        return Experiment.Record(
            option.Model,
            option.Case,
            [.. sampler.Inputs.Select(input => option.Own(input.Id)?.VariedInput)],
            Starts(),
            estimate => Experiment.Choose(estimate, Lines, totals)
        );

        IEnumerable<double[]> Starts()
        {
            yield return sampler.Quantiles(0.5);
            var spread = sampler.Independent("starts", StartsToTry);
            for (var i = 0; i < StartsToTry; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return spread.Draw(i);
            }
        }
    }

    private IEnumerable<Warning> WarningsOf(Simulation simulation, Estimate? point)
    {
        var causes = simulation
            .Causes.Where(cause =>
                !PaidScatter.Explains(cause, simulation) && !DefaultRanges.Explains(cause, simulation)
            )
            .Select(cause => cause.AsWarning(Samples, "draws"));
        foreach (
            var warning in causes.Concat(PaidScatter.Describe(simulation)).Concat(DefaultRanges.Describe(simulation))
        )
        {
            yield return warning;
        }

        if (simulation.FailureCounts.Failed > 0)
        {
            yield return new(
                "failed",
                $"Every figure leaves out the draws that failed, so it holds only for the cases that the model can estimate.{(Sobol ? " The Sobol indices are then approximate." : "")}"
            );
        }

        foreach (var outcome in simulation.Outcomes.Where(outcome => outcome is { Undefined: > 0, Summary: not null }))
        {
            yield return new(
                "not-defined",
                $"{Experiment.Key(outcome.Line)} is not defined in {Numbers.Readable(outcome.Undefined)} draws, which its figures leave out: {outcome.Reason}."
            );
        }

        foreach (var input in simulation.Inputs)
        {
            var (declared, sign) = (input.VariedInput.Input, simulation.Experiment.Recorded.Money.Sign);
            if (input.Kept < 0.999)
            {
                yield return new(
                    "truncated",
                    $"{Numbers.Readable(100 * (1 - input.Kept), 2)}% of the distribution of {input.Id} is impossible, so it is cut to values that are {declared.Possible.Text(input.VariedInput.Unit, sign)}. That moves its mean."
                )
                {
                    InputId = input.Id,
                };
            }

            // Others take the parameters of the logarithm, and a user who is used to that would be far out.
            if (
                input.Distribution is Lognormal { Parameters: [var mean, _] }
                && Experiment.Try(simulation.Model, Case).Estimate?.Record.Find(input.Id)?.Value is { } usual
                && mean < usual / 3
                && Math.Abs(mean - Math.Log(usual)) < 1
            )
            {
                yield return new(
                    "unusual",
                    $"The mean of {input.Id} is taken as {input.VariedInput.Unit.Text(mean, sign)}. lognormal takes the mean and standard deviation of the quantity itself, not of its logarithm."
                )
                {
                    InputId = input.Id,
                };
            }
        }

        foreach (var warning in StandingWarnings(simulation, point))
        {
            yield return warning;
        }
    }

    /// <summary>
    /// A drawn input is recorded as given, so the model skips the choice that set its default. That choice still centres the range,
    /// so it is not unused, and what the estimate says of it still holds.
    /// </summary>
    private static IEnumerable<Warning> StandingWarnings(Simulation simulation, Estimate? point)
    {
        var experiment = simulation.Experiment;
        if (point is null || simulation.Inputs.Any(input => input.Origin == Origin.Given))
        {
            return experiment.StandingWarnings;
        }

        var lost = point.Warnings.Where(warning =>
            warning.Code == "unused-input"
            || !experiment.Recorded.Warnings.Any(kept => kept.Code == warning.Code && kept.InputId == warning.InputId)
        );
        return experiment.StandingWarnings.Where(warning => warning.Code != "unused-input").Concat(lost);
    }

    /// <summary>A model, its case, and the distributions as that model reads them.</summary>
    private sealed class Option(Model model, Case plant, IReadOnlyList<Setting> held)
    {
        public Model Model => model;

        public Case Case => plant;

        public (Estimate? Estimate, InputException? Refusal) Point { get; } = Experiment.Try(model, plant);

        public IReadOnlyList<UncertainInput> Inputs =>
            field ??=
                plant.Distributions.Count == 0
                    ? DefaultRanges.For(Point.Estimate ?? throw Point.Refusal!)
                    : [.. plant.Distributions.Select(Read).OfType<UncertainInput>()];

        /// <summary>The ranges of the inputs named with no distribution, found together because each can limit the others.</summary>
        private IReadOnlyList<UncertainInput> Centred =>
            field ??= DefaultRanges.Around(
                Point.Estimate!,
                plant
                    .Distributions.Where(setting => !HasDistribution(setting))
                    .Select(setting => Point.Estimate!.Record.Find(model.RequireInput(setting.Id, setting.Place).Id))
                    .OfType<Line>()
                    .Where(line => line.Input is NumberInput)
            );

        /// <summary>The distribution of an input that this option varies.</summary>
        public UncertainInput? Own(string id) =>
            held.Any(setting => Spelling.Key(setting.Id) == Spelling.Key(id))
                ? null
                : Inputs.FirstOrDefault(input => input.Id == id && model.Inputs.Contains(input.VariedInput.Input));

        private static bool HasDistribution(Setting setting) => setting.Text.Length > 0 && !setting.MeansDefault;

        private UncertainInput? Read(Setting setting)
        {
            var input =
                model.RequireInput(setting.Id, setting.Place) as NumberInput
                ?? throw setting.Refuse(
                    "not-a-number",
                    "is a choice, and only numbers are drawn. Set one of its options against another, or compare all of them with `fluecost sweep`."
                );
            if (HasDistribution(setting))
            {
                return DistributionText.Parse(input, setting, Experiment.CurrencyOf(model, plant, input));
            }

            // An input that the model does not use needs no range; it is reported as idle.
            return (Point.Estimate ?? throw Point.Refusal!).Record.Find(input.Id) is not { } line
                ? model.Inputs.Contains(input)
                    ? throw NoRange("has no value in this case to vary it round")
                    : new UncertainInput(input, input.Unit, new Uniform(0, 0))
                : PaidScatter.Of(Point.Estimate).FirstOrDefault(drawn => drawn.Id == input.Id) is { } scatter
                    ? scatter
                    : Centred.FirstOrDefault(centred => centred.Id == input.Id)
                        ?? throw NoRange($"is {line.Text()}, and no range that centres on that can be assumed");

            InputException NoRange(string why) =>
                new(
                    "missing",
                    $"{(setting.Place is null ? "" : setting.Place + ": ")}{input.Id} {why}. Give it one of {DistributionText.Forms}.",
                    input.Id
                );
        }
    }
}

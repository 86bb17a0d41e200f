using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;

namespace FlueCost.Studies.Comparisons;

/// <summary>One model's answer, in a comparison.</summary>
/// <param name="Step">The control, with its whole estimate.</param>
/// <param name="RemovedTonnes">Of the pollutant compared, a year.</param>
internal sealed record ComparedOption(Step Step, double RemovedTonnes)
{
    /// <summary>The whole annual cost, over the pollutant compared. Null where none of it is removed.</summary>
    public double? CostPerTonne => RemovedTonnes > 0 ? Step.Estimate.Totals.Annual / RemovedTonnes : null;

    /// <summary>Its place by cost per tonne, from 1. Null where that is not defined.</summary>
    public int? Rank { get; init; }

    /// <summary>What its price covers, where that differs from its neighbours'.</summary>
    public string? Scope { get; init; }
}

/// <summary>Every model for one pollutant, on one plant and in one money.</summary>
/// <param name="Site">The plant.</param>
/// <param name="Pollutant">What is to be cut.</param>
/// <param name="Options">Technique by technique, the strongest first.</param>
/// <param name="Excluded">The models that do not apply.</param>
/// <param name="Bact">The options of one method for each technique, as a BACT analysis sets them out.</param>
/// <param name="Choices">How the trains were put together.</param>
internal sealed record Comparison(
    Site Site,
    Pollutant Pollutant,
    IReadOnlyList<ComparedOption> Options,
    IReadOnlyList<Exclusion> Excluded,
    IReadOnlyList<BactRow> Bact,
    TrainOptions Choices
)
{
    public IReadOnlyList<Step> Steps =>
        [.. Options.Select(option => option.Step), .. Bact.SelectMany(row => row.Train.Steps)];

    public IReadOnlyList<PriceUsed> Prices => PriceUsed.Listed(Steps.SelectMany(step => PriceUsed.Of(step.Estimate)));

    /// <summary>The average cost per tonne that the options are judged by, if the user gives one.</summary>
    public double? Threshold { get; private init; }

    /// <summary>The assumed figures that change which options are under the threshold, or else on the least-cost envelope.</summary>
    public IReadOnlyList<DecisiveInput> Decisive => FindDecisive.Value;

    public IReadOnlyList<QuoteCheck> Quotes { get; private init; } = [];

    /// <summary>Of the plant and of every option.</summary>
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    /// <summary>The search costs several more runs of the study, so it waits until its result is read.</summary>
    private Lazy<IReadOnlyList<DecisiveInput>> FindDecisive { get; init; } = new([]);

    /// <summary>Whether an option's estimate is at or under the threshold. Null where there is none.</summary>
    public bool? IsUnder(BactRow row) => Threshold is { } most ? row.AverageCost <= most : null;

    public double? ChanceUnder(BactRow row) =>
        Threshold is { } most ? row.Train.Spread.ChanceOfAtMost(most * row.RemovedTonnes) : null;

    /// <summary>Beyond a decisive figure, the options that leave those under the threshold or on the envelope, and those that join them.</summary>
    public static (List<string> Leaving, List<string> Joining) Crossing(DecisiveInput one)
    {
        return ([.. Names(one.Now).Except(Names(one.Then))], [.. Names(one.Then).Except(Names(one.Now))]);

        static string[] Names(string choice) => choice.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The other methods that price what an option holds, no more and no less.</summary>
    public IEnumerable<ComparedOption> Alike(BactRow row)
    {
        var (main, steps) = (
            row.Train.Steps.FirstOrDefault(step => step.Technique.Removes[0] == Pollutant),
            row.Train.Steps
        );
        var hasFilter = steps.Any(step => step.IncludesFilter || (step != main && step.Technique.Stage == Stage.Dust));
        return
            main is null
            || steps.Any(step => step != main && (step.Technique.Stage != Stage.Dust || Pollutant == Pollutant.Pm))
            ? []
            : Options.Where(option =>
                option is { CostPerTonne: not null, Step: { IsQuoted: false } other }
                && other.Model != main.Model
                && other.Technique == main.Technique
                && other.IncludesFilter == hasFilter
                && other.Model.Traits!.Trust != Trust.OtherDuty
            );
    }

    /// <param name="plant">The case.</param>
    /// <param name="pollutant">What is to be cut.</param>
    /// <param name="choices">The user's say in the trains.</param>
    /// <param name="threshold">Per tonne, on the site whose money settles the user's unit of mass.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="InputException">The case has a fault.</exception>
    public static Comparison Run(
        Case plant,
        Pollutant pollutant,
        TrainOptions? choices = null,
        Func<Site, double?>? threshold = null,
        CancellationToken cancellation = default
    )
    {
        choices ??= new();
        var site = Site.Settle(plant);
        choices = choices.With(Quote.In(plant), site);
        var order = new MethodOrder(choices);
        var (builder, trains) = OptionsOn(site);
        var (options, excluded) = (new List<ComparedOption>(), new List<Exclusion>());
        foreach (
            var model in choices.Models.Where(model =>
                model.Pollutants.Contains(pollutant) || model.Traits?.Technique.IsFor(pollutant) == true
            )
        )
        {
            cancellation.ThrowIfCancellationRequested();
            if (model.Traits is null)
            {
                excluded.Add(
                    new(model, $"It is not a single control on the flue gas. `fluecost estimate {model.Id}` prices it.")
                );
                continue;
            }

            var lacked = builder.CollectorLacked(model);
            var goal = GoalOf(site) with { IgnoresFloor = plant.Gives(EmissionInputs.Removal(pollutant)) };
            var attempt = builder.Pricer.Price(model, goal, new Position(site.Today, Collector: lacked));
            if (attempt is not { Step: { } step, Shortfall: null })
            {
                excluded.Add(attempt.Exclusion ?? new(model, attempt.Shortfall!));
            }
            else if (
                pollutant.IsCaughtAlong()
                && step.On(pollutant) is var pass
                && (pass.Removal <= 0 || !goal.IsMet(pollutant, pass.Outlet))
            )
            {
                excluded.Add(
                    new(
                        model,
                        pass.Removal <= 0
                            ? $"It is credited with no {pollutant.Label()} here."
                            : $"It leaves {pollutant.RateText(pass.Outlet)} of {pollutant.Label()} at best."
                    )
                );
            }
            else
            {
                var removed = step.Estimate.Totals.Removed(pollutant)
                    ?? site.Tonnes(step.Inlet[pollutant] - step.Outlet[pollutant]);
                options.Add(new(step, removed) { Scope = ScopeOf(step, lacked) });
            }
        }

        var bact = BactTable.Of(trains, pollutant, train => train.Annual);
        var most = threshold?.Invoke(site);
        var decisive = new Decisive(site, other => OptionsOn(other).Trains, Answer);
        var comparison = new Comparison(site, pollutant, Ranked(options), excluded, bact, choices);
        return comparison with
        {
            Threshold = most,
            Quotes = QuoteCheck.Of(site, order, options.Select(option => option.Step)),
            FindDecisive = new(() => decisive.Find(trains, [pollutant], cancellation)),
            Warnings =
            [
                .. StudyWarnings.Of(site, [pollutant], comparison.Steps, builder.Pricer.Estimates),
                .. StudyWarnings.OfQuotes(excluded),
                .. bact.SelectMany(row => row.Train.OwnWarnings).Distinct(),
            ],
        };

        Goal GoalOf(Site any) =>
            new(any.Limits.Where(limit => limit.Key == pollutant).ToDictionary()) { Subject = pollutant };

        (TrainBuilder Builder, IReadOnlyList<Train> Trains) OptionsOn(Site any)
        {
            var (usual, goal) = (new TrainBuilder(any, order), GoalOf(any));
            var found = usual.Options(pollutant, goal, cancellation);
            var last = new TrainBuilder(any, order, isLastResort: true);
            return
                found.Count == 0
                && !goal.IsMet(pollutant, any.Today[pollutant])
                && last.Options(pollutant, goal, cancellation) is { Count: > 0 } more
                ? (last, more)
                : (usual, found);
        }

        string Answer(IReadOnlyList<Train> candidates, Func<Train, double> annual) =>
            string.Join(
                '\n',
                BactTable
                    .Of(candidates, pollutant, annual)
                    .Where(row => most is null ? row.IsOnEnvelope : annual(row.Train) / row.RemovedTonnes <= most)
                    .Select(row => row.Train.Name)
                    .Order(StringComparer.Ordinal)
            );
    }

    private static List<ComparedOption> Ranked(List<ComparedOption> options)
    {
        var ranking = options
            .Where(option => option.CostPerTonne is not null)
            .OrderBy(option => option.CostPerTonne)
            .ToList();
        var techniques = Technique.InOrder(options.Select(option => option.Step.Technique)).ToList();
        return
        [
            .. options
                .OrderBy(option => option.Step.Technique.Availability > Availability.OnePlant)
                .ThenByDescending(option => techniques.IndexOf(option.Step.Technique))
                .ThenBy(option => option.CostPerTonne ?? double.PositiveInfinity)
                .Select(option =>
                    option with
                    {
                        Rank = ranking.IndexOf(option) is >= 0 and var place ? place + 1 : null,
                    }
                ),
        ];
    }

    private static string? ScopeOf(Step step, Technique? lacked) =>
        step.Technique.Scope
        ?? (
            step.Model.Traits!.Includes is { } included ? $"the price includes a {included.Name.ToLowerInvariant()}"
            : lacked is not null ? $"the price leaves out the {lacked.Name.ToLowerInvariant()} that it needs"
            : null
        );
}

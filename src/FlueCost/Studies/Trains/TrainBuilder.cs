using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;

namespace FlueCost.Studies.Trains;

/// <summary>Chains new controls on one site, each treating what the one before it leaves. It remembers its runs, so it is not for several threads.</summary>
internal sealed class TrainBuilder(Site site, MethodOrder order, bool isLastResort = false)
{
    private readonly List<Exclusion> refusals = [];
    private readonly HashSet<Model> priced = [];

    public StepPricer Pricer { get; } = new(site, isLastResort);

    public Train AsItStands { get; } = new(site, [], site.Today);

    /// <summary>The techniques that were tried and fit in no train, each with its chosen model's reason.</summary>
    public IReadOnlyList<Exclusion> Excluded =>
        [.. refusals.Where(refusal => !priced.Contains(refusal.Model)).DistinctBy(refusal => refusal.Model)];

    /// <summary>In a strict case, the first control that was refused for leaving its source's range.</summary>
    public Exclusion? OutOfRange => refusals.Find(refusal => refusal.IsOutOfRange);

    /// <summary>
    /// The ways to cut one pollutant that meet its limit, if it has one: its controls alone and in series, each with a
    /// collector only where it cannot run without. One set of techniques may come at several duties.
    /// </summary>
    public IReadOnlyList<Train> Options(Pollutant pollutant, Goal goal, CancellationToken cancellation = default)
    {
        var trains = new List<Train>();
        foreach (var set in Combinations(technique => technique.IsFor(pollutant)).Skip(1))
        {
            cancellation.ThrowIfCancellationRequested();
            if (goal.Limits.Count == 0 && set.Count > 1 && trains.Exists(train => IsAtFloorAlone(train, set[^1])))
            {
                continue;
            }

            // Of two quotes for one technique, one may include its filter and the other not.
            var lacking = set.SelectMany(ModelsFor).Select(CollectorLacked).OfType<Technique>().FirstOrDefault();
            var built = lacking is null ? Build(set, goal) : Build([.. set, lacking], goal);
            built =
                lacking is not null && set.Any(technique => ModelsFor(technique).Count > 1)
                    ? [.. built, .. Build(set, goal)]
                    : built;
            trains.AddRange(built.Where(train => goal.IsMet(pollutant, train.Outlets[pollutant])));
        }

        return goal.Limits.Count > 0 ? order.WithinSources(trains) : trains;
    }

    /// <summary>Every set of these techniques that has at most one at each stage, the empty set first.</summary>
    public IEnumerable<IReadOnlyList<Technique>> Combinations(Func<Technique, bool> isWanted) =>
        order
            .Techniques.Where(technique => technique.Concerns(site.Equipment) && isWanted(technique))
            .Aggregate(
                (IEnumerable<IReadOnlyList<Technique>>)
                    [
                        [],
                    ],
                (sets, technique) =>
                    [
                        .. sets,
                        .. sets.Where(set => set.All(other => (other.Stage & technique.Stage) == 0))
                            .Select(set => (IReadOnlyList<Technique>)[.. set, technique]),
                    ]
            );

    /// <summary>The collector that a control must be bought with here, if its price or the unit has none that will do.</summary>
    public Technique? CollectorLacked(Model model) =>
        model.Traits is { Includes: null, Technique: { Needs: not Equipment.None } technique }
        && !site.Equipment.HasAny(technique.Needs)
            ? order.CollectorFor(technique)
            : null;

    /// <summary>
    /// The trains of these techniques, each control doing its best where it cannot meet a limit. There are none if one
    /// does not suit the site, has nothing to do, lacks its collector, or would buy a second filter.
    /// </summary>
    /// <param name="set">In the order of the gas's path.</param>
    /// <param name="goal">What the stack must meet.</param>
    /// <exception cref="InputException">The case has a fault.</exception>
    public IReadOnlyList<Train> Build(IReadOnlyList<Technique> set, Goal goal)
    {
        var collector = set.FirstOrDefault(technique => technique is { Stage: Stage.Dust, IsUpgrade: false });
        IReadOnlyList<Train> trains = [AsItStands];
        foreach (var (place, technique) in set.Index())
        {
            // Where two controls share a limit, either split of the work may be the cheaper.
            var isLeading = technique.Removes.Any(pollutant =>
                goal.Limits.ContainsKey(pollutant)
                && set.Skip(place + 1).Any(later => later.Removes.Contains(pollutant))
            );

            // A strict case refuses a duty milder than the source covers, which the usual one never is.
            Effort[] efforts =
                isLeading ? [Effort.Usual, Effort.Best]
                : site.Asked.Strict && technique.Removes.Any(goal.Limits.ContainsKey) ? [Effort.ToLimit, Effort.Usual]
                : site.BestRateFor(technique) is not null && !technique.Removes.Any(goal.Limits.ContainsKey)
                    ? [Effort.Proven, Effort.ToLimit]
                : [Effort.ToLimit];

            // Running a control harder needs no vendor, so it is the method's to price, and stands beside any quote.
            var (models, harder) = (
                ModelsFor(technique),
                site.BestRateFor(technique) is null ? null : MethodFor(technique)
            );
            trains =
            [
                .. from train in trains
                from model in models.Union(harder is null ? [] : [harder])
                from effort in efforts
                where effort != Effort.Proven || model == harder
                let longer = Extend(train, model, effort)
                where longer is not null && (models.Contains(model) || longer.Steps[^1].BuildsNothing)
                select longer,
            ];
        }

        return trains;

        Train? Extend(Train train, Model model, Effort effort)
        {
            var position = new Position(
                train.Outlets,
                model.Traits!.Technique.Needs == Equipment.None ? null : collector
            )
            {
                Ahead = train.Steps,
            };
            return Price(model, goal, position, effort) is { } step && DustAfter(step, collector, goal) is { } dust
                ? new Train(site, [.. train.Steps, step], step.Outlet.With(Pollutant.Pm, dust))
                : null;
        }
    }

    /// <summary>Where work on the control in place reaches its floor by itself, a further control ahead of it removes no more.</summary>
    private bool IsAtFloorAlone(Train train, Technique technique) =>
        train.Steps is [var only]
        && only.Technique == technique
        && (technique.IsUpgrade || only.IsReplacement)
        && Goal.Meets(only.Passes.First().Outlet, technique.KindOn(site.Equipment).FloorOn(site.Fuel));

    /// <summary>Every quote for a technique, or else one method. As a last resort, that method too.</summary>
    private List<Model> ModelsFor(Technique technique)
    {
        var quotes = order.For(technique).TakeWhile(model => model.Traits!.Trust == Trust.Quoted).ToList();
        return quotes.Count == 0 ? [MethodFor(technique)]
            : order.IsNamed(quotes[0]) ? [quotes[0]]
            : isLastResort ? [.. quotes, MethodFor(technique)]
            : quotes;
    }

    /// <summary>The next method is asked only where one is not made for the fuel or the boiler, never for a better answer.</summary>
    private Model MethodFor(Technique technique)
    {
        var methods = order.For(technique).Where(model => model.Traits!.Trust != Trust.Quoted);
        return methods.FirstOrDefault(model => Pricer.Unsuited(model) is null) ?? methods.First();
    }

    private Step? Price(Model model, Goal goal, Position position, Effort effort)
    {
        var attempt = Pricer.Price(model, goal, position, effort);
        if (attempt.Exclusion is { } exclusion)
        {
            refusals.Add(exclusion);
            return null;
        }

        if (attempt.Shortfall is { } shortfall && attempt.Step!.IsQuoted)
        {
            refusals.Add(new(model, shortfall));
        }
        else
        {
            priced.Add(model);
        }

        return attempt.IsIdle ? null : attempt.Step;
    }

    /// <summary>The dust that passes on from a control: to the new collector if there is one, or else to the stack. Null if the collectors do not suit it.</summary>
    private double? DustAfter(Step step, Technique? newCollector, Goal goal)
    {
        var (needs, leaving, today) = (step.Technique.Needs, step.Outlet[Pollutant.Pm], site.Today[Pollutant.Pm]);
        if (needs == Equipment.None)
        {
            // A new collector is sized to meet the limit by itself, so only the one in place is helped.
            var isWashed =
                newCollector is null && site.Equipment.HasAny(EquipmentKinds.FineCollectors) && !step.IsReplacement;
            return isWashed ? leaving * (1 - step.Technique.DustCredit / 100) : leaving;
        }

        if (step.Model.Traits!.Includes is { } included)
        {
            var outlet = Math.Max(
                included.Floor,
                Math.Min(included.UsualOutlet!.Value, goal.Limit(Pollutant.Pm) ?? today)
            );
            return newCollector is not null ? null
                : site.Equipment.HasAny(included.Installs) ? today
                : Math.Min(today, outlet);
        }

        return newCollector is not null
            ? newCollector.Installs.HasAny(needs)
                ? leaving
                : null
            : site.Equipment.HasAny(needs)
                ? site.DustWith(leaving - step.Inlet[Pollutant.Pm]) + (step.Inlet[Pollutant.Pm] - today)
                : null;
    }
}

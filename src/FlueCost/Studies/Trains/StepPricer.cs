using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>Where a control stands in a train.</summary>
/// <param name="Gas">What reaches it.</param>
/// <param name="Collector">The new collector behind it, if any.</param>
internal sealed record Position(StackGas Gas, Technique? Collector = null)
{
    /// <summary>The new controls before it.</summary>
    public IReadOnlyList<Step> Ahead { get; init; } = [];
}

/// <summary>A control priced, or else why it is not.</summary>
internal sealed record Attempt(Step? Step, Exclusion? Exclusion)
{
    /// <summary>Its limit is met without it, so it costs nothing.</summary>
    public bool IsIdle { get; init; }

    /// <summary>Where it runs at its best and misses a limit, the reason.</summary>
    public string? Shortfall { get; init; }
}

/// <summary>Sets one control's duty and runs one model on the site. It remembers its runs, so it is not for several threads.</summary>
/// <param name="site">The plant.</param>
/// <param name="isLastResort">The usual controls will not do, so an injection may join a control in place, and a scrubber go as low as the best real unit.</param>
internal sealed class StepPricer(Site site, bool isLastResort = false)
{
    private readonly Dictionary<(Model, Case), Estimate> estimates = [];
    private readonly Dictionary<(Model, Case), double> bestRemovals = [];
    private readonly Dictionary<Model, string?> unsuited = [];

    /// <summary>Every estimate made so far.</summary>
    public IEnumerable<Estimate> Estimates => estimates.Values;

    /// <summary>Why no method can price the model's technique here, or else why this one cannot. Null if it may.</summary>
    public string? Unsuited(Model model) =>
        unsuited.TryGetValue(model, out var known)
            ? known
            : unsuited[model] = (
                site.ReasonAgainst(model.Traits!.Technique) is { } reason ? $"The case rules it out: {reason}" : null
            )
                ?? model.Traits.Technique.RuledOut(
                    site.Equipment & ~(isLastResort ? model.Traits.Technique.InSeriesWith : Equipment.None),
                    site.Firing
                )
                ?? model.Traits.Unsuited(site.Fuel.Kind, site.Firing);

    /// <exception cref="InputException">The case has a fault.</exception>
    public Attempt Price(Model model, Goal goal, Position position, Effort effort = Effort.ToLimit)
    {
        try
        {
            return Unsuited(model) is { } reason ? Excluded(model, reason)
                : model.Traits!.Outlet is not null ? AsQuoted(model, goal, position)
                : Assign(model, goal, position, effort);
        }
        catch (InputException refusal) when (!IsFaultOfCase(refusal))
        {
            return new(null, new(model, refusal.Message) { IsOutOfRange = refusal.Code == "out-of-range" });
        }
    }

    private static Attempt Excluded(Model model, string reason) => new(null, new(model, reason));

    /// <summary>The share that the model says it removes, which a method with a fixed efficiency may set for itself.</summary>
    private static double Achieved(Estimate estimate, Pollutant pollutant, Assignment? duty) =>
        estimate.Costs!.Unneeded is { Holds: true } ? 0
        : estimate.Costs.Abatements.First(abatement => abatement.Pollutant == pollutant)
            is { Inlet.Number: > 0 } abatement
            ? abatement.Removed.Number / abatement.Inlet.Number
        : (duty?.Removal ?? 0) / 100;

    /// <summary>A collector is told its outlet, and so is a control with nothing to do, which then costs nothing.</summary>
    private static Case WithDuty(Case plant, Technique technique, Pollutant pollutant, double inlet, Assignment duty) =>
        duty.Removal == 0
            ? plant.With(
                EmissionInputs.Limit(pollutant),
                inlet * pollutant.RateScale() * (1 + 1e-9),
                origin: duty.Origin,
                note: duty.Reason
            )
        : technique.UsualOutlet is not null
            ? plant.With(EmissionInputs.Limit(pollutant), duty.Outlet(inlet), origin: duty.Origin, note: duty.Reason)
        : plant.With(EmissionInputs.Removal(pollutant), duty.Removal, origin: duty.Origin, note: duty.Reason);

    /// <summary>The site has checked the shared inputs but for what enters a control in place. So only a refusal of that, or of one of the model's own, is the user's to mend.</summary>
    private bool IsFaultOfCase(InputException refusal) =>
        refusal.Code is not ("not-applicable" or "unreachable" or "out-of-range" or "no-solution" or "missing")
        && refusal.InputId is { } id
        && (
            (site.Asked.Find(id) is not null && !SiteSurvey.Instance.Declares(id))
            || PollutantTable.Targets.Any(pollutant => ControlInPlace.Uncontrolled(pollutant).Id == id)
        );

    private Case CaseAt(Model model, Position position)
    {
        var plant = position
            .Ahead.SelectMany(step => step.Estimate.Costs!.Downstream)
            .Aggregate(site.At(position.Gas, Step.Installing(position.Ahead)), (sofar, change) =>
                sofar.With(
                    change.Input,
                    change.Value.Number,
                    origin: Origin.Derived,
                    note: "after the new control ahead of this one"
                )
            );
        plant =
            position.Collector is { } bought && model.Traits!.AheadOf is { } tell
                ? tell(plant, bought.Installs)
                : plant;
        return plant.Keeping(model.Declares);
    }

    /// <summary>What the control itself meets, in lb/MMBtu. Duties are reckoned on the gas at the stack all the same.</summary>
    private double Entering(Technique technique, Pollutant pollutant, StackGas gas) =>
        site.IsReplacedBy(technique) ? site.Uncontrolled(pollutant, gas[pollutant]) : gas[pollutant];

    /// <summary>A quote that names its outlet is taken at its word.</summary>
    private Attempt AsQuoted(Model model, Goal goal, Position position)
    {
        var step = Run(model, CaseAt(model, position), position, []);
        var (pollutant, inlet, outlet) = step.Passes.First();
        return Goal.Meets(inlet, outlet)
                ? Excluded(
                    model,
                    $"{pollutant.Label()} is at {pollutant.StatedText(inlet)} already, which is within its outlet."
                )
            : goal.Limit(pollutant) is not null
            && goal.IsMet(pollutant, inlet)
            && !IsCalledAlong(step.Technique, goal, position.Gas)
                ? Excluded(model, $"{pollutant.Label()} is within its limit already.")
            : new(step, null)
            {
                Shortfall = goal.IsMet(pollutant, outlet)
                    ? null
                    : $"Its outlet, {pollutant.StatedText(outlet)}, is above the limit.",
            };
    }

    /// <summary>The other pollutants that miss their limits, and that the control would catch along the way.</summary>
    private List<Pollutant> AlongTheWay(Technique technique, Goal goal, StackGas gas) =>
        site.IsReplacedBy(technique)
            ? []
            : [.. technique.AlsoRemoves.Select(also => also.Pollutant).Where(other => !goal.IsMet(other, gas[other]))];

    private bool IsCalledAlong(Technique technique, Goal goal, StackGas gas) =>
        !site.IsReplacedBy(technique)
        && (
            AlongTheWay(technique, goal, gas).Count > 0
            || technique.AlsoRemoves.Any(also => also.Pollutant == goal.Subject)
            || (goal.NeedsScrubber && technique.Installs.HasAny(EquipmentKinds.Scrubbers))
        );

    /// <summary>A rate that the user names, or that the unit has held, is priced even below what others reach.</summary>
    private double Floor(Technique technique, Goal goal) =>
        goal.IgnoresFloor || site.OutletFor(technique) is not null
            ? 0
            : Math.Min(
                technique.KindOn(site.Equipment).FloorOn(site.Fuel, isLastResort),
                site.BestRateFor(technique) ?? double.PositiveInfinity
            );

    /// <summary>The most that it takes out of the stack's gas. In the furnace, its own floor is on what enters the control behind it.</summary>
    private Assignment Reach(Technique technique, Pollutant pollutant, StackGas gas, double best, Goal goal)
    {
        var (entering, floor) = (Entering(technique, pollutant, gas), Floor(technique, goal));
        var reach = Assignment.Reach(technique, entering, best, floor).Rebased(entering, gas[pollutant]);
        return floor > 0 && !technique.IsUpgrade && technique.KindOn(site.Equipment) != technique
            ? reach.Within(
                Assignment.Reach(
                    technique,
                    site.Uncontrolled(pollutant, gas[pollutant]),
                    best,
                    technique.FloorOn(site.Fuel)
                )
            )
            : reach;
    }

    private Attempt NothingRemoved(Model model, Pollutant pollutant, double rate, Assignment wanted, Assignment reach)
    {
        var (technique, today) = (model.Traits!.Technique, $"{pollutant.Label()} is at {pollutant.StatedText(rate)}");
        var (kind, isOfOldControl) = (
            technique.KindOn(site.Equipment),
            technique.IsUpgrade || site.IsReplacedBy(technique)
        );
        var why =
            reach.Removal > 0 ? null
            : reach.IsAtFloor && kind.AchievedOn(site.Fuel) is { } real && Goal.Meets(rate, real.P10)
                ? $"the best tenth of {real.Group} reach {pollutant.RateText(real.P10)}"
            : isOfOldControl && kind.Achieved.Count > 0 && site.Fuel.Kind == FuelKind.Coal
                ? $"its control removes {Numbers.Readable(100 * (1 - rate / site.Uncontrolled(pollutant, rate)), 3)}% of the {pollutant.RateText(site.Uncontrolled(pollutant, rate))} taken to enter it, and no more is counted on"
            : null;
        return why is not null
            ? new(null, new(model, $"{today}, which is already among the best: {why}.") { IsAmongBest = true })
            : Excluded(
                model,
                $"{today} already, and nothing more is removed: {(reach.Removal == 0 ? reach.Reason : site.OutletFor(technique) is null ? "this control usually leaves as much" : $"its outlet is no lower ({wanted.Reason})")}."
            );
    }

    private Attempt Assign(Model model, Goal goal, Position position, Effort effort)
    {
        var (technique, gas, plant) = (model.Traits!.Technique, position.Gas, CaseAt(model, position));
        if (!bestRemovals.TryGetValue((model, plant), out var best))
        {
            bestRemovals[(model, plant)] = best = model.BestRemovalOn(plant);
        }

        // A control for two pollutants is asked nothing of the one that has no limit.
        var main = technique.Removes.FirstOrDefault(goal.Limits.ContainsKey, technique.Removes[0]);
        var asked = technique
            .Removes.Where(pollutant => pollutant == main || goal.Limits.ContainsKey(pollutant))
            .ToList();
        var wanted = asked.ToDictionary(pollutant => pollutant, Wanted);
        var reach = asked.ToDictionary(
            pollutant => pollutant,
            pollutant => Reach(technique, pollutant, gas, best, goal)
        );

        var alongTheWay = AlongTheWay(technique, goal, gas);
        var named = main == technique.Removes[0] ? site.OutletFor(technique) : null;
        if (IsCalledAlong(technique, goal, gas) && (goal.Limit(main) is null || wanted[main].Removal == 0))
        {
            wanted[main] = new(technique.Least, Origin.Assumed, "the least that this control is built for");
        }

        if (named is { } outlet && effort != Effort.Proven && (wanted[main].Removal > 0 || goal.Limit(main) is null))
        {
            wanted[main] = Assignment.Named(outlet, gas[main], Outlets.Of(technique)!.Id);
        }

        var duties = asked.ToDictionary(
            pollutant => pollutant,
            pollutant => wanted[pollutant].Within(reach[pollutant])
        );
        var isIdle = duties.Values.All(duty => duty.Removal == 0);
        if (
            isIdle
            && (!goal.IsMet(main, gas[main]) || goal.Limit(main) is null || wanted.Values.Any(duty => duty.Removal > 0))
        )
        {
            return NothingRemoved(model, main, gas[main], wanted[main], reach[main]);
        }

        var step = Run(duties[main]);
        if (named is null && !Suffices(step) && Run(reach[main]) is var hardest && Suffices(hardest))
        {
            step = LeastThatSuffices(hardest);
        }

        return step.Estimate.Totals.Annual is null
            ? Excluded(model, $"It is not priced: {step.Estimate[Totals.AnnualId].Note}.")
            : new(step, null)
            {
                IsIdle = isIdle,
                Shortfall =
                    goal.IsMet(main, step.Outlet[main]) ? null
                    : named is not null && duties[main] == wanted[main]
                        ? $"Its outlet is above the limit ({wanted[main].Reason})."
                    : $"The case asks for {Numbers.Readable(wanted[main].Removal, 4)}% removal, and it stops at {Numbers.Readable(duties[main].Removal, 4)}%: {reach[main].Reason}.",
            };

        Assignment Wanted(Pollutant pollutant) =>
            effort == Effort.Proven
                ? Assignment.Named(
                    site.BestRateFor(technique)!.Value,
                    gas[pollutant],
                    ControlInPlace.BestRate(pollutant).Id
                )
            : technique.UsualOutlet is not null
                ? Assignment.OfCollector(technique, gas[pollutant], site.Today[pollutant], goal.Limit(pollutant))
            // Nobody replaces a control for less than a new one can do.
            : site.IsReplacedBy(technique) && (effort != Effort.ToLimit || goal.Limit(pollutant) is null)
                ? Assignment.Wanted(technique, gas[pollutant], null, Effort.Best)
            : Assignment.Wanted(technique, gas[pollutant], goal.Limit(pollutant), effort);

        Step Run(Assignment duty) => this.Run(model, plant, position, new(duties) { [main] = duty });

        bool Suffices(Step trial) => alongTheWay.TrueForAll(other => goal.IsMet(other, trial.Outlet[other]));

        // The least whole percent at which it catches enough of the other pollutants too.
        Step LeastThatSuffices(Step enough)
        {
            var reason = $"what the {alongTheWay[0].Label()} limit calls for";
            for (var (low, high) = ((int)duties[main].Removal, (int)reach[main].Removal + 1); high - low > 1; )
            {
                var middle = (low + high) / 2;
                var trial = Run(new(middle, Origin.Derived, reason));
                (low, high, enough) = Suffices(trial) ? (low, middle, trial) : (middle, high, enough);
            }

            return enough;
        }
    }

    private Step Run(Model model, Case plant, Position position, Dictionary<Pollutant, Assignment> duties)
    {
        var (technique, gas) = (model.Traits!.Technique, position.Gas);
        var (before, added) = (
            site.Equipment | Step.Installing(position.Ahead),
            technique.Installs | (model.Traits.Includes?.Installs ?? Equipment.None)
        );
        plant = duties.Aggregate(plant, (sofar, duty) =>
        {
            var entering = Entering(technique, duty.Key, gas);
            return WithDuty(
                sofar,
                technique,
                duty.Key,
                entering,
                duty.Value.Removal == 0 ? duty.Value : duty.Value.Rebased(gas[duty.Key], entering)
            );
        });
        if (!estimates.TryGetValue((model, plant), out var estimate))
        {
            estimates[(model, plant)] = estimate = model.Estimate(plant);
        }

        var costs = estimate.Costs!;
        var step = new Step(estimate, gas, costs.Unneeded is { Holds: true } ? gas : new StackGas(Leaving));
        return step with
        {
            Warnings = [.. StepWarnings.Of(site, step)],
            Achieved = technique.KindOn(site.Equipment).AchievedOn(site.Fuel),
            IsOnCoal = site.Fuel.Kind == FuelKind.Coal,
        };

        double Leaving(Pollutant pollutant) =>
            technique.Removes.Contains(pollutant)
                ? gas[pollutant] * (1 - Achieved(estimate, pollutant, duties.GetValueOrDefault(pollutant)))
            // The control in place has caught as much of the others already.
            : site.IsReplacedBy(technique) ? gas[pollutant]
            : costs.CoBenefits.FirstOrDefault(stated => stated.Pollutant == pollutant) is { } benefit
                ? benefit.Outlet.Number
            : gas[pollutant]
                * (1 - technique.AlsoRemoves.FirstOrDefault(also => also.Pollutant == pollutant).Removal / 100)
                * pollutant.PassingAfter(before, added, site.Fuel.Rank)
                + (pollutant == Pollutant.Pm ? costs.SolidsAdded?.Number ?? 0 : 0);
    }
}

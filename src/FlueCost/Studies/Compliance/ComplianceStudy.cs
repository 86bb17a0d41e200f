using FlueCost.Economics;
using FlueCost.Methods.Quotes;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Compliance;

/// <summary>What would be needed if a limit of unknown status turned out to be missed.</summary>
/// <param name="Finding">The limit.</param>
/// <param name="Rate">The rate that it is then taken to have, in lb/MMBtu.</param>
/// <param name="Train">The least-cost train for it and for the limits known to be missed. Null if there is none.</param>
internal sealed record Contingency(Finding Finding, double Rate, Train? Train);

/// <summary>The least-cost ways to meet a set of limits on one plant.</summary>
/// <param name="Site">The plant.</param>
/// <param name="Standards">What it must meet.</param>
/// <param name="Trains">Those that mend every limit known to be missed, by annual cost. None holds a control that it could do without for less.</param>
/// <param name="Choices">How the trains were put together.</param>
internal sealed record ComplianceStudy(
    Site Site,
    Standards Standards,
    IReadOnlyList<Train> Trains,
    TrainOptions Choices
)
{
    /// <summary>The least-cost train and its runners-up.</summary>
    private const int MostShown = 5;

    public Rule? Rule { get; private init; }

    public Verdict Verdict =>
        Standards.Findings.Select(finding => finding.Status).DefaultIfEmpty().Max() switch
        {
            LimitStatus.NotMet => Nearest is null ? Verdict.NeedsControls : Verdict.CannotComply,
            LimitStatus.Unknown => Verdict.Unknown,
            _ => Verdict.Complies,
        };

    public bool Complies => Verdict is Verdict.Complies or Verdict.NeedsControls;

    /// <summary>One for each limit of unknown status.</summary>
    public IReadOnlyList<Contingency> Contingencies { get; private init; } = [];

    /// <summary>Where nothing complies, the train that comes closest.</summary>
    public Train? Nearest { get; private init; }

    /// <summary>The limits that <see cref="Nearest"/> misses.</summary>
    public IReadOnlyList<Shortfall> Shortfalls => Nearest is null ? [] : Standards.Missed(Nearest);

    public IReadOnlyList<Train> Shown => Nearest is null ? [.. Trains.Take(MostShown)] : [Nearest];

    public IReadOnlyList<Step> Steps => [.. Shown.SelectMany(train => train.Steps)];

    /// <summary>Those of the contingencies too.</summary>
    public IReadOnlyList<Step> PricedSteps => [.. Steps, .. Contingencies.SelectMany(one => one.Train?.Steps ?? [])];

    public IReadOnlyList<PriceUsed> Prices =>
        PriceUsed.Listed(PricedSteps.SelectMany(step => PriceUsed.Of(step.Estimate)));

    /// <summary>The assumed figures that change the least-cost train.</summary>
    public IReadOnlyList<DecisiveInput> Decisive => FindDecisive.Value;

    /// <summary>The quotes in the trains shown, beside the methods.</summary>
    public IReadOnlyList<QuoteCheck> Quotes => field ??= QuoteCheck.Of(Site, Order!, Steps);

    public IReadOnlyList<Exclusion> Excluded { get; private init; } = [];

    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    private MethodOrder? Order { get; init; }

    /// <summary>The search costs many more runs of the study, so it waits until its result is read.</summary>
    private Lazy<IReadOnlyList<DecisiveInput>> FindDecisive { get; init; } = new([]);

    public IReadOnlyList<Step> OtherMethods(Step step) => Order!.Beside(Site, step);

    /// <exception cref="InputException">The case has a fault, there is neither a rule nor a limit, or a strict case has no answer within the sources' ranges.</exception>
    public static ComplianceStudy Run(
        Case plant,
        Rule? rule = null,
        TrainOptions? choices = null,
        CancellationToken cancellation = default
    )
    {
        choices ??= new();
        var site = Site.Settle(plant);
        var order = new MethodOrder(choices.With(Quote.In(plant), site));
        var search = TrainSearch.On(site, rule, order, cancellation);
        var (standards, builder, candidates, complying) = (
            search.Standards,
            search.Builder,
            search.Candidates,
            search.Complying
        );
        if (standards.Findings.Count == 0)
        {
            var rules = Spelling.List(Enum.GetValues<Rule>().Select(option => Spelling.Kebab(option)), "or");
            var limits = Spelling.List(
                PollutantTable.All.Select(pollutant => EmissionInputs.Limit(pollutant).Id),
                "or"
            );
            throw new InputException(
                "missing",
                $"There is nothing to comply with. Name a rule ({rules}), or give {limits}."
            );
        }

        if (complying.Count == 0 && builder.OutOfRange is { } refused)
        {
            // That a control cannot be priced is no proof that it cannot comply.
            throw new InputException(
                "out-of-range",
                $"No train complies within the sources' ranges. {refused.Model.Id}: {refused.Reason}"
            );
        }

        var trains = complying.Where((train, place) => !complying.Take(place).Any(cheaper => IsPartOf(cheaper, train)));
        List<Contingency> contingencies =
        [
            .. standards.Findings.Where(finding => finding.Status == LimitStatus.Unknown).Select(IfMissed),
        ];
        var study = new ComplianceStudy(site, standards, [.. trains], choices)
        {
            Rule = rule,
            Nearest =
                complying.Count > 0
                    ? null
                    : candidates.MinBy(train => (Distance(standards.Missed(train)), train.Annual)),
            Excluded =
            [
                .. builder.Excluded.Where(one =>
                    !complying.Any(train => train.Steps.Any(step => step.Model == one.Model))
                ),
            ],
            Order = order,
            Contingencies = contingencies,
            FindDecisive = new(() =>
                [
                    .. contingencies.Select(AsDecisive).Where(one => one.Now != one.Then),
                    .. new Decisive(site, ComplyingOn, Cheapest)
                    {
                        Skipped =
                        [
                            .. standards
                                .Findings.SelectMany(finding => finding.Undecided)
                                .Select(form => form.Pollutant),
                        ],
                    }.Find(complying, standards.Pollutants, cancellation),
                ]
            ),
        };
        Warning[] warnings =
        [
            .. contingencies.Select(one => study.Unknown(one.Finding)),
            .. StudyWarnings.Of(
                site,
                study.Steps.SelectMany(step => step.Technique.Removes),
                study.Steps,
                builder.Pricer.Estimates
            ),
            .. study.Shown.SelectMany(train => train.OwnWarnings),
            .. StudyWarnings.OfQuotes(study.Excluded),
            .. study.OfAssumptions(),
            .. Untried(search, order),
        ];
        return study with { Warnings = [.. warnings.Distinct()] };

        IReadOnlyList<Train> ComplyingOn(Site other) => TrainSearch.On(other, rule, order, cancellation).Complying;

        Contingency IfMissed(Finding finding)
        {
            var failing = finding.Undecided.Aggregate(site, (sofar, form) =>
                sofar.Assuming(
                    EmissionInputs.Inlet(form.Pollutant),
                    finding.Failing(form) * form.Pollutant.RateScale(),
                    "if the limit is missed"
                )
            );
            return new(
                finding,
                finding.Failing(finding.Form),
                ComplyingOn(failing) is [var cheapest, ..] ? cheapest : null
            );
        }

        DecisiveInput AsDecisive(Contingency one)
        {
            var (pollutant, limit) = (one.Finding.Form.Pollutant, one.Finding.Form.Limit);

            // What is bought for the other limits may catch a share of this pollutant too.
            var passing =
                complying.ElementAtOrDefault(0) is { } bought
                && site.Today[pollutant] > 0
                && !bought.Steps.Any(step => step.Technique.Removes.Contains(pollutant))
                    ? bought.Outlets[pollutant] / site.Today[pollutant]
                    : 1;
            return new(
                EmissionInputs.Inlet(pollutant),
                site.Today[pollutant] * pollutant.RateScale(),
                limit / passing * pollutant.RateScale(),
                IsAbove: true,
                Cheapest(complying, train => train.Annual),
                Cheapest(one.Train is null ? [] : [one.Train], train => train.Annual)
            );
        }

        static string Cheapest(IReadOnlyList<Train> some, Func<Train, double> annual) =>
            some.MinBy(annual)?.Name ?? "that nothing complies";
    }

    /// <summary>Rounded, so that trains that reach the same outlets tie and the cheaper is taken.</summary>
    private static (int Count, double Excess) Distance(IReadOnlyList<Shortfall> missed) =>
        (
            missed.Count,
            Math.Round(missed.Sum(shortfall => Math.Log(shortfall.Outlet / Math.Max(shortfall.Limit, 1e-9))), 6)
        );

    private static bool IsPartOf(Train part, Train whole) =>
        part.Steps.All(step => whole.Steps.Any(other => other.Model == step.Model));

    private static IEnumerable<Warning> Untried(TrainSearch search, MethodOrder order)
    {
        var (standards, candidates) = (search.Standards, search.Candidates);
        if (search.PassedOver is { } cheaper && order.FirstBeyond(cheaper) is { } beyond)
        {
            yield return new(
                "passed-over",
                $"{cheaper.Name} would cost less, but is outside its source's range, and so is left out. To allow it, name {beyond.Model.Id} as a method. {beyond.BeyondSource!.Message}"
            );
        }

        if (search.Builder.OutOfRange is { } refused)
        {
            yield return new(
                "strict",
                $"Trains that leave a source's range were not priced, and one of them may cost less. The first: {refused.Model.Id}: {refused.Reason}"
            );
        }

        var uncredited =
            from step in candidates.SelectMany(train => train.Steps)
            from also in step.Technique.AlsoRemoves
            where
                also.Removal == 0
                && standards.Findings.Any(finding =>
                    finding.Status == LimitStatus.NotMet && finding.Requirement.Pollutant == also.Pollutant
                )
            where step.Estimate.Costs!.CoBenefits.All(stated => stated.Pollutant != also.Pollutant)
            select new Warning(
                $"no-{also.Pollutant.Id()}",
                $"{step.Model.Id} does not say what {also.Pollutant.Label()} it leaves, so it gets no credit for any. The most trusted method does: name no method."
            );
        foreach (var warning in uncredited)
        {
            yield return warning;
        }
    }

    private Warning Unknown(Finding finding)
    {
        var (pollutant, input) = (finding.Form.Pollutant, EmissionInputs.Inlet(finding.Form.Pollutant).Id);
        var range = Site.Plausible(pollutant)!.Value;
        return new(
            "unknown-limit",
            $"{pollutant.Label()} is not measured, and could lie anywhere from {pollutant.RateText(range.Low)} to {pollutant.RateText(range.High)}, against a limit of {pollutant.StatedText(finding.Form.Limit)}. Give the rate at the stack as {input}."
        )
        {
            InputId = input,
        };
    }

    private IEnumerable<Warning> OfAssumptions()
    {
        foreach (var finding in Standards.Findings.Where(finding => finding.Status == LimitStatus.NotMet))
        {
            if (
                Site.Inlet(finding.Form.Pollutant) is { Plausible: not null } inlet
                && Steps.All(step => !step.Technique.Removes.Contains(finding.Form.Pollutant))
            )
            {
                yield return new(
                    "assumed",
                    $"{finding.Form.Pollutant.Label()} is taken as {inlet.Text(digits: 3)}: {inlet.Note}. If a measurement shows otherwise, give {inlet.Id}."
                )
                {
                    InputId = inlet.Id,
                };
            }
        }

        if (
            Standards.Pollutants.Contains(Pollutant.Pm)
            && Shown[0] is var train
            && train.Outlets[Pollutant.Pm] < Site.Today[Pollutant.Pm]
            && train.Steps.All(step => !step.Technique.Removes.Contains(Pollutant.Pm))
            && train.Steps.FirstOrDefault(step => step.Technique.DustCredit > 0) is { } washing
        )
        {
            yield return new(
                "assumed",
                $"{washing.Technique.Name} is credited with {Numbers.Readable(washing.Technique.DustCredit)}% of the dust that passes the collector, which is assumed. Get a supplier's guarantee."
            );
        }

        var isOnUsList = Steps.Any(step =>
            step.Estimate.Record.Find(Economics.Prices.Market.Id) is { Origin: not Origin.Given }
        );
        if (Standards.RuleLimits?.Market == Market.Europe && isOnUsList)
        {
            yield return Economics.Prices.UsPrices;
        }
    }
}

using FlueCost.Files.Output;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Compliance;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>The least-cost train and its runners-up, or else what fails and by how much.</summary>
internal sealed class ComplianceReport(ComplianceStudy study, UnitSystem? units = null) : SiteReport(study.Site, units)
{
    /// <summary>A failure is a warning too, so that it is not lost where only a table is written.</summary>
    public override IReadOnlyList<Warning> Warnings =>
        [
            .. study.Shortfalls.Select(shortfall => new Warning("limit-missed", Missed(shortfall))),
            .. View.InUnits(study.Warnings),
        ];

    public override IReadOnlyList<Exclusion> Excluded => study.Excluded;

    public override IReadOnlyList<PriceUsed> Prices => study.Prices;

    public override IReadOnlyList<DecisiveInput> Decisive => study.Decisive;

    public override IReadOnlyList<QuoteCheck> Quotes => study.Quotes;

    protected override IReadOnlyList<Step> Priced => study.Steps;

    protected override IReadOnlyList<Step> Chosen => Shown[0].Steps;

    private IReadOnlyList<Train> Shown => study.Shown;

    /// <summary>The pollutants whose outlets a table of trains shows.</summary>
    private IEnumerable<Pollutant> Limited =>
        study.Standards.Pollutants.Except(study.Contingencies.Select(one => one.Finding.Form.Pollutant)).Order();

    /// <summary>The other methods' prices for each control of the answer.</summary>
    private Dictionary<Step, IReadOnlyList<Step>> Others =>
        field ??= Chosen.ToDictionary(step => step, study.OtherMethods);

    private RuleLimits? RuleLimits => study.Standards.RuleLimits;

    private IReadOnlyList<Finding> Findings => study.Standards.Findings;

    private string Headline =>
        study.Verdict switch
        {
            Verdict.CannotComply =>
                $"Nothing complies. The nearest is: {study.Nearest!.Name}. {string.Join(" ", study.Shortfalls.Select(Missed))}",
            Verdict.NeedsControls =>
                $"New controls are needed for {Labels(LimitStatus.NotMet)}. Least cost: {Shown[0].Name}, at about {(Shown[0].Capital > 0 ? $"{View.Amount(Shown[0].Capital)} to build and " : "")}{View.Amount(Shown[0].Annual)} a year in all.",
            Verdict.Unknown => "Whether the plant complies is unknown. No limit is known to be missed.",
            _ => "The plant meets these limits with no new control.",
        }
        + (
            study.Contingencies.Count == 0
                ? ""
                : $" To settle {Labels(LimitStatus.Unknown)}, give the measured {Spelling.List(study.Contingencies.Select(one => Measurement(one.Finding)).Distinct(), "and")}."
        );

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            .. ComplianceTables.Of(study, View),
            SiteView.Table(study.Excluded),
            PriceParts.Table(study.Prices, study.Site.Money),
            DecisiveTable(),
        ];

    public override string Sentence(DecisiveInput one)
    {
        var (side, beyond) = one.IsAbove ? ("at most", "Above") : ("at least", "Below");
        return $"The answer is {one.Now} only while {one.Input.Id} is {side} {View.Flip(one)}. {beyond} that, it is {one.Then}.";
    }

    protected override Page Page(IReadOnlyList<Block> blocks) =>
        new(View.Title("meeting the limits"), $"{RuleLimits?.Title ?? "The case's limits"}, {View.Basis}", blocks)
        {
            Outcome = study.Verdict switch
            {
                Verdict.Unknown => "Unknown",
                Verdict.CannotComply => "Nothing complies",
                _ => Shown[0].Name,
            },
        };

    protected override IEnumerable<Block> Summary() =>
        [
            Parts.Lead(Headline),
            new TableBlock("Limits", Limits()) { IsCaptioned = true },
            .. Chosen.Count == 0
                ? Array.Empty<Block>()
                :
                [
                    new TableBlock(
                        study.Nearest is not null ? "The nearest train"
                            : study.Contingencies.Count == 0 ? "Trains that comply, the cheapest first"
                            : "Trains that mend what is known to be missed, the cheapest first",
                        Trains()
                    )
                    {
                        IsCaptioned = true,
                    },
                ],
            Unit.Basis([], Chosen),
            new TableBlock(
                study.Nearest is null ? "The cheapest, control by control" : "Control by control",
                Steps(Chosen)
            )
            {
                IsCaptioned = true,
            },
            new TableBlock("If a limit of unknown status turns out to be missed", Contingencies())
            {
                IsCaptioned = true,
            },
            new Bullets("On the rule", RuleLimits?.Notes ?? []) { Level = 2 },
            .. study.Nearest is null ? Array.Empty<Block>() : [RuledOut()],
            // The headline and the table of limits say which are missed or unknown.
            .. Cautions(
                Decisive.Where(one => study.Contingencies.All(unknown => Measurement(unknown.Finding) != one.Input.Id)),
                MainWarnings.Where(warning => warning.Code is not ("limit-missed" or "unknown-limit"))
            ),
        ];

    protected override IEnumerable<Block> Analysis() =>
        [
            .. Unit.Baseline(study.Standards.Pollutants.Order()),
            .. Chosen.Count == 0 ? [] : OfTrains(),
            .. Background(study.PricedSteps, [.. study.PricedSteps, .. Others.Values.SelectMany(steps => steps)]),
        ];

    private static string Measurement(Finding finding) => ComplianceTables.Measurement(finding);

    private Block RuledOut() => View.Block("Ruled out", study.Excluded, Priced) with { Level = 2 };

    private IEnumerable<Block> OfTrains()
    {
        var effects = new EffectTables(Site, View, Shown);
        var methods = Chosen.SelectMany(step => Others[step].Prepend(step)).ToList();
        return
        [
            new Section("The options"),
            new Paragraph(
                null,
                "A train is a set of new controls in the order that the gas meets them. Each is priced by one method: a quote if there is one, else the method asked for, else the first in a fixed order of trust. FlueCost screens on the unit's fuel, boiler and controls. It does not judge space, water supply or other matters of the site."
            ),
            new Bullets(null, [.. RealUnits(Shown[0])]),
            .. study.Nearest is null ? [RuledOut()] : Array.Empty<Block>(),
            .. Items(Shown, step => Others.GetValueOrDefault(step) ?? []),
            .. PerTon(),
            new BarChart("Annual cost", $"million {study.Site.Money} a year", [new(null, [.. Shown.Select(Bar)])]),
            .. effects.Finance($"Annual cost in {View.Sign}M", (_, annual) => annual / 1e6),
            .. effects.Impacts(),
            Unit.RemainingLife(),
            new Section("Other methods and comparable projects"),
            new Paragraph(
                null,
                $"Here every method prices each control of {Parts.InSentence(Shown[0].Name)}, at the same outlet or as near as it goes."
            ),
            .. new MethodTables(View).Methods(methods, step =>
                step.IncludesFilter ? "the price includes a fabric filter" : null
            ),
            .. MethodTables.Comparables(methods),
        ];
    }

    /// <summary>A pollutant is charged with the controls that are bought for it, so that the cost of one limit is not laid on another.</summary>
    private IEnumerable<Block> PerTon()
    {
        yield return new Section("Average and incremental cost");
        yield return new Paragraph(
            null,
            "Each pollutant is charged with the controls that are there first for it. Average cost is their annual cost over the tons that they remove. Incremental cost is the added cost of the added tons, from the nearest choice on the least-cost envelope that removes less."
        );
        foreach (var pollutant in study.Steps.Select(step => step.Technique.Removes[0]).Distinct().Order())
        {
            var parts = Shown.Select(train => train.For(pollutant)).Where(part => part.Steps.Count > 0);
            var rows = BactTable.Of(parts, pollutant, part => part.Annual);
            yield return BactParts.Increments(
                $"{pollutant.Label()}: average and incremental cost",
                rows,
                View.For(pollutant)
            );
            if (rows.Count > 1)
            {
                yield return BactParts.Envelope(rows, pollutant, View.For(pollutant));
            }
        }
    }

    private string Labels(LimitStatus status) =>
        Spelling.List(
            Findings
                .Where(finding => finding.Status == status)
                .Select(finding => finding.Form.Pollutant.Label())
                .Distinct(),
            "and"
        );

    private ResultTable Contingencies() =>
        new(
            "If missed",
            [Column.Text("rate", "At"), Column.Text("train", "Needed in all"), View.Capital(), View.Annual()],
            study.Contingencies.Select(one =>
                new object?[]
                {
                    $"{one.Finding.Form.Pollutant.Label()} {View.RateText(one.Finding.Form.Pollutant, one.Rate)}",
                    one.Train?.Name ?? "Nothing complies",
                    one.Train is null ? null : Cells.Capital(one.Train),
                    one.Train is null ? null : Cells.Annual(one.Train),
                }
            )
        );

    private string Missed(Shortfall shortfall) =>
        $"{shortfall.Pollutant.Label()} stays at {View.RateText(shortfall.Pollutant, shortfall.Outlet)}, {(shortfall.Excess is { } excess ? $"{Numbers.Readable(excess, 2)}% " : "")}over its limit of {View.For(shortfall.Pollutant).Rate(shortfall.Limit)}.";

    private Bar Bar(Train train) =>
        new(train.Name, train.Annual / 1e6)
        {
            Text = View.Annual().Show(train.Annual),
            Link = Cells.Annual(train).Link,
        };

    private ResultTable Limits() =>
        new(
            "Limits",
            [
                Column.Text("pollutant", ""),
                Column.Text("source", "Asked"),
                Column.Text("unit", "In"),
                Column.Number("limit", "Limit"),
                Column.Number("today", "Today"),
                Column.Text("status", "Status"),
                Column.Number("after", study.Nearest is null ? "With the cheapest" : "With the nearest") with
                {
                    IsWide = true,
                },
            ],
            Findings.Select(finding =>
            {
                var (pollutant, view) = (finding.Form.Pollutant, View.For(finding.Form.Pollutant));
                var range = study.Site.Plausible(pollutant);
                return new object?[]
                {
                    pollutant.Label(),
                    finding.Form.Source,
                    view.RateUnit,
                    view.Rate(finding.Form.Limit),
                    range is { } doubt && finding.Status != LimitStatus.NotMet
                        ? $"{view.Rate(doubt.Low)} to {view.Rate(doubt.High)}"
                        : view.Rate(study.Site.Today[pollutant]),
                    Spelling.Kebab(finding.Status).Replace('-', ' ') + (range is null ? "" : ", not measured"),
                    finding.Status == LimitStatus.NotMet || range is null
                        ? view.Rate(Shown[0].Outlets[pollutant])
                        : null,
                };
            })
        );

    private ResultTable Trains() =>
        new(
            "Trains",
            [
                Column.Text("train", "Train"),
                View.Capital(),
                View.Annual(),
                Column.Number("range", $"Range {View.Sign}M"),
                .. Limited.Select(pollutant =>
                    Column.Number(pollutant.Id(), $"{pollutant.Label()} out", View.For(pollutant).Rate)
                ),
            ],
            Shown.Select(train =>
                (object?[])
                    [
                        train.Name,
                        Cells.Capital(train),
                        Cells.Annual(train),
                        train.Spread.HasWidth
                            ? $"{View.Annual().Show(train.Spread.Low)}–{View.Annual().Show(train.Spread.High)}"
                            : "as\u00A0quoted",
                        .. Limited.Select(pollutant => (object?)train.Outlets[pollutant]),
                    ]
            )
        );

    private ResultTable Steps(IEnumerable<Step> steps) =>
        new(
            "Controls",
            [
                Column.Text("control", "Control"),
                Column.Text("method", "Method"),
                Column.Text("duty", "Duty"),
                View.Capital(),
                View.Annual(),
                Column.Number("error", "Error on capital", SiteView.Percent) with
                {
                    Missing = "-",
                },
            ],
            steps.Select(step =>
                new object?[]
                {
                    step.Name,
                    step.Method,
                    View.Duty(step),
                    TrainCells.Capital(step),
                    TrainCells.Annual(step),
                    step.Record?.MedianError,
                }
            )
        );
}

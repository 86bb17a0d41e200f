using FlueCost.Files.Output;
using FlueCost.Plants;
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

    protected override string Subject => "The answer is";

    private IReadOnlyList<Train> Shown => study.Shown;

    /// <summary>The pollutants whose outlets a table of trains shows.</summary>
    private IEnumerable<Pollutant> Limited =>
        study.Standards.Pollutants.Except(study.Contingencies.Select(one => one.Finding.Form.Pollutant)).Order();

    private RuleLimits? RuleLimits => study.Standards.RuleLimits;

    private IReadOnlyList<Finding> Findings => study.Standards.Findings;

    private string Headline =>
        study.Verdict switch
        {
            Verdict.CannotComply =>
                $"Nothing complies. The nearest is: {study.Nearest!.Name}. {string.Join(" ", study.Shortfalls.Select(Missed))}",
            Verdict.NeedsControls =>
                $"New controls are needed for {Labels(LimitStatus.NotMet)}. Least cost: {Shown[0].Name}, at {View.Sign}{View.Capital().Show(Shown[0].Capital)}M to build and {View.Sign}{View.Annual().Show(Shown[0].Annual)}M a year in all.",
            Verdict.Unknown => "Whether the plant complies is unknown. No limit is known to be missed.",
            _ => "The plant meets these limits with no new control.",
        }
        + (
            study.Contingencies.Count == 0
                ? ""
                : $" To settle {Labels(LimitStatus.Unknown)}, give the measured {Spelling.List(study.Contingencies.Select(one => Measurement(one.Finding)).Distinct(), "and")}."
        );

    public override Page Page() =>
        new(
            View.Title("meeting the limits"),
            $"{RuleLimits?.Title ?? "The case's limits"}, {View.Basis}",
            [
                new Paragraph(null, Headline) { IsWarning = study.Nearest is not null },
                View.Plant([]),
                new TableBlock("Limits", Limits()),
                new Bullets(null, RuleLimits?.Notes ?? []),
                .. Shown[0].Steps.Count == 0
                    ? []
                    : new Block[]
                    {
                        new TableBlock(
                            study.Nearest is null
                                ? study.Contingencies.Count == 0
                                    ? "Trains that comply, the cheapest first"
                                    : "Trains that mend what is known to be missed, the cheapest first"
                                : "The nearest train",
                            Trains()
                        ),
                        new TableBlock(
                            study.Nearest is null ? "The cheapest, control by control" : "Control by control",
                            Steps(Shown[0])
                        ),
                        new Bullets(null, [.. RealUnits(Shown[0]), .. SiteView.RecordCaveats(Shown[0].Steps)]),
                        new BarChart(
                            "Annual cost",
                            $"million {study.Site.Money} a year",
                            [new(null, [.. Shown.Select(Bar)])]
                        ),
                    },
                .. Shown
                    .Skip(1)
                    .Select(train => new TableBlock($"{train.Name}, control by control", Steps(train))
                    {
                        IsDetail = true,
                    }),
                new Bullets("Quotes", [.. Quotes.Select(Sentence)]),
                new TableBlock("If a limit of unknown status turns out to be missed", Contingencies()),
                View.Block(
                    study.Decisive.Where(one =>
                        study.Contingencies.All(unknown => Measurement(unknown.Finding) != one.Input.Id)
                    ),
                    Subject
                ),
                .. View.Prices(study.Prices, study.PricedSteps),
                View.Block("Controls left out", study.Excluded),
                Parts.Block(View.InUnits(study.Warnings)),
                .. View.Background(study.PricedSteps),
            ]
        )
        {
            Outcome = study.Verdict switch
            {
                Verdict.Unknown => "Unknown",
                Verdict.CannotComply => "Nothing complies",
                _ => Shown[0].Name,
            },
        };

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            new(
                "Trains",
                [
                    Column.Number("rank"),
                    Column.Text("train"),
                    Column.Text("models"),
                    Column.Text("complies"),
                    Column.Text("money"),
                    Column.Number("capital"),
                    Column.Number("annual"),
                    Column.Number("power_kw"),
                    .. PollutantTable.All.SelectMany(pollutant =>
                        new[]
                        {
                            Column.Number($"{pollutant.Id()}_outlet_lb_per_mmbtu"),
                            Column.Number($"{pollutant.Id()}_removed_tonnes"),
                        }
                    ),
                    Column.Text("verdict"),
                ],
                Shown.Select(
                    (train, i) =>
                        (object?[])
                            [
                                i + 1,
                                train.Name,
                                SiteView.Models(train),
                                study.Complies,
                                study.Site.Money.ToString(),
                                train.Capital,
                                train.Annual,
                                train.PowerKw,
                                .. PollutantTable.All.SelectMany(pollutant =>
                                    new object?[] { train.Outlets[pollutant], train.RemovedTonnes(pollutant) }
                                ),
                                Spelling.Kebab(study.Verdict),
                            ]
                )
            ),
            new(
                "Controls",
                [
                    Column.Number("rank"),
                    Column.Text("model"),
                    Column.Text("duty"),
                    Column.Number("capital"),
                    Column.Number("annual"),
                ],
                Shown.SelectMany(
                    (train, i) =>
                        train.Steps.Select(step =>
                            new object?[]
                            {
                                i + 1,
                                step.Model.Id,
                                Duty(step),
                                step.Estimate.Totals.Capital,
                                step.Estimate.Totals.Annual,
                            }
                        )
                )
            ),
            new(
                "Limits",
                [
                    Column.Text("pollutant"),
                    Column.Text("source"),
                    Column.Number("limit_lb_per_mmbtu"),
                    Column.Number("today_lb_per_mmbtu"),
                    Column.Text("status"),
                ],
                Findings.Select(finding =>
                    new object?[]
                    {
                        finding.Form.Pollutant.Id(),
                        finding.Form.Source,
                        finding.Form.Limit,
                        study.Site.Today[finding.Form.Pollutant],
                        Spelling.Kebab(finding.Status),
                    }
                )
            ),
            new(
                "If missed",
                [
                    Column.Text("measurement"),
                    Column.Number("rate_lb_per_mmbtu"),
                    Column.Text("train"),
                    Column.Number("capital"),
                    Column.Number("annual"),
                ],
                study.Contingencies.Select(one =>
                    new object?[]
                    {
                        Measurement(one.Finding),
                        one.Rate,
                        one.Train?.Name,
                        one.Train?.Capital,
                        one.Train?.Annual,
                    }
                )
            ),
            SiteView.Table(study.Excluded),
            PriceParts.Table(study.Prices, study.Site.Money),
            View.Table(study.Decisive, Subject),
        ];

    private static string Measurement(Finding finding) => EmissionInputs.Inlet(finding.Form.Pollutant).Id;

    /// <summary>Of the last control of each pollutant, whose outlet is the one promised.</summary>
    private IEnumerable<string> RealUnits(Train train) =>
        train
            .Steps.Reverse()
            .DistinctBy(step => step.Technique.Removes[0])
            .Reverse()
            .Where(step => step.Achieved is not null)
            .Select(step => (step.Achieved, Pass: step.Passes.First()))
            .Select(last =>
                $"{last.Pass.Pollutant.Label()} at {View.RateText(last.Pass.Pollutant, last.Pass.Outlet)}: {last.Achieved!.Reaching(last.Pass.Outlet).Words}"
            );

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

    private string Duty(Step step) =>
        string.Join(
            "; ",
            step.Passes.Select(pass =>
                $"{pass.Pollutant.Label()} {View.For(pass.Pollutant).Rate(pass.Inlet)} to {View.RateText(pass.Pollutant, pass.Outlet)}"
            )
        );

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
                        .. Limited.Select(pollutant => (object?)train.Outlets[pollutant]),
                    ]
            )
        );

    private ResultTable Steps(Train train) =>
        new(
            "Controls",
            [
                Column.Text("model", "Model"),
                Column.Text("duty", "Duty"),
                View.Capital(),
                View.Annual(),
                Column.Number("error", "Median error on capital", SiteView.Percent) with
                {
                    Missing = "-",
                },
            ],
            train.Steps.Select(step =>
                new object?[]
                {
                    step.Model.Id,
                    Duty(step),
                    TrainCells.Capital(step),
                    TrainCells.Annual(step),
                    step.Record?.MedianError,
                }
            )
        );
}

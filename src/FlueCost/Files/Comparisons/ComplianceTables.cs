using FlueCost.Files.Output;
using FlueCost.Plants;
using FlueCost.Studies.Compliance;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>A compliance study's rows for spreadsheets, with every digit.</summary>
internal static class ComplianceTables
{
    public static IReadOnlyList<ResultTable> Of(ComplianceStudy study, SiteView view) =>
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
                study.Shown.Select(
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
                study.Shown.SelectMany(
                    (train, i) =>
                        train.Steps.Select(step =>
                            new object?[]
                            {
                                i + 1,
                                step.Model.Id,
                                view.Duty(step),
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
                study.Standards.Findings.Select(finding =>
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
        ];

    /// <summary>The input that would settle a limit of unknown status.</summary>
    public static string Measurement(Finding finding) => EmissionInputs.Inlet(finding.Form.Pollutant).Id;
}

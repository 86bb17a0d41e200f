using System.Text.RegularExpressions;
using FlueCost.Files.Backtests;
using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Methods.Calibrated;
using FlueCost.Methods.Controls;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Tools;

/// <summary>Fills the marked parts of the page on paid costs with the fits and their scores.</summary>
internal static class ValidationPage
{
    public static string Of(string page, CapitalFit fit, OmCurve om, IReadOnlyList<Score> scores)
    {
        var (curve, trials) = (fit.Curve(), fit.CrossValidated.ToList());
        var ordinary = Accuracy.Of(fit.Ordinary.Select(i => trials[i]));
        var families = scores.Where(score => score.Control == Backtest.Pooled).ToList();
        var levels = new ResultTable(
            "Fit",
            [
                Column.Text("Control"),
                Column.Number("Projects"),
                Column.Number("Plants"),
                Column.Text("Net MW"),
                Column.Number("level", FormattableString.Invariant($"Level, {curve.LastYear} $/kW"), level =>
                    Numbers.Readable(level, 3)
                ),
                Column.Number("low", "p10 / middle", SiteView.Ratio),
                Column.Number("high", "p90 / middle", SiteView.Ratio),
            ],
            curve.Controls.Select(control =>
                new object?[]
                {
                    control.Technique,
                    control.Projects,
                    control.Plants,
                    control.Sizes.Text(Unit.None),
                    control.PerKw,
                    control.Low,
                    control.High,
                }
            )
        );
        (string Name, string Text)[] parts =
        [
            ("capital", Markdown(BacktestReport.Accuracies(families))),
            ("om", Markdown(BacktestReport.Accuracies(families, Tested.Om))),
            (
                "models",
                Markdown(
                    BacktestReport.SideBySide(
                        scores.Except(families),
                        (score, tested) =>
                            scores.FirstOrDefault(one => one.Model == score.Model && one.Tested == tested)?.Accuracy,
                        Enum.GetValues<Tested>()
                    )
                )
            ),
            (
                "rule",
                FormattableString.Invariant(
                    $"That leaves {ordinary.Projects} of {trials.Count} projects. On those alone, the median error is {SiteView.Percent(ordinary.MedianError)}, and {SiteView.Percent(ordinary.InsideRange!.Value)} lie inside the range, whose ends leave out {100 * fit.Tail:G3}% of the known misses each."
                )
            ),
            (
                "running",
                FormattableString.Invariant(
                    $"    labour, maintenance and waste = ${om.BySize / 1e6:F2}M x (net MW / 500) ^ {om.SizeExponent:F2} + ${om.PerTon:F1} x short tons of SO2 removed\n\nThat is in {OmCurve.Year} dollars, from {om.Reports} yearly reports of {om.Plants} plants. Its p10 and p90 are {om.Low:F2} and {om.High:F2} times as much."
                )
            ),
            (
                "fit",
                FormattableString.Invariant(
                    $"The exponents are {curve.SizeExponent:F2} for size and {curve.SulfurExponent:F2} for sulfur. The trend is {100 * (curve.YearlyRise - 1):F1}% a year above the index, from {curve.FirstYear} to {curve.LastYear}. Levels and ranges are for 500 MW net and 2 lb SO2/MMBtu.\n\n{Markdown(levels)}"
                )
            ),
        ];
        return parts.Aggregate(page, (text, part) =>
            Regex.Replace(
                text,
                $"(?<=<!-- refit: {part.Name} -->\n).*?(?=<!-- end -->)",
                _ => part.Text + "\n",
                RegexOptions.Singleline
            )
        );
    }

    private static string Markdown(ResultTable table) =>
        string.Join(
            '\n',
            table
                .Rows.Select(row =>
                    table.Columns.Zip(row, (column, cell) => column.Id == "model" ? $"`{cell}`" : column.Show(cell))
                )
                .Prepend(table.Columns.Select(column => column.IsNumber ? "--:" : "---"))
                .Prepend(table.Columns.Select(column => column.Label))
                .Select(cells => $"| {string.Join(" | ", cells)} |")
        );
}

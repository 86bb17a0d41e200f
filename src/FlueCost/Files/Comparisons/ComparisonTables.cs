using FlueCost.Files.Output;
using FlueCost.Methods.Controls;
using FlueCost.Studies.Comparisons;

namespace FlueCost.Files.Comparisons;

/// <summary>A comparison's rows for CSV and Parquet, with every digit.</summary>
internal static class ComparisonTables
{
    public static IReadOnlyList<ResultTable> Of(Comparison comparison) =>
        [
            new(
                "Options",
                [
                    Column.Text("model"),
                    Column.Text("technique"),
                    Column.Text("money"),
                    .. Named(
                        "removal_percent outlet_lb_per_mmbtu capital capital_p10 capital_p90 fixed_om variable_om annual power_kw removed_tonnes cost_per_tonne cost_per_ton rank paid_projects median_ratio median_error"
                    ),
                    Column.Text("scope"),
                    Column.Text("warnings"),
                    .. Named("om_median_ratio om_median_error"),
                ],
                comparison.Options.Select(option =>
                {
                    var (step, totals, pass) = (
                        option.Step,
                        option.Step.Estimate.Totals,
                        option.Step.On(comparison.Pollutant)
                    );
                    return new object?[]
                    {
                        step.Model.Id,
                        step.Technique.Id,
                        comparison.Site.Money.ToString(),
                        pass.Removal,
                        pass.Outlet,
                        totals.Capital,
                        step.CapitalRange?.Low.Value,
                        step.CapitalRange?.High.Value,
                        totals.FixedOm,
                        totals.VariableOm,
                        totals.Annual,
                        totals.PowerKw,
                        option.RemovedTonnes,
                        option.CostPerTonne,
                        PerShortTon(option.CostPerTonne),
                        option.Rank,
                        option.Step.Record?.Projects,
                        option.Step.Record?.MedianRatio,
                        option.Step.Record?.MedianError,
                        option.Scope,
                        string.Join(" ", step.Warnings.Select(warning => warning.Message)),
                        step.RecordOn(Tested.Om)?.MedianRatio,
                        step.RecordOn(Tested.Om)?.MedianError,
                    };
                })
            ),
            new(
                "BACT",
                [
                    Column.Text("option"),
                    Column.Text("models"),
                    Column.Text("money"),
                    .. Named(
                        "outlet_lb_per_mmbtu removed_tonnes capital annual average_cost_per_tonne incremental_cost_per_tonne average_cost_per_ton incremental_cost_per_ton"
                    ),
                    Column.Text("dominated_by"),
                    Column.Text("on_envelope"),
                    .. Named("average_cost_p10 average_cost_p90 chance_under_threshold"),
                ],
                comparison.Bact.Select(row =>
                    new object?[]
                    {
                        row.Train.Name,
                        SiteView.Models(row.Train),
                        comparison.Site.Money.ToString(),
                        row.Train.Outlets[comparison.Pollutant],
                        row.RemovedTonnes,
                        row.Train.Capital,
                        row.Train.Annual,
                        row.AverageCost,
                        row.IncrementalCost,
                        PerShortTon(row.AverageCost),
                        PerShortTon(row.IncrementalCost),
                        row.DominatedBy?.Name,
                        row.IsOnEnvelope,
                        row.Train.Spread.Low / row.RemovedTonnes,
                        row.Train.Spread.High / row.RemovedTonnes,
                        comparison.ChanceUnder(row),
                    }
                )
            ),
        ];

    private static IEnumerable<Column> Named(string ids) => ids.Split(' ').Select(id => Column.Number(id));

    private static double? PerShortTon(double? perTonne) => perTonne * Plants.Chemistry.TonnesPerShortTon;
}

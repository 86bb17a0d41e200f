using FlueCost.Studies.Uncertainty;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output.Excel;

/// <param name="Words">What people read for a column's id.</param>
/// <param name="Unit">A dollar sign stands for the result's money.</param>
/// <param name="Format">Null where each number's size decides it.</param>
internal sealed record Term(string Words, string Unit = "", string? Format = null);

/// <summary>The words, unit and number format of each column id in a workbook.</summary>
internal static class Glossary
{
    private const string Whole = CellFormats.Whole;
    private const string Count = "0";
    private const string Tenths = "#,##0.0";
    private const string Hundredths = "#,##0.00";
    private const string Thousandths = "0.000";
    private const string Percent = "0%";
    private const string Rate = "lb/MMBtu";

    private static readonly Dictionary<string, Term> Terms = new(
        new Dictionary<string, Term>
        {
            // Any table
            ["code"] = new("Code"),
            ["column"] = new("Column"),
            ["formula"] = new("Formula"),
            ["id"] = new("Id"),
            ["input"] = new("Input"),
            ["kind"] = new("Kind"),
            ["label"] = new("Meaning"),
            ["message"] = new("Message"),
            ["model"] = new("Model"),
            ["models"] = new("Models"),
            ["money"] = new("Currency and year"),
            ["name"] = new("Name"),
            ["note"] = new("Note"),
            ["notes"] = new("Notes"),
            ["option"] = new("Option"),
            ["origin"] = new("Origin"),
            ["pollutant"] = new("Pollutant"),
            ["reason"] = new("Reason"),
            ["row"] = new("Input row", "", Count),
            ["rows"] = new("Rows", "", Whole),
            ["source"] = new("Source"),
            ["status"] = new("Status"),
            ["unit"] = new("Unit"),
            ["value"] = new("Value"),
            ["error"] = new("Why it has no estimate"),
            ["warnings"] = new("Warnings"),

            // Costs
            ["capital"] = new("Capital", "$", Whole),
            ["capital_p10"] = new("Capital, 10th percentile", "$", Whole),
            ["capital_p90"] = new("Capital, 90th percentile", "$", Whole),
            ["fixed_om"] = new("Fixed O&M", "$/yr", Whole),
            ["variable_om"] = new("Variable O&M", "$/yr", Whole),
            ["annual"] = new("Annual cost", "$/yr", Whole),
            ["power_kw"] = new("Power drawn", "kW", Whole),
            ["removed_tonnes"] = new("Removed", "tonnes/yr"),
            ["cost_per_tonne"] = new("Cost", "$/tonne", Whole),
            ["cost_per_ton"] = new("Cost", "$/short ton", Whole),

            // compare and comply
            ["technique"] = new("Technique"),
            ["removal_percent"] = new("Removal", "%", Tenths),
            ["outlet_lb_per_mmbtu"] = new("Outlet", Rate),
            ["rank"] = new("Rank", "", Count),
            ["paid_projects"] = new("Paid projects", "", Whole),
            ["median_ratio"] = new("Median estimate / paid", "", Hundredths),
            ["median_error"] = new("Median error", "", Percent),
            ["om_median_ratio"] = new("O&M: median estimate / reported", "", Hundredths),
            ["om_median_error"] = new("O&M: median error", "", Percent),
            ["scope"] = new("What the price covers"),
            ["average_cost_per_tonne"] = new("Average cost", "$/tonne", Whole),
            ["average_cost_p10"] = new("Average cost, p10", "$/tonne", Whole),
            ["average_cost_p90"] = new("Average cost, p90", "$/tonne", Whole),
            ["chance_under_threshold"] = new("Chance under the threshold", "", Percent),
            ["average_cost_per_ton"] = new("Average cost", "$/short ton", Whole),
            ["incremental_cost_per_tonne"] = new("Incremental cost", "$/tonne", Whole),
            ["incremental_cost_per_ton"] = new("Incremental cost", "$/short ton", Whole),
            ["dominated_by"] = new("Dominated by"),
            ["on_envelope"] = new("On the least-cost envelope"),
            ["assumed"] = new("Taken as"),
            ["flips_at"] = new("The answer changes at"),
            ["train"] = new("Controls"),
            ["complies"] = new("Complies"),
            ["verdict"] = new("Verdict"),
            ["duty"] = new("Duty"),
            ["limit_lb_per_mmbtu"] = new("Limit", Rate),
            ["today_lb_per_mmbtu"] = new("Today", Rate),
            ["measurement"] = new("Figure to measure"),
            ["rate_lb_per_mmbtu"] = new("If it is", Rate),

            // fleet
            ["state"] = new("State"),
            ["fuel"] = new("Fuel"),
            ["library_fuel"] = new("Fuel analysis used"),
            ["controls"] = new("Controls in place"),
            ["net_capacity_mw"] = new("Net capacity", "MW", Tenths),
            ["net_heat_rate"] = new("Net heat rate", "Btu/kWh", Whole),
            ["life_years"] = new("Life", "years"),
            ["heat_input_mmbtu"] = new("Heat input", "MMBtu/yr", Whole),
            ["capacity_factor"] = new("Capacity factor", "%", Tenths),
            ["capacity_factor_origin"] = new("Origin of the capacity factor"),
            ["capacity_factor_source"] = new("Source of the capacity factor"),
            ["emissions_status"] = new("Match to measured emissions"),
            ["emissions_note"] = new("Note on the match"),
            ["inlet_rate"] = new("Rate today", Rate),
            ["outlet_rate"] = new("Rate after", Rate),
            ["rate_origin"] = new("Origin of today's rate"),
            ["plan_gap"] = new("Plan's gap to the best possible", "", "0.00%"),
            ["capital_per_net_kw"] = new("Capital", "$/net kW", Tenths),
            ["fixed_om_per_net_kw_yr"] = new("Fixed O&M", "$/net kW-yr", Hundredths),
            ["variable_om_per_net_mwh"] = new("Variable O&M", "$/net MWh", Hundredths),
            ["replaces"] = new("In place of"),
            ["added_tonnes"] = new("Added removal", "tonnes/yr", Tenths),
            ["added_annual"] = new("Added annual cost", "$/yr", Whole),
            ["marginal_cost_per_tonne"] = new("Marginal cost", "$/tonne", Whole),
            ["marginal_cost_per_ton"] = new("Marginal cost", "$/short ton", Whole),
            ["cumulative_tonnes"] = new("Cumulative removal", "tonnes/yr", Whole),
            ["cumulative_annual"] = new("Cumulative annual cost", "$/yr", Whole),

            // uncertainty
            ["draw"] = new("Draw", "", Count),
            ["output"] = new("Output"),
            ["count"] = new("Draws with a result", "", Whole),
            ["failed"] = new("Draws that failed", "", Whole),
            ["out_of_range"] = new("Draws out of range", "", Whole),
            ["mean"] = new("Mean"),
            ["sd"] = new("Standard deviation"),
            ["min"] = new("Least"),
            ["max"] = new("Most"),
            ["mean_error"] = new("Sampling error of the mean"),
            ["chance_lower"] = new("Chance that it is the lower", "", "0.0%"),
            ["against.status"] = new("Status of the other option"),
            ["at_p10"] = new("Output at the input's 10th percentile"),
            ["at_p90"] = new("Output at the input's 90th percentile"),
            ["swing"] = new("Swing of the output"),
            ["rank_correlation"] = new("Rank correlation", "", Thousandths),
            ["sobol_first"] = new("First-order Sobol index", "", Thousandths),
            ["sobol_first_error"] = new("Error of the first-order index", "", Thousandths),
            ["sobol_total"] = new("Total Sobol index", "", Thousandths),
            ["sobol_total_error"] = new("Error of the total index", "", Thousandths),

            // backtest
            ["plant_id"] = new("Plant"),
            ["boiler"] = new("Boiler"),
            ["control"] = new("Control"),
            ["paid"] = new("Paid or reported", "$, short tons or MWh", Whole),
            ["estimate"] = new("Estimated", "$, short tons or MWh", Whole),
            ["measure"] = new("Tested on"),
            ["ratio"] = new("Estimate / paid", "", Hundredths),
            ["within_30_percent"] = new("Within 30%", "", Percent),
            ["inside_p10_p90"] = new("Inside p10-p90", "", Percent),
        }
            .Concat(PollutantTable.All.SelectMany(OfPollutant))
            .Concat(Summary.Percents.SelectMany(OfPercentile))
    );

    /// <summary>Whether the column's heading is the user's, its report's or this glossary's, and not made from its id.</summary>
    public static bool HasWords(Column column) =>
        column.IsUsers || column.Label != column.Id || Terms.ContainsKey(column.Id);

    /// <param name="column">Of a table for spreadsheets.</param>
    /// <param name="money">What its amounts are in.</param>
    public static (string Heading, string? Format) Of(Column column, string money)
    {
        if (column.IsUsers)
        {
            return (column.Id, null);
        }

        var term = Terms.GetValueOrDefault(column.Id) ?? new(Spaced(column.Id));
        return (
            column.Label != column.Id
                ? column.Label
                : Scale.Titled(term.Words, term.Unit.Replace("$", money, StringComparison.Ordinal)),
            term.Format
        );
    }

    private static string Spaced(string id) => Spelling.Capitalised(id.Replace('_', ' '));

    private static Dictionary<string, Term> OfPollutant(Pollutant pollutant)
    {
        var (id, label, tonnes) = (pollutant.Id(), pollutant.Label(), pollutant.IsTrace() ? null : Tenths);
        return new()
        {
            [$"{id}_outlet_lb_per_mmbtu"] = new($"{label} outlet", Rate),
            [$"{id}_removed_tonnes"] = new($"{label} removed", "tonnes/yr", tonnes),
            [$"removed_tonnes_{id}"] = new($"{label} removed", "tonnes/yr", tonnes),
            [$"emitted_tonnes_{id}"] = new($"{label} emitted", "tonnes/yr", tonnes),
            [$"{id}_rate"] = new($"{label} today", Rate),
            [$"{id}_rate_origin"] = new($"Origin of the {label} rate"),
            [$"{id}_rate_source"] = new($"Source of the {label} rate"),
        };
    }

    private static Dictionary<string, Term> OfPercentile(int percent)
    {
        var number = Numbers.Exact(percent);
        return new()
        {
            [$"p{number}"] = new($"{number}th percentile"),
            [$"p{number}_error"] = new($"Sampling error of the {number}th"),
        };
    }
}

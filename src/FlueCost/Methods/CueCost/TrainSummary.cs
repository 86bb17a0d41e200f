using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost;

/// <summary>One control of a train, under the name that heads its column.</summary>
internal sealed record TrainStage(string Name, Control Control);

/// <summary>The workbook's summary of costs (F-2.2), with a column for the whole train.</summary>
internal static class TrainSummary
{
    private const string Source = "sum of the controls";

    public static Costs Of(Sheet sheet, IReadOnlyList<TrainStage> stages)
    {
        sheet = sheet.Scope("train").Section("The whole train");
        var summaries = stages.Select(stage => stage.Control.Summary).ToList();
        var rows = new List<GridRow>();

        var capital = Row("capital", "Total capital requirement", Unit.Capital, summary => summary.Capital);
        Row("capital_per_kw", "Capital per net kW", Unit.CapitalPerKw, summary => summary.CapitalPerKw);
        var fixedOm = Row("first_year.fixed_om", "First-year fixed O&M", Unit.RunningPerYear, summary =>
            summary.Yearly.FixedOm
        );
        var variableOm = Row("first_year.variable_om", "First-year variable O&M", Unit.RunningPerYear, summary =>
            summary.Yearly.VariableOm
        );
        Row("first_year.fixed_charges", "First-year fixed charges", Unit.BlendedPerYear, summary =>
            summary.Yearly.FixedCharges
        );
        Row("first_year.total", "First-year cost", Unit.BlendedPerYear, summary => summary.Yearly.Total);
        Rates("first_year", "First-year cost", summary => summary.FirstYear.Total);
        Rates("levelised_current", "Levelised, current dollars", summary => summary.Current.Total);
        Rates("levelised_constant", "Levelised, constant dollars", summary => summary.Constant.Total);
        if (stages.Count == 0)
        {
            sheet.Note("advice", $"No control is chosen, so nothing is priced.");
        }
        else
        {
            sheet.Grid(
                "Summary of costs, at CUECost's own carrying charges (kW and kWh are net)",
                [.. stages.Select(stage => stage.Name), "Train"],
                rows
            );
        }

        var costs = stages.Select(stage => stage.Control.Costs).ToList();
        capital = costs.Exists(one => one.Capital.OwnersAndInterest is null)
            ? capital
            : capital with
            {
                OwnersAndInterest = Sum(costs.Select(one => ZeroIf(one.Unneeded, one.Capital.OwnersAndInterest!))),
            };
        var power = Sum(costs.Select(one => ZeroIf(one.Unneeded, one.PowerKw)));
        return new Costs(capital, fixedOm, variableOm, power, [.. costs.SelectMany(one => one.Abatements)])
        {
            Unneeded = costs.Count == 0 ? null : costs.Select(one => one.Unneeded).Aggregate((a, b) => a & b),
        };

        Itemised Row(string id, string label, Unit unit, Func<CostSummary, Value> part)
        {
            var parts = summaries.Select(part).ToList();
            var total = sheet.Line(id, $"{label}, for the train", unit, Source, Sum(parts));
            rows.Add(new(label, [.. parts, total]));
            return new Itemised(total, parts);
        }

        // Tons of different pollutants are not added up.
        void Rates(string id, string label, Func<CostSummary, UnitCosts> part)
        {
            Row($"{id}.total_per_kw", label, CostSummary.PerKwYear, summary => part(summary).PerKwYear);
            Row($"{id}.total_per_kwh", label, CostSummary.PerKwh, summary => part(summary).PerKwh);
            rows.Add(new(label, [.. summaries.Select(summary => part(summary).PerTon), null]));
        }
    }
}

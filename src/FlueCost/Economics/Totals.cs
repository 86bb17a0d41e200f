using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>The figures that every method reports alike, in the estimate's money. A figure that is not defined is null.</summary>
public sealed class Totals
{
    internal const string CapitalId = "totals.capital";
    internal const string FixedOmId = "totals.fixed_om";
    internal const string VariableOmId = "totals.variable_om";
    internal const string AnnualId = "totals.annual";
    internal const string RecoveryFactorId = "totals.recovery_factor";
    internal const string PowerId = "totals.power_kw";
    internal const string CostPerTonneId = "totals.cost_per_tonne";
    internal const string CostPerTonId = "totals.cost_per_ton";

    private readonly Record record;

    internal Totals(Record record) => this.record = record;

    /// <summary>Total capital.</summary>
    public double? Capital => record.Find(CapitalId)?.Value;

    /// <summary>Fixed operation and maintenance, per year.</summary>
    public double? FixedOm => record.Find(FixedOmId)?.Value;

    /// <summary>Variable operation and maintenance, per year, net of credits.</summary>
    public double? VariableOm => record.Find(VariableOmId)?.Value;

    /// <summary>Capital times the recovery factor, plus operation and maintenance, per year.</summary>
    public double? Annual => record.Find(AnnualId)?.Value;

    /// <summary>Power drawn at full load, in kW.</summary>
    public double? PowerKw => record.Find(PowerId)?.Value;

    /// <summary>Metric tonnes removed a year, for each pollutant that the model removes.</summary>
    public IReadOnlyDictionary<Pollutant, double> RemovedTonnes =>
        PollutantTable
            .All.Where(pollutant => Removed(pollutant) is not null)
            .ToDictionary(pollutant => pollutant, pollutant => Removed(pollutant)!.Value);

    /// <summary><see cref="Annual"/> per metric tonne removed, of all the pollutants together.</summary>
    public double? CostPerTonne => record.Find(CostPerTonneId)?.Value;

    /// <summary>A total's id without its prefix, or null for another line.</summary>
    internal static string? NameOf(Line line) =>
        line.Id.StartsWith("totals.", StringComparison.Ordinal) ? line.Id["totals.".Length..] : null;

    internal static string RemovedId(Pollutant pollutant) => $"totals.removed_tonnes.{pollutant.Id()}";

    /// <summary>Tonnes a year, or null for a pollutant that the model does not remove.</summary>
    internal double? Removed(Pollutant pollutant) => record.Find(RemovedId(pollutant))?.Value;

    /// <summary>Takes owner's costs and interest during construction off the capital, where the case asks for that.</summary>
    internal static Costs InConvention(Sheet sheet, Costs costs)
    {
        sheet = sheet.Section("Totals");
        if (!FinanceInputs.IsOvernight(sheet) || costs.Capital.Items.Count == 0)
        {
            return costs;
        }

        if (costs.Capital.OwnersAndInterest is not { } part)
        {
            sheet.Note(
                "not-overnight",
                $"Its capital cannot be split into owner's costs, interest during construction and the rest, so it stays whole, though the convention is overnight. Sargent & Lundy add 5% for the first and up to 10% for the second. A quote counts as it is given; of the methods, ipm and cuecost can leave them out.",
                FinanceInputs.Convention
            );
            return costs;
        }

        var less = sheet.Line(
            "less_owners_and_interest",
            "Less owner's costs and interest during construction",
            Unit.Of("$", Escalation.Blended),
            "overnight cost, as in EPA's Control Cost Manual",
            -part
        );
        return costs with { Capital = costs.Capital.Adding(less) };
    }

    internal static void Write(Sheet sheet, Costs costs)
    {
        const string Common = "common to all methods";
        sheet = sheet.Section("Totals");
        var capital = sheet.Line(
            CapitalId,
            "Capital",
            Unit.Of("$", Escalation.Blended),
            Common,
            IfNeeded(costs.Capital.Total)
        );
        sheet.Refuse(
            capital < 0,
            "no-solution",
            $"The method's cost curves give a negative capital ({capital}) for these inputs. Bring them within its ranges."
        );
        var fixedOm = sheet.Line(FixedOmId, "Fixed O&M", Unit.BlendedPerYear, Common, IfNeeded(costs.FixedOm.Total));
        var variableOm = sheet.Line(
            VariableOmId,
            "Variable O&M",
            Unit.BlendedPerYear,
            Common,
            IfNeeded(costs.VariableOm.Total)
        );
        var recovery = sheet.Line(
            RecoveryFactorId,
            "Capital recovery factor",
            Unit.Of("1/yr"),
            Common,
            Annuity.RecoveryFactor(sheet.Read(FinanceInputs.Interest).Fraction, FinanceInputs.RecoveryYears(sheet))
        );
        var annual = sheet.Line(
            AnnualId,
            "Annual cost",
            Unit.BlendedPerYear,
            Common,
            capital * recovery + fixedOm + variableOm
        );
        sheet.Line(PowerId, "Power drawn", Unit.Kilowatts, Common, IfNeeded(costs.PowerKw));

        var removed = Sum([
            .. costs.Abatements.Select(abatement =>
                sheet.Line(
                    RemovedId(abatement.Pollutant),
                    $"{abatement.Pollutant.Label()} removed",
                    Unit.TonnesPerYear,
                    Common,
                    IfNeeded(abatement.Removed)
                )
            ),
        ]);
        var of =
            costs.Abatements.Count > 1
                ? $" ({Spelling.List(costs.Abatements.Select(abatement => abatement.Pollutant.Label()), "and")} together)"
                : "";
        var perTonne = sheet.Line(
            CostPerTonneId,
            $"Cost per tonne removed{of}",
            Unit.Of("$/t", Escalation.Blended),
            Common,
            Ratio(annual, removed, "nothing is removed")
        );
        sheet.Line(
            CostPerTonId,
            $"Cost per short ton removed{of}",
            Unit.Of("$/ton", Escalation.Blended),
            Common,
            perTonne * Chemistry.TonnesPerShortTon
        );

        Value IfNeeded(Value value) => ZeroIf(costs.Unneeded, value);
    }
}

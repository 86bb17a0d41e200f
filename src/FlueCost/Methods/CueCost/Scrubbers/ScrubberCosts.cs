using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>One row of a scrubber's equipment list. <c>Cost</c> is installed, in 1998 dollars, for a new plant.</summary>
internal sealed record Equipment(string Id, string Label, Area Area, Value Cost)
{
    /// <summary>Scales its maintenance, where the design eases that.</summary>
    public double? Wear { get; init; }
}

/// <summary>From the equipment list to the capital requirement and fixed O&amp;M. The two scrubbers' sheets lay these out alike.</summary>
internal sealed class ScrubberCosts
{
    public static readonly Correction MaintenanceBase = new(
        "cuecost-maintenance-base",
        "Scrubber maintenance rests on the plant cost as capital does, 1.40 times equipment by default; the workbook compounds the contingency to 1.44."
    );

    private const double HoursPerOperator = 40 * 52;

    private readonly Sheet sheet;
    private readonly IReadOnlyList<Equipment> equipment;
    private readonly AreaFactors factors;
    private readonly IReadOnlyList<Value> bare;

    /// <summary>The row that the next table starts at.</summary>
    private Rows rows;

    private ScrubberCosts(Sheet sheet, Rows first, IReadOnlyList<Equipment> equipment, AreaFactors factors)
    {
        (this.sheet, rows, this.equipment, this.factors) = (sheet, first, equipment, factors);
        var escalation = PricingBasis.Of(sheet).Escalation;
        bare = Table("equipment", "Equipment", ", before the retrofit factor", Unit.Capital, i =>
            equipment[i].Cost * escalation
        ).Items;
        rows = rows.From(1);
    }

    /// <param name="sheet">Where the lines go.</param>
    /// <param name="first">The row of the first item of equipment.</param>
    /// <param name="equipment">In the sheet's order.</param>
    /// <param name="factors">The percentages for each area.</param>
    /// <param name="labor">The number of operators, and the row of their cost.</param>
    /// <param name="variable">A month of it is part of the capital.</param>
    /// <param name="inventory">The cost of the reagent in store.</param>
    public static (Itemised Capital, Itemised FixedOm) Of(
        Sheet sheet,
        Rows first,
        IReadOnlyList<Equipment> equipment,
        AreaFactors factors,
        (Value Operators, Rows Rows) labor,
        VariableCosts variable,
        Value inventory
    )
    {
        var costs = new ScrubberCosts(sheet, first, equipment, factors);
        var plantCost = costs.PlantCost();
        var at = costs.rows;
        var capital = sheet.Section("Capital");
        var investment = Construction.Investment(capital, at.From(1), plantCost.Total);

        costs.rows = at.From(18);
        var fixedOm = FixedOm(sheet.Section("Fixed O&M"), labor.Rows, labor.Operators, costs.Maintenance());

        var preproduction = capital.Line(
            "preproduction",
            "Preproduction costs",
            Unit.Capital,
            at[8],
            (fixedOm.Total + variable.AtFullLoad) / 12 + 0.02 * investment.Total
        );
        var stock = capital.Line("inventory", "Inventory capital", Unit.Capital, at[9], inventory);
        var total = capital.Line(
            "total_capital_requirement",
            "Total capital requirement (TCR)",
            Unit.Capital,
            at[11],
            investment.Total + preproduction + stock
        );
        capital.Line(
            "capital_per_kw",
            "Capital per net kW",
            Unit.CapitalPerKw,
            at[12],
            total / (PricingBasis.Of(sheet).Plant.NetCapacity * 1000)
        );
        return (
            new Itemised(total, [.. plantCost.Items, .. investment.Items, preproduction, stock])
            {
                OwnersAndInterest = investment.OwnersAndInterest! + preproduction + stock,
            },
            fixedOm
        );
    }

    private static Itemised FixedOm(Sheet sheet, Rows rows, Value operators, Value maintenanceTotal)
    {
        var labor = sheet.Line(
            "operating_labor",
            "Operating labour",
            Unit.RunningPerYear,
            rows[0],
            sheet.Read(EconomicInputs.LaborRate) * operators * HoursPerOperator
        );
        var maintenance = sheet.Line(
            "maintenance",
            "Maintenance labour and materials",
            Unit.RunningPerYear,
            rows[1],
            maintenanceTotal
        );

        // Labour is 40% of maintenance.
        var administration = sheet.Line(
            "administration",
            "Administrative and support labour",
            Unit.RunningPerYear,
            rows[2],
            0.3 * (0.4 * maintenance + labor)
        );
        return new Itemised(
            sheet.Line("fixed_om", "Fixed O&M", Unit.RunningPerYear, rows[3], labor + maintenance + administration),
            labor,
            maintenance,
            administration
        );
    }

    private Itemised PlantCost()
    {
        var retrofit = PricingBasis.Of(sheet).RetrofitFactor;
        var installed = Table("installed", "Equipment with the retrofit factor", "", Unit.Capital, i =>
            bare[i] * retrofit
        );
        var facilities = Table("general_facilities", "General facilities", ": general facilities", Unit.Capital, i =>
            installed.Items[i] * Share(factors.Facilities, i)
        );
        var engineering = Table("engineering", "Engineering fees", ": engineering fees", Unit.Capital, i =>
            installed.Items[i] * Share(factors.Engineering, i)
        );
        var contingency = Table("contingency", "Contingency", ": contingency", Unit.Capital, i =>
            installed.Items[i] * Share(factors.Contingency, i)
        );
        rows = rows.From(-1);
        var total = sheet
            .Section("Capital")
            .Line(
                "total_plant_cost",
                "Total plant cost (TPC)",
                Unit.Capital,
                rows[0],
                installed.Total + facilities.Total + engineering.Total + contingency.Total
            );
        return new Itemised(total, [.. installed.Items, facilities.Total, engineering.Total, contingency.Total]);
    }

    private Value Maintenance()
    {
        var basis = Table(
            "maintenance_base",
            "Plant cost without the retrofit factor",
            ": plant cost without the retrofit factor",
            Unit.Capital,
            i =>
            {
                var (indirect, contingency) = (
                    1 + Share(factors.Facilities, i) + Share(factors.Engineering, i),
                    Share(factors.Contingency, i)
                );
                return bare[i]
                    * sheet.Corrected(MaintenanceBase, indirect + contingency, published: indirect * (1 + contingency));
            }
        );
        return Table("maintenance", "Maintenance by item", ": maintenance", Unit.RunningPerYear, i =>
            basis.Items[i] * Share(factors.Maintenance, i) is var cost && equipment[i].Wear is { } wear
                ? cost * wear
                : cost
        ).Total;
    }

    private Value Share(IReadOnlyList<NumberInput> byArea, int item) =>
        sheet.Read(byArea[(int)equipment[item].Area]).Fraction;

    /// <summary>Writes a line for each item of equipment and their total, and moves on past the gap and the next heading.</summary>
    private Itemised Table(string id, string title, string suffix, Unit unit, Func<int, Value> formula)
    {
        var table = sheet.Scope(id).Section(title);
        var items = equipment
            .Select((item, i) => table.Line(item.Id, item.Label + suffix, unit, rows[i], formula(i)))
            .ToList();
        var total = table.Line("total", title, unit, rows[items.Count], Sum(items));
        rows = rows.From(items.Count + 3);
        return new Itemised(total, items);
    }
}

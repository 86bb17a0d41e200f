using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost;

/// <summary>The four percentages of installed cost that each NOx and particulate control has, and the capital that follows from them.</summary>
internal sealed record CapitalShares(
    NumberInput Maintenance,
    NumberInput Contingency,
    NumberInput Facilities,
    NumberInput Engineering
)
{
    public IReadOnlyList<Input> Inputs =>
        [Maintenance, Contingency, Facilities, Engineering, .. PricingBasis.RetrofitInputs, .. Construction.Inputs];

    /// <summary>Declares the four inputs, which stand on consecutive rows.</summary>
    public static CapitalShares Declare(string prefix, int firstRow, double maintenance, double facilities)
    {
        var rows = new Rows("input", firstRow);
        return new(
            CueCostInputs.CostShare(
                $"{prefix}.maintenance",
                "Yearly maintenance, as a share of installed cost",
                Published(maintenance, rows[0])
            ),
            CueCostInputs.CostShare(
                $"{prefix}.contingency",
                "Contingency, as a share of installed cost",
                Published(20, rows[1])
            ),
            CueCostInputs.CostShare(
                $"{prefix}.general_facilities",
                "General facilities, as a share of installed cost",
                Published(facilities, rows[2])
            ),
            CueCostInputs.CostShare(
                $"{prefix}.engineering",
                "Engineering fees, as a share of installed cost",
                Published(10, rows[3])
            )
        );
    }

    /// <summary>Equipment with its instruments, tax and freight: five rows, from that of the subtotal.</summary>
    public static Itemised Delivered(
        Sheet sheet,
        Rows rows,
        string id,
        string label,
        params IReadOnlyList<Value> equipment
    )
    {
        var subtotal = sheet.Line("equipment", "Equipment", Unit.Capital, rows[0], Sum(equipment));
        var instruments = sheet.Line("instruments", "Instruments and controls", Unit.Capital, rows[1], 0.02 * subtotal);
        var tax = sheet.Line(
            "sales_tax",
            "Sales tax",
            Unit.Capital,
            rows[2],
            subtotal * sheet.Read(EconomicInputs.SalesTax).Fraction
        );
        var freight = sheet.Line("freight", "Freight", Unit.Capital, rows[3], 0.05 * subtotal);
        return new(
            sheet.Line(id, label, Unit.Capital, rows[4], subtotal + instruments + tax + freight),
            [.. equipment, instruments, tax, freight]
        );
    }

    /// <summary>Total plant cost: five rows, from that of the direct cost with its retrofit factor.</summary>
    public Itemised PlantCost(Sheet sheet, Rows rows, Itemised direct)
    {
        var installed = sheet.Line(
            "direct_cost_with_retrofit",
            "Total direct cost with the retrofit factor",
            Unit.Capital,
            rows[0],
            direct.Total * PricingBasis.Of(sheet).RetrofitFactor
        );
        var retrofit = sheet.Line(
            "retrofit_allowance",
            "Allowance for retrofit",
            Unit.Capital,
            $"from {rows[0]}",
            installed - direct.Total
        );
        var facilities = sheet.Line(
            "general_facilities",
            "General facilities",
            Unit.Capital,
            rows[1],
            installed * sheet.Read(Facilities).Fraction
        );
        var engineering = sheet.Line(
            "engineering",
            "Engineering fees",
            Unit.Capital,
            rows[2],
            installed * sheet.Read(Engineering).Fraction
        );
        var contingency = sheet.Line(
            "contingency",
            "Contingency",
            Unit.Capital,
            rows[3],
            installed * sheet.Read(Contingency).Fraction
        );
        var total = sheet.Line(
            "total_plant_cost",
            "Total plant cost (TPC)",
            Unit.Capital,
            rows[4],
            installed + facilities + engineering + contingency
        );
        return new(total, [.. direct.Items, retrofit, facilities, engineering, contingency]);
    }

    /// <summary>Total capital requirement.</summary>
    /// <param name="sheet">Where the lines go.</param>
    /// <param name="rows">The row of the preproduction costs.</param>
    /// <param name="totalOffset">How far below that row the requirement stands.</param>
    /// <param name="plantCost">From <see cref="PlantCost"/>.</param>
    /// <param name="investment">From <see cref="Construction.Investment"/>.</param>
    /// <param name="inventory">The lines of the first stocks.</param>
    public static Itemised Requirement(
        Sheet sheet,
        Rows rows,
        int totalOffset,
        Itemised plantCost,
        Itemised investment,
        params IReadOnlyList<Value> inventory
    )
    {
        // For the NOx controls the manual's formula adds a month of O&M, but none of its printed values does.
        var preproduction = sheet.Line(
            "preproduction",
            "Preproduction costs",
            Unit.Capital,
            rows[0],
            0.02 * investment.Total
        );
        var total = Total(sheet, rows.From(totalOffset), investment.Total + preproduction + Sum(inventory));
        return new(total, [.. plantCost.Items, .. investment.Items, preproduction, .. inventory])
        {
            OwnersAndInterest = investment.OwnersAndInterest! + preproduction + Sum(inventory),
        };
    }

    /// <summary>Writes the total capital requirement, and below it the same per kW.</summary>
    public static Value Total(Sheet sheet, Rows rows, Value formula)
    {
        var total = sheet.Line(
            "total_capital_requirement",
            "Total capital requirement (TCR)",
            Unit.Capital,
            rows[0],
            formula
        );
        sheet.Line(
            "capital_per_kw",
            "Total capital requirement per net kW",
            Unit.CapitalPerKw,
            rows[1],
            total / (PricingBasis.Of(sheet).Plant.NetCapacity * 1000)
        );
        return total;
    }

    public static Value NoInventory(Sheet sheet, string source) =>
        sheet.Line("inventory", "Inventory capital", Unit.Capital, source, 0);
}

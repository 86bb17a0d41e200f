using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>The lower half of the report's worksheet. Every figure per kW or MWh is on gross capacity.</summary>
internal static class DsiCosts
{
    public static readonly Correction Unrounded = new(
        "dsi-unrounded",
        "Capital is not rounded; the report rounds each line to $1,000 before adding."
    );

    public static readonly Correction TronaPrice = new(
        "dsi-trona-price",
        "Unmilled trona costs $170/ton, as the report's text has it; its tables 3 and 4 enter $225/ton."
    );

    private static readonly Unit PerKwYear = Unit.Of("$/kW-yr", Escalation.Running);
    private static readonly Unit PerMwh = Unit.Of("$/MWh", Escalation.Running);

    public static Costs Of(Sheet sheet, Plant plant, DsiPerformance dsi)
    {
        var retrofit = IpmInputs.ReadRetrofitFactor(sheet.Section("Capital"), "B");
        var (capital, baseModule) = Capital(sheet.Section("Capital"), plant, dsi, retrofit);
        var fixedOm = FixedOm(sheet.Section("Fixed O&M"), plant, baseModule, retrofit);
        var variableOm = VariableOm(sheet.Section("Variable O&M"), plant, dsi);
        return new Costs(capital, fixedOm, variableOm, dsi.Power.Fraction * plant.GrossCapacity * 1000, [dsi.So2])
        {
            Unneeded = dsi.Unneeded,
            SolidsAdded = dsi.Solids,
            Flows = new Flows(dsi.Feed, dsi.FlyAsh is null ? dsi.Waste : dsi.Waste + dsi.FlyAsh, 0).Times(
                plant.FullLoadHours
            ),
            CoBenefits = dsi.HclOutlet is { } hcl ? [new(Pollutant.Hcl, hcl)] : [],
        };
    }

    private static (Itemised Capital, Value BaseModule) Capital(
        Sheet sheet,
        Plant plant,
        DsiPerformance dsi,
        Value retrofit
    )
    {
        var (perTon, scale) = dsi.Sorbent == Sorbent.MilledTrona ? (820_000, 8_300_000) : (745_000, 7_500_000);
        var baseModule = Item(
            "base_module",
            "Base module",
            "BM",
            If(dsi.Feed > 25, perTon * retrofit * dsi.Feed, scale * retrofit * Pow(dsi.Feed, 0.284))
        );
        var engineering = Item("engineering", "Engineering and construction management", "A1", 0.10 * baseModule);
        var labor = Item("labor_adjustment", "Labour premiums and allowances", "A2", 0.05 * baseModule);
        var fees = Item("contractor_fees", "Contractor's profit and fees", "A3", 0.05 * baseModule);
        var subtotal = sheet.Line(
            "construction_subtotal",
            "Capital, engineering and construction",
            Unit.Capital,
            "CECC",
            baseModule + engineering + labor + fees
        );
        var owners = Item("owners_costs", "Owner's costs", "B1", 0.05 * subtotal);
        var interest = sheet.Line(
            "afudc",
            "Interest during construction (none: built within a year)",
            Unit.Capital,
            "B2",
            0 * (subtotal + owners)
        );
        var total = sheet.Line(
            "total_project_cost",
            "Total project cost",
            Unit.Capital,
            "TPC",
            subtotal + owners + interest
        );

        sheet.Line(
            "base_module_per_kw",
            "Base module, per gross kW",
            Unit.CapitalPerKw,
            "BM ($/kW)",
            baseModule / (plant.GrossCapacity * 1000)
        );
        sheet.Line(
            "construction_subtotal_per_kw",
            "Capital, engineering and construction, per gross kW",
            Unit.CapitalPerKw,
            "CECC ($/kW)",
            subtotal / (plant.GrossCapacity * 1000)
        );
        sheet.Headline(
            sheet.Line(
                "total_project_cost_per_kw",
                "Capital per gross kW",
                Unit.CapitalPerKw,
                "TPC ($/kW)",
                total / (plant.GrossCapacity * 1000)
            )
        );
        return (
            new Itemised(total, baseModule, engineering, labor, fees, owners, interest)
            {
                OwnersAndInterest = owners + interest,
            },
            baseModule
        );

        Value Item(string id, string label, string source, Value cost) =>
            sheet.Line(
                id,
                label,
                Unit.Capital,
                source,
                sheet.Corrected(Unrounded, cost, published: Floor(cost / 1000 + 0.5) * 1000)
            );
    }

    private static Itemised FixedOm(Sheet sheet, Plant plant, Value baseModule, Value retrofit)
    {
        const int Operators = 2,
            HoursPerOperator = 2080;
        var kilowatts = plant.GrossCapacity * 1000;
        var operating = sheet.Line(
            "operating_labor_rate",
            "Operating labour, per gross kW",
            PerKwYear,
            "FOMO",
            Operators * (HoursPerOperator * sheet.Read(IpmInputs.LaborRate)) / kilowatts
        );
        var maintenance = sheet.Line(
            "maintenance_rate",
            "Maintenance, per gross kW",
            PerKwYear,
            "FOMM",
            0.01 * baseModule / (retrofit * kilowatts)
        );
        var administration = sheet.Line(
            "administration_rate",
            "Administrative labour, per gross kW",
            PerKwYear,
            "FOMA",
            0.03 * (operating + 0.4 * maintenance)
        );
        var total = sheet.Line(
            "fixed_om_rate",
            "Fixed O&M, per gross kW",
            PerKwYear,
            "FOM",
            operating + maintenance + administration
        );
        return new Itemised(
            total * kilowatts,
            Yearly(sheet, "operating_labor", "Operating labour", operating, kilowatts),
            Yearly(sheet, "maintenance", "Maintenance", maintenance, kilowatts),
            Yearly(sheet, "administration", "Administrative labour", administration, kilowatts)
        );
    }

    private static Itemised VariableOm(Sheet sheet, Plant plant, DsiPerformance dsi)
    {
        var capacity = plant.GrossCapacity;
        var sorbentPrice = sheet.Read(DsiInputs.SorbentPrice, Published(ListPrice(sheet, dsi.Sorbent), "R"));
        var wastePrice = sheet.Read(IpmInputs.WastePrice, Published(dsi.FlyAsh is null ? 100 : 50, "S"));

        var sorbent = sheet.Line(
            "sorbent_rate",
            "Sorbent, per gross MWh",
            PerMwh,
            "VOMR",
            dsi.Feed * sorbentPrice / capacity
        );
        var waste = sheet.Line(
            "waste_rate",
            "Waste disposal, per gross MWh",
            PerMwh,
            "VOMW",
            (dsi.FlyAsh is null ? dsi.Waste : dsi.Waste + dsi.FlyAsh) * wastePrice / capacity
        );
        var power = sheet.Line(
            "power_rate",
            "Power, per gross MWh",
            PerMwh,
            "VOMP",
            sheet.Read(IpmInputs.CountPower) ? dsi.Power * sheet.Read(IpmInputs.PowerPrice) * 10 : 0
        );
        var total = sheet.Line(
            "variable_om_rate",
            "Variable O&M, per gross MWh",
            PerMwh,
            "VOM",
            sorbent + waste + power
        );
        var generation = sheet.Line(
            "generation",
            "Gross generation",
            Unit.Of("MWh/yr"),
            "from A",
            capacity * plant.FullLoadHours
        );
        var sorbentCost = Yearly(sheet, "sorbent_cost", "Sorbent", sorbent, generation);
        var wasteCost = Yearly(sheet, "waste_cost", "Waste disposal", waste, generation);
        var items = new Itemised(
            total * generation,
            sorbentCost,
            wasteCost,
            Yearly(sheet, "power_cost", "Power", power, generation)
        );
        return dsi.FlyAsh is null
            ? items
            : items.Splitting(
                wasteCost,
                Landfill("sorbent_waste_cost", "Disposal of spent sorbent", dsi.Waste),
                Landfill("fly_ash_cost", "Disposal of the unit's own fly ash, which the sorbent spoils", dsi.FlyAsh)
            );

        Value Landfill(string id, string label, Value tonsPerHour) =>
            sheet.Line(id, label, Unit.RunningPerYear, "from VOMW", tonsPerHour * wastePrice * plant.FullLoadHours);
    }

    private static double ListPrice(Sheet sheet, Sorbent sorbent) =>
        sorbent switch
        {
            Sorbent.HydratedLime => 150,
            Sorbent.UnmilledTrona
                when !sheet.IsGiven(DsiInputs.SorbentPrice)
                    && DsiInputs.SorbentPrice.Shared(sheet) is null
                    && !sheet.Corrects(TronaPrice, Condition.Always) => 225,
            _ => 170,
        };

    private static Value Yearly(Sheet sheet, string id, string label, Value rate, Value basis) =>
        sheet.Line(id, label, Unit.RunningPerYear, $"from {rate.Node.Line!.Source}", rate * basis);
}

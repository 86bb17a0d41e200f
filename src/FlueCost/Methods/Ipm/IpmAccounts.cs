using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>The mark-ups and running costs that the 2013 equations share. Figures per kW or MWh are on gross capacity.</summary>
internal sealed class IpmAccounts(Sheet sheet, IpmUnit unit)
{
    private const int HoursPerOperator = 2080;

    private readonly Sheet capital = sheet.Section("Capital");
    private readonly Sheet fixedOm = sheet.Section("Fixed O&M");
    private readonly Sheet variableOm = sheet.Section("Variable O&M");

    public Value Retrofit => IpmInputs.ReadRetrofitFactor(capital, IpmModel.Source);

    public Value Module(string id, string label, Value cost) =>
        capital.Line(id, label, Unit.Capital, IpmModel.Source, cost);

    public Itemised BaseModules(params Value[] modules) =>
        new(Module("base_module", "Base modules", Sum(modules)), modules);

    /// <param name="modules">The base modules.</param>
    /// <param name="interest">During construction, as a fraction.</param>
    /// <param name="unmarked">Items that bear no mark-up.</param>
    public Itemised Capital(Itemised modules, double interest, params Value[] unmarked)
    {
        var engineering = Module("engineering", "Engineering and construction management", 0.10 * modules.Total);
        var labor = Module("labor_adjustment", "Labour premiums and allowances", 0.10 * modules.Total);
        var fees = Module("contractor_fees", "Contractor's profit and fees", 0.10 * modules.Total);
        var subtotal = Module(
            "construction_subtotal",
            "Capital, engineering and construction",
            modules.Total + engineering + labor + fees
        );
        var owners = Module("owners_costs", "Owner's costs", 0.05 * subtotal);
        var afudc = Module("afudc", "Interest during construction", interest * (subtotal + owners));
        var total = Module("total_project_cost", "Total project cost", Sum([subtotal, owners, afudc, .. unmarked]));
        capital.Headline(
            capital.Line(
                "total_project_cost_per_kw",
                "Capital per gross kW",
                Unit.CapitalPerKw,
                IpmModel.Source,
                total / (1000 * unit.GrossMw)
            )
        );
        return new(total, [.. modules.Items, engineering, labor, fees, owners, afudc, .. unmarked])
        {
            OwnersAndInterest = owners + afudc,
        };
    }

    /// <param name="modules">The base modules.</param>
    /// <param name="maintenanceShare">Of the base modules at an average retrofit, each year.</param>
    /// <param name="operators">Null for a control that needs none.</param>
    public Itemised FixedOm(Itemised modules, Value maintenanceShare, Value? operators = null)
    {
        var operating = operators is null
            ? null
            : Yearly(
                fixedOm,
                "operating_labor",
                "Operating labour",
                operators * HoursPerOperator * fixedOm.Read(IpmInputs.LaborRate, IpmInputs.Recalled(60))
            );
        var maintenance = Yearly(fixedOm, "maintenance", "Maintenance", maintenanceShare * modules.Total / Retrofit);
        var administered = operating is null ? 0.4 * maintenance : operating + 0.4 * maintenance;
        var administration = Yearly(fixedOm, "administration", "Administrative labour", 0.03 * administered);
        Value[] items = operating is null ? [maintenance, administration] : [operating, maintenance, administration];
        fixedOm.Line(
            "fixed_om_rate",
            "Fixed O&M, per gross kW",
            Unit.Of("$/kW-yr", Escalation.Running),
            IpmModel.Source,
            Sum(items) / (1000 * unit.GrossMw)
        );
        return new(Sum(items), items);
    }

    /// <summary>Something bought, at so much an hour of full load, in the unit that its price is per.</summary>
    public Purchase Buy(string id, string label, Value perHour, NumberInput price, Default? fallback = null) =>
        new(id, label, perHour * variableOm.Read(price, fallback));

    public Purchase Landfill(Value tonsPerHour) =>
        Buy("waste", "Waste disposal", tonsPerHour, IpmInputs.WastePrice, IpmInputs.Recalled(30));

    public Purchase Power(Value kilowatts) =>
        variableOm.Read(IpmInputs.CountPower, Assumed(true, "the plant could have sold it"))
            ? Buy("power", "Power", kilowatts, IpmInputs.PowerPrice, IpmInputs.Recalled(0.06))
            : new("power", "Power", 0);

    public Itemised VariableOm(params Purchase[] purchases)
    {
        var perMwh = Unit.Of("$/MWh", Escalation.Running);
        var rates = Array.ConvertAll(purchases, bought =>
            variableOm.Line(
                $"{bought.Id}_rate",
                $"{bought.Label}, per gross MWh",
                perMwh,
                IpmModel.Source,
                bought.CostPerHour / unit.GrossMw
            )
        );
        var total = variableOm.Line(
            "variable_om_rate",
            "Variable O&M, per gross MWh",
            perMwh,
            IpmModel.Source,
            Sum(rates)
        );
        var generation = variableOm.Line(
            "generation",
            "Gross generation",
            Unit.Of("MWh/yr"),
            "from the plant",
            unit.GrossMw * unit.Plant.FullLoadHours
        );
        return new(
            total * generation,
            [
                .. purchases.Zip(rates, (bought, rate) =>
                    Yearly(variableOm, $"{bought.Id}_cost", bought.Label, rate * generation)
                ),
            ]
        );
    }

    private static Value Yearly(Sheet section, string id, string label, Value cost) =>
        section.Line(id, label, Unit.RunningPerYear, IpmModel.Source, cost);

    internal sealed record Purchase(string Id, string Label, Value CostPerHour);
}

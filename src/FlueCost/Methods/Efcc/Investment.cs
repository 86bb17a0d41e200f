using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Efcc;

/// <summary>What a set of areas comes to, with all that rests on their direct cost.</summary>
internal sealed record Rollup(Itemised Capital, Itemised FixedOm, Value CostOfElectricity);

/// <summary>From direct costs to total capital, fixed O&amp;M and the cost of electricity (chapters 6 and 7, and appendix D.2).</summary>
internal sealed class Investment
{
    public const string Idle = "the plant does not run";

    private static readonly NumberInput Indirect = Factor(
        "indirect_construction",
        "Indirect construction, as a share of direct cost",
        20
    );
    private static readonly NumberInput SalesTax = Factor("sales_tax", "Sales tax on materials", 6);
    private static readonly NumberInput GeneralFacilities = Factor(
        "general_facilities",
        "General facilities, as a share of process facilities",
        15
    );
    private static readonly NumberInput Engineering = Factor(
        "engineering",
        "Engineering and home office, as a share of process facilities",
        10,
        new(7, 15)
    );
    private static readonly NumberInput ProjectContingency = Factor(
        "project_contingency",
        "Project contingency, as a share of process facilities",
        30,
        new(30, 50)
    );
    private static readonly NumberInput ConstructionInterest = Factor(
        "construction_interest",
        "Interest during construction",
        5
    );
    private static readonly NumberInput ConstructionYears = new(
        "efcc.construction_years",
        "Years of construction",
        Unit.Years
    )
    {
        Default = Published(4, "D.1"),
        Possible = new(1, 30),
        Vouched = new(3, 4),
    };
    private static readonly NumberInput Permits = new("efcc.permit_cost", "Environmental permits", Unit.Capital)
    {
        Default = Published(1_000_000, "6.11"),
    };
    private static readonly NumberInput LandPrice = new(
        "efcc.land_price",
        "Price of land",
        Unit.Of("$/acre", Escalation.Capital)
    )
    {
        Default = Published(6990, "D.1"),
    };

    private readonly PlantOutput output;
    private readonly RunningCosts running;
    private readonly Financing financing;
    private readonly Value duringConstruction;
    private readonly Value startUp;
    private readonly Value[] stocks;

    /// <summary>Writes what is the same whichever areas are counted.</summary>
    public Investment(Sheet sheet, Plant plant, PlantOutput output, RunningCosts running, Financing financing)
    {
        (this.output, this.running, this.financing) = (output, running, financing);
        var (growth, years) = (
            (1 + sheet.Read(ConstructionInterest).Fraction) / (1 + sheet.Read(Financing.Escalation).Fraction),
            sheet.Read(ConstructionYears)
        );
        duringConstruction = sheet.Line(
            "construction_factor",
            "Factor for funds used during construction",
            Unit.None,
            "6.14",
            If(growth > 1 + 1e-9, (Pow(growth, years) - 1) / (years * (growth - 1)), 1)
        );

        var load = plant.CapacityFactor.Fraction;
        startUp = sheet.Line(
            "start_up_supplies",
            "Supplies and fuel for start-up",
            Unit.Capital,
            "7.21 and 7.22",
            Ratio(0.083 * (running.Consumables + running.Disposal) + 0.021 * running.Fuel, load, Idle)
        );
        var acres = -93 + 0.065 * output.HeatInput;
        sheet.OutOfRange(
            acres < 0,
            $"The report's formula gives no land for a heat input of {output.HeatInput}, so none is priced."
        );
        stocks =
        [
            sheet.Line(
                "inventory",
                "Inventory of fuel and consumables",
                Unit.Capital,
                "7.23",
                Ratio(0.164 * (running.Fuel + running.Consumables), load, Idle)
            ),
            sheet.Line(
                "initial_fuel_oil",
                "First fill of fuel oil",
                Unit.Capital,
                "6.20",
                80_000 * output.Net / 550 * running.FuelOilPrice
            ),
            sheet.Line("land", "Land", Unit.Capital, "6.21", Max(acres, 0) * sheet.Read(LandPrice)),
        ];
    }

    /// <summary>Turns a direct cost into an installed one.</summary>
    public static Value Installed(Sheet sheet) =>
        sheet.Unscoped.LineOnce(
            "installed_factor",
            "Direct cost with indirect construction and sales tax, per unit of direct cost",
            Unit.None,
            "6.8",
            () =>
                1
                + sheet.Read(Indirect).Fraction
                + sheet.Read(SalesTax).Fraction * (0.8 + 0.1 * sheet.Read(Indirect).Fraction)
        );

    /// <param name="sheet">Scoped, unless the areas are the whole plant.</param>
    /// <param name="areas">The areas to count.</param>
    /// <param name="qualifier">Follows each label, to say what is counted.</param>
    public Rollup Of(Sheet sheet, IReadOnlyList<AreaCost> areas, string qualifier = "")
    {
        var direct = Capital("direct_cost", "Direct cost", "6.1", Sum(areas.Select(area => area.Direct)));
        var facilities = Capital("process_facilities", "Process facilities", "6.4", direct * Installed(sheet));
        Value[] plantItems =
        [
            facilities,
            Capital(
                "general_facilities",
                "General facilities",
                "6.5",
                sheet.Read(GeneralFacilities).Fraction * facilities
            ),
            Capital("engineering", "Engineering and home office", "6.6", sheet.Read(Engineering).Fraction * facilities),
            Capital("process_contingency", "Process contingency", "6.9", Sum(areas.Select(area => area.Contingency))),
            Capital(
                "project_contingency",
                "Project contingency",
                "6.10",
                sheet.Read(ProjectContingency).Fraction * facilities
            ),
            sheet.Read(Permits),
        ];
        var plantCost = Capital("plant_cost", "Total plant cost", "6.12", Sum(plantItems));
        var interest = Capital(
            "construction_funds",
            "Funds used during construction",
            "6.13",
            (duringConstruction - 1) * plantCost
        );
        var investment = Capital("plant_investment", "Total plant investment", "6.13", plantCost + interest);

        // Labour is 40% of maintenance, and administration 30% of all labour.
        var maintenance = Yearly(
            "maintenance",
            "Maintenance",
            "7.2",
            Sum(areas.Select(area => area.MaintenanceRate.Fraction * area.Direct)) * Installed(sheet)
        );
        var administration = Yearly(
            "administration",
            "Administration and support",
            "7.5",
            0.3 * (running.Labor + 0.4 * maintenance)
        );
        var fixedOm = Yearly("fixed_cost", "Fixed operating cost", "7.6", running.Labor + maintenance + administration);

        Value[] ownersItems =
        [
            Capital("royalties_and_spares", "Royalties and spare parts", "6.16 and 6.17", 0.01 * investment),
            Capital("preproduction", "Preproduction", "6.18", fixedOm / 12 + startUp + 0.02 * investment),
            .. stocks,
        ];
        var total = Capital("capital_requirement", "Total capital requirement", "6.21", investment + Sum(ownersItems));
        sheet.Line(
            "capital_per_kw",
            $"Capital per net kW{qualifier}",
            Unit.CapitalPerKw,
            "D.2",
            total / (1000 * output.Net)
        );
        var electricity = sheet.Line(
            "cost_of_electricity",
            $"Cost of electricity{qualifier}",
            CostOfElectricity.Target.Unit,
            "D.2",
            Ratio(
                financing.FixedCharge * total + financing.Levelisation * (fixedOm + running.Variable.Total),
                running.Generation,
                Idle
            )
        );
        return new(
            new(total, [.. plantItems, interest, .. ownersItems]) { OwnersAndInterest = interest + Sum(ownersItems) },
            new(fixedOm, running.Labor, maintenance, administration),
            electricity
        );

        Value Capital(string id, string label, string source, Value cost) =>
            sheet.Line(id, label + qualifier, Unit.Capital, source, cost);

        Value Yearly(string id, string label, string source, Value cost) =>
            sheet.Line(id, label + qualifier, Unit.RunningPerYear, source, cost);
    }

    private static NumberInput Factor(string id, string label, double value, Bounds? range = null) =>
        new($"efcc.{id}", label, Unit.Percent) { Default = Published(value, "D.1"), Vouched = range };
}

using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;
using static FlueCost.Methods.Iecm.NoxsoInputs;
using static FlueCost.Methods.Iecm.ReportConstants;

namespace FlueCost.Methods.Iecm;

/// <summary>Equations 2.69 to 2.95.</summary>
internal static class NoxsoCosts
{
    private const double MscfPerMole = 0.378;

    public static Costs Of(
        Sheet sheet,
        Plant plant,
        NoxsoEquipment equipment,
        Value methane,
        NoxsoEnergy energy,
        Costs acidPlant,
        IReadOnlyList<Abatement> abatements
    )
    {
        var (capital, om) = (sheet.Section("Capital").Scope("capital"), sheet.Section("O&M").Scope("om"));
        Value[] areas =
        [
            .. equipment.DirectCosts(capital),
            Capital("larger_preheater", "Larger air preheater", "2.69", capital.Read(LargerPreheater)),
        ];
        var direct = Capital("direct", "Direct capital, without the acid plant", "2.69", Sum(areas));
        Value[] indirect =
        [
            Capital("general_facilities", "General facilities", "2.70", 0.10 * direct),
            Capital("engineering", "Engineering and home office", "2.71", 0.125 * direct),
            Capital("project_contingency", "Project contingency", "2.72", 0.212 * direct),
            Capital("process_contingency", "Process contingency", "2.73", 0.134 * direct),
        ];
        var own = Capital(
            "plant_without_acid",
            "Plant cost, without the acid plant",
            "for 2.82",
            direct + Sum(indirect)
        );
        var plantCost = Capital("total_plant_cost", "Total plant cost", "2.74", own + acidPlant.Capital.Total);

        // The report has this ratio upside down, so that interest would lower the cost.
        var growth = capital.Line(
            "real_growth",
            "Yearly growth of money spent, net of inflation",
            Unit.None,
            "2.75",
            (1 + capital.Read(Interest).Fraction) / (1 + capital.Read(Inflation).Fraction)
        );
        var investment = Capital(
            "total_plant_investment",
            "Total plant investment",
            "2.75",
            plantCost * (Pow(growth, 0.5) + Pow(growth, 1.5) + Pow(growth, 2.5)) / 3
        );
        var interest = Capital(
            "interest",
            "Interest during three years of construction",
            "from 2.75",
            investment - plantCost
        );

        var operating = Yearly("operating_labor", "Operating labour", "2.81", 5.2 * om.Read(LaborRate) * HoursPerYear);
        var maintenance = Yearly("maintenance_labor", "Maintenance labour", "2.82", 0.40 * (0.048 * own));
        Value[] fixedItems =
        [
            operating,
            maintenance,
            Yearly("maintenance_materials", "Maintenance materials", "2.83", 0.60 * (0.048 * own)),
            Yearly("administration", "Administrative and support labour", "2.84", 0.30 * (operating + maintenance)),
        ];
        var fixedOm = Yearly("fixed", "Fixed O&M, without the acid plant", "2.85", Sum(fixedItems));

        var hours = OperatingHours(om, plant);
        var (sorbent, gas, oil) = (
            om.Read(SorbentPrice) * equipment.Makeup,
            om.Read(MethanePrice) * MscfPerMole * methane,
            om.Read(OilPrice) * HeaterOil.Hhv / 1e6 * equipment.Oil
        );
        Value[] variableItems =
        [
            Yearly("sorbent", "Makeup sorbent", "2.86", sorbent * hours),
            Yearly("methane", "Methane", "2.87", gas * hours),
            Yearly("oil", "Oil", "2.88", oil * hours),
            Yearly("miscellaneous", "Miscellaneous", "2.89", 0.019 * direct),
        ];
        var variableOm = Yearly(
            "variable",
            "Variable O&M, without the acid plant, credits and power",
            "2.90",
            Sum(variableItems)
        );
        var coal = Yearly(
            "coal_credit",
            "Credit for the coal saved",
            "2.93",
            -om.Read(CoalPrice) * energy.Credit * plant.GrossHeatRate / 1e6 * hours
        );
        var net = Yearly(
            "net",
            "O&M with the acid plant, net of credits and without power",
            "2.94",
            fixedOm + variableOm + coal + acidPlant.FixedOm.Total + acidPlant.VariableOm.Total
        );
        var power = Yearly("power", "Power", "2.95", om.Read(PowerPrice) * energy.Power * hours);
        Yearly("total", "O&M in all", "2.94, 2.95", net + power);

        Value[] owners =
        [
            Capital("startup", "Startup", "2.76", (fixedOm + variableOm) / 12 + 0.02 * investment),
            Capital(
                "working",
                "Working capital: 60 days of sorbent, methane and oil",
                "2.78",
                (sorbent + gas + oil) * 24 * 60
            ),
            Capital(
                "inventory",
                "First fill of sorbent",
                "2.79",
                Inventory(capital, equipment) * om.Read(SorbentPrice)
            ),
            Capital("royalty_and_land", "Royalty and land", "2.77", 0.005 * direct + 49.7 * plant.GrossCapacity),
        ];
        var total = Capital("total", "Total capital", "2.80", investment + Sum(owners));
        sheet.Headline(
            capital.Line(
                "total_per_kw",
                "Capital per gross kW",
                Unit.CapitalPerKw,
                "from 2.80",
                total / (1000 * plant.GrossCapacity)
            )
        );

        return new Costs(
            new(total, [.. areas, .. indirect, acidPlant.Capital.Total, interest, .. owners])
            {
                OwnersAndInterest = interest + Sum(owners),
            },
            new(fixedOm + acidPlant.FixedOm.Total, [.. fixedItems, acidPlant.FixedOm.Total]),
            new(
                variableOm + coal + power + acidPlant.VariableOm.Total,
                [.. variableItems, coal, power, .. acidPlant.VariableOm.Items]
            ),
            energy.Power,
            abatements
        );

        Value Capital(string id, string label, string source, Value cost) =>
            capital.Line(id, label, Unit.Capital, source, cost);

        Value Yearly(string id, string label, string source, Value cost) =>
            om.Line(id, label, Unit.RunningPerYear, source, cost);
    }

    /// <summary>A settled bed is half as high as a fluidized one.</summary>
    private static Value Inventory(Sheet sheet, NoxsoEquipment equipment) =>
        sheet.Line(
            "sorbent_held",
            "Sorbent that all the trains hold, spares included",
            Unit.Of("lb"),
            "2.79",
            (
                sheet.Read(BedHeight) / 2 * equipment.Area * sheet.Read(Density)
                + equipment.Sorbent
                    / equipment.Operating
                    * (sheet.Read(HeaterTime) + sheet.Read(RegeneratorTime) + sheet.Read(CoolerTime))
            ) * (equipment.Operating + equipment.Spare)
        );
}

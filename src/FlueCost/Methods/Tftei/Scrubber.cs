using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

/// <summary>What the wet and the spray-dry scrubber have in common: the terms of Sargent &amp; Lundy's cost curves, as the report adapts them.</summary>
/// <param name="Size">The retrofit and fuel factors times gross MW to the power 0.716, which every module is in proportion to.</param>
/// <param name="HeatRate">Gross, in GJ/kWh (LHV).</param>
/// <param name="GasRate">The heat rate times the coal factor, which stands for the flue gas.</param>
/// <param name="So2Load">kg/GJ (LHV).</param>
internal sealed record Scrubber(Value Size, Value HeatRate, Value GasRate, Value So2Load)
{
    public const string CostNote =
        "On oil, every module costs 0.8 of that on coal, for its smaller flue gas. Capital leaves out interest during construction. Fixed O&M is a share of the whole investment; the report's text also calls it a share of the equipment alone, which would make it 27% less. Equation 5-2 bis is printed ten times too large, and the power formula needs the efficiency in percent.";

    private static readonly NumberInput CoalFactor = new("tftei.coal_factor", "Coal factor", Unit.None)
    {
        Possible = Bounds.Positive,
        Usual = new(0.9, 1.3),
        Help = "1 for bituminous coal and 1.07 for lignite.",
    };

    private static readonly NumberInput Engineering = new(
        "tftei.engineering",
        "Engineering, site labour and fees, as a share of the equipment",
        Unit.Percent
    )
    {
        Default = Published(30, "5-7"),
    };

    private static readonly NumberInput HomeOffice = new(
        "tftei.home_office",
        "Owner's costs, as a share of equipment and engineering",
        Unit.Percent
    )
    {
        Default = Published(5, "5-8"),
    };

    public static IEnumerable<Input> Inputs =>
        [
            .. Input.DeclaredIn(typeof(Scrubber)),
            PlantInputs.Retrofit,
            CostInputs.RetrofitFactor,
            CostInputs.PowerPrice,
            .. Accounts.Inputs,
        ];

    public static Emission Inlet(Sheet sheet, Boiler boiler)
    {
        boiler.Fuel.Require("A scrubber is for fuels that hold sulfur", FuelKind.Coal, FuelKind.Oil);
        return Emission.So2(sheet, boiler);
    }

    /// <summary><paramref name="oilSection"/> is where the report adapts the curves to oil.</summary>
    public static Scrubber Of(Sheet sheet, Boiler boiler, Emission so2, string oilSection)
    {
        var isCoal = boiler.Fuel.Kind == FuelKind.Coal;
        var heatRate = sheet.Line(
            "gross_heat_rate",
            "Gross heat rate (LHV)",
            Unit.Of("GJ/kWh"),
            "for 5-2",
            0.0036 / boiler.Plant.GrossEfficiency.Fraction
        );
        var fuelFactor = sheet.Line(
            "fuel_factor",
            "Flue gas, relative to that of coal",
            Unit.None,
            oilSection,
            isCoal ? 1 : 0.8
        );
        var size = fuelFactor * RetrofitFactor(sheet) * Pow(boiler.Plant.GrossCapacity, 0.716);
        return new(
            size,
            heatRate,
            isCoal ? sheet.Read(CoalFactor, ForRank(boiler.Fuel.Rank)) * heatRate : heatRate,
            so2.PerGigajoule(sheet, boiler)
        );
    }

    /// <summary><paramref name="equations"/> are those of the equipment, the engineering, the owner's costs and the total.</summary>
    public static Itemised Investment(Sheet sheet, string[] equations, params IReadOnlyList<Value> modules)
    {
        var equipment = sheet.Line("equipment_cost", "Equipment, installed", Unit.Capital, equations[0], Sum(modules));
        var engineering = sheet.Line(
            "engineering_cost",
            "Engineering, site labour and fees",
            Unit.Capital,
            equations[1],
            sheet.Read(Engineering).Fraction * equipment
        );
        var owners = sheet.Line(
            "home_office_cost",
            "Owner's costs",
            Unit.Capital,
            equations[2],
            sheet.Read(HomeOffice).Fraction * (equipment + engineering)
        );
        return Accounts.Investment(sheet, equations[3], [.. modules, engineering, owners]) with
        {
            OwnersAndInterest = owners,
        };
    }

    /// <summary>The power at full load in MW and its yearly cost, from the report's line for its share of gross capacity.</summary>
    public static (Value Megawatts, Value Cost) Power(Sheet sheet, Boiler boiler, Value fitted, string equation)
    {
        var share = sheet.Vouch(
            sheet.Line(
                "power_share",
                "Power drawn, as a share of gross capacity",
                Unit.Percent,
                equation,
                Max(0, fitted)
            ),
            new Bounds(1, 2)
        );
        var power = share.Fraction * boiler.Plant.GrossCapacity;
        return (power, Accounts.Electricity(sheet, $"from {equation}", power * boiler.Operation.FuelHours));
    }

    private static Default ForRank(CoalRank rank) =>
        rank switch
        {
            CoalRank.Bituminous => Published(1, "5-2"),
            CoalRank.Lignite => Published(1.07, "5-2"),
            _ => Assumed(1.05, "between the report's factors for bituminous coal and lignite"),
        };

    private static Value RetrofitFactor(Sheet sheet) =>
        sheet.Read(
            CostInputs.RetrofitFactor,
            sheet.IsGiven(CostInputs.RetrofitFactor) ? null
                : sheet.Read(PlantInputs.Retrofit, Assumed(Retrofit.Average, "the case names none"))
                == Retrofit.Difficult
                    ? Assumed(1.3, "for a difficult retrofit; the report gives no factor for scrubbers")
                : Assumed(1, "the cost curves as they stand; the report gives no factor for scrubbers")
        );
}

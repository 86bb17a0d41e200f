using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>The water that a scrubber's gas evaporates as it cools.</summary>
internal static class Evaporation
{
    /// <summary>The workbook's water arrives at 60 °F, where steam tables give this latent heat in Btu/lb.</summary>
    private const double WaterTemperature = 60,
        LatentHeat = 1059.7;

    /// <summary>In lb/hr.</summary>
    public static Value Of(Sheet sheet, FlueGas gas, Value outletTemperature, string vessels, string source)
    {
        var hot = Temperature.Report(sheet, "inlet", $"Gas temperature entering the {vessels}", gas.Temperature);
        var cool = Temperature.Report(sheet, "outlet", $"Gas temperature leaving the {vessels}", outletTemperature);
        var water = Temperature.Report(sheet, "water", "Temperature of the water supplied", WaterTemperature);
        var heatCapacities = Species.HeatCapacities(
            sheet,
            "heat_capacity",
            "in the gas being cooled",
            cool,
            hot,
            Species.All
        );
        var heat = sheet.Line(
            "heat",
            "Heat that the gas gives up",
            Units.BtuPerHour,
            source,
            gas.HeatCapacity(heatCapacities) * (gas.Temperature - outletTemperature)
        );
        var perPound = sheet.Line(
            "heat_per_water",
            "Heat to evaporate water and warm the vapour",
            Unit.Of("Btu/lb"),
            source,
            LatentHeat
                + Species.Water.MeanHeatCapacity(water, cool) / Chemistry.Water * (outletTemperature - WaterTemperature)
        );
        return sheet.Line("evaporated", "Water evaporated", Unit.PoundsPerHour, source, heat / perPound);
    }
}

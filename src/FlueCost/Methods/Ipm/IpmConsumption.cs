using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>
/// What each control uses at full load, by Sargent &amp; Lundy's equations of 2013. They are model-recalled: see
/// <see cref="IpmModel"/>. Heat rates are gross, in Btu/kWh; inlets in lb/MMBtu; removals in percent; tons are short.
/// </summary>
internal static class IpmConsumption
{
    private const double PoundsPerThousandGallons = 8345;

    /// <summary>The factor for the larger gas volume of low-rank coal.</summary>
    public static double CoalFactor(CoalRank rank) =>
        rank switch
        {
            CoalRank.Bituminous => 1,
            CoalRank.Subbituminous => 1.05,
            _ => 1.07,
        };

    public static Value HeatRateFactor(Value heatRate) => heatRate / 10_000;

    /// <summary>ton/hr.</summary>
    public static Value Limestone(Value grossMw, Value heatRate, Value so2Inlet, Value removal) =>
        17.52 * grossMw * so2Inlet * HeatRateFactor(heatRate) / 2000 * removal / 98;

    /// <summary>ton/hr, from the limestone in ton/hr.</summary>
    public static Value WetScrubberWaste(Value limestone) => 1.811 * limestone;

    /// <summary>kW. It does not depend on the removal.</summary>
    public static Value WetScrubberPower(Value grossMw, Value heatRate, Value coalFactor, Value so2Inlet) =>
        11.2 * grossMw * coalFactor * HeatRateFactor(heatRate) * Exp(0.155 * so2Inlet);

    /// <summary>kgal/hr.</summary>
    public static Value WetScrubberWater(Value grossMw, Value heatRate, Value coalFactor, Value so2Inlet) =>
        (1.674 * so2Inlet + 74.68) * grossMw * coalFactor * HeatRateFactor(heatRate) / 1000;

    /// <summary>ton/hr of quicklime.</summary>
    public static Value Lime(Value grossMw, Value heatRate, Value so2Inlet, Value removal) =>
        (0.6702 * Pow(so2Inlet, 2) + 13.42 * so2Inlet) * grossMw * HeatRateFactor(heatRate) / 2000 * removal / 95;

    /// <summary>ton/hr, without the fly ash.</summary>
    public static Value SprayDryerWaste(Value grossMw, Value heatRate, Value so2Inlet, Value removal) =>
        (0.8016 * Pow(so2Inlet, 2) + 31.1917 * so2Inlet) * grossMw * HeatRateFactor(heatRate) / 2000 * removal / 95;

    /// <summary>kW, with its filter. It does not depend on the removal.</summary>
    public static Value SprayDryerPower(Value grossMw, Value heatRate, Value coalFactor, Value so2Inlet) =>
        PercentOf(
            grossMw,
            (0.000547 * Pow(so2Inlet, 2) + 0.00649 * so2Inlet + 1.3) * coalFactor * HeatRateFactor(heatRate)
        );

    /// <summary>kW, without its filter.</summary>
    public static Value SprayDryerPowerAlone(Value grossMw, Value heatRate, Value coalFactor, Value so2Inlet) =>
        Max(0, SprayDryerPower(grossMw, heatRate, coalFactor, so2Inlet) - FilterPower(grossMw));

    /// <summary>kgal/hr.</summary>
    public static Value SprayDryerWater(Value grossMw, Value heatRate, Value coalFactor, Value so2Inlet) =>
        (0.04898 * Pow(so2Inlet, 2) + 0.5925 * so2Inlet + 55.11)
        * grossMw
        * coalFactor
        * HeatRateFactor(heatRate)
        / 1000;

    /// <summary>lb/hr of dry urea, from the NOx removed in lb/hr.</summary>
    public static Value ScrUrea(Value noxRemoved) => noxRemoved * 0.525 * 60 / 46 * 1.01 / 0.99;

    /// <summary>lb/hr, from the dry urea in lb/hr.</summary>
    public static Value ScrSteam(Value urea) => 1.13 * urea;

    /// <summary>kW. It does not depend on the removal.</summary>
    public static Value ScrPower(Value grossMw, Value heatRate, Value coalFactor) =>
        PercentOf(grossMw, 0.56 * Pow(coalFactor * HeatRateFactor(heatRate), 0.43));

    /// <summary>m3 replaced for each hour at full load.</summary>
    public static Value Catalyst(Value grossMw, Value coalFactor, Value removal) =>
        0.4 * Pow(coalFactor, 2.9) * Pow(removal / 80, 0.71) * grossMw / PlantInputs.HoursPerYear;

    /// <summary>The fraction of an SNCR's urea that reacts. It steps at 0.3 lb/MMBtu.</summary>
    public static Value UreaUtilisation(Value noxInlet, bool isFluidisedBed) =>
        isFluidisedBed ? 0.25 : If(noxInlet > 0.3, 0.25, 0.15);

    /// <summary>lb/hr of dry urea, from the NOx removed in lb/hr.</summary>
    public static Value SncrUrea(Value noxRemoved, Value utilisation) => noxRemoved / utilisation * 30 / 46;

    /// <summary>lb/hr, from the dry urea in lb/hr.</summary>
    public static Value SncrWater(Value urea) => 19 * urea;

    /// <summary>kgal/hr, from lb/hr.</summary>
    public static Value WaterVolume(Value water) => water / PoundsPerThousandGallons;

    /// <summary>MMBtu/hr, to evaporate the water in lb/hr.</summary>
    public static Value SncrExtraFuel(Value water) => 0.001175 * water;

    /// <summary>acfm.</summary>
    public static Value FilterGasFlow(Value grossMw, Value heatRate, CoalRank rank) =>
        grossMw
        * heatRate
        * (
            rank switch
            {
                CoalRank.Bituminous => 0.362,
                CoalRank.Subbituminous => 0.400,
                _ => 0.435,
            }
        );

    /// <summary>Bags replaced for each hour at full load, from the gas in acfm. A bag lasts five years.</summary>
    public static Value Bags(Value gasFlow) => BagsPerHourOfYear(gasFlow) / 5;

    /// <summary>Likewise. A cage lasts ten years.</summary>
    public static Value Cages(Value gasFlow) => BagsPerHourOfYear(gasFlow) / 10;

    /// <summary>kW.</summary>
    public static Value FilterPower(Value grossMw) => PercentOf(grossMw, 0.6);

    /// <summary>The bags in place at an air-to-cloth ratio of 4, spread over a year's hours.</summary>
    private static Value BagsPerHourOfYear(Value gasFlow) => gasFlow / 4 / 341_640;

    private static Value PercentOf(Value grossMw, Value percent) => percent.Fraction * grossMw * 1000;
}

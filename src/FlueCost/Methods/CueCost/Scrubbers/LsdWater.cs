using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>The water that cools the gas, and the slurries that carry it (F-4.1).</summary>
/// <param name="Evaporated">In all the dryers, in lb/hr.</param>
/// <param name="LimeSlurryFlow">In gpm.</param>
/// <param name="Fresh">Water to the ball mill, in lb/hr.</param>
/// <param name="Blowdown">Water to the recycle tank and the atomisers, in lb/hr.</param>
internal sealed record LsdWater(Value Evaporated, Value LimeSlurryFlow, Value Fresh, Value Blowdown)
{
    public static readonly Correction HeatBalance = new(
        "cuecost-lsd-water",
        "The water sprayed is what the gas's heat can evaporate, and slurries are thickened to fit; the workbook takes the slurries' water plus a term that ignores the unit's size. This holds even as published."
    );

    private const double LimeSlurrySolids = 0.3;

    /// <summary>The top of the workbook's range for the recycle slurry, in percent.</summary>
    private const double ThickestSlurry = 50;

    public static LsdWater Of(Sheet sheet, FlueGas gas, Value outletTemperature, LsdSolids solids, Value dryers)
    {
        sheet.AlwaysCorrects(HeatBalance, Condition.Always);
        var evaporated = Evaporation.Of(
            sheet.Scope("drying").Section("Heat balance"),
            gas,
            outletTemperature,
            "dryers",
            "heat balance, for lsd:142"
        );
        var sprayed = evaporated + solids.Dropped.Water;
        var (lime, recycled) = (solids.Lime, solids.Recycled);
        sheet.Refuse(
            sprayed <= recycled.Water,
            "no-solution",
            $"The gas can evaporate only {evaporated}, less than the recycled solids' own moisture. Lower {LsdInputs.RecycleRate.Id}, or let the gas cool further.",
            LsdInputs.RecycleRate
        );

        // The lime slurry has first call on the water, then the recycle slurry. What is left goes straight to the atomisers.
        var slurries = sheet.Section("Slurries");
        var limeSolids = lime.Hydroxide + lime.Inerts;
        var limeWater = slurries.Line(
            "lime_slurry.water",
            "Water in the lime slurry",
            Unit.PoundsPerHour,
            "lsd:118",
            Min(limeSolids / LimeSlurrySolids * (1 - LimeSlurrySolids), sprayed - recycled.Water)
        );
        var limeSlurry = slurries.Line(
            "lime_slurry.total",
            "Lime slurry to the head tanks",
            Unit.PoundsPerHour,
            "lsd:119",
            limeSolids + limeWater
        );
        var limeShare = slurries.Line(
            "lime_slurry.solids",
            "Solids in the lime slurry, by mass",
            Unit.Percent,
            "lsd:115",
            100 * If(limeSlurry > 0, limeSolids / limeSlurry, LimeSlurrySolids)
        );
        var limeFlow = slurries.Line(
            "lime_slurry.flow",
            "Lime slurry, by volume",
            Units.GallonsPerMinute,
            "lsd:114",
            Scrubber.SlurryFlow(limeSlurry, limeShare.Fraction)
        );
        var fresh = slurries.Line(
            "mill_water",
            "Water to the ball mill",
            Unit.PoundsPerHour,
            "lsd:109",
            limeWater + lime.Oxide / MolarMass.CalciumOxide * Chemistry.Water
        );

        var wanted = sheet.Read(LsdInputs.RecycleSolids);
        var recycleWater = slurries.Line(
            "recycle_slurry.water",
            "Water in the recycle slurry",
            Unit.PoundsPerHour,
            "lsd:195",
            Min(recycled.Dry.Total * (100 - wanted) / wanted, sprayed - limeWater)
        );
        var recycleSlurry = slurries.Line(
            "recycle_slurry.total",
            "Recycle slurry to the head tanks",
            Unit.PoundsPerHour,
            "lsd:196",
            recycled.Dry.Total + recycleWater
        );
        var recycleShare = slurries.Line(
            "recycle_slurry.solids",
            "Solids in the recycle slurry as mixed, by mass",
            Unit.Percent,
            "from input:171",
            100 * (1 - recycleWater / recycleSlurry)
        );
        slurries.Line(
            "recycle_slurry.flow",
            "Recycle slurry, by volume",
            Units.GallonsPerMinute,
            "lsd:188",
            Scrubber.SlurryFlow(recycleSlurry, recycleShare.Fraction)
        );
        if (sheet.IsGiven(LsdInputs.RecycleSolids))
        {
            sheet.Warn(
                recycleShare > wanted + 0.05,
                "raised",
                $"At {LsdInputs.RecycleSolids.Id} ({wanted}) the slurry holds more water than the gas can dry, so it is mixed to {recycleShare}.",
                LsdInputs.RecycleSolids
            );
        }

        var tankWater = slurries.Line(
            "tank_water",
            "Blowdown water to the recycle tank",
            Unit.PoundsPerHour,
            "lsd:183",
            Max(0, recycleWater - recycled.Water)
        );
        var dilution = slurries.Line(
            "dilution_water",
            "Blowdown water added at the atomisers",
            Unit.PoundsPerHour,
            "from lsd:142",
            Max(0, sprayed - limeWater - recycleWater)
        );
        var water = slurries.Line(
            "atomizer.water",
            "Water to each atomiser",
            Unit.PoundsPerHour,
            "lsd:142",
            sprayed / dryers
        );
        var feed = slurries.Line(
            "atomizer.total",
            "Slurry to each atomiser",
            Unit.PoundsPerHour,
            "lsd:143",
            water + (limeSolids + recycled.Dry.Total) / dryers
        );
        var feedShare = slurries.Line(
            "atomizer.solids",
            "Solids in the atomisers' slurry, by mass",
            Unit.Percent,
            "lsd:136",
            100 * (1 - water / feed)
        );
        slurries.Line(
            "atomizer.flow",
            "Slurry to each atomiser, by volume",
            Units.GallonsPerMinute,
            "lsd:135",
            Scrubber.SlurryFlow(feed, feedShare.Fraction)
        );
        sheet.OutOfRange(
            feedShare > ThickestSlurry,
            $"The gas can dry so little water that the atomisers' slurry is {feedShare} solids, above the workbook's {ThickestSlurry}%. Lower the recycle or the lime, or let the gas cool further.",
            LsdInputs.RecycleRate
        );
        return new LsdWater(evaporated, limeFlow, fresh, tankWater + dilution);
    }
}

using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.CueCost.Scrubbers;

/// <summary>The liquid side of the wet scrubber's material balance (F-3.1).</summary>
/// <param name="Limestone">In lb/hr.</param>
/// <param name="Spray">Slurry to all the absorbers, in gpm.</param>
/// <param name="Solids">The dry product, in lb/hr.</param>
/// <param name="Acid">Dibasic acid in lb/hr, or null where the design has none.</param>
internal sealed record LsfoSlurry(Value Limestone, Value Spray, Value Solids, Value? Acid)
{
    private const double LiquidToGasWithAcid = 70;

    /// <summary>lb for each short ton removed.</summary>
    public const double AcidPerTonOfSo2 = 20;

    public static LsfoSlurry Of(Sheet sheet, LsfoGas gas)
    {
        var feed = sheet.Scope("limestone").Section("Limestone");
        var ratio = sheet.Read(LsfoInputs.ReagentRatio);
        var spare = gas.Absorbed * (ratio - 1);

        // Where the excess would not cover the HCl, the workbook feeds all that the HCl takes on top of it.
        var carbonate = feed.Line(
            "caco3",
            "CaCO3 fed",
            Unit.PoundsPerHour,
            "lsfo:135",
            (gas.Absorbed * ratio + If(spare < gas.Chloride, gas.Chloride, 0)) * MolarMass.CalciumCarbonate
        );
        var purity = sheet.Read(LsfoInputs.LimestonePurity);
        var inerts = feed.Line(
            "inerts",
            "Inerts in the limestone",
            Unit.PoundsPerHour,
            "lsfo:134",
            carbonate * (100 - purity) / purity
        );
        var limestone = feed.Line(
            "feed",
            "Limestone to the ball mill",
            Unit.PoundsPerHour,
            "lsfo:136",
            carbonate + inerts
        );
        Diluted(feed.Scope("milled"), "from the mill, at 40% solids", new Rows("lsfo", 140), limestone, 0.4);
        Diluted(feed.Scope("to_tank"), "to the reaction tank, at 20% solids", new Rows("lsfo", 149), limestone, 0.2);

        var reactions = sheet.Section("Reactions");
        var removed = reactions.Line(
            "so2_removed",
            "SO2 removed",
            Unit.PoundsPerHour,
            "lsfo:350",
            gas.Absorbed * Chemistry.SulfurDioxide
        );
        var used = reactions.Line(
            "caco3_used",
            "CaCO3 that the SO2 takes",
            Unit.PoundsPerHour,
            "lsfo:351",
            gas.Absorbed * MolarMass.CalciumCarbonate
        );

        var bleed = sheet.Scope("bleed").Section("Slurry to the thickener");
        SlurrySolid[] solids =
        [
            Solid(0, "gypsum", "Gypsum", gas.Absorbed * MolarMass.Gypsum),
            Solid(1, "inerts", "Inerts", inerts),
            Solid(2, "cacl2", "CaCl2", gas.Chloride * MolarMass.CalciumChloride),
            Solid(3, "caco3", "Unused CaCO3", Max(0, carbonate - used - gas.Chloride * MolarMass.CalciumCarbonate)),
        ];
        var share = sheet.Read(LsfoInputs.SlurrySolids).Fraction;
        var dry = bleed.Line(
            "solids",
            "Solids to the thickener",
            Unit.PoundsPerHour,
            "from lsfo:178",
            Sum(solids.Select(solid => solid.Flow))
        );
        var water = bleed.Line(
            "water",
            "Water to the thickener",
            Unit.PoundsPerHour,
            "lsfo:177",
            dry / share * (1 - share)
        );
        var total = bleed.Line("total", "Slurry to the thickener", Unit.PoundsPerHour, "lsfo:178", dry + water);
        bleed.Line(
            "flow",
            "Slurry to the thickener, by volume",
            Units.GallonsPerMinute,
            "lsfo:170",
            Scrubber.SlurryFlow(total, share)
        );

        var (gypsum, chloride, unused) = (
            solids[0].Flow / MolarMass.Gypsum,
            solids[2].Flow / MolarMass.CalciumChloride,
            solids[3].Flow / MolarMass.CalciumCarbonate
        );
        var (entering, leaving) = (gas.Inlet.Gas, gas.Outlet.Gas);
        sheet.Balance(
            "scrubber's sulfur",
            entering.SulfurDioxide,
            leaving.SulfurDioxide + gypsum * Chemistry.SulfurDioxide
        );
        sheet.Balance("scrubber's calcium", carbonate / MolarMass.CalciumCarbonate, gypsum + chloride + unused);
        sheet.Balance(
            "scrubber's carbon",
            entering.CarbonDioxide / MolarMass.CarbonDioxide + carbonate / MolarMass.CalciumCarbonate,
            leaving.CarbonDioxide / MolarMass.CarbonDioxide + unused
        );

        var hasAcid = sheet.Read(LsfoInputs.DibasicAcid);
        var spray = Sprayed(
            sheet.Scope("spray").Section("Slurry to the absorbers"),
            gas,
            hasAcid ? LiquidToGasWithAcid : sheet.Read(LsfoInputs.LiquidToGas),
            solids,
            dry
        );
        Value? acid = hasAcid
            ? reactions.Line(
                "dibasic_acid",
                "Dibasic acid added",
                Unit.PoundsPerHour,
                "lsfo:372",
                removed / Units.PoundsPerTon * AcidPerTonOfSo2
            )
            : null;
        return new LsfoSlurry(limestone, spray, dry, acid);

        SlurrySolid Solid(int row, string id, string name, Value flow) =>
            new(
                id,
                name,
                bleed.Line(id, $"{name} to the thickener", Unit.PoundsPerHour, new Rows("lsfo", 173)[row], flow)
            );
    }

    private static void Diluted(Sheet sheet, string where, Rows rows, Value limestone, double solids)
    {
        var water = sheet.Line(
            "water",
            $"Water in the limestone slurry {where}",
            Unit.PoundsPerHour,
            rows[4],
            limestone / solids * (1 - solids)
        );
        var total = sheet.Line("total", $"Limestone slurry {where}", Unit.PoundsPerHour, rows[5], limestone + water);
        sheet.Line(
            "flow",
            $"Limestone slurry {where}, by volume",
            Units.GallonsPerMinute,
            rows[0],
            Scrubber.SlurryFlow(total, solids)
        );
    }

    private static Value Sprayed(Sheet sheet, LsfoGas gas, Value liquidToGas, SlurrySolid[] solids, Value allSolids)
    {
        var share = sheet.Read(LsfoInputs.SlurrySolids).Fraction;
        var flow = sheet.Line(
            "flow",
            "Slurry to the absorbers, by volume",
            Units.GallonsPerMinute,
            "lsfo:158",
            FlueGas.ActualFlow(sheet, gas.Outlet.StandardFlow, gas.Outlet.Gas.Temperature, gas.SprayPressure)
                / 1000
                * liquidToGas
        );
        var total = sheet.Line(
            "total",
            "Slurry to the absorbers",
            Unit.PoundsPerHour,
            "lsfo:166",
            flow * 60 * Scrubber.PoundsPerGallon * (1 + share)
        );
        sheet.Line("water", "Water to the absorbers", Unit.PoundsPerHour, "lsfo:165", total * (1 - share));
        for (var i = 0; i < solids.Length; i++)
        {
            var solid = solids[i];
            sheet.Line(
                solid.Id,
                $"{solid.Name} to the absorbers",
                Unit.PoundsPerHour,
                new Rows("lsfo", 161)[i],
                total * share * Ratio(solid.Flow, allSolids, "no solids are formed")
            );
        }

        return flow;
    }

    private sealed record SlurrySolid(string Id, string Name, Value Flow);
}

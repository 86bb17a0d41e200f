using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Ipm;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

/// <summary>
/// A new control in place of the old. Its method has priced it on all that leaves the boiler; here its tons are counted
/// from today's stack, and the old one's running cost is saved.
/// </summary>
internal static class Replacement
{
    private const string Source = "the control in place is shut down";

    public static IEnumerable<Input> Inputs(Technique technique) =>
        technique.Replaces == Equipment.None
            ? []
            :
            [
                ControlInPlace.Uncontrolled(technique.Removes[0]),
                ControlInPlace.RunningCost(technique.Removes[0]),
                .. technique.Replaces == technique.Installs
                    ? []
                    : new Input[] { Prices.Lime, Prices.Waste, Prices.Power, Prices.Market },
            ];

    public static Costs Of(Sheet sheet, Technique technique, Costs costs)
    {
        sheet = sheet.Scope("replaced").Section("The control that it replaces");
        var (plant, pollutant) = (Plant.Begun(sheet), technique.Removes[0]);
        _ = plant.Emissions.IsBehindControl(pollutant);
        var (whole, today) = (costs.Abatements.Single(), plant.Emissions.Today(pollutant));
        var removal = sheet.Line(
            "removal",
            "Removal by the control in place",
            Unit.Percent,
            $"from {ControlInPlace.Uncontrolled(pollutant).Id}",
            Duty.RemovalTo(today, plant.Emissions.Uncontrolled(pollutant))
        );
        var removed = sheet.Line(
            "removed",
            $"{pollutant.Label()} that it removes",
            Unit.TonnesPerYear,
            Source,
            whole.Inlet * removal.Fraction
        );
        var isIdle = whole.Removed <= removed * (1 + 1e-9);
        sheet.Warn(
            costs.Unneeded is { } unneeded ? isIdle & !unneeded : isIdle,
            "no-gain",
            $"The control in place leaves {today} already, so at this duty a new one removes nothing more. Give a lower {EmissionInputs.Limit(pollutant).Id}.",
            EmissionInputs.Limit(pollutant)
        );

        var (reason, variable, power, flows) = plant.Emissions.InPlace(pollutant).HasAny(technique.Installs)
            ? InProportion(sheet, costs, If(isIdle, 1, removed / whole.Removed))
            : OfSprayDryer(sheet, plant, removal);
        // A range of the new control's own O&M would not be that of the totals.
        sheet.Record.Headlines.RemoveAll(line => line.Declared == Unit.BlendedPerYear);
        var input = ControlInPlace.RunningCost(pollutant);
        var saved = sheet.ReadOrAssume(input, reason, () => costs.FixedOm.Total + variable);
        return costs with
        {
            FixedOm = costs.FixedOm.Adding(
                Saving("fixed_om", "fixed", sheet.IsGiven(input) ? saved - variable : costs.FixedOm.Total)
            ),
            VariableOm = costs.VariableOm.Adding(Saving("variable_om", "variable", variable)),
            PowerKw = costs.PowerKw - sheet.Line("power", "Power that it draws", Unit.Kilowatts, Source, power),
            Flows = costs.Flows.Less(flows),
            Abatements = [new(pollutant, whole.Inlet - removed, Max(0, whole.Removed - removed))],
        };

        Value Saving(string id, string kind, Value cost) =>
            sheet.Line(id, $"Less the old control's {kind} O&M", Unit.BlendedPerYear, Source, -cost);
    }

    /// <summary>What the control in place is taken to cost and use.</summary>
    private sealed record OldControl(string Reason, Value VariableOm, Value PowerKw, Flows Flows);

    private static OldControl InProportion(Sheet sheet, Costs costs, Value formula)
    {
        var share = sheet.Line("share", "Its tons, against the new control's", Unit.None, Source, formula);
        return new(
            "the new control's fixed O&M, and its variable O&M in proportion to the tons removed",
            costs.VariableOm.Total * share,
            costs.PowerKw * share,
            costs.Flows.Times(share)
        );
    }

    /// <summary>A dryer runs on lime, which costs many times what a wet scrubber's limestone does. Its filter stays.</summary>
    private static OldControl OfSprayDryer(Sheet sheet, Plant plant, Value removal)
    {
        var (size, heatRate, so2) = (
            plant.GrossCapacity,
            plant.GrossHeatRate,
            plant.Emissions.Uncontrolled(Pollutant.So2)
        );
        var lime = Use("lime", "Lime that it uses", IpmConsumption.Lime(size, heatRate, so2, removal));
        var waste = Use("waste", "Waste that it makes", IpmConsumption.SprayDryerWaste(size, heatRate, so2, removal));
        var coal = plant.Fuel.Kind == FuelKind.Coal ? IpmConsumption.CoalFactor(plant.Fuel.Rank) : 1;
        var power = IpmConsumption.SprayDryerPowerAlone(size, heatRate, coal, so2);
        var hourly =
            lime * Prices.Lime.Current(sheet)
            + waste * Prices.Waste.Current(sheet)
            + power / 1000 * Prices.Power.Current(sheet);
        return new(
            "the new scrubber's fixed O&M, and a dryer's lime, waste and power by Sargent & Lundy's recalled equations",
            hourly * plant.FullLoadHours,
            power,
            new Flows(lime, waste, IpmConsumption.SprayDryerWater(size, heatRate, coal, so2)).Times(plant.FullLoadHours)
        );

        Value Use(string id, string label, Value tons) =>
            sheet.Line(id, label, Unit.ShortTonsPerHour, IpmModel.Source, tons);
    }
}

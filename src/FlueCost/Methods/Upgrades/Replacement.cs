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
                    : new Input[] { Prices.Lime, Prices.Limestone, Prices.Power, Prices.Market },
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

        if (!sheet.Record.IsOnSite && sheet.IsGiven(EmissionInputs.Removal(pollutant)))
        {
            sheet.Note(
                "removal-of-entering",
                $"{EmissionInputs.Removal(pollutant).Id} is taken as the new control's own, on all that enters the old one. A study counts it from today's stack. To mean the same in both, give {EmissionInputs.Limit(pollutant).Id}.",
                EmissionInputs.Removal(pollutant)
            );
        }

        // A vendor's price says nothing of what the old control costs.
        var basis = costs.Unquoted ?? costs;
        var most = basis.Abatements.Single().Removed;
        var share = sheet.Line(
            "share",
            "Its tons, against the new control's",
            Unit.None,
            Source,
            If(most <= removed * (1 + 1e-9), 1, removed / most)
        );

        // Water follows the gas that is cooled, not the tons.
        var old = new OldControl(
            basis.VariableOm.Total * share,
            basis.PowerKw * share,
            basis.Flows.Times(share) with
            {
                Water = basis.Flows.Water,
            }
        );
        old = plant.Emissions.InPlace(pollutant).HasAny(technique.Installs)
            ? old
            : AsSprayDryer(sheet, plant, old, removal, share);

        // A range of the new control's own O&M would not be that of the totals.
        sheet.Record.Headlines.RemoveAll(line => line.Declared == Unit.BlendedPerYear);
        var (input, usual) = (ControlInPlace.RunningCost(pollutant), basis.FixedOm.Total + old.VariableOm);
        var saved = sheet.ReadOrAssume(
            input,
            $"the method's fixed O&M for a new control, and its variable O&M in proportion to the tons removed{(old.Dearer is null ? "" : ", with a dryer's lime and power")}",
            () => usual
        );
        var fixedShare = sheet.IsGiven(input) ? Clamp(If(usual > 0, basis.FixedOm.Total / usual, 1), 0, 1) : null;
        var assumed =
            sheet.IsGiven(input) ? null
            : costs.Unquoted is null ? old.Dearer
            : saved;
        if (assumed is not null)
        {
            sheet.Note(
                "assumed-saving",
                $"Its O&M is net of what the control in place costs to run, which is assumed. Give the unit's own figure, with power, as {input.Id}.",
                input
            );
        }

        return costs with
        {
            FixedOm = costs.FixedOm.Adding(
                Saving("fixed_om", "fixed", fixedShare is null ? basis.FixedOm.Total : saved * fixedShare)
            ),
            VariableOm = costs.VariableOm.Adding(
                Saving("variable_om", "variable", fixedShare is null ? old.VariableOm : saved * (1 - fixedShare))
            ),
            PowerKw = costs.PowerKw - sheet.Line("power", "Power that it draws", Unit.Kilowatts, Source, old.PowerKw),
            Flows = costs.Flows.Less(old.Flows),
            Abatements = [new(pollutant, whole.Inlet - removed, Max(0, whole.Removed - removed))],
            AssumedSaving = assumed?.Node.Line,
        };

        Value Saving(string id, string kind, Value cost) =>
            sheet.Line(id, $"Less the old control's {kind} O&M", Unit.BlendedPerYear, Source, -cost);
    }

    /// <summary>What the control in place is taken to cost and use.</summary>
    private sealed record OldControl(Value VariableOm, Value PowerKw, Flows Flows)
    {
        /// <summary>The part of that cost by which it differs from one of the new control's kind.</summary>
        public Value? Dearer { get; init; }
    }

    /// <summary>
    /// A dryer runs on lime, which costs many times what a wet scrubber's limestone does. Only that difference and the
    /// one in power are Sargent &amp; Lundy's, so that waste and upkeep stay on the new scrubber's basis. Its filter stays.
    /// </summary>
    private static OldControl AsSprayDryer(Sheet sheet, Plant plant, OldControl wet, Value removal, Value share)
    {
        var (size, heatRate, so2) = (
            plant.GrossCapacity,
            plant.GrossHeatRate,
            plant.Emissions.Uncontrolled(Pollutant.So2)
        );

        // The equations' lime for each ton rises with the sulfur, and they stop at this inlet.
        var covered = Min(so2, 3);
        var lime = Use(
            "lime",
            "Lime that it uses",
            IpmConsumption.Lime(size, heatRate, covered, removal) * so2 / covered
        );
        var limestone = Use(
            "limestone",
            "Limestone for the same duty",
            IpmConsumption.Limestone(size, heatRate, so2, removal)
        );
        var coal = plant.Fuel.Kind == FuelKind.Coal ? IpmConsumption.CoalFactor(plant.Fuel.Rank) : 1;
        var power = IpmConsumption.SprayDryerPowerAlone(size, heatRate, coal, so2);
        var hourly =
            lime * Prices.Lime.Current(sheet)
            - limestone * Prices.Limestone.Current(sheet)
            + (power - IpmConsumption.WetScrubberPower(size, heatRate, coal, so2) * share)
                / 1000
                * Prices.Power.Current(sheet);
        var dearer = sheet.Line(
            "dearer",
            "A dryer's lime and power, less a wet scrubber's limestone and power",
            Unit.BlendedPerYear,
            IpmModel.Source,
            hourly * plant.FullLoadHours
        );
        return new(
            wet.VariableOm + dearer,
            power,
            wet.Flows with
            {
                Sorbent = lime * plant.FullLoadHours,
                Water = wet.Flows.Water is { } water
                    ? water
                        * IpmConsumption.SprayDryerWater(size, heatRate, coal, so2)
                        / IpmConsumption.WetScrubberWater(size, heatRate, coal, so2)
                    : null,
            }
        )
        {
            Dearer = dearer,
        };

        Value Use(string id, string label, Value tons) =>
            sheet.Line(id, label, Unit.ShortTonsPerHour, IpmModel.Source, tons);
    }
}

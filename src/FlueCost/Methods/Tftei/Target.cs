using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

/// <summary>What a technique can remove, in percent.</summary>
/// <param name="Technique">As the subject of a sentence.</param>
/// <param name="Low">The least that it is usually built for.</param>
/// <param name="High">The most that it is usually built for.</param>
/// <param name="Best">More than this is refused.</param>
internal sealed record Reach(string Technique, Value Low, Value High, Value Best)
{
    /// <summary>The removals that the report's data cover.</summary>
    public Bounds? Vouched { get; init; }

    public string Remedy { get; init; } = "Ask for less, or choose another technique.";

    /// <summary>How a message speaks of <see cref="Low"/> and <see cref="High"/>.</summary>
    public string Gives { get; init; } = "usually gives";
}

/// <summary>What a control is to do: the limit or the removal that was given, or else a default that the technique can meet.</summary>
/// <param name="Removal">Percent, at the load where the inlet is highest.</param>
/// <param name="Abatement">Tonnes a year.</param>
/// <param name="Unneeded">Where there is nothing to remove.</param>
internal sealed record Target(Value Removal, Abatement Abatement, Condition? Unneeded)
{
    public const string DefaultRule =
        "With neither a limit nor a removal given, the control aims at a usual European limit (200 mg/Nm3 of SO2; 200 of NOx, or 150 on oil and 100 on gas; 20 of dust), held within the removals that the technique is usually built for. The result says which it was.";

    private const string BestId = "best_removal";

    private static readonly Dictionary<Pollutant, (double Solid, double Oil, double Gas)> UsualLimits = new()
    {
        [Pollutant.So2] = (200, 200, 200),
        [Pollutant.Nox] = (200, 150, 100),
        [Pollutant.Pm] = (20, 20, 20),
    };

    public Value Removed => Abatement.Removed;

    /// <summary>The most percent that the control on this sheet can remove.</summary>
    public static Value? Best(Sheet sheet) =>
        sheet.Record.Lines.LastOrDefault(line => line.Id.EndsWith(BestId, StringComparison.Ordinal)) is { } best
            ? new(best.Native!)
            : null;

    public static Target Of(Sheet sheet, Boiler boiler, Emission emission, Reach reach, string equation)
    {
        var (pollutant, inlet) = (emission.Pollutant, emission.Peak);
        var (id, label, limit, removalInput) = (
            pollutant.Id(),
            pollutant.Label(),
            EmissionInputs.Limit(pollutant),
            EmissionInputs.Removal(pollutant)
        );
        var best = sheet.Line(
            BestId,
            "Most that the technique can remove",
            Unit.Percent,
            "the technique's range",
            reach.Best
        );
        var hasLimit = sheet.IsGiven(limit) || boiler.Plant.Emissions.LimitBehindCollector(pollutant) is not null;
        var (removal, unneeded) =
            hasLimit || sheet.IsGiven(removalInput)
                ? boiler.Plant.Emissions.Duty(pollutant, inlet, readLimit: boiler.Concentration)
                : Usual(sheet, boiler, emission, reach, best);

        var byLimit = hasLimit && !sheet.IsGiven(removalInput);
        var asked = byLimit
            ? $"{limit.Id} ({sheet.Read(limit)}) calls for {removal} removal"
            : $"{removalInput.Id} is {removal}";
        sheet.Refuse(
            removal > best + 1e-9,
            "unreachable",
            $"{asked}, but {reach.Technique} removes {best} at best here, taking {inlet} down to {inlet * (1 - best.Fraction)} mg/Nm3. {reach.Remedy}",
            byLimit ? limit : removalInput
        );
        sheet.Vouch(removal, reach.Vouched, unless: unneeded);

        // A limit is held at every load, so a load that is nearer to it has less taken out.
        var outlet = sheet.Line(
            $"{id}_outlet",
            $"{label} leaving, dry, at the reference oxygen",
            Unit.MilligramsPerNm3,
            $"from {(byLimit ? limit : removalInput).Id}",
            byLimit ? Min(inlet, boiler.Concentration(limit)) : inlet * (1 - removal.Fraction)
        );
        var removed = sheet.Line(
            $"{id}_removed",
            $"{label} removed, a year",
            Unit.TonnesPerYear,
            equation,
            byLimit
                ? Sum(
                    emission.Levels.Select(level =>
                        boiler.Tonnes(Max(0, level.Concentration - outlet), level.FuelHours)
                    )
                )
                : emission.Tonnes * removal.Fraction
        );
        var emitted = sheet.Line(
            $"{id}_emitted",
            $"{label} leaving, a year",
            Unit.TonnesPerYear,
            "from 2-46",
            Sum(
                emission.Levels.Select(level =>
                    boiler.Tonnes(
                        byLimit ? Min(level.Concentration, outlet) : level.Concentration * (1 - removal.Fraction),
                        level.FuelHours
                    )
                )
            )
        );
        sheet.Balance(label, emission.Tonnes, removed + emitted);
        sheet.Headline(inlet, removal, outlet);
        return new(removal, new Abatement(pollutant, emission.Tonnes, removed), unneeded);
    }

    public static double UsualLimit(Pollutant pollutant, FuelKind fuel) =>
        fuel switch
        {
            FuelKind.Gas => UsualLimits[pollutant].Gas,
            FuelKind.Oil => UsualLimits[pollutant].Oil,
            _ => UsualLimits[pollutant].Solid,
        };

    /// <summary>A default is never refused, and does not price a whole plant for the last milligram of a unit that is nearly clean.</summary>
    private static Duty Usual(Sheet sheet, Boiler boiler, Emission emission, Reach reach, Value best)
    {
        var (pollutant, inlet, input) = (emission.Pollutant, emission.Peak, EmissionInputs.Removal(emission.Pollutant));
        var limit = sheet.Line(
            "usual_limit",
            "Usual European limit for a large plant",
            Unit.MilligramsPerNm3,
            "assumed",
            boiler.AtReferenceOxygen(UsualLimit(pollutant, boiler.Fuel.Kind))
        );
        var needed = sheet.Line(
            "usual_limit_removal",
            "Removal that meets the usual limit",
            Unit.Percent,
            "from usual_limit",
            Duty.RemovalTo(limit, inlet)
        );
        var removal = sheet.ReadOrAssume(
            input,
            "what a usual European limit calls for, within the technique's usual range",
            () => If(inlet > 0, Min(Clamp(needed, reach.Low, reach.High), best), 0)
        );

        var neither = $"Neither {EmissionInputs.Limit(pollutant).Id} nor {input.Id} is given";
        var (idle, falls, passes) = (removal <= 0, needed > removal, removal > needed);
        sheet.Warn(
            idle,
            "limit-met",
            $"{neither}, and {pollutant.Label()} at {inlet} is already as low as {reach.Technique} would make it, so this control is not needed and costs nothing.",
            input
        );
        sheet.Warn(
            !idle & falls,
            "assumed",
            $"{neither}, so {removal} removal is assumed, the most that {reach.Technique} {reach.Gives}. That falls short of a usual European limit ({limit}).",
            input
        );
        sheet.Warn(
            passes,
            "assumed",
            $"{neither}. A usual European limit ({limit}) calls for {needed} removal, less than {reach.Technique} {reach.Gives}, so {removal} is assumed.",
            input
        );
        sheet.Warn(
            !(idle | falls | passes),
            "assumed",
            $"{neither}, so the control is sized for a usual European limit ({limit}).",
            input
        );
        return new Duty(removal, idle);
    }
}

using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Fleets;

/// <summary>What the two tables together say of a unit: what it burns, what it has, and how long it will run.</summary>
internal sealed class UnitStatus
{
    /// <summary>lb/MMBtu. Nine in ten unscrubbed units on subbituminous coal emit more SO2 than the first, in CAMPD; the other two are assumed.</summary>
    private const double UnscrubbedSubbituminous = 0.348,
        UnscrubbedOther = 1,
        WithoutScr = 0.2;

    /// <summary>lb/MMBtu. It is half of the lowest rate that any US coal unit reports.</summary>
    public const double LeastReal = 0.0005;

    private readonly Dictionary<Pollutant, double> measured = [];

    /// <param name="unit">The unit as its table has it.</param>
    /// <param name="match">What the emissions table says, if there is one.</param>
    /// <param name="startYear">The year in which new controls would start.</param>
    public UnitStatus(FleetUnit unit, UnitMatch? match, int startYear)
    {
        Unit = unit;
        Match = match =
            match is { Status: MatchStatus.Matched } && IsOfCoalGivenUp(match.Report!, startYear)
                ? new(MatchStatus.Unmatched, Remark: "it reported burning coal, which the fleet table has it giving up")
                : match;
        var report = Report;

        // CAMPD does not tell a hot-side precipitator from a cold-side one.
        var reported = report?.Equipment ?? Equipment.None;
        Equipment =
            unit.Equipment
            | (unit.Equipment.HasAny(Equipment.HotSideEsp) ? reported & ~Equipment.ColdSideEsp : reported);
        Doubt(unit.Remark);
        Fuel = FuelToday(report, startYear);

        if (report is not null)
        {
            Weigh(report);
            Equipment &= ~Contradicted(
                report,
                Pollutant.So2,
                EquipmentKinds.Scrubbers,
                Fuel == UnitFuel.Subbituminous ? UnscrubbedSubbituminous : UnscrubbedOther,
                "a scrubber"
            );
            Equipment &= ~Contradicted(report, Pollutant.Nox, Equipment.Scr, WithoutScr, "SCR");
        }

        RetirementYear = report?.Year > unit.RetirementYear ? null : unit.RetirementYear;
        LastYear = new[]
        {
            RetirementYear,
            Fuel.IsCoal() && unit.ConversionYear > startYear ? unit.ConversionYear : null,
        }.Min();
        if (RetirementYear != unit.RetirementYear)
        {
            Notes.Add(
                $"It was to retire in {unit.RetirementYear} but ran in {report!.Year}, so that date is set aside."
            );
        }
    }

    public FleetUnit Unit { get; }

    public UnitMatch? Match { get; }

    /// <summary>The controls in either table, since each can lag behind the other, less any that the emissions contradict.</summary>
    public Equipment Equipment { get; }

    public UnitFuel Fuel { get; }

    /// <summary>The year's measurements, where the unit is matched and ran.</summary>
    public MonitoredYear? Report => Match is { Status: MatchStatus.Matched } ? Match.Report : null;

    /// <summary>The table's, unless the unit is known to have run after it.</summary>
    public int? RetirementYear { get; }

    /// <summary>The year in which it retires or gives up coal, if one is set.</summary>
    public int? LastYear { get; }

    public List<string> Notes { get; } = [];

    /// <summary>Those of the notes that the user should look into.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>Reported mass over heat input, in lb/MMBtu. Null where it is not reported, or cannot be believed.</summary>
    public double? Measured(Pollutant pollutant) => measured.TryGetValue(pollutant, out var rate) ? rate : null;

    public void Doubt(string? note)
    {
        if (note is not null)
        {
            Notes.Add(note);
            Doubts.Add(note);
        }
    }

    /// <summary>A unit that is not required to report a pollutant often has a zero for it. Only gas can round to no SO2.</summary>
    private void Weigh(MonitoredYear report)
    {
        foreach (var pollutant in PollutantTable.Targets.Where(pollutant => report.Tons(pollutant) is not null))
        {
            var rate = report.Rate(pollutant)!.Value;
            if (Fuel.IsCoal() ? rate >= LeastReal : rate > 0 || (Fuel == UnitFuel.Gas && pollutant == Pollutant.So2))
            {
                measured[pollutant] = rate;
            }
            else
            {
                Doubt(
                    $"It reported {(rate == 0 ? "zero" : "next to no")} tons of {pollutant.Label()} on a year's fuel, so that figure is taken as missing."
                );
            }
        }
    }

    /// <summary>A control that only the fleet table lists, on a unit that emits as if it had none.</summary>
    private Equipment Contradicted(
        MonitoredYear report,
        Pollutant pollutant,
        Equipment kinds,
        double uncontrolled,
        string name
    )
    {
        if (
            !Fuel.IsCoal()
            || !Equipment.HasAny(kinds)
            || report.Equipment.HasAny(kinds)
            || Measured(pollutant) is not { } rate
            || rate < uncontrolled
        )
        {
            return Equipment.None;
        }

        Doubt(
            $"The fleet table gives it {name}, but the emissions table lists none, and its {pollutant.Label()} of {Worksheets.Unit.PoundsPerMillionBtu.Text(rate, digits: 3)} is that of a unit without. The tables conflict, so it is offered controls as if it had none."
        );
        return kinds;
    }

    /// <summary>The rates of a year on coal say nothing of the unit on gas. Only a report from after the planned change shows that it did not happen.</summary>
    private bool IsOfCoalGivenUp(MonitoredYear report, int startYear) =>
        Unit.Fuels[0].IsCoal()
            ? report.OilOrGas is null && Unit.ConversionYear <= startYear && report.Year <= Unit.ConversionYear
            : report.BurnsCoal;

    private UnitFuel FuelToday(MonitoredYear? report, int startYear)
    {
        var listed = Unit.Fuels[0];
        if (report?.OilOrGas is { } reported)
        {
            if (reported != listed)
            {
                Notes.Add(
                    $"It is listed as burning {(listed.IsCoal() ? "coal" : Spelling.Kebab(listed))}, but reported {Spelling.Kebab(reported)} as its main fuel."
                );
            }

            return reported;
        }

        if (report is { BurnsCoal: false, MainFuel.Length: > 0 })
        {
            Notes.Add(
                $"It reported {Spelling.Quote(report.MainFuel)} as its main fuel, which no method covers, so it is costed on its listed fuel."
            );
        }

        if (!listed.IsCoal())
        {
            return listed;
        }

        if (Unit.ConversionYear is { } year ? year <= startYear : Unit.ConvertsTo is not null)
        {
            var next = Unit.ConvertsTo ?? UnitFuel.Gas;
            var change =
                $"It is listed as changing from coal to {Spelling.Kebab(next)}{(Unit.ConversionYear is null ? "" : $" in {Unit.ConversionYear}")}";
            Notes.Add(
                report is null
                    ? $"{change}."
                    : $"{change}, but did not report {Spelling.Kebab(next)}, so that change is set aside."
            );
            if (report is null)
            {
                return next;
            }
        }

        // Without a scrubber, a unit that can burn low-sulfur coal has had to.
        var fuel =
            !Equipment.HasAny(NeedsRates.Scrubbers) && Unit.Fuels.Contains(UnitFuel.Subbituminous)
                ? UnitFuel.Subbituminous
                : listed;
        if (fuel == UnitFuel.WasteCoal)
        {
            Notes.Add("No method covers waste coal, so it is costed as bituminous, which has far less ash.");
        }

        return fuel;
    }
}

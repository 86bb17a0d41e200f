using FlueCost.Files.Tables;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Fleets;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Fleets;

/// <summary>What a reader must know of the fleet as a whole. Each option keeps its own warnings too.</summary>
internal static class FleetWarnings
{
    private const int MostNames = 6;

    /// <summary>January to September of a leap year. CAMPD gives the current year, and the ozone season, under the same headers as a whole year.</summary>
    private const double HoursInThreeQuarters = 274 * 24;

    public static IEnumerable<Warning> Of(FleetStudy study, FleetPlan? plan, UnitSystem units) =>
        [
            .. study.Units.Count == 0
                ? [new Warning("no-units", "No unit is left to screen. See the rows skipped.")]
                : Array.Empty<Warning>(),
            .. RowLists.Summaries(
                "skipped-row",
                "skipped",
                study.Skipped.Where(row => row.IsFault).Select(row => (row.Row, row.Reason))
            ),
            .. study.Fleet.Notes.Concat(study.Join?.Source.Notes ?? []).Select(note => new Warning("table", note)),
            .. study.Fleet.Warnings,
            .. RowLists.Summaries(
                "row-warning",
                "to check",
                study.Units.SelectMany(unit => unit.Today.Status.Doubts.Select(doubt => (unit.Unit.Row, doubt)))
            ),
            .. study.Join is { } join ? OfJoin(study, join, plan, units) : [],
            .. Assumed(study),
            .. OtherDuty(study),
            .. OfModels(study),
            .. plan is { TimedOut: true }
                ?
                [
                    new Warning(
                        "time-limit",
                        $"The time limit ended the search, so a plan up to {Numbers.Readable(100 * plan.Gap, 2)}% better may exist."
                    ),
                ]
                : Array.Empty<Warning>(),
        ];

    private static IEnumerable<Warning> OfJoin(FleetStudy study, EmissionsJoin join, FleetPlan? plan, UnitSystem units)
    {
        foreach (
            var warning in RowLists.Summaries(
                "skipped-row",
                $"of {join.Source.Name}, skipped",
                join.Source.Skipped.Select(row => (row.Row, row.Reason))
            )
        )
        {
            yield return warning;
        }

        if (join.MostHours is <= HoursInThreeQuarters and var hours)
        {
            yield return new(
                "part-year",
                $"No unit in {join.Source.Name} ran for more than {Numbers.Readable(hours)} hours{(join.Year is null ? "" : $" in {join.Year}")}. "
                    + "If it covers only part of the year, or the ozone season, the tons are too low and the costs per ton too high. Choose a whole year with the option \"year\", or download the annual emissions."
            );
        }

        var byStatus = study.Units.ToLookup(unit => unit.Today.Match!.Status);
        foreach (var alike in byStatus[MatchStatus.Unmatched].GroupBy(unit => unit.Today.Match!.Remark))
        {
            yield return new(
                "unmatched",
                $"No emissions are joined to {Names(alike)}: {(alike.Skip(1).Any() ? "for each, " : "")}{alike.Key!.TrimEnd('.')}."
            );
        }

        // A download of one year has no trace of a plant that has closed, and the fleet's table may be older.
        var shares = study
            .Settings.Pollutants.Where(pollutant => pollutant != Pollutant.Pm)
            .Select(pollutant =>
                (
                    Pollutant: pollutant,
                    Tonnes: byStatus[MatchStatus.Unmatched].Sum(unit => unit.Today.Tonnes(pollutant))
                )
            )
            .Where(part => part.Tonnes > 0)
            .Select(part =>
                $"{Numbers.Readable(100 * part.Tonnes / study.Tonnes(part.Pollutant), 2)}% of the {part.Pollutant.Label()}"
            )
            .ToList();
        if (shares.Count > 0)
        {
            var planned = plan is null
                ? ""
                : $", and get {plan.Options.Count(option => option.Today.Match!.Status == MatchStatus.Unmatched)} of the plan's {RowLists.Count(plan.Options.Count, "option")}";
            yield return new(
                "unmatched-share",
                $"Unmatched units are taken to be running. They emit {Spelling.List(shares, "and")}{planned}. "
                    + "Some may have closed: remove those from the fleet, or add earlier years to the emissions, which shows who stopped reporting."
            );
        }

        if (byStatus[MatchStatus.Idle].Any())
        {
            yield return new(
                "idle",
                $"No heat input is reported in the year for {Names(byStatus[MatchStatus.Idle])}. Such a unit counts as not running, and has no emissions or options."
            );
        }

        if (study.Unclaimed is { Count: > 0 } unclaimed)
        {
            var (each, name) = units == UnitSystem.Si ? (Chemistry.TonnesPerShortTon, "tonnes") : (1, "short tons");
            var tons =
                $"{Numbers.Readable(each * unclaimed.Sum(report => report.So2Tons ?? 0), 3)} {name} of SO2 and {Numbers.Readable(each * unclaimed.Sum(report => report.NoxTons ?? 0), 3)} of NOx";
            yield return new(
                "unclaimed",
                $"{join.Source.Name} has {RowLists.Count(unclaimed.Count, "boiler")} that the fleet lacks, with {tons}, which the totals leave out."
            );
        }
    }

    private static IEnumerable<Warning> Assumed(FleetStudy study)
    {
        var running = study.Units.Where(unit => unit.Today.HeatInput > 0).Select(unit => unit.Today).ToList();
        var counts = study
            .Settings.Pollutants.Select(pollutant =>
                (
                    What: $"the {pollutant.Label()} rate",
                    Count: running.Count(today => today.Rate(pollutant).Provenance == Provenance.Assumed)
                )
            )
            .Append(
                (
                    What: "the capacity factor",
                    Count: running.Count(today => today.CapacityFactor.Provenance == Provenance.Assumed)
                )
            )
            .Where(figure => figure.Count > 0)
            .Select(figure => $"{figure.What} for {RowLists.Count(figure.Count, "unit")}")
            .ToList();
        var remedy = study.Join is null
            ? " Tons and cost per ton can be out by a factor of two or more; the option \"emissions\" joins measured figures."
            : "";
        return counts.Count == 0
            ? []
            :
            [
                new(
                    "assumed",
                    $"Figures are assumed from the fuel and the controls: {Spelling.List(counts, "and")}, out of {Numbers.Readable(running.Count)} running.{remedy}"
                ),
            ];
    }

    private static IEnumerable<Warning> OtherDuty(FleetStudy study) =>
        study
            .Methods.Where(method => method.Model.Traits!.Trust == Trust.OtherDuty)
            .Select(method => new Warning(
                "sorbent-cost",
                $"{method.Technique.Name} is priced by {method.Model.Id}, as asked, and its capital may be far too low. {method.Technique.RecordCaveat} Leave the method out to size it by the sorbent rate."
            ));

    private static IEnumerable<Warning> OfModels(FleetStudy study)
    {
        var raised = study
            .Options.SelectMany(option =>
                option.Controls.SelectMany(control =>
                    control.Warnings.Select(warning => (option.Today.Unit, control.Model, Warning: warning))
                )
            )
            .ToList();
        foreach (var warning in raised.Select(each => each.Warning).Where(StudyWarnings.IsGeneral).Distinct())
        {
            yield return warning;
        }

        foreach (
            var alike in raised.Where(each => each.Warning.Code == "out-of-range").GroupBy(each => each.Warning.InputId)
        )
        {
            var example = alike.First();
            yield return new(
                "out-of-range",
                $"A method is used outside its range on {RowLists.Count(alike.DistinctBy(each => each.Unit.Row).Count(), "unit")}, such as {example.Model.Traits!.Technique.LowerName} on {example.Unit.Id}: {example.Warning.Message}"
            )
            {
                InputId = alike.Key,
            };
        }

        if (With("assumed-capital") is [_, ..] upgrades)
        {
            yield return new(
                "assumed-capital",
                $"No method prices an upgrade, so its capital is assumed, and could be out by a factor of five or more. Give a unit's quote, or {Spelling.List(upgrades.Select(each => each.Warning.InputId!).Distinct(), "or")}."
            );
        }

        if (With("untested") is [_, ..] untested)
        {
            yield return new(
                "untested",
                $"Plants do not report what these cost to run, so their O&M is untested: {Spelling.List(untested.Select(each => each.Model.Traits!.Technique.LowerName).Distinct(), "and")}."
            );
        }

        foreach (var (_, model, warning) in With("not-confirmed").DistinctBy(each => each.Model))
        {
            yield return warning with
            {
                Message = $"{model.Traits!.Technique.Name}: {warning.Message}",
            };
        }

        foreach (var warning in study.Reach)
        {
            yield return warning;
        }

        List<(FleetUnit Unit, Model Model, Warning Warning)> With(string code) =>
            raised.FindAll(each => each.Warning.Code == code);
    }

    private static string Names(IEnumerable<ScreenedUnit> units)
    {
        var ids = units.Select(unit => unit.Unit.Id).ToList();
        return $"{RowLists.Count(ids.Count, "unit")} ({string.Join(", ", ids.Take(MostNames))}{(ids.Count > MostNames ? ", ..." : "")})";
    }
}

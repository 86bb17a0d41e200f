using System.Text.RegularExpressions;

namespace FlueCost.Studies.Fleets;

internal enum MatchStatus
{
    Matched,

    /// <summary>The unit reported no heat input for the year, or last reported in an earlier one.</summary>
    Idle,

    Unmatched,
}

/// <summary>What the emissions table says of one unit, and how that was found.</summary>
internal sealed record UnitMatch(MatchStatus Status, MonitoredYear? Report = null, string? Remark = null)
{
    /// <summary>What the same boiler reported in earlier years.</summary>
    public IReadOnlyList<MonitoredYear> Earlier { get; init; } = [];
}

/// <summary>Joins units to one year's reports by plant code and unit id. A report serves at most one unit, and a doubtful pair is never joined.</summary>
internal sealed partial class EmissionsJoin
{
    /// <summary>Ways to compare unit ids, the strictest first.</summary>
    private static readonly Func<string, string>[] IdForms =
    [
        id => id.ToUpperInvariant(),
        Plain,
        id => BoilerPrefix().Replace(Plain(id), ""),
    ];

    private static readonly EqualityComparer<MonitoredYear> SameUnit = EqualityComparer<MonitoredYear>.Create(
        (one, other) => (one?.PlantCode, one?.UnitId) == (other?.PlantCode, other?.UnitId),
        report => HashCode.Combine(report.PlantCode, report.UnitId)
    );

    private readonly Dictionary<int, UnitMatch> _byRow = [];
    private readonly HashSet<string> _statesInYear;

    public EmissionsJoin(IReadOnlyList<FleetUnit> units, Monitoring monitoring, int? year)
    {
        Source = monitoring;
        var years = monitoring.Years.Select(report => report.Year).OfType<int>().ToHashSet();
        if (year is { } chosen && !years.Contains(chosen))
        {
            var held =
                years.Count == 0
                    ? "It gives no years"
                    : FormattableString.Invariant($"Choose a year that it holds, from {years.Min()} to {years.Max()}");
            throw new InputException(
                "unknown-year",
                FormattableString.Invariant($"{monitoring.Name} has no rows for {chosen}. {held}.")
            );
        }

        Year = year ?? (years.Count == 0 ? null : years.Max());
        var ofYear = monitoring.Years.Where(report => report.Year == Year);
        _statesInYear = [.. ofYear.Select(report => report.State)];
        MostHours = ofYear.Max(report => report.Hours);
        var plants = units.ToLookup(unit => Plain(unit.PlantCode));
        var reports = monitoring
            .Years.Where(report =>
                !report.IsTurbine && !(report.Year > Year) && plants.Contains(Plain(report.PlantCode))
            )
            .ToLookup(report => Plain(report.PlantCode));
        foreach (var plant in plants)
        {
            List<FleetUnit> left = [.. plant.Where(unit => unit.UnitId.Length > 0)];
            Pair(left, [.. reports[plant.Key].Where(report => report.Year == Year)], Current);
            Pair(left, [.. reports[plant.Key].Where(report => report.Year != Year)], Lapsed);
            foreach (var unit in plant)
            {
                if (_byRow.GetValueOrDefault(unit.Row) is { Status: MatchStatus.Matched, Report: { } latest } match)
                {
                    _byRow[unit.Row] = match with
                    {
                        Earlier =
                        [
                            .. reports[plant.Key].Where(report => report.UnitId == latest.UnitId && report.Year < Year),
                        ],
                    };
                }

                _byRow.TryAdd(
                    unit.Row,
                    new(
                        MatchStatus.Unmatched,
                        Remark: reports.Contains(plant.Key)
                            ? "its plant reports no boiler with this id"
                            : "its plant is not in the emissions table"
                    )
                );
            }
        }

        var ran = ofYear.Where(report => !report.IsTurbine && report.HeatInput > 0);
        var used = new HashSet<MonitoredYear>(_byRow.Count + ran.Count(), SameUnit);
        used.UnionWith(_byRow.Values.Select(match => match.Report).OfType<MonitoredYear>());
        Unclaimed = [.. ran.Where(used.Add)];
    }

    public Monitoring Source { get; }

    /// <summary>Null if the table gives no years.</summary>
    public int? Year { get; }

    /// <summary>The longest that any unit ran in the year, if the table says.</summary>
    public double? MostHours { get; }

    /// <summary>Boilers that ran in the year and match no unit of the fleet.</summary>
    public IReadOnlyList<MonitoredYear> Unclaimed { get; }

    public UnitMatch this[FleetUnit unit] => _byRow[unit.Row];

    private void Pair(
        List<FleetUnit> units,
        List<MonitoredYear> reports,
        Func<FleetUnit, List<MonitoredYear>, UnitMatch> match
    )
    {
        foreach (var form in IdForms)
        {
            var candidates = reports.ToLookup(report => form(report.UnitId));
            foreach (
                var alike in units
                    .GroupBy(unit => form(unit.UnitId))
                    .Where(alike => candidates.Contains(alike.Key))
                    .ToList()
            )
            {
                List<MonitoredYear> found = [.. candidates[alike.Key]];
                foreach (var unit in alike)
                {
                    _byRow[unit.Row] =
                        alike.Count() == 1
                            ? match(unit, found)
                            : new(
                                MatchStatus.Unmatched,
                                Remark: $"ids collide: {string.Join(" and ", alike.Select(each => each.Id))} all fit the reported unit '{found[0].UnitId}'"
                            );
                }

                units.RemoveAll(alike.Contains);
                reports.RemoveAll(report => form(report.UnitId) == alike.Key);
            }
        }
    }

    private static UnitMatch Current(FleetUnit unit, List<MonitoredYear> found)
    {
        // Older downloads repeat a unit's row, figures and all, for each trading programme that it is in.
        var distinct = found
            .OrderByDescending(report => report.Months)
            .DistinctBy(report => (report.UnitId, report.HeatInput, report.So2Tons, report.NoxTons))
            .ToList();
        return distinct switch
        {
            [{ Fault: { } fault } report] => new(
                MatchStatus.Unmatched,
                Remark: $"row {report.Row} of the emissions table cannot be read: {fault}"
            ),
            [{ HeatInput: > 0 } report] => new(
                MatchStatus.Matched,
                report,
                report.UnitId == unit.UnitId ? null : $"matched to the reported unit '{report.UnitId}'"
            ),
            [{ So2Tons: > 0 } or { NoxTons: > 0 }] => new(
                MatchStatus.Unmatched,
                Remark: $"row {found[0].Row} of the emissions table gives tons but no heat input"
            ),
            [var report] => new(MatchStatus.Idle, report, "it reported no heat input for the year"),
            _ => new(
                MatchStatus.Unmatched,
                Remark: $"ids collide: rows {distinct[0].Row} and {distinct[1].Row} of the emissions table both fit it"
            ),
        };
    }

    /// <summary>Downloads that were joined can end in different years, and a whole state does not stop at once.</summary>
    private UnitMatch Lapsed(FleetUnit unit, List<MonitoredYear> found) =>
        found.Find(report => report.State.Length > 0) is { State: var state } && !_statesInYear.Contains(state)
            ? new(
                MatchStatus.Unmatched,
                Remark: $"the emissions table has no rows for {state} in {Year}; choose another year"
            )
            : new(MatchStatus.Idle, Remark: $"it last reported in {found.Max(report => report.Year)}");

    /// <summary>Without case, punctuation, leading zeros, or the ".0" that a spreadsheet adds: 01 is 1, but 10 stays 10, and 1-1 is not 11.</summary>
    private static string Plain(string id) =>
        id is [not '0', ..] && !id.AsSpan().ContainsAnyExceptInRange('0', '9')
            ? id
            : Noise().Replace(id.ToUpperInvariant(), "");

    [GeneratedRegex(@"(?<=^\d+)\.0+$|(?<!\d)0+(?=\d)|(?<!\d)[\W_]+|[\W_]+(?!\d)")]
    private static partial Regex Noise();

    [GeneratedRegex(@"^(?:BOILER|BOIL|BLR|B|UNIT|U)(?=\d)")]
    private static partial Regex BoilerPrefix();
}

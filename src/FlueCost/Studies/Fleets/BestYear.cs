using FlueCost.Methods.Controls;
using FlueCost.Plants;

namespace FlueCost.Studies.Fleets;

/// <summary>The year in which a coal unit got the most from the control that it has. It shows what running that harder can do.</summary>
/// <param name="Year">The year.</param>
/// <param name="Rate">In lb/MMBtu.</param>
internal sealed record BestYear(int Year, double Rate)
{
    /// <summary>All three are assumed: how far back a year counts, the least share of today's heat input, and of today's rate the most.</summary>
    private const int YearsBack = 10;
    private const double LeastHeatInput = 0.5,
        MostRate = 0.9;

    /// <summary>Null where no earlier year with the same control and fuel was clearly better.</summary>
    public static BestYear? Of(UnitStatus status, Pollutant pollutant)
    {
        if (
            status.Match is not { Earlier.Count: > 0 } match
            || status.Report is not { BurnsCoal: true } latest
            || status.Measured(pollutant) is not { } today
        )
        {
            return null;
        }

        var kinds = Technique.Improvable(pollutant);
        return !status.Equipment.HasAny(kinds)
            ? null
            : match
                .Earlier.Where(report =>
                    report is { Fault: null, Months: 12, HeatInput: > 0 }
                    && report.Year >= latest.Year - YearsBack
                    && report.MainFuel == latest.MainFuel
                    && (report.Equipment & kinds) == (latest.Equipment & kinds)
                    && report.HeatInput >= LeastHeatInput * latest.HeatInput
                )
                .Select(report => new BestYear(report.Year!.Value, report.Rate(pollutant) ?? 0))
                .Where(year => year.Rate >= UnitStatus.LeastReal && year.Rate <= MostRate * today)
                .MinBy(year => year.Rate);
    }
}

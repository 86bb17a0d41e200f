using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Fleets;

/// <summary>Prices the controls that one unit could add, upgrade or replace, as a comparison on the same case would.</summary>
internal sealed class UnitScreen(FleetSettings settings, Case shared, IReadOnlyList<Quote> quotes)
{
    private readonly TrainOptions choices = settings.Trains with { Offered = Availability.Everywhere };
    private readonly MethodOrder common = new(settings.Trains with { Offered = Availability.Everywhere });

    /// <summary>In MW. EPA's cost equations begin here, and the other methods higher.</summary>
    public const double SmallestUnit = 25;

    /// <exception cref="InputException">The unit's figures cannot be used together.</exception>
    public ScreenedUnit Screen(UnitStatus status, CancellationToken cancellation)
    {
        var own = quotes.Where(quote => quote.IsFor(status.Unit.Id)).ToList();
        var (today, site) = Baseline.Of(status, WithRemainingLife(status));
        var years = site.RecoveryYears;
        var bar =
            today.Unit.NetCapacity < SmallestUnit ? $"No method reaches below {Numbers.Readable(SmallestUnit)} MW."
            : today.HeatInput == 0 ? $"It does not run: {today.Match?.Remark ?? "its capacity factor is 0"}."
            : null;
        if (bar is not null)
        {
            today.Notes.Add(bar);
            return new(today, years, [], []);
        }

        var order = own.Count == 0 ? common : new(choices.With(own, site));
        var builder = new TrainBuilder(site, order);
        List<FleetOption> options = [];
        foreach (var pollutant in settings.Pollutants)
        {
            var trains = builder.Options(pollutant, Goal.Usual, cancellation);
            options.AddRange(
                trains
                    .Concat(WithCollectors(builder, order, trains))
                    .Where(train => train.RemovedTonnes(pollutant) > 0)
                    .DistinctBy(train => train.Name)
                    .Select(train => new FleetOption(today, pollutant, train))
            );

            // The last is the strongest control's.
            var reasons = builder.Excluded.Where(one => one.IsAmongBest && one.Model.Pollutants.Contains(pollutant));
            if (!options.Exists(option => option.Pollutant == pollutant) && reasons.LastOrDefault() is { } best)
            {
                today.Notes.Add($"It has no option for {pollutant.Label()}. {best.Reason}");
            }
        }

        foreach (var left in StudyWarnings.OfQuotes(builder.Excluded))
        {
            status.Doubt(left.Message);
        }

        return new(today, years, options, builder.Excluded);
    }

    private Case WithRemainingLife(UnitStatus status) =>
        status.LastYear is { } last && !(settings.RetirementYear < last)
            ? shared.With(PlantInputs.RetirementYear, last, origin: Origin.Derived, note: "the fleet table")
            : shared;

    /// <summary>A plan for dust may want the strongest collector beside an SO2 control. The pair is one option, so that none is bought twice.</summary>
    private IEnumerable<Train> WithCollectors(TrainBuilder builder, MethodOrder order, IReadOnlyList<Train> trains) =>
        settings.Pollutants.Contains(Pollutant.Pm)
        && settings.Goal is { } goal
        && (goal.Cuts.Count == 0 || goal.Cuts.Any(cut => cut.Pollutant == Pollutant.Pm))
        && order.Techniques.LastOrDefault(technique => technique.Stage == Stage.Dust) is { } collector
            ? trains
                .Where(train => train.Steps is [{ Technique.Stage: Stage.So2 }])
                .DistinctBy(train => train.Steps[0].Technique)
                .SelectMany(train => builder.Build([train.Steps[0].Technique, collector], Goal.Usual))
            : [];
}

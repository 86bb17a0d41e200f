using FlueCost.Economics;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;
using FlueCost.Worksheets.Replay;

namespace FlueCost.Studies.Trains;

/// <summary>A figure that the user did not give, and that changes a study's choice within its plausible range.</summary>
/// <param name="Input">The figure. Values are in its unit and the result's money.</param>
/// <param name="Assumed">What the study took.</param>
/// <param name="FlipsAt">Where the choice first changes.</param>
/// <param name="IsAbove">Whether it changes above that value, rather than below.</param>
/// <param name="Now">The study's choice.</param>
/// <param name="Then">The choice just beyond.</param>
internal sealed record DecisiveInput(
    NumberInput Input,
    double Assumed,
    double FlipsAt,
    bool IsAbove,
    string Now,
    string Then
);

/// <summary>Tries each assumed rate and price across its plausible range, one at a time, for a change in a study's choice.</summary>
/// <param name="site">The plant.</param>
/// <param name="trainsOn">The trains that the study chooses among, on any site. Several threads call it at once, and so with the next.</param>
/// <param name="choose">The choice in words, from those trains and each one's annual cost.</param>
internal sealed class Decisive(
    Site site,
    Func<Site, IReadOnlyList<Train>> trainsOn,
    Func<IReadOnlyList<Train>, Func<Train, double>, string> choose
)
{
    /// <summary>Rates that the study has settled the effect of by itself.</summary>
    public IReadOnlyList<Pollutant> Skipped { get; init; } = [];

    /// <summary>Assumed, for a price that only one method has.</summary>
    private const double OwnPriceFactor = 2;

    /// <summary>Bisection stops when the flip is known to this share of its value.</summary>
    private const double Tolerance = 1e-4;

    /// <param name="trains">Those on the site as it stands.</param>
    /// <param name="pollutants">Those that the study is about.</param>
    /// <param name="cancellation">Stops the search.</param>
    public IReadOnlyList<DecisiveInput> Find(
        IReadOnlyList<Train> trains,
        IEnumerable<Pollutant> pollutants,
        CancellationToken cancellation
    )
    {
        var now = choose(trains, train => train.Annual);
        var steps = trains.SelectMany(train => train.Steps).ToList();
        var estimates = steps.Select(step => step.Estimate).Distinct().ToList();

        // A rate changes what the controls must do, so the study is run again.
        var rates = pollutants
            .Concat(steps.SelectMany(step => step.Technique.Removes))
            .Concat(steps.Exists(step => step.Technique.Needs != Equipment.None) ? [Pollutant.Pm] : [])
            .Except(Skipped)
            .Order()
            .Select(site.Inlet)
            .Where(line => line.Definition is null || !site.Survey.Record.Imposed.ContainsKey(line.Input!))
            .Append(site.Line(PlantInputs.CapacityFactor))
            .Where(line => line.Plausible is not null)
            .SelectMany(line => Ends(line, line.Plausible!.Value).Select(end => (Line: line, End: end)))
            .ToList();

        // A price changes only what the same trains cost, and every cost is linear in it.
        var prices = estimates
            .SelectMany(PriceUsed.LinesOf)
            .Where(line => line is { Origin: not Origin.Given, Value: not 0 })
            .DistinctBy(line => line.Id)
            .OrderBy(line => line.Input is not Commodity)
            .Concat(
                steps
                    .Where(step => step.CapitalRange is { IsAssumed: true } && !step.BuildsNothing)
                    .Select(step => step.Estimate[step.CapitalRange!.Factor.Id])
                    .DistinctBy(line => line.Id)
            )
            .Concat(
                new[] { FinanceInputs.Interest, FinanceInputs.Life }
                    .Select(site.Line)
                    .Where(line => line.Plausible is not null)
            )
            .ToList();

        // The searches do not depend on each other. The prices' together take about as long as one rate's.
        var found = new DecisiveInput?[rates.Count + 1][];
        Parallel.For(
            0,
            found.Length,
            new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            i => found[i] = i < rates.Count ? [OfRate(rates[i].Line, rates[i].End)] : [.. OfPrices()]
        );
        return [.. found.SelectMany(flips => flips).OfType<DecisiveInput>()];

        DecisiveInput? OfRate(Line line, double end) => Flip(line, end, value => Rerun(line, value), stops: 2);

        IEnumerable<DecisiveInput?> OfPrices()
        {
            var annuals = estimates.ToDictionary(
                estimate => estimate,
                estimate => new WhatIf(estimate[Totals.AnnualId])
            );
            return from line in prices
                let choiceAt = Repriced(line, annuals)
                from end in Ends(line, line.Plausible ?? Around(line.Value!.Value))
                select Flip(line, end, choiceAt, stops: 1);
        }

        string? Rerun(Line line, double value)
        {
            try
            {
                return choose(trainsOn(site.Assuming((NumberInput)line.Input!, value, "tried for its effect")), train =>
                    train.Annual
                );
            }
            catch (InputException)
            {
                // The rest of the case rules that value out.
                return null;
            }
        }

        Func<double, string?> Repriced(Line line, Dictionary<Estimate, WhatIf> annuals)
        {
            var annual = estimates
                .Where(estimate => estimate.Record.Find(line.Id) is { Reported.Op: Op.Input })
                .ToDictionary(estimate => estimate, estimate => annuals[estimate].Varying(estimate[line.Id]));
            return value =>
            {
                var costs = estimates.ToDictionary(
                    estimate => estimate,
                    estimate => annual.GetValueOrDefault(estimate)?.Invoke(value) ?? estimate.Totals.Annual!.Value
                );
                return choose(trains, train => train.Steps.Sum(step => costs[step.Estimate]));
            };
        }

        DecisiveInput? Flip(Line line, double end, Func<double, string?> choiceAt, int stops)
        {
            var assumed = line.Value!.Value;
            var same = assumed;
            for (var stop = 1; stop <= stops; stop++)
            {
                cancellation.ThrowIfCancellationRequested();
                var other = assumed + (end - assumed) * stop / stops;
                if (choiceAt(other) is not { } then || then == now)
                {
                    same = other;
                    continue;
                }

                while (Math.Abs(other - same) > Tolerance * Math.Max(Math.Abs(other), Math.Abs(end - assumed) / 100))
                {
                    cancellation.ThrowIfCancellationRequested();
                    var middle = (same + other) / 2;
                    (same, other, then) =
                        choiceAt(middle) is { } choice && choice != now
                            ? (same, middle, choice)
                            : (middle, other, then);
                }

                return new((NumberInput)line.Input!, assumed, same, end > assumed, now, then);
            }

            return null;
        }
    }

    private static IEnumerable<double> Ends(Line line, Bounds range) =>
        new[] { range.Low, range.High }.Where(end => end != line.Value);

    private static Bounds Around(double price) =>
        price > 0
            ? new(price / OwnPriceFactor, price * OwnPriceFactor)
            : new(price * OwnPriceFactor, price / OwnPriceFactor);
}

using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;
using FlueCost.Worksheets.Replay;

namespace FlueCost.Studies.Uncertainty;

/// <summary>What is varied when the user gives no distribution, and what the result says of it.</summary>
internal static class DefaultRanges
{
    /// <summary>
    /// Of what the case leaves at its default: every price, the method's design inputs that have a range, and one factor on capital or else the <see cref="PaidScatter"/>.
    /// Where that moves no result, as in a bare cost curve, the hours of operation and the interest rate too,
    /// or for a model with no costs, those of its own inputs that have a usual range.
    /// </summary>
    public static IReadOnlyList<UncertainInput> For(Estimate estimate)
    {
        var open = OpenInputs(estimate);
        var paid = PaidScatter.Of(estimate);
        var capitalFactor = estimate.Costs?.CapitalRange is null ? CapitalFactor(open) : null;
        var chosen = open.FindAll(line =>
                paid.All(scatter => scatter.Id != line.Id) && (line == capitalFactor || IsPriceOrRanged(line))
            )
            .ConvertAll(RangeOf);
        if (!Moves(estimate, chosen))
        {
            var operating = open.Where(line =>
                estimate.Model.HasCosts
                    ? PlantInputs.Operation.Contains(line.Input) || line.Input == FinanceInputs.Interest
                    : IsOwn(line) && line.Input is NumberInput { Usual: not null }
            );
            chosen = [.. chosen.Union(operating.Select(RangeOf))];
        }

        chosen = LeavesAlone(estimate, chosen) ? chosen : chosen.FindAll(range => LeavesAlone(estimate, [range]));
        var scatter = paid.Where(one => open.Exists(line => line.Id == one.Id));
        return [.. scatter, .. RangeNarrowing.Apply(estimate, chosen).Select(range => range.ToUncertainInput())];

        // A design at the end of its range is a choice that can stand, but no price or capital is known exactly.
        CentredRange RangeOf(Line line) =>
            CentredRange.Of(line, !estimate.Case.Strict && (line == capitalFactor || line.Declared.IsMoney));
    }

    /// <summary>For inputs that the user names with no distribution. One on whose value no range centres is left out.</summary>
    public static IReadOnlyList<UncertainInput> Around(Estimate estimate, IEnumerable<Line> named) =>
        [
            .. RangeNarrowing
                .Apply(estimate, named.Select(line => CentredRange.Of(line, mayLeaveSource: !estimate.Case.Strict)))
                .Select(range => range.ToUncertainInput()),
        ];

    /// <summary>Whether a warning only says that an assumed spread goes where it is meant to, which <see cref="Describe"/> says better.</summary>
    public static bool Explains(Cause cause, Simulation simulation) =>
        simulation.Inputs.Any(input =>
            IsIntended(cause.Hazard, simulation.Experiment.Recorded[input.Id], input.Origin)
        );

    /// <summary>Whether a check is one that an assumed spread is meant to pass: the end of the source's range, or a guard on a typed factor on capital.</summary>
    public static bool IsIntended(Hazard hazard, Line input, Origin range) =>
        range == Origin.Assumed
        && hazard.InputId == input.Id
        && (
            (hazard.Severity == Severity.OutOfRange && CentredRange.SourceRange(input) is not null)
            || (hazard.Severity == Severity.Warning && ScalesCapital(input))
        );

    /// <summary>Says what was done, for the result's warnings.</summary>
    public static IEnumerable<Warning> Describe(Simulation simulation)
    {
        var (estimate, model) = (simulation.Experiment.Recorded, simulation.Model.Id);
        var published = simulation.Inputs.Count(input => input.Origin == Origin.Published);
        if (published > 0)
        {
            yield return new(
                "default-ranges",
                $"{Numbers.Exact(published)} of the inputs of {model} {(published == 1 ? "is" : "are")} drawn equally far each side of the value in this case, to the nearer end of the source's range or as far as this plant allows. "
                    + "That this is the doubt about one plant is assumed, as is the triangular shape. Set what you know, or give your own distributions."
            );
        }

        var assumed = simulation.Inputs.Where(input => input.Origin == Origin.Assumed).ToList();
        if (assumed.Count > 0)
        {
            yield return new(
                "assumed-ranges",
                $"A triangular range of up to ±{Numbers.Exact(100 * CentredRange.AssumedSpread)}% is assumed for {Spelling.List([.. assumed.Select(input => input.Id)], "and")}: the source of {model} does not say how far one plant may differ. "
                    + string.Concat(assumed.Select(input => Remarks(input, estimate[input.Id])))
                    + "Give your own distributions."
            );
        }

        List<string> held =
        [
            .. OpenInputs(estimate)
                .Where(line => IsPriceOrRanged(line) && CentredRange.SourceRange(line) is not null)
                .Select(line => line.Id)
                .Except(simulation.Inputs.Select(input => input.Id)),
        ];
        if (held.Count > 0 && estimate.Case.Distributions.Count == 0)
        {
            yield return new(
                "held-inputs",
                $"The range leaves out {Spelling.List(held, "and")}, which cannot move both ways within the source's range and what this plant allows. To vary {(held.Count == 1 ? "it" : "one")}, give it a distribution."
            );
        }
    }

    private static string Remarks(UncertainInput input, Line line) =>
        (ScalesCapital(line) ? $"{input.Id} stands for all the doubt in the price of the plant. " : "")
        + (
            CentredRange.SourceRange(line) is { } source
            && !(
                source.WithSlack().Contains(input.Distribution.Least)
                && source.WithSlack().Contains(input.Distribution.Most)
            )
                ? $"To stay centred, the draws of {input.Id} leave the source's range ({source.Text(line.Declared, line.CurrencySign)}), and those that do are counted as outside it. "
                : ""
        );

    private static List<Line> OpenInputs(Estimate estimate) =>
        [
            .. estimate.Inputs.Where(line =>
                line is { Reported.Op: Op.Input, Origin: not Origin.Given } && !estimate.IsAside(line)
            ),
        ];

    private static bool IsOwn(Line line) => !Catalogue.SharedInputs.Contains(line.Input);

    private static bool IsPriceOrRanged(Line line) =>
        line.Declared.IsMoney || (IsOwn(line) && CentredRange.SourceRange(line) is not null);

    private static bool ScalesCapital(Line line) => line.Input is NumberInput { ScalesCapital: true };

    /// <summary>Only one, so that the doubt is not counted twice, and for choice one that can stay inside its source's range.</summary>
    private static Line? CapitalFactor(List<Line> open) =>
        open.Find(line => ScalesCapital(line) && CentredRange.Of(line, mayLeaveSource: false).HalfWidth > 0)
        ?? open.Find(ScalesCapital);

    private static bool Moves(Estimate estimate, List<CentredRange> ranges) =>
        Changed(estimate, ranges, range => range.HalfWidth > 0 ? range.ToUncertainInput().Quantile(0.4) : range.Centre)
            is not { } moved
        || !Agree(Experiment.Choose(estimate, [], Totals.AnnualId), moved);

    /// <summary>
    /// To give an input can change which formulas a model uses, and the study must be of the estimate that the user has seen.
    /// A value that the model warns of when it is given is already past what the plant allows.
    /// </summary>
    private static bool LeavesAlone(Estimate estimate, List<CentredRange> ranges) =>
        Changed(estimate, ranges, range => range.Centre) is { } given
        && Agree(estimate.Lines, given)
        && !given.Warnings.Any(warning => ranges.Exists(range => range.Input.Id == warning.InputId));

    private static Estimate? Changed(Estimate estimate, List<CentredRange> ranges, Func<CentredRange, double> to) =>
        Experiment
            .Try(
                estimate.Model,
                ranges.Aggregate(estimate.Case, (plant, range) =>
                    plant.With(range.Input, to(range), range.Line.Declared, range.VariedInput.Origin)
                )
            )
            .Estimate;

    private static bool Agree(IEnumerable<Line> lines, Estimate other) =>
        lines.All(line =>
            line.Value is not { } before
            || other.Record.Find(line.Id)?.Value is not { } after
            || Math.Abs(after - before) <= 1e-9 * Math.Max(1, Math.Abs(before))
        );
}

using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>A price that a study rests on, in its input's unit and the result's money.</summary>
internal sealed record PriceUsed(NumberInput Input, double Value, Origin Origin, string Source)
{
    /// <summary>The prices that a run took as they stood: shared ones, and its method's own where none is shared.</summary>
    public static IEnumerable<Line> LinesOf(Estimate estimate) =>
        estimate.Record.Lines.Where(line =>
            line is { Declared.Escalation: Escalation.Running, Reported.Op: Op.Input } && !estimate.IsAside(line)
        );

    public static IEnumerable<PriceUsed> Of(Estimate estimate) =>
        LinesOf(estimate)
            .Select(line => new PriceUsed(
                (NumberInput)line.Input!,
                line.Value!.Value,
                line.Origin,
                line.Origin == Origin.Given ? "the case"
                    : line.Input is Commodity ? line.Source
                    : $"{(line.Origin == Origin.Assumed ? line.Note : $"its report, {line.Source}")}; escalated"
            ));

    /// <summary>Each price once, the shared ones first.</summary>
    public static IReadOnlyList<PriceUsed> Listed(IEnumerable<PriceUsed> prices) =>
        [
            .. prices
                .Distinct()
                .OrderBy(price => price.Input is not Commodity)
                .ThenBy(price => price.Input.Id, StringComparer.Ordinal),
        ];
}

using FlueCost.Files.Output;
using FlueCost.Methods.Controls;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>The methods side by side, their records against real plants, and the nearest real retrofits.</summary>
internal sealed class MethodTables(SiteView view)
{
    /// <param name="steps">Those of one control stand together.</param>
    /// <param name="scopeOf">What a price covers, where that differs from its neighbours'.</param>
    /// <param name="more">Further columns, and their cells.</param>
    public IEnumerable<Block> Methods(
        IReadOnlyList<Step> steps,
        Func<Step, string?> scopeOf,
        params (Column Column, Func<Step, object?> Cell)[] more
    )
    {
        var scopes = new ScopeNotes(steps.Select(scopeOf));
        yield return new TableBlock(
            "Every method",
            new(
                "Every method",
                [
                    Column.Text("control", "Control"),
                    Column.Text("method", "Method"),
                    Column.Number("removal", "Cut at stack", percent => $"{Numbers.Readable(percent, 3)}%"),
                    view.Capital(),
                    view.Annual(),
                    .. more.Select(one => one.Column),
                    Record("capital_record", "Capital: ratio, error"),
                    Record("om_record", "O&M: ratio, error"),
                ],
                steps.Select(
                    (step, i) =>
                        (object?[])
                            [
                                i > 0 && steps[i - 1].Work == step.Work ? "" : step.Work,
                                step.Method + scopes.Mark(scopeOf(step)),
                                step.Passes.First().Removal,
                                TrainCells.Capital(step),
                                TrainCells.Annual(step),
                                .. more.Select(one => one.Cell(step)),
                                Words(step.RecordOn(Tested.Capital)),
                                Words(step.RecordOn(Tested.Om)),
                            ]
                )
            )
        )
        {
            IsCaptioned = true,
        };
        yield return new Bullets(
            null,
            [
                .. scopes.Lines(gap: ' '),
                .. steps.Any(step => step.Record is not null)
                    ?
                    [
                        "The last columns are each method's record at US coal plants: its median estimate over what they paid, and its median error. O&M is without power, and owners may book overheads elsewhere. A dash means no comparable record.",
                    ]
                    : Array.Empty<string>(),
                .. SiteView.RecordCaveats(steps),
            ]
        );

        static Column Record(string id, string label) => Column.Number(id, label) with { Missing = "-" };

        static string? Words(Accuracy? record) =>
            record is null
                ? null
                : $"{SiteView.Ratio(record.MedianRatio)},\u00A0{SiteView.Percent(record.MedianError)}";
    }

    public static IEnumerable<Block> Comparables(IEnumerable<Step> steps)
    {
        var fitted = steps.Where(step => step.HasPaidRange).DistinctBy(step => step.Technique).ToList();
        if (fitted.Count == 0)
        {
            yield break;
        }

        yield return new Section("Comparable projects") { Level = 2 };
        yield return new Paragraph(
            null,
            $"These are the retrofits nearest in size and year among those that US coal plants reported on Form EIA-860, carried to {fitted[0].Estimate.Money} by the plant cost index."
        );
        foreach (var step in fitted)
        {
            var (range, sign) = (step.CapitalRange!, step.Estimate.Money.Sign);
            var ends = $"{Parts.Amount(range.Low.Value!.Value, sign)} to {Parts.Amount(range.High.Value!.Value, sign)}";
            yield return Parts.Comparables(
                $"{step.Technique.Name}: eight in ten such plants would pay {ends}",
                step.Estimate
            ) with
            {
                IsCaptioned = true,
            };
        }
    }
}

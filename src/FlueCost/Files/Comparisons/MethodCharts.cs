using FlueCost.Files.Output;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>Every method's cost per ton, and its capital beside what plants paid.</summary>
internal sealed class MethodCharts(Comparison comparison, SiteView view)
{
    private readonly ScopeNotes scopes = new(comparison.Options.Select(option => option.Scope));

    public IEnumerable<Block> Blocks()
    {
        var ranked = comparison.Options.Where(option => option.CostPerTonne is not null).ToList();
        var isFitted = comparison.Options.Any(option => option.Step.HasPaidRange);
        var scopeNotes = scopes.Lines(gap: '\u00A0');
        if (ranked.Count > 0)
        {
            yield return new BarChart(
                $"Cost of removing {comparison.Pollutant.Label()}",
                $"{comparison.Site.Money} per {view.Ton}",
                [.. Techniques(ranked).Select(same => new BarGroup(same.Key, [.. same.Select(Cost)]))]
            )
            {
                Notes = [.. isFitted ? ["Green bars are fitted to paid costs."] : Array.Empty<string>(), .. scopeNotes],
            };
        }

        if (comparison.Options.Count > 0)
        {
            yield return new BarChart(
                "Capital",
                $"million {comparison.Site.Money}",
                [
                    .. Techniques(comparison.Options)
                        .Select(same => new BarGroup(same.Key, [.. same.Select(Capital)], Paid(same))),
                ]
            )
            {
                Notes =
                [
                    .. isFitted ? ["Each range is what eight in ten such US plants paid."] : Array.Empty<string>(),
                    .. ranked.Count == 0 ? scopeNotes : [],
                ],
            };
        }
    }

    private static IEnumerable<IGrouping<string, ComparedOption>> Techniques(IEnumerable<ComparedOption> options) =>
        options.GroupBy(option => option.Step.Work);

    private static Band? Paid(IEnumerable<ComparedOption> options)
    {
        return
            options.Select(option => option.Step).FirstOrDefault(step => step.HasPaidRange)
                is { CapitalRange: { } range } fitted
            ? new("paid", End(fitted, range.Low), End(fitted, range.High))
            : null;

        static Bar End(Step step, Line line) =>
            new(line.Label, line.Value!.Value / 1e6)
            {
                Text = Numbers.Rough(line.Value.Value / 1e6),
                Link = new LineLink(step.Estimate, line.Id),
            };
    }

    private string Label(ComparedOption option) => option.Step.Method + scopes.Mark(option.Scope);

    private Bar Cost(ComparedOption option)
    {
        var cell = new TrainCells(view).Cost(
            option.Step,
            comparison.Pollutant,
            option.RemovedTonnes,
            option.CostPerTonne
        );
        var removal = Numbers.Readable(option.Step.On(comparison.Pollutant).Removal, 3);
        return new($"{Label(option)} at\u00A0{removal}%", view.PerTon(option.CostPerTonne)!.Value)
        {
            Text = view.Cost("Cost", "").Show(cell),
            Link = cell.Link,
            IsMarked = option.Step.HasPaidRange,
        };
    }

    private Bar Capital(ComparedOption option)
    {
        var cell = TrainCells.Capital(option.Step);
        return new(Label(option), option.Step.Estimate.Totals.Capital!.Value / 1e6)
        {
            Text = view.Capital().Show(cell),
            Link = cell.Link,
            IsMarked = option.Step.HasPaidRange,
        };
    }
}

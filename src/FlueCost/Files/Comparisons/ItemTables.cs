using System.Globalization;
using FlueCost.Files.Output;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>Capital and annual cost, item by item, with enough digits that a reader can check the sums.</summary>
/// <param name="view">The site's.</param>
/// <param name="finance">The interest and life, in words.</param>
/// <param name="beside">The other methods' prices for a control.</param>
internal sealed class ItemTables(SiteView view, string finance, Func<Step, IEnumerable<Step>> beside)
{
    /// <summary>A control that several trains share is set out once.</summary>
    public IEnumerable<Block> Of(IReadOnlyList<Train> trains)
    {
        var shown = new Dictionary<(Model, string, double), string>();
        var (named, itemised) = (new HashSet<string>(), new HashSet<string>());
        yield return new Section("Cost, item by item");
        yield return new Paragraph(
            null,
            "Annual cost is capital times the capital recovery factor, plus operation and maintenance (O&M). The factor is i / (1 - (1 + i)^-n), at interest i over n years. Amounts are given to the thousand so that sums can be checked; an estimate is not that exact. A source such as lsfo:331 or BM is the row or line of the method's report."
        );
        foreach (var train in trains)
        {
            yield return new Section(train.Name) { Level = 2 };
            yield return train.Steps is [var only]
                ? new Paragraph(null, Introduced(only, train))
                : new Bullets(null, [.. train.Steps.Select(step => Introduced(step, train))]);
            foreach (var step in train.Steps.Where(step => shown.TryAdd(Key(step), train.Name)))
            {
                var name = named.Add(step.Name) ? step.Name : $"{step.Name}, in {Parts.InSentence(train.Name)}";
                yield return Table($"{name}: capital", Capital(step));
                yield return Table($"{name}: annual cost", Annual(step));
                if (Itemiser(step) is { } other && itemised.Add(step.Work))
                {
                    yield return Table($"{step.Name}: capital by {other.Method}, for comparison only", Capital(other));
                }
            }

            if (train.Steps.Count > 1)
            {
                yield return new TableBlock($"{train.Name}: in all", Sum(train)) { IsCaptioned = true };
            }
        }

        string Introduced(Step step, Train train) =>
            $"{(train.Steps.Count > 1 ? $"{step.Name}: " : "")}{view.Duty(step)}. Priced by: {step.Method} ({step.Model.Id})."
            + (
                shown.TryGetValue(Key(step), out var earlier) ? $" Its items are under {earlier}."
                : step.IsQuoted ? AsQuoted(step)
                : IsOneSum(step) ? " Its capital is known only as one sum."
                : ""
            );

        static (Model, string, double) Key(Step step) => (step.Model, step.Name, step.Estimate.Totals.Annual!.Value);
    }

    /// <summary>The amounts as the vendor gave them, so that a reader can tie the table to the quote.</summary>
    private static string AsQuoted(Step step)
    {
        var (estimate, own) = (step.Estimate, step.Model.Money);
        var amounts = new[] { ("capital", "capital"), ("fixed_om", "fixed O&M"), ("variable_om", "variable O&M") }
            .Select(part => (Line: estimate.Record.Find($"{step.Model.Id}.{part.Item1}"), Name: part.Item2))
            .Where(part => part.Line?.Origin == Origin.Given)
            .Select(part => $"{part.Name} {part.Line!.Text()}");
        var factors = new[] { ("capital", "capital by the plant cost index"), ("running", "O&M by the GDP deflator") }
            .Select(part => (Line: estimate.Record.Find($"money.{part.Item1}_factor"), Name: part.Item2))
            .Where(part => part.Line is not null)
            .Select(part => $"{part.Name} (times {part.Line!.Text()})");
        return $" In {own}, the quote gives {Spelling.List(amounts, "and")}."
            + (own == estimate.Money ? "" : $" It is carried to {estimate.Money}: {Spelling.List(factors, "and")}.");
    }

    private static bool IsOneSum(Step step) =>
        step.Estimate.Costs!.Capital.Items.Count == 1 && step.Estimate.Totals.Capital > 0;

    private static string Thousands(double amount) =>
        (Math.Round(amount / 1000) + 0.0).ToString("N0", CultureInfo.InvariantCulture);

    private static IEnumerable<object?[]> Items(Step step, IEnumerable<Value> items) =>
        items
            .Select(item => item.Node.Line!)
            .Where(line => line.Value is not (null or 0))
            .Select(line => new object?[] { line.Label, Cell(step, line.Id), line.Source });

    private static LinkedCell Cell(Step step, string id) =>
        new(step.Estimate[id].Value, new LineLink(step.Estimate, id));

    private static object?[][] Capital(Step step) =>
        step.Estimate.Totals.Capital == 0
            ? []
            :
            [
                .. Items(step, step.Estimate.Costs!.Capital.Items),
                [new TotalLabel("Capital"), Cell(step, Totals.CapitalId), null],
            ];

    /// <summary>Where capital is one sum, the most trusted method that shows what such a control is made of.</summary>
    private Step? Itemiser(Step step) =>
        !IsOneSum(step)
            ? null
            : beside(step)
                .Where(other =>
                    other.Estimate.Costs!.Capital.Items.Count > 1 && other.IncludesFilter == step.IncludesFilter
                )
                .MinBy(other => other.Model.Traits!.Trust);

    private object?[][] Annual(Step step) =>
        [
            .. Items(step, step.Estimate.Costs!.FixedOm.Items),
            .. Items(step, step.Estimate.Costs.VariableOm.Items),
            [
                new TotalLabel("O&M"),
                step.Om,
                $"{Thousands(step.Estimate.Totals.FixedOm!.Value)} fixed and {Thousands(step.Estimate.Totals.VariableOm!.Value)} variable",
            ],
            [
                $"Capital recovery, at a factor of {step.RecoveryFactor.ToString("0.00000", CultureInfo.InvariantCulture)}",
                step.Estimate.Totals.Capital * step.RecoveryFactor,
                finance,
            ],
            [new TotalLabel("Annual cost"), Cell(step, Totals.AnnualId), null],
        ];

    private Column Amount(string id, string label) =>
        Column.Number(id, $"{label} {view.Sign}1,000".TrimStart(), Thousands);

    private TableBlock Table(string caption, object?[][] rows) =>
        new(
            caption,
            new("Items", [Column.Text("item", "Item"), Amount("amount", ""), Column.Text("source", "Source")], rows)
        )
        {
            IsCaptioned = true,
        };

    private ResultTable Sum(Train train) =>
        new(
            "Sum",
            [
                Column.Text("control", "Control"),
                Amount("capital", "Capital"),
                Amount("om", "O&M"),
                Amount("annual", "Annual"),
            ],
            [
                .. train.Steps.Select(step =>
                    new object?[] { step.Name, TrainCells.Capital(step), step.Om, TrainCells.Annual(step) }
                ),
                [new TotalLabel("In all"), train.Capital, train.FixedOm + train.VariableOm, train.Annual],
            ]
        );
}

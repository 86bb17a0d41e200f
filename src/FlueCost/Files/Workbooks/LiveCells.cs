using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>The cells and sheets that every live workbook has.</summary>
internal static class LiveCells
{
    public static SheetCell Computed(string formula, double? cached, Look look = Look.Plain, string? format = null) =>
        new(
            cached is { } number && double.IsFinite(number) ? number : CellFormulas.NotDefined,
            look,
            format ?? CellFormats.For(cached ?? 0)
        )
        {
            Formula = formula,
        };

    /// <summary>A line's cell: its formula, or its number where it has none.</summary>
    public static SheetCell Of(Node node, CellFormulas formulas, Look look = Look.Plain) =>
        node.Op == Op.Input ? new(node.Number, look, CellFormats.ForInput(node.Number))
        : node.A!.Op is Op.Solved or Op.Constant ? new(node.Number, look, CellFormats.For(node.Number))
        : Computed(formulas.Of(node.A), node.Number, look);

    /// <summary>The options of a choice, or the range that the source vouches for.</summary>
    public static string? Range(Line input) =>
        input.Input is ChoiceInput choice
            ? string.Join(", ", choice.Options)
            : input.Vouched?.Text(input.Declared, input.CurrencySign);

    /// <summary>The sheet of parts, if any formula was too long. Call it once every formula is made.</summary>
    public static IEnumerable<Worksheet> Steps(IReadOnlyList<FormulaStep> steps)
    {
        var sheet = new SheetBuilder(CellFormulas.StepsSheet, 50);
        sheet.Header(" Parts of formulas that are too long for one cell");
        foreach (var (formula, number) in steps)
        {
            sheet.Add(new SheetCell(number, Look.Plain, CellFormats.For(number)) { Formula = formula });
        }

        return steps.Count == 0 ? [] : [sheet.Build(headerRow: 1)];
    }

    public static Worksheet Case(string heading, string text)
    {
        var sheet = new SheetBuilder("Case", 110);
        sheet.Header(heading);
        foreach (var row in text.Split('\n'))
        {
            sheet.Add(new SheetCell(row, Look.Prose));
        }

        return sheet.Build(headerRow: 1);
    }
}

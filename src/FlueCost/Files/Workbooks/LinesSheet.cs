using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>One sheet of a comparison: the computed lines of an option's controls, or of the plant, over the shared inputs.</summary>
internal sealed class LinesSheet(string name, SharedInputs inputs, List<FormulaStep> steps)
{
    private const int HeaderRow = 3;

    private readonly SheetBuilder sheet = new(name, 35, 37, 15, 13, 15, 60, 24);
    private readonly string prefix = Worksheet.Prefix(name);

    public string Name => name;

    /// <summary>A sheet's name for an option. Its number keeps it apart from another whose name starts alike.</summary>
    public static string NameOf(int number, string option)
    {
        var plain = option.Select(letter =>
            char.IsLetterOrDigit(letter) || "+-().,".Contains(letter, StringComparison.Ordinal) ? letter : ' '
        );
        var words = string.Concat(plain).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var whole = $"{Numbers.Exact(number)} {string.Join(' ', words)}";
        return whole[..Math.Min(31, whole.Length)].TrimEnd(' ', '+');
    }

    public void Start(string title, Action<SheetBuilder> alert)
    {
        sheet.Say(title, Look.Title);
        alert(sheet);
        sheet.Header("Id", "Line", " Value", "Unit", " In the method's money", "Formula", "Source");
    }

    /// <summary>Writes an estimate's computed lines, and gives the formulas over them.</summary>
    public CellFormulas Add(string heading, Estimate estimate)
    {
        sheet.Heading(heading);
        var addresses = estimate
            .Inputs.Where(input => input.Reported?.Op == Op.Input)
            .ToDictionary(input => input.Reported!, inputs.Address);
        var lines = estimate.Record.Lines.Where(line => !FixedInputs.IsLeaf(line)).ToList();
        foreach (var (index, line) in lines.Index())
        {
            addresses[line.Native!] = $"{prefix}E{sheet.Next + index}";
            addresses[line.Reported!] = $"{prefix}C{sheet.Next + index}";
        }

        var formulas = new CellFormulas(addresses, steps);
        foreach (var line in lines)
        {
            sheet.Add(
                new(line.Id),
                new(line.Label),
                Local(LiveCells.Of(line.Reported!, formulas)),
                new(line.Unit),
                line.Native == line.Reported ? new(null) : Local(LiveCells.Of(line.Native!, formulas)),
                new(line.Formula),
                new(line.Source)
            );
        }

        return formulas;
    }

    public void Heading(string text) => sheet.Heading(text);

    /// <summary>Writes a figure that is on no worksheet, and gives its address.</summary>
    public string Add(string label, SheetCell value, string unit, string formula)
    {
        sheet.Add(new(null), new(label, Look.Total), Local(value), new(unit), new(null), new(formula), new(null));
        return $"{prefix}C{sheet.Next - 1}";
    }

    public Worksheet Build() => sheet.Build(HeaderRow);

    private SheetCell Local(SheetCell cell) =>
        cell with
        {
            Formula = cell.Formula?.Replace(prefix, "", StringComparison.Ordinal),
        };
}

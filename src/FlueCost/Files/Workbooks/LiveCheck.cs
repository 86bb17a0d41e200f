using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>A row of the sheet Checks, which repeats FlueCost's tests on the user's edits.</summary>
/// <param name="Status">What it shows where it fires.</param>
/// <param name="Kind">Its code.</param>
/// <param name="When">Its test, for people.</param>
/// <param name="Test">Its test, as a formula.</param>
/// <param name="Fires">Whether it does as the workbook is written.</param>
internal sealed record LiveCheck(string Status, string Kind, string When, string Test, bool Fires = false)
{
    public const string Sheet = "Checks";
    public const string Invalid = "INVALID";
    public const string Warning = "warning";
    public const string Passes = "ok";
    public const string Alarm = "INVALID: these figures do not hold for the inputs as changed. See the sheet Checks.";

    public string Written => Fires ? Status : Passes;

    public SheetCell[] Cells =>
        [new(Written) { Formula = $"IF(IFERROR({Test},FALSE),\"{Status}\",\"{Passes}\")" }, new(Kind), new(When)];

    /// <summary>The formula that counts the checks that show a status.</summary>
    public static string Count(string status) => $"COUNTIF({Sheet}!A:A,\"{status}\")";

    public static LiveCheck Of(Check check, Record record, CellFormulas formulas) =>
        new(
            record.Refuses(check) ? Invalid : Warning,
            check.Code,
            FormulaText.WithNames(check.Fires.Node),
            formulas.Test(check.Fires.Node),
            check.Fires.Holds
        );

    /// <summary>Whether a number has left its value, by more than a spreadsheet's rounding.</summary>
    public static string Moved(string formula, double from, double tolerance) =>
        $"ABS({formula}-({Numbers.Exact(from)}))>{Numbers.Plain(tolerance * Math.Abs(from), 2).ToUpperInvariant()}";

    /// <summary>For an input that the cells cannot follow.</summary>
    public static LiveCheck Unchanged(Line input, string cell) =>
        new(
            Invalid,
            "fixed-input-changed",
            $"{input.Id} is no longer {input.Text()}",
            input.Choice is { } option
                ? $"{cell}<>\"{option.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : $"IF(ISNUMBER({cell}),{Moved(cell, input.Value!.Value, 1e-12)},TRUE)"
        );

    /// <summary>A blank or text would otherwise count as zero in some formulas.</summary>
    public static LiveCheck IsNumber(Line input, string cell) =>
        input.Input is NumberInput { IsWhole: true }
            ? new(
                Invalid,
                "not-a-number",
                $"{input.Id} is not a whole number",
                $"IF(ISNUMBER({cell}),{cell}<>INT({cell}),TRUE)"
            )
            : new(Invalid, "not-a-number", $"{input.Id} is not a number", $"NOT(ISNUMBER({cell}))");

    /// <summary>Null for an input that is no percentage, or may well be a small one.</summary>
    public static LiveCheck? IsPercent(Line input, string cell) =>
        input is { Input: NumberInput number, Value: > 1 or 0 } && number.MayBeFraction(0.5)
            ? new(
                Invalid,
                "ambiguous",
                $"{input.Id} looks like a fraction; it is in percent",
                $"AND({cell}>0,{cell}<=1)"
            )
            : null;
}

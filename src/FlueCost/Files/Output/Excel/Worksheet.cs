namespace FlueCost.Files.Output.Excel;

internal enum Look
{
    Plain,

    /// <summary>Text outside a table, which has no rule under it.</summary>
    Prose,
    Title,
    Lead,
    Heading,
    Header,
    HeaderOfNumbers,
    Total,
    Note,

    /// <summary>For the user to change.</summary>
    Editable,

    /// <summary>Not for the user to change, and followed by nothing.</summary>
    Fixed,

    /// <summary>Says that the figures no longer hold.</summary>
    Alert,
}

/// <param name="Value">A string, number, bool or null. Text is stored as text, so nothing in it is ever run.</param>
/// <param name="Look">Its style.</param>
/// <param name="Format">A spreadsheet's number format.</param>
internal readonly record struct SheetCell(object? Value, Look Look = Look.Plain, string? Format = null)
{
    /// <summary>Without the equals sign. The value is then its cached result.</summary>
    public string? Formula { get; init; }
}

internal readonly record struct SheetRow(IReadOnlyList<SheetCell> Cells)
{
    /// <summary>Its last cell is merged with those to its right, as far as the sheet prints.</summary>
    public bool Spans { get; init; }

    /// <summary>In points. Without it the row is fitted to its text, which will not do where that is merged or comes from a format.</summary>
    public double? Height { get; init; }
}

/// <summary>A sheet of a workbook, with its layout on the screen and in print.</summary>
/// <param name="Name">At most 31 characters.</param>
/// <param name="Widths">Of its columns, in digits.</param>
/// <param name="Rows">They are read once.</param>
internal sealed record Worksheet(string Name, IReadOnlyList<double> Widths, IEnumerable<SheetRow> Rows)
{
    /// <summary>The row that stays in view and heads each printed page, counted from 1. Zero for none.</summary>
    public int HeaderRow { get; init; } = 1;

    /// <summary>How many columns print, from the left.</summary>
    public int PrintedColumns { get; init; } = Widths.Count;

    /// <summary>How many columns start each page, where the sheet is more than one page wide.</summary>
    public int KeyColumns { get; init; } = 1;

    public bool IsHidden { get; init; }

    /// <summary>A column's letters, from 0.</summary>
    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>What goes before a cell's address in another sheet's formula.</summary>
    public static string Prefix(string name) =>
        name.All(char.IsAsciiLetter) ? $"{name}!" : $"'{name.Replace("'", "''", StringComparison.Ordinal)}'!";
}

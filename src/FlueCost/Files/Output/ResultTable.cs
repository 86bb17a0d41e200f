using FlueCost.Worksheets;

namespace FlueCost.Files.Output;

/// <summary>Rows for output. A cell is a string, double, int, long, bool or null, and on a page may be a <see cref="LinkedCell"/>. The rows may be read more than once.</summary>
/// <param name="Name">Its worksheet's name in xlsx.</param>
/// <param name="Columns">One for each cell of a row.</param>
/// <param name="Rows">The cells.</param>
internal sealed record ResultTable(string Name, IReadOnlyList<Column> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>No column of numbers holds text, so a writer need not read a long table twice to find out.</summary>
    public bool IsTyped { get; init; }
}

/// <summary>The first cell of a row that sums those above it, on a page.</summary>
internal sealed record TotalLabel(string Text)
{
    public static bool Starts(object?[] row) => row is [TotalLabel, ..];
}

/// <param name="Id">The header in CSV, Parquet and xlsx, which scripts rely on.</param>
/// <param name="Label">The header that people read.</param>
/// <param name="IsNumber">Whether the cells are numbers, or are set out like them.</param>
internal sealed record Column(string Id, string Label, bool IsNumber)
{
    /// <summary>How a number reads on a page. Files for machines keep every digit.</summary>
    public Func<double, string> Format { get; private init; } = number => Numbers.Readable(number);

    /// <summary>What a page shows for a null.</summary>
    public string Missing { get; init; } = "";

    /// <summary>Too wide for a terminal, so shown only in HTML and on the web page.</summary>
    public bool IsWide { get; init; }

    /// <summary>Its id is the user's own text, which a workbook shows as it stands.</summary>
    public bool IsUsers { get; init; }

    /// <summary>The class of its cells, in HTML and on the web page.</summary>
    public string? Style =>
        IsNumber ? "number"
        : IsWide ? "formula"
        : null;

    public static Column Text(string id, string? label = null) => new(id, label ?? id, IsNumber: false);

    public static Column Number(string id, string? label = null, Func<double, string>? format = null) =>
        format is null
            ? new(id, label ?? id, IsNumber: true)
            : new(id, label ?? id, IsNumber: true) { Format = format };

    public string Show(object? cell) =>
        cell switch
        {
            null => Missing,
            LinkedCell linked => Show(linked.Value),
            double number => Format(number),
            _ => Plain(cell),
        };

    /// <summary>A cell with every digit, the same under every culture.</summary>
    public static string Plain(object? cell) =>
        cell switch
        {
            null => "",
            string text => text,
            TotalLabel total => total.Text,
            double number => Numbers.Exact(number),
            int number => Numbers.Exact(number),
            long number => Numbers.Exact(number),
            bool flag => flag ? "yes" : "no",
            _ => throw new ArgumentException($"A table cannot hold a {cell.GetType().Name}.", nameof(cell)),
        };
}

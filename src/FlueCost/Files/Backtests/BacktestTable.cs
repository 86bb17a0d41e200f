using FlueCost.Files.Tables;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Files.Backtests;

/// <summary>A table of paid costs or of scrubbers' operation, like the two in data/. Every row is read or is skipped with its reason.</summary>
internal sealed record BacktestTable(
    string Name,
    IReadOnlyList<RealControl> Projects,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Notes
)
{
    private const int MostRows = 20_000;

    public static IReadOnlyList<TableShape> Shapes => [PaidRows.Shape, OperationRows.Shape];

    public int RowsRead => Projects.Count + Skipped.Count;

    public bool IsOfOperation { get; private init; }

    /// <exception cref="InputException">The table lacks a capacity, is in other units, or is too long.</exception>
    public static BacktestTable Of(Table table)
    {
        if (table.Rows.Count > MostRows)
        {
            throw new InputException(
                "too-large",
                $"{table.Name} has {Numbers.Readable(table.Rows.Count)} rows, and a back-test takes {Numbers.Readable(MostRows)}. Split it."
            );
        }

        var isOfOperation = table.Shape == OperationRows.Shape;
        var read = isOfOperation ? OperationRows.Reader(table) : PaidRows.Reader(table);
        var (projects, skipped) = (new List<RealControl>(), new List<SkippedRow>());
        foreach (var row in table.Rows)
        {
            try
            {
                projects.Add(row.Fault is { } fault ? throw new InputException("bad-row", fault) : read(row));
            }
            catch (InputException fault) when (fault.Code != "ambiguous-number")
            {
                skipped.Add(new(row.Number, fault.Message));
            }
            catch (InputException fault)
            {
                throw new InputException(fault.Code, $"{table.Name}, row {row.Number}: {fault.Message}");
            }
        }

        if (OperationRows.InFractions([.. projects.OfType<OperatingYear>()]) is { } shares)
        {
            throw new InputException(
                "ambiguous",
                $"{table.Name}: the column '{shares}' seems to hold fractions, and must be in percent. Multiply it by 100."
            );
        }

        // One slip is scored like any outlier, but a whole table in thousands would pass for a verdict on the methods.
        var perKw = projects.Select(row => OperationRows.PerKw(row) ?? PaidRows.PerKw(row)).OfType<double>().ToList();
        var (column, least) = isOfOperation ? (OperationRows.Om.Name, 0.1) : (PaidRows.Paid.Name, 1);
        return perKw.Count(cost => cost < least) * 2 > perKw.Count
            ? throw new InputException(
                "impossible",
                $"{table.Name}: most rows paid under ${Numbers.Readable(least)} a kW, which {(isOfOperation ? "runs" : "buys")} no control. If '{column}' is in thousands, say so in its header: {column} (thousand $)."
            )
            : new(table.Name, projects, skipped, table.Notes) { IsOfOperation = isOfOperation };
    }
}

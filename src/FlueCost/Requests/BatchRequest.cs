using FlueCost.Files.Batches;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>Runs one model on every row of a table.</summary>
public sealed record BatchRequest : ListRequest<BatchResult>
{
    private const string TooMany = "A worksheet holds no more, so write the result as .csv or .parquet.";

    /// <inheritdoc cref="EstimateRequest.Model"/>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    /// <summary>The cases, one a row, under headers such as "plant.net_capacity (MW)". CSV, TSV, xlsx or xls.</summary>
    [Option(IsArgument = true)]
    public required TableFile Table { get; init; }

    /// <summary>Lines to report beside the totals.</summary>
    [Option(Flag = "line", Hint = "ID")]
    public IReadOnlyList<string> Lines { get; init; } = [];

    private protected override BatchResult Execute(Caller caller)
    {
        var model = Catalogue.Get(Model, Case);
        var table = Read(caller, nameof(Table), Table, (stream, reading) =>
        {
            // With no condition every row is written, so too many are refused before they are read.
            var limits =
                Where.Count == 0 && caller.MostRows < reading.Limits.Rows
                    ? reading.Limits with
                    {
                        Rows = caller.MostRows,
                        RowsAdvice = TooMany,
                    }
                    : reading.Limits;
            return BatchTable.Read(
                model,
                stream,
                Table.Name,
                Mapped(reading) with
                {
                    Limits = limits,
                },
                caller.Cancellation
            );
        });
        if (table.Rows.Count > caller.MostRows)
        {
            throw new InputException(
                "too-large",
                $"{Table.Name} gives {Numbers.Readable(table.Rows.Count)} rows. {TooMany}"
            );
        }

        return new(BatchReport.Run(model, table, table.Settling(Case), Lines, Units, caller.Cancellation));
    }
}

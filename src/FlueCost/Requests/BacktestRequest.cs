using FlueCost.Files.Backtests;
using FlueCost.Files.Tables;
using FlueCost.Requests;
using FlueCost.Results;

namespace FlueCost;

/// <summary>Tests every model's capital against what plants paid, or scrubbers' O&amp;M, sorbent and power against what they report.</summary>
public sealed record BacktestRequest : TableRequest<BacktestResult>
{
    /// <summary>
    /// Paid costs, with the columns control, in_service_year, paid_usd, and net_mw or nameplate_mw; or scrubbers' operation, with control, year, net_mw,
    /// capacity_factor_pct, so2_inlet, removal_pct and om_total_usd. CSV, TSV, xlsx or xls.
    /// </summary>
    [Option(IsArgument = true)]
    public required TableFile Table { get; init; }

    private protected override BacktestResult Execute(Caller caller)
    {
        var table = Read(caller, nameof(Table), Table, (stream, reading) =>
            BacktestTable.Of(TableReader.Read(stream, Table.Name, BacktestTable.Shapes, reading, caller.Cancellation))
        );
        return new(BacktestReport.Run(table, Case, caller.Cancellation));
    }
}

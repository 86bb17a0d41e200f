using FlueCost.Files.Tables;
using FlueCost.Studies.Backtests;
using static FlueCost.Files.Backtests.BacktestColumns;

namespace FlueCost.Files.Backtests;

/// <summary>The rows of a table with the columns of data/eia860-retrofit-costs.csv.</summary>
internal static class PaidRows
{
    public static readonly TableField Paid = new("paid_usd", "paid") { Required = true };

    private static readonly TableField Year = new("in_service_year", "year") { Required = true };
    private static readonly TableField Net = new("net_mw");
    private static readonly TableField Nameplate = new("nameplate_mw");
    private static readonly TableField Boiler = new("boiler");
    private static readonly TableField State = new("state");
    private static readonly TableField Sulfur = new("so2_inlet");
    private static readonly TableField Rebuild = new("had_control_before");

    public static TableShape Shape { get; } =
        new(
            "a table of paid costs",
            [Control, Year, Paid, Net, Nameplate, HeatRate, Coal, Plant, Boiler, State, Sulfur, Rebuild]
        );

    /// <exception cref="InputException">The table lacks a capacity, or is in other units.</exception>
    public static Func<TableRow, RealControl> Reader(Table table)
    {
        if (!table.Has(Net) && !table.Has(Nameplate))
        {
            throw new InputException(
                "missing-column",
                $"{table.Name} has no capacity. Add a column {Net.Name} or {Nameplate.Name}."
            );
        }

        RequireUnits(table, (Net, ["MW"]), (Nameplate, ["MW"]), (Sulfur, ["lb/MMBtu"]));
        var dollars = Dollars(table, Paid);
        return row => Project(row, dollars);
    }

    public static double? PerKw(RealControl row) =>
        row is PaidProject project ? project.Paid / (1000 * (project.NetCapacity ?? project.Nameplate)) : null;

    private static PaidProject Project(TableRow row, double dollars)
    {
        var (technique, year) = (TechniqueOf(row), YearOf(row, Year));
        var paid = dollars * row.Value(Paid, "$") is { } amount and >= 1
            ? amount
            : throw Needs(row, Paid, "an amount of a dollar or more");
        var project = new PaidProject(row.Number, technique, year, paid)
        {
            Plant = row.Text(Plant),
            Boiler = row.Text(Boiler),
            State = row.Text(State),
            NetCapacity = row.Value(Net, "MW"),
            Nameplate = row.Value(Nameplate, "MW"),
            NetHeatRate = row.Value(HeatRate, "Btu/kWh"),
            Coal = CoalOf(row),
            So2Inlet = row.Value(Sulfur, "lb/MMBtu"),
            IsRebuild = row.Text(Rebuild) is "1" or "1.0",
        };
        return (project.NetCapacity ?? project.Nameplate) is null
            ? throw new InputException("missing", $"It has neither {Net.Name} nor {Nameplate.Name}.")
            : project;
    }
}

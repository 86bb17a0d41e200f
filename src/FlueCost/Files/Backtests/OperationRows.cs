using FlueCost.Files.Tables;
using FlueCost.Studies.Backtests;
using static FlueCost.Files.Backtests.BacktestColumns;

namespace FlueCost.Files.Backtests;

/// <summary>The rows of a table with the columns of data/eia923-scrubber-operation.csv.</summary>
internal static class OperationRows
{
    public static readonly TableField Om = new("om_total_usd") { Required = true };

    private static readonly TableField Year = new("year") { Required = true };
    private static readonly TableField Net = new("net_mw") { Required = true };
    private static readonly TableField Running = new("capacity_factor_pct") { Required = true };
    private static readonly TableField Sulfur = new("so2_inlet") { Required = true };
    private static readonly TableField Removal = new("removal_pct") { Required = true };
    private static readonly TableField Units = new("units");
    private static readonly TableField Boilers = new("boilers");
    private static readonly TableField Collector = new("collector");
    private static readonly TableField Sorbent = new("sorbent_tons");
    private static readonly TableField Power = new("electricity_mwh");

    private static readonly TableField[] Parts =
    [
        new("om_reagent_usd"),
        new("om_labor_usd"),
        new("om_waste_usd"),
        new("om_maintenance_usd"),
    ];

    public static TableShape Shape { get; } =
        new(
            "a table of scrubbers' operation",
            [
                Control,
                Year,
                Net,
                Running,
                Sulfur,
                Removal,
                Om,
                .. Parts,
                Units,
                Boilers,
                Collector,
                Sorbent,
                Power,
                HeatRate,
                Coal,
                Plant,
            ]
        );

    /// <exception cref="InputException">A column is in other units.</exception>
    public static Func<TableRow, RealControl> Reader(Table table)
    {
        RequireUnits(
            table,
            (Net, ["MW"]),
            (Sulfur, ["lb/MMBtu"]),
            (Running, ["%", "percent"]),
            (Removal, ["%", "percent"]),
            (Sorbent, ["short tons", "ton", "tons", "ton/yr"]),
            (Power, ["MWh"])
        );
        var dollars = Dollars(table, Om);
        return row => Read(row, dollars);
    }

    /// <summary>The column of percentages, if any, that most rows give as a fraction.</summary>
    public static string? InFractions(IReadOnlyList<OperatingYear> years) =>
        2 * years.Count(year => year.Removal <= 1) > years.Count ? Removal.Name
        : 2 * years.Count(year => year.CapacityFactor <= 1) > years.Count ? Running.Name
        : null;

    public static double? PerKw(RealControl row) =>
        row is OperatingYear year ? year.Om / (1000 * year.NetCapacity) : null;

    private static OperatingYear Read(TableRow row, double dollars)
    {
        var technique = TechniqueOf(row);
        if (!technique.Removes.SequenceEqual([Pollutant.So2]))
        {
            throw Needs(row, Control, "a control of SO2");
        }

        var om = Reported(Om, "$") * dollars;
        var isWhole = Parts.Where(row.Table.Has).All(part => Reported(part, "$") is not null);
        var year = new OperatingYear(
            row.Number,
            technique,
            YearOf(row, Year),
            Reported(Net, "MW") ?? throw Needs(row, Net, "above 0"),
            Percent(Running),
            Percent(Removal)
        )
        {
            Plant = row.Text(Plant),
            Collector = row.Text(Collector) is { Length: > 0 } collector ? collector : "esp",
            Boiler = row.Text(Boilers),
            NetHeatRate = row.Value(HeatRate, "Btu/kWh"),
            Coal = CoalOf(row),
            So2Inlet = Reported(Sulfur, "lb/MMBtu") ?? throw Needs(row, Sulfur, "above 0"),
            Units =
                (row.Value(Units) ?? 1) is >= 1 and <= 100 and var count && double.IsInteger(count)
                    ? (int)count
                    : throw Needs(row, Units, "a whole number from 1 to 100"),
            Om = isWhole ? om : null,
            IsOmIncomplete = om is not null && !isWhole,
            Sorbent = Reported(Sorbent, "ton"),
            Power = Reported(Power, "MWh"),
        };
        return (year.Om ?? year.Sorbent ?? year.Power) is null
            ? throw new InputException("missing", "It reports neither all four parts of O&M, nor sorbent, nor power.")
            : year;

        // A zero is a cell that the plant left empty.
        double? Reported(TableField field, string unit) => row.Value(field, unit) is > 0 and var value ? value : null;

        double Percent(TableField field) =>
            row.Value(field, "%") is > 0 and <= 100 and var share
                ? share
                : throw Needs(row, field, "above 0 and at most 100");
    }
}

using FlueCost.Economics;
using FlueCost.Files.Tables;
using FlueCost.Methods.Controls;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Files.Backtests;

/// <summary>The columns that both kinds of table have, and how their cells are read.</summary>
internal static class BacktestColumns
{
    public static readonly TableField Control = new("control", "technique") { Required = true };
    public static readonly TableField HeatRate = new("net_heat_rate");
    public static readonly TableField Coal = new("coal");
    public static readonly TableField Plant = new("plant_id");

    private static readonly ChoiceInput Controls = new(
        "control",
        "Control",
        [.. RealControl.Techniques.Select(technique => technique.Id)]
    )
    {
        Aliases = Technique.AliasesOf(RealControl.Techniques),
    };

    public static Technique TechniqueOf(TableRow row)
    {
        var id = Controls.Parse(new Setting(Control.Name, row.Text(Control)), null).Choice;
        return RealControl.Techniques.First(technique => technique.Id == id);
    }

    public static int YearOf(TableRow row, TableField field) =>
        row.Value(field) is { } number
        && double.IsInteger(number)
        && number >= Indices.FirstYear
        && number <= Indices.LastYear
            ? (int)number
            : throw Needs(row, field, $"a year from {Indices.FirstYear} to {Indices.LastYear}");

    public static string? CoalOf(TableRow row) => row.Text(Coal) is { Length: > 0 } coal ? coal : null;

    public static InputException Needs(TableRow row, TableField field, string wanted) =>
        new(
            "bad-row",
            $"{field.Name} is {(row.Text(field) is { Length: > 0 } text ? Spelling.Quote(text) : "blank")}, and must be {wanted}."
        );

    /// <summary>Refuses a header that names another unit. The first of a column's is the one to ask for.</summary>
    public static void RequireUnits(Table table, params (TableField Field, string[] Units)[] columns)
    {
        foreach (var (field, units) in columns.Append((HeatRate, ["Btu/kWh"])))
        {
            if (
                table.Column(field) is { Unit: { Length: > 0 } unit } column
                && !units.Contains(unit, StringComparer.OrdinalIgnoreCase)
            )
            {
                throw new InputException(
                    "unknown-unit",
                    $"{table.Name}: the column '{column.Header}' must be in {units[0]}. Convert it, and change its header."
                );
            }
        }
    }

    /// <summary>How many dollars one unit of a column of costs stands for.</summary>
    public static double Dollars(Table table, TableField field)
    {
        var column = table.Column(field)!;
        var words = (column.Unit ?? "").ToUpperInvariant();
        foreach (var filler in new[] { "US DOLLARS", "DOLLARS", "USD", "US$", "US $", "$", "IN ", "OF", "'", ",", " " })
        {
            words = words.Replace(filler, "", StringComparison.Ordinal);
        }

        return words.TrimEnd('S') switch
        {
            "" => 1,
            "K" or "THOUSAND" or "000" or "1000" => 1e3,
            "MM" or "MILLION" => 1e6,
            "M" when column.Unit!.Contains('M') => 1e6,
            _ => throw new InputException(
                "unknown-unit",
                $"{table.Name}: the column '{column.Header}' is in '{TextKey.Excerpt(column.Unit!)}', and must be in USD, thousand $ or million $. Convert it, and change its unit."
            ),
        };
    }
}

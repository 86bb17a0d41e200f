using FlueCost.Economics;
using FlueCost.Files.Tables;
using FlueCost.Methods.Controls;
using FlueCost.Studies.Backtests;
using FlueCost.Worksheets;

namespace FlueCost.Files.Backtests;

/// <summary>A table of paid costs, with the columns of data/eia860-retrofit-costs.csv. Every row is a project or is skipped with its reason.</summary>
internal sealed record PaidCostTable(
    string Name,
    IReadOnlyList<PaidProject> Projects,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<string> Notes
)
{
    private const int MostRows = 20_000;
    private const double LeastPerMw = 1000;

    private static readonly TableField Control = new("control", "technique") { Required = true };
    private static readonly TableField Year = new("in_service_year", "year") { Required = true };
    private static readonly TableField Paid = new("paid_usd", "paid") { Required = true };
    private static readonly TableField Net = new("net_mw");
    private static readonly TableField Nameplate = new("nameplate_mw");
    private static readonly TableField HeatRate = new("net_heat_rate");
    private static readonly TableField Coal = new("coal");
    private static readonly TableField Plant = new("plant_id");
    private static readonly TableField Boiler = new("boiler");

    private static readonly ChoiceInput Controls = new(
        "control",
        "Control",
        [.. PaidProject.Techniques.Select(technique => technique.Id)]
    )
    {
        Aliases = Technique.AliasesOf(PaidProject.Techniques),
    };

    public static TableShape Shape { get; } =
        new("a table of paid costs", [Control, Year, Paid, Net, Nameplate, HeatRate, Coal, Plant, Boiler]);

    public int RowsRead => Projects.Count + Skipped.Count;

    /// <exception cref="InputException">The table lacks a capacity, is in other units, or is too long.</exception>
    public static PaidCostTable Of(Table table)
    {
        if (!table.Has(Net) && !table.Has(Nameplate))
        {
            throw new InputException(
                "missing-column",
                $"{table.Name} has no capacity. Add a column {Net.Name} or {Nameplate.Name}."
            );
        }

        if (table.Rows.Count > MostRows)
        {
            throw new InputException(
                "too-large",
                $"{table.Name} has {Numbers.Readable(table.Rows.Count)} rows, and a back-test takes {Numbers.Readable(MostRows)}. Split it."
            );
        }

        foreach (var (field, units) in new[] { (Net, "MW"), (Nameplate, "MW"), (HeatRate, "Btu/kWh") })
        {
            if (
                table.Column(field) is { Unit: { Length: > 0 } unit } column
                && !units.Split(' ').Contains(unit, StringComparer.OrdinalIgnoreCase)
            )
            {
                throw new InputException(
                    "unknown-unit",
                    $"{table.Name}: the column '{column.Header}' must be in {units.Split(' ')[0]}. Convert it, and change its header."
                );
            }
        }

        var dollars = Dollars(table);
        var (projects, skipped) = (new List<PaidProject>(), new List<SkippedRow>());
        foreach (var row in table.Rows)
        {
            try
            {
                projects.Add(
                    row.Fault is { } fault ? throw new InputException("bad-row", fault) : Project(row, dollars)
                );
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

        // One slip is scored like any outlier, but a whole table in thousands would pass for a verdict on the methods.
        return
            projects.Count(project => project.Paid < LeastPerMw * (project.NetCapacity ?? project.Nameplate)) * 2
            > projects.Count
            ? throw new InputException(
                "impossible",
                $"{table.Name}: most rows paid under $1 a kW, which buys no control. If '{Paid.Name}' is in thousands, say so in its header: {Paid.Name} (thousand $)."
            )
            : new(table.Name, projects, skipped, table.Notes);
    }

    /// <summary>How many dollars one unit of the column of paid costs stands for.</summary>
    private static double Dollars(Table table)
    {
        var column = table.Column(Paid)!;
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

    private static PaidProject Project(TableRow row, double dollars)
    {
        var control = Controls.Parse(new Setting(Control.Name, row.Text(Control)), null).Choice;
        var year =
            row.Value(Year) is { } number
            && double.IsInteger(number)
            && number >= Indices.FirstYear
            && number <= Indices.LastYear
                ? (int)number
                : throw Needs(Year, $"a year from {Indices.FirstYear} to {Indices.LastYear}");
        var paid = dollars * row.Value(Paid, "$") is { } amount and >= 1
            ? amount
            : throw Needs(Paid, "an amount of a dollar or more");
        var project = new PaidProject(
            row.Number,
            PaidProject.Techniques.First(technique => technique.Id == control),
            year,
            paid
        )
        {
            Plant = row.Text(Plant),
            Boiler = row.Text(Boiler),
            NetCapacity = row.Value(Net, "MW"),
            Nameplate = row.Value(Nameplate, "MW"),
            NetHeatRate = row.Value(HeatRate, "Btu/kWh"),
            Coal = row.Text(Coal) is { Length: > 0 } coal ? coal : null,
        };
        return (project.NetCapacity ?? project.Nameplate) is null
            ? throw new InputException("missing", $"It has neither {Net.Name} nor {Nameplate.Name}.")
            : project;

        InputException Needs(TableField field, string wanted) =>
            new(
                "bad-row",
                $"{field.Name} is {(row.Text(field) is { Length: > 0 } text ? Spelling.Quote(text) : "blank")}, and must be {wanted}."
            );
    }
}

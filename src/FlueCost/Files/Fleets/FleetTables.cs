using FlueCost.Files.Output;
using FlueCost.Plants;
using FlueCost.Studies.Fleets;
using FlueCost.Worksheets;

namespace FlueCost.Files.Fleets;

internal enum FleetTable
{
    Plan,
    Options,
    Curve,
    Units,
    Skipped,
}

/// <summary>A screened fleet as tables for spreadsheets. Tonnes and costs are per year, and rates in lb/MMBtu.</summary>
internal static class FleetTables
{
    public static ResultTable Of(FleetTable kind, FleetStudy study, FleetPlan? plan) =>
        kind switch
        {
            FleetTable.Plan => WithUserColumns(
                new(
                    "Plan",
                    PlanColumns,
                    plan!.Options.Select(option =>
                        (object?[])[.. Cells(study, option), plan.Gap, .. SpecificCosts(option)]
                    )
                ),
                study
            ),
            FleetTable.Options => WithUserColumns(Options(study), study),
            FleetTable.Curve => Curve(study),
            FleetTable.Units => WithUserColumns(Units(study), study),
            _ => WithUserColumns(Skipped(study), study),
        };

    private static Column[] UnitColumns =>
        [Column.Number("row"), .. Texts("id", "name", "state", "fuel"), Column.Number("net_capacity_mw")];

    private static Column[] OptionColumns =>
        [
            .. UnitColumns,
            .. Texts("pollutant", "option", "models", "money"),
            .. Numerals("capital", "fixed_om", "variable_om", "annual", "power_kw"),
            .. Numerals([.. PollutantTable.Targets.Select(pollutant => $"removed_tonnes_{pollutant.Id()}")]),
            .. Numerals("cost_per_tonne", "cost_per_ton", "inlet_rate", "outlet_rate"),
            .. Texts("rate_origin", "capacity_factor_origin", "notes"),
        ];

    private static Column[] SpecificCostColumns =>
        [.. Numerals("capital_per_net_kw", "fixed_om_per_net_kw_yr", "variable_om_per_net_mwh")];

    private static Column[] PlanColumns => [.. OptionColumns, Column.Number("plan_gap"), .. SpecificCostColumns];

    /// <summary>Adds the user's columns to a table whose first cell is the row's number.</summary>
    private static ResultTable WithUserColumns(ResultTable table, FleetStudy study)
    {
        var user = study.Fleet.UserColumns;

        // A header that any of the tables has is changed in all, so that it has one name. Spreadsheets and SQL ignore case.
        var ours = PlanColumns
            .Concat(Units(study).Columns)
            .Concat(Skipped(study).Columns)
            .Select(column => column.Id)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var taken = ours.Concat(user.Headers).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return table with
        {
            Columns =
            [
                .. table.Columns,
                .. user.Headers.Select(header =>
                    Column.Text(ours.Contains(header) ? Renamed(header) : header) with
                    {
                        IsUsers = true,
                    }
                ),
            ],
            Rows = table.Rows.Select(cells =>
                (object?[])[.. cells, .. user.Cells((int)cells[0]!).Select(text => text.Length == 0 ? null : text)]
            ),
        };

        string Renamed(string header) => taken.Add($"user_{header}") ? $"user_{header}" : Renamed($"user_{header}");
    }

    private static ResultTable Skipped(FleetStudy study) =>
        new(
            "Skipped",
            [Column.Number("row"), Column.Text("reason")],
            study.Skipped.Select(row => new object?[] { row.Row, row.Reason })
        );

    /// <summary>A unit with no option has a row too, and so has a faulty row, so that neither goes unseen where this table stands alone.</summary>
    private static ResultTable Options(FleetStudy study)
    {
        var (leading, specific) = (OptionColumns, SpecificCostColumns);
        var units = study.Units.SelectMany(unit =>
            unit.Options.Select(option => (object?[])[.. Cells(study, option), .. SpecificCosts(option)])
                .DefaultIfEmpty(Bare(Cells(unit.Today), string.Join(' ', unit.Today.Notes.Prepend("No option."))))
        );
        var faults = study.Skipped.Where(row => row.IsFault).Select(row => Bare([row.Row], $"Skipped: {row.Reason}"));
        return new("Options", [.. leading, .. specific], units.Concat(faults).OrderBy(cells => (int)cells[0]!));

        object?[] Bare(object?[] start, string note) =>
            [.. start, .. new object?[leading.Length - start.Length - 1], note, .. new object?[specific.Length]];
    }

    private static ResultTable Curve(FleetStudy study) =>
        new(
            "Curve",
            [
                Column.Text("pollutant"),
                .. UnitColumns,
                .. Texts("option", "replaces", "money"),
                .. Numerals(
                    "added_tonnes",
                    "added_annual",
                    "marginal_cost_per_tonne",
                    "marginal_cost_per_ton",
                    "cumulative_tonnes",
                    "cumulative_annual"
                ),
            ],
            study
                .Settings.Pollutants.SelectMany(pollutant => CostCurve.Of(study.Units, pollutant))
                .Select(step =>
                    (object?[])
                        [
                            step.Option.Pollutant.Id(),
                            .. Cells(step.Option.Today),
                            step.Option.Id,
                            step.Replaces?.Id,
                            study.Money.ToString(),
                            step.Tonnes,
                            step.Annual,
                            step.MarginalCost,
                            step.MarginalCost * Chemistry.TonnesPerShortTon,
                            step.TotalTonnes,
                            step.TotalAnnual,
                        ]
                )
        );

    private static ResultTable Units(FleetStudy study) =>
        new(
            "Units",
            [
                .. UnitColumns,
                Column.Number("net_heat_rate"),
                .. Texts("library_fuel", "controls"),
                .. Numerals("life_years", "heat_input_mmbtu"),
                .. FigureColumns("capacity_factor"),
                .. PollutantTable.Targets.SelectMany(pollutant =>
                    FigureColumns($"{pollutant.Id()}_rate").Append(Column.Number($"emitted_tonnes_{pollutant.Id()}"))
                ),
                .. Texts("emissions_status", "emissions_note", "notes"),
            ],
            study.Units.Select(unit =>
                (object?[])
                    [
                        .. Cells(unit.Today),
                        unit.Unit.NetHeatRate,
                        unit.Today.FuelName,
                        string.Join('+', unit.Today.Status.Equipment.Names()),
                        unit.Life,
                        unit.Today.HeatInput,
                        .. Cells(unit.Today.CapacityFactor),
                        .. PollutantTable.Targets.SelectMany(pollutant =>
                            Cells(unit.Today.Rate(pollutant)).Append(unit.Today.Tonnes(pollutant))
                        ),
                        unit.Today.Match is { } match ? Spelling.Kebab(match.Status) : null,
                        unit.Today.Match?.Remark,
                        string.Join(' ', unit.Today.Notes),
                    ]
            )
        );

    private static Column[] FigureColumns(string id) => [Column.Number(id), .. Texts($"{id}_origin", $"{id}_source")];

    private static object?[] Cells(Figure figure) => [figure.Value, Spelling.Kebab(figure.Provenance), figure.Source];

    private static object?[] Cells(Baseline today) =>
        [
            today.Unit.Row,
            today.Unit.Id,
            today.Unit.Name,
            today.Unit.State,
            Spelling.Kebab(today.Fuel),
            today.Unit.NetCapacity,
        ];

    private static object?[] Cells(FleetStudy study, FleetOption option)
    {
        var inlet = option.Today.Rate(option.Pollutant);
        return
        [
            .. Cells(option.Today),
            option.Pollutant.Id(),
            option.Id,
            string.Join('+', option.Controls.Select(control => control.Model.Id)),
            study.Money.ToString(),
            option.Capital,
            option.FixedOm,
            option.VariableOm,
            option.Annual,
            option.PowerKw,
            .. PollutantTable.Targets.Select(pollutant => (object)option.RemovedTonnes(pollutant)),
            option.CostPerTonne,
            option.CostPerTonne * Chemistry.TonnesPerShortTon,
            inlet.Value,
            option.Outlet(option.Pollutant),
            Spelling.Kebab(inlet.Provenance),
            Spelling.Kebab(option.Today.CapacityFactor.Provenance),
            string.Join(' ', option.Today.Notes.Concat(option.Warnings.Select(warning => warning.Message))),
        ];
    }

    private static object?[] SpecificCosts(FleetOption option) =>
        [option.CapitalPerNetKw, option.FixedOmPerNetKwYear, option.VariableOmPerNetMwh];

    private static IEnumerable<Column> Texts(params string[] ids) => ids.Select(id => Column.Text(id));

    private static IEnumerable<Column> Numerals(params string[] ids) => ids.Select(id => Column.Number(id));
}

using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Files.Tables;
using FlueCost.Studies;
using FlueCost.Worksheets;

namespace FlueCost.Files.Batches;

/// <summary>The table of cases again, row for row, with each row's results or the reason that it has none.</summary>
internal sealed class BatchReport(BatchTable source, Batch batch, Case shared, UnitSystem? units = null) : Report
{
    private const string TotalsPrefix = "totals.";

    private readonly DisplayUnits display = new(units, batch.Money, () => null);

    public override IReadOnlyList<Warning> Warnings =>
        field ??= [
            .. source.Warnings,
            .. batch.Defaults.Where(taken => Parts.IsOfPlant(taken.First.Input)).ToList() is { Count: > 0 } plant
                ?
                [
                    new Warning(
                        "assumed-plant",
                        $"The table does not give these figures of the plant, so defaults were taken: {string.Join("; ", plant.Select(Taken))}."
                    ),
                ]
                : Array.Empty<Warning>(),
            .. RowLists.Summaries("skipped-row", "skipped", Skipped.Select(result => (result.Row, result.Fault!))),
            .. RowLists.Summaries(
                "row-warning",
                "with warnings",
                batch.Results.SelectMany(result => result.Warnings.Select(warning => (result.Row, warning.Message)))
            ),
        ];

    public Batch Batch => batch;

    public BatchTable Source => source;

    public IEnumerable<BatchOutcome> Skipped => batch.Results.Where(result => result.Fault is not null);

    public IEnumerable<Correction> Corrections => batch.Results.SelectMany(result => result.Corrections).Distinct();

    public static BatchReport Run(
        Model model,
        BatchTable source,
        Case shared,
        IReadOnlyList<string> lineIds,
        UnitSystem? units = null,
        CancellationToken cancellation = default
    ) => new(source, Batch.Run(model, shared, source.Cases, lineIds, cancellation), shared, units);

    /// <summary>Each row's own cells, by header.</summary>
    public IEnumerable<Dictionary<string, object?>> Echoes()
    {
        var names = Headers([]);
        return source.Rows.Select(row =>
            names.Zip(source.Columns).ToDictionary(pair => pair.First, pair => source.Echo(row, pair.Second))
        );
    }

    public override Page Page() =>
        new(
            $"{batch.Model.Title}: {batch.Model.MethodName} ({batch.Model.Id})",
            $"{source.Table.Name}: {RowLists.Count(batch.Results.Count, "row")}, of which {Numbers.Readable(Skipped.Count())} skipped{(source.Table.Rows.Count > batch.Results.Count ? $", and {Numbers.Readable(source.Table.Rows.Count - batch.Results.Count)} more left out as asked" : "")}. Money is in {batch.Money}.",
            [
                Parts.Lead(Answer()),
                new TableBlock(null, PageTable()),
                new Facts(
                    null,
                    batch.Model.HasCosts
                        ?
                        [
                            (
                                "Basis",
                                $"{batch.Money}; interest {Setting(FinanceInputs.Interest)}; life {Setting(FinanceInputs.Life)}"
                            ),
                        ]
                        : []
                ),
                Parts.Block(Warnings),
                Parts.Block(Corrections),
                new Bullets(
                    "Defaults taken",
                    [.. batch.Defaults.Select(taken => $"{Taken(taken)}, {Spelling.Kebab(taken.First.Origin)}")]
                )
                {
                    IsDetail = true,
                },
                Parts.Sources([batch.Model]),
            ]
        );

    public override IReadOnlyList<ResultTable> Tables() =>
        [
            Table(batch.Lines.Select(FileColumn), result => batch.Lines.Select(line => (object?)ValueOf(result, line))),
            new(
                "Defaults",
                [Column.Text("id"), Column.Text("value"), Column.Text("origin"), Column.Number("rows")],
                batch.Defaults.Select(taken =>
                    new object?[]
                    {
                        taken.First.Id,
                        taken.Varies ? "by row" : taken.First.Text(),
                        Spelling.Kebab(taken.First.Origin),
                        taken.Rows,
                    }
                )
            ),
        ];

    private string Answer()
    {
        var done =
            $"{Numbers.Readable(batch.Results.Count - Skipped.Count())} of {RowLists.Count(batch.Results.Count, "row")} ran";
        var cost = batch.Lines.FirstOrDefault(line =>
            line.Id is Totals.CostPerTonId or Totals.CostPerTonneId && line.Id != display.OtherCostId
        );
        var costs = cost is null
            ? []
            : batch.Results.Select(result => result.Values.GetValueOrDefault(cost.Id)).OfType<double>().ToList();
        if (costs.Count == 0)
        {
            return $"{done}.";
        }

        var scale = new Scale(cost!.Unit, batch.Money.Sign, null);
        return $"{done}, at about {string.Join(" to ", new[] { costs.Min(), costs.Max() }.Select(scale.RoughText).Distinct())} removed.";
    }

    private string Setting(Input input) =>
        source.Cases.Any(row => row.Settings.Any(setting => setting.Key == input.Id)) ? "by row"
        : shared.Find(input.Id) is { MeansDefault: false } given ? $"{given.Text}, as given"
        : $"{batch.Defaults.FirstOrDefault(taken => taken.First.Input == input)?.First.Text()} (assumed)";

    private string Taken(BatchDefault taken) =>
        $"{taken.First.Id} {(taken.Varies ? "by row" : $"= {taken.First.Text()}")}{(taken.Rows < batch.Results.Count ? $" in {RowLists.Count(taken.Rows, "row")}" : "")}";

    private ResultTable PageTable()
    {
        var lines = batch.Lines.Where(line => line.Id != display.OtherCostId).ToList();
        var cases = source.Cases.ToDictionary(each => each.Row);
        return Table(lines.Select(PageColumn), result =>
        {
            // A batch keeps no worksheets, so a row whose rate needs its flue gas is estimated again.
            var row = display.On(() =>
                FlueGas.Concentration(
                    batch.Model.Estimate(
                        cases[result.Row].Settings.Aggregate(shared, (plant, setting) => plant.With(setting))
                    )
                )
            );
            return lines.Select(line =>
                result.Values.GetValueOrDefault(line.Id) is not { } value ? null
                : row.Of(line.Id, line.Unit, batch.Money.Sign) is var scale && scale.Symbol == PageSymbol(line)
                    ? scale.Value(value)
                : (object?)scale.Text(value)
            );
        });
    }

    private ResultTable Table(IEnumerable<Column> lines, Func<BatchOutcome, IEnumerable<object?>> cellsOf)
    {
        Column[] results =
        [
            .. lines,
            Column.Text("money") with
            {
                IsWide = true,
            },
            Column.Text("error") with
            {
                IsWide = true,
            },
            Column.Text("warnings") with
            {
                IsWide = true,
            },
        ];
        var names = Headers(results.Select(column => column.Id).Append("row"));
        var echoed = source.Columns.Select(
            (column, i) =>
                (
                    source.Rows.Any(row => source.Echo(row, column) is string)
                        ? Column.Text(names[i])
                        : Column.Number(names[i], format: Numbers.Exact)
                ) with
                {
                    IsWide = i > 2,
                    IsUsers = true,
                }
        );
        var rows = source.Rows.Zip(batch.Results, (row, result) =>
            (object?[])
                [
                    row.Number,
                    .. source.Columns.Select(column => source.Echo(row, column)),
                    .. cellsOf(result),
                    batch.Money.ToString(),
                    result.Fault,
                    string.Join(' ', result.Warnings.Select(warning => warning.Message)),
                ]
        );
        return new("Cases", [Column.Number("row", "Row"), .. echoed, .. results], rows);
    }

    public static bool IsTotal(BatchLine line) => line.Id.StartsWith(TotalsPrefix, StringComparison.Ordinal);

    /// <summary>Totals are always as named, whatever the system of units.</summary>
    private Unit UnitOf(BatchLine line) => IsTotal(line) ? line.Unit : line.Unit.In(units);

    public string Symbol(BatchLine line) => UnitOf(line).SymbolIn(batch.Money.Sign);

    public double? ValueOf(BatchOutcome result, BatchLine line) =>
        result.Values.GetValueOrDefault(line.Id) is { } value ? line.Unit.Convert(value, UnitOf(line)) : null;

    private Column FileColumn(BatchLine line) =>
        Column.Number(
            IsTotal(line) ? line.Id[TotalsPrefix.Length..].Replace('.', '_') : Scale.Titled(line.Id, Symbol(line)),
            Scale.Titled(line.Label, Symbol(line))
        );

    private string PageSymbol(BatchLine line) =>
        DisplayUnits.IsEmissionRate(line.Id, line.Unit)
            ? DisplayUnits.RateIn(display.System).Symbol
            : display.Of(line.Id, line.Unit, batch.Money.Sign).Symbol;

    private Column PageColumn(BatchLine line) =>
        Column.Number(
            FileColumn(line).Id,
            Scale.Titled(line.Label, PageSymbol(line)),
            line.Unit.IsMoney && !shared.AsPublished ? amount => Numbers.Rough(amount, 3) : null
        ) with
        {
            IsWide = line.Id is Totals.FixedOmId or Totals.VariableOmId or Totals.PowerId,
            Missing = "-",
        };

    /// <summary>The table's headers, with a unit from the row below where there was one, and made distinct.</summary>
    private List<string> Headers(IEnumerable<string> taken)
    {
        var used = taken.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. source.Columns.Select(column =>
            {
                var name =
                    column.Unit is null || TextKey.SplitUnit(column.Header).Unit is not null
                        ? column.Header
                        : $"{column.Header} ({column.Unit})";
                while (name.Length == 0 || !used.Add(name))
                {
                    name = $"table_{name}";
                }

                return name;
            }),
        ];
    }
}

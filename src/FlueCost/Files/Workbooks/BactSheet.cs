using FlueCost.Economics;
using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Excel;
using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>A figure that the BACT table rests on, its cell unless it is a choice, and the option that has it.</summary>
internal sealed record BasisFigure(Line Line, string? Address, int Option);

/// <summary>The sheet that a comparison opens on: the BACT table as formulas, and its basis.</summary>
internal sealed class BactSheet(Comparison comparison, SiteView view, DisplayUnits display, RankingSheet ranking)
{
    public const string Name = "BACT table";

    private const string Changed =
        "Some inputs have been changed in this workbook. The sheet Inputs shows each beside the value that FlueCost wrote.";

    private readonly SheetBuilder sheet = new(
        Name,
        [8, 42, 13, 15, 16, 16, 15, 16, 16, 13, 16, .. comparison.Threshold is null ? [] : new double[] { 13 }]
    );

    private Pollutant Pollutant => comparison.Pollutant;

    private string Ton =>
        view.Ton switch
        {
            "ton" => "short ton",
            "t" => "tonne",
            var other => other,
        };

    public Worksheet Sheet(
        IReadOnlyList<LiveOption> options,
        IReadOnlyList<BasisFigure> basis,
        string anyChanged,
        Action<SheetBuilder> alert
    )
    {
        sheet.Say(view.Title($"ways to cut {Pollutant.Label()}"), Look.Title);
        sheet.Say($"The table for a BACT or regional-haze analysis, {view.Basis}");
        alert(sheet);
        if (options.Count == 0)
        {
            sheet.Say($"No option applies to this plant. The sheet {ValueSheets.Notes} gives the reasons.", Look.Lead);
        }
        else
        {
            Table(options);
        }

        Basis(basis);
        sheet.Span([new("", Look.Note) { Formula = $"IF({anyChanged},\"{Changed}\",\"\")" }], Changed);
        sheet.List(
            "Using this workbook",
            options.Count == 0
                ? []
                :
                [
                    $"Change the yellow cells on the sheet {SharedInputs.Name}. Each option's sheet follows, and so do this table's costs, increments, dominance and envelope. A red line above the table says when an edit makes them invalid.",
                    "The options, their methods and their duties stay as FlueCost chose them. Grey cells are fixed: to change the plant, its fuel or a limit, run FlueCost again.",
                ]
        );
        sheet.List(
            $"Warnings on these options when it was written (the sheet {ValueSheets.Notes} has them all)",
            options
                .SelectMany(Warnings)
                .GroupBy(
                    pair => pair.Message,
                    pair => pair.Option,
                    (message, numbers) => $"{Named(numbers)}: {message}"
                )
        );
        return sheet.Build(headerRow: 0);
    }

    private static string Named(IEnumerable<int> options) =>
        options.Distinct().ToList() is var numbers && numbers.Count == 1
            ? $"Option {numbers[0]}"
            : $"Options {string.Join(", ", numbers)}";

    private static SheetCell Words(string formula, string cached) =>
        new(cached, Look.Plain, CellFormats.General) { Formula = formula };

    private IEnumerable<(int Option, string Message)> Warnings(LiveOption option) =>
        view.InUnits(option.Row.Train.Steps.SelectMany(step => step.Warnings).Concat(option.Row.Train.OwnWarnings))
            .Select(warning => (option.Number, warning.Message));

    private void Table(IReadOnlyList<LiveOption> options)
    {
        var (money, threshold) = (comparison.Site.Money, view.PerTon(comparison.Threshold));
        var limit = $"$C${sheet.Next}";
        if (threshold is not null)
        {
            sheet.Add(
                new(null),
                new("Threshold"),
                new(threshold, Look.Editable, CellFormats.Whole),
                new($"{view.Sign}/{Ton}")
            );
        }

        sheet.Header([
            " Option",
            "Controls and methods",
            $" Outlet\n({view.RateUnit})",
            $" Removed\n({Ton}/yr)",
            $" Capital\n({money})",
            $" Annual cost\n({money}/yr)",
            $" Average cost\n({view.Sign}/{Ton})",
            $" Incremental cost\n({view.Sign}/{Ton})",
            " Increment\nfrom",
            " Dominated\nby",
            " On the least-cost envelope",
            .. Enumerable.Repeat(" Under the threshold", threshold is null ? 0 : 1),
        ]);
        foreach (var option in options)
        {
            var (row, r) = (option.Row, sheet.Next);
            var (from, better) = (RankingSheet.From(option), RankingSheet.DominatedBy(option));
            var tons = view.Tons(row.RemovedTonnes);
            sheet.Add([
                new(option.Number, Look.Plain, CellFormats.General),
                new($"{row.Train.Name}\n{SiteView.Models(row.Train)}"),
                Rate(row.Train.Outlets[Pollutant]),
                LiveCells.Computed(option.Tons, tons, format: tons < 100 ? "0.00" : CellFormats.Whole),
                LiveCells.Computed(option.Capital, row.Train.Capital, format: CellFormats.Whole),
                LiveCells.Computed(option.Annual, row.Train.Annual, format: CellFormats.Whole),
                LiveCells.Computed(
                    $"IF(D{r}>0,F{r}/D{r},\"{CellFormulas.NotDefined}\")",
                    view.PerTon(row.AverageCost),
                    Look.Total,
                    CellFormats.Whole
                ),
                new(view.PerTon(row.IncrementalCost) ?? (object)"dominated", Look.Total, CellFormats.Whole)
                {
                    Formula = $"IF(D{r}>0,{RankingSheet.Incremental(option)},\"{CellFormulas.NotDefined}\")",
                },
                Words(
                    $"IF({better}>0,\"-\",IF({from}=0,\"no new control\",\"option \"&{from}))",
                    row.DominatedBy is not null ? "-"
                        : row.IncrementFrom is null ? "no new control"
                        : $"option {ranking.NumberOf(row.IncrementFrom)}"
                ),
                Words(
                    $"IF({better}>0,\"option \"&{better},\"-\")",
                    row.DominatedBy is null ? "-" : $"option {ranking.NumberOf(row.DominatedBy)}"
                ),
                Words(RankingSheet.OnEnvelope(option), Column.Plain(row.IsOnEnvelope)),
                .. comparison.IsUnder(row) is { } isUnder
                    ?
                    [
                        Words(
                            $"IF(NOT(ISNUMBER({limit})),\"-\",IF(G{r}<={limit},\"yes\",\"no\"))",
                            Column.Plain(isUnder)
                        ),
                    ]
                    : Array.Empty<SheetCell>(),
            ]);
        }
    }

    private void Basis(IReadOnlyList<BasisFigure> basis)
    {
        var site = comparison.Site;
        sheet.Heading("Basis");
        Figure("Money", new(site.Money.ToString(), Look.Plain, CellFormats.General), "");
        var figures =
            comparison.Bact.Count > 0
                ? basis
                :
                [
                    new(site.Line(FinanceInputs.Interest), null, 0),
                    new(site.Line(FinanceInputs.Life), null, 0),
                    .. basis,
                ];
        foreach (var input in figures.GroupBy(figure => figure.Line.Id))
        {
            var values = input.GroupBy(figure => (figure.Line.Value, figure.Line.Choice)).ToList();
            foreach (var same in values)
            {
                var (line, address, _) = same.First();
                var users = same.Select(figure => figure.Option).Where(option => option > 0).Distinct().ToList();
                var isCommon = users.Count == 0 || (values.Count == 1 && users.Count == comparison.Bact.Count);
                Figure(
                    isCommon ? line.Label : $"{Named(users)}: {line.Label}",
                    new(line.Choice ?? (object?)line.Value, Look.Plain, CellFormats.ForInput(line.Value ?? 0))
                    {
                        Formula = address,
                    },
                    line.Unit
                );
            }
        }

        var capacity = site.Line(PlantInputs.NetCapacity);
        Figure(capacity.Label, new(capacity.Value, Look.Plain, CellFormats.For(capacity.Value ?? 0)), capacity.Unit);
        Figure(
            $"{Pollutant.Label()} today ({Spelling.Kebab(site.Inlet(Pollutant).Origin)})",
            Rate(site.Today[Pollutant]),
            view.RateUnit
        );

        void Figure(string label, SheetCell value, string unit) => sheet.Add(new(null), new(label), value, new(unit));
    }

    private SheetCell Rate(double poundsPerMillionBtu)
    {
        var scale = display.Of(EmissionInputs.Inlet(Pollutant).Id, Pollutant.RateUnit(), view.Sign);
        var rate = scale.Value(poundsPerMillionBtu * Pollutant.RateScale()) ?? 0;
        return new(
            rate,
            Look.Plain,
            rate switch
            {
                >= 10 => "#,##0.0",
                >= 1 => "0.00",
                >= 0.001 => "0.0000",
                _ => CellFormats.For(rate),
            }
        );
    }
}

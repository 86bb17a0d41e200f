using FlueCost.Files.Comparisons;
using FlueCost.Files.Output.Excel;
using FlueCost.Studies.Comparisons;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>An option of the BACT table, and the cells of its own sheet that hold its totals.</summary>
internal sealed record LiveOption(int Number, BactRow Row, string Capital, string Annual, string Tons);

/// <summary>The rule of <see cref="BactTable.Rank"/>, as formulas. Every option's tons move together, so their order stays.</summary>
internal sealed class RankingSheet(IReadOnlyList<LiveOption> options, SiteView view)
{
    public const string Name = "Ranking";

    private const int HeaderRow = 3;
    private const int NoControlRow = HeaderRow + 1;

    /// <summary>The number of the option that dominates this one, or 0.</summary>
    public static string DominatedBy(LiveOption option) => $"{Name}!F{NoControlRow + option.Number}";

    /// <summary>The number of the option that its increment is from, or 0.</summary>
    public static string From(LiveOption option) => $"{Name}!G{NoControlRow + option.Number}";

    public static string Incremental(LiveOption option) => $"{Name}!H{NoControlRow + option.Number}";

    public static string OnEnvelope(LiveOption option) => $"{Name}!I{NoControlRow + option.Number}";

    public int NumberOf(Train? train) =>
        options.FirstOrDefault(option => ReferenceEquals(option.Row.Train, train))?.Number ?? 0;

    public Worksheet Sheet(Action<SheetBuilder> alert)
    {
        var sheet = new SheetBuilder(Name, 8, 40, 14, 16, 12, 13, 16, 15, 13);
        sheet.Say("How the BACT table ranks its options", Look.Title);
        alert(sheet);
        sheet.Header(
            " Option",
            "Controls",
            $" Removed ({view.Ton}/yr)",
            $" Annual cost ({view.Sign}/yr)",
            " Place by annual cost",
            " Dominated by (0 for none)",
            " Last option before it on the envelope",
            $" Incremental cost ({view.Sign}/{view.Ton})",
            " On the envelope"
        );
        SheetCell zero = new(0, Look.Plain, CellFormats.General),
            blank = new(null);
        sheet.Add(zero, new("No new control"), zero, zero, blank, blank, zero, blank, new("yes", Format: zero.Format));
        foreach (var option in options)
        {
            sheet.Add(Cells(option));
        }

        sheet.List(
            "The rule",
            [
                "An option is dominated where another removes as much for less. Tons within a millionth of each other count as the same.",
                "An increment is the added annual cost over the added tons, from the last option before it on the least-cost envelope.",
                "An option is on the envelope unless it is dominated, or further tons from a later option cost less each than its own increment.",
            ]
        );
        return sheet.Build(headerRow: 0);
    }

    private SheetCell[] Cells(LiveOption option)
    {
        var (row, r, last) = (option.Row, NoControlRow + option.Number, NoControlRow + options.Count);
        var (same, past) = (Numbers.Exact(BactTable.SameTonnes), options.Count + 1);
        var (tons, annual, places) = (All('C'), All('D'), All('E'));
        var asMuch = $"({tons}>=C{r}*(1-{same}))";
        var place =
            $"1+SUMPRODUCT(({annual}<D{r})+({annual}=D{r})*(({tons}>C{r}*(1+{same}))+{asMuch}*({All('A')}<A{r})>0))";

        // The best place among those that remove as much. It is the option's own unless it is dominated.
        var best = $"{past}-SUMPRODUCT(MAX({asMuch}*({past}-{places})))";
        var undercut = r == last ? "0" : $"SUMPRODUCT(({Later('F')}=0)*({Later('D')}-D{r}<H{r}*({Later('C')}-C{r})))";
        var before = options.Take(option.Number - 1).LastOrDefault(other => other.Row.IsOnEnvelope)?.Number ?? 0;
        return
        [
            new(option.Number, Look.Plain, CellFormats.General),
            new(row.Train.Name),
            LiveCells.Computed(option.Tons, view.Tons(row.RemovedTonnes)),
            LiveCells.Computed(option.Annual, row.Train.Annual, format: CellFormats.Whole),
            LiveCells.Computed(place, 1 + options.Count(other => IsAhead(other, option))),
            LiveCells.Computed($"IF({best}=E{r},0,MATCH({best},{places},0))", NumberOf(row.DominatedBy)),
            LiveCells.Computed($"IF(I{r - 1}=\"yes\",A{r - 1},G{r - 1})", before),
            new(view.PerTon(row.IncrementalCost) ?? (object)"dominated", Look.Plain, CellFormats.Whole)
            {
                Formula = $"IF(F{r}>0,\"dominated\",({Added('D')})/({Added('C')}))",
            },
            new(row.IsOnEnvelope, Look.Plain, CellFormats.General)
            {
                Formula = $"IF(F{r}>0,\"no\",IF({undercut}=0,\"yes\",\"no\"))",
            },
        ];

        string All(char column) => $"{column}${NoControlRow + 1}:{column}${last}";

        string Later(char column) => $"{column}{r + 1}:{column}${last}";

        string Added(char column) => $"{column}{r}-INDEX({column}${NoControlRow}:{column}${last},G{r}+1)";
    }

    private static bool IsAhead(LiveOption one, LiveOption other)
    {
        var (cost, tonnes) = (other.Row.Train.Annual, other.Row.RemovedTonnes);
        var least = tonnes * (one.Number < other.Number ? 1 - BactTable.SameTonnes : 1 + BactTable.SameTonnes);
        return one.Row.Train.Annual < cost || (one.Row.Train.Annual == cost && one.Row.RemovedTonnes > least);
    }
}

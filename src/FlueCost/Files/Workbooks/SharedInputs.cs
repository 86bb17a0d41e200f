using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Excel;
using FlueCost.Methods.Sites;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>A comparison's one sheet of inputs. An input has one cell for all the options that take the same value of it.</summary>
internal sealed class SharedInputs
{
    public const string Name = "Inputs";

    private const int HeaderRow = 3;

    private readonly List<Entry> entries = [];
    private readonly Dictionary<Line, Entry> byLine = [];
    private readonly int options;

    public SharedInputs(Site site, IReadOnlyList<Train> trains, Pollutant pollutant, DisplayUnits display)
    {
        options = trains.Count;
        var reasons = FixedInputs.Of(site, trains, pollutant);
        var uses = trains
            .SelectMany((train, i) => train.Steps.Select(step => (step.Estimate, Option: i + 1)))
            .Prepend((Estimate: site.Survey, Option: 0))
            .SelectMany(run => run.Estimate.Inputs.Where(FixedInputs.IsLeaf), (run, line) => (Line: line, run.Option));
        var alike = uses.GroupBy(use => (use.Line.Id, use.Line.Value, use.Line.Choice, use.Line.Unit))
            .Select(same => new Entry(
                [.. same.Select(use => use.Line)],
                [.. same.Select(use => use.Option).Distinct()],
                same.Select(use => reasons.GetValueOrDefault(use.Line)).FirstOrDefault(reason => reason is not null),
                display
            ));
        var row = HeaderRow;
        foreach (var group in alike.GroupBy(entry => entry.Kind).OrderBy(group => group.Key))
        {
            // Each group starts with its heading.
            row++;
            foreach (var entry in group)
            {
                entry.Row = ++row;
                entries.Add(entry);
                entry.Lines.ForEach(line => byLine[line] = entry);
            }
        }
    }

    private enum Kind
    {
        Basis,
        Price,
        Own,
        Fixed,
    }

    /// <summary>A formula for whether any input differs from what FlueCost wrote.</summary>
    public string AnyChanged =>
        $"SUMPRODUCT(--({Name}!C{HeaderRow + 1}:C{entries[^1].Row}<>{Name}!E{HeaderRow + 1}:E{entries[^1].Row}))>0";

    public IEnumerable<LiveCheck> Checks =>
        entries
            .SelectMany(entry =>
                entry.Reason is null
                    ? new[]
                    {
                        LiveCheck.IsNumber(entry.Line, entry.Typed),
                        LiveCheck.IsPercent(entry.Line, entry.Typed),
                    }
                    : [LiveCheck.Unchanged(entry.Line, entry.Typed)]
            )
            .OfType<LiveCheck>();

    /// <summary>The cell that holds an input in the unit that its formulas take.</summary>
    public string Address(Line input) => byLine[input].Taken;

    public bool IsEditable(Line input) => byLine[input].Reason is null;

    public Worksheet Sheet(Action<SheetBuilder> alert)
    {
        // The last two columns are there only where a price is typed in another unit than its formulas take.
        var columns = entries.Exists(entry => entry.Converted is not null) ? 10 : 8;
        double[] widths = [35, 36, 14, 13, 14, 11, 12, columns == 8 ? 64 : 44, 11, 10];
        var sheet = new SheetBuilder(Name, widths[..columns]);
        sheet.Say(
            "Change the yellow cells, and every option and the BACT table follow. Percentages are in percent: type 7, not 7%. Each origin and source is that of the value as written."
        );
        alert(sheet);
        string[] headings =
        [
            "Id",
            "Input",
            " Value",
            "Unit",
            " As written",
            "Options that use it",
            "Origin",
            "Source and notes",
            " As the formulas take it",
            "Unit",
        ];
        sheet.Header(headings[..columns]);
        foreach (var group in entries.GroupBy(entry => entry.Kind))
        {
            sheet.Heading(
                group.Key switch
                {
                    Kind.Basis => "Finance and operation",
                    Kind.Price => "Prices",
                    Kind.Own => "Each method's own inputs",
                    _ => "Fixed: to change these, run FlueCost again",
                }
            );
            foreach (var entry in group)
            {
                sheet.Add(Cells(entry)[..columns]);
            }
        }

        return sheet.Build(HeaderRow);
    }

    private SheetCell[] Cells(Entry entry)
    {
        var (line, users) = (entry.Line, entry.Options.FindAll(option => option > 0));
        var number = entry.Converted?.Value(line.Value) ?? line.Value;
        var written = new SheetCell(line.Choice ?? (object?)number, Look.Plain, CellFormats.ForInput(number ?? 0));
        string?[] notes =
        [
            entry.Reason is null ? null : $"Fixed: {entry.Reason}",
            line.Source,
            line.Note,
            line.Choice is null
            && LiveCells.Range(line) is { } range
            && entry.Lines.TrueForAll(other => LiveCells.Range(other) == range)
                ? $"the source's range is {range}"
                : null,
        ];
        return
        [
            new(line.Id),
            new(line.Label),
            written with
            {
                Look = entry.Reason is null ? Look.Editable : Look.Fixed,
            },
            new(entry.Converted?.Symbol ?? line.Unit),
            written,
            new(
                users.Count == 0 ? "the plant"
                : users.Count == options ? "all"
                : string.Join(", ", users)
            ),
            new(Spelling.Kebab(line.Origin)),
            new(string.Join("; ", notes.Where(note => !string.IsNullOrEmpty(note)).Distinct())),
            // An untouched price comes back exactly, since a formula may ask whether it was typed over.
            entry.Converted
                is { } scale
                ? LiveCells.Computed(
                    $"IF(C{entry.Row}=E{entry.Row},{Numbers.Exact(line.Value!.Value)},C{entry.Row}/{Numbers.Exact(scale.Value(1)!.Value)})",
                    line.Value
                )
                : new(null),
            new(entry.Converted is null ? null : line.Unit),
        ];
    }

    /// <param name="lines">The same input in each worksheet that reads it.</param>
    /// <param name="options">The numbers of the options that do, and 0 for the plant.</param>
    /// <param name="reason">Why it is fixed, if it is.</param>
    /// <param name="display">The result's units.</param>
    private sealed class Entry(List<Line> lines, List<int> options, string? reason, DisplayUnits display)
    {
        public List<Line> Lines => lines;

        public Line Line => lines[0];

        public List<int> Options => options;

        public string? Reason => reason;

        public int Row { get; set; }

        /// <summary>A price is typed per the result's ton. Null where that is its own unit.</summary>
        public Scale? Converted =>
            reason is null && Line.Declared.IsMoney && display.Of(Line) is var scale && scale.Symbol != Line.Unit
                ? scale
                : null;

        public Kind Kind =>
            reason is not null ? Kind.Fixed
            : Line.Input is Commodity ? Kind.Price
            : options.Contains(0) || SiteSurvey.Instance.Declares(Line.Id) ? Kind.Basis
            : Kind.Own;

        public string Typed => $"{Name}!C{Row}";

        public string Taken => Converted is null ? Typed : $"{Name}!I{Row}";
    }
}

using FlueCost.Files.Cases;
using FlueCost.Files.Estimates;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Excel;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>An estimate as a workbook that recalculates: every line is a formula, with its value cached.</summary>
internal sealed class LiveWorkbook
{
    private readonly Estimate estimate;
    private readonly UnitSystem? units;
    private readonly Dictionary<Node, string> addresses = [];
    private readonly List<FormulaStep> steps = [];
    private readonly CellFormulas formulas;
    private readonly Dictionary<Line, string> fixedInputs;

    private LiveWorkbook(Estimate estimate, UnitSystem? units)
    {
        (this.estimate, this.units) = (estimate, units);
        Place("Inputs", estimate.Inputs);
        Place("Lines", estimate.Lines);
        formulas = new CellFormulas(addresses, steps);
        fixedInputs = FixedInputs.Of(estimate);

        // On both sheets column C holds what the result shows, and column H the same amount in the method's own money.
        void Place(string sheet, IReadOnlyList<Line> lines)
        {
            foreach (var (index, line) in lines.Index().Where(pair => pair.Item.Choice is null))
            {
                addresses[line.Native!] = $"{sheet}!H{index + 2}";
                addresses[line.Reported!] = $"{sheet}!C{index + 2}";
            }
        }
    }

    public static void Write(Stream stream, Estimate estimate, UnitSystem? units) =>
        XlsxWriter.Write(stream, new LiveWorkbook(estimate, units).Sheets());

    private List<Worksheet> Sheets()
    {
        var checks = Checks().ToList();
        var sheet = new SheetBuilder(LiveCheck.Sheet, 10, 22, 80);
        sheet.Header("Status", "Kind", "Applies when");
        checks.ForEach(check => sheet.Add(check.Cells));
        return
        [
            Summary(checks),
            Lines("Inputs", estimate.Inputs, ["Origin", "Options, or the source's range", "Source"], [12, 24, 30, 26]),
            Lines("Lines", estimate.Lines, ["Source", "Section", "Formula"], [17, 16, 45, 14]),
            sheet.Build(headerRow: 1),
            .. LiveCells.Steps(steps),
            LiveCells.Case(
                $"To repeat: fluecost estimate {estimate.Model.Id} --case FILE, with FlueCost {Parts.Version} and these lines in FILE",
                CaseWriter.Write(estimate.Case)
            ),
        ];
    }

    private Worksheet Summary(List<LiveCheck> checks)
    {
        var (model, sheet) = (estimate.Model, new SheetBuilder("Summary", 72, 18, 14));
        sheet.Say($"FlueCost {Parts.Version}: {model.Title}", Look.Title);
        sheet.Say(estimate.Case.Name ?? "Unnamed case", Look.Lead);
        sheet.Say(
            $"{model.Id}, in {estimate.Money}{(estimate.Case.AsPublished ? ", as published, with the report's known faults" : "")}"
        );
        sheet.Span(
            [
                new("", Look.Alert)
                {
                    Formula = $"IF({LiveCheck.Count(LiveCheck.Invalid)}>0,\"{LiveCheck.Alarm}\",\"\")",
                },
            ],
            LiveCheck.Alarm
        );
        foreach (var line in EstimateReport.Headlines(estimate).Where(line => line.Choice is null))
        {
            sheet.Add(
                new(line.Label),
                LiveCells.Computed(addresses[line.Reported!], line.Value, Look.Total),
                new(line.Unit)
            );
        }

        sheet.Add();
        Count("Checks that make these figures invalid (see the sheet Checks; this must be 0)", LiveCheck.Invalid);
        Count("Warnings that apply now (see the sheet Checks)", LiveCheck.Warning);

        string[] use =
        [
            "Change the yellow cells on the sheet Inputs, and every line follows. Percentages are in percent: type 95, not 95%.",
            "Grey cells are fixed, and each says why. Choices decide which formulas are here, and a solver's results cannot be recalculated in cells. To change them, run FlueCost again.",
            .. estimate.Money == model.Money
                ? Array.Empty<string>()
                :
                [
                    $"The method computes in {model.Money}, in column H of each sheet. Column C carries each amount to {estimate.Money}.",
                ],
        ];
        List("Using this workbook", [.. use]);
        List("Warnings when it was written", [.. estimate.Warnings.Select(warning => warning.Message)]);
        List("Corrections to the report", [.. estimate.Corrections.Select(correction => correction.Message)]);
        List("Source", [model.Report]);
        return sheet.Build(headerRow: 0);

        void Count(string label, string status) =>
            sheet.Add(
                new(label),
                LiveCells.Computed(LiveCheck.Count(status), checks.Count(check => check.Written == status), Look.Total),
                new(null)
            );

        void List(string heading, List<string> items)
        {
            if (items.Count > 0)
            {
                sheet.Add();
                sheet.Say(heading, Look.Heading);
                items.ForEach(item => sheet.Say(item));
            }
        }
    }

    /// <param name="name">The sheet's.</param>
    /// <param name="lines">Its rows.</param>
    /// <param name="details">The headings of columns E to G.</param>
    /// <param name="widths">Of those columns, and of the note.</param>
    private Worksheet Lines(string name, IReadOnlyList<Line> lines, string[] details, double[] widths)
    {
        // Text gives way to the columns of other units, so that the sheet still prints one page wide.
        var share = units is null ? 1 : 0.84;
        var sheet = new SheetBuilder(
            name,
            [
                Text(30),
                Text(34),
                16,
                12,
                .. widths[..3].Select(Text),
                16,
                Text(widths[3]),
                .. units is null ? Array.Empty<double>() : [16, 11],
            ]
        );
        sheet.Header([
            "Id",
            "Label",
            " Value",
            "Unit",
            .. details,
            " In the method's money",
            "Note",
            .. units is { } system
                ? [$" In {system.ToString().ToUpperInvariant()} units", "Unit"]
                : Array.Empty<string>(),
        ]);
        foreach (var line in lines)
        {
            var isSolved = line.Definition is { } definition && HoldsSolverResult(definition);
            var reason = isSolved ? "a solver's result" : fixedInputs.GetValueOrDefault(line);
            var look =
                reason is not null ? Look.Fixed
                : FixedInputs.IsLeaf(line) ? Look.Editable
                : Look.Plain;
            string?[] about = line.Input is null
                ? [line.Source, line.Section, line.Formula]
                : [Spelling.Kebab(line.Origin), LiveCells.Range(line), line.Source];
            sheet.Add([
                new(line.Id),
                new(line.Label),
                line.Choice is { } option
                    ? new(option, look, CellFormats.General)
                    : LiveCells.Of(line.Reported!, formulas, look),
                new(line.Unit),
                .. about.Select(text => new SheetCell(text)),
                line.Native == line.Reported ? new(null) : LiveCells.Of(line.Native!, formulas),
                new(
                    $"{(reason is null ? "" : $"Fixed: {reason}.")} {(line.Note == line.Source ? null : line.Note)}".Trim()
                ),
                .. units is null ? []
                : line.Value is null ? [new(null), new(null)]
                : InOtherUnits(line),
            ]);
        }

        return sheet.Build(headerRow: 1);

        double Text(double width) => Math.Floor(share * width);

        static bool HoldsSolverResult(Node node) =>
            node.Op == Op.Solved || (node.Line is null && node.Operands.Any(HoldsSolverResult));
    }

    private SheetCell[] InOtherUnits(Line line)
    {
        var (value, symbol) = line.In(units);
        var other = line.Declared.In(units);
        var offset = line.Declared.Convert(0, other);
        var formula =
            $"{addresses[line.Reported!]}*{Numbers.Exact(line.Declared.Measure.Scale / other.Measure.Scale)}+({Numbers.Exact(offset)})";
        return [LiveCells.Computed(formula, value), new(symbol)];
    }

    /// <summary>The model's own checks, and one for each thing that a cell cannot change.</summary>
    private IEnumerable<LiveCheck> Checks()
    {
        var cells = estimate.Inputs.Select((input, i) => (Input: input, Cell: $"Inputs!C{i + 2}")).ToList();
        var numbers = cells.FindAll(pair => pair.Input.Reported?.Op == Op.Input);
        return estimate
            .Record.Checks.Where(check => check.Fires.Node.Op != Op.Constant)
            .Select(check => LiveCheck.Of(check, estimate.Record, formulas))
            .Concat(
                cells
                    .Where(pair => fixedInputs.ContainsKey(pair.Input))
                    .Select(pair => LiveCheck.Unchanged(pair.Input, pair.Cell))
            )
            .Concat(numbers.Select(pair => LiveCheck.IsNumber(pair.Input, pair.Cell)))
            .Concat(numbers.Select(pair => LiveCheck.IsPercent(pair.Input, pair.Cell)).OfType<LiveCheck>())
            .DistinctBy(check => (check.Status, check.Test));
    }
}

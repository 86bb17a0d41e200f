using FlueCost.Files.Comparisons;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Excel;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Comparisons;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>A comparison as a workbook that recalculates: the BACT table, over a sheet for each option, over one sheet of inputs.</summary>
internal sealed class ComparisonWorkbook
{
    private const string NewWarning = "The inputs as changed raise a new warning. See the sheet Checks.";

    private readonly Comparison comparison;
    private readonly SiteReport report;
    private readonly SiteView view;
    private readonly DisplayUnits display;
    private readonly SharedInputs inputs;
    private readonly List<FormulaStep> steps = [];
    private readonly List<(LiveCheck Check, string Where)> checks = [];
    private readonly List<BasisFigure> basis = [];
    private readonly List<Worksheet> optionSheets = [];
    private readonly LinesSheet plant;
    private readonly CellFormulas plantFormulas;

    private ComparisonWorkbook(Comparison comparison, SiteReport report)
    {
        (this.comparison, this.report) = (comparison, report);
        view = new(Site, report.Units, Pollutant.IsTrace());
        display = new(report.Units, Site.Money, () => Site.Concentration(1));
        inputs = new(Site, [.. comparison.Bact.Select(row => row.Train)], Pollutant, display);
        checks.AddRange(inputs.Checks.Select(check => (check, SharedInputs.Name)));
        plant = new("Plant", inputs, steps);
        plant.Start("The plant today", Alert);
        plantFormulas = Add(plant, "As every method takes it", Site.Survey);
    }

    private Site Site => comparison.Site;

    private Pollutant Pollutant => comparison.Pollutant;

    public static void Write(Stream stream, Comparison comparison, SiteReport report, Verbatim? repeat) =>
        XlsxWriter.Write(stream, new ComparisonWorkbook(comparison, report).Sheets(repeat));

    /// <summary>A row that is empty until an edit makes the figures wrong or doubtful.</summary>
    private static void Alert(SheetBuilder sheet)
    {
        var formula =
            $"IF({LiveCheck.Count(LiveCheck.Invalid)}>0,\"{LiveCheck.Alarm}\","
            + $"IF(COUNTIFS({LiveCheck.Sheet}!A:A,\"{LiveCheck.Warning}\",{LiveCheck.Sheet}!E:E,\"{LiveCheck.Passes}\")>0,\"{NewWarning}\",\"\"))";
        sheet.Span([new("", Look.Alert) { Formula = formula }], LiveCheck.Alarm);
    }

    private List<Worksheet> Sheets(Verbatim? repeat)
    {
        var options = comparison.Bact.Select((row, i) => Option(i + 1, row)).ToList();
        var hours = Site.Line(PlantInputs.CapacityFactor);
        basis.Add(new(hours, plantFormulas.Test(hours.Reported!), Option: 0));
        var (ranking, values) = (new RankingSheet(options, view), new ValueSheets(comparison, report, view, inputs));
        var table = new BactSheet(comparison, view, display, ranking);
        return
        [
            // Scripts find these by name, or take the first. People have the same figures on the sheets that follow.
            .. WorkbookWriter
                .Sheets(report.WorkbookTables(), "as written; this sheet does not follow the inputs")
                .Select(sheet => sheet with { IsHidden = true }),
            table.Sheet(options, basis, inputs.AnyChanged, Alert),
            inputs.Sheet(Alert),
            .. optionSheets,
            plant.Build(),
            .. options.Count == 0 ? Array.Empty<Worksheet>() : [ranking.Sheet(Alert)],
            .. values.Sheets(),
            Checks(),
            .. LiveCells.Steps(steps),
            .. repeat is null
                ? Array.Empty<Worksheet>()
                : [LiveCells.Case("To repeat this, as it was written", repeat.Text)],
        ];
    }

    private LiveOption Option(int number, BactRow row)
    {
        var (train, sheet) = (row.Train, new LinesSheet(LinesSheet.NameOf(number, row.Train.Name), inputs, steps));
        sheet.Start($"Option {Numbers.Exact(number)}: {train.Name}", Alert);
        var controls = new List<(Estimate Estimate, CellFormulas Formulas)>();
        foreach (var step in train.Steps)
        {
            var (estimate, title) = (step.Estimate, $"{step.Technique.Name}, by {step.Model.Id}");
            var converts = estimate.Record.Lines.Any(line => line.Native != line.Reported);
            var formulas = Add(
                sheet,
                converts ? $"{title}, which computes in its own money in column E" : title,
                estimate
            );
            controls.Add((estimate, formulas));
            AddBasis(number, estimate, formulas);
            foreach (
                var (what, node) in FixedInputs.Taken(train, step, Pollutant).Where(taken => MayChange(taken.Node))
            )
            {
                var when = $"{what} is no longer {Numbers.Readable(node.Number)}, which the study took as fixed";
                var test = LiveCheck.Moved($"({formulas.Test(node)})", node.Number, 1e-9);
                checks.Add((new(LiveCheck.Invalid, "duty-changed", when, test), sheet.Name));
            }
        }

        // Where a limit can be met at several duties, the study kept the one that was cheapest at its own prices.
        if (
            Site.Limits.ContainsKey(Pollutant)
            && (Site.Asked.Strict || train.Steps.Count(step => step.Technique.Removes.Contains(Pollutant)) > 1)
        )
        {
            const string When =
                "any input has changed: other duties may now meet the limit for less with these controls, so run FlueCost again";
            checks.Add((new(LiveCheck.Warning, "duty-not-chosen-again", When, inputs.AnyChanged), sheet.Name));
        }

        sheet.Heading("The option as a whole");
        var option = new LiveOption(
            number,
            row,
            Total("Capital", Totals.CapitalId, train.Capital, view.Sign),
            Total("Annual cost", Totals.AnnualId, train.Annual, $"{view.Sign}/yr"),
            Tons(sheet, row)
        );
        optionSheets.Add(sheet.Build());
        return option;

        string Total(string label, string id, double amount, string unit)
        {
            var sum = string.Join(
                '+',
                controls.Select(control => control.Formulas.Test(control.Estimate[id].Reported!))
            );
            var cell = LiveCells.Computed(sum, amount, Look.Total, CellFormats.Whole);
            return sheet.Add(label, cell, unit, $"{id}, summed over its controls");
        }
    }

    private string Tons(LinesSheet sheet, BactRow row)
    {
        var (heat, hours) = (Site.Line(PlantInputs.HeatInput), Site.Line(PlantInputs.FullLoadHours));
        var tonnesPerPound = Chemistry.KilogramsPerPound / 1000;
        var (rate, factor) = (
            row.RemovedTonnes / (heat.Value!.Value * hours.Value!.Value * tonnesPerPound),
            Numbers.Plain(view.Tons(tonnesPerPound), 12)
        );
        var cut = sheet.Add(
            $"Cut in {Pollutant.Label()} at the stack",
            new(rate, Look.Fixed, CellFormats.For(rate)),
            Unit.PoundsPerMillionBtu.Symbol,
            "Fixed: today's rate less the option's outlet, at the duties that the study set"
        );
        var when = $"the cut in {Pollutant.Label()} at the stack is no longer {Numbers.Readable(rate)} lb/MMBtu";
        var test = $"IF(ISNUMBER({cut}),{LiveCheck.Moved(cut, rate, 1e-12)},TRUE)";
        checks.Add((new(LiveCheck.Invalid, "fixed-input-changed", when, test), sheet.Name));
        return sheet.Add(
            $"{Pollutant.Label()} removed",
            LiveCells.Computed(
                $"{cut}*{plantFormulas.Test(heat.Reported!)}*{plantFormulas.Test(hours.Reported!)}*{factor}",
                view.Tons(row.RemovedTonnes),
                Look.Total
            ),
            $"{view.Ton}/yr",
            $"the cut * {heat.Id} * {hours.Id} * {factor}"
        );
    }

    /// <summary>Writes a worksheet, and keeps those of its checks that an edit could fire.</summary>
    private CellFormulas Add(LinesSheet sheet, string heading, Estimate estimate)
    {
        var formulas = sheet.Add(heading, estimate);
        checks.AddRange(
            estimate
                .Record.Checks.Where(check => MayChange(check.Fires.Node))
                .Select(check => LiveCheck.Of(check, estimate.Record, formulas))
                .Select(check =>
                    (
                        check,
                        check.Test.Contains(Worksheet.Prefix(sheet.Name), StringComparison.Ordinal)
                            ? sheet.Name
                            : SharedInputs.Name
                    )
                )
        );
        return formulas;
    }

    private bool MayChange(Node formula) =>
        FixedInputs.Behind(formula).Any(node => node.Op == Op.Input && inputs.IsEditable(node.Line!));

    /// <summary>The basis is whatever turns capital into an annual cost.</summary>
    private void AddBasis(int option, Estimate estimate, CellFormulas formulas)
    {
        var behind = FixedInputs.Behind(estimate[Totals.RecoveryFactorId].Reported);
        basis.AddRange(
            estimate
                .Record.Lines.Where(line =>
                    line.Choice is null
                        ? behind.Contains(line.Reported!)
                        : line.Id.StartsWith("finance.", StringComparison.Ordinal)
                )
                .Select(line => new BasisFigure(
                    line,
                    line.Choice is null ? formulas.Test(line.Reported!) : null,
                    option
                ))
        );
    }

    private Worksheet Checks()
    {
        var sheet = new SheetBuilder(LiveCheck.Sheet, 10, 22, 100, 32, 11);
        sheet.Header("Status", "Kind", "Applies when", "Sheet", "As written");
        foreach (var (check, where) in checks.DistinctBy(pair => (pair.Check.Status, pair.Check.Test, pair.Where)))
        {
            sheet.Add([.. check.Cells, new(where), new(check.Written)]);
        }

        return sheet.Build(headerRow: 1);
    }
}

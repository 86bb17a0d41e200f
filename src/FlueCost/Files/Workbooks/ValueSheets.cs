using FlueCost.Files.Comparisons;
using FlueCost.Files.Output.Excel;
using FlueCost.Studies.Comparisons;

namespace FlueCost.Files.Workbooks;

/// <summary>The sheets of a comparison that hold values only. Each says so, and says when the inputs have left it behind.</summary>
internal sealed class ValueSheets(Comparison comparison, SiteReport report, SiteView view, SharedInputs inputs)
{
    public const string Notes = "Notes";

    private const string Stale = "OUT OF DATE: inputs have been changed since this sheet was written.";

    public IEnumerable<Worksheet> Sheets() =>
        comparison.Options.Count == 0 ? [NotesSheet()] : [Methods(), NotesSheet()];

    private static SheetCell Number(double? value, string format = CellFormats.Whole) => new(value, Look.Plain, format);

    private SheetBuilder Start(string name, string title, params IReadOnlyList<double> widths)
    {
        var sheet = new SheetBuilder(name, widths);
        sheet.Say(title, Look.Title);
        sheet.Say("This sheet holds values only, and does not follow the inputs.");
        sheet.Span([new("", Look.Alert) { Formula = $"IF({inputs.AnyChanged},\"{Stale}\",\"\")" }], Stale);
        return sheet;
    }

    /// <summary>In the study's order, technique by technique. A rank by cost would favour what cannot be bought.</summary>
    private Worksheet Methods()
    {
        var sheet = Start("Every method", $"Every method, {view.Basis}", 26, 20, 11, 16, 16, 13, 13, 11, 10, 10, 44);
        sheet.Header(
            "Control",
            "Model",
            " Removal (%)",
            $" Capital ({view.Sign})",
            $" Annual cost ({view.Sign}/yr)",
            $" Removed ({view.Ton}/yr)",
            $" Cost ({view.Sign}/{view.Ton})",
            " Median estimate / paid",
            " Median error",
            " Paid projects",
            "Note"
        );
        foreach (var option in comparison.Options)
        {
            var (step, tons) = (option.Step, view.Tons(option.RemovedTonnes));
            sheet.Add(
                new(step.Technique.Name),
                new(step.Model.Id),
                Number(step.On(comparison.Pollutant).Removal, "0.0"),
                Number(step.Estimate.Totals.Capital),
                Number(step.Estimate.Totals.Annual),
                Number(tons, tons < 100 ? "0.00" : CellFormats.Whole),
                new(view.PerTon(option.CostPerTonne) ?? (object)CellFormulas.NotDefined, Look.Plain, CellFormats.Whole),
                Number(step.Record?.MedianRatio, "0.00"),
                Number(step.Record?.MedianError, "0%"),
                Number(step.Record?.Projects),
                new(option.Scope)
            );
        }

        return sheet.Build(headerRow: 4);
    }

    private Worksheet NotesSheet()
    {
        var sheet = Start(Notes, "What stands behind the comparison", 130);
        var excluded = view.InUnits(report.Excluded.Select(one => new Warning(one.Model.Id, one.Reason)));
        var steps = comparison.Steps;
        sheet.List("Assumed figures that decide the answer", report.Decisive.Select(report.Sentence));
        sheet.List("Models that do not apply", SiteView.OncePerText(excluded.Select(one => (one.Code, one.Message))));
        sheet.List("Warnings", report.Warnings.Select(warning => warning.Message).Distinct());
        sheet.List(
            "Corrections to the reports",
            SiteView.OncePerText(
                steps.SelectMany(step => step.Estimate.Corrections, (step, one) => (step.Model.Id, one.Message))
            )
        );
        sheet.List("Sources", SiteView.OncePerText(steps.Select(step => (step.Model.Id, step.Model.Report))));
        sheet.List(
            "Hidden sheets",
            ["The workbook also has FlueCost's tables for scripts, as hidden sheets. They too hold values only."]
        );
        return sheet.Build(headerRow: 0);
    }
}

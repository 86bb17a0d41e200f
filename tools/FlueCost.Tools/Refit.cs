using System.Globalization;
using FlueCost.Economics;
using FlueCost.Files.Backtests;
using FlueCost.Files.Tables;
using FlueCost.Methods.Calibrated;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Studies.Backtests;
using FlueCost.Studies.Trains;

namespace FlueCost.Tools;

/// <summary>Everything that follows from the tables in data/: the fits, each model's record, and the tables of the validation page.</summary>
internal static class Refit
{
    public const string DataPath = "data/eia860-retrofit-costs.csv";
    public const string OperationPath = "data/eia923-scrubber-operation.csv";

    private const string PagePath = "docs/validation/paid-costs.md";
    private const string Folder = "src/FlueCost/Methods";
    private const string Banner =
        "// Written from the tables in data/ by `dotnet run --project tools/FlueCost.Tools -- refit`. Do not edit.";

    /// <summary>What each file should hold, by its path from the repository's root.</summary>
    public static IReadOnlyList<(string Path, string Text)> Files(string root)
    {
        var (paid, operation) = (Run(root, DataPath), Run(root, OperationPath));
        var projects = Calibrated(paid, Tested.Capital).Select(row => (PaidProject)row.Project).ToList();
        var samples = projects.ConvertAll(SampleOf);
        var capital = new CapitalFit(samples);
        var years = Calibrated(operation, Tested.Om)
            .Where(row => CapitalCurve.Scrubbers.Contains(row.Project.Technique.Id))
            .ToList();
        var om = new OmFit(years.ConvertAll(SampleOf));

        // A model's record must not come from the plants that it was fitted to.
        var unseen = Calibrated(paid, Tested.Capital)
            .Zip(capital.CrossValidated)
            .Concat(years.Zip(om.CrossValidated))
            .ToDictionary(pair => pair.First, pair => pair.Second);
        var scores = Backtest.Summarise([
            .. paid
                .Rows.Concat(operation.Rows)
                .Select(row => unseen.TryGetValue(row, out var trial) ? row with { Trial = trial } : row),
        ]);
        var (curve, omCurve) = (capital.Curve(), om.Curve());
        return
        [
            ($"{Folder}/Calibrated/CapitalCurve.Fitted.cs", Source(curve)),
            ($"{Folder}/Calibrated/OmCurve.Fitted.cs", Source(omCurve)),
            (
                $"{Folder}/Calibrated/ReportedProject.All.cs",
                Source(
                    capital
                        .Ordinary.Where(i => projects[i].Technique.RecordCaveat is null)
                        .Select(i => (projects[i], samples[i]))
                )
            ),
            ($"{Folder}/Controls/TrackRecord.Measured.cs", Source(scores.Where(score => score.IsComparable))),
            (PagePath, ValidationPage.Of(File.ReadAllText(Path.Combine(root, PagePath)), capital, omCurve, scores)),
        ];
    }

    private static Backtest Run(string root, string path)
    {
        var table = BacktestTable.Of(TableReader.Read(Path.Combine(root, path), BacktestTable.Shapes));
        var backtest = Backtest.Run(table.Projects);
        var faults = table.IsOfOperation ? backtest.Skipped : table.Skipped.Concat(backtest.Skipped);
        return faults.FirstOrDefault(skipped => skipped.Model is null or CalibratedModel) is { } fault
            ? throw new InvalidDataException($"{path}, row {fault.Row}: {fault.Reason}")
            : backtest;
    }

    private static IEnumerable<BacktestRow> Calibrated(Backtest backtest, Tested tested) =>
        backtest.Rows.Where(row => row.Model is CalibratedModel && row.Tested == tested);

    private static Sample SampleOf(PaidProject project)
    {
        var site = project.Settle(new Case());
        return new(project.Plant, project.Technique.Id, site[PlantInputs.NetCapacity], project.Year, project.Paid)
        {
            So2Inlet = site.Today[Pollutant.So2],
            IsRebuild = project.IsRebuild,
        };
    }

    /// <summary>The tons and the sorbent are the model's own, so that what is fitted is just what it lacks.</summary>
    private static OmSample SampleOf(BacktestRow row)
    {
        var year = (OperatingYear)row.Project;
        var site = year.Settle(new Case().With(ReportedOm.Factor, 0));
        var totals = new StepPricer(site).Price(row.Model, year.GoalOn(site), new(site.Today)).Step!.Estimate.Totals;
        var toFit = Indices.Deflator(OmCurve.Year) / Indices.Deflator(year.Year);
        return new(
            year.Plant,
            site[PlantInputs.NetCapacity],
            totals.RemovedTonnes[Pollutant.So2] / Chemistry.TonnesPerShortTon,
            totals.VariableOm!.Value * toFit,
            year.Om!.Value / year.Units * toFit
        );
    }

    private static string Source(OmCurve curve) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $$"""
            {{Banner}}
            namespace FlueCost.Methods.Calibrated;

            internal sealed partial record OmCurve
            {
                public static OmCurve Fitted { get; } = new(BySize: {{Math.Round(curve.BySize / 1000)
                * 1000:F0}}, SizeExponent: {{curve.SizeExponent:F3}}, PerTon: {{curve.PerTon:F2}}, Low: {{curve.Low:G3}}, High: {{curve.High:G3}}, Reports: {{curve.Reports}}, Plants: {{curve.Plants}});
            }

            """
        );

    private static string Source(IEnumerable<(PaidProject Project, Sample Sample)> projects) =>
        $$"""
            {{Banner}}
            namespace FlueCost.Methods.Calibrated;

            internal sealed partial record ReportedProject
            {
                private static readonly ReportedProject[] All =
                [
            {{Lines(projects, one =>
                $"        new(\"{one.Sample.Technique}\", {one.Sample.Plant}, \"{one.Project.State}\", {one.Sample.Year}, {one.Sample.NetCapacity:F0}, {one.Sample.Paid:F0}),"
            )}}
                ];
            }

            """;

    private static string Source(CapitalCurve curve) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $$"""
            {{Banner}}
            namespace FlueCost.Methods.Calibrated;

            internal sealed partial record CapitalCurve
            {
                public static CapitalCurve Fitted { get; } = new(SizeExponent: {{curve.SizeExponent:F4}}, SulfurExponent: {{curve.SulfurExponent:F4}}, YearlyRise: {{curve.YearlyRise:F5}}, FirstYear: {{curve.FirstYear}}, LastYear: {{curve.LastYear}},
                [
            {{Lines(curve.Controls, control =>
                $"        new(\"{control.Technique}\", PerKw: {control.PerKw:G4}, Low: {control.Low:G3}, High: {control.High:G3}, Sizes: new({control.Sizes.Low}, {control.Sizes.High}), Projects: {control.Projects}, Plants: {control.Plants}),"
            )}}
                ]);
            }

            """
        );

    private static string Source(IEnumerable<Score> scores) =>
        $$"""
            {{Banner}}
            namespace FlueCost.Methods.Controls;

            internal static partial class TrackRecord
            {
                private static readonly Dictionary<(string, Tested), Accuracy> Measured = new()
                {
            {{Lines(scores, score =>
                $"        [(\"{score.Model}\", Tested.{score.Tested})] = new({score.Accuracy.Projects}, {score.Accuracy.MedianRatio:F6}, {score.Accuracy.MedianError:F6}, {score.Accuracy.Within30:F4}, {(object?)score.Accuracy.InsideRange ?? "null":F4}),"
            )}}
                };
            }

            """;

    private static string Lines<T>(IEnumerable<T> items, Func<T, FormattableString> line) =>
        string.Join('\n', items.Select(item => FormattableString.Invariant(line(item))));
}

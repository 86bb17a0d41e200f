using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Backtests;

/// <summary>One model's figure for one row.</summary>
internal sealed record BacktestRow(RealControl Project, Model Model, Tested Tested, Trial Trial)
{
    /// <summary>The first way in which the project lies outside the model's source, if any.</summary>
    public string? OutOfRange { get; init; }

    public IReadOnlyList<Correction> Corrections { get; init; } = [];
}

/// <summary>The accuracy of one model, or of a family (its name, then <c>.*</c>) over several controls.</summary>
internal sealed record Score(string Model, string Control, Tested Tested, Accuracy Accuracy)
{
    /// <summary>False where the plants' controls were mostly for another duty.</summary>
    public bool IsComparable => !RealControl.Techniques.Any(one => one.Id == Control && one.RecordCaveat is not null);
}

/// <summary>A row that no model was run on or, where a model is named, that this one would not price.</summary>
internal sealed record SkippedRow(int Row, string Reason, Model? Model = null);

/// <summary>Every model of a project's technique, run on each project in that project's own dollars.</summary>
internal sealed record Backtest(
    IReadOnlyList<BacktestRow> Rows,
    IReadOnlyList<SkippedRow> Skipped,
    IReadOnlyList<Warning> Warnings
)
{
    /// <summary>A technique whose paid costs are for different jobs stays out of a family's figure.</summary>
    public static string Pooled { get; } =
        $"all but {Spelling.List(RealControl.Techniques.Where(technique => technique.RecordCaveat is not null).Select(technique => technique.Id), "and")}";

    public IReadOnlyList<Score> Summary => field ??= Summarise(Rows);

    /// <param name="projects">What plants reported.</param>
    /// <param name="shared">The methods' own inputs and plant.retrofit, for every row. The rest of a plant comes from its row.</param>
    /// <param name="cancellation">Stops a long table.</param>
    /// <exception cref="InputException">The shared case has a fault.</exception>
    public static Backtest Run(
        IReadOnlyList<RealControl> projects,
        Case? shared = null,
        CancellationToken cancellation = default
    )
    {
        shared ??= new Case();
        Site.Settle(shared);
        var ignored = Catalogue
            .SharedInputs.Except(Prices.All)
            .Concat(RealControl.YearInputs)
            .Where(input => input != PlantInputs.Retrofit && shared.Gives(input))
            .Select(input => input.Id)
            .ToList();
        var common = ignored.Aggregate(shared, (plant, id) => plant.Without(id));
        var results = projects
            .AsParallel()
            .AsOrdered()
            .WithCancellation(cancellation)
            .Select(project => Test(project, common))
            .ToList();

        ignored.AddRange(shared.Money is null ? [] : ["the money asked for"]);
        Warning[] warnings =
            ignored.Count == 0
                ? []
                :
                [
                    new(
                        "unused-input",
                        $"Each row gives its own plant and money, so the back-test does not use {Spelling.List(ignored, "or")}."
                    ),
                ];
        return new Backtest(
            [.. results.SelectMany(result => result.Rows)],
            [.. results.SelectMany(result => result.Skipped)],
            warnings
        );
    }

    /// <summary>Each family over all its controls, and then each model, control by control.</summary>
    public static IReadOnlyList<Score> Summarise(IReadOnlyList<BacktestRow> rows) =>
        [
            .. rows.Where(row => row.Project.Technique.RecordCaveat is null)
                .GroupBy(row => (row.Tested, row.Model.Family))
                .OrderBy(same => same.Key.Tested)
                .ThenBy(same => same.Key.Family, StringComparer.Ordinal)
                .Select(same => new Score(
                    $"{same.Key.Family}.*",
                    Pooled,
                    same.Key.Tested,
                    Accuracy.Of(same.Select(row => row.Trial))
                )),
            .. rows.GroupBy(row => (row.Tested, Control: row.Project.Technique.Id, Model: row.Model.Id))
                .OrderBy(same => same.Key.Tested)
                .ThenBy(same => same.Key.Control, StringComparer.Ordinal)
                .ThenBy(same => same.Key.Model, StringComparer.Ordinal)
                .Select(same => new Score(
                    same.Key.Model,
                    same.Key.Control,
                    same.Key.Tested,
                    Accuracy.Of(same.Select(row => row.Trial))
                )),
        ];

    private static (List<BacktestRow> Rows, List<SkippedRow> Skipped) Test(RealControl project, Case shared)
    {
        Site site;
        try
        {
            site = project.Settle(shared);
        }
        catch (InputException fault)
        {
            return ([], [new(project.Row, fault.Message)]);
        }

        var (rows, skipped) = (new List<BacktestRow>(), new List<SkippedRow>());
        var pricer = new StepPricer(site);
        foreach (var model in Catalogue.Models.Where(model => model.Traits?.Technique == project.Technique))
        {
            var attempt = pricer.Price(model, project.GoalOn(site), new Position(site.Today));
            if (attempt.Step is not { Estimate: var estimate } step)
            {
                skipped.Add(new(project.Row, attempt.Exclusion!.Reason, model));
                continue;
            }

            var outOfRange = step.Warnings.FirstOrDefault(warning => warning.Code == "out-of-range")?.Message;
            rows.AddRange(
                project
                    .Trials(site, step)
                    .Select(one => new BacktestRow(project, model, one.Tested, one.Trial)
                    {
                        OutOfRange = outOfRange,
                        Corrections = estimate.Corrections,
                    })
            );
        }

        return (rows, skipped);
    }
}

using FlueCost.Economics;
using FlueCost.Files.Cases;
using FlueCost.Plants;
using FlueCost.Studies;
using FlueCost.Studies.Uncertainty;
using FlueCost.Tests;
using FlueCost.Worksheets;

namespace FlueCost.Files.Tests;

/// <summary>What a user who gives no distribution may expect of every model. It is here because it reads the example cases.</summary>
public class DefaultRangeTests
{
    public static TheoryData<string> Models => [.. Catalogue.Models.Select(model => model.Id)];

    [Theory, MemberData(nameof(Models))]
    public void The_estimate_lies_near_the_median_and_every_draw_is_possible(string id)
    {
        var model = Catalogue.Get(id);
        var estimates = CasesFor(model)
            .Select(plant => Experiment.Try(model, plant).Estimate)
            .OfType<Estimate>()
            .DistinctBy(Defaults)
            .ToList();
        Assert.NotEmpty(estimates);
        var faults = estimates
            .SelectMany(estimate => Faults(estimate).Select(fault => $"{estimate.Case.Describe()}: {fault}"))
            .ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>Tells cases apart by their plant and the method's defaults, so that a choice which sets none is not run again.</summary>
    private static string Defaults(Estimate estimate) =>
        estimate.Case.Name
        + string.Concat(
            estimate.Inputs.Where(line => line.Reported?.Op == Op.Input && !Catalogue.SharedInputs.Contains(line.Input))
        );

    /// <summary>Three plants with each retrofit, and the model's own example with each option of each choice.</summary>
    private static IEnumerable<Case> CasesFor(Model model)
    {
        Case[] plants =
        [
            new(),
            CaseFile.Read(Repository.PathOf("examples/labadie-1.toml")),
            CaseFile.Read(Repository.PathOf("examples/european-plant.toml")),
        ];
        var choices = model.Inputs.OfType<ChoiceInput>().Where(choice => choice != PlantInputs.Retrofit);
        return
        [
            .. plants,
            .. plants.SelectMany(plant => WithEachOption(plant, PlantInputs.Retrofit)),
            .. choices.SelectMany(choice => WithEachOption(plants[0], choice)),
        ];

        static IEnumerable<Case> WithEachOption(Case plant, ChoiceInput choice) =>
            choice.Options.Select(option => plant.With(choice.Id, option));
    }

    private static IEnumerable<string> Faults(Estimate estimate)
    {
        // A bare cost curve reads only the hours and the interest rate, and a case may fix both.
        if (estimate.Case.Gives(FinanceInputs.Interest) && DefaultRanges.For(estimate).Count == 0)
        {
            yield break;
        }

        var hasAnnual = estimate.Record.Find(Totals.AnnualId)?.Value is not null;
        var result = new UncertaintyStudy(estimate.Model, estimate.Case) { Samples = 256 }.Run();
        foreach (var cause in result.Main.Causes.Where(cause => !IsAllowed(cause, estimate)))
        {
            yield return $"{cause.Count} draws: {cause.Example}";
        }

        foreach (
            var outcome in result.Main.Outcomes.Where(outcome =>
                outcome.Line.Id is Totals.CapitalId or Totals.AnnualId || (!hasAnnual && outcome.Line.Declared.IsMoney)
            )
        )
        {
            if (estimate[outcome.Line.Id].Value is not { } point || point == 0)
            {
                continue;
            }

            // A fifth of P10 to P90 is half a standard deviation, were the result normal.
            var summary = outcome.Summary!;
            if (Math.Abs(summary[50] - point) > (summary[90] - summary[10]) / 5 + 1e-9 * Math.Abs(point))
            {
                yield return $"{outcome.Line.Id} is {point}, and P10, P50 and P90 are {summary[10]}, {summary[50]} and {summary[90]}";
            }

            var hasFactor = estimate.Inputs.Any(line => line.Input is NumberInput { ScalesCapital: true });
            if (outcome.Line.Id == Totals.CapitalId && hasFactor && summary[90] - summary[10] < 0.05 * point)
            {
                yield return $"capital spreads only from {summary[10]} to {summary[90]}";
            }
        }
    }

    /// <summary>A draw may carry a warning that the estimate has too, or say that a factor on a fitted cost is beyond what a user would type.</summary>
    private static bool IsAllowed(Cause cause, Estimate estimate) =>
        cause.Hazard.Severity != Severity.Refusal
        && (
            estimate.Warnings.Any(warning =>
                warning.Code == cause.Hazard.Code && warning.InputId == cause.Hazard.InputId
            )
            // Rounding decides whether a switch to the fuel already burned removes nothing or 1e-14%.
            || (cause.Hazard.Code == "limit-met" && estimate.Model.Id == "tftei.fuel-switch")
            || cause.Hazard.InputId?.EndsWith(".retrofit_factor", StringComparison.Ordinal) == true
            || cause.Hazard.InputId == estimate.Costs?.CapitalRange?.Factor.Id
            || (estimate.Costs?.OmRange is { } om && cause.Hazard.InputId == om.Factor.Id)
        );
}

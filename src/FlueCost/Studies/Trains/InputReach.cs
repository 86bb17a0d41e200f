using FlueCost.Economics;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>Which of the user's inputs one model read.</summary>
internal sealed record InputsRead(Model Model, IReadOnlyList<string> Ids)
{
    public static InputsRead Of(Estimate estimate) =>
        new(
            estimate.Model,
            [
                .. estimate
                    .Record.Lines.Where(line => line.Origin == Origin.Given && !estimate.IsAside(line))
                    .Select(line => line.Id),
            ]
        );
}

/// <summary>Says which of the user's inputs reach only some of a study's models, or none.</summary>
internal static class InputReach
{
    /// <param name="site">The plant, whose own figures reach every model through it.</param>
    /// <param name="shown">The controls in the result.</param>
    /// <param name="tried">All that the study priced.</param>
    public static IEnumerable<Warning> Of(Site site, IEnumerable<InputsRead> shown, IEnumerable<InputsRead> tried)
    {
        var read = tried.SelectMany(run => run.Ids).ToHashSet();
        var models = shown
            .GroupBy(
                run => run.Model,
                (model, runs) => (Model: model, Ids: runs.SelectMany(run => run.Ids).ToHashSet())
            )
            .ToList();

        var unused = site.Survey.Unused.Where(id => !read.Contains(id)).ToList();
        var partial = site
            .Survey.Unused.Except(unused)
            .Concat(
                site.Asked.Gives(PlantInputs.Retrofit) || read.Contains(PlantInputs.Retrofit.Id)
                    ? [PlantInputs.Retrofit.Id]
                    : []
            )
            .Select(id => (Id: id, Message: Reach(Catalogue.FindInput(id))))
            .Where(input => input.Message is not null)
            .GroupBy(input => input.Message, input => input.Id);
        foreach (var same in partial)
        {
            var ids = same.ToList();
            yield return new(
                "partly-used",
                $"{Spelling.List(ids, "and")} {(ids.Count == 1 ? "reaches" : "reach")} {same.Key}"
            )
            {
                InputId = ids is [var only] ? only : null,
            };
        }

        if (unused.Count > 0)
        {
            yield return new("unused-input", $"No model in this study uses {Spelling.List(unused, "or")}.");
        }

        string? Reach(Input? input)
        {
            if (
                input is null
                || (SiteSurvey.Instance.Declares(input.Id) && input is not Commodity && input != PlantInputs.Retrofit)
            )
            {
                return null;
            }

            var reached = models.Where(run => run.Ids.Contains(input.Id)).Select(run => run.Model).ToList();

            // A control that uses no lime does not ignore its price, but another method for the same control does.
            var missed = models
                .Select(run => run.Model)
                .Except(reached)
                .Where(model =>
                    input is not Commodity
                    || reached.Exists(other => other.Traits!.Technique == model.Traits!.Technique)
                )
                .ToList();
            var remedy = input is PriceInput { Commodities: var shared }
                ? $" {Spelling.List(shared.Select(price => price.Id), "or")} is one price for every method."
                : "";
            return missed.Count == 0 ? null
                : reached.Count == 0 ? $"none of the controls shown.{remedy}"
                : reached.Count < missed.Count ? $"only {Names(reached)}.{remedy}"
                : $"every model shown but {Names(missed)}.{remedy}";
        }

        static string Names(List<Model> some) => Spelling.List(some.Select(model => model.Id), "and");
    }
}

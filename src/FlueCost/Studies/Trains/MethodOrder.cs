using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Methods.Sites;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>The user's say in how trains are put together.</summary>
internal sealed record TrainOptions
{
    /// <summary>Families, or single models, to use wherever they can in place of the most trusted method.</summary>
    public IReadOnlyList<string> Methods { get; init; } = [];

    /// <summary>The last kind of technique that trains may use.</summary>
    public Availability Offered { get; init; } = Availability.OnePlant;

    public IReadOnlyList<Model> Models { get; init; } = Catalogue.Models;

    /// <summary>With the user's quotes among the models.</summary>
    public TrainOptions With(IReadOnlyList<Quote> quotes, Site site)
    {
        if (quotes.Count == 0)
        {
            return this;
        }

        var order = new MethodOrder(
            this with
            {
                Methods = [.. Methods.Where(name => !QuoteInputs.Covers(name + "."))],
            }
        );
        return this with
        {
            Models = [.. Models, .. quotes.Select(quote => quote.On(site, order.For(quote.Technique)))],
        };
    }
}

/// <summary>The techniques on offer, and the order in which their methods are asked. It is the same for every study.</summary>
internal sealed class MethodOrder
{
    private readonly ILookup<Technique, Model> models;
    private readonly List<string> names;

    /// <exception cref="InputException">A method is unknown, or two are named for one technique.</exception>
    public MethodOrder(TrainOptions options)
    {
        var controls = options.Models.Where(model => model.Traits is not null).ToList();
        var known = new ChoiceInput(
            "method",
            "Method",
            [.. controls.Select(model => model.Family).Distinct(), .. controls.Select(model => model.Id)]
        );
        names = [.. options.Methods.Select(name => known.Parse(new Setting("The method", name), null).Choice!)];
        var named = controls.FindAll(model => names.Contains(model.Id));
        if (named.GroupBy(model => model.Traits!.Technique).FirstOrDefault(rivals => rivals.Count() > 1) is { } both)
        {
            throw new InputException(
                "conflict",
                $"{Spelling.List(both.Select(model => model.Id), "and")} price the same control. Name one."
            );
        }

        models = controls
            .OrderBy(model =>
                named.Contains(model) ? -2
                : model.Traits!.Trust == Trust.Quoted ? -1
                : names.IndexOf(model.Family) is >= 0 and var place ? place
                : names.Count
            )
            .ThenBy(model => model.Traits!.Trust)
            .ToLookup(model => model.Traits!.Technique);
        Techniques =
        [
            .. Technique
                .InOrder(models.Select(group => group.Key))
                .Where(technique => technique.Availability <= options.Offered),
        ];
    }

    /// <summary>Those that trains are made of, along the gas's path.</summary>
    public IReadOnlyList<Technique> Techniques { get; }

    /// <summary>The models that the user names, then the quotes, then the families named, then the order of trust.</summary>
    public IEnumerable<Model> For(Technique technique) => models[technique];

    /// <summary>The same control by every other method, at its outlet or as near as each goes.</summary>
    public IReadOnlyList<Step> Beside(Site site, Step step)
    {
        var pricer = new StepPricer(site);
        var goal = new Goal(step.Passes.Take(1).ToDictionary(pass => pass.Pollutant, pass => pass.Outlet));
        return
        [
            .. For(step.Technique)
                .Where(model => model != step.Model && model.Traits!.Trust is not (Trust.Quoted or Trust.OtherDuty))
                .Select(model => pricer.Price(model, goal, new(step.Inlet)).Step)
                .OfType<Step>()
                .Where(other => other.Estimate.Totals.Capital > 0),
        ];
    }

    /// <summary>Whether the user named this very model, so that it alone prices its technique.</summary>
    public bool IsNamed(Model model) => names.Contains(model.Id);

    /// <summary>The trains that keep every method within its range of size and fuel, or use only such as the user names. If there are none, all of them.</summary>
    public List<Train> WithinSources(List<Train> trains) =>
        trains.FindAll(train => FirstBeyond(train) is null) is { Count: > 0 } within ? within : trains;

    public Step? FirstBeyond(Train train) =>
        train.Steps.FirstOrDefault(step =>
            step.BeyondSource is not null && !names.Contains(step.Model.Id) && !names.Contains(step.Model.Family)
        );

    /// <summary>The collector that is bought for a control that cannot run without one: the strongest that will do.</summary>
    public Technique? CollectorFor(Technique technique) =>
        Techniques.LastOrDefault(collector =>
            collector.Stage == Stage.Dust && (collector.Installs & technique.Needs) != 0
        );
}

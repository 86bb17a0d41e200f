using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Quotes;

/// <summary>A user's own figure for a control: a table of the case.</summary>
/// <param name="Name">As in its id.</param>
/// <param name="Technique">What it is for.</param>
/// <param name="Money">Null for the result's.</param>
/// <param name="Inputs">Their declarations.</param>
internal sealed record Quote(string Name, Technique Technique, Money? Money, QuoteInputs Inputs)
{
    /// <summary>Each adds to the trains that a study tries.</summary>
    private const int Most = 12;

    public string Id => $"{QuoteInputs.Family}.{Name}";

    public bool IncludesFilter { get; private init; }

    /// <summary>The unit of a fleet that it is for.</summary>
    public Setting? Unit { get; private init; }

    /// <exception cref="InputException">A quote lacks its technique or capital, or there are too many.</exception>
    public static IReadOnlyList<Quote> In(Case plant)
    {
        var tables = plant
            .Settings.Where(setting => QuoteInputs.Covers(setting.Id) && !setting.MeansDefault)
            .GroupBy(setting => QuoteInputs.NameIn(setting.Id) ?? throw QuoteInputs.Unknown(setting.Id, setting.Place))
            .ToList();
        return tables.Count > Most
            ? throw tables[Most].First().Refuse("too-large", $"starts one quote too many. A case holds up to {Most}.")
            : tables.ConvertAll(table => Read(plant, table.Key, [.. table]));
    }

    /// <summary>The model with this id, among a case's quotes.</summary>
    /// <exception cref="InputException">The case has no such quote, or has a fault.</exception>
    public static Model Model(string id, Case plant, IEnumerable<Model> methods)
    {
        var quotes = In(plant);
        var quote = quotes.FirstOrDefault(one => one.Id == Spelling.Key(id))
            ?? throw new InputException(
                "unknown-model",
                $"The case has no quote {Spelling.Quote(id)}. {(quotes.Count == 0 ? "Give it as a table such as [quote.vendor_a], with a technique and a capital" : $"It has {Spelling.List(quotes.Select(one => one.Id), "and")}")}."
            );
        return quote.On(
            Site.Settle(plant),
            methods.Where(method => method.Traits?.Technique == quote.Technique).OrderBy(method => method.Traits!.Trust)
        );
    }

    public bool IsFor(string unit) => string.Equals(Unit?.Text.Trim(), unit, StringComparison.OrdinalIgnoreCase);

    /// <summary>As a model, which borrows what the quote leaves out from the first of these methods that suits the site.</summary>
    public Model On(Site site, IEnumerable<Model> methods) =>
        new QuoteModel(
            this,
            methods.MinBy(method =>
                (
                    method.Traits!.Unsuited(site.Fuel.Kind, site.Firing) is not null,
                    method.Traits.Includes is not null != IncludesFilter
                )
            )!,
            site.Asked
        );

    private static Quote Read(Case plant, string name, List<Setting> table)
    {
        var inputs = new QuoteInputs(name);
        if (table.Find(setting => inputs.Find(setting.Id) is null) is { } unknown)
        {
            throw QuoteInputs.Unknown(unknown.Id, unknown.Place);
        }

        if (
            new Input[] { inputs.Technique, inputs.Capital }.FirstOrDefault(input => !plant.Gives(input)) is { } missing
        )
        {
            var example =
                missing == inputs.Technique
                    ? $"one of {Spelling.List(inputs.Technique.Options, "or")}"
                    : "such as 350000000";
            throw new InputException(
                "missing",
                $"{(table[0].Place is { } place ? place + ": " : "")}The quote {name} has no {missing.Id.Split('.')[^1]}. Give {missing.Id}: {example}.",
                missing.Id
            );
        }

        var technique = Techniques.Named.First(one => one.Id == Chosen(inputs.Technique));
        var money = Chosen(inputs.Money) is { } text ? FlueCost.Money.Parse(text) : null;
        if (money is { Row.HasRates: false } && money != plant.Money)
        {
            throw plant
                .Find(inputs.Money.Id)!
                .Refuse(
                    "missing-rate",
                    $"is a currency with no exchange rate here. Ask for the result in {money} too, or convert the quote."
                );
        }

        var includesFilter = Chosen(inputs.IncludesFilter) == "yes";
        if (includesFilter && technique.Needs == Equipment.None)
        {
            throw plant
                .Find(inputs.IncludesFilter.Id)!
                .Refuse(
                    "conflict",
                    $"is for a control that needs a filter, such as a spray dryer, and this is {technique.Id}. Leave it out, and quote the filter by itself."
                );
        }

        return new(name, technique, money, new(name, technique.Removes[0], (money ?? plant.Money)?.Sign))
        {
            IncludesFilter = includesFilter,
            Unit = plant.Gives(inputs.Unit) ? plant.Find(inputs.Unit.Id) : null,
        };

        string? Chosen(ChoiceInput input) =>
            plant.Gives(input) ? input.Parse(plant.Find(input.Id)!, null).Choice : null;
    }
}

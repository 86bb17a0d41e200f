using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Quotes;

/// <summary>A quote as a model. A method runs beside it for what the quote does not say: power, solids, and any O&amp;M left out.</summary>
/// <param name="quote">The user's figures.</param>
/// <param name="method">That method.</param>
/// <param name="asked">The case that holds the quote.</param>
internal sealed class QuoteModel(Quote quote, Model method, Case asked)
    : Model(
        quote.Id,
        $"{quote.Technique.Name}, as quoted",
        Reports.Quote,
        quote.Money ?? asked.Money ?? Money.Latest,
        method.Pollutants
    )
{
    public const string Source = "the quote";

    /// <summary>A quote this many times above or below the method's capital is likelier a slip than a price.</summary>
    private const double Farthest = 10;

    private readonly QuoteInputs inputs = quote.Inputs;

    internal override ControlTraits Traits =>
        field ??= method.Traits! with
        {
            Trust = Trust.Quoted,
            Label = $"quote {quote.Name}",
            YearBuilt = null,
            Outlet = asked.Gives(inputs.Outlet) ? inputs.Outlet : null,
            Includes = quote.IncludesFilter ? Techniques.FabricFilter : null,
        };

    internal override IReadOnlyList<Correction> Corrections => method.Corrections;

    internal override IReadOnlyList<string> Notes =>
        [
            $"The amounts are the user's, carried into the result's money and moved by no location factor. The lines whose ids begin with \"method\" are those of {method.Id}, which supplies the power, the solids and any O&M that the quote leaves out.",
        ];

    private protected override Money? Home => IsWhole ? null : method.Money;

    private bool IsWhole => asked.Gives(inputs.FixedOm) && asked.Gives(inputs.VariableOm);

    /// <summary>The quote's outlet stands in place of the case's duty, and no source's range bears on a price that is given whole.</summary>
    internal override Case Prepared(Case plant)
    {
        plant = method.Prepared(plant) with { Strict = plant.Strict && !IsWhole };
        return Traits.Outlet is null
            ? plant
            : plant.Without(EmissionInputs.Limit(Pollutants[0]).Id).Without(EmissionInputs.Removal(Pollutants[0]).Id);
    }

    /// <summary>A row of a batch or a point of a sweep may change what this model was built on.</summary>
    private protected override Model For(Case plant) =>
        !plant.Gives(inputs.Technique)
        || (
            new Input[] { inputs.Technique, inputs.Money, inputs.IncludesFilter }.All(input =>
                plant.Find(input.Id)?.Text == asked.Find(input.Id)?.Text
            )
            && new Input[] { inputs.FixedOm, inputs.VariableOm, inputs.Outlet }.All(input =>
                plant.Gives(input) == asked.Gives(input)
            )
        )
            ? this
            : Catalogue.Get(Id, plant with { Money = plant.Money ?? Money });

    private protected override IEnumerable<Input> DeclareInputs() => [.. inputs.All, .. method.Inputs, Prices.Basis];

    private protected override Costs Compute(Sheet sheet)
    {
        Prices.PreferCurrent(sheet, "a quote is for today's plant");
        var (plant, own) = (Plant.Of(sheet, SiteSurvey.Defaults), sheet.Section("The quote"));
        foreach (var choice in inputs.All.OfType<ChoiceInput>().Where(sheet.IsGiven))
        {
            own.Read(choice);
        }

        var costs = Borrowed(sheet, plant);
        var capital = Converted(inputs.Capital, "capital", "Quoted capital", sheet.Factors?.Capital);
        Compare(own, capital, costs);
        if (quote.Technique.Needs == Equipment.FabricFilter)
        {
            own.Read(inputs.IncludesFilter);
        }

        costs = costs with
        {
            Capital = new(capital, capital),
            FixedOm = Om(inputs.FixedOm, "fixed", costs.FixedOm),
            VariableOm = Om(inputs.VariableOm, "variable", costs.VariableOm),
            CapitalRange = null,
            NothingBuilt = null,
            Unquoted = sheet.IsGiven(inputs.FixedOm) || sheet.IsGiven(inputs.VariableOm) ? costs : null,
            HasAsides = true,
        };
        return Traits.Outlet is { } outlet ? AtOutlet(own, plant, outlet, costs) : costs;

        Itemised Om(AmountInput input, string kind, Itemised methods)
        {
            if (!sheet.IsGiven(input))
            {
                sheet.Note(
                    "assumed",
                    $"The quote gives no {kind} O&M, so that of {method.Id} is taken. To use your own, give {input.Id}.",
                    input
                );
                own.ReadOrAssume(input, $"that of {method.Id}", () => methods.Total);
                return methods;
            }

            var cost = Converted(input, $"{kind}_om", $"Quoted {kind} O&M", sheet.Factors?.Running);
            return new(cost, cost);
        }

        Value Converted(AmountInput input, string id, string label, Lazy<Value>? factor) =>
            own.Line(
                $"quoted_{id}",
                label,
                input.Unit,
                Source,
                factor is null ? own.Read(input) : own.Read(input) * factor.Value
            );
    }

    private Costs Borrowed(Sheet sheet, Plant plant)
    {
        // The plant's own warnings are raised first, so that only the method's are dropped.
        _ = (plant.HeatInput, plant.FullLoadHours, plant.Emissions.Entering(Pollutants[0]));
        var (checks, first) = (sheet.Record.Checks, sheet.Record.Checks.Count);
        var costs = method.AsPart(sheet.Scope("method"), asked);
        var raised = checks[first..];
        checks.RemoveRange(first, raised.Count);
        checks.AddRange(raised.Where(check => !IsOfMethodsPrice(check)));
        sheet.Record.Headlines.RemoveAll(line => line.Declared.IsMoney);
        return costs;

        bool IsOfMethodsPrice(Check check) =>
            check.Code == "assumed-capital"
            || (IsWhole && check.Code is "out-of-range" or "advice" or "assumed" or "not-confirmed" or "untested");
    }

    private void Compare(Sheet sheet, Value capital, Costs costs)
    {
        var priced = sheet.Line(
            "methods_capital",
            $"Capital by {method.Id}, for comparison",
            inputs.Capital.Unit,
            method.Id,
            costs.Capital.Total
        );
        sheet.Headline(priced);
        sheet.Record.Headlines.AddRange(costs.CapitalRange is { } range ? [range.Low, range.High] : []);
        sheet.Warn(
            priced > 0
                & (
                    capital > Farthest * priced
                    | capital > 0 & capital < priced / (quote.Technique.IsUpgrade ? 1000 : Farthest)
                ),
            "unusual",
            $"The quote's capital is {capital}, and {method.Id} gives {priced}. Check the amount, and that it is for this unit alone.",
            inputs.Capital
        );
    }

    /// <summary>The tons follow the quote's outlet, even where that is beyond what the method credits.</summary>
    private Costs AtOutlet(Sheet sheet, Plant plant, NumberInput input, Costs costs)
    {
        var (pollutant, emissions) = (Pollutants[0], plant.Emissions);
        var (inlet, outlet) = (emissions.Entering(pollutant), emissions.Rate(input));
        var tonnes = emissions.TonnesPerYear(inlet * plant.HeatInput);
        var removal = sheet.Line(
            "quoted_removal",
            $"{pollutant.Label()} removal, as quoted",
            Unit.Percent,
            Source,
            Duty.RemovalTo(outlet, inlet)
        );
        sheet.Record.Headlines.RemoveAll(line =>
            line.Declared == Unit.Percent || line.Declared == pollutant.RateUnit()
        );
        sheet.Headline(removal, sheet.Read(input));
        return costs with
        {
            Abatements =
            [
                new(pollutant, tonnes, tonnes * removal.Fraction),
                .. costs.Abatements.Where(other => other.Pollutant != pollutant),
            ],
            Unneeded = null,
        };
    }
}

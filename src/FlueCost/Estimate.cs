using FlueCost.Economics;
using FlueCost.Methods.Quotes;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>The result of one model on one case.</summary>
public sealed class Estimate
{
    internal Estimate(Model model, Case @case, Money money, Record record, Costs? costs)
    {
        Model = model;
        Case = @case;
        Money = money;
        Record = record;
        Costs = costs;
        Totals = new Totals(record);
    }

    /// <summary>The model that made it.</summary>
    public Model Model { get; }

    /// <summary>The case that it was made for.</summary>
    public Case Case { get; }

    /// <summary>The currency and year of every amount.</summary>
    public Money Money { get; }

    /// <summary>The figures that every method reports alike.</summary>
    public Totals Totals { get; }

    /// <summary>The inputs that the model used, whether given, derived, published or assumed.</summary>
    public IReadOnlyList<Line> Inputs => field ??= [.. Record.Lines.Where(line => line.Input is not null)];

    /// <summary>Every computed line, each after those that it rests on.</summary>
    public IReadOnlyList<Line> Lines => field ??= [.. Record.Lines.Where(line => line.Input is null)];

    /// <summary>What a reader must know, including given inputs that the model did not use.</summary>
    public IReadOnlyList<Warning> Warnings =>
        field ??= [
            .. Record.Warnings(),
            .. Unused.Count == 0
                ? []
                : new Warning[]
                {
                    new("unused-input", $"{Model.Id} does not use {Spelling.List(Unused, "or")} in this case."),
                },
        ];

    /// <summary>The corrections that changed this result.</summary>
    public IReadOnlyList<Correction> Corrections => Record.Corrections;

    internal Record Record { get; }

    /// <summary>Null for a model that prices nothing.</summary>
    internal Costs? Costs { get; }

    /// <summary>The inputs and lines that the annual cost rests on, however indirectly.</summary>
    internal IReadOnlySet<Line> BehindAnnual => field ??= Record.Behind(this[Totals.AnnualId]);

    /// <summary>The ids of the inputs that the user gave and no total rests on. That it is not some quote is no news.</summary>
    internal IReadOnlyList<string> Unused =>
        field ??= [
            .. Record
                .Given.Keys.Where(input =>
                    Record.Given[input].Setting.Origin == Origin.Given
                    && (Record.Find(input.Id) is not { } line || IsAside(line))
                    && !QuoteInputs.Covers(input.Id)
                )
                .Select(input => input.Id),
        ];

    /// <summary>Whether a price, or a method's own number, reaches only lines that are there for comparison.</summary>
    internal bool IsAside(Line input) =>
        Costs is { HasAsides: true }
        && input.Input is NumberInput
        && (input.Declared.IsMoney || !Catalogue.SharedInputs.Contains(input.Input))
        && !QuoteInputs.Covers(input.Id)
        && !BehindAnnual.Contains(input);

    /// <summary>An input or line, by its id or by the report's locator. A total may go without its <c>totals.</c> prefix.</summary>
    /// <exception cref="InputException">There is no such line.</exception>
    public Line this[string id] =>
        Record.Find(id)
        ?? Record.Lines.FirstOrDefault(line => Spelling.Key(line.Id) == Spelling.Key(id))
        ?? Record.Find($"totals.{Spelling.Key(id)}")
        ?? Record.Lines.FirstOrDefault(line =>
            id.Length > 0 && line.Source.Equals(id, StringComparison.OrdinalIgnoreCase)
        )
        ?? throw new InputException(
            "unknown-line",
            $"{Model.Id} has no line {Spelling.Quote(id)} in this case. Did you mean {Spelling.Nearest(id, Record.Lines.Select(line => line.Id))}? The full estimate lists them."
        );

    /// <summary>A line's formula with names and then with numbers, its source, and the lines that it rests on.</summary>
    /// <exception cref="InputException">There is no such line.</exception>
    public string Explain(string id) => new Explanation(this, this[id]).ToString();
}

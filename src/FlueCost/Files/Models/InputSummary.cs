using FlueCost.Worksheets;

namespace FlueCost.Files.Models;

/// <summary>An input as one model takes it: its declaration, and what it comes to in that model's own example.</summary>
internal sealed record InputSummary(Input Input, Line? InExample, string CurrencySign)
{
    public Origin? Origin => InExample?.Origin ?? Input.Default?.Origin;

    public string Unit => Number?.Unit.SymbolIn(CurrencySign) ?? "";

    /// <summary>The default with its unit, or null where it depends on the case.</summary>
    public string? Default =>
        InExample is { } line
            ? line.Value is null
                ? line.Choice
                : line.Text(digits: 6)
            : Input.Default is { } fallback
                ? fallback.Choice
                    ?? (Number!.IsYear ? Numbers.Plain(fallback.Number) : null)
                    ?? (fallback.Unit ?? Number!.Unit).Text(fallback.Number, CurrencySign, digits: 6)
                : null;

    /// <summary>The locator of a published default, or the reason for an assumed one.</summary>
    public string Source =>
        InExample is { } line
            ? line.Origin == FlueCost.Origin.Assumed && line.Note != line.Source
                ? $"{line.Source}; {line.Note}"
                : line.Source
            : Input.Default?.Source ?? Input.Source ?? "";

    public Bounds? Vouched => InExample?.Vouched ?? Number?.Vouched;

    /// <summary>The options of a choice, or the range that the source covers.</summary>
    public string Range =>
        Input is ChoiceInput choice
            ? string.Join(", ", choice.Options)
            : Vouched?.Text(InExample?.Declared ?? Number!.Unit, CurrencySign) ?? "";

    /// <summary>A value that a case file can hold.</summary>
    public string Example => Default?.Replace(",", "", StringComparison.Ordinal) ?? "D";

    public string Comment =>
        string.Join(
            ' ',
            new[]
            {
                $"{Input.Label}{(Default is null && Unit.Length > 0 ? $", in {Unit}" : "")}.",
                Range.Length == 0 ? null : $"{(Input is ChoiceInput ? "One of" : "The source covers")}: {Range}.",
                Origin switch
                {
                    FlueCost.Origin.Assumed => "The default is assumed.",
                    FlueCost.Origin.Derived => "Derived unless given.",
                    _ => null,
                },
                Input.Help,
            }.OfType<string>()
        );

    private NumberInput? Number => Input as NumberInput;

    /// <summary>A model's inputs, or with no model those that all share.</summary>
    public static IReadOnlyList<InputSummary> Of(Model? model)
    {
        var example = model?.Estimate();
        return
        [
            .. (model?.Inputs ?? Catalogue.SharedInputs).Select(input => new InputSummary(
                input,
                example?.Record.Find(input.Id),
                model?.Money.Sign ?? "$"
            )),
        ];
    }
}

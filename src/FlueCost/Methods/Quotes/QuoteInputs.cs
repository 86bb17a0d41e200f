using System.Text.RegularExpressions;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Quotes;

/// <summary>The inputs of one quote. Their ids hold the name that the user gave it, so they are declared when a case is read.</summary>
internal sealed partial class QuoteInputs
{
    public const string Family = "quote";

    private const string Prefix = $"{Family}.";

    /// <param name="name">As in its id.</param>
    /// <param name="pollutant">What its technique removes.</param>
    /// <param name="sign">Of its money, or null for the result's.</param>
    public QuoteInputs(string name, Pollutant pollutant = Pollutant.So2, string? sign = null)
    {
        var id = $"{Prefix}{name}";
        Technique = new($"{id}.technique", "What is quoted", [.. Techniques.Named.Select(technique => technique.Id)])
        {
            Aliases = Controls.Technique.AliasesOf(Techniques.Named),
        };
        Money = new MoneyInput($"{id}.money") { Help = "Such as USD2023. By default, the result's." };
        Capital = new($"{id}.capital", "Capital, as quoted", "$") { CurrencySign = sign };
        FixedOm = new($"{id}.fixed_om", "Fixed O&M of the quote", "$/yr") { CurrencySign = sign, Help = Borrowed };
        VariableOm = new($"{id}.variable_om", "Variable O&M of the quote, with power", "$/yr")
        {
            CurrencySign = sign,
            Possible = Bounds.Any,
            Help = Borrowed,
        };
        Outlet = EmissionInputs.Rate(
            $"{id}.outlet",
            "Outlet, as quoted",
            pollutant,
            pollutant.UsualMost().Limit,
            "By default, what a method is asked for. "
        );
        IncludesFilter = new($"{id}.includes_filter", "The price includes a fabric filter")
        {
            Default = Assumed(false, "the quote does not say"),
            Help = "For a spray dryer. Otherwise a unit that has no filter buys one too.",
        };
        Unit = new TextInput($"{id}.unit", "The id of the unit that it is for, in a fleet");
    }

    public ChoiceInput Technique { get; }

    public ChoiceInput Money { get; }

    public AmountInput Capital { get; }

    public AmountInput FixedOm { get; }

    public AmountInput VariableOm { get; }

    public NumberInput Outlet { get; }

    public SwitchInput IncludesFilter { get; }

    public ChoiceInput Unit { get; }

    public IReadOnlyList<Input> All => [Technique, Money, Capital, FixedOm, VariableOm, Outlet, IncludesFilter, Unit];

    private static string Borrowed => "A year's. If it is left out, it is estimated, so give 0 for none.";

    /// <summary>Whether an id, of an input or a model, is a quote's.</summary>
    public static bool Covers(string id) =>
        id.AsSpan().TrimStart().StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>The name in the id of a quote's input, or null if the id has another form.</summary>
    public static string? NameIn(string id) =>
        Id().Match(Spelling.Key(id)) is { Success: true } match ? match.Groups[1].Value : null;

    public Input? Find(string id) => All.FirstOrDefault(input => input.Id == Spelling.Key(id));

    public static InputException Unknown(string id, string? place) =>
        new(
            "unknown-input",
            $"{(place is null ? "" : place + ": ")}There is no input {Spelling.Quote(id)}. A quote is a table such as [quote.vendor_a], whose name has up to 40 letters, digits or underscores. It takes {Spelling.List(new QuoteInputs("a").All.Select(input => input.Id.Split('.')[^1]), "and")}.",
            id
        );

    [GeneratedRegex(@"^quote\.(\w{1,40})\.\w+$")]
    private static partial Regex Id();

    private sealed class MoneyInput(string id) : TextInput(id, "Currency and year of the quote")
    {
        public override Given Parse(Setting setting, string? currencySign)
        {
            try
            {
                return base.Parse(setting, currencySign) with
                {
                    Choice = FlueCost.Money.Parse(setting.Text).ToString(),
                };
            }
            catch (InputException fault)
            {
                throw new InputException(
                    fault.Code,
                    $"{(setting.Place is null ? "" : setting.Place + ": ")}{setting.Id}: {fault.Message}",
                    setting.Id
                );
            }
        }
    }
}

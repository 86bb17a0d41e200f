using System.Text.RegularExpressions;

namespace FlueCost.Worksheets;

/// <summary>A sum of money that no index moves as it is read. It may be typed in millions, as in <c>$350M</c>.</summary>
internal sealed partial class AmountInput(string id, string label, string unit)
    : NumberInput(id, label, Unit.Of(unit, Escalation.Blended))
{
    /// <summary>Where it is in a currency of its own, rather than the result's.</summary>
    public string? CurrencySign { get; init; }

    public override Given Parse(Setting setting, string? currencySign)
    {
        currencySign = CurrencySign ?? currencySign;
        var word = Millions().Match(setting.Text);
        var text = word.Success ? setting.Text.Remove(word.Index, word.Length) : setting.Text;

        // A yearly sum is often written without its year.
        var symbol = QuantityText.Split(text).Symbol;
        text +=
            Unit.Symbol.EndsWith("/yr", StringComparison.Ordinal)
            && Currency.All.Any(known => known.Sign == symbol || known.Code == symbol)
                ? "/yr"
                : "";

        // In millions, a point before three digits marks decimals.
        var plain = setting with { Text = text, Origin = word.Success ? Origin.Derived : setting.Origin };
        try
        {
            var given = base.Parse(plain, currencySign);
            return given with { Setting = setting, Number = given.Number * (word.Success ? 1e6 : 1) };
        }
        catch (InputException fault)
        {
            var message = fault.Message.Replace(
                Spelling.Quote(text),
                Spelling.Quote(setting.Text),
                StringComparison.Ordinal
            );
            throw new InputException(fault.Code, message, fault.InputId);
        }
    }

    [GeneratedRegex(@"(?<=\d) ?(?:MM?|(?i:million))\b")]
    private static partial Regex Millions();
}

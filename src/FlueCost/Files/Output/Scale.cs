using FlueCost.Studies;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output;

/// <summary>Carries the numbers of one input or line into the unit that a report gives.</summary>
/// <param name="declared">The unit that the numbers are in.</param>
/// <param name="shown">The unit to give them in.</param>
/// <param name="currencySign">The result's.</param>
/// <param name="factor">For two units that only a plant's flue gas converts.</param>
internal sealed class Scale(Unit declared, Unit shown, string currencySign, double? factor = null)
{
    public Scale(Unit declared, string currencySign, UnitSystem? system)
        : this(declared, declared.In(system), currencySign) { }

    public string Symbol => shown.SymbolIn(currencySign);

    /// <summary>For a study's JSON and tables, whose totals are always as named. People read <see cref="DisplayUnits"/>.</summary>
    public static Scale Of(Line line, UnitSystem? system) =>
        new(line.Declared, line.CurrencySign, Experiment.Key(line) == line.Id ? system : null);

    /// <summary>Null for NaN, which is how a study marks no value.</summary>
    public double? Value(double? number) =>
        number is { } value && double.IsFinite(value)
            ? (value * factor ?? (ReferenceEquals(shown, declared) ? value : declared.Convert(value, shown))) + 0.0
            : null;

    /// <summary>For a difference, such as a standard deviation, which takes no offset between temperature scales.</summary>
    public double? Spread(double? number) =>
        number * factor
        ?? (ReferenceEquals(shown, declared) ? number : number * declared.Measure.Scale / shown.Measure.Scale);

    public string Text(double number, int digits = 4) => shown.Text(Value(number)!.Value, currencySign, digits);

    public string Text(Line line, int digits = 5) =>
        line is { Value: { } number, Year: null } ? Text(number, digits) : line.Text();

    /// <summary>Money to the two digits that an estimate supports, with M for millions, and anything else to three.</summary>
    public string RoughText(double number)
    {
        var value = Value(number)!.Value;
        return Symbol.StartsWith(currencySign, StringComparison.Ordinal)
            ? Parts.Amount(value, currencySign) + Symbol[currencySign.Length..]
            : shown.Text(Numbers.Significant(value, 3), currencySign, 3);
    }

    public string SpreadText(double number, int digits = 4) => shown.Text(Spread(number)!.Value, currencySign, digits);

    /// <summary>A divisor that keeps amounts of money short on a page, and the unit that they are then in.</summary>
    public (double Divisor, string Unit) Short(double largest) =>
        declared.IsMoney && Math.Abs(largest) >= 1e6 ? (1e6, $"million {Symbol}") : (1, Symbol);

    public static string Titled(string label, string unit) => unit.Length == 0 ? label : $"{label} ({unit})";
}

using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>Where a number comes from.</summary>
public enum Origin
{
    /// <summary>The user gave it.</summary>
    Given,

    /// <summary>It is computed from other inputs and lines.</summary>
    Derived,

    /// <summary>It is a default that a source gives.</summary>
    Published,

    /// <summary>It is a default that no source gives.</summary>
    Assumed,
}

/// <summary>One input or computed line of an estimate, with its formula and source.</summary>
public sealed class Line
{
    // Few lines have a range, so each is kept in a box of its own.
    private object? vouched;
    private object? plausible;

    internal Line(string id, string label, Unit unit, string source, string section, string currencySign)
    {
        Id = id;
        Label = label;
        Declared = unit;
        Source = source;
        Section = section;
        CurrencySign = currencySign;
    }

    /// <summary>The id, which is unique within an estimate.</summary>
    public string Id { get; }

    /// <summary>What the line is, in words.</summary>
    public string Label { get; }

    /// <summary>The number, in the estimate's money if it is money. Null for a choice, and where it is not defined.</summary>
    public double? Value => Reported is { Number: var number } && double.IsFinite(number) ? number + 0.0 : null;

    /// <summary>The option taken, where the input is a choice.</summary>
    public string? Choice { get; internal init; }

    /// <summary>The unit of <see cref="Value"/>.</summary>
    public string Unit => Declared.SymbolIn(CurrencySign);

    /// <summary>The report's own locator, such as <c>lsfo:272</c> or an equation number.</summary>
    public string Source { get; }

    /// <summary>Whether the number was given, derived, published or assumed.</summary>
    public Origin Origin { get; internal init; } = Origin.Derived;

    /// <summary>Why the value is assumed, or why it is not defined.</summary>
    public string? Note => Reported?.UndefinedReason() ?? Remark;

    /// <summary>The formula over the ids of other lines, or null if the line is not computed.</summary>
    public string? Formula => Definition is null ? null : FormulaText.WithNames(Definition);

    internal Unit Declared { get; }

    internal string Section { get; }

    internal string CurrencySign { get; }

    internal string? Remark { get; init; }

    internal Input? Input { get; init; }

    /// <summary>The range that this model's source vouches for, in the unit and money of <see cref="Value"/>.</summary>
    internal Bounds? Vouched
    {
        get => (Bounds?)vouched;
        set => vouched = value;
    }

    /// <summary>Where a figure that the user did not give could plausibly lie, likewise.</summary>
    internal Bounds? Plausible
    {
        get => (Bounds?)plausible;
        set => plausible = value;
    }

    /// <summary>The formula, in the method's own money unless the unit is blended.</summary>
    internal Node? Definition { get; set; }

    /// <summary>What other formulas refer to. It is <see cref="Reported"/> too, unless money is being converted.</summary>
    internal Node? Native { get; set; }

    /// <summary>What the user sees, and for a settable input the leaf that replay varies.</summary>
    internal Node? Reported { get; set; }

    /// <summary>The line that carries this one from the method's money to the result's, if any.</summary>
    internal Node? MoneyFactor { get; set; }

    /// <inheritdoc/>
    public override string ToString() => $"{Id} = {Text()}";

    internal (double? Value, string Unit) In(UnitSystem? system)
    {
        var unit = Declared.In(system);
        return (Value is { } number ? Declared.Convert(number, unit) : null, unit.SymbolIn(CurrencySign));
    }

    /// <summary>A calendar year, whose digits are not grouped.</summary>
    internal string? Year => Value is { } year && Input is NumberInput { IsYear: true } ? Numbers.Plain(year) : null;

    internal string Text(UnitSystem? system = null, int digits = 5) =>
        Choice
        ?? Year
        ?? (In(system).Value is { } number ? Declared.In(system).Text(number, CurrencySign, digits) : "not defined");
}

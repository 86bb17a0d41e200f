using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace FlueCost.Worksheets;

/// <summary>The one declaration of an input. Help, validation, case files, the web form and the reference derive from it.</summary>
internal abstract class Input(string id, string label)
{
    public string Id { get; } = id;

    public string Label { get; } = label;

    /// <summary>Null where the input is optional, or where the model supplies or derives the default as it reads it.</summary>
    public Default? Default { get; init; }

    /// <summary>The report's locator for the input, where <see cref="Default"/> does not give one.</summary>
    public string? Source { get; init; }

    /// <summary>A sentence for users, where the label is not enough.</summary>
    public string? Help { get; init; }

    /// <summary>The inputs that a class holds in static fields, in their order.</summary>
    /// <remarks>Both runtimes list fields as declared, though neither promises to. The reference pages and `.ci/native` hold them to it.</remarks>
    public static IReadOnlyList<Input> DeclaredIn(
        [DynamicallyAccessedMembers(
            DynamicallyAccessedMemberTypes.PublicFields | DynamicallyAccessedMemberTypes.NonPublicFields
        )]
            Type type
    )
    {
        var fields = type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        return [.. fields.SelectMany(HeldBy).Distinct()];

        static IEnumerable<Input> HeldBy(FieldInfo field) =>
            field.GetValue(null) switch
            {
                Input one => [one],
                IEnumerable<Input> several => several,
                _ => [],
            };
    }

    /// <summary>Reads what the user typed, or refuses it. A price must be in the currency with this sign, if there is one.</summary>
    public abstract Given Parse(Setting setting, string? currencySign);
}

internal class NumberInput(string id, string label, Unit unit) : Input(id, label)
{
    public Unit Unit { get; } = unit;

    /// <summary>Anything else is refused. Unless stated: 0 to 100 for a percentage, and otherwise not negative.</summary>
    public Bounds Possible { get; init; } = unit.Symbol == "%" ? Bounds.Percentage : Bounds.NotNegative;

    /// <summary>The range that the source vouches for. Outside it a result warns, or is refused if strict.</summary>
    public Bounds? Vouched { get; init; }

    /// <summary>Our own guard against a slip of the decimal point. Outside it a result warns.</summary>
    public Bounds? Usual { get; init; }

    /// <summary>A count: fractions are refused.</summary>
    public bool IsWhole { get; init; }

    public bool IsYear => IsWhole && Id.EndsWith("_year", StringComparison.Ordinal);

    /// <summary>A factor on the whole of capital, through which an uncertainty study draws the doubt in the plant's price.</summary>
    public bool ScalesCapital { get; init; }

    /// <summary>How far an uncertainty study draws it each way, where most of the source's range belongs to other plants.</summary>
    public double? AssumedHalfWidth { get; init; }

    /// <summary>A percentage that is often 1 or less, so that a bare 0.5 is not suspected of meaning 50%.</summary>
    public bool IsSmallPercentage { get; init; }

    /// <summary>
    /// Units that only the plant can convert, through its fuel or heat rate. Where there are any, no other unit is taken,
    /// because lb/MWh of output would otherwise pass for a rate per unit of heat.
    /// </summary>
    public IReadOnlyList<Unit> OtherBases { get; init; } = [];

    /// <summary>The inputs, common to all methods, that it may follow.</summary>
    public virtual IEnumerable<Input> Follows => [];

    /// <summary>Its value from an input that all methods share, and that input. Null where it keeps its own default.</summary>
    public virtual (Value Value, Input From)? Shared(Sheet sheet) => null;

    /// <summary>Whether a number without a unit might be a fraction typed for a percentage.</summary>
    public bool MayBeFraction(double number) =>
        Unit.Symbol == "%" && number is > 0 and <= 1 && !IsSmallPercentage && Default is not { Number: > 0 and <= 1 };

    public override Given Parse(Setting setting, string? currencySign)
    {
        currencySign ??= setting.CurrencySign;
        var (number, unit) = QuantityText.Parse(this, setting, currencySign);
        if (!Possible.Contains(number))
        {
            var read = setting.Text.Contains(unit.Symbol, StringComparison.Ordinal)
                ? ""
                : $"It reads as {unit.Text(number, currencySign)}. ";
            throw setting.Refuse(
                "impossible",
                $"is impossible. {read}Give a value that is {Possible.Text(unit, currencySign)}."
            );
        }

        return IsWhole && number != Math.Floor(number)
            ? throw setting.Refuse("impossible", "is not a whole number. Round it up or down.")
            : new Given(setting, number, unit, Choice: null);
    }
}

/// <summary>Another name for an option. A declaration writes it as a pair.</summary>
internal sealed record OptionAlias(string Name, string Option)
{
    public static implicit operator OptionAlias((string Name, string Option) pair) => new(pair.Name, pair.Option);
}

/// <summary>One of a list of names. A model branches on it in ordinary C#.</summary>
internal class ChoiceInput(string id, string label, IReadOnlyList<string> options) : Input(id, label)
{
    public IReadOnlyList<string> Options { get; } = options;

    /// <summary>Other spellings of the options, such as a workbook's code numbers.</summary>
    public IReadOnlyList<OptionAlias> Aliases { get; init; } = [];

    public override Given Parse(Setting setting, string? currencySign)
    {
        var key = Spelling.Key(setting.Text);
        var option = Options.FirstOrDefault(name => Spelling.Key(name) == key)
            ?? Aliases.FirstOrDefault(alias => Spelling.Key(alias.Name) == key)?.Option
            ?? throw setting.Refuse(
                "unknown-choice",
                $"is not one of its options. Did you mean {Spelling.Nearest(setting.Text, Options)}? Choose {Spelling.List(Options, "or")}."
            );
        return new Given(setting, double.NaN, Unit.None, option);
    }
}

/// <summary>A choice among the members of an enum, which users spell in kebab case.</summary>
internal sealed class ChoiceInput<T>(string id, string label)
    : ChoiceInput(id, label, [.. Enum.GetNames<T>().Select(Spelling.Kebab)])
    where T : struct, Enum
{
    private static readonly T[] Members = Enum.GetValues<T>();

    public T ValueOf(string option) => Members[Options.TakeWhile(other => other != option).Count()];

    /// <summary>The member that the user typed, or a refusal that lists the options.</summary>
    public T ValueOf(Setting setting) => ValueOf(Parse(setting, currencySign: null).Choice!);
}

internal sealed class SwitchInput : ChoiceInput
{
    public SwitchInput(string id, string label)
        : base(id, label, ["yes", "no"]) => Aliases = Words;

    /// <summary>The spellings that every switch takes. One with aliases of its own adds them to these.</summary>
    public static IReadOnlyList<OptionAlias> Words =>
        [("true", "yes"), ("false", "no"), ("y", "yes"), ("n", "no"), ("on", "yes"), ("off", "no")];
}

using System.Globalization;

namespace FlueCost.Worksheets;

/// <summary>Reads a number with an optional unit: <c>500 MW</c>, <c>$15/ton</c>, <c>95%</c>. It never guesses between two readings.</summary>
internal static class QuantityText
{
    private const int LongestText = 200;

    /// <summary>The number in the input's own unit, or in one of its other bases. It may still be impossible.</summary>
    public static (double Number, Unit Unit) Parse(NumberInput input, Setting setting, string currencySign)
    {
        if (AsDeclared(input, setting.Text) is { } plain)
        {
            return (plain, input.Unit);
        }

        var (digits, symbol) = Split(setting.Text);

        // A lone comma before three digits has two readings. A lone point marks decimals, unless that is implausible.
        var withPoint = Reading(digits, group: ',', point: '.');
        var withComma = digits.Contains(',', StringComparison.Ordinal) ? Reading(digits, group: '.', point: ',') : null;
        if ((withPoint ?? withComma) is not { } number || setting.Text.Length > LongestText)
        {
            throw setting.Refuse(
                "not-a-number",
                $"is not a finite number. Write it like \"{Example(input, currencySign)}\"{(input.Default is null ? "" : ", or D for the default")}."
            );
        }

        var (typed, unit) =
            symbol.Length == 0 ? (input.Unit, input.Unit) : Resolve(input, setting, Unit.Typed(symbol), currencySign);
        if (
            withPoint is { } larger
            && withComma is { } smaller
            && input.Possible.Contains(typed.Convert(smaller, unit))
        )
        {
            number = input.Possible.Contains(typed.Convert(larger, unit))
                ? throw setting.Refuse(
                    "ambiguous",
                    $"is ambiguous: the comma may group thousands or mark decimals. Write {Numbers.Exact(larger)} or {Numbers.Exact(smaller)}."
                )
                : smaller;
        }

        if (
            setting.Origin == Origin.Given
            && Numbers.MayGroupThousands(digits)
            && IsLikelierThousands(
                input,
                typed.Convert(number, unit),
                typed.Convert(1000 * number, unit),
                unit,
                currencySign
            )
        )
        {
            throw setting.Refuse(
                "ambiguous",
                $"is ambiguous: the point may group thousands or mark decimals. Write {digits.Replace(".", "", StringComparison.Ordinal)}, or {digits}0 if you do mean so little."
            );
        }

        if (symbol.Length == 0 && input.MayBeFraction(number))
        {
            var (percent, small) = (Numbers.Plain(100 * number), Numbers.Plain(number));
            throw setting.Refuse(
                "ambiguous",
                $"is ambiguous, as this input is in percent. Write \"{percent}%\" for {percent} percent, or \"{small}%\" if you do mean {small} percent."
            );
        }

        var converted = typed.Convert(number, unit);
        return double.IsFinite(converted)
            ? (converted, unit)
            : throw setting.Refuse("not-a-number", "is too large to compute with. Check the exponent.");
    }

    /// <summary>Plain digits in the input's own unit, as studies write them by the thousand, need neither a unit parsed nor a mark weighed.</summary>
    private static double? AsDeclared(NumberInput input, string text)
    {
        var space = text.IndexOf(' ', StringComparison.Ordinal);
        var digits = space < 0 ? text : text.AsSpan(0, space);
        return
            text.Length <= LongestText
            && !Numbers.MayGroupThousands(digits)
            && double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            && (
                space < 0
                    ? !input.MayBeFraction(number)
                    : !input.Unit.IsMoney && text.AsSpan(space + 1).SequenceEqual(input.Unit.Symbol)
            )
            ? number
            : null;
    }

    /// <summary>Whether the small reading lies below all that the input is known to take, and the large one does not.</summary>
    private static bool IsLikelierThousands(
        NumberInput input,
        double small,
        double large,
        Unit unit,
        string currencySign
    )
    {
        if (unit != input.Unit)
        {
            // No stack is measured to a thousandth of a mg/Nm3.
            return unit == Unit.MilligramsPerNm3;
        }

        var known = input.Usual
            ?? input.Vouched
            ?? input.Default?.Vouched
            ?? (
                input.Default is { Number: > 0 and var usual, Unit: null }
                    ? new Bounds(usual / 20, usual * 20)
                    : input.Possible
            );
        var range = known.Scaled(unit.IsMoney ? Currency.WithSign(currencySign).Magnitude : 1);
        var least = range.Low > 0 ? range.Low : range.High / 200;
        return range.IsFinite && small < least && large <= 2 * range.High && input.Possible.Contains(large);
    }

    private static (Unit Typed, Unit Target) Resolve(
        NumberInput input,
        Setting setting,
        Unit typed,
        string currencySign
    )
    {
        var wanted = input.Unit.SymbolIn(currencySign);
        if (input.OtherBases.Count > 0)
        {
            Unit[] accepted = [input.Unit, .. input.OtherBases];
            var alike = accepted.Where(unit =>
                unit.ConvertsTo(typed) && !Differ(unit.Measure.Scale, typed.Measure.Scale, 1e-12).Holds
            );
            var fitting = alike
                .Where(unit => typed.Measure.Basis is null || unit.Measure.Basis == typed.Measure.Basis)
                .ToList();
            var match = fitting.Find(unit => unit.Symbol.Equals(typed.Symbol, StringComparison.OrdinalIgnoreCase))
                ?? fitting.FirstOrDefault()
                ?? throw setting.Refuse(
                    "unknown-unit",
                    $"has a unit that this input does not take. Use {Spelling.List(accepted.Select(unit => unit.Symbol), "or")}."
                );
            return (match, match);
        }

        if (!typed.ConvertsTo(input.Unit) || wanted.Length == 0)
        {
            var known = typed.Measure.Dimension.Contains('[', StringComparison.Ordinal)
                ? "an unknown unit"
                : "the wrong kind of unit";
            var units = new[] { input.Unit, input.Unit.In(UnitSystem.Si), input.Unit.In(UnitSystem.Us) }
                .Select(unit => unit.SymbolIn(currencySign))
                .Distinct();
            var remedy = wanted.Length == 0 ? "Give a plain number" : $"Give it in {Spelling.List(units, "or")}";
            throw setting.Refuse("unknown-unit", $"has {known}, {Spelling.Quote(typed.Symbol)}. {remedy}.");
        }

        if (
            typed.Measure.Basis is { } basis
            && basis != input.Unit.Measure.Basis
            && !input.Label.Contains(basis, StringComparison.OrdinalIgnoreCase)
        )
        {
            throw setting.Refuse(
                "unknown-unit",
                $"is marked {basis}, but this input is: {input.Label}. Use the input for that basis, or give this one in {wanted}."
            );
        }

        if (typed.Measure.Currency is { } currency && currency != currencySign && typed.Symbol != wanted)
        {
            var money = $"{Currency.WithSign(currency).Code}2025";
            throw setting.Refuse(
                "wrong-currency",
                $"is not in the result's currency. Give it in {wanted}, or ask for the result in its money, such as {money}."
            );
        }

        return (typed, input.Unit);
    }

    /// <summary>The signed digits, and the unit with any leading currency sign moved into it.</summary>
    public static (string Digits, string Symbol) Split(string text)
    {
        var rest = text.Trim().Replace('\u2212', '-');
        var sign = rest.StartsWith('-') || rest.StartsWith('+') ? rest[..1] : "";
        rest = rest[sign.Length..];
        var currency = rest is [] or [>= '0' and <= '9', ..]
            ? ""
            : Currency
                .All.SelectMany(known => known.Spellings.Append(known.Sign).Append(known.Code))
                .Where(name => rest.StartsWith(name, StringComparison.Ordinal))
                .MaxBy(name => name.Length)
                ?? "";
        rest = rest[currency.Length..].TrimStart();

        var end = sign.Length == 0 && rest.StartsWith('-') ? 1 : 0;
        while (end < rest.Length && (char.IsAsciiDigit(rest[end]) || rest[end] is '.' or ',' || StartsGroup(rest, end)))
        {
            end++;
        }

        var exponent = end + (end + 1 < rest.Length && rest[end + 1] is '-' or '+' ? 2 : 1);
        if (exponent < rest.Length && rest[end] is 'e' or 'E' && char.IsAsciiDigit(rest[exponent]))
        {
            end = rest.Length - rest.AsSpan(exponent).TrimStart("0123456789").Length;
        }

        var symbol = rest[end..].Trim();

        // "5 00 MW" is a slip, not five of some multiple.
        return symbol.Length > 0 && char.IsAsciiDigit(symbol[0]) && !symbol.StartsWith("1/", StringComparison.Ordinal)
            ? ("", symbol)
            : (sign + string.Concat(rest[..end].Where(c => !IsGroupMark(c))), currency + symbol);
    }

    private static bool IsGroupMark(char mark) => mark is ' ' or '\u00A0' or '\u202F' or '\u2009' or '_' or '\'';

    private static bool StartsGroup(string text, int at) =>
        at > 0 && IsGroupMark(text[at]) && text.Length - text.AsSpan(at + 1).TrimStart("0123456789").Length == at + 4;

    /// <summary>What the digits mean with these marks, or null if they cannot be read so.</summary>
    private static double? Reading(string digits, char group, char point)
    {
        var parts = digits.Split(point);
        var groups = parts[0].TrimStart('-', '+').Split(group);
        var wellGrouped =
            groups.Length == 1
            || (
                groups[0] is { Length: >= 1 and <= 3 }
                && groups[0][0] != '0'
                && groups.Skip(1).All(part => part.Length == 3)
            );
        var plain = string.Join(
            '.',
            parts.Skip(1).Prepend(parts[0].Replace(group.ToString(), "", StringComparison.Ordinal))
        );
        return
            wellGrouped
            && parts is [_] or [_, _]
            && !parts.Skip(1).Any(part => part.Contains(group, StringComparison.Ordinal))
            && double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : null;
    }

    private static string Example(NumberInput input, string currencySign)
    {
        var number = input.Default?.Number ?? input.Usual?.High / 2 ?? 50;
        return input.Unit.Text(number, currencySign).Replace(",", "", StringComparison.Ordinal);
    }
}

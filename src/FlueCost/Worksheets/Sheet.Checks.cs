namespace FlueCost.Worksheets;

// Refusals and warnings. In a message, an input or line prints with its unit.
internal sealed partial record Sheet
{
    /// <summary>Stops the estimate where the condition holds. The message gives the cause and the remedy.</summary>
    public void Refuse(Condition where, string code, FormattableString message, Input? input = null) =>
        Add(Severity.Refusal, code, where, message, input);

    public void Warn(Condition where, string code, FormattableString message, Input? input = null) =>
        Add(Severity.Warning, code, where, message, input);

    /// <summary>A warning that depends on no number.</summary>
    public void Note(string code, FormattableString message, Input? input = null) =>
        Warn(Condition.Always, code, message, input);

    /// <summary>Warns, or refuses if the case is strict, where a result lies beyond what the source covers.</summary>
    public void OutOfRange(Condition where, FormattableString message, Input? input = null) =>
        Add(Severity.OutOfRange, "out-of-range", where, message, input);

    /// <summary>States the range that the source vouches for, for an input or line, in the method's own money.</summary>
    public Value Vouch(Value value, Bounds? range, Condition? unless = null)
    {
        var line = LineOf(value);
        if (range is { HasEnd: true } bounds)
        {
            line.Vouched = Shown(line, bounds);
            Record.Add(new RangeCheck(Severity.OutOfRange, "out-of-range", value.Node, bounds, Message, unless));
        }

        return value;

        static Bounds Shown(Line line, Bounds range) => range.Scaled(line.MoneyFactor?.Number ?? 1);

        // A value that was typed is shown as typed, and one near an end must not seem to be on it.
        static int Digits(Line line, Bounds range) =>
            line.Origin != Origin.Given && line.Value is { } number && !range.Contains(Numbers.Significant(number, 3))
                ? 3
                : 7;

        static string Message(Line line, Bounds range) =>
            $"{line.Id} is {line.Text(digits: Digits(line, Shown(line, range)))}, outside the range that the source covers ({Shown(line, range).Text(line.Declared, line.CurrencySign)}).";
    }

    /// <summary>States a conservation law. A result in which it does not close says so.</summary>
    public void Balance(string name, Value @in, Value @out, double tolerance = 1e-6)
    {
        Record.Balances.Add(new Balance(name, @in, @out));
        Warn(Differ(@in, @out, tolerance), "open-balance", $"The {name} balance does not close: {@in} in, {@out} out.");
    }

    private void Add(Severity severity, string code, Condition where, FormattableString message, Input? input) =>
        Record.Add(new StatedCheck(severity, code, where, message, input?.Id));
}

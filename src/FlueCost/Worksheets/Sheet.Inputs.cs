namespace FlueCost.Worksheets;

// Reading inputs. An input is listed with the result once it is read, and the first read decides its default.
internal sealed partial record Sheet
{
    public bool IsGiven(Input input) =>
        Record.Given.ContainsKey(input) || (Record.Imposed.Count > 0 && Record.Imposed.ContainsKey(input));

    /// <summary>Settles an input that is not given by a formula over others. Every model then takes it as given.</summary>
    public void Impose(NumberInput input, Origin origin, string source, Func<Value> formula) =>
        Record.Imposed.TryAdd(input, new(origin, source, formula));

    /// <summary>The given value, or else a shared input's, or else <paramref name="fallback"/>, or else the declared default.</summary>
    public Value Read(NumberInput input, Default? fallback = null)
    {
        if (Record.Find(input.Id) is { } known)
        {
            return new Value(known.Native!);
        }

        var given = Record.Given.GetValueOrDefault(input);
        if (given is null && Record.Imposed.GetValueOrDefault(input) is { } rule)
        {
            return Derive(input, new(rule.Origin, rule.Source), rule.Formula(), fallback?.Vouched);
        }

        if (given is null && input.Shared(this) is var (shared, from))
        {
            return Derive(input, new Default(Origin.Derived, $"from {from.Id}"), shared);
        }

        fallback ??= input.Default;
        var line = Describe(input, given?.Unit ?? fallback?.Unit ?? input.Unit, fallback);

        // The leaf is in the result's money, as a given price is; formulas see it in the method's own.
        var factor = FactorFor(input.Unit);
        var escalation = fallback is { IsInResultMoney: true } ? 1 : factor?.Number ?? 1;
        var leaf = new Value(Node.Tagged(Op.Input, given?.Number ?? fallback!.Number * escalation, line));
        line.Plausible = line.Origin == Origin.Given ? null : fallback?.Plausible?.Scaled(escalation);
        line.Reported = leaf.Node;
        line.Native =
            factor is not null && (leaf / factor).Node is var quotient
                ? Node.Tagged(Op.Named, quotient.Number, line, quotient)
                : leaf.Node;
        line.MoneyFactor = factor?.Node;
        Record.Add(line);
        return Checked(input, line, fallback?.Vouched);
    }

    /// <summary>
    /// A price, for a capital line that buys a stock at it. The user's own, or a shared one, is in the result's money already,
    /// so it is scaled to come out unchanged when the plant cost index carries that line.
    /// </summary>
    public Value ReadForCapital(NumberInput price)
    {
        var value = Read(price);
        var line = LineOf(value);
        if (Factors is not { } factors || (IsGiven(price) && line.Origin is Origin.Published or Origin.Assumed))
        {
            return value;
        }

        // A default that is typed over in an exported workbook has been given too.
        var (shown, undone) = (new Value(line.Reported!), factors.Running.Value / factors.Capital.Value);
        return value
            * Section("Money")
                .LineOnce(
                    $"money.stock_factor.{price.Id[(price.Id.LastIndexOf('.') + 1)..]}",
                    $"{price.Label}: keeps a given price from moving with the plant cost index",
                    Unit.None,
                    "common to all methods",
                    () =>
                        IsGiven(price) || line.Definition is not null
                            ? undone
                            : If(shown < shown.Number | shown > shown.Number, undone, 1)
                );
    }

    public Value? ReadIfGiven(NumberInput input) => IsGiven(input) ? Read(input) : null;

    /// <summary>The given value, or else one that follows from other inputs by a formula that the result shows.</summary>
    public Value ReadOrDerive(NumberInput input, string source, Func<Value> formula) =>
        ReadOrCompute(input, Origin.Derived, source, formula);

    /// <summary>Like <see cref="ReadOrDerive"/>, for a rule that no source gives.</summary>
    public Value ReadOrAssume(NumberInput input, string reason, Func<Value> formula) =>
        ReadOrCompute(input, Origin.Assumed, reason, formula);

    public T Read<T>(ChoiceInput<T> input, Default? fallback = null)
        where T : struct, Enum => input.ValueOf(Read((ChoiceInput)input, fallback));

    public bool Read(SwitchInput input, Default? fallback = null) => Read((ChoiceInput)input, fallback) == "yes";

    public string Read(ChoiceInput input, Default? fallback = null)
    {
        if (Record.Find(input.Id) is not { } line)
        {
            Record.Add(line = Describe(input, Unit.None, fallback ?? input.Default));
        }

        return line.Choice!;
    }

    private Value ReadOrCompute(NumberInput input, Origin origin, string source, Func<Value> formula) =>
        IsGiven(input) || Record.Find(input.Id) is not null
            ? Read(input)
            : Derive(input, new(origin, source), formula());

    private Value Derive(NumberInput input, Default rule, Value value, Bounds? vouched = null)
    {
        if (Record.Find(input.Id) is { } reached)
        {
            // The formula set off a check that needed this input too.
            return new Value(reached.Native!);
        }

        var line = Describe(input, input.Unit, rule);
        Define(line, value);
        return Checked(input, line, vouched);
    }

    private Line Describe(Input input, Unit unit, Default? fallback)
    {
        var given = Record.Given.GetValueOrDefault(input);
        var origin = given?.Setting.Origin
            ?? fallback?.Origin
            ?? throw new InvalidOperationException($"{input.Id} has no default here.");
        var locator = fallback is { Origin: Origin.Published } ? fallback.Source : input.Source;
        var reason =
            given is not null ? given.Setting.Note
            : origin == Origin.Published ? null
            : fallback!.Source;
        var sign = (input as AmountInput)?.CurrencySign ?? Record.CurrencySign;
        return new Line(input.Id, input.Label, unit, locator ?? reason ?? "", Title, sign)
        {
            Input = input,
            Origin = origin,
            Remark = reason,
            Choice = given is not null ? given.Choice : fallback!.Choice,
        };
    }

    private Value Checked(NumberInput input, Line line, Bounds? vouched)
    {
        var value = new Value(line.Native!);
        if (input.Possible.HasEnd)
        {
            Record.Add(new RangeCheck(Severity.Refusal, "impossible", line.Reported!, input.Possible, Impossible));
        }

        if (line.Declared != input.Unit)
        {
            return value;
        }

        if (input.Usual is { HasEnd: true } usual)
        {
            Record.Add(
                new RangeCheck(
                    Severity.Warning,
                    "unusual",
                    line.Reported!,
                    input.Unit.IsMoney ? usual.Scaled(Record.MoneyScale) : usual,
                    Unusual
                )
            );
        }

        return Vouch(value, vouched ?? input.Vouched);

        static string Impossible(Line line, Bounds possible)
        {
            var causes = GivenBehind(line).Select(cause => $"{cause.Id} ({cause.Text()})").ToList();
            var remedy =
                causes.Count == 0
                    ? ""
                    : $" It follows from {Spelling.List(causes, "and")}: correct {(causes.Count == 1 ? "that" : "one of them")}.";
            return $"{line.Id} comes to {line.Text()}, which is impossible: it must be {possible.Text(line.Declared, line.CurrencySign)}.{remedy}";
        }

        static string Unusual(Line line, Bounds usual) =>
            $"{line.Id} is {line.Text()}, which is unusual: real plants lie within {usual.Text(line.Declared, line.CurrencySign)}. Check the value and its unit.";
    }

    /// <summary>The given inputs that a line rests on, however indirectly.</summary>
    public static IReadOnlyList<Line> GivenBehind(Line line)
    {
        var seen = new List<Line> { line };
        for (var i = 0; i < seen.Count; i++)
        {
            seen.AddRange((seen[i].Definition?.References() ?? []).Select(node => node.Line!).Except(seen).ToList());
        }

        return [.. seen.Skip(1).Where(behind => behind.Origin == Origin.Given)];
    }
}

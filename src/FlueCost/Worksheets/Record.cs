namespace FlueCost.Worksheets;

/// <summary>Two sides of a conservation law.</summary>
internal sealed record Balance(string Name, Value In, Value Out);

/// <summary>Lines that read best as a grid, such as a stream table. A cell is a line, or empty.</summary>
internal sealed record Grid(string Title, IReadOnlyList<string> Columns, IReadOnlyList<GridRow> Rows);

internal sealed record GridRow(string Label, IReadOnlyList<Value?> Cells);

/// <summary>The rule for an input that the case settles through others. It runs when the input is first read.</summary>
internal sealed record Imposed(Origin Origin, string Source, Func<Value> Formula);

/// <summary>Everything that one run of a model wrote down. Models write it through a <see cref="Sheet"/>.</summary>
internal sealed class Record(
    IReadOnlyDictionary<Input, Given> given,
    string money,
    string currencySign,
    bool asPublished,
    bool strict
)
{
    /// <summary>Enough for a plant and a small model. A study makes more of those than of large ones.</summary>
    private const int UsualLines = 100;

    private readonly List<Line> lines = new(UsualLines);
    private readonly Dictionary<string, Line> byId = new(UsualLines);

    public IReadOnlyDictionary<Input, Given> Given { get; } = given;

    /// <summary>The result's money, such as <c>USD2025</c>.</summary>
    public string Money { get; } = money;

    public string CurrencySign { get; } = currencySign;

    public bool AsPublished { get; } = asPublished;

    public bool Strict { get; } = strict;

    /// <summary>Whether a study has settled the plant, so that every method sees the same one, as published or not.</summary>
    public bool IsOnSite { get; init; }

    /// <summary>About how many of the result's currency stand for a dollar or a euro, in which the usual ranges of prices are.</summary>
    public double MoneyScale { get; init; } = 1;

    /// <summary>The inlets of what the model removes, where it is a control that stands behind those in place.</summary>
    public IReadOnlyList<Input> Treats { get; init; } = [];

    /// <summary>The inlet of the control in place that the model's own is built instead of, if any.</summary>
    public Input? Replaces { get; init; }

    /// <summary>Whether the model improves a control in place, which it then cannot leave out, even as published.</summary>
    public bool IsUpgrade { get; init; }

    /// <summary>Inputs that the case settles through others, and that count as given.</summary>
    public Dictionary<Input, Imposed> Imposed { get; } = [];

    /// <summary>Inputs and computed lines, each after all that it rests on.</summary>
    public IReadOnlyList<Line> Lines => lines;

    public List<Check> Checks { get; } = [];

    public List<Correction> Corrections { get; } = [];

    public List<Balance> Balances { get; } = [];

    public List<SolverCall> SolverCalls { get; } = [];

    public List<Grid> Grids { get; } = [];

    public List<Line> Headlines { get; } = [];

    /// <summary>Stages that several parts of a model share, such as the plant.</summary>
    public Dictionary<Type, object> Stages { get; } = [];

    public Line? Find(string id) => byId.GetValueOrDefault(id);

    public void Add(Line line)
    {
        lines.Add(
            byId.TryAdd(line.Id, line) ? line : throw new InvalidOperationException($"Two lines have the id {line.Id}.")
        );
    }

    public void Add(Check check)
    {
        Checks.Add(check);
        if (Refuses(check) && check.HasFired)
        {
            throw Refusal(check);
        }
    }

    /// <summary>A line, and all that it rests on.</summary>
    public HashSet<Line> Behind(Line line)
    {
        var (behind, seen) = (new HashSet<Line>(lines.Count) { line }, new HashSet<Node>(4 * lines.Count));
        var waiting = new Stack<Node?>([line.Definition]);
        while (waiting.TryPop(out var node))
        {
            if (node?.Line is { } named)
            {
                waiting.Push(behind.Add(named) ? named.Definition : null);
            }
            else if (node is { Tag: null, A: not null } && seen.Add(node))
            {
                waiting.Push(node.A);
                waiting.Push(node.B);
                waiting.Push(node.C);
            }
            else if (node?.Tag is not null && seen.Add(node))
            {
                node.Operands.ToList().ForEach(waiting.Push);
            }
        }

        return behind;
    }

    /// <summary>The checks that fired, in words, but for those with one code.</summary>
    public IEnumerable<Warning> Warnings(string? but = null) =>
        Checks
            .Where(check => check.HasFired && check.Code != but)
            .Select(check => new Warning(check.Code, check.Message()) { InputId = check.InputId })
            .Distinct();

    public bool Refuses(Check check) =>
        check.Severity == Severity.Refusal || (Strict && check.Severity == Severity.OutOfRange);

    /// <summary>No result may hold NaN or infinity. Run last, so that a model's own, clearer refusal comes first.</summary>
    public void RequireFinite()
    {
        if (
            lines.Find(line => line.Choice is null && line.Value is null && line.Reported!.UndefinedReason() is null) is
            { } broken
        )
        {
            var formula = broken.Definition is null
                ? ""
                : $": {broken.Formula} = {FormulaText.WithNumbers(broken.Definition)}";
            throw new InputException(
                "no-solution",
                $"{broken.Label} ({broken.Id}) has no finite value for these inputs{formula}. Bring the inputs that it rests on nearer to a real plant's."
            );
        }
    }

    private InputException Refusal(Check check)
    {
        var remedy =
            check.Severity == Severity.OutOfRange
                ? " Change the input, or run without strict to get the result with a warning."
                : "";
        var place = Given.FirstOrDefault(pair => pair.Key.Id == check.InputId).Value?.Setting.Place;
        return new(check.Code, (place is null ? "" : place + ": ") + check.Message() + remedy, check.InputId);
    }
}

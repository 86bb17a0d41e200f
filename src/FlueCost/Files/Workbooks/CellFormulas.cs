using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>A part that was too long to stay in its formula. Such parts fill column A of their sheet from row 2.</summary>
internal sealed record FormulaStep(string Formula, double Number);

/// <summary>Turns recorded formulas into spreadsheet formulas, over the cells where their inputs and lines stand.</summary>
internal sealed class CellFormulas(IReadOnlyDictionary<Node, string> addresses, List<FormulaStep> steps)
{
    public const string StepsSheet = "Steps";
    public const string NotDefined = "not defined";

    // Excel allows 8,192 characters and 64 levels. A part past these smaller limits moves to a cell of its own.
    private const int LongestPart = 1500;
    private const int DeepestPart = 30;

    private readonly Dictionary<Node, Part> parts = [];
    private readonly Dictionary<Node, bool> mayBeUndefined = [];

    private enum Binding
    {
        Comparison,
        Sum,
        Product,
        Atom,
    }

    /// <summary>The formula of a line's cell, without the equals sign.</summary>
    public string Of(Node formula) =>
        MayBeUndefined(formula) ? $"IFERROR({Print(formula).Text},\"{NotDefined}\")" : Print(formula).Text;

    public string Test(Node condition) => Print(condition).Text;

    private bool MayBeUndefined(Node node) =>
        mayBeUndefined.TryGetValue(node, out var known)
            ? known
            : mayBeUndefined[node] =
                node.Op == Op.Undefined || (node.Op != Op.Solved && node.Operands.Any(MayBeUndefined));

    private Part Print(Node node)
    {
        if (parts.TryGetValue(node, out var known))
        {
            return known;
        }

        var part = Compose(node);
        if (part.Text.Length > LongestPart || part.Depth > DeepestPart)
        {
            steps.Add(new(part.Text, node.Number));
            part = new($"{StepsSheet}!A{steps.Count + 1}", Binding.Atom, 0);
        }

        return parts[node] = part;
    }

    private Part Compose(Node node)
    {
        // MIN, MAX and comparisons would pass over the text "not defined", which adding zero turns into an error.
        return addresses.TryGetValue(node, out var address)
            ? new(MayBeUndefined(node) ? $"({address}+0)" : address, Binding.Atom, 0)
            : node.Op switch
            {
                Op.Constant or Op.Solved => new(
                    node.Number < 0 ? $"({Numbers.Exact(node.Number)})" : Numbers.Exact(node.Number),
                    Binding.Atom,
                    0
                ),
                Op.Named => Print(node.A!),
                Op.Undefined => new("NA()", Binding.Atom, 1),
                Op.Add => Infix("+", Binding.Sum, Binding.Product),
                Op.Subtract => Infix("-", Binding.Sum, Binding.Product),
                Op.Multiply => Infix("*", Binding.Product, Binding.Atom),
                Op.Divide => Infix("/", Binding.Product, Binding.Atom),
                Op.Less => Infix("<", Binding.Comparison, Binding.Sum),
                Op.LessOrEqual => Infix("<=", Binding.Comparison, Binding.Sum),
                Op.Negate => new($"(-{Operand(node.A!, Binding.Atom)})", Binding.Atom, Depth()),
                Op.Ceiling => new($"(-INT(-{Operand(node.A!, Binding.Atom)}))", Binding.Atom, Depth() + 1),
                Op.Floor => Call("INT"),
                Op.Log => Call("LN"),
                Op.Power
                or Op.Exp
                or Op.Log10
                or Op.Sqrt
                or Op.Abs
                or Op.Min
                or Op.Max
                or Op.And
                or Op.Or
                or Op.Not
                or Op.If => Call(node.Op.ToString().ToUpperInvariant()),
                _ => throw new InvalidOperationException($"{node.Line?.Id ?? node.Op.ToString()} has no cell."),
            };

        int Depth() => node.Operands.Max(operand => Print(operand).Depth);

        string Operand(Node operand, Binding least) =>
            Print(operand) is var part && part.Binding < least ? $"({part.Text})" : part.Text;

        Part Infix(string sign, Binding own, Binding right) =>
            new(Operand(node.A!, own) + sign + Operand(node.B!, right), own, Depth());

        Part Call(string function) =>
            new(
                $"{function}({string.Join(',', node.Operands.Select(operand => Print(operand).Text))})",
                Binding.Atom,
                Depth() + 1
            );
    }

    private readonly record struct Part(string Text, Binding Binding, int Depth);
}

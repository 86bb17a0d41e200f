using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>Numbered notes on what a price covers, where that differs from its neighbours'.</summary>
internal sealed class ScopeNotes(IEnumerable<string?> scopes)
{
    private readonly List<string> distinct = [.. scopes.OfType<string>().Distinct()];

    /// <summary>What follows a method's name to point to its note.</summary>
    public string Mark(string? scope) => scope is null ? "" : $"\u00A0[{distinct.IndexOf(scope) + 1}]";

    /// <param name="gap">Between a note's number and its words.</param>
    public IEnumerable<string> Lines(char gap) =>
        distinct.Select((scope, i) => $"[{i + 1}]{gap}{Spelling.Capitalised(scope)}.");
}

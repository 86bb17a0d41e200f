using System.Text;

namespace FlueCost.Worksheets;

/// <summary>Matches the names that users type with ours.</summary>
internal static class Spelling
{
    private const int LongestQuote = 80;

    /// <summary><c>MilledTrona</c> as <c>milled-trona</c>.</summary>
    public static string Kebab(Enum option) => Kebab(option.ToString());

    public static string Kebab(string member)
    {
        var name = new StringBuilder();
        foreach (var letter in member)
        {
            name.Append(char.IsUpper(letter) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    /// <summary>The same for spellings that differ only in case, or in hyphens, underscores and spaces.</summary>
    public static string Key(string name) => name.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_');

    /// <summary>The candidate most like <paramref name="typed"/>, which may lack its leading parts.</summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates)
    {
        var key = Key(typed.Length > LongestQuote ? typed[..LongestQuote] : typed);
        return candidates.MinBy(candidate =>
        {
            var whole = Key(candidate);
            var tail = Distance(key, whole[(whole.LastIndexOf('.') + 1)..]) + 0.5;
            return Math.Min(
                Math.Min(Distance(key, whole), tail),
                whole.Contains(key, StringComparison.Ordinal) ? 1.75 : double.MaxValue
            );
        });
    }

    /// <summary>A user's text for a message: in quotes, on one line, and cut short if it is long.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;
        return $"\"{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}\"";
    }

    /// <summary>A name as it stands inside a sentence. One that opens with an abbreviation, such as SCR, keeps its capitals.</summary>
    public static string Uncapitalised(string name) =>
        name is [var first, var second, ..] && !char.IsUpper(second) ? char.ToLowerInvariant(first) + name[1..] : name;

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary><c>a, b or c</c>.</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0];
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }
}

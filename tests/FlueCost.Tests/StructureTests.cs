using System.Text.RegularExpressions;

namespace FlueCost.Tests;

/// <summary>Rules about the library's source that the compiler cannot hold, since its folders share one assembly.</summary>
public class StructureTests
{
    private static readonly string[] Order =
    [
        "Worksheets",
        "Properties",
        "Plants",
        "Economics",
        "Methods",
        "Studies",
        "Optimization",
        "Files",
        "Results",
        "Requests",
    ];

    [Fact]
    public void The_library_has_no_other_folders() =>
        Assert.Equal(
            Order.Order(),
            Directory.GetDirectories(Repository.PathOf("src/FlueCost")).Select(Path.GetFileName).Order()
        );

    [Fact]
    public void Each_folder_uses_only_those_before_it() => Assert.All(Order.Index(), folder =>
        {
            // Public types stand in the root namespace, so they need no using.
            var later = Order.Skip(folder.Index + 1).ToList();
            var types = later
                .SelectMany(Sources)
                .Where(file => file.Text.Contains("namespace FlueCost;", StringComparison.Ordinal))
                .SelectMany(file =>
                    Regex.Matches(file.Code, @"(?m)^(?:public|internal) [\w ]*(?:class|record|enum) (\w+)")
                )
                .Select(match => $@"(?<![\w.]){match.Groups[1].Value}(?:\.[A-Z]|\?? [a-z]\w*[,)])");
            var pattern = string.Join(
                '|',
                later.Select(name => $@"\bFlueCost\.{name}\b|(?<![\w.]){name}\.[A-Z]").Concat(types).Append("(?!)")
            );
            Assert.Empty(Found(folder.Item, file => Regex.Replace(file.Code, Literal, "\"\""), pattern));
        });

    [Fact]
    public void No_study_names_a_model_a_family_or_a_technique()
    {
        var words = Catalogue
            .Models.SelectMany(model =>
                new[]
                {
                    model.Family,
                    model.Family.Replace("-", "", StringComparison.Ordinal),
                    model.Traits?.Technique.Id,
                }
            )
            .OfType<string>()
            .Distinct();
        Assert.Empty(
            Found(
                "Studies",
                file => file.Text,
                $@"(?i:\b(?:{string.Join('|', words.Except(["scr", "upgrade"]))})\b)|""scr""|\bTechniques\.[A-Z]\w+\b(?!\()"
            )
        );
    }

    [Fact]
    public void No_study_names_a_line()
    {
        var ids = Catalogue
            .Models.SelectMany(model => model.Estimate().Lines)
            .SelectMany(line => line.Id.Split('.').Append(line.Id))
            .Where(id => id.Contains('_') || id.Contains('.'))
            .ToHashSet();
        var words = Sources("Studies")
            .SelectMany(file => Regex.Matches(file.Text, Literal))
            .SelectMany(text => Regex.Matches(text.Value, @"[a-z]\w*(?:\.\w+)*"));

        Assert.Contains("capital_p10", ids);
        Assert.Empty(words.Select(word => word.Value).Intersect(ids));
    }

    [Fact]
    public void No_message_of_the_library_names_a_flag() =>
        Assert.Empty(
            Found(
                "",
                // A report may show a command to type, or give a hint that only the terminal shows.
                file =>
                    string.Join(
                        '\n',
                        Regex
                            .Matches(file.Code, Literal)
                            .Select(text => text.Value)
                            .Where(text => !text.Contains("fluecost ") && !text.Contains("--all"))
                    ),
                @"--[a-z]"
            )
        );

    private static string Literal => @"""(?:[^""\\\n]|\\.)*""";

    private static IEnumerable<string> Found(string folder, Func<Source, string> part, string pattern) =>
        Sources(folder)
            .SelectMany(file => Regex.Matches(part(file), pattern).Select(match => $"{file.Name}: {match.Value}"));

    private static IEnumerable<Source> Sources(string folder) =>
        Directory
            .EnumerateFiles(Repository.PathOf($"src/FlueCost/{folder}"), "*.cs", SearchOption.AllDirectories)
            .Select(path => new Source(Path.GetFileName(path), File.ReadAllText(path)));

    private sealed record Source(string Name, string Text)
    {
        public string Code => Regex.Replace(Text, @"(?m)^\s*//.*$", "");
    }
}

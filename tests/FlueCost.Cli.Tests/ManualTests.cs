using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

/// <summary>Runs the manual as a reader would: each page from the top, in a folder that holds the examples.</summary>
/// <remarks>The commands name files from the current folder, which is the whole process's, so no other test runs beside these.</remarks>
[CollectionDefinition(nameof(ManualTests), DisableParallelization = true), Collection(nameof(ManualTests))]
public sealed class ManualTests : IDisposable
{
    private readonly string before = Environment.CurrentDirectory;
    private readonly Shell shell = new();

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .EnumerateFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Repository.Root, path))
                .Order(),
        ];

    public static TheoryData<string> PagesWithCommands =>
        [
            .. Pages
                .Cast<object[]>()
                .Select(row => (string)row[0])
                .Where(page => Blocks(page).Any(block => Commands(block.Text).Any())),
        ];

    public void Dispose()
    {
        Environment.CurrentDirectory = before;
        shell.Dispose();
    }

    [Theory, MemberData(nameof(PagesWithCommands))]
    public void Every_command_runs_and_prints_what_the_page_shows(string page)
    {
        foreach (var folder in new[] { "examples", "data" })
        {
            Directory.CreateDirectory(shell.PathOf(folder));
            Array.ForEach(Directory.GetFiles(Repository.PathOf(folder)), file =>
                File.Copy(file, shell.PathOf(Path.Combine(folder, Path.GetFileName(file))))
            );
        }

        Environment.CurrentDirectory = shell.PathOf("");
        var printed = "";
        foreach (var (language, text) in Blocks(page))
        {
            if (language == "toml" && Regex.Match(text, @"^# (\S+\.toml)") is { Success: true } file)
            {
                shell.Write(file.Groups[1].Value, text);
            }

            foreach (var command in Commands(text))
            {
                var outcome = Shell.Run([.. CommandLineParser.SplitCommandLine(command)]);
                Assert.True(outcome.Code == 0, $"fluecost {command}\n{outcome.Error}");
                printed += outcome.Output;
            }

            if (language == "text" && printed.Length > 0)
            {
                Assert.Contains(text, printed, StringComparison.Ordinal);
            }
        }
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_leads_somewhere(string page)
    {
        var path = Repository.PathOf(page);
        foreach (
            var link in Regex
                .Matches(File.ReadAllText(path), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
                .Select(match => match.Groups)
        )
        {
            var target = link[1].Length == 0 ? path : Path.Combine(Path.GetDirectoryName(path)!, link[1].Value);
            Assert.True(Path.Exists(target), link[0].Value);
            if (link[2].Length > 0)
            {
                var anchors = File.ReadLines(target)
                    .Where(row => row.StartsWith('#'))
                    .Select(row =>
                        Regex.Replace(row.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
                    );
                Assert.Contains(link[2].Value, anchors);
            }
        }
    }

    [Fact]
    public void The_READMEs_headline_figures_are_those_of_the_validation_page()
    {
        var (readme, page) = (
            File.ReadAllText(Repository.PathOf("README.md")),
            File.ReadAllLines(Repository.PathOf("docs/validation/paid-costs.md"))
        );
        string[] Row(string family, int table = 0) =>
            page.Where(row => row.StartsWith($"| `{family}.*`", StringComparison.Ordinal))
                .ElementAt(table)
                .Split('|', StringSplitOptions.TrimEntries);

        Assert.Contains(
            $"On {Row("cuecost")[3]} US retrofits, CUECost's median estimate is {Row("cuecost")[4]} of the paid cost and CoST's is {Row("epa-cost")[4]}.",
            readme
        );
        Assert.Contains($"had not seen, is {Row("calibrated")[5]}.", readme);
        Assert.Contains(
            $"On {Row("cuecost", 1)[3]} yearly reports, CUECost's O&M is {Row("cuecost", 1)[4]} times as much, and the calibrated median error is {Row("calibrated", 1)[5]}.",
            readme
        );
    }

    private static IEnumerable<(string Language, string Text)> Blocks(string page) =>
        Regex
            .Matches(File.ReadAllText(Repository.PathOf(page)), "(?ms)^```(\\w*)\n(.*?)^```")
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value));

    /// <summary>Left out: the server, which the web tests start, and commands whose file the reader must fetch, shown in capitals.</summary>
    private static IEnumerable<string> Commands(string block) =>
        Regex
            .Matches(
                block.Replace("\\\n", " "),
                @"(?m)^(?:fluecost|dotnet run --project src/FlueCost\.Cli --) (?!serve)(.*?)(?: +#.*)?$"
            )
            .Select(match => match.Groups[1].Value)
            .Where(command => !Regex.IsMatch(command, @" [A-Z]{4,}\.(xlsx|csv)"));
}

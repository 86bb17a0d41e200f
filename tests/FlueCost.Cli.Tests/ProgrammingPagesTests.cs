using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FlueCost.Requests;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

/// <summary>Runs the pages for C# and Python, and holds what they print to the command's own results.</summary>
public sealed class ProgrammingPagesTests : IDisposable
{
    private static readonly string[] Labadie = ["--case", Shell.Labadie, "--money", "USD2025", "--format", "json"];

    private readonly Shell shell = new();

    public ProgrammingPagesTests() => Assert.Equal(0, Shell.Run("examples", shell.PathOf("examples")).Code);

    private static JsonNode Scrubber =>
        Shell.Run(["compare", "--pollutant", "so2", .. Labadie]).Json["bact"]!.AsArray()[^1]!;

    public void Dispose() => shell.Dispose();

    [Fact]
    public void The_CSharp_page_runs()
    {
        var printed = Run("dotnet", Path.Combine(AppContext.BaseDirectory, "FlueCost.Manual.dll"));

        var scrubber = Scrubber;
        Assert.Contains($"{scrubber["name"]}: {Figure(scrubber["totals"]!["annual"], "N0")} a year", printed);
        Assert.Contains("impossible (plant.net_capacity)", printed);
        Assert.Matches(@"(?m)^\w+: [\w+-]+, [\d,]+ per kW", printed);
        Assert.Equal(["draws.parquet", "examples", "labadie-at-6.toml", "labadie-so2.docx"], shell.Files);
        Assert.Equal(
            6,
            Catalogue.Get("ipm.dsi").Estimate(Case.Read(shell.PathOf("labadie-at-6.toml")))["finance.interest"].Value
        );
    }

    [Fact]
    public void The_CSharp_page_names_every_request_and_option()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/csharp.md"));
        Assert.All(
            RequestType.Studies.SelectMany(type =>
                type.Options.Select(option => option.Property.Name).Append(type.Type.Name)
            ),
            name => Assert.Contains($"`{name}`", page)
        );
    }

    [PandasFact]
    public void The_Python_page_runs()
    {
        var samples = Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/python.md")),
            "(?ms)^```python\n(.*?)^```"
        );
        var command = JsonValue.Create(typeof(Program).Assembly.Location).ToJsonString();
        var script = string.Concat(samples.Select(sample => sample.Groups[1].Value))
            .Replace("[\"fluecost\",", $"[\"dotnet\", {command},");

        var printed = Run(PandasFactAttribute.Python, shell.Write("page.py", script));

        var range = Shell.Run(["uncertainty", "ipm.dsi", "--seed", "7", .. Labadie]).Json;
        Assert.Contains(Figure(Scrubber["totals"]!["annual"], "F0"), printed);
        Assert.Contains($"P90 of the annual cost: {Figure(range["outputs"]!["annual"]!["p90"], "N0")}", printed);
        Assert.Contains("South", printed);
        Assert.Contains("variable_om_per_net_mwh", printed);
    }

    private static string Figure(JsonNode? number, string format) =>
        ((double)number!).ToString(format, CultureInfo.InvariantCulture);

    private string Run(string program, string argument)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, [argument])
            {
                WorkingDirectory = shell.PathOf(""),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        var printed = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0, errors.Result);
        return printed;
    }
}

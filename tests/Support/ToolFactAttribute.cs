namespace FlueCost.Tests;

/// <summary>A test that needs programs on the PATH. Without them the test is skipped, except in CI, where it fails.</summary>
internal sealed class ToolFactAttribute : FactAttribute
{
    public ToolFactAttribute(params string[] programs)
    {
        Programs = programs;
        if (
            programs.FirstOrDefault(one => Find(one) is null) is { } missing
            && Environment.GetEnvironmentVariable("CI") != "true"
        )
        {
            Skip = $"{missing} is not installed.";
        }
    }

    public string[] Programs { get; }

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, program), Path.Combine(folder, program + ".exe") })
            .FirstOrDefault(File.Exists);
}

using System.CommandLine;
using System.CommandLine.Parsing;
using FlueCost.Files.Output;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Worksheets;

namespace FlueCost.Cli;

/// <summary>One call of a command: what the common options say, and where the result goes.</summary>
internal sealed class Invocation
{
    private static readonly string[] FileOptions = ["TABLE", "--case", "--emissions", "--output", "--save-samples"];

    private readonly ReportFormat kind;

    /// <summary>Checks the output options at once, so that a long run does not fail at its end.</summary>
    public Invocation(ParseResult parsed, Terminal terminal)
    {
        Parsed = parsed;
        Terminal = terminal;

        kind = parsed.CommandResult.Command.Options.Any(option => option.Name == "--format")
            ? Kind()
            : ReportFormat.Table;
        if (OutputPath is { } path)
        {
            RequireNewFile(path);
        }
    }

    public ParseResult Parsed { get; }

    public Terminal Terminal { get; }

    public ReportFormat Format => kind;

    public string? OutputPath => Text("--output");

    /// <summary>The one case, with <c>--set</c> and the other options applied.</summary>
    public Case Case =>
        Cases is [var only]
            ? only
            : throw new InputException(
                "usage",
                $"{Parsed.CommandResult.Command.Name} takes one --case. Only estimate shows several side by side."
            );

    public IReadOnlyList<Case> Cases =>
        field ??= [.. Texts("--case").Select(ReadCase).DefaultIfEmpty(new Case()).Select(WithOptions)];

    /// <summary>The value of an option or argument, or null if it was not given.</summary>
    public string? Text(string name) => Texts(name) is [.., var last] ? last : null;

    public IReadOnlyList<string> Texts(string name) =>
        [.. Parsed.GetResult(name)?.Tokens.Select(token => token.Value) ?? []];

    /// <summary>The values of an option that may be repeated, or hold several with commas.</summary>
    public IReadOnlyList<string> List(string name) =>
        [.. Texts(name).SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))];

    public bool Flag(string name) =>
        Parsed.GetResult(name) is OptionResult { Implicit: false } flag && flag.GetValueOrDefault<bool>();

    /// <summary>Refuses a path that cannot be written, or that this very command reads.</summary>
    public void RequireNewFile(string path)
    {
        WholeFile.RequireWritable(path);
        if (FileOptions.SelectMany(Named).Count(other => other.Length > 0 && WholeFile.AreSame(other, path)) > 1)
        {
            throw new InputException(
                "unwritable-file",
                $"{path} is, or links to, an input or another output of this command, which writing it would overwrite. Choose another name."
            );
        }
    }

    public void Emit(StudyResult result)
    {
        var width = OutputPath is null && kind == ReportFormat.Table ? Terminal.Width : ScreenWriter.DefaultWidth;
        Emit(stream => result.Write(stream, kind, width));
        if (OutputPath is not null || kind is not (ReportFormat.Table or ReportFormat.Json))
        {
            var isWhole = kind is ReportFormat.Html or ReportFormat.Docx or ReportFormat.Xlsx;
            foreach (var warning in isWhole ? result.Report.MainWarnings : result.Warnings)
            {
                Terminal.Error.WriteLine($"warning: {ScreenWriter.Printable(warning.Message)}");
            }
        }
    }

    public void Emit(Action<Stream> write)
    {
        if (OutputPath is { } path)
        {
            WholeFile.Write(path, write, Terminal.Cancellation);
        }
        else
        {
            write(Terminal.Output);
        }
    }

    /// <summary>Like <see cref="Texts"/>, for an option that this command may lack.</summary>
    private IReadOnlyList<string> Named(string name) =>
        Parsed.CommandResult.Command.Children.Any(symbol => symbol.Name == name) ? Texts(name) : [];

    private Case ReadCase(string path)
    {
        var plant = Case.Read(path);
        return plant.Name is null && Texts("--case").Count > 1
            ? plant with
            {
                Name = Path.GetFileNameWithoutExtension(path),
            }
            : plant;
    }

    private Case WithOptions(Case plant)
    {
        foreach (var pair in Texts("--set"))
        {
            plant = plant.Fixing(Caller.Pair("--set", pair, "plant.net_capacity=500 MW"));
        }

        return plant with
        {
            Money = Text("--money") is { } money ? Money.Parse(money) : plant.Money,
            AsPublished = plant.AsPublished || Flag("--as-published"),
            Strict = plant.Strict || Flag("--strict"),
        };
    }

    private ReportFormat Kind()
    {
        var format = Text("--format") is { } text
            ? new ChoiceInput<ReportFormat>("--format", "Format").ValueOf(new Setting("--format", text))
            : (ReportFormat?)null;
        if (OutputPath is not { } path)
        {
            return format is ReportFormat.Xlsx or ReportFormat.Parquet or ReportFormat.Docx
                ? throw new InputException(
                    "usage",
                    $"{Spelling.Kebab(format)} is not text. Write it to a file with --output result.{Spelling.Kebab(format)}."
                )
                : format ?? ReportFormat.Table;
        }

        var named = ReportFormats.Of(path);
        return named is not null && format is not null && named != format
            ? throw new InputException(
                "usage",
                $"--format {Spelling.Kebab(format)} does not go with --output {path}. Leave --format out, or change the extension."
            )
            : named ?? format ?? throw ReportFormats.Unknown($"--output {path}");
    }
}

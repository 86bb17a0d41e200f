using System.CommandLine;
using FlueCost.Files.Output;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Studies;
using FlueCost.Web.Api;
using FlueCost.Worksheets;

namespace FlueCost.Cli.Commands;

/// <summary>
/// The command of a kind of request. Its options are the request's, and it writes any kind of report.
/// </summary>
internal class RequestCommand : Verb
{
    private readonly RequestType type;
    private readonly Dictionary<RequestOption, Symbol> symbols = [];

    public RequestCommand(RequestType type, string caseHelp = CaseHelp)
        : base(type.Command, "")
    {
        this.type = type;
        foreach (var option in type.Options)
        {
            if (option.Kind == OptionKind.Case)
            {
                TakeCase(caseHelp);
            }
            else if (option.Declared.IsArgument)
            {
                var argument = new Argument<string>(NameOf(option));
                Add(argument);
                symbols[option] = argument;
            }
            else
            {
                var flag = FlagFor(option);
                Add(flag);
                symbols[option] = flag;
            }
        }

        Add(new Option<string>("--format") { HelpName = "table|json|csv", Description = "How to write the result." });
        Add(
            new Option<string>("--output", "-o")
            {
                HelpName = "FILE",
                Description =
                    "Writes a file: .txt, .json, .csv, .xlsx, .parquet, .html, .svg for a chart, or .docx for compare and comply.",
            }
        );
    }

    public static RequestCommand Of(RequestType type) =>
        type.Type == typeof(EstimateRequest) ? new EstimateCommand(type)
        : type.Type == typeof(UncertaintyRequest) ? new UncertaintyCommand(type)
        : new RequestCommand(type);

    public override void Run(Invocation call) => call.Emit(Run(call, type));

    public override void PrepareHelp()
    {
        Description = Documentation.Of(type.Type);
        foreach (var (option, symbol) in symbols)
        {
            var more =
                option.Kind != OptionKind.Texts ? ""
                : option.Declared.TakesCommas ? " Repeat it, or list several with commas."
                : " Repeat it for more.";
            symbol.Description = Documentation.Of(option.Property) + more;
        }
    }

    protected static StudyResult Run(Invocation call, RequestType type)
    {
        var request = type.Create(option => ValueOf(option, call));
        using var bar = new ProgressBar(call.Terminal, "Working");
        return request.Run(
            new Caller(type, NameOf)
            {
                MostRows = call.Format == ReportFormat.Xlsx ? WorkbookWriter.MostRows : int.MaxValue,
                Running = new RunSettings { Progress = bar.Report, Cancellation = call.Terminal.Cancellation },
            }
        );
    }

    private static string NameOf(RequestOption option) =>
        option.Declared.IsArgument ? option.Flag.ToUpperInvariant() : $"--{option.Flag}";

    private static Option FlagFor(RequestOption option)
    {
        var name = NameOf(option);
        if (option.Kind == OptionKind.Switch)
        {
            return new Option<bool>(name);
        }

        Option flag = option.Kind == OptionKind.Texts ? new Option<string[]>(name) : new Option<string>(name);
        flag.HelpName = option.Declared.Hint
            ?? (
                option.Choices is { } choices ? string.Join('|', choices)
                : option.Declared.Unit is { Length: > 0 } unit ? unit
                : "N"
            );
        return flag;
    }

    private static object? ValueOf(RequestOption option, Invocation call)
    {
        var name = NameOf(option);
        return option.Kind switch
        {
            OptionKind.Switch => call.Flag(name),
            OptionKind.Case => call.Case,
            OptionKind.Cases => call.Cases,
            _ when call.Text(name) is null => option.IsRequired
                ? throw new InputException(
                    "usage",
                    $"An option is missing. Give {name} {Spelling.List(option.Choices ?? [], "or")}".TrimEnd() + "."
                )
                : null,
            OptionKind.File => new TableFile(call.Text(name)!),
            _ => option.Parse(option.Declared.TakesCommas ? call.List(name) : call.Texts(name), name),
        };
    }
}

using System.CommandLine;
using System.Text;
using FlueCost.Files.Cases;

namespace FlueCost.Cli.Commands;

internal sealed class InitCommand : Verb
{
    public InitCommand()
        : base("init", "Writes a commented case file to start from.")
    {
        Add(
            new Argument<string?>("MODEL")
            {
                Description = "A model's id, such as cuecost.lsfo.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );
        TakeCase();
        Add(
            new Option<string>("--output", "-o")
            {
                HelpName = "FILE",
                Description = "Writes a new file, rather than standard output.",
            }
        );
    }

    public override void Run(Invocation call)
    {
        if (call.OutputPath is { } path && new FileInfo(path) is { Exists: true, Length: > 0 })
        {
            throw new InputException(
                "unwritable-file",
                $"{path} exists, and init never overwrites a case. Choose another name, or delete it first."
            );
        }

        var model = call.Text("MODEL") is { } id ? Catalogue.Get(id) : null;
        foreach (var setting in call.Case.Settings.Where(setting => !setting.MeansDefault))
        {
            (
                Catalogue.FindInput(setting.Id, call.Case)
                ?? throw Catalogue.UnknownInput(setting.Id, setting.Place, model)
            ).Parse(setting, currencySign: null);
        }

        var text = CaseWriter.Template(model, call.Case);
        call.Emit(stream => stream.Write(Encoding.UTF8.GetBytes(text)));
    }
}

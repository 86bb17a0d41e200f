using FlueCost.Files.Sweeps;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Studies;
using FlueCost.Studies.Sweeps;

namespace FlueCost;

/// <summary>Runs a model over a range of one or two inputs, to a table or a chart.</summary>
public sealed record SweepRequest : CaseRequest<SweepResult>
{
    /// <inheritdoc cref="EstimateRequest.Model"/>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    /// <summary>
    /// One or two ranges, such as <c>plant.net_capacity=100..1000:50</c>, or lists, such as
    /// <c>plant.net_capacity=100,250,600</c>, for up to 100,000 points. An id alone takes the source's range, or every
    /// option of a choice.
    /// </summary>
    [Option(Hint = "ID=FROM..TO:STEP")]
    public IReadOnlyList<string> Vary { get; init; } = [];

    /// <summary>Lines to report in place of the totals. The first leads.</summary>
    [Option(Flag = "line", Hint = "ID")]
    public IReadOnlyList<string> Lines { get; init; } = [];

    /// <summary>
    /// How many threads to use. By default, one for each core. The result is the same for any number.
    /// </summary>
    [Option(Least = 1, Most = RunSettings.MostThreads, IsIncidental = true)]
    public int? Threads { get; init; }

    private protected override SweepResult Execute(Caller caller)
    {
        var model = Catalogue.Get(Model, Case);
        var ranges = caller.Pairs(nameof(Vary), Vary, "plant.net_capacity=100..1000:50", idAlone: true);
        var run = new SweepStudy(model, Case, ranges) { Lines = Lines }.Run(caller.On(Threads));
        return new(run, new SweepReport(run, Units));
    }
}

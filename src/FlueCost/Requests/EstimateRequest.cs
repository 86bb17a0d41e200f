using FlueCost.Files.Estimates;
using FlueCost.Requests;
using FlueCost.Results;

namespace FlueCost;

/// <summary>Estimates one control on one plant.</summary>
public sealed record EstimateRequest : CaseRequest<EstimateResult>
{
    /// <summary>A model's id, such as <c>cuecost.lsfo</c>, or a quote's, such as <c>quote.vendor_a</c>.</summary>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    private protected override EstimateResult Execute(Caller caller) =>
        new(Catalogue.Get(Model, Case).Estimate(Case), Units);
}

/// <summary>Estimates one control on several cases, side by side.</summary>
public sealed record SideBySideRequest : StudyRequest<SideBySideResult>
{
    /// <inheritdoc cref="EstimateRequest.Model"/>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    /// <summary>Two or more cases, a column each.</summary>
    [Option(Flag = "case", IsRequired = true)]
    public required IReadOnlyList<Case> Cases { get; init; }

    private protected override SideBySideResult Execute(Caller caller)
    {
        if (!Methods.Quotes.QuoteInputs.Covers(Model))
        {
            // An unknown model is no fault of the first case.
            Catalogue.Get(Model);
        }

        return Cases.Count < 2
            ? throw new InputException(
                "usage",
                $"{caller.Name(nameof(Cases))} needs two or more cases. For one, ask for an estimate.",
                caller.Name(nameof(Cases))
            )
            : new([.. Cases.Select(Estimate)], Units);

        Estimate Estimate(Case plant, int index)
        {
            var place = plant.File ?? plant.Name ?? $"Case {index + 1}";
            try
            {
                return Catalogue.Get(Model, plant).Estimate(plant);
            }
            catch (InputException fault) when (!fault.Message.StartsWith(place, StringComparison.Ordinal))
            {
                throw new InputException(fault.Code, $"{place}: {fault.Message}", fault.InputId);
            }
        }
    }
}

/// <summary>Shows one line's formula, its numbers, its source, and the lines that it rests on.</summary>
public sealed record ExplainRequest : CaseRequest<ExplainResult>
{
    /// <inheritdoc cref="EstimateRequest.Model"/>
    [Option(IsArgument = true)]
    public required string Model { get; init; }

    /// <summary>A line's or input's id, such as <c>capital</c>, or its source, such as <c>lsfo:272</c>.</summary>
    [Option(IsArgument = true)]
    public required string Line { get; init; }

    private protected override ExplainResult Execute(Caller caller)
    {
        var estimate = Catalogue.Get(Model, Case).Estimate(Case);
        return new(estimate, new ExplanationReport(estimate, Line, Units), Units);
    }
}

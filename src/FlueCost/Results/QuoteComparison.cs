using FlueCost.Studies.Trains;

namespace FlueCost.Results;

/// <summary>A quote's capital, against the methods' and what plants paid. All are in the result's money.</summary>
public sealed class QuoteComparison
{
    private readonly QuoteCheck quote;

    internal QuoteComparison(QuoteCheck quote, string message) => (this.quote, Message) = (quote, message);

    /// <summary>The quote's id.</summary>
    public string Model => quote.Step.Model.Id;

    /// <summary>As quoted.</summary>
    public double Capital => quote.Capital;

    /// <summary>The least that a method gives for the same control. Null where none applies.</summary>
    public double? MethodsLow => quote.MethodsCapital?.Low;

    /// <summary>The most.</summary>
    public double? MethodsHigh => quote.MethodsCapital?.High;

    /// <summary>One in ten such plants paid less. Null where there is no record.</summary>
    public double? PaidP10 => quote.Paid is { IsAssumed: false } paid ? paid.Low.Value : null;

    /// <summary>One in ten paid more.</summary>
    public double? PaidP90 => quote.Paid is { IsAssumed: false } paid ? paid.High.Value : null;

    /// <summary>The same in words.</summary>
    public string Message { get; }
}

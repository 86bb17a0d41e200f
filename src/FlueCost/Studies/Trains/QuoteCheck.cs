using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;

namespace FlueCost.Studies.Trains;

/// <summary>A quoted control, beside the same control by every method.</summary>
/// <param name="Step">The quote.</param>
/// <param name="Methods">Theirs, at the quote's outlet or as near as each goes.</param>
internal sealed record QuoteCheck(Step Step, IReadOnlyList<Step> Methods)
{
    public double Capital => Step.Estimate.Totals.Capital!.Value;

    /// <summary>The least and the most capital that a method gives. Null where none applies.</summary>
    public (double Low, double High)? MethodsCapital =>
        Methods.Count == 0
            ? null
            : (
                Methods.Min(step => step.Estimate.Totals.Capital!.Value),
                Methods.Max(step => step.Estimate.Totals.Capital!.Value)
            );

    /// <summary>What plants paid for the same duty, or for an upgrade the assumed range.</summary>
    public CostRange? Paid =>
        Methods
            .FirstOrDefault(step => step.CapitalRange is not null && step.Model.Traits!.Trust != Trust.OtherDuty)
            ?.CapitalRange;

    public static IReadOnlyList<QuoteCheck> Of(Site site, MethodOrder order, IEnumerable<Step> steps) =>
        [
            .. steps
                .Where(step => step.IsQuoted)
                .DistinctBy(step => step.Model)
                .Select(step => new QuoteCheck(step, order.Beside(site, step))),
        ];
}

using FlueCost.Files.Output;

namespace FlueCost.Files.Uncertainty;

/// <summary>Pieces that the reports of studies share.</summary>
internal static class StudyParts
{
    public static Page Page(Estimate recorded, string what, string size, IReadOnlyList<Block> blocks) =>
        new(
            $"{(recorded.Case.Name is { Length: > 0 } name ? name + ": " : "")}{recorded.Model.Title}, {what}",
            $"{recorded.Model.MethodName} ({recorded.Model.Id}){(recorded.Model.HasCosts ? $", in {recorded.Money}" : "")}{(recorded.Case.AsPublished ? ", as published" : "")}; {size}",
            blocks
        );
}

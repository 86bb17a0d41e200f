using FlueCost.Worksheets;

namespace FlueCost.Methods.Controls;

/// <summary>The techniques that the user finds infeasible at the site, each with the reason that the analysis gives.</summary>
internal static class RuledOut
{
    private const int LongestReason = 500;

    private static readonly Dictionary<Technique, ChoiceInput> ByTechnique = Techniques.Named.ToDictionary(
        technique => technique,
        ChoiceInput (technique) =>
            new Reason($"ruled_out.{Spelling.Key(technique.Id)}", $"{technique.Name}: why it is ruled out")
    );

    public static IEnumerable<ChoiceInput> All => ByTechnique.Values;

    public static ChoiceInput? Of(Technique technique) => ByTechnique.GetValueOrDefault(technique);

    private sealed class Reason(string id, string label) : TextInput(id, label)
    {
        /// <summary>A "no" must not pass for a reason to rule it out.</summary>
        public override Given Parse(Setting setting, string? currencySign) =>
            setting.Text.Count(char.IsLetter) < 6 || setting.Text.Length > LongestReason
                ? throw setting.Refuse(
                    "usage",
                    $"is no reason. Say why in up to {LongestReason} characters, such as \"No gas pipeline is near\", or leave it out to keep the option."
                )
                : base.Parse(setting, currencySign);
    }
}

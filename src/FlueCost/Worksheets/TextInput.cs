namespace FlueCost.Worksheets;

/// <summary>The user's own words, which take no part in any formula.</summary>
internal class TextInput(string id, string label) : ChoiceInput(id, label, [])
{
    public override Given Parse(Setting setting, string? currencySign) =>
        new(setting, double.NaN, Unit.None, setting.Text.Trim());
}

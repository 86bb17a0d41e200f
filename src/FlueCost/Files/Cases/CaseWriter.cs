using System.Text;
using FlueCost.Files.Models;

namespace FlueCost.Files.Cases;

/// <summary>Writes a case as TOML that <see cref="CaseFile"/> reads back.</summary>
internal static class CaseWriter
{
    public static string Write(Case plant) => Write(plant, []);

    /// <summary>A file to start from: every input of the model, or every shared one, commented out unless the case gives it.</summary>
    public static string Template(Model? model, Case plant)
    {
        var opening = $"""
            # A FlueCost case. Run it with: fluecost estimate {model?.Id ?? "MODEL"} --case FILE
            # To set an input, remove the # before it. A value may carry any unit of its kind; "D" means the default.
            # {(
                model is null
                    ? "These inputs serve every model, and each model has its own defaults. `fluecost init MODEL` adds a model's own inputs."
                    : $"The values shown are those of the model's own example, with prices in {model.Money}."
            )}
            # Prices that you give are in the result's money, which a line such as money = "{Money.Latest}" sets, above the first table.
            # A vendor's price is a table such as [quote.vendor_a], with a technique and a capital, and if known money, fixed_om, variable_om and outlet.


            """;
        return opening + Write(plant with { Name = plant.Name ?? "My unit" }, InputSummary.Of(model));
    }

    private static string Write(Case plant, IReadOnlyList<InputSummary> offered)
    {
        var toml = new StringBuilder($"schema = {CaseFile.Schema}\n");
        toml.Append(plant.Name is null ? "" : $"name = {Quote(plant.Name)}\n")
            .Append(plant.Money is null ? "" : $"money = \"{plant.Money}\"\n")
            .Append(plant.AsPublished ? "as_published = true\n" : "")
            .Append(plant.Strict ? "strict = true\n" : "");

        var given = plant
            .Settings.Where(setting => !setting.MeansDefault)
            .Select(setting => Catalogue.FindInput(setting.Id)?.Id ?? setting.Id);
        var ids = offered.Select(summary => summary.Input.Id).Union(given).ToList();
        var values = ids.Concat(["schema", "name", "money", "as_published", "strict"]).ToHashSet();
        foreach (var table in ids.GroupBy(id => TableOf(id, values)).OrderBy(table => table.Key.Length > 0))
        {
            toml.Append(table.Key.Length == 0 ? "" : $"\n[{string.Join('.', table.Key.Split('.').Select(Key))}]\n");
            foreach (var id in table)
            {
                var summary = offered.FirstOrDefault(summary => summary.Input.Id == id);
                var key = Key(table.Key.Length == 0 ? id : id[(table.Key.Length + 1)..]);
                toml.Append(summary is null ? "" : $"# {summary.Comment}\n")
                    .Append(
                        plant.Find(id) is { MeansDefault: false } setting
                            ? $"{key} = {Quote(setting.Text)}\n"
                            : $"# {key} = {Quote(summary!.Example)}\n"
                    );
            }
        }

        return toml.Append(Table(CaseFile.Vary, plant.Distributions))
            .Append(Table(CaseFile.Correlate, plant.Correlations))
            .ToString();
    }

    /// <summary>
    /// All of an id but its last part. In TOML no name is both a value and a table, as <c>money</c> would be beside
    /// <c>money.cepci</c>, so such an id stands whole, in quotes, above the tables.
    /// </summary>
    private static string TableOf(string id, HashSet<string> values)
    {
        var parts = id.Split('.');
        return Enumerable.Range(1, parts.Length - 1).Any(count => values.Contains(string.Join('.', parts[..count])))
            ? ""
            : string.Join('.', parts[..^1]);
    }

    private static string Table(string name, IReadOnlyList<Worksheets.Setting> settings) =>
        settings.Count == 0
            ? ""
            : $"\n[{name}]\n{string.Concat(settings.Select(setting => $"{Key(setting.Id)} = {Quote(setting.Text)}\n"))}";

    private static string Key(string key) =>
        key.Length > 0 && key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            ? key
            : Quote(key);

    private static string Quote(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\u00A0' ? $"\\u{(int)letter:X4}" : letter.ToString()))}\"";
}

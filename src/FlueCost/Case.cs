using System.Diagnostics.CodeAnalysis;
using System.Text;
using FlueCost.Files.Cases;
using FlueCost.Files.Output;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>A plant, described by input ids, and how it is to be estimated. It is immutable, and any model can run it.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the word that users and case files use.")]
public sealed record Case
{
    /// <summary>What results call the case.</summary>
    public string? Name { get; init; }

    /// <summary>The money of the result, and so of any price that the case gives. Null for each model's own.</summary>
    public Money? Money { get; init; }

    /// <summary>Turns every correction off, to reproduce the reports' printed examples.</summary>
    public bool AsPublished { get; init; }

    /// <summary>Refuses what lies outside a source's range, rather than warning of it.</summary>
    public bool Strict { get; init; }

    /// <summary>The file that it was read from, for messages.</summary>
    internal string? File { get; private init; }

    internal IReadOnlyList<Setting> Settings { get; private init; } = [];

    /// <summary>Whether a study has settled the plant. See <see cref="Record.IsOnSite"/>.</summary>
    internal bool IsOnSite { get; init; }

    /// <summary>Distributions of inputs, which only an uncertainty study reads. There they take the place of any values.</summary>
    internal IReadOnlyList<Setting> Distributions { get; private init; } = [];

    /// <summary>Rank correlations among those, each under the id <c>first,second</c>.</summary>
    internal IReadOnlyList<Setting> Correlations { get; private init; } = [];

    /// <summary>Reads a case file, of this version or any earlier one. Its values are checked when a model runs.</summary>
    /// <exception cref="InputException">The file is missing, or is not a case file.</exception>
    public static Case Read(string path) => CaseFile.Read(path) with { File = path };

    /// <summary>Writes a case file. A file that is there stays until the new one is whole.</summary>
    /// <exception cref="InputException">The folder does not exist.</exception>
    /// <exception cref="IOException">The file could not be written.</exception>
    public void Save(string path) =>
        WholeFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(CaseWriter.Write(this))));

    /// <summary>A copy with one input set. The value is checked when a model runs.</summary>
    /// <param name="id">An input id, such as <c>plant.net_capacity</c>.</param>
    /// <param name="value">A choice, or a number with or without a unit: <c>"593 MW"</c>, <c>"95%"</c>. <c>"D"</c> restores the default.</param>
    public Case With(string id, string value) => With(new Setting(id, value));

    /// <summary>A copy with one input set to a number in its declared unit. Percentages are in percent: 95, not 0.95.</summary>
    public Case With(string id, double value) => With(id, Numbers.Unambiguous(value));

    /// <inheritdoc/>
    public bool Equals(Case? other) =>
        other is not null
        && (Name, Money, AsPublished, Strict, IsOnSite)
            == (other.Name, other.Money, other.AsPublished, other.Strict, other.IsOnSite)
        && Settings.SequenceEqual(other.Settings)
        && Distributions.SequenceEqual(other.Distributions)
        && Correlations.SequenceEqual(other.Correlations);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Money, AsPublished, Strict, Settings.Count);

    internal Case With(Setting setting)
    {
        var settings = new List<Setting>(Settings.Count + 1);
        settings.AddRange(Settings);
        settings.RemoveAll(old => old.Key == setting.Key);
        settings.Add(setting);
        return this with { Settings = settings };
    }

    /// <summary>For studies: a number whose unit is known, so that 0.5 for a percentage is taken at its word.</summary>
    internal Case With(
        NumberInput input,
        double value,
        Unit? unit = null,
        Origin origin = Origin.Given,
        string? note = null
    )
    {
        unit ??= input.Unit;
        var text = unit.IsMoney
            ? Numbers.Unambiguous(unit.Convert(value, input.Unit))
            : $"{Numbers.Unambiguous(value)} {unit.Symbol}".TrimEnd();
        return With(new Setting(input.Id, text, Origin: origin, Note: note));
    }

    /// <summary>For studies: an option that follows from the rest of the case.</summary>
    internal Case Deriving<T>(ChoiceInput<T> input, T option, string note)
        where T : struct, Enum =>
        With(new Setting(input.Id, Spelling.Kebab(option), Origin: Origin.Derived, Note: note));

    internal Case Varying(Setting distribution) =>
        this with
        {
            Distributions =
            [
                .. Distributions.Where(old => Spelling.Key(old.Id) != Spelling.Key(distribution.Id)),
                distribution,
            ],
        };

    internal Case Correlating(Setting correlation) =>
        this with
        {
            Correlations =
            [
                .. Correlations.Where(old => Spelling.Key(old.Id) != Spelling.Key(correlation.Id)),
                correlation,
            ],
        };

    /// <summary>Sets an input, and drops its distribution and correlations.</summary>
    internal Case Fixing(Setting setting)
    {
        var key = Spelling.Key(setting.Id);
        return Distributions.Count == 0
            ? With(setting)
            : With(setting) with
            {
                Distributions = [.. Distributions.Where(old => Spelling.Key(old.Id) != key)],
                Correlations = [.. Correlations.Where(old => !old.Id.Split(',').Any(id => Spelling.Key(id) == key))],
            };
    }

    internal Case Without(string id) =>
        Find(id) is { } old
            ? this with
            {
                Settings = [.. Settings.Where(setting => !ReferenceEquals(setting, old))],
            }
            : this;

    internal Case Keeping(Func<Setting, bool> isKept) => this with { Settings = [.. Settings.Where(isKept)] };

    internal bool Gives(Input input) => Find(input.Id) is { MeansDefault: false };

    /// <summary>The option that the case gives, for a study that must know it before a model runs.</summary>
    internal T? Chosen<T>(ChoiceInput<T> input)
        where T : struct, Enum => Find(input.Id) is { MeansDefault: false } setting ? input.ValueOf(setting) : null;

    /// <summary>Likewise, a number that needs no plant to convert it.</summary>
    internal double? Number(NumberInput input) => Gives(input) ? input.Parse(Find(input.Id)!, null).Number : null;

    internal Setting? Find(string id)
    {
        var key = Spelling.Key(id);
        return Settings.FirstOrDefault(setting => setting.Key == key);
    }
}

using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>Every model, by id.</summary>
public static class Catalogue
{
    private static readonly Family[] Families =
    [
        new("cuecost", () =>
            [
                new Methods.CueCost.CombustionModel(),
                new Methods.CueCost.Scrubbers.Lsfo(),
                new Methods.CueCost.Scrubbers.Lsd(),
                new Methods.CueCost.Particulates.FabricFilter(),
                new Methods.CueCost.Particulates.Esp(),
                new Methods.CueCost.Nox.Scr(),
                new Methods.CueCost.Nox.Sncr(),
                new Methods.CueCost.Nox.LowNoxBurners(),
                new Methods.CueCost.Nox.Reburn(),
                new Methods.CueCost.ControlTrain(),
            ]
        ),
        new("ipm", () => [new Methods.Ipm.DrySorbentInjection(), .. Methods.Ipm.IpmModel.All]),
        new("tftei", () =>
            [
                new Methods.Tftei.BoilerModel(),
                new Methods.Tftei.LowNoxBurners(),
                new Methods.Tftei.Scr(),
                new Methods.Tftei.Sncr(),
                new Methods.Tftei.FabricFilter(),
                new Methods.Tftei.Esp(),
                new Methods.Tftei.Lsfo(),
                new Methods.Tftei.Lsd(),
                new Methods.Tftei.Dsi(),
                new Methods.Tftei.FuelSwitch(),
            ]
        ),
        new("iecm", () => [new Methods.Iecm.AcidPlant(), new Methods.Iecm.Noxso()]),
        new("efcc", () => [new Methods.Efcc.CombinedCyclePlant()]),
        new("epa-cost", () => [.. Methods.EpaCost.CostModel.All]),
        new("nems", () => [new Methods.Nems.CarbonInjection()]),
        new("upgrade", () => [.. Methods.Upgrades.UpgradeModel.All]),
        new("calibrated", () => [.. Methods.Calibrated.CalibratedModel.All]),
    ];

    /// <summary>The models, family by family.</summary>
    public static IReadOnlyList<Model> Models => Listed.Models;

    /// <summary>The inputs that mean the same under every method.</summary>
    internal static IReadOnlyList<Input> SharedInputs => Shared.Inputs;

    /// <summary>The model with this id, such as <c>cuecost.lsfo</c>.</summary>
    /// <exception cref="InputException">There is none. The message names the nearest.</exception>
    public static Model Get(string id) => Get(id, new Case());

    /// <summary>The model with this id, or one of the case's quotes, such as <c>quote.vendor_a</c>.</summary>
    /// <exception cref="InputException">There is none, or the quote has a fault.</exception>
    public static Model Get(string id, Case plant) =>
        QuoteInputs.Covers(id)
            ? Quote.Model(id, plant, Models)
            : Families
                .Where(family => family.Covers(id))
                .SelectMany(family => family.Models)
                .FirstOrDefault(model => Spelling.Key(model.Id) == Spelling.Key(id))
                ?? throw new InputException(
                    "unknown-model",
                    $"There is no model {Spelling.Quote(id)}. Did you mean {Spelling.Nearest(id, Models.Select(model => model.Id))}? `fluecost models` lists them."
                );

    /// <param name="id">In any spelling.</param>
    /// <param name="plant">The case, whose quotes decide the units of their inputs.</param>
    internal static Input? FindInput(string id, Case? plant = null)
    {
        if (QuoteInputs.Covers(id))
        {
            return QuoteInputs.NameIn(id) is { } name
                ? (Quote.In(plant ?? new()).FirstOrDefault(quote => quote.Name == name)?.Inputs ?? new(name)).Find(id)
                : null;
        }

        var key = Spelling.Key(id);
        return Shared.ByKey.GetValueOrDefault(key) ?? Every.ByKey.GetValueOrDefault(key);
    }

    internal static InputException UnknownInput(string id, string? place, Model? model)
    {
        if (QuoteInputs.Covers(id))
        {
            return QuoteInputs.Unknown(id, place);
        }

        // Among equally near ids the first wins, so the model's own come first.
        var nearest = Spelling.Nearest(id, (model?.Inputs ?? []).Concat(Every.ByKey.Values).Select(input => input.Id))!;
        var at = place is null ? "" : place + ": ";
        var reader = Models.OrderBy(other => other != model).FirstOrDefault(other => other.Declares(nearest));
        var list =
            reader is not null && (reader == model || !Shared.ByKey.ContainsKey(Spelling.Key(nearest)))
                ? $"`fluecost describe {reader.Id}` lists that model's inputs"
                : "`fluecost init` lists the inputs that all models share";
        return new("unknown-input", $"{at}There is no input {Spelling.Quote(id)}. Did you mean {nearest}? {list}.", id);
    }

    // Classes of their own, so that a run builds only the declarations that it needs.
    private static class Listed
    {
        public static readonly IReadOnlyList<Model> Models = [.. Families.SelectMany(family => family.Models)];
    }

    private static class Shared
    {
        public static readonly IReadOnlyList<Input> Inputs =
        [
            .. Input.DeclaredIn(typeof(PlantInputs)),
            .. FuelInputs.All,
            .. EmissionInputs.All,
            .. InstalledControls.All,
            .. ControlInPlace.All,
            .. Outlets.All,
            .. RuledOut.All,
            .. FinanceInputs.All.Except([PlantInputs.RetirementYear]),
            .. Prices.All,
        ];

        public static readonly Dictionary<string, Input> ByKey = Inputs.ToDictionary(input => Spelling.Key(input.Id));
    }

    private static class Every
    {
        public static readonly Dictionary<string, Input> ByKey = Shared
            .Inputs.Concat(Models.SelectMany(model => model.Inputs))
            .Distinct()
            .ToDictionary(input => Spelling.Key(input.Id));
    }

    /// <summary>The models whose ids start with one name. They are built once, when one of them is first asked for.</summary>
    private sealed class Family(string name, Func<IReadOnlyList<Model>> build)
    {
        private readonly Lazy<IReadOnlyList<Model>> models = new(build);

        public IReadOnlyList<Model> Models => models.Value;

        public bool Covers(string id) =>
            Spelling.Key(id).StartsWith(Spelling.Key(name) + ".", StringComparison.Ordinal);
    }
}

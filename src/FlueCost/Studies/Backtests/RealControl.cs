using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Backtests;

/// <summary>One row of what a plant reported of a control.</summary>
/// <param name="Row">Its row in the table.</param>
/// <param name="Technique">The control.</param>
/// <param name="Year">The year whose dollars it is in.</param>
internal abstract record RealControl(int Row, Technique Technique, int Year)
{
    /// <summary>Those that a row may name.</summary>
    public static IReadOnlyList<Technique> Techniques { get; } =
    [
        .. Technique
            .InOrder(Catalogue.Models.Select(model => model.Traits?.Technique).OfType<Technique>())
            .Where(technique => technique.Availability < Availability.Compared && !technique.IsUpgrade),
    ];

    /// <summary>The inputs through which models are told a project's year.</summary>
    public static IReadOnlyList<NumberInput> YearInputs { get; } =
    [.. Catalogue.Models.Select(model => model.Traits?.YearBuilt).OfType<NumberInput>().Distinct()];

    public string Plant { get; init; } = "";

    public string Boiler { get; init; } = "";

    /// <summary>Btu/kWh.</summary>
    public double? NetHeatRate { get; init; }

    /// <summary>A coal rank, as fuel.rank takes it.</summary>
    public string? Coal { get; init; }

    /// <summary>All of the fuel's sulfur, in lb SO2/MMBtu.</summary>
    public double? So2Inlet { get; init; }

    /// <summary>The unit in its own year's money. What it reported spending has no part in it.</summary>
    /// <exception cref="InputException">A figure is impossible, or the year has no index.</exception>
    public Site Settle(Case shared)
    {
        var plant = shared with { Money = Money.Usd(Year) };
        plant = NetHeatRate is { } heatRate ? plant.With(PlantInputs.NetHeatRate, heatRate) : plant;
        plant = So2Inlet is { } so2 ? plant.With(EmissionInputs.So2Inlet, so2) : plant;
        plant = plant.With(
            Coal is null
                ? new Setting(FuelInputs.Rank.Id, "bituminous", Origin: Origin.Assumed, Note: "the row names no coal")
                : new Setting(FuelInputs.Rank.Id, Coal)
        );
        return Site.Settle(Described(plant));
    }

    /// <summary>What every model is asked to do.</summary>
    public virtual Goal GoalOn(Site site) => Goal.Usual;

    /// <summary>A model's figures, beside those that the row reports.</summary>
    public abstract IEnumerable<(Tested Tested, Trial Trial)> Trials(Site site, Step step);

    protected abstract Case Described(Case plant);
}

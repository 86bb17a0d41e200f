using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Backtests;

/// <summary>One control that a plant paid for.</summary>
/// <param name="Row">Its row in the table.</param>
/// <param name="Technique">What was built.</param>
/// <param name="Year">When it entered service.</param>
/// <param name="Paid">In dollars of that year.</param>
internal sealed record PaidProject(int Row, Technique Technique, int Year, double Paid)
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

    /// <summary>MW.</summary>
    public double? NetCapacity { get; init; }

    /// <summary>MW. It stands for the gross capacity where there is no net one.</summary>
    public double? Nameplate { get; init; }

    /// <summary>Btu/kWh.</summary>
    public double? NetHeatRate { get; init; }

    /// <summary>A coal rank, as fuel.rank takes it.</summary>
    public string? Coal { get; init; }

    /// <summary>The two capacities come from different sources, and so far apart they cannot be of the same boilers.</summary>
    public bool CapacitiesDisagree => Nameplate > 0 && NetCapacity / Nameplate is < 0.5 or > 1.25;

    /// <summary>The unit in its own year's money. What was paid has no part in it.</summary>
    /// <exception cref="InputException">A figure is impossible, or the year has no index.</exception>
    public Site Settle(Case shared)
    {
        var plant = shared with { Money = Money.Usd(Year) };
        plant =
            NetCapacity is { } net && !CapacitiesDisagree
                ? plant.With(PlantInputs.NetCapacity, net)
                : plant.With(PlantInputs.GrossCapacity, Nameplate!.Value);
        plant = NetHeatRate is { } heatRate ? plant.With(PlantInputs.NetHeatRate, heatRate) : plant;
        plant = plant.With(
            Coal is null
                ? new Setting(FuelInputs.Rank.Id, "bituminous", Origin: Origin.Assumed, Note: "the row names no coal")
                : new Setting(FuelInputs.Rank.Id, Coal)
        );

        // These move capital only through first stocks, which are judged as each report prices them.
        plant = plant.With(PlantInputs.CapacityFactor, 65, origin: Origin.Assumed, note: "the row gives none");
        plant = plant.Gives(Prices.Basis)
            ? plant
            : plant.Deriving(Prices.Basis, PriceBasis.Report, "the project is a past one");
        return Site.Settle(YearInputs.Aggregate(plant, (sofar, input) => sofar.With(input, Year)));
    }
}

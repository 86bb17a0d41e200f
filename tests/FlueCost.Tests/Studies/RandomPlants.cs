using CsCheck;
using FlueCost.Plants;
using static System.FormattableString;

namespace FlueCost.Tests.Studies;

/// <summary>A unit as a user might describe it, with some figures left out. Rates are in lb/MMBtu.</summary>
internal sealed record RandomPlant(
    int Size,
    int HeatRate,
    string Fuel,
    Firing? Firing,
    Equipment Equipment,
    int? CapacityFactor,
    IReadOnlyDictionary<Pollutant, double> Rates
)
{
    /// <summary>What only a case can describe.</summary>
    private const string OwnCoal = "fuel.hhv = 3600 kcal/kg; fuel.sulfur = 0.45%; fuel.ash = 40%; fuel.moisture = 12%";

    private static readonly string[] LibraryFuels =
    [
        "fuel.name = wyoming-prb",
        "fuel.name = logan-wv",
        "fuel.name = illinois-6",
        "fuel.name = middelburg",
        "fuel.rank = bituminous",
        "fuel.rank = lignite",
        "fuel.kind = oil",
        "fuel.kind = gas",
    ];

    public static Gen<RandomPlant> Any => Burning([.. LibraryFuels, OwnCoal]);

    public static Gen<RandomPlant> OnCoal => Burning([.. LibraryFuels[..6], OwnCoal]);

    public static Gen<RandomPlant> OfFleet => Burning(LibraryFuels);

    public Case Case =>
        InstalledControls
            .Settings(Equipment, "")
            .Select(setting => $"{setting.Id} = {setting.Text}")
            .Concat(Rates.Select(rate => Invariant($"{rate.Key.Id()}.inlet = {rate.Value}")))
            .Append(Invariant($"plant.net_capacity = {Size}; plant.net_heat_rate = {HeatRate}; {Fuel}"))
            .Append(Firing is null ? "" : $"plant.firing = {FlueCost.Worksheets.Spelling.Kebab(Firing)}")
            .Append(CapacityFactor is null ? "" : Invariant($"plant.capacity_factor = {CapacityFactor}"))
            .Aggregate(new Case(), Cases.And);

    public static Gen<T> OneOf<T>(params T[] options) => Gen.Int[0, options.Length - 1].Select(index => options[index]);

    public static Gen<double> Between(double low, double high) =>
        Gen.Int[0, 1000].Select(step => low * Math.Pow(high / low, step / 1000.0));

    public override string ToString() => Case.Describe();

    private static Gen<RandomPlant> Burning(string[] fuels) =>
        from unit in Gen.Select(Gen.Int[120, 1000], Gen.Int[9000, 11_500], OneOf(fuels), OneOf<int?>(null, 35, 60, 85))
        from firing in OneOf<Firing?>(
            null,
            FlueCost.Plants.Firing.Wall,
            FlueCost.Plants.Firing.Tangential,
            FlueCost.Plants.Firing.Cyclone,
            FlueCost.Plants.Firing.FluidizedBed
        )
        from so2 in OneOf(
            Equipment.None,
            Equipment.None,
            Equipment.None,
            Equipment.WetScrubber,
            Equipment.DryScrubber,
            Equipment.SorbentInjection,
            Equipment.BedLimestone
        )
        from nox in OneOf(
            Equipment.None,
            Equipment.None,
            Equipment.LowNoxBurners,
            Equipment.LowNoxBurners | Equipment.Sncr,
            Equipment.Scr
        )
        from dust in OneOf(
            Equipment.None,
            Equipment.ColdSideEsp,
            Equipment.ColdSideEsp,
            Equipment.FabricFilter,
            Equipment.OtherCollector
        )
        from rates in Gen.Select(
            Between(0.3, 4),
            Between(0.12, 0.8),
            dust == Equipment.None ? Between(3, 9) : Between(0.008, 0.06)
        )
        from given in Gen.Bool.Array[3]
        let isKnown = new[] { given[0] && unit.Item3 is not (OwnCoal or "fuel.kind = gas"), given[1], given[2] }
        select new RandomPlant(
            unit.Item1,
            unit.Item2,
            unit.Item3,
            firing,
            so2 | nox | dust,
            unit.Item4,
            PollutantTable
                .Targets.Zip([rates.Item1, rates.Item2, rates.Item3])
                .Where((_, i) => isKnown[i])
                .ToDictionary()
        );
}

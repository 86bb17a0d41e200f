using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;

namespace FlueCost.Studies.Backtests;

/// <summary>One control that a plant paid for.</summary>
/// <param name="Row">Its row in the table.</param>
/// <param name="Technique">What was built.</param>
/// <param name="Year">When it entered service.</param>
/// <param name="Paid">In dollars of that year.</param>
internal sealed record PaidProject(int Row, Technique Technique, int Year, double Paid)
    : RealControl(Row, Technique, Year)
{
    public string State { get; init; } = "";

    /// <summary>MW.</summary>
    public double? NetCapacity { get; init; }

    /// <summary>MW. It stands for the gross capacity where there is no net one.</summary>
    public double? Nameplate { get; init; }

    /// <summary>The unit had such a control before.</summary>
    public bool IsRebuild { get; init; }

    /// <summary>The two capacities come from different sources, and so far apart they cannot be of the same boilers.</summary>
    public bool CapacitiesDisagree => Nameplate > 0 && NetCapacity / Nameplate is < 0.5 or > 1.25;

    public override IEnumerable<(Tested Tested, Trial Trial)> Trials(Site site, Step step) =>
        [
            (
                Tested.Capital,
                new(
                    Paid,
                    step.Estimate.Totals.Capital!.Value,
                    step.CapitalRange?.Low.Value,
                    step.CapitalRange?.High.Value
                )
            ),
        ];

    protected override Case Described(Case plant)
    {
        plant =
            NetCapacity is { } net && !CapacitiesDisagree
                ? plant.With(PlantInputs.NetCapacity, net)
                : plant.With(PlantInputs.GrossCapacity, Nameplate!.Value);

        // These move capital only through first stocks, which are judged as each report prices them.
        plant = plant.With(PlantInputs.CapacityFactor, 65, origin: Origin.Assumed, note: "the row gives none");
        plant = plant.Gives(Prices.Basis)
            ? plant
            : plant.Deriving(Prices.Basis, PriceBasis.Report, "the project is a past one");
        return YearInputs.Aggregate(plant, (sofar, input) => sofar.With(input, Year));
    }
}

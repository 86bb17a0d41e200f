using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Backtests;

/// <summary>What a plant reported of running its scrubbers of one kind for a year. They are priced as equal units.</summary>
/// <param name="Row">Its row in the table.</param>
/// <param name="Technique">The kind.</param>
/// <param name="Year">The year.</param>
/// <param name="NetCapacity">MW, of all the units.</param>
/// <param name="CapacityFactor">Percent.</param>
/// <param name="Removal">Percent of the SO2.</param>
internal sealed record OperatingYear(
    int Row,
    Technique Technique,
    int Year,
    double NetCapacity,
    double CapacityFactor,
    double Removal
) : RealControl(Row, Technique, Year)
{
    /// <summary>$/ton in 2016: the median that plants paid, on Form EIA-923. Lime has since risen far faster than the deflator.</summary>
    private const double LimeThen = 131;

    public int Units { get; init; } = 1;

    /// <summary>A dust collector, as installed.pm takes it.</summary>
    public required string Collector { get; init; }

    /// <summary>Dollars, without power. Null unless it is reported whole.</summary>
    public double? Om { get; init; }

    /// <summary>O&amp;M is reported, but one of its four parts is empty, and so it is probably too low.</summary>
    public bool IsOmIncomplete { get; init; }

    /// <summary>Short tons.</summary>
    public double? Sorbent { get; init; }

    /// <summary>MWh.</summary>
    public double? Power { get; init; }

    public override Goal GoalOn(Site site) =>
        new(new Dictionary<Pollutant, double> { [Pollutant.So2] = site.Today[Pollutant.So2] * (1 - Removal / 100) })
        {
            IgnoresFloor = true,
        };

    public override IEnumerable<(Tested Tested, Trial Trial)> Trials(Site site, Step step)
    {
        var (totals, costs) = (step.Estimate.Totals, step.Estimate.Costs!);
        if (Om is { } paid)
        {
            var om = (totals.FixedOm + totals.VariableOm)!.Value;
            yield return (Tested.Om, new(paid, Units * om, With(costs.OmRange?.Low), With(costs.OmRange?.High)));

            double? With(Line? end) => Units * (om - costs.OmRange?.Middle.Value + end?.Value);
        }

        if (Sorbent is { } tons && costs.Flows.Sorbent is { } sorbent)
        {
            yield return (Tested.Sorbent, new(tons, Units * sorbent.Number));
        }

        if (Power is { } megawattHours && totals.PowerKw is { } kilowatts)
        {
            yield return (Tested.Power, new(megawattHours, Units * kilowatts / 1000 * site[PlantInputs.FullLoadHours]));
        }
    }

    protected override Case Described(Case plant)
    {
        plant = plant
            .With(PlantInputs.NetCapacity, NetCapacity / Units)
            .With(PlantInputs.CapacityFactor, CapacityFactor)
            .With(new Setting(InstalledControls.Dust.Id, Collector))
            .Keeping(setting =>
                Catalogue.FindInput(setting.Id) is not PriceInput own || !own.Commodities.Contains(Prices.Power)
            )
            .With(Prices.Power, 0, origin: Origin.Derived, note: "plants report O&M without power");
        return plant.Gives(Prices.Lime)
            ? plant
            : plant.With(
                Prices.Lime,
                LimeThen * Indices.Deflator(Year) / Indices.Deflator(2016),
                origin: Origin.Derived,
                note: "what plants paid then"
            );
    }
}

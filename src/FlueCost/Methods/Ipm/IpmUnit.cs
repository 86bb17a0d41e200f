using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>What a control is asked to do.</summary>
/// <param name="Inlet">lb/MMBtu.</param>
/// <param name="Removal">Percent.</param>
/// <param name="Removed">lb/hr, at full load.</param>
/// <param name="Abatement">For the totals.</param>
/// <param name="Unneeded">Where the limit is met without the control.</param>
internal sealed record IpmDuty(Value Inlet, Value Removal, Value Removed, Abatement Abatement, Condition? Unneeded);

/// <summary>The unit in the terms of the 2013 equations, and the lines of its control's performance.</summary>
internal sealed class IpmUnit
{
    /// <summary>The check against CoST's table begins at 100 MW.</summary>
    private static readonly PlantDefaults Example = new(
        Size: (PlantInputs.GrossCapacity, Assumed(500, IpmModel.AsChecked).Within(100, double.PositiveInfinity)),
        Efficiency: (PlantInputs.GrossHeatRate, Assumed(10_000, IpmModel.AsChecked)),
        Operation: (
            PlantInputs.CapacityFactor,
            Assumed(65, "the equations give costs per MWh only; this is CUECost's default")
        ),
        Fuel: Assumed("armstrong-pa", "stands in for the bituminous coal of the check against EPA's CoST table")
    );

    private readonly Sheet sheet;
    private readonly Technique technique;

    public IpmUnit(Sheet sheet, Technique technique)
    {
        (this.sheet, this.technique) = (sheet, technique);
        Plant = Plant.Of(sheet, Example);
        if (Plant.Fuel.IsDescribed)
        {
            Plant.Fuel.Require("Sargent & Lundy's equations are for coal", FuelKind.Coal);
        }
    }

    public Plant Plant { get; }

    public Value GrossMw => Plant.GrossCapacity;

    /// <summary>Btu/kWh, gross.</summary>
    public Value HeatRate => Plant.GrossHeatRate;

    public CoalRank Rank =>
        Plant.Fuel.IsDescribed
            ? Plant.Fuel.Rank
            : sheet.Read(FuelInputs.Rank, Assumed(CoalRank.Bituminous, IpmModel.AsChecked));

    public Value CoalFactor => field ??= Line("coal_factor", "Coal factor", Unit.None, IpmConsumption.CoalFactor(Rank));

    public Value HeatRateFactor =>
        field ??= Line(
            "heat_rate_factor",
            "Heat rate factor (gross)",
            Unit.None,
            IpmConsumption.HeatRateFactor(HeatRate)
        );

    /// <summary>Gas per kW, against a bituminous unit of 10,000 Btu/kWh.</summary>
    public Value GasFactor =>
        field ??= Line("gas_factor", "Coal factor times heat rate factor", Unit.None, CoalFactor * HeatRateFactor);

    /// <summary>lb/MMBtu, from the case or its coal, or else as checked.</summary>
    public Value So2Inlet(double asChecked) =>
        Plant.Fuel.IsDescribed || sheet.IsGiven(FuelInputs.Sulfur) || sheet.IsGiven(FuelInputs.Rank)
            ? Plant.Emissions.So2Inlet
            : Plant.Emissions.Rate(EmissionInputs.So2Inlet, Assumed(asChecked, IpmModel.AsChecked));

    /// <summary>lb/MMBtu.</summary>
    public Value NoxInlet() => Plant.Emissions.Rate(EmissionInputs.NoxInlet, Assumed(0.5, IpmModel.AsChecked));

    /// <summary>The air heater is rebuilt where ammonia would foul it, on bituminous coal of 3 lb SO2/MMBtu and more.</summary>
    public Value AirHeaterWork()
    {
        if (Rank != CoalRank.Bituminous)
        {
            return 0;
        }

        // The air heater stands ahead of any scrubber, so it meets all of the coal's sulfur.
        var so2 = Plant.Emissions.IsBehindControl(Pollutant.So2)
            ? Line(
                "so2_from_boiler",
                "SO2 leaving the boiler",
                Unit.PoundsPerMillionBtu,
                Plant.Fuel.So2From(Plant.Fuel.SulfurAsFired)
            )
            : So2Inlet(asChecked: 2);
        return If(so2 >= 3, 69_000 * Pow(GrossMw * GasFactor, 0.78), 0);
    }

    /// <param name="inlet">lb/MMBtu.</param>
    /// <param name="removal">The default removal.</param>
    /// <param name="limit">Or else the default limit.</param>
    public IpmDuty Duty(Value inlet, Default? removal = null, Default? limit = null)
    {
        var pollutant = technique.Removes[0];
        var (id, label) = (pollutant.Id(), pollutant.Label());
        var (share, alreadyMet) = Plant.Emissions.Duty(pollutant, inlet, removal, limit);
        sheet.Warn(
            share > technique.Most + 1e-9,
            "advice",
            $"{id}.removal is {share}, and this control is not counted on for more than {technique.Most}%. The equations set no limit, so the cost is too low. Ask for less, or choose another control.",
            EmissionInputs.Removal(pollutant)
        );

        var entering = sheet.Line(
            $"{id}_in",
            $"{label} entering",
            Unit.PoundsPerHour,
            $"from {id}.inlet",
            inlet * Plant.HeatInput
        );
        var removed = sheet.Line(
            $"{id}_removed",
            $"{label} removed",
            Unit.PoundsPerHour,
            $"from {id}.removal",
            entering * share.Fraction
        );
        var outlet = sheet.Line(
            $"{id}_outlet",
            $"{label} leaving",
            Unit.PoundsPerMillionBtu,
            $"from {id}.removal",
            inlet * (1 - share.Fraction)
        );
        sheet.Balance(label, entering, removed + outlet * Plant.HeatInput);
        sheet.Headline(share, outlet);
        var abatement = new Abatement(
            pollutant,
            Plant.Emissions.TonnesPerYear(entering),
            Plant.Emissions.TonnesPerYear(removed)
        );
        return new(inlet, share, removed, abatement, alreadyMet);
    }

    public Value Line(string id, string label, Unit unit, Value formula) =>
        sheet.Line(id, label, unit, IpmModel.Source, formula);

    public Value Power(Value kilowatts) => Line("auxiliary_power", "Power drawn", Unit.Kilowatts, kilowatts);
}

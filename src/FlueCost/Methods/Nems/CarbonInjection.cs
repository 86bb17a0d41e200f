using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Nems;

internal sealed class CarbonInjection()
    : Model("nems.carbon-injection", "Activated carbon injection", Reports.Nems, Money.Usd(Year), Pollutant.Hg)
{
    private const int Year = 2023;
    private const string Inferred =
        "NEMS, in dollars of 1987 carried on by the GDP deflator; the units are not confirmed";
    private const string Example = "NEMS has no example plant; this is CUECost's";

    /// <summary>Assumed for the gas at the collector, in percent: oxygen when dry, and water.</summary>
    private const double Oxygen = 6,
        Moisture = 10;

    private static readonly double Since1987 = Indices.Deflator(Year) / Indices.Deflator(1987);

    private static readonly PlantDefaults Defaults = new(
        Size: (PlantInputs.NetCapacity, Assumed(500, Example)),
        Efficiency: (PlantInputs.NetHeatRate, Assumed(10_500, Example)),
        Operation: (PlantInputs.CapacityFactor, Assumed(65, Example)),
        Fuel: Assumed("wyoming-prb", Example)
    );

    private static readonly NumberInput InjectionRate = new(
        "nems.injection_rate",
        "Carbon injected, per million actual cubic feet of gas",
        Unit.Of("lb/MMacf")
    )
    {
        Usual = new(0.2, 30),
        Help =
            "Assumed: 5 ahead of a precipitator and 2 ahead of a fabric filter. It does not follow the removal, so take it from a trial or a supplier.",
    };

    private static readonly NumberInput GasTemperature = new(
        "nems.gas_temperature",
        "Gas at the point of injection",
        Unit.Fahrenheit
    )
    {
        Default = Assumed(300, "usual after the air heater"),
        Possible = Bounds.Above(32),
        Usual = new(150, 800),
    };

    private static readonly NumberInput UnitCapital = new(
        "nems.capital_per_kw",
        "Capital per net kW",
        Unit.CapitalPerKw
    )
    {
        Default = Derived(3.45 * Since1987, Inferred),
        Usual = new(0, 100),
    };

    private static readonly NumberInput UnitFixedOm = new(
        "nems.fixed_om_per_kw",
        "Fixed O&M per net kW",
        Unit.Of("$/kW-yr", Escalation.Running)
    )
    {
        Default = Derived(1.00 * Since1987, Inferred),
        Usual = new(0, 30),
    };

    private static readonly NumberInput CarbonPrice = new PriceInput(
        "nems.carbon_price",
        "Activated carbon",
        Unit.Of("$/ton", Escalation.Running),
        Prices.Carbon
    )
    {
        Default = Derived(0.33 * 2000 * Since1987, Inferred),
        Usual = new(0, 20_000),
    };

    private static readonly NumberInput WastePrice = new PriceInput(
        "nems.waste_price",
        "Landfill of spent carbon",
        Unit.Of("$/ton", Escalation.Running),
        Prices.Waste
    )
    {
        Default = Assumed(62, "Sargent & Lundy's $50 of 2016 for sorbent waste, carried on"),
        Usual = new(0, 1000),
    };

    internal override ControlTraits Traits =>
        field ??= new(Techniques.CarbonInjection, Trust.PerKilowatt)
        {
            AheadOf = (plant, bought) =>
                plant.Deriving(
                    InstalledControls.Dust,
                    bought.HasAny(Equipment.FabricFilter) ? DustControl.FabricFilter : DustControl.ColdSideEsp,
                    "the train buys it"
                ),
        };

    internal override IReadOnlyList<string> Notes =>
        [
            "Powdered activated carbon is blown in ahead of the dust collector, which catches it with the mercury. The price leaves out that collector, the power drawn, and any loss of sales of fly ash.",
            "NEMS gives 3.45 for capital, 1.00 for fixed O&M and 0.33 for carbon, with no units. They are taken as 1987 dollars per kW, per kW a year and per pound. That is inferred, and not confirmed.",
            "NEMS's curves of removal against dose date from 2003, and cannot reach what real units do, so they are left out. The dose is an input and does not follow the removal. The outlet is by default the median that US boilers with carbon injection reported on Form EIA-923.",
        ];

    private protected override IEnumerable<Input> DeclareInputs() =>
        [
            .. PlantInputs.Size,
            .. PlantInputs.Operation,
            .. FuelInputs.All,
            .. EmissionInputs.Of(Pollutant.Hg),
            InjectionRate,
            GasTemperature,
            UnitCapital,
            UnitFixedOm,
            CarbonPrice,
            WastePrice,
        ];

    private protected override Costs Compute(Sheet sheet)
    {
        var plant = Plant.Of(sheet, Defaults);
        plant.Fuel.Require("NEMS prices carbon injection for coal", FuelKind.Coal);
        sheet.Note(
            "assumed",
            $"NEMS's costs of carbon injection have no stated units, so they are not confirmed, and the dose does not follow the removal. Give {InjectionRate.Id} from a trial or a supplier.",
            InjectionRate
        );

        var performance = sheet.Section("Performance");
        var (abatement, unneeded) = Removal(performance, plant);
        var carbon = Carbon(performance, plant);

        var costs = sheet.Section("Costs");
        var kilowatts = 1000 * plant.NetCapacity;
        var capital = costs.Line(
            "equipment",
            "Storage and injection",
            Unit.Capital,
            "NEMS",
            costs.Read(UnitCapital) * kilowatts
        );
        var fixedOm = costs.Line(
            "upkeep",
            "Labour and maintenance",
            Unit.RunningPerYear,
            "NEMS",
            costs.Read(UnitFixedOm) * kilowatts
        );
        var tons = costs.Line(
            "carbon_used",
            "Carbon used",
            Unit.ShortTonsPerYear,
            "from the feed",
            carbon * plant.FullLoadHours / 2000
        );
        var bought = costs.Line("carbon_cost", "Carbon", Unit.RunningPerYear, "NEMS", tons * costs.Read(CarbonPrice));
        var landfill = costs.Line(
            "waste_cost",
            "Landfill",
            Unit.RunningPerYear,
            "from the feed",
            tons * costs.Read(WastePrice)
        );
        return new(
            new(capital, capital),
            new(fixedOm, fixedOm),
            new(bought + landfill, bought, landfill),
            Undefined("NEMS does not state it"),
            [abatement]
        )
        {
            Flows = new(tons, tons, 0),
            Unneeded = unneeded,
            SolidsAdded = carbon / plant.HeatInput,
        };
    }

    private static (Abatement Abatement, Condition? Unneeded) Removal(Sheet sheet, Plant plant)
    {
        // Asking lists the correction, where a control in place takes some of the mercury.
        _ = plant.Emissions.IsBehindControl(Pollutant.Hg);
        var inlet = plant.Emissions.Today(Pollutant.Hg);
        var usual = Assumed(
            Mercury.UsualBehindCarbon(plant.Fuel.Rank),
            "the median that US boilers with carbon injection report on Form EIA-923"
        );
        var duty = plant.Emissions.Duty(Pollutant.Hg, inlet, limit: usual);
        var outlet = sheet.Line(
            "hg_outlet",
            "Mercury leaving",
            Unit.PoundsPerTrillionBtu,
            "from the removal",
            1e6 * inlet * (1 - duty.Removal.Fraction)
        );
        var lowest = 1e6 * AchievedRates.For(AchievedRates.CarbonInjection, plant.Fuel.Rank).Lowest;
        sheet.OutOfRange(
            (outlet < lowest) & (duty.Removal > 0),
            $"The mercury left, {outlet}, is less than any US boiler on this rank of coal reported ({lowest:0.###} lb/TBtu)."
        );
        var removed = sheet.Line(
            "hg_removed",
            "Mercury removed",
            Unit.Of("lb/yr"),
            "from the removal",
            inlet * duty.Removal.Fraction * plant.HeatInput * plant.FullLoadHours
        );
        sheet.Headline(duty.Removal, outlet, removed);
        return (
            new(
                Pollutant.Hg,
                plant.Emissions.TonnesPerYear(inlet * plant.HeatInput),
                removed * Chemistry.KilogramsPerPound / 1000
            ),
            duty.AlreadyMet
        );
    }

    /// <summary>lb/hr at full load.</summary>
    private static Value Carbon(Sheet sheet, Plant plant)
    {
        const double CubicFeetPerCubicMetre = 1 / (0.3048 * 0.3048 * 0.3048),
            FreezingRankine = 491.67;
        var dry =
            plant.HeatInput
            * plant.Fuel.DryFlueGas
            * (Chemistry.OxygenInAir - plant.Fuel.ReferenceOxygen)
            / (Chemistry.OxygenInAir - Oxygen);
        var gas = sheet.Line(
            "gas_flow",
            "Flue gas, at an assumed 6% oxygen and 10% water",
            Unit.Of("acfm"),
            "ideal gas",
            dry
                / (1 - Moisture / 100)
                * CubicFeetPerCubicMetre
                * (sheet.Read(GasTemperature) + 459.67)
                / FreezingRankine
                / 60
        );
        var hasFilter =
            !sheet.IsGiven(InjectionRate)
            && sheet.IsGiven(InstalledControls.Dust)
            && sheet.Read(InstalledControls.Dust) == DustControl.FabricFilter;
        var dose = sheet.Read(
            InjectionRate,
            hasFilter ? Assumed(2, "usual ahead of a fabric filter") : Assumed(5, "usual ahead of a precipitator")
        );
        var feed = sheet.Line("carbon_feed", "Carbon feed", Unit.PoundsPerHour, "from the dose", dose * gas * 60 / 1e6);
        sheet.Headline(feed);
        return feed;
    }
}

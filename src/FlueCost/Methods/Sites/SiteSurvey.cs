using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Sites;

/// <summary>The worksheet of the plant as it runs today. It is no method and prices nothing, but its lines explain themselves like any model's.</summary>
internal sealed class SiteSurvey() : Model("study.plant", "The plant today", "FlueCost", Money.Latest)
{
    private const string Example = "the case gives none; this is CUECost's example";
    private const string NotStated = "the case does not say";

    /// <summary>The plant of a study, and of a model that has no report's example.</summary>
    public static readonly PlantDefaults Defaults = new(
        Size: (PlantInputs.NetCapacity, Assumed(500, Example)),
        Efficiency: (PlantInputs.NetHeatRate, Assumed(10_500, Example)),
        Operation: (
            PlantInputs.CapacityFactor,
            Assumed(50, "usual for a US unit on solid fuel") with
            {
                Plausible = new(25, 85),
            }
        ),
        Fuel: Assumed("wyoming-prb", Example)
    );

    private static readonly Default OilOrGasCapacityFactor = Assumed(15, "usual for a US oil or gas steam unit") with
    {
        Plausible = new(5, 50),
    };

    public static SiteSurvey Instance { get; } = new();

    internal override bool HasCosts => false;

    public static Findings FindingsOf(Estimate survey) => (Findings)survey.Record.Stages[typeof(Findings)];

    private protected override IEnumerable<Input> DeclareInputs() => Catalogue.SharedInputs;

    private protected override Costs? Compute(Sheet sheet)
    {
        var (plant, unit) = (Plant.Of(sheet, Defaults), sheet.Section("Plant"));
        var fuel = plant.Fuel;
        _ = (plant.NetCapacity, plant.NetHeatRate, plant.GrossHeatRate, plant.HeatInput, plant.ThermalInput);
        if (fuel.Kind is FuelKind.Oil or FuelKind.Gas && !PlantInputs.Operation.Any(sheet.IsGiven))
        {
            unit.Read(PlantInputs.CapacityFactor, OilOrGasCapacityFactor);
        }

        _ = (plant.CapacityFactor, plant.FullLoadHours);
        unit.Read(PlantInputs.Retrofit, Assumed(Retrofit.Average, NotStated));
        var firing = unit.Read(PlantInputs.Firing, Assumed(Firing.Tangential, NotStated));

        unit.ReadIfGiven(PlantInputs.StartYear);
        foreach (var reason in RuledOut.All.Where(sheet.IsGiven))
        {
            unit.Read(reason);
        }

        var stack = sheet.Section("Emissions");
        var equipment = InstalledControls.Of(input => stack.Read(input));
        var today = new StackGas(pollutant => plant.Emissions.Today(pollutant).Number);
        foreach (var pollutant in PollutantTable.Targets)
        {
            DoubtRateFromBaseline(sheet, plant, pollutant);
        }

        var limits = PollutantTable
            .All.Where(pollutant =>
                sheet.IsGiven(EmissionInputs.Limit(pollutant)) || sheet.IsGiven(EmissionInputs.Removal(pollutant))
            )
            .ToDictionary(pollutant => pollutant, pollutant => Allowed(stack, plant.Emissions, pollutant).Number);

        var finance = sheet.Section("Finance");
        finance.Read(FinanceInputs.Interest);
        var (years, isOvernight) = (FinanceInputs.RecoveryYears(finance).Number, FinanceInputs.IsOvernight(finance));

        // A currency with no rate is the case's fault, and must not pass for each model's.
        _ = MoneyConversion.RunningFactor(Money.Latest, sheet);
        Prices.PreferCurrent(sheet, "a study prices every method from one list");

        var findings = new Findings(equipment, firing, today, limits)
        {
            RecoveryYears = years,
            IsOvernight = isOvernight,
            Rates = Outlets
                .All.Concat(PollutantTable.Targets.Select(ControlInPlace.BestRate))
                .Where(sheet.IsGiven)
                .ToDictionary(input => input, input => plant.Emissions.Rate(input).Number),
            Uncontrolled = new(pollutant =>
                !PollutantTable.Targets.Contains(pollutant) ? today[pollutant]
                : sheet.IsGiven(ControlInPlace.Uncontrolled(pollutant)) ? plant.Emissions.Uncontrolled(pollutant).Number
                : pollutant.Entering(plant, today[pollutant]).Rate.Number
            ),
            Fuel = fuel.Library,
            IsOwnFuel = fuel.IsOwn || fuel.IsKnownByHeatingValue,
            RawSo2 = fuel.So2From(fuel.SulfurAsFired).Number,
            FlyAsh = StackRates.FlyAsh(fuel).Number,
            DryFlueGas = fuel.DryFlueGas.Number,
            DryChlorine = fuel.HasChlorineAnalysis ? fuel.Chlorine.Number / (1 - fuel.Moisture.Number / 100) : null,
        };
        sheet.Once(_ => findings);
        return null;
    }

    /// <summary>A rate from a baseline is no surer than the hours that it is spread over.</summary>
    private static void DoubtRateFromBaseline(Sheet sheet, Plant plant, Pollutant pollutant)
    {
        var inlet = EmissionInputs.Inlet(pollutant);
        if (
            sheet.Record.Imposed.ContainsKey(inlet)
            && plant.CapacityFactor is { Node.Line.Plausible: { } range } running
            && sheet.Record.Find(inlet.Id) is { Value: { } rate } line
        )
        {
            line.Plausible = new(rate * running.Number / range.High, rate * running.Number / range.Low);
        }
    }

    private static Value Allowed(Sheet sheet, Emissions emissions, Pollutant pollutant)
    {
        var (limit, removal, today) = (
            EmissionInputs.Limit(pollutant),
            EmissionInputs.Removal(pollutant),
            emissions.Today(pollutant)
        );
        if (sheet.IsGiven(limit) && sheet.IsGiven(removal))
        {
            // Refuses the two where they disagree.
            emissions.Duty(pollutant, today);
        }

        return sheet.IsGiven(limit) ? emissions.Rate(limit) : today * (1 - sheet.Read(removal).Fraction);
    }

    /// <summary>What the survey finds beyond its inputs. Rates are in lb/MMBtu, and the flue gas in Nm3/MMBtu.</summary>
    internal sealed record Findings(
        Equipment Equipment,
        Firing Firing,
        StackGas Today,
        IReadOnlyDictionary<Pollutant, double> Limits
    )
    {
        public required double RecoveryYears { get; init; }

        public required bool IsOvernight { get; init; }

        /// <summary>The outlets and best rates that the case gives.</summary>
        public required IReadOnlyDictionary<NumberInput, double> Rates { get; init; }

        /// <summary>What enters the controls in place.</summary>
        public required StackGas Uncontrolled { get; init; }

        public required LibraryFuel Fuel { get; init; }

        public required bool IsOwnFuel { get; init; }

        public required double RawSo2 { get; init; }

        public required double FlyAsh { get; init; }

        public required double DryFlueGas { get; init; }

        public required double? DryChlorine { get; init; }
    }
}

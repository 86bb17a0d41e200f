using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Fleets;

internal enum Provenance
{
    Given,
    Measured,
    Assumed,
}

/// <summary>A number, and what it rests on.</summary>
internal sealed record Figure(double Value, Provenance Provenance, string Source);

/// <summary>What is kept of a unit's site: how much it runs today, and what it emits.</summary>
/// <param name="Status">What the tables say of it.</param>
/// <param name="FuelName">The library fuel that stands for it, where it is a coal or the table names one.</param>
/// <param name="CapacityFactor">In percent.</param>
/// <param name="HeatInput">MMBtu a year.</param>
/// <param name="Rates">In lb/MMBtu, at the stack.</param>
internal sealed record Baseline(
    UnitStatus Status,
    string? FuelName,
    Figure CapacityFactor,
    double HeatInput,
    IReadOnlyDictionary<Pollutant, Figure> Rates
)
{
    private const string FleetTable = "the fleet table";

    public FleetUnit Unit => Status.Unit;

    public UnitMatch? Match => Status.Match;

    public UnitFuel Fuel => Status.Fuel;

    public List<string> Notes => Status.Notes;

    /// <summary>Net MWh a year, at the capacity factor at which its controls are costed.</summary>
    public double NetGeneration => Unit.NetCapacity * PlantInputs.HoursPerYear * CapacityFactor.Value / 100;

    /// <summary>Describes a unit as a case, which settles into a site like any other.</summary>
    /// <param name="status">The unit.</param>
    /// <param name="shared">What holds for every unit.</param>
    /// <exception cref="InputException">The unit's figures cannot be used together.</exception>
    public static (Baseline Today, Site Site) Of(UnitStatus status, Case shared)
    {
        var (unit, report) = (status.Unit, status.Report);
        var fullLoad = unit.NetCapacity * unit.NetHeatRate / 1000 * PlantInputs.HoursPerYear;
        Figure? running =
            status.Match is { Status: MatchStatus.Idle } idle ? new(0, Provenance.Measured, idle.Remark!)
            : report is { Months: 12, HeatInput: { } heat }
                ? new(Math.Min(100, 100 * heat / fullLoad), Provenance.Measured, "reported heat input")
            : unit.CapacityFactor is { } given ? new(given, Provenance.Given, FleetTable)
            : report?.HeatInput is { } part
                ? new(
                    Math.Min(100, 100 * part * 12 / report.Months / fullLoad),
                    Provenance.Assumed,
                    $"the heat input of the {report.Months} months reported, scaled to a year"
                )
            : null;
        if (report is { Months: < 12 })
        {
            status.Doubt(
                $"It reported only {report.Months} months, as for the ozone season, so its heat input is not a year's. Its rates are used, with {(unit.CapacityFactor is null ? "that heat input scaled to twelve months" : "the fleet table's capacity factor")}."
            );
        }

        if (report?.HeatInput > fullLoad)
        {
            status.Notes.Add(
                $"Its reported heat input is {Numbers.Readable(100 * report.HeatInput.Value / fullLoad, 3)}% of what its capacity and heat rate allow, so its controls may be sized too small."
            );
        }

        var plant = Describe(status, shared);
        plant = running is null
            ? plant
            : plant.Without(PlantInputs.FullLoadHours.Id).With(PlantInputs.CapacityFactor, running.Value);

        foreach (var pollutant in PollutantTable.Targets)
        {
            if (BestYear.Of(status, pollutant) is var (year, rate))
            {
                var source = FormattableString.Invariant($"its own rate in {year}");
                plant = plant.With(ControlInPlace.BestRate(pollutant), rate, origin: Origin.Derived, note: source);
                status.Notes.Add(
                    FormattableString.Invariant(
                        $"With the same control, its best year for {pollutant.Label()} was {year}, at {pollutant.RateText(rate)}."
                    )
                );
            }
        }

        // A rate in another unit goes in as it stands, and the site converts it.
        var typed = unit
            .Rates.Where(rate =>
                status.Measured(rate.Key) is null && rate.Value.Unit != Worksheets.Unit.PoundsPerMillionBtu
            )
            .ToDictionary();
        plant = typed.Aggregate(plant, (sofar, rate) =>
            sofar.With(EmissionInputs.Inlet(rate.Key), rate.Value.Value, rate.Value.Unit)
        );
        var rates = PollutantTable.Targets.Except(typed.Keys).ToDictionary(pollutant => pollutant, Known);
        var stated = WithRates(plant);
        var first = new Lazy<Site>(() => Site.Settle(stated));
        var open = rates.Keys.Where(pollutant => rates[pollutant] is null).ToList();
        open.ForEach(pollutant => rates[pollutant] = NeedsRates.Rate(status, first, pollutant));
        var site = open.Exists(pollutant => rates[pollutant] is not null) ? Site.Settle(WithRates(plant)) : first.Value;

        running ??= PlantInputs.Operation.FirstOrDefault(shared.Gives) is { } input
            ? new(site[PlantInputs.CapacityFactor], Provenance.Given, input.Id)
            : Assumed(site.Line(PlantInputs.CapacityFactor));
        var today = new Baseline(
            status,
            status.Fuel.IsCoal() || plant.Gives(FuelInputs.Name) ? site.Fuel.Name : null,
            running,
            report is { Months: 12, HeatInput: { } whole } ? whole : fullLoad * running.Value / 100,
            PollutantTable.Targets.ToDictionary(
                pollutant => pollutant,
                pollutant =>
                    typed.ContainsKey(pollutant)
                        ? new(site.Today[pollutant], Provenance.Given, FleetTable)
                        : rates[pollutant] ?? Assumed(site.Inlet(pollutant))
            )
        );
        foreach (var warning in site.Survey.Warnings.Where(warning => warning.Code == "unusual"))
        {
            status.Doubt(warning.Message);
        }

        return (today, site);

        Figure? Known(Pollutant pollutant) =>
            status.Measured(pollutant) is { } measured
                ? new(measured, Provenance.Measured, "reported mass over heat input")
            : unit.Rates.TryGetValue(pollutant, out var rate) ? new(rate.Value, Provenance.Given, FleetTable)
            : null;

        Case WithRates(Case bare) =>
            rates.Aggregate(bare, (sofar, rate) =>
                rate.Value is { } known ? sofar.With(EmissionInputs.Inlet(rate.Key), known.Value) : sofar
            );

        static Figure Assumed(Line line) => new(line.Value!.Value, Provenance.Assumed, line.Note!);
    }

    public Figure Rate(Pollutant pollutant) => Rates[pollutant];

    public double Tonnes(Pollutant pollutant) => TonnesAt(Rate(pollutant).Value);

    /// <summary>Tonnes a year at a rate in lb/MMBtu.</summary>
    public double TonnesAt(double rate) => rate * HeatInput * Chemistry.KilogramsPerPound / 1000;

    private static Case Describe(UnitStatus status, Case shared)
    {
        var unit = status.Unit;
        var fuel =
            ((status.Fuel == unit.Fuels[0] ? unit.FuelName : null) ?? NeedsRates.Coal(status)) is { } name
                ? new Setting(FuelInputs.Name.Id, name)
            : !status.Fuel.IsCoal() ? new(FuelInputs.Kind.Id, Spelling.Kebab(status.Fuel))
            : new(
                FuelInputs.Rank.Id,
                Spelling.Kebab(status.Fuel == UnitFuel.WasteCoal ? UnitFuel.Bituminous : status.Fuel)
            );
        Setting?[] settings =
        [
            fuel,
            unit.Firing is { } firing ? new(PlantInputs.Firing.Id, Spelling.Kebab(firing)) : null,
            unit.Retrofit is { } retrofit ? new(PlantInputs.Retrofit.Id, Spelling.Kebab(retrofit)) : null,
            .. InstalledControls.Settings(status.Equipment, FleetTable),
        ];
        return settings
            .OfType<Setting>()
            .Aggregate(shared, (plant, setting) => plant.With(setting))
            .With(PlantInputs.NetCapacity, unit.NetCapacity)
            .With(PlantInputs.NetHeatRate, unit.NetHeatRate);
    }
}

using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Fleets;

/// <summary>Every unit of a fleet with its options. Each row of the table is under <see cref="Units"/> or <see cref="Skipped"/>.</summary>
internal sealed record FleetStudy(
    Fleet Fleet,
    FleetSettings Settings,
    Site Trial,
    EmissionsJoin? Join,
    IReadOnlyList<ScreenedUnit> Units,
    IReadOnlyList<SkippedRow> Skipped
)
{
    public Money Money => Trial.Money;

    public IReadOnlyList<PriceUsed> Prices => PriceUsed.Listed(Controls.SelectMany(control => control.Prices));

    /// <summary>Which of the shared inputs reach only some of the models, or none.</summary>
    public IEnumerable<Warning> Reach =>
        InputReach.Of(Trial, Controls.Select(control => control.Read), Controls.Select(control => control.Read));

    private IEnumerable<PricedControl> Controls => Options.SelectMany(option => option.Controls);

    public IEnumerable<FleetOption> Options => Units.SelectMany(unit => unit.Options);

    /// <summary>The model that priced each technique. One that is made for coal gives way to another on oil and gas.</summary>
    public IEnumerable<(Technique Technique, string Fuel, Model Model)> Methods =>
        Options
            .SelectMany(option =>
                option.Controls.Select(control =>
                    (control.Technique, Fuel: option.Today.Fuel.IsCoal() ? "coal" : "oil or gas", control.Model)
                )
            )
            .Distinct()
            .OrderBy(method => (method.Fuel.Length, method.Technique.Stage));

    public IEnumerable<Correction> Corrections => Controls.SelectMany(control => control.Corrections).Distinct();

    /// <summary>Boilers in the chosen states that report emissions and are not in the fleet's table.</summary>
    public IReadOnlyList<MonitoredYear> Unclaimed =>
        Join is null ? []
        : Settings.States.Count == 0 ? Join.Unclaimed
        : [.. Join.Unclaimed.Where(report => report.State.Length == 0 || Settings.Covers(report.State))];

    /// <exception cref="InputException">The settings have a fault, or every row has.</exception>
    public static FleetStudy Run(
        Fleet fleet,
        Monitoring? emissions,
        FleetSettings settings,
        CancellationToken cancellation = default
    )
    {
        Check(settings, fleet);
        var shared = (settings.Shared with { Money = settings.Shared.Money ?? Money.Latest }).With(
            FinanceInputs.StartYear,
            settings.StartYear,
            origin: Origin.Derived,
            note: "the fleet's"
        );

        // One trial on the example plant tells a fault in the shared case from a fault in a row.
        var trial = Site.Settle(shared);
        var screen = new UnitScreen(settings, shared, QuotesIn(shared, fleet));

        var join = emissions is null ? null : new EmissionsJoin(fleet.Units, emissions, settings.EmissionsYear);
        var outcomes = new (ScreenedUnit? Unit, SkippedRow? Skipped)[fleet.Units.Count];
        Parallel.For(
            0,
            outcomes.Length,
            new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            i => outcomes[i] = Screen(fleet.Units[i])
        );
        cancellation.ThrowIfCancellationRequested();
        List<SkippedRow> skipped =
        [
            .. fleet
                .Skipped.Concat(outcomes.Select(outcome => outcome.Skipped).OfType<SkippedRow>())
                .OrderBy(row => row.Row),
        ];
        List<ScreenedUnit> units = [.. outcomes.Select(outcome => outcome.Unit).OfType<ScreenedUnit>()];
        return units.Count == 0 && skipped.Find(row => row.IsFault) is { } fault
            ? throw new InputException(
                "no-rows",
                $"{fleet.Name} has no unit that can be screened. Row {fault.Row}: {fault.Reason}"
            )
            : new FleetStudy(fleet, settings, trial, join, units, skipped);

        (ScreenedUnit? Unit, SkippedRow? Skipped) Screen(FleetUnit unit)
        {
            var today = new UnitStatus(unit, join?[unit], settings.StartYear);
            try
            {
                return settings.Excludes(today) is { } reason
                    ? (null, new(unit.Row, reason))
                    : (screen.Screen(today, cancellation), null);
            }
            catch (InputException refusal)
            {
                return (null, new(unit.Row, refusal.Message) { IsFault = true });
            }
        }
    }

    /// <summary>Tonnes a year from the listed units, today.</summary>
    public double Tonnes(Pollutant pollutant) => Units.Sum(unit => unit.Today.Tonnes(pollutant));

    private static IReadOnlyList<Quote> QuotesIn(Case shared, Fleet fleet)
    {
        var quotes = Quote.In(shared);
        if (quotes.FirstOrDefault(quote => !fleet.Units.Any(unit => quote.IsFor(unit.Id))) is not { } stray)
        {
            return quotes;
        }

        throw stray.Unit?.Refuse("conflict", $"is the id of no unit in {fleet.Name}. Give one as the table has it.")
            ?? new InputException(
                "missing",
                $"{stray.Id} is for one unit, and this is a fleet. Give that unit's id as {stray.Inputs.Unit.Id}.",
                stray.Inputs.Unit.Id
            );
    }

    private static void Check(FleetSettings settings, Fleet fleet)
    {
        Input[] ownToUnits =
        [
            .. PlantInputs.Size.Except([PlantInputs.AuxiliaryPower]),
            .. FuelInputs.All,
            .. EmissionInputs.All,
            .. InstalledControls.All,
            .. ControlInPlace.All,
        ];
        if (Array.Find(ownToUnits, settings.Shared.Gives) is { } input)
        {
            throw settings
                .Shared.Find(input.Id)!
                .Refuse(
                    "conflict",
                    "cannot be set for a whole fleet: each unit's size, fuel, rates and controls come from its row, and each control runs at its usual duty or to its outlet.* input. Leave it out."
                );
        }

        if (
            settings.States.FirstOrDefault(state =>
                !States.IsKnown(state) && !fleet.Units.Any(unit => States.AreSame(state, unit.State))
            ) is
            { } unknown
        )
        {
            throw new InputException(
                "unknown-state",
                $"{Spelling.Quote(unknown)} is neither a US state nor a region in {fleet.Name}. Give a name or a postal code, such as Kentucky or KY."
            );
        }

        if (settings.Goal?.Cuts.FirstOrDefault(cut => !settings.Pollutants.Contains(cut.Pollutant)) is { } unscreened)
        {
            throw new InputException(
                "conflict",
                $"A cut in {unscreened.Pollutant.Id()} is asked for, but it is not among the chosen pollutants. Add it, or choose none."
            );
        }

        if (settings.Sizes.Low > settings.Sizes.High)
        {
            throw new InputException("conflict", "The least size is above the greatest. Swap them.");
        }
    }
}

using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>What a control is asked to do.</summary>
/// <param name="Removal">Percent of the inlet.</param>
/// <param name="AlreadyMet">Where a limit was given and the inlet is within it.</param>
internal sealed record Duty(Value Removal, Condition? AlreadyMet)
{
    /// <summary>The percent removal that takes an inlet down to an outlet, or none if it is there already.</summary>
    public static Value RemovalTo(Value outlet, Value inlet) => If(inlet > outlet, 100 * (1 - outlet / inlet), 0);
}

/// <summary>Emission rates in whichever unit they were given, and the removal that a limit calls for.</summary>
internal sealed class Emissions(Sheet sheet, Plant plant)
{
    private const double MilligramsPerPound = Chemistry.KilogramsPerPound * 1e6;
    private const double GramsPerGjPerPoundPerMillionBtu =
        1000 * Chemistry.KilogramsPerPound / Chemistry.GigajoulesPerMillionBtu;

    public static readonly Correction ControlsInPlace = new(
        "controls-in-place",
        "A new control treats what the controls in place leave, or replaces the one of its kind; the reports price it on a unit that has none."
    );

    /// <summary>lb/MMBtu: as given, or else from the fuel's sulfur.</summary>
    public Value So2Inlet
    {
        get
        {
            if (
                IsBehindControl(Pollutant.So2)
                || (sheet.IsGiven(EmissionInputs.So2Inlet) && !sheet.IsGiven(FuelInputs.Sulfur))
            )
            {
                return Rate(EmissionInputs.So2Inlet);
            }

            // Reading the sulfur checks it against an inlet that is given too.
            var sulfur = plant.Fuel.Sulfur;
            return sheet.IsGiven(EmissionInputs.So2Inlet)
                ? Rate(EmissionInputs.So2Inlet)
                : sheet.ReadOrDerive(EmissionInputs.So2Inlet, "all of the fuel's sulfur, as SO2", () =>
                    plant.Fuel.So2From(sulfur)
                );
        }
    }

    /// <summary>The controls in place for a pollutant, where they count: on a site, and ahead of a control unless as published.</summary>
    public Equipment InPlace(Pollutant pollutant) =>
        sheet.Record.IsOnSite || sheet.Record.IsUpgrade || (!sheet.AsPublished && sheet.Record.Treats.Count > 0)
            ? InstalledControls.Of(input => sheet.IsGiven(input) ? sheet.Read(input) : null, pollutant)
            : Equipment.None;

    /// <summary>Whether a wet scrubber is in place, where controls in place count.</summary>
    public bool HasWetScrubber => InPlace(Pollutant.So2).HasAny(Equipment.WetScrubber);

    /// <summary>Whether a control in place sets the pollutant's rate, which then says nothing of the fuel.</summary>
    public bool IsBehindControl(Pollutant pollutant)
    {
        var isBehind = InPlace(pollutant) != Equipment.None;
        if (isBehind && !sheet.Record.IsOnSite && !sheet.Record.IsUpgrade)
        {
            sheet.Corrects(ControlsInPlace, Condition.Always);
        }

        return isBehind;
    }

    /// <summary>Whether the case settles an inlet, by giving it or by naming a control, so that no report's example may.</summary>
    public bool IsKnown(Pollutant pollutant) =>
        sheet.IsGiven(EmissionInputs.Inlet(pollutant)) || IsBehindControl(pollutant);

    /// <summary>The rate at the stack today in lb/MMBtu: as given, or else from the table of assumed rates.</summary>
    public Value Today(Pollutant pollutant)
    {
        var input = EmissionInputs.Inlet(pollutant);
        if (!sheet.IsGiven(input) && sheet.Record.Find(input.Id) is null)
        {
            var (rate, origin, reason, plausible) = pollutant.Unmeasured(plant);
            var value =
                rate.Node.Op == Op.Constant ? sheet.Read(input, Assumed(rate.Number, reason))
                : origin == Origin.Derived ? sheet.ReadOrDerive(input, reason, () => rate)
                : sheet.ReadOrAssume(input, reason, () => rate);
            value.Node.Line!.Plausible = plausible;
        }

        return AsStated(input);
    }

    /// <summary>What a new control meets, in lb/MMBtu: today's stack gas, or what enters the control that it replaces.</summary>
    public Value Entering(Pollutant pollutant) =>
        sheet.Record.Replaces == EmissionInputs.Inlet(pollutant) ? Uncontrolled(pollutant) : Today(pollutant);

    /// <summary>What enters the control in place, in lb/MMBtu.</summary>
    public Value Uncontrolled(Pollutant pollutant)
    {
        var input = ControlInPlace.Uncontrolled(pollutant);
        if (sheet.Record.Find(input.Id) is not null)
        {
            return AsStated(input);
        }

        var today = Today(pollutant);
        if (!sheet.IsGiven(input))
        {
            var (rate, origin, reason, _) = pollutant.Entering(plant, today);
            sheet.Impose(input, origin, reason, () => rate);
        }

        var entering = AsStated(input);
        sheet.Refuse(
            entering < today * (1 - 1e-9),
            "conflict",
            $"{pollutant.Label()} enters the control in place at {entering} ({(sheet.Record.Given.ContainsKey(input) ? input.Id : entering.Node.Line!.Source)}), which is less than the {today} at the stack. Correct one of them.",
            input
        );
        return entering;
    }

    /// <summary>
    /// The limit that a collector aims at when nothing is asked of it and another stands ahead. The reports' own duties
    /// are for the boiler's whole dust load.
    /// </summary>
    public Default? LimitBehindCollector(Pollutant pollutant) =>
        pollutant == Pollutant.Pm
        && !sheet.IsGiven(EmissionInputs.PmLimit)
        && !sheet.IsGiven(EmissionInputs.PmRemoval)
        && IsBehindControl(pollutant)
            ? Assumed(StackRates.BehindFilter, "usual for a collector that is added behind another")
            : null;

    /// <summary>An inlet or a limit in lb/MMBtu (HHV). A replacement's inlet is what enters the control that it replaces.</summary>
    public Value Rate(NumberInput input, Default? fallback = null) =>
        Replaced(input) is { } pollutant ? Uncontrolled(pollutant) : AsStated(input, fallback);

    private Pollutant? Replaced(NumberInput inlet) =>
        sheet.Record.Replaces == inlet
            ? PollutantTable.All.First(pollutant => EmissionInputs.Inlet(pollutant) == inlet)
            : null;

    private Value AsStated(NumberInput input, Default? fallback = null)
    {
        var value = Read(input, fallback);
        var unit = value.Node.Line!.Declared;
        if (unit == Unit.PoundsPerMillionBtu)
        {
            return value;
        }

        return Converted(
            input,
            "rate",
            Unit.PoundsPerMillionBtu,
            () =>
                unit == Unit.MilligramsPerNm3 ? value * plant.Fuel.DryFlueGas / MilligramsPerPound
                : unit == Unit.MicrogramsPerNm3 ? value * plant.Fuel.DryFlueGas / (1000 * MilligramsPerPound)
                : unit == Unit.PoundsPerTrillionBtu ? value / 1e6
                : unit == EmissionInputs.GramsPerTjHigher ? value / (1000 * GramsPerGjPerPoundPerMillionBtu)
                : unit == EmissionInputs.PoundsPerGrossGwh ? value / plant.GrossHeatRate
                : unit == EmissionInputs.PoundsPerNetGwh ? value / plant.NetHeatRate
                : unit == EmissionInputs.GramsPerGjHigher || unit == EmissionInputs.NanogramsPerJoule
                    ? value / GramsPerGjPerPoundPerMillionBtu
                : unit == EmissionInputs.GramsPerGjLower
                    ? value / GramsPerGjPerPoundPerMillionBtu * plant.Fuel.Lhv / plant.Fuel.Hhv
                : unit == EmissionInputs.KilogramsPerGjLower
                    ? 1000 * value / GramsPerGjPerPoundPerMillionBtu * plant.Fuel.Lhv / plant.Fuel.Hhv
                : 1000 * value / (unit == EmissionInputs.PoundsPerNetMwh ? plant.NetHeatRate : plant.GrossHeatRate),
            fallback?.Vouched
        );
    }

    /// <summary>An inlet or a limit in mg/Nm3, dry, at the reference oxygen.</summary>
    /// <param name="input">The inlet or limit.</param>
    /// <param name="fallback">Its default.</param>
    /// <param name="dryFlueGas">The method's own volume in Nm3/MMBtu (HHV), where it has one.</param>
    public Value Concentration(NumberInput input, Default? fallback = null, Func<Value>? dryFlueGas = null)
    {
        if (Replaced(input) is { } pollutant)
        {
            Uncontrolled(pollutant);
            input = ControlInPlace.Uncontrolled(pollutant);
        }

        var value = Read(input, fallback);
        return value.Node.Line!.Declared == Unit.MilligramsPerNm3
            ? value
            : Converted(input, "concentration", Unit.MilligramsPerNm3, () =>
                Rate(input) * MilligramsPerPound / (dryFlueGas?.Invoke() ?? plant.Fuel.DryFlueGas)
            );
    }

    /// <summary>The removal given, or the one that the given limit calls for.</summary>
    /// <param name="pollutant">What the control removes.</param>
    /// <param name="inlet">What reaches it, in lb/MMBtu unless <paramref name="readLimit"/> says otherwise.</param>
    /// <param name="removal">The default, where the method starts from a removal. Its range holds for a derived removal too.</param>
    /// <param name="limit">The default, where the method starts from a limit.</param>
    /// <param name="readLimit">Reads the limit in the unit of the inlet.</param>
    /// <param name="isOnlyDuty">False where the control has a duty for another pollutant too, and so may be needed even if this limit is met.</param>
    public Duty Duty(
        Pollutant pollutant,
        Value inlet,
        Default? removal = null,
        Default? limit = null,
        Func<NumberInput, Default?, Value>? readLimit = null,
        bool isOnlyDuty = true
    )
    {
        var (removalInput, limitInput) = (EmissionInputs.Removal(pollutant), EmissionInputs.Limit(pollutant));
        limit = LimitBehindCollector(pollutant) ?? limit;
        if (!sheet.IsGiven(limitInput) && (sheet.IsGiven(removalInput) || limit is null))
        {
            return new Duty(sheet.Read(removalInput, removal), AlreadyMet: null);
        }

        var allowed = (readLimit ?? Rate)(limitInput, limit);
        var needed = Plants.Duty.RemovalTo(allowed, inlet);
        if (sheet.IsGiven(removalInput))
        {
            var given = sheet.Read(removalInput, removal);
            sheet.Refuse(
                Differ(100 - given, 100 - needed, 0.01),
                "conflict",
                $"{removalInput.Id} is {given}, but {limitInput.Id} ({allowed}) calls for {needed}%. Give only one of them.",
                removalInput
            );
            return new Duty(given, AlreadyMet: null);
        }

        var met = inlet <= allowed;
        var consequence = isOnlyDuty
            ? "this control is not needed and costs nothing"
            : "this limit asks nothing of the control";
        sheet.Warn(
            met,
            "limit-met",
            $"{pollutant.Label()} at {inlet} is already within {limitInput.Id} ({allowed}), so {consequence}.",
            limitInput
        );
        return new Duty(
            sheet.Vouch(
                sheet.ReadOrDerive(removalInput, $"from {limitInput.Id}", () => needed),
                removal?.Vouched,
                unless: met
            ),
            met
        );
    }

    /// <summary>Tonnes a year, from a full-load flow in lb/hr.</summary>
    public Value TonnesPerYear(Value poundsPerHour) =>
        poundsPerHour * plant.FullLoadHours * Chemistry.KilogramsPerPound / 1000;

    /// <summary>Behind a control in place, the table of assumed rates takes the place of a report's example.</summary>
    private Value Read(NumberInput input, Default? fallback)
    {
        if (!sheet.IsGiven(input) && sheet.Record.Find(input.Id) is null)
        {
            foreach (var pollutant in PollutantTable.All)
            {
                if (input == EmissionInputs.Inlet(pollutant) && IsBehindControl(pollutant))
                {
                    return Today(pollutant);
                }
            }
        }

        return sheet.Read(input, fallback);
    }

    private Value Converted(NumberInput input, string suffix, Unit unit, Func<Value> formula, Bounds? vouched = null)
    {
        var id = $"{input.Id}_{suffix}";
        return sheet.LineOnce(id, input.Label, unit, $"from {input.Id}", formula, vouched);
    }
}

using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Sites;

/// <summary>
/// One plant for every method, from a case or from a row of a fleet. Left to itself, each method would fill the gaps from
/// its own report's example. An inlet is the rate at the stack today, after the controls in place, which keep running.
/// </summary>
internal sealed class Site
{
    /// <summary>What every model is told, even where the site has assumed it. The fuel's analysis follows from its name.</summary>
    private static readonly HashSet<Input> Told =
    [
        .. PlantInputs.Size,
        .. PlantInputs.Operation,
        PlantInputs.Retrofit,
        PlantInputs.Firing,
        FuelInputs.Name,
        .. InstalledControls.All,
        FinanceInputs.Interest,
        FinanceInputs.Life,
        Prices.Basis,
    ];

    private static readonly HashSet<string> GasAndDuty =
    [
        .. EmissionInputs.All.Concat(Outlets.All).Select(input => Spelling.Key(input.Id)),
    ];

    private readonly SiteSurvey.Findings findings;

    private Site(Case asked, Estimate survey) =>
        (Asked, Survey, findings) = (asked, survey, SiteSurvey.FindingsOf(survey));

    /// <summary>The case as the user gave it, with the study's money.</summary>
    public Case Asked { get; }

    /// <summary>The plant's own worksheet.</summary>
    public Estimate Survey { get; }

    /// <summary>What every model starts from: the whole plant and its prices, with neither gas nor duty.</summary>
    public Case Case =>
        field ??= Survey
            .Record.Lines.Where(line =>
                line is { Origin: not Origin.Given, Definition: null, Input: { } input } && Told.Contains(input)
            )
            .Aggregate(WithoutGasAndDuty(), Telling);

    public Money Money => Survey.Money;

    public Equipment Equipment => findings.Equipment;

    public Firing Firing => findings.Firing;

    /// <summary>The library fuel that it burns, or that lends what the user's own lacks.</summary>
    public LibraryFuel Fuel => findings.Fuel;

    public bool IsOwnFuel => findings.IsOwnFuel;

    /// <summary>At the stack.</summary>
    public StackGas Today => findings.Today;

    /// <summary>The years over which capital is recovered.</summary>
    public double RecoveryYears => findings.RecoveryYears;

    public bool IsOvernight => findings.IsOvernight;

    /// <summary>The limits and removals that the case gives, as rates at the stack.</summary>
    public IReadOnlyDictionary<Pollutant, double> Limits => findings.Limits;

    /// <summary>lb/MMBtu leaving the boiler.</summary>
    public double RawSo2 => findings.RawSo2;

    /// <summary>lb/MMBtu leaving the boiler.</summary>
    public double FlyAsh => findings.FlyAsh;

    /// <summary>Percent of the dry fuel, where the case or the named fuel gives it.</summary>
    public double? DryChlorine => findings.DryChlorine;

    /// <summary>A figure of the plant, in its input's own unit.</summary>
    public double this[NumberInput input] => Line(input).Value!.Value;

    /// <summary>Studies are in the latest year's dollars, unless the case names its money.</summary>
    /// <exception cref="InputException">The case has a fault, whichever model it is meant for.</exception>
    public static Site Settle(Case plant)
    {
        plant = plant with { Money = plant.Money ?? Money.Latest };
        var survey = WithoutRestatedElements(plant with { IsOnSite = true })
            ?? SiteSurvey.Instance.Estimate(plant with { IsOnSite = true });

        // A name can change how a heating value is used, and the models will be told the name.
        return new(
            plant,
            !survey.Case.Gives(FuelInputs.Name)
            && (plant.Gives(FuelInputs.Hhv) || plant.Gives(FuelInputs.Lhv))
            && survey.Record.Find(FuelInputs.Name.Id) is { } name
                ? SiteSurvey.Instance.Estimate(Telling(survey.Case, name))
                : survey
        );
    }

    /// <summary>The rate that the case wants a technique to reach, in lb/MMBtu.</summary>
    public double? OutletFor(Technique technique) => Outlets.Of(technique) is { } input ? RateGiven(input) : null;

    /// <summary>The rate of the unit's best year, for a technique that upgrades its control, in lb/MMBtu.</summary>
    public double? BestRateFor(Technique technique) =>
        technique.IsUpgrade ? RateGiven(ControlInPlace.BestRate(technique.Removes[0])) : null;

    /// <summary>The user's reason for leaving a technique out, if the case gives one.</summary>
    public string? ReasonAgainst(Technique technique) =>
        RuledOut.Of(technique) is { } input ? Survey.Record.Find(input.Id)?.Choice : null;

    public bool IsReplacedBy(Technique technique) => Equipment.HasAny(technique.Replaces);

    /// <summary>What enters the control in place, where new controls have made the stack's rate this. Both are in lb/MMBtu.</summary>
    public double Uncontrolled(Pollutant pollutant, double atStack)
    {
        // Burners cut both in proportion, while sorbent's solids add to both.
        var (raw, today) = (findings.Uncontrolled[pollutant], Today[pollutant]);
        return atStack < today ? raw * atStack / today : raw + (atStack - today);
    }

    /// <summary>The same site with another value for a figure that it assumed.</summary>
    public Site Assuming(NumberInput input, double value, string reason) =>
        Settle(Asked.With(input, value, origin: Origin.Assumed, note: reason));

    /// <summary>The case of a control that meets this gas, behind these new controls as well as those in place.</summary>
    public Case At(StackGas gas, Equipment added)
    {
        var plant = Case;
        foreach (var pollutant in PollutantTable.All)
        {
            var (input, today) = (EmissionInputs.Inlet(pollutant), Inlet(pollutant));
            plant =
                gas[pollutant] == Today[pollutant]
                    ? plant.With(input, gas[pollutant] * pollutant.RateScale(), origin: today.Origin, note: today.Note)
                    : plant.With(
                        input,
                        gas[pollutant] * pollutant.RateScale(),
                        origin: Origin.Derived,
                        note: "after the new controls ahead of this one"
                    );
            if (gas[pollutant] != Today[pollutant] && PollutantTable.Targets.Contains(pollutant))
            {
                plant = plant.With(
                    ControlInPlace.Uncontrolled(pollutant),
                    Uncontrolled(pollutant, gas[pollutant]),
                    origin: Origin.Derived,
                    note: "after the new controls ahead of this one"
                );
            }
        }

        // Behind a new control, so2.inlet no longer tells of the sulfur that it set.
        if (
            added.HasAny(EquipmentKinds.So2Controls)
            && !Equipment.HasAny(EquipmentKinds.So2Controls)
            && (Asked.Gives(EmissionInputs.So2Inlet) || Asked.Gives(EmissionInputs.Baseline(Pollutant.So2)))
            && !Asked.Gives(FuelInputs.Sulfur)
        )
        {
            plant = Telling(plant, Line(FuelInputs.Sulfur));
        }

        return InstalledControls
            .Settings(added, "the train buys it")
            .Aggregate(plant, (sofar, setting) => sofar.With(setting));
    }

    /// <summary>One of the survey's inputs, which says whether it was given, derived or assumed.</summary>
    public Line Line(Input input) => Survey[input.Id];

    public Line Inlet(Pollutant pollutant) => Line(EmissionInputs.Inlet(pollutant));

    /// <summary>Where a measurement of today's rate could plausibly lie, in lb/MMBtu. Null where the case settles it.</summary>
    public Bounds? Plausible(Pollutant pollutant) => Inlet(pollutant).Plausible?.Scaled(1 / pollutant.RateScale());

    /// <summary>Tonnes a year, at a rate in lb/MMBtu.</summary>
    public double Tonnes(double rate) =>
        rate * this[PlantInputs.HeatInput] * this[PlantInputs.FullLoadHours] * Chemistry.KilogramsPerPound / 1000;

    /// <summary>The one conversion from lb/MMBtu to mg/Nm3, dry, at the reference oxygen.</summary>
    public double Concentration(double rate) => rate * Chemistry.KilogramsPerPound * 1e6 / findings.DryFlueGas;

    /// <summary>
    /// The dust at the stack once the collector in place has to catch these solids too, in lb/MMBtu. A filter's outlet
    /// hardly depends on its load, while a precipitator passes the same share of a larger one.
    /// </summary>
    public double DustWith(double solids)
    {
        var today = Today[Pollutant.Pm];
        return Equipment.HasAny(Equipment.FabricFilter) || today == 0
            ? today
            : today + solids * today / Math.Max(FlyAsh, today);
    }

    /// <summary>
    /// A given element makes the heating value follow from the analysis, which it must not where the case only repeats
    /// the library's figure. Null unless that is so.
    /// </summary>
    private static Estimate? WithoutRestatedElements(Case plant)
    {
        NumberInput[] elements =
        [
            .. new[] { FuelInputs.Carbon, FuelInputs.Hydrogen, FuelInputs.Oxygen }.Where(plant.Gives),
        ];
        if (elements.Length == 0)
        {
            return null;
        }

        try
        {
            var bare = SiteSurvey.Instance.Estimate(
                elements.Aggregate(plant, (sofar, element) => sofar.Without(element.Id))
            );
            return Array.TrueForAll(elements, element =>
                bare.Record.Find(element.Id)?.Value is { } lent
                && Math.Abs(element.Parse(plant.Find(element.Id)!, null).Number - lent) <= 1e-4 * lent
            )
                ? bare
                : null;
        }
        catch (InputException)
        {
            // The rest of the analysis makes sense only with them.
            return null;
        }
    }

    private double? RateGiven(NumberInput input) => findings.Rates.TryGetValue(input, out var rate) ? rate : null;

    /// <summary>The baselines go too, so the hours that they fix are told in their place.</summary>
    private Case WithoutGasAndDuty()
    {
        var plant = Survey.Case.Keeping(setting => !GasAndDuty.Contains(setting.Key));
        return Survey.Record.Imposed.ContainsKey(PlantInputs.FullLoadHours)
            ? Telling(plant.Without(PlantInputs.CapacityFactor.Id), Line(PlantInputs.FullLoadHours))
            : plant;
    }

    private static Case Telling(Case plant, Line line) =>
        line.Input is NumberInput number
            ? plant.With(number, line.Value!.Value, origin: line.Origin, note: line.Note)
            : plant.With(new Setting(line.Id, line.Choice!, Origin: line.Origin, Note: line.Note));
}

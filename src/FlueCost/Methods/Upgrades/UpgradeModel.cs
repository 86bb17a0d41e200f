using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Ipm;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Upgrades;

/// <summary>Takes a control in place from today's rate at the stack to what good units of its kind reach.</summary>
internal abstract class UpgradeModel(string name, Technique technique, string title, UpgradeCapital capital)
    : Model($"upgrade.{name}", title, Reports.Upgrades, Money.Latest, technique.Removes)
{
    public static IEnumerable<Model> All =>
        [new ScrubberUpgrade(), new ScrUpgrade(), new SncrUpgrade(), new EspUpgrade()];

    internal override ControlTraits Traits =>
        field ??= new(technique, Trust.Assumed)
        {
            BestRemoval = sheet => Duty.RemovalTo(Lowest(sheet), PlantOn(sheet).Emissions.Today(Pollutant)),
        };

    internal override IReadOnlyList<string> Notes =>
        [
            $"{Scope} Tons are counted from today's rate at the stack. The running cost is the difference between the two duties, and the capital's maintenance.",
            $"Capital is assumed, with a wide range: {capital.Evidence} An upgrade that goes no lower than {ControlInPlace.BestRate(Pollutant).Id}, a rate that the unit has held for a year, needs none.",
        ];

    private protected Pollutant Pollutant => technique.Removes[0];

    /// <summary>What is done, what it uses, and how far it goes.</summary>
    private protected abstract string Scope { get; }

    private protected abstract IEnumerable<Input> OwnInputs { get; }

    internal override Case Prepared(Case plant)
    {
        var (input, option) = InstalledControls.Naming(technique.Improves);
        return plant.Gives(input)
            ? plant
            : plant.With(new Setting(input.Id, option, Origin: Origin.Assumed, Note: "the case names none to upgrade"));
    }

    /// <summary>The most percent of what enters that the upgraded control is counted on for. It is assumed.</summary>
    private protected virtual double MostRemoval(Technique kind) => kind.Most;

    /// <summary>What the control uses at each duty.</summary>
    private protected abstract void Use(Sheet sheet, TwoDuties duties, Technique kind);

    private protected sealed override IEnumerable<Input> DeclareInputs() =>
        [
            .. PlantInputs.Size,
            .. PlantInputs.Operation,
            .. FuelInputs.All,
            .. EmissionInputs.Of(Pollutant),
            EmissionInputs.So2Inlet,
            ControlInPlace.Uncontrolled(Pollutant),
            ControlInPlace.BestRate(Pollutant),
            capital.PerKw,
            .. OwnInputs,
        ];

    private protected sealed override Costs Compute(Sheet sheet)
    {
        var (plant, performance) = (PlantOn(sheet), sheet.Section("Performance"));
        var (emissions, id, label) = (plant.Emissions, Pollutant.Id(), Pollutant.Label());
        plant.Fuel.Require("What upgraded controls reach is known only for coal", FuelKind.Coal);
        if (technique.RuledOut(emissions.InPlace(Pollutant), firing: null) is { } reason)
        {
            throw new InputException("not-applicable", $"{reason} Name the control in place, or choose another model.");
        }

        var (kind, today, lowest) = (KindOn(sheet), emissions.Today(Pollutant), Lowest(sheet));
        var (limit, asked) = (EmissionInputs.Limit(Pollutant), EmissionInputs.Removal(Pollutant));
        if (!sheet.IsGiven(asked))
        {
            sheet.Impose(limit, Origin.Assumed, "what good units of its kind reach", () =>
                Max(technique.UsualOutlet ?? kind.FloorOn(plant.Fuel.Library), Reach(sheet))
            );
        }

        var (removal, unneeded) = emissions.Duty(Pollutant, today);
        var outlet = performance.Line(
            $"{id}_outlet",
            $"{label} leaving",
            Unit.PoundsPerMillionBtu,
            $"from {asked.Id}",
            today * (1 - removal.Fraction)
        );
        sheet.Refuse(
            removal > 0 & outlet < lowest * (1 - 1e-9),
            "unreachable",
            $"An upgrade is counted on for {MostRemoval(kind)}% of the {emissions.Uncontrolled(Pollutant)} that enters, which leaves {lowest} lb/MMBtu, not {outlet}. Ask for less, or price a replacement.",
            sheet.IsGiven(asked) ? asked : limit
        );
        sheet.Headline(removal, outlet);

        Condition? isProven = BestRate(sheet) is { } best ? outlet >= best * (1 - 1e-9) : null;
        var duties = new TwoDuties(sheet, plant, Pollutant, outlet, isProven);
        Use(sheet, duties, kind);
        var (built, range, maintenance) = capital.Of(sheet, plant, isProven);
        var flow = today * plant.HeatInput;
        return new Costs(
            new(built, built),
            new(maintenance, maintenance),
            duties.Close(),
            duties.AddedPower,
            [new(Pollutant, emissions.TonnesPerYear(flow), emissions.TonnesPerYear(flow * removal.Fraction))]
        )
        {
            Unneeded = unneeded,
            CapitalRange = range,
            NothingBuilt = isProven,
            Flows = new Flows(
                duties.Added.GetValueOrDefault("sorbent") ?? duties.Added.GetValueOrDefault("urea"),
                duties.Added.GetValueOrDefault("waste"),
                duties.Added.GetValueOrDefault("water")
            ).Times(plant.FullLoadHours),
        };
    }

    private protected static Value CoalFactor(Plant plant) => IpmConsumption.CoalFactor(plant.Fuel.Rank);

    private static Plant PlantOn(Sheet sheet) => Plant.Of(sheet, SiteSurvey.Defaults);

    private Technique KindOn(Sheet sheet) => technique.KindOn(PlantOn(sheet).Emissions.InPlace(Pollutant));

    private Value? BestRate(Sheet sheet) =>
        ControlInPlace.BestRate(Pollutant) is var input && sheet.IsGiven(input)
            ? PlantOn(sheet).Emissions.Rate(input)
            : null;

    private Value Reach(Sheet sheet) =>
        PlantOn(sheet).Emissions.Uncontrolled(Pollutant) * (1 - MostRemoval(KindOn(sheet)) / 100);

    /// <summary>A year that the unit has had beats any assumption.</summary>
    private Value Lowest(Sheet sheet) => BestRate(sheet) is { } best ? Min(best, Reach(sheet)) : Reach(sheet);
}

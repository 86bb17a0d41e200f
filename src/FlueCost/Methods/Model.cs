using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Upgrades;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>One method's way of estimating one control or process. Find them in the <see cref="Catalogue"/>.</summary>
public abstract class Model
{
    private protected Model(
        string id,
        string title,
        string report,
        Money money,
        params IReadOnlyList<Pollutant> pollutants
    )
    {
        Id = id;
        Title = title;
        Report = report;
        Money = money;
        Pollutants = pollutants;
    }

    /// <summary>The family and the technique, such as <c>cuecost.lsfo</c>.</summary>
    public string Id { get; }

    /// <summary>What the model estimates.</summary>
    public string Title { get; }

    /// <summary>The report that it follows.</summary>
    public string Report { get; }

    /// <summary>The money that the report is written in.</summary>
    public Money Money { get; }

    /// <summary>What it removes. Empty for a model that is not a control.</summary>
    public IReadOnlyList<Pollutant> Pollutants { get; }

    internal string Family => field ??= Id[..Id.IndexOf('.', StringComparison.Ordinal)];

    /// <summary>Its method, as a report names it.</summary>
    internal string MethodName =>
        Family switch
        {
            "calibrated" => "Fit to US plants' costs",
            "cuecost" => "EPA's CUECost",
            "ipm" => "Sargent & Lundy",
            "tftei" => "TFTEI (Europe)",
            "iecm" or "efcc" => "Carnegie Mellon",
            "epa-cost" => "EPA's CoST",
            "nems" => "EIA's NEMS",
            "upgrade" => "FlueCost's upgrade estimate",
            Methods.Quotes.QuoteInputs.Family => $"Quote {Id[(Family.Length + 1)..]}",
            _ => Family,
        };

    /// <summary>What a study needs to know of it. Null for a model that is not one control, such as a train.</summary>
    internal virtual ControlTraits? Traits => null;

    /// <summary>Whether it is added to the unit as it stands, and so treats what the controls in place leave.</summary>
    private protected virtual bool IsRetrofit => Traits is not null;

    /// <summary>The money of the market whose costs it gives. Null where they are the plant's own.</summary>
    private protected virtual Money? Home => Money;

    /// <summary>Every input that it may read.</summary>
    internal IReadOnlyList<Input> Inputs => field ??= WithShared([.. DeclareInputs()]);

    /// <summary>Every correction that it may make.</summary>
    internal virtual IReadOnlyList<Correction> Corrections => [];

    /// <summary>For its reference page: what it covers, what it leaves out, and its limits. A paragraph each.</summary>
    internal virtual IReadOnlyList<string> Notes => [];

    /// <summary>False for a model that prices nothing, whose <see cref="Compute"/> returns null.</summary>
    internal virtual bool HasCosts => true;

    private Dictionary<string, Input> InputsByKey => field ??= Inputs.ToDictionary(input => Spelling.Key(input.Id));

    /// <summary>Runs the model. With no case, it runs its report's own example.</summary>
    /// <exception cref="InputException">An input is unknown, impossible or at odds with another, or the model does not apply.</exception>
    public Estimate Estimate(Case? plant = null)
    {
        plant ??= new Case();
        if (For(plant) is var other && other != this)
        {
            return other.Estimate(plant with { Money = plant.Money ?? Money });
        }

        var sheet = NewSheet(plant);
        var (record, money) = (sheet.Record, plant.Money ?? OwnMoney(plant));
        if (Traits is not null)
        {
            Outlets.Impose(sheet, Traits);
        }

        var costs = Compute(sheet);
        if (costs is not null)
        {
            costs = record.Replaces is null ? costs : Replacement.Of(sheet, Traits!.Technique, costs);
            costs = Totals.InConvention(sheet, costs);
            Totals.Write(sheet, costs);
            if (Home is { } home)
            {
                sheet.NoteIfAbroad(home);
            }
        }

        NoteIfHoursSetAside(sheet, plant);
        NoteIfRuledOut(sheet);
        record.RequireFinite();
        return new Estimate(this, plant, money, record, costs);
    }

    /// <inheritdoc/>
    public override string ToString() => Id;

    /// <summary>The most percent that this control removes by its method, on a case that gives no duty.</summary>
    internal double BestRemovalOn(Case plant) =>
        Traits!.BestRemoval?.Invoke(NewSheet(plant with { Strict = false })).Number ?? 100;

    /// <summary>The case as its formulas take it.</summary>
    internal virtual Case Prepared(Case plant) => plant;

    /// <summary>Writes its lines as a part of another model, which may use the amounts in blended lines.</summary>
    internal Costs AsPart(Sheet scope, Case plant) => Compute(scope.ComputingIn(OwnMoney(plant)))!;

    internal bool Declares(string id) => InputsByKey.ContainsKey(Spelling.Key(id));

    internal bool Declares(Setting setting) => InputsByKey.ContainsKey(setting.Key);

    /// <summary>The input with this id, in this model or any other.</summary>
    internal Input? FindInput(string id) => InputsByKey.GetValueOrDefault(Spelling.Key(id)) ?? Catalogue.FindInput(id);

    internal Input RequireInput(string id, string? place = null) =>
        FindInput(id) ?? throw Catalogue.UnknownInput(id, place, this);

    /// <summary>The model that this case calls for, where a case has a say in what the model is.</summary>
    private protected virtual Model For(Case plant) => this;

    private protected abstract IEnumerable<Input> DeclareInputs();

    private protected abstract Costs? Compute(Sheet sheet);

    /// <summary>The money that the formulas yield, for a method that has a cost year among its inputs.</summary>
    private protected virtual Money OwnMoney(Case plant) => Money;

    /// <summary>Adds the inputs that its own bring with them: the shared prices, and the controls ahead of each inlet.</summary>
    private List<Input> WithShared(List<Input> own)
    {
        var entering = PollutantTable.All.Where(pollutant =>
            IsRetrofit && own.Contains(EmissionInputs.Inlet(pollutant))
        );
        return
        [
            .. own.Concat(entering.SelectMany(InstalledControls.For))
                .Concat(IsRetrofit && own.Contains(EmissionInputs.NoxInlet) ? [PlantInputs.Firing] : [])
                .Concat(own.OfType<NumberInput>().SelectMany(input => input.Follows))
                .Concat(
                    PollutantTable
                        .Targets.Where(pollutant => own.Contains(EmissionInputs.Inlet(pollutant)))
                        .Select(EmissionInputs.Baseline)
                )
                .Concat(
                    Traits is { Technique: var technique }
                        ? [.. Replacement.Inputs(technique), .. new[] { Outlets.Of(technique) }.OfType<Input>()]
                        : []
                )
                .Concat(HasCosts ? FinanceInputs.All : [])
                .Distinct(),
        ];
    }

    private Sheet NewSheet(Case plant)
    {
        plant = Prepared(plant);
        var own = OwnMoney(plant);
        var money = plant.Money ?? own;
        var given = Understand(plant, money);
        if (Baselines.FixingHours(given.ContainsKey) is not null)
        {
            given.Remove(PlantInputs.CapacityFactor);
            given.Remove(PlantInputs.FullLoadHours);
        }

        var isReplacing =
            Traits is { Technique.Replaces: not Equipment.None and var replaces }
            && (plant.IsOnSite || !plant.AsPublished)
            && InstalledControls.Of(input => given.GetValueOrDefault(input)?.Choice).HasAny(replaces);
        var record = new Record(given, money.ToString(), money.Sign, plant.AsPublished, plant.Strict)
        {
            IsOnSite = plant.IsOnSite,
            MoneyScale = money.Row.HasRates
                ? money.Row.MagnitudeIn(money.Year)
                : given.GetValueOrDefault(FinanceInputs.PerDollar)?.Number ?? 1,
            Treats = IsRetrofit ? [.. Pollutants.Select(EmissionInputs.Inlet)] : [],
            Replaces = isReplacing ? EmissionInputs.Inlet(Pollutants[0]) : null,
            IsUpgrade = Traits?.Technique.IsUpgrade == true,
        };
        return new Sheet(record).Located().ComputingIn(own);
    }

    /// <summary>A baseline beside its rate fixes how much the unit runs, whatever else the case says of that.</summary>
    private static void NoteIfHoursSetAside(Sheet sheet, Case plant)
    {
        if (
            sheet.Record.Imposed.GetValueOrDefault(PlantInputs.FullLoadHours) is not { } rule
            || sheet.Record.Find(PlantInputs.FullLoadHours.Id) is not { Value: { } hours }
        )
        {
            return;
        }

        foreach (var input in PlantInputs.Operation.OfType<NumberInput>().Where(plant.Gives))
        {
            var typed = plant.Number(input)!.Value;
            var used = input == PlantInputs.FullLoadHours ? hours : 100 * hours / PlantInputs.HoursPerYear;
            if (Math.Abs(typed - used) > 0.02 * used)
            {
                sheet.Note(
                    "set-aside",
                    $"{input.Id} is given as {input.Unit.Text(typed)}, but {input.Unit.Text(used, digits: 3)} is used, {rule.Source}. Leave it out, or correct them.",
                    input
                );
            }
        }
    }

    /// <summary>A study leaves such a control out. An estimate was asked for by name, so it is made.</summary>
    private void NoteIfRuledOut(Sheet sheet)
    {
        if (Traits is null || sheet.Record.IsOnSite)
        {
            return;
        }

        var firing = Chosen(PlantInputs.Firing) is { } option ? PlantInputs.Firing.ValueOf(option) : (Firing?)null;
        if (Traits.Technique.RuledOut(InstalledControls.Of(Chosen), firing) is { } reason)
        {
            sheet.Note("ruled-out", $"A study would leave this control out. {reason}");
        }

        string? Chosen(ChoiceInput input) => sheet.Record.Given.GetValueOrDefault(input)?.Choice;
    }

    /// <summary>Every setting is checked, even one that only another model reads, so that no fault in a case lies hidden.</summary>
    private Dictionary<Input, Given> Understand(Case plant, Money money)
    {
        var given = new Dictionary<Input, Given>(plant.Settings.Count);
        foreach (var setting in plant.Settings)
        {
            var own = InputsByKey.GetValueOrDefault(setting.Key);
            var input = own ?? Catalogue.FindInput(setting.Id, plant) ?? RequireInput(setting.Id, setting.Place);
            if (!setting.MeansDefault)
            {
                // A price meant for another method may be in that method's currency.
                var sign = own is not null ? money.Sign : null;
                given[input] = input.Parse(setting.Id == input.Id ? setting : setting with { Id = input.Id }, sign);
            }
        }

        return given;
    }
}

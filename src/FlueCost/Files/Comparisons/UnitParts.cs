using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>What an analysis says of the unit: its baseline, its remaining life, and the inputs behind both.</summary>
internal sealed class UnitParts(Site site, SiteView view)
{
    private readonly DisplayUnits display = new(view.System, site.Money, () => site.Concentration(1));

    private string InPlace =>
        string.Join(", ", site.Equipment.Names().Select(Words).DefaultIfEmpty("none that the case names"));

    private string Fuel =>
        site.IsOwnFuel ? $"its own {Spelling.Kebab(site.Fuel.Kind)}"
        : FuelInputs.Analysis.Concat([FuelInputs.Hhv, FuelInputs.Lhv]).Any(site.Asked.Gives)
            ? $"{site.Fuel.Name}, adjusted"
        : site.Fuel.Name;

    /// <param name="pollutants">Those whose baseline is shown.</param>
    /// <param name="steps">The controls priced. Their costs may rest on an index that the unit alone does not.</param>
    public Block Basis(IEnumerable<Pollutant> pollutants, IEnumerable<Step> steps) =>
        new Facts(
            null,
            [
                ("Basis", Parts.Basis(steps.FirstOrDefault()?.Estimate ?? site.Survey)),
                (
                    "Unit",
                    $"{Show(PlantInputs.NetCapacity, 3)} net, {Show(PlantInputs.CapacityFactor, 3)} capacity factor, {Fuel}; in place: {InPlace}"
                ),
                .. pollutants.Select(pollutant =>
                    (
                        $"{pollutant.Label()} today",
                        $"{view.RateText(pollutant, site.Today[pollutant])} ({Spelling.Kebab(site.Inlet(pollutant).Origin)}), {Mass(pollutant)}"
                    )
                ),
            ]
        );

    public IEnumerable<Block> Baseline(IEnumerable<Pollutant> pollutants) =>
        [
            new Section("The unit and its baseline"),
            new Paragraph(
                null,
                "Tons removed are counted from these rates at the stack today, behind the controls in place."
            ),
            new TableBlock(
                "The unit",
                new(
                    "Unit",
                    [Column.Text("item", "Item"), Column.Text("value", "Value"), Column.Text("origin", "Origin")],
                    [
                        .. new Input[]
                        {
                            PlantInputs.NetCapacity,
                            PlantInputs.GrossCapacity,
                            PlantInputs.NetHeatRate,
                            PlantInputs.CapacityFactor,
                            PlantInputs.Firing,
                        }.Select(Row),
                        ["Heat input in a year (HHV)", YearsHeat(), "derived: full-load heat input times hours"],
                        ["Fuel", Fuel, site.IsOwnFuel ? "given" : OriginOf(site.Line(FuelInputs.Name))],
                        .. site.Survey.Record.Find(FuelInputs.Sulfur.Id) is null
                            ? []
                            : new[] { Row(FuelInputs.Sulfur) },
                        ["Controls in place", InPlace, site.Equipment == Equipment.None ? "" : "given"],
                        .. pollutants.SelectMany(Emitted),
                    ]
                )
            )
            {
                IsCaptioned = true,
            },
        ];

    public Block RemainingLife()
    {
        var (life, years) = (Numbers.Readable(site[FinanceInputs.Life]), Numbers.Readable(site.RecoveryYears));
        var retirement = site.Survey.Record.Find(PlantInputs.RetirementYear.Id)?.Value;
        return new Paragraph(
            "Remaining life",
            retirement is not { } last
                ? $"The case gives no year of retirement, so the unit is taken to outlast a new control, and capital is recovered over the control's life of {life} years."
                : $"The unit is taken to run until the start of {Numbers.Plain(last)}, and a new control from the start of {Numbers.Plain(site[FinanceInputs.StartYear])} ({Spelling.Kebab(site.Line(FinanceInputs.StartYear).Origin)}). "
                    + (
                        site.RecoveryYears < site[FinanceInputs.Life]
                            ? $"Capital is therefore recovered over {years} years, not over the control's life of {life}."
                            : $"That leaves the control its whole life of {life} years, over which capital is recovered."
                    )
                    + " FlueCost takes the year as given, and does not know whether it is enforceable."
        );
    }

    /// <summary>Every input of these controls that no source gives.</summary>
    public Block Assumed(IEnumerable<Step> steps)
    {
        // A rate is listed only where a control reads it.
        List<Input?> others = [.. PollutantTable.All.Select(EmissionInputs.Inlet)];
        var inputs = site
            .Survey.Inputs.Where(input => !others.Contains(input.Input))
            .Select(input => (Line: input, For: (string?)null))
            .Concat(
                from step in steps
                from input in step.Estimate.Inputs
                where !step.Estimate.IsAside(input)
                select (Line: input, For: (string?)Parts.InSentence(step.Work))
            )
            .Where(input => input.Line.Origin == Origin.Assumed)
            .DistinctBy(input => input.Line.ToString())
            .ToList();
        var differing = inputs.CountBy(input => input.Line.Id).Where(id => id.Value > 1).Select(id => id.Key).ToList();
        return new TableBlock(
            "Assumed inputs, which no source gives",
            new(
                "Assumed",
                [Column.Text("input", "Input"), Column.Text("value", "Value"), Column.Text("reason", "Reason")],
                from input in inputs
                let line = input.Line
                select new object?[]
                {
                    $"{line.Label}{(input.For is not null && differing.Contains(line.Id) ? $", for {input.For}" : "")} ({line.Id})",
                    display.Of(line).Text(line),
                    line.Note,
                }
            )
        )
        {
            IsCaptioned = true,
        };
    }

    public Block Inputs() =>
        Parts.Inputs(
            "The unit, as every method takes it",
            site.Survey.Inputs.Where(input => input.Origin != Origin.Assumed),
            input => display.Of(input).Text(input)
        ) with
        {
            IsCaptioned = true,
        };

    private static string Words(string id) =>
        string.Join(
            ' ',
            id.Split('-')
                .Select(word =>
                    word switch
                    {
                        "esp" or "scr" or "sncr" or "dsi" or "lnb" or "ofa" => word.ToUpperInvariant(),
                        "nox" => "NOx",
                        _ => word,
                    }
                )
        );

    private static string OriginOf(Line input) =>
        input.Origin switch
        {
            Origin.Given => "given",
            Origin.Assumed => $"assumed: {input.Note}",
            _ => $"{Spelling.Kebab(input.Origin)}: {input.Source}",
        };

    private object?[] Row(Input input) => [input.Label, Show(input), OriginOf(site.Line(input))];

    private string YearsHeat()
    {
        var heat = site[PlantInputs.HeatInput] * site[PlantInputs.FullLoadHours];
        return view.System == UnitSystem.Si
            ? $"{Numbers.Readable(heat * Chemistry.GigajoulesPerMillionBtu)} GJ"
            : $"{Numbers.Readable(heat)} MMBtu";
    }

    private IEnumerable<object?[]> Emitted(Pollutant pollutant)
    {
        var (label, today, isTarget) = (
            pollutant.Label(),
            site.Today[pollutant],
            PollutantTable.Targets.Contains(pollutant)
        );
        yield return [$"Baseline {label}, rate", view.RateText(pollutant, today), OriginOf(site.Inlet(pollutant))];
        yield return
        [
            $"Baseline {label}, in a year",
            Mass(pollutant),
            isTarget && site.Asked.Gives(EmissionInputs.Baseline(pollutant))
                ? "given"
                : "derived: the rate times the year's heat input",
        ];
        if (
            isTarget
            && site.Equipment.HasAny(Technique.Improvable(pollutant))
            && site.Uncontrolled(pollutant, today) is > 0 and var entering
        )
        {
            var input = ControlInPlace.Uncontrolled(pollutant);
            yield return
            [
                input.Label,
                $"{view.RateText(pollutant, entering)}, of which {Numbers.Readable(100 * (1 - today / entering), 3)}% is removed",
                site.Asked.Gives(input) ? "given"
                : pollutant == Pollutant.Nox ? "assumed: usual ahead of such a control"
                : pollutant == Pollutant.Pm ? "derived: from the fuel's ash"
                : site.Asked.Gives(FuelInputs.Sulfur) ? "derived: all of the fuel's sulfur"
                : "assumed: all of the library fuel's sulfur, and at least twice the stack's rate",
            ];
        }
    }

    private string Show(Input input, int digits = 5) =>
        site.Line(input).Text(view.System == UnitSystem.Si ? UnitSystem.Si : null, digits);

    private string Mass(Pollutant pollutant) =>
        $"{Numbers.Readable(view.For(pollutant).Tons(site.Tonnes(site.Today[pollutant])), 2)} {view.For(pollutant).Ton}/yr";
}

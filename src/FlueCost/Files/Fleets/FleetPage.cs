using FlueCost.Files.Output;
using FlueCost.Files.Tables;
using FlueCost.Plants;
using FlueCost.Studies.Fleets;
using FlueCost.Worksheets;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FlueCost.Files.Fleets;

/// <summary>A screened fleet as people read it: the totals, the plan and the cheapest steps first, and every option in the details.</summary>
internal sealed class FleetPage(FleetStudy study, FleetPlan? plan, UnitSystem? units)
{
    private const int FirstSteps = 5;
    private const int FirstChoices = 15;

    private readonly string _sign = study.Money.Sign;
    private readonly string _ton = DisplayUnits.SystemOf(units, study.Money) == UnitSystem.Si ? "t" : "ton";
    private readonly double _tonnesEach =
        DisplayUnits.SystemOf(units, study.Money) == UnitSystem.Si ? 1 : Chemistry.TonnesPerShortTon;

    public Page Build(IReadOnlyList<Warning> warnings)
    {
        // The first chart is the one that an SVG holds, so a pollutant that the plan cuts leads.
        var curves = study
            .Settings.Pollutants.OrderBy(pollutant => plan?.Goal.Cuts.Any(cut => cut.Pollutant == pollutant) != true)
            .Select(pollutant => (Pollutant: pollutant, Steps: CostCurve.Of(study.Units, pollutant)))
            .ToList();
        var main = Parts.Block(warnings.Where(warning => !Parts.IsMinor(warning)));
        return new(
            $"Fleet: {Path.GetFileName(study.Fleet.Name)}",
            $"Money is in {study.Money}, and mass in {(DisplayUnits.SystemOf(units, study.Money) == UnitSystem.Si ? "tonnes" : "short tons")}. Remaining life is counted from {study.Settings.StartYear}.{(study.Settings.Shared.AsPublished ? " As published, with the reports' known faults." : "")}",
            [
                Parts.Lead(Answer(curves)),
                Totals(curves),
                .. plan is null ? [] : Plan(plan),
                Overview(warnings),
                // The full report runs to thousands of rows, below which nobody would find the warnings.
                main with
                {
                    IsDetail = true,
                    IsUnfolded = true,
                },
                .. curves
                    .Where(curve => curve.Steps.Count > 0)
                    .SelectMany(curve => Curve(curve.Pollutant, curve.Steps)),
                Options("Every option", study.Options) with
                {
                    IsDetail = true,
                },
                Units() with
                {
                    IsDetail = true,
                },
                new Paragraph(
                    "Methods",
                    string.Join(
                        "; ",
                        study
                            .Methods.GroupBy(method => method.Fuel)
                            .Select(alike =>
                                $"on {alike.Key}, {Spelling.List(alike.Select(method => $"{method.Technique.LowerName} by {method.Model.MethodName}"), "and")}"
                            )
                    )
                )
                {
                    IsDetail = true,
                },
                .. PriceParts
                    .Blocks(study.Prices, [], study.Money, DisplayUnits.SystemOf(units, study.Money))
                    .Select(block => block with { IsDetail = true }),
                .. Skipped(),
                main with
                {
                    IsSummary = true,
                },
                Parts.Notes(warnings.Where(Parts.IsMinor)),
                Parts.Block(study.Corrections) with
                {
                    IsDetail = true,
                },
                Parts.Sources(study.Methods.Select(method => method.Model)),
                new Paragraph(null, "--all adds every option, the methods and the prices.") { IsSummary = true },
            ]
        )
        {
            Outcome = RowLists.Count(study.Units.Count, "unit"),
        };
    }

    private string Answer(List<(Pollutant Pollutant, IReadOnlyList<CurveStep> Steps)> curves)
    {
        if (plan is not null)
        {
            var cuts = Cuts(pollutant => plan.RemovedTonnes(pollutant));
            return cuts.Length == 0
                ? "The plan builds nothing."
                : $"Controls on {RowLists.Count(plan.Options.DistinctBy(option => option.Today.Unit).Count(), "unit")} cut {cuts}, for about {Parts.Amount(plan.Annual, _sign)} a year.";
        }

        var most = Cuts(pollutant =>
            curves.Find(curve => curve.Pollutant == pollutant).Steps is [.., var last] ? last.TotalTonnes : 0
        );
        return most.Length == 0
            ? "No unit has an option."
            : $"{Numbers.Readable(study.Units.Count(unit => unit.Options.Count > 0))} of {RowLists.Count(study.Units.Count, "unit")} can be cut further: at most, {most}.";

        string Cuts(Func<Pollutant, double> tonnes) =>
            study.Settings.Pollutants.Order().Where(pollutant => tonnes(pollutant) > 0).ToList() is { Count: > 0 } cut
                ? Spelling.List(
                    cut.Select(pollutant =>
                        $"{pollutant.Label()} by {Short(100 * tonnes(pollutant) / study.Tonnes(pollutant))}%"
                    ),
                    "and"
                )
                : "";
    }

    private Facts Overview(IReadOnlyList<Warning> warnings)
    {
        var statuses = study
            .Units.CountBy(unit => unit.Today.Match?.Status ?? MatchStatus.Unmatched)
            .OrderBy(pair => pair.Key)
            .Select(pair => $"{Numbers.Readable(pair.Value)} {Spelling.Kebab(pair.Key)}");
        return new(
            null,
            [
                ("Basis", $"{Parts.Basis(study.Trial.Survey, warnings)}, or less where a unit retires"),
                (
                    "Rows read",
                    $"{Numbers.Readable(study.Fleet.RowsRead)}: {Numbers.Readable(study.Units.Count)} listed and {Numbers.Readable(study.Skipped.Count)} skipped"
                ),
                (
                    "Units listed",
                    $"{Numbers.Readable(study.Units.Count(unit => unit.Today.Fuel.IsCoal()))} coal and {Numbers.Readable(study.Units.Count(unit => !unit.Today.Fuel.IsCoal()))} oil or gas, {Numbers.Readable(study.Units.Sum(unit => unit.Unit.NetCapacity), 3)} MW"
                ),
                (
                    "Options",
                    $"{Numbers.Readable(study.Options.Count())}, on {RowLists.Count(study.Units.Count(unit => unit.Options.Count > 0), "unit")}"
                ),
                .. study.Join is { } join
                    ? [($"Emissions {join.Year}".TrimEnd(), string.Join(", ", statuses))]
                    : Array.Empty<(string, string)>(),
            ]
        );
    }

    private TableBlock Totals(List<(Pollutant Pollutant, IReadOnlyList<CurveStep> Steps)> curves) =>
        new(
            null,
            new(
                "Totals",
                [
                    Column.Text("pollutant", ""),
                    Mass("Emitted today"),
                    Mass("Most that can be cut"),
                    Column.Number("share", "Share (%)", Short),
                    Millions("Its annual cost", "/yr"),
                ],
                curves
                    .OrderBy(curve => curve.Pollutant)
                    .Select(curve =>
                    {
                        var (today, last) = (
                            study.Tonnes(curve.Pollutant),
                            curve.Steps.Count > 0 ? curve.Steps[^1] : null
                        );
                        return new object?[]
                        {
                            curve.Pollutant.Label(),
                            today,
                            last?.TotalTonnes ?? 0,
                            today > 0 ? 100 * (last?.TotalTonnes ?? 0) / today : null,
                            last?.TotalAnnual ?? 0,
                        };
                    })
            )
        );

    private IEnumerable<Block> Plan(FleetPlan chosen)
    {
        var cuts = study
            .Settings.Pollutants.Where(pollutant =>
                chosen.RemovedTonnes(pollutant) != 0 || chosen.Goal.Cuts.Any(cut => cut.Pollutant == pollutant)
            )
            .Select(pollutant =>
            {
                var (today, removed) = (study.Tonnes(pollutant), chosen.RemovedTonnes(pollutant));
                var target = chosen.Goal.Cuts.FirstOrDefault(cut => cut.Pollutant == pollutant) is { } cut
                    ? $"; the target is {Short(cut.Tonnes(today) / _tonnesEach)}"
                    : "";
                return (
                    $"{pollutant.Label()} cut",
                    $"{Short(removed / _tonnesEach)} {_ton}/yr{(today > 0 ? $" ({Short(100 * removed / today)}%)" : "")}{target}"
                );
            });
        yield return new Facts(
            chosen.Goal.Cuts.Count > 0 ? "Least-cost plan" : "Most tons within the budget",
            [
                .. cuts,
                ("Capital", $"{_sign}{Parts.Millions(chosen.Capital)} million"),
                (
                    "Annual cost",
                    $"{_sign}{Parts.Millions(chosen.Annual)} million{(chosen.Goal.Budget is { } budget ? $"; the budget is {_sign}{Parts.Millions(budget)} million" : "")}"
                ),
                (
                    "Optimality gap",
                    chosen.Gap == 0
                        ? "0: no plan is better"
                        : $"{Numbers.Readable(100 * chosen.Gap, 2)}%{(chosen.TimedOut ? ", at the time limit" : "")}"
                ),
            ]
        );
        var largest = chosen.Options.OrderByDescending(option => option.Annual).ToList();
        yield return Options(
            largest.Count > FirstChoices
                ? $"Its {FirstChoices} largest choices of {largest.Count} (--all shows the rest)"
                : null,
            largest.Take(FirstChoices)
        ) with
        {
            IsSummary = true,
        };
        yield return Options(null, largest) with
        {
            IsDetail = true,
            IsUnfolded = true,
        };
    }

    private IEnumerable<Block> Curve(Pollutant pollutant, IReadOnlyList<CurveStep> steps)
    {
        Column[] columns =
        [
            Column.Text("unit", "Unit"),
            Column.Text("option", "Option"),
            Mass("Adds"),
            PerTon("Marginal cost"),
            Mass("Total cut"),
            Millions("Total cost", "/yr"),
        ];
        var rows = steps.Select(step =>
            new object?[]
            {
                Name(step.Option),
                step.Replaces is null ? step.Option.Name : $"{step.Option.Name}, in place of {step.Replaces.Name}",
                step.Tonnes,
                Marginal(step),
                step.TotalTonnes,
                step.TotalAnnual,
            }
        );
        var title = $"{pollutant.Label()} marginal abatement cost";
        yield return new Chart(title, () => Plot(pollutant, steps));
        yield return new TableBlock(
            steps.Count > FirstSteps ? $"{title}: the first {FirstSteps} of {steps.Count} steps" : title,
            new(title, columns, rows.Take(FirstSteps))
        )
        {
            IsSummary = true,
        };
        yield return new TableBlock($"{title}, step by step", new(title, columns, rows))
        {
            IsDetail = true,
            IsUnfolded = true,
        };
    }

    private LinkedCell Marginal(CurveStep step) =>
        new(
            step.MarginalCost,
            new Calculation(
                "Marginal cost",
                $"{Numbers.Readable(step.MarginalCost * _tonnesEach)} {_sign}/{_ton}",
                "added annual cost / added tons",
                [
                    ("Added annual cost", $"{Numbers.Readable(step.Annual)} {_sign}/yr"),
                    ("Added tons", $"{Numbers.Readable(step.Tonnes / _tonnesEach)} {_ton}/yr"),
                ]
            )
        );

    private PlotModel Plot(Pollutant pollutant, IReadOnlyList<CurveStep> steps)
    {
        // The last tons cost a hundred times the first, and would flatten the rest on a linear scale.
        var isSteep = steps[0].MarginalCost > 0 && steps[^1].MarginalCost > 20 * steps[0].MarginalCost;
        var (removed, cost) = (
            Charts.Axis(AxisPosition.Bottom, $"{pollutant.Label()} removed ({_ton}/yr)"),
            Charts.Axis(AxisPosition.Left, $"Marginal cost ({_sign}/{_ton})", isSteep)
        );
        removed.Minimum = 0;
        cost.Minimum = isSteep
            ? Math.Pow(10, Math.Floor(Math.Log10(steps[0].MarginalCost * _tonnesEach)))
            : Math.Min(0, steps[0].MarginalCost * _tonnesEach);
        cost.MaximumPadding = 0.05;
        var plot = Charts.New(removed, cost);
        var line = new LineSeries { StrokeThickness = 2 };
        line.Points.AddRange(
            steps.SelectMany(step =>
                new[] { step.TotalTonnes - step.Tonnes, step.TotalTonnes }.Select(tonnes => new DataPoint(
                    tonnes / _tonnesEach,
                    step.MarginalCost * _tonnesEach
                ))
            )
        );
        plot.Series.Add(line);
        if (plan?.RemovedTonnes(pollutant) is > 0 and var planned)
        {
            plot.Series.Add(
                new LineSeries
                {
                    Title = "The plan's cut",
                    LineStyle = LineStyle.Dash,
                    Points =
                    {
                        new(planned / _tonnesEach, cost.Minimum),
                        new(planned / _tonnesEach, steps[^1].MarginalCost * _tonnesEach),
                    },
                }
            );
        }

        return plot;
    }

    private TableBlock Options(string? heading, IEnumerable<FleetOption> options) =>
        new(
            heading,
            new(
                "Options",
                [
                    Column.Text("unit", "Unit"),
                    Column.Number("size", "MW"),
                    Column.Text("option", "Option"),
                    Millions("Capital", ""),
                    Millions("Annual cost", "/yr"),
                    Mass("Removed"),
                    PerTon("Cost"),
                    Column.Text("basis", "Rate"),
                ],
                options.Select(option =>
                    new object?[]
                    {
                        Name(option),
                        option.Today.Unit.NetCapacity,
                        option.Name
                            + (
                                option.Warnings.Any(warning => warning.Code == "out-of-range")
                                    ? "\u00A0(out of range)"
                                    : ""
                            ),
                        option.Capital,
                        option.Annual,
                        option.RemovedTonnes(option.Pollutant),
                        option.CostPerTonne,
                        Spelling.Kebab(option.Today.Rate(option.Pollutant).Provenance),
                    }
                )
            )
        );

    private TableBlock Units()
    {
        var system = DisplayUnits.SystemOf(units, study.Money);
        var pollutants = study.Settings.Pollutants.Order().ToList();
        var concentration = FlueGas.Concentrations(study);
        return new(
            "Units",
            new(
                "Units",
                [
                    Column.Text("unit", "Unit"),
                    Column.Number("size", "MW"),
                    Column.Text("fuel", "Fuel"),
                    Column.Text("controls", "In place"),
                    .. pollutants.Select(pollutant =>
                        Column.Number(pollutant.Id(), $"{pollutant.Label()} ({DisplayUnits.RateIn(system).Symbol})")
                    ),
                ],
                study.Units.Select(unit =>
                    (object?[])
                        [
                            Name(unit.Unit),
                            unit.Unit.NetCapacity,
                            Spelling.Kebab(unit.Today.Fuel),
                            string.Join(", ", unit.Today.Status.Equipment.Names()),
                            .. pollutants.Select(pollutant => Rate(unit.Today, pollutant)),
                        ]
                )
            )
        );

        string Rate(Baseline today, Pollutant pollutant) =>
            (system == UnitSystem.Si ? concentration(today) : 1) is { } factor
                ? $"{Short(today.Rate(pollutant).Value * factor)} ({Spelling.Kebab(today.Rate(pollutant).Provenance)})"
                : "not defined";
    }

    private IEnumerable<Block> Skipped()
    {
        var reasons = study
            .Skipped.GroupBy(row => row.Reason, row => row.Row)
            .Select(alike => $"{alike.Key.TrimEnd('.')}: {RowLists.Text([.. alike]).ToLowerInvariant()}");
        var kinds = study
            .Skipped.CountBy(row => row.IsFault ? "faulty: see the warnings" : row.Reason.Split(':')[0])
            .Select(pair => $"{Numbers.Readable(pair.Value)}: {pair.Key}");
        yield return new Bullets("Rows skipped", [.. kinds]) { IsSummary = true };
        yield return new Bullets("Rows skipped", [.. reasons]) { IsDetail = true };
    }

    private static string Name(FleetOption option) => Name(option.Today.Unit);

    private static string Name(FleetUnit unit) => unit.Name is { Length: > 0 } ? $"{unit.Name} ({unit.Id})" : unit.Id;

    private static string Short(double number) => Numbers.Readable(number, 3);

    private Column Mass(string label) =>
        Column.Number(label, $"{label} ({_ton}/yr)", tonnes => Short(tonnes / _tonnesEach));

    private Column PerTon(string label) =>
        Column.Number(label, $"{label} ({_sign}/{_ton})", perTonne => Numbers.Rough(perTonne * _tonnesEach));

    private Column Millions(string label, string per) =>
        Column.Number(label, $"{label} (M{_sign}{per})", Parts.Millions);
}

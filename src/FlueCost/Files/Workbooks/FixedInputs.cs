using FlueCost.Economics;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Workbooks;

/// <summary>Finds the inputs that cells cannot follow, because something was derived from them outside the formulas.</summary>
internal static class FixedInputs
{
    private const string OfPlant = "the study took today's rates, the duties and the options from the plant";

    /// <summary>Whether a line is typed in, and not computed.</summary>
    public static bool IsLeaf(Line line) => line.Choice is not null || line.Reported!.Op == Op.Input;

    /// <summary>The formulas and all that they rest on.</summary>
    public static HashSet<Node> Behind(params IEnumerable<Node?> formulas)
    {
        var (found, waiting) = (new HashSet<Node>(), new Stack<Node>(formulas.OfType<Node>()));
        while (waiting.TryPop(out var node))
        {
            foreach (var operand in found.Add(node) ? node.Operands : [])
            {
                waiting.Push(operand);
            }
        }

        return found;
    }

    /// <summary>Those of one estimate, each with its reason.</summary>
    public static Dictionary<Line, string> Of(Estimate estimate)
    {
        var leaves = estimate.Inputs.Where(IsLeaf).ToList();
        var defaults = leaves.FindAll(leaf => !estimate.Record.Given.ContainsKey(leaf.Input!));
        var solved = Behind(estimate.Record.SolverCalls.SelectMany(call => call.Arguments));
        var converting = Behind(defaults.Where(leaf => leaf.Value != 0).Select(leaf => leaf.MoneyFactor));
        var reasons = new Dictionary<Line, string>();
        foreach (var leaf in leaves)
        {
            var reason =
                leaf.Choice is not null ? "a choice"
                : solved.Contains(leaf.Reported!) ? "it feeds a solver"
                : converting.Contains(leaf.Reported!) ? "default prices were converted with it"
                : null;
            if (reason is not null)
            {
                reasons[leaf] = reason;
            }
        }

        return reasons;
    }

    /// <summary>Those of a study's plant and controls. A shared input is fixed unless it is known to move only costs and hours.</summary>
    public static Dictionary<Line, string> Of(Site site, IReadOnlyList<Train> trains, Pollutant pollutant)
    {
        var controls = trains.SelectMany(train => train.Steps).Select(step => step.Estimate).Distinct().ToList();
        var (survey, leaves) = (site.Survey, controls.SelectMany(control => control.Inputs.Where(IsLeaf)).ToList());
        var financing = Ids(controls.Select(control => control[Totals.RecoveryFactorId]));
        var costing = Ids(
            controls.SelectMany(control => new[] { control[Totals.AnnualId], control[Totals.CapitalId] })
        );
        var running = Ids([site.Line(PlantInputs.FullLoadHours)]);

        // A control that is told a figure of the plant as a number does not follow what that figure came from.
        var told = Ids(
            survey.Inputs.Where(line =>
                EmissionInputs.All.Contains(line.Input!) || (!IsLeaf(line) && leaves.Exists(leaf => leaf.Id == line.Id))
            )
        );
        var moving = trains
            .SelectMany(train => train.Steps.SelectMany(step => Moving(step, Taken(train, step, pollutant))))
            .Concat(controls.SelectMany(Capping))
            .ToHashSet();
        var reasons = controls.Append(survey).SelectMany(Of).ToDictionary();
        foreach (var estimate in controls.Append(survey))
        {
            foreach (var leaf in estimate.Inputs.Where(IsLeaf))
            {
                if (Reason(leaf, estimate) is { } reason)
                {
                    reasons.TryAdd(leaf, reason);
                }
            }
        }

        return reasons;

        string? Reason(Line leaf, Estimate estimate)
        {
            var (id, planted) = (leaf.Id, survey.Record.Find(leaf.Id));
            var isAsPlant = planted is not null && IsLeaf(planted) && planted.Value == leaf.Value;
            var isSupplied =
                estimate.Record.Given.GetValueOrDefault(leaf.Input!) is { Setting.Origin: not Origin.Given };
            var isFree =
                leaf.Declared.IsMoney
                || leaf.Input == FinanceInputs.LocationFactor
                || financing.Contains(id)
                || (running.Contains(id) && isAsPlant);
            return !isAsPlant && (isSupplied || EmissionInputs.All.Contains(leaf.Input!)) ? "the study set it"
                : id.StartsWith("money.", StringComparison.Ordinal) ? "default prices were converted with it"
                : told.Contains(id) ? OfPlant
                : moving.Contains(leaf) ? "it changes the duty, or the gas that the control passes on"
                : !isFree && (planted is not null || SiteSurvey.Instance.Declares(id)) ? OfPlant
                : !costing.Contains(id) && !(running.Contains(id) && controls.Count > 0) ? "no cost here rests on it"
                : null;
        }

        static HashSet<string> Ids(IEnumerable<Line> lines) =>
            [
                .. Behind(lines.Select(line => line.Reported))
                    .Where(node => node.Op == Op.Input)
                    .Select(node => node.Line!.Id),
            ];
    }

    /// <summary>What the study took from a control's worksheet as plain numbers, for the stack or for the next control.</summary>
    public static IEnumerable<(string What, Node Node)> Taken(Train train, Step step, Pollutant pollutant)
    {
        var (costs, isLast) = (step.Estimate.Costs!, ReferenceEquals(step, train.Steps[^1]));
        foreach (var abatement in costs.Abatements.Where(abatement => abatement.Inlet.Number > 0))
        {
            yield return (
                $"the share of {abatement.Pollutant.Label()} removed",
                (abatement.Removed / abatement.Inlet).Node
            );
        }

        foreach (var benefit in costs.CoBenefits.Where(benefit => !isLast || benefit.Pollutant == pollutant))
        {
            yield return ($"the {benefit.Pollutant.Label()} leaving", benefit.Outlet.Node);
        }

        if (costs.SolidsAdded is { } solids && (!isLast || pollutant == Pollutant.Pm))
        {
            yield return ("the load of solids added to the gas", solids.Node);
        }

        foreach (var change in costs.Downstream.Where(_ => !isLast))
        {
            yield return ($"{change.Input.Id} for the next control", change.Value.Node);
        }
    }

    /// <summary>The method's own inputs that set its best removal, which the study caps the duty at.</summary>
    private static List<Line> Capping(Estimate control)
    {
        var plant = control
            .Model.Pollutants.SelectMany(each => new[] { EmissionInputs.Removal(each), EmissionInputs.Limit(each) })
            .Aggregate(control.Case, (sofar, duty) => sofar.Without(duty.Id));
        var best = BestOn(plant);
        return
        [
            .. control.Inputs.Where(leaf =>
                leaf is { Reported.Op: Op.Input, Input: NumberInput { IsWhole: false } input, Value: { } value }
                && !leaf.Declared.IsMoney
                && !SiteSurvey.Instance.Declares(leaf.Id)
                && Math.Abs((BestOn(plant.With(input, 0.99 * value, leaf.Declared)) - best) ?? 0) > 1e-9
            ),
        ];

        double? BestOn(Case trial)
        {
            try
            {
                return control.Model.Traits!.BestRemoval is null ? null : control.Model.BestRemovalOn(trial);
            }
            catch (InputException)
            {
                // The rest of the case rules that value out, and the model's own checks say so in the workbook.
                return null;
            }
        }
    }

    /// <summary>Tried by number, since hours and size stand on both sides of a share and cancel.</summary>
    private static IEnumerable<Line> Moving(Step step, IEnumerable<(string What, Node Node)> taken)
    {
        var nodes = taken.Select(figure => figure.Node).ToList();
        var behind = Behind(nodes);
        return step.Estimate.Inputs.Where(leaf =>
            leaf.Reported is { Op: Op.Input } input && behind.Contains(input) && Moves(input)
        );

        bool Moves(Node input)
        {
            var values = new Dictionary<Node, double> { [input] = input.Number == 0 ? 0.01 : 0.99 * input.Number };
            return nodes.Exists(node => !(Math.Abs(ValueOf(node) - node.Number) <= 1e-9 * Math.Abs(node.Number)));

            double ValueOf(Node? node) =>
                node is null ? 0
                : values.TryGetValue(node, out var known) ? known
                : node.A is null ? node.Number
                : values[node] = Node.Evaluate(node.Op, ValueOf(node.A), ValueOf(node.B), ValueOf(node.C));
        }
    }
}

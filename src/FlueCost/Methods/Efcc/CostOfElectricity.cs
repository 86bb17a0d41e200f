using FlueCost.Worksheets;

namespace FlueCost.Methods.Efcc;

/// <summary>The whole plant's cost, the part of it that is known, and the most that the unpriced areas may add for a target.</summary>
internal static class CostOfElectricity
{
    public static readonly NumberInput Target = new(
        "efcc.target_cost_of_electricity",
        "Cost of electricity to aim for",
        Unit.Of("$/MWh", Escalation.Blended)
    )
    {
        Possible = Bounds.Positive,
        Usual = new(5, 1000),
        Help = "Gives the most that the areas without a price may cost together, or all four areas if you priced them.",
    };

    public static Rollup Of(
        Sheet sheet,
        Investment investment,
        IReadOnlyList<AreaCost> priced,
        IReadOnlyList<OptionalCost> four
    )
    {
        var whole = investment.Of(sheet.Section("Whole plant"), [.. priced, .. four.Select(area => area.Cost)]);
        sheet.Headline(whole.CostOfElectricity);
        var complete = four.All(area => area.IsPriced);
        if (complete && !sheet.IsGiven(Target))
        {
            return whole;
        }

        var open = four.Where(area => complete || !area.IsPriced).Select(area => area.Area).ToList();
        var names = Spelling.List(open.Select(area => area.Name), "and");
        AreaCost[] known = [.. priced, .. four.Where(area => !open.Contains(area.Area)).Select(area => area.Cost)];
        var subtotal = investment.Of(
            sheet.Section($"Without the {names}").Scope("known"),
            known,
            open.Count == 4 ? ", less the four unpriced areas" : ", less the unpriced areas"
        );
        sheet.Headline(subtotal.Capital.Total, subtotal.CostOfElectricity);
        if (sheet.IsGiven(Target))
        {
            sheet.Headline(
                Allowance(
                    sheet.Section("Allowance for the target"),
                    investment,
                    known,
                    subtotal.CostOfElectricity,
                    open,
                    names
                )
            );
        }

        // A total that is not defined has no items to add up, so the result shows the areas that are priced.
        return complete
            ? whole
            : whole with
            {
                Capital = whole.Capital with { Items = [.. known.Select(area => area.Direct)] },
            };
    }

    // The cost of electricity is linear in an area's direct cost, so one trial amount gives the slope.
    // The trial bears the highest factors among the open areas, so that the target is met however the allowance is split.
    private static Value Allowance(
        Sheet sheet,
        Investment investment,
        AreaCost[] known,
        Value knownCost,
        List<Area> open,
        string names
    )
    {
        var trial = sheet.Line(
            "trial.amount",
            "Trial direct cost of the unpriced areas",
            Unit.Capital,
            "any amount serves",
            1_000_000
        );
        var contingency = sheet.Line(
            "trial.contingency",
            "Its process contingency, at their highest rate",
            Unit.Capital,
            "6.7",
            open.Select(area => sheet.Read(area.Contingency)).Aggregate(Max).Fraction
                * trial
                * Investment.Installed(sheet)
        );
        var maintenance = open.Select(area => sheet.Read(area.Maintenance)).Aggregate(Max);
        var withTrial = investment
            .Of(sheet.Scope("trial"), [.. known, new(trial, contingency, maintenance)], ", with the trial amount")
            .CostOfElectricity;

        var target = sheet.Read(Target);
        sheet.Warn(
            target < knownCost,
            "unreachable",
            $"Electricity costs {knownCost} even if the {names} cost nothing, so {Target.Id} ({target}) cannot be met.",
            Target
        );
        return sheet.Line(
            "unpriced_allowance",
            $"Most direct cost of the {names} that meets the target",
            Unit.Of("$", Escalation.Blended),
            "D.2, solved for the direct cost",
            If(
                target < knownCost,
                Undefined("the rest of the plant already costs more than the target"),
                trial * (target - knownCost) / (withTrial - knownCost)
            )
        );
    }
}

using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>A calibrated model's O&amp;M: a scrubber's fitted to what plants report, and any other's with maintenance on the paid capital.</summary>
internal static class ReportedOm
{
    public const string FittedId = "om_fitted";

    public static readonly NumberInput Factor = new(
        "calibrated.om_factor",
        "Labour, maintenance and waste, against the middle plant's",
        Unit.None
    )
    {
        Default = Published(1, Source),
        Usual = new(0.1, 5),
        Help = "Owners may book overheads elsewhere. Raise it to add yours.",
    };

    public static readonly NumberInput MaintenanceShare = new(
        "calibrated.maintenance",
        "Yearly maintenance, as a share of the calibrated capital",
        Unit.Percent
    )
    {
        IsSmallPercentage = true,
        Usual = new(0, 10),
    };

    private const string Source = "fit to Form EIA-923";

    /// <param name="sheet">The model's.</param>
    /// <param name="plant">The unit.</param>
    /// <param name="costs">The engineering model's, whose sorbent and power are kept.</param>
    public static Costs OfScrubber(Sheet sheet, Plant plant, Costs costs)
    {
        var curve = OmCurve.Fitted;
        sheet = sheet.Section("O&M, from plants' reports") with
        {
            Factors = sheet.Scope("reported").ComputingIn(Money.Usd(OmCurve.Year)).Factors,
        };
        var factor = sheet.Read(Factor);
        var bySize = sheet.Line(
            "om_by_size",
            "Labour and maintenance, as plants report",
            Unit.RunningPerYear,
            Source,
            curve.AtSize(plant.NetCapacity) * factor
        );
        var byTons = sheet.Line(
            "om_by_tons",
            "Waste and wear, as plants report",
            Unit.RunningPerYear,
            Source,
            curve.PerTon * costs.Abatements[0].Removed / Chemistry.TonnesPerShortTon * factor
        );
        var fitted = sheet.Line(
            FittedId,
            FormattableString.Invariant(
                $"O&M without sorbent and power, from {curve.Reports} reports of {curve.Plants} plants"
            ),
            Unit.RunningPerYear,
            Source,
            bySize + byTons
        );
        var (low, high) = (End("p10", "less", curve.Low), End("p90", "more", curve.High));

        Value[] physical =
        [
            Item(costs.VariableOm, "limestone_cost", "lime_cost"),
            Item(costs.VariableOm, "power_cost"),
        ];
        sheet.Line(
            "engineering_om",
            "O&M by the engineering model, for comparison",
            Unit.BlendedPerYear,
            "CUECost",
            costs.FixedOm.Total + costs.VariableOm.Total
        );
        sheet.Record.Headlines.AddRange([InAll("p10", "less", low), InAll("p90", "more", high)]);
        return costs with
        {
            FixedOm = new(bySize, bySize),
            VariableOm = new(Sum([.. physical, byTons]), [.. physical, byTons]),
            OmRange = new(low.Node.Line!, fitted.Node.Line!, high.Node.Line!, Factor),
        };

        Value End(string id, string side, double ratio) =>
            sheet.Line(
                $"{FittedId}_{id}",
                $"The same: one plant in ten reports {side} than",
                Unit.RunningPerYear,
                Source,
                fitted * ratio
            );

        Line InAll(string id, string side, Value end) =>
            sheet
                .Line(
                    $"om_{id}",
                    $"O&M: one plant in ten reports {side} than",
                    Unit.BlendedPerYear,
                    Source,
                    ZeroIf(costs.Unneeded, end + Sum(physical))
                )
                .Node.Line!;
    }

    /// <param name="sheet">The model's.</param>
    /// <param name="costs">The engineering model's, with the calibrated capital.</param>
    /// <param name="usual">The share, in percent.</param>
    /// <param name="engineerings">The engineering model's own input for it, which still holds where it is given.</param>
    public static Costs WithMaintenance(Sheet sheet, Costs costs, double usual, NumberInput? engineerings)
    {
        sheet = sheet.Section("Maintenance, on the paid capital");
        sheet.Note("untested", $"Plants do not report what this control costs to run, so its O&M is untested.");
        var share =
            engineerings is not null && sheet.IsGiven(engineerings)
                ? sheet.ReadOrDerive(MaintenanceShare, $"from {engineerings.Id}", () => sheet.Read(engineerings))
                : sheet.Read(
                    MaintenanceShare,
                    Assumed(usual, "Sargent & Lundy's share of a new control's modules, applied to the whole capital")
                );

        // A location factor moves no running cost.
        var cost = share.Fraction * costs.Capital.Total;
        var maintenance = sheet.Line(
            "maintenance",
            "Maintenance",
            Unit.BlendedPerYear,
            $"from {MaintenanceShare.Id}",
            sheet.Location is { } location ? cost / location.Value : cost
        );
        var others = costs.FixedOm.Items.Except([Item(costs.FixedOm, "maintenance")]).Append(maintenance).ToList();
        return costs with { FixedOm = new(Sum(others), others) };
    }

    private static Value Item(Itemised costs, params string[] ids) =>
        costs.Items.Single(item => ids.Contains(item.Node.Line!.Id.Split('.')[^1]));
}

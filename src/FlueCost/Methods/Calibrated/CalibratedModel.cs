using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.CueCost;
using FlueCost.Methods.CueCost.Nox;
using FlueCost.Methods.CueCost.Particulates;
using FlueCost.Methods.CueCost.Scrubbers;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>An engineering model's performance, with capital fitted to what plants paid, and a scrubber's O&amp;M to what they report.</summary>
/// <param name="engineering">The model that it borrows from.</param>
/// <param name="title">What it estimates.</param>
/// <param name="build">That model's stage.</param>
/// <param name="scope">What the paid costs of this control do and do not cover.</param>
internal sealed class CalibratedModel(Model engineering, string title, Func<Sheet, Costs> build, string scope)
    : Model(
        $"calibrated.{engineering.Traits!.Technique.Id}",
        $"{title}, at what plants paid",
        Reports.PaidCosts,
        Money.Latest,
        engineering.Pollutants
    )
{
    /// <summary>For a control whose O&amp;M nobody reports: maintenance in percent of the capital, and the engineering model's input for it.</summary>
    private (double Share, NumberInput? Input)? Maintenance { get; init; }

    public static IEnumerable<Model> All =>
        [
            new CalibratedModel(
                new Lsfo(),
                "Wet limestone scrubber",
                Lsfo.Build,
                "Paid costs do not tell limestone with forced oxidation from other wet scrubbers."
            ),
            new CalibratedModel(
                new Lsd(),
                "Lime spray dryer",
                Lsd.Build,
                "The fabric filter is not included, since most plants in the data report it apart. Some of the dearest projects may include theirs."
            ),
            new CalibratedModel(
                new Scr(),
                "Selective catalytic reduction",
                sheet => Scr.Build(sheet).Costs,
                "Paid costs do not say how many layers of catalyst they buy."
            )
            {
                Maintenance = (0.5, ScrInputs.Shares.Maintenance),
            },
            new CalibratedModel(
                new Sncr(),
                "Selective non-catalytic reduction",
                sheet => Sncr.Build(sheet).Costs,
                "Some reported costs seem to cover a whole programme of controls, which widens the range."
            )
            {
                Maintenance = (1.2, SncrInputs.Shares.Maintenance),
            },
            new CalibratedModel(
                new FabricFilter(),
                "Fabric filter",
                sheet => FabricFilter.Build(sheet, Combustion.Outlet(sheet)).Costs,
                "The cheapest projects may be conversions of a precipitator's casing."
            )
            {
                Maintenance = (0.5, FabricFilterInputs.Shares.Maintenance),
            },
            new CalibratedModel(
                new Ipm.DrySorbentInjection(),
                "Dry sorbent injection",
                Ipm.DrySorbentInjection.Build,
                "Paid costs do not say what the sorbent is for. The cheap systems may only treat acid mist, so for SO2 removal prefer ipm.dsi, whose capital follows the sorbent rate."
            )
            {
                Maintenance = (1, null),
            },
        ];

    internal override ControlTraits Traits =>
        field ??= engineering.Traits! with
        {
            Trust = Technique.RecordCaveat is null ? Trust.Fitted : Trust.OtherDuty,
            YearBuilt = PaidCapital.Year,
        };

    private Technique Technique => engineering.Traits!.Technique;

    internal override IReadOnlyList<Correction> Corrections => engineering.Corrections;

    internal override IReadOnlyList<string> Notes =>
        [
            $"Capital is the middle of what US coal plants reported paying for a first retrofit, by net capacity{(Maintenance is null ? " and the SO2 entering" : " alone")}. The removal does not move it. One plant in ten paid less than capital_p10, and one in ten more than capital_p90. {scope}",
            $"Performance is that of {engineering.Id}, whose line ids here begin with \"engineering\". Its own capital and O&M are among them, for comparison.",
            Maintenance is null
                ? "Sorbent and power follow its balance, at current prices (prices.basis). The rest of O&M is fitted to what plants report on Form EIA-923: a part by size, and a part by the tons removed. So the prices of labour, steam and landfill do not move it, and no reheat is charged. Owners may book overheads elsewhere."
                : "Maintenance is a share of the calibrated capital, and the rest of O&M is the engineering model's, at current prices (prices.basis). Plants do not report these, so they are untested.",
            FormattableString.Invariant(
                $"Paid costs outran the plant cost index from {CapitalCurve.Fitted.FirstYear} on. That trend stops at {CapitalCurve.Fitted.LastYear}, and only the index carries costs further. Another money restates today's price; for a project of an earlier year, give calibrated.in_service_year."
            ),
        ];

    /// <summary>CUECost's scrubbers are borrowed without its summary sheet, which alone reads these.</summary>
    private IEnumerable<Input> Unread =>
        !Technique.Installs.HasAny(EquipmentKinds.Scrubbers)
            ? []
            :
            [
                EconomicInputs.ServiceLife,
                EconomicInputs.Inflation,
                EconomicInputs.DiscountRate,
                EconomicInputs.ConsumablesEscalation,
                EconomicInputs.FirstYearCurrentCharge,
                EconomicInputs.LevelisedCurrentCharge,
                EconomicInputs.FirstYearConstantCharge,
                EconomicInputs.LevelisedConstantCharge,
            ];

    private protected override IEnumerable<Input> DeclareInputs() =>
        [
            .. engineering.Inputs.Except(Unread),
            PlantInputs.Retrofit,
            PaidCapital.Year,
            PaidCapital.RetrofitFactor,
            Maintenance is null ? ReportedOm.Factor : ReportedOm.MaintenanceShare,
        ];

    private protected override Costs Compute(Sheet sheet)
    {
        Prices.PreferCurrent(sheet, "a calibrated model is for today's plants");
        var borrowed = sheet.Scope("engineering");
        var costs = build(
            borrowed.ComputingIn(engineering is CueCostModel ? PricingBasis.MoneyOf(borrowed) : engineering.Money)
        );

        // The engineering model's own capital must not stand on the first screen beside the fitted one.
        sheet.Record.Headlines.RemoveAll(line => line.Declared.IsMoney);
        if (Traits.Trust == Trust.OtherDuty)
        {
            sheet.Note("advice", $"{scope}");
        }

        // The plant is the one that the engineering model has begun, with that model's defaults.
        var plant = Plant.Of(sheet, PricingBasis.Example);
        var (paid, comparables) = PaidCapital.Of(sheet, plant, Technique.Id, costs.Unneeded);
        var capital = new Value(paid.Middle.Native!);
        costs = costs with
        {
            Capital = new(capital, capital),
            CapitalRange = paid,
            Comparables = Traits.Trust == Trust.OtherDuty ? costs.Comparables : comparables,
            HasAsides = true,
        };
        if (Maintenance is var (share, input))
        {
            return ReportedOm.WithMaintenance(sheet, costs, share, input);
        }

        NoteIdleChoices(sheet);
        return ReportedOm.OfScrubber(sheet, plant, costs);
    }

    /// <summary>A choice leaves no trace in the formulas, so that these reach no total has to be said here.</summary>
    private void NoteIdleChoices(Sheet sheet)
    {
        Input[] choices = [LsfoInputs.Reheat, LsfoInputs.Disposal, LsfoInputs.Material, LsdInputs.Material];
        foreach (var choice in choices.Where(choice => sheet.IsGiven(choice) && Declares(choice.Id)))
        {
            sheet.Note(
                "no-effect",
                $"{choice.Id} moves only the engineering lines, since the totals follow what plants paid and report. To price it, use {engineering.Id}.",
                choice
            );
        }
    }
}

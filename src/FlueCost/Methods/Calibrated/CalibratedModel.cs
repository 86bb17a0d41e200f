using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.CueCost;
using FlueCost.Methods.CueCost.Nox;
using FlueCost.Methods.CueCost.Particulates;
using FlueCost.Methods.CueCost.Scrubbers;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Calibrated;

/// <summary>An engineering model's performance and O&amp;M, with capital fitted to what plants paid.</summary>
/// <param name="engineering">The model that it borrows from.</param>
/// <param name="title">What it estimates.</param>
/// <param name="build">That model's stage.</param>
/// <param name="scope">What the paid costs of this control do and do not cover.</param>
internal sealed class CalibratedModel(Model engineering, string title, Func<Sheet, Costs> build, string scope)
    : Model(
        $"calibrated.{engineering.Traits!.Technique.Id}",
        $"{title}, at the capital that plants paid",
        Reports.PaidCosts,
        Money.Latest,
        engineering.Pollutants
    )
{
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
                "A few reported costs are far too small for a new reactor, and carry almost no weight."
            ),
            new CalibratedModel(
                new Sncr(),
                "Selective non-catalytic reduction",
                sheet => Sncr.Build(sheet).Costs,
                "Some reported costs seem to cover a whole programme of controls, which widens the range."
            ),
            new CalibratedModel(
                new FabricFilter(),
                "Fabric filter",
                sheet => FabricFilter.Build(sheet, Combustion.Outlet(sheet)).Costs,
                "Many reported costs are too small for a new filter, and may be for bags or a conversion. They pull capital_p10 far down, so do not read it as a price on offer."
            ),
            new CalibratedModel(
                new Ipm.DrySorbentInjection(),
                "Dry sorbent injection",
                Ipm.DrySorbentInjection.Build,
                "Paid costs do not say what the sorbent is for. The cheap systems may only treat acid mist, so for SO2 removal prefer ipm.dsi, whose capital follows the sorbent rate."
            ),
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
            $"Capital is the middle of what US coal plants reported paying, by net capacity alone. Fuel, inlet and removal do not move it. One plant in ten paid less than capital_p10, and one in ten more than capital_p90. {scope}",
            $"Performance and O&M are those of {engineering.Id} at current prices (prices.basis), whose line ids here begin with \"engineering\". Its own capital is among them, but enters the totals only through the maintenance that is a share of it.",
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
        [.. engineering.Inputs.Except(Unread), PlantInputs.Retrofit, PaidCapital.Year, PaidCapital.RetrofitFactor];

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
        var paid = PaidCapital.Of(sheet, Plant.Of(sheet, PricingBasis.Example), Technique.Id, costs.Unneeded);
        var capital = new Value(paid.Middle.Native!);
        return costs with { Capital = new(capital, capital), CapitalRange = paid };
    }
}

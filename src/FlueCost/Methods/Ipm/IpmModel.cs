using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>
/// A control by Sargent &amp; Lundy's equations of 2013. Their reports could not be opened, so the equations are
/// model-recalled, and checked against the table that EPA made from them for CoST. Every result says so.
/// </summary>
internal abstract class IpmModel(Technique technique, string title)
    : Model($"ipm.{technique.Id}", title, Reports.IpmRecalled, Money.Usd(2012), technique.Removes)
{
    /// <summary>The source of every line, since no locator in the reports can be given.</summary>
    public const string Source = "IPM 2013, recalled";

    /// <summary>Why a default is what it is.</summary>
    public const string AsChecked = "as in the check against EPA's CoST table";

    private const string Provenance =
        "Sargent & Lundy's 2013 reports could not be opened, so these equations are model-recalled, and are not EPA's own spreadsheet. EPA's CoST table confirms their level, size dependence, mark-ups and fixed O&M, in a check that was not blind, and their consumption only through two digits of variable O&M. 2012 dollars are assumed.";

    private protected const string OnePlantChecked =
        "That table has one heat rate, coal and inlet, so the dependence on those is not confirmed.";

    public static IEnumerable<Model> All =>
        [new WetScrubber(), new SprayDryer(), new Scr(), new Sncr(), new FabricFilter()];

    internal override ControlTraits Traits => field ??= new(technique, Trust.Recalled) { Includes = Includes };

    internal override IReadOnlyList<string> Notes => [$"{Provenance} {Confirmation}", .. Scope];

    /// <summary>How far its dependence on the plant is confirmed. It follows <see cref="Provenance"/>.</summary>
    private protected virtual string Confirmation => OnePlantChecked;

    /// <summary>What the price covers, and the steps in it.</summary>
    private protected abstract IEnumerable<string> Scope { get; }

    private protected abstract IEnumerable<Input> OwnInputs { get; }

    private protected virtual Technique? Includes => null;

    private protected sealed override IEnumerable<Input> DeclareInputs() =>
        [
            .. PlantInputs.Size,
            .. PlantInputs.Operation,
            PlantInputs.Retrofit,
            .. FuelInputs.All,
            .. EmissionInputs.Of(Pollutants[0]),
            EmissionInputs.So2Inlet,
            IpmInputs.RetrofitFactor,
            .. OwnInputs,
        ];

    private protected sealed override Costs Compute(Sheet sheet)
    {
        var unit = new IpmUnit(sheet.Section("Performance"), technique);
        sheet.Note("not-confirmed", $"{Provenance} {Confirmation}");
        return Compute(sheet, unit, new IpmAccounts(sheet, unit));
    }

    private protected abstract Costs Compute(Sheet sheet, IpmUnit unit, IpmAccounts accounts);
}

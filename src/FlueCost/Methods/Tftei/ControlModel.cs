using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

/// <summary>What the report's controls share: the boiler before them, and the accounts of chapter 1 after.</summary>
internal abstract class ControlModel(Technique technique, string title, params FuelKind[] fuels)
    : Model($"tftei.{technique.Id}", title, Reports.Tftei, Money.Eur(2010), technique.Removes)
{
    internal override ControlTraits Traits => field ??= Declared;

    /// <summary>What holds for all of them. With no duty given, a control takes one that is never refused.</summary>
    private protected ControlTraits Declared =>
        new(technique, Trust.Unchecked)
        {
            Fuels = fuels,
            BestRemoval = sheet =>
            {
                if (Target.Best(sheet) is null)
                {
                    Compute(sheet);
                }

                return Target.Best(sheet)!;
            },
        };

    private protected sealed override IEnumerable<Input> DeclareInputs() =>
        [
            .. BoilerInputs.Common,
            .. BoilerInputs.For[Pollutants[0]],
            .. EmissionInputs.Of(Pollutants[0]),
            .. DeclareControlInputs(),
        ];

    private protected sealed override Costs Compute(Sheet sheet) =>
        Compute(sheet.Section("Performance"), new Boiler(sheet));

    private protected abstract IEnumerable<Input> DeclareControlInputs();

    private protected abstract Costs Compute(Sheet sheet, Boiler boiler);
}

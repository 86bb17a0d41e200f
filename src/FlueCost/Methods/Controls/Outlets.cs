using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Controls;

/// <summary>The rate that the user wants each technique to reach, in place of its usual duty.</summary>
internal static class Outlets
{
    private static readonly Dictionary<Technique, NumberInput> ByTechnique = Techniques.Named.ToDictionary(
        technique => technique,
        technique =>
            EmissionInputs.Rate(
                $"outlet.{Spelling.Key(technique.Id)}",
                $"{technique.Name}: {technique.Removes[0].Label()} to reach",
                technique.Removes[0],
                technique.Removes[0].UsualMost().Limit
            )
    );

    public static IEnumerable<NumberInput> All => ByTechnique.Values;

    public static NumberInput? Of(Technique technique) => ByTechnique.GetValueOrDefault(technique);

    /// <summary>
    /// Gives a control that runs outside a study the duty that a study would, where its report's example would be
    /// wrong: the outlet that the case names, or the usual one of a replacement or a quote.
    /// </summary>
    /// <param name="sheet">The model's, before it runs.</param>
    /// <param name="traits">The model's.</param>
    public static void Impose(Sheet sheet, ControlTraits traits)
    {
        var (technique, pollutant) = (traits.Technique, traits.Technique.Removes[0]);
        var (limit, removal) = (EmissionInputs.Limit(pollutant), EmissionInputs.Removal(pollutant));
        if (sheet.IsGiven(limit) || sheet.IsGiven(removal))
        {
            return;
        }

        if (traits.Outlet is { } promised)
        {
            // The method that lends its running costs may stop short of a vendor's guarantee.
            Aim(Origin.Derived, $"from {promised.Id}", () => Emissions().Rate(promised), most: 100);
        }
        else if (Of(technique) is { } outlet && sheet.IsGiven(outlet))
        {
            sheet.Impose(limit, Origin.Derived, $"from {outlet.Id}", () =>
                Emissions().Rate(outlet) * pollutant.RateScale()
            );
        }
        else if ((sheet.Record.Replaces is not null || traits.Trust == Trust.Quoted) && !technique.IsUpgrade)
        {
            Aim(
                Origin.Assumed,
                "usual for this control, and no lower than it is counted on for",
                () => technique.UsualOutlet ?? technique.FloorOn(Plant.Begun(sheet).Fuel.Library),
                sheet.Record.Replaces is null ? technique.Usual : technique.Most
            );
        }

        Emissions Emissions() => Plant.Begun(sheet).Emissions;

        void Aim(Origin origin, string source, Func<Value> rate, double most)
        {
            if (technique.UsualOutlet is not null && !technique.IsUpgrade)
            {
                sheet.Impose(limit, origin, source, rate);
                return;
            }

            sheet.Impose(removal, origin, source, () =>
                Min(
                    Duty.RemovalTo(rate(), Emissions().Entering(pollutant)),
                    Min(most, traits.BestRemoval?.Invoke(sheet) ?? 100)
                )
            );
        }
    }
}

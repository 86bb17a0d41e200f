using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>What a reader must know of one control in a study: its estimate's warnings, and the study's own.</summary>
internal static class StepWarnings
{
    public static IEnumerable<Warning> Of(Site site, Step step)
    {
        foreach (var warning in step.Estimate.Record.Warnings(but: "sulfur-from-inlet"))
        {
            yield return warning;
        }

        if (site.Equipment.HasAny(step.Technique.InSeriesWith))
        {
            yield return new(
                "in-series",
                $"It is a last resort, priced as a whole new control, on what {InstalledControls.First(site.Equipment & step.Technique.InSeriesWith).Name} in place leaves. Running that one harder is likely to cost less, and is not priced."
            );
        }

        var (main, named) = (
            step.Passes.First(),
            step.Model.Traits!.Outlet is null ? site.OutletFor(step.Technique) : null
        );
        if (named is { } wanted && main.Removal > 0 && !step.BuildsNothing && !Goal.Meets(main.Outlet, wanted))
        {
            yield return new(
                "outlet-missed",
                $"It stops at {main.Pollutant.RateText(main.Outlet)}, the most that it is counted on for, and not at the {main.Pollutant.StatedText(wanted)} of {Outlets.Of(step.Technique)!.Id}. Give a vendor's guarantee as a quote's outlet."
            );
        }

        var floor = Math.Min(
            step.Technique.KindOn(site.Equipment).FloorOn(site.Fuel),
            site.BestRateFor(step.Technique) ?? double.PositiveInfinity
        );
        if (main.Removal > 0 && !Goal.Meets(floor, main.Outlet))
        {
            yield return new(
                "below-floor",
                $"The duty leaves {main.Pollutant.StatedText(main.Outlet)} of {main.Pollutant.Label()}, less than the {main.Pollutant.RateText(floor)} that this control can be counted on for. Get a supplier's guarantee."
            );
        }

        var removal = (
            step.IsReplacement ? main with { Inlet = site.Uncontrolled(main.Pollutant, main.Inlet) } : main
        ).Removal;
        if (
            step.Technique.Most < 100
            && Math.Abs(removal - step.Technique.Most) < 1e-6
            && step.Model.Traits.Outlet is null
        )
        {
            yield return new(
                "no-margin",
                $"It runs at {Numbers.Readable(step.Technique.Most)}%, the most that this control is counted on for. Get a supplier's guarantee."
            );
        }

        // A method's own inputs, such as co-fired wood and part loads, can make its plant differ from the others'.
        foreach (var abatement in step.Estimate.Costs!.Abatements)
        {
            var (seen, counted) = (abatement.Inlet.Number, site.Tonnes(step.Inlet[abatement.Pollutant]));
            if (Math.Abs(seen - counted) > 0.01 * counted)
            {
                yield return new(
                    "other-basis",
                    $"By its own inputs and rules, the method counts {Numbers.Readable(100 * seen / counted, 3)}% of the {abatement.Pollutant.Label()} entering that the study counts."
                );
            }
        }

        if (step.Model.Traits!.Includes is { } included && site.Equipment.HasAny(included.Installs))
        {
            yield return new(
                "second-filter",
                "The price includes a fabric filter, though the unit has one. It is too high if the filter in place can serve."
            );
        }
    }
}

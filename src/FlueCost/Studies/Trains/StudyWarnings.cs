using FlueCost.Economics;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Studies.Trains;

/// <summary>One list of warnings for a study that ran many models, with each message once.</summary>
internal static class StudyWarnings
{
    /// <param name="site">The plant.</param>
    /// <param name="pollutants">Those that the study is about.</param>
    /// <param name="shown">The controls in its result.</param>
    /// <param name="tried">Every estimate that it made, to tell which inputs none of them used.</param>
    public static IEnumerable<Warning> Of(
        Site site,
        IEnumerable<Pollutant> pollutants,
        IReadOnlyList<Step> shown,
        IEnumerable<Estimate> tried
    )
    {
        return
        [
            .. Assumptions(site, pollutants),
            .. InputReach.Of(site, shown.Select(step => InputsRead.Of(step.Estimate)), tried.Select(InputsRead.Of)),
            .. OfPlant(site),
            .. OfModels(site, shown, step => step.Model.Id),
        ];
    }

    /// <summary>The controls' own, each after the names of those that raise it.</summary>
    public static IEnumerable<Warning> OfModels(Site site, IEnumerable<Step> steps, Func<Step, string> name)
    {
        var ofPlant = OfPlant(site).ToList();
        return steps
            .SelectMany(step => step.Warnings.Except(ofPlant).Select(warning => (Name: name(step), Warning: warning)))
            .Distinct()
            .GroupBy(pair => pair.Warning, pair => pair.Name)
            .Select(same =>
                IsGeneral(same.Key)
                    ? same.Key
                    : same.Key with
                    {
                        Message = $"{string.Join(", ", same)}: {same.Key.Message}",
                    }
            );
    }

    /// <summary>The user expects a quote in the result, so one that is left out must not go unseen.</summary>
    public static IEnumerable<Warning> OfQuotes(IEnumerable<Exclusion> excluded) =>
        excluded
            .Where(one => one.Model.Traits?.Trust == Trust.Quoted)
            .Select(one => new Warning("quote-left-out", $"{one.Model.Id} is left out. {one.Reason}"));

    /// <summary>Whether a warning is about the money or the prices, and so the same for every model and unit.</summary>
    public static bool IsGeneral(Warning warning) =>
        warning.Code is "index-estimated" or MoneyConversion.Abroad
        || warning.InputId == FinanceInputs.PerDollar.Id
        || warning.Code == Prices.UsPrices.Code;

    private static IEnumerable<Warning> OfPlant(Site site) =>
        site.Survey.Warnings.Where(warning => warning.Code is not ("unused-input" or "limit-met"));

    private static IEnumerable<Warning> Assumptions(Site site, IEnumerable<Pollutant> pollutants)
    {
        Input?[] main =
        [
            PlantInputs.NetCapacity,
            PlantInputs.NetHeatRate,
            PlantInputs.CapacityFactor,
            site.IsOwnFuel ? null : FuelInputs.Name,
            .. pollutants.Select(EmissionInputs.Inlet),
        ];
        var assumed = site
            .Survey.Inputs.Where(line => line.Origin == Origin.Assumed && main.Contains(line.Input))
            .ToList();
        if (assumed.Count > 0)
        {
            yield return new(
                "assumed-plant",
                $"The result rests on figures that the case does not give: {Spelling.List(assumed.Select(line => $"{line.Id} = {line.Text(digits: 3)}"), "and")}. Give the unit's own."
            );
        }
    }
}

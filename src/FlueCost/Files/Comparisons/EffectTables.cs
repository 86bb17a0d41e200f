using FlueCost.Economics;
using FlueCost.Files.Output;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>How the options' costs move with interest and life, and what else they use and discard.</summary>
internal sealed class EffectTables(Site site, SiteView view, IReadOnlyList<Train> trains)
{
    private const double CubicMetresPerKilogallon = 3.785411784;

    private static readonly double[] Rates = [3, 5, 7, 10];
    private static readonly double[] Lives = [10, 20, 30];

    /// <param name="what">What the cells hold.</param>
    /// <param name="measure">That figure, from a train and its annual cost.</param>
    public IEnumerable<Block> Finance(string what, Func<Train, double, double> measure)
    {
        var (interest, years) = (site[FinanceInputs.Interest], site.RecoveryYears);
        var (rates, lives) = (
            Rates.Append(interest).Distinct().Order().ToList(),
            Lives.Append(years).Distinct().Order().ToList()
        );
        return
        [
            new Section("Sensitivity to interest and life"),
            new Paragraph(
                null,
                "Only the capital recovery factor changes in this table, and an asterisk marks the basis of this analysis."
                    + (
                        years < site[FinanceInputs.Life]
                            ? $" A life above {Numbers.Readable(years)} years holds only if the unit does not retire as planned."
                            : ""
                    )
            ),
            new TableBlock(
                $"{what}, by interest and life",
                new(
                    "Interest and life",
                    [
                        Column.Text("option", "Option"),
                        Column.Number("life", "Years"),
                        .. rates.Select(rate =>
                            Column.Number($"at_{Numbers.Exact(rate)}", $"{Numbers.Readable(rate)}%")
                        ),
                    ],
                    from train in trains
                    from life in lives
                    select (object?[])
                        [life == lives[0] ? train.Name : "", life, .. rates.Select(rate => Cell(train, rate, life))]
                )
            )
            {
                IsCaptioned = true,
            },
        ];

        string Cell(Train train, double rate, double life)
        {
            var annual =
                train.Capital * Annuity.RecoveryFactor(rate / 100, life).Number + train.FixedOm + train.VariableOm;
            return (rate == interest && life == years ? "*" : "") + Numbers.Rough(measure(train, annual));
        }
    }

    public IEnumerable<Block> Impacts()
    {
        var isMetric = view.System == UnitSystem.Si;
        var (ton, perShortTon) = isMetric ? ("t", Chemistry.TonnesPerShortTon) : ("ton", 1);
        var (volume, perKilogallon) = isMetric ? ("1,000 m3", CubicMetresPerKilogallon / 1000) : ("million gal", 1e-3);
        return
        [
            new Section("Power, waste and water"),
            new Paragraph(
                null,
                "These are what each option adds to the unit's own, so a replacement's are net of the old control's, even where limestone takes the place of lime. Their cost is in the O&M above. Solids include any gypsum that is sold, and any fly ash that sorbent spoils for sale. A dash means that no method of that option gives the figure."
            ),
            new TableBlock(
                "What each option adds",
                new(
                    "Impacts",
                    [
                        Column.Text("option", "Option"),
                        Rough("power", "Power MW"),
                        Rough("share", "% of net capacity"),
                        Rough("sorbent", $"Sorbent or reagent {ton}/yr"),
                        Rough("waste", $"Solids {ton}/yr"),
                        Rough("water", $"Water {volume}/yr"),
                    ],
                    trains.Select(train =>
                        new object?[]
                        {
                            train.Name,
                            train.PowerKw / 1000,
                            train.PowerKw / 10 / site[PlantInputs.NetCapacity],
                            Flow(train, flows => flows.Sorbent) * perShortTon,
                            Flow(train, flows => flows.Waste) * perShortTon,
                            Flow(train, flows => flows.Water) * perKilogallon,
                        }
                    )
                )
            )
            {
                IsCaptioned = true,
            },
        ];

        static Column Rough(string id, string label) =>
            Column.Number(id, label, number => Numbers.Rough(number)) with
            {
                Missing = "-",
            };

        static double? Flow(Train train, Func<Flows, Value?> flow) =>
            train.Steps.Select(step => flow(step.Estimate.Costs!.Flows)).OfType<Value>().ToList()
                is { Count: > 0 } given
                ? given.Sum(one => one.Number)
                : null;
    }
}

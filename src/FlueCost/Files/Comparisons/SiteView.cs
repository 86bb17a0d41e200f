using System.Globalization;
using System.Text.RegularExpressions;
using FlueCost.Files.Output;
using FlueCost.Methods.Sites;
using FlueCost.Plants;
using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Comparisons;

/// <summary>What the reports on one site share. Pages follow the units asked for, or else the currency; JSON and tables keep to tonnes and lb/MMBtu.</summary>
/// <param name="site">The plant.</param>
/// <param name="units">The user's choice, if any.</param>
/// <param name="isTrace">Masses and rates are those of a trace pollutant.</param>
internal sealed partial class SiteView(Site site, UnitSystem? units, bool isTrace = false)
{
    private readonly bool isMetric = DisplayUnits.SystemOf(units, site.Money) == UnitSystem.Si;

    public bool IsTrace => isTrace;

    public string Ton =>
        isTrace
            ? isMetric
                ? "kg"
                : "lb"
            : isMetric
                ? "t"
                : "ton";

    public string CostPerTonId => isMetric ? Totals.CostPerTonneId : Totals.CostPerTonId;

    public string RateUnit =>
        isTrace
            ? isMetric
                ? "µg/Nm3"
                : "lb/TBtu"
            : isMetric
                ? "mg/Nm3"
                : "lb/MMBtu";

    private double TonnesEach =>
        isTrace ? (isMetric ? 1 : Chemistry.KilogramsPerPound) / 1000
        : isMetric ? 1
        : Chemistry.TonnesPerShortTon;

    public UnitSystem System => isMetric ? UnitSystem.Si : UnitSystem.Us;

    public string Sign => site.Money.Sign;

    public string Basis =>
        $"in {site.Money}, with {(isMetric ? "metric" : "short")} tons{(site.Asked.AsPublished ? ", as published, with the reports' known faults" : "")}";

    /// <summary>A ton in a sentence.</summary>
    public string ATon =>
        isTrace ? (isMetric ? "a kilogram" : "a pound")
        : isMetric ? "a tonne"
        : "a ton";

    public static string Percent(double fraction) => $"{Numbers.Readable(Math.Round(100 * fraction))}%";

    public static string Ratio(double ratio) => ratio.ToString("0.00", CultureInfo.InvariantCulture);

    public static string Models(Train train) => string.Join(" + ", train.Steps.Select(step => step.Model.Id));

    /// <summary>A technique is named alone where none of its methods is in the study, and one reason holds for all.</summary>
    public Block Block(string heading, IReadOnlyList<Exclusion> excluded, IEnumerable<Step> priced)
    {
        var offered = priced.Select(step => step.Technique).ToHashSet();
        return new Bullets(
            heading,
            [
                .. excluded
                    .Where(one => one.Model.Traits is not null)
                    .GroupBy(one => one.Reason, Name)
                    .Select(same => $"{string.Join("; ", same.Distinct())}: {InUnits(same.Key)}"),
            ]
        );

        string Name(Exclusion one)
        {
            var technique = one.Model.Traits!.Technique;
            return
                offered.Contains(technique)
                || excluded.Any(other => other.Model.Traits?.Technique == technique && other.Reason != one.Reason)
                ? $"{technique.Name} by {one.Model.MethodName}"
                : technique.Name;
        }
    }

    /// <summary>Several reports stand behind one study, so each correction names the models that it changed.</summary>
    public static Block Corrections(IEnumerable<(Model Model, IReadOnlyList<Correction> Corrections)> runs) =>
        new Bullets(
            "Corrections to the reports (as_published turns them off)",
            [.. OncePerText(runs.SelectMany(run => run.Corrections, (run, one) => (run.Model.Id, one.Message)))]
        )
        {
            IsDetail = true,
        };

    /// <summary>Each text once, after the models that it holds for.</summary>
    public static IEnumerable<string> OncePerText(IEnumerable<(string Model, string Text)> items) =>
        items
            .Distinct()
            .GroupBy(item => item.Text, item => item.Model, (text, models) => $"{string.Join(", ", models)}: {text}");

    public static ResultTable Table(IEnumerable<Exclusion> excluded) =>
        new(
            "Excluded",
            [Column.Text("model"), Column.Text("reason")],
            excluded.Select(one => new object?[] { one.Model.Id, one.Reason })
        );

    public string Title(string what) =>
        site.Asked.Name is { Length: > 0 } name ? $"{name}: {what}" : Spelling.Capitalised(what);

    /// <summary>The same view, in the units of another pollutant.</summary>
    public SiteView For(Pollutant pollutant) => new(site, units, pollutant.IsTrace());

    public double Tons(double tonnes) => tonnes / TonnesEach;

    public double? PerTon(double? perTonne) => perTonne * TonnesEach;

    public string Rate(double poundsPerMillionBtu) =>
        Numbers.Readable(
            isMetric
                ? site.Concentration(poundsPerMillionBtu) * (isTrace ? 1e3 : 1)
                : poundsPerMillionBtu * (isTrace ? 1e6 : 1),
            3
        );

    public string RateText(Pollutant pollutant, double poundsPerMillionBtu) =>
        $"{For(pollutant).Rate(poundsPerMillionBtu)} {For(pollutant).RateUnit}";

    /// <summary>To the two digits that an estimate supports.</summary>
    public string Amount(double amount) => Parts.Amount(amount, Sign);

    public string Duty(Step step) =>
        string.Join(
            "; ",
            step.Passes.Select(pass =>
                $"{pass.Pollutant.Label()} {For(pass.Pollutant).Rate(pass.Inlet)} to {RateText(pass.Pollutant, pass.Outlet)}"
            )
        );

    public Column Capital() => Column.Number("capital", $"Capital {Sign}M", Millions);

    public Column Annual() => Column.Number("annual", $"Annual {Sign}M", Millions);

    public Column Removed() => Column.Number("removed", $"Removed {Ton}/yr", tons => Numbers.Rough(tons, 3));

    public Column Cost(string label, string missing) =>
        Column.Number(label, $"{label} {Sign}/{Ton}", cost => Numbers.Rough(cost)) with
        {
            Missing = missing,
        };

    public static IEnumerable<string> RecordCaveats(IEnumerable<Step> steps) =>
        steps.Select(step => step.Technique.RecordCaveat).OfType<string>().Distinct();

    public IEnumerable<Warning> InUnits(IEnumerable<Warning> warnings) =>
        warnings.Select(warning => warning with { Message = InUnits(warning.Message) });

    public IEnumerable<Block> Prices(IReadOnlyList<PriceUsed> prices, IEnumerable<Step> steps) =>
        PriceParts.Blocks(
            prices,
            steps.Where(step => !PriceUsed.Of(step.Estimate).Any()).Select(step => step.Model),
            site.Money,
            System
        );

    [GeneratedRegex(@"(?<number>\d[\d,]*(?:\.\d+)?(?:e-?\d+)?) (?<unit>lb/MMBtu|mg/Nm3|lb/TBtu)\b")]
    private static partial Regex RateInText();

    /// <summary>Each method words its messages in its report's units, so their rates are converted here.</summary>
    private string InUnits(string message) =>
        RateInText()
            .Replace(message, match =>
            {
                var unit = match.Groups["unit"].Value;
                var view = new SiteView(site, units, isTrace: unit == Unit.PoundsPerTrillionBtu.Symbol);
                var number = double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
                return unit == view.RateUnit
                    ? match.Value
                    : $"{view.Rate(view.IsTrace ? number / 1e6 : isMetric ? number : number / site.Concentration(1))} {view.RateUnit}";
            });

    /// <summary>The value at which the choice changes, and the one that was taken.</summary>
    public string Flip(DecisiveInput one)
    {
        var digits = Enumerable
            .Range(3, 3)
            .FirstOrDefault(count => Show(one.FlipsAt, count) != Show(one.Assumed, count), 3);
        return $"{Show(one.FlipsAt, digits)} (taken as {Show(one.Assumed, digits)})";

        string Show(double value, int count) =>
            PollutantTable.All.Where(pollutant => EmissionInputs.Inlet(pollutant) == one.Input).ToList()
                is [var emitted]
                ? RateText(emitted, value / emitted.RateScale())
                : PriceParts.Text(one.Input.Unit, value, site.Money, System, count);
    }

    private static string Millions(double amount) => Numbers.Rough(amount / 1e6);
}

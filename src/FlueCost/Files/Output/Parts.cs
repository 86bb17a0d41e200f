using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output;

/// <summary>Pieces that many reports share.</summary>
internal static class Parts
{
    /// <summary>The version of the JSON's layout.</summary>
    public const int Schema = 1;

    public static string Version => typeof(Catalogue).Assembly.GetName().Version!.ToString(3);

    public static ResultTable Table(IEnumerable<Warning> warnings) =>
        new(
            "Warnings",
            [Column.Text("code"), Column.Text("message")],
            warnings.Select(warning => new object?[] { warning.Code, warning.Message })
        );

    public static Block Block(IEnumerable<Warning> warnings) =>
        new Bullets("Warnings", [.. warnings.Select(warning => warning.Message).Distinct()]) { IsWarning = true };

    /// <summary>It tells how a figure came about, and the first screen either says so in brief or need not.</summary>
    public static bool IsMinor(Warning warning) =>
        warning
            is { Code: "sulfur-from-inlet" or "index-estimated" or "raised" or "default-ranges" }
                or { Code: "paid-scatter", InputId: null };

    /// <summary>The warnings that could change the answer, and then the rest as a detail.</summary>
    public static IEnumerable<Block> Blocks(IReadOnlyList<Warning> warnings) =>
        [Block(warnings.Where(warning => !IsMinor(warning))), Notes(warnings.Where(IsMinor))];

    public static Block Notes(IEnumerable<Warning> warnings) =>
        new Bullets("Further notes", [.. warnings.Select(warning => warning.Message).Distinct()]) { IsDetail = true };

    public static Block Block(IEnumerable<Correction> corrections) =>
        new Bullets(
            "Corrections to the report (as_published turns them off)",
            [.. corrections.Distinct().Select(correction => correction.Message)]
        );

    /// <summary>The figures of the plant and its duty that the case left out, and a report's own example filled in.</summary>
    public static IEnumerable<Line> FromExample(IEnumerable<Line> inputs) =>
        inputs
            .Where(input => input.Origin == Origin.Published && IsOfPlant(input.Input))
            .DistinctBy(input => input.ToString());

    /// <summary>Whether an input describes the plant or its duty, rather than a method's design or a price.</summary>
    public static bool IsOfPlant(Input? input) =>
        PlantInputs
            .Size.Except([PlantInputs.AuxiliaryPower])
            .Concat(PlantInputs.Operation)
            .Concat([PlantInputs.Retrofit, PlantInputs.Firing, FuelInputs.Name, FuelInputs.Rank])
            .Concat(EmissionInputs.All)
            .Contains(input);

    /// <summary>The inputs that are not the user's: those of a report's example plant, and those that no source gives, with their reasons in detail.</summary>
    public static IEnumerable<Block> Assumed(IEnumerable<Line> inputs, DisplayUnits units) =>
        Assumed(inputs, input => units.Of(input).Text(input));

    /// <summary>Likewise, with emission rates converted by each estimate's own flue gas.</summary>
    public static IEnumerable<Block> Assumed(IReadOnlyList<Estimate> estimates, UnitSystem? units) =>
        Assumed(estimates.SelectMany(estimate => estimate.Inputs), input =>
        {
            var owner = estimates.First(estimate => estimate.Record.Find(input.Id) == input);
            return new DisplayUnits(units, owner).Within(owner, input).Text(input);
        });

    private static IEnumerable<Block> Assumed(IEnumerable<Line> inputs, Func<Line, string> text)
    {
        yield return new Paragraph("From the report's example, not your plant", Listed(FromExample(inputs)));

        const string Heading = "Assumed inputs (no source gives them)";
        var assumed = inputs
            .Where(input => input.Origin == Origin.Assumed)
            .DistinctBy(input => $"{input.Id} = {input.Text()}")
            .ToList();
        yield return new Paragraph(Heading, Listed(assumed)) { IsSummary = true };
        yield return new Bullets(Heading, [.. assumed.Select(input => $"{input.Id} = {text(input)}: {input.Note}")])
        {
            IsDetail = true,
        };

        string Listed(IEnumerable<Line> lines) =>
            string.Join("; ", lines.Select(input => $"{input.Id}\u00A0{text(input).Replace(' ', '\u00A0')}"));
    }

    /// <summary>Each input, with its value and where that came from.</summary>
    public static TableBlock Inputs(string heading, IEnumerable<Line> inputs, Func<Line, object> value) =>
        new(
            heading,
            new(
                "Inputs",
                [
                    Column.Text("id", "Id"),
                    Column.Text("label", "Input"),
                    Column.Number("value", "Value"),
                    Column.Text("origin", "Origin"),
                    Column.Text("source", "Source"),
                ],
                inputs.Select(input =>
                    new object?[] { input.Id, input.Label, value(input), Spelling.Kebab(input.Origin), input.Source }
                )
            )
        )
        {
            IsDetail = true,
        };

    /// <summary>The nearest real retrofits, beside the estimate.</summary>
    public static TableBlock Comparables(string heading, Estimate estimate)
    {
        var sign = estimate.Money.Sign;
        return new(
            heading,
            new(
                "Comparable projects",
                [
                    Column.Text("plant", "Plant (EIA code)"),
                    Column.Number("year", "In service", year => Numbers.Plain(year)),
                    Column.Number("size", "Net MW", size => Numbers.Readable(size, 2)),
                    Column.Number("paid", $"Paid {sign}M", paid => Numbers.Readable(paid / 1e6, 2)),
                    Column.Number("per_kw", $"{sign}/kW", perKw => Numbers.Readable(perKw, 2)),
                ],
                (estimate.Costs?.Comparables() ?? []).Select(project =>
                    new object?[]
                    {
                        FormattableString.Invariant($"{project.Plant}, {project.State}"),
                        (double)project.Year,
                        project.NetCapacity,
                        project.Paid,
                        project.Paid / (1000 * project.NetCapacity),
                    }
                )
            )
        );
    }

    public static Block Sources(IEnumerable<Model> models) =>
        new Bullets("Sources", [.. models.Select(model => model.Report).Distinct()]) { IsDetail = true };

    /// <summary>An amount in a sentence, to the two digits that an estimate supports.</summary>
    public static string Amount(double amount, string sign) =>
        (amount < 0 ? "-" : "")
        + sign
        + (Math.Abs(amount) >= 995_000 ? $"{Numbers.Rough(Math.Abs(amount) / 1e6)}M" : Numbers.Rough(Math.Abs(amount)));

    /// <summary>A name, as it stands inside a sentence.</summary>
    public static string InSentence(string name) =>
        string.Join(" + ", name.Split(" + ").Select(Spelling.Uncapitalised));

    /// <summary>The answer, in a sentence.</summary>
    public static Paragraph Lead(string text) => new(null, text) { IsLead = true };

    public static Facts BasisOf(Estimate estimate) =>
        new(null, estimate.Record.Find(Totals.AnnualId) is null ? [] : [("Basis", Basis(estimate))]);

    /// <summary>The money, interest and life behind a result's costs.</summary>
    /// <param name="estimate">Any of the result's.</param>
    /// <param name="warnings">The result's, where they are more than that estimate's.</param>
    public static string Basis(Estimate estimate, IEnumerable<Warning>? warnings = null)
    {
        var (interest, life) = (estimate[FinanceInputs.Interest.Id], estimate[FinanceInputs.Life.Id]);
        var years = estimate.Record.Find(FinanceInputs.RecoveryYearsId)?.Value ?? life.Value!.Value;
        var isEstimated = (warnings ?? estimate.Warnings).Any(warning => warning.Code == "index-estimated");
        return $"{estimate.Money}{(isEstimated ? " (cost index estimated)" : "")}; "
            + $"{Numbers.Readable(interest.Value!.Value)}% interest{Marked(interest, " (real, assumed)")}; "
            + $"{Numbers.Readable(years)}-year life{(years < life.Value ? " (the unit's remaining life)" : Marked(life, " (assumed)"))}"
            + (
                estimate.Record.Find(FinanceInputs.Convention.Id)?.Choice == Spelling.Kebab(Convention.Overnight)
                    ? "; overnight capital where it can be split"
                    : ""
            );

        static string Marked(Line input, string mark) => input.Origin == Origin.Assumed ? mark : "";
    }

    /// <summary>An amount in millions, for tables of costs.</summary>
    public static string Millions(double amount) => Numbers.Rough(amount / 1e6, digits: 3);
}

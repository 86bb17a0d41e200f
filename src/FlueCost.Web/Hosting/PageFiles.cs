using System.Text.Json;
using System.Text.Json.Nodes;
using FlueCost.Files.Cases;
using FlueCost.Files.Models;
using FlueCost.Files.Output;
using FlueCost.Methods.Controls;
using FlueCost.Methods.Quotes;
using FlueCost.Plants;
using FlueCost.Results;
using FlueCost.Studies.Compliance;
using FlueCost.Studies.Uncertainty;
using FlueCost.Web.Api;
using FlueCost.Worksheets;

namespace FlueCost.Web.Hosting;

/// <summary>The page and the examples, from the assembly. A request's path is only ever a key to this list.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, Reply> Embedded = EmbeddedFiles
        .In(EmbeddedFiles.Page)
        .Concat(Cases)
        .Concat(Fleets)
        .ToDictionary(name => name, name => new Reply(MediaType(name), EmbeddedFiles.Read(name)));

    private static readonly Lazy<Reply> Setup = new(() => Reply.Json(Describe()));

    private static IEnumerable<string> Cases =>
        EmbeddedFiles.In(EmbeddedFiles.Examples).Where(path => Path.GetExtension(path) == ".toml");

    private static IEnumerable<string> Fleets =>
        EmbeddedFiles
            .In(EmbeddedFiles.Examples)
            .Where(path => Path.GetExtension(path) == ".csv" && path.Contains("fleet", StringComparison.Ordinal));

    private static IEnumerable<Input> Inputs =>
        Catalogue.SharedInputs.Union(Catalogue.Models.SelectMany(model => model.Inputs));

    public static Reply? Find(string path) =>
        path == "/page/setup.json" ? Setup.Value : Embedded.GetValueOrDefault(path == "/" ? "/page/index.html" : path);

    /// <summary>What the page builds its form from. Like the rest of the page, it is no part of the API.</summary>
    private static JsonObject Describe() =>
        new()
        {
            ["version"] = Parts.Version,
            ["shared"] = Catalogue.SharedInputs.ToJson(input => input.Id),
            ["inputs"] = Inputs.ToJson(Describe),
            ["quote"] = new QuoteInputs("name").All.ToJson(Describe),
            ["techniques"] = Techniques.Named.ToJson(technique => new JsonObject
            {
                ["id"] = technique.Id,
                ["name"] = technique.Name,
                ["pollutant"] = technique.Removes[0].Id(),
                ["needs_filter"] = technique.Needs == Equipment.FabricFilter,
            }),
            ["methods"] = Catalogue
                .Models.Where(model =>
                    model.Traits is { Technique: { IsUpgrade: false, Availability: <= Availability.OnePlant } }
                )
                .DistinctBy(model => model.Family)
                .ToJson(model => model.Family),
            ["families"] = Catalogue
                .Models.DistinctBy(model => model.Family)
                .ToJson(model => model.Family, model => model.MethodName),
            ["boxes"] = new JsonObject(
                Inputs.OfType<NumberInput>().Select(input => KeyValuePair.Create(input.Id, (JsonNode?)Boxes(input)))
            ),
            ["systems"] = new JsonObject(
                Money.All.Select(money =>
                    KeyValuePair.Create(money.ToString(), (JsonNode?)Spelling.Kebab(DisplayUnits.SystemOf(null, money)))
                )
            ),
            ["moneys"] = Money.All.ToJson(money => money.ToString()),
            ["signs"] = Money.All.ToJson(money => money.ToString(), money => money.Sign),
            ["pollutants"] = PollutantTable.All.ToJson(pollutant => pollutant.Id(), pollutant => pollutant.Label()),
            ["screened"] = PollutantTable.Targets.ToJson(pollutant => pollutant.Id()),
            ["rules"] = Field.OptionsOf<Rule>().ToJson(rule => rule),
            ["distributions"] = DistributionText.Forms,
            ["samples"] = UncertaintyStudy.DefaultSamples,
            ["seed"] = UncertaintyStudy.DefaultSeed,
            ["table_bytes"] = Limits.Tables.FileBytes,
            ["examples"] = Cases.ToJson(path =>
                CaseJson.Write(InOneMoney(CaseFile.Read(Embedded[path].Body, Path.GetFileName(path))))
            ),
            ["fleets"] = Fleets.ToJson(path => path),
        };

    private static JsonNode? Describe(Input input) =>
        JsonSerializer.SerializeToNode(
            new InputDescription(new InputSummary(input, InExample: null, "$")),
            ResultJson.Describe(typeof(InputDescription))
        );

    /// <summary>
    /// The unit of an input's box in each system, where it is not the declared one, and the straight line that converts to it.
    /// An emission rate has no such line, since it takes the plant's flue gas.
    /// </summary>
    private static JsonObject Boxes(NumberInput input)
    {
        var boxes = new JsonObject();
        var isTrace = input.Unit == Unit.PoundsPerTrillionBtu;
        var isRate = isTrace || DisplayUnits.IsEmissionRate(input.Id, input.Unit);
        foreach (var system in Enum.GetValues<UnitSystem>())
        {
            var unit =
                isTrace ? (system == UnitSystem.Si ? Unit.MicrogramsPerNm3 : input.Unit)
                : isRate ? DisplayUnits.RateIn(system)
                : input.Unit.In(system);
            if (unit != input.Unit && Takes(input, unit))
            {
                boxes[Spelling.Kebab(system)] = new JsonObject
                {
                    ["unit"] = unit.SymbolIn("$"),
                    ["factor"] = isRate ? null : input.Unit.Convert(1, unit) - input.Unit.Convert(0, unit),
                    ["offset"] = isRate ? 0 : input.Unit.Convert(0, unit),
                };
            }
        }

        return boxes;
    }

    private static bool Takes(NumberInput input, Unit unit)
    {
        try
        {
            QuantityText.Parse(input, new Setting(input.Id, $"1 {unit.SymbolIn("$")}"), "$");
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>So that all the page's views are in one money, unless naming it would change what the example means.</summary>
    private static Case InOneMoney(Case plant) =>
        plant.AsPublished
        || plant.Settings.Any(setting => Catalogue.FindInput(setting.Id) is NumberInput { Unit.IsMoney: true })
            ? plant
            : plant with
            {
                Money = plant.Money ?? Money.Latest,
            };

    private static string MediaType(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => Reply.MediaTypeOf(ReportFormat.Html),
            ".svg" => Reply.MediaTypeOf(ReportFormat.Svg),
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            _ => Reply.MediaTypeOf(ReportFormat.Table),
        };
}

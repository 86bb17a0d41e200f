using System.Text.Json;
using FlueCost.Files.Cases;
using FlueCost.Files.Output;
using FlueCost.Files.Workbooks;
using FlueCost.Results;
using FlueCost.Studies.Comparisons;
using FlueCost.Tests;
using FlueCost.Worksheets;
using FlueCost.Worksheets.Replay;

namespace FlueCost.Files.Tests;

/// <summary>Expected figures come from running the study again, and the workbook's from LibreOffice.</summary>
public sealed class ComparisonWorkbookTests : IDisposable
{
    private const double TonnesPerShortTon = 0.90718474;

    private static readonly Case Labadie = CaseFile.Read(Repository.PathOf("examples/labadie-1.toml"));
    private static readonly Case European = CaseFile.Read(Repository.PathOf("examples/european-plant.toml"));

    /// <summary>A unit with an old scrubber, two quotes, and fewer years left than a new control would last.</summary>
    private static readonly Case Scrubbed = new Case()
        .With("plant.net_capacity", 380)
        .With("plant.capacity_factor", 68)
        .With("plant.retirement_year", 2044)
        .With("fuel.name", "illinois-6")
        .With("so2.inlet", 0.9)
        .With("installed.so2", "wet-scrubber")
        .With("installed.pm", "cold-side-esp")
        .With("finance.convention", "overnight")
        .With("quote.north_river_engineering_first.technique", "lsfo")
        .With("quote.north_river_engineering_first.capital", 240e6)
        .With("quote.north_river_engineering_first.money", "EUR2022")
        .With("quote.north_river_engineering_second.technique", "lsfo")
        .With("quote.north_river_engineering_second.capital", 310e6)
        .With("quote.north_river_engineering_second.fixed_om", 2e6)
        .With("quote.north_river_engineering_second.outlet", 0.05);

    private static readonly Dictionary<string, CompareRequest> Studies = new()
    {
        ["scrubbed"] = new() { Pollutant = Pollutant.So2, Case = Scrubbed },
        ["so2"] = new()
        {
            Pollutant = Pollutant.So2,
            Case = Labadie,
            Threshold = 4700,
        },
        ["nox"] = new() { Pollutant = Pollutant.Nox, Case = Labadie.With("nox.inlet", 0.45) },
        ["euros"] = new() { Pollutant = Pollutant.So2, Case = European },
        ["shared-limit"] = new() { Pollutant = Pollutant.Nox, Case = European },
        ["tftei"] = new()
        {
            Pollutant = Pollutant.Nox,
            Case = European,
            Methods = ["tftei"],
        },
        ["none"] = new() { Pollutant = Pollutant.So2, Case = Labadie.With("so2.limit", 0.0001) },
    };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fluecost-");

    public static TheoryData<string> Priced => [.. Studies.Keys.Where(name => name != "none")];

    public void Dispose() => folder.Delete(recursive: true);

    [ToolFact("soffice")]
    public void LibreOffice_recalculates_the_table_to_the_JSON_and_says_when_an_edit_cannot_be_followed()
    {
        Change[] finance = [new("finance.interest", 4.5), new("finance.life", 12)];
        (string Study, Change[] Changes)[] runs =
        [
            ("so2", []),
            ("shared-limit", []),
            ("none", []),
            (
                "scrubbed",
                [
                    new("finance.interest", 4.5),
                    new("plant.retirement_year", 2038),
                    new("plant.capacity_factor", 55),
                    new("prices.limestone", 60, "$/ton"),
                    new("quote.north_river_engineering_second.capital", 120e6),
                ]
            ),
            ("so2", [.. finance, new("prices.trona", 1200, "$/ton"), new("plant.capacity_factor", 60)]),
            ("nox", [.. finance, new("prices.gas", 1.5), new("prices.urea", 2000, "$/ton")]),
            ("euros", [.. finance, new("prices.limestone", 80, "EUR/t")]),
        ];
        (string, object)[] faults =
        [
            ("so2.inlet", 0.6),
            ("so2.removal", 60),
            ("finance.interest", 0.07),
            ("prices.power", "dear"),
        ];
        var written = Studies.ToDictionary(study => study.Key, study => study.Value.Run());
        var paths = runs.Select(run => (run.Study, Edits: run.Changes.Select(one => (one.Id, (object)one.Value))))
            .Append((Study: "so2", Edits: faults))
            .Append((Study: "shared-limit", Edits: [("finance.life", 25)]))
            .Select((book, i) => Sheets.Strip(Save(written[book.Study], $"book-{i}"), book.Edits))
            .ToList();
        var books = Sheets.Recalculate(paths).Select(book => book.Sheets).ToList();

        var standings = new HashSet<(string Study, string Option, bool Dominated, bool OnEnvelope)>();
        foreach (var ((study, changes), sheets) in runs.Zip(books))
        {
            var plant = changes.Aggregate(Studies[study].Case, (sofar, change) => sofar.With(change.Id, change.Text));
            var result = (Studies[study] with { Case = plant }).Run();
            AssertTable(result, sheets);
            Assert.DoesNotContain("INVALID", sheets["Checks"].Select(row => row[0]));
            Assert.Equal(
                changes.Length > 0,
                $"{sheets["Notes"][2][0]}".StartsWith("OUT OF DATE", StringComparison.Ordinal)
            );
            Assert.Equal(
                result.Inputs.Single(input => input.Id == "finance.interest").Value,
                sheets["BACT table"]
                    .Single(row => Economics.FinanceInputs.Interest.Label.Equals(row.ElementAtOrDefault(1)))[2]
            );
            standings.UnionWith(result.Bact.Select(row => (study, row.Name, row.Dominated, row.OnEnvelope)));
        }

        Assert.StartsWith("INVALID", (string?)books[^2]["BACT table"][2][0]);
        Assert.Equal(
            ["finance.interest", "prices.power", "so2.inlet", "so2.removal"],
            books[^2]
                ["Checks"]
                .Where(row => row is ["INVALID", not "duty-changed", ..])
                .Select(row => $"{row[2]}".Split(' ')[0])
                .Order()
        );
        Assert.Contains(books[^2]["Checks"], row => row is ["INVALID", "duty-changed", _, "1 Sorbent injection", _]);
        Assert.Contains("new warning", (string?)books[^1]["BACT table"][2][0]);
        Assert.Contains(books[^1]["Checks"], row => row is ["warning", "duty-not-chosen-again", ..]);

        // The runs must reach each standing, and move an option from one to another.
        Assert.Equal(3, standings.DistinctBy(row => (row.Dominated, row.OnEnvelope)).Count());
        Assert.Contains(standings.CountBy(row => (row.Study, row.Option)), option => option.Value > 1);
        Assert.Contains(written["so2"].Bact, row => row.Steps.Count == 2);
        Assert.Empty(written["none"].Bact);
    }

    [Theory, MemberData(nameof(Priced))]
    public void The_cached_table_is_the_JSON(string study)
    {
        var result = Studies[study].Run();

        AssertTable(result, Sheets.Read(Save(result, study)));
    }

    [Theory, MemberData(nameof(Priced))]
    public void Each_yellow_cell_moves_every_option_as_running_the_study_again_would(string study)
    {
        var request = Studies[study];
        var first = Run(request.Case);
        var trains = first.Bact.Select(row => row.Train).ToList();
        var inputs = new SharedInputs(first.Site, trains, request.Pollutant, new(null, first.Site.Survey));
        var controls = trains.SelectMany(train => train.Steps).Select(step => step.Estimate).Distinct().ToList();
        var annuals = controls.ToDictionary(control => control, control => new WhatIf(control[Totals.AnnualId]));
        var yellow = controls
            .SelectMany(control => control.Inputs.Where(FixedInputs.IsLeaf))
            .GroupBy(line => line.Id)
            .Where(same => same.All(inputs.IsEditable) && same.DistinctBy(line => line.Value).Count() == 1)
            .Select(same => same.First())
            .ToList();

        Assert.Contains(yellow, line => line.Id == "finance.interest");
        foreach (var line in yellow)
        {
            var input = (NumberInput)line.Input!;
            var value = input.IsWhole ? line.Value!.Value + 1 : 0.998 * line.Value!.Value;
            var again = Run(request.Case.With(input, value, line.Declared)).Bact;
            foreach (var train in trains)
            {
                var (expected, what) = (
                    again.Single(row => row.Train.Name == train.Name).Train,
                    $"{line.Id}, {train.Name}"
                );
                var followed = train.Steps.Sum(step =>
                    step.Estimate.Record.Find(line.Id) is { Reported.Op: Op.Input } leaf
                        ? annuals[step.Estimate].Varying(leaf)(value)
                        : step.Estimate.Totals.Annual
                );
                Near.Relative(expected.Annual, followed, 1e-9, what);
                Near.Relative(expected.Outlets[request.Pollutant], train.Outlets[request.Pollutant], 1e-9, what);
            }
        }

        Comparison Run(Case plant) => Comparison.Run(plant, request.Pollutant, new() { Methods = request.Methods });
    }

    [Fact]
    public void It_opens_on_the_table_and_keeps_the_sheet_that_scripts_take_first()
    {
        var path = Save(Studies["so2"].Run(), "order");
        var sheets = Sheets.Read(path);
        using var package = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(path, isEditable: false);
        var view =
            package.WorkbookPart!.Workbook!.BookViews!.GetFirstChild<DocumentFormat.OpenXml.Spreadsheet.WorkbookView>()!;

        Assert.Equal(["Options", "BACT", "Excluded", "Prices", "Decisive", "Warnings"], sheets.Keys.Take(6));
        Assert.Equal(["model", "technique", "money"], sheets["Options"][0].Take(3));
        Assert.Equal("BACT table", sheets.Keys.ElementAt((int)view.ActiveTab!.Value));
        Assert.Contains("does not follow the inputs", (string?)sheets["Every method"][1][0]);
        Assert.Contains(sheets["Case"], row =>
            row is ["fluecost compare --pollutant so2 --threshold 4700 --case case.toml"]
        );
        Assert.Equal("iecm.noxso", sheets["Every method"][^1][1]);
    }

    [Theory]
    [InlineData("Wet scrubber", "12 Wet scrubber")]
    [InlineData("'Bid' [A/B]: 50%?\\*_x0041_", "12 Bid A B 50 x0041")]
    [InlineData("Low-NOx burners + Reburning + SCR", "12 Low-NOx burners + Reburning")]
    public void An_options_sheet_has_a_name_that_a_spreadsheet_allows(string option, string expected) =>
        Assert.Equal(expected, LinesSheet.NameOf(12, option));

    private static void AssertTable(CompareResult result, Sheets sheets)
    {
        using var stream = new MemoryStream();
        result.Write(stream, ReportFormat.Json);
        using var json = JsonDocument.Parse(stream.ToArray());
        var options = json.RootElement.GetProperty("bact").EnumerateArray().ToList();
        var rows = sheets["BACT table"].FindAll(row => row[0] is double);
        var ton = result.Money.Currency == Money.Usd(2025).Currency ? TonnesPerShortTon : 1;

        Assert.Equal(options.Count, rows.Count);
        foreach (var option in options)
        {
            var (name, totals) = (option.GetProperty("name").GetString()!, option.GetProperty("totals"));
            var tonnes = totals
                .GetProperty("removed_tonnes")
                .GetProperty(json.RootElement.GetProperty("pollutant").GetString()!);
            var row = Row(name);
            Near.Relative(tonnes.GetDouble() / ton, row[3] as double?, what: name);
            Near.Relative(totals.GetProperty("capital").GetDouble(), row[4] as double?, what: name);
            Near.Relative(totals.GetProperty("annual").GetDouble(), row[5] as double?, what: name);
            Near.Relative(
                option.GetProperty("average_cost_per_tonne").GetDouble() * ton,
                row[6] as double?,
                what: name
            );
            if (option.GetProperty("under_threshold") is { ValueKind: not JsonValueKind.Null } isUnder)
            {
                Assert.Equal(isUnder.GetBoolean() ? "yes" : "no", row[11]);
            }

            if (option.GetProperty("dominated").GetBoolean())
            {
                Assert.Equal(["dominated", "-", Named("dominated_by"), "no"], row[7..11]);
                continue;
            }

            Near.Relative(
                option.GetProperty("incremental_cost_per_tonne").GetDouble() * ton,
                row[7] as double?,
                what: name
            );
            Assert.Equal(
                [Named("incremental_from"), "-", option.GetProperty("on_envelope").GetBoolean() ? "yes" : "no"],
                row[8..11]
            );

            string Named(string field) =>
                option.GetProperty(field).GetString() is { } other ? $"option {Row(other)[0]}" : "no new control";
        }

        // Options that remove the same may change places in the JSON, and keep their rows here.
        object?[] Row(string name) => rows.Single(row => $"{row[1]}".StartsWith(name + "\n", StringComparison.Ordinal));
    }

    private string Save(CompareResult result, string name)
    {
        var path = Path.Combine(folder.FullName, name + ".xlsx");
        result.Save(path);
        return path;
    }

    /// <summary>A value as it is typed in the workbook, and the unit that its cell is expected to be in.</summary>
    private sealed record Change(string Id, double Value, string Unit = "")
    {
        public string Text => $"{Numbers.Exact(Value)} {Unit}".Trim();
    }
}

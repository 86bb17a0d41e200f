using System.Text.Json.Nodes;
using FlueCost.Files.Cases;
using FlueCost.Tests;

namespace FlueCost.Cli.Tests;

public sealed class EstimateTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Models => [.. Catalogue.Models.Select(model => model.Id)];

    public void Dispose() => shell.Dispose();

    [Theory, MemberData(nameof(Models))]
    public void The_command_gives_the_librarys_numbers(string id)
    {
        var estimate = Catalogue.Get(id).Estimate(new Case { Money = Money.Usd(2025) });
        var json = Shell.Run("estimate", id, "--money", "usd2025", "--format", "json").Json;

        Assert.Equal((1, id, "USD2025"), ((int)json["schema"]!, (string)json["model"]!, (string)json["money"]!));
        Assert.Equal(estimate.Totals.Annual, (double?)json["totals"]!["annual"]);
        Assert.Equal(
            estimate.Lines.Select(line => (line.Id, line.Value, line.Unit, line.Source)),
            json["lines"]!
                .AsArray()
                .Select(line =>
                    ((string)line!["id"]!, (double?)line["value"], (string)line["unit"]!, (string)line["source"]!)
                )
        );
    }

    [Theory, MemberData(nameof(Models))]
    public void Every_model_can_be_described_and_shown_in_full(string id)
    {
        Assert.Equal(
            Catalogue.Get(id).Inputs.Count,
            Shell.Run("describe", id, "--format", "json").Json["inputs"]!.AsArray().Count
        );
        Assert.Contains(Catalogue.Get(id).Title, Shell.Run("describe", id).Output);
        var all = Shell.Run("estimate", id, "--all", "--units", "si").Output;
        Assert.All(Catalogue.Get(id).Estimate().Lines, line => Assert.Contains(line.Id, all, StringComparison.Ordinal));
    }

    [Theory, MemberData(nameof(Models))]
    public void The_file_that_init_writes_runs_the_models_example_and_each_offered_value_is_valid(string id)
    {
        var path = shell.PathOf("unit.toml");
        Assert.Equal(0, Shell.Run("init", id, "--output", path).Code);
        var model = Catalogue.Get(id);
        Assert.Equal(
            model.Estimate().Lines.Select(line => line.Value),
            model.Estimate(CaseFile.Read(path)).Lines.Select(line => line.Value)
        );

        var uncommented = System.Text.RegularExpressions.Regex.Replace(
            File.ReadAllText(path),
            "(?m)^# (\"?[a-z0-9_.-]+\"? = \")",
            "$1"
        );
        var settings = CaseFile.Read(shell.Write("all.toml", uncommented)).Settings;
        Assert.Equal(model.Inputs.Count, settings.Count);
        Assert.All(settings.Where(setting => !setting.MeansDefault), setting =>
            Assert.NotNull(model.RequireInput(setting.Id).Parse(setting, model.Money.Sign))
        );
    }

    [Fact]
    public void Init_never_overwrites_a_case()
    {
        var path = shell.Write("unit.toml", "name = \"mine\"");
        Assert.Equal(2, Shell.Run("init", "--output", path).Code);
        Assert.Equal("name = \"mine\"", File.ReadAllText(path));
    }

    [Fact]
    public void The_first_screen_holds_the_costs_the_largest_items_and_all_caveats()
    {
        var screen = Shell.Run("estimate", "ipm.dsi", "--case", Shell.Labadie, "--money", "USD2025").Output;
        Assert.All(
            [
                "Labadie unit 1",
                "USD2025",
                "Annual cost",
                "Largest items",
                "Warnings",
                "Corrections",
                "plant.auxiliary_power 7%",
            ],
            part => Assert.Contains(part, screen)
        );
        Assert.InRange(screen.Split('\n').Length, 20, 45);
        Assert.All(screen.Split('\n'), row => Assert.InRange(row.Length, 0, 110));
    }

    [Fact]
    public void Set_wins_over_the_file() =>
        Assert.Equal(
            40,
            (double)
                Find(
                    Shell
                        .Run(
                            "estimate",
                            "ipm.dsi",
                            "--case",
                            Shell.Labadie,
                            "--set",
                            "plant.capacity_factor=40%",
                            "--format",
                            "json"
                        )
                        .Json["inputs"],
                    "plant.capacity_factor"
                )["value"]!
        );

    [Fact]
    public void Units_change_the_lines_and_never_the_totals()
    {
        var (own, si) = (
            Shell.Run("estimate", "ipm.dsi", "--format", "json").Json,
            Shell.Run("estimate", "ipm.dsi", "--format", "json", "--units", "si").Json
        );
        Assert.True(JsonNode.DeepEquals(own["totals"], si["totals"]));
        Assert.Equal("t/hr", (string?)Find(si["lines"], "sorbent_feed")["unit"]);
        Near.Relative(16.33 * 0.90718474, (double)Find(si["lines"], "sorbent_feed")["value"]!, 1e-3);
    }

    [Fact]
    public void Explain_shows_names_numbers_source_and_what_the_line_rests_on()
    {
        var text = Shell.Run("explain", "ipm.dsi", "sorbent_feed").Output;
        Assert.Contains(
            "1.2011e-6 * stoichiometric_ratio * plant.gross_capacity * plant.gross_heat_rate * so2.inlet",
            text
        );
        Assert.Contains("* 500 * 9500 * 2", text);
        Assert.Matches("Source +M", text);
        Assert.Contains("Gross heat rate (HHV) [published, C]", text);
    }

    [Fact]
    public void Several_cases_stand_side_by_side()
    {
        var (small, large) = (
            shell.Write("small.toml", "plant.gross_capacity = 200"),
            shell.Write("large.toml", "plant.gross_capacity = 500")
        );
        Assert.Matches(
            @"small +large\n[- ]+\n +Capital +\$ +[\d,]+ +23,118,000",
            Shell.Run("estimate", "ipm.dsi", "--case", small, "--case", large, "--as-published").Output
        );
        Assert.Equal(
            2,
            Shell.Run("estimate", "ipm.dsi", "--case", small, "--case", large, "--format", "json").Json["cases"]!
                .AsArray()
                .Count
        );
    }

    [Theory]
    [InlineData("table")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    public void A_warning_shows_in_every_format(string format) =>
        Assert.Contains(
            "outside the range",
            Shell.Run("estimate", "ipm.dsi", "--set", "so2.inlet=2.001", "--format", format).Output
        );

    [Theory]
    [InlineData("Did you mean plant.net_capacity?", "--set", "plant.net_capacty=500")]
    [InlineData("above 0 MW", "--set", "plant.net_capacity=-5 MW")]
    [InlineData("not a finite number", "--set", "plant.net_capacity=NaN")]
    [InlineData("Write \"95%\"", "--set", "so2.removal=0.95")]
    [InlineData("0% to 100%", "--set", "so2.removal=120%")]
    [InlineData("Give it in MW", "--set", "plant.net_capacity=500 horses")]
    [InlineData("ID=VALUE", "--set", "plant.net_capacity")]
    [InlineData("no such case file", "--case", "missing.toml")]
    [InlineData("Choose a year from 1980", "--money", "USD2099")]
    [InlineData("us or si", "--units", "metric")]
    [InlineData("does not exist", "--output", "no/such/folder/x.json")]
    [InlineData("--help", "--frobnicate", "1")]
    public void Bad_input_exits_2_and_says_how_to_mend_it(string expected, string option, string value)
    {
        var outcome = Shell.Run("estimate", "ipm.dsi", option, value);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(expected, outcome.Error);
        Assert.DoesNotContain("   at ", outcome.Error);
    }

    [Fact]
    public void An_existing_output_survives_a_failed_or_stopped_run()
    {
        var path = shell.Write("result.json", "earlier");
        Assert.Equal(2, Shell.Run("estimate", "ipm.dsi", "--set", "so2.removal=99", "--output", path).Code);
        Assert.Equal(1, Shell.Run(new CancellationToken(canceled: true), "estimate", "ipm.dsi", "--output", path).Code);
        Assert.Equal("earlier", File.ReadAllText(path));
        Assert.Equal(["result.json"], shell.Files);
    }

    [Fact]
    public void An_output_may_not_replace_an_input()
    {
        var path = shell.Write("case.txt", "schema = 1");
        Assert.Equal(2, Shell.Run("estimate", "ipm.dsi", "--case", path, "--output", path).Code);
        Assert.Equal("schema = 1", File.ReadAllText(path));
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        var path = shell.Write("case.toml", "name = \"=1+1<script>\\u001b[2J\"");
        Assert.Contains("'=1+1<script>", Shell.Run("estimate", "ipm.dsi", "--case", path, "--format", "csv").Output);
        Assert.DoesNotContain("<script>", Shell.Run("estimate", "ipm.dsi", "--case", path, "--format", "html").Output);
        Assert.DoesNotContain('\u001b', Shell.Run("estimate", "ipm.dsi", "--case", path).Output);
    }

    private static JsonNode Find(JsonNode? lines, string id) =>
        lines!.AsArray().Single(line => (string?)line!["id"] == id)!;
}

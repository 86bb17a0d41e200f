using FlueCost.Files.Estimates;
using FlueCost.Tests;
using FlueCost.Worksheets;
using static FlueCost.Files.Tests.Sheets;

namespace FlueCost.Files.Tests;

public sealed class LiveWorkbookTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fluecost-");

    public static TheoryData<string> Models => [.. Catalogue.Models.Select(model => model.Id)];

    public void Dispose() => folder.Delete(recursive: true);

    [Theory, MemberData(nameof(Models))]
    public void Every_line_has_its_label_unit_source_and_cached_value(string id)
    {
        var estimate = Catalogue.Get(id).Estimate(new Case { Name = "=1+1", Money = Money.Usd(2025) });
        var sheets = Read(Write(estimate, "cached"));

        Assert.Equal("=1+1", sheets["Summary"][1][0]);
        Assert.Equal(estimate.Inputs.Select(input => input.Id), sheets["Inputs"].Skip(1).Select(row => row[0]));
        Assert.Equal(
            estimate.Lines.Select(line =>
                (line.Id, line.Label, line.Value ?? (object)"not defined", line.Unit, line.Source)
            ),
            sheets["Lines"]
                .Skip(1)
                .Select(row => ((string)row[0]!, (string)row[1]!, row[2]!, (string?)row[3] ?? "", (string)row[4]!))
        );
    }

    [ToolFact("soffice")]
    public void LibreOffice_recalculates_every_model_to_our_lines_before_and_after_inputs_change()
    {
        var expected = new Dictionary<string, Estimate>();
        foreach (var model in Catalogue.Models)
        {
            var estimate = model.Estimate(new Case { Money = Money.Usd(2025) });
            expected[Strip(Write(estimate, model.Id), [])] = estimate;
            if (estimate.Record.SolverCalls.Count == 0)
            {
                var leaves = estimate.Inputs.Where(input => input.Reported?.Op == Op.Input).ToList();
                var size = leaves.Find(input =>
                    input.Id is "plant.net_capacity" or "plant.gross_capacity" or "plant.thermal_input"
                ) ?? leaves[0];
                var changed = leaves
                    .Where(input => input.Declared.IsMoney && input.Value != 0)
                    .Append(size)
                    .Distinct()
                    .ToList();
                var edits = changed.Select(input => (input.Id, (object)(1.27 * input.Value!.Value)));
                expected[Strip(Write(estimate, model.Id + "-changed"), edits)] = model.Estimate(
                    changed.Aggregate(estimate.Case, (plant, input) =>
                        plant.With((NumberInput)input.Input!, 1.27 * input.Value!.Value, input.Declared)
                    )
                );
            }
        }

        foreach (var (path, sheets) in Recalculate(expected.Keys))
        {
            Assert.Equal(expected[path].Lines.Count, sheets["Lines"].Count - 1);
            foreach (var (line, row) in sheets["Lines"].Skip(1).Select(row => (expected[path][(string)row[0]!], row)))
            {
                if (line.Value is { } value)
                {
                    Near.Absolute(
                        value,
                        row[2] as double?,
                        1e-9 * Math.Max(1, Math.Abs(value)),
                        $"{Path.GetFileName(path)} {line.Id}"
                    );
                }
                else
                {
                    Assert.Equal("not defined", row[2]);
                }
            }

            Assert.DoesNotContain("INVALID", sheets["Checks"].Select(row => row[0]));
        }
    }

    [Fact]
    public void An_exchange_rate_that_converted_the_default_prices_is_fixed()
    {
        var plant = new Case { Money = Money.Eur(2025) }.With("money.per_dollar", 0.9);
        var sheets = Read(Write(Catalogue.Get("ipm.dsi").Estimate(plant), "rate"));

        Assert.Contains(sheets["Checks"], row =>
            row is [_, "fixed-input-changed", "money.per_dollar is no longer 0.9"]
        );
    }

    [ToolFact("soffice")]
    public void An_edit_that_FlueCost_would_refuse_or_warn_of_shows_in_the_workbook()
    {
        var estimate = Catalogue.Get("ipm.dsi").Estimate();
        (string Id, double Value, string Status)[] edits =
        [
            ("so2.removal", 85, "INVALID"),
            ("so2.removal", 0.5, "INVALID"),
            ("so2.inlet", 3, "warning"),
            ("ipm.sorbent", 1, "INVALID"),
        ];
        var paths = edits.Select((edit, i) => Strip(Write(estimate, $"edit-{i}"), [(edit.Id, edit.Value)])).ToList();

        foreach (var (edit, (_, sheets)) in edits.Zip(Recalculate(paths)))
        {
            Assert.Equal(
                [edit.Status],
                sheets["Checks"].Skip(1).Select(row => row[0]).Where(status => !"ok".Equals(status))
            );
            Assert.Equal(
                edit.Status == "INVALID" ? 1.0 : 0.0,
                sheets["Summary"].Single(row => $"{row[0]}".StartsWith("Checks that", StringComparison.Ordinal))[1]
            );
        }
    }

    private string Write(Estimate estimate, string name)
    {
        var path = Path.Combine(folder.FullName, name + ".xlsx");
        using var stream = File.Create(path);
        new EstimateReport(estimate, UnitSystem.Si).WriteWorkbook(stream);
        return path;
    }
}

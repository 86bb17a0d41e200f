using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader;
using FlueCost.Files.Cases;
using FlueCost.Files.Estimates;
using FlueCost.Files.Output;
using FlueCost.Files.Output.Excel;
using FlueCost.Results;
using FlueCost.Tests;

namespace FlueCost.Files.Tests;

/// <summary>What holds for every kind of workbook.</summary>
public sealed class WorkbookTests : IDisposable
{
    private const string Model = "ipm.dsi";

    private static readonly Case Labadie = CaseFile.Read(Repository.PathOf("examples/labadie-1.toml"));

    private static readonly Dictionary<string, Func<StudyResult>> Results = new()
    {
        ["estimate"] = () =>
            new EstimateRequest
            {
                Model = Model,
                Case = Labadie,
                Units = UnitSystem.Si,
            }.Run(),
        ["side by side"] = () => new SideBySideRequest { Model = Model, Cases = [Labadie, new Case()] }.Run(),
        ["explain"] = () => new ExplainRequest { Model = Model, Line = "capital" }.Run(),
        ["compare"] = () => new CompareRequest { Pollutant = Pollutant.Hg, Case = Labadie }.Run(),
        ["comply"] = () => new ComplyRequest { Rule = "mats", Case = Labadie }.Run(),
        ["batch"] = () => new BatchRequest { Model = Model, Table = Table("examples/sorbent-cases.csv") }.Run(),
        ["fleet"] = () => new FleetRequest { Table = Table("examples/made-up-fleet.csv"), Cuts = ["so2=30%"] }.Run(),
        ["sweep"] = () => new SweepRequest { Model = Model, Vary = ["plant.net_capacity=100..500:100"] }.Run(),
        ["uncertainty"] = () =>
            new UncertaintyRequest
            {
                Model = Model,
                Samples = 50,
                Against = "calibrated.dsi",
                OutputTable = "samples",
            }.Run(),
        ["backtest"] = () => new BacktestRequest { Table = FirstRows("data/eia860-retrofit-costs.csv") }.Run(),
        ["models"] = () => new ModelsRequest().Run(),
        ["describe"] = () => new DescribeRequest { Model = Model }.Run(),
    };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("fluecost-");

    public static TheoryData<string> Kinds => [.. Results.Keys];

    public void Dispose() => folder.Delete(recursive: true);

    [Theory, MemberData(nameof(Kinds))]
    public void It_is_valid_and_repeatable_and_has_ids_for_scripts_and_words_for_people(string kind)
    {
        var (result, path) = (Results[kind](), Path.Combine(folder.FullName, "book.xlsx"));
        using var again = new MemoryStream();
        result.Save(path);
        result.Write(again, ReportFormat.Xlsx);

        Assert.Equal(File.ReadAllBytes(path), again.ToArray());
        using (var package = SpreadsheetDocument.Open(path, isEditable: false))
        {
            Office.AssertValid(package);
        }

        var sheets = Sheets.Read(path);
        foreach (var table in result.Report is EstimateReport ? [] : result.Report.WorkbookTables())
        {
            Assert.Equal(table.Columns.Select(column => column.Id), sheets[table.Name][0]);
            Assert.Equal(table.Rows.Count(), sheets[table.Name].Count - 1);
            Assert.All(table.Columns, column =>
                Assert.True(Glossary.HasWords(column), $"Give the column {column.Id} its words in Glossary.")
            );
        }
    }

    [Fact]
    public void A_heading_shows_its_words_and_money_and_a_users_own_shows_as_typed()
    {
        Column[] columns =
        [
            Column.Number("annual"),
            Column.Text("money"),
            Column.Number("not_yet_known"),
            Column.Text("capital") with
            {
                IsUsers = true,
            },
        ];
        using var stream = new MemoryStream();
        WorkbookWriter.Write(
            stream,
            [
                new(
                    "Costs",
                    columns,
                    [
                        [1234567.891, "EUR2024", 0.25, "=1+1"],
                    ]
                ),
            ]
        );
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        using var reader = ExcelReaderFactory.CreateReader(stream);

        reader.Read();
        Assert.Equal(
            [";;;\"Annual cost (EUR2024/yr)\"", ";;;\"Currency and year\"", ";;;\"Not yet known\"", "General"],
            Enumerable.Range(0, 4).Select(reader.GetNumberFormatString)
        );
        reader.Read();
        Assert.Equal(
            (1234567.891, "#,##0", "=1+1"),
            (reader.GetDouble(0), reader.GetNumberFormatString(0), reader.GetString(3))
        );
    }

    private static TableFile Table(string path) => new(Repository.PathOf(path));

    private static TableFile FirstRows(string path) =>
        new(
            "first.csv",
            System.Text.Encoding.UTF8.GetBytes(string.Join('\n', File.ReadLines(Repository.PathOf(path)).Take(12)))
        );
}

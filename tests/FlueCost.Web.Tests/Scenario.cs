using System.Text;
using FlueCost.Cli.Tests;
using FlueCost.Files.Output;
using FlueCost.Requests;
using FlueCost.Results;

namespace FlueCost.Web.Tests;

/// <summary>
/// One question, written out by hand for C#, the command and HTTP, so that a renamed option fails here.
/// In the last two, @name stands for a file of the test's folder.
/// </summary>
internal sealed record Scenario(Func<Shell, IRequest> Request, string Command, string Body)
{
    private const string CaseFlags = "--case @plant.toml --set plant.net_capacity=400 --money USD2023 --strict";
    private const string CaseField =
        """ "case": {"name": "Unit 3", "money": "USD2023", "strict": true, "fuel.name": "wyoming-prb", "plant.net_capacity": 400} """;
    private const string Common = $"{CaseFlags} --units si --all";
    private const string CommonFields = $""" {CaseField}, "units": "si", "all": true """;
    private const string Text = "--encoding windows-1251 --decimal comma";
    private const string TextFields = """ "encoding": "windows-1251", "decimal": "comma" """;

    private static readonly Case Plant = new Case
    {
        Name = "Unit 3",
        Money = Money.Usd(2023),
        Strict = true,
    }
        .With("fuel.name", "wyoming-prb")
        .With("plant.net_capacity", 400);

    private static readonly Case Published = new Case { Name = "Printed", AsPublished = true };

    public static Dictionary<string, Scenario> All { get; } =
        new()
        {
            ["estimate"] = new(
                _ => new EstimateRequest
                {
                    Model = "ipm.dsi",
                    Case = Plant,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"estimate ipm.dsi {Common}",
                $$"""{"model": "ipm.dsi", {{CommonFields}}}"""
            ),
            ["side by side"] = new(
                _ => new SideBySideRequest
                {
                    Model = "ipm.dsi",
                    Cases = [Published, Published with { Name = "Second" }],
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                "estimate ipm.dsi --case @printed.toml --case @second.toml --as-published --units si --all",
                """{"model": "ipm.dsi", "cases": [{"name": "Printed", "as_published": true}, {"name": "Second", "as_published": true}], "units": "si", "all": true}"""
            ),
            ["explain"] = new(
                _ => new ExplainRequest
                {
                    Model = "ipm.dsi",
                    Line = "sorbent_feed",
                    Case = Plant,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"explain ipm.dsi sorbent_feed {Common}",
                $$"""{"model": "ipm.dsi", "line": "sorbent_feed", {{CommonFields}}}"""
            ),
            ["compare"] = new(
                _ => new CompareRequest
                {
                    Pollutant = Pollutant.Nox,
                    Threshold = 4500.5,
                    Methods = ["cuecost", "tftei.scr"],
                    Noxso = true,
                    Case = Plant with { Strict = false },
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"compare --pollutant nox --threshold 4500.5 --method cuecost,tftei.scr --noxso {Lenient(Common)}",
                $$"""{"pollutant": "nox", "threshold": 4500.5, "methods": ["cuecost", "tftei.scr"], "noxso": true, {{Lenient(CommonFields)}}}"""
            ),
            ["comply"] = new(
                _ => new ComplyRequest
                {
                    Rule = "ied-existing",
                    Methods = ["cuecost"],
                    Noxso = true,
                    Case = Plant with { Strict = false },
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"comply --rule ied-existing --method cuecost --noxso {Lenient(Common)}",
                $$"""{"rule": "ied-existing", "methods": ["cuecost"], "noxso": true, {{Lenient(CommonFields)}}}"""
            ),
            ["sweep"] = new(
                _ => new SweepRequest
                {
                    Model = "ipm.dsi",
                    Vary = ["so2.removal=40..60:10"],
                    Lines = ["sorbent_feed"],
                    Threads = 3,
                    Case = Plant,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"sweep ipm.dsi --vary so2.removal=40..60:10 --line sorbent_feed --threads 3 {Common}",
                $$"""{"model": "ipm.dsi", "vary": ["so2.removal=40..60:10"], "lines": ["sorbent_feed"], "threads": 3, {{CommonFields}}}"""
            ),
            ["uncertainty, correlated"] = new(
                _ => new UncertaintyRequest
                {
                    Model = "ipm.dsi",
                    Vary = ["finance.interest=uniform(5,9)", "finance.life=uniform(15,30)"],
                    Correlate = ["finance.interest,finance.life=0.5"],
                    Samples = 300,
                    Seed = 42,
                    Sampling = "random",
                    Lines = ["annual"],
                    OutputTable = "samples",
                    Threads = 3,
                    Case = Plant,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                "uncertainty ipm.dsi --vary finance.interest=uniform(5,9) --vary finance.life=uniform(15,30) --correlate finance.interest,finance.life=0.5"
                    + $" --samples 300 --seed 42 --sampling random --line annual --table samples --threads 3 {Common}",
                $$"""
                {"model": "ipm.dsi", "vary": ["finance.interest=uniform(5,9)", "finance.life=uniform(15,30)"], "correlate": ["finance.interest,finance.life=0.5"],
                 "samples": 300, "seed": 42, "sampling": "random", "lines": ["annual"], "output_table": "samples", "threads": 3, {{CommonFields}}}
                """
            ),
            ["uncertainty, against"] = new(
                _ => new UncertaintyRequest
                {
                    Model = "ipm.dsi",
                    Samples = 300,
                    Sobol = true,
                    Against = "calibrated.dsi",
                    AgainstSet = ["ipm.collector=baghouse"],
                },
                "uncertainty ipm.dsi --samples 300 --sobol --against calibrated.dsi --against-set ipm.collector=baghouse",
                """{"model": "ipm.dsi", "samples": 300, "sobol": true, "against": "calibrated.dsi", "against_set": ["ipm.collector=baghouse"]}"""
            ),
            ["batch, text"] = new(
                shell => new BatchRequest
                {
                    Model = "ipm.dsi",
                    Table = Table(shell, "cases.csv"),
                    Lines = ["sorbent_feed"],
                    Encoding = "windows-1251",
                    DecimalMark = "comma",
                    Case = Plant,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"batch ipm.dsi @cases.csv --line sorbent_feed {Text} {Common}",
                $$"""{"model": "ipm.dsi", "table": "@cases.csv", "lines": ["sorbent_feed"], {{TextFields}}, {{CommonFields}}}"""
            ),
            ["batch, mapped"] = new(
                shell => new BatchRequest
                {
                    Model = "ipm.dsi",
                    Table = Table(shell, "list.csv"),
                    Columns = ["plant.net_capacity=Size"],
                    Where = ["Status=on"],
                },
                "batch ipm.dsi @list.csv --column plant.net_capacity=Size --where Status=on",
                """{"model": "ipm.dsi", "table": "@list.csv", "columns": ["plant.net_capacity=Size"], "where": ["Status=on"]}"""
            ),
            ["fleet, mapped"] = new(
                shell => new FleetRequest
                {
                    Table = Table(shell, "list.csv"),
                    Columns = ["net_capacity=Size", "controls=:none"],
                    Where = ["Status=on"],
                },
                "fleet @list.csv --column net_capacity=Size --column controls=:none --where Status=on",
                """{"table": "@list.csv", "columns": ["net_capacity=Size", "controls=:none"], "where": ["Status=on"]}"""
            ),
            ["batch, workbook"] = new(
                shell => new BatchRequest
                {
                    Model = "ipm.dsi",
                    Table = Table(shell, "cases.xlsx"),
                    Sheet = "Second",
                },
                "batch ipm.dsi @cases.xlsx --sheet Second",
                """{"model": "ipm.dsi", "table": "@cases.xlsx", "sheet": "Second"}"""
            ),
            ["backtest, text"] = new(
                shell => new BacktestRequest
                {
                    Table = Table(shell, "paid.csv"),
                    Encoding = "windows-1251",
                    DecimalMark = "comma",
                    Case = Published,
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                $"backtest @paid.csv {Text} --case @printed.toml --as-published --units si --all",
                $$"""{"table": "@paid.csv", {{TextFields}}, "case": {"name": "Printed", "as_published": true}, "units": "si", "all": true}"""
            ),
            ["backtest, workbook"] = new(
                shell => new BacktestRequest { Table = Table(shell, "paid.xlsx"), Sheet = "Second" },
                "backtest @paid.xlsx --sheet Second",
                """{"table": "@paid.xlsx", "sheet": "Second"}"""
            ),
            ["fleet, text"] = new(
                shell => new FleetRequest
                {
                    Table = Table(shell, "fleet.csv"),
                    Emissions = Table(shell, "campd.csv"),
                    Year = 2023,
                    States = ["KY", "OH"],
                    Fuels = ["coal"],
                    MinSize = 100,
                    MaxSize = 900.5,
                    Pollutants = [Pollutant.Nox],
                    Methods = ["cuecost"],
                    StartYear = 2030,
                    Cuts = ["nox=20%"],
                    Budget = "900M",
                    TimeLimit = 50,
                    OutputTable = "curve",
                    Encoding = "windows-1251",
                    DecimalMark = "comma",
                    Case = new() { Money = Money.Usd(2023) },
                    Units = UnitSystem.Si,
                    ShowAll = true,
                },
                "fleet @fleet.csv --emissions @campd.csv --year 2023 --state KY,OH --fuel coal --min-size 100 --max-size 900.5 --pollutant nox --method cuecost"
                    + $" --start-year 2030 --cut nox=20% --budget 900M --time-limit 50 --table curve {Text} --money USD2023 --units si --all",
                $$"""
                {"table": "@fleet.csv", "emissions": "@campd.csv", "year": 2023, "states": ["KY", "OH"], "fuels": ["coal"], "min_size": 100, "max_size": 900.5,
                 "pollutants": ["nox"], "methods": ["cuecost"], "start_year": 2030, "cuts": ["nox=20%"], "budget": "900M", "time_limit": 50, "output_table": "curve",
                 {{TextFields}}, "case": {"money": "USD2023"}, "units": "si", "all": true}
                """
            ),
            ["fleet, workbook"] = new(
                shell => new FleetRequest { Table = Table(shell, "fleet.xlsx"), Sheet = "Second" },
                "fleet @fleet.xlsx --sheet Second",
                """{"table": "@fleet.xlsx", "sheet": "Second"}"""
            ),
        };

    public static StudyResult Run(IRequest request) =>
        (StudyResult)
            request
                .GetType()
                .GetMethod("Run")!
                .Invoke(
                    request,
                    System.Reflection.BindingFlags.DoNotWrapExceptions,
                    null,
                    [null, CancellationToken.None],
                    null
                )!;

    /// <summary>Each text table needs its code page and decimal mark, and each workbook has a second sheet that differs.</summary>
    public static void WriteFiles(Shell shell)
    {
        shell.Write("plant.toml", "name = \"Unit 3\"\nfuel.name = \"wyoming-prb\"");
        shell.Write("list.csv", "fuel,net_heat_rate,Size,Status\ngas,10000,300,on\ngas,10000,400,off\n");
        shell.Write("printed.toml", "name = \"Printed\"");
        shell.Write("second.toml", "name = \"Second\"");
        shell.Write(
            "campd.csv",
            "facilityId,unitId,year,so2Mass,noxMass,heatInput\n7,1,2023,5000,3000,20000000\n7,1,2024,5256,4000,21900000\n"
        );
        Tables("cases", "site\tplant.capacity_factor", "Север\t65,500", "North\t60", "South\t70");
        Tables(
            "paid",
            "plant_id\tcontrol\tin_service_year\tpaid_usd\tnet_mw",
            "Север\tscr\t2008\t90000000\t500,250",
            "A\tscr\t2008\t90000000\t500",
            "B\tsncr\t2006\t4000000\t150"
        );
        Tables(
            "fleet",
            "name\tstate\tfuel\tnet_capacity\tnet_heat_rate\tcontrols\tplant_code\tunit_id",
            string.Join(
                '\n',
                "Север\tKY\tbituminous\t500,250\t10000\tesp\t7\t1",
                "Small\tOH\tbituminous\t80\t10000\tesp\t8\t1",
                "Large\tOH\tbituminous\t950\t10000\tesp\t9\t1",
                "Gas\tKY\tgas\t300\t10000\tnone\t10\t1",
                "Far\tTX\tlignite\t600\t10000\tesp\t11\t1"
            ),
            "A\tKY\tgas\t300\t10000\tnone\t1\t1",
            "B\tKY\tgas\t400\t10000\tnone\t1\t1"
        );

        void Tables(string name, string header, string text, string first, string second)
        {
            shell.Write(
                $"{name}.csv",
                CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes($"{header}\n{text}\n")
            );
            using var book = File.Create(shell.PathOf($"{name}.xlsx"));
            WorkbookWriter.Write(book, [Sheet("First", first), Sheet("Second", second)]);

            ResultTable Sheet(string title, string row) =>
                new(
                    title,
                    [.. header.Split('\t').Select(id => Column.Text(id))],
                    [
                        [.. row.Split('\t')],
                    ]
                );
        }
    }

    private static TableFile Table(Shell shell, string name) => new(shell.PathOf(name));

    private static string Lenient(string options) => options.Replace(" --strict", "").Replace("\"strict\": true,", "");
}

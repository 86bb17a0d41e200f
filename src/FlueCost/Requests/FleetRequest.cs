using FlueCost.Economics;
using FlueCost.Files.Fleets;
using FlueCost.Files.Output;
using FlueCost.Optimization;
using FlueCost.Requests;
using FlueCost.Results;
using FlueCost.Studies.Fleets;
using FlueCost.Worksheets;

namespace FlueCost;

/// <summary>Screens a fleet: every unit's options, the cost curve, and the least-cost plan.</summary>
public sealed record FleetRequest : ListRequest<FleetResult>
{
    /// <summary>EPA's NEEDS, or any list of units. CSV, TSV, JSON, xlsx or xls.</summary>
    [Option(IsArgument = true)]
    public required TableFile Table { get; init; }

    /// <summary>EPA's CAMPD annual emissions by unit, for measured rates and heat input.</summary>
    [Option(Hint = "TABLE")]
    public TableFile? Emissions { get; init; }

    /// <summary>The year of the emissions to use. By default, the latest.</summary>
    [Option(Hint = "YEAR", Least = 1900, Most = 2200)]
    public int? Year { get; init; }

    /// <summary>Only units in these states, by name or postal code.</summary>
    [Option(Flag = "state", Hint = "KY", TakesCommas = true)]
    public IReadOnlyList<string> States { get; init; } = [];

    /// <summary>Only units that burn these: coal, bituminous, subbituminous, lignite, waste-coal, oil or gas.</summary>
    [Option(Flag = "fuel", Hint = "FUEL", OneOf = typeof(FuelFilter), TakesCommas = true)]
    public IReadOnlyList<string> Fuels { get; init; } = [];

    /// <summary>Only units of at least this net capacity, in MW.</summary>
    [Option(Unit = "MW")]
    public double? MinSize { get; init; }

    /// <summary>Only units of at most this net capacity, in MW.</summary>
    [Option(Unit = "MW")]
    public double? MaxSize { get; init; }

    /// <summary>Only controls for these pollutants. By default, SO2, NOx and dust.</summary>
    [Option(Flag = "pollutant", TakesCommas = true)]
    public IReadOnlyList<Pollutant> Pollutants { get; init; } = [];

    /// <inheritdoc cref="SiteRequest{TResult}.Methods"/>
    [Option(Flag = "method", Hint = "NAME", TakesCommas = true)]
    public IReadOnlyList<string> Methods { get; init; } = [];

    /// <summary>The year from which remaining life is counted. By default finance.start_year, or else the last year of the cost indices.</summary>
    [Option(Hint = "YEAR", Least = 1900, Most = 2200)]
    public int? StartYear { get; init; }

    /// <summary>Cuts to plan at least cost, such as <c>so2=50%</c> or <c>nox=8000 ton</c>.</summary>
    [Option(Flag = "cut", Hint = "so2=50%")]
    public IReadOnlyList<string> Cuts { get; init; } = [];

    /// <summary>
    /// The most annual cost, such as <c>250M</c>. With no cuts, the plan is for the most tons within it.
    /// </summary>
    [Option(Hint = "250M")]
    public string? Budget { get; init; }

    /// <summary>How long the search for a plan may take, in seconds. By default, 30.</summary>
    [Option(Hint = "SECONDS", Unit = "s", IsAboveLeast = true, Most = 86_400)]
    public double? TimeLimit { get; init; }

    /// <summary>The table that CSV and Parquet hold. By default the plan, if any, or else the options.</summary>
    [Option(Flag = "table", OneOf = typeof(FleetTable), IsIncidental = true)]
    public string? OutputTable { get; init; }

    private protected override FleetResult Execute(Caller caller)
    {
        var (settings, first, cancellation) = (Settings(caller), Member<FleetTable>(OutputTable), caller.Cancellation);
        if (Year is { } year && Emissions is null)
        {
            throw caller.Needs(nameof(Year), Numbers.Exact(year), nameof(Emissions));
        }

        if (settings.Goal is null && (TimeLimit is not null || first == FleetTable.Plan))
        {
            throw TimeLimit is { } limit
                ? caller.Needs(nameof(TimeLimit), Numbers.Exact(limit), nameof(Cuts), nameof(Budget))
                : caller.Needs(nameof(OutputTable), OutputTable!, nameof(Cuts), nameof(Budget));
        }

        var fleet = Read(caller, nameof(Table), Table, (stream, reading) =>
            FleetReader.Read(stream, Table.Name, Mapped(reading), cancellation)
        );
        var emissions = Emissions is null
            ? null
            : Read(caller, nameof(Emissions), Emissions, (stream, reading) =>
                CampdReader.Read(stream, Emissions.Name, reading with { Sheet = null }, cancellation)
            );
        var study = caller.Blaming(
            nameof(States),
            () => FleetStudy.Run(fleet, emissions, settings, cancellation),
            "unknown-state"
        );
        var plan = settings.Goal is { } goal
            ? caller.Blaming(Aim(), () =>
                FleetPlanner.Plan(study, goal, DisplayUnits.SystemOf(Units, study.Money), cancellation)
            )
            : null;

        // The defaults that a later version or table could move are written out.
        var settled = this with
        {
            Year = study.Join?.Year,
            StartYear = settings.StartYear,
            Case = Case with { Money = study.Money },
        };
        return new(study, plan, new FleetReport(study, plan, Units, first))
        {
            Repeat = () => RepeatCommand.Of(settled),
        };
    }

    private string Aim() => Cuts.Count > 0 ? nameof(Cuts) : nameof(Budget);

    private FleetSettings Settings(Caller caller)
    {
        var usual = new FleetSettings();
        var goal = caller.Blaming(Cuts.Count > 0 && Budget is not null ? null : Aim(), () =>
            PlanGoal.Parse(Cuts, Budget, Case.Money ?? Money.Latest)
        );
        return new()
        {
            Shared = Case,
            Pollutants = Pollutants.Count > 0 ? [.. Pollutants.Distinct().Order()] : usual.Pollutants,
            Trains = new() { Methods = Methods },
            States = States,
            Fuels = [.. Fuels.Distinct().Select(fuel => Member<FuelFilter>(fuel)!.Value)],
            Sizes = new(MinSize ?? 0, MaxSize ?? double.PositiveInfinity),
            StartYear = StartYear ?? (int?)Case.Number(FinanceInputs.StartYear) ?? usual.StartYear,
            EmissionsYear = Year,
            Goal =
                goal is not null && TimeLimit is { } limit
                    ? goal with
                    {
                        TimeLimit = TimeSpan.FromSeconds(limit),
                    }
                    : goal,
        };
    }
}

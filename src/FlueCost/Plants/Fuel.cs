using FlueCost.Worksheets;

namespace FlueCost.Plants;

/// <summary>The plant's fuel. Parts of the analysis are in percent by mass, as fired.</summary>
internal sealed class Fuel
{
    private const string Correlation = "Channiwala and Parikh's correlation (2002)";

    /// <summary>Percent. The library's bituminous coals hold up to 12, and those of lower rank 25 or more.</summary>
    private const double WettestBituminous = 20;

    /// <summary>Btu/lb, HHV: above pure carbon's and every library coal's, and below every oil's.</summary>
    private const double RichestCoal = 16_000;

    public static readonly Correction ByHeatingValue = new(
        "fuel-by-heating-value",
        "A fuel that is given by its heating value, ash and moisture goes by these, even where a library fuel is named to lend the rest."
    );

    private readonly Sheet sheet;
    private readonly Emissions emissions;
    private readonly Default example;
    private readonly FuelAnalysis analysis;
    private bool checkedAgainstAnalysis;
    private bool checkedRank;

    public Fuel(Sheet sheet, Default example, Emissions emissions)
    {
        this.sheet = sheet;
        this.example = example;
        this.emissions = emissions;
        analysis = new FuelAnalysis(sheet, this, emissions);
    }

    /// <summary>The fuel named. For the user's own analysis, the library fuel that lends what that lacks, such as the make-up of the ash.</summary>
    public LibraryFuel Library => field ??= Choose();

    /// <summary>Whether the user gave a whole analysis. Anything taken from <see cref="Library"/> is then an assumption.</summary>
    public bool IsOwn => analysis.IsOwn || (!sheet.IsGiven(FuelInputs.Name) && AnyGiven(FuelInputs.GasParts));

    /// <summary>Whether the user gave a heating value with sulfur, ash and moisture (for a gas, alone), and no carbon.</summary>
    public bool IsKnownByHeatingValue
    {
        get
        {
            if (!AnyGiven(FuelInputs.Hhv, FuelInputs.Lhv) || GivesGas || sheet.IsGiven(FuelInputs.Carbon))
            {
                return false;
            }

            var isDescribed =
                (
                    AnyGiven(FuelInputs.Sulfur, EmissionInputs.So2Inlet, FuelInputs.Name)
                    && sheet.IsGiven(FuelInputs.Ash)
                    && sheet.IsGiven(FuelInputs.Moisture)
                ) || (sheet.IsGiven(FuelInputs.Kind) && sheet.Read(FuelInputs.Kind) == FuelKind.Gas);

            // To type the name or the hydrogen that was lent must change nothing.
            return isDescribed
                && (
                    !AnyGiven(FuelInputs.Name, FuelInputs.Hydrogen, FuelInputs.Oxygen)
                    || sheet.Record.IsOnSite
                    || sheet.Corrects(ByHeatingValue, Condition.Always)
                );
        }
    }

    /// <summary>Whether the user gave the sulfur, rather than a library fuel.</summary>
    public bool HasOwnSulfur => sheet.IsGiven(FuelInputs.Sulfur);

    public bool HasOwnChlorine => sheet.IsGiven(FuelInputs.Chlorine);

    /// <summary>Whether the user chose the fuel, by name, kind or analysis.</summary>
    public bool IsDescribed => AnyGiven(FuelInputs.Name, FuelInputs.Kind) || GivesGas || IsOwn || IsKnownByHeatingValue;

    /// <summary>Whether the user or the named fuel's source gives the chlorine.</summary>
    public bool HasChlorineAnalysis =>
        sheet.IsGiven(FuelInputs.Chlorine)
        || (sheet.IsGiven(FuelInputs.Name) && !IsOwn && !Library.Assumptions.ContainsKey(FuelInputs.Chlorine.Id));

    /// <summary>The composition by volume. Null unless the fuel is a gas that is known that way.</summary>
    public FuelGas? Gas =>
        field ??=
            Kind == FuelKind.Gas && !GivesMassAnalysis && !IsKnownByHeatingValue
                ? new FuelGas(sheet, Library, IsOwn)
                : null;

    public FuelKind Kind => Library.Kind;

    /// <summary>For coal only.</summary>
    public CoalRank Rank
    {
        get
        {
            var rank = sheet.Read(
                FuelInputs.Rank,
                Derived(Library.Rank ?? throw new InvalidOperationException("Only coal has a rank."), "from fuel.name")
            );
            if (
                !checkedRank
                && rank == CoalRank.Bituminous
                && sheet.IsGiven(FuelInputs.Moisture)
                && !AnyGiven(FuelInputs.Rank, FuelInputs.Name)
            )
            {
                checkedRank = true;
                var moisture = sheet.Read(FuelInputs.Moisture);
                sheet.Warn(
                    moisture > WettestBituminous,
                    "unusual",
                    $"The fuel is taken as bituminous coal, but its moisture ({moisture}) is that of a lower rank. Give fuel.rank, or fuel.kind if it is not coal.",
                    FuelInputs.Rank
                );
            }

            return rank;
        }
    }

    public Value Moisture => analysis[FuelInputs.Moisture];

    public Value Carbon
    {
        get
        {
            // A method that burns the borrowed analysis, rather than going by the heating value, must hear if the two do not fit.
            if (IsKnownByHeatingValue && !checkedAgainstAnalysis)
            {
                WarnIfFarFromAnalysis(Hhv);
            }

            return analysis[FuelInputs.Carbon];
        }
    }

    public Value Hydrogen => analysis[FuelInputs.Hydrogen];

    public Value Nitrogen => analysis[FuelInputs.Nitrogen];

    public Value Chlorine => analysis[FuelInputs.Chlorine];

    public Value SulfurAsFired => analysis[FuelInputs.Sulfur];

    /// <summary>As the model meets it. The methods size an SO2 control on sulfur, so behind another it is what that leaves.</summary>
    public Value Sulfur =>
        sheet.Record.Treats.Contains(EmissionInputs.So2Inlet) && emissions.IsBehindControl(Pollutant.So2)
            ? sheet.LineOnce(
                "fuel.sulfur_left",
                "Sulfur that reaches the new control, as a share of the fuel",
                Unit.Percent,
                "from so2.inlet",
                () => SulfurFrom(emissions.So2Inlet)
            )
            : SulfurAsFired;

    public Value Ash => analysis[FuelInputs.Ash];

    public Value Oxygen => analysis[FuelInputs.Oxygen];

    /// <summary>Btu/lb.</summary>
    public Value Hhv =>
        sheet.Record.Find(FuelInputs.Hhv.Id) is null ? WarnIfNotCoal(ReadHhv()) : sheet.Read(FuelInputs.Hhv);

    /// <summary>Btu/lb.</summary>
    public Value Lhv
    {
        get
        {
            var hhv = Hhv;
            return sheet.ReadOrDerive(FuelInputs.Lhv, "HHV less the latent heat of the water formed and carried", () =>
                hhv - LatentHeat()
            );
        }
    }

    /// <summary>Percent.</summary>
    public Value ReferenceOxygen =>
        sheet.Read(FuelInputs.ReferenceOxygen, Published(UsualReferenceOxygen, "TFTEI table 12"));

    /// <summary>Percent, as European limits have it for this kind of fuel.</summary>
    public double UsualReferenceOxygen => Kind is FuelKind.Oil or FuelKind.Gas ? 3 : 6;

    /// <summary>Nm3 per MMBtu (HHV), dry, at the reference oxygen. It turns mg/Nm3 into lb/MMBtu.</summary>
    public Value DryFlueGas =>
        sheet.LineOnce(
            "fuel.dry_flue_gas",
            "Dry flue gas at the reference oxygen, per unit of heat (HHV)",
            Unit.Of("Nm3/MMBtu"),
            "stoichiometry",
            () =>
                StoichiometricGas
                * Chemistry.OxygenInAir
                / (Chemistry.OxygenInAir - ReferenceOxygen)
                * Chemistry.KilogramsPerPound
                * 1e6
                / Hhv
        );

    private static IReadOnlyList<NumberInput> MassParts { get; } =
    [.. FuelInputs.Analysis.Except([FuelInputs.Sulfur, FuelInputs.Chlorine])];

    private bool GivesMassAnalysis => AnyGiven(MassParts);

    private bool GivesGas => AnyGiven(FuelInputs.GasParts) || sheet.IsGiven(FuelInputs.GasHhv);

    private Value StoichiometricGas =>
        sheet.LineOnce(
            "fuel.stoichiometric_gas",
            "Dry flue gas with no excess air",
            Unit.Of("Nm3/kg"),
            IsKnownByHeatingValue ? "TFTEI 2.3.3" : "stoichiometry",
            () =>
                IsKnownByHeatingValue
                    ? FuelCorrelations.StoichiometricGas(Kind, Lhv * Chemistry.MegajoulesPerKgPerBtuPerLb).Volume
                    : Chemistry.MolarVolume
                        * (
                            (CarbonAndSulfur + Before(FuelInputs.Nitrogen) / Chemistry.Nitrogen) / 100
                            + OxygenDemand * (100 - Chemistry.OxygenInAir) / Chemistry.OxygenInAir
                        )
        );

    private Value OxygenDemand =>
        sheet.LineOnce("fuel.oxygen_demand", "Oxygen to burn the fuel", Unit.Of("kmol/kg"), "stoichiometry", () =>
            (
                CarbonAndSulfur
                + Before(FuelInputs.Hydrogen) / Chemistry.Hydrogen / 2
                - Before(FuelInputs.Oxygen) / Chemistry.Oxygen
            ) / 100
        );

    private Value CarbonAndSulfur =>
        Before(FuelInputs.Carbon) / Chemistry.Carbon + Before(FuelInputs.Sulfur) / Chemistry.Sulfur;

    /// <summary>Refuses a fuel that a technique or method is not made for.</summary>
    public void Require(string reason, params FuelKind[] kinds)
    {
        if (!kinds.Contains(Kind))
        {
            var wanted = Spelling.List(kinds.Select(kind => Spelling.Kebab(kind)), "or");
            throw new InputException(
                "not-applicable",
                $"{reason}, and {(sheet.IsGiven(FuelInputs.Name) && !IsOwn ? Library.Name : "the fuel")} is {Spelling.Kebab(Kind)}. Choose a fuel that is {wanted}, or another model.",
                FuelInputs.Name.Id
            );
        }
    }

    /// <summary>lb/MMBtu, if all of the sulfur burns to SO2.</summary>
    public Value So2From(Value sulfur) => sulfur * 10_000 / Hhv * Chemistry.SulfurDioxide / Chemistry.Sulfur;

    /// <summary>The percent of sulfur that burns to this much SO2, in lb/MMBtu.</summary>
    public Value SulfurFrom(Value so2) => so2 * Hhv / 10_000 * Chemistry.Sulfur / Chemistry.SulfurDioxide;

    /// <summary>lb/MMBtu, if all of the chlorine leaves as HCl.</summary>
    public Value HclFrom(Value chlorine) =>
        chlorine * 10_000 / Hhv * 2 * Chemistry.HydrogenChloride / Chemistry.Chlorine;

    private LibraryFuel Choose()
    {
        FuelKind? kind = sheet.IsGiven(FuelInputs.Kind) ? sheet.Read(FuelInputs.Kind) : null;
        var fuel = sheet.IsGiven(FuelInputs.Name)
            ? FuelLibrary.Named(sheet.Read(FuelInputs.Name))
            : StandIn(kind ?? (GivesGas ? FuelKind.Gas : FuelKind.Coal));
        var described = sheet.IsGiven(FuelInputs.Name) ? $"fuel.name ({fuel.Name})" : "the fuel";
        if (kind is { } given && given != fuel.Kind)
        {
            throw Conflict(FuelInputs.Kind, $"is {Spelling.Kebab(given)}", fuel.Kind);
        }

        if (sheet.IsGiven(FuelInputs.Rank) && sheet.Read(FuelInputs.Rank) is var rank && rank != fuel.Rank)
        {
            throw Conflict(FuelInputs.Rank, $"is {Spelling.Kebab(rank)}", (Enum?)fuel.Rank ?? fuel.Kind);
        }

        if (GivesGas && (fuel.Kind != FuelKind.Gas || GivesMassAnalysis))
        {
            var input = FuelInputs.GasParts.Append(FuelInputs.GasHhv).First(sheet.IsGiven);
            throw fuel.Kind != FuelKind.Gas
                ? Conflict(input, "describes a gas", fuel.Kind)
                : new InputException(
                    "conflict",
                    $"{input.Id} describes the gas by volume, but {MassParts.First(sheet.IsGiven).Id} describes it by mass. Give it one way only.",
                    input.Id
                );
        }

        return fuel;

        InputException Conflict(Input input, string says, Enum actual) =>
            new(
                "conflict",
                $"{input.Id} {says}, but {described} is {Spelling.Kebab(actual)}. Give only one of them.",
                input.Id
            );
    }

    private LibraryFuel StandIn(FuelKind kind)
    {
        if (kind == FuelKind.Coal && !IsOwn && !IsKnownByHeatingValue && !sheet.IsGiven(FuelInputs.Rank))
        {
            return FuelLibrary.Named(sheet.Read(FuelInputs.Name, example));
        }

        var typical =
            kind == FuelKind.Coal
                ? FuelLibrary.Typical(
                    sheet.Read(FuelInputs.Rank, Assumed(CoalRank.Bituminous, "the analysis gives no rank"))
                )
                : FuelLibrary.Typical(kind);
        var reason =
            kind == FuelKind.Coal ? "stands in for a coal of the rank given" : "stands in for a fuel of the kind given";
        return IsOwn
            ? typical
            : FuelLibrary.Named(
                sheet.Read(
                    FuelInputs.Name,
                    Assumed(
                        typical.Name,
                        IsKnownByHeatingValue ? "lends the parts of the analysis that are not given" : reason
                    )
                )
            );
    }

    private Value ReadHhv()
    {
        var (given, givenLower) = (sheet.IsGiven(FuelInputs.Hhv), sheet.IsGiven(FuelInputs.Lhv));
        if (!given && !givenLower)
        {
            return Gas is { } gas ? sheet.ReadOrDerive(FuelInputs.Hhv, $"from {FuelInputs.GasHhv.Id}", gas.Hhv)
                : AnyGiven(FuelInputs.Carbon, FuelInputs.Hydrogen, FuelInputs.Oxygen)
                    ? sheet.ReadOrDerive(FuelInputs.Hhv, Correlation, CorrelatedHhv)
                : AnyGiven(FuelInputs.Moisture, FuelInputs.Ash)
                    ? sheet.ReadOrDerive(FuelInputs.Hhv, $"{Library.Name}, for the moisture and ash given", DilutedHhv)
                : sheet.Read(
                    FuelInputs.Hhv,
                    Library.HhvFormula is { } formula
                        ? Derived(Library.Hhv, formula)
                        : Published(Library.Hhv, Library.Source)
                );
        }

        var hhv = sheet.ReadOrDerive(FuelInputs.Hhv, "LHV plus the latent heat of the water formed and carried", () =>
            sheet.Read(FuelInputs.Lhv) + LatentHeat()
        );
        if (given && givenLower)
        {
            var (lhv, implied) = (sheet.Read(FuelInputs.Lhv), hhv - LatentHeat());
            sheet.Refuse(
                lhv > hhv | Differ(lhv, implied, 0.02),
                "conflict",
                $"fuel.lhv is {lhv}, but fuel.hhv ({hhv}) and the fuel's hydrogen and moisture make it {implied} Btu/lb. Give only one of them, or correct the analysis.",
                FuelInputs.Lhv
            );
        }

        if (sheet.IsGiven(FuelInputs.GasHhv) && Gas?.Hhv() is { } byVolume)
        {
            sheet.Refuse(
                Differ(hhv, byVolume, 0.02),
                "conflict",
                $"The heating value by mass is {hhv} (HHV), but fuel.gas.hhv and the gas's density make it {byVolume} Btu/lb. Give only one of them.",
                FuelInputs.GasHhv
            );
        }

        if (!IsKnownByHeatingValue)
        {
            WarnIfFarFromAnalysis(hhv);
        }

        return hhv;
    }

    private Value WarnIfNotCoal(Value hhv)
    {
        if (
            Kind == FuelKind.Coal
            && !AnyGiven(FuelInputs.Kind, FuelInputs.Name, FuelInputs.Rank)
            && AnyGiven(FuelInputs.Hhv, FuelInputs.Lhv, FuelInputs.Carbon)
        )
        {
            sheet.Warn(
                hhv > RichestCoal,
                "unusual",
                $"The fuel is taken as coal, but its heating value ({hhv}, HHV) is that of an oil or a gas. Give fuel.kind.",
                FuelInputs.Kind
            );
        }

        return hhv;
    }

    private void WarnIfFarFromAnalysis(Value hhv)
    {
        checkedAgainstAnalysis = true;
        var expected = CorrelatedHhv();

        // The correlation fits coals more closely than it does other fuels.
        sheet.Warn(
            Differ(hhv, expected, Kind == FuelKind.Coal ? 0.04 : 0.08),
            "unusual",
            $"The heating value ({hhv}, HHV) is far from the {expected} Btu/lb that the fuel's analysis suggests, so the flue gas per unit of heat is off too. Check that both are as fired, or give the analysis that goes with it.",
            sheet.IsGiven(FuelInputs.Hhv) ? FuelInputs.Hhv : FuelInputs.Lhv
        );
    }

    private bool AnyGiven(IReadOnlyList<Input> inputs) => inputs.Any(sheet.IsGiven);

    private bool AnyGiven(Input first, Input second, Input? third = null) =>
        sheet.IsGiven(first) || sheet.IsGiven(second) || (third is not null && sheet.IsGiven(third));

    private Value Before(NumberInput part) => analysis.BeforeInlet(part);

    // "A unified correlation for estimating HHV of solid, liquid and gaseous fuels", Fuel 81(8), in MJ/kg.
    private Value CorrelatedHhv() =>
        (
            0.3491 * Before(FuelInputs.Carbon)
            + 1.1783 * Before(FuelInputs.Hydrogen)
            + 0.1005 * Before(FuelInputs.Sulfur)
            - 0.1034 * Before(FuelInputs.Oxygen)
            - 0.0151 * Before(FuelInputs.Nitrogen)
            - 0.0211 * Before(FuelInputs.Ash)
        ) / Chemistry.MegajoulesPerKgPerBtuPerLb;

    private Value DilutedHhv() =>
        Library.Hhv
        * (100 - Before(FuelInputs.Moisture) - Before(FuelInputs.Ash))
        / (100 - Library.Analysis.Moisture - Library.Analysis.Ash);

    private Value LatentHeat() => FuelCorrelations.LatentHeat(Before(FuelInputs.Moisture), Before(FuelInputs.Hydrogen));
}

using FlueCost.Plants;
using static FlueCost.Plants.EquipmentKinds;

namespace FlueCost.Methods.Controls;

/// <summary>The techniques that the catalogue's models price. A study finds them through the models, never by name.</summary>
internal static class Techniques
{
    public static readonly Technique Burners = new("lnb", "Low-NOx burners", Stage.Furnace, Pollutant.Nox)
    {
        Usual = 35,
        Most = 60,
        Floor = 0.15,
        GasFloor = 0.05,
        Achieved = AchievedRates.Burners,
        Installs = Equipment.LowNoxBurners,
        RuledOutBy = Equipment.LowNoxBurners,
        Unsuited = [Firing.Cyclone, Firing.FluidizedBed, Firing.Stoker],
    };

    public static readonly Technique Reburn = new("reburn", "Gas reburning", Stage.Furnace, Pollutant.Nox)
    {
        Usual = 60,
        Most = 65,
        Floor = 0.1,
        Unsuited = [Firing.FluidizedBed],
        Availability = Availability.OnePlant,
    };

    public static readonly Technique Sncr = new("sncr", "SNCR", Stage.Nox, Pollutant.Nox)
    {
        Usual = 30,
        Most = 40,
        Floor = 0.08,
        GasFloor = 0.05,
        Achieved = AchievedRates.Sncr,
        Installs = Equipment.Sncr,
        RuledOutBy = Equipment.Sncr | Equipment.Scr,
    };

    public static readonly Technique Scr = new("scr", "SCR", Stage.Nox, Pollutant.Nox)
    {
        Usual = 85,
        Most = 90,
        Floor = 0.04,
        OilFloor = 0.02,
        GasFloor = 0.01,
        Achieved = AchievedRates.Scr,
        Installs = Equipment.Scr,
        Replaces = Equipment.Scr,
    };

    public static readonly Technique WetScrubber = new("lsfo", "Wet scrubber", Stage.So2, Pollutant.So2)
    {
        AlsoRemoves = [(Pollutant.Hcl, StackRates.ScrubbedHcl)],
        Least = 90,
        Usual = 95,
        Most = 99,
        Floor = 0.02,
        Achieved = AchievedRates.WetScrubber,
        FollowsInlet = true,
        DustCredit = StackRates.ScrubbedDust,
        Installs = Equipment.WetScrubber,
        Replaces = Scrubbers,
        Aliases = ["wet-scrubber", "wet-fgd"],
    };

    public static readonly Technique SprayDryer = new("lsd", "Spray dryer", Stage.So2, Pollutant.So2)
    {
        AlsoRemoves = [(Pollutant.Hcl, StackRates.ScrubbedHcl)],
        Least = 90,
        Usual = 90,
        Most = 95,
        Floor = 0.04,
        Achieved = AchievedRates.SprayDryer,
        NoBetterThan = WetScrubber,
        Installs = Equipment.DryScrubber,
        Needs = Equipment.FabricFilter,
        RuledOutBy = Equipment.WetScrubber,
        Replaces = Equipment.DryScrubber,
        Aliases = ["spray-dryer", "dry-scrubber"],
    };

    public static readonly Technique SorbentInjection = new("dsi", "Sorbent injection", Stage.So2, Pollutant.So2)
    {
        AlsoRemoves = [(Pollutant.Hcl, 0)],
        Least = 10,
        Usual = 50,
        Most = 90,
        Floor = 0.06,
        Achieved = AchievedRates.SorbentInjection,
        NoBetterThan = SprayDryer,
        InSeriesWith = So2Controls,
        Installs = Equipment.SorbentInjection,
        Needs = FineCollectors,
        RuledOutBy = So2Controls,
        Aliases = ["sorbent-injection"],
        RecordCaveat =
            "Sorbent injection has no comparable record: most of its paid costs are for small systems that may only treat acid mist.",
    };

    public static readonly Technique Noxso = new("noxso", "NOXSO", Stage.Nox | Stage.So2, Pollutant.So2, Pollutant.Nox)
    {
        Usual = 90,
        Most = 95,
        Floor = 0.02,
        Installs = Equipment.SorbentInjection,
        Needs = FineCollectors,
        RuledOutBy = Scrubbers | Equipment.Scr,
        Availability = Availability.OnRequest,
        Scope = "never commercial; removes SO2 and NOx, and its whole cost is charged to one",
    };

    public static readonly Technique CarbonInjection = new(
        "carbon-injection",
        "Carbon injection",
        Stage.Mercury,
        Pollutant.Hg
    )
    {
        Usual = 90,
        Most = 95,
        Achieved = AchievedRates.CarbonInjection,
        Installs = Equipment.CarbonInjection,
        Needs = FineCollectors,
        RuledOutBy = Equipment.CarbonInjection,
        InSeriesWith = Equipment.CarbonInjection,
        Availability = Availability.OnePlant,
    };

    public static readonly Technique Esp = new("esp", "Precipitator", Stage.Dust, Pollutant.Pm)
    {
        UsualOutlet = StackRates.BehindPrecipitator,
        Floor = 0.01,
        Installs = Equipment.ColdSideEsp,
        RuledOutBy = FineCollectors,
    };

    public static readonly Technique FabricFilter = new("fabric-filter", "Fabric filter", Stage.Dust, Pollutant.Pm)
    {
        UsualOutlet = StackRates.BehindFilter,
        // About 3.7 mg/Nm3, within what the BAT conclusions ask of a new plant.
        Floor = 0.003,
        Installs = Equipment.FabricFilter,
        Replaces = Equipment.FabricFilter,
        Aliases = ["baghouse"],
    };

    /// <summary>The new fuel sets its removal. It changes the plant that other controls are sized on, so it is in no train.</summary>
    public static readonly Technique FuelSwitch = new("fuel-switch", "Cleaner fuel", Stage.So2, Pollutant.So2)
    {
        Usual = 100,
        RuledOutBy = So2Controls,
        Availability = Availability.Compared,
    };

    public static readonly Technique ScrubberUpgrade = new(
        "upgrade-scrubber",
        "Scrubber upgrade",
        Stage.So2,
        Pollutant.So2
    )
    {
        Usual = 100,
        Upgrades = [WetScrubber, SprayDryer],
        Improves = Scrubbers,
        HarderName = "Scrubber run harder",
        Aliases = ["upgrade.scrubber", "scrubber-upgrade"],
    };

    public static readonly Technique ScrUpgrade = new("upgrade-scr", "SCR upgrade", Stage.Nox, Pollutant.Nox)
    {
        Usual = 100,
        Upgrades = [Scr],
        Improves = Equipment.Scr,
        HarderName = "SCR run harder",
        Aliases = ["upgrade.scr", "scr-upgrade"],
    };

    public static readonly Technique SncrUpgrade = new("upgrade-sncr", "SNCR upgrade", Stage.Nox, Pollutant.Nox)
    {
        Usual = 100,
        Upgrades = [Sncr],
        Improves = Equipment.Sncr,
        HarderName = "SNCR run harder",
        Aliases = ["upgrade.sncr", "sncr-upgrade"],
    };

    public static readonly Technique EspUpgrade = new("upgrade-esp", "Precipitator upgrade", Stage.Dust, Pollutant.Pm)
    {
        UsualOutlet = StackRates.BehindPrecipitator / 2,
        Upgrades = [Esp],
        Improves = Precipitators,
        HarderName = "Precipitator run harder",
        Aliases = ["upgrade.esp", "esp-upgrade"],
    };

    /// <summary>Those that a quote or an outlet may name.</summary>
    public static IReadOnlyList<Technique> Named { get; } =
    [
        WetScrubber,
        SprayDryer,
        SorbentInjection,
        Scr,
        Sncr,
        Burners,
        Reburn,
        FabricFilter,
        Esp,
        CarbonInjection,
        Noxso,
        ScrubberUpgrade,
        ScrUpgrade,
        SncrUpgrade,
        EspUpgrade,
    ];
}

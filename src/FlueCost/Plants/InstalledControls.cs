using FlueCost.Worksheets;

namespace FlueCost.Plants;

internal enum So2Control
{
    None,
    WetScrubber,
    DryScrubber,
    SorbentInjection,
    BedLimestone,
}

internal enum NoxControl
{
    None,
    Sncr,
    Scr,
}

internal enum DustControl
{
    None,
    ColdSideEsp,
    HotSideEsp,
    FabricFilter,
    OtherCollector,
}

/// <summary>The controls that the unit has today.</summary>
internal static class InstalledControls
{
    private const string NotStated = "the case names none";

    public static readonly ChoiceInput<So2Control> So2 = new("installed.so2", "SO2 control in place")
    {
        Default = Assumed(So2Control.None, NotStated),
    };

    public static readonly ChoiceInput<NoxControl> Nox = new("installed.nox", "NOx control in place after the furnace")
    {
        Default = Assumed(NoxControl.None, NotStated),
    };

    public static readonly SwitchInput Burners = new("installed.low_nox_burners", "Low-NOx burners in place")
    {
        Default = Assumed(false, NotStated),
    };

    public static readonly ChoiceInput<DustControl> Dust = new("installed.pm", "Dust collector in place")
    {
        Default = Assumed(DustControl.None, NotStated),
        Aliases = [("esp", "cold-side-esp"), ("baghouse", "fabric-filter")],
        Help = "other-collector is cyclones or a scrubber for dust.",
    };

    public static readonly SwitchInput Carbon = new("installed.carbon_injection", "Carbon injection in place")
    {
        Default = Assumed(false, NotStated),
    };

    /// <summary>Where a unit has several that one input names, the first here stands for them.</summary>
    private static readonly Kind[] Kinds =
    [
        new(Equipment.WetScrubber, So2, "wet-scrubber", "a wet scrubber", Pollutant.So2, Pollutant.Hcl, Pollutant.Hg),
        new(Equipment.DryScrubber, So2, "dry-scrubber", "a dry scrubber", Pollutant.So2, Pollutant.Hcl, Pollutant.Hg),
        new(Equipment.BedLimestone, So2, "bed-limestone", "limestone in its bed", Pollutant.So2),
        new(Equipment.SorbentInjection, So2, "sorbent-injection", "sorbent injection", Pollutant.So2, Pollutant.Hcl),
        new(Equipment.Scr, Nox, "scr", "SCR", Pollutant.Nox, Pollutant.Hg),
        new(Equipment.Sncr, Nox, "sncr", "SNCR", Pollutant.Nox),
        new(Equipment.LowNoxBurners, Burners, "yes", "low-NOx burners", Pollutant.Nox),
        new(Equipment.FabricFilter, Dust, "fabric-filter", "a fabric filter", Pollutant.Pm, Pollutant.Hg),
        new(Equipment.ColdSideEsp, Dust, "cold-side-esp", "a precipitator", Pollutant.Pm, Pollutant.Hg),
        new(Equipment.HotSideEsp, Dust, "hot-side-esp", "a precipitator", Pollutant.Pm, Pollutant.Hg),
        new(
            Equipment.OtherCollector,
            Dust,
            "other-collector",
            "cyclones or a dust scrubber",
            Pollutant.Pm,
            Pollutant.Hg
        ),
        new(Equipment.CarbonInjection, Carbon, "yes", "carbon injection", Pollutant.Hg),
    ];

    public static IReadOnlyList<ChoiceInput> All { get; } = [So2, Nox, Burners, Dust, Carbon];

    /// <summary>The inputs that name controls for a pollutant.</summary>
    public static IEnumerable<ChoiceInput> For(Pollutant pollutant) =>
        Kinds.Where(kind => kind.Treats.Contains(pollutant)).Select(kind => kind.Input).Distinct();

    /// <summary>The controls that some options name, for one pollutant or for all.</summary>
    /// <param name="chosen">The option of an input, or null where it is not given.</param>
    /// <param name="pollutant">Only the inputs for this one are asked for.</param>
    public static Equipment Of(Func<ChoiceInput, string?> chosen, Pollutant? pollutant = null)
    {
        var all = Equipment.None;
        foreach (var kind in Kinds)
        {
            if ((pollutant is not { } only || kind.Treats.Contains(only)) && chosen(kind.Input) == kind.Option)
            {
                all |= kind.Equipment;
            }
        }

        return all;
    }

    /// <summary>The settings that name these controls. An input that names none of them is left out.</summary>
    public static IEnumerable<Setting> Settings(Equipment equipment, string note) =>
        Kinds
            .Where(kind => equipment.HasAny(kind.Equipment))
            .DistinctBy(kind => kind.Input)
            .Select(kind => new Setting(kind.Input.Id, kind.Option, Origin: Origin.Derived, Note: note));

    /// <summary>The first of these controls in words, and the setting that names it.</summary>
    public static (string Name, string Setting) First(Equipment equipment)
    {
        var kind = Array.Find(Kinds, kind => equipment.HasAny(kind.Equipment))!;
        return (kind.Name, $"{kind.Input.Id} is {kind.Option}");
    }

    /// <summary>The setting that names the first of these controls.</summary>
    public static (ChoiceInput Input, string Option) Naming(Equipment equipment)
    {
        var kind = Array.Find(Kinds, kind => equipment.HasAny(kind.Equipment))!;
        return (kind.Input, kind.Option);
    }

    /// <summary>As published, a new collector takes the boiler's whole dust load, though the unit has one already.</summary>
    public static void NoteReplacedCollector(Sheet sheet)
    {
        if (
            sheet.AsPublished
            && !sheet.IsGiven(EmissionInputs.PmInlet)
            && sheet.IsGiven(Dust)
            && sheet.Read(Dust) is var installed and not DustControl.None
        )
        {
            sheet.Note(
                "assumed",
                $"The collector is priced as a replacement for the one in place ({Spelling.Kebab(installed)}), and credited with all of the boiler's dust. To add it behind that one, give what is left as pm.inlet.",
                Dust
            );
        }
    }

    private sealed record Kind(
        Equipment Equipment,
        ChoiceInput Input,
        string Option,
        string Name,
        params Pollutant[] Treats
    );
}

using FlueCost.Plants;
using FlueCost.Studies.Fleets;

namespace FlueCost.Tests.Studies.Fleets;

/// <summary>Expected values are independently computed.</summary>
public class FleetInPlaceTests
{
    private static readonly FleetUnit Unit = new(
        2,
        "a",
        [UnitFuel.Bituminous],
        500,
        10_000,
        Equipment.WetScrubber | Equipment.Scr | Equipment.ColdSideEsp
    )
    {
        PlantCode = "7",
        UnitId = "1",
    };

    // 0.2 lb/MMBtu of SO2, and 0.15 of NOx.
    private static readonly MonitoredYear Today = new(2, "7", "1", 2024, HeatInput: 20e6, So2Tons: 2000, NoxTons: 1500)
    {
        BurnsCoal = true,
        MainFuel = "Coal",
        Equipment = Unit.Equipment,
    };

    [Fact]
    public void The_best_year_with_the_same_control_is_an_option_without_capital()
    {
        MonitoredYear[] others =
        [
            Today with
            {
                Year = 2019,
                NoxTons = 900,
            },
            Today with
            {
                Year = 2018,
                NoxTons = 1200,
            },
            // Too long ago, barely run, another fuel, and part of a year.
            Today with
            {
                Year = 2012,
                NoxTons = 500,
            },
            Today with
            {
                Year = 2020,
                NoxTons = 50,
                HeatInput = 2e6,
            },
            Today with
            {
                Year = 2021,
                NoxTons = 500,
                MainFuel = "Coal, Pipeline Natural Gas",
            },
            Today with
            {
                Year = 2022,
                NoxTons = 500,
                Months = 5,
            },
        ];

        var unit = Screen([Today, .. others]);

        var option = Assert.Single(unit.Options, option => option.Capital == 0);
        Assert.Equal(("upgrade-scr-best-year", "SCR run harder"), (option.Id, option.Name));
        Near.Relative(600 * 0.90718474, option.RemovedTonnes(Pollutant.Nox));
        Assert.Contains(unit.Today.Notes, note =>
            note.Contains("was 2019, at 0.09 lb/MMBtu", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_unit_with_no_option_is_told_that_it_is_among_the_best()
    {
        var unit = Screen(Today with { So2Tons = 300 });

        Assert.DoesNotContain(unit.Options, option => option.Pollutant == Pollutant.So2);
        Assert.Contains(unit.Today.Notes, note =>
            note.Contains("no option for SO2", StringComparison.Ordinal)
            && note.Contains("among the best", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_quote_is_for_the_one_unit_that_it_names()
    {
        var shared = Cases.Of(
            "quote.v.technique = upgrade.scr; quote.v.capital = 4M; outlet.upgrade_scrubber = 0.1; plant.retirement_year = 2030"
        );
        var fleet = new Fleet("fleet", [Unit, Unit with { Row = 3, Id = "b" }], [], []);

        var units = FleetStudy.Run(fleet, null, new() { Shared = shared.And("quote.v.unit = B") }).Units;

        Assert.Equal(
            [0, 1],
            units.Select(unit => unit.Options.Count(option => option is { Id: "quote.v", Capital: 4e6 }))
        );
        Assert.All(units, unit => Assert.Equal(5, unit.Life));
        Near.Relative(0.1, units[0].Options.Single(option => option.Id == "upgrade-scrubber").Outlet(Pollutant.So2));
        Assert.Equal(
            "missing",
            Assert.Throws<InputException>(() => FleetStudy.Run(fleet, null, new() { Shared = shared })).Code
        );
        Assert.Equal(
            "conflict",
            Assert
                .Throws<InputException>(() =>
                    FleetStudy.Run(fleet, null, new() { Shared = shared.And("quote.v.unit = c") })
                )
                .Code
        );
    }

    private static ScreenedUnit Screen(params MonitoredYear[] years) =>
        Assert.Single(
            FleetStudy.Run(new("fleet", [Unit], [], []), new Monitoring("campd", years, [], []), new()).Units
        );
}

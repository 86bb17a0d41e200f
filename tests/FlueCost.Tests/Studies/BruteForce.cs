using FlueCost.Studies.Trains;
using static System.FormattableString;

namespace FlueCost.Tests.Studies;

/// <summary>
/// The manual's rules for trains, worked without the study's code, which checks its search. It runs the catalogue's models
/// directly, at the removal that just meets the limit. Rates are in lb/MMBtu.
/// </summary>
internal sealed record BruteForce(
    int Size,
    string Fuel,
    double So2,
    double Nox,
    double Dust,
    string Collector,
    bool HasBurners,
    bool HasSncr,
    double So2Limit,
    double NoxLimit,
    double DustLimit
)
{
    private const double Slack = 1 + 1e-9;

    /// <summary>The most trusted methods by name, so that none is passed over for its range. Upgrades have tests of their own.</summary>
    public static TrainOptions Methods { get; } =
        new()
        {
            Models = [.. Catalogue.Models.Where(model => model.Traits is not { Technique.IsUpgrade: true })],
            Methods =
            [
                "calibrated.lsfo",
                "calibrated.lsd",
                "calibrated.scr",
                "calibrated.sncr",
                "calibrated.fabric-filter",
                "ipm.dsi",
                "cuecost",
            ],
        };

    // Published: the best tenth of units in EPA's CAMPD, by rank where it has ten or more.
    private (double Burners, double Sncr, double Scr, double Wet, double Dryer, double Sorbent) Floors =>
        Fuel switch
        {
            "wyoming-prb" => (0.111, 0.104, 0.046, 0.01, 0.054, 0.076),
            "lignite-nd" => (0.116, 0.105, 0.052, 0.097, 0.097, 0.097),
            _ => (0.165, 0.105, 0.063, 0.062, 0.062, 0.076),
        };

    public Case Plant =>
        Cases
            .Of(
                Invariant(
                    $"plant.net_capacity = {Size}; plant.net_heat_rate = 10000; plant.capacity_factor = 70; fuel.name = {Fuel}; prices.basis = current"
                )
            )
            .And(Invariant($"so2.inlet = {So2}; nox.inlet = {Nox}; pm.inlet = {Dust}; installed.pm = {Collector}"))
            .And($"installed.low_nox_burners = {HasBurners}; installed.nox = {(HasSncr ? "sncr" : "none")}") with
        {
            Money = Money.Usd(2025),
        };

    public Case WithLimits =>
        Plant.And(Invariant($"so2.limit = {So2Limit}; nox.limit = {NoxLimit}; pm.limit = {DustLimit}"));

    /// <summary>The least annual cost, or infinity if nothing complies. NOx shares no equipment with the other two.</summary>
    public double Cheapest() => Least(ForNox()) + Least(ForSo2AndDust());

    private static double Least(IEnumerable<double> costs) => costs.DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>The removal that meets the limit, if a control is needed and can reach it.</summary>
    private static double[] ToLimit(double inlet, double limit, double most, double floor) =>
        100 * (1 - limit / inlet) is > 0 and var needed && needed <= most && limit >= floor ? [needed] : [];

    /// <summary>An SNCR in place is taken to remove a quarter of what leaves the furnace, and has a floor of its own.</summary>
    private double AtStack(double furnaceFloor) => HasSncr ? Math.Max(0.75 * furnaceFloor, Floors.Sncr) : furnaceFloor;

    private IEnumerable<double> ForNox()
    {
        List<(double Cost, double Outlet)> furnaces = [(0, Nox)];
        (string Model, int Usual, int Most, double Floor)[] inFurnace =
        [
            ("cuecost.lnb", 35, 60, AtStack(Floors.Burners)),
            ("cuecost.reburn", 60, 65, AtStack(0.1)),
        ];
        foreach (
            var (model, usual, most, floor) in inFurnace.Skip(HasBurners ? 1 : 0).Where(control => Nox > control.Floor)
        )
        {
            foreach (var removal in ToLimit(Nox, NoxLimit, most, floor).Concat([usual, most]))
            {
                var outlet = Math.Max(floor, Nox * (1 - removal / 100));
                furnaces.Add((Annual(model, $"nox.removal = {100 * (1 - outlet / Nox)}%"), outlet));
            }
        }

        (string Model, int Most, double Floor)[] behind =
        [
            ("calibrated.sncr", 40, Floors.Sncr),
            ("calibrated.scr", 90, Floors.Scr),
        ];
        return furnaces
            .Where(furnace => furnace.Outlet <= NoxLimit * Slack)
            .Select(furnace => furnace.Cost)
            .Concat(
                from furnace in furnaces
                from control in behind.Skip(HasSncr ? 1 : 0)
                from removal in ToLimit(furnace.Outlet, NoxLimit, control.Most, control.Floor)
                select furnace.Cost + Annual(control.Model, $"nox.inlet = {furnace.Outlet}; nox.removal = {removal}%")
            );
    }

    private IEnumerable<double> ForSo2AndDust()
    {
        string?[] newCollectors = Collector switch
        {
            "none" => [null, "esp", "fabric-filter"],
            _ => [null, "fabric-filter"],
        };
        var fuel = Run("cuecost.combustion", $"");
        var flyAsh = Math.Max(Dust, 0.8 * fuel.Number("fuel.ash") * 1e4 / fuel.Number("fuel.hhv"));
        var wet = Least(
            ToLimit(So2, So2Limit, 99, Floors.Wet)
                .Select(removal => Annual("calibrated.lsfo", $"so2.removal = {removal}%"))
        );

        // A wet scrubber halves the dust that passes the collector in place.
        if (Collector != "none" && Dust / 2 <= DustLimit * Slack)
        {
            yield return wet;
        }

        foreach (var bought in newCollectors)
        {
            var last = bought ?? Collector;
            List<(double Cost, double Solids, string Gas)> ways = [(So2 <= So2Limit ? 0 : wet, 0, "")];
            ways.AddRange(
                ToLimit(So2, So2Limit, 95, Floors.Dryer)
                    .Where(_ => last == "fabric-filter")
                    .Select(removal =>
                        Run("calibrated.lsd", $"so2.removal = {removal}%; cuecost.pm_control = fabric-filter")
                    )
                    .Select(dryer =>
                        (
                            dryer.Totals.Annual!.Value,
                            dryer.Number("engineering.product.total") / (10 * Size) - Dust,
                            Invariant($"cuecost.collector_gas_flow = {dryer.Number("lsd:57")}")
                        )
                    )
            );
            ways.AddRange(
                ToLimit(So2, So2Limit, last == "esp" ? 80 : 90, Floors.Sorbent)
                    .Where(_ => last != "none")
                    .Select(removal =>
                        Run(
                            "ipm.dsi",
                            $"so2.removal = {removal}%; installed.pm = {last}; ipm.include_fly_ash = {bought is null || Collector == "none"}"
                        )
                    )
                    .Select(sorbent =>
                        (sorbent.Totals.Annual!.Value, 2000 * sorbent.Number("sorbent_waste") / (10 * Size), "")
                    )
            );
            foreach (var (cost, solids, gas) in ways)
            {
                var (usual, floor) = bought == "esp" ? (0.03, 0.01) : (0.01, 0.003);
                var outlet =
                    bought is not null ? Math.Max(floor, DustLimit < Dust ? DustLimit : Math.Min(usual, Dust))
                    : Collector == "esp" ? Dust * (flyAsh + solids) / flyAsh
                    : Dust;
                if (outlet <= DustLimit * Slack && (bought is null || Dust + solids > outlet))
                {
                    yield return cost
                        + (
                            bought is null
                                ? 0
                                : Annual(
                                    bought == "esp" ? "cuecost.esp" : "calibrated.fabric-filter",
                                    $"pm.inlet = {Dust + solids}; pm.uncontrolled = {flyAsh + solids}; pm.limit = {outlet}; {gas}"
                                )
                        );
                }
            }
        }
    }

    private Estimate Run(string model, FormattableString settings) =>
        Catalogue.Get(model).Estimate(Plant.And(Invariant(settings)));

    private double Annual(string model, FormattableString settings) => Run(model, settings).Totals.Annual!.Value;
}

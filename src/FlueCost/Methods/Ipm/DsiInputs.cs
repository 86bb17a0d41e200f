using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

internal enum Sorbent
{
    MilledTrona,
    UnmilledTrona,
    HydratedLime,
}

internal enum Collector
{
    Esp,
    Baghouse,
}

/// <summary>Sources are the letters of the report's worksheet.</summary>
internal static class DsiInputs
{
    public static readonly ChoiceInput<Sorbent> Sorbent = new("ipm.sorbent", "Sorbent")
    {
        Default = Published(Ipm.Sorbent.MilledTrona, "G"),
    };

    public static readonly ChoiceInput<Collector> Collector = new("ipm.collector", "Dust collector after the injection")
    {
        Default = Published(Ipm.Collector.Esp, "F"),
        Aliases = [("fabric-filter", "baghouse")],
        Help = "It follows installed.pm where that is given. The collector itself is not priced.",
    };

    public static readonly SwitchInput CountFlyAsh = new(
        "ipm.include_fly_ash",
        "Charge for landfilling the fly ash too"
    )
    {
        Default = Published(true, "P"),
        Help = "Say no where the fly ash is caught before the injection.",
    };

    public static readonly NumberInput BoilerAshRemoval = new(
        "ipm.boiler_ash_removal",
        "Ash that stays in the boiler",
        Unit.Percent
    )
    {
        Default = Published(20, "P"),
    };

    public static readonly NumberInput SorbentPrice = new PriceInput(
        "ipm.sorbent_price",
        "Sorbent price",
        Unit.Of("$/ton", Escalation.Running),
        Prices.Trona,
        Prices.HydratedLime
    )
    {
        Source = "R",
        Choose = sheet => sheet.Read(Sorbent) == Ipm.Sorbent.HydratedLime ? Prices.HydratedLime : Prices.Trona,
        Help = "In 2016 dollars, trona is $170/ton and hydrated lime $150/ton.",
    };
}

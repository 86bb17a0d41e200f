using FlueCost.Economics;
using FlueCost.Plants;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Ipm;

/// <summary>The family's inputs, but for those of sorbent injection alone. A locator is a letter of that report's worksheet.</summary>
internal static class IpmInputs
{
    public static readonly NumberInput RetrofitFactor = new("ipm.retrofit_factor", "Retrofit factor", Unit.None)
    {
        Possible = Bounds.Positive,
        Usual = new(0.5, 3),
        ScalesCapital = true,
        Help = "From plant.retrofit: average is 1.0; new (0.8) and difficult (1.3) are assumed.",
    };

    public static readonly SwitchInput CountPower = new("ipm.include_power", "Charge for the power drawn")
    {
        Default = Published(true, "Q"),
    };

    public static readonly SwitchInput Wastewater = new("ipm.wastewater_treatment", "Build wastewater treatment too")
    {
        Default = Assumed(false, "EPA's CoST table leaves it out"),
        Help = "Its capital is from EPA's Control Cost Manual, second-hand. Its running cost is not priced.",
    };

    public static readonly NumberInput WastePrice = new PriceInput(
        "ipm.waste_price",
        "Waste disposal price",
        PerTon,
        Prices.Waste
    )
    {
        Help =
            "For sorbent injection, in 2016 dollars, $50/ton with the fly ash and $100/ton without. For scrubbers, $30/ton in 2012 dollars.",
    };

    public static readonly NumberInput PowerPrice = new PriceInput(
        "ipm.power_price",
        "Power price",
        Unit.Of("$/kWh", Escalation.Running),
        Prices.Power
    )
    {
        Default = Published(0.06, "T"),
        Usual = new(0, 1),
    };

    public static readonly NumberInput LaborRate = new PriceInput(
        "ipm.labor_rate",
        "Operating labour rate, with benefits",
        Unit.Of("$/hr", Escalation.Running),
        Prices.Labor
    )
    {
        Default = Published(60, "U"),
    };

    public static readonly NumberInput LimestonePrice = new PriceInput(
        "ipm.limestone_price",
        "Limestone price",
        PerTon,
        Prices.Limestone
    )
    {
        Default = Recalled(30),
    };

    public static readonly NumberInput LimePrice = new PriceInput(
        "ipm.lime_price",
        "Quicklime price",
        PerTon,
        Prices.Lime
    )
    {
        Default = Recalled(125),
    };

    public static readonly NumberInput UreaPrice = new PriceInput(
        "ipm.urea_price",
        "Urea price, as pure",
        PerTon,
        Prices.Urea
    )
    {
        Default = Recalled(2 * 310),
        Help = "Per ton of dry urea, which is twice the price of a ton of 50% solution.",
    };

    public static readonly NumberInput CatalystPrice = new PriceInput(
        "ipm.catalyst_price",
        "Catalyst price",
        Unit.Of("$/m3", Escalation.Running),
        Prices.Catalyst
    )
    {
        Default = Recalled(5500),
    };

    public static readonly NumberInput WaterPrice = new PriceInput(
        "ipm.water_price",
        "Water price",
        Unit.Of("$/kgal", Escalation.Running),
        Prices.Water
    )
    {
        Default = Recalled(1),
    };

    public static readonly NumberInput SteamPrice = new PriceInput(
        "ipm.steam_price",
        "Steam price",
        Unit.Of("$/klb", Escalation.Running),
        Prices.Steam
    )
    {
        Default = Recalled(4),
    };

    public static readonly NumberInput CoalPrice = new(
        "ipm.coal_price",
        "Coal price (HHV)",
        Unit.Of("$/MMBtu", Escalation.Running)
    )
    {
        Default = Assumed(2, "a round figure, with which variable O&M matches EPA's CoST table"),
        Usual = new(0, 30),
    };

    public static readonly NumberInput BagPrice = new(
        "ipm.bag_price",
        "Price of a filter bag",
        Unit.Of("$/bag", Escalation.Running)
    )
    {
        Default = Recalled(100),
    };

    public static readonly NumberInput CagePrice = new(
        "ipm.cage_price",
        "Price of a bag's cage",
        Unit.Of("$/cage", Escalation.Running)
    )
    {
        Default = Recalled(30),
    };

    private static Unit PerTon => Unit.Of("$/ton", Escalation.Running);

    /// <summary>A figure of the 2013 reports, which could not be opened, and so is not shown as published.</summary>
    public static Default Recalled(double number) =>
        Assumed(number, "model-recalled from Sargent & Lundy (2013), and not confirmed");

    /// <param name="sheet">The model's.</param>
    /// <param name="source">The locator of the average retrofit's factor.</param>
    public static Value ReadRetrofitFactor(Sheet sheet, string source) =>
        sheet.Read(
            RetrofitFactor,
            sheet.IsGiven(RetrofitFactor)
                ? Published(1, source)
                : sheet.Read(PlantInputs.Retrofit, Published(Retrofit.Average, source)) switch
                {
                    Retrofit.New => Assumed(
                        0.8,
                        "for a new plant; the report gives only the average retrofit's factor"
                    ),
                    Retrofit.Difficult => Assumed(
                        1.3,
                        "for a difficult retrofit; the report gives only the average one's factor"
                    ),
                    _ => Published(1, source),
                }
        );
}

using FlueCost.Economics;
using FlueCost.Worksheets;

namespace FlueCost.Methods.Tftei;

/// <summary>A sorbent for SO2 (chapter 5).</summary>
/// <param name="Name">As in labels.</param>
/// <param name="Stoichiometric">Tonnes of the pure sorbent that take up a tonne of SO2.</param>
/// <param name="Yield">Tonnes of by-product from a tonne of the pure sorbent.</param>
/// <param name="Purity">Its input.</param>
/// <param name="Price">Its input.</param>
internal sealed record Sorbent(string Name, double Stoichiometric, double Yield, NumberInput Purity, NumberInput Price)
{
    public static readonly Correction Stoichiometry = new(
        "tftei-stoichiometry",
        "Reagent use is at least what the reaction takes; the report's fitted lines and ratios fall below that at lower removals."
    );

    public static readonly Sorbent Limestone = Named(
        "limestone",
        1.5625,
        yield: 1.91,
        Published(96, "table 2"),
        Published(20, "table 2"),
        Prices.Limestone
    );

    public static readonly Sorbent Lime = Named(
        "lime",
        0.875,
        yield: 2.366,
        Published(96, "table 2"),
        Published(80, "table 2"),
        Prices.Lime
    );

    // Two moles of NaHCO3 (168 kg) give one of Na2SO4 (142 kg). The report's 1.690 counts two.
    public static readonly Sorbent Bicarbonate = Named(
        "bicarbonate",
        2.625,
        yield: 0.845,
        Published(98, "5.3.1"),
        Assumed(250, "the report gives none")
    );

    public IEnumerable<Input> Inputs => [Purity, Price];

    /// <summary>The sorbent's yearly cost, the tonnes of by-product, and both flows.</summary>
    /// <param name="sheet">Where to write.</param>
    /// <param name="removed">Tonnes of SO2 a year.</param>
    /// <param name="fitted">The report's line for tonnes of pure sorbent per tonne of SO2.</param>
    /// <param name="equations">Those of the demand, the cost and the by-product.</param>
    public (Value Cost, Value ByProduct, Flows Flows) Use(Sheet sheet, Value removed, Value fitted, string[] equations)
    {
        var purity = sheet.Read(Purity).Fraction;
        var demand = sheet.Line(
            "sorbent_demand",
            $"Demand for {Name}, per tonne of SO2 removed",
            Units.TonnesPerTonne,
            equations[0],
            sheet.Corrected(Stoichiometry, Max(fitted, Stoichiometric), published: Max(fitted, 0)) / purity
        );
        var use = sheet.Line(
            "sorbent_use",
            $"Use of {Name}",
            Unit.TonnesPerYear,
            $"from {equations[0]}",
            demand * removed
        );
        var cost = sheet.Line(
            "sorbent_cost",
            $"Sorbent ({Name})",
            Unit.RunningPerYear,
            equations[1],
            use * sheet.Read(Price)
        );
        var byProduct = sheet.Line(
            "byproduct",
            "By-product",
            Unit.TonnesPerYear,
            equations[2],
            use * (1 - purity + purity * Yield)
        );
        sheet.Headline(use, byProduct);
        return (cost, byProduct, new Flows(use, byProduct).Times(1 / Plants.Chemistry.TonnesPerShortTon));
    }

    private static Sorbent Named(
        string name,
        double stoichiometric,
        double yield,
        Default purity,
        Default price,
        Commodity? commodity = null
    ) =>
        new(
            name,
            stoichiometric,
            yield,
            new($"tftei.{name}_purity", $"Purity of the {name}", Unit.Percent)
            {
                Default = purity,
                Possible = new(0, 100, OpenLow: true),
                Usual = new(70, 100),
            },
            commodity is null
                ? new NumberInput($"tftei.{name}_price", $"Price of {name}", Units.Price) { Default = price }
                : new PriceInput($"tftei.{name}_price", $"Price of {name}", Units.Price, commodity) { Default = price }
        );
}

using FlueCost.Studies.Trains;
using FlueCost.Worksheets;

namespace FlueCost.Files.Output;

/// <summary>The prices that a study used, for every kind of output.</summary>
internal static class PriceParts
{
    public static ResultTable Table(IEnumerable<PriceUsed> prices, Money money) =>
        new(
            "Prices",
            [
                Column.Text("id"),
                Column.Number("value"),
                Column.Text("unit"),
                Column.Text("money"),
                Column.Text("origin"),
                Column.Text("source"),
            ],
            prices.Select(price =>
                new object?[]
                {
                    price.Input.Id,
                    price.Value,
                    price.Input.Unit.SymbolIn(money.Sign),
                    money.ToString(),
                    Spelling.Kebab(price.Origin),
                    price.Source,
                }
            )
        );

    /// <param name="prices">Those used.</param>
    /// <param name="unpriced">The models that read none.</param>
    /// <param name="money">The result's.</param>
    /// <param name="units">The system to show them in.</param>
    public static IEnumerable<Block> Blocks(
        IReadOnlyList<PriceUsed> prices,
        IEnumerable<Model> unpriced,
        Money money,
        UnitSystem units
    )
    {
        yield return new TableBlock(
            "Prices",
            new(
                "Prices",
                [Column.Text("id", "Input"), Column.Number("price", "Price"), Column.Text("source", "Source")],
                prices.Select(price =>
                    new object?[]
                    {
                        price.Input.Id,
                        Text(price.Input.Unit, price.Value, money, units),
                        price.Origin == Origin.Assumed ? $"assumed: {price.Source}" : price.Source,
                    }
                )
            )
        );
        var ids = unpriced.Select(model => model.Id).Distinct().ToList();
        yield return new Bullets(
            null,
            ids.Count == 0 || prices.Count == 0 ? [] : [$"None of these moves the cost of {Spelling.List(ids, "or")}."]
        );
    }

    /// <summary>A price in a system of units.</summary>
    public static string Text(Unit unit, double value, Money money, UnitSystem units, int digits = 3)
    {
        var shown = unit.In(units);
        return shown.Text(unit.Convert(value, shown), money.Sign, digits);
    }
}

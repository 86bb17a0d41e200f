using FlueCost.Economics;
using FlueCost.Methods.Ipm;
using FlueCost.Tests.Worksheets;
using FlueCost.Worksheets;

namespace FlueCost.Tests.Economics;

public class MoneyTests
{
    // Independently computed from the published indices.
    [Theory]
    [InlineData("USD2016", "USD2016", 1, 1)]
    [InlineData("USD1998", "USD2020", 596.2 / 389.5, 105.377 / 70.119)]
    [InlineData("USD2020", "USD1998", 389.5 / 596.2, 70.119 / 105.377)]
    [InlineData("USD2016", "USD2025", 798.8 * 128.986 / 125.428 / 541.7, 128.986 / 98.241)]
    [InlineData("USD2016", "USD2024", 798.8 / 541.7, 125.428 / 98.241)]
    [InlineData("EUR2010", "USD2020", 1.3257 * 596.2 / 550.8, 1.3257 * 105.377 / 89.632)]
    [InlineData("EUR2010", "EUR2020", 1.3257 * 596.2 / 550.8 / 1.1422, 1.3257 * 105.377 / 89.632 / 1.1422)]
    [InlineData("USD2011", "EUR2010", 550.8 / 585.7 / 1.3257, 89.632 / 91.481 / 1.3257)]
    public void Capital_and_running_costs_each_move_by_their_own_index(
        string from,
        string to,
        double capital,
        double running
    )
    {
        var estimate = Scratch.Run(Amounts, new Case { Money = Money.Parse(to) }, Money.Parse(from));
        Near.Relative(100 * capital, estimate["capital"].Value);
        Near.Relative(30 * running, estimate["running"].Value);
        Near.Relative(10 * capital + 30 * running, estimate["both"].Value);
    }

    [Fact]
    public void A_hundred_dollars_from_index_500_to_600_is_120() =>
        Near.Relative(
            120,
            Scratch
                .Run(Amounts, new Case { Money = Money.Usd(2025) }.With("money.cepci", 499.6 * 1.2), Money.Usd(2006))[
                    "capital"
                ]
                .Value
        );

    [Fact]
    public void A_given_price_is_in_the_results_money_and_is_not_escalated()
    {
        var estimate = Scratch.Run(Amounts, new Case { Money = Money.Usd(2025) }.With("ipm.sorbent_price", "$20/ton"));
        Assert.Equal(20, estimate["ipm.sorbent_price"].Value);
        Near.Relative(60, estimate["running"].Value);
    }

    [Fact]
    public void An_index_past_the_last_confirmed_one_is_marked()
    {
        var estimate = Scratch.Run(Amounts, new Case { Money = Money.Usd(2025) });
        Assert.Equal(Origin.Assumed, estimate["money.cepci"].Origin);
        Assert.Contains(estimate.Warnings, warning => warning.Code == "index-estimated");
    }

    [Fact]
    public void Amounts_show_the_results_currency() =>
        Assert.Equal("€/yr", Scratch.Run(Amounts, new Case { Money = Money.Eur(2020) })["running"].Unit);

    [Theory]
    [InlineData("USD1979")]
    [InlineData("USD2026")]
    [InlineData("EUR1998")]
    [InlineData("XYZ2020")]
    [InlineData("2020")]
    public void Unknown_money_is_refused(string text) => Assert.Throws<InputException>(() => Money.Parse(text));

    // Independently computed.
    [Theory]
    [InlineData(0, 1.0 / 30)]
    [InlineData(1e-15, 1.0 / 30)]
    [InlineData(9e-6, 0.03333798)]
    [InlineData(0.07, 0.0805864)]
    public void The_recovery_factor_holds_down_to_zero_interest(double rate, double expected) =>
        Near.Relative(expected, Annuity.RecoveryFactor(rate, 30).Number, 1e-6);

    private static void Amounts(Sheet sheet)
    {
        var capital = sheet.Line("capital", "Capital", Unit.Capital, "1", 100);
        var running = sheet.Line(
            "running",
            "Running",
            Unit.RunningPerYear,
            "1",
            3 * sheet.Read(DsiInputs.SorbentPrice, Default.Published(10, "1"))
        );
        sheet.Line("both", "Both", Unit.BlendedPerYear, "1", 0.1 * capital + running);
    }
}

using FlueCost.Worksheets;

namespace FlueCost.Economics;

/// <summary>The one step from a method's money to the result's.</summary>
internal static class MoneyConversion
{
    /// <summary>The code of the warning that a method is used outside its home market.</summary>
    public const string Abroad = "other-market";

    public static Money ResultMoney(this Sheet sheet) => sheet.Once(shared => Money.Parse(shared.Record.Money));

    /// <summary>Lets <c>plant.location_factor</c> multiply every line of capital, where it is given.</summary>
    public static Sheet Located(this Sheet sheet) =>
        sheet.IsGiven(FinanceInputs.LocationFactor)
            ? sheet with
            {
                Location = new(() => sheet.Section("Money").Read(FinanceInputs.LocationFactor)),
            }
            : sheet;

    /// <summary>An exchange rate alone does not move a method to another country.</summary>
    public static void NoteIfAbroad(this Sheet sheet, Money home)
    {
        var result = sheet.ResultMoney();
        if (home.Row != result.Row && !sheet.IsGiven(FinanceInputs.LocationFactor))
        {
            sheet.Note(
                Abroad,
                $"Costs from the {(home.Row == Currency.Dollar ? "US" : "European")} methods are only exchanged into {result.Currency}, and may not transfer to another market: Indian scrubbers have cost a fifth or less of the US equations. Give {FinanceInputs.LocationFactor.Id}, or 1 to accept them.",
                FinanceInputs.LocationFactor
            );
        }
    }

    /// <summary>A sheet for formulas whose constants and default prices are in <paramref name="native"/>.</summary>
    public static Sheet ComputingIn(this Sheet sheet, Money native)
    {
        var result = sheet.ResultMoney();
        var money = sheet.Section("Money");
        return sheet with { Factors = native == result ? null : new(new(Capital), new(Running)) };

        Value Capital() =>
            money.Line(
                "money.capital_factor",
                $"Capital, from {native} to {result}",
                Unit.None,
                "CEPCI",
                Exchanged(
                    native.Year == result.Year ? 1 : ResultIndex(money, result.Year) / PlantCostIndex(native.Year)
                )
            );

        Value Running() =>
            money.Line(
                "money.running_factor",
                $"Running costs, from {native} to {result}",
                Unit.None,
                "US GDP deflator",
                Exchanged((Value)Indices.Deflator(result.Year) / Indices.Deflator(native.Year))
            );

        // Every amount goes through dollars, in which the indices are, so that the currency asked for changes no
        // ratio between methods. As published, a report's own currency is never exchanged.
        Value Exchanged(Value escalation)
        {
            if (native.Row == result.Row && (sheet.AsPublished || native.Year == result.Year))
            {
                return escalation;
            }

            var (isFromDollars, isToDollars) = (native.Row == Currency.Dollar, result.Row == Currency.Dollar);
            var inDollars = isFromDollars
                ? escalation
                : escalation * Rate(native, isToDollars ? "money.exchange_rate" : "money.own_exchange_rate");
            return isToDollars ? inDollars
                : OwnRate(money) is { } own ? inDollars * own
                : inDollars / Rate(result, "money.exchange_rate");
        }

        Value Rate(Money of, string id) =>
            money.LineOnce(id, $"Dollars per {of.Row.Name} in {of.Year}", Unit.None, "European Central Bank", () =>
                of.Row.Dollars(of.Year)
            );
    }

    /// <summary>What carries a running cost into the result's money, for figures that are on no worksheet.</summary>
    public static double RunningFactor(Money from, Sheet sheet)
    {
        var to = sheet.ResultMoney();
        var dollars = from.Row.Dollars(from.Year) * Indices.Deflator(to.Year) / Indices.Deflator(from.Year);
        return from == to ? 1
            : to.Row != Currency.Dollar && OwnRate(sheet.Section("Money")) is { } own ? dollars * own.Number
            : dollars / to.Row.Dollars(to.Year);
    }

    /// <summary>The index of a year. Past the last one that is confirmed, it is the last reading, carried on by the deflator.</summary>
    public static Value PlantCostIndex(int year)
    {
        var last = Indices.LastReading;
        return Indices.PlantCost(year) is { } index
            ? index
            : (Value)last.PlantCost * Indices.Deflator(year) / Indices.Deflator(last.Year);
    }

    /// <summary>The user's rate for a result that is not in dollars. Null where the table's holds.</summary>
    private static Value? OwnRate(Sheet sheet)
    {
        var (result, input) = (sheet.ResultMoney(), FinanceInputs.PerDollar);
        if (!sheet.IsGiven(input))
        {
            return result.Row.HasRates
                ? null
                : throw new InputException(
                    "missing-rate",
                    $"FlueCost has no exchange rate for {result.Currency}. Give {input.Id}: how many {result.Currency} a US dollar bought in {result.Year}.",
                    input.Id
                );
        }

        var isFirst = sheet.Record.Find(input.Id) is null;
        var rate = sheet.Read(input);
        if (isFirst && result.Row.HasRates)
        {
            var mean = 1 / result.Row.Dollars(result.Year);
            sheet.Warn(
                Differ(rate, mean, 0.4) | (Differ(rate, mean, 0.1) & (Abs(rate * mean - 1) < 0.05)),
                "unusual",
                $"{input.Id} is {rate}, and the mean of {result.Year} was {Numbers.Readable(mean, 4)} {result.Currency} to the dollar. Check that it is not upside down.",
                input
            );
        }

        return rate;
    }

    private static Value ResultIndex(Sheet sheet, int year)
    {
        if (Indices.PlantCost(year) is { } index)
        {
            return sheet.Read(FinanceInputs.PlantCostIndex, Published(index, $"CEPCI {year}"));
        }

        var estimate =
            $"a second-hand reading of June {Indices.LastReading.Year}{(year == Indices.LastReading.Year ? "" : $", carried on to {year} by the GDP deflator")}";
        if (!sheet.IsGiven(FinanceInputs.PlantCostIndex))
        {
            sheet.Note(
                "index-estimated",
                $"No yearly plant cost index after {Indices.LastPlantCostYear} is confirmed, so it is {estimate}. Give money.cepci to use your own.",
                FinanceInputs.PlantCostIndex
            );
        }

        return sheet.ReadOrAssume(FinanceInputs.PlantCostIndex, estimate, () => PlantCostIndex(year));
    }
}

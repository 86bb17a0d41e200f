namespace FlueCost.Economics;

/// <summary>
/// Yearly indices. The Chemical Engineering Plant Cost Index is from published second-hand tables, which confirm no yearly value after 2023.
/// The GDP deflator (2017 = 100) is the US Bureau of Economic Analysis's.
/// </summary>
internal static class Indices
{
    public const int FirstYear = 1980;

    private static readonly Row[] Years =
    [
        new(261, 39.371), // 1980
        new(297, 43.097), // 1981
        new(314, 45.759), // 1982
        new(317, 47.552), // 1983
        new(323, 49.267), // 1984
        new(325, 50.826), // 1985
        new(318, 51.849), // 1986
        new(324, 53.134), // 1987
        new(343, 55.008), // 1988
        new(355, 57.165), // 1989
        new(357.6, 59.305), // 1990
        new(361.3, 61.310), // 1991
        new(358.2, 62.707), // 1992
        new(359.2, 64.194), // 1993
        new(368.1, 65.564), // 1994
        new(381.1, 66.939), // 1995
        new(381.7, 68.164), // 1996
        new(386.5, 69.340), // 1997
        new(389.5, 70.119), // 1998
        new(390.6, 71.111), // 1999
        new(394.1, 72.722), // 2000
        new(394.3, 74.360), // 2001
        new(395.6, 75.515), // 2002
        new(402.0, 77.006), // 2003
        new(444.2, 79.077), // 2004
        new(468.2, 81.556), // 2005
        new(499.6, 84.071), // 2006
        new(525.4, 86.349), // 2007
        new(575.4, 88.013), // 2008
        new(521.9, 88.556), // 2009
        new(550.8, 89.632), // 2010
        new(585.7, 91.481), // 2011
        new(584.6, 93.185), // 2012
        new(567.3, 94.771), // 2013
        new(576.1, 96.421), // 2014
        new(556.8, 97.316), // 2015
        new(541.7, 98.241), // 2016
        new(567.5, 100.000), // 2017
        new(603.1, 102.291), // 2018
        new(607.5, 103.979), // 2019
        new(596.2, 105.377), // 2020
        new(708.8, 110.186), // 2021
        new(816.0, 118.023), // 2022
        new(797.9, 122.390), // 2023
        new(null, 125.428), // 2024
        new(null, 128.986), // 2025
    ];

    /// <summary>The index in June of that year, second-hand. It stands for the year, and the deflator carries it on.</summary>
    public static (int Year, double PlantCost) LastReading => (2024, 798.8);

    public static int LastYear => FirstYear + Years.Length - 1;

    public static int LastPlantCostYear => FirstYear + Array.FindLastIndex(Years, year => year.PlantCost is not null);

    /// <summary>Null after <see cref="LastPlantCostYear"/>.</summary>
    public static double? PlantCost(int year) => Years[year - FirstYear].PlantCost;

    public static double Deflator(int year) => Years[year - FirstYear].Deflator;

    private sealed record Row(double? PlantCost, double Deflator);
}

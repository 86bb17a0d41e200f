#!/usr/bin/env python3
"""Work out the SO2 BACT table for examples/labadie-1.toml, in 2025 dollars, without FlueCost's code.

Run it with `python3 tests/independent/labadie_bact.py` and set the result beside that of
`fluecost compare --pollutant so2 --case examples/labadie-1.toml --money USD2025`.

Sources:
- US EPA, CUECost Workbook User's Manual, Appendix F. "lsd 225" means row 225 of that sheet.
- Sargent & Lundy (S&L), Dry Sorbent Injection for SO2/HCl Control Cost Development Methodology (2017), table 1.
- From FlueCost, inputs only: the fitted curves of capital and O&M, the prices, and the rules marked "assumed".

Tons are short tons. Gas streams are dictionaries of lbmol/hr.
"""

from collections import namedtuple
from math import exp
from statistics import NormalDist, quantiles

# The unit, and the duty asked of each control.
NET_MW = 593
HEAT_INPUT = NET_MW * 10_293 / 1000  # MMBtu/hr
HOURS = 8760 * 0.81  # at full load, a year
GROSS_MW = NET_MW / (1 - 0.07)  # assumed auxiliary power
SO2_RATE = 0.483  # lb/MMBtu
INJECTION_REMOVAL, DRYER_REMOVAL, WET_REMOVAL = 0.50, 1 - 0.054 / SO2_RATE, 0.95  # assumed; the dryer stops at the best tenth of real units

# Money. The plant cost index (CEPCI) was 798.8 in June 2024, and follows the GDP deflator from there.
DEFLATOR = {1998: 70.119, 2016: 98.241, 2024: 125.428, 2025: 128.986}
CEPCI_2025 = 798.8 * DEFLATOR[2025] / DEFLATOR[2024]
CAPITAL_FROM_2016 = CEPCI_2025 / 541.7
FILTER_CURVES_TO_1998 = 388 / 357.6  # CUECost's own indices for 1998 and 1990
INTEREST, LIFE = 0.07, 20
CAPITAL_RECOVERY = INTEREST / (1 - (1 + INTEREST) ** -LIFE)


def in_2025(price, year):
    """Running costs, maintenance and bags among them, move from their source's year by the GDP deflator."""
    return price * DEFLATOR[2025] / DEFLATOR[year]


LABOR_PRICE = in_2025(60, 2016)  # $/hr
LIME_PRICE = 260 * 0.90718474  # $/ton, from $260 a tonne
LIMESTONE_PRICE = in_2025(24, 2016)  # $/ton
TRONA_PRICE = in_2025(170, 2016)  # $/ton
LANDFILL_PRICE = in_2025(50, 2016)  # $/ton
POWER_PRICE = 50.73  # $/MWh

# Molar masses (CUECost F-6.5).
MASS = {
    "C": 12.01115, "H2": 2.01594, "N2": 28.02, "O2": 31.9988, "S": 32.064, "Cl2": 70.906, "air": 28.8555,
    "H2O": 18.01534, "NO": 30.0094, "HCl": 36.461, "SO2": 64.0628, "CaO": 56.0794,
    "CaCO3": 100.0894, "Ca(OH)2": 74.0947, "CaCl2": 110.986, "sulfite": 129.1499, "gypsum": 172.1723,
}

# Wyoming PRB coal as mass fractions (F-6.1), with the sulfur that gives the unit's SO2 rate.
HEATING_VALUE = 8227  # Btu/lb
COAL = {"H2O": 0.3024, "C": 0.4818, "H2": 0.0331, "N2": 0.0070, "Cl2": 0.0001, "O2": 0.1187}
COAL["S"] = SO2_RATE * MASS["S"] / MASS["SO2"] * HEATING_VALUE / 1e6
COAL_ASH = 0.0532
COAL_FEED = HEAT_INPUT * 1e6 / HEATING_VALUE  # lb/hr

# CUECost's default site (summary 24-30). Gauge pressures are in inches of water.
AMBIENT_INHG, AIR_HUMIDITY = 29.4, 0.013
BOILER_EXIT_F, BOILER_EXIT_GAUGE = 300, -12

Cost = namedtuple("Cost", "capital fixed variable")
Option = namedtuple("Option", "name tons capital fixed variable annual")
Dryer = namedtuple("Dryer", "cost lime_tons waste_tons outlet_acfm")


def tons_a_year(lb_per_hr):
    return lb_per_hr * HOURS / 2000


def power_cost(kw):
    return kw / 1000 * HOURS * POWER_PRICE


def fitted_capital(per_kw, is_scrubber):
    """FlueCost's curve through the costs reported on Form EIA-860, whose levels are in 2016 dollars."""
    sulfur = (SO2_RATE / 2) ** 0.1693 if is_scrubber else 1
    return per_kw * 500_000 * (NET_MW / 500) ** 0.6747 * sulfur * CAPITAL_FROM_2016


def fitted_om(removal):
    """Its curve through the O&M reported on Form EIA-923, less sorbent and power: by size, and by tons."""
    tons = tons_a_year(removal * SO2_RATE * HEAT_INPUT)
    return in_2025(2_176_000 * (NET_MW / 500) ** 0.716, 2016), in_2025(10.50 * tons, 2016)


def inches_of_mercury(gauge):
    return AMBIENT_INHG + gauge / 13.615


def acfm(gas, fahrenheit, gauge):
    standard = sum(gas.values()) * 379.63 / 60  # at 60 F and one atmosphere
    return standard * (fahrenheit + 460) / 520 * 29.92 / inches_of_mercury(gauge)


def heat_to_warm(gas, cold_f, hot_f):
    """Btu/hr, by integrating Himmelblau's molar heat capacities (F-6.8). Cubic terms are negligible here."""
    def enthalpy(fahrenheit):
        c = (fahrenheit - 32) / 1.8
        k = c + 273
        per_mole = {
            "O2": 6.732 * k + 1.505e-3 * k**2 / 2 - 1.791e-7 * k**3 / 3,
            "N2": 6.529 * k + 1.488e-3 * k**2 / 2 - 2.271e-7 * k**3 / 3,
            "CO2": 18.036 * k - 4.474e-5 * k**2 / 2 - 158.08 * 2 * k**0.5,
            "H2O": 7.88 * c + 3.2e-3 * c**2 / 2 - 4.833e-7 * c**3 / 3,
            "NO": 7.05 * c + 1.957e-3 * c**2 / 2 - 6.99e-7 * c**3 / 3,
            "SO2": 9.299 * c + 9.33e-3 * c**2 / 2 - 7.418e-6 * c**3 / 3,
            "HCl": 6.962 * c - 3.206e-4 * c**2 / 2 + 2.322e-6 * c**3 / 3,
        }
        return 1.8 * sum(moles * per_mole[species] for species, moles in gas.items())

    return enthalpy(hot_f) - enthalpy(cold_f)


def humid_air(moles):
    dry = moles / (1 + AIR_HUMIDITY * MASS["air"] / MASS["H2O"])
    return {"N2": 0.79 * dry, "O2": 0.21 * dry, "H2O": moles - dry}


def mix(*streams):
    """Add streams. A negative flow takes that species away."""
    total = {}
    for stream in streams:
        for species, moles in stream.items():
            total[species] = total.get(species, 0) + moles
    return total


def flue_gas():
    """Burn the coal in 20% excess air, then let 12% leak in at the air heater (combustion 364-442)."""
    fed = {part: COAL_FEED * share / MASS[part] for part, share in COAL.items()}
    carbon_burnt = 0.995 * fed["C"]
    moisture_per_mmbtu = COAL_FEED * COAL["H2O"] / HEAT_INPUT
    nitric_oxide = 0.3 / (moisture_per_mmbtu / 30 + 1) * HEAT_INPUT / MASS["NO"] + 0.15 * fed["N2"]
    oxygen_needed = carbon_burnt + nitric_oxide + fed["S"] + fed["H2"] / 2 - fed["O2"]
    air = humid_air(1.2 * oxygen_needed / humid_air(1)["O2"])
    furnace = mix(air, {
        "CO2": carbon_burnt, "SO2": fed["S"], "HCl": 2 * fed["Cl2"], "NO": nitric_oxide,
        "N2": fed["N2"] - nitric_oxide / 2, "O2": -oxygen_needed, "H2O": fed["H2O"] + fed["H2"],
    })
    return mix(furnace, humid_air(0.12 * sum(furnace.values())))


def sorbent_injection():
    """Milled trona ahead of the precipitator, with an average retrofit. S&L's dollars are taken as 2016's."""
    percent = 100 * INJECTION_REMOVAL
    stoichiometric_ratio = 0.353 * exp(0.0280 * percent)
    trona = 1.2011e-3 * stoichiometric_ratio * HEAT_INPUT * SO2_RATE  # ton/hr, as are the next two
    spent_sorbent = (0.7387 + 0.00185 * percent / stoichiometric_ratio) * trona
    fly_ash = 0.8 * COAL_ASH * COAL_FEED / 2000  # caught with the sodium, so landfilled with it

    base_module = 8.3e6 * trona**0.284  # the curve for up to 25 ton/hr
    capital = base_module * 1.20 * 1.05 * CAPITAL_FROM_2016  # engineering, shifts and profit; then owner's costs
    labor = 2 * 2080 * LABOR_PRICE
    maintenance = in_2025(0.01 * base_module, 2016)
    fixed = labor + maintenance + 0.03 * (labor + 0.4 * maintenance)
    percent_of_gross = 20 * trona / GROSS_MW
    variable = HOURS * (trona * TRONA_PRICE + (spent_sorbent + fly_ash) * LANDFILL_PRICE)
    return Cost(capital, fixed, variable + power_cost(percent_of_gross / 100 * GROSS_MW * 1000))


def spray_dryer(gas):
    """Recycled solids stay inside the loop, so one overall balance gives the lime."""
    outlet_f = 147
    captured = DRYER_REMOVAL * gas["SO2"]
    calcium_fed = max(captured / 0.98, captured + gas["HCl"] / 2)  # assumed 98% use, but never less than the acids take
    lime = tons_a_year(calcium_fed * MASS["CaO"] / 0.90)  # 90% pure (F-6.3)

    chloride = gas["HCl"] / 2  # as CaCl2
    solids = (captured * (0.75 * MASS["sulfite"] + 0.25 * MASS["gypsum"]) + chloride * MASS["CaCl2"]  # lsd 355-386
              + (calcium_fed - captured - chloride) * MASS["Ca(OH)2"])
    waste = tons_a_year(solids + (0.03 - 0.01) * HEAT_INPUT) + 0.10 * lime  # with the dust that the filter catches, and grit

    # The gas cools by evaporating water. Steam tables: vapour at 147 F less liquid at 60 F, in Btu/lb.
    evaporated = heat_to_warm(gas, outlet_f, BOILER_EXIT_F) / (1124.9 - 28.1) / MASS["H2O"]
    cooled = mix(gas, {"H2O": evaporated, "HCl": -gas["HCl"]})
    reaction = {"SO2": -captured, "O2": -0.25 * captured / 2}  # a quarter becomes gypsum (lsd 355-386)
    dried = mix(cooled, {species: 0.8 * moles for species, moles in reaction.items()})  # the rest reacts on the bags

    by_size, by_tons = fitted_om(DRYER_REMOVAL)
    variable = lime * LIME_PRICE + power_cost(0.007 * NET_MW * 1000) + by_tons  # lsd 331-348
    return Dryer(Cost(fitted_capital(372.2, True), by_size, variable), lime, waste, acfm(dried, outlet_f, BOILER_EXIT_GAUGE - 5))


def fabric_filter(flow):
    """A pulse-jet filter with Nomex bags, on the acfm that leave the dryer (pm 24-95)."""
    cloth = flow / 3.5  # ft2
    bags = 1.7 * cloth * FILTER_CURVES_TO_1998
    cleaning_kw = 0.6227 * flow ** (1 - 0.1009) / 1000 + 0.0013 * 0.746 * cloth
    fan_kw = 0.000158 * flow * 6 / 0.7 * 0.7457  # across 6 inches of water
    variable = power_cost(cleaning_kw + fan_kw) + in_2025(bags, 1998) / 5  # bags last five years (summary 171)
    capital = fitted_capital(171, False)
    return Cost(capital, 0.005 * capital, variable)  # assumed maintenance


def wet_scrubber(gas):
    carbonate = 1.05 * WET_REMOVAL * gas["SO2"]  # the 5% excess is enough for this coal's HCl (lsfo 135)
    limestone = tons_a_year(carbonate * MASS["CaCO3"] / 0.953)  # 95.3% pure (F-6.2)
    by_size, by_tons = fitted_om(WET_REMOVAL)
    variable = limestone * LIMESTONE_PRICE + power_cost(0.02 * NET_MW * 1000) + by_tons  # lsfo 319, 331-337
    return Cost(fitted_capital(571, True), by_size, variable)


def scatter(low, high, count=500):
    """Equally likely factors: the halves of two lognormal distributions, through these 10th and 90th percentiles."""
    deciles = (NormalDist().inv_cdf((i + 0.5) / count) / NormalDist().inv_cdf(0.9) for i in range(count))
    return [(high if z > 0 else low) ** abs(z) for z in deciles]


def costs_per_ton(each, capital_ends, om, om_ends):
    """Capital and O&M miss independently."""
    charge, om_factors = CAPITAL_RECOVERY * each.capital, scatter(*om_ends)
    return [(each.annual + charge * (a - 1) + om * (b - 1)) / each.tons for a in scatter(*capital_ends) for b in om_factors]


def option(name, removal, *costs):
    capital, fixed, variable = (sum(column) for column in zip(*costs))
    annual = CAPITAL_RECOVERY * capital + fixed + variable
    return Option(name, tons_a_year(removal * SO2_RATE * HEAT_INPUT), capital, fixed, variable, annual)


def incremental_costs(options):
    """Walk the least-cost envelope from no control, always to the option whose extra tons are cheapest."""
    steps, tons, annual = {}, 0, 0
    while ahead := [each for each in options if each.tons > tons]:
        slope, best = min(((each.annual - annual) / (each.tons - tons), each) for each in ahead)
        steps[best.name], tons, annual = slope, best.tons, best.annual
    return steps


def main():
    gas = flue_gas()
    dryer = spray_dryer(gas)
    bag_filter = fabric_filter(dryer.outlet_acfm)
    options = [
        option("Sorbent injection", INJECTION_REMOVAL, sorbent_injection()),
        option("Spray dryer + Fabric filter", DRYER_REMOVAL, dryer.cost, bag_filter),
        option("Wet scrubber", WET_REMOVAL, wet_scrubber(gas)),
    ]
    increments = incremental_costs(options)

    print("Labadie unit 1, in USD2025 and short tons\n")
    print(f"Spray dryer: {dryer.lime_tons:,.0f} ton/yr of lime, and {dryer.waste_tons:,.0f} of dry waste")
    evaporated = heat_to_warm(gas, 127, BOILER_EXIT_F - 5) / (1116.6 - 28.1)  # lb/hr; steam tables at 127 F and 60 F
    print(f"Wet scrubber: {evaporated / 8.34 * HOURS / 1e6:,.1f} million gallons of water a year\n")
    row = "{:<27}" + "{:>13}" * 7
    print(row.format("Option", "Removed", "Capital", "Fixed O&M", "Variable O&M", "Annual", "Average", "Incremental"))
    print(row.format("", "ton/yr", "$", "$/yr", "$/yr", "$/yr", "$/ton", "$/ton"))
    for each in options:
        figures = (each.tons, each.capital, each.fixed, each.variable, each.annual, each.annual / each.tons)
        increment = f"{increments[each.name]:,.0f}" if each.name in increments else "dominated"
        print(row.format(each.name, *(f"{figure:,.0f}" for figure in figures), increment))

    # The paid costs' scatter narrows with size. Sorbent injection's range is assumed.
    injection, _, wet = options
    narrowing = (NET_MW / 500) ** -0.25
    ranges = {
        injection.name: costs_per_ton(injection, (0.7, 1.5), injection.fixed + injection.variable, (0.7, 1.3)),
        wet.name: costs_per_ton(wet, (0.47**narrowing, 2.07**narrowing), sum(fitted_om(WET_REMOVAL)), (0.25, 2.28)),
    }
    for name, costs in ranges.items():
        low, *_, high = quantiles(costs, n=10)
        under = sum(cost <= 5000 for cost in costs) / len(costs)
        print(f"\n{name}: {low:,.0f} to {high:,.0f} $/ton; chance of $5,000 or less, {under:.3f}", end="")
    print()


if __name__ == "__main__":
    main()

"""Upgrades and replacements of controls in place, in 2025 dollars, with no code from FlueCost.

Prints the figures of UpgradeTests and ReplacementTests. Consumption and the new controls follow Sargent & Lundy's 2013
equations, or CUECost beside the fitted capital. From FlueCost come inputs only: the prices, the fitted curves, the flue
gas of one coal, and the figures that the manual marks as assumed.
"""

from math import exp, log

DEFLATOR = {1998: 70.119, 2012: 93.185, 2016: 98.241, 2018: 102.291, 2023: 122.390, 2024: 125.428, 2025: 128.986}
CEPCI = {2005: 468.2, 2012: 584.6, 2016: 541.7, 2025: 798.8 * DEFLATOR[2025] / DEFLATOR[2024]}
TON = 0.90718474


def now(price, year):
    return price * DEFLATOR[2025] / DEFLATOR[year]


LIMESTONE, LIME, LANDFILL, UREA, ACID = now(24, 2016), 260 * TON, now(50, 2016), 422.7 * TON, now(430, 1998)  # $/ton
POWER, STEAM, WATER, LABOR = 0.05073, now(3.5, 1998), now(0.6, 1998), now(60, 2016)  # per kWh, klb, kgal and hour
CATALYST = now(150, 2018) / 0.3048**3  # $/m3


class Unit:
    def __init__(self, net, heat_rate, capacity_factor, coal_factor, interest=0.07, life=20):
        self.net, self.gross, self.f = net, net / 0.93, coal_factor
        self.g, self.heat, self.hours = heat_rate * 0.93 / 1e4, net * heat_rate / 1e3, 8760 * capacity_factor
        self.recovery = interest / (1 - (1 + interest) ** -life)

    def show(self, name, today, outlet, capital, fixed, hourly):
        tons = (today - outlet) * self.heat * self.hours / 2000
        annual = capital * self.recovery + fixed + hourly * self.hours
        print(f"{name:34} {tons:9.1f} ton/yr {capital:13.0f} {annual:12.0f} $/yr {annual / tons:9.1f} $/ton")

    def upgrade(self, name, today, outlet, per_kw, maintenance, hourly):
        capital = per_kw * 1000 * self.net * CEPCI[2025] / CEPCI[2016]
        self.show(name, today, outlet, capital, maintenance * capital, hourly)

    def wet(self, raw, outlet):
        """$/hr of limestone and waste, and of power."""
        stone = 17.52 * self.gross * raw * self.g / 2000 * (1 - outlet / raw) / 0.98
        return stone * (LIMESTONE + 1.811 * LANDFILL), 11.2 * self.gross * self.f * self.g * exp(0.155 * raw) * POWER

    def dry(self, raw, outlet):
        each = self.gross * self.g / 2000 * (1 - outlet / raw) / 0.95
        solids = each * ((0.6702 * raw**2 + 13.42 * raw) * LIME + (0.8016 * raw**2 + 31.1917 * raw) * LANDFILL)
        percent = (0.000547 * raw**2 + 0.00649 * raw + 1.3) * self.f * self.g - 0.6  # less its filter
        return solids, 10 * percent * self.gross * POWER

    def scr(self, raw, outlet):
        urea = (raw - outlet) * self.heat * 0.525 * 60 / 46 * 1.01 / 0.99
        catalyst = 0.4 * self.f**2.9 * ((1 - outlet / raw) / 0.8) ** 0.71 * self.gross / 8760
        power = 5.6 * (self.f * self.g) ** 0.43 * self.gross * POWER
        return urea * (UREA / 2000 + 1.13 * STEAM / 1000) + catalyst * CATALYST, power

    def wet_modules(self, raw):
        gas, sulfur = self.f * self.g, raw * self.g
        parts = 584e3 * gas**0.6 * (raw / 2) ** 0.02 + 202e3 * sulfur**0.3 + 106e3 * sulfur**0.45 + 1070e3 * gas**0.4
        return self.gross**0.716 * parts

    def wet_water(self, raw):
        return (1.674 * raw + 74.68) * self.gross * self.f * self.g / 1000 * WATER


def added(use, raw, today, outlet):
    """The further reagent, and the share of the power that the further tons take."""
    (before, _), (after, power) = use(raw, today), use(raw, outlet)
    return after - before + power * (today - outlet) / (raw - outlet)


def built(modules, interest):
    return modules * 1.3 * 1.05 * (1 + interest) * CEPCI[2025] / CEPCI[2012]


def fitted(unit, per_kw):
    return per_kw * 500_000 * (unit.net / 500) ** 0.6747 * CEPCI[2025] / CEPCI[2016]


# North Dakota lignite of 0.94% sulfur and 7,500 Btu/lb, behind a wet scrubber.
unit, raw, today, outlet = Unit(450, 11_200, 0.8, 1.07, 0.075, 30), 0.94e4 / 7500 * 64.0628 / 32.064, 0.37, 0.097
acid = (raw - outlet) * unit.heat / 2000 * 20 / 2000 * ACID
unit.upgrade("wet scrubber, upgraded", today, outlet, 36, 0.015, added(unit.wet, raw, today, outlet) + acid)
unit.upgrade("wet scrubber, run harder", today, 0.2, 0, 0, added(unit.wet, raw, today, 0.2))
whole = sum(unit.wet(raw, outlet)) + unit.wet_water(raw)
further = (today - outlet) / (raw - outlet)
unit.show("wet scrubber, replaced (ipm)", today, outlet, built(unit.wet_modules(raw), 0.1), 0, whole * further)
captured = (raw - outlet) * unit.heat / 2000  # ton/hr
chloride = 0.001 / 7500e-6 * unit.heat / 2000 / 70.906  # ton-mol/hr as CaCl2; more than the 5% excess covers, so it is fed too
limestone = (1.05 * captured / 64.0628 + chloride) * 100.0894 / 0.953
whole = limestone * LIMESTONE + captured * now(10.50, 2016) + 20 * unit.net * POWER
unit.show("wet scrubber, replaced (fitted)", today, outlet, fitted(unit, 571) * (raw / 2) ** 0.1693, 0, whole * further)

# Illinois coal, with burners and an SCR. Its sulfur calls for work on the air heater.
unit, raw, today, outlet = Unit(600, 10_000, 0.6, 1), 0.3, 0.12, 0.063
unit.upgrade("SCR, upgraded", today, outlet, 15, 0.005, added(unit.scr, raw, today, outlet))
x = unit.gross * unit.g
modules = 270e3 * ((1 - outlet / raw) / 0.8) ** 0.2 * x**0.92 + 460e3 * x**0.42 + 69e3 * x**0.78
modules += 490e3 * ((raw - outlet) * unit.heat) ** 0.25
further = (today - outlet) / (raw - outlet)
unit.show("SCR, replaced (ipm)", today, outlet, built(modules, 0.06), 0, sum(unit.scr(raw, outlet)) * further)
scfm, acfm = 1_274_281, 2_188_399  # leaving the economiser and the air heater; CUECost's nox 8-10 and 51-55 follow
ammonia = 0.9 * raw * unit.heat * 17.03 / 46.01
spent = scfm * 60 / (6131.06 / 3 * (1 - outlet / raw) ** -0.241 * 0.9**-2.306) / 3  # ft3 a year
yearly = spent * (now(150, 2018) + 48 / 2000 * LANDFILL) + (-14.91 + 33.29 * ammonia * 0.6) * STEAM
whole = yearly / unit.hours + ammonia / 2000 * 450 + (-545_133 + 5.801 * acfm) / (0.628 * 8760) * POWER
unit.show("SCR, replaced (fitted)", today, outlet, fitted(unit, 269.5), 0, whole * further)

# The same unit with SNCR, which is taken to remove a quarter today and 40% at most.
raw, today, outlet = 0.32, 0.24, 0.192
urea = (today - outlet) * unit.heat / 0.25 * 30 / 46
unit.upgrade("SNCR, upgraded", today, outlet, 7, 0.012, urea * (UREA / 2000 + 19 / 8345 * WATER))

# Its precipitator, with 8 lb/MMBtu entering.
raw, today, outlet = 8, 0.04, 0.015
hourly = (today - outlet) * unit.heat / 2000 * LANDFILL + 3 * unit.net * log(outlet / today) / log(0.00555) * POWER
unit.upgrade("precipitator, upgraded", today, outlet, 37.2 * CEPCI[2016] / CEPCI[2005] * (250 / 600) ** 0.3, 0.014, hourly)

# A dryer on subbituminous coal of 0.8 lb/MMBtu.
unit, raw, today = Unit(500, 10_500, 0.7, 1.05), 0.8, 0.15
unit.upgrade("dryer, upgraded", today, 0.054, 36, 0.015, added(unit.dry, raw, today, 0.054))
share = (raw - today) / (raw - 0.01)
each = unit.gross * unit.g / 2000 * (1 - today / raw)
lime, limestone = each * (0.6702 * raw**2 + 13.42 * raw) / 0.95 * LIME, each * 17.52 * raw / 0.98 * LIMESTONE
dearer = lime - limestone + unit.dry(raw, today)[1] - share * unit.wet(raw, today)[1]  # waste and water are as a wet one's
hourly = (sum(unit.wet(raw, 0.01)) + unit.wet_water(raw)) * (1 - share) - dearer
unit.show("dryer, replaced by wet (ipm)", today, 0.01, built(unit.wet_modules(raw), 0.1), 0, hourly)

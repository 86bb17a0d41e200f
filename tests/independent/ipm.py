"""Sargent & Lundy's 2013 equations away from the plant of the CoST check, with no code from FlueCost.

Prints the rows of IpmTests.Away_from_the_check_it_follows_the_equations: capital, fixed O&M and variable O&M with
power, in 2012 dollars, at a capacity factor of 65%.
"""

from math import exp

COAL = {"bituminous": (1, 0.362), "subbituminous": (1.05, 0.400), "lignite": (1.07, 0.435)}


def costs(control, p, heat_rate, rank, r, s, n, e, bed=False, wastewater=False):
    g, (f, acfm) = heat_rate / 1e4, COAL[rank]
    d = 10 * p * g * n * e / 100
    heater = 69e3 * r * (p * f * g) ** 0.78 if rank == "bituminous" and s >= 3 else 0
    if control == "lsfo":
        bm = 584e3 * (f * g) ** 0.6 * (s / 2) ** 0.02 + 202e3 * (s * g) ** 0.3
        bm = r * p**0.716 * (bm + 106e3 * (s * g) ** 0.45 + 1070e3 * (f * g) ** 0.4)
        stone = 17.52 * p * s * g / 2000 * e / 98
        hourly = 30 * 2.811 * stone + 0.06 * 11.2 * p * f * g * exp(0.155 * s) + (1.674 * s + 74.68) * p * f * g / 1e3
        interest, operators, share = 0.1, 16 if p > 500 else 12, 0.015
    elif control == "lsd":
        a, b, c = [p * k for k in (98e3, 52e3, 138e3)] if p > 600 else [p**0.716 * k for k in (600e3, 318e3, 847e3)]
        bm = r * (a * (f * g) ** 0.6 * (s / 4) ** 0.01 + b * (s * g) ** 0.2 + c * (f * g) ** 0.4)
        hourly = (125 * (0.6702 * s * s + 13.42 * s) + 30 * (0.8016 * s * s + 31.1917 * s)) * p * g / 2000 * e / 95
        hourly += 0.6 * (0.000547 * s * s + 0.00649 * s + 1.3) * f * g * p
        hourly += (0.04898 * s * s + 0.5925 * s + 55.11) * p * f * g / 1e3
        interest, operators, share = 0.1, 8, 0.015
    elif control == "scr":
        x = p * f * g
        bm = r * (270e3 * (e / 80) ** 0.2 * x**0.92 + 460e3 * x**0.42) + 490e3 * d**0.25 + heater
        urea = d * 0.525 * 60 / 46 * 1.01 / 0.99
        hourly = urea * (0.31 + 1.13 * 0.004) + 0.6 * 0.56 * (f * g) ** 0.43 * p
        hourly += 0.4 * f**2.9 * (e / 80) ** 0.71 * 5500 / 8760 * p
        interest, operators, share = 0.06, 0.5, 0.005 if p < 300 else 0.003
    elif control == "sncr":
        bm = (0.75 if bed else 1) * (220e3 * r * f * (p * g) ** 0.42 + 320e3 * p**0.33 * d**0.12) + heater
        urea = d / (0.25 if n > 0.3 or bed else 0.15) * 30 / 46
        hourly = urea * (0.31 + 19 / 8345 + 19 * 0.001175 * 2)
        interest, operators, share = 0, 0, 0.012
    else:
        v = p * heat_rate * acfm
        bm = 600 * r * v**0.81
        hourly = v / (4 * 341640) * (100 / 5 + 30 / 10) + 0.6 * 0.6 * p
        interest, operators, share = 0.06, 0, 0.005
    capital = bm * 1.3 * 1.05 * (1 + interest)
    if wastewater:
        capital += 0.898 * r * (41.36 * 0.4 * p + 11_157_588) * 584.6 / 541.7  # CEPCI of 2012 and 2016
    labour, maintenance = operators * 2080 * 60, share * bm / r
    return capital, labour + maintenance + 0.03 * (labour + 0.4 * maintenance), hourly * 8760 * 0.65


for case in [
    ("lsfo", 650, 9500, "subbituminous", 1.2, 0.8, 0.5, 95),
    ("lsfo", 250, 11000, "bituminous", 1.2, 5, 0.5, 98, False, True),
    ("lsd", 250, 11000, "lignite", 1.2, 2.5, 0.5, 90),
    ("lsd", 650, 9500, "subbituminous", 1.2, 0.8, 0.5, 90),
    ("scr", 250, 11000, "bituminous", 1.2, 4, 0.4, 85),
    ("scr", 650, 9500, "lignite", 1.2, 4, 0.2, 70),
    ("sncr", 250, 11000, "bituminous", 1.2, 4, 0.25, 20),
    ("sncr", 250, 11000, "lignite", 1.2, 4, 0.25, 30, True),
    ("fabric-filter", 650, 9500, "subbituminous", 1.2, 0.8, 0.5, 99),
    ("fabric-filter", 250, 11000, "lignite", 1.2, 2, 0.5, 99),
]:
    print(*case, *(round(cost) for cost in costs(*case)), sep=", ")

"""Fits capital and scrubbers' O&M to the tables in data/, with SciPy and no code from FlueCost.

Prints the figures of CalibratedTests, and a cross-validation by plant. The forms, the loss and the rule for rows are
those of docs/validation/paid-costs.md. Run it from the repository's root.
"""

import csv
from collections import Counter
from statistics import median

import numpy as np
from scipy.optimize import minimize

CEPCI = dict(enumerate([
    389.5, 390.6, 394.1, 394.3, 395.6, 402.0, 444.2, 468.2, 499.6, 525.4, 575.4, 521.9, 550.8, 585.7, 584.6, 567.3,
    576.1, 556.8, 541.7, 567.5, 603.1, 607.5, 596.2,
], start=1998))
DEFLATOR = {2008: 88.013, 2011: 91.481, 2012: 93.185, 2013: 94.771, 2014: 96.421, 2015: 97.316, 2016: 98.241, 2017: 100}
CONTROLS = ["dsi", "fabric-filter", "lsd", "lsfo", "scr", "sncr"]
SCRUBBERS = ["lsd", "lsfo"]


def table(name):
    with open(f"data/{name}.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def number(row, column):
    return float(row[column] or 0)


def fit(log_estimate, log_reported, weights, start):
    """The Cauchy loss at a scale of 0.5, from near the median regression."""
    def loss(of_error):
        return lambda x: np.sum(weights * of_error(log_reported - log_estimate(x)))
    start = minimize(loss(lambda error: np.sqrt(error**2 + 1e-3)), start).x
    return minimize(loss(lambda error: np.log1p((error / 0.5) ** 2)), start, tol=1e-9).x


def root_weights(keys):
    counts = Counter(keys)
    return np.array([counts[key] ** -0.5 for key in keys])


def report(name, ratios):
    print(f"{name}, each plant left out: median ratio {median(ratios):.3f}, median error {median(abs(ratios - 1)):.3f}")


def capital():
    rows = table("eia860-retrofit-costs")
    control, plant = (np.array([row[column] for row in rows]) for column in ("control", "plant_id"))
    year, net, nameplate, so2, paid = (
        np.array([number(row, column) for row in rows])
        for column in ("in_service_year", "net_mw", "nameplate_mw", "so2_inlet", "paid_usd"))
    unusable = (nameplate > 0) & ((net < 0.5 * nameplate) | (net > 1.25 * nameplate))
    net = np.where(unusable, 0.93 * nameplate, net)
    paid /= [np.mean([CEPCI[y - back] for back in range(3)]) / CEPCI[2016] for y in year]

    first = np.array([row["had_control_before"] != "1" for row in rows])
    against_median = paid / net / [np.median((paid / net)[first & (control == each)]) for each in control]
    ordinary = first & (against_median >= 0.1) & (against_median <= 10)
    terms = np.column_stack([
        *(control == each for each in CONTROLS),
        np.log(net / 500),
        np.isin(control, SCRUBBERS) * np.log(np.clip(so2, 0.2, 6) / 2),
        np.minimum(year, 2016) - 2016,
    ])
    log_paid, weights = np.log(paid / 500_000), root_weights(list(zip(plant, control)))

    def fitted(kept):
        start = np.linalg.lstsq(terms[kept], log_paid[kept], rcond=None)[0]
        return fit(lambda x: terms[kept] @ x, log_paid[kept], weights[kept], start)

    x = fitted(ordinary)
    print(f"Capital, from {ordinary.sum()} of {len(rows)} projects:", *(f"{c} {np.exp(v):.5g};" for c, v in zip(CONTROLS, x)))
    print(f"size exponent {x[-3]:.5f}, sulfur exponent {x[-2]:.5f}, yearly rise {np.exp(x[-1]):.6f}")
    without = {each: fitted(ordinary & (plant != each)) for each in set(plant)}
    report("Capital", np.exp([terms[i] @ without[each] - log_paid[i] for i, each in enumerate(plant)])[control != "dsi"])


def running():
    parts = ["om_reagent_usd", "om_labor_usd", "om_waste_usd", "om_maintenance_usd", "om_total_usd"]
    rows = [row for row in table("eia923-scrubber-operation")
            if row["control"] in SCRUBBERS and all(number(row, part) > 0 for part in parts)]
    plant, wet = np.array([row["plant_id"] for row in rows]), np.array([row["control"] == "lsfo" for row in rows])
    units, net, tons, paid = (np.array([number(row, column) for row in rows])
                              for column in ("units", "net_mw", "so2_removed_tons", "om_total_usd"))
    paid *= [DEFLATOR[2016] / DEFLATOR[int(row["year"])] for row in rows]
    net, tons, paid = net / units, tons / units, paid / units

    # Simpler than CUECost's balance: 5% excess limestone at $24 a ton, or 20% excess lime at $131.
    sorbent = tons * np.where(wet, 1.05 * 100.09 / 64.06 / 0.953 * 24, 1.2 * 56.08 / 64.06 / 0.9 * 131)

    def estimate(x):
        return sorbent + np.exp(x[0]) * (net / 500) ** x[1] + np.exp(x[2]) * tons

    def fitted(kept):
        return fit(lambda x: np.log(estimate(x))[kept], np.log(paid)[kept], root_weights(plant)[kept], [14, 1, 2])

    x = fitted(plant != "")
    print(f"O&M, from {len(rows)} reports: ${np.exp(x[0]):,.0f} x (MW / 500) ^ {x[1]:.3f} + ${np.exp(x[2]):.2f} a ton")
    without = {each: estimate(fitted(plant != each)) for each in set(plant)}
    report("O&M", np.array([without[each][i] for i, each in enumerate(plant)]) / paid)


if __name__ == "__main__":
    capital()
    running()

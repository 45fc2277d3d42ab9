"""`burstforecast` on a utility whose true rates are known: its speed, its errors, and whether its range holds."""

from __future__ import annotations

import csv
from typing import Any

import numpy as np

from .utility import Utility, timed, utility

_TOWNS = 60  # simulated, of each size


def measure(city: Any = None) -> list[tuple[str, str]]:
    large = utility(100_000)
    timing = timed("burstforecast", _inputs(large), large.model)
    return [
        ("`burstforecast`, 100,000 pipes, file to styled layer (target: 4 × EPANET, 1 GB)", str(timing)),
        *(against_truth(pipes) for pipes in (3000, 10_000, 20_000, 30_000, 100_000)),
        *(range_held(pipes, years) for pipes, years in ((300, 5), (3000, 4), (3000, 20))),
    ]


def _inputs(made: Utility) -> dict[str, str]:
    return {"PIPES": made.layer("mains"), "BURSTS": made.layer("bursts")}


def against_truth(pipes: int) -> tuple[str, str]:
    import processing

    made = utility(pipes)
    with (made.folder / "truth.csv").open(encoding="ascii") as file:
        truth = {row["pipe_id"]: float(row["bursts_year"]) for row in csv.DictReader(file)}
    layer = processing.run("gradeline:burstforecast", _inputs(made))["OUTPUT"]
    rows = [(f["burst_rank"], f["burst_year"], truth[f["pipe_id"]], f["burst_rise"]) for f in layer.getFeatures()]
    _, forecast, true, rise = np.array(sorted(rows)).T
    errors = (forecast[:worst].sum() / true[:worst].sum() - 1 for worst in (None, len(rows) // 20, len(rows) // 100))
    label = f"{pipes:,} pipes: error of the total; of the worst twentieth; of the worst hundredth; the rise found"
    return label, "".join(f"{100 * error:+.1f} %; " for error in errors) + f"{100 * rise[0]:.1f} % a year"


def range_held(pipes: int, years: int) -> tuple[str, str]:
    """Towns that differ in their rates, their ageing and their winters, none drawn from the model's priors."""
    from gradeline.engine._analyses.bursts import BurstSettings, burst_forecast

    rng, inside, calendar = np.random.default_rng(pipes + years), [], np.arange(2021 - years, 2026)
    for _ in range(_TOWNS):
        laid, length_m = rng.integers(1920, 2000, pipes), rng.uniform(20, 250, pipes)
        rate = rng.uniform(0.05, 0.4) * length_m / 1000 * rng.lognormal(-0.4, 0.9, pipes)
        ageing = np.exp(rng.uniform(0, 0.035) * (calendar - laid[:, None] - 60))
        counts = rng.poisson(rate[:, None] * ageing * rng.lognormal(0, rng.uniform(0.03, 0.3), len(calendar)))
        mains = [{"id": f"P{n}", "length_m": length_m[n], "installed": int(laid[n])} for n in range(pipes)]
        found = (np.repeat(index, counts[counts > 0]).tolist() for index in np.nonzero(counts))
        log = [{"pipe_id": f"P{pipe}", "year": int(calendar[year])} for pipe, year in zip(*found)]
        result = burst_forecast(mains, log, BurstSettings(record_to=2020))
        inside += [result.expected_low <= count <= result.expected_high for count in counts.sum(axis=0)[-5:]]
    return f"{pipes:,} pipes, {years} years of log: later years within the 90 % range", f"{100 * np.mean(inside):.0f} %"

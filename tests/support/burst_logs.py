"""Mains whose true burst rates are known, and logs drawn from them."""

import numpy as np

RISE, TODAY, RECORD = 0.03, 2023, range(2001, 2021)


def town(pipes=1500, years=RECORD, seed=1, frailty_shape=1.0, rise=RISE, winters=0.0, scale=1.0):
    """Rows of the mains and of the log, and each pipe's true bursts in the year TODAY. The materials are opaque."""
    rng = np.random.default_rng(seed)
    laid, length_m, is_bad = rng.integers(1930, 2015, pipes), rng.uniform(40, 300, pipes), rng.random(pipes) < 0.3
    rate = scale * np.where(is_bad, 0.5, 0.1) * length_m / 1000 * rng.gamma(frailty_shape, 1 / frailty_shape, pipes)
    mains = [
        {"id": f"P{n}", "material": "X7" if bad else "Q2", "installed": int(year), "length_m": metres}
        for n, (bad, year, metres) in enumerate(zip(is_bad, laid, length_m))
    ]
    log = []
    for year in years:
        means = rate * np.exp(rise * (year - laid - 50)) * (year > laid) * rng.lognormal(0, winters)
        for pipe in np.repeat(np.arange(pipes), rng.poisson(means)):
            log.append({"pipe_id": f"P{pipe}", "date": str(np.datetime64(f"{year}-01-01") + rng.integers(365))})
    return mains, log, rate * np.exp(rise * (TODAY - laid - 50))

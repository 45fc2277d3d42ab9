"""How the whole network's bursts vary from year to year: winters, which pass, and a drift, which stays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Winters(NamedTuple):
    """Standard deviations of a year's log rate. The defaults are what is believed before a log is read."""

    passing: float = 0.15
    drift: float = 0.025  # a year

    def covariance(self, years: np.ndarray) -> np.ndarray:
        """Of the years' effects. The drift is counted back from the last year, whose level the forecast keeps."""
        ago = years[-1] - years
        return self.passing**2 * np.eye(len(years)) + self.drift**2 * np.minimum.outer(ago, ago)


def winters_of(years: np.ndarray, seen: np.ndarray, expected: np.ndarray) -> Winters:
    """From each year's bursts and those expected of an ordinary year: the posterior means, over a grid."""
    years, seen, expected = (values[expected > 0] for values in (years, seen, expected))
    if len(years) < 3:
        return Winters()
    excess, noise = np.log((seen + 0.5) / (expected + 0.5)), np.diag(1 / ((seen + expected) / 2 + 0.5))
    level_and_trend = 1 + 0.012**2 * np.outer(years - years.mean(), years - years.mean())
    steps = np.linspace(-3, 2.5, 12)
    grid = np.array([(a, b) for a in steps for b in steps])
    tried = np.array(Winters()) * np.exp(grid * (0.7, 0.9))
    merits = []
    for place, pair in zip(grid, tried):
        covariance = Winters(*pair).covariance(years) + noise + level_and_trend
        merits.append(np.linalg.slogdet(covariance)[1] + excess @ np.linalg.solve(covariance, excess) + place @ place)
    weights = np.exp((min(merits) - np.array(merits)) / 2)
    return Winters(*np.sqrt(np.average(tried**2, axis=0, weights=weights)))

"""How far the bursts that come may lie from those that a forecast promised for its worst pipes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import ndtri, pdtr

from .._study.record import Record


class Promise(NamedTuple):
    """A forecast stores this among its facts, as `promise`. The first three are standard deviations of a log rate."""

    error: float  # of the worst pipes' rate, which no number of years averages out
    winters: float  # of any one year
    drift: float  # a year
    own_spread: float  # the variance of those pipes' true bursts a year, for each burst a year that is expected

    def range(self, expected: float, years: float = 1) -> tuple[float, float]:
        """Return the 90 % range of the mean bursts a year, over `years`, of pipes with this `expected` mean."""
        if not (expected > 0 and years > 0):
            return 0.0, 0.0
        variance = self.error**2 + self.winters**2 / years + self.drift**2 * years / 3
        variance += np.log1p(self.own_spread / expected)
        low, high = range_of_count(expected * years * np.exp(-variance / 2), variance)
        return min(low / years, expected), max(high / years, expected)


def bursts_range(record: Record, expected: float, years: float = 1) -> tuple[float, float] | None:
    """Return `Promise.range` for the forecast in this record; None if it holds no forecast that says how sure it is."""
    stored = record.fact("promise")
    try:
        promise = Promise(*(float((stored or {})[name]) for name in Promise._fields))
    except (KeyError, TypeError, ValueError):
        return None
    return promise.range(expected, years) if all(0 <= value < 100 for value in promise) else None


def range_of_count(median: float, log_variance: float) -> tuple[float, float]:
    """The 5 % and 95 % points of a Poisson count whose mean is log-normal."""
    means = median * np.exp(np.sqrt(log_variance) * ndtri((np.arange(400) + 0.5) / 400))

    def point(share: float) -> float:
        low, high = -1, int(2 * means[-1] + 20)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (low, middle) if pdtr(middle, means).mean() >= share else (middle, high)
        return float(high)

    return point(0.05), point(0.95)

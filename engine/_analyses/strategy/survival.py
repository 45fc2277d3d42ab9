"""Herz's survival curve: S(t) = (a + 1) / (a + exp(b (t − c))), past the age c."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import brentq

from .lives import Life


class Survival(NamedTuple):
    a: float
    b: float  # a year
    c: float  # years

    @classmethod
    def of(cls, life: Life, stretch: float = 1.0) -> Survival:
        """Return the curve through the three ages, each times `stretch`."""
        half, tenth = life.life_50 - life.life_min, life.life_10 - life.life_min
        # With u = b·half, S = 1/2 gives a = e^u − 2, and S = 1/10 gives e^(b·tenth) = 9a + 10.
        u = brentq(lambda u: 1 + math.log1p(-8 * math.expm1(-u)) / u - tenth / half, 1e-6, 300)
        return cls(math.exp(u) - 2, u / half / stretch, life.life_min * stretch)

    @property
    def mean_life(self) -> float:
        return float(self.life_left(np.zeros(1))[0])

    def surviving(self, age: Any, from_age: Any = 0.0) -> np.ndarray:
        """Return the share of the pipes of `from_age` that reach `age`."""
        start, end = self._exponent(from_age), self._exponent(age)
        return np.exp(start - end) * (1 + self.a * np.exp(-start)) / (1 + self.a * np.exp(-end))

    def life_left(self, age: np.ndarray) -> np.ndarray:
        """Return the years that pipes of each age still last, on average."""
        ratio = self.a * np.exp(-self._exponent(age))
        ratio = np.where(abs(ratio) < 1e-12, 1e-12, ratio)
        return np.maximum(self.c - age, 0) + (1 + ratio) * np.log1p(ratio) / (ratio * self.b)

    def ending(self, ages: np.ndarray, amounts: np.ndarray, years: int) -> np.ndarray:
        """Return how much of `amounts` ends in each year, of pipes that have these ages when the first begins."""
        distinct, which = np.unique(ages, return_inverse=True)
        alive = self.surviving(distinct[:, None] + np.arange(years + 1), distinct[:, None])
        return np.bincount(which, amounts) @ (alive[:, :-1] - alive[:, 1:])

    def ending_again(self, years: int) -> np.ndarray:
        """Return the share of a year's new pipes that ends 1, 2, … years later. They are laid in mid-year."""
        return -np.diff(self.surviving(np.r_[0, np.arange(1, years + 1) + 0.5]))

    def _exponent(self, age: Any) -> np.ndarray:
        return self.b * np.maximum(np.asarray(age, float) - self.c, 0)


def with_later_renewals(first: np.ndarray, again: np.ndarray) -> np.ndarray:
    """Return each year's need, if all that ends is renewed at once and ends in its turn as `again` says."""
    need = first.astype(float)
    for year in range(len(need) - 1):
        need[year + 1 :] += need[year] * again[: len(need) - year - 1]
    return need

"""The pipes and their bursts as arrays: all that the statistics see."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


class Classes(NamedTuple):
    names: np.ndarray
    of_pipe: np.ndarray

    @classmethod
    def of(cls, texts: object) -> Classes:
        listed = list(texts)  # type: ignore[call-overload]
        place = {name: index for index, name in enumerate(sorted(set(listed)))}
        return cls(np.array(list(place), object), np.array([place[text] for text in listed], np.intp))

    def only(self, which: np.ndarray) -> Classes:
        used, of_pipe = np.unique(self.of_pipe[which], return_inverse=True)
        return Classes(self.names[used], of_pipe)


@dataclass(frozen=True)
class Stock:
    """Pipes that have a length. NaN is unknown."""

    length_km: np.ndarray
    diameter_mm: np.ndarray
    year_laid: np.ndarray
    material: Classes
    year_lined: np.ndarray  # of a structural lining
    factors: tuple[Classes | np.ndarray, ...] = ()

    def __len__(self) -> int:
        return len(self.length_km)

    @property
    def decade(self) -> np.ndarray:
        """0 where it is unknown."""
        return (np.nan_to_num(self.year_laid) // 10 * 10).astype(np.intp)

    @property
    def year_made(self) -> np.ndarray:
        """The year in which the pipe became what it is: that of its lining, or else the year laid."""
        return np.fmax(self.year_laid, self.year_lined)

    def only(self, which: np.ndarray) -> Stock:
        factors = tuple(one.only(which) if isinstance(one, Classes) else one[which] for one in self.factors)
        numbers = (self.length_km[which], self.diameter_mm[which], self.year_laid[which])
        return Stock(*numbers, self.material.only(which), self.year_lined[which], factors)


class History(NamedTuple):
    """The years of the record, in order, and each burst in them. Every burst is later than its pipe's `year_made`."""

    years: np.ndarray
    cover: np.ndarray  # the share of each year that the log covers
    pipe: np.ndarray
    year: np.ndarray

    def until(self, last: int) -> History:
        years, bursts = self.years <= last, self.year <= last
        return History(self.years[years], self.cover[years], self.pipe[bursts], self.year[bursts])

    def on(self, pipes: np.ndarray) -> History:
        """For `Stock.only` of the same mask."""
        kept = pipes[self.pipe]
        return self._replace(pipe=(np.cumsum(pipes) - 1)[self.pipe[kept]], year=self.year[kept])

    def first_watched(self, stock: Stock) -> np.ndarray:
        """The place in `years` of the first year after each pipe was laid or lined."""
        return np.searchsorted(self.years, np.nan_to_num(stock.year_made), side="right")

    def years_watched(self, stock: Stock) -> np.ndarray:
        return from_each_on(self.cover)[self.first_watched(stock)]


def from_each_on(values: np.ndarray) -> np.ndarray:
    """The sum of the rows from each to the last, and then a row of zeros."""
    return np.concatenate([np.cumsum(values[::-1], axis=0)[::-1], np.zeros((1, *values.shape[1:]))])

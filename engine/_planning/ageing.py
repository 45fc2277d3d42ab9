"""The one ageing model: a pipe's bursts rise by a fixed share a year, from the year for which they were forecast."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .._core.notices import About, Severity, notice
from .._study.record import Record

HORIZON_YEARS = 30  # no rise is projected further than this past the start of a plan


class Ageing(NamedTuple):
    """`base_year` is the year whose rates the layer holds, and `first_year` the one from which a plan counts."""

    base_year: int
    first_year: int
    forecast_years: tuple[int, ...] = ()

    @classmethod
    def of(cls, record: Record, first_year: int | None = None) -> Ageing:
        """A forecast's rates hold in each of its years. Once those are past, they are aged from the middle one.

        With no forecast on record, the rates are taken as those of the first year, by default this one.
        """
        first_year = first_year or datetime.date.today().year
        years = tuple(record.fact("forecast_years") or ())
        is_past = bool(years) and years[-1] < first_year
        return cls(years[len(years) // 2] if is_past else first_year, first_year, years)

    def factor(self, rise: Any, year: Any) -> Any:
        """Return how many times the layer's rate holds `year` years after the first. `rise` is a fraction a year."""
        return (1 + rise) ** (self.first_year - self.base_year + np.minimum(year, HORIZON_YEARS))

    def year_reaching(self, value: np.ndarray, rise: np.ndarray, needed: np.ndarray) -> np.ndarray:
        """Return the calendar year in which a rising value passes what is needed: Shamir and Howard (1979).

        It is the first year at the earliest, and NaN beyond the horizon.
        """
        value = value * self.factor(rise, 0)
        years = np.where(value > needed, 0.0, np.nan)
        later = (value > 0) & (value <= needed) & (rise > 0)
        years[later] = np.floor(np.log(needed[later] / value[later]) / np.log1p(rise[later])) + 1
        return self.first_year + np.where(years <= HORIZON_YEARS, years, np.nan)

    def warnings(self) -> Iterator[str]:
        if self.base_year < self.first_year:
            yield notice(
                "The burst forecast is for {first}–{last}, so the bursts and savings here are at the rates of those "
                "years. Add the later bursts to the log, and run “Burst forecast” again.",
                About.FORECAST,
                Severity.DECISIVE,
                first=self.forecast_years[0],
                last=self.forecast_years[-1],
            )

"""The one ageing model: a pipe's bursts rise by a fixed share a year, from the year for which they were forecast."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .._assets.mains import Mains
from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.text import number, tr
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


class BurstRates(NamedTuple):
    """By feature. A pipe that is not in service has no bursts."""

    today: np.ndarray  # bursts a year, as forecast
    new: np.ndarray  # of a new pipe in its place
    rise: np.ndarray  # a fraction a year
    ageing: Ageing

    @property
    def growth(self) -> float:
        """The factor by which a new pipe's bursts rise in a year: the network's mean."""
        return 1 + float(np.average(self.rise, weights=self.today))

    def left_alone(self, year: int) -> np.ndarray:
        """Return each pipe's bursts in that year after the first, if it is not renewed."""
        return self.today * self.ageing.factor(self.rise, year)


def burst_rates(mains: Mains, ageing: Ageing) -> BurstRates | None:
    """Return the forecast that the mains hold, or None if they hold none."""
    spelt = {name.lower(): name for name in mains.layer.names}
    today, new, rise = (
        np.nan_to_num(mains.layer.numbers(spelt[name])) if name in spelt else np.zeros(len(mains))
        for name in ("burst_year", "burst_new", "burst_rise")
    )
    today = np.where(mains.in_service, today, 0.0).clip(0)
    if not today.any():
        return None
    return BurstRates(today, np.minimum(new.clip(0), today), checked_rise(mains, "burst_rise", rise), ageing)


def checked_rise(mains: Mains, name: str, values: np.ndarray | None) -> np.ndarray:
    """Return the yearly rises, with 0 for a blank. Raises InputError if they were typed in per cent."""
    rise = np.zeros(len(mains)) if values is None else np.nan_to_num(values)
    if len(wrong := np.flatnonzero(abs(rise) >= 1)):
        raise InputError(
            tr(
                "Pipe {id} has {value} in {where}. That must be a fraction a year: for 3 %, 0.03.",
                id=mains.ids[wrong[0]],
                value=number(rise[wrong[0]], None),
                where=mains.layer.where(name),
            )
        )
    return rise

"""Holds back the last years of the record, forecasts them from the rest, and compares."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..._core.progress import Progress
from ..._core.table import Table
from . import fields
from .model import Forecast, forecast
from .stock import History, Stock

_MOST_YEARS, _LEAST_BURSTS = 5, 15  # held back
SHARES = np.linspace(0, 1, 101)
_SURE = 1.645  # standard errors, for 95 % on one side
_CURVES = (
    *(fields.LENGTH_SHARE, fields.BY_FORECAST, fields.BY_AGE, fields.BY_PAST),
    *(fields.TEST_FORECAST, replace(fields.TEST_ACTUAL, kind=float, decimals=1)),
)


class HeldBack(NamedTuple):
    """The pipes as they stood at the end of the year `cut`, and what was forecast for them then."""

    cut: int
    laid: np.ndarray  # which of today's pipes those are
    stock: Stock
    history: History
    found: Forecast
    promised: np.ndarray  # bursts of each, in all the years after the cut
    actual: np.ndarray


class Capture(NamedTuple):
    """How well a ranking finds the later bursts."""

    curve: np.ndarray  # their share in each hundredth of the length and those before it
    ahead: np.ndarray  # of each pipe, the share of the length that ranks after it
    area: float

    @property
    def top_tenth(self) -> float:
        return float(self.curve[10])


@dataclass(frozen=True, eq=False)
class BackTest:
    first_year: int  # of those held back
    last_year: int
    forecast: np.ndarray  # bursts of each pipe in those years; 0 for one laid since
    actual: np.ndarray
    by_forecast: Capture
    by_age: Capture | None  # None if no year laid is known
    by_past: Capture
    top_tenth_error: float  # one standard error
    beats_age: bool  # by more than chance would explain; where no age is known, it beats no ranking
    beats_chance: bool
    years_in_range: int
    years: int
    promised: np.ndarray  # the bursts forecast for each hundredth of the length and those before it
    held_back: HeldBack

    @property
    def came(self) -> np.ndarray:
        """The bursts that came, where `promised` were forecast."""
        return self.by_forecast.curve * self.actual.sum()

    def table(self) -> Table:
        oldest = self.by_age.curve if self.by_age else np.full(len(SHARES), np.nan)
        columns = (SHARES.round(2), self.by_forecast.curve, oldest, self.by_past.curve, self.promised, self.came)
        return Table(dict(zip(_CURVES, columns)))


def no_curves() -> Table:
    return Table({field: [] for field in _CURVES})


def hold_back(stock: Stock, history: History, progress: Progress) -> HeldBack | None:
    """Forecast the record's last years from the rest. Return None if it is too short or too thin to show anything."""
    held = min(_MOST_YEARS, len(history.years) // 3)
    if not held:
        return None
    cut, years = int(history.years[-held - 1]), history.years[-held:]
    laid = ~(stock.year_made > cut)
    then, known = stock.only(laid), history.on(laid)
    later = known.year > cut
    if later.sum() < _LEAST_BURSTS:
        return None
    found = forecast(then, known.until(cut), years, progress)
    promised, actual = found.yearly * history.cover[-held:].sum(), np.bincount(known.pipe[later], minlength=len(then))
    return HeldBack(cut, laid, then, known, found, promised, actual)


def back_test(stock: Stock, history: History, progress: Progress) -> BackTest | None:
    """None if the record is too short or too thin to show anything."""
    held = hold_back(stock, history, progress)
    if held is None:
        return None
    then, known, found, actual = held.stock, held.history, held.found, held.actual
    years, cover = (values[history.years > held.cut] for values in (history.years, history.cover))
    earlier = known.until(held.cut)
    km = then.length_km
    by_forecast = capture(found.yearly / km, km, actual)
    by_past = capture(np.bincount(earlier.pipe, minlength=len(then)) / km, km, actual)
    dated = np.isfinite(then.year_laid)
    by_age = None
    if dated.any():
        by_age = capture(-np.where(dated, then.year_laid, np.median(then.year_laid[dated])), km, actual)
    share, counts = by_forecast.top_tenth, np.array([(known.year == year).sum() for year in years]) / cover
    whole = np.zeros((2, len(stock)))
    whole[:, held.laid] = held.promised, actual
    return BackTest(
        int(years[0]),
        int(years[-1]),
        whole[0],
        whole[1],
        by_forecast,
        by_age,
        by_past,
        _standard_error((by_forecast.ahead > 0.9) - share, actual),
        _is_above_zero(by_forecast.ahead - (by_age.ahead if by_age else 0.5), actual),
        _is_above_zero(by_forecast.ahead - 0.5, actual),
        int(((found.low <= counts) & (counts <= found.high)).sum()),
        len(years),
        in_the_worst(found.yearly / km, km, held.promised),
        held,
    )


def capture(score: np.ndarray, km: np.ndarray, bursts: np.ndarray) -> Capture:
    """The highest score first. Pipes that tie are taken together, so their order in the layer is of no account."""
    group = np.unique(-score.astype(np.float32), return_inverse=True)[1]
    length = np.concatenate([[0], np.cumsum(np.bincount(group, km))]) / km.sum()
    found = np.concatenate([[0], np.cumsum(np.bincount(group, bursts))]) / bursts.sum()
    ahead = 1 - (length[group] + length[group + 1]) / 2
    return Capture(np.interp(SHARES, length, found), ahead, float(np.average(ahead, weights=bursts)))


def in_the_worst(score: np.ndarray, km: np.ndarray, bursts: np.ndarray) -> np.ndarray:
    """Return the bursts in each of SHARES of the length, taking the highest score first."""
    return capture(score, km, bursts).curve * bursts.sum()


def _standard_error(deviation: np.ndarray, bursts: np.ndarray) -> float:
    """Of a mean over the bursts. Those of one pipe go together."""
    return float(np.sqrt(((bursts * deviation) ** 2).sum()) / bursts.sum())


def _is_above_zero(gain: np.ndarray, bursts: np.ndarray) -> bool:
    mean = np.average(gain, weights=bursts)
    return bool(mean > max(_SURE * _standard_error(gain - mean, bursts), 0.005))

"""Corrects the top of a forecast by how it did in the utility's own back-test.

The model takes a pipe's weakness to last for ever. In the ground, runs of bursts also end, so the worst pipes are
often promised more than comes, and those are the pipes that a programme chooses.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._core.progress import Progress
from ..._planning.promise import Promise
from .backtest import BackTest, HeldBack, hold_back, in_the_worst
from .model import Forecast
from .stock import History, Stock

_TOP, _CHOSEN = 0.1, 0.05  # of the length: what is corrected, and what a programme chooses from
_POWERS = np.linspace(0.3, 1.7, 71)
#: What is believed before any test: the odds that no correction is needed, and how far below 1 the power is if one is.
_ODDS_OF_NONE, _POWER_SD = 4, 0.2
_SURE_ENOUGH = 0.05  # a standard error of the power, beyond which a further test is made
_UNTESTED_SD = 0.3  # of the log of the worst pipes' rate, before any test


class Correction(NamedTuple):
    """Rates above that at the edge of the worst tenth, as multiples of it, are raised to `power`. 1 changes nothing."""

    power: float = 1.0
    error: float = _POWER_SD  # the power's standard error

    def of(self, bursts: np.ndarray, km: np.ndarray) -> np.ndarray:
        """Return each pipe's corrected bursts. Their total and the order of their rates stay as they were."""
        bent = bursts * np.exp((self.power - 1) * _excess(bursts, km))
        return bent * (bursts.sum() / bent.sum())

    def applied_to(self, found: Forecast, km: np.ndarray) -> Forecast:
        yearly = self.of(found.yearly, km)
        return found._replace(yearly=yearly, if_new=np.minimum(found.if_new, yearly))


class Evidence(NamedTuple):
    """The back-tests from which a correction was learned, added up."""

    first_year: int
    promised: np.ndarray  # bursts, in each hundredth of the length and those before it
    came: np.ndarray
    corrected: np.ndarray  # what would have been promised with the correction


def learn_correction(
    stock: Stock, history: History, test: BackTest | None, progress: Progress
) -> tuple[Correction, Evidence | None]:
    """Return what the back-test asks for. While that leaves doubt, the years before it are held back in their turn."""
    if test is None:
        return Correction(), None
    tests, merit = [test.held_back], _log_likelihood(test.held_back)
    while _mean_and_sd(np.exp(merit - merit.max()))[1] > _SURE_ENOUGH:
        part = progress.part(1 - 1 / len(tests), 1 - 1 / (len(tests) + 1))
        earlier = hold_back(stock, history.until(tests[-1].cut), part)
        if earlier is None:
            break
        tests.append(earlier)
        merit = merit + _log_likelihood(earlier)
    correction = _shrunk(merit)
    first_year = int(history.years[history.years > tests[-1].cut][0])
    return correction, Evidence(first_year, *np.sum([_curves(held, correction) for held in tests], axis=0))


def promise_of(found: Forecast, km: np.ndarray, correction: Correction, test: BackTest | None) -> Promise:
    """Return how sure the corrected forecast is of its worst pipes."""
    rate, excess = found.yearly / km, _excess(found.yearly, km)
    chosen = rate >= _edge(rate, km, _CHOSEN)
    worst = found.yearly[chosen]
    variance = _UNTESTED_SD**2
    if test is not None:
        lever = np.average(excess[chosen], weights=worst) - np.average(excess, weights=found.yearly)
        # One test may be lucky, so it weighs no more than what was believed without it.
        variance = (variance + _miss_beyond_chance(test, correction)) / 2 + (correction.error * lever) ** 2
    own_spread = (worst**2 / found.shape[chosen]).sum() / worst.sum()
    error = np.sqrt(found.error**2 + variance)
    return Promise(*map(float, (error, found.winters.passing, found.winters.drift, own_spread)))


def _curves(held: HeldBack, correction: Correction) -> list[np.ndarray]:
    """Return those of an `Evidence`, for one test."""
    km = held.stock.length_km
    counts = (held.promised, held.actual, correction.of(held.promised, km))
    return [in_the_worst(held.promised / km, km, bursts) for bursts in counts]


def _miss_beyond_chance(test: BackTest, correction: Correction) -> float:
    """Return the squared log error of the corrected test's worst pipes, less what chance and the winters explain."""
    place = round(100 * _CHOSEN)
    promised, came = _curves(test.held_back, correction)[2][place] + 0.5, test.came[place] + 0.5
    return max(np.log(came / promised) ** 2 - 1 / promised - test.held_back.found.winters.passing**2 / test.years, 0)


def _edge(rate: np.ndarray, km: np.ndarray, share: float) -> float:
    order = np.argsort(-rate)
    return float(rate[order[np.searchsorted(np.cumsum(km[order]), share * km.sum())]])


def _excess(bursts: np.ndarray, km: np.ndarray) -> np.ndarray:
    """Return the log of each pipe's rate over that at the edge of the worst tenth; 0 for the other pipes."""
    rate = bursts / km
    return np.log(np.maximum(rate / _edge(rate, km, _TOP), 1))


def _log_likelihood(held: HeldBack) -> np.ndarray:
    """Of each of _POWERS, given where the bursts fell. Their total, which the winters decide, is of no account."""
    excess = _excess(held.promised, held.stock.length_km)
    top, share = excess > 0, held.promised / held.promised.sum()
    totals = [share[~top].sum() + share[top] @ np.exp((power - 1) * excess[top]) for power in _POWERS]
    found = (_POWERS - 1) * (held.actual @ excess) - held.actual.sum() * np.log(totals)
    # A pipe's true rate is itself unsure, so its bursts vary by more than Poisson's law says, and weigh less.
    weights = share * (excess - share @ excess) ** 2
    return found / (1 + weights @ (held.promised / held.found.shape) / max(weights.sum(), 1e-300))


def _shrunk(log_likelihood: np.ndarray) -> Correction:
    """Return the mean of the power after the evidence, or 1 while that is likelier than all the others together."""
    none = np.argmin(abs(_POWERS - 1))
    prior = np.exp(-(((_POWERS - 1) / _POWER_SD) ** 2) / 2)
    prior[none:] = 0
    prior[none] = _ODDS_OF_NONE * prior.sum()
    merit = log_likelihood[: none + 1]
    prior[: none + 1] *= np.exp(merit - merit.max())
    power, error = _mean_and_sd(prior)
    return Correction(1.0 if prior[none] > prior.sum() / 2 else power, error)


def _mean_and_sd(weights: np.ndarray) -> tuple[float, float]:
    mean = np.average(_POWERS, weights=weights)
    return float(mean), float(np.sqrt(np.average((_POWERS - mean) ** 2, weights=weights)))

"""Each pipe's bursts in the years to come: its cohort's rate, corrected by its own history."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..._core.progress import Progress
from ..._planning.promise import range_of_count
from . import published
from .covariates import AGE, LEVEL_SD, Covariates, covariates_of, modern_material, published_rates
from .likelihood import Fit, FittingProblem, fit
from .stock import History, Stock
from .winters import Winters, winters_of


class Forecast(NamedTuple):
    yearly: np.ndarray  # bursts of each pipe, the mean over the years
    shape: np.ndarray  # of the gamma distribution of each pipe's true rate
    if_new: np.ndarray
    rise: float  # fraction a year
    winters: Winters
    low: float  # of the total in any one of the years
    high: float
    error: float  # the standard deviation of the log of the total's true level

    def probability(self, years: int) -> np.ndarray:
        """Return each pipe's chance of one burst or more in so many years."""
        return -np.expm1(-self.shape * np.log1p(self.yearly * years / self.shape))


def forecast(stock: Stock, history: History, years: np.ndarray, progress: Progress) -> Forecast:
    """For the calendar `years`."""
    if not len(history.years):
        return _from_published_rates(stock)
    middle = float(years.mean())
    terms = covariates_of(stock, middle, len(years) / 2)
    problem, found, winters = _fitted(stock, history, terms, middle, progress)
    own = found.coefficients[: len(terms.mean)]
    # A falling rate is left to the drift, which keeps the level reached and does not project the fall.
    rise = max(own[AGE], 0.0)
    held = (rise - own[AGE]) * (middle - history.years[-1])
    ordinary = np.exp(rise * (years - middle)).mean() * np.exp(held + winters.passing**2 / 2)

    shape, rate = found.shape + problem.seen, found.shape + found.expected  # of each pipe's frailty, given its past
    yearly = stock.length_km * np.exp(terms.offset + terms.matrix @ own) * ordinary * shape / rate
    if_new = stock.length_km * np.exp(terms.offset_if_new + terms.matrix_if_new @ own) * ordinary
    total, ahead = yearly.sum(), middle - history.years[-1]
    lasting = _variance_of_fit(problem, found, yearly) + winters.drift**2 * ahead
    variance = lasting + (yearly**2 / shape).sum() / total**2 + winters.passing**2 + rise**2 * years.var()
    low, high = range_of_count(total * np.exp(-(winters.passing**2) / 2), variance)
    return Forecast(
        yearly,
        shape,
        np.minimum(if_new, yearly),
        float(np.expm1(rise)),
        winters,
        min(low, total),
        max(high, total),
        float(np.sqrt(lasting)),
    )


def _from_published_rates(stock: Stock) -> Forecast:
    yearly = stock.length_km * published_rates(stock)
    if_new = stock.length_km * published.per_km_year(np.array([modern_material(stock)]))
    total, winters = yearly.sum(), Winters()
    low, high = range_of_count(total, LEVEL_SD**2 + winters.passing**2)
    rise, shape = published.RISE_A_YEAR, np.ones(len(stock))
    return Forecast(
        yearly, shape, np.minimum(if_new, yearly), rise, winters, min(low, total), max(high, total), LEVEL_SD
    )


def _fitted(
    stock: Stock, history: History, terms: Covariates, middle: float, progress: Progress
) -> tuple[FittingProblem, Fit, Winters]:
    """Each year has an effect of its own. A first fit shows how much those vary, and a second allows for it."""
    own, years = len(terms.mean), len(history.years)
    by_year = np.hstack([np.zeros((years, own)), np.eye(years)])
    by_year[:, AGE] = history.years - middle

    def precision(winters: Winters) -> np.ndarray:
        matrix = np.diag(np.concatenate([terms.sd**-2.0, np.zeros(years)]))
        matrix[own:, own:] = np.linalg.inv(winters.covariance(history.years))
        return matrix

    problem = FittingProblem(
        terms.offset + np.log(stock.length_km),
        sparse.hstack([terms.matrix, sparse.csr_matrix((len(stock), years))], "csr"),
        by_year,
        history.cover,
        history.first_watched(stock),
        np.bincount(history.pipe, minlength=len(stock)).astype(float),
        np.bincount(np.searchsorted(history.years, history.year), minlength=years).astype(float),
        np.concatenate([terms.mean, np.zeros(years)]),
        precision(Winters()),
    )
    first = fit(problem, progress.part(0, 0.7))
    frailty = (first.shape + problem.seen) / (first.shape + first.expected)
    pipes = np.exp(problem.offset + problem.by_pipe @ first.coefficients) * frailty
    watched = np.cumsum(np.bincount(problem.first_year, pipes, years + 1))[:-1]
    ordinary = watched * history.cover * np.exp(by_year[:, AGE] * first.coefficients[AGE])
    winters = winters_of(history.years, problem.seen_by_year, ordinary)
    problem = problem._replace(prior_precision=precision(winters))
    return problem, fit(problem, progress.part(0.7, 1), first), winters


def _variance_of_fit(problem: FittingProblem, found: Fit, yearly: np.ndarray) -> float:
    """Of the log of the total, from that of the coefficients, by the delta method."""
    share = yearly / yearly.sum()
    explained = share * found.expected / (found.shape + found.expected)  # a higher cohort rate means a lower frailty
    weight = problem.cover * np.exp(problem.by_year @ found.coefficients)
    by_group = np.bincount(problem.first_year, explained, len(weight) + 1)[:-1]
    by_year = weight * np.cumsum(by_group / np.cumsum(weight[::-1])[::-1])
    slope = problem.by_pipe.T @ (share - explained) - problem.by_year.T @ by_year
    return float(slope @ np.linalg.solve(found.curvature, slope))

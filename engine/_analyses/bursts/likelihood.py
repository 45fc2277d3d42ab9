"""Fits the negative binomial model by Newton's method. Given the frailty's shape, the problem is convex.

A pipe's mean in a year is the product of a part of its own and a part of the year's. So nothing here is as large as
pipes times years.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import gammaln

from ..._core.progress import Progress
from .stock import from_each_on

_SHAPE_SD = 0.7  # of its logarithm, about 1
_MOST_STEPS, _CLOSE_ENOUGH = 60, 1e-3


class FittingProblem(NamedTuple):
    """The log mean of pipe i in year y is `offset[i] + (by_pipe[i] + by_year[y]) @ coefficients`."""

    offset: np.ndarray
    by_pipe: sparse.csr_matrix
    by_year: np.ndarray
    cover: np.ndarray  # of each year
    first_year: np.ndarray  # in which each pipe is watched, as a row of by_year
    seen: np.ndarray  # bursts of each pipe
    seen_by_year: np.ndarray
    prior_mean: np.ndarray
    prior_precision: np.ndarray

    def expected(self, coefficients: np.ndarray) -> np.ndarray:
        """Of each pipe over its years, with a frailty of 1."""
        years = from_each_on(self.cover * np.exp(self.by_year @ coefficients))
        return np.exp(np.minimum(self.offset + self.by_pipe @ coefficients, 50)) * years[self.first_year]


class Fit(NamedTuple):
    coefficients: np.ndarray
    curvature: np.ndarray  # the inverse of their covariance
    shape: float
    expected: np.ndarray


class _Kinds(NamedTuple):
    """Pipes with the same terms and the same first year. A city has far fewer kinds than pipes."""

    rows: sparse.csr_matrix  # the terms, and then a 1 in the column of the first year
    of_pipe: np.ndarray


def _kinds(problem: FittingProblem) -> _Kinds:
    fingerprint = problem.by_pipe @ np.random.default_rng(0).random(problem.by_pipe.shape[1]) + problem.first_year
    _, one, of_pipe = np.unique(fingerprint, return_index=True, return_inverse=True)
    entries = (np.ones(len(one)), problem.first_year[one], np.arange(len(one) + 1))
    years = sparse.csr_matrix(entries, (len(one), len(problem.cover) + 1))
    return _Kinds(sparse.hstack([problem.by_pipe[one], years], "csr"), of_pipe)


def fit(problem: FittingProblem, progress: Progress, start: Fit | None = None) -> Fit:
    coefficients, shape = (problem.prior_mean, 1.0) if start is None else (start.coefficients, start.shape)
    observed = problem.by_pipe.T @ problem.seen + problem.by_year.T @ problem.seen_by_year
    kinds = _kinds(problem)

    def merit(values: np.ndarray) -> float:
        away = values - problem.prior_mean
        mixed = (shape + problem.seen) @ np.log1p(problem.expected(values) / shape)
        return observed @ values - mixed - away @ problem.prior_precision @ away / 2

    for step in range(_MOST_STEPS):
        progress(1 - 0.7**step)
        slope, curvature = _derivatives(problem, kinds, coefficients, shape)
        slope += observed - problem.prior_precision @ (coefficients - problem.prior_mean)
        curvature += problem.prior_precision
        move, before = np.linalg.solve(curvature, slope), merit(coefficients)
        gain = slope @ move
        move /= max(1.0, np.abs(move).max() / 2)
        for _ in range(30):
            if merit(coefficients + move) >= before - 1e-9:
                coefficients = coefficients + move
                break
            move /= 2
        earlier = shape
        if gain < 50:  # far from the top, the shape would take the blame for every misfit
            shape = _better_shape(problem.seen, problem.expected(coefficients), shape)
        if gain < _CLOSE_ENOUGH and abs(np.log(shape / earlier)) < _CLOSE_ENOUGH:
            break
    return Fit(coefficients, curvature, shape, problem.expected(coefficients))


def _derivatives(
    problem: FittingProblem, kinds: _Kinds, coefficients: np.ndarray, shape: float
) -> tuple[np.ndarray, np.ndarray]:
    """The slope and the negated curvature of the part of the likelihood that is not linear."""
    expected, by_year = problem.expected(coefficients), problem.by_year
    fitted = expected * (shape + problem.seen) / (shape + expected)
    weight = problem.cover * np.exp(by_year @ coefficients)
    total = np.maximum(from_each_on(weight), 1e-300)
    mean_term = from_each_on(weight[:, None] * by_year) / total[:, None]  # over the years from each first year on
    by_group = np.bincount(problem.first_year, fitted, len(total))
    fitted_by_year = weight * np.cumsum(by_group[:-1] / total[:-1])

    weighted = kinds.rows.copy()
    weighted.data *= np.repeat(
        np.bincount(kinds.of_pipe, fitted * shape / (shape + expected)), np.diff(weighted.indptr)
    )
    joined = np.vstack([np.eye(len(coefficients)), mean_term])
    between = joined.T @ (kinds.rows.T @ weighted).toarray() @ joined
    within = by_year.T @ (fitted_by_year[:, None] * by_year) - mean_term.T @ (by_group[:, None] * mean_term)
    return -(problem.by_pipe.T @ fitted + by_year.T @ fitted_by_year), between + within


def _better_shape(seen: np.ndarray, expected: np.ndarray, shape: float) -> float:
    """One Newton step in its logarithm."""
    counts, pipes = np.unique(seen[seen > 0], return_counts=True)

    def merit(log_shape: float) -> float:
        k = np.exp(log_shape)
        own = pipes @ (gammaln(k + counts) - gammaln(k) - counts * log_shape)
        return own - (k + seen) @ np.log1p(expected / k) - (log_shape / _SHAPE_SD) ** 2 / 2

    at, gap = np.log(shape), 0.01
    below, here, above = merit(at - gap), merit(at), merit(at + gap)
    bend = min((above - 2 * here + below) / gap**2, -1 / _SHAPE_SD**2)
    return float(np.exp(at + np.clip(-(above - below) / (2 * gap) / bend, -0.7, 0.7)))

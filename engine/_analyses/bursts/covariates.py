"""The terms of a pipe's log rate, each with what is believed of it beforehand: that is the ridge penalty."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from . import published
from .stock import Classes, Stock

AGE = 0  # the place of the yearly rise among the terms
#: Standard deviations of the log rate: how far each term may plausibly lie from the published figures.
LEVEL_SD = 0.8
_RISE_SD, _MATERIAL_SD, _OPAQUE_SD, _DECADE_SD, _COHORT_SD, _DIAMETER_SD, _FACTOR_SD = 0.012, 0.6, 1, 0.3, 0.4, 0.5, 0.3
_LINING_SD = 0.7
_MOST_CLASSES = 150  # of one term; the rarer ones get no term of their own
_FEW_VALUES = 8  # a number with no more values may be a code
_RECENT_YEARS = 20


class Covariates(NamedTuple):
    """A pipe's log bursts per km in the year of reference are `offset + matrix @ coefficients`."""

    offset: np.ndarray
    matrix: sparse.csr_matrix
    mean: np.ndarray
    sd: np.ndarray
    offset_if_new: float
    matrix_if_new: sparse.csr_matrix


def covariates_of(stock: Stock, year: float, age_if_new: float) -> Covariates:
    """The published rate of a material is taken to hold at the mean age that it has here in `year`."""
    km, (materials, material) = stock.length_km, stock.material
    dated, ones = np.isfinite(stock.year_laid), np.ones(len(stock))
    age = np.where(dated, np.maximum(year - stock.year_laid, 0), 0)
    dated_km = np.bincount(material, km * dated)
    usual_age = np.bincount(material, km * age) / np.maximum(dated_km, 1e-12)
    decade = np.unique(stock.decade, return_inverse=True)[1]
    cohort = np.unique(material * (decade.max() + 1) + decade, return_inverse=True)[1]
    modern, example = _laid_today(stock)

    blocks: list[tuple[sparse.csr_matrix, sparse.csr_matrix, np.ndarray]] = []

    def add(columns: sparse.csr_matrix, sd: float | np.ndarray, of_pipe_itself: bool = False) -> None:
        """A term of the pipe itself changes with the pipe; one of its size or its place stays."""
        new = columns
        if of_pipe_itself:
            new = sparse.csr_matrix(columns.shape) if example is None else columns[np.full(len(stock), example)]
        blocks.append((columns, new, np.broadcast_to(sd, columns.shape[1])))

    younger = 0.0 if example is None or not dated[example] else min(age_if_new - usual_age[material[example]], 0)
    blocks.append((_column(dated * (age - usual_age[material])), _column(younger * ones), np.array([_RISE_SD])))
    add(_column(ones), LEVEL_SD)
    columns, kept = _indicators(material, km)
    add(columns, np.array([_MATERIAL_SD if published.has_rate(one) else _OPAQUE_SD for one in materials[kept]]), True)
    if dated.any():
        add(_indicators(decade, km)[0], _DECADE_SD, True)
        add(_indicators(cohort, km)[0], _COHORT_SD, True)
    sized = stock.diameter_mm > 0
    if sized.any():
        size = np.log(np.where(sized, stock.diameter_mm, 1))
        add(_column(sized * np.clip(size - np.average(size[sized], weights=km[sized]), -1.5, 1.5)), _DIAMETER_SD)
        add(_column(~sized), _FACTOR_SD)
    for factor in stock.factors:
        for columns in _factor_columns(factor, km):
            add(columns, _FACTOR_SD)
    lined = np.isfinite(stock.year_lined)
    if lined.any():  # a term for all linings, and one for each decade's, as methods change; a new pipe has neither
        era = np.unique(np.nan_to_num(stock.year_lined) // 10, return_inverse=True)[1]
        columns = sparse.hstack([_column(lined), sparse.diags(lined.astype(float)) @ _indicators(era, km)[0]], "csr")
        blocks.append((columns, sparse.csr_matrix(columns.shape), np.full(columns.shape[1], _LINING_SD)))

    now, new, sds = zip(*blocks)
    sd = np.concatenate(sds)
    mean = np.where(np.arange(len(sd)) == AGE, published.RISE_A_YEAR, 0.0)
    offset, offset_if_new = np.log(published_rates(stock)), np.log(published.per_km_year(np.array([modern])))
    return Covariates(offset, sparse.hstack(now, "csr"), mean, sd, offset_if_new[0], sparse.hstack(new, "csr"))


def published_rates(stock: Stock) -> np.ndarray:
    """Return each pipe's bursts per km and year, as believed before a log is read."""
    materials, material = stock.material
    return published.per_km_year(materials)[material] * np.where(np.isnan(stock.year_lined), 1, published.LINED_SHARE)


def modern_material(stock: Stock) -> str:
    return _laid_today(stock)[0]


def _laid_today(stock: Stock) -> tuple[str, int | None]:
    """The material that the utility has laid most of lately, and a recent pipe of it. Else PVC, and no pipe."""
    materials, material = stock.material
    laid = np.nan_to_num(stock.year_laid)
    is_dated = laid.max() > 0
    fit = [one in published.STILL_LAID or (is_dated and one not in published.NO_LONGER_LAID) for one in materials]
    if is_dated and list(materials) == [""]:
        fit = [True]
    km = stock.length_km * np.array(fit)[material] * (laid >= laid.max() - _RECENT_YEARS)
    if not km.any():
        return "pvc", None
    best = np.bincount(material, km).argmax()
    km = km * (material == best)
    return materials[best], int(np.argmax(km * (stock.decade == np.bincount(stock.decade, km).argmax())))


def _factor_columns(factor: Classes | np.ndarray, km: np.ndarray) -> list[sparse.csr_matrix]:
    if isinstance(factor, Classes):
        return [_indicators(factor.of_pipe, km)[0]]
    known = np.isfinite(factor)
    values, which, counts = np.unique(factor[known], return_inverse=True, return_counts=True)
    # By rank, so that neither a skewed scale nor a −9999 can throw the fit. Its standard deviation is about 1.
    score, classes = np.zeros(len(factor)), np.zeros(len(factor), np.intp)
    score[known] = ((np.cumsum(counts) - counts / 2) / max(known.sum(), 1) - 0.5)[which] * 12**0.5
    classes[known] = 1 + which if len(values) <= _FEW_VALUES else 1
    return [_column(score), _indicators(classes, km)[0]]


def _column(values: np.ndarray) -> sparse.csr_matrix:
    count = len(values)
    return sparse.csr_matrix((values.astype(float), np.zeros(count, np.int32), np.arange(count + 1)), (count, 1))


def _indicators(classes: np.ndarray, km: np.ndarray) -> tuple[sparse.csr_matrix, np.ndarray]:
    """A column for each of the longest classes, and which those are."""
    lengths = np.bincount(classes, km)
    kept = np.sort(np.argsort(-lengths, kind="stable")[:_MOST_CLASSES])
    column = np.full(len(lengths), -1)
    column[kept] = np.arange(len(kept))
    has = column[classes] >= 0
    starts = np.concatenate([[0], np.cumsum(has)])
    return sparse.csr_matrix((np.ones(starts[-1]), column[classes[has]], starts), (len(km), len(kept))), kept

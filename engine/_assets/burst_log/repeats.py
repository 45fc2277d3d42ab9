"""Rows of a log that tell of the same burst as another."""

from __future__ import annotations

import re
from collections.abc import Container
from itertools import groupby

import numpy as np

from ..._core.text import number, tr
from ..layer import LayerData
from .columns import job_fields
from .record import has_days

_SAME_HOLE_M = 30.0
_ONE_JOB_YEARS = 0.5  # between two visits to one pipe, as for the repair and for the road's surface
_ONE_DIG_YEARS, _MOST_PIPES = 14 / 366, 3  # within which a job's rows are one burst, though they name several pipes
_ENOUGH_ROWS = 20  # to see that a field gives each row a number of its own


def repeats(
    log: LayerData, pipe: np.ndarray, dates: np.ndarray, among: np.ndarray, told: Container[object]
) -> np.ndarray:
    """Return all but the first of the rows `among` that tell of one burst. `told` are the fields of pipe and date."""
    found = _same_day(log, pipe, dates, among, told)
    for name in (name for name in job_fields(log) if name not in told):
        again = _same_job(log, name, pipe, dates, among & ~found)
        log.note_field(name, "burst_job")
        if again.any():
            text = tr("Rows that repeat a job, by {where}: {count}.", where=log.where(name), count=number(again.sum()))
            log.info(text)
        found |= again
    return found


def _same_job(log: LayerData, field: str, pipe: np.ndarray, dates: np.ndarray, among: np.ndarray) -> np.ndarray:
    """A job has a row for each visit or asset. But numbers may start again each year, or be a standing order's."""
    texts, which = log.distinct(field)
    shared = among & np.array([bool(re.search("[1-9]", text)) for text in texts])[which]
    shared &= np.bincount(which[among], minlength=len(texts))[which] > 1
    rows = np.flatnonzero(shared)
    found = np.zeros(len(pipe), bool)
    for _, group in groupby(rows[np.lexsort((dates[rows], which[rows]))].tolist(), which.__getitem__):
        job = np.array(list(group))
        if np.ptp(dates[job]) <= _ONE_DIG_YEARS and len(set(pipe[job])) <= _MOST_PIPES:
            found[job[1:]] = True
            continue
        for run in np.split(job, 1 + np.flatnonzero(np.diff(dates[job]) > _ONE_JOB_YEARS)):
            if len(set(pipe[run])) == 1 and np.ptp(dates[run]) <= _ONE_JOB_YEARS:
                found[run[1:]] = True
    return found


def _same_day(
    log: LayerData, pipe: np.ndarray, dates: np.ndarray, among: np.ndarray, told: Container[object]
) -> np.ndarray:
    found, rows = np.zeros(len(pipe), bool), np.flatnonzero(among)
    on_new_year = dates[rows] % 1 == 0
    if on_new_year.sum() > 0.05 * len(rows):  # a log that has bare years among its dates
        rows = rows[~on_new_year]
    if not len(rows) or not has_days(dates[rows]):
        rows = rows[:0]
    if len(rows) < among.sum():
        found = _copies(log, told) & among
    rows = rows[np.lexsort((log.points_m[rows, 0], dates[rows], pipe[rows]))]
    apart = np.hypot(*np.diff(log.points_m[rows], axis=0).T) > _SAME_HOLE_M
    found[rows[1:]] |= (np.diff(pipe[rows]) == 0) & (np.diff(dates[rows]) == 0) & ~apart
    return found


def _copies(
    log: LayerData,
    told: Container[object],
) -> np.ndarray:
    """With bare years, only a job's own number tells a copied row from a second burst."""
    columns = {name: log.texts(name) for name in log.names if name.lower() != "fid"}
    first: dict[tuple[str, ...], int] = {}
    rows = zip(*columns.values(), map(str, log.points_m.tolist()))
    is_copy = np.array([first.setdefault(values, row) != row for row, values in enumerate(rows)])
    numbered = any(len(set(texts)) == len(first) for name, texts in columns.items() if name not in told)
    return is_copy & (numbered and len(first) >= _ENOUGH_ROWS)

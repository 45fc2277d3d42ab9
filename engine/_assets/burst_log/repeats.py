"""Rows of a log that tell of the same burst as another."""

from __future__ import annotations

from collections.abc import Container

import numpy as np

from ..layer import LayerData
from .record import has_days

_SAME_HOLE_M = 30.0
_ENOUGH_ROWS = 20  # to see that a field gives each row a number of its own


def repeats(
    log: LayerData, pipe: np.ndarray, dates: np.ndarray, among: np.ndarray, told: Container[object]
) -> np.ndarray:
    """All but the first of the rows `among` with one pipe and day. `told` are the fields of the pipe and the date."""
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

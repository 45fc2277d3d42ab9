"""Which pipe each row of the log belongs to: the one it names, or the nearest."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.notices import About, Severity, notice
from ..._core.text import number, some, tr
from ..._tables.cells import is_empty
from ..layer import LayerData
from ..mains import Mains
from ..nearest import PipeIndex
from ..statuses import read_statuses
from .choices import LogChoices
from .columns import pipe_field

STUB_M = 5.0
_AS_NEAR_M = 3.0  # a point is not placed well enough to choose between pipes whose distances differ by less
_GOLDEN = 0.6180339887


class Matches(NamedTuple):
    pipe: np.ndarray  # -1 for none
    reason: np.ndarray  # why there is none
    field: str | None  # that names the pipe; None if the nearest was taken


def match(mains: Mains, log: LayerData, years: np.ndarray, choices: LogChoices) -> Matches:
    lines = mains.layer.geometry
    by_place = lines is not None and lines.kind == "line" and bool(np.isfinite(log.points_m).any())
    field = log.named(choices.pipe_field) if choices.pipe_field else None if by_place else pipe_field(mains, log)
    pipe, reason = np.full(len(log), -1), np.full(len(log), "no_place", object)
    named = np.zeros(len(log), bool)
    if field is not None:
        if mains.id_field is None:
            raise InputError(
                tr(
                    "The bursts name their pipes, so choose the field with the pipe ids (PIPE_ID) among: {fields}.",
                    fields=some(mains.layer.names, 30),
                )
            )
        texts, which = log.distinct(field)
        named = np.array([not is_empty(text) for text in texts])[which]
        pipe[named], reason[named] = mains.rows_of(texts)[which[named]], "unknown_pipe"
        _share_among_namesakes(mains, pipe, years)
    if by_place and len(rows := np.flatnonzero(~named & np.isfinite(log.points_m).all(axis=1))):
        pipe[rows], reason[rows] = _nearest(mains, log.points_m[rows], choices.search_distance_m), "too_far"
    reason[pipe >= 0] = ""
    return Matches(pipe, reason, field)


def _share_among_namesakes(mains: Mains, pipe: np.ndarray, years: np.ndarray) -> None:
    """The bursts of an id that several pieces share are dealt out by length, among the pieces laid by then."""
    live = np.flatnonzero(mains.in_service & (mains.length_m > 0)).tolist()
    pieces = defaultdict(list)
    for row in live:
        pieces[mains.ids[row]].append(row)
    dealt: Counter[str] = Counter()
    for burst in np.argsort(years, kind="stable").tolist():
        if pipe[burst] >= 0 and len(rows := pieces.get(name := mains.ids[pipe[burst]], [])) > 1:
            ends = np.cumsum(mains.length_m[rows] * ~(mains.year_laid[rows] >= np.floor(years[burst])))
            # From the date, so that a repeated row still falls on the same piece as its twin.
            place = np.nan_to_num(years[burst] * 366 * _GOLDEN + (years[burst] % 1 == 0) * dealt[name] * _GOLDEN) % 1
            pipe[burst] = rows[min(np.searchsorted(ends, place * ends[-1], side="right"), len(rows) - 1)]
            dealt[name] += 1
    if dealt:
        mains.layer.warn(
            notice(
                "Where pipes share an id, its bursts are shared out among them by length ({count}): {ids}.",
                About.READING,
                Severity.NOTE,
                count=number(len(dealt)),
                ids=dealt,
            )
        )


def _nearest(mains: Mains, points_m: np.ndarray, within_m: float) -> np.ndarray:
    """A stub, or a pipe that is out of service, is taken only where it is clearly the nearest."""
    live = mains.in_service
    usual = live & (mains.length_m >= STUB_M)
    other = ~usual
    if not live.all():
        status = mains.layer.field("status", mains.fields.status, tr("Status"))
        other &= read_statuses(mains.layer, status) != "planned"
    pipe, distance = np.full(len(points_m), -1), np.full(len(points_m), np.inf)
    for keep, handicap in ((usual, 0.0), (other, _AS_NEAR_M)):
        if keep.any():
            hits = PipeIndex(mains.layer, keep).nearest(points_m, within_m)
            nearer = hits.distance_m + handicap < distance
            pipe[nearer], distance[nearer] = hits.pipe[nearer], hits.distance_m[nearer]
    return pipe

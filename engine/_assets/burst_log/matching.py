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
from ..readings import pass_over
from .choices import LogChoices
from .pipe_ids import has_letters, named_pipes, pipe_field, speaks_of_pipes

STUB_M = 5.0
_AS_NEAR_M = 3.0  # a point is not placed well enough to choose between pipes whose distances differ by less
_ON_IT_M = 0.5  # a service connection takes a point that is this much nearer to it than to the main
_ENOUGH_PIPES = 20  # that a log names, to tell whether its points lie nearer to them than to any others
_GOLDEN = 0.6180339887


class Matches(NamedTuple):
    pipe: np.ndarray  # -1 for none
    reason: np.ndarray  # why there is none
    field: str | None  # that names the pipe; None if the nearest was always taken
    by_position: np.ndarray  # whether a row's pipe is the nearest, and not one that it names


def match(mains: Mains, log: LayerData, years: np.ndarray, date_field: str, choices: LogChoices) -> Matches:
    """An id of one of the mains wins, as points are often put at an address. A position serves the other rows."""
    lines = mains.layer.geometry
    is_drawn = lines is not None and lines.kind == "line" and bool(np.isfinite(log.points_m).any())
    field = _id_field(mains, log, date_field, choices, is_drawn)
    pipe, reason = np.full(len(log), -1), np.full(len(log), "no_place", object)
    if field is not None:
        texts, which = log.distinct(field)
        pipe = named_pipes(mains, log, field)
        reason[np.array([not is_empty(text) for text in texts])[which]] = "unknown_pipe"
        _share_among_namesakes(mains, pipe, years)
    unnamed = pipe < 0
    if is_drawn and len(rows := np.flatnonzero(unnamed & np.isfinite(log.points_m).all(axis=1))):
        pipe[rows] = _nearest(mains, log.points_m[rows], choices.search_distance_m)
        reason[rows] = np.where(reason[rows] == "no_place", "too_far", reason[rows])
    reason[pipe >= 0] = ""
    return Matches(pipe, reason, field, unnamed & (pipe >= 0))


def _id_field(mains: Mains, log: LayerData, date_field: str, choices: LogChoices, is_drawn: bool) -> str | None:
    purpose = tr("Field of the bursts with the pipe's id")
    if choices.pipe_field:
        field = log.field("burst_pipe", choices.pipe_field, purpose)
    else:
        field = pipe_field(mains, log, date_field, needed=not is_drawn)
        if field and is_drawn and not _ids_are_credible(mains, log, field, choices.search_distance_m):
            pass_over(log, field, "burst_pipe", speaks_of_pipes(field))
            return None
        if field:
            log.log_field(purpose, field, "burst_pipe")
    if field is not None and mains.id_field is None:
        raise InputError(
            tr(
                "The bursts name their pipes, so choose the field with the pipe ids (PIPE_ID) among: {fields}.",
                fields=some(mains.layer.names, 30),
            )
        )
    return field


def _ids_are_credible(mains: Mains, log: LayerData, field: str, within_m: float) -> bool:
    """Numbers match the pipes' by chance too, as those of jobs or of an older map do. The positions show it."""
    if has_letters(log, field) or field in log.given_fields("burst_pipe"):
        return True
    pipe = named_pipes(mains, log, field)
    rows = np.flatnonzero((pipe >= 0) & np.isfinite(log.points_m + mains.layer.points_m[pipe]).all(axis=1))
    points, pipe = log.points_m[rows], pipe[rows]
    if len(np.unique(pipe)) < _ENOUGH_PIPES:
        return speaks_of_pipes(field) or bool(len(rows) and (_nearest(mains, points, within_m) == pipe).mean() > 0.5)
    shuffled = np.random.default_rng(0).permutation(pipe)
    own, by_chance = (np.median(np.hypot(*(points - mains.layer.points_m[one]).T)) for one in (pipe, shuffled))
    # Points that lie on no main, as with a wrong CRS, say nothing against the ids.
    return bool(own < by_chance / 2 or (_nearest(mains, points, within_m) < 0).mean() > 0.5)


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
    usual = mains.in_service & (mains.length_m >= STUB_M)
    other = ~usual & (mains.status != "planned")
    pipe, distance = np.full(len(points_m), -1), np.full(len(points_m), np.inf)
    for keep, handicap in ((usual, 0.0), (other & mains.is_main, _AS_NEAR_M), (other & ~mains.is_main, _ON_IT_M)):
        if keep.any():
            hits = PipeIndex(mains.layer, keep).nearest(points_m, within_m)
            nearer = hits.distance_m + handicap < distance
            pipe[nearer], distance[nearer] = hits.pipe[nearer], hits.distance_m[nearer] + handicap
    return pipe

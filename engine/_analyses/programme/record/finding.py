"""Finds the pipes of earlier jobs in today's mains, which may have been split, merged, redrawn or renumbered.

Where both have lines, a job's line is the authority, since an export may give an old id to another pipe.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...._assets.layer import LayerData
from ...._assets.mains import Mains
from ...._assets.nearest import Hits, PipeIndex
from ...._core.fields import LENGTH
from ...._core.ids import match_ids
from .. import fields
from .stored import Previous, StoredJob

#: How near a pipe must lie to a job's line, in metres, and whether it must have one of the job's ids.
_STAGES = ((0.1, True), (0.1, False), (2.0, True), (2.0, False), (25.0, True))
_ALONG = 0.7  # the cosine of 45°
_SAMPLES = np.array([0.1, 0.3, 0.5, 0.7, 0.9])  # along a pipe
_SLACK_SHARE, _SLACK_M = 0.02, 1.0  # by which a job's length may differ, and it still be whole
_PIECE = re.compile(r"(.+?)(?:[-_./ ]\w{1,2}|(?<=\d)[A-Za-z])")  # P12-1 and P12a are pieces of P12
_FIRST_CLAIM = (fields.DONE, fields.APPROVED, fields.PROPOSED, fields.DROPPED)

_Pairs = np.ndarray  # two rows: a job's row, and a feature of the mains


def find_pipes(previous: Previous, mains: Mains, usable: np.ndarray) -> None:
    """Set each job's `pipes` and `is_whole`. A job still to be done takes only `usable` pipes; none is in two jobs."""
    if previous.layer is None or not previous.jobs:
        return
    jobs, (pairs, all_named) = previous.jobs, _by_id(previous.jobs, mains)
    drawn = np.nan_to_num(previous.layer.drawn_m) * (np.nan_to_num(mains.layer.drawn_m) > 0).any()
    if drawn.any():
        pairs = _by_place(pairs, previous.layer, mains, drawn)
    found: dict[int, list[int]] = defaultdict(list)
    for job, row in np.unique(pairs, axis=1).T.tolist() if pairs.size else ():
        found[job].append(row)
    taken, own_m = np.zeros(len(mains), bool), np.nan_to_num(mains.layer.drawn_m)
    for job in sorted(jobs, key=lambda one: _FIRST_CLAIM.index(one.status)):
        rows = np.array(found[job.row], np.intp)
        rows = rows[usable[rows] if job.is_open else mains.in_service[rows]]
        job.pipes = rows[~taken[rows]]
        taken[rows], counted = True, job.pipes if job.is_open else rows
        if drawn[job.row]:
            job.is_whole = _about(own_m[counted].sum(), drawn[job.row])
        elif LENGTH.name in job.values:
            job.is_whole = _about(mains.length_m[counted].sum(), job.values[LENGTH.name])
        job.is_whole = len(counted) > 0 and (job.is_whole or (all_named[job.row] and _same_ids(job, mains, counted)))


def _same_ids(job: StoredJob, mains: Mains, rows: np.ndarray) -> bool:
    """Whether it has all its pipes, and as many, though they were measured or drawn again."""
    count = job.values.get(fields.PIPE_COUNT.name, len(rows))
    return len(rows) == count and len({mains.ids[row] for row in rows.tolist()}) >= len(job.ids)


def _about(found_m: float, stored_m: float) -> bool:
    return bool(abs(found_m - stored_m) <= max(_SLACK_M, _SLACK_SHARE * stored_m))


def _by_id(jobs: Sequence[StoredJob], mains: Mains) -> tuple[_Pairs, list[bool]]:
    """The pairs, and for each job whether all its ids are still there."""
    wanted = [(job.row, name) for job in jobs for name in job.ids]
    names = {name for _, name in wanted}
    are_all_there = names <= set(mains.ids)
    rows_of: dict[str, list[int]] = defaultdict(list)
    for row, name in enumerate(mains.ids):
        if not are_all_there or name in names:
            rows_of[name].append(row)
    matches = match_ids([name for _, name in wanted], list(rows_of))
    pieces: dict[str, list[int]] = defaultdict(list)
    for name in rows_of.keys() - set(matches) if None in matches else ():
        if whole := _PIECE.fullmatch(name):
            pieces[whole[1]] += rows_of[name]
    pairs, all_named = [], [True] * len(jobs)
    for (job, name), match in zip(wanted, matches):
        rows = pieces.get(name, []) if match is None else rows_of[match]
        pairs += [(job, row) for row in rows]
        all_named[job] &= bool(rows)
    return np.array(pairs, np.intp).reshape(-1, 2).T, all_named


def _by_place(named: _Pairs, jobs: LayerData, mains: Mains, job_m: np.ndarray) -> _Pairs:
    """The search widens for as long as a job lacks length. At each reach, the pipes that have its ids come first."""
    layer, pipe_m = mains.layer, np.nan_to_num(mains.layer.drawn_m)
    placed = (job_m[named[0]] > 0) & (pipe_m[named[1]] > 0)
    sure, named = named[:, ~placed], named[:, placed]

    def among(pairs: _Pairs, others: _Pairs) -> np.ndarray:
        return np.isin(*(one[0].astype(np.int64) * len(layer) + one[1] for one in (pairs, others)))

    for reach_m, by_id in _STAGES:
        live = sure[:, mains.in_service[sure[1]]]
        lacking_m = job_m - np.bincount(live[0], pipe_m[live[1]], len(job_m))
        if not (short := lacking_m > 0.01).any():
            break
        if by_id:
            pairs = named[:, ~among(named, sure) & (lacking_m[named[0]] > pipe_m[named[1]] / 2)]
            found = pairs[:, among(pairs, _lying_on(jobs, short, layer, pairs[1], reach_m))]
        else:
            near = PipeIndex(jobs, short).nearest(layer.points_m, reach_m).pipe >= 0
            taken = np.isin(np.arange(len(layer)), sure[1, short[sure[0]]])
            rivals = [PipeIndex(layer, near), PipeIndex(layer, taken)]
            found = _lying_on(jobs, short, layer, np.flatnonzero(near & ~taken & (pipe_m > 0)), reach_m, rivals)
        sure = np.hstack([sure, found])
    return sure


def _lying_on(
    jobs: LayerData,
    which: np.ndarray,
    layer: LayerData,
    rows: np.ndarray,
    reach_m: float,
    rivals: Sequence[PipeIndex] = (),
) -> _Pairs:
    """The pairs in which most of one of these pipes runs along one of those jobs.

    With `rivals`, no pipe of the first index may lie nearer to the job's line there, and none of the second as near.
    """
    rows = np.unique(rows)
    if not len(rows):
        return np.zeros((2, 0), np.intp)
    own, lines = PipeIndex(layer, np.isin(np.arange(len(layer)), rows)), PipeIndex(jobs, which)
    pipe, along = np.repeat(rows, len(_SAMPLES)), np.tile(_SAMPLES, len(rows))
    xy = own.place(pipe, along)
    hits = lines.within(xy, reach_m)
    heading = own.place(pipe[hits.point], along[hits.point] + 0.01) - xy[hits.point]
    hits = hits.only(_runs_along(hits, xy[hits.point], heading, lines.step[hits.segment]))
    for index, margin_m in zip(rivals, (-0.01, 0.001)):
        hits = hits.only(~(index.nearest(hits.xy_m, reach_m).distance_m <= hits.distance_m + margin_m))
    keys, counts = np.unique(hits.pipe.astype(np.int64) * len(layer) + pipe[hits.point], return_counts=True)
    return np.array(np.divmod(keys[counts > len(_SAMPLES) / 2], len(layer)), np.intp)


def _runs_along(hits: Hits, xy: np.ndarray, heading: np.ndarray, step: np.ndarray) -> np.ndarray:
    """Neither across the job's line, nor past its end."""
    size = np.hypot(*step.T)
    parallel = abs((heading * step).sum(axis=1)) >= _ALONG * np.hypot(*heading.T) * size
    past_m = abs(((xy - hits.xy_m) * step).sum(axis=1)) / np.maximum(size, 1e-12)
    return parallel & (past_m <= 0.3 * hits.distance_m + 1e-3)

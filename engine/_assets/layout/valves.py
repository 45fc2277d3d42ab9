"""Which piece of main each valve is on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._core.quantities import LENGTH
from ..._core.text import number, tr
from ..identity import id_field
from ..layer import LayerData
from ..nearest import Hits, PipeIndex
from ..valve_roles import CLOSED, OFF_LINE, OPEN, REPEATED, STRAY, STUCK, UNUSED
from ..valves import read_valve_roles
from . import problems
from .choices import LayoutChoices
from .nearest import scattered
from .pipework import Pipework

_SAME_PLACE_M = 0.02
_NEAR_MISS_M = 10.0  # a stray valve this near to a main probably belongs to it


class Checks(NamedTuple):
    """Check valves, which nobody can shut."""

    piece: np.ndarray
    share: np.ndarray
    names: list[str]


@dataclass(frozen=True, eq=False)
class Valves:
    id_field: str | None
    ids: list[str]
    role: np.ndarray  # of each feature
    # The places that part the mains: the open and closed valves, and then the middles of closed pipes.
    row: np.ndarray  # the feature, or -1
    piece: np.ndarray
    share: np.ndarray
    is_open: np.ndarray
    is_one_way: np.ndarray  # as a pressure valve is
    checks: Checks


def place_valves(layer: LayerData, pipework: Pipework, choices: LayoutChoices, found: problems.Problems) -> Valves:
    """Also closes the gaps that were left in the drawing for valves."""
    layer.kind = "valves"
    name = id_field(layer, "valve_id", None, tr("Field with the valve ids"))
    ids = [text or f"#{row}" for row, text in enumerate(layer.texts(name) if name else [""] * len(layer), 1)]
    (role, one_way), xy = read_valve_roles(layer, choices.valve_status_field), layer.points_m
    hits = pipework.index.nearest(xy, max(choices.valve_distance_m, _NEAR_MISS_M))
    stray = ~(hits.distance_m <= choices.valve_distance_m) | _on_dead_pipe(xy, hits, pipework)
    _close_gaps(xy[~stray], pipework, choices.valve_distance_m)
    role[stray & (role != UNUSED) & (role != OFF_LINE)] = STRAY

    rows = np.flatnonzero((role == OPEN) | (role == CLOSED))
    piece, share, doubtful = _places(hits.only(rows), pipework, choices.valve_distance_m)
    order = np.lexsort((role[rows] == OPEN, np.round(share * pipework.piece_m[piece] / _SAME_PLACE_M), piece))
    apart_m = abs(np.diff(share[order])) * pipework.piece_m[piece[order[1:]]]
    again = np.zeros(len(rows), bool)
    again[order[1:]] = (np.diff(piece[order]) == 0) & (apart_m < _SAME_PLACE_M)
    # Of a repeated valve, the first stands for both, and is closed if either is.
    first = order[np.maximum.accumulate(np.where(again[order], 0, np.arange(len(rows))))]
    role[rows[first[role[rows[order]] == CLOSED]]] = CLOSED
    role[rows[again]] = REPEATED

    _report_strays(layer, ids, np.flatnonzero(role == STRAY), hits.distance_m, choices, found)
    for cause, which in ((problems.JUNCTION_VALVE, doubtful & ~again), (problems.REPEATED_VALVE, again)):
        found.add(cause, layer, [ids[row] for row in rows[which]], xy[rows[which]])
    several = scattered(layer)
    found.add(problems.SCATTERED_VALVE, layer, [ids[row] for row in several], xy[several])
    _report_doubles(pipework, piece, found)
    shut = np.flatnonzero((pipework.mains.status == "closed")[pipework.pieces.pipe])
    checks = np.flatnonzero(one_way & (role == STUCK))
    return Valves(
        name,
        ids,
        role,
        np.r_[rows[~again], np.full(len(shut), -1)],
        np.r_[piece[~again], shut],
        np.r_[share[~again], np.full(len(shut), 0.5)],
        np.r_[role[rows[~again]] == OPEN, np.zeros(len(shut), bool)],
        np.r_[one_way[rows[~again]], np.zeros(len(shut), bool)],
        _checks(hits.only(checks), [ids[row] for row in checks], pipework, choices.valve_distance_m),
    )


def _checks(hits: Hits, names: list[str], pipework: Pipework, reach_m: float) -> Checks:
    """Those that are points, and then the pipes whose status says that they hold one."""
    piece, share, _ = _places(hits, pipework, reach_m)
    mains, pipe = pipework.mains, pipework.pieces.pipe
    held = np.flatnonzero((mains.status == "check_valve")[pipe] & (np.diff(pipe, prepend=-1) != 0))
    names = names + [mains.ids[row] for row in pipe[held]]
    return Checks(np.r_[piece, held], np.r_[share, np.full(len(held), 0.5)], names)


def _on_dead_pipe(xy: np.ndarray, hits: Hits, pipework: Pipework) -> np.ndarray:
    """A valve that was left with an abandoned main does not shut the live one in the same trench."""
    mains = pipework.mains
    if mains.carries_water.all():
        return np.zeros(len(xy), bool)
    dead_m = PipeIndex(mains.layer, ~mains.carries_water).nearest(xy, _NEAR_MISS_M).distance_m
    return (hits.distance_m > pipework.tolerance_m) & (dead_m < hits.distance_m / 4)


def _close_gaps(xy: np.ndarray, pipework: Pipework, reach_m: float) -> None:
    """The two loose ends that a valve lies between are joined through it."""
    piece, node, ends_m = pipework.loose_ends()
    if len(node) < 2 or not len(xy):
        return
    apart, near = cKDTree(ends_m).query(xy, 2, distance_upper_bound=reach_m * (1 + 1e-9))
    one, other = near[np.isfinite(apart[:, 1])].T
    inward = (
        pipework.index.place(pipework.pieces.pipe[piece], (pipework.pieces.start + pipework.pieces.end)[piece] / 2)
        - ends_m
    )
    side_by_side = (inward[one] * inward[other]).sum(axis=1) > 0.7 * np.hypot(*inward[one].T) * np.hypot(
        *inward[other].T
    )
    pipework.join(node[one[~side_by_side]], node[other[~side_by_side]])


def _places(hits: Hits, pipework: Pipework, reach_m: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each valve's piece and share of it, and whether it is too near a junction to be sure of that."""
    piece, share = pipework.pieces.at(hits.pipe, hits.along)
    node, degree = pipework.ends()
    count = len(pipework.piece_m)
    end = piece + count * (share > 0.5)
    from_end_m = np.minimum(share, 1 - share) * pipework.piece_m[piece]
    from_end_m[pipework.is_stub[piece]] = 0.0  # a valve on a stub would shut nothing
    at_end = (from_end_m <= pipework.tolerance_m) & (degree[end] > 0)
    at_end |= (degree[end] == 1) & (from_end_m <= hits.distance_m + reach_m / 2)  # no segment is a sliver of a dead end
    doubtful = (degree[end] > 2) & (from_end_m <= hits.distance_m + _SAME_PLACE_M)

    # Where two pipes meet, either serves. On a junction, the valves take its pipes in turn, the branch first.
    moved = np.flatnonzero(at_end & ((degree[end] <= 2) | (from_end_m <= _SAME_PLACE_M)))
    moved = moved[np.argsort(node[end[moved]], kind="stable")]
    at = node[end[moved]]
    ends = np.flatnonzero(np.isin(node, at) & np.tile(~pipework.is_stub, 2))
    if (degree[end[moved]] > 2).any():
        heading = np.vstack([pipework.joins.start_heading, pipework.joins.end_heading])[ends]
        pull = np.column_stack([np.bincount(node[ends], axis)[node[ends]] for axis in heading.T])
        size = np.nan_to_num(pipework.mains.diameter_m[pipework.pieces.pipe[ends % count]], nan=np.inf)
        # Pipes in line cancel out, so the headings add up to that of the branch.
        ends = ends[np.lexsort((size, -np.round((heading * pull).sum(axis=1)), node[ends]))]
    else:
        ends = ends[np.argsort(node[ends], kind="stable")]
    turn, ways = np.arange(len(at)) - np.searchsorted(at, at), degree[end[moved]].astype(np.intp)
    end[moved] = ends[np.searchsorted(node[ends], at) + np.where(ways > 2, turn % ways, 0)]
    doubtful[moved] &= np.bincount(at, minlength=1)[at] < ways
    return end % count, np.where(at_end, end // count, share), doubtful


def _report_doubles(pipework: Pipework, valved: np.ndarray, found: problems.Problems) -> None:
    """A copy of a piece leads the water round its valves."""
    pieces = pipework.pieces
    one, other = np.sort([pieces.from_node, pieces.to_node], axis=0).astype(np.int64)
    _, pair, counts = np.unique(one * pieces.node_count + other, return_inverse=True, return_counts=True)
    twins = np.flatnonzero((counts[pair] > 1) & np.isin(pair, pair[valved]) & ~pipework.is_stub)
    if not len(twins):
        return
    middle_m = pipework.index.place(pieces.pipe[twins], (pieces.start + pieces.end)[twins] / 2)
    order = np.lexsort((*np.round(middle_m / pipework.tolerance_m).T, pair[twins]))
    twins, middle_m = twins[order], middle_m[order]
    again = (np.diff(pair[twins]) == 0) & (np.hypot(*np.diff(middle_m, axis=0).T) <= pipework.tolerance_m)
    names = [pipework.mains.ids[row] for row in pieces.pipe[twins[1:][again]]]
    found.add(problems.DOUBLE_PIPE, pipework.mains.layer, names, middle_m[1:][again])


def _report_strays(
    layer: LayerData,
    ids: list[str],
    rows: np.ndarray,
    distance_m: np.ndarray,
    choices: LayoutChoices,
    found: problems.Problems,
) -> None:
    gaps_m, advice = distance_m[rows], ""
    if len(near_m := gaps_m[gaps_m > choices.valve_distance_m]):
        enough_m = problems.enough_m(near_m)
        advice = tr(
            "Setting VALVE_DISTANCE to {value} would take in {count} of them.",
            value=number(enough_m, None),
            count=number((near_m <= enough_m).sum()),
        )
    details = [
        tr("The nearest main is {distance} away.", distance=LENGTH.text(gap, 1)) if gap >= 0 else ""
        for gap in gaps_m.tolist()
    ]
    found.add(problems.STRAY_VALVE, layer, [ids[row] for row in rows], layer.points_m[rows], details, advice)

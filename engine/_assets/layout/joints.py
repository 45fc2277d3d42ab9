"""Finds where the drawing falls apart: parts with no source, and ends that nearly meet a main."""

from __future__ import annotations

import numpy as np

from ..._core.quantities import LENGTH
from ..._core.text import number, some, tr
from ..topology import groups
from . import problems
from .pipework import Pipework
from .segments import Segments

_GAP_M = 2.0  # an end this near to another main is worth a look
_WIDE_GAP_M = 10.0  # and this near, if it is all that keeps a part from the rest


def report_joints(
    pipework: Pipework,
    segments: Segments,
    span_m: np.ndarray,
    customers: np.ndarray,
    supplied: np.ndarray | None,
    found: problems.Problems,
) -> None:
    """`customers` and `supplied` are by segment; the latter is None where the sources are not known."""
    mains, pieces, parts = pipework.mains, pipework.pieces, pipework.parts()
    undrawn = np.flatnonzero(mains.carries_water & ~np.isin(np.arange(len(mains)), pieces.pipe))
    found.add(problems.NO_LINE, mains.layer, [mains.ids[row] for row in undrawn], mains.layer.points_m[undrawn])

    part = groups(segments.count, *segments.sides.T)  # through open and closed valves alike
    if supplied is None:
        apart = part != np.bincount(part[segments.segment], span_m).argmax()
        kinds = [(problems.UNJOINED, apart, part)]
    else:
        apart = ~np.isin(part, part[supplied])
        behind = groups(segments.count, *segments.sides[~supplied[segments.sides].any(axis=1)].T)
        kinds = [(problems.NO_SOURCE, apart, part), (problems.CLOSED_OFF, ~supplied & ~apart, behind)]

    piece, node, xy_m = pipework.loose_ends()
    hits = pipework.index.within(xy_m, max(_WIDE_GAP_M, 2 * pipework.tolerance_m))
    own = piece[hits.point]
    elsewhere = parts[pipework.node_near(hits.pipe, hits.along)] != parts[node[hits.point]]
    # A short branch ends near the main that it leaves.
    near_miss = (hits.distance_m <= _GAP_M) & (hits.distance_m < pipework.piece_m[own] / 4)
    hits = hits.only(elsewhere | (near_miss & (hits.pipe != pieces.pipe[own])))
    hits = hits.only(np.unique(hits.point, return_index=True)[1])
    advice = ""
    if len(hits.point):
        enough_m = problems.enough_m(np.maximum(hits.distance_m, pipework.tolerance_m))
        advice = tr(
            "Setting TOLERANCE to {value} would join {count} of them.",
            value=number(enough_m, None),
            count=number((hits.distance_m <= enough_m).sum()),
        )
    names = [mains.ids[row] for row in pieces.pipe[piece[hits.point]]]
    details = [tr("The nearest main is {distance} away.", distance=LENGTH.text(gap, 2)) for gap in hits.distance_m]
    found.add(problems.GAP, mains.layer, names, xy_m[hits.point], details, advice)

    for cause, which, group in kinds:
        spans = np.flatnonzero(which[segments.segment] & (segments.end > segments.start))
        spans = spans[np.lexsort((-span_m[spans], group[segments.segment[spans]]))]
        labels, firsts = np.unique(group[segments.segment[spans]], return_index=True)
        if not len(spans):
            continue
        length_m, people = np.add.reduceat(span_m[spans], firsts), np.bincount(group, customers * which)[labels]
        order = np.argsort(-length_m, kind="stable")
        pipes = np.split(segments.pipe[spans], firsts[1:])
        details = [
            tr(
                "Length: {length}. Customers: {count}. Pipes: {ids}.",
                length=LENGTH.text(length_m[one]),
                count=number(people[one]),
                ids=some((mains.ids[row][:20] for row in dict.fromkeys(pipes[one].tolist())), 3),
            )
            for one in order.tolist()
        ]
        longest = spans[firsts[order]]
        middle = pipework.index.place(segments.pipe[longest], (segments.start + segments.end)[longest] / 2)
        found.add(cause, mains.layer, [mains.ids[row] for row in segments.pipe[longest]], middle, details)

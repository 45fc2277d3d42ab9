"""Splits a pipe where another ends on it or a node lies on it. Lines that merely cross are left alone."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np

from . import faults
from .assets import CHECK_VALVE, OPEN, Link, Pipework, between
from .nearby import Hit, LineIndex
from .problems import Problems
from .snapping import is_short

_SHORTEST_PIECE_M = 0.001


def split(pipework: Pipework, named: set[int], meetings: set[int], tolerance: float, problems: Problems) -> None:
    """`named` nodes have their connections stated, so they split no pipe that states its own.

    `meetings` are the junctions that were made where unsplit lines share a vertex.
    """
    pipes = [link for link in pipework.links if link.is_pipe and link.path]
    new_ends = {place for link in pipework.links if not link.in_base for place in (link.start, link.end)} | meetings
    places = [p for p, node in enumerate(pipework.nodes) if p in new_ends or (node.feature and not node.in_base)]
    index = LineIndex(pipework, pipes)
    near = index.within(pipework.plane([pipework.nodes[place].at for place in places]), tolerance)
    own_ends = np.array([[pipe.start for pipe in pipes], [pipe.end for pipe in pipes]], np.intp)
    near = near.only((own_ends[:, near.pipe] != np.array(places, np.intp)[near.point]).all(axis=0))
    cuts: dict[Link, list[Hit]] = defaultdict(list)
    for hit in index.each(near):
        pipe, place = pipes[hit.line], places[hit.point]
        if place in named and pipe.start in named and pipe.end in named:
            continue
        node = pipework.nodes[place]
        at_an_end = min(pipework.gap(node.at, pipe.path[end]) for end in (0, -1)) <= tolerance
        if not at_an_end and not (node.in_base and pipe.in_base):
            cuts[pipe].append(hit._replace(point=place))
    cutting = {hit.point for hits in cuts.values() for hit in hits}
    between_cuts = (link for link in pipework.links if link.start in cutting and link.end in cutting)
    short = {frozenset((link.start, link.end)) for link in between_cuts if is_short(link, pipework, tolerance)}
    links = []
    for link in pipework.links:
        if link not in cuts and link.start != link.end:
            links.append(link)
            continue
        hits = _without_bypasses(cuts.get(link, []), short)
        for hit in hits:
            problems.add(
                faults.BASE_SPLIT if link.in_base else faults.SPLIT, link.feature, pipework.nodes[hit.point].at
            )
        if not hits and link.is_pipe and link.start == link.end:
            hits = _ring_cut(pipework, link, tolerance)
            if not hits:
                problems.add(faults.NO_LENGTH, link.feature)
                continue
        links += _pieces(pipework, link, sorted(hits, key=lambda hit: hit.along)) if hits else [link]
    pipework.links = links


def _without_bypasses(hits: list[Hit], short: set[frozenset[int]]) -> list[Hit]:
    """Of the two ends of a short valve or pipe beside a main, only the nearer joins it."""
    kept: list[Hit] = []
    for hit in sorted(hits, key=lambda hit: hit.distance):
        if not any(frozenset((hit.point, other.point)) in short for other in kept):
            kept.append(hit)
    return kept


def _ring_cut(pipework: Pipework, pipe: Link, tolerance: float) -> list[Hit]:
    """EPANET has no link from a node to itself, so a ring gets a junction at its farthest vertex."""
    if is_short(pipe, pipework, tolerance):
        return []
    xy = pipework.plane(pipe.path)
    far = int(np.hypot(*(xy - xy[0]).T).argmax())
    steps = np.hypot(*np.diff(xy, axis=0).T)
    return [Hit(pipework.add_junction(pipe.path[far]), 0, 0.0, far - 1, 1.0, steps[:far].sum() / steps.sum())]


def _pieces(pipework: Pipework, pipe: Link, hits: list[Hit]) -> list[Link]:
    """The minor loss and a check valve stay with the first piece."""
    last = Hit(pipe.end, 0, 0.0, len(pipe.path) - 2, 1.0, 1.0)
    before, start, data = Hit(pipe.start, 0, 0.0, 0, 0.0, 0.0), pipe.path[0], pipe.data
    pieces = []
    for order, hit in enumerate([*hits, last], 1):
        end = between(pipe.path[hit.segment], pipe.path[hit.segment + 1], hit.share)
        bends = pipe.path[before.segment + 1 : hit.segment + 1]
        path = [start, *(bend for bend in bends if min(pipework.gap(bend, start), pipework.gap(bend, end)) > 1e-6), end]
        length = max(pipe.length * (hit.along - before.along), _SHORTEST_PIECE_M)
        pieces.append(
            replace(pipe, path=path, data=data, length=length, start=before.point, end=hit.point, piece=order)
        )
        node = pipework.nodes[hit.point]
        if math.isnan(node.at[2]):
            node.at = (node.at[0], node.at[1], end[2])
        if data:
            data = data._replace(minor_loss=0.0, status=OPEN if data.status == CHECK_VALVE else data.status)
        before, start = hit, end
    return pieces

"""How the network hangs together beyond its ends: sources beside it, shared vertices, near misses and doubles."""

from __future__ import annotations

import math
from itertools import compress

import numpy as np
from scipy.spatial import cKDTree

from ..._assets.layer import LayerData
from ..._assets.outlines import at_outlines
from ..._core import quantities as q
from . import faults
from .assets import OPEN, Link, Pipework, between
from .nearby import LineIndex
from .problems import Problems

_OUTLET_M = 0.1  # the way from a tank's centre to its wall is water, and has no friction
_NEAR_MISS_M = 1.0  # or five tolerances, if that is more


def join_outlines(pipework: Pipework, layer: LayerData, tolerance: float, problems: Problems) -> None:
    """Join each tank or reservoir that is drawn as an outline to the loose ends of the lines that reach it."""
    lines = [link for link in pipework.links if len(link.path) > 1 and not link.in_base]
    if layer.geometry is None or layer.geometry.kind == "point" or not lines:
        return
    xy = pipework.plane([link.path[end] for link in lines for end in (0, -1)])
    index = LineIndex(pipework, lines)
    near = index.within(xy, tolerance)
    loose = np.setdiff1d(np.arange(len(xy)), near.point[near.pipe != near.point // 2])
    sources = {
        node.feature.number: node
        for node in pipework.nodes
        if node.feature and not (node.is_junction or node.in_base) and node.feature.layer == layer.name
    }
    for row, place in zip(*(found.tolist() for found in at_outlines(layer, xy[loose]))):
        source, (order, end) = sources.get(layer.feature_ids[row]), divmod(int(loose[place]), 2)
        line = lines[order]
        if not (source and source.feature) or pipework.gap(source.at, line.path[-end]) <= tolerance:
            continue
        if line.is_pipe:
            pipe = line.data._replace(minor_loss=0.0, status=OPEN)
            outlet = Link("PIPES", [source.at, line.path[-end]], source.feature._replace(id=None), pipe, _OUTLET_M)
            pipework.links.append(outlet)
        else:
            line.path = [*line.path, source.at] if end else [source.at, *line.path]
        problems.add(faults.OUTLET, source.feature, line.path[-end], other=line.feature.label)


def join_shared_vertices(pipework: Pipework, places_m: np.ndarray, tolerance: float) -> set[int]:
    """Add a junction at each of these places that has no node yet, and return them."""
    if not len(places_m):
        return set()
    taken = pipework.plane([node.at for node in pipework.nodes if not node.in_base])
    places_m = np.unique(places_m, axis=0)
    free = places_m[cKDTree(taken[np.isfinite(taken).all(axis=1)]).query(places_m)[0] > tolerance]
    return {pipework.add_junction((x, y, math.nan)) for x, y in (free / pipework.scale).tolist()}


def join_sources(pipework: Pipework, reach: float, tolerance: float, problems: Problems) -> None:
    """Gives each source that lies beside the network a pipe to the nearest new one, of that one's kind."""
    sources = [node for node in pipework.nodes if node.feature and not (node.is_junction or node.in_base)]
    lines = [link for link in pipework.links if len(link.path) > 1] if reach > tolerance else []
    if not (sources and lines):
        return
    index = LineIndex(pipework, lines)
    hits = index.nearest(pipework.plane([node.at for node in sources]), reach)
    for hit in index.each(hits.only(hits.distance_m > tolerance)):
        source, main = sources[hit.point], lines[hit.line]
        if main.is_pipe and not main.in_base and source.feature:
            path = [source.at, between(main.path[hit.segment], main.path[hit.segment + 1], hit.share)]
            pipe = main.data._replace(minor_loss=0.0, status=OPEN)
            pipework.links.append(Link("PIPES", path, source.feature._replace(id=None), pipe, hit.distance))
            problems.add(
                faults.SOURCE_JOINED, source.feature, other=main.feature.label, gap=q.LENGTH.text(hit.distance)
            )


def report_gaps(pipework: Pipework, tolerance: float, problems: Problems) -> None:
    """Dead ends that stop just short of a pipe which is not their neighbour."""
    pipes = [link for link in pipework.links if link.is_pipe and link.path]
    degrees = pipework.degrees(pipework.ends()).tolist()
    ends = [
        (link, place, other)
        for link in pipes
        for place, other in ((link.start, link.end), (link.end, link.start))
        if degrees[place] == 1 and not link.in_base and pipework.nodes[place].is_junction
    ]
    points = [pipework.nodes[place].at for _, place, _ in ends]
    reported: set[object] = set()
    if not ends:
        return
    index = LineIndex(pipework, pipes)
    for hit in index.each(index.within(pipework.plane(points), max(_NEAR_MISS_M, 5 * tolerance))):
        (link, place, other), near = ends[hit.point], pipes[hit.line]
        is_stub = link.length <= max(_NEAR_MISS_M, 5 * tolerance)
        if near is link or (is_stub and other in (near.start, near.end)) or {place, (near, link)} & reported:
            continue
        reported |= {place, (link, near)}
        problems.add(
            faults.GAP, link.feature, points[hit.point], gap=q.LENGTH.text(hit.distance, 2), other=near.feature.label
        )


def report_overlaps(pipework: Pipework, tolerance: float, problems: Problems) -> None:
    first: dict[tuple[int, int], Link] = {}
    ends = np.sort(pipework.ends(), axis=1).astype(np.int64)
    _, pair, uses = np.unique(ends[:, 0] * len(pipework.nodes) + ends[:, 1], return_inverse=True, return_counts=True)
    for link in compress(pipework.links, (uses[pair] > 1).tolist()):
        if not link.is_pipe or not link.path:
            continue
        other = first.setdefault((min(link.start, link.end), max(link.start, link.end)), link)
        if other is not link and not link.in_base and pipework.gap(_centre(link), _centre(other)) <= tolerance:
            problems.add(faults.DRAWN_TWICE, link.feature, other=other.feature.label)


def _centre(link: Link) -> tuple[float, float, float]:
    """Of its bounding box, which does not depend on its direction or on spare vertices."""
    points = np.array(link.path)
    return between(tuple(points.min(axis=0)), tuple(points.max(axis=0)), 0.5)

"""What looks wrong in how the network hangs together: islands, near misses and pipes drawn twice."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..._core.text import number
from . import faults
from .assets import Draft, Link, Node, between, middle
from .nearby import LineIndex
from .problems import Problems

_NEAR_MISS_M = 1.0  # or five tolerances, if that is more


def report_gaps(draft: Draft, tolerance: float, problems: Problems) -> None:
    """Dead ends that stop just short of a pipe which is not their neighbour."""
    pipes = [link for link in draft.links if link.is_pipe and link.path]
    degrees = draft.degrees().tolist()
    ends = [
        (link, place, other)
        for link in pipes
        for place, other in ((link.start, link.end), (link.end, link.start))
        if degrees[place] == 1 and not link.in_base and draft.nodes[place].is_junction
    ]
    points = [draft.nodes[place].at for _, place, _ in ends]
    reported: set[object] = set()
    for hit in LineIndex(draft, pipes).within(draft.plane(points), max(_NEAR_MISS_M, 5 * tolerance)):
        (link, place, other), near = ends[hit.point], pipes[hit.line]
        is_stub = link.length <= max(_NEAR_MISS_M, 5 * tolerance)
        if near is link or (is_stub and other in (near.start, near.end)) or {place, (near, link)} & reported:
            continue
        reported |= {place, (link, near)}
        problems.add(faults.GAP, link.feature, points[hit.point], gap=number(hit.distance, 2), other=near.feature.label)


def report_overlaps(draft: Draft, tolerance: float, problems: Problems) -> None:
    first: dict[tuple[int, int], Link] = {}
    for link in draft.links:
        if not link.is_pipe or not link.path:
            continue
        other = first.setdefault((min(link.start, link.end), max(link.start, link.end)), link)
        if other is not link and not link.in_base and draft.gap(_centre(link), _centre(other)) <= tolerance:
            problems.add(faults.DRAWN_TWICE, link.feature, other=other.feature.label)


def _centre(link: Link) -> tuple[float, float, float]:
    """Of its bounding box, which does not depend on its direction or on spare vertices."""
    points = np.array(link.path)
    return between(tuple(points.min(axis=0)), tuple(points.max(axis=0)), 0.5)


def remove_islands(draft: Draft, allowed: bool, problems: Problems) -> None:
    """Reports and drops what reaches no source. The base model's own islands are not ours to judge."""
    parts, linked = draft.parts(), draft.degrees() > 0
    in_base = np.array([node.in_base for node in draft.nodes], bool)
    is_source = np.array([not node.is_junction for node in draft.nodes], bool)
    if not is_source.any():
        problems.add(faults.NO_SOURCE, None, draft.nodes[0].at if draft.nodes else None)
    kept = np.isin(parts, parts[in_base | (is_source & linked)]) if is_source.any() else linked
    nodes: dict[int, list[Node]] = defaultdict(list)
    links: dict[int, list[Link]] = defaultdict(list)
    for place in np.flatnonzero(~kept).tolist():
        nodes[parts[place]].append(draft.nodes[place])
    for link in draft.links:
        if not kept[link.start]:
            links[parts[link.start]].append(link)
    if allowed:
        staying = {id(link.feature) for link in draft.links if kept[link.start]}
        lost = [node.feature for part in nodes.values() for node in part]
        lost += [link.feature for part in links.values() for link in part]
        problems.forget(feature for feature in lost if id(feature) not in staying)
    for part, members in nodes.items():
        _report_island(members, links[part], allowed, problems)
    # Where the build stops anyway, an island stays, so that its other faults are found too.
    draft.keep_nodes(kept if allowed else kept | linked)
    if not draft.links and not problems.stop_the_build:
        problems.add(faults.NO_SOURCE, None)


def _report_island(nodes: list[Node], links: list[Link], allowed: bool, problems: Problems) -> None:
    demand = sum(demand.flow for node in nodes for demand in node.demands)
    if not links:
        if nodes[0].feature:
            matters = demand or not nodes[0].is_junction
            problems.add(faults.OFF_PIPE if matters and not allowed else faults.OFF_PIPE_DROPPED, nodes[0].feature)
        return
    longest = max(links, key=lambda link: link.length)
    problems.add(
        faults.ISLAND_DROPPED if allowed else faults.ISLAND,
        longest.feature,
        middle(longest.path),
        length=number(sum(link.length for link in links)),
        demand=number(1000 * demand, 2),
    )

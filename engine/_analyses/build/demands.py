"""Demands that are not given at junctions: those of customers, and a total spread along the pipes."""

from __future__ import annotations

import math
from collections import defaultdict
from statistics import median

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, notice
from ..._core.text import number, tr
from . import faults
from .assets import CLOSED, Demand, Link, Node, Pattern, Pipework
from .base import NEAR_ONE, Followed
from .nearby import LineIndex
from .problems import Problems

_FAR_M = 200.0
_SLOWEST_MS, _FASTEST_MS = 0.005, 10.0


def serve_customers(pipework: Pipework, customers: list[Node], problems: Problems) -> None:
    """Each goes to the nearer end of the nearest pipe that is not closed, or to the other if that is a source."""
    if not customers:
        return
    sources = {place for place, node in enumerate(pipework.nodes) if not node.is_junction}
    pipes = [k for k in pipework.links if k.path and _is_open_pipe(k) and not (k.start in sources and k.end in sources)]
    if not pipes:
        problems.add(faults.NO_SERVING_PIPE, customers[0].feature)
        return
    index = LineIndex(pipework, pipes)
    flows: dict[tuple[int, Pattern], float] = defaultdict(float)
    hits = index.nearest(pipework.plane([customer.at for customer in customers]))
    for customer, line, along, gap in zip(customers, *(c.tolist() for c in (hits.pipe, hits.along, hits.distance_m))):
        pipe, (flow, pattern) = pipes[line], customer.demands[0]
        at_start = pipe.end in sources or (along <= 0.5 and pipe.start not in sources)
        flows[pipe.start if at_start else pipe.end, pattern] += flow
        if gap > _FAR_M:
            problems.add(faults.FAR_CUSTOMER, customer.feature, gap=q.LENGTH.text(gap), other=pipe.feature.label)
    for (place, pattern), flow in flows.items():
        pipework.nodes[place].demands += (Demand(flow, pattern),)


def spread(pipework: Pipework, total: float) -> None:
    """Each new pipe that is not closed takes its share by length, half at each end."""
    if not total:
        return
    ends = pipework.ends()
    takes = np.array([node.is_junction for node in pipework.nodes], bool)[ends]
    length = np.array([link.length * (not link.in_base and _is_open_pipe(link)) for link in pipework.links])
    shares = takes * (length / np.maximum(takes.sum(axis=1), 1))[:, None]
    flows = np.bincount(ends.ravel(), shares.ravel(), len(pipework.nodes)) * total / (shares.sum() or 1)
    for node, flow in zip(pipework.nodes, flows.tolist()):
        if flow:
            node.demands += (Demand(flow),)


def total_demand(pipework: Pipework) -> float:
    """Before patterns, and without the base model's."""
    return sum(demand.flow for node in pipework.nodes for demand in node.demands)


def follows_daily(node: Node) -> bool:
    """Return whether the node has a new demand with no pattern of its own."""
    return any(not demand.pattern for demand in node.demands)


def doubt_about_pattern(followed: Followed) -> str | None:
    """Say what a base model's pattern does to the new demands, if its mean is not about 1."""
    mean = number(followed.mean, 2)
    if followed.scaled:
        return notice(
            "The base model's pattern “{name}” averages {mean}, so it seems to hold flows and not multipliers. The new "
            "demands follow its shape, and their mean is what you gave.",
            About.MODEL,
            name=followed.name,
            mean=mean,
        )
    if abs(followed.mean - 1) > NEAR_ONE:
        return tr("The daily pattern averages {mean}, so the mean demand is that many times yours.", mean=mean)
    return None


def doubt_about_total(pipework: Pipework, unit: str) -> str | None:
    """Questions a total that the pipes of a new model could not carry, or would not notice."""
    total = total_demand(pipework)
    if not any(node.demands or node.emitter for node in pipework.nodes):
        return tr(
            "No junction has a demand, so little or no water will flow. Give a demand field, customers or a total "
            "demand."
        )
    areas = [math.pi / 4 * link.data.diameter**2 for link in pipework.links if link.is_pipe]
    areas = [area for area in areas if area > 1e-6]
    sources = sum(not node.is_junction for node in pipework.nodes)
    if not areas or total <= 0 or _SLOWEST_MS * median(areas) <= total <= _FASTEST_MS * sources * max(areas):
        return None
    return tr(
        "The demands add up to {total}, which is not plausible for these pipes. Check that they are in {unit} "
        "(FLOW_UNIT).",
        total=q.FLOW.text(1000 * total, 3),
        unit=unit,
    )


def _is_open_pipe(link: Link) -> bool:
    return link.section == "PIPES" and not (link.data and link.data.status == CLOSED)

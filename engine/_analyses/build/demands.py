"""Demands that are not given at junctions: those of customers, and a total spread along the pipes."""

from __future__ import annotations

import math
from statistics import median

from ..._core import quantities as q
from ..._core.text import tr
from . import faults
from .assets import CLOSED, Demand, Link, Node, Pipework
from .nearby import LineIndex
from .problems import Problems

_FAR_M = 200.0
_SLOWEST_MS, _FASTEST_MS = 0.005, 10.0


def serve_customers(pipework: Pipework, customers: list[Node], problems: Problems) -> None:
    """Each goes to the nearer end of the nearest pipe that is not closed, or to the other if that is a source."""
    if not customers:
        return
    pipes = [link for link in pipework.links if link.path and _can_serve(pipework, link)]
    if not pipes:
        problems.add(faults.NO_SERVING_PIPE, customers[0].feature)
        return
    index = LineIndex(pipework, pipes)
    flows: dict[tuple[Node, object], Demand] = {}
    for hit in index.each(index.nearest(pipework.plane([customer.at for customer in customers]))):
        customer, pipe = customers[hit.point], pipes[hit.line]
        node = _junctions(pipework, pipe)[0 if hit.along <= 0.5 else -1]
        flow, pattern = customer.demands[0]
        flows[node, pattern] = Demand(flow + flows.get((node, pattern), Demand(0.0)).flow, pattern)
        if hit.distance > _FAR_M:
            problems.add(
                faults.FAR_CUSTOMER, customer.feature, gap=q.LENGTH.text(hit.distance), other=pipe.feature.label
            )
    for (node, _), demand in flows.items():
        node.demands += (demand,)


def spread(pipework: Pipework, total: float) -> None:
    """Each new pipe that is not closed takes its share by length, half at each end."""
    pipes = [link for link in pipework.links if total and not link.in_base and _can_serve(pipework, link)]
    length = sum(pipe.length for pipe in pipes)
    for pipe in pipes:
        ends = _junctions(pipework, pipe)
        for node in ends:
            node.demands += (Demand(total * pipe.length / length / len(ends)),)


def total_demand(pipework: Pipework) -> float:
    """Before patterns, and without the base model's."""
    return sum(demand.flow for node in pipework.nodes for demand in node.demands)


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


def _can_serve(pipework: Pipework, link: Link) -> bool:
    return link.is_pipe and not (link.data and link.data.status == CLOSED) and bool(_junctions(pipework, link))


def _junctions(pipework: Pipework, link: Link) -> list[Node]:
    return [node for node in (pipework.nodes[link.start], pipework.nodes[link.end]) if node.is_junction]

"""A table of limits, set on the nodes of a model."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.text import number, some, tr
from ..._epanet.codes import Option
from ..._epanet.document import Document, format_row
from ..._hydraulics.hydrants import Hydrants, find_nodes
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.node_limits import NodeLimits

_CONSTANT = "gradeline~one"


class Case(NamedTuple):
    """The arrays are by node, and NaN where the table says nothing."""

    name: str  # empty for the model as it is
    least_m: np.ndarray
    most_m: np.ndarray
    demand: dict[int, float]  # m³/s, in the place of the node's own
    fire: dict[int, float]  # m³/s, on top of its demand


def read_cases(network: Network, limits: NodeLimits | None) -> list[Case]:
    """The model as it is, then each named case."""
    rows = limits.without_totals(network.node_labels) if limits else ()
    nodes = find_nodes(network, [row.node_id for row in rows])
    if unknown := [row.node_id for row, node in zip(rows, nodes) if node < 0 or not network.is_junction[node]]:
        raise InputError(
            tr(
                "{table} names nodes that are not junctions of {file} ({count}): {ids}. Its junctions have ids such "
                "as {ours}.",
                table=limits and limits.name,
                file=network.name,
                count=number(len(set(unknown))),
                ids=some(dict.fromkeys(unknown)),
                ours=some(network.node_labels[: min(3, int(network.is_junction.sum()))]),
            )
        )
    names = dict.fromkeys(["", *(row.case for row in rows)])
    blank = np.full(len(network.node_ids), np.nan)
    cases = {name: Case(name, blank.copy(), blank.copy(), {}, {}) for name in names}
    for row, node in zip(rows, nodes.tolist()):
        case = cases[row.case]
        for values, value in ((case.least_m, row.min_pressure_m), (case.most_m, row.max_pressure_m)):
            values[node] = values[node] if value is None else value
        if row.demand_lps is not None:
            case.demand[node] = row.demand_lps / 1000
        if row.fire_lps:
            case.fire[node] = row.fire_lps / 1000
    return list(cases.values())


def with_own_fires(hydrants: Hydrants, fires: dict[int, float]) -> Hydrants:
    """Return the hydrants with those of the table of limits. A node that is in both takes the table's flow."""
    flows = dict(sorted({**dict(zip(hydrants.nodes.tolist(), hydrants.flow.tolist())), **fires}.items()))
    return hydrants._replace(nodes=np.array(list(flows), np.intp), flow=np.array(list(flows.values())))


def with_demands(model: Model, demand: dict[int, float]) -> Document:
    """The model's file, in which these nodes draw these flows all day."""
    network, document = model.network, model.network.document
    if not demand:
        return document
    to_base = 1 / (network.units.flow * model.project.option(Option.DEMAND_MULTIPLIER))
    bases = {network.node_ids[node]: flow * to_base for node, flow in demand.items()}
    document = document.commented_out("DEMANDS", lambda tokens: tokens[0] in bases)
    document = document.edited("JUNCTIONS", lambda t: [*t[:2], bases[t[0]], _CONSTANT] if t[0] in bases else t)
    has_pattern = _CONSTANT in document.ids("PATTERNS")
    return document if has_pattern else document.appended("PATTERNS", [format_row([_CONSTANT, 1])])

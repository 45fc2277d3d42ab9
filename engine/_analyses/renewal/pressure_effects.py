"""Which replacements took a node's pressure, judged on the network linearised about one period.

It only says which to undo first. Whether a plan is safe is always settled by EPANET.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..._hydraulics.headloss import gradient
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import Period
from .offers import Offers
from .trial import PRESSURE_TOLERANCE_M, Trial, shortfall

_MOST_NODES = 60
_CONDUCTANCE_RANGE = (1e-9, 1e3)  # m²/s
_SLIGHT = 0.02  # of the greatest harm
_SMALL_FLOW = 1e-5  # m³/s


def culprits(
    offers: Offers, narrowed: np.ndarray, before: Trial, after: Trial, period: Period, floor_m: np.ndarray
) -> np.ndarray:
    """The works whose undoing should lift every node to its floor. Narrowed ones go first: they can be widened."""
    network, links = after.network, offers.links
    conductance = _conductance(network, period)
    solve = _head_solver(network, conductance)
    start, end, nodes = network.start[links], network.end[links], len(floor_m)
    # Loss added to a pipe acts as a flow from its end back to its start.
    flow = np.minimum(np.abs(period.flow[links]), before.sums.peak_q[offers.rows])
    added = _loss(network, links, flow) - _loss(before.network, links, flow)
    push = conductance[links] * added * np.sign(period.flow[links])

    lacking = shortfall(network, period, floor_m)
    blamed = np.zeros(len(offers.names), bool)
    for _ in range(_MOST_NODES):
        node = int(lacking.argmax())
        if lacking[node] <= PRESSURE_TOLERANCE_M:
            break
        response = solve(1.0 * (np.arange(nodes) == node))
        harm = np.bincount(offers.work, push * (response[end] - response[start])) * ~blamed
        suspects = np.flatnonzero(harm > max(_SLIGHT * harm.max(), 1e-6))
        suspects = suspects[np.lexsort((-harm[suspects], ~narrowed[suspects]))]
        undone = suspects[: 1 + np.searchsorted(np.cumsum(harm[suspects]), lacking[node])]
        blamed[undone] = True
        lifted = push * np.isin(offers.work, undone)
        lacking -= solve(np.bincount(end, lifted, nodes) - np.bincount(start, lifted, nodes))
        lacking[node] = -np.inf
    return blamed


def _loss(network: Network, links: np.ndarray, flow: np.ndarray) -> np.ndarray:
    pipe = network.diameter_m[links], network.roughness[links]
    return network.length_m[links] * gradient(network.formula, flow, *pipe, network.viscosity)


def _conductance(network: Network, period: Period) -> np.ndarray:
    """The flow that one more metre of head drives through each link, taking all, pumps too, as quadratic."""
    flow, pipes = np.abs(period.flow), network.pipe_links
    drop = np.nan_to_num(np.abs(period.head[network.start] - period.head[network.end]))
    shut = (flow == 0) & (drop > PRESSURE_TOLERANCE_M)
    flow = np.maximum(flow, _SMALL_FLOW)
    drop[pipes] = _loss(network, pipes, flow[pipes])
    return np.clip(np.where(shut, 0.0, flow / np.maximum(2 * drop, 1e-12)), *_CONDUCTANCE_RANGE)


def _head_solver(network: Network, conductance: np.ndarray) -> Callable[[np.ndarray], Any]:
    """From the flow put into each node to the rise of each head, with reservoirs and tanks held."""
    from scipy.sparse import coo_matrix, diags
    from scipy.sparse.linalg import splu

    size = len(network.node_ids)
    joined = coo_matrix((conductance, (network.start, network.end)), (size, size))
    joined = joined + joined.T
    held = np.where(network.is_junction, 1e-10, 1e9)
    matrix = diags(np.asarray(joined.sum(axis=1)).ravel() + held) - joined
    return splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True}).solve

"""Why EPANET cannot solve a model, as far as the way that it is joined up shows."""

from __future__ import annotations

import numpy as np

from .._core.text import clock, some, tr
from .._epanet.codes import LinkKind
from .network import Network

_ONE_WAY = (LinkKind.CHECK_VALVE_PIPE, LinkKind.PUMP, LinkKind.PRV, LinkKind.PSV)


def why_unsolvable(network: Network, due_s: int) -> str:
    islands = np.flatnonzero(network.sourceless(np.ones(len(network.link_ids), bool)))
    if len(islands):
        return tr(
            "In {file}, no pipes lead from a reservoir or tank to these nodes: {ids}. Connect them or remove them.",
            file=network.name,
            ids=some(network.node_labels[node] for node in islands),
        )
    if len(turned := _against_the_flow(network)):
        return tr(
            "EPANET cannot solve {file}. These pumps or valves point towards the source, so no water reaches the "
            "nodes behind them: {ids}. Swap their two nodes.",
            file=network.name,
            ids=some(network.link_ids[link] for link in turned.tolist()),
        )
    return tr(
        "EPANET cannot solve {file} at {time}. Look for valves that work against each other, and for extreme "
        "diameters or roughness.",
        file=network.name,
        time=clock(due_s),
    )


def _against_the_flow(network: Network) -> np.ndarray:
    """The one-way links whose outlet water can reach, but not their inlet."""
    one_way = np.isin(network.link_kind, _ONE_WAY)
    links, parts = np.flatnonzero(one_way), network.parts(~one_way)
    inlet, outlet = parts[network.start[links]], parts[network.end[links]]
    fed = np.zeros(len(parts), bool)
    fed[parts[~network.is_junction]] = True
    while (feeding := fed[inlet] & ~fed[outlet]).any():
        fed[outlet[feeding]] = True
    return links[fed[outlet] & ~fed[inlet]]

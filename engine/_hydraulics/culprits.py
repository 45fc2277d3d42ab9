"""Which replacements took a node's pressure, judged on the linearised network.

It only says which to undo first. Whether a plan serves is always settled by EPANET.
"""

from __future__ import annotations

import numpy as np

from .._core.progress import Progress
from .headloss import gradient
from .network import Network
from .readings import Trial
from .service import PRESSURE_TOLERANCE_M, Breaches, Shortage
from .trial import Trials

_MOST_NODES = 60
_SLIGHT = 0.02  # of the greatest harm


def culprits(
    trials: Trials,
    today: Trial,
    breaches: Breaches,
    links: np.ndarray,
    group: np.ndarray,
    first: np.ndarray | None = None,
    progress: Progress | None = None,
) -> np.ndarray:
    """The groups of pipes whose undoing should give every node what it is owed.

    `group` numbers the group of each of `links`, which may include pipes that did not change. The groups where
    `first` is true are blamed before the others.
    """
    first = np.zeros(group.max(initial=-1) + 1, bool) if first is None else first
    blamed = np.zeros(len(first), bool)
    for done, shortage in enumerate(breaches.shortages):
        if progress is not None:
            progress(done / len(breaches.shortages))
        _add_culprits(trials, today, shortage, links, group, first, blamed)
    return blamed


def _add_culprits(
    trials: Trials,
    today: Trial,
    shortage: Shortage,
    links: np.ndarray,
    group: np.ndarray,
    first: np.ndarray,
    blamed: np.ndarray,
) -> None:
    network, period = shortage.reading.network, shortage.reading.period
    response, flow = trials.response(period, network), np.abs(period.flow[links])
    if not shortage.is_fire:
        flow = np.minimum(flow, today.peak_flow[links])  # the old pipe would not carry what the new one draws
    added = (_loss(network, links, flow) - _loss(today.network, links, flow)) * np.sign(period.flow[links])

    def lift(undone: np.ndarray) -> np.ndarray:
        loss = np.zeros(len(network.link_ids))
        loss[links] = -added * undone[group]
        return response.heads(loss=loss)

    lacking = shortage.lacking_m - lift(blamed)
    for _ in range(_MOST_NODES):
        node = int(lacking.argmax())
        if lacking[node] <= PRESSURE_TOLERANCE_M:
            break
        per_loss = response.gradients(1.0 * (np.arange(len(lacking)) == node)).per_loss
        harm = np.bincount(group, -added * per_loss[links], len(blamed)) * ~blamed
        suspects = np.flatnonzero(harm > max(_SLIGHT * harm.max(), 1e-6))
        suspects = suspects[np.lexsort((-harm[suspects], ~first[suspects]))]
        undone = np.zeros(len(blamed), bool)
        undone[suspects[: 1 + np.searchsorted(np.cumsum(harm[suspects]), lacking[node])]] = True
        blamed |= undone
        lacking -= lift(undone)
        lacking[node] = -np.inf


def _loss(network: Network, links: np.ndarray, flow: np.ndarray) -> np.ndarray:
    pipe = network.diameter_m[links], network.roughness[links]
    return network.length_m[links] * gradient(network.formula, flow, *pipe, network.viscosity)

"""How much of the friction is in water that passes a pump, on its way to the pipe or after it."""

from __future__ import annotations

import numpy as np

from ..._epanet.codes import LinkKind, NodeKind
from ..._hydraulics.network import Network


class PumpedWater:
    """A pump that lifts a little water very high can have the power of all friction, and pay for hardly any."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._forward, self._net = np.zeros((2, len(network.link_ids)))

    def add(self, weight_s: float, flow: np.ndarray) -> None:
        if len(self._network.pump_links):
            volume = weight_s * flow
            self._net += volume
            self._forward += np.maximum(volume, 0, out=volume)

    def share(self, friction: np.ndarray) -> float:
        """`friction` is each pipe's. Water mixes fully at the nodes, over the whole run."""
        network = self._network
        size = len(network.node_ids)
        # Each link is two one-way links, with the volume that went each way.
        source, target = np.concatenate([network.start, network.end]), np.concatenate([network.end, network.start])
        volume = np.concatenate([self._forward, np.maximum(self._forward - self._net, 0)])
        free = volume * np.tile(network.link_kind != LinkKind.PUMP, 2)
        arriving, leaving = np.bincount(target, volume, size), np.bincount(source, volume, size)
        through = np.maximum(arriving, leaving)
        # What a tank held at the start may have been pumped, so it is counted as if it was.
        enters = (through - arriving) * (network.node_kind != NodeKind.TANK)
        enters[enters < 1e-6 * through.max()] = 0.0
        if not free[enters[source] > 0].any():
            return 1.0

        from scipy.sparse import coo_matrix, diags
        from scipy.sparse.linalg import splu

        flows = free > 0
        onward = coo_matrix((free[flows], (source[flows], target[flows])), (size, size))
        mixing = splu((diags(np.where(through > 0, through * (1 + 1e-12), 1.0)) - onward).tocsc())
        never_before, never_after = mixing.solve(enters, "T"), mixing.solve(through - leaving)
        unpumped = (free * never_before[source] * never_after[target]).reshape(2, -1).sum(axis=0)
        whole = volume.reshape(2, -1).sum(axis=0)
        pipes = network.pipe_links
        share = 1 - float((friction * unpumped[pipes] / np.maximum(whole[pipes], 1e-30)).sum() / friction.sum())
        return 1.0 if share > 0.999 else max(share, 0.0)

"""The model in which fires are drawn: the whole network at its peak, or one reduced away from a district."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import c_double
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from ..._epanet.codes import LinkKind, LinkValue
from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.fire import unsolved_peak
from ..._hydraulics.readings import Reading
from ..._hydraulics.snapshot import Snapshot
from .reduction import Reduction

_ERRORS = (1, 2)  # EPANET's EN_RELATIVEERROR and EN_MAXHEADERROR
_SAME_M = 0.1
_WHOLE_AROUND = 4  # links from a district's hydrants


class Drawn(NamedTuple):
    """One fire, by node and link of the whole network."""

    fall_m: np.ndarray
    gained: Callable[[], np.ndarray]  # each link's change of flow
    flow_error: float  # by how much EPANET's last step changed all flows together, in m³/s
    head_error_m: float  # by how much any link's head loss is still out


class FireModel:
    def __init__(self, peak: Snapshot, reduction: Reduction | None = None) -> None:
        self._peak, self.reduction, self.has_controls = peak, reduction, peak.controls is not None
        peak.start_cold()
        base = peak.solve(Changes(demand_model=DEMAND_DRIVEN))
        if base is None:
            raise unsolved_peak(peak.network)
        self.base, self._all_flows = base, float(np.abs(base.period.flow).sum())
        if reduction:
            self._node, link = np.cumsum(reduction.node_stays) - 1, np.cumsum(reduction.link_stays) - 1
            self._before, self._after = self._node[reduction.before], self._node[reduction.after]
            self._carrier = link[reduction.carrier]

    def draw(self, node: int, flow: float, settled: float) -> Drawn | None:
        """Solve until all flows together change by under `settled` times the fire's. None if they never do."""
        reduction = self.reduction
        accuracy = min(max(settled * flow / (self._all_flows + flow), 1e-6), 0.01)
        fire = Changes(extra_demand={int(self._node[node]) if reduction else node: flow}, demand_model=DEMAND_DRIVEN)
        reading = self._peak.solve(fire, (accuracy, max(accuracy, 1e-3)))
        if reading is None:
            return None
        fall_m, flows = self.base.pressure_m - reading.pressure_m, reading.period.flow
        self._all_flows = float(np.abs(flows).sum())
        if reduction:
            before = fall_m[self._before]
            fall_m = before + reduction.along * (fall_m[self._after] - before)

        @cache
        def gained() -> np.ndarray:
            change = flows - self.base.period.flow
            return change[self._carrier] * reduction.direction if reduction else change

        change, head_error = (self._peak.model.project.get("getstatistic", c_double, what) for what in _ERRORS)
        return Drawn(fall_m, gained, change * self._all_flows, head_error * reading.network.units.length)


def irreducible(peak: Snapshot, base: Reading) -> np.ndarray:
    """Return the nodes that no reduction may remove: all that are not plain junctions between plain, open pipes.

    `peak` must still hold the solve that gave `base`.
    """
    network = base.network
    document = peak.network.document
    named = {token for row in document.rows("CONTROLS", "RULES") for token in row.tokens}
    nodes, links = named | document.ids("EMITTERS"), named | document.ids("STATUS", "LEAKAGE")
    kept = ~network.is_junction | np.isnan(base.pressure_m) | np.array([name in nodes for name in network.node_ids])
    special = (network.link_kind != LinkKind.PIPE) | (peak.model.project.link_values(LinkValue.STATUS) == 0)
    special |= ~network.is_junction[network.start] | ~network.is_junction[network.end]
    special |= np.array([name in links for name in network.link_ids])
    kept[network.start[special]] = kept[network.end[special]] = True
    return kept | bool(network.left_out)


@contextmanager
def reduced_around(peak: Snapshot, base: Reading, kept: np.ndarray, hydrants: np.ndarray) -> Iterator[FireModel]:
    """Open the peak again, whole near these nodes and reduced elsewhere. `kept` are the `irreducible` nodes.

    Raise InputError if EPANET does not find the solution `base` in it.
    """
    network, near = base.network, np.zeros(len(kept), bool)
    near[hydrants] = True
    for _ in range(_WHOLE_AROUND):
        links = near[network.start] | near[network.end]
        near[network.start[links]] = near[network.end[links]] = True
    reduction = Reduction(base, kept | near)
    with peak.reopened(reduction.applied_to) as reduced:
        reduced.add_demands(reduction.moved_demands()[reduction.node_stays])
        model = FireModel(reduced, reduction)
        same = np.isclose(model.base.pressure_m, base.pressure_m[reduction.node_stays], 0, _SAME_M, equal_nan=True)
        # Still water between closed valves has whatever head the solver leaves it.
        if not same[base.flowing[reduction.node_stays]].all():
            raise unsolved_peak(network)
        reduced.carries_over = not model.has_controls
        yield model

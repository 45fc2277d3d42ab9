"""What each node of a zone is owed, and what else than the minimum pressure comes to set the heads."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.text import number, some, tr
from ..._hydraulics.model import Model
from ..._hydraulics.network import Network
from ..._hydraulics.service import Service
from .problem import MOST_LIFT_M, Needs
from .stages import Stage
from .zone_solver import State, ZoneSolver
from .zoning import Zone

_VALVE_ALLOWANCE_M = 0.02  # below the most that a valve lets a node have
_STARVED_M = -100.0


class ZoneNeeds:
    def __init__(
        self, network: Network, zone: Zone, solver: ZoneSolver, min_pressure_m: float, before: ZoneNeeds | None = None
    ) -> None:
        """`network` is the whole model. What was found `before`, with other settings of the valves, is added to."""
        own, index = solver.model.network, {name: node for node, name in enumerate(network.node_ids)}
        self._labels, self._solver = network.node_labels, solver
        #: Of each node of the zone's model, that of the whole one; −1 for our own.
        self.whole = np.array([index.get(name, -1) for name in own.node_ids])
        #: At a node with demand.
        self.pressure_m = max(min_pressure_m, solver.full_demand_m or 0.0)
        self._service = Service(own, self.pressure_m)
        self._pressurised = (self.whole >= 0) & (network.is_junction & ~zone.suction_side)[self.whole]
        #: The lowest pressure of each node that a valve keeps short.
        self.held: dict[int, float] = before.held if before else {}
        self._holding_valves: set[str] = before._holding_valves if before else set()

    def at(self, demand: np.ndarray, stage: Stage) -> tuple[Needs, State | None]:
        """And, where there are valves, the `utmost` state. It tells the solver whether demands follow the pressure."""
        solver, service = self._solver, self._service
        nodes = np.flatnonzero(self._pressurised | (demand > 0))
        owed = np.where(demand > 0, service.required_m, service.flowing_m)
        needs = Needs(nodes, (solver.model.network.elevation_m + owed)[nodes], demand[nodes] > 0)
        solver.by_pressure = bool(solver.valves) and solver.full_demand_m is not None
        utmost = self.utmost(needs, stage) if solver.valves else None
        if utmost is None:
            return needs, None
        solver.by_pressure &= bool((needs.margins(utmost)[needs.has_demand] < 0).any())
        return needs._replace(head_m=np.minimum(needs.head_m, utmost.head[nodes] - _VALVE_ALLOWANCE_M)), utmost

    def utmost(self, needs: Needs, stage: Stage) -> State | None:
        """With every source far too high. A node that is short even so is kept short by a valve, or is hopeless."""
        solver, size = self._solver, len(self._solver.sources)
        state = solver.solve(np.zeros(size), np.ones(size, bool), needs.head_m.max() + MOST_LIFT_M)
        if state is None or not (is_short := needs.margins(state) < 0).any():
            return state
        short = needs.nodes[is_short]
        pressure = state.reading.pressure_m[short]
        valves = _valves_before(solver.model, solver.valves, state.head, short)
        if not valves or pressure[needs.has_demand[is_short]].min(initial=0.0) < _STARVED_M:
            named = short[np.argsort(pressure)]
            served = named[np.isin(named, needs.nodes[needs.has_demand])]
            raise InputError(
                tr(
                    "At {stage}, not even {lift} of head at the sources gives these nodes the minimum pressure: "
                    "{ids}. Check the demands and diameters, and the valves on the way ({valves}).",
                    stage=stage.name,
                    lift=q.HEAD.text(MOST_LIFT_M),
                    ids=some(self._labels[node] for node in self.whole[served if len(served) else named]),
                    valves=some(valves) or "–",
                )
            )
        self._holding_valves.update(valves)
        for node, value in zip(self.whole[short].tolist(), pressure.tolist()):
            self.held[node] = min(value, self.held.get(node, value))
        return state

    def warnings(self) -> Iterator[str]:
        if self.held:
            worst_first = sorted(self.held, key=self.held.__getitem__)
            yield notice(
                "Whatever the sources do, valves ({valves}) keep some nodes below the minimum pressure, down to "
                "{lowest} ({count}): {ids}. The curves give these nodes all that the valves allow. Raise the valves' "
                "settings, or lower the minimum pressure.",
                About.MODEL,
                valves=some(sorted(self._holding_valves)),
                lowest=q.PRESSURE.text(self.held[worst_first[0]], 1),
                count=number(len(worst_first)),
                ids=[self._labels[node] for node in worst_first],
            )


def _valves_before(model: Model, valves: list[int], head: np.ndarray, nodes: np.ndarray) -> list[str]:
    """The throttling valves that feed these nodes."""
    network = model.network
    throttling = [valve for valve in valves if abs(head[network.start[valve]] - head[network.end[valve]]) > 1]
    part = network.parts(~np.isin(np.arange(len(network.link_ids)), throttling))
    return [network.link_ids[valve] for valve in throttling if part[network.end[valve]] in part[nodes]]

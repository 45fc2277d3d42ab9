"""A zone open in EPANET, solved in place for each trial."""

from __future__ import annotations

from collections.abc import Sequence
from ctypes import c_double
from typing import Callable, NamedTuple

import numpy as np

from ..._core.units import GAMMA, HOUR
from ..._epanet.codes import LinkKind, LinkValue, NodeValue, Option, Time
from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.model import Model
from ..._hydraulics.readings import Reading
from ..._hydraulics.response import Response
from ..._hydraulics.simulation import NOISE_FLOW, Period
from ..._hydraulics.trial import Trials
from .zone_model import holder_id

_BELOW_SETTING = 0.999  # at its setting a flow control valve starts to throttle
_VALVE_NOISE = 0.02  # in the file's unit of pressure


class State(NamedTuple):
    flow: np.ndarray  # of the sources
    booster_kw: float
    reading: Reading

    @property
    def head(self) -> np.ndarray:
        return self.reading.period.head


class Linear(NamedTuple):
    """How a state changes: a column for 1 m³/s more from each source that injects, then one for a metre more head."""

    flow: np.ndarray  # of the sources
    head: np.ndarray  # of all nodes
    booster_kw: np.ndarray
    link_flow: np.ndarray


class ZoneSolver:
    def __init__(self, model: Model, source_ids: Sequence[str], tick: Callable[[], None]) -> None:
        """`tick` is called before every solve."""
        network, project = model.network, model.project
        self.model, self._project, self.trials = model, project, Trials(model, tick)
        nodes = {name: node for node, name in enumerate(network.node_ids)}
        self.sources = np.array([nodes[name] for name in source_ids])
        self._reservoirs = [nodes[holder_id(place)] for place in range(len(source_ids))]
        self._ties = [network.link_ids.index(holder_id(place)) for place in range(len(source_ids))]
        self.unconverged = 0  # trials of this stage
        project.set_option(Option.UNBALANCED, 0)

        fixed = {row.tokens[0] for row in network.document.rows("STATUS") if row.tokens[-1].upper() == "OPEN"}
        self._closed = {row.tokens[0] for row in network.document.rows("STATUS") if row.tokens[-1] == "CLOSED"}
        valves = np.flatnonzero(np.isin(network.link_kind, (LinkKind.PRV, LinkKind.PSV, LinkKind.FCV))).tolist()
        #: The valves that regulate.
        self.valves = [valve for valve in valves if network.link_ids[valve] not in fixed]
        self._reducing = [valve for valve in self.valves if network.link_kind[valve] == LinkKind.PRV]
        self._leaky = bool(project.node_values(NodeValue.EMITTER).any()) or any(network.document.rows("LEAKAGE"))
        self._holds_pressures = any(network.link_kind[valve] != LinkKind.FCV for valve in self.valves)
        #: The pressure from which a node gets all its demand; None if it does at any.
        self.full_demand_m = self.trials.demand_model.required_m
        #: Whether demands follow the pressure. They need not while every node is given enough for all of its own.
        self.by_pressure = False

    @property
    def rigid(self) -> bool:
        """Whether raising one head raises all alike and changes no flow."""
        return not (self._holds_pressures or self._leaky or self.by_pressure)

    def set_stage(self, place: int) -> None:
        self._project.set_time(Time.PATTERN_START, place * HOUR)
        self.unconverged = 0

    def valve_limits(self, served: np.ndarray) -> np.ndarray:
        """The most that each source can give, where all its water passes one flow control valve or closed link."""
        network, most = self.model.network, np.full(len(self.sources), np.inf)
        if self._closed:
            part = network.parts(np.array([name not in self._closed for name in network.link_ids]))
            most[~np.isin(part[self.sources], part[served])] = 0.0
        for valve in self.valves:
            if network.link_kind[valve] == LinkKind.FCV:
                part = network.parts(np.arange(len(network.link_ids)) != valve)
                behind = part[self.sources] == part[network.start[valve]]
                if behind.sum() == 1 and part[network.start[valve]] not in part[served]:
                    limit = self._link(valve, LinkValue.INITIAL_SETTING) * network.units.flow
                    most[behind] = np.minimum(most[behind], _BELOW_SETTING * limit)
        return most

    def solve(self, flow: np.ndarray, holding: np.ndarray, level_m: float) -> State | None:
        """The sources where `holding` is true stand at the level, and the rest inject. None if that cannot be."""
        network = self.model.network
        changes = Changes(
            closed=[tie for tie, holds in zip(self._ties, holding) if not holds],
            demand=dict(zip(self.sources.tolist(), np.where(holding, 0.0, -flow).tolist())),
            heads=dict.fromkeys(self._reservoirs, level_m),
            demand_model=None if self.by_pressure else DEMAND_DRIVEN,
        )
        if not self.trials.converges(changes):
            self.unconverged += 1
            return None
        head = self.model.heads()
        if not np.isfinite(head).all() or any(map(self._is_forced, self._reducing)):
            self.trials.start_cold()
            return None
        given, flows, pumps = np.array(flow, float), self.model.flows(), network.pump_links
        given[holding] = flows[self._ties][holding]
        flows[np.abs(flows) < NOISE_FLOW] = 0.0
        outflow = self.model.outflows() if self.by_pressure else np.zeros(len(head))
        lift = np.maximum(head[network.end[pumps]] - head[network.start[pumps]], 0)
        booster_kw = GAMMA * float(np.maximum(flows[pumps], 0) @ lift)
        return State(given, booster_kw, Reading(network, Period(0, HOUR, flows, head, outflow)))

    def linear(self, state: State, holder: int) -> Linear:
        """From one factorisation of the network about that state, with no solve."""
        network, period, size = self.model.network, state.reading.period, len(self.sources)
        injecting, pumps = np.delete(np.arange(size), holder), network.pump_links
        closed = np.append(np.array(self._ties)[injecting], pumps[period.flow[pumps] == 0])
        response = Response(network, period, self.trials.slopes, self.trials.demand_model, closed=closed)
        inflow, rise = np.zeros((2, len(period.head), size))
        inflow[self.sources[injecting], np.arange(size - 1)] = rise[self._reservoirs[holder], -1] = 1.0
        head = response.heads(inflow, rise=rise)
        link_flow, flow = response.flows(head), inflow[self.sources]
        flow[holder] = link_flow[self._ties[holder]]
        if self.rigid:
            head[:, -1], flow[holder, :-1], flow[holder, -1] = 1.0, -1.0, 0.0
        running = pumps[(period.flow[pumps] > 0) & (response.drop[pumps] < 0)]
        lift = head[network.end[running]] - head[network.start[running]]
        booster_kw = GAMMA * (period.flow[running] @ lift - response.drop[running] @ link_flow[running])
        return Linear(flow, head, booster_kw, link_flow)

    def _is_forced(self, valve: int) -> bool:
        """EPANET opens a reducing valve that has only an injection behind it, even against its setting."""
        beyond = int(self.model.network.end[valve])
        pressure = self._project.get("getnodevalue", c_double, beyond + 1, NodeValue.PRESSURE)
        above = pressure - self._link(valve, LinkValue.INITIAL_SETTING)
        return above > _VALVE_NOISE and self._link(valve, LinkValue.FLOW) * self.model.network.units.flow > 1e-6

    def _link(self, link: int, what: LinkValue) -> float:
        return self._project.get("getlinkvalue", c_double, int(link) + 1, what)

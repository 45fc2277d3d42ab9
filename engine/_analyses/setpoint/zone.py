"""The best split of one zone at each stage."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._core.errors import InputError
from ..._core.progress import Progress
from ..._core.text import number, some, tr
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.network import Network
from ..._hydraulics.service import Service
from ..._hydraulics.simulation import NOISE_FLOW
from . import searches
from .gradient import gradient_search
from .problem import MOST_LIFT_M, Problem, Split
from .settings import SetpointSettings
from .stages import Demands, Stage
from .station_costs import StationCosts, SupplyCosts
from .zone_model import zone_document
from .zone_solver import State, ZoneSolver
from .zoning import Zone

_VALVE_ALLOWANCE_M = 0.02  # below the most that a valve lets a node have
_STARVED_M = -100.0
_TIE_M = 0.002
_EXACT_M = 0.05
_NO_LIFT_M = 0.01


@dataclass(frozen=True, eq=False)
class Point:
    """A zone's best state at one stage. A stage in which it needs no water has none."""

    flow: np.ndarray
    head: np.ndarray
    booster_kw: float
    critical: int  # a node of the whole model
    costs: SupplyCosts


class ZoneRun:
    def __init__(
        self,
        network: Network,
        zone: Zone,
        demands: Demands,
        stations: StationCosts,
        settings: SetpointSettings,
        shares: np.ndarray,
    ) -> None:
        """`shares` are the fixed ones, or those from which a search starts."""
        self._network, self._zone, self._demands, self._stations = network, zone, demands, stations
        self._settings, self._shares = settings, shares
        self._names = some(supply.name for supply in zone.supplies)
        self._solved: list[tuple[float, np.ndarray]] = []  # the gradient method's demands and best shares
        self._held: dict[int, float] = {}  # the lowest pressure of each node that a valve keeps short
        self._holding_valves: set[str] = set()
        self._jumps: list[str] = []  # stages at which no head gives just the minimum
        self.solves = 0

    def points(self, stages: Sequence[Stage], progress: Progress) -> list[Point | None]:
        network = self._network
        points: list[Point | None] = []

        def tick() -> None:
            progress(len(points) / len(stages))
            self.solves += 1

        with open_model(zone_document(network, self._zone, self._demands, stages)) as model:
            index = {name: node for node, name in enumerate(network.node_ids)}
            self._whole = np.array([index.get(name, -1) for name in model.network.node_ids])
            sources = [network.node_ids[supply.node] for supply in self._zone.supplies]
            solver = ZoneSolver(model, sources, tick)
            for place, stage in enumerate(stages):
                solver.set_stage(place)
                points.append(self._point(solver, stage))
        return points

    def warnings(self) -> Iterator[str]:
        if self._jumps:
            yield tr(
                "At some stages ({stages}) the worst node gets more than the minimum pressure: with any less head from "
                "the sources ({ids}), a booster or a valve switches and the pressure falls below it.",
                stages=some(self._jumps, 4),
                ids=self._names,
            )
        if self._held:
            worst_first = sorted(self._held, key=self._held.__getitem__)
            yield tr(
                "Whatever the sources do, valves ({valves}) keep some nodes below the minimum pressure, down to "
                "{lowest} m ({count}): {ids}. The curves give these nodes all that the valves allow. Raise the valves' "
                "settings, or lower the minimum pressure.",
                valves=some(sorted(self._holding_valves)),
                lowest=number(self._held[worst_first[0]], 1),
                count=number(len(worst_first)),
                ids=some(self._network.node_labels[node] for node in worst_first),
            )

    def _point(self, solver: ZoneSolver, stage: Stage) -> Point | None:
        demand = np.where(self._whole >= 0, self._demands.at(stage)[self._whole], 0.0)
        served = np.flatnonzero(demand > 0)
        if demand.sum() <= NOISE_FLOW:
            return None
        costs = self._stations.costs(self._zone.supplies, stage)
        costs = replace(costs, most=np.minimum(costs.most, solver.valve_limits(served)))
        if (costs.least > costs.most).any():
            raise InputError(
                tr(
                    "A flow control valve keeps a source ({ids}) below its min_lps. Change one of the two.",
                    ids=some(s.name for s, low in zip(self._zone.supplies, costs.least > costs.most) if low),
                )
            )
        network = solver.model.network
        needed = (network.elevation_m + Service(network, self._settings.min_pressure_m).required_m)[served]
        utmost = self._utmost(solver, served, needed, stage) if solver.valves else None
        if utmost is not None:
            needed = np.minimum(needed, utmost.head[served] - _VALVE_ALLOWANCE_M)
        problem = Problem(solver, costs, served, needed, float(demand.sum()))

        def starts() -> Iterator[np.ndarray]:
            if self._solved:
                yield min(self._solved, key=lambda solved: abs(solved[0] - demand.sum()))[1]
            yield self._shares
            if (level := utmost or self._utmost(solver, served, needed, stage)) is not None:
                yield np.maximum(level.flow, 0) / np.maximum(level.flow, 0).sum()
            yield from np.eye(problem.size)

        best = self._best(problem, starts())
        if best is None or best.head[best.flow > 0].max() > problem.ceiling_m:
            self._utmost(solver, served, needed, stage)
            raise InputError(self._why_no_split(solver, stage))
        self._check_limits(best, costs, stage)
        if best.margin.min() > _EXACT_M:
            self._jumps.append(stage.name)
        critical = served[np.argmax(best.margin <= best.margin.min() + _TIE_M)]
        flow = np.where(best.shares < 1e-5, 0.0, best.flow)
        return Point(flow, best.head, best.booster_kw, int(self._whole[critical]), costs)

    def _best(self, problem: Problem, starts: Iterator[np.ndarray]) -> Split | None:
        method, demand = self._settings.method, problem.total
        if method == "fixed" or problem.size == 1:
            return problem.settle(self._shares)
        if method == "grid":
            return searches.grid(problem, self._settings.grid_step)
        start = next(filter(None, map(problem.settle, starts)), None)
        if start is None or problem.costs.least.sum() >= problem.total or problem.costs.most.sum() <= problem.total:
            return start
        if method != "gradient":
            return (searches.nelder_mead if method == "nelder-mead" else searches.hooke_jeeves)(problem, start)
        refused = problem.refused
        best = gradient_search(problem, start)
        held_by_valves = problem.refused > refused
        if held_by_valves and problem.size > 2:
            best = searches.hooke_jeeves(problem, best)  # it can slide along the edge of what the valves allow
        # Valves, and a source that just needs no pump while another does, make hollows that are not the lowest.
        lift = (best.head - problem.costs.suction_m)[best.flow > NOISE_FLOW]
        if held_by_valves or ((np.abs(lift) < _NO_LIFT_M).any() and (lift > _NO_LIFT_M).any()):
            best = min(best, searches.nelder_mead(problem, start), key=problem.cost)
        self._solved.append((demand, best.shares))
        return best

    def _why_no_split(self, solver: ZoneSolver, stage: Stage) -> str:
        if solver.unconverged:
            return tr(
                "At {stage}, EPANET does not converge on the network fed only by {ids}. Name the tanks that it relies "
                "on as sources, try lower demand factors, or look for boosters and valves that work against each "
                "other.",
                stage=stage.name,
                ids=self._names,
            )
        return tr(
            "At {stage}, no split that was tried between the sources ({ids}) keeps the minimum pressure with a head "
            "that a pump could give. Check their valves, boosters and flow limits, or try other shares or another "
            "method.",
            stage=stage.name,
            ids=self._names,
        )

    def _check_limits(self, best: Split, costs: SupplyCosts, stage: Stage) -> None:
        total = best.flow.sum()
        words = {"stage": stage.name, "ids": self._names, "flow": number(1000 * total, 1)}
        if costs.most.sum() < total * (1 - 1e-4):
            raise InputError(
                tr(
                    "At {stage} the network takes {flow} L/s, but its sources ({ids}) may give only {limit}. Raise "
                    "max_lps in the table of stations.",
                    limit=number(1000 * costs.most.sum(), 1),
                    **words,
                )
            )
        if costs.least.sum() > total * (1 + 1e-4):
            raise InputError(
                tr(
                    "At {stage} the network takes {flow} L/s, but its sources ({ids}) must give at least {limit}. "
                    "Lower min_lps in the table of stations.",
                    limit=number(1000 * costs.least.sum(), 1),
                    **words,
                )
            )
        if self._settings.method == "fixed" and np.abs(best.shares - self._shares).max() > 1e-3:
            raise InputError(
                tr(
                    "At {stage} the network takes {flow} L/s, and the fixed shares of the sources ({ids}) break their "
                    "flow limits. Change the shares or the limits.",
                    **words,
                )
            )

    def _utmost(self, solver: ZoneSolver, served: np.ndarray, needed: np.ndarray, stage: Stage) -> State | None:
        """With every source far too high. A node that is short even so is kept short by a valve, or is hopeless."""
        size = len(solver.sources)
        state = solver.solve(np.zeros(size), np.ones(size, bool), needed.max() + MOST_LIFT_M)
        if state is None or not len(short := served[state.head[served] < needed]):
            return state
        pressure = (state.head - solver.model.network.elevation_m)[short]
        valves = _valves_before(solver.model, solver.valves, state.head, short)
        if not valves or pressure.min() < _STARVED_M:
            raise InputError(
                tr(
                    "At {stage}, not even {lift} m of head at the sources gives these nodes the minimum pressure: "
                    "{ids}. Check the demands and diameters, and the valves on the way ({valves}).",
                    stage=stage.name,
                    lift=number(MOST_LIFT_M),
                    ids=some(self._network.node_labels[node] for node in self._whole[short[np.argsort(pressure)]]),
                    valves=some(valves) or "–",
                )
            )
        self._holding_valves.update(valves)
        for node, value in zip(self._whole[short].tolist(), pressure.tolist()):
            self._held[node] = min(value, self._held.get(node, value))
        return state


def _valves_before(model: Model, valves: list[int], head: np.ndarray, nodes: np.ndarray) -> list[str]:
    """The throttling valves that feed these nodes."""
    network = model.network
    throttling = [valve for valve in valves if abs(head[network.start[valve]] - head[network.end[valve]]) > 1]
    part = network.parts(~np.isin(np.arange(len(network.link_ids)), throttling))
    return [network.link_ids[valve] for valve in throttling if part[network.end[valve]] in part[nodes]]

"""The best split of one zone at each stage."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..._core import quantities as q
from ..._core.errors import InputError
from ..._core.notices import About, notice
from ..._core.progress import Progress
from ..._core.text import some, tr
from ..._hydraulics.model import open_model
from ..._hydraulics.network import Network
from ..._hydraulics.simulation import NOISE_FLOW
from .best_split import Splitter
from .needs import ZoneNeeds
from .problem import SetpointProblem, Split
from .reach import within_reach
from .settings import SetpointSettings
from .stages import Demands, Stage
from .station_costs import StationCosts, SupplyCosts
from .station_pumps import StationPumps
from .timetable import States, with_states
from .zone_model import zone_document
from .zone_solver import ZoneSolver
from .zoning import Supply, Zone

_TIE_M = 0.002
_EXACT_M = 0.05


@dataclass(frozen=True, eq=False)
class Point:
    """A zone's best state at one stage. A stage in which it needs no water has none."""

    flow: np.ndarray
    head: np.ndarray
    booster_kw: float
    critical: int  # a node of the whole model
    is_crest: bool  # that node has no demand, and is kept out of vacuum
    lowest_m: float  # the pressure of the nodes with demand
    inlet_head: dict[int, float]  # by link, before the pipe that stands for each of the stations' pumps
    outlet_head: dict[int, float]  # and after it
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
        pumps: Mapping[Supply, StationPumps],
    ) -> None:
        """`shares` are the fixed ones, or those from which a search starts."""
        self._network, self._zone, self._demands, self._stations = network, zone, demands, stations
        self._settings, self._shares = settings, shares
        self._names = some(supply.name for supply in zone.supplies)
        self._splitter = Splitter(settings, shares)
        self._jumps: list[str] = []  # stages at which no head gives just the minimum
        self._pumps = [pumps.get(supply) for supply in zone.supplies]
        self._shifted: list[str] = []  # stages at which the pumps cannot give the best split
        self.solves = 0

    def points(
        self, stages: Sequence[Stage], speeds: Mapping[int, Sequence[float]], progress: Progress
    ) -> list[Point | None]:
        """`speeds` are those of the boosters. Stages that are alike are solved once."""
        network, zone = self._network, self._zone
        points: dict[int, Point | None] = {}
        document = zone_document(network, zone, self._demands, stages, speeds)
        sources = [network.node_ids[supply.node] for supply in zone.supplies]

        def tick() -> None:
            progress(len(points) / len(stages))
            self.solves += 1

        before = None
        for states in dict.fromkeys(stage.states for stage in stages):
            with open_model(with_states(document, states)) as model:
                solver = ZoneSolver(model, sources, tick)
                self.needs = before = ZoneNeeds(network, zone, solver, self._settings.min_pressure_m, before)
                for place, point in self._solved(solver, stages, speeds, states):
                    points[place] = point
        return [points[place] for place in range(len(stages))]

    def _solved(
        self, solver: ZoneSolver, stages: Sequence[Stage], speeds: Mapping[int, Sequence[float]], states: States
    ) -> Iterator[tuple[int, Point | None]]:
        """The place and the point of each stage at which the clock has set these states."""
        known: dict[tuple[float, ...], Point | None] = {}
        boosters = np.flatnonzero(self._zone.boosters).tolist()
        for place, stage in enumerate(stages):
            if stage.states != states:
                continue
            costs = self._stations.costs(self._zone.supplies, stage, boosters)
            multipliers = self._demands.multipliers(stage)
            key = (
                *(multipliers[name] for name in self._demands.used),
                *(own[place] for own in speeds.values()),
                *costs.suction_m,
                *np.append(costs.price, costs.booster_price).round(9),
            )
            if key not in known:
                solver.set_stage(place)
                known[key] = self._point(solver, stage, costs)
            point = known[key]
            yield place, point and replace(point, costs=costs)

    def warnings(self) -> Iterator[str]:
        if self._jumps:
            yield notice(
                "At some stages ({stages}) the worst node gets more than the minimum pressure: with any less head from "
                "the sources ({ids}), a booster or a valve switches and the pressure falls below it.",
                About.MODEL,
                stages=some(self._jumps, 4),
                ids=self._names,
            )
        if self._shifted:
            yield notice(
                "At some stages ({stages}) the pumps cannot give the best split between the sources ({ids}), so the "
                "curves show the best one that they can give.",
                About.MODEL,
                stages=some(self._shifted),
                ids=self._names,
            )
        yield from self.needs.warnings()

    def _point(self, solver: ZoneSolver, stage: Stage, costs: SupplyCosts) -> Point | None:
        whole = self.needs.whole
        demand = np.where(whole >= 0, self._demands.at(stage)[whole], 0.0)
        if demand.sum() <= NOISE_FLOW:
            return None
        costs = replace(costs, most=np.minimum(costs.most, solver.valve_limits(np.flatnonzero(demand > 0))))
        if (costs.least > costs.most).any():
            raise InputError(
                tr(
                    "A flow control valve keeps a source ({ids}) below its min_lps. Change one of the two.",
                    ids=some(s.name for s, low in zip(self._zone.supplies, costs.least > costs.most) if low),
                )
            )
        needs, utmost = self.needs.at(demand, stage)
        problem = SetpointProblem(solver, costs, needs, float(demand.sum()))

        def last_resorts() -> Iterator[np.ndarray]:
            if (level := utmost or self.needs.utmost(needs, stage)) is not None:
                yield np.maximum(level.flow, 0) / np.maximum(level.flow, 0).sum()
            yield from np.eye(problem.size)

        best = self._splitter.best(problem, last_resorts())
        if best is None or best.head[best.flow > 0].max() > problem.ceiling_m:
            self.needs.utmost(needs, stage)
            raise InputError(self._why_no_split(solver, stage))
        self._check_limits(best, costs, stage)
        if problem.size > 1 and self._settings.method != "fixed":
            reached = within_reach(problem, best, self._pumps) or best
            if reached is not best:
                best = reached
                self._shifted.append(stage.name)
        if best.margin.min() > _EXACT_M:
            self._jumps.append(stage.name)
        return self._as_point(best, problem, costs)

    def _as_point(self, best: Split, problem: SetpointProblem, costs: SupplyCosts) -> Point:
        needs, whole, starts, ends = problem.needs, self.needs.whole, self._network.start, self._network.end
        tied = best.margin <= best.margin.min() + _TIE_M
        critical = np.argmax(1 * tied + (tied & needs.has_demand))
        head = best.state.head + best.shift_m
        return Point(
            flow=np.where(best.shares < 1e-5, 0.0, best.flow),
            head=best.head,
            booster_kw=best.booster_kw,
            critical=int(whole[needs.nodes[critical]]),
            is_crest=not needs.has_demand[critical],
            lowest_m=float(best.state.reading.pressure_m[needs.nodes[needs.has_demand]].min() + best.shift_m),
            inlet_head={pump: float(head[np.argmax(whole == starts[pump])]) for pump in self._zone.station_pumps},
            outlet_head={pump: float(head[np.argmax(whole == ends[pump])]) for pump in self._zone.station_pumps},
            costs=costs,
        )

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
        words = {"stage": stage.name, "ids": self._names, "flow": q.FLOW.text(1000 * total, 1)}
        if costs.most.sum() < total * (1 - 1e-4):
            raise InputError(
                tr(
                    "At {stage} the network takes {flow}, but its sources ({ids}) may give only {limit}. Raise "
                    "max_lps in the table of stations.",
                    limit=q.FLOW.text(1000 * costs.most.sum(), 1),
                    **words,
                )
            )
        if costs.least.sum() > total * (1 + 1e-4):
            raise InputError(
                tr(
                    "At {stage} the network takes {flow}, but its sources ({ids}) must give at least {limit}. "
                    "Lower min_lps in the table of stations.",
                    limit=q.FLOW.text(1000 * costs.least.sum(), 1),
                    **words,
                )
            )
        if self._settings.method == "fixed" and np.abs(best.shares - self._shares).max() > 1e-3:
            raise InputError(
                tr(
                    "At {stage} the network takes {flow}, and the fixed shares of the sources ({ids}) break their "
                    "flow limits. Change the shares or the limits.",
                    **words,
                )
            )

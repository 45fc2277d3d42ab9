"""Stepping through a model's periods, and judging whether each can be believed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import count
from typing import Any, Callable

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.progress import Progress
from .._core.text import clock, number, percent, tr
from .._core.units import HOUR
from .._epanet.codes import CANNOT_SOLVE, UNBALANCED_WARNING, LinkValue, NodeValue
from .._epanet.document import starts_with
from .._epanet.project import EpanetError
from .alarms import Alarms
from .made_water import Emitters, Tanks
from .model import Model, refuse_endless
from .patterns import missed_patterns
from .unbuilt import has_demand
from .unsolvable import why_unsolvable

#: Below this (m³/s) a flow is the solver's rounding.
NOISE_FLOW = 1e-7
_IMPOSSIBLE_PRESSURE_M = 2000.0
_PRESSURE_NOISE_M = 0.01
_MOST_REMEMBERED = 2_000_000  # statuses of links


@dataclass(frozen=True, eq=False)
class Period:
    """One hydraulic step. A steady model has one, of a nominal hour."""

    start_s: int
    duration_s: int
    flow: np.ndarray  # of links, signed; 0 in a part that is cut off
    head: np.ndarray  # of nodes; NaN where cut off from every reservoir and tank
    outflow: np.ndarray  # of nodes, as Model.outflows
    extra: Any = None
    weight_s: float = 0.0  # what it counts for in a mean or a year's total: see Network.weight_s


class Simulation:
    """Iterating solves the model from time zero, and gives the periods that converged. It keeps none of them.

    `extra` reads more from the model while it holds the period's state; its value becomes `Period.extra`. A `plain`
    run takes EPANET's own steps, as a user's check of it would, and does not ask pumps and valves for their troubles.
    """

    def __init__(
        self, model: Model, progress: Progress, extra: Callable[[Model], Any] | None = None, *, plain: bool = False
    ) -> None:
        self._model, self._progress, self._extra, self._plain = model, progress, extra, plain
        self._network = model.network
        self._cut_off_by_status: dict[bytes, np.ndarray] = {}  # pumps and tanks come back to the same few states
        self._pressure_driven = starts_with(self._network.document.option("DEMAND", "MODEL") or [], "PDA")
        self._reset()

    def _reset(self) -> None:
        self.solved_s = self.unsolved_s = 0
        self._first_unsolved_s = 0
        self.cut_off = np.zeros(len(self._network.node_ids), bool)  # had demand and no source, in some period
        self.lowest_pressure_m = np.full(len(self._network.node_ids), np.inf)  # while it had demand
        self._emitters, self._tanks, self._alarms = Emitters(self._model), Tanks(self._model), Alarms(self._model)
        self._code, self._weighed_s = 0, 0.0

    def __iter__(self) -> Iterator[Period]:
        self._reset()
        model, total_s = self._model, self._network.duration_s
        model.project.restart()
        reached_s = 0
        for steps in count(1):
            refuse_endless(self._network, steps)  # controls add steps that [TIMES] does not show
            self._progress(reached_s / max(total_s, 1))
            now_s, converged = self._solve(reached_s)
            state = self._read(now_s) if converged else None
            # Advancing moves the tank levels, so the state is read first.
            alarms = self._alarms.read(self._code, *state[:2]) if state and not self._plain else (False, [])
            step_s = min(self._tanks.advance(now_s, self._plain), total_s - now_s) if total_s else HOUR
            if state is not None:
                self.solved_s += step_s
                weight_s = self._network.weight_s(now_s, step_s)
                self._weighed_s += weight_s
                self._alarms.add(weight_s, *alarms)
                yield Period(now_s, step_s, *state, weight_s)
            else:
                self._first_unsolved_s = self._first_unsolved_s if self.unsolved_s else now_s
                self.unsolved_s += step_s
                self._refuse_mostly_unsolved(total_s or HOUR)
            reached_s = now_s + step_s
            if reached_s >= total_s or step_s <= 0:
                return

    @property
    def unreal_m3(self) -> dict[int, float]:
        """By tank, what it gave when empty or took when full."""
        return dict(self._tanks.unreal_m3)

    def warnings(self) -> list[str]:
        """About the file, and about the last complete pass."""
        found, network = list(self._model.warnings), self._network
        found += missed_patterns(network)
        if self.unsolved_s:
            found.append(
                notice(
                    "EPANET did not converge during {share} of the simulated time, first at {time}. Those steps are "
                    "left out, and the rest stand for the whole year.",
                    About.MODEL,
                    Severity.DECISIVE,
                    share=percent(self.unsolved_s / (self.solved_s + self.unsolved_s), 2),
                    time=clock(self._first_unsolved_s),
                )
            )
        if self.cut_off.any():
            found.append(
                notice(
                    "Nodes with demand that are at times cut off from every source ({count}): {ids}. Their demand and "
                    "their pipes are left out while they are. Check closed pipes, valves, pumps and empty tanks.",
                    About.SERVICE,
                    Severity.DECISIVE,
                    count=number(self.cut_off.sum()),
                    ids=[network.node_labels[node] for node in np.flatnonzero(self.cut_off)],
                )
            )
        negative = np.flatnonzero(self.lowest_pressure_m < -_PRESSURE_NOISE_M)
        if len(negative):
            worst_first = negative[np.argsort(self.lowest_pressure_m[negative], kind="stable")]
            found.append(
                notice(
                    "Nodes with demand and negative pressure, down to {lowest} ({count}): {ids}. The real network "
                    "could not deliver these flows, so friction near them is overstated.",
                    About.SERVICE,
                    Severity.DECISIVE,
                    count=number(len(negative)),
                    lowest=q.PRESSURE.text(self.lowest_pressure_m[worst_first[0]], 1),
                    ids=[network.node_labels[node] for node in worst_first],
                )
            )
        return [*found, *self._emitters.warnings(), *self._tanks.warnings(), *self._alarms.warnings(self._weighed_s)]

    def _solve(self, due_s: int) -> tuple[int, bool]:
        try:
            now_s, self._code = self._model.project.solve()
        except EpanetError as error:
            if error.code != CANNOT_SOLVE:
                raise
            raise InputError(why_unsolvable(self._network, due_s)) from error
        return now_s, self._code != UNBALANCED_WARNING

    def _read(self, now_s: int) -> tuple[np.ndarray, np.ndarray, np.ndarray, Any] | None:
        model, network = self._model, self._network
        head, outflow = model.heads(), model.outflows()
        pressure = head - network.elevation_m
        # EPANET forces a cut-off node's demand through the closed links, which takes its head far out of range.
        suspect = pressure.min() < -_PRESSURE_NOISE_M or pressure.max() > _IMPOSSIBLE_PRESSURE_M
        cut_off = None
        dry: list[int] = []
        if suspect or self._pressure_driven or len(self._emitters.sucking(head)):
            mended = self._without_forced_flows(now_s, head, outflow)
            if mended is None:
                return None
            head, outflow, cut_off, dry = mended
            pressure = head - network.elevation_m
        flow = model.flows()
        if not (np.isfinite(flow).all() and np.isfinite(head).all()):
            return None
        if dry:  # EPANET still counts the last flow of an emitter that was shut
            arriving = np.bincount(network.end, flow, len(head)) - np.bincount(network.start, flow, len(head))
            outflow[dry] = np.where(np.abs(arriving[dry]) > 10 * NOISE_FLOW, arriving[dry], 0.0)
        flow[np.abs(flow) < NOISE_FLOW] = 0.0
        if cut_off is not None and cut_off.any():
            flow[cut_off[network.start] | cut_off[network.end]] = 0.0
            head[cut_off] = pressure[cut_off] = np.nan
            outflow[cut_off] = 0.0
        served = network.is_junction & (outflow > NOISE_FLOW)
        np.minimum(self.lowest_pressure_m, pressure, out=self.lowest_pressure_m, where=served)
        return flow, head, outflow, self._extra(model) if self._extra else None

    def _without_forced_flows(
        self, now_s: int, head: np.ndarray, outflow: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray, list[int]] | None:
        """Solves again without cut-off demands and sucking emitters: heads, outflows, who is cut off, who is dry."""
        model, cut_off = self._model, self._cut_off_now()
        dry: list[int] = []
        forced = cut_off & (np.abs(outflow) > NOISE_FLOW)
        self.cut_off |= forced
        if self._pressure_driven and cut_off.any():
            self.cut_off |= cut_off & (model.project.node_values(NodeValue.DEMAND_DEFICIT) > 0)
        for node in self._emitters.sucking(head).tolist() if cut_off.any() else ():
            self.cut_off[node] |= cut_off[node] and has_demand(model.project, node)  # which its own emitter hides
        with ExitStack() as changes:
            if again := bool(forced.any()):
                # The pipes that lead to the closed links carry that demand too.
                changes.enter_context(model.project.demands_off(np.flatnonzero(forced)))
            while True:
                if again:
                    if not self._solve(now_s)[1]:
                        return None
                    head, outflow, cut_off = model.heads(), model.outflows(), cut_off | self._cut_off_now()
                # Shutting some lowers the grade line, which may leave others above it.
                sucking = self._emitters.sucking(head)
                sucking = sucking[~cut_off[sucking]]
                if not (again := bool(len(sucking))):
                    return head, outflow, cut_off, dry
                changes.enter_context(self._emitters.shut(sucking))
                dry += sucking.tolist()

    def _cut_off_now(self) -> np.ndarray:
        is_open = self._model.project.link_values(LinkValue.STATUS) != 0
        known, status = self._cut_off_by_status, is_open.tobytes()
        if status not in known:
            if len(known) * len(status) > _MOST_REMEMBERED:
                known.clear()
            known[status] = self._network.sourceless(is_open)
        return known[status]

    def _refuse_mostly_unsolved(self, total_s: int) -> None:
        if self.unsolved_s > total_s / 2:
            raise InputError(
                tr(
                    "EPANET does not converge on {file} for more than half of the simulated time, first at {time}, "
                    "so no figure would be reliable. Raise TRIALS under [OPTIONS], and check the controls and valves.",
                    file=self._network.name,
                    time=clock(self._first_unsolved_s),
                )
            )

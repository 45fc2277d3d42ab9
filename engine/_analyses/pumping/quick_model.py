"""Quick trials of plans, on a copy of the model with longer steps. They only screen: `operate` judges the best."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from statistics import fmean
from typing import NamedTuple

import numpy as np

from ..._core.units import DAY, GAMMA, HOUR
from ..._economics.pump_rates import PumpRates
from ..._epanet.codes import NodeValue, Time
from ..._epanet.document import Document, format_row
from ..._epanet.quick_run import Recorder, Steps
from ..._epanet.times import hours_text, pattern_step_s, patterns, time_option
from ..._hydraulics.cycle import SAME_LEVEL_M
from ..._hydraulics.model import LONGEST_RUN_S, Model, open_model
from ..._hydraulics.simulation import NOISE_FLOW
from .problem import PumpingProblem

_SHORTEST_STEP_S = 1800  # a model with shorter steps is tried in hours
_MOST_CUSTOMERS = 300  # that are watched: those with the least pressure to spare
_STEP_AS_LINKS, _DAY_AS_LINKS = 30, 900  # Python's own work
_IMPOSSIBLE_HEAD_M = 20_000  # as where EPANET forces a demand through closed links


class DayOfTrial(NamedTuple):
    cost: float  # of the energy, less the worth of what the tanks gained
    stored: float  # that worth
    peak_kw: float
    lowest_m: np.ndarray  # of the watched nodes
    cut_off: np.ndarray  # by watched node
    starts: np.ndarray  # by pump
    dry_s: np.ndarray  # by tank
    unsolved_s: int
    gain_m3: np.ndarray  # by tank
    state: bytes  # equal for two days that end alike


class QuickModel:
    """Gives a run day by day, so that a plan can be dropped as soon as it falls behind."""

    def __init__(self, model: Model, problem: PumpingProblem) -> None:
        network, today, tanks = problem.network, problem.today, problem.tanks
        self.project, self._network, self._tanks = model.project, network, tanks
        self._rates, self._pumps = PumpRates(network, problem.settings.energy), network.pump_links
        spare_m = np.where(network.is_junction, today.extremes.lowest_m - problem.service.owed_m, np.inf)
        spare_m[today.extremes.cut_off] = np.inf
        customers = np.argsort(spare_m, kind="stable")[: min(_MOST_CUSTOMERS, np.isfinite(spare_m).sum())]
        at_tanks = np.isin(network.start, tanks.nodes) | np.isin(network.end, tanks.nodes)
        ends = np.union1d(network.start[at_tanks], network.end[at_tanks])  # which a full or empty tank may cut off
        #: The tanks come first.
        self.watched = np.concatenate([tanks.nodes, np.union1d(customers, ends[network.is_junction[ends]])]).astype(
            np.intp
        )
        self._elevation_m = network.elevation_m[self.watched]
        self._empty_head_m = self._elevation_m[: len(tanks.nodes)] + tanks.empty_m + SAME_LEVEL_M
        nodes = np.concatenate([self.watched, network.start[self._pumps], network.end[self._pumps]])
        steps_a_day = today.bill.steps * DAY / max(today.bill.run_s, 1)
        self._recorder = Recorder(model.project, nodes, self._pumps, int(min(400 + 3 * steps_a_day, 5000)))
        self._speed = np.ones(len(self._pumps))
        self._speed[[pump.place for pump in problem.pumps]] = [pump.speed for pump in problem.pumps]
        self._kwh_per_m3 = GAMMA * today.bill.tank_lift_m / HOUR
        self._days = 0
        model.project.set_time(Time.DURATION, LONGEST_RUN_S + DAY)

    @property
    def work(self) -> int:
        """Return the links × steps solved so far. A usual step takes three iterations, and a harder one counts more."""
        steps = (2 * self._recorder.steps + self._recorder.iterations) // 5
        return steps * (len(self._network.link_ids) + _STEP_AS_LINKS) + self._days * _DAY_AS_LINKS

    def days(self, count: int) -> Iterator[DayOfTrial | None]:
        """Yield each day from time zero. None ends a run that EPANET cannot solve, or that hunts."""
        self.project.restart()
        volume_m3, was_running, paid = self._volumes(), None, np.zeros(2)
        for day in range(1, count + 1):
            self._days += 1
            steps = self._recorder.until(day * DAY)
            if steps is None or not math.isfinite(steps.head.sum()):
                yield None
                return
            head, flow = steps.head * self._network.units.length, steps.flow * self._network.units.flow
            running = flow > NOISE_FLOW
            starts = (running[1:] > running[:-1]).sum(axis=0) + (0 if was_running is None else running[0] > was_running)
            cost, given_kwh, peak_kw = self._energy(steps, head, flow)
            paid += cost, given_kwh
            before_m3, volume_m3, was_running = volume_m3, self._volumes(), running[-1]
            stored = float(self._kwh_per_m3 @ (volume_m3 - before_m3)) * paid[0] / max(paid[1], 1e-9)
            tank_head = head[:, : len(volume_m3)]
            yield DayOfTrial(
                cost=float(cost - stored),
                stored=stored,
                peak_kw=peak_kw,
                lowest_m=head[:, : len(self.watched)].min(axis=0) - self._elevation_m,
                cut_off=np.abs(head[:, : len(self.watched)]).max(axis=0) > _IMPOSSIBLE_HEAD_M,
                starts=starts,
                dry_s=steps.duration_s @ (tank_head < self._empty_head_m),
                unsolved_s=steps.unsolved_s,
                gain_m3=volume_m3 - before_m3,
                state=(tank_head[-1] / self._tanks.depth_m).round(2).tobytes() + was_running.tobytes(),
            )

    def _energy(self, steps: Steps, head: np.ndarray, flow: np.ndarray) -> tuple[float, float, float]:
        """Return the day's cost, the kWh given to the water, and the most kW drawn."""
        pumps = len(self._pumps)
        given_kw = GAMMA * np.maximum(flow * (head[:, -pumps:] - head[:, -2 * pumps : -pumps]), 0.0)
        kwh, cost = self._rates.over(steps.start_s, steps.duration_s, flow, np.broadcast_to(self._speed, flow.shape))
        hours = steps.duration_s / HOUR
        return (hours @ (given_kw * cost)).sum(), (hours @ given_kw).sum(), (given_kw * kwh).sum(axis=1).max()

    def _volumes(self) -> np.ndarray:
        volumes = [self.project.node_value(node, NodeValue.TANK_VOLUME) for node in self._tanks.nodes.tolist()]
        return np.array(volumes) * self._network.units.length**3


@contextmanager
def open_quick(document: Document, problem: PumpingProblem) -> Iterator[QuickModel]:
    with open_model(_in_hours(document, problem.model.project.time(Time.HYDRAULIC_STEP))) as model:
        yield QuickModel(model, problem)


def _in_hours(document: Document, step_s: int) -> Document:
    """Return the model in steps of an hour, if its own are short. Each pattern then has its mean for the hour."""
    if step_s >= _SHORTEST_STEP_S:
        return document
    factors, rest_s = divmod(HOUR, pattern_step_s(document))
    if factors > 1 and not rest_s and not time_option(document, "PATT", "START") % HOUR:
        rows = []
        for name, values in patterns(document).items():
            whole = values * (factors // math.gcd(len(values), factors))
            rows += [format_row([name, fmean(whole[at : at + factors])]) for at in range(0, len(whole), factors)]
        sections = (
            replace(section, body="") if section.name == "PATTERNS" else section for section in document.sections
        )
        document = replace(document, sections=tuple(sections)).appended("PATTERNS", rows)
        document = document.with_option("Pattern Timestep", "1:00", section="TIMES")
    rule_step_s = time_option(document, "RULE") or max(step_s // 10, 1)
    for name, time_s in (("Hydraulic", HOUR), ("Report", HOUR), ("Rule", max(rule_step_s, 30))):
        document = document.with_option(f"{name} Timestep", hours_text(time_s), section="TIMES")
    return document

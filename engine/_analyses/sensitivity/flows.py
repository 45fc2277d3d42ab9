"""The scenarios that change the flows, and so need the model solved again: demand and leakage."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import nullcontext
from typing import Callable, NamedTuple

from ..._core.progress import Progress
from ..._epanet.codes import Option
from ..._epanet.document import Document, Token
from ..._hydraulics.model import Model, open_model
from ..._hydraulics.outflows import LeakMeter
from ..._hydraulics.service_run import ServiceSimulation
from ..friction import FlowSums, add_period, assess, new_sums
from .scenario import Verdict
from .settings import SensitivitySettings

_MOST_TARGET_SOLVES = 8
_AT_TARGET = 1e-4  # of J/J0
_NEGATIVE_M = -0.01
_UNMET_SHARE = 0.005


class Load(NamedTuple):
    """Multiples of what the model has."""

    users: float = 1.0
    leaks: float = 1.0  # of every kind
    new_leaks: float = 0.0  # spread as the demands are, and a multiple of them


class Water(NamedTuple):
    """What one pass through the periods showed. Volumes are in m³."""

    demand: float
    leak: float  # from emitters and pipe leakage
    has_inflows: bool
    troubled: int  # nodes that were cut off, in a vacuum or short of water, and tanks that ran dry
    unsolved_s: int
    warnings: list[str]


class Solved(NamedTuple):
    verdict: Verdict
    leak_share: float  # as it came out: leaks answer to pressure
    strained: bool  # more nodes fail, or more time does not converge, than today


def simulate(model: Model, all_sums: Sequence[FlowSums], progress: Progress) -> Water:
    meter = LeakMeter(model)
    simulation = ServiceSimulation(model, progress, meter.read)
    demand = leak = inflow = 0.0
    for period in simulation:
        add_period(all_sums, model.network, period)
        outflows = meter.split(period)
        demand += period.weight_s * float(outflows.demand.sum())
        leak += period.weight_s * float(outflows.leak.sum())
        inflow += period.weight_s * float(outflows.inflow.sum())
    trial = simulation.trial
    in_vacuum = (trial.lowest_m < _NEGATIVE_M) | (trial.lowest_flowing_m < _NEGATIVE_M)
    troubled = int((simulation.cut_off | in_vacuum | (trial.unmet_share > _UNMET_SHARE) | (trial.dry_s > 0)).sum())
    return Water(demand, leak, inflow > 0.001 * demand, troubled, simulation.unsolved_s, simulation.warnings())


class Loads:
    """Solves the model under other loads, each once."""

    def __init__(self, model: Model, settings: SensitivitySettings, today: Water, verdict: Verdict) -> None:
        self._model, self._settings, self._today = model, settings, today
        self._multiplier = model.project.option(Option.DEMAND_MULTIPLIER)
        self._used = (1 - settings.leak_share) * today.demand
        self._leaked = settings.leak_share * today.demand + today.leak
        self.leak_share = self._leak_share(Load(), today)
        self._solved = {Load(): Solved(verdict, self.leak_share, False)}

    def leaking(self, share: float) -> Load:
        """Less leakage shrinks every leak alike. More is spread as the demands are."""
        leaked = self._used * share / (1 - share)
        if leaked < self._leaked:
            return Load(leaks=leaked / self._leaked)
        return Load(new_leaks=(leaked - self._leaked) / self._today.demand)

    def solve(self, load: Load, progress: Progress) -> Solved:
        if load not in self._solved:
            edits = load.leaks != 1 and self._today.leak > 0
            document = self._model.network.document
            with open_model(_with_leaks(document, load.leaks)) if edits else nullcontext(self._model) as model:
                model.project.set_option(Option.DEMAND_MULTIPLIER, self._multiplier * sum(self._demand_parts(load)))
                sums = new_sums(model.network, self._settings)
                water = simulate(model, [sums], progress)
                verdict = Verdict.of(assess(sums, model.network.name, model.solver))
            strained = water.troubled > self._today.troubled or water.unsolved_s > self._today.unsolved_s
            self._solved[load] = Solved(verdict, self._leak_share(load, water), strained)
        return self._solved[load]

    def leak_target(self, progress: Progress) -> float | None:
        """The leak share at which J falls to J0: today's if it is there already, and None if none is low enough."""
        if _above(self._solved[Load()]) <= 0:
            return self.leak_share
        if not self._leaked:
            return None
        self.solve(Load(leaks=0.0), progress.part(0, 0.1))
        known = {load.leaks: one for load, one in self._solved.items() if load == Load(leaks=load.leaks)}
        # Where pumps fill tanks, J need not be least with no leaks, so every share already solved counts.
        low = max((leaks for leaks, one in known.items() if _above(one) <= 0), default=None)
        if low is None:
            return None
        high = min(leaks for leaks in known if leaks > low)
        best, below, above = known[low], _above(known[low]), _above(known[high])
        # False position, halving the end that stays (the Illinois rule). Pump controls can make J jump.
        moved_low = None
        for step in range(_MOST_TARGET_SOLVES):
            leaks = (low * above - high * below) / (above - below)
            part = progress.part(0.1 + 0.9 * step / _MOST_TARGET_SOLVES, 0.1 + 0.9 * (step + 1) / _MOST_TARGET_SOLVES)
            trial = self.solve(Load(leaks=leaks), part)
            if abs(_above(trial)) < _AT_TARGET:
                return trial.leak_share
            if _above(trial) < 0:
                low, best, below, above = leaks, trial, _above(trial), above / (2 if moved_low else 1)
            else:
                high, above, below = leaks, _above(trial), below / (2 if moved_low is False else 1)
            moved_low = _above(trial) < 0
        return best.leak_share

    def _demand_parts(self, load: Load) -> tuple[float, float]:
        """What users take and what leaks, as multiples of the model's demands."""
        share = self._settings.leak_share
        return load.users * (1 - share), load.leaks * share + load.new_leaks

    def _leak_share(self, load: Load, water: Water) -> float:
        users, leaks = self._demand_parts(load)
        if not water.leak:
            return leaks / (users + leaks)
        return (water.demand * leaks / (users + leaks) + water.leak) / (water.demand + water.leak)


def _above(solved: Solved) -> float:
    """How far J is above J0. The root of the ratio is nearly linear in the flow."""
    ratio = solved.verdict.j_mkm / solved.verdict.j0_mkm
    return -1.0 if math.isnan(ratio) else math.sqrt(ratio) - 1


def _with_leaks(document: Document, multiple: float) -> Document:
    def scaled(count: int) -> Callable[[list[str]], list[Token]]:
        return lambda tokens: [tokens[0], *(multiple * float(token) for token in tokens[1 : 1 + count])]

    return document.edited("EMITTERS", scaled(1)).edited("LEAKAGE", scaled(2))

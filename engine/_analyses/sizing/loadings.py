"""The loadings beside the model's own periods: named cases and fires, each solved once at the peak."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from ..._core.progress import Progress
from ..._core.text import tr
from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.fire import FireCheck, Lack
from ..._hydraulics.hydrants import Hydrants
from ..._hydraulics.readings import Reading
from ..._hydraulics.service import Service
from ..._hydraulics.snapshot import held_for_fire
from ..._hydraulics.trial import Trials
from .cases import Case
from .problem import SizingProblem

CUT_OFF_M = 100.0  # what a node with no source counts as lacking
_NOISE_M = 0.01
_SPARE_M = 1e-4  # a solve from other first flows may give so much less
_MOST_WORSENING_M = 1.0
_NEW_FIRES = 120  # at a time


@dataclass(frozen=True, eq=False)
class Loading:
    """A solved state. The arrays are by node."""

    key: Hashable  # None for a period of the model's own
    reading: Reading
    margins_m: np.ndarray  # over the least pressure
    most_m: np.ndarray | float = np.inf
    name: str = ""
    hydrant: int | None = None


class PeakLoadings:
    """Only the `fires` that have bound are solved for each design. `add_failing` tries the others."""

    def __init__(self, problem: SizingProblem, service: Service, stack: ExitStack) -> None:
        self._problem, self._service, self._stack = problem, service, stack
        self.cases = problem.cases[1:]
        self.check: FireCheck | None = None
        self.fires: list[int] = []
        self.work = 0
        self._allowed: dict[int, Lack] = {}
        self._owed: list[np.ndarray] = []

    def hold(self, trials: Trials, peak_s: int, widest: Changes, given: Changes, hydrants: Hydrants | None) -> None:
        """Takes tanks, pumps and valves as they are at the peak of what `trials` holds."""
        self._stack.close()
        self._peak = self._stack.enter_context(held_for_fire(trials, peak_s))
        self._given, self._allowed = given, {}
        fire = self._problem.settings.fire
        self.check = FireCheck(self._peak, hydrants, fire.pressure_m, widest) if fire and hydrants else None
        self._excused = self._excusable(self.check, widest) if self.check else np.zeros(0, bool)
        self._owed = [self._owed_in(case, widest) for case in self.cases]

    def solve(self, changes: Changes, progress: Progress) -> Iterator[Loading | None]:
        """None for each that does not converge."""
        for place, (case, required) in enumerate(zip(self.cases, self._owed)):
            progress(0.0)
            if (reading := self._solve_case(case, changes)) is None:
                yield None
                continue
            counted = reading.has_demand | ~np.isnan(case.least_m) | self._service.always
            counted |= np.isnan(reading.pressure_m) & np.isin(np.arange(len(required)), [*case.demand, *case.fire])
            owed = np.where(counted, required, self._service.owed_m(reading))
            most = np.where(np.isnan(case.most_m), self._service.most_m, case.most_m)
            yield Loading(("case", place), reading, _margins(reading, owed), most, case.name)
        for hydrant in self.fires if self.check else ():
            progress(0.0)
            yield self.fire(changes, hydrant)

    def fire(self, changes: Changes, hydrant: int) -> Loading | None:
        assert self.check is not None  # nosec B101
        allowed = self.allowed(hydrant)
        reading = self._draw(changes, hydrant)
        if reading is None:
            return None
        margins = _margins(reading, self.check.owed_m(reading, hydrant, allowed))
        return Loading(("fire", hydrant), reading, margins, name=self.fire_name(hydrant), hydrant=hydrant)

    def fire_name(self, hydrant: int) -> str:
        assert self.check is not None  # nosec B101
        return tr("fire at {node}", node=self._problem.network.node_labels[self.check.hydrants.nodes[hydrant]])

    def allowed(self, hydrant: int) -> Lack:
        """A hydrant that exists, and that not even the largest sizes would serve, need only get no worse."""
        assert self.check is not None  # nosec B101
        if hydrant not in self._allowed:
            widest = given = self.check.lack_today(hydrant)
            if self._excused[hydrant] and any(widest):
                given = self.check.lack(self._draw(self._given, hydrant), hydrant)
            else:
                widest = Lack(0.0, 0.0)
            lacks = (
                max(now, min(best, now + _MOST_WORSENING_M)) + _NOISE_M if best else 0.0
                for best, now in zip(widest, given)
            )
            self._allowed[hydrant] = Lack(*lacks)
        return self._allowed[hydrant]

    def lacks(self, changes: Changes, progress: Progress) -> dict[int, Lack]:
        """Of every hydrant that does not deliver. EPANET tries all of them, or on a large network the doubtful."""
        if self.check is None:
            return {}
        found = {}
        for hydrant in self._doubtful(changes, progress):
            progress(0.0)
            if any(lack := self.check.lack(self._draw(changes, hydrant), hydrant)):
                found[hydrant] = lack
        return found

    def add_failing(self, changes: Changes, progress: Progress) -> bool:
        """Adds the worst of the fires that fail. One with a worse neighbour waits: one cure may mend both."""
        if self.check is None:
            return False
        network, nodes = self._problem.network, self.check.hydrants.nodes
        lacking = np.zeros(len(network.node_ids))
        for hydrant, lack_m in self._unexcused(changes, progress):
            lacking[nodes[hydrant]] = lack_m
        lacking[nodes[self.fires]] = 0.0
        beaten = lacking <= 0
        beaten[network.start[lacking[network.end] > lacking[network.start]]] = True
        beaten[network.end[lacking[network.start] > lacking[network.end]]] = True
        new = np.flatnonzero(~beaten[nodes])
        self.fires += new[np.argsort(-lacking[nodes[new]], kind="stable")[:_NEW_FIRES]].tolist()
        return bool(len(new))

    def _doubtful(self, changes: Changes, progress: Progress) -> list[int]:
        """Return the hydrants that are worth a solve."""
        assert self.check is not None  # nosec B101
        hydrants, nodes = len(self.check.hydrants.nodes), len(self.check.floor_m)
        if hydrants * nodes <= 20_000:
            return list(range(hydrants))
        self.work += 2000 + hydrants * nodes // 25
        return sorted(self.check.suspects(changes, progress).tolist())

    def _unexcused(self, changes: Changes, progress: Progress) -> Iterator[tuple[int, float]]:
        """Yield each hydrant that fails, with the metres that it lacks beyond what it is allowed."""
        assert self.check is not None  # nosec B101
        lacks = self.lacks(changes, progress)
        for hydrant in lacks:  # all with the same pipes, which is quicker
            progress(0.0)
            self.check.lack_today(hydrant)
        for hydrant, lack in lacks.items():
            progress(0.0)
            yield hydrant, max([0.0, *(now - may for now, may in zip(lack, self.allowed(hydrant)) if now > may)])

    def _excusable(self, check: FireCheck, widest: Changes) -> np.ndarray:
        """Those that exist. If all pipes are sized or all hydrants fail, only those that are short without a fire."""
        problem, nodes = self._problem, check.hydrants.nodes
        some_stay = len(problem.links) < len(problem.network.pipe_links)
        if some_stay and not all(any(check.lack_today(hydrant)) for hydrant in range(len(nodes))):
            return problem.exists[nodes]
        base = self._peak.solve(replace(widest, demand_model=DEMAND_DRIVEN))
        too_high = np.ones(len(nodes), bool) if base is None else ~(base.pressure_m[nodes] >= check.pressure_m)
        return problem.exists[nodes] & too_high & ~too_high.all()

    def _draw(self, changes: Changes, hydrant: int) -> Reading | None:
        assert self.check is not None  # nosec B101
        self.work += 120 + len(self._problem.network.link_ids) * 6 // 10
        return self.check.draw(changes, hydrant)

    def _solve_case(self, case: Case, changes: Changes) -> Reading | None:
        self.work += 150 + len(self._problem.network.link_ids)
        self._peak.start_cold()
        return self._peak.solve(
            replace(changes, demand=case.demand, extra_demand=case.fire, demand_model=DEMAND_DRIVEN)
        )

    def _owed_in(self, case: Case, widest: Changes) -> np.ndarray:
        """A node that the case does not name keeps its usual limit; if no size gives it that, what it has as given."""
        required = np.where(np.isnan(case.least_m), self._service.required_m, case.least_m)
        best, given = self._solve_case(case, widest), self._solve_case(case, self._given)
        if best is not None and given is not None:
            eased = self._problem.exists & np.isnan(case.least_m) & (best.pressure_m < required)
            eased &= self._service.required_m < self._problem.minimum_m
            required[eased] = np.fmin(required, np.fmin(given.pressure_m, best.pressure_m) - _NOISE_M)[eased]
        return required


def _margins(reading: Reading, owed_m: np.ndarray) -> np.ndarray:
    margins = reading.pressure_m - owed_m - _SPARE_M
    return np.where(np.isnan(margins), np.where(np.isfinite(owed_m), -CUT_OFF_M, np.inf), margins)

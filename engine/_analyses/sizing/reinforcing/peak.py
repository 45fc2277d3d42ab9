"""The load cases and the fires, less whatever no pipe can cure in them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack

import numpy as np

from ...._core.progress import Progress
from ...._hydraulics.changes import Changes
from ...._hydraulics.fire import FireCheck, Lack
from ...._hydraulics.service import Service
from ..cases import Case
from ..designs import Candidate
from ..limits import NOISE_M
from ..loadings import CUT_OFF_M, Loading, PeakLoadings
from ..problem import SizingProblem

#: A node that the best design leaves so far short is given up.
HOPELESS_M = 1.0
_NO_LACK = Lack(0.0, 0.0)


class PeakTargets(PeakLoadings):
    """A hydrant that the widest works do not serve is given up. So is, in one fire, a node that they leave short."""

    def __init__(self, problem: SizingProblem, service: Service, stack: ExitStack) -> None:
        super().__init__(problem, service, stack)
        #: What each hydrant that fails without the works lacks, in metres.
        self.failing: dict[int, float] = {}
        self._given_up: set[int] = set()
        self._excused_nodes: dict[int, np.ndarray] = {}

    def find_incurable(self, widest: Changes, held: Changes, progress: Progress) -> None:
        """Call it after each `hold`. A node that is low without a fire, under the works `held`, counts in no fire."""
        assert self.check is not None  # nosec B101
        self.check = FireCheck(self._peak, self.check.hydrants, self.check.pressure_m, held)
        self.failing = {hydrant: max(lack) for hydrant, lack in self.lacks(self._given, progress).items()}
        for hydrant in self.failing:
            progress(0.0)
            self._excuse(hydrant, self.fire(widest, hydrant))
        self.fires = [hydrant for hydrant in self.fires if hydrant not in self._given_up]

    def settle_for(self, solved: Candidate) -> None:
        """Ask no more of each case and fire than this design gives."""
        solved_fires = {loading.hydrant: loading for loading in solved.loadings}
        for hydrant in self.fires:
            self._excuse(hydrant, solved_fires.get(hydrant))
        self.fires = [hydrant for hydrant in self.fires if hydrant not in self._given_up]
        for owed, case in zip(self._owed, self.cases):
            for loading in (one for one in solved.loadings if one.hydrant is None and one.name == case.name):
                short, pressure = loading.margins_m < 0, loading.reading.pressure_m
                if (given := self._solve_case(case, self._given)) is not None:
                    pressure = np.where(
                        loading.margins_m < -HOPELESS_M, np.minimum(pressure, given.pressure_m), pressure
                    )
                owed[short] = np.fmax(pressure - NOISE_M, -np.inf)[short]

    def case_pressures(self, changes: Changes) -> Iterator[tuple[Case, np.ndarray]]:
        """Yield each case with the pressure at the nodes that count in it: NaN elsewhere, and −∞ where cut off."""
        for case in self._problem.cases[1:]:
            reading = self._solve_case(case, changes)
            counted = ~np.isnan(case.least_m) | ~np.isnan(case.most_m) | self._service.always
            counted[[*case.demand, *case.fire]] = True
            if reading is None:
                yield case, np.where(counted, -np.inf, np.nan)
            else:
                yield case, np.where(counted | reading.has_demand, np.fmax(reading.pressure_m, -np.inf), np.nan)

    def allowed(self, hydrant: int) -> Lack:
        return _NO_LACK

    def fire(self, changes: Changes, hydrant: int) -> Loading | None:
        loading = super().fire(changes, hydrant)
        if loading is not None and hydrant in self._excused_nodes:
            loading.margins_m[self._excused_nodes[hydrant]] = np.inf
        return loading

    def _excuse(self, hydrant: int, loading: Loading | None) -> None:
        assert self.check is not None  # nosec B101
        if loading is None or loading.margins_m[self.check.hydrants.nodes[hydrant]] < 0:
            self._given_up.add(hydrant)
        elif len(short := np.flatnonzero(loading.margins_m < 0)):
            self._excused_nodes[hydrant] = np.union1d(self._excused_nodes.get(hydrant, short), short)

    def _unexcused(self, changes: Changes, progress: Progress) -> Iterator[tuple[int, float]]:
        known = {*self.fires, *self._given_up}
        for hydrant in (one for one in self._doubtful(changes, progress) if one not in known):
            progress(0.0)
            loading = self.fire(changes, hydrant)
            yield hydrant, CUT_OFF_M if loading is None else max(-float(loading.margins_m.min()), 0.0)

    def _excusable(self, check: FireCheck, widest: Changes) -> np.ndarray:
        return np.zeros(len(check.hydrants.nodes), bool)

    def _owed_in(self, case: Case, widest: Changes) -> np.ndarray:
        """A limit that the widest works do not meet, and a maximum that is passed already, need only get no worse."""
        required = np.where(np.isnan(case.least_m), self._service.required_m, case.least_m)
        best, given = self._solve_case(case, widest), self._solve_case(case, self._given)
        if best is not None and given is not None:
            eased = ~(np.fmax(best.pressure_m, given.pressure_m) >= required)
            required[eased] = np.fmax(given.pressure_m - NOISE_M, -np.inf)[eased]
            most_m = np.where(np.isnan(case.most_m), self._service.most_m, case.most_m)
            place = [one.name for one in self.cases].index(case.name)
            self.cases[place] = case._replace(most_m=np.fmax(most_m, given.pressure_m + NOISE_M))
        return required

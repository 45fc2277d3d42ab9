"""From one design to a better one nearby: size on the linearised network, solve, and repeat."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..._core.errors import InputError
from .designs import Candidate, Designs
from .least_cost import LeastCost, Tight

_MOST_STEPS = 20
_MOST_FIRE_ROUNDS = 40
_STEP_WORK = 10_000_000  # after so much, a descent makes do with what it has


class Descent:
    def __init__(self, designs: Designs, allowed: np.ndarray, draw: Callable[[], float]) -> None:
        self.designs, self.allowed, self._draw = designs, allowed, draw
        self._tight: Tight = {}
        #: Of every design that was solved.
        self.merits: dict[bytes, tuple[float, float, float]] = {}

    def knows(self, design: np.ndarray) -> bool:
        return design.tobytes() in self.merits

    def forget(self) -> None:
        """When the limits have changed."""
        self.merits.clear()

    def attempt(self, design: np.ndarray) -> Candidate | None:
        try:
            solved = self.designs.run(design)
        except InputError:  # EPANET finds no solution with these sizes
            self.merits[design.tobytes()] = (np.inf, np.inf, np.inf)
            return None
        self.merits[design.tobytes()] = solved.merit
        return solved

    def relax(self, solved: Candidate, pinned: list[int] | None = None, rival: float = np.inf) -> LeastCost:
        """Until the bound stops falling, or is too slow to pass a rival's. `pinned` pipes first keep their size."""
        best, seen, until = None, {solved.design.tobytes()}, self.designs.work + _STEP_WORK
        last = np.inf
        for step in range(_MOST_STEPS):
            least_cost = self._least_cost(solved, 2 if step < 1 or rival == np.inf else 1, None if step else pinned)
            bound = least_cost.bound
            # The first bound is seen from afar, and may promise too much.
            if best is None or step == 1 or bound < best.bound:
                best = least_cost
            if step > 1 and (bound > last - 1e-4 * abs(last) or self.designs.work > until):
                break
            if step and bound - 2 * abs(last - bound) > rival:
                break
            design, last = least_cost.rounded(), bound
            if design.tobytes() in seen or (following := self.attempt(design)) is None:
                return least_cost if step < 2 else best
            seen.add(design.tobytes())
            solved = following
        assert best is not None  # nosec B101
        return best

    def finish(
        self, solved: Candidate, rounds: int, until: float = np.inf, pinned: list[int] | None = None
    ) -> Candidate:
        """Whole sizes within the limits, with so many rounds of search at each step."""
        best, seen, until = solved, {solved.design.tobytes()}, min(until, self.designs.work + _STEP_WORK)
        for step in range(8):
            least_cost = self._least_cost(solved, 2 if pinned and step < 2 else 1, pinned if step < 2 else None)
            design = least_cost.improved(rounds if step < 2 else rounds // 4, self._draw)
            if design.tobytes() in seen or (following := self.attempt(design)) is None:
                break
            seen.add(design.tobytes())
            solved, best = following, better(best, following)
            if self.designs.work > until:
                break
        return better(best, self.mend(solved)) if best.excess or solved.cost < best.cost else best

    def mend(self, solved: Candidate) -> Candidate:
        best, seen = solved, {solved.design.tobytes()}
        while solved.excess and len(seen) < _MOST_STEPS // 2:
            design = self._least_cost(solved, 1).mended()
            if design.tobytes() in seen or (following := self.attempt(design)) is None:
                break
            seen.add(design.tobytes())
            solved, best = following, better(best, following)
        return best

    def confirmed(self, solved: Candidate, best: Candidate | None = None) -> Candidate:
        """The better of the two. The new one must first pass every hydrant, and is sized again where it does not."""
        for done in range(_MOST_FIRE_ROUNDS + 1):
            if best is not None and not solved.merit < best.merit:
                return best
            if not self.designs.add_failing_fires(solved.design):
                break
            self.forget()
            solved = self.designs.run(solved.design)
            if done < 4 and best is None:
                solved = self.finish(self.relax(solved).solved, 0)
            elif done < _MOST_FIRE_ROUNDS:
                solved = self.mend(solved)
        return solved

    def _least_cost(self, solved: Candidate, steps: int, pinned: list[int] | None = None) -> LeastCost:
        options = self.options(solved, steps)
        if pinned:
            options[pinned] = np.eye(options.shape[1], dtype=bool)[solved.design[pinned]]
        return LeastCost(self.designs, solved, options, self._tight)

    def options(self, solved: Candidate, steps: int) -> np.ndarray:
        """Each condition narrows a pipe's options, unless it would leave none; then the nearest to meeting it stay."""
        problem, options = self.designs.problem, self.allowed
        self.designs.work += 200 + options.size // 20
        for excess in (
            solved.top_pressure[:, None] - problem.rating,
            np.where(problem.in_loop, 0.0, solved.peak_flow)[:, None] - problem.capacity,
            1.0 * (problem.in_loop[:, None] & ~problem.near(solved.design, steps)),
        ):
            excess = np.where(options, np.maximum(excess, 0.0), np.inf)
            options = excess == excess.min(axis=1, keepdims=True)
        return options


def better(one: Candidate, other: Candidate) -> Candidate:
    return other if other.merit < one.merit else one

"""The search for the design of least cost. It is bounded by work done, so the same inputs give the same sizes."""

from __future__ import annotations

import random
from itertools import combinations

import numpy as np

from ..._core.errors import InputError
from .designs import Candidate, Designs
from .least_cost import LeastCost
from .limits import Limits

_STARTING_WORK = 6_000_000
_EXPLORING_WORK = 7_000_000
_POLISHING_WORK = 2_000_000
_LEAST_POLISHING_TRIALS = 20
_MOST_STEPS = 30
_MOST_EXACT_OPTIONS = 600
_MOST_PAIRED_PIPES = 12


class Search:
    """`allowed` marks the options that may be chosen at all."""

    def __init__(self, designs: Designs, limits: Limits, allowed: np.ndarray | None = None) -> None:
        self._designs, self._limits, self._problem = designs, limits, designs.problem
        self._allowed = np.ones(self._problem.price.shape, bool) if allowed is None else allowed
        self._tight: set[int] = set()
        self._merits: dict[bytes, tuple[float, float, float]] = {}

    def best(self, starts: list[np.ndarray], explore: bool = True) -> Candidate:
        """The best design found. Flows tend to keep the paths that they start on, so loops get every start."""
        looped, until = self._problem.in_loop.any(), self._designs.work + _STARTING_WORK
        best = None
        for start in starts:
            wanted = best is None or best.excess or (looped and explore and self._designs.work < until)
            if wanted and start.tobytes() not in self._merits and (trial := self._try(start)):
                best = _better(best or trial, self._descend(trial))
        best = best or self._designs.run(starts[0])  # which says why EPANET cannot solve it
        best = self._polish(best)
        while best.breach and self._limits.relax(best):
            self._merits.clear()
            best = self._polish(self._descend(self._designs.run(best.design)))
        if explore and looped:
            best = self._explore(best)
        return self._polish(self._settle(best))

    def _try(self, design: np.ndarray) -> Candidate | None:
        try:
            trial = self._designs.run(design)
        except InputError:  # EPANET finds no solution with these sizes
            self._merits[design.tobytes()] = (np.inf, np.inf, np.inf)
            return None
        self._merits[design.tobytes()] = trial.merit
        return trial

    def _options(self, trial: Candidate, steps: int) -> np.ndarray:
        """Each condition narrows a pipe's options, unless it would leave none; then the nearest to meeting it stay."""
        problem = self._problem
        options = self._allowed
        for excess in (
            trial.top_pressure[:, None] - problem.rating,
            np.where(problem.in_loop, 0.0, trial.peak_flow)[:, None] - problem.capacity,
            1.0 * (problem.in_loop[:, None] & ~problem.near(trial.design, steps)),
        ):
            excess = np.where(options, np.maximum(excess, 0.0), np.inf)
            options = excess == excess.min(axis=1, keepdims=True)
        return options

    def _least_cost(self, trial: Candidate, steps: int, pinned: np.ndarray | None = None) -> LeastCost:
        options = self._options(trial, steps)
        if pinned is not None:
            options[pinned] = np.eye(options.shape[1], dtype=bool)[trial.design[pinned]]
        return LeastCost(self._designs, trial, options, self._tight)

    def _descend(self, trial: Candidate, pinned: np.ndarray | None = None) -> Candidate:
        """Size, solve and repeat until the sizes repeat or stop improving; then restore the limits and take back."""
        best, seen, record, stalled = trial, {trial.design.tobytes()}, np.inf, 0
        for step in range(_MOST_STEPS):
            design = self._least_cost(trial, 1 if stalled else 2, pinned if step < 2 else None).relaxed()
            if design.tobytes() in seen or (following := self._try(design)) is None:
                break
            seen.add(design.tobytes())
            trial, best = following, _better(best, following)
            score = trial.cost * (1 + 0.002 * trial.excess)
            if score < record * (1 - 1e-4):
                record, promising = score, trial
            elif (stalled := stalled + 1) > 2:
                trial = promising
                break
        return self._trim(_better(best, self._mend(trial)))

    def _mend(self, trial: Candidate) -> Candidate:
        best, seen = trial, {trial.design.tobytes()}
        while trial.excess and len(seen) < _MOST_STEPS // 2:
            design = self._least_cost(trial, 1).mended()
            if design.tobytes() in seen or (following := self._try(design)) is None:
                break
            seen.add(design.tobytes())
            trial, best = following, _better(best, following)
        return best

    def _trim(self, best: Candidate) -> Candidate:
        for _ in range(_MOST_STEPS // 6):
            trial = self._improved(best, self._least_cost(best, 1).trimmed())
            if trial is best:
                break
            best = trial
        return best

    def _improved(self, best: Candidate, design: np.ndarray) -> Candidate:
        """The design, mended if need be, where that is better than `best`."""
        trial = None if np.array_equal(design, best.design) else self._try(design)
        return best if trial is None else _better(best, self._mend(trial))

    def _explore(self, best: Candidate) -> Candidate:
        """Searches over the flows: throttles or widens pipes in loops, which sends water another way, and descends."""
        problem, draw = self._problem, random.Random(0).random  # nosec B311 # a repeatable search, no secret
        looped, sizes = np.flatnonzero(problem.in_loop), len(problem.diameter)
        patience = min(8 * len(looped), 150) if sizes > 1 else 0
        until, fruitless, current = self._designs.work + _EXPLORING_WORK, 0, best
        while self._designs.work < until and fruitless < patience:
            fruitless += 1
            design = current.design.copy()
            # A loop is cheapest to break where it carries little.
            by_flow = looped[np.argsort(current.peak_flow[looped], kind="stable")]
            wider = by_flow[design[by_flow] > 0]
            pinned = [wider[int(draw() ** 2 * len(wider))]] if len(wider) else []
            design[pinned] = 0
            if draw() < 0.5 or not pinned:
                pinned.append(by_flow[int(draw() ** 2 * len(by_flow))])
                design[pinned[-1]] = int(draw() * sizes)
            if design.tobytes() in self._merits or (trial := self._try(design)) is None:
                continue
            trial = self._descend(trial, np.array(pinned))
            if trial.merit < (best.breach, best.drained, best.cost * 1.01):
                current = trial
            if trial.merit < best.merit:
                best, fruitless = trial, 0
        return best

    def _settle(self, best: Candidate) -> Candidate:
        """Solves the integer programme itself, where it is small: the optimum, for a branched network."""
        trial, seen = best, {best.design.tobytes()}
        for _ in range(_MOST_STEPS if not self._problem.in_loop.any() else 3):
            options = self._options(trial, 1)
            if options.sum() > _MOST_EXACT_OPTIONS:
                options &= self._problem.near(trial.design, 1)
            if options.sum() > _MOST_EXACT_OPTIONS or not options.any(axis=1).all():
                break
            design = LeastCost(self._designs, trial, options, self._tight).exact()
            if design.tobytes() in seen or (following := self._try(design)) is None:
                break
            seen.add(design.tobytes())
            trial, best = following, _better(best, self._mend(following))
        return best

    def _polish(self, best: Candidate) -> Candidate:
        """Lets EPANET judge each pipe one step up and down and, if they are few, each pair of pipes."""
        until, count, improved = self._designs.work + _POLISHING_WORK, 0, True
        while improved:
            improved = False
            for move in self._moves(best):
                design = best.design.copy()
                design[list(move)] = list(move.values())
                if design.tobytes() in self._merits and self._merits[design.tobytes()] >= best.merit:
                    continue
                if self._designs.work > until and count >= _LEAST_POLISHING_TRIALS:
                    return best
                count += 1
                if (trial := self._try(design)) and trial.merit < best.merit:
                    best, improved = trial, True
        return best

    def _moves(self, trial: Candidate) -> list[dict[int, int]]:
        """Those that seem to save most come first."""
        problem, costs = self._problem, self._designs.option_costs(trial)
        extra = costs - costs[problem.each, trial.design, None]
        few = len(problem.links) <= _MOST_PAIRED_PIPES
        options = self._allowed & problem.near(trial.design, 2 if few else 1)
        options[problem.each, trial.design] = False
        # Where flows shift, friction may fall by more than it seems to; a price is what it seems.
        hopeful = (extra < 0) | (problem.in_loop[:, None] & (costs is not problem.price)) | (trial.excess > 0)
        pipes, sizes = np.nonzero(options)
        singles = sorted(zip(pipes.tolist(), sizes.tolist()), key=lambda option: extra[option])
        moves = [dict([option]) for option in singles if hopeful[option]]
        if few and problem.in_loop.any():
            pairs = (pair for pair in combinations(singles, 2) if pair[0][0] != pair[1][0])
            moves += [dict(pair) for pair in pairs if extra[pair[0]] + extra[pair[1]] < 0 or trial.excess]
        return moves


def _better(one: Candidate, other: Candidate) -> Candidate:
    return other if other.merit < one.merit else one

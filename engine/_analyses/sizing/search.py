"""The search for the design of least cost. It is bounded by work done, so the same inputs give the same sizes."""

from __future__ import annotations

import random

import numpy as np

from .descent import Descent, better
from .designs import Candidate, Designs
from .evolution import evolve
from .least_cost import LeastCost
from .limits import Limits
from .polish import polish
from .rerouting import Move, moves, spanning_tree

_STARTING_WORK = 6_000_000
_EXPLORING_WORK = 13_000_000
_EVOLVING_WORK = 7_000_000
_SHAKING_WORK = 3_000_000
_SETTLING_WORK = 5_000_000
_FINISHING_SHARE = 0.35  # of the exploring
_QUICK, _THOROUGH = 10, 400  # rounds of the search for whole sizes
_TRIED_MOVES = 12  # before a design counts as the best among its neighbours
_SETTLED = 4  # of the best designs


class Search:
    """`allowed` marks the options that may be chosen at all, and `effort` scales the work."""

    def __init__(self, designs: Designs, limits: Limits, allowed: np.ndarray | None = None, effort: float = 1) -> None:
        self._designs, self._limits, self._problem, self._effort = designs, limits, designs.problem, effort
        self._draw = random.Random(0).random  # nosec B311 # a repeatable search, no secret
        self._descent = Descent(designs, self._problem.offered if allowed is None else allowed, self._draw)
        self._promising: dict[bytes, tuple[float, np.ndarray]] = {}  # the best bound and design of each tree

    def best(self, starts: list[np.ndarray], explore: bool = True) -> Candidate:
        """The best design found. Flows tend to keep the paths that they start on, so loops get every start."""
        designs, descent = self._designs, self._descent
        looped, until = self._problem.in_loop.any(), self._after(_STARTING_WORK)
        best, lowest = None, None
        for start in starts:
            wanted = best is None or best.excess or (looped and explore and designs.work < until)
            if wanted and not descent.knows(start) and (solved := descent.attempt(start)):
                relaxed = self._relax(solved)
                lowest = relaxed if lowest is None or relaxed.bound < lowest.bound else lowest
                best = descent.confirmed(descent.finish(relaxed.solved, _QUICK), best)
                best = descent.confirmed(solved, best) if not solved.excess else best
        best = best or designs.run(starts[0])  # which says why EPANET cannot solve it
        best = polish(descent, best) if best.excess else best
        while best.breach and self._limits.relax(best):
            descent.forget()
            lowest = self._relax(designs.run(best.design))
            best = descent.confirmed(descent.finish(lowest.solved, _QUICK), descent.confirmed(designs.run(best.design)))
            best = polish(descent, best) if best.excess else best
        if explore and looped and lowest is not None:
            best = self._widen(best, lowest)
        return polish(descent, self._settle(best))

    def _after(self, work: float) -> float:
        return self._designs.work + self._effort * work

    def _tree(self, solved: Candidate) -> bytes:
        self._designs.work += 2 * len(solved.trial.peak_flow)
        return spanning_tree(self._problem.network, solved.trial.peak_flow).tobytes()

    def _relax(self, solved: Candidate, pinned: list[int] | None = None, rival: float = np.inf) -> LeastCost:
        relaxed = self._descent.relax(solved, pinned, rival)
        tree = self._tree(relaxed.solved)
        if relaxed.bound < self._promising.get(tree, (np.inf,))[0]:
            self._promising[tree] = relaxed.bound, relaxed.solved.design
        return relaxed

    def _widen(self, best: Candidate, lowest: LeastCost) -> Candidate:
        """Looks beyond the designs near the starts: by evolution if the network is small, and over the paths."""
        descent, until = self._descent, self._after(_EVOLVING_WORK)
        while True:
            fires, evolved = len(self._designs.peak.fires), evolve(self._designs, best, descent.allowed, until)
            if evolved is None:
                return self._shake(self._explore(best, lowest))
            for design in evolved.designs:
                if not descent.knows(design) and (solved := descent.attempt(design)):
                    best = descent.confirmed(descent.finish(solved, _QUICK), best)
            if fires == len(self._designs.peak.fires):
                return best if evolved.agreed else self._explore(best, lowest)
            best = self._designs.run(best.design)  # with the fires that have come to bind

    def _explore(self, best: Candidate, current: LeastCost) -> Candidate:
        """Searches over the paths of the water, by the bound of each. Those that may win are given whole sizes."""
        designs, descent = self._designs, self._descent
        patience = min(8 * int(self._problem.in_loop.sum()), 600) if self._problem.offered.sum(axis=1).max() > 1 else 0
        start, until = designs.work, self._after(_EXPLORING_WORK / (8 if best.breach else 1))
        record, fruitless, finishing, waiting = current, 0, 0, moves(designs, current, descent.allowed)
        tried: dict[tuple[int, int], float] = {}  # the estimate at which each move last failed
        left = _TRIED_MOVES
        while designs.work < until and fruitless < patience:
            fruitless += 1
            margin = 1e-4 * abs(current.bound)
            fresh = (one for one in waiting if one.extra_cost < tried.get(one[1:3], np.inf) - margin)
            if (move := next(fresh, None) if left else None) is not None:
                left, tried[move[1:3]] = left - 1, move.extra_cost
                design, pinned, rival = _moved(current.solved.design, [move]), [move.throttled], current.bound
            else:
                if current.bound > record.bound * (1 + 0.003 * self._draw()):
                    current, waiting = record, moves(designs, record, descent.allowed)
                design, pinned = self._kick(current.solved, waiting)
                rival = np.inf
            designs.work += 100
            if descent.knows(design) or (solved := descent.attempt(design)) is None:
                continue
            relaxed = self._relax(solved, pinned, rival)
            if relaxed.bound < rival - 0.1 * margin:
                current, waiting, left = relaxed, moves(designs, relaxed, descent.allowed), _TRIED_MOVES
            if relaxed.bound < record.bound - 0.1 * margin:
                record, fruitless = relaxed, 0
            may_win = (
                best.excess
                or relaxed.bound < (best.cost + record.bound) / 2
                or (relaxed.bound < best.cost and self._draw() < 0.3)
            )
            if may_win and finishing <= _FINISHING_SHARE * (designs.work - start):
                before, last = designs.work, best
                best = descent.confirmed(descent.finish(relaxed.solved, _QUICK), best)
                finishing, fruitless = finishing + designs.work - before, fruitless if best is last else 0
        return best

    def _shake(self, best: Candidate) -> Candidate:
        """Searches among whole sizes alone. Where they are few and far apart, the bound is a poor guide."""
        designs, descent, problem = self._designs, self._descent, self._problem
        patience = min(10 + int(problem.in_loop.sum()) ** 2, 400) if problem.offered.sum(axis=1).max() > 1 else 0
        until, fruitless, current = self._after(_SHAKING_WORK / (8 if best.breach else 1)), 0, best
        while designs.work < until and fruitless < patience:
            fruitless += 1
            design, pinned = self._kick(current, [])
            if self._draw() < 0.05:
                current = best
            if descent.knows(design) or (solved := descent.attempt(design)) is None:
                continue
            solved = descent.finish(solved, _QUICK, pinned=pinned)
            if solved.merit < (best.breach, best.drained, best.cost * (1 + 0.08 * self._draw() ** 2)):
                current = solved
            if (confirmed := descent.confirmed(solved, best)) is not best:
                best, fruitless = confirmed, 0
        return best

    def _kick(self, solved: Candidate, waiting: list[Move]) -> tuple[np.ndarray, list[int]]:
        """Some moves at random; or else a pipe throttled, and perhaps another given any size."""
        draw, allowed = self._draw, self._descent.allowed
        if len(waiting) > 3 and draw() < 0.75:
            chosen = [waiting[int(draw() ** 2 * len(waiting))] for _ in range(1 + int(3 * draw()))]
            return _moved(solved.design, chosen), [move.throttled for move in chosen]
        design, looped, least = solved.design.copy(), np.flatnonzero(self._problem.in_loop), allowed.argmax(axis=1)
        # A loop is cheapest to break where it carries little.
        by_flow = looped[np.argsort(solved.peak_flow[looped], kind="stable")]
        wider = by_flow[design[by_flow] > least[by_flow]]
        pinned = [wider[int(draw() ** 1.5 * len(wider))]] if len(wider) else []
        design[pinned] = least[pinned]
        if draw() < 0.5 or not pinned:
            pinned.append(by_flow[int(draw() ** 1.5 * len(by_flow))])
            sizes = np.flatnonzero(allowed[pinned[-1]])
            design[pinned[-1]] = sizes[int(draw() * len(sizes))]
        return design, pinned

    def _settle(self, best: Candidate) -> Candidate:
        """Searches harder for whole sizes, from the best design and on the most promising paths."""
        descent, until = self._descent, self._after(_SETTLING_WORK)
        finalists = sorted(self._promising.values(), key=lambda one: one[0])[:_SETTLED]
        for bound, design in [(-np.inf, best.design), *finalists]:
            if bound < best.cost and self._designs.work < until and (solved := descent.attempt(design)):
                best = descent.confirmed(better(solved, descent.finish(solved, _THOROUGH, until)), best)
        return best


def _moved(design: np.ndarray, chosen: list[Move]) -> np.ndarray:
    design = design.copy()
    for move in chosen:
        design[move.pipes] = move.sizes
    return design

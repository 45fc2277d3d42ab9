"""The search for the cheapest works that meet the targets."""

from __future__ import annotations

import random
from typing import NamedTuple

import numpy as np

from ..descent import better
from ..designs import Candidate
from ..polish import polish
from ..search import Search
from .candidates import Candidates
from .designs import Works
from .targets import Targets

_WIDTHS = (10, 30, 90)  # candidates for each tight node
_WIDENING_WORK = 25_000_000
_EXCHANGING_WORK = 10_000_000
_ROUNDS = 10  # of the search for whole sizes
_PEAK_ROUNDS = 3
_MOST_EXCHANGED = 60  # works; among more, the few that could be tried gain next to nothing
_FEW_PIPES = 30  # which are all candidates, for the search that sizes new networks


class Choice(NamedTuple):
    best: Candidate
    without_fire: np.ndarray | None  # the design that would do if there were no fires


def choose_works(works: Works, targets: Targets) -> Choice:
    """Return the best design found, once the cases are held. It meets the targets, which may have been eased."""
    problem, without_fire = works.problem, None
    best = _cheapest(works, targets, problem.given(), 0.3 if targets.hydrants else 1.0)
    if targets.hydrants:
        without_fire = best.design
        targets.hold_peak(best, with_fire=True)
        if works.add_failing_fires(best.design):
            best = _cheapest(works, targets, best.design, 1.0)
    network, held = problem.network, problem.given() if without_fire is None else without_fire
    if (targets.hydrants or works.peak.cases) and network.duration_s and (len(works.tanks) or len(network.pump_links)):
        # The works leave the tanks and the pumps in another state at the peak.
        for rounds_left in reversed(range(_PEAK_ROUNDS + 1)):
            if np.array_equal(held, best.design):
                break
            targets.hold_peak(best, with_fire=True)
            works.add_failing_fires(held := best.design)
            if (best := works.run(best.design)).breach and rounds_left:
                best = _mended(Candidates(works, random.Random(0).random), best)  # nosec B311
    return Choice(best, without_fire)


def _cheapest(works: Works, targets: Targets, start: np.ndarray, effort: float) -> Candidate:
    problem, solved = works.problem, works.run(start)
    if not solved.excess and not problem.built(start).any():
        return solved
    descent = Candidates(works, random.Random(0).random)  # nosec B311 # a repeatable search, no secret
    best = _widen(descent, solved, works.work + effort * _WIDENING_WORK)
    few = len(problem.links) <= _FEW_PIPES
    if best.excess:
        best = better(best, _mended(descent, best))
    if best.excess and not few:
        targets.relax(best)
        descent.forget()
        best = works.run(best.design)
        best = descent.confirmed(descent.finish(best, _ROUNDS), best)
    if few:
        return Search(works, targets, effort=effort / 2).best([best.design, problem.largest()])
    if problem.built(best.design).sum() <= _MOST_EXCHANGED:
        best = _exchange(descent, best, works.work + effort * _EXCHANGING_WORK)
    descent.allowed = problem.offered & problem.built(best.design)[:, None]
    return polish(descent, best)


def _descend(descent: Candidates, solved: Candidate, best: Candidate | None) -> Candidate:
    return descent.confirmed(descent.finish(descent.relax(solved).solved, _ROUNDS), best)


def _mended(descent: Candidates, solved: Candidate) -> Candidate:
    return descent.confirmed(descent.mend(solved), solved)


def _widen(descent: Candidates, solved: Candidate, until: float) -> Candidate:
    """Widen the set of candidates until that stops helping.

    A narrow pipe draws little water, which hides what a wide one would do in its place. So each set is also tried
    from the other side: with all its pipes duplicated, and then taking away.
    """
    works, problem = descent.designs, descent.designs.problem
    best = _descend(descent, solved, None)
    for width in _WIDTHS:
        last, descent.width = best, width
        seeded = descent.promising(solved) & problem.offered[:, -1]
        for design in (np.where(seeded, np.maximum(best.design, descent.first_largest), best.design), best.design):
            if works.work < until and (start := descent.attempt(design)):
                best = _descend(descent, start, best)
        if works.work >= until or (best is last and width > _WIDTHS[0] and not best.excess):
            break
    descent.width = _WIDTHS[1]
    return best


def _exchange(descent: Candidates, best: Candidate, until: float) -> Candidate:
    """Do without each of the works in turn, the costliest first, and see what else would serve."""
    works, problem = descent.designs, descent.designs.problem
    tried = ~problem.offered[:, 0]
    while works.work < until and (left := problem.capex(best.design) * ~tried).any():
        pipe, design = int(left.argmax()), best.design.copy()
        design[pipe], tried[pipe] = 0, True
        if (solved := descent.attempt(design)) is None:
            continue
        descent.banned = pipe
        solved = descent.finish(solved, _ROUNDS, until)
        descent.banned = None
        best = descent.confirmed(solved, best)
    return best

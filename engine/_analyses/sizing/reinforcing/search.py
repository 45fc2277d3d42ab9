"""The search for the cheapest works that meet the targets."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..descent import better
from ..designs import Candidate
from ..polish import polish
from ..search import Search
from .candidates import Candidates
from .designs import Works
from .pruning import prune
from .targets import Targets

_WIDTHS = (10, 30, 90)  # candidates for each tight node
_WIDENING_WORK = 25_000_000
_EXCHANGING_WORK = 10_000_000
_PRUNING_WORK = 25_000_000
_ROUNDS = 10  # of the search for whole sizes
_PEAK_ROUNDS = 3
_OVERSHOOTS = 2
_MOST_EXCHANGED = 60  # works; among more, the few that could be tried gain next to nothing
_NEAR_MISS_M = 2.0
_FEW_PIPES = 30  # which are all candidates, for the search that sizes new networks


class Choice(NamedTuple):
    best: Candidate
    without_fire: np.ndarray | None  # the design that would do if there were no fires


def choose_works(works: Works, targets: Targets) -> Choice:
    """Return the best design found. It meets the targets, which may have been eased."""
    targets.hold_peak(targets.reference, with_fire=False)
    held, without_fire = targets.reference.design, None
    best = _cheapest(works, targets, works.problem.given(), 0.4 if targets.hydrants else 1.0)
    if targets.hydrants:
        held = without_fire = best.design
        targets.hold_peak(best, with_fire=True)
        if works.add_failing_fires(best.design):
            best = _cheapest(works, targets, best.design, 0.6 if works.has_storage else 1.0)
    network = works.problem.network
    if (targets.hydrants or works.peak.cases) and network.duration_s and (len(works.tanks) or len(network.pump_links)):
        best = _at_its_own_peak(works, targets, best, held)
    return Choice(best, without_fire)


def _at_its_own_peak(works: Works, targets: Targets, best: Candidate, held: np.ndarray) -> Candidate:
    """Works leave the tanks and the pumps in another state at the peak than the design that is `held`."""
    for rounds_left in reversed(range(_PEAK_ROUNDS + 1)):
        if np.array_equal(held, best.design):
            break
        targets.hold_peak(best, with_fire=True)
        works.add_failing_fires(held := best.design)
        if (best := works.run(best.design)).breach and rounds_left:
            mended = _mended(Candidates(works), best)
            best = mended if mended.breach < best.breach / 2 else best
    return best


def _cheapest(works: Works, targets: Targets, start: np.ndarray, effort: float) -> Candidate:
    problem, descent, best = works.problem, Candidates(works), works.run(start)
    if best.excess or problem.built(start).any():
        best = _widen(descent, best, works.work + effort * _WIDENING_WORK)
    if works.has_storage and works.peak.check is None:
        best = _second_chance(descent, targets, best)
    if not best.excess and not problem.built(best.design).any():
        return best
    if len(problem.links) <= _FEW_PIPES:
        best = better(best, Search(works, targets, effort=effort / 2).best([best.design, problem.largest()]))
    if best.excess and (best := _mended(descent, best)).excess:
        # It starts afresh, to be rid of whatever was laid in vain.
        targets.settle_for(best)
        descent.forget()
        best = _descend(descent, works.run(start), works.run(best.design))
    if works.has_storage:
        best = prune(descent, best, works.work + effort * _PRUNING_WORK)
    if problem.built(best.design).sum() <= _MOST_EXCHANGED:
        last, best = best, _exchange(descent, best, works.work + effort * _EXCHANGING_WORK)
        if works.has_storage and best is not last:
            best = prune(descent, best, works.work + effort * _PRUNING_WORK / 4)
    descent.allowed = problem.offered & problem.built(best.design)[:, None]
    return polish(descent, best)


def _second_chance(descent: Candidates, targets: Targets, best: Candidate) -> Candidate:
    """Try to cure the nodes that were given up by a narrow miss. The widest works may have upset the tanks."""
    works, minimum = descent.designs, descent.designs.problem.minimum_m
    nearest = np.maximum(best.lowest, targets.widest.lowest)
    near = targets.beyond_help & (nearest > minimum - _NEAR_MISS_M) & (best.trial.highest_m >= minimum)
    if not (near & (best.lowest < minimum)).any():
        return best
    eased = works.service.required_m.copy()
    works.service.required_m[near] = minimum[near]
    tried = descent.mend(works.run(best.design))
    missed = near & (tried.lowest < minimum)
    works.service.required_m[missed] = eased[missed]
    descent.forget()
    if (near & ~missed & (best.lowest < minimum)).any():
        tried = _mended(descent, works.run(tried.design))
        if tried.excess <= best.excess:
            return tried
    works.service.required_m[:] = eased
    descent.forget()
    return best


def _descend(descent: Candidates, solved: Candidate, best: Candidate | None) -> Candidate:
    return descent.confirmed(descent.finish(descent.relax(solved).solved, _ROUNDS), best)


def _mended(descent: Candidates, solved: Candidate) -> Candidate:
    best = descent.mend(solved)
    for _ in range(_OVERSHOOTS):
        if not best.breach or (tried := descent.overshoot(best)) is None:
            break
        best = better(best, descent.mend(tried))
    return descent.confirmed(best, solved)


def _widen(descent: Candidates, solved: Candidate, until: float) -> Candidate:
    """Widen the set of candidates until that stops helping.

    A narrow pipe draws little water, which hides what a wide one would do in its place. So each set is also tried
    from the other side: with all its pipes duplicated, and then taking away.
    """
    works, problem = descent.designs, descent.designs.problem
    best = _descend(descent, solved, None)
    widest = (descent.first_sizes(solved) * np.arange(len(problem.sizes))).max(axis=1)
    for width in _WIDTHS:
        last, descent.width = best, width
        for design in (np.maximum(best.design, descent.promising(solved) * widest), best.design):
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

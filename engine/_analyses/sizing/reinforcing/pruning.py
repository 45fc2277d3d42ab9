"""Taking works away by trial, where tanks make the linearised network a poor guide.

It sees one instant, and not how the works change what the tanks hold by then.
"""

from __future__ import annotations

import heapq

import numpy as np

from ..designs import Candidate
from .candidates import Candidates
from .cures import margins_left

_SURELY_NEEDED_M = -1.0  # the margin that would be left without a work, below which it is not tried


def prune(descent: Candidates, best: Candidate, until: float) -> Candidate:
    """Leave works out, then make them a size smaller, until nothing more is saved or the work is spent."""
    works, last = descent.designs, None
    while best is not last and works.work < until:
        last = best
        best = _in_groups(descent, best, works.problem.given(), until)
        best = _in_groups(descent, best, works.problem.smaller(best.design), until)
    return best


def _in_groups(descent: Candidates, best: Candidate, less: np.ndarray, until: float) -> Candidate:
    """Give many pipes their size in `less` at once. A group that fails is halved; the greatest saving goes first."""
    works, problem = descent.designs, descent.designs.problem
    saving = problem.price[problem.each, best.design] - problem.price[problem.each, less]
    left = np.full(len(less), np.inf)
    for _, _, margins in margins_left(works, best, less):
        left = np.minimum(left, margins.min(axis=0))
    pipes = np.flatnonzero((saving > 0) & (left > _SURELY_NEEDED_M))
    groups = [(0.0, pipes[np.argsort(-left[pipes], kind="stable")].tolist())] if len(pipes) else []
    while groups and works.work < until:
        group, design = heapq.heappop(groups)[1], best.design.copy()
        design[group] = less[group]
        solved = descent.attempt(design)
        if solved is not None and (kept := descent.confirmed(solved, best)) is not best:
            best = kept
        elif len(group) > 1:
            for half in (group[: len(group) // 2], group[len(group) // 2 :]):
                heapq.heappush(groups, (-float(saving[half].sum()), half))
    return best

"""The last small changes, judged by EPANET alone."""

from __future__ import annotations

from itertools import combinations

import numpy as np

from .descent import Descent
from .designs import Candidate

_WORK = 2_000_000
_LEAST_TRIALS = 20
_MOST_PAIRED_PIPES = 12


def polish(descent: Descent, best: Candidate) -> Candidate:
    """Tries each pipe one step up and down and, if they are few, each pair of pipes."""
    designs = descent.designs
    until, count, improved = designs.work + _WORK, 0, True
    while improved:
        improved = False
        for move in _moves(descent, best):
            design = best.design.copy()
            design[list(move)] = list(move.values())
            if descent.merits.get(design.tobytes(), (-1.0,)) >= best.merit:
                continue
            if designs.work > until and count >= _LEAST_TRIALS:
                return best
            count += 1
            if (solved := descent.attempt(design)) and (solved := descent.confirmed(solved, best)) is not best:
                best, improved = solved, True
    return best


def _moves(descent: Descent, solved: Candidate) -> list[dict[int, int]]:
    """Optional pipes come first, then what seems to save most."""
    problem, costs = descent.designs.problem, descent.designs.option_costs(solved)
    extra = costs - costs[problem.each, solved.design, None]
    few = len(problem.links) <= _MOST_PAIRED_PIPES
    options = descent.allowed & problem.near(solved.design, 2 if few else 1)
    options[problem.each, solved.design] = False
    # Where flows shift, friction may fall by more than it seems to; a price is what it seems.
    hopeful = (extra < 0) | (problem.in_loop[:, None] & (costs is not problem.price)) | (solved.excess > 0)
    pipes, sizes = np.nonzero(options)
    singles = sorted(zip(pipes.tolist(), sizes.tolist()), key=lambda one: (not problem.optional[one[0]], extra[one]))
    moves = [dict([option]) for option in singles if hopeful[option]]
    if few and problem.in_loop.any():
        pairs = (pair for pair in combinations(singles, 2) if pair[0][0] != pair[1][0])
        moves += [dict(pair) for pair in pairs if extra[pair[0]] + extra[pair[1]] < 0 or solved.excess]
    return moves

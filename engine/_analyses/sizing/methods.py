"""The two ways to choose sizes, and what governed each choice."""

from __future__ import annotations

import numpy as np

from ..._core.errors import InputError
from ..._core.text import tr
from .designs import AS_GIVEN, Candidate, Designs
from .fields import COST, MINIMUM, PRESSURE, VELOCITY
from .limits import Limits
from .search import Search
from .settings import J0_RULE

_MOST_ROUNDS = 20
_SHARE_ROUNDS = 3
_EXPLAINING_WORK = 3_000_000


def as_given(designs: Designs, design: np.ndarray) -> np.ndarray:
    """The model as the user gave it, in which only the pipes that had no diameter take the design's."""
    return np.where(designs.problem.is_new, design, AS_GIVEN)


def choose(designs: Designs, limits: Limits) -> tuple[Candidate, np.ndarray]:
    """The best design found, and the options that the method allowed."""
    problem = designs.problem
    if problem.settings.method == J0_RULE:
        return _by_j0(designs, limits)
    starts = [problem.rounded_up(), problem.uniform(-1), problem.uniform(0)]
    friction = designs.friction(as_given(designs, starts[0]))
    for _ in range(_SHARE_ROUNDS):
        designs.price_as(friction)
        best = Search(designs, limits).best(starts)
        if not (problem.settings.energy.pumped_share_only and problem.is_new.any()):
            break
        # The share of friction that the pumps pay for depends on the sizes of the new pipes.
        assumed, friction = friction._workings.price_scale, designs.friction(as_given(designs, best.design))
        if abs(friction._workings.price_scale - assumed) <= 0.05 * assumed:
            break
        starts = [best.design, *starts]
    return best, np.ones(problem.price.shape, bool)


def _by_j0(designs: Designs, limits: Limits) -> tuple[Candidate, np.ndarray]:
    """The cheapest size that loses no more than J0; then the limits, at least cost."""
    problem = designs.problem
    design = problem.uniform(-1)
    seen: set[bytes] = set()
    while design.tobytes() not in seen and len(seen) < _MOST_ROUNDS:
        seen.add(design.tobytes())
        allowed = _within_j0(designs, designs.run(design))
        design = np.where(allowed, problem.price, np.inf).argmin(axis=1)
    for _ in range(_MOST_ROUNDS):
        best = Search(designs, limits, allowed).best([design, problem.uniform(-1)], explore=False)
        now = _within_j0(designs, best)
        above = ~now[problem.each, best.design]
        if not above.any():
            break
        # Flows have shifted. Options are only ever withdrawn from here on, so this cannot cycle.
        allowed[above] &= now[above]
        design = np.where(above, np.where(allowed, problem.price, np.inf).argmin(axis=1), best.design)
    return best, allowed


def _within_j0(designs: Designs, trial: Candidate) -> np.ndarray:
    """The largest size is always allowed, for a flow that no size carries at J0."""
    j0_mkm = designs.friction(as_given(designs, trial.design)).j0_mkm
    if j0_mkm is None:
        raise InputError(
            tr(
                "Friction costs nothing with these settings, so there is no J0 to size by. Give an energy price, or "
                "choose the life-cycle cost method."
            )
        )
    diameter = designs.problem.diameter
    return (1000 * designs.option_gradients(trial) <= j0_mkm) | (diameter == diameter[-1])


def governing(designs: Designs, trial: Candidate, allowed: np.ndarray) -> list[str]:
    """What keeps each pipe from a size that would cost less."""
    problem, design = designs.problem, trial.design
    costs = np.where(allowed, designs.option_costs(trial), np.inf)
    cheaper = costs < costs[problem.each, design, None] * (1 - 1e-9)
    slow_enough = trial.peak_flow[:, None] <= problem.capacity
    reasons = np.where((cheaper & slow_enough).any(axis=1), PRESSURE, VELOCITY).astype(object)
    reasons[~cheaper.any(axis=1)] = COST
    smallest = problem.diameter[design] == problem.diameter[0]
    reasons[smallest & (reasons == COST)] = MINIMUM
    # In a loop the flows would shift, so EPANET is asked what the next cheaper size breaks.
    until = designs.work + _EXPLAINING_WORK
    for pipe in np.flatnonzero(problem.in_loop & cheaper.any(axis=1)).tolist():
        if designs.work > until:
            break
        other = design.copy()
        other[pipe] = np.where(cheaper[pipe], costs[pipe], -np.inf).argmax()
        try:
            tried = designs.run(other)
        except InputError:
            continue
        if designs.shortfall(tried).any() or designs.over_rating(tried).any():
            reasons[pipe] = VELOCITY if designs.too_fast(tried)[pipe] else PRESSURE
        else:
            reasons[pipe] = VELOCITY if designs.too_fast(tried).any() else MINIMUM if smallest[pipe] else COST
    return reasons.tolist()

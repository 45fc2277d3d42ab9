"""The two ways to choose sizes, and what governed each choice."""

from __future__ import annotations

import numpy as np

from ..._core.errors import InputError
from ..._core.text import tr
from .fields import COST, MINIMUM, PRESSURE, VELOCITY
from .limits import Limits
from .search import Search
from .settings import J0_RULE
from .trials import AS_GIVEN, Trial, Trials

_MOST_ROUNDS = 20
_SHARE_ROUNDS = 3
_EXPLAINING_WORK = 3_000_000


def as_given(trials: Trials, design: np.ndarray) -> np.ndarray:
    """The model as the user gave it, in which only the pipes that had no diameter take the design's."""
    return np.where(trials.problem.is_new, design, AS_GIVEN)


def choose(trials: Trials, limits: Limits) -> tuple[Trial, np.ndarray]:
    """The best design found, and the options that the method allowed."""
    problem = trials.problem
    if problem.settings.method == J0_RULE:
        return _by_j0(trials, limits)
    starts = [problem.rounded_up(), problem.uniform(-1), problem.uniform(0)]
    friction = trials.friction(as_given(trials, starts[0]))
    for _ in range(_SHARE_ROUNDS):
        trials.price_as(friction)
        best = Search(trials, limits).best(starts)
        if not (problem.settings.energy.pumped_share_only and problem.is_new.any()):
            break
        # The share of friction that the pumps pay for depends on the sizes of the new pipes.
        assumed, friction = friction._workings.price_scale, trials.friction(as_given(trials, best.design))
        if abs(friction._workings.price_scale - assumed) <= 0.05 * assumed:
            break
        starts = [best.design, *starts]
    return best, np.ones(problem.price.shape, bool)


def _by_j0(trials: Trials, limits: Limits) -> tuple[Trial, np.ndarray]:
    """The cheapest size that loses no more than J0; then the limits, at least cost."""
    problem = trials.problem
    design = problem.uniform(-1)
    seen: set[bytes] = set()
    while design.tobytes() not in seen and len(seen) < _MOST_ROUNDS:
        seen.add(design.tobytes())
        allowed = _within_j0(trials, trials.run(design))
        design = np.where(allowed, problem.price, np.inf).argmin(axis=1)
    for _ in range(_MOST_ROUNDS):
        best = Search(trials, limits, allowed).best([design, problem.uniform(-1)], explore=False)
        now = _within_j0(trials, best)
        above = ~now[problem.each, best.design]
        if not above.any():
            break
        # Flows have shifted. Options are only ever withdrawn from here on, so this cannot cycle.
        allowed[above] &= now[above]
        design = np.where(above, np.where(allowed, problem.price, np.inf).argmin(axis=1), best.design)
    return best, allowed


def _within_j0(trials: Trials, trial: Trial) -> np.ndarray:
    """The largest size is always allowed, for a flow that no size carries at J0."""
    j0_mkm = trials.friction(as_given(trials, trial.design)).j0_mkm
    if j0_mkm is None:
        raise InputError(
            tr(
                "Friction costs nothing with these settings, so there is no J0 to size by. Give an energy price, or "
                "choose the life-cycle cost method."
            )
        )
    diameter = trials.problem.diameter
    return (1000 * trials.option_gradients(trial) <= j0_mkm) | (diameter == diameter[-1])


def governing(trials: Trials, trial: Trial, allowed: np.ndarray) -> list[str]:
    """What keeps each pipe from a size that would cost less."""
    problem, design = trials.problem, trial.design
    costs = np.where(allowed, trials.option_costs(trial), np.inf)
    cheaper = costs < costs[problem.each, design, None] * (1 - 1e-9)
    slow_enough = trial.peak_flow[:, None] <= problem.capacity
    reasons = np.where((cheaper & slow_enough).any(axis=1), PRESSURE, VELOCITY).astype(object)
    reasons[~cheaper.any(axis=1)] = COST
    smallest = problem.diameter[design] == problem.diameter[0]
    reasons[smallest & (reasons == COST)] = MINIMUM
    # In a loop the flows would shift, so EPANET is asked what the next cheaper size breaks.
    until = trials.work + _EXPLAINING_WORK
    for pipe in np.flatnonzero(problem.in_loop & cheaper.any(axis=1)).tolist():
        if trials.work > until:
            break
        other = design.copy()
        other[pipe] = np.where(cheaper[pipe], costs[pipe], -np.inf).argmax()
        try:
            tried = trials.run(other)
        except InputError:
            continue
        if trials.shortfall(tried).any() or trials.over_rating(tried).any():
            reasons[pipe] = VELOCITY if trials.too_fast(tried)[pipe] else PRESSURE
        else:
            reasons[pipe] = VELOCITY if trials.too_fast(tried).any() else MINIMUM if smallest[pipe] else COST
    return reasons.tolist()

"""The two ways to choose sizes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._core.errors import InputError
from ..._core.text import tr
from .designs import Candidate, Designs
from .limits import Limits
from .problem import AS_GIVEN
from .refusal import refuse_breach
from .search import Search
from .settings import J0_RULE

_MOST_ROUNDS = 20
_SHARE_ROUNDS = _PEAK_ROUNDS = 3
_HOPELESS_M = 2.0


def as_given(designs: Designs, design: np.ndarray) -> np.ndarray:
    """The model as the user gave it, in which only the pipes that had no diameter take the design's."""
    return np.where(designs.problem.is_new, design, AS_GIVEN)


class Choice(NamedTuple):
    best: Candidate
    allowed: np.ndarray  # the options that the method left open
    without_fire: np.ndarray | None  # the design that would do if there were no fires


def choose(designs: Designs, limits: Limits) -> Choice:
    """Raises InputError if no design is found that meets the limits."""
    problem = designs.problem
    method = _by_j0 if problem.settings.method == J0_RULE else _by_life_cycle_cost
    effort, without_fire = 0.5 if limits.hydrants else 1.0, None
    limits.hold_peak(limits.reference, with_fire=False)
    best, allowed = method(designs, limits, [], effort)
    refuse_breach(designs, limits, best)
    if limits.hydrants:
        without_fire = best.design
        limits.hold_peak(best, with_fire=True)
        if designs.add_failing_fires(best.design):
            best, allowed = method(designs, limits, [best.design], effort)
    network = problem.network
    if (limits.hydrants or designs.peak.cases) and network.duration_s:
        # Other sizes leave the tanks and the pumps in another state at the peak.
        for _ in range(_PEAK_ROUNDS if len(designs.tanks) or len(network.pump_links) else 0):
            limits.hold_peak(best, with_fire=True)
            designs.add_failing_fires(best.design)
            if not (best := designs.run(best.design)).breach or _is_hopeless(designs, best):
                break
            best = Search(designs, limits, allowed, 0.2).best([best.design, problem.largest()], explore=False)
    refuse_breach(designs, limits, best)
    return Choice(designs.run(best.design), allowed, without_fire)


def _is_hopeless(designs: Designs, best: Candidate) -> bool:
    return min(best.breach, designs.run(designs.problem.largest()).breach) > _HOPELESS_M


def _by_life_cycle_cost(
    designs: Designs, limits: Limits, first: list[np.ndarray], effort: float
) -> tuple[Candidate, np.ndarray]:
    problem = designs.problem
    starts = [*first, problem.rounded_up(), problem.largest(), problem.smallest()]
    friction = designs.friction(as_given(designs, starts[0]))
    for _ in range(_SHARE_ROUNDS):
        designs.price_as(friction)
        # With friction priced the optimum is flat, and a long search gains hundredths of a per cent.
        best = Search(designs, limits, effort=effort / 2 if friction.friction_cost else effort).best(starts)
        if not (problem.settings.energy.pumped_share_only and problem.is_new.any()):
            break
        # The share of friction that the pumps pay for depends on the sizes of the new pipes.
        assumed, friction = friction.workings.price_scale, designs.friction(as_given(designs, best.design))
        if abs(friction.workings.price_scale - assumed) <= 0.05 * assumed:
            break
        starts = [best.design, *starts]
    return best, problem.offered


def _by_j0(designs: Designs, limits: Limits, first: list[np.ndarray], effort: float) -> tuple[Candidate, np.ndarray]:
    """The cheapest size that loses no more than J0; then the limits, at least cost."""
    problem = designs.problem
    design = problem.largest()
    seen: set[bytes] = set()
    while design.tobytes() not in seen and len(seen) < _MOST_ROUNDS:
        seen.add(design.tobytes())
        allowed = _within_j0(designs, designs.run(design))
        design = np.where(allowed, problem.price, np.inf).argmin(axis=1)
    for _ in range(_MOST_ROUNDS):
        best = Search(designs, limits, allowed, effort).best([design, *first, problem.largest()], explore=False)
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
    within = (1000 * designs.option_gradients(trial) <= j0_mkm) | (diameter == diameter[-1])
    within[designs.problem.optional, 0] = True
    return within & designs.problem.offered

"""What keeps each pipe from a size that would cost less, and in which case."""

from __future__ import annotations

import numpy as np

from ..._core.errors import InputError
from .designs import Candidate, Designs
from .fields import COST, FIRE, MINIMUM, PRESSURE, VELOCITY
from .least_cost import LeastCost
from .loadings import Loading

_WORK = 3_000_000

Reason = tuple[str, str]  # a value of `governs`, and the case or ""


def governing(designs: Designs, best: Candidate, allowed: np.ndarray) -> list[Reason]:
    """The model's own periods are named before a case, and a case before a fire."""
    problem, design = designs.problem, best.design
    costs = np.where(allowed, designs.option_costs(best), np.inf)
    cheaper = costs < costs[problem.each, design, None] * (1 - 1e-9)
    held, slow_enough = np.asarray(cheaper.any(axis=1)), best.peak_flow[:, None] <= problem.capacity
    slow_enough[:, 0] &= problem.unbuilt is None or problem.in_loop
    smallest = (problem.diameter[design] == problem.diameter[0]) & problem.built(design) & ~problem.optional
    free = np.where(smallest, MINIMUM, COST).tolist()
    limits = np.where((cheaper & slow_enough).any(axis=1), PRESSURE, VELOCITY).tolist()
    reasons = [(limit if is_held else other, "") for is_held, limit, other in zip(held.tolist(), limits, free)]
    next_size = np.where(held, np.where(cheaper, costs, -np.inf).argmax(axis=1), design)
    at_peak = any(loading.key is not None for loading in best.loadings)
    if at_peak:
        options = np.zeros(costs.shape, bool)
        options[problem.each, design] = options[problem.each, next_size] = True
        for pipe, broken in enumerate(LeastCost(designs, best, options, {}).broken_by(next_size)):
            if broken and reasons[pipe][0] == PRESSURE:
                reasons[pipe] = _of(best.loadings[broken[0]], PRESSURE)
    # In a loop the flows would shift, so EPANET is asked what the next cheaper size breaks.
    until = designs.work + _WORK
    for pipe in np.flatnonzero((problem.in_loop | at_peak) & held).tolist():
        if designs.work > until:
            break
        other = design.copy()
        other[pipe] = next_size[pipe]
        try:
            tried = designs.run(other)
        except InputError:
            continue
        reason = _broken(designs, tried, pipe)
        if reason is None and designs.peak.check and designs.add_failing_fires(other):
            reason = _broken(designs, designs.run(other), pipe)
        reasons[pipe] = reason or (free[pipe], "")
    return reasons


def _broken(designs: Designs, tried: Candidate, pipe: int) -> Reason | None:
    problem, breaches = designs.problem, tried.breaches
    of_nodes = (designs.shortfall(tried), breaches.vacuum_m, breaches.over_m, breaches.undelivered, breaches.dry)
    if any(one.any() for one in (*of_nodes, breaches.over_rating_m)):
        return VELOCITY if breaches.too_fast[problem.links[pipe]] else PRESSURE, ""
    if breaches.too_fast.any():
        return VELOCITY, ""
    others = (one for one in tried.loadings if one.key is not None)
    for loading in sorted(others, key=lambda one: (one.hydrant is not None, one.margins_m.min())):
        if loading.margins_m.min() < 0 or (loading.reading.pressure_m > loading.most_m).any():
            return _of(loading, PRESSURE)
        flow = np.abs(loading.reading.period.flow[problem.links])
        if loading.hydrant is None and (flow > problem.capacity[tried.design]).any():
            return _of(loading, VELOCITY)
    return None


def _of(loading: Loading, limit: str) -> Reason:
    return limit if loading.hydrant is None else FIRE, loading.name

"""Replacing a pipe in place of duplicating it, wherever the new pipe does the job alone.

At one price a metre, a twin never costs more than a replacement, so the search lays only twins. But for the same
money, one new pipe is better to own than a new one beside an old one.
"""

from __future__ import annotations

import numpy as np

from ...._core.errors import InputError
from ..designs import Candidate
from ..loadings import Loading
from .designs import Works

_CAUTIONS = (0.0, 0.25, 1.0, 4.0)  # added to the estimated harm, as a share, after EPANET has refused an estimate


def replace_where_enough(works: Works, best: Candidate) -> Candidate:
    """Set `works.replaced`, and return the design as solved with those old pipes gone."""
    problem, design = works.problem, best.design
    together = best.trial.peak_flow[problem.links] + best.trial.peak_flow[problem.hosts]
    wanted = problem.is_twin & problem.built(design) & problem.wider[problem.each, design]
    wanted &= together <= problem.capacity[design]
    for caution in _CAUTIONS:
        for loading in best.loadings if wanted.any() else ():
            works.report()
            _spare_what_is_needed(works, best, loading, wanted, 1 + caution)
        if not wanted.any():
            break
        works.replaced = wanted.copy()
        try:
            more_fires = works.add_failing_fires(design)
            if (solved := works.run(design)).excess <= best.excess:
                return solved
        except InputError:
            more_fires = False
        works.replaced = np.zeros(len(design), bool)
        best = works.run(design) if more_fires else best
    return best


def _spare_what_is_needed(works: Works, best: Candidate, loading: Loading, wanted: np.ndarray, scale: float) -> None:
    """Take out of `wanted` the old pipes that this loading cannot do without, by the linearised network."""
    problem, response = works.problem, works.response(loading, best.design)
    flow, pipes = loading.reading.period.flow, np.flatnonzero(wanted)
    twins, hosts = problem.links[pipes], problem.hosts[pipes]
    both = np.abs(flow[twins] + flow[hosts])
    alone = np.sign(flow[twins]) * problem.losses(both, pipes, best.design[pipes])
    added = np.zeros(len(flow))
    added[twins] = added[hosts] = scale * np.where(both > 0, alone - response.drop[twins], 0.0)
    margins = np.maximum(response.behind_valves(loading.margins_m), 0.0)
    while (left := margins + response.heads(loss=added)).min() < 0 and added.any():
        node = int(left.argmin())
        effect = response.gradients(1.0 * (np.arange(len(left)) == node)).per_loss * added
        harm = -(effect[twins] + effect[hosts])
        order = np.argsort(-harm, kind="stable")
        spared = order[: 1 + int((np.cumsum(np.maximum(harm[order], 0.0)) < -left[node]).sum())]
        if not added[twins[spared]].any():
            break
        added[twins[spared]] = added[hosts[spared]] = 0.0
        wanted[pipes[spared]] = False

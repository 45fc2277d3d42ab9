"""The failure that each of the works cures: the one that would come back without it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...._core.errors import InputError
from ...._core.text import tr
from ..designs import Candidate
from ..fields import FIRE, MINIMUM, PRESSURE, VELOCITY
from ..loadings import Loading
from ..margins import NO_LIMIT_M, Margins
from .designs import Works

_MOST_MARGINS, _MOST_IN_A_FIRE = 200, 6
_WORK = 5_000_000


class Cure(NamedTuple):
    governs: str
    case: str | None
    text: str | None


def find_cures(works: Works, best: Candidate) -> dict[int, Cure]:
    """Return it for each pipe that is laid. A new pipe that must be laid is tried one size smaller instead.

    The model's own hours are named before a case, and a case before a fire.
    """
    problem, design = works.problem, best.design
    laid = np.flatnonzero(problem.built(design))
    less = np.where(problem.offered[:, 0], 0, problem.smaller(design))
    cures = dict.fromkeys(laid.tolist(), Cure(MINIMUM, None, None))
    worst = np.where(less[laid] == design[laid], -np.inf, np.inf)
    for loading, watched, every in margins_left(works, best, less) if len(laid) else ():
        left = every[:, laid]
        score = left.min(axis=0) - _precedence(loading) * NO_LIMIT_M * (left.min(axis=0) < 0)
        for place in np.flatnonzero(score < worst).tolist():
            worst[place] = score[place]
            cures[int(laid[place])] = _cure(works, loading, int(watched[left[:, place].argmin()]))
    # Where the linearised network sees nothing break, or cannot see the tanks, EPANET is asked: the costliest first.
    unsure, until = laid[(worst >= 0) | (works.has_storage & (worst > -np.inf))], works.work + _WORK
    for pipe in unsure[np.argsort(-problem.capex(design)[unsure], kind="stable")].tolist():
        if works.work < until:
            cures[pipe] = _by_trial(works, np.where(problem.each == pipe, less, design)) or cures[pipe]
    for pipe in np.flatnonzero(problem.is_new & (design > 1) & (best.peak_flow > problem.capacity[design - 1])):
        cures[int(pipe)] = Cure(VELOCITY, None, None)
    return cures


def _by_trial(works: Works, design: np.ndarray) -> Cure | None:
    try:
        tried = works.run(design)
    except InputError:
        return None
    if broken := [loading for loading in tried.loadings if loading.margins_m.min() < 0]:
        loading = min(broken, key=lambda one: (-_precedence(one), one.margins_m.min()))
        return _cure(works, loading, int(loading.margins_m.argmin()))
    failing = works.shortfall(tried) + tried.breaches.dry
    return _cure(works, tried.loadings[0], int(failing.argmax())) if failing.any() else None


def _precedence(loading: Loading) -> int:
    return 0 if loading.hydrant is not None else 1 if loading.key is not None else 2


def margins_left(works: Works, best: Candidate, less: np.ndarray) -> Iterator[tuple[Loading, np.ndarray, np.ndarray]]:
    """Yield each loading, its tightest margins, and the metres left of each if one pipe took its size in `less`."""
    for loading in best.loadings:
        works.report()
        margins = Margins(works, best, loading, works.problem.each, less)
        most = _MOST_MARGINS if loading.hydrant is None else _MOST_IN_A_FIRE
        watched = np.union1d(margins.worst(margins.predict(np.ones(len(less))), most), [margins.margins.argmin()])
        yield loading, watched, np.minimum(margins.margins[watched, None], NO_LIMIT_M / 1e4) + margins.effects(watched)


def _cure(works: Works, loading: Loading, margin: int) -> Cure:
    """`margin` counts as in `Margins`: least pressures, then greatest, then velocities."""
    network, case = works.problem.network, loading.name or None
    kind, node = divmod(margin, len(network.node_ids))
    if loading.hydrant is not None:
        return Cure(FIRE, case, case)
    if kind > 1:
        return Cure(VELOCITY, case, tr("too high a velocity in a new pipe"))
    label = network.node_labels[node]
    if not network.is_junction[node]:
        return Cure(PRESSURE, case, tr("low level in tank {node}", node=label))
    text = tr("high pressure at {node}", node=label) if kind else tr("low pressure at {node}", node=label)
    return Cure(PRESSURE, case, f"{text} ({case})" if case else text)

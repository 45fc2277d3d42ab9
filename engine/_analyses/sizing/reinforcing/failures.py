"""What fails without the works and with them, and what to warn of."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...._core import quantities as q
from ...._core.notices import About, Severity, notice
from ...._core.text import number, tr
from ...._hydraulics.readings import Trial
from ...._hydraulics.service import PRESSURE_TOLERANCE_M
from ...._hydraulics.service_run import with_pressures
from ..designs import Candidate
from ..limits import NOISE_M, TANK_ALLOWANCE_M
from ..result import Failure
from ..shortfalls import lower_tanks
from .designs import Works
from .targets import Targets


def find_failures(works: Works, targets: Targets, design: np.ndarray, after: Trial) -> list[Failure]:
    """Return all that fails before or after, the worst first. `after` is the run of the reinforced model."""
    problem, peak, labels = works.problem, works.peak, works.problem.network.node_labels
    before, now = (_lacking(works, trial) for trial in (targets.given.trial, after))
    before[~problem.exists] = 0.0  # what is not built yet does not fail yet
    found = [Failure(labels[node], "", False, before[node], now[node]) for node in np.flatnonzero(before + now)]
    changes = works.changes(design)
    given_cases = list(peak.case_pressures(works.changes(problem.given())))
    for (case, given), (_, reinforced) in zip(given_cases, peak.case_pressures(changes)):
        least = np.where(np.isnan(case.least_m), problem.minimum_m, case.least_m)
        before, now = _beyond_noise(least - given), _beyond_noise(least - reinforced)
        found += [Failure(labels[n], case.name, False, before[n], now[n]) for n in np.flatnonzero(before + now)]
    if peak.check is not None:
        lacks = {hydrant: max(lack) for hydrant, lack in peak.lacks(changes, works.progress).items()}
        for hydrant in sorted({*peak.failing, *lacks}):
            both = _beyond_noise(np.array([peak.failing.get(hydrant, 0.0), lacks.get(hydrant, 0.0)]))
            if both.any():
                found.append(Failure(labels[peak.check.hydrants.nodes[hydrant]], "", True, *both))
    return sorted(found, key=lambda one: (-one.after_m, -one.before_m))


def _lacking(works: Works, trial: Trial) -> np.ndarray:
    problem = works.problem
    lacking = np.where(trial.cut_off, np.inf, problem.minimum_m - works.service.lowest(trial))
    return np.where(problem.network.is_junction, _beyond_noise(lacking), 0.0)


def _beyond_noise(lacking: np.ndarray) -> np.ndarray:
    return np.where(lacking > PRESSURE_TOLERANCE_M, lacking, 0.0)


def uncured_warnings(failures: list[Failure]) -> Iterator[str]:
    def listed(found: list[Failure]) -> list[str]:
        return [f"{one.node} ({', '.join(filter(None, [one.case, _by(one.after_m)]))})" for one in found]

    if short := [one for one in failures if one.after_m and not one.is_fire]:
        yield notice(
            "Nodes that no pipes were found to cure, and the pressure that each still lacks ({count}): {ids}. They "
            "may stand too high for their source, or need a pump, a larger tank, or pipes that were not offered.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(len(short)),
            ids=listed(short),
        )
    if fires := [one for one in failures if one.after_m and one.is_fire]:
        yield notice(
            "Hydrants that no pipes were found to cure, and the pressure that a fire still leaves lacking, there or "
            "elsewhere ({count}): {ids}. They may need more head at the source, or pipes that were not offered.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(len(fires)),
            ids=listed(fires),
        )
    if worse := [one for one in failures if one.after_m > one.before_m + 2 * NOISE_M and one.before_m]:
        yield notice(
            "Of those, some lack more with the works than without ({count}): {ids}.",
            About.SERVICE,
            count=number(len(worse)),
            ids=[f"{one.node} (+{_by(one.after_m - one.before_m, 2)})" for one in worse],
        )


def other_warnings(works: Works, targets: Targets, best: Candidate) -> Iterator[str]:
    """Yield what the works do not set out to cure, and what they could not avoid."""
    problem, trial, network = works.problem, best.trial, works.problem.network
    highest, most = trial.highest_m.copy(), np.fmin(problem.cases[0].most_m, np.inf)
    over = highest > most + PRESSURE_TOLERANCE_M
    for case, pressure in works.peak.case_pressures(trial.changes):
        over |= (in_case := pressure > np.where(np.isnan(case.most_m), most, case.most_m) + PRESSURE_TOLERANCE_M)
        highest[in_case] = np.fmax(highest, pressure)[in_case]
    if over.any():
        yield notice(
            "Nodes over their maximum pressure ({count}): {ids}. That takes a pressure-reducing valve, not a pipe.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(over.sum()),
            ids=with_pressures(network, over, highest),
        )
    if len(low := works.tanks[best.lowest[works.tanks] < targets.before[works.tanks] - TANK_ALLOWANCE_M]):
        yield lower_tanks(network, low)
    dry = np.flatnonzero(targets.given.trial.dry_s)
    if len(dry) and targets.was_short.any() and problem.built(best.design).any():
        yield notice(
            "Without the works, these tanks run dry: {ids}. A stronger pump, other controls or more storage may cure "
            "the low pressures for much less than pipes do. Try that in the model first.",
            About.SERVICE,
            Severity.DECISIVE,
            ids=[network.node_labels[node] for node in dry],
        )
    if (strained := (works.too_fast(best) > 1e-3) | (works.over_rating(best) > NOISE_M)).any():
        yield notice(
            "New pipes that run too fast, or have more pressure than their rating ({count}): {ids}. Add larger sizes "
            "or a higher pressure class to the catalogue.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(strained.sum()),
            ids=[network.link_ids[link] for link in problem.hosts[strained]],
        )


def _by(lacking_m: float, decimals: int = 1) -> str:
    return q.PRESSURE.text(lacking_m, decimals if lacking_m >= 0.1 else 2) if np.isfinite(lacking_m) else tr("cut off")

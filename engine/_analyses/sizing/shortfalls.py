"""What to warn of where the best sizes leave something wanting."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.text import number, some, tr
from ..._epanet.codes import NodeKind
from ..._hydraulics.fire import Lack
from ..._hydraulics.network import Network
from ..._hydraulics.service import PRESSURE_TOLERANCE_M
from ..._hydraulics.service_run import with_pressures
from .designs import Candidate, Designs
from .limits import NOISE_M, Limits

_SUPPLY_CHANGE = 0.25


def shortfall_warnings(designs: Designs, limits: Limits, best: Candidate) -> Iterator[str]:
    network, short, passed = designs.problem.network, limits.still_short(best), best.trial.lowest_flowing_m
    if (sucking := (passed < -NOISE_M) & np.isinf(best.lowest) & ~limits.was_sucking).any():
        yield notice(
            "Nodes without demand whose pressure is negative even with the largest sizes ({count}): {ids}. Check "
            "their elevations, and the route.",
            About.SERVICE,
            count=number(sucking.sum()),
            ids=with_pressures(network, sucking, passed),
        )
    if (worse := short & (best.lowest < limits.before - NOISE_M)).any():
        yield worsened(designs, limits, worse, best)
    if (short := short & ~worse).any():
        yield notice(
            "No sizes were found that bring these nodes to {minimum} ({count}): {ids}. They are short in the "
            "model as given too, with all its demands, and get no worse.",
            About.SERVICE,
            Severity.DECISIVE,
            minimum=minimum_text(designs),
            count=number(short.sum()),
            ids=with_pressures(network, short, best.lowest),
        )
    if len(low := np.flatnonzero(((designs.shortfall(best) > 0) | best.breaches.dry) & ~network.is_junction)):
        yield lower_tanks(network, low)
    yield from supply_warnings(designs, limits, best)


def supply_warnings(designs: Designs, limits: Limits, best: Candidate) -> Iterator[str]:
    network = designs.problem.network
    before, after = (-1000 * one.trial.outflow_m3 / one.trial.solved_s for one in (limits.reference, best))
    reservoirs = network.node_kind == NodeKind.RESERVOIR
    noticeable = np.maximum(_SUPPLY_CHANGE * np.abs(before), 0.02 * np.abs(before[reservoirs]).sum() + 0.01)
    # What sources give through the largest sizes is no standard, but a reservoir that is filled may starve.
    compared = reservoirs & (before < 0) & (after < 0) if limits.any_new else reservoirs
    if len(changed := np.flatnonzero(compared & (np.abs(after - before) > noticeable))):
        yield notice(
            "The mean flow out of these reservoirs depends on the sizes, and nothing in the model holds it: "
            "{changes}. Check that the new flows suit them.",
            About.SERVICE,
            changes=_changes(designs, changed, before, after, q.FLOW),
        )


def failing_fires(limits: Limits, lacks: dict[int, Lack]) -> dict[int, float]:
    """The metres that each such fire leaves lacking, by its node, the worst first."""
    found = [(max(lack), int(limits.hydrants.nodes[one])) for one, lack in lacks.items() if limits.hydrants]
    return {node: lack for lack, node in sorted(found, reverse=True) if lack > PRESSURE_TOLERANCE_M}


def fire_warnings(designs: Designs, limits: Limits, failing: dict[int, float]) -> Iterator[str]:
    if limits.hydrants is None:
        return
    problem, labels = designs.problem, designs.problem.network.node_labels
    if failing:
        yield notice(
            "Nodes at which a fire leaves too little pressure, there or elsewhere, and by how much ({count}): {ids}. "
            "They fail with the largest sizes, and in the model as given with all its demands. To mend them, size "
            "more of the existing pipes.",
            About.SERVICE,
            count=number(len(failing)),
            ids=[f"{labels[node]} ({q.PRESSURE.text(lack, 1)})" for node, lack in failing.items()],
        )
    new = np.flatnonzero(problem.network.is_junction & ~problem.exists)
    if len(new) and problem.exists[limits.hydrants.nodes].all():
        yield notice(
            "No hydrant stands at the new nodes ({ids}), so no fire is tried there. Add the planned hydrants, or "
            "leave the hydrants blank to try every node with demand.",
            About.SERVICE,
            ids=[labels[node] for node in new],
        )
    yield from limits.hydrants.warnings


def minimum_text(designs: Designs) -> str:
    return q.PRESSURE.text(round(designs.problem.general_m, 3), None)


def worsened(designs: Designs, limits: Limits, nodes: np.ndarray, solved: Candidate) -> str:
    chosen = np.flatnonzero(nodes)
    worst_first = chosen[np.argsort(solved.lowest[chosen] - limits.before[chosen], kind="stable")]
    return tr(
        "Nodes that were already under {minimum} and lose more pressure with the best sizes found ({count}): "
        "{changes}. Add larger or smoother sizes to the catalogue, or size more pipes.",
        minimum=minimum_text(designs),
        count=number(len(chosen)),
        changes=_changes(designs, worst_first, limits.before, solved.lowest, q.PRESSURE),
    )


def _changes(designs: Designs, nodes: np.ndarray, before: np.ndarray, after: np.ndarray, unit: q.Quantity) -> str:
    labels = designs.problem.network.node_labels
    return some(f"{labels[node]} ({unit.number(before[node], 2)} → {unit.text(after[node], 2)})" for node in nodes)


def lower_tanks(network: Network, tanks: np.ndarray) -> str:
    """Return the notice that the proposed sizes leave these tanks lower than they were."""
    return notice(
        "With the proposed sizes these tanks run lower than before: {ids}. Check over several days that they refill.",
        About.SERVICE,
        Severity.DECISIVE,
        ids=[network.node_labels[node] for node in tanks],
    )

"""Where today's operation fails when it is run on, in words."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .._core import quantities as q
from .._core.notices import About, Severity, notice
from .._core.text import number, percent, some, tr
from .cycle_service import CycleService
from .network import Network
from .service_run import with_pressures

_EMPTY = 0.002  # of a tank
_PRESSURE_NOISE_M = 0.01


def does_not_hold(network: Network, service: CycleService) -> str | None:
    """Return one sentence if tanks run dry, customers lose their water or EPANET fails; None if none of that is so."""
    today, tanks, labels = service.today, service.tanks, network.node_labels
    dry = (today.dry > 0) & (tanks.share(today.lowest_m[tanks.nodes]) < _EMPTY)
    waterless = today.cut_off | (network.is_junction & (today.lowest_m < -_PRESSURE_NOISE_M))
    faults = []
    if dry.any():
        faults.append(tr("tanks run dry ({ids})", ids=some(labels[node] for node in tanks.nodes[dry])))
    if waterless.any():
        ids = some(labels[node] for node in np.flatnonzero(waterless))
        faults.append(tr("customers are at times left with no pressure ({ids})", ids=ids))
    if today.unsolved > 0.01:
        faults.append(tr("EPANET does not converge for {share} of the time", share=percent(today.unsolved)))
    if not faults:
        return None
    return notice(
        "Today's operation does not hold when the model is run on: {faults}. Correct the model or its controls "
        "before you rely on these figures.",
        About.SERVICE,
        Severity.DECISIVE,
        faults="; ".join(faults),
    )


def held_to_today(network: Network, lowest_m: np.ndarray, min_pressure_m: float) -> Iterator[str]:
    """Warn of the customers whose lowest pressure, given by node, is under the minimum before and after a change."""
    if (short := network.is_junction & (lowest_m < min_pressure_m - _PRESSURE_NOISE_M)).any():
        yield notice(
            "Some customers have less than the minimum pressure of {minimum} today, and still will ({count}): {ids}. "
            "They are held to about today's lowest.",
            About.SERVICE,
            minimum=q.PRESSURE.text(min_pressure_m, None),
            count=number(short.sum()),
            ids=with_pressures(network, short, lowest_m),
        )

"""What a reader should know before trusting the curves."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.table import Table
from ..._core.text import percent
from ..._epanet.repair_inp import is_number
from ..._hydraulics.network import Network
from . import fields
from .operation import Operation
from .settings import SetpointSettings

_POOR_FIT_M = 2.0
_UNUSUAL_LIFT_M = 250.0


def about_heads(crests: Collection[str], pressure_m: float, settings: SetpointSettings) -> Iterator[str]:
    if crests:
        yield notice(
            "At some stages the head is set by a crest or a booster's inlet, which would otherwise be under a "
            "vacuum: {ids}. Customers then get more than the minimum pressure. Check these nodes' elevations.",
            About.MODEL,
            ids=sorted(crests),
        )
    if pressure_m > settings.min_pressure_m + 0.01:
        yield notice(
            "The model's demands are pressure-driven, and arrive in full only from its required pressure of "
            "{required}. The curves keep that, and not the minimum of {minimum}, so that nobody gets less water.",
            About.MODEL,
            required=q.PRESSURE.text(pressure_m, 1),
            minimum=q.PRESSURE.text(settings.min_pressure_m, None),
        )


def about_curves(sources: Table, settings: SetpointSettings) -> Iterator[str]:
    names = sources[fields.SOURCE_ID]
    if settings.shares and settings.method != "fixed":
        yield notice(
            "The shares that you gave are not used. To use them, choose the method “fixed shares”.", About.MODEL
        )
    if len(poor := names[sources[fields.FIT_ERROR] > _POOR_FIT_M]):
        yield notice(
            "H = a + b·Q² misses the curve of some sources by over {limit}: {ids}. Set their pumps from the table "
            "of curves, not from the formula.",
            About.MODEL,
            limit=q.HEAD.text(_POOR_FIT_M),
            ids=poor,
        )
    if len(high := names[sources[fields.PEAK_PUMP_HEAD] > _UNUSUAL_LIFT_M]):
        yield notice(
            "Some sources need over {limit} of pump head: {ids}. Look at the critical nodes: a tank or a booster "
            "may be what serves them in practice, or the suction level may be wrong.",
            About.MODEL,
            limit=q.HEAD.text(_UNUSUAL_LIFT_M),
            ids=high,
        )


def shifted_sources(names: Sequence[str], before: np.ndarray, after: np.ndarray, notable: float) -> Iterator[str]:
    """Warn of the sources whose share of the water rises by more than is `notable`."""
    now, then = (flows / max(flows.sum(), 1e-9) for flows in (before, after))
    if len(gaining := np.flatnonzero(then > now + notable)):
        yield notice(
            "Part of the saving comes from taking more of the water from: {ids}. If a source cannot yield that "
            "much, give it a max_lps in the table of stations.",
            About.MODEL,
            Severity.DECISIVE,
            ids=[f"{names[source]} ({percent(now[source])} → {percent(then[source])})" for source in gaining],
        )


def about_efficiencies(network: Network, operation: Operation) -> Iterator[str]:
    assumed = {}
    for supply, station in operation.stations.items():
        used = [work.assumed for work in operation.work(supply) if work.flow > 0]
        if used:
            assumed.update({p.name: sum(used) / len(used) for p in station.pumps if p.efficiency_curve is None})
    if not assumed:
        return
    yield notice(
        "The model has no efficiency curve for some pumps, so one efficiency is assumed at every flow, less what a "
        "lower speed and the drive lose: {ids}. For a firmer saving, give their curves under [ENERGY].",
        About.MODEL,
        ids=[f"{name} ({percent(value)})" for name, value in assumed.items()],
    )
    stated = (network.document.option("GLOB", "EFFI", section="ENERGY") or [""])[0]
    # EPANET writes 75 into every model, whether or not anyone chose it.
    if is_number(stated) and all(abs(float(stated) - 100 * value) > 0.5 for value in (0.75, *assumed.values())):
        yield notice(
            "The model's own global efficiency, {efficiency}, is not used. To use it, set the pumping efficiency.",
            About.MODEL,
            efficiency=percent(float(stated) / 100),
        )

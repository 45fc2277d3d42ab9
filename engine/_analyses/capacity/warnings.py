"""What a reader of a capacity map should be told before trusting it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..._core import quantities as q
from ..._core.notices import About, Severity, notice
from ..._core.text import number
from ..._hydraulics.service_run import with_pressures
from .fires import Fires
from .pressures import LowPressures


def fire_warnings(fires: Fires, pressure_m: float) -> Iterator[str]:
    base, labels = fires.base, fires.base.network.node_labels
    each = list(zip(fires.hydrants.nodes.tolist(), fires.hydrants.flow.tolist(), fires.available))
    yield from fires.hydrants.warnings
    if (short := base.has_demand & (base.pressure_m < pressure_m)).any():
        yield notice(
            "Nodes with demand that are under the fire pressure of {pressure} even with no fire ({count}): {ids}. "
            "They are not counted as limits on other hydrants, whose fires may lower them further.",
            About.SERVICE,
            Severity.DECISIVE,
            pressure=q.PRESSURE.text(pressure_m, None),
            count=number(short.sum()),
            ids=with_pressures(base.network, short, base.pressure_m),
        )
    if len(fires.strayed):
        yield notice(
            "The model has more than one solution at its peak. Solved afresh, it gives other pressures than in its run "
            "at {count} nodes ({ids}), and the fire flows rest on those. Check pumps that are given only a power, "
            "and tanks that are empty or full.",
            About.MODEL,
            Severity.DECISIVE,
            count=number(len(fires.strayed)),
            ids=[labels[node] for node in fires.strayed],
        )
    if sucking := [labels[node] for node, need, one in each if one.vacuum_flow < need <= one.flow]:
        yield notice(
            "Hydrants that pass, but whose fire would draw a vacuum at a node with no customers, such as a high point "
            "or a pump's inlet ({count}): {ids}. Count on no more than their “vacuum_lps”. The tools that plan works "
            "take them as failing.",
            About.SERVICE,
            Severity.DECISIVE,
            count=number(len(sucking)),
            ids=sucking,
        )
    if abrupt := [labels[node] for node, _, one in each if one.is_abrupt]:
        yield notice(
            "Hydrants whose flow ends abruptly, with pressure to spare ({count}): {ids}. At a little more, a valve or "
            "a control shuts off the supply, or EPANET finds no solution. Check the valves and pumps that feed them.",
            About.SERVICE,
            count=number(len(abrupt)),
            ids=abrupt,
        )


def pressure_warnings(lows: LowPressures, labels: list[str], lowest_m: np.ndarray) -> Iterator[str]:
    if lows.too_high:
        yield notice(
            "Nodes whose low pressure no wider pipe would cure ({count}): {ids}. They lie too high for the tank, pump "
            "or valve that feeds them. Check their elevations; if those are right, they need more head.",
            About.SERVICE,
            count=number(len(lows.too_high)),
            ids=[labels[node] for node in sorted(lows.too_high, key=lambda node: lowest_m[node])],
        )
    if lows.untraced:
        yield notice(
            "So many nodes have low pressure that {count} of them are not traced to a pipe.",
            About.SERVICE,
            Severity.NOTE,
            count=number(lows.untraced),
        )

"""The pressures of a run: when each customer's is lowest, and which pipes take it."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..._core.progress import Progress
from ..._core.units import DAY, HOUR
from ..._epanet.codes import LinkKind
from ..._hydraulics.changes import Changes
from ..._hydraulics.network import Network
from ..._hydraulics.readings import Reading
from ..._hydraulics.trial import Trials
from .blame import Suspects, suspects

_MOST_TRACED = 200_000_000  # low nodes × links
_MOST_LINEARISED = 5_000_000  # periods × links
_BLOCK = 16


class PressureWatch:
    """Give `add` each reading of a run."""

    def __init__(self, network: Network) -> None:
        self._clock_s = network.start_clock_s
        #: By node, while it has demand.
        self.lowest_m = np.full(len(network.node_ids), np.inf)
        self.lowest_at_s = np.zeros(len(network.node_ids), np.int64)
        #: The lowest and the highest customer's pressure in each hour of the day.
        self.day_m = np.full((2, 24), np.nan)

    def add(self, reading: Reading) -> None:
        period, lower = reading.period, reading.has_demand & (reading.pressure_m < self.lowest_m)
        self.lowest_m[lower], self.lowest_at_s[lower] = reading.pressure_m[lower], period.start_s
        if len(served := reading.pressure_m[reading.has_demand]):
            start_s = self._clock_s + period.start_s
            hours = np.arange(start_s // HOUR, -(-(start_s + min(period.duration_s, DAY)) // HOUR)) % 24
            self.day_m[0, hours] = np.fmin(self.day_m[0, hours], served.min())
            self.day_m[1, hours] = np.fmax(self.day_m[1, hours], served.max())


class LowPressures(NamedTuple):
    suspects: dict[int, Suspects]  # by node
    too_high: list[int]  # the nodes that would be short even if no pipe lost any head
    untraced: int  # nodes


def trace_low_pressures(
    trials: Trials, watch: PressureWatch, low: np.ndarray, minimum_m: float, progress: Progress
) -> LowPressures:
    """Trace each of the nodes `low` on the network linearised about its own worst period. The lowest go first."""
    links = len(trials.network.link_ids)
    traced = low[np.argsort(watch.lowest_m[low], kind="stable")][: _MOST_TRACED // links]
    times = dict(Counter(watch.lowest_at_s[traced].tolist()).most_common(max(_MOST_LINEARISED // links, 1)))
    found: dict[int, Suspects] = {}
    too_high: list[int] = []

    def trace(reading: Reading) -> None:
        if reading.period.start_s not in times:
            return
        response, nodes = trials.response(reading.period), traced[watch.lowest_at_s[traced] == reading.period.start_s]
        loss = response.drop * (reading.period.flow != 0) * (reading.network.link_kind <= LinkKind.PIPE)
        for block in np.split(nodes, range(_BLOCK, len(nodes), _BLOCK)):
            progress((len(found) + len(too_high)) / len(traced))
            each = np.zeros((len(watch.lowest_m), len(block)), order="F")
            each[block, np.arange(len(block))] = 1.0
            for node, harm in zip(block.tolist(), -response.gradients(each).per_loss.T * loss):
                if harm[harm > 0].sum() < minimum_m - watch.lowest_m[node]:
                    too_high.append(node)
                else:
                    found[node] = suspects(harm, reading.network.pump_links)

    if len(traced):
        trials.run(
            Changes(), Progress(lambda _: progress((len(found) + len(too_high)) / len(traced))), trace, warn=False
        )
    return LowPressures(found, too_high, len(low) - len(found) - len(too_high))

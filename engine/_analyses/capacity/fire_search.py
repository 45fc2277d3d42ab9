"""The most that one hydrant can draw while it and every customer keep the fire pressure. Flows are in m³/s."""

from __future__ import annotations

import math
from ctypes import c_double
from typing import NamedTuple

import numpy as np

from ..._hydraulics.changes import DEMAND_DRIVEN, Changes
from ..._hydraulics.fire_settings import FIRE_FLOW_RANGE
from ..._hydraulics.readings import Reading
from ..._hydraulics.service import PRESSURE_TOLERANCE_M
from ..._hydraulics.snapshot import Snapshot
from .blame import Suspects, suspects

MOST_FLOW = FIRE_FLOW_RANGE.high / 1000
#: A fall of pressure goes about as this power of the fire's flow.
USUAL_POWER = 1.85

_LEAST_FLOW = 1e-5
_MOST_SOLVES = 60
_BISECT_AFTER = 5  # solves
_NARROW = 2e-4  # of the flow
_ABRUPT_M = 0.4
_SURELY_SETTLED = 0.2
_HEAD_ERROR_M = 0.02
_ERRORS = (1, 2)  # EPANET's EN_RELATIVEERROR and EN_MAXHEADERROR


class Precision(NamedTuple):
    pressure_m: float  # the search ends once the limiting node is this near to the fire pressure
    flow: float  # and the next step is under this share of the flow
    settled: float  # EPANET stops once all its flows together change by less than this many times the fire's
    first_settled: float  # the same in the first solve, which mostly serves to aim the second


FINE = Precision(0.02, 0.002, 0.01, 0.01)
QUICK = Precision(1.5, 0.02, 1.2, 3.0)


class Available(NamedTuple):
    flow: float
    limit_node: int | None  # None where nothing that EPANET solves limits it
    suspects: Suspects
    vacuum_flow: float = math.nan  # from which, roughly, a node without customers is under a vacuum
    is_abrupt: bool = False  # the pressure is still ample at this flow, and gone at a little more


class _Sample(NamedTuple):
    flow: float
    reading: Reading
    fall_m: np.ndarray  # by node
    limit_node: int
    used: float  # the share of its room that the limiting node has lost
    margin_m: float  # the least that any node has left
    is_settled: bool  # if not, it only aims the next solve


class FireSearch:
    def __init__(self, peak: Snapshot, base: Reading, pressure_m: float, precision: Precision) -> None:
        """`base` is the peak with no fire. Customers who are under the fire pressure even then limit nothing."""
        self._peak, self._base, self._precision = peak, base, precision
        self._room_m = base.pressure_m - pressure_m + PRESSURE_TOLERANCE_M
        is_watched = base.has_demand & (base.pressure_m >= pressure_m)
        self._watched = np.append(np.flatnonzero(is_watched), 0)  # the last is the hydrant
        self._others = np.flatnonzero(base.network.is_junction & ~is_watched & (base.pressure_m >= 0))
        self._all_flows = float(np.abs(base.period.flow).sum())

    def available(self, node: int, need: float, guess: float) -> Available:
        """Each solve aims the next by a power law. A bracket keeps that safe where valves or pumps switch."""
        if not self._room_m[node] > PRESSURE_TOLERANCE_M:
            return Available(0.0, node, {})
        self._watched[-1], precision = node, self._precision
        # A control may mend at one flow what fails at a lower one, so then the need itself is tried first.
        settled = precision.first_settled if self._peak.controls is None else precision.settled
        flow = min(max(guess, _LEAST_FLOW), MOST_FLOW) if self._peak.controls is None else need
        low, high = 0.0, math.inf
        last = holds = fails = None
        for solves in range(_MOST_SOLVES):
            sample = self._draw(node, flow, settled)
            aimed = self._aim(sample, last) if sample else flow / 2
            if sample is None or sample.is_settled:
                if sample and sample.used <= 1:
                    low, holds = flow, sample
                else:
                    high, fails = flow, sample
                if sample and self._is_near(sample, aimed):
                    return self._found(min(max(aimed, low), high * (1 - 1e-9)), sample, sample.limit_node)
                if low >= MOST_FLOW or high - low < max(_NARROW * low, _LEAST_FLOW):
                    break
                if high < math.inf and (not low < aimed < high or (solves >= _BISECT_AFTER and solves % 2)):
                    aimed = (low + high) / 2
            elif last and not last.is_settled:
                settled /= 10
            flow, last, settled = min(aimed, MOST_FLOW), sample, min(settled, precision.settled)
        limit_node = fails.limit_node if fails else None
        if holds is None:
            return Available(0.0, limit_node, {}, is_abrupt=True)
        found = self._found(low, holds, limit_node)._replace(is_abrupt=high < math.inf and holds.margin_m > _ABRUPT_M)
        # What shuts off the supply shows only once it has.
        return found._replace(suspects=suspects(self._losses(fails)) or found.suspects) if fails else found

    def _draw(self, node: int, flow: float, settled: float) -> _Sample | None:
        accuracy = min(max(settled * flow / (self._all_flows + flow), 1e-6), 0.01)
        changes = Changes(extra_demand={node: flow}, demand_model=DEMAND_DRIVEN)
        reading = self._peak.solve(changes, (accuracy, max(accuracy, 1e-3)))
        if reading is None:
            return None
        fall_m = self._base.pressure_m - reading.pressure_m
        room, fallen = self._room_m[self._watched], fall_m[self._watched]
        used = fallen / room
        worst = int(used.argmax())  # the first that is cut off, if any is
        share = math.inf if math.isnan(used[worst]) else float(used[worst])
        is_settled = settled < _SURELY_SETTLED or self._has_settled(flow)
        return _Sample(
            flow, reading, fall_m, int(self._watched[worst]), share, float((room - fallen).min()), is_settled
        )

    def _has_settled(self, flow: float) -> bool:
        """Ask EPANET how much its last step changed the flows, and how far any link's head loss is still out."""
        change, head_error = (self._peak.model.project.get("getstatistic", c_double, what) for what in _ERRORS)
        is_balanced = head_error * self._base.network.units.length <= _HEAD_ERROR_M
        return bool(is_balanced and change * self._all_flows <= self._precision.settled * flow)

    def _aim(self, sample: _Sample, last: _Sample | None) -> float:
        """Return the flow at which the limiting node would just use up its room."""
        power, node = USUAL_POWER, sample.limit_node
        if last and last.fall_m[node] > 0 and sample.fall_m[node] > 0 and abs(sample.flow / last.flow - 1) > 0.02:
            power = math.log(sample.fall_m[node] / last.fall_m[node]) / math.log(sample.flow / last.flow)
        return sample.flow * min(max(sample.used, 0.01), 1000.0) ** (-1 / min(max(power, 1.0), 4.0))

    def _is_near(self, sample: _Sample, aimed: float) -> bool:
        precision = self._precision
        return abs(sample.margin_m) <= precision.pressure_m and abs(aimed / sample.flow - 1) <= precision.flow

    def _found(self, flow: float, sample: _Sample, limit_node: int | None) -> Available:
        return Available(flow, limit_node, suspects(self._losses(sample)), self._vacuum_flow(sample))

    def _losses(self, sample: _Sample) -> np.ndarray:
        """Return each link's part in the limiting node's fall: the fire's flow in it, times the head that this costs.

        What is lost after the water has fallen as far as that node has is no concern of the node's.
        """
        network, fall_m = self._base.network, np.fmin(sample.fall_m, sample.fall_m[sample.limit_node])
        return (sample.reading.period.flow - self._base.period.flow) * (fall_m[network.end] - fall_m[network.start])

    def _vacuum_flow(self, sample: _Sample) -> float:
        under = self._others[sample.reading.pressure_m[self._others] < -PRESSURE_TOLERANCE_M]
        if not len(under) or not len(under := under[sample.reading.flowing[under]]):
            return math.nan
        return sample.flow * float((self._base.pressure_m[under] / sample.fall_m[under]).min()) ** (1 / USUAL_POWER)

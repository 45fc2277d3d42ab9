"""The most that one hydrant can draw while it and every customer keep the fire pressure. Flows are in m³/s."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np

from ..._epanet.codes import LinkKind
from ..._hydraulics.fire_settings import FIRE_FLOW_RANGE
from ..._hydraulics.readings import Reading
from ..._hydraulics.service import PRESSURE_TOLERANCE_M
from .blame import Suspects, suspects
from .fire_model import FireModel

MOST_FLOW = FIRE_FLOW_RANGE.high / 1000
#: A fall of pressure goes about as this power of the fire's flow.
USUAL_POWER = 1.85

_LEAST_FLOW = 1e-5
_MOST_SOLVES = 60
_BISECT_AFTER = 5  # solves
_NARROW = 2e-4  # of the flow
_ABRUPT_M = 0.4
_DOUBTFUL_M = 0.25
_SURELY_SETTLED = 0.2  # as Precision.settled
_HEAD_ERROR_M = 0.03
_UNMEASURED = 0.4


class Precision(NamedTuple):
    pressure_m: float  # the search ends once the limiting node is this near to the fire pressure
    flow: float  # and the next step is under this share of the flow
    settled: float  # EPANET stops once all its flows together change by less than this many times the fire's
    first_settled: float  # the same in the first solve, which mostly serves to aim the second


FINE = Precision(0.02, 0.002, 0.002, 0.002)
QUICK = Precision(2.0, 0.02, 1.2, 3.0)


class Available(NamedTuple):
    flow: float
    limit_node: int | None  # None where nothing that EPANET solves limits it
    suspects: Suspects
    vacuum_flow: float = math.nan  # from which, roughly, a node without customers is under a vacuum
    is_abrupt: bool = False  # the pressure is still ample at this flow, and gone at a little more
    is_doubtful: bool = False  # it was found in a reduced model, which is not true enough for this fire


class _Sample(NamedTuple):
    flow: float
    fall_m: np.ndarray  # by node
    gained: Callable[[], np.ndarray]  # by link
    limit_node: int
    used: float  # the share of its room that the limiting node has lost
    margin_m: float  # the least that any node has left
    is_settled: bool  # if not, it only aims the next solve


class FireSearch:
    def __init__(self, model: FireModel, base: Reading, pressure_m: float, precision: Precision) -> None:
        """`base` is the peak with no fire. Customers who are under the fire pressure even then limit nothing."""
        self._model, self._base, self._precision = model, base, precision
        self._room_m = base.pressure_m - pressure_m + PRESSURE_TOLERANCE_M
        is_watched = base.has_demand & (base.pressure_m >= pressure_m)
        self._watched = np.append(np.flatnonzero(is_watched), 0)  # the last is the hydrant
        self._others = np.flatnonzero(base.network.is_junction & ~is_watched & (base.pressure_m >= 0))
        self._devices = np.flatnonzero(base.network.link_kind > LinkKind.PIPE)

    def available(self, node: int, need: float, guess: float) -> Available:
        """Each solve aims the next by a power law. A bracket keeps that safe where valves or pumps switch."""
        if not self._room_m[node] > PRESSURE_TOLERANCE_M:
            return Available(0.0, node, {})
        self._watched[-1], precision = node, self._precision
        # A control may mend at one flow what fails at a lower one, so then the need itself is tried first.
        settled = precision.settled if self._model.has_controls else precision.first_settled
        flow = need if self._model.has_controls else min(max(guess, _LEAST_FLOW), MOST_FLOW)
        low, high = 0.0, math.inf
        last: _Sample | None = None
        holds = fails = last
        for solves in range(_MOST_SOLVES):
            sample = self._draw(node, flow, settled)
            power = _power(sample, last) if sample and last else None
            aimed = _aim(sample, power or USUAL_POWER) if sample else flow / 2
            if sample is None or sample.is_settled:
                if sample and sample.used <= 1:
                    low, holds = flow, sample
                else:
                    high, fails = flow, sample
                if sample and self._is_near(sample, aimed, power is not None):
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
        return found._replace(suspects=self._suspects(fails) or found.suspects) if fails else found

    def _draw(self, node: int, flow: float, settled: float) -> _Sample | None:
        drawn = self._model.draw(node, flow, settled)
        if drawn is None:
            return None
        room, fallen = self._room_m[self._watched], drawn.fall_m[self._watched]
        used = fallen / room
        worst = int(used.argmax())  # the first that is cut off, if any is
        share = math.inf if math.isnan(used[worst]) else float(used[worst])
        is_settled = settled < _SURELY_SETTLED or (
            drawn.head_error_m <= _HEAD_ERROR_M and drawn.flow_error <= self._precision.settled * flow
        )
        margin_m = float((room - fallen).min())
        return _Sample(flow, drawn.fall_m, drawn.gained, int(self._watched[worst]), share, margin_m, is_settled)

    def _is_near(self, sample: _Sample, aimed: float, is_measured: bool) -> bool:
        """The last step is not solved, so it must be shorter where the power that aims it is only the usual one."""
        within_m = self._precision.pressure_m * (1.0 if is_measured else _UNMEASURED)
        return abs(sample.margin_m) <= within_m and abs(aimed / sample.flow - 1) <= self._precision.flow

    def _found(self, flow: float, sample: _Sample, limit_node: int | None) -> Available:
        found = Available(flow, limit_node, self._suspects(sample), self._vacuum_flow(sample))
        if self._model.reduction is None:
            return found
        margins = (self._room_m - sample.fall_m - self._model.reduction.errors_m(sample.fall_m, sample.gained()))[
            self._watched
        ]
        return found._replace(is_doubtful=not margins.min() >= sample.margin_m - _DOUBTFUL_M)

    def _suspects(self, sample: _Sample) -> Suspects:
        """A link's part in the limiting node's fall is the fire's flow in it, times the head that this costs.

        What is lost after the water has fallen as far as that node has is no concern of the node's.
        """
        network, fall_m = self._base.network, np.fmin(sample.fall_m, sample.fall_m[sample.limit_node])
        return suspects(sample.gained() * (fall_m[network.end] - fall_m[network.start]), self._devices)

    def _vacuum_flow(self, sample: _Sample) -> float:
        base = self._base
        under = self._others[sample.fall_m[self._others] > base.pressure_m[self._others] + PRESSURE_TOLERANCE_M]
        if len(under):
            under = under[
                Reading(base.network, replace(base.period, flow=base.period.flow + sample.gained())).flowing[under]
            ]
        if not len(under):
            return math.nan
        return sample.flow * float((self._base.pressure_m[under] / sample.fall_m[under]).min()) ** (1 / USUAL_POWER)


def _power(sample: _Sample, last: _Sample) -> float | None:
    """Return the power of the flow as which the limiting node fell between two solves, if they are far enough apart."""
    now, before, step = sample.fall_m[sample.limit_node], last.fall_m[sample.limit_node], sample.flow / last.flow
    if not (now > 0 and before > 0 and abs(step - 1) > (0.02 if last.is_settled and sample.is_settled else 0.1)):
        return None
    return min(max(math.log(now / before) / math.log(step), 1.0), 4.0)


def _aim(sample: _Sample, power: float) -> float:
    """Return the flow at which the limiting node would just use up its room."""
    return sample.flow * min(max(sample.used, 0.01), 1000.0) ** (-1 / power)

"""A valve's setpoint, as one setting, two, or a curve with the flow; and the model that runs on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..._core.units import DAY, HOUR
from ..._epanet.document import Document, format_row
from ..._epanet.switching import with_lasting_timers
from ..._epanet.times import hours_text
from ..._hydraulics.network import Network

HOURS = DAY // HOUR
_CURVE_POINTS = 12
_LEAST_STEP_M = 0.2  # between the day's setting and the night's: a valve is set no finer
_LONGEST_NIGHT_H = 16  # a day setting for the peak hour alone would fail whenever the peak comes early


@dataclass(frozen=True, eq=False)
class Setpoint:
    """Pressures at a valve's outlet. With a curve, each hour has the highest setting that the curve gives in it."""

    hourly_m: np.ndarray  # by hour of the day
    flow: np.ndarray | None = None  # into the zone, in m³/s, at the points of the curve
    curve_m: np.ndarray | None = None

    def changed(self, change: Callable[[np.ndarray], np.ndarray]) -> Setpoint:
        curve_m = None if self.curve_m is None else change(self.curve_m)
        return replace(self, hourly_m=change(self.hourly_m), curve_m=curve_m)

    def raised(self, by_m: float) -> Setpoint:
        return self.changed(lambda metres: metres + by_m)

    def at_least(self, floor_m: float) -> Setpoint:
        return self.changed(lambda metres: np.maximum(metres, floor_m))

    def towards(self, top_m: float, share: float) -> Setpoint:
        """Return it raised by this share of the way to `top_m`."""
        return self.changed(lambda metres: metres + share * np.maximum(top_m - metres, 0.0))


#: By place in `Zones.valves`. A valve that is not in it is left as it is.
Plan = Mapping[int, Setpoint]


def setpoints(control: str, needed_m: np.ndarray, flow: np.ndarray, in_hour: np.ndarray) -> list[Setpoint]:
    """Return the lowest setpoints of a zone's valves that give what is needed in every period.

    `needed_m` has a row for each period and a column for each valve. `flow` is the zone's in each period, and
    `in_hour` says which hours of the day each period touches.
    """
    if control == "flow":
        curves = [_curve(flow, own) for own in needed_m.T]
        return [Setpoint(highest_by_hour(np.interp(flow, *curve), in_hour), *curve) for curve in curves]
    hourly = np.array([highest_by_hour(own, in_hour) for own in needed_m.T])
    night = _best_night(hourly) if control == "day-night" else np.ones(HOURS, bool)
    if (hourly.max(axis=1) - hourly[:, night].max(axis=1)).max() < _LEAST_STEP_M:
        night[:] = True
    return [Setpoint(np.where(night, own[night].max(), own.max())) for own in hourly]


def highest_by_hour(values: np.ndarray, in_hour: np.ndarray) -> np.ndarray:
    """An hour that the run never reaches gets the highest of all."""
    return np.array([values[within].max() if within.any() else values.max() for within in in_hour.T])


def _best_night(hourly: np.ndarray) -> np.ndarray:
    """The unbroken span of hours in which a second setting takes off most pressure."""
    hours = np.arange(HOURS)
    spans = [(hours - start) % HOURS < length for length in range(_LONGEST_NIGHT_H, 0, -1) for start in range(HOURS)]
    return max(spans, key=lambda span: round(span.sum() * (hourly.max(axis=1) - hourly[:, span].max(axis=1)).sum(), 6))


def _curve(flow: np.ndarray, needed_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Straight lines that never fall as the flow rises, and that pass under no point."""
    order = np.argsort(flow, kind="stable")
    flow, envelope = flow[order], np.maximum.accumulate(needed_m[order])
    wanted = np.linspace(flow[0], flow[-1], _CURVE_POINTS) + 1e-4 * flow[-1]
    points = np.unique(np.searchsorted(flow, wanted, "right") - 1)
    knots, curve = flow[points], envelope[points]
    excess = np.zeros(len(points))
    np.maximum.at(excess, np.searchsorted(knots, flow), envelope - np.interp(flow, knots, curve))
    return knots, np.maximum.accumulate(curve + np.maximum(excess, np.append(excess[1:], 0.0)))


def managed_document(network: Network, valves: np.ndarray, plan: Plan) -> Document:
    """Return the model with these setpoints in the place of the valves' own settings and timetables."""
    hourly = {network.link_ids[valves[place]]: own.hourly_m / network.pressure_unit_m for place, own in plan.items()}
    first = network.start_clock_s // HOUR % HOURS
    document = network.document.edited(
        "VALVES", lambda t: [*t[:5], hourly[t[0]][first], *t[6:]] if t[0] in hourly else t
    )
    document = document.commented_out("STATUS", lambda tokens: len(tokens) == 2 and tokens[0] in hourly)
    document = document.commented_out("CONTROLS", lambda tokens: len(tokens) > 1 and tokens[1] in hourly)
    controls = (
        format_row(["LINK", name, own[hour], "AT", "CLOCKTIME", hours_text(hour * HOUR)])
        for name, own in hourly.items()
        for hour in range(HOURS)
        if own[hour] != own[hour - 1]
    )
    return with_lasting_timers(document.appended("CONTROLS", controls))

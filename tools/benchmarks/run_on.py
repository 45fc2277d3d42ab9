"""A model file run on for some weeks in EPANET called directly, with only its duration changed. No engine code."""

from __future__ import annotations

from ctypes import byref, c_double, c_int, c_long, c_void_p, create_string_buffer
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .plain_epanet import plain_epanet

_DAY, _WARM_UP_DAYS, _PUMP, _TANK, _TIMER = 86400, 2, 2, 2, 2
_ELEVATION, _DEMAND, _HEAD, _MIN_LEVEL, _MAX_LEVEL = 0, 9, 10, 20, 21
_FLOW, _ENERGY, _EFFICIENCY, _EFFICIENCY_CURVE = 8, 13, 17, 20


@dataclass
class RunOn:
    """All but `mean_m` and `days` are after two days of warming up."""

    kwh: float  # a year, by EPANET's own power: at each pump's efficiency curve, or else at 0.75
    lowest_m: dict[str, float]  # by junction, while it has demand
    mean_m: float  # the pressure at all junctions
    tank_lowest: dict[str, float]  # as a share of each tank's range
    starts: np.ndarray  # by pump, the most in a day
    days: float  # that EPANET reached

    def faults(self, today: RunOn, min_pressure_m: float = 20.0) -> list[str]:
        """Return what serves worse than the limits and than today: pressures within 0.5 m, tanks within 1 %."""
        found = [
            n for n, low in self.lowest_m.items() if low < min(min_pressure_m, today.lowest_m.get(n, np.inf)) - 0.5
        ]
        found += [n for n, low in self.tank_lowest.items() if low < min(0.25, today.tank_lowest[n]) - 0.01]
        found += ["starts"] * bool((self.starts > np.maximum(today.starts, 6)).any())
        return found + ["stopped"] * (self.days < today.days)


def run_on(model: Path, library: Path | str, days: int = 28, *, repeat_timers: bool = False) -> RunOn:
    """With `repeat_timers`, controls that act AT TIME are set again for each day: that is for today's model."""

    def nodes(code: int) -> np.ndarray:
        values = np.empty(len(names))
        if hasattr(api, "EN_getnodevalues"):
            api.EN_getnodevalues(project, code, c_void_p(values.ctypes.data))
            return values
        return np.array([get("getnodevalue", c_double, node + 1, code) for node in range(len(names))])

    def of_pumps(code: int) -> np.ndarray:
        return np.array([get("getlinkvalue", c_double, pump, code) for pump in pumps])

    def name_of(node: int) -> str:
        api.EN_getnodeid(project, node + 1, text := create_string_buffer(64))
        return text.value.decode("latin-1")

    with plain_epanet(model, library) as (api, project, get):
        for control in range(1, get("getcount", c_int, 5) + 1) if repeat_timers else ():
            kind, link, setting, node, at = c_int(), c_int(), c_double(), c_int(), c_double()
            api.EN_getcontrol(project, control, byref(kind), byref(link), byref(setting), byref(node), byref(at))
            for day in range(1, days) if kind.value == _TIMER else ():
                get("addcontrol", c_int, kind, link, setting, node, c_double(at.value + day * _DAY))
        api.EN_settimeparam(project, 0, c_long(days * _DAY))
        names = [name_of(node) for node in range(get("getcount", c_int, 0))]
        kinds = np.array([get("getnodetype", c_int, node + 1) for node in range(len(names))])
        pumps = [link for link in range(1, get("getcount", c_int, 2) + 1) if get("getlinktype", c_int, link) == _PUMP]
        metres, elevation = 0.3048 if get("getflowunits", c_int) < 5 else 1.0, nodes(_ELEVATION)
        curveless, lowest = of_pumps(_EFFICIENCY_CURVE) == 0, np.full(len(names), np.inf)
        starts, was_on, kwh, mean, step = np.zeros((days + 1, len(pumps))), np.ones(len(pumps), bool), 0.0, 0.0, 1
        api.EN_openH(project)
        api.EN_initH(project, 0)
        while step:
            now, pressure, is_on = get("runH", c_long), nodes(_HEAD) - elevation, of_pumps(_FLOW) > 1e-3
            kw = of_pumps(_ENERGY) @ np.where(curveless, of_pumps(_EFFICIENCY) / 0.75, 1.0)
            counts, step = (nodes(_DEMAND) > 1e-6) | (kinds == _TANK), get("nextH", c_long)
            mean += step * pressure[kinds == 0].mean()
            if now >= _WARM_UP_DAYS * _DAY:
                kwh += kw * step / 3600
                np.minimum(lowest, pressure, out=lowest, where=counts)
                starts[now // _DAY] += is_on > was_on
            was_on = is_on
        empty, full = nodes(_MIN_LEVEL), nodes(_MAX_LEVEL)
        api.EN_closeH(project)
    return RunOn(
        kwh * 365 / (days - _WARM_UP_DAYS),
        {names[node]: metres * lowest[node] for node in np.flatnonzero((kinds == 0) & np.isfinite(lowest))},
        metres * mean / max(now, 1),
        {names[n]: (lowest[n] - empty[n]) / (full[n] - empty[n]) for n in np.flatnonzero(kinds == _TANK)},
        starts.max(axis=0),
        now / _DAY,
    )

"""The pumps' bill of a model file, in EPANET called directly. None of the engine's code takes part."""

from __future__ import annotations

import ctypes
from pathlib import Path
from typing import Any, Callable

from .plain_epanet import plain_epanet

_PUMP, _FLOW, _HEAD, _DURATION, _UNBALANCED, _CONTROLS, _TIMER = 2, 8, 10, 0, 14, 5, 2
_CFS = 0.3048**3
#: m³/s in each of EPANET's flow units. With the first five, heads are in feet.
_FLOW_UNITS: tuple[float, ...] = (_CFS, _CFS / 448.831, _CFS / 0.64632, _CFS / 0.5382, _CFS / 1.9837)
_FLOW_UNITS += (1e-3, 1e-3 / 60, 1e3 / 86400, 1 / 3600, 1 / 86400, 1.0)


def replayed_bill(
    model: Path, library: Path | str, days: int = 90, price: Callable[[float], float] = lambda hour: 0.12
) -> float:
    """A year's Σ γ q H of the pumps, at an efficiency of 0.75. `price` is of the hours since the run began.

    Controls that act AT TIME are set again for each repeat of the model's own duration, taken in whole days.
    """
    seconds = days * 86400

    def ends(link: int) -> tuple[int, int]:
        start, end = ctypes.c_int(), ctypes.c_int()
        api.EN_getlinknodes(project, link, ctypes.byref(start), ctypes.byref(end))
        return start.value, end.value

    def flow_by_lift(link: int, *nodes: int) -> float:
        suction, delivery = (get("getnodevalue", ctypes.c_double, node, _HEAD) for node in nodes)
        return max(0.0, get("getlinkvalue", ctypes.c_double, link, _FLOW) * (delivery - suction))

    with plain_epanet(model, library) as (api, project, get):
        period = 86400 * max(1, -(-get("gettimeparam", ctypes.c_long, _DURATION) // 86400))
        for control in range(1, get("getcount", ctypes.c_int, _CONTROLS) + 1):
            kind, link, node, setting, at = *(ctypes.c_int() for _ in range(3)), ctypes.c_double(), ctypes.c_double()
            found: tuple[Any, ...] = kind, link, setting, node, at
            api.EN_getcontrol(project, control, *(ctypes.byref(one) for one in found))
            for later in range(int(at.value) + period, seconds, period) if kind.value == _TIMER else ():
                get("addcontrol", ctypes.c_int, kind, link, setting, node, ctypes.c_double(later))
        api.EN_settimeparam(project, _DURATION, ctypes.c_long(seconds))
        if get("getoption", ctypes.c_double, _UNBALANCED) < 0:
            api.EN_setoption(project, _UNBALANCED, ctypes.c_double(0))
        links = range(1, get("getcount", ctypes.c_int, 2) + 1)
        pumps = [(link, *ends(link)) for link in links if get("getlinktype", ctypes.c_int, link) == _PUMP]
        units = get("getflowunits", ctypes.c_int)
        api.EN_openH(project)
        api.EN_initH(project, 0)
        total, step = 0.0, 1
        while step:
            now, power = get("runH", ctypes.c_long), sum(flow_by_lift(*pump) for pump in pumps)
            step = get("nextH", ctypes.c_long)
            total += power * min(step, max(0, seconds - now)) * price(now / 3600)
        api.EN_closeH(project)
    return 9.81 * _FLOW_UNITS[units] * (0.3048 if units < 5 else 1.0) * total / seconds * 8760 / 0.75

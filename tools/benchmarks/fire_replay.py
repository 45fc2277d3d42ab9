"""Stated fire flows, drawn again in EPANET called directly. None of the engine's code takes part."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from ctypes import c_double, c_int, c_long
from pathlib import Path
from typing import Any

from .plain_epanet import plain_epanet

_DURATION, _ELEVATION, _DEMAND, _HEAD, _ACCURACY, _MULTIPLIER, _UNBALANCED = 0, 0, 9, 10, 1, 4, 14
#: By EPANET's code of the flow unit: that unit in one L/s, and the metres in the unit of length.
_UNITS = {0: (0.0353147, 0.3048), 1: (15.85032, 0.3048), 5: (1.0, 1.0), 6: (60.0, 1.0), 8: (3.6, 1.0)}


def replayed(
    model: Path, library: Path, rows: Iterable[dict[str, Any]], fire_s: int, pressure_m: float = 14.0
) -> list[tuple[float, float]]:
    """Return, for each row of `capacity`, the metres left at its limiting node and at the lowest customer.

    The model is run from its start to `fire_s` for each. Customers under `pressure_m` before the fire do not count.
    """

    def pressure(node: int) -> float:
        return metres * (get("getnodevalue", c_double, node, _HEAD) - get("getnodevalue", c_double, node, _ELEVATION))

    def each() -> Iterator[tuple[float, float]]:
        own_accuracy = get("getoption", c_double, _ACCURACY)
        for row in rows:
            api.EN_setoption(project, _ACCURACY, c_double(own_accuracy))
            api.EN_initH(project, 10)
            while get("runH", c_long) < fire_s and get("nextH", c_long):
                pass
            served = [
                n for n in junctions if get("getnodevalue", c_double, n, _DEMAND) > 0 and pressure(n) >= pressure_m
            ]
            hydrant, limit = (get("getnodeindex", c_int, row[name].encode()) for name in ("node_id", "limit_node"))
            fire = row["fire_lps"] * per_lps / get("getoption", c_double, _MULTIPLIER)
            api.EN_adddemand(project, hydrant, c_double(fire), b"replay", b"")
            api.EN_setoption(project, _ACCURACY, c_double(1e-5))
            get("runH", c_long)
            yield pressure(limit), min(map(pressure, [hydrant, *served]))
            api.EN_deletedemand(project, hydrant, get("getnumdemands", c_int, hydrant))

    with plain_epanet(model, library) as (api, project, get):
        per_lps, metres = _UNITS[get("getflowunits", c_int)]
        junctions = range(1, 1 + get("getcount", c_int, 0) - get("getcount", c_int, 1))
        if fire_s > get("gettimeparam", c_long, _DURATION):
            api.EN_settimeparam(project, _DURATION, c_long(fire_s))
        api.EN_setoption(project, _UNBALANCED, c_double(10))
        api.EN_addpattern(project, b"replay")
        api.EN_openH(project)
        return list(each())

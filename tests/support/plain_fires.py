"""A fire at every node with demand in turn, in EPANET called directly. None of the engine's code takes part."""

import ctypes
import os
from ctypes import byref, c_double, c_int, c_long

_ELEVATION, _DEMAND, _HEAD, _ACCURACY, _MULTIPLIER = 0, 9, 10, 1, 4


def fire_pressures(model, library, flow_lps):
    """The metres left at each hydrant, by node index, at the model's own peak. It must be in L/s or gpm."""
    api, project = ctypes.CDLL(str(library)), ctypes.c_void_p()

    def get(function, kind, *arguments):
        value = kind()
        assert getattr(api, "EN_" + function)(project, *arguments, byref(value)) < 100
        return value.value

    def node_value(node, what):
        return get("getnodevalue", c_double, node, what)

    def periods():
        api.EN_initH(project, 10)
        while True:
            yield get("runH", c_long)
            if not get("nextH", c_long):
                return

    api.EN_createproject(byref(project))
    try:
        assert api.EN_open(project, os.fsencode(model), os.fsencode(os.devnull), b"") < 100
        per_lps, metres = {5: (1.0, 1.0), 1: (15.85032, 0.3048)}[get("getflowunits", c_int)]
        junctions = range(1, 1 + get("getcount", c_int, 0) - get("getcount", c_int, 1))
        api.EN_addpattern(project, b"fire")
        api.EN_openH(project)
        demands = {now: [node_value(node, _DEMAND) for node in junctions] for now in periods()}
        peak = max(demands, key=lambda now: round(sum(max(one, 0) for one in demands[now]), 4))
        next(now for now in periods() if now == peak)
        api.EN_setoption(project, _ACCURACY, c_double(1e-5))
        fire, left = c_double(flow_lps * per_lps / get("getoption", c_double, _MULTIPLIER)), {}
        for node in (node for node in junctions if demands[peak][node - 1] > 0):
            api.EN_adddemand(project, node, fire, b"fire", b"")
            get("runH", c_long)
            left[node] = metres * (node_value(node, _HEAD) - node_value(node, _ELEVATION))
            api.EN_deletedemand(project, node, get("getnumdemands", c_int, node))
        return left
    finally:
        api.EN_deleteproject(project)

"""The order of the work: which tool takes which one's result."""

from __future__ import annotations

PROGRAMME = "programmefromlayers"
PRINT = "mapreport"

STEPS = ("burstforecast", "consequence", "renewal", "programme")

#: By the algorithm that made a result: the tool that comes next, and the fields of the layer that it takes as PIPES.
NEXT = {
    "burstforecast": ("consequence", ("pipe_id", "burst_km", "burst_rank")),
    "consequence": ("renewal", ("pipe_id", "segment", "cut_off")),
    "renewal": ("programme", ("capex", "saving")),
    "programme": ("strategy", ("pipe_id", "capex", "job_id")),
    "economicfriction": ("renewal", ("pipe_id", "j_ratio")),
    "frictionfromflows": ("burstforecast", ("pipe_id", "j_ratio")),
}
#: The results that a tool's dialog starts with as PIPES: the newest of them.
FED_BY = {
    "consequence": ("burstforecast",),
    "renewal": ("consequence", "burstforecast"),
    "programme": ("renewal",),
    "strategy": ("renewal", "consequence", "burstforecast"),
}
_OF_THE_MODEL = ("NETWORK", "CRS", "GROWTH", "DURATION", "MIN_PRESSURE", "FIRE_FLOW", "FIRE_PRESSURE", "HYDRANTS")
#: Where the next tool takes no result: that tool, the parameters that it is given again, and those that are set for it.
NEXT_WITH_SAME_INPUTS: dict[str, tuple[str, tuple[str, ...], dict[str, int]]] = {
    "checkdata": ("burstforecast", ("PIPES", "BURSTS"), {}),
    "capacity": ("sizepipes", _OF_THE_MODEL, {"EXISTING": 1}),
}

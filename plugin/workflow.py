"""The order of the work: how the menu groups the tools, and which tool takes which one's result."""

from __future__ import annotations

from ..engine._core.text import mark

PROGRAMME = "programmefromlayers"
PRINT = "mapreport"

STEPS = ("burstforecast", "consequence", "renewal", "programme")
GROUPS = (
    (mark("Renewal, step by step"), STEPS),
    (mark("Friction and energy"), ("economicfriction", "frictionfromflows", "energyaudit", "sensitivity", "setpoint")),
    (mark("New pipes"), ("sizepipes", "sizeextension", "pumpingmain")),
    (mark("Hydraulic model"), ("buildnetwork", "renewalfromlayers")),
)

#: By the algorithm that made a result: the tool that comes next, and the fields of the layer that it takes as PIPES.
NEXT = {
    "burstforecast": ("consequence", ("pipe_id", "burst_km", "burst_rank")),
    "consequence": ("renewal", ("pipe_id", "segment", "cut_off")),
    "renewal": ("programme", ("capex", "saving")),
    "economicfriction": ("renewal", ("pipe_id", "j_ratio")),
    "frictionfromflows": ("burstforecast", ("pipe_id", "j_ratio")),
}
#: The results that a tool's dialog starts with as PIPES: the newest of them.
FED_BY = {"consequence": ("burstforecast",), "renewal": ("consequence", "burstforecast"), "programme": ("renewal",)}

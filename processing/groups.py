"""The three ways into the tools, for the toolbox and the menu. Each lists its tools in the order of the work."""

from __future__ import annotations

from typing import NamedTuple

from ..engine._core.text import mark


class Group(NamedTuple):
    id: str
    title: str
    tools: tuple[str, ...]


RENEW = Group(
    "renew",
    mark("Renew mains"),
    ("checkdata", "burstforecast", "consequence", "renewal", "programme", "strategy"),
)
SIZE = Group(
    "size",
    mark("Check and size a network"),
    (
        *("buildnetwork", "capacity", "economicfriction", "frictionfromflows", "sensitivity"),
        *("sizepipes", "sizeextension", "renewalfromlayers", "pumpingmain"),
    ),
)
RUN = Group("run", mark("Run the pumps and valves"), ("energyaudit", "setpoint", "pumping", "pressure"))
WAYS_IN = (RENEW, SIZE, RUN)
_FOR_ALL = Group("present", mark("Reports"), ())


def group_of(tool: str) -> Group:
    return next((group for group in WAYS_IN if tool in group.tools), _FOR_ALL)

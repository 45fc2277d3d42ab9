"""The units of a layer's values."""

from __future__ import annotations

from ...engine._core.text import mark
from ...engine._core.units import HeadLoss
from ...engine._tables.attributes import DIAMETER_UNITS, FLOW_UNITS
from .kinds import Choice

FLOW_UNIT = Choice(
    "FLOW_UNIT",
    mark("Unit of flow"),
    help=mark("As in EPANET, a US unit means that lengths are in feet and Darcy–Weisbach roughness in millifeet."),
    options=tuple((unit.label, unit) for unit in FLOW_UNITS),
)
DIAMETER_UNIT = Choice(
    "DIAMETER_UNIT",
    mark("Unit of diameter"),
    help=mark('A value that names its unit, such as DN150 or 6", is read in that one. WNTR writes metres.'),
    options=tuple((unit.label, unit) for unit in DIAMETER_UNITS),
)
HEADLOSS = Choice(
    "HEADLOSS",
    mark("Head-loss formula of the roughness"),
    options=(
        (mark("Hazen–Williams (C, about 130)"), HeadLoss.HAZEN_WILLIAMS),
        (mark("Darcy–Weisbach (mm, about 0.1)"), HeadLoss.DARCY_WEISBACH),
        (mark("Chézy–Manning (n, about 0.011)"), HeadLoss.CHEZY_MANNING),
    ),
)

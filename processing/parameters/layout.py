"""The parameters of the valves, sources and customers that lie on the mains."""

from __future__ import annotations

from ...engine._assets.layout.choices import DISTANCE_RANGE, LayoutChoices
from ...engine._core.text import mark
from .kinds import FieldOf, Layer, Number
from .outputs import LayerOutput

_DEFAULT = LayoutChoices()

VALVES = Layer("VALVES", mark("Valves"), required=True, geometry="point")
VALVE_STATUS_FIELD = FieldOf(
    "VALVE_STATUS_FIELD",
    mark("Valve status field"),
    help=mark("A closed valve is a standing boundary. One that is stuck or abandoned shuts nothing."),
    layer=VALVES,
)
VALVE_DISTANCE = Number(
    "VALVE_DISTANCE",
    mark("Greatest distance from a valve to its main (m)"),
    _DEFAULT.valve_distance_m,
    advanced=True,
    allowed=DISTANCE_RANGE,
)
SOURCES = Layer(
    "SOURCES",
    mark("Sources: works, reservoirs and tanks"),
    help=mark("Blank: those of the model. With neither, customers downstream of a shut segment are not counted."),
    geometry="any",
)
CUSTOMERS = Layer(
    "CUSTOMERS",
    mark("Customers (points or buildings)"),
    help=mark("Each is joined to its nearest main. Blank: estimated from the model's demands, or else the length."),
    geometry="any",
)
CUSTOMER_COUNT_FIELD = FieldOf(
    "CUSTOMER_COUNT_FIELD", mark("Field with the number of customers (blank: 1 each)"), layer=CUSTOMERS
)
CRITICAL_FIELD = FieldOf(
    "CRITICAL_FIELD",
    mark("Field that marks critical sites"),
    help=mark("Such as hospitals. Any value but blank, 0 or no marks one."),
    layer=CUSTOMERS,
)
TOLERANCE = Number(
    "TOLERANCE",
    mark("Snapping tolerance (m)"),
    _DEFAULT.tolerance_m,
    advanced=True,
    help=mark("A pipe's end is joined to any main within this distance."),
    allowed=DISTANCE_RANGE,
)
PROBLEMS = LayerOutput("PROBLEMS", mark("Problems"), geometry="point")

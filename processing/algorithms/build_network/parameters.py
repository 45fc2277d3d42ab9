"""The layers of a build, and for each the fields that are read, by their role in the engine."""

from __future__ import annotations

from ....engine._analyses.build import ROLES
from ....engine._core.text import mark
from ...parameters.kinds import FieldOf, Layer

PIPES = Layer("PIPES", mark("Pipes"), required=True)
JUNCTIONS = Layer(
    "JUNCTIONS", mark("Junctions"), help=mark("One is made at each pipe end that has none."), geometry="point"
)
RESERVOIRS = Layer(
    "RESERVOIRS",
    mark("Reservoirs and other sources"),
    help=mark("A pumping station with no known curve can be a reservoir at its delivery head."),
    geometry="point",
)
TANKS = Layer("TANKS", mark("Tanks"), geometry="point")
_DEVICE_HELP = mark("Lines drawn from inlet to outlet, or points on a pipe.")
PUMPS = Layer("PUMPS", mark("Pumps"), help=_DEVICE_HELP, geometry="any")
VALVES = Layer("VALVES", mark("Valves"), help=_DEVICE_HELP, geometry="any")
CUSTOMERS = Layer(
    "CUSTOMERS",
    mark("Customers"),
    help=mark("The demand of each goes to the nearer end of the nearest pipe."),
    geometry="point",
)

LAYERS = {layer.name.lower(): layer for layer in (PIPES, JUNCTIONS, RESERVOIRS, TANKS, PUMPS, VALVES, CUSTOMERS)}

#: By their names in BuildSettings.fields.
FIELDS = {
    f"{kind}.{name}": FieldOf(role.parameter, role.label, advanced=True, layer=LAYERS[kind])
    for kind, roles in ROLES.items()
    for name, role in roles.items()
    if role.parameter
}

"""The keys of roles.py and of the vocabulary, in the reader's language."""

from __future__ import annotations

from .._core.text import mark, tr
from .materials import MATERIALS, material_label
from .roles import DEFAULT, IGNORE, LAYER, OURS, UNKNOWN, UNREAD, YOURS

_KINDS = {
    "pipes": mark("Mains"),
    "bursts": mark("Bursts"),
    "valves": mark("Valves"),
    "customers": mark("Customers"),
    "sources": mark("Sources"),
    "hydrants": mark("Hydrants"),
}
_ROLES = {
    "pipe_id": mark("id"),
    "valve_id": mark("id"),
    "diameter": mark("diameter"),
    "wall": mark("wall thickness"),
    "sdr": "SDR",
    "pn": "PN",
    "length": mark("length"),
    "material": mark("material"),
    "installed": mark("year laid"),
    "lined": mark("year lined"),
    "is_lined": mark("lined or not"),
    "lining_kind": mark("kind of lining"),
    "end_date": mark("date taken out of service"),
    "street": mark("street"),
    "status": mark("status"),
    "function": mark("kind of pipe"),
    "valve_type": mark("kind of valve"),
    "burst_date": mark("date of the burst"),
    "burst_pipe": mark("pipe that burst"),
    "burst_job": mark("job number"),
    "burst_kind": mark("kind of job"),
    "burst_status": mark("status"),
    "customer_count": mark("number of customers"),
    "critical": mark("critical site"),
    "hydrant_flow": mark("fire flow"),
    "type": mark("type"),
    "date": mark("date"),
}
#: Materials have theirs in materials.py. A kind of control valve is known by its letters.
_MEANINGS = {
    "in_service": mark("in service"),
    "out_of_service": mark("out of service"),
    "planned": mark("planned"),
    "cancelled": mark("cancelled"),
    "open": mark("open"),
    "closed": mark("closed"),
    "stuck": mark("cannot be shut"),
    "check_valve": mark("check valve"),
    "check": mark("check valve"),
    "isolation": mark("shuts the main"),
    "fitting": mark("does not shut the main"),
    "main": mark("main"),
    "connection": mark("service connection"),
    "hydrant_leg": mark("hydrant leg"),
    "drain": mark("drain or overflow"),
    "burst": mark("burst of a main"),
    "not_burst": mark("no burst"),
    "not_main": mark("not on a main"),
    "structural": mark("structural lining"),
    "coating": mark("coating"),
    "critical": mark("critical site"),
    "not_critical": mark("ordinary customer"),
    UNKNOWN: mark("unknown"),
    IGNORE: mark("ignore"),
}
_BASES = {
    OURS: mark("usual word"),
    LAYER: mark("the layer's code list"),
    YOURS: mark("yours"),
    DEFAULT: mark("assumed"),
    UNREAD: mark("not read"),
}


def kind_label(kind: str) -> str:
    return tr(_KINDS.get(kind, kind))


def role_label(role: str) -> str:
    return tr(_ROLES.get(role, role))


def meaning_label(means: str) -> str:
    """Of a value, or of a whole field, which means its role."""
    return material_label(means) if means in MATERIALS else tr(_MEANINGS.get(means) or _ROLES.get(means, means))


def basis_label(basis: str) -> str:
    return tr(_BASES.get(basis, basis))

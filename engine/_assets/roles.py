"""What a field can be taken for, what its values can mean, and on what basis. These keys are public."""

from __future__ import annotations

from typing import NamedTuple

from .._core.text import mark

#: Our own words, the layer's code list, the user's vocabulary or choice, an assumption, and a field not used.
OURS, LAYER, YOURS, DEFAULT, UNREAD = "vocabulary", "layer", "yours", "default", "unread"
UNKNOWN, IGNORE = "unknown", "ignore"
#: The kinds of layer, by which the rows of a vocabulary may be limited.
KINDS = ("pipes", "bursts", "valves", "customers", "sources", "hydrants")


class Coded(NamedTuple):
    """A role whose values are codes or words."""

    table: str  # of vocabulary/, which holds its meanings
    assumed: str  # the meaning of a value that is not understood


CODED = {
    "status": Coded("statuses", "in_service"),
    "burst_status": Coded("statuses", "in_service"),
    "material": Coded("materials", UNKNOWN),
    "valve_type": Coded("valves", "isolation"),
    "function": Coded("functions", "main"),
    "burst_kind": Coded("events", "burst"),
    "lining_kind": Coded("linings", "structural"),
    "critical": Coded("criticality", "not_critical"),
}
TABLES = tuple(dict.fromkeys(coded.table for coded in CODED.values()))

ROLE_LABELS = {
    "pipe_id": mark("id"),
    "valve_id": mark("id"),
    "diameter": mark("diameter"),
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
    "burst_kind": mark("kind of job"),
    "burst_status": mark("status"),
    "customer_count": mark("number of customers"),
    "critical": mark("critical site"),
    "hydrant_flow": mark("fire flow"),
    "type": mark("type"),
    "date": mark("date"),
    "left_out": mark("left out"),
}
#: Materials have theirs in materials.py. A kind of control valve is known by its letters.
MEANING_LABELS = {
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
BASIS_LABELS = {
    OURS: mark("usual word"),
    LAYER: mark("the layer's code list"),
    YOURS: mark("yours"),
    DEFAULT: mark("assumed"),
    UNREAD: mark("not read"),
}

"""What a field can be taken for, what its values can mean, and on what basis. These keys are public."""

from __future__ import annotations

from typing import NamedTuple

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

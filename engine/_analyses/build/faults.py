"""Everything that can be wrong with a feature. A kind is public, and a message fits a Shapefile's 254 characters."""

from __future__ import annotations

from typing import NamedTuple

from ..._core.text import mark
from .fields import ERROR, NOTE, WARNING


class Fault(NamedTuple):
    severity: str
    kind: str
    text: str  # marked for translation
    logged: bool = True  # unless a warning of the whole layer counts such features


def _error(kind: str, text: str) -> Fault:
    return Fault(ERROR, kind, text)


def _warning(kind: str, text: str) -> Fault:
    return Fault(WARNING, kind, text)


def _note(kind: str, text: str) -> Fault:
    return Fault(NOTE, kind, text)


BAD_VALUE = _error("bad_value", mark("In “{field}”, {why}. Correct it."))
NO_DIAMETER = _error("diameter", mark("It has no diameter. Fill it in."))
NO_PIPE_DIAMETER = NO_DIAMETER._replace(
    text=mark("It has no diameter. Fill it in, or give one for all such pipes (DEFAULT_DIAMETER).")
)
ASSUMED_DIAMETER = _warning("diameter", mark("It has no diameter, and is taken to have {value}."))
BAD_DIAMETER = BAD_VALUE._replace(kind=NO_DIAMETER.kind)
NO_ROUGHNESS = Fault(
    WARNING,
    "roughness",
    mark("This pipe, and any other with no roughness and no material, counts as new {material}."),
    False,
)
UNKNOWN_MATERIAL = Fault(
    WARNING,
    "roughness",
    mark("The material “{value}” is not known, so this pipe and any like it count as new {material}."),
    False,
)
ASSUMED_ROUGHNESS = _warning(
    "roughness",
    mark(
        "No field of roughness or material was found, so all pipes count as new ductile iron. Old pipes lose much more "
        "head. Choose or add such a field (ROUGHNESS_FIELD or MATERIAL_FIELD)."
    ),
)
NO_HEAD = _error("missing_value", mark("The reservoir has no head. Fill in the elevation of its water surface."))
BAD_TANK = _error(
    "missing_value",
    mark("A tank needs a diameter, and an initial level between its minimum and maximum. Fill them in."),
)
NO_PUMP_CURVE = _error(
    "missing_value",
    mark(
        "The pump has no curve, duty point or power. Fill in one, or replace the station by a reservoir at its "
        "delivery head."
    ),
)
PUMP_BY_POWER = _warning(
    "pump",
    mark("The pump has no curve, so all its power is taken to reach the water. A motor's rating is too high for that."),
)
PUMP_GONE = _warning("pump", mark("The pump is not in service, and is left out. To shut its pipe, write Closed."))
VALVE_GONE = _warning("valve", mark("The valve is not in service but is part of a live main, so it is taken as open."))
ZERO_SETTING = _warning("valve", mark("The {type} valve has a setting of 0, so it passes no water. Check it."))
SETTING_IGNORED = _warning(
    "valve", mark("The valve only isolates, by its type, so its setting is ignored. If it regulates, write PRV or FCV.")
)
SETTING_MOVED = _warning(
    "elevation",
    mark("The valve lies at {own} and its junction at {other}, so its setting is shifted to match."),
)
NO_SETTING = _error("missing_value", mark("The {type} valve has no setting. Fill it in."))
NO_VALVE_TYPE = _error("missing_value", mark("The valve has a setting but no type. Fill it in, such as PRV."))
NO_DEMAND_VALUE = _warning("missing_value", mark("The customer has no demand, and counts as zero."))
NAMED_PATTERN = _warning(
    "pattern", mark("The layer names the pattern “{value}” but does not hold it, so it is not used.")
)
VALVE_HELD_OPEN = _warning(
    "valve", mark("The {type} valve has the status Open, so it ignores its setting. To make it regulate, write Active.")
)

DUPLICATE_ID = _error(
    "duplicate_id",
    mark("Another pipe has the id {id}. Give each its own, or choose another id field, so that results can return."),
)
ID_IN_BASE = _error("duplicate_id", mark("The base model already has a pipe {id}. Give the new pipe another id."))
REPEATED_ID = _warning("duplicate_id", mark("Another feature of this layer has the id {id}. The model renames one."))
NO_ID = _warning("no_id", mark("The pipe has no id, so its results cannot return to this feature. Fill it in."))

NO_GEOMETRY = _warning("no_geometry", mark("It has no usable geometry, and is left out. Draw it or delete it."))
SEVERAL_POINTS = _error("geometry", mark("It has several points. Make one feature of each."))
NO_LENGTH = _warning("zero_length", mark("The pipe has no length, and is left out. Redraw it or delete it."))
ODD_LENGTH = _warning(
    "length", mark("Its length field says {given}, which is used, but it is drawn {drawn} long. Check it.")
)
LENGTH_IN_FEET = _warning(
    "length",
    mark("Its length field says {given}, which is used, but it is drawn {drawn} long. Is the field in feet?"),
)
DRAWN_TWICE = _warning(
    "overlap", mark("It lies on top of {other}, and both carry water. Delete one, unless they are twin mains.")
)
GAP = _warning(
    "gap", mark("It ends {gap} from {other} and is not joined to it. If they meet, extend it or raise the tolerance.")
)
SNAPPED = _note("snapped", mark("Its end was joined across a gap of {gap}."))
SPLIT = _note("split", mark("The pipe was split here, where something joins it. Its results return as one."))
OUTLET = _note("snapped", mark("{other} ends at this outline, so it is joined to it."))
BASE_SPLIT = _note(
    "split",
    mark("This pipe of the base model was split here. Its first piece keeps its id, status, controls and minor loss."),
)
SAME_PLACE = _warning("same_place", mark("It lies on {other}. They are one junction, with the demand of both."))
ON_BASE_NODE = _note("same_place", mark("It is the base model's junction {other}, to which its demand is added."))
DEMAND_ON_SOURCE = _error(
    "same_place", mark("Its demand falls on the reservoir or tank {other}, which cannot have one. Move it.")
)

NO_SOURCE = _error(
    "no_source",
    mark("The network has no source. Give a layer of reservoirs, with a point and a head for each source or station."),
)
ISLAND = _error(
    "island",
    mark(
        "This part ({length} of pipe, {demand} of demand) reaches no reservoir or tank. Join it, or tick "
        "“Leave out what reaches no source”."
    ),
)
ISLAND_NEAR = _error(
    "island",
    mark(
        "This part ({length} of pipe, {demand} of demand) reaches no reservoir or tank. A tolerance of {tolerance} m "
        "would join it (TOLERANCE)."
    ),
)
ISLAND_DROPPED = _warning(
    "island", mark("This part ({length} of pipe, {demand} of demand) reaches no source, and is left out.")
)
OFF_PIPE = _error(
    "off_pipe",
    mark("It is on no pipe. Move it onto one, raise the tolerance, or tick “Leave out what reaches no source”."),
)
OFF_PIPE_BY = _error(
    "off_pipe",
    mark(
        "It is {gap} from the nearest pipe. Move it onto one, raise the tolerance, or tick “Leave out what "
        "reaches no source”."
    ),
)
SOURCE_OFF_PIPE = _error(
    "off_pipe",
    mark(
        "This source is {gap} from the nearest pipe. Move it onto one, draw a pipe to it, or join sources within "
        "{reach} m (SOURCE_DISTANCE)."
    ),
)
SOURCE_JOINED = _warning("off_pipe", mark("This source is joined to {other} by {gap} of new pipe like it. Check it."))
OFF_PIPE_DROPPED = _warning("off_pipe", mark("It is on no pipe, and is left out."))
NO_SERVING_PIPE = _error("off_pipe", mark("There is no open pipe with a junction to take the customers' demand."))
FAR_CUSTOMER = _warning("far_customer", mark("The customer is {gap} from the nearest pipe, {other}. Check it."))

DEVICE_ON_BASE = _error("device", mark("It is on the base model. Put it on a new pipe, or draw it as a line."))
DEVICE_UNCLEAR = _error(
    "device",
    mark("Its inlet and outlet cannot be told from the pipes here. Move it along one pipe, or draw it as a line."),
)
DEVICES_TOGETHER = _error("device", mark("It lies on {other}. Move them apart, in the order of the flow."))
DEVICE_WITHOUT_LENGTH = _error("device", mark("It starts and ends at one node. Redraw it from inlet to outlet."))
DEVICE_DIRECTION = _warning(
    "direction",
    mark("It is a point, so it acts in the direction in which {other} is drawn. If that is wrong, reverse the line."),
)
DEVICE_TURNED = _warning(
    "direction",
    mark("As drawn, it would keep the water from the demands behind it, so it acts towards them. Check it."),
)
PUMP_TOWARDS_SOURCE = _warning(
    "direction", mark("It pumps from the demands towards a reservoir. If that is wrong, reverse the line.")
)
VALVE_ON_SOURCE = _error(
    "valve", mark("EPANET cannot join this valve directly to a reservoir or tank. Put a short pipe between them.")
)
VALVES_CLASH = _error(
    "valve", mark("EPANET cannot join this valve directly to the valve {other}. Put a short pipe between them.")
)

NO_ELEVATION = _error(
    "elevation",
    mark("It has no elevation. Give an elevation field, Z values, a DEM, or one elevation for flat ground."),
)
NO_ELEVATIONS = _error(
    "elevation",
    mark(
        "No junction in this part has an elevation. Give an elevation field, Z values, a DEM, or one elevation for "
        "flat ground."
    ),
)
ASSUMED_FLAT = _warning(
    "elevation",
    mark(
        "No junction has an elevation, so all are put at 0. Friction figures hold, but pressures mean nothing. For "
        "those, give an elevation field, Z values or a DEM."
    ),
)
ESTIMATED_ELEVATION = _warning(
    "elevation", mark("The junction here has no elevation; {value} was estimated from its neighbours.")
)

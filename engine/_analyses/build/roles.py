"""The layers of a build, and the fields that are read from each."""

from __future__ import annotations

from typing import NamedTuple

from ..._core.text import mark


class Role(NamedTuple):
    usual: str  # roles of _assets/vocabulary/fields.csv
    label: str  # marked for translation
    parameter: str = ""  # by which a dialog chooses the field; without one, it is only found by its name
    needed: bool = False


_DEMAND_PATTERN = Role("demand_pattern", mark("Demand pattern"))
_MINOR_LOSS = Role("minor_loss", mark("Minor loss"))
_STATUS = Role("status", mark("Status"))
_ELEVATION = Role("elevation", mark("Elevation"))
_RISE = Role("rise", mark("Height above the ground"))
_ENDS = {"start": Role("start", mark("Start node")), "end": Role("end", mark("End node"))}

ROLES = {
    "pipes": {
        "id": Role("pipe_id", mark("Field with the pipe ids"), "PIPE_ID"),
        "diameter": Role("diameter", mark("Pipes: inner diameter"), "DIAMETER_FIELD", True),
        "roughness": Role("roughness", mark("Pipes: roughness"), "ROUGHNESS_FIELD"),
        "material": Role("material", mark("Pipes: material"), "MATERIAL_FIELD"),
        "length": Role("length", mark("Pipes: length"), "LENGTH_FIELD"),
        "status": Role("status", mark("Pipes: status (Open, Closed or CV)"), "STATUS_FIELD"),
        "check_valve": Role("check_valve", mark("Check valve")),
        "minor_loss": _MINOR_LOSS,
        **_ENDS,
    },
    "junctions": {
        "id": Role("junction_id node_id id", mark("Junctions: id"), "JUNCTION_ID"),
        "elevation": Role("elevation", mark("Junctions: elevation"), "ELEVATION_FIELD"),
        "demand": Role("demand", mark("Junctions: demand"), "DEMAND_FIELD"),
        "pattern": _DEMAND_PATTERN,
        "emitter": Role("emitter", mark("Emitter coefficient")),
        "rise": _RISE,
        "status": _STATUS,
    },
    "reservoirs": {
        "id": Role("source_id node_id id", mark("Reservoirs: id"), "RESERVOIR_ID"),
        "head": Role("head", mark("Reservoirs: head (elevation of the water surface)"), "HEAD_FIELD", True),
        "pattern": Role("head_pattern", mark("Head pattern")),
        "status": _STATUS,
    },
    "tanks": {
        "id": Role("tank_id node_id id", mark("Tanks: id"), "TANK_ID"),
        "elevation": Role("floor elevation", mark("Tanks: elevation of the floor"), "TANK_ELEVATION_FIELD"),
        "level": Role("level", mark("Tanks: initial level above the floor"), "TANK_LEVEL_FIELD", True),
        "min_level": Role("min_level", mark("Tanks: minimum level"), "TANK_MIN_FIELD"),
        "max_level": Role("max_level", mark("Tanks: maximum level"), "TANK_MAX_FIELD", True),
        "diameter": Role("tank_diameter", mark("Tanks: diameter (m or ft)"), "TANK_DIAMETER_FIELD"),
        "min_volume": Role("min_volume", mark("Minimum volume")),
        "curve": Role("volume_curve", mark("Volume curve")),
        "overflow": Role("overflow", mark("Overflow")),
        "rise": _RISE,
        "status": _STATUS,
    },
    "pumps": {
        "id": Role("pump_id id", mark("Pumps: id"), "PUMP_ID"),
        "curve": Role("pump_curve", mark("Pumps: curve, as [(flow, head), …]"), "PUMP_CURVE_FIELD"),
        "flow": Role("duty_flow", mark("Pumps: duty flow"), "PUMP_FLOW_FIELD"),
        "head": Role("duty_head", mark("Pumps: duty head"), "PUMP_HEAD_FIELD"),
        "power": Role("power", mark("Pumps: power given to the water"), "PUMP_POWER_FIELD"),
        "type": Role("pump_type", mark("Pump type")),
        "speed": Role("speed", mark("Relative speed")),
        "pattern": Role("speed_pattern", mark("Speed pattern")),
        "status": _STATUS,
        "elevation": _ELEVATION,
        **_ENDS,
    },
    "valves": {
        "id": Role("valve_id", mark("Valves: id"), "VALVE_ID"),
        "type": Role("valve_type", mark("Valves: type"), "VALVE_TYPE_FIELD"),
        "setting": Role("setting", mark("Valves: setting"), "VALVE_SETTING_FIELD"),
        "status": Role("valve_status status", mark("Valves: status (Active, Open or Closed)"), "VALVE_STATUS_FIELD"),
        "diameter": Role("diameter", mark("Valve diameter")),
        "pressure": Role("pressure_setting", mark("Pressure setting")),
        "flow_setting": Role("flow_setting", mark("Flow setting")),
        "throttle_setting": Role("throttle_setting", mark("Throttle setting")),
        "curve": Role("headloss_curve", mark("Head-loss curve")),
        "minor_loss": _MINOR_LOSS,
        "elevation": _ELEVATION,
        **_ENDS,
    },
    "customers": {
        "id": Role("customer_id id", mark("Customer id")),
        "demand": Role("demand", mark("Customers: demand"), "CUSTOMER_DEMAND_FIELD", True),
        "pattern": _DEMAND_PATTERN,
        "status": _STATUS,
    },
}
#: What a reservoir with no head may have in its place, as in QEPANET. They add up.
HEAD_IN_PARTS = {"elevation": _ELEVATION, "rise": _RISE, "pressure": Role("pressure_head", mark("Pressure"))}
#: Giswater's elevations are those of the ground.
DEPTH = Role("depth", mark("Depth below the ground"))

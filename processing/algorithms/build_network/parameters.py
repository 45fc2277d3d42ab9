"""The layers of a build, and for each the fields that are read, by their role in the engine."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ....engine._core.text import mark
from ...parameters import usual_fields
from ...parameters.kinds import Layer
from ...parameters.usual_fields import UsualField


class Extra(NamedTuple):
    """A field that has no parameter, and is only found by its name."""

    label: str
    usual: tuple[str, ...]


Fields = dict[str, "UsualField | Extra"]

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

_IDS = ("id", "name", "dc_id", "codigo", "nombre")
_NODE_IDS = ("node_id", *_IDS)
_ELEVATIONS = ("elevation", "elev", "cota", "elevacion", "elevation_m", "cota_m")
_DEMANDS = ("base_demand", "BaseDem", "demand", "demanda", "demanda_base", "demand_lps", "consumption", "consumo")
_STATUSES = ("initial_status", "IniStatus", "valve_status", "status", "estado")
_DEMAND_PATTERN = Extra(mark("Demand pattern"), ("demand_pattern", "IdPattDem", "DemPattID", "pattern", "patron"))
_MINOR_LOSS = Extra(mark("Minor loss"), ("minor_loss", "LossCoeff"))
_ENDS: Fields = {
    "start": Extra(mark("Start node"), ("start_node_name", "from_node", "node1", "nudo_inicial")),
    "end": Extra(mark("End node"), ("end_node_name", "to_node", "node2", "nudo_final")),
}


def _field(layer: Layer, name: str, label: str, usual: tuple[str, ...], needed: bool = False) -> UsualField:
    return UsualField(name, label, advanced=True, layer=layer, usual=usual, needed=needed)


PIPE_ID = replace(_field(PIPES, "PIPE_ID", mark("Field with the pipe ids"), usual_fields.PIPE_IDS), advanced=False)
DIAMETER_FIELD = replace(
    _field(PIPES, "DIAMETER_FIELD", mark("Pipes: inner diameter"), usual_fields.DIAMETERS, True), advanced=False
)
ROUGHNESS_FIELD = _field(PIPES, "ROUGHNESS_FIELD", mark("Pipes: roughness"), usual_fields.ROUGHNESSES)
MATERIAL_FIELD = _field(PIPES, "MATERIAL_FIELD", mark("Pipes: material"), usual_fields.MATERIALS)

PIPE_FIELDS: Fields = {
    "id": PIPE_ID,
    "diameter": DIAMETER_FIELD,
    "roughness": ROUGHNESS_FIELD,
    "material": MATERIAL_FIELD,
    "length": _field(PIPES, "LENGTH_FIELD", mark("Pipes: length"), usual_fields.LENGTHS),
    "status": _field(PIPES, "STATUS_FIELD", mark("Pipes: status (Open, Closed or CV)"), _STATUSES),
    "check_valve": Extra(mark("Check valve"), ("check_valve", "retencion")),
    "minor_loss": _MINOR_LOSS,
    **_ENDS,
}
OTHER_FIELDS: dict[Layer, Fields] = {
    JUNCTIONS: {
        "id": _field(JUNCTIONS, "JUNCTION_ID", mark("Junctions: id"), ("junction_id", *_NODE_IDS)),
        "elevation": _field(JUNCTIONS, "ELEVATION_FIELD", mark("Junctions: elevation"), _ELEVATIONS),
        "demand": _field(JUNCTIONS, "DEMAND_FIELD", mark("Junctions: demand"), _DEMANDS),
        "pattern": _DEMAND_PATTERN,
        "emitter": Extra(mark("Emitter coefficient"), ("emitter_coefficient", "EmittCoef", "emitter")),
    },
    RESERVOIRS: {
        "id": _field(RESERVOIRS, "RESERVOIR_ID", mark("Reservoirs: id"), ("source_id", *_NODE_IDS)),
        "head": _field(
            RESERVOIRS,
            "HEAD_FIELD",
            mark("Reservoirs: head (elevation of the water surface)"),
            ("base_head", "TotalHead", "head", "head_m", "altura_total", "altura_piezometrica", "cota_agua"),
            True,
        ),
        "pattern": Extra(mark("Head pattern"), ("head_pattern", "head_pattern_name", "IdHeadPatt")),
    },
    TANKS: {
        "id": _field(TANKS, "TANK_ID", mark("Tanks: id"), ("tank_id", *_NODE_IDS)),
        "elevation": _field(
            TANKS, "TANK_ELEVATION_FIELD", mark("Tanks: elevation of the floor"), ("cota_solera", *_ELEVATIONS)
        ),
        "level": _field(
            TANKS,
            "TANK_LEVEL_FIELD",
            mark("Tanks: initial level above the floor"),
            ("init_level", "IniLevel", "initial_level", "level", "nivel_inicial", "nivel"),
            True,
        ),
        "min_level": _field(
            TANKS, "TANK_MIN_FIELD", mark("Tanks: minimum level"), ("min_level", "minimum_level", "nivel_minimo")
        ),
        "max_level": _field(
            TANKS, "TANK_MAX_FIELD", mark("Tanks: maximum level"), ("max_level", "maximum_level", "nivel_maximo"), True
        ),
        "diameter": _field(
            TANKS, "TANK_DIAMETER_FIELD", mark("Tanks: diameter (m or ft)"), ("tank_diameter", "diameter", "diametro")
        ),
        "min_volume": Extra(mark("Minimum volume"), ("min_vol", "MinVolume")),
        "curve": Extra(mark("Volume curve"), ("vol_curve", "vol_curve_name", "IdVolCurve")),
        "overflow": Extra(mark("Overflow"), ("overflow",)),
    },
    PUMPS: {
        "id": _field(PUMPS, "PUMP_ID", mark("Pumps: id"), ("pump_id", *_IDS)),
        "curve": _field(
            PUMPS, "PUMP_CURVE_FIELD", mark("Pumps: curve, as [(flow, head), …]"), ("pump_curve", "curve", "curva")
        ),
        "flow": _field(PUMPS, "PUMP_FLOW_FIELD", mark("Pumps: duty flow"), ("duty_flow", "design_flow", "caudal")),
        "head": _field(PUMPS, "PUMP_HEAD_FIELD", mark("Pumps: duty head"), ("duty_head", "design_head", "altura")),
        "power": _field(PUMPS, "PUMP_POWER_FIELD", mark("Pumps: power given to the water"), ("power", "power_kw")),
        "type": Extra(mark("Pump type"), ("pump_type",)),
        "speed": Extra(mark("Relative speed"), ("base_speed", "speed")),
        "pattern": Extra(mark("Speed pattern"), ("speed_pattern", "speed_pattern_name", "IdSpeedPat")),
        "status": Extra(mark("Status"), _STATUSES),
        **_ENDS,
    },
    VALVES: {
        "id": _field(VALVES, "VALVE_ID", mark("Valves: id"), ("valve_id", *_IDS)),
        "type": _field(VALVES, "VALVE_TYPE_FIELD", mark("Valves: type"), ("valve_type", "type", "tipo")),
        "setting": _field(
            VALVES, "VALVE_SETTING_FIELD", mark("Valves: setting"), ("initial_setting", "setting", "consigna")
        ),
        "status": _field(VALVES, "VALVE_STATUS_FIELD", mark("Valves: status (Active, Open or Closed)"), _STATUSES),
        "diameter": Extra(mark("Valve diameter"), usual_fields.DIAMETERS),
        "pressure": Extra(mark("Pressure setting"), ("pressure_setting",)),
        "flow_setting": Extra(mark("Flow setting"), ("flow_setting",)),
        "throttle_setting": Extra(mark("Throttle setting"), ("throttle_setting",)),
        "curve": Extra(mark("Head-loss curve"), ("headloss_curve",)),
        "minor_loss": _MINOR_LOSS,
        **_ENDS,
    },
    CUSTOMERS: {
        "id": Extra(mark("Customer id"), ("customer_id", *_IDS)),
        "demand": _field(CUSTOMERS, "CUSTOMER_DEMAND_FIELD", mark("Customers: demand"), _DEMANDS, True),
        "pattern": _DEMAND_PATTERN,
    },
}
FIELD_PARAMETERS = tuple(
    field
    for fields in (PIPE_FIELDS, *OTHER_FIELDS.values())
    for field in fields.values()
    if isinstance(field, UsualField) and field.advanced
)

"""The fields of the curves, the sources, the critical nodes and today's operating points."""

from ..._core.fields import Field
from ..._core.text import mark

STAGE = Field("stage", mark("Stage"), int, 0)
FACTOR = Field("factor", mark("Demand factor"))
SOURCE_ID = Field("source_id", mark("Source"), str)
FLOW = Field("q_lps", mark("Flow (L/s)"))
SHARE = Field("share", mark("Share of its zone's supply (0–1)"), decimals=3)
HEAD = Field("head_m", mark("Head (m)"))
PUMP_HEAD = Field("ph_m", mark("Head above suction level (m)"))
POWER = Field("power_kw", mark("Hydraulic power (kW)"))
CRITICAL_NODE = Field("crit_node", mark("Critical node"), str)
ZONE = Field("zone", mark("Zone"), int, 0)
CLOCK = Field("clock_h", mark("Start (hour of the day)"))
COST = Field("cost_h", mark("Energy and water (money an hour)"))
PUMPS_ON = Field("pumps_on", mark("Pumps running"), int, 0)
SPEED = Field("speed", mark("Speed (1 = nominal)"), decimals=3)
EFFICIENCY = Field("eff", mark("Efficiency, wire to water (0–1)"), decimals=3)
ELECTRIC_POWER = Field("elec_kw", mark("Electric power (kW)"))
RUNNING = Field("pump_ids", mark("Ids of the pumps running"), str)
DISCHARGE = Field("discharge_m", mark("Discharge pressure at the gauge (m)"), decimals=1)
TANK_LEVEL = Field("tank_m", mark("Level in the tank (m)"))

TOTAL_SHARE = Field("share", mark("Share of all supply (0–1)"), decimals=3)
SUCTION = Field("suction_m", mark("Suction level (m)"))
LEAST_FLOW = Field("q_min_lps", mark("Least flow (L/s)"), decimals=1)
PEAK_FLOW = Field("q_max_lps", mark("Peak flow (L/s)"), decimals=1)
PEAK_PUMP_HEAD = Field("ph_max_m", mark("Peak head above suction level (m)"), decimals=1)
FIT_A = Field("fit_a_m", mark("a in H = a + b·Q² (m)"))
FIT_B = Field("fit_b", mark("b in H = a + b·Q² (m per (L/s)²)"), decimals=7)
FIT_ERROR = Field("fit_err_m", mark("Largest error of the fit (m)"))
NEEDS_PUMP = Field("needs_pump", mark("Needs a pump (1 = yes)"), int, 0)
PUMPS = Field("pumps", mark("Pumps"), str)
DRIVE_POWER = Field("drive_kw", mark("Variable-speed drives needed (kW)"), decimals=1)
GAUGE = Field("gauge_node", mark("Node of the discharge gauge"), str)
SENSOR = Field("sensor", mark("Tank or node for the sensor"), str)
TOP_SPEED = Field("speed", mark("Highest speed (1 = nominal)"), decimals=3)
EQUIPMENT = Field("new_equip", mark("New equipment"), str)

ELEVATION = Field("elev_m", mark("Elevation (m)"), decimals=1)
STAGES = Field("stages", mark("Stages that it governs"), int, 0)
GOVERNS = Field("share", mark("Share of the stages (0–1)"))

DURATION = Field("duration_h", mark("Duration (h)"))

OF_CURVES = (
    *(STAGE, FACTOR, SOURCE_ID, FLOW, SHARE, HEAD, PUMP_HEAD, POWER, CRITICAL_NODE, ZONE, CLOCK, COST),
    *(PUMPS_ON, SPEED, EFFICIENCY, ELECTRIC_POWER, RUNNING, DISCHARGE, TANK_LEVEL),
)
OF_SOURCES = (
    *(SOURCE_ID, ZONE, TOTAL_SHARE, SUCTION, LEAST_FLOW, PEAK_FLOW, PEAK_PUMP_HEAD, FIT_A, FIT_B, FIT_ERROR),
    *(NEEDS_PUMP, PUMPS, DRIVE_POWER, GAUGE, SENSOR, TOP_SPEED, EQUIPMENT),
)
OF_TODAY = (SOURCE_ID, CLOCK, DURATION, FLOW, PUMP_HEAD, DISCHARGE)

#: The words stored in `EQUIPMENT`, and how each is shown.
EQUIPMENT_NAMES = {
    "drive": mark("variable-speed drives"),
    "pump": mark("new or larger pumps"),
    "bypass": mark("a bypass round the pumps"),
    "throttle": mark("a throttling valve"),
}

"""The fields of the valves, their setpoints and the nodes."""

from ..._core.fields import Field
from ..._core.text import mark

VALVE_ID = Field("valve_id", mark("Valve"), str)
TODAY = Field("today_m", mark("Outlet pressure set today (m)"), decimals=1)
SETTING = Field("setting_m", mark("Outlet pressure to set (m)"), decimals=1)
LOW_SETTING = Field("low_m", mark("Outlet pressure at night or at low flow (m)"), decimals=1)
NIGHT_FROM = Field("night_from", mark("Lower setting from (hour of the day)"), int, 0)
NIGHT_TO = Field("night_to", mark("Lower setting until (hour of the day)"), int, 0)
ZONE = Field("zone", mark("Zone"), int, 0)
CRITICAL_NODE = Field("crit_node", mark("Critical node"), str)
LIMIT = Field("limit", mark("What keeps it from going lower"), str)

CLOCK = Field("clock_h", mark("Start (hour of the day)"), decimals=0)
FLOW = Field("q_lps", mark("Flow into the zone (L/s)"), decimals=1)

MEAN_TODAY = Field("p_today_m", mark("Mean pressure today (m)"), decimals=1)
MEAN_NEW = Field("p_new_m", mark("Mean pressure with the new settings (m)"), decimals=1)
LOWEST_TODAY = Field("min_today", mark("Lowest pressure today (m)"), decimals=1)
LOWEST_NEW = Field("min_new", mark("Lowest pressure with the new settings (m)"), decimals=1)
FALL = Field("fall_m", mark("Fall in mean pressure (m)"), decimals=1)

#: The stored values of `LIMIT`, and how each is shown.
LIMITS = {
    "pressure": mark("the minimum pressure"),
    "fire": mark("the fire flow"),
    "supply": mark("tanks, pumps or other sources"),
    "unchanged": mark("left as it is"),
}

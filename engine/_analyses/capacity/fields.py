"""The fields of a capacity map: of its nodes, its pipes, its causes and its hours."""

from __future__ import annotations

from ..._core.fields import Field, largest, total
from ..._core.text import mark

#: The values of the field `pressure`.
OK, LOW, HIGH = "ok", "low", "high"

ELEVATION = Field("elev_m", mark("Elevation (m)"), decimals=1)
LOWEST = Field("p_min_m", mark("Lowest pressure (m)"), decimals=1)
HIGHEST = Field("p_max_m", mark("Highest pressure (m)"), decimals=1)
PRESSURE = Field("pressure", mark("Pressure against its limits"), str)
LOW_PIPE = Field("low_pipe", mark("Pipe that causes the low pressure"), str)
AVAILABLE = Field("fire_lps", mark("Available fire flow (L/s)"), decimals=1)
NEED = Field("need_lps", mark("Needed fire flow (L/s)"), decimals=1)
LIMIT_NODE = Field("limit_node", mark("Node that limits the fire flow"), str)
LIMIT_PIPE = Field("limit_pipe", mark("Pipe that limits the fire flow"), str)
VACUUM = Field("vacuum_lps", mark("Fire flow that draws a vacuum (L/s)"), decimals=1)
PASSES = Field("passes", mark("Passes (1 = yes)"), int, 0)

FAILING_HYDRANTS = Field("n_fire", mark("Hydrants that fail"), int, 0, total)
LOW_NODES = Field("n_low", mark("Nodes with low pressure"), int, 0, total)
PEAK_FLOW = Field("q_max_lps", mark("Peak flow (L/s)"), merge=largest)
PEAK_VELOCITY = Field("v_max_ms", mark("Peak velocity (m/s)"), merge=largest)

LINK_KIND = Field("kind", mark("Kind"), str)
LOSS_SHARE = Field("loss_share", mark("Its share of the pressure lost (0–1)"))
LEAST_AVAILABLE = Field("fire_lps", mark("Least fire flow available (L/s)"), decimals=1)
NODES = Field("node_ids", mark("Nodes, the worst first"), str)

HOUR = Field("hour", mark("Hour of the run"), int, 0)
BEGINS = Field("begins", mark("From"), str)
ENDS = Field("ends", mark("Until"), str)
HOUR_FLOW = Field("flow_lps", mark("Flow, in the direction drawn (L/s)"))
HOUR_VELOCITY = Field("v_ms", mark("Velocity (m/s)"))
HOUR_PRESSURE = Field("p_m", mark("Lesser pressure of its two ends (m)"), decimals=1)
START_PRESSURE = Field("p_start_m", mark("Pressure at the start (m)"), decimals=1)
END_PRESSURE = Field("p_end_m", mark("Pressure at the end (m)"), decimals=1)

"""The fields of pipes, segments and valves."""

from __future__ import annotations

from ..._assets import valve_roles
from ..._core.fields import Field, total
from ..._core.text import mark

SEGMENT = Field("segment", mark("Segment"), int, 0)
VALVE_COUNT = Field("n_valves", mark("Valves to shut"), decimals=0)
CUT_OFF = Field("cut_off", mark("Customers without water"), decimals=0)
CRITICAL = Field("cut_crit", mark("Critical sites without water"), decimals=0)
LOW_PRESSURE = Field("low_press", mark("Customers short of pressure"), decimals=0)
COST = Field("cut_cost", mark("Cost of one outage (money)"), decimals=0)
HOURS = Field("cut_hours", mark("Customer-hours lost a year"), decimals=1, merge=total)

CUSTOMERS = Field("customers", mark("Customers on the segment"), decimals=0)
BURSTS = Field("burst_year", mark("Bursts a year"), decimals=3)
VALVE_IDS = Field("valve_ids", mark("Valves"), str)

VALVE_ID = Field("valve_id", mark("Valve"), str)
VALVE_ROLE = Field("valve_role", mark("Taken as"), str)
ADDED = Field("cut_added", mark("Customers added if it fails"), decimals=0)
CRITICAL_ADDED = Field("crit_added", mark("Critical sites added if it fails"), decimals=0)
VALVE_RANK = Field("valve_rank", mark("Rank"), int, 0)
#: The values of VALVE_ROLE.
OPEN, CLOSED, STUCK = valve_roles.OPEN, valve_roles.CLOSED, valve_roles.STUCK
UNUSED, OFF_LINE, STRAY, REPEATED = NOT_USED = valve_roles.NOT_USED

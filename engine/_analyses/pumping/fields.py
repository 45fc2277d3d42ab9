"""The fields of the pumps, of their rules, and of the trials at other demands."""

from ..._core.fields import Field
from ..._core.text import mark

PUMP_ID = Field("pump_id", mark("Pump"), str)
TANK_ID = Field("tank_id", mark("Tank"), str)
STATION = Field("station", mark("Station, by its first pump"), str)
CHANGED = Field("changed", mark("Has new rules (1 = yes)"), int, 0)
BILL_TODAY = Field("bill_today", mark("Bill today (money a year)"), decimals=0)
BILL_NEW = Field("bill_new", mark("Bill with the rules (money a year)"), decimals=0)
SAVING = Field("saving", mark("Saving (money a year)"), decimals=0)
STATION_SAVING = Field("st_saving", mark("Saving of the whole station (money a year)"), decimals=0)
KWH_TODAY = Field("kwh_today", mark("Energy today (kWh a year)"), decimals=0)
KWH_NEW = Field("kwh_new", mark("Energy with the rules (kWh a year)"), decimals=0)
HOURS_TODAY = Field("run_today", mark("Hours of running a day, today"), decimals=1)
HOURS_NEW = Field("run_new", mark("Hours of running a day, with the rules"), decimals=1)
STARTS_TODAY = Field("starts_now", mark("Most starts in a day, today"), int, 0)
STARTS_NEW = Field("starts_new", mark("Most starts in a day, with the rules"), int, 0)

FROM = Field("from_time", mark("From"), str)
TO = Field("to_time", mark("Until"), str)
PRICE = Field("price", mark("Energy price (money per kWh)"), decimals=3)
RUNS = Field("runs", mark("Runs (1 = yes)"), int, 0)
START_LEVEL = Field("start_m", mark("Start below level (m)"))
STOP_LEVEL = Field("stop_m", mark("Stop above level (m)"))
START_SHARE = Field("start_pct", mark("Start below (% full)"), int, 0)
STOP_SHARE = Field("stop_pct", mark("Stop above (% full)"), int, 0)
SPEED = Field("speed", mark("Speed (1 = nominal)"), decimals=3)
WITH_LINKS = Field("with_links", mark("Pipes and valves that switch with it"), str)

DEMAND = Field("demand", mark("Demand factor"))
OPERATION = Field("operation", mark("Operation"), str)
BILL = Field("bill", mark("Bill (money a year)"), decimals=0)
LOWEST_PRESSURE = Field("p_min_m", mark("Lowest pressure (m)"), decimals=1)
LOWEST_TANK = Field("tank_pct", mark("Lowest tank (% full)"), decimals=0)
MOST_STARTS = Field("starts", mark("Most starts in a day"), int, 0)

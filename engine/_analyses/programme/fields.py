"""The fields of a programme: on the pipes, and of its jobs, its years, its areas, its changes and its outlook."""

from __future__ import annotations

from ..._core.fields import LENGTH, Field
from ..._core.text import mark

JOB_ID = Field("job_id", mark("Job"), int, 0)
JOB_YEAR = Field("job_year", mark("Year of the job"), int, 0)
WHY_NOT = Field("why_not", mark("Why it is not in the programme"), str)
ON_ROAD = Field("on_road", mark("Street"), str)
IN_AREA = Field("in_area", mark("Area"), str)

STATUS = Field("status", mark("Status"), str)
#: The values of `status`. They are stored in English, and translated when shown.
PROPOSED, APPROVED, DONE, DROPPED = STATUSES = (mark("proposed"), mark("approved"), mark("done"), mark("dropped"))
NAME = Field("name", mark("Place"), str)
STREET = Field("street", mark("Street"), str)
FROM_STREET = Field("from_street", mark("From street"), str)
TO_STREET = Field("to_street", mark("To street"), str)
AREA = Field("area", mark("Area"), str)
TREATMENT = Field("treatment", mark("Treatment"), str)
PIPE_COUNT = Field("n_pipes", mark("Pipes"), int, 0)
SIZES = Field("sizes", mark("Sizes"), str)
COST = Field("cost", mark("Cost (money)"), decimals=0)
COST_PIPES = Field("cost_pipes", mark("Cost of the pipes (money)"), decimals=0)
COST_FIXED = Field("cost_fixed", mark("Fixed cost of the job (money)"), decimals=0)
ROAD_SAVING = Field("road_save", mark("Saved by road works (money)"), decimals=0)
CONTINGENCY = Field("cost_cont", mark("Contingency (money)"), decimals=0)
INFLATION = Field("cost_infl", mark("Inflation (money)"), decimals=0)
#: They add up to `cost`, with the road saving taken off.
COST_PARTS = (COST_PIPES, COST_FIXED, ROAD_SAVING, CONTINGENCY, INFLATION)
SAVING = Field("saving", mark("Saving (money a year)"), decimals=0)
SAVE_CASH = Field("save_cash", mark("Cash saved (money a year)"), decimals=0)
SAVE_OUTAGE = Field("save_cut", mark("Outages avoided (money a year)"), decimals=0)
AVOIDED = Field("avoided", mark("Bursts avoided a year"))
NPV = Field("npv", mark("Net present value (money)"), decimals=0)
PAYS = Field("pays", mark("Pays for itself (1 = yes)"), int, 0)
REASON = Field("reason", mark("Reason"), str)
PIPE_IDS = Field("pipe_ids", mark("Pipe ids"), str)
PLAN_YEAR = Field("plan_year", mark("Year that Gradeline proposed"), int, 0)
PRICE_YEAR = Field("price_year", mark("Year of the prices"), int, 0)
LAST_JOB = Field("last_job", mark("Highest job number used"), int, 0)
#: The stored form of the jobs: see docs/formats.md.
OF_JOBS = (
    *(JOB_ID, JOB_YEAR, STREET, LENGTH, PIPE_COUNT, SIZES, COST, SAVING, AVOIDED, NPV, PAYS, REASON, PIPE_IDS),
    *(STATUS, NAME, FROM_STREET, TO_STREET, AREA, TREATMENT, *COST_PARTS, SAVE_CASH, SAVE_OUTAGE),
    *(PLAN_YEAR, PRICE_YEAR, LAST_JOB),
)

YEAR = Field("year", mark("Year"), int, 0)
BUDGET = Field("budget", mark("Budget (money)"), decimals=0)
JOB_COUNT = Field("n_jobs", mark("Jobs"), int, 0)
SHARE = Field("share", mark("Share of the cost (%)"), decimals=1)

CHANGE = Field("change", mark("Change"), str)
#: The values of `change`, stored as those of `status` are.
MOVED, ADDED, REMOVED, REVISED = CHANGES = (mark("moved"), mark("added"), mark("removed"), mark("revised"))
OLD_YEAR = Field("old_year", mark("Former year"), int, 0)
NEW_YEAR = Field("new_year", mark("Year now"), int, 0)
OLD_COST = Field("old_cost", mark("Cost before (money)"), decimals=0)
NEW_COST = Field("new_cost", mark("Cost now (money)"), decimals=0)
OF_CHANGES = (JOB_ID, NAME, CHANGE, OLD_YEAR, NEW_YEAR, OLD_COST, NEW_COST, REASON)

NO_RENEWAL = Field("no_renewal", mark("Bursts with no renewal"), decimals=1)
PLANNED = Field("planned", mark("Bursts with this budget"), decimals=1)
STEADY = Field("steady", mark("Bursts with the steady budget"), decimals=1)

"""The fields of a programme: on the pipes, and of its jobs, its years and its outlook."""

from __future__ import annotations

from ..._core.fields import Field
from ..._core.text import mark

JOB_ID = Field("job_id", mark("Job"), int, 0)
JOB_YEAR = Field("job_year", mark("Year of the job"), int, 0)
#: Of `saving`, in a renewal plan.
SAVING_PARTS = ("save_burst", "save_cut", "save_power")

STREET = Field("street", mark("Street"), str)
PIPE_COUNT = Field("n_pipes", mark("Pipes"), int, 0)
SIZES = Field("sizes", mark("Sizes"), str)
COST = Field("cost", mark("Cost (money)"), decimals=0)
SAVING = Field("saving", mark("Saving (money a year)"), decimals=0)
AVOIDED = Field("avoided", mark("Bursts avoided a year"))
NPV = Field("npv", mark("Net present value (money)"), decimals=0)
PAYS = Field("pays", mark("Pays for itself (1 = yes)"), int, 0)
REASON = Field("reason", mark("Reason"), str)
PIPE_IDS = Field("pipe_ids", mark("Pipe ids"), str)

YEAR = Field("year", mark("Year"), int, 0)
BUDGET = Field("budget", mark("Budget (money)"), decimals=0)
JOB_COUNT = Field("n_jobs", mark("Jobs"), int, 0)

NO_RENEWAL = Field("no_renewal", mark("Bursts with no renewal"), decimals=1)
PLANNED = Field("planned", mark("Bursts with this budget"), decimals=1)
STEADY = Field("steady", mark("Bursts with the steady budget"), decimals=1)

"""The fields of a burst forecast and of its tables."""

from __future__ import annotations

from ..._core.fields import Field, smallest, total
from ..._core.text import mark

PAST = Field("burst_past", mark("Bursts in the record"), int, 0, total)
YEARLY = Field("burst_year", mark("Expected bursts a year"), decimals=3, merge=total)
PER_KM = Field("burst_km", mark("Expected bursts (per km a year)"))
PROBABILITY = Field("burst_prob", mark("Probability of a burst in the forecast's years"))
RISE = Field("burst_rise", mark("Yearly rise in bursts, as a fraction"), decimals=3)
IF_NEW = Field("burst_new", mark("Bursts a year of a new pipe in its place"), decimals=3, merge=total)
RANK = Field("burst_rank", mark("Rank by burst rate"), int, 0, smallest)
DAYS = Field("burst_days", mark("Dates of its latest bursts"), str)

ROW = Field("log_row", mark("Row of the log"), int, 0)
REASON = Field("reason", mark("Why it is not used, as a code"), str)
EXPLANATION = Field("detail", mark("Why it is not used"), str)

MATERIAL = Field("material", mark("Material"), str)
DECADE = Field("decade", mark("Decade laid"), str)
PIPES = Field("n_pipes", mark("Pipes"), int, 0)
COHORT_LENGTH = Field("length_km", mark("Length (km)"), decimals=1)
PAST_PER_KM = Field("past_km", mark("Bursts in the record (per km a year)"))
TEST_FORECAST = Field("test_fcst", mark("Back-test: bursts forecast"), decimals=1)
TEST_ACTUAL = Field("test_came", mark("Back-test: bursts that came"), int, 0)

LENGTH_SHARE = Field("len_share", mark("Share of the length, worst first"))
BY_FORECAST = Field("forecast", mark("Share of the later bursts, by this forecast"))
BY_AGE = Field("oldest", mark("Share of the later bursts, oldest first"))
BY_PAST = Field("past", mark("Share of the later bursts, by past bursts"))

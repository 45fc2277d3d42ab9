"""The fields of a strategy: on the pipes, and of its years, its budgets and its materials."""

from __future__ import annotations

from ..._core.fields import Field
from ..._core.text import mark

LIFE_LEFT = Field("life_left", mark("Expected life left (years)"), decimals=0)

YEAR = Field("year", mark("Year"), int, 0)
NEED_KM = Field("need_km", mark("Length that wears out (km)"), decimals=1)
NEED_COST = Field("need_cost", mark("Cost of renewing it (money)"), decimals=0)

BUDGET = Field("budget", mark("Budget (money a year)"), decimals=0)
BURSTS = Field("bursts", mark("Bursts a year"), decimals=0)
BACKLOG = Field("backlog", mark("Backlog of worn-out mains (money)"), decimals=0)
MEAN_AGE = Field("mean_age", mark("Mean age (years)"), decimals=0)

MATERIAL = Field("material", mark("Material"), str)
TOTAL_KM = Field("length_km", mark("Length (km)"), decimals=1)
VALUE = Field("value", mark("Replacement value (money)"), decimals=0)
MEAN_LIFE = Field("mean_life", mark("Mean life (years)"), decimals=0)
SUSTAINING = Field("sustaining", mark("Sustaining budget (money a year)"), decimals=0)

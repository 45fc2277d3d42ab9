"""Which parameters a project can set once, and in which tools each means the same."""

from __future__ import annotations

from typing import NamedTuple

from ...engine._core.text import mark
from ..workflow import PROGRAMME


class Assumption(NamedTuple):
    name: str  # of the parameter
    source: str  # the tool whose label, help and range it takes
    only: tuple[str, ...] = ()  # the tools that it is for; by default, all that have the parameter

    def applies_to(self, tool: str) -> bool:
        return not self.only or tool in self.only


_OUTAGES = ("checkdata", "consequence", PROGRAMME)
_READ_MAINS = ("burstforecast", "renewal", "buildnetwork", "renewalfromlayers", "strategy", *_OUTAGES)

PAGES = (
    (
        mark("Prices"),
        (
            Assumption("CURRENCY", "renewal"),
            Assumption("UNITS", "renewal"),
            Assumption("BUDGET", "programme", ("programme", PROGRAMME)),
            Assumption("REPAIR_COST", "renewal"),
            Assumption("OUTAGE_COST", "consequence"),
            Assumption("JOB_COST", "programme"),
            Assumption("CATALOGUE", "renewal"),
            Assumption("TREATMENTS", "renewal"),
            Assumption("ENERGY_PRICE", "renewal"),
            Assumption("TARIFF", "renewal"),
            Assumption("EFFICIENCY", "renewal"),
            Assumption("DISCOUNT_RATE", "renewal"),
            Assumption("LIFE_YEARS", "renewal"),
        ),
    ),
    (
        mark("Service"),
        (
            Assumption("MIN_PRESSURE", "renewal"),
            Assumption("MIN_DIAMETER", "renewal"),
            Assumption("FIRE_FLOW", "renewal"),
            Assumption("FIRE_PRESSURE", "renewal"),
            Assumption("HYDRANTS", "renewal"),
        ),
    ),
    (
        mark("Your data"),
        (
            Assumption("PIPES", "burstforecast", _READ_MAINS),
            Assumption("BURSTS", "burstforecast"),
            Assumption("VALVES", "consequence", _OUTAGES),
            Assumption("CUSTOMERS", "consequence", _OUTAGES),
            Assumption("SOURCES", "consequence", _OUTAGES),
            Assumption("ROAD_WORKS", "programme"),
            Assumption("NETWORK", "economicfriction"),
            Assumption("VOCABULARY", "burstforecast"),
        ),
    ),
)
#: These are set in the editor of the cost rules, which has a page of its own.
_OF_RULES = (Assumption("COST_RULES", "renewal"), Assumption("PLACES", "renewal"))
ASSUMPTIONS = {one.name: one for one in (*(assumption for _, page in PAGES for assumption in page), *_OF_RULES)}

"""What the user chooses for a strategy."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..._core.checks import NOT_NEGATIVE, Range, check_ranges, check_table
from ..._core.errors import InputError
from ..._core.text import tr
from ..._economics.catalogue import Catalogue
from .lives import Lives

YEARS_RANGE = Range(1, 200)
YEAR_RANGE = Range(1900, 2200)
_MOST_BUDGETS = 20
_MULTIPLES = {"": 1.0, "k": 1e3, "m": 1e6}


@dataclass(frozen=True)
class StrategySettings:
    """Without a catalogue, a pipe costs what the renewal plan says. Without budgets, some about the need are tried."""

    catalogue: Catalogue | None = None
    lives: Lives | None = None  # a material that it lacks has the usual life
    budget_levels: Sequence[float] = ()  # money a year; 0 is always added
    years: int = 50
    first_year: int | None = None  # by default, next year

    def __post_init__(self) -> None:
        check_ranges(self, years=YEARS_RANGE, first_year=YEAR_RANGE)
        check_table(self.catalogue, Catalogue, "read_catalogue")
        check_table(self.lives, Lives, "read_lives")
        if len(self.budget_levels) > _MOST_BUDGETS:
            raise InputError(tr("Give at most {most} budgets (BUDGET_LEVELS).", most=_MOST_BUDGETS))
        for budget in self.budget_levels:
            NOT_NEGATIVE.check("BUDGET_LEVELS", budget)


def read_budget_levels(text: str) -> list[float]:
    """Return the sums in a list such as "500000, 1.5M", or "500,000; 1,500,000"."""
    parts = text.split(";") if ";" in text else re.split(r",\s+" if re.search(r",\s", text) else ",", text)
    budgets = []
    for part in filter(None, (re.sub(r"\s", "", one).lower().strip(",") for one in parts)):
        found = re.fullmatch(r"((?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*|0)(?:\.\d+)?(?:e\+?\d\d?)?)([km]?)", part)
        if found is None or re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", part):
            raise InputError(
                tr(
                    "“{text}” is not clear as a list of budgets (BUDGET_LEVELS). Type plain sums with commas between "
                    "them, such as 500000, 1000000.",
                    text=text[:200],
                )
            )
        budgets.append(float(found[1].replace(",", "")) * _MULTIPLES[found[2]])
    return budgets

"""The settings of a programme."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..._core.checks import FRACTION, NOT_NEGATIVE, POSITIVE, Range, check_ranges
from ..._core.errors import InputError
from ..._core.quantities import LENGTH
from ..._core.text import tr

YEARS_RANGE = Range(1, 50)
YEAR_RANGE = Range(1900, 2200)
EMBARGO_RANGE = Range(0, 100)


@dataclass(frozen=True)
class ProgrammeSettings:
    """`budgets`, a table of `year` and `budget` or a mapping of the same, takes the place of `budget` and `years`.

    The job cost, the minimum pressure, the life and the finance are those of the renewal plan where they are None.
    """

    budget: float | None = None  # a year
    budgets: Any = None
    years: int = 5
    first_year: int | None = None  # by default the first of `budgets`, or else next year
    street_field: str | None = None
    job_cost: Any = None
    min_length_m: float = 100.0
    max_length_m: float | None = None
    force_field: str | None = None  # holds a year, or "never"
    road_year_field: str | None = None
    road_saving: float = 0.3  # of the pipes' cost
    road_embargo_years: int = 5
    min_pressure_m: Any = None
    fire: Any = None
    life_years: Any = None
    finance: Any = None
    discount_rate: float | None = None  # where `finance` is None, in the place of the renewal plan's
    replan: bool = False  # the proposed jobs of the previous programme are chosen afresh
    area_field: str | None = None  # of the areas, the mains or the roads
    area_shares: Any = None  # a table of `area`, `min_share` and `max_share`
    inflation: float = 0.0  # of prices, a year; the budgets are in each year's money
    contingency: float = 0.0  # added to each job's cost

    def __post_init__(self) -> None:
        check_ranges(self, budget=NOT_NEGATIVE, years=YEARS_RANGE, first_year=YEAR_RANGE, job_cost=NOT_NEGATIVE)
        check_ranges(self, min_length_m=NOT_NEGATIVE, max_length_m=POSITIVE, min_pressure_m=NOT_NEGATIVE)
        check_ranges(self, road_saving=FRACTION, road_embargo_years=EMBARGO_RANGE, life_years=POSITIVE)
        check_ranges(self, discount_rate=FRACTION, inflation=FRACTION, contingency=FRACTION)
        if self.budget is None and self.budgets is None:
            raise InputError(tr("Give a budget a year (BUDGET), or a table with each year's (BUDGETS)."))
        if self.max_length_m is not None and self.max_length_m < self.min_length_m:
            raise InputError(
                tr(
                    "The longest job (MAX_LENGTH) is {most}, less than the shortest (MIN_LENGTH), {least}. Change one.",
                    most=LENGTH.text(self.max_length_m),
                    least=LENGTH.text(self.min_length_m),
                )
            )

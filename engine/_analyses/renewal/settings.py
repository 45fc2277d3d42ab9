"""The settings of a renewal plan."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..._core.checks import NOT_NEGATIVE, check_ranges, check_table
from ..._economics.cost_rules import CostRules
from ..._economics.settings import MIN_PRESSURE_M, Energy, Finance, PipeCost
from ..._economics.treatments import Treatments
from ..._hydraulics.fire_settings import Fire


@dataclass(frozen=True)
class RenewalSettings:
    """With no `budget`, the plan takes every replacement that pays. `bursts` maps pipe ids to bursts a year."""

    energy: Energy = field(default_factory=Energy)
    pipe_cost: PipeCost = field(default_factory=PipeCost)
    finance: Finance = field(default_factory=Finance)
    budget: float | None = None
    bursts: Mapping[Any, Any] | None = None
    repair_cost: float | None = None  # of one burst
    min_diameter_mm: float | None = None
    min_pressure_m: float = MIN_PRESSURE_M
    job_cost: float = 0.0  # for each pipe, however short
    pumps_bill: bool = False  # value energy by the bill of the model's pumps, not by friction
    fire: Fire | None = None
    bursts_field: str | None = None  # of the mains, with bursts a year; by default the forecast's
    cost_rules: CostRules | None = None  # from `read_cost_rules`
    treatments: Treatments | None = None  # from `read_treatments`

    def __post_init__(self) -> None:
        check_ranges(self, budget=NOT_NEGATIVE, repair_cost=NOT_NEGATIVE, job_cost=NOT_NEGATIVE)
        check_ranges(self, min_diameter_mm=NOT_NEGATIVE, min_pressure_m=NOT_NEGATIVE)
        check_table(self.cost_rules, CostRules, "read_cost_rules")
        check_table(self.treatments, Treatments, "read_treatments")

"""The settings of a renewal plan."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..._core.checks import NOT_NEGATIVE, check_ranges
from ..._economics.settings import MIN_PRESSURE_M, Energy, Finance, PipeCost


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

    def __post_init__(self) -> None:
        check_ranges(self, budget=NOT_NEGATIVE, repair_cost=NOT_NEGATIVE)
        check_ranges(self, min_diameter_mm=NOT_NEGATIVE, min_pressure_m=NOT_NEGATIVE)

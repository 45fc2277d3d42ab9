"""The settings of an energy audit."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..._core.checks import NOT_NEGATIVE, check_ranges
from ..._economics.settings import LEAK_SHARE_RANGE, MIN_PRESSURE_M, Energy


@dataclass(frozen=True)
class AuditSettings:
    """`leak_share` is the part of the model's demands that is really leakage. Emitters and pipe leaks come on top."""

    energy: Energy = field(default_factory=Energy)
    min_pressure_m: float = MIN_PRESSURE_M
    leak_share: float = 0.0

    def __post_init__(self) -> None:
        check_ranges(self, min_pressure_m=NOT_NEGATIVE, leak_share=LEAK_SHARE_RANGE)

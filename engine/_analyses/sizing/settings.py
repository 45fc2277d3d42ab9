"""The settings of pipe sizing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..._core.checks import NOT_NEGATIVE, check_ranges, check_table
from ..._core.errors import InputError
from ..._core.text import tr
from ..._economics.settings import MAX_VELOCITY_MS, MIN_PRESSURE_M, Energy, Finance, PipeCost
from ..._hydraulics.fire_settings import Fire
from ..._hydraulics.node_limits import NodeLimits

LIFE_CYCLE, J0_RULE = "life-cycle", "j0"
RELAY, REINFORCE = "relay", "reinforce"


@dataclass(frozen=True)
class SizingSettings:
    """`pipe_ids` are the pipes to size, or None for all. `method` is "life-cycle" or "j0".

    `existing` is "relay", which lays each of those pipes anew, or "reinforce", which keeps, replaces or duplicates
    them, for the least price that cures what fails. Reinforcing uses no `method`.
    """

    energy: Energy = field(default_factory=Energy)
    pipe_cost: PipeCost = field(default_factory=PipeCost)
    finance: Finance = field(default_factory=Finance)
    pipe_ids: Sequence[Any] | None = None
    skip_unknown_ids: bool = False  # instead of refusing ids that are not pipes of the model
    method: str = LIFE_CYCLE
    min_pressure_m: float = MIN_PRESSURE_M
    max_velocity_ms: float | None = MAX_VELOCITY_MS  # 0 or None: no limit
    min_diameter_mm: float | None = None
    fire: Fire | None = None
    optional_ids: Sequence[Any] = ()  # pipes that may stay unbuilt; they are sized too
    limits: NodeLimits | None = None
    existing: str = RELAY

    def __post_init__(self) -> None:
        check_ranges(self, min_pressure_m=NOT_NEGATIVE, max_velocity_ms=NOT_NEGATIVE, min_diameter_mm=NOT_NEGATIVE)
        if self.method not in (LIFE_CYCLE, J0_RULE):
            raise InputError(tr("The method is “{method}”; it must be “life-cycle” or “j0”.", method=self.method))
        if self.existing not in (RELAY, REINFORCE):
            raise InputError(tr("“existing” is “{value}”; it must be “relay” or “reinforce”.", value=self.existing))
        if isinstance(self.pipe_ids, str):
            raise InputError(tr("Give pipe_ids as a list, with one id in each item."))
        if isinstance(self.optional_ids, str):
            raise InputError(tr("Give optional_ids as a list, with one id in each item."))
        check_table(self.limits, NodeLimits, "read_limits")
        check_table(self.fire, Fire, "Fire")

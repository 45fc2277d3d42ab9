"""The settings of an economic friction analysis."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..._economics.settings import Energy, PipeCost


@dataclass(frozen=True)
class FrictionSettings:
    """`groups` maps pipe ids to a material or zone; each group then has its own J0."""

    energy: Energy = field(default_factory=Energy)
    pipe_cost: PipeCost = field(default_factory=PipeCost)
    groups: Mapping[Any, str] | None = None

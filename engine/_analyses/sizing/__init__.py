"""Commercial diameters for the pipes of a network, within limits of pressure and velocity."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from ..._hydraulics.node_limits import read_limits
from . import fields
from .settings import J0_RULE, LIFE_CYCLE, REINFORCE, RELAY, SizingSettings

if TYPE_CHECKING:
    from .analysis import size_pipes
    from .result import Failure, Reinforcement, SizingResult
else:
    __getattr__ = on_first_use(__name__, "result", "analysis")

__all__ = [
    "J0_RULE",
    "LIFE_CYCLE",
    "REINFORCE",
    "RELAY",
    "Failure",
    "Reinforcement",
    "SizingResult",
    "SizingSettings",
    "fields",
    "read_limits",
    "size_pipes",
]

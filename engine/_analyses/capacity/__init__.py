"""What a network gives: each node's pressures, and the fire flow available at each hydrant."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import MAX_HOUR_ROWS, CapacitySettings

if TYPE_CHECKING:
    from .analysis import network_capacity
    from .result import CapacityResult
else:
    __getattr__ = on_first_use(__name__, "analysis", "result")

__all__ = ["MAX_HOUR_ROWS", "CapacityResult", "CapacitySettings", "fields", "network_capacity"]

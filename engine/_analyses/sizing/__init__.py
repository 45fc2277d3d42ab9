"""Commercial diameters for the pipes of a network, within limits of pressure and velocity."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from ..._hydraulics.node_limits import read_limits
from . import fields
from .settings import J0_RULE, LIFE_CYCLE, SizingSettings

if TYPE_CHECKING:
    from .analysis import SizingResult, size_pipes
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["J0_RULE", "LIFE_CYCLE", "SizingResult", "SizingSettings", "fields", "read_limits", "size_pipes"]

"""The actual and the economic hydraulic gradient (Cabrera et al. 2018)."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .fields import PEAK_VELOCITY, PRICE, RATIO
from .settings import FrictionSettings

if TYPE_CHECKING:
    from .analysis import add_period, assess_model, economic_friction, new_sums
    from .assessment import assess
    from .formulas import yearly_costs
    from .result import FrictionResult, Workings
    from .sums import FlowSums
else:
    __getattr__ = on_first_use(__name__, "analysis", "assessment", "formulas", "sums")

__all__ = [
    "PEAK_VELOCITY",
    "PRICE",
    "RATIO",
    "FlowSums",
    "FrictionResult",
    "FrictionSettings",
    "Workings",
    "add_period",
    "assess",
    "assess_model",
    "economic_friction",
    "fields",
    "new_sums",
    "yearly_costs",
]

"""Which pipes to renew first, to what size, and whether it pays."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .fields import NPV, PAYBACK, RANK, SAVING, SELECTED
from .settings import RenewalSettings

if TYPE_CHECKING:
    from .analysis import renewal_plan
    from .result import RenewalResult
    from .risk import RiskMatrix
else:
    __getattr__ = on_first_use(__name__, "analysis", "risk")

__all__ = [
    "NPV",
    "PAYBACK",
    "RANK",
    "SAVING",
    "SELECTED",
    "RenewalResult",
    "RenewalSettings",
    "RiskMatrix",
    "fields",
    "renewal_plan",
]

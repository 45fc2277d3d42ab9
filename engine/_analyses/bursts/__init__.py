"""How often each pipe will burst, learned from the utility's own log, and how well that would have done."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import CALENDAR_YEAR, HORIZON, BurstSettings

if TYPE_CHECKING:
    from .analysis import BurstResult, burst_forecast
    from .backtest import BackTest
    from .calibration import Evidence
else:
    __getattr__ = on_first_use(__name__, "analysis", "backtest", "calibration")

__all__ = [
    "CALENDAR_YEAR",
    "HORIZON",
    "BackTest",
    "BurstResult",
    "BurstSettings",
    "Evidence",
    "burst_forecast",
    "fields",
]

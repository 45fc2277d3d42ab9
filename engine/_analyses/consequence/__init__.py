"""Who loses water when a pipe bursts: shut-off segments, the valves that bound them, and the cost of an outage."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields, settings
from .settings import ConsequenceSettings

if TYPE_CHECKING:
    from .analysis import ConsequenceResult, burst_consequence
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["ConsequenceResult", "ConsequenceSettings", "burst_consequence", "fields", "settings"]

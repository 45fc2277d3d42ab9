"""The economic diameter of one rising main (Martin-Candilejo et al. 2019 and 2020). It needs no solver."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import PARALLEL_RANGE, PumpingMainSettings, read_flows

if TYPE_CHECKING:
    from .analysis import PumpingMainResult, pumping_main
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["PARALLEL_RANGE", "PumpingMainResult", "PumpingMainSettings", "fields", "pumping_main", "read_flows"]

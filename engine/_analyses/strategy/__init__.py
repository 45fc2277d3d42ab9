"""How much renewal a network needs over decades, and what several budgets would do to it."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .lives import Life, Lives, read_lives
from .settings import YEAR_RANGE, YEARS_RANGE, StrategySettings, read_budget_levels

if TYPE_CHECKING:
    from .analysis import StrategyResult, renewal_strategy
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = [
    "YEARS_RANGE",
    "YEAR_RANGE",
    "Life",
    "Lives",
    "StrategyResult",
    "StrategySettings",
    "fields",
    "read_budget_levels",
    "read_lives",
    "renewal_strategy",
]

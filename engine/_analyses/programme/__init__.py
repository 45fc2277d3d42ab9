"""Which streets to renew in which year, within each year's budget, and where that leads."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import EMBARGO_RANGE, YEAR_RANGE, YEARS_RANGE, ProgrammeSettings

if TYPE_CHECKING:
    from .analysis import ProgrammeResult, renewal_programme
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = [
    "EMBARGO_RANGE",
    "YEARS_RANGE",
    "YEAR_RANGE",
    "ProgrammeResult",
    "ProgrammeSettings",
    "fields",
    "renewal_programme",
]

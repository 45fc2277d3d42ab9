"""Which streets to renew in which year, within each year's budget, and where that leads."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import EMBARGO_RANGE, YEAR_RANGE, YEARS_RANGE, ProgrammeSettings

if TYPE_CHECKING:
    from .analysis import ProgrammeResult, renewal_programme
    from .editing import is_embargoed, job_of_pipes, moved
    from .ledger import RANGE_YEARS, Ledger
    from .places.naming import readable_name
    from .record.stored import ids_in, status_of
    from .why_not import why_job_does_not_count
else:
    __getattr__ = on_first_use(__name__, "analysis", "ledger", "editing", "why_not", "record.stored", "places.naming")

__all__ = [
    "EMBARGO_RANGE",
    "RANGE_YEARS",
    "YEARS_RANGE",
    "YEAR_RANGE",
    "Ledger",
    "ProgrammeResult",
    "ProgrammeSettings",
    "fields",
    "ids_in",
    "is_embargoed",
    "job_of_pipes",
    "moved",
    "readable_name",
    "renewal_programme",
    "status_of",
    "why_job_does_not_count",
]

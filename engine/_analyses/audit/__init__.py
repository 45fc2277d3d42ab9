"""Where a network's energy comes from and where it goes (Cabrera et al. 2018, §2)."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import AuditSettings

if TYPE_CHECKING:
    from .analysis import AuditResult, energy_audit
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["AuditResult", "AuditSettings", "energy_audit", "fields"]

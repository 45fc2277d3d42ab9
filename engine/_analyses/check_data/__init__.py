"""How a utility's layers are read: which field is taken for what, what is passed over, and what they are fit for."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields, settings
from .settings import CheckSettings

if TYPE_CHECKING:
    from .analysis import CheckResult, check_data
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["CheckResult", "CheckSettings", "check_data", "fields", "settings"]

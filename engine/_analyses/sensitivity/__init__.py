"""How J0 and the candidates move with each assumption (Cabrera et al. 2018, §7)."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .settings import SensitivitySettings

if TYPE_CHECKING:
    from .analysis import SensitivityResult, sensitivity
    from .costs import todays_values
else:
    __getattr__ = on_first_use(__name__, "analysis", "costs")

__all__ = ["SensitivityResult", "SensitivitySettings", "fields", "sensitivity", "todays_values"]

"""From the features of GIS layers to an EPANET model, with every fault found on the way."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from . import fields
from .fields import ERROR, WARNING
from .roles import ROLES
from .settings import DIAMETER_RANGE, FLAT_RANGE, TOLERANCE_RANGE, BuildSettings

if TYPE_CHECKING:
    from .analysis import build_network
    from .base import Base
    from .result import BuildResult, account_of, count_problems, verdict
    from .writing import not_built
else:
    __getattr__ = on_first_use(__name__, "analysis", "base", "result", "writing")

__all__ = [
    "DIAMETER_RANGE",
    "ERROR",
    "FLAT_RANGE",
    "ROLES",
    "TOLERANCE_RANGE",
    "WARNING",
    "Base",
    "BuildResult",
    "BuildSettings",
    "account_of",
    "build_network",
    "count_problems",
    "fields",
    "not_built",
    "verdict",
]

"""From the features of GIS layers to an EPANET model, with every fault found on the way."""

from typing import TYPE_CHECKING

from ..._core.faces import on_first_use
from . import fields
from .fields import ERROR, WARNING
from .settings import TOLERANCE_RANGE, BuildSettings

if TYPE_CHECKING:
    from .analysis import BuildResult, Layers, build_network
    from .assets import Point
    from .attribute_tables import Column, Sheet
    from .base import Base
    from .writing import not_built
else:
    __getattr__ = on_first_use(__name__, "analysis", "assets", "attribute_tables", "base", "writing")

__all__ = [
    "ERROR",
    "TOLERANCE_RANGE",
    "WARNING",
    "Base",
    "BuildResult",
    "BuildSettings",
    "Column",
    "Layers",
    "Point",
    "Sheet",
    "build_network",
    "fields",
    "not_built",
]

"""Economic friction of pipes whose flows come from another tool. Nothing here loads EPANET."""

from typing import TYPE_CHECKING

from ..._core.faces import on_first_use
from .settings import START_RANGE, STEP_RANGE, Timing

if TYPE_CHECKING:
    from .analysis import friction_from_flows
    from .reading import Attribute, FlowLayer
else:
    __getattr__ = on_first_use(__name__, "analysis", "reading")

__all__ = ["START_RANGE", "STEP_RANGE", "Attribute", "FlowLayer", "Timing", "friction_from_flows"]

"""Economic friction of pipes whose flows come from another tool. Nothing here loads EPANET."""

from typing import TYPE_CHECKING

from ..._core.lazy_imports import on_first_use
from .settings import START_RANGE, STEP_RANGE, FlowFields

if TYPE_CHECKING:
    from .analysis import LayerFriction, assess_layer, friction_from_flows
else:
    __getattr__ = on_first_use(__name__, "analysis")

__all__ = ["START_RANGE", "STEP_RANGE", "FlowFields", "LayerFriction", "assess_layer", "friction_from_flows"]

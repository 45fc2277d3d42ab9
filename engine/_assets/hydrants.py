"""Which hydrants are in service, and which fields hold the flow that each needs."""

from __future__ import annotations

import numpy as np

from .._core.text import tr
from . import statuses
from .layer import LayerData


def hydrants_in_service(layer: LayerData) -> np.ndarray:
    layer.kind = "hydrants"
    return statuses.in_service(layer, layer.field("status", None, tr("Status")), others="status")


def need_fields(layer: LayerData) -> list[str]:
    """Return the fields with a hydrant's own fire flow. For each hydrant, the first that has a value counts."""
    layer.kind = "hydrants"
    names = list(filter(layer.filled, layer.fields_for("hydrant_flow")))
    for name in names:
        layer.note_field(name, "hydrant_flow")
    return names

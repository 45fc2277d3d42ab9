"""A layer's own code lists. A result's file may lose them, so the study record carries them on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from .._core.ids import id_text
from .._tables.attributes import SHAPEFILE_NAME
from .layer import LayerData

_MOST_CARRIED = 200  # codes of one field: a longer list is of streets or the like


def settle_code_lists(layer: LayerData, given: Mapping[str, Mapping[Any, Any]] | None) -> dict[str, dict[str, str]]:
    """Add the lists that are `given`, and those of an earlier step, to the layer's. Return those to be carried on."""
    found: dict[str, Mapping[str, str]] = {}
    for step in (layer.record or {}).get("steps", ()):
        for name, labels in ((step.get("chosen") or {}).get("code_lists") or {}).items():
            found.update({one: labels for one in layer.names if one in (name, name[:SHAPEFILE_NAME])})
    found.update(layer.code_lists)
    for name, labels in (given or {}).items():
        found[layer.named(name)] = {id_text(code).strip(): id_text(label) for code, label in labels.items()}
    layer.code_lists = found
    return {name: dict(labels) for name, labels in found.items() if len(labels) <= _MOST_CARRIED}

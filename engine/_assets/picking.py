"""Which features a user means by a value that they typed: a text, a range of numbers or a material."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

import numpy as np

from .._tables.cells import fold, is_empty
from .layer import LayerData
from .mains import Mains
from .materials import MATERIALS, material_key

_PLASTICS = {"pvc", "pe", "plastic"}


def with_text(layer: LayerData, field: str, texts: Collection[str]) -> np.ndarray:
    """Mark the features whose value is one of these folded texts; with none, those that have any value."""
    distinct, which = layer.distinct(field)
    return np.array([fold(one) in texts if texts else not is_empty(one) for one in distinct], bool)[which]


def in_ranges(values: np.ndarray, ranges: Sequence[tuple[float, float]]) -> np.ndarray:
    """Mark the values that lie in any of the ranges, which include their ends."""
    found = np.zeros(len(values), bool)
    for low, high in ranges:
        found |= (values >= low) & (values <= high)
    return found


def of_materials(mains: Mains, names: Collection[str]) -> np.ndarray:
    """Mark the mains of these materials, each named in any spelling that we know, or by the layer's own code."""
    words = {word for name in names for word in ([name] if material_key(name) else [name, *re.split(r"[ /]+", name)])}
    keys = {word.lower() if word.lower() in MATERIALS else material_key(word) for word in words}
    if "plastic" in keys:
        keys |= _PLASTICS
    found = np.fromiter((material in keys for material in mains.material), bool, len(mains))
    if field := mains.read_fields.get("material"):
        found |= with_text(mains.layer, field, set(map(fold, words)))
    return found

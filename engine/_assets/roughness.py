"""Roughness for pipes that have only a material, or not even that."""

from __future__ import annotations

import numpy as np

from .._core.notices import About, notice
from .._core.units import HeadLoss
from .layer import LayerData
from .mains import material_of
from .materials import DEFAULT_MATERIAL, MATERIALS, material_label
from .statuses import tally


def by_material(
    layer: LayerData, field: str | None, rows: np.ndarray, formula: HeadLoss, length_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For these rows: the roughness of new pipe, and whether the material is known. One warning counts the rest."""
    texts, which = layer.distinct(field) if field else ([""], np.zeros(len(layer), np.intp))
    found = [MATERIALS.get(material_of(layer, field or "", text)) for text in texts]
    known = np.array([one is not None for one in found], bool)[which[rows]]
    if not known.all():
        layer.warn(
            notice(
                "Pipes of {layer} with no roughness and no known material count as new {material}: {values}. Say what "
                "each is in the table of your own words (VOCABULARY), or give a roughness.",
                About.READING,
                layer=layer.name,
                material=material_label(DEFAULT_MATERIAL.key),
                values=tally(texts, which[rows], np.unique(which[rows][~known]).tolist(), length_m[rows]),
            )
        )
    return np.array([(one or DEFAULT_MATERIAL).roughness(formula) for one in found])[which[rows]], known

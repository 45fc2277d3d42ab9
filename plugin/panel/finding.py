"""From a row of a list to its features on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from ...engine._core.ids import id_text
from ...processing import compat

_SURROUNDINGS = 3.0  # times the size of what was found
_LEAST_SHARE = 0.12  # of the layer's extent, so that a point or a stub is seen with its streets
_LEAST_M = 300.0  # or this, in a large network


def find(layers: Sequence[QgsVectorLayer], field: str, key: str) -> tuple[QgsVectorLayer, list[int]] | None:
    """The features of the first layer on the map in which that field holds the key."""
    for layer in layers:
        index = layer.fields().indexOf(field)
        if index >= 0 and layer.isSpatial():
            request = QgsFeatureRequest().setSubsetOfAttributes([index]).setFlags(compat.NO_GEOMETRY)
            if found := [one.id() for one in layer.getFeatures(request) if id_text(compat.plain(one[index])) == key]:
                return layer, found
    return None


def zoom_to(canvas: Any, layer: QgsVectorLayer, features: list[int]) -> None:
    layer.selectByIds(features)
    settings = canvas.mapSettings()
    box, whole = (
        settings.layerExtentToOutputExtent(layer, one) for one in (layer.boundingBoxOfSelected(), layer.extent())
    )
    if box.isNull():
        return
    least = _LEAST_SHARE * max(whole.width(), whole.height())
    if not settings.destinationCrs().isGeographic():
        least = min(least, _LEAST_M)
    half, centre = max(_SURROUNDINGS * max(box.width(), box.height()), least) / 2, box.center()
    canvas.setExtent(QgsRectangle(centre.x() - half, centre.y() - half, centre.x() + half, centre.y() + half))
    canvas.refresh()
    canvas.flashFeatureIds(layer, features)

"""Reading the user's layers: their features, and the files behind them."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
)

from .. import compat
from ..job import Job


class Place(NamedTuple):
    """Where a layer is stored."""

    path: Path
    table: str | None = None  # within a file that holds several


def features(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
    """All of them: a pipe of zero length is invalid to QGIS, but we would report it, not stop at it or skip it."""
    for feature in source.getFeatures(request or QgsFeatureRequest(), compat.SKIP_GEOMETRY_CHECKS):
        yield feature if feature.id() >= 0 else _without_defaults(feature)


def _without_defaults(unsaved: QgsFeature) -> QgsFeature:
    """Until it is saved, a new feature holds words such as “Autogenerate” where the database will fill a value in."""
    for index, (field, value) in enumerate(zip(unsaved.fields(), unsaved.attributes())):
        if type(value).__name__ == "QgsUnsetAttributeValue" or (
            isinstance(value, str) and not compat.holds_text(field)
        ):
            unsaved.setAttribute(index, None)
    return unsaved


def columns(source: QgsProcessingFeatureSource, names: Sequence[str]) -> list[list[Any]]:
    """The values of these fields, one list each."""
    indices = [source.fields().lookupField(name) for name in names]
    rows = [feature.attributes() for feature in features(source, QgsFeatureRequest().setSubsetOfAttributes(indices))]
    return [[compat.plain(row[index]) for row in rows] for index in indices]


def layer_of(job: Job, value: Any) -> QgsMapLayer | None:
    """The layer that a parameter's value names."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(job.context.expressionContext())[0]
    if isinstance(value, str) and value:
        return QgsProcessingUtils.mapLayerFromString(value, job.context)
    return value if isinstance(value, QgsMapLayer) else None


def place_of(layer: QgsMapLayer) -> Place | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = compat.plain(parts.get("path"))
    return Place(Path(path), compat.plain(parts.get("layerName")) or None) if path and os.path.isfile(path) else None

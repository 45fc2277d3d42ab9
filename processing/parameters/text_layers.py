"""A list of mains or bursts in a text file that QGIS would misread: for its title, code page or decimal commas."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsFeature, QgsProcessingFeatureSource, QgsVectorLayer

from ...engine._tables.columns import read_columns
from ...engine._tables.grid import TEXT_SUFFIXES
from .. import compat
from ..job import Job
from .whole_files import stated_encoding, whole_file


def as_it_was_typed(job: Job, name: str, source: QgsProcessingFeatureSource) -> QgsProcessingFeatureSource:
    """The source itself, or a copy in memory of the file as we read it."""
    found = whole_file(job, name)
    if (
        found is None
        or found[0].isSpatial()
        or found[0].vectorJoins()
        or found[1].path.suffix.lower() not in TEXT_SUFFIXES
    ):
        return source
    path = found[1].path
    columns = read_columns(path, stated_encoding(job, name))
    count = len(next(iter(columns.values()), ()))
    with path.open("rb") as file:
        plain = not re.search(rb"[;\t|]", file.readline()) and "\ufffd" not in file.read().decode(errors="replace")
    if plain and source.fields().names()[: len(columns)] == list(columns) and source.featureCount() == count:
        return source
    return in_memory(job, source.sourceName(), columns)


def in_memory(job: Job, name: str, columns: dict[str, list[Any]]) -> QgsProcessingFeatureSource:
    rows = list(zip(*columns.values()))
    layer = QgsVectorLayer("None", name, "memory")
    layer.dataProvider().addAttributes([compat.new_field(head, str) for head in columns])
    layer.updateFields()
    fields = layer.fields()
    features = [QgsFeature(fields) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes(list(row))
    layer.dataProvider().addFeatures(features)
    job.context.temporaryLayerStore().addMapLayer(layer)
    return QgsProcessingFeatureSource(layer, job.context)

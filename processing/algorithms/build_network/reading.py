"""The user's layers as the engine's sheets."""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsGeometry, QgsProcessingFeatureSource

from ....engine._analyses.build import Column, Sheet
from ....engine._core.progress import Progress
from ....engine._core.text import tr
from ...compat import plain
from ...job import Job
from ...layers.ground import length_meter
from ...parameters.kinds import Layer
from ...parameters.sources import features
from ...parameters.usual_fields import UsualField, usual_field, where
from .geometry import misfit, parts_of, straightened, transformer
from .parameters import PIPES, Fields

_REPORT_EVERY = 2000  # features


def read_sheet(
    job: Job, layer: Layer, fields: Fields, crs: QgsCoordinateReferenceSystem, z_unit: float, progress: Progress
) -> Sheet:
    """With its geometry in `crs`. Pipes are measured in their own."""
    source = job[layer]
    if source is None:
        for field in fields.values():
            if isinstance(field, UsualField):
                field.read(job)  # refuses a field chosen without its layer
        return Sheet()
    name, names = source.sourceName(), _field_names(job, source, fields)
    transform = transformer(job, source.sourceCrs(), crs)
    if crs.isValid() and not source.sourceCrs().isValid():
        job.warnings.append(tr("{layer} has no CRS, so it is taken to be in that of the model.", layer=name))
    own_crs = source.sourceCrs() if source.sourceCrs().isValid() else crs
    length = length_meter(job, own_crs, name) if layer is PIPES else None
    numbers: list[int] = []
    shapes, lengths, rows, count = [], [], [], max(source.featureCount(), 1)
    for feature in features(source):
        if len(numbers) % _REPORT_EVERY == 0:
            progress(len(numbers) / count)
        geometry = straightened(feature.geometry())
        measured = _lengths(geometry, length) if length else []
        try:
            if transform and not geometry.isNull():
                geometry.transform(transform)
        except QgsCsException as error:
            raise misfit(name) from error
        shapes.append(parts_of(geometry, z_unit))
        if shapes[-1] and not math.isfinite(sum(measured)):
            raise misfit(name)
        lengths.append(measured if shapes[-1] else [])
        numbers.append(feature.id())
        rows.append(feature.attributes())
    columns = {}
    for role, found in names.items():
        index, field = source.fields().lookupField(found), fields[role]
        values: list[Any] = [plain(row[index]) for row in rows]
        columns[role] = Column(found, where(source, found), values, isinstance(field, UsualField) and job.given(field))
    return Sheet(name, numbers, shapes, lengths, columns)


def _field_names(job: Job, source: QgsProcessingFeatureSource, fields: Fields) -> dict[str, str]:
    found = {
        role: job[field] if isinstance(field, UsualField) else usual_field(job, source, field.usual, tr(field.label))
        for role, field in fields.items()
    }
    return {role: name for role, name in found.items() if name}


def _lengths(geometry: QgsGeometry, length: Callable[[QgsGeometry], float]) -> list[float]:
    """Of each part that has vertices."""
    if geometry.isMultipart() and geometry.constGet().partCount() > 1:
        return [length(part) for part in geometry.asGeometryCollection() if not part.isEmpty()]
    return [] if geometry.isEmpty() else [length(geometry)]

"""The project's vocabulary: the corrections that are made in the results panel, kept among the assumptions."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource, QgsProject, QgsVectorLayer

from ...engine._assets.own_words import Row, read_rows
from ...engine._assets.roles import YOURS
from ...engine._core.errors import InputError
from ...engine._core.limits import MAX_TABLE_ROWS
from ...engine._core.text import tr
from ...engine._tables.grid import TEXT_SUFFIXES
from ...processing.parameters.mains import VOCABULARY
from ...processing.parameters.sources import place_of
from ...processing.parameters.tables import grid_of
from . import store


def rows_of(project: QgsProject) -> list[Row]:
    """Return the rows of the project's vocabulary, be it kept in the project, a file or a layer."""
    value = store.read(project).values.get(VOCABULARY.name)
    if isinstance(value, dict) and store.TABLE in value:
        return [Row(*cells) for cells in value[store.TABLE][1:]]
    source = store.as_parameter(value, project)
    if source is None:
        return []
    layer = project.mapLayer(source)
    place = place_of(layer) if layer is not None else None
    path = place.path if place else Path(source)
    if path.suffix.lower() in TEXT_SUFFIXES:
        return list(read_rows(path)[1].values())
    layer = QgsVectorLayer(source, path.stem) if layer is None else layer
    if not layer.isValid():
        raise InputError(tr("QGIS cannot open the layer given for “{name}”.", name=tr(VOCABULARY.label)))
    context = QgsProcessingContext()
    return list(read_rows(grid_of(QgsProcessingFeatureSource(layer, context), None, MAX_TABLE_ROWS))[1].values())


def saved_meanings(project: QgsProject, readings: Sequence[Row]) -> dict[Row, str]:
    """Return, for those readings that the vocabulary corrects, the meaning that it gives."""
    with suppress(InputError):  # saving says what is wrong
        saved = {_subject(row): row.means for row in rows_of(project) if row.basis == YOURS}
        return {row: saved[_subject(row)] for row in readings if _subject(row) in saved}
    return {}


def add(project: QgsProject, corrections: Sequence[Row]) -> None:
    """Keep these rows, in place of any about the same value. One with no meaning only removes such a row.

    A vocabulary that was a file or a layer is copied into the project, and is itself left as it is.
    """
    corrected = set(map(_subject, corrections))
    rows = [row for row in rows_of(project) if _subject(row) not in corrected] + list(corrections)
    table = [Row._fields, *(row for row in rows if row.means)]
    stored = store.read(project)
    store.write(project, stored._replace(values={**stored.values, VOCABULARY.name: {store.TABLE: table}}))


def _subject(row: Row) -> tuple[str, str, str]:
    return row.layer, row.field, row.value

"""Mains or bursts in a text file or a sheet that QGIS would misread: for its title, code page or decimal commas."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsFeature, QgsProcessingFeatureSource, QgsVectorLayer

from ...engine._core.ids import id_text
from ...engine._core.limits import MAX_LINKS
from ...engine._tables.cells import is_empty
from ...engine._tables.columns import read_columns
from ...engine._tables.grid import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES
from ...engine._tables.records import is_total
from .. import compat
from ..job import Job
from .tables import grid_of
from .whole_files import stated_encoding, whole_file


def as_it_was_typed(job: Job, name: str, source: QgsProcessingFeatureSource) -> QgsProcessingFeatureSource:
    """The source itself, or a copy in memory of the file as we read it."""
    found = whole_file(job, name)
    if found is None or found[0].isSpatial() or found[0].vectorJoins():
        return source
    path = found[1].path
    has_title = any(re.fullmatch(r"Field\d+", head) for head in source.fields().names())
    if path.suffix.lower() in SPREADSHEET_SUFFIXES:
        grid = grid_of(source, found[1], MAX_LINKS)
        has_total = any(is_total(row) for row in grid.rows[1:] if not all(map(is_empty, row)))
        if not (has_title or has_total):
            return source
        sheet = read_columns(grid)
        return in_memory(job, source.sourceName(), {head: _as_numbers(cells) for head, cells in sheet.items()})
    if path.suffix.lower() not in TEXT_SUFFIXES:
        return source
    columns = read_columns(path, stated_encoding(job, name))
    count = len(next(iter(columns.values()), ()))
    text = path.read_bytes().decode(errors="replace")
    plain = not re.match(r".*[;\t|]", text) and "\ufffd" not in text and "\0" not in text
    if plain and source.fields().names()[: len(columns)] == list(columns) and source.featureCount() == count:
        return source
    return in_memory(job, source.sourceName(), columns)


def _as_numbers(cells: list[Any]) -> list[Any]:
    """Under a title, OGR gives a sheet's numbers as text, always with a decimal point."""
    texts = [None if cell is None else id_text(cell) for cell in cells]
    are_numbers = all(text is None or re.fullmatch(r"-?(?:0|[1-9]\d{0,14})(?:\.\d+)?", text) for text in texts)
    return [text and float(text) for text in texts] if are_numbers and "." in "".join(filter(None, texts)) else texts


def in_memory(job: Job, name: str, columns: dict[str, list[Any]]) -> QgsProcessingFeatureSource:
    rows = list(zip(*columns.values()))
    kinds = [float if float in map(type, cells) else str for cells in columns.values()]
    layer = QgsVectorLayer("None", name, "memory")
    layer.dataProvider().addAttributes([compat.new_field(head, kind) for head, kind in zip(columns, kinds)])
    layer.updateFields()
    fields = layer.fields()
    features = [QgsFeature(fields) for _ in rows]
    for feature, row in zip(features, rows):
        feature.setAttributes(list(row))
    layer.dataProvider().addFeatures(features)
    job.context.temporaryLayerStore().addMapLayer(layer)
    return QgsProcessingFeatureSource(layer, job.context)

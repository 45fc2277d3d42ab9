"""The parameter for an input table: any layer or file that QGIS opens."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSource

from ...engine._core.errors import InputError
from ...engine._core.limits import MAX_TABLE_ROWS
from ...engine._core.text import tr
from ...engine._tables.grid import TEXT_SUFFIXES, Grid, read_grid
from .. import compat
from ..job import Job
from .kinds import Layer
from .sources import Place, features
from .whole_files import stated_encoding, whole_file


@dataclass(frozen=True, eq=False, repr=False)
class TableInput(Layer):
    """Read as a Grid. We read text files ourselves: QGIS misreads titles, code pages and decimal commas."""

    geometry: str = "table"

    def text_file(self, job: Job) -> Path | None:
        """The text file that holds the table, unless QGIS shows other rows than the file has."""
        value = job.values.get(self.name)
        if isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES) and os.path.isfile(value):
            return Path(value)
        place = self._whole_file(job)
        return place.path if place and place.path.suffix.lower() in TEXT_SUFFIXES else None

    def _whole_file(self, job: Job) -> Place | None:
        found = whole_file(job, self.name)
        return found[1] if found else None

    def _read(self, job: Job, *where: Any) -> Grid:
        if path := self.text_file(job):
            return read_grid(path, encoding=stated_encoding(job, self.name))
        return grid_of(super()._read(job, *where), self._whole_file(job), MAX_TABLE_ROWS)


def grid_of(source: QgsProcessingFeatureSource, place: Place | None, most_rows: int) -> Grid:
    """`place` is the file, if the source is all of it."""
    names = source.fields().names()
    if place and place.path.suffix.lower() == ".ods":
        body = _ods_rows(place)
    else:
        body = ([compat.plain(value) for value in feature.attributes()] for feature in features(source))
    # Where OGR finds no header in a sheet's first row it makes one up, and that row is the first feature.
    made_up = all(name == f"Field{column}" for column, name in enumerate(names, 1))
    header = [None if name == f"Field{column}" else name for column, name in enumerate(names, 1)]
    return Grid(source.sourceName(), [*([] if made_up else [header]), *islice(body, most_rows + 1)], ".", most_rows)


def _ods_rows(place: Place) -> Iterator[list[Any]]:
    """Straight from OGR, because QGIS turns the time 24:00 into NULL."""
    from osgeo import ogr

    workbook = ogr.Open(str(place.path))
    if workbook is None:
        raise InputError(tr("QGIS cannot open the layer given for “{name}”.", name=place.path.name))
    for feature in workbook.GetLayer(place.table or 0):
        yield [feature.GetField(index) for index in range(feature.GetFieldCount())]

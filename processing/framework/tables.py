"""The parameter for an input table: any layer or file that QGIS opens."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition

from ...engine._core.limits import MAX_TABLE_ROWS
from ...engine._tables.grid import TEXT_SUFFIXES, Grid, read_grid
from .. import compat
from .job import Job
from .parameters import Layer
from .sources import features, layer_of, place_of


@dataclass(frozen=True)
class TableInput(Layer):
    """Read as a Grid. We read text files ourselves: QGIS misreads titles, code pages and decimal commas."""

    geometry: str = "table"

    def text_file(self, job: Job) -> Path | None:
        """The text file that holds the table, unless QGIS shows other rows than the file has."""
        value = job.values.get(self.name)
        if isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES) and os.path.isfile(value):
            return Path(value)
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        ):
            return None
        layer = layer_of(job, value)
        place = place_of(layer) if layer and not layer.subsetString() and not layer.isModified() else None
        return place.path if place and place.path.suffix.lower() in TEXT_SUFFIXES else None

    def _read(self, job: Job, *where: Any) -> Grid:
        if path := self.text_file(job):
            return read_grid(path)
        source = super()._read(job, *where)
        names = source.fields().names()
        # Where OGR finds no header in a sheet's first row it makes one up, and that row is the first feature.
        made_up = all(name == f"Field{place}" for place, name in enumerate(names, 1))
        rows: list[list[Any]] = [] if made_up else [names]
        for _, feature in zip(range(MAX_TABLE_ROWS + 1), features(source)):
            rows.append([compat.plain(value) for value in feature.attributes()])
        return Grid(source.sourceName(), rows)

"""The table of hours as a layer that QGIS's Temporal Controller can play."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from functools import cache

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields
from qgis.PyQt.QtCore import QDateTime

from ....engine._analyses import capacity
from ....engine._core.table import Table
from ... import compat
from ...layers.features import TableFeatures
from ...parameters.outputs import Style

_TIMES = (capacity.fields.BEGINS, capacity.fields.ENDS)


class HourFeatures(TableFeatures):
    """Its times are fields of date and time. A Shapefile has none, so there they stay text."""

    #: The report's map would draw every hour on top of the others.
    off_the_map = True

    def __init__(self, table: Table, style: Style, crs: QgsCoordinateReferenceSystem | None, destination: str) -> None:
        super().__init__(table, style, crs)
        is_shapefile = destination.lower().endswith((".shp", ".dbf"))
        self._dated = [] if is_shapefile else [table.fields.index(field) for field in _TIMES]
        as_text, self.fields = self.fields, QgsFields()
        for index, field in enumerate(as_text):
            made = compat.new_field(field.name(), datetime.datetime) if index in self._dated else field
            made.setAlias(field.alias())
            self.fields.append(made)

    def batches(self) -> Iterator[list[QgsFeature]]:
        moment = cache(lambda text: QDateTime.fromString(text, "yyyy-MM-ddTHH:mm:ss"))
        for batch in super().batches():
            for feature in batch:
                for index in self._dated:
                    feature.setAttribute(index, moment(feature.attribute(index)))
            yield batch

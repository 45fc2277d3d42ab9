"""Gathers what the map needs while a run writes its layers: to read them back would take longer than the map does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsMemoryProviderUtils

from ...job import Job
from ...layers.writing import open_written
from ...parameters.outputs import Features, Style
from ...parameters.sources import Place
from ...threads import unwatched
from ..columns import written_column
from .map import Mapped
from .outlines import wkb_of


class Watched:
    """The same features, whose shapes are noted as they pass."""

    def __init__(self, contents: Features) -> None:
        self.fields, self.wkb_type, self.crs = contents.fields, contents.wkb_type, contents.crs
        self.count, self.style = contents.count, contents.style
        self._contents = contents
        self._shapes: list[bytes] = []

    def batches(self) -> Iterator[list[QgsFeature]]:
        self._shapes = []
        for batch in self._contents.batches():
            self._shapes += wkb_of(batch)
            yield batch

    def in_columns(self) -> Any:
        found = self._contents.in_columns() if hasattr(self._contents, "in_columns") else None
        self._shapes = [shape or b"" for shape in found[1]] if found else []
        return found

    def column(self, name: str) -> Sequence[Any]:
        return written_column(self._contents, name)

    def mapped(self, job: Job, name: str, destination: str, place: Place | None, dress: Style) -> Mapped:
        """A style may look at the layer's values, so it is tried on the layer that was written."""
        layer = job.context.temporaryLayerStore().mapLayer(destination)
        if layer is None and place:
            layer = open_written(job.context, place)
        if layer is None or not layer.isSpatial():  # on a server, saved as a spreadsheet, or not asked for
            layer = unwatched(QgsMemoryProviderUtils.createMemoryLayer(name, self.fields, self.wkb_type, self.crs))
            provider = unwatched(layer.dataProvider())
            for batch in self.batches():
                provider.addFeatures(batch)
        dress(layer)
        return Mapped(name, layer, self.fields, self._shapes, self.column)

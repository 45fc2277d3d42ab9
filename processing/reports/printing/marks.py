"""What a job's close-up shows beyond its layers: the names of the streets, the job's bursts and the valves to shut."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsNullSymbolRenderer,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ....engine._core.ids import id_text
from ... import compat
from ...layers import symbols
from ...parameters.sources import place_of
from ...threads import unwatched
from .maps import View
from .sheet import Mark

STREET, BURST, VALVE = "street", "burst", "valve"
_MOST_MARKS = 400  # of one kind on one sheet
_LOOKS = {BURST: (symbols.RED, 3.0, "diamond"), VALVE: (symbols.DARK_BLUE, 2.6, "square")}


class Source(NamedTuple):
    """A layer whose features are marked with the text of one field."""

    kind: str
    layer: QgsVectorLayer
    field: str
    text: Callable[[Any], Any] = id_text

    def marks(self, view: View, extent: QgsRectangle, wanted: Collection[str] | None = None) -> list[Mark]:
        """Return those within the extent, in the view's CRS. With `wanted`, only those that have one of these texts."""
        own = self.layer.crs() if self.layer.crs().isValid() else view.results[0].crs()
        to_view = QgsCoordinateTransform(own, view.crs, view.transforms)
        within = QgsCoordinateTransform(view.crs, own, view.transforms).transformBoundingBox(extent)
        request = QgsFeatureRequest(within).setSubsetOfAttributes([self.field], self.layer.fields())
        found = []
        for feature in self.layer.getFeatures(request):
            text, shape = self.text(compat.plain(feature[self.field])), feature.geometry()
            if text and (wanted is None or text in wanted):
                shape.transform(to_view)
                found.append(Mark(self.kind, text, shape))
        return found[:_MOST_MARKS]


def layer_read_as(layers: Sequence[Any], name: str | None, field: str | None) -> QgsVectorLayer | None:
    """Return the layer of points that an earlier step read under this name, if it is among these."""
    for layer in layers if name and field else ():
        place = place_of(layer)
        names = {layer.name(), *((place.path.stem, place.table) if place else ())}
        is_points = (
            isinstance(layer, QgsVectorLayer) and layer.geometryType() == QgsGeometry.fromWkt("POINT(0 0)").type()
        )
        if is_points and {name, Path(str(name)).stem} & names and layer.fields().indexOf(field) >= 0:
            return layer
    return None


def points_alone(layer: QgsVectorLayer, field: str) -> QgsVectorLayer:
    """Return a copy with that one field, which stays as it is whatever the user does while the sheets are printed."""
    copy = unwatched(layer.materialize(QgsFeatureRequest().setSubsetOfAttributes([field], layer.fields())))
    unwatched(copy.dataProvider()).createSpatialIndex()
    return copy


def mark_layers(marks: Sequence[Mark], crs: QgsCoordinateReferenceSystem) -> list[QgsVectorLayer]:
    """Return a labelled layer for each kind, so that QGIS keeps the labels apart."""
    layers, fields = [], QgsFields()
    fields.append(compat.new_field("text", str))
    for kind in (kind for kind in (BURST, VALVE, STREET) if any(one.kind == kind for one in marks)):
        shape = compat.WKB_TYPES["line" if kind == STREET else "point"]
        layer = unwatched(QgsMemoryProviderUtils.createMemoryLayer(kind, fields, shape, crs))
        features = []
        for one in (one for one in marks if one.kind == kind):
            for part in one.shape.asGeometryCollection():
                features.append(QgsFeature(fields))
                features[-1].setAttributes([one.text])
                features[-1].setGeometry(part)
        unwatched(layer.dataProvider()).addFeatures(features)
        symbols.label(layer, '"text"', along_line=kind == STREET, size=8.5 if kind == STREET else 7, distance=2.0)
        if kind == STREET:
            settings = layer.labeling().settings()
            settings.lineSettings().setMergeLines(True)
            settings.dist, settings.priority = 3.0, 8
            layer.labeling().setSettings(settings)
        layer.setRenderer(
            QgsSingleSymbolRenderer(symbols.marker(*_LOOKS[kind])) if kind in _LOOKS else QgsNullSymbolRenderer()
        )
        layers.append(layer)
    return layers

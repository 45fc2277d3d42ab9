"""Writes one output layer, and keeps its style with it."""

from __future__ import annotations

import re
from typing import ClassVar

from qgis.core import (
    QgsDataSourceUri,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...engine._core.progress import Progress
from ...engine._core.text import tr
from ...engine._tables.attributes import SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.outputs import Features, LayerOutput, Style
from ..parameters.sources import Place
from .batches import fill
from .destinations import Destinations, unwritable
from .places import on_server

_STYLE_NAME = "Gradeline"


def write_features(job: Job, output: LayerOutput, contents: Features, progress: Progress) -> str:
    fields, is_shapefile = QgsFields(), job[output].lower().endswith((".shp", ".dbf"))
    for field in map(QgsField, contents.fields):
        field.setAlias("")  # the style carries it; QGIS 3.40 would warn of each one that the format cannot
        if is_shapefile and compat.holds_text(field) and not 0 < field.length() <= SHAPEFILE_TEXT:
            field.setLength(SHAPEFILE_TEXT)  # QGIS would ask for 255, and OGR warn of each such field
        fields.append(field)
    try:
        sink, destination = job.algorithm.parameterAsSink(
            job.values, output.name, job.context, fields, contents.wkb_type, contents.crs
        )
    except QgsProcessingException as error:
        raise unwritable(_without_password(job[output]), _without_password(str(error))) from None
    try:
        if sink is None:
            raise unwritable(job[output], None)
        # A server's connection belongs to the thread that opened it.
        if not fill(sink, contents, progress, aside=not on_server(job[output])):
            raise unwritable(destination, sink.lastError())
    finally:
        del sink  # closes the file, also when a traceback still holds this frame
    return destination


def _without_password(text: str) -> str:
    return re.sub(r"password=('(\\.|[^'])*'|\S+) ?", "", text)


def keep_style(job: Job, output: LayerOutput, destination: str, dress: Style, destinations: Destinations) -> None:
    """A layer in memory is styled itself. A file or a server keeps its style for whenever it is opened."""
    held = job.context.temporaryLayerStore().mapLayer(destination)
    if held is not None:
        dress(held)
    if server := on_server(job[output]):
        _save_on_server(job, output, *server, dress)
    place, owner = destinations.place(output.name), destinations.style_owner(output.name)
    if place and owner and not _is_geopackage(place):
        job.feedback.pushWarning(
            tr(
                "{file} keeps no style or summary, because its style file would be that of {other}. "
                "Give it another name.",
                file=place.path.name,
                other=owner.name,
            )
        )
    elif place:
        _save_in_file(job, place, dress)
        if _is_geopackage(place):
            # QGIS notes a file's date when it opens a table by name. If the file is newer than its note, then opening
            # it by its path alone reads freed memory (QgsOgrProviderUtils::getLayer), and now and then crashes.
            open_written(job, place)
    if job.context.willLoadLayerOnCompletion(destination):
        job.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Dresser(dress))


def _save_on_server(job: Job, output: LayerOutput, provider: str, source: str, dress: Style) -> None:
    """PostGIS files a style under the geometry type that the source states: the Browser states it, a script may not."""
    options = QgsVectorLayer.LayerOptions(job.context.transformContext(), False)
    layers = [QgsVectorLayer(source, tr(output.label), provider, options)]
    if layers[0].isSpatial():
        typed = QgsDataSourceUri(source)
        typed.setWkbType(layers[0].wkbType())
        layers.append(QgsVectorLayer(typed.uri(False), tr(output.label), provider, options))
    for layer in filter(QgsVectorLayer.isValid, layers):
        dress(layer)
    if not all(layer.isValid() and compat.save_style_in_database(layer, _STYLE_NAME) for layer in layers):
        job.feedback.pushWarning(
            tr(
                "The server did not keep the style and summary of “{output}”. Ask for the right to write in its "
                "table layer_styles, or save the project, which keeps them.",
                output=tr(output.label),
            )
        )


def open_written(job: Job, place: Place) -> QgsVectorLayer:
    """Without its style. A GeoPackage's table is opened by name, which QGIS takes from the file's unless told."""
    options = QgsVectorLayer.LayerOptions(job.context.transformContext(), False)
    name = place.table or place.path.stem
    if place.table or _is_geopackage(place):
        layer = QgsVectorLayer(f"{place.path}|layername={name}", name, "ogr", options)
        if place.table or layer.isValid():
            return layer
    return QgsVectorLayer(str(place.path), name, "ogr", options)


def _is_geopackage(place: Place) -> bool:
    return place.path.suffix.lower() == ".gpkg"


def _save_in_file(job: Job, place: Place, dress: Style) -> None:
    layer = open_written(job, place)
    if not layer.isValid():
        return
    dress(layer)
    if _is_geopackage(place):
        compat.save_style_in_database(layer, _STYLE_NAME)
    elif layer.isSpatial():
        layer.saveNamedStyle(str(place.path.with_suffix(".qml")))
    else:
        return
    layer.saveDefaultMetadata()


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer that Processing loads into the project, which it does without the file's own style."""

    # QGIS owns the C++ half alone; without a reference here, Python would drop the half that does the work.
    _waiting: ClassVar[list[_Dresser]] = []

    def __init__(self, dress: Style) -> None:
        super().__init__()
        self._dress = dress
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._dress(layer)
        layer.triggerRepaint()
        if self in self._waiting:
            self._waiting.remove(self)

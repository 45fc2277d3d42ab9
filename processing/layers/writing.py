"""Writes one output layer, checks that all of it arrived, and keeps its style with it."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import (
    QgsDataSourceUri,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ...engine._core.bulk import collector_paused
from ...engine._core.progress import Progress
from ...engine._core.text import tr
from ...engine._tables.attributes import SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.file_dates import ready_for_styles
from ..parameters.outputs import Features, LayerOutput, Style
from ..parameters.sources import Place
from .batches import fill
from .bulk_geopackage import bulk_rows, write_in_bulk
from .databases import STYLE_NAME
from .places import is_appended, on_server
from .server_tables import POSTGRES, drafted_table
from .staging import Draft, check_room
from .write_errors import gdal_failures, unwritable

#: Formats that give back a feature for each one written. Any other is judged by GDAL's errors and the room left.
_READ_BACK = (".gpkg", ".sqlite", ".shp", ".geojson", ".xlsx", ".ods")
_NO_INDEX = "No geometry column"  # QGIS asks for a spatial index even on a plain table


def write_features(job: Job, output: LayerOutput, contents: Features, draft: Draft | None, progress: Progress) -> str:
    """Write into the draft, or else straight to memory or a server. Return the source of what was written."""
    server = on_server(job[output])
    if server and server[0] == POSTGRES and not is_appended(job.values[output.name]):
        with drafted_table(server[1], contents.count) as table:
            _through_a_sink(job, output, contents, None, progress, table)
        return str(job[output])
    with collector_paused():
        if draft and is_geopackage(draft.written) and (rows := bulk_rows(contents)):
            written = _through_a_sink(job, output, contents, draft, None)
            if write_in_bulk(draft.written, rows, progress):
                return written
            check_room(draft)
            draft.written.path.unlink()
    return _through_a_sink(job, output, contents, draft, progress)


def _through_a_sink(
    job: Job, output: LayerOutput, contents: Features, draft: Draft | None, progress: Progress | None, table: str = ""
) -> str:
    """Without `progress`, only the empty layer is made. `table` is the destination of a draft on a server."""
    fields, is_shapefile = QgsFields(), job[output].lower().endswith((".shp", ".dbf"))
    for field in map(QgsField, contents.fields):
        field.setAlias("")  # the style carries it; QGIS 3.40 would warn of each one that the format cannot
        if is_shapefile and compat.holds_text(field) and not 0 < field.length() <= SHAPEFILE_TEXT:
            field.setLength(SHAPEFILE_TEXT)  # QGIS would ask for 255, and OGR warn of each such field
        fields.append(field)
    has_shapes = contents.wkb_type != compat.WKB_TYPES["table"]
    values = {output.name: _redirected(job, output, draft, has_shapes)} if draft else job.values
    if table:
        values = {output.name: _with_its_options(job, output, table)}
    shown = draft.final.path if draft else job[output]
    try:
        sink, written = job.algorithm.parameterAsSink(
            values, output.name, job.context, fields, contents.wkb_type, contents.crs
        )
    except QgsProcessingException as error:
        raise _failure(draft, shown, str(error)) from None
    try:
        # A server's connection belongs to the thread that opened it.
        aside = not on_server(job[output])
        refused = sink is None or (progress is not None and not fill(sink, contents, progress, aside=aside))
        reason = sink.lastError() if refused and sink is not None else ""
    finally:
        with gdal_failures() as failures:
            del sink  # closes the file, also when a traceback still holds this frame
    failures = [text for text in failures if text != _NO_INDEX]
    if refused or (draft and (failures or not _holds(draft.written, contents.count if progress else 0))):
        raise _failure(draft, shown, reason or next(iter(failures), tr("it does not read back whole")))
    if draft and not draft.written.table:
        return str(draft.written.path)  # a.SHP is written as a.shp
    return str(written)


def _redirected(job: Job, output: LayerOutput, draft: Draft, has_shapes: bool) -> QgsProcessingOutputLayerDefinition:
    """The user's destination and its options, with the draft in the place of the file."""
    path, table = draft.written
    target = str(path)
    # QGIS finds no driver for an `ogr:` address of a file with two dots in its name.
    if table and job[output].startswith(("ogr:", "spatialite:")) and len(path.suffixes) == 1:
        given, uri = QgsDataSourceUri(job[output].partition(":")[2]), QgsDataSourceUri()
        uri.setDatabase(path.as_posix())
        uri.setDataSource("", table, (given.geometryColumn() or "geom") if has_shapes else "")
        target = f"ogr:{uri.uri()}"
    return _with_its_options(job, output, target, **({"layerName": table} if table else {}))


def _with_its_options(job: Job, output: LayerOutput, target: str, **more: str) -> QgsProcessingOutputLayerDefinition:
    redirected = QgsProcessingOutputLayerDefinition(target)
    redirected.createOptions = {**getattr(job.values[output.name], "createOptions", {}), **more}
    return redirected


def _holds(place: Place, count: int) -> bool:
    from osgeo import ogr

    if not count or place.path.suffix.lower() not in _READ_BACK or not place.path.exists():
        return True
    with gdal_failures() as failures:
        file = ogr.Open(str(place.path))
        layer = file.GetLayer(0) if file else None
        return layer is not None and layer.GetFeatureCount() >= count and not failures
    return False


def _failure(draft: Draft | None, shown: Any, reason: str) -> Exception:
    if draft:
        check_room(draft)  # a full disk is the true cause of whatever else was said
        reason = reason.replace(str(draft.written.path.parent), str(draft.final.path.parent))
    return unwritable(shown, reason)


def save_style_in_database(layer: QgsVectorLayer) -> bool:
    """Save it as the layer's default, and return whether it is there. An earlier one goes, or QGIS 3.22 would ask."""
    for style_id in _our_styles(layer):
        layer.deleteStyleFromDatabase(style_id)
    compat.save_default_style(layer, STYLE_NAME)
    return bool(_our_styles(layer))


def _our_styles(layer: QgsVectorLayer) -> list[str]:
    related, ids, names = ready_for_styles(layer).listStylesInDatabase()[:3]
    return [style_id for style_id, name in zip(ids[: max(related, 0)], names) if name == STYLE_NAME]


def save_style_on_server(job: Job, output: LayerOutput, provider: str, source: str, dress: Style) -> None:
    """PostGIS files a style under the geometry type that the source states: the Browser states it, a script may not."""
    options = QgsVectorLayer.LayerOptions(job.context.transformContext(), False)
    layers = [QgsVectorLayer(source, tr(output.label), provider, options)]
    if layers[0].isSpatial():
        typed = QgsDataSourceUri(source)
        typed.setWkbType(layers[0].wkbType())
        layers.append(QgsVectorLayer(typed.uri(False), tr(output.label), provider, options))
    for layer in filter(QgsVectorLayer.isValid, layers):
        dress(layer)
    if not all(layer.isValid() and save_style_in_database(layer) for layer in layers):
        job.feedback.pushWarning(
            tr(
                "The server did not keep the style and summary of “{output}”. Ask for the right to write in its "
                "table layer_styles, or save the project, which keeps them.",
                output=tr(output.label),
            )
        )


def open_written(context: QgsProcessingContext, place: Place) -> QgsVectorLayer:
    """Without its style. A database's table is opened by name."""
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    if place.table:
        layer = QgsVectorLayer(f"{place.path}|layername={place.table}", place.table, "ogr", options)
        if layer.isValid():
            return layer
    return QgsVectorLayer(str(place.path), place.path.stem, "ogr", options)


def is_geopackage(place: Place) -> bool:
    return place.path.suffix.lower() == ".gpkg"


def save_style_in_file(job: Job, place: Place, shown: Place, dress: Style) -> None:
    """In a GeoPackage, or else beside the file. `shown` is the place that an error names."""
    layer = open_written(job.context, place)
    if not layer.isValid() or not (is_geopackage(place) or layer.isSpatial()):
        return
    dress(layer)
    with gdal_failures() as failures:
        if is_geopackage(place):
            saved = save_style_in_database(layer)
        else:
            saved = layer.saveNamedStyle(str(place.path.with_suffix(".qml")))[1]
        saved = saved and layer.saveDefaultMetadata()[1]
    if not saved:
        raise unwritable(shown.path, next(reversed(failures), tr("its style was not saved")))


def load_on_completion(job: Job, output: LayerOutput, source: str, dress: Style) -> None:
    """Have Processing load and style the layer, if the user asked for that."""
    given, context = job.values[output.name], job.context
    if getattr(given, "destinationProject", None) and not context.willLoadLayerOnCompletion(source):
        name = given.destinationName or tr(output.label)
        details = QgsProcessingContext.LayerDetails(name, given.destinationProject, output.name, compat.VECTOR_HINT)
        context.addLayerToLoadOnCompletion(source, details)
    if context.willLoadLayerOnCompletion(source):
        context.layerToLoadOnCompletionDetails(source).setPostProcessor(_Dresser(dress))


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

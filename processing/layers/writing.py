"""Writes one output layer, and keeps its style with it."""

from __future__ import annotations

from typing import ClassVar

from qgis.core import (
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...engine._core.errors import GradelineError
from ...engine._core.progress import Progress
from ...engine._core.text import tr
from .. import compat
from ..job import Job
from ..parameters.outputs import Features, LayerOutput, Style
from ..parameters.sources import Place
from .destinations import Destinations


def write_features(job: Job, output: LayerOutput, contents: Features, progress: Progress) -> str:
    fields = QgsFields()
    for field in map(QgsField, contents.fields):
        field.setAlias("")  # the style carries it; QGIS 3.40 would warn of each one that the format cannot
        fields.append(field)
    sink, destination = job.algorithm.parameterAsSink(
        job.values, output.name, job.context, fields, contents.wkb_type, contents.crs
    )
    try:
        if sink is None:
            raise unwritable(job[output], None)
        written = 0
        for batch in contents.batches():
            progress(written / contents.count)
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise unwritable(destination, sink.lastError())
            written += len(batch)
        if not sink.flushBuffer():
            raise unwritable(destination, sink.lastError())
    finally:
        del sink  # closes the file, also when a traceback still holds this frame
    return destination


def unwritable(place: object, reason: str | None) -> GradelineError:
    return GradelineError(
        tr(
            "Cannot write {file} ({reason}). Close it in other programs, or choose another place or format.",
            file=place,
            reason=reason or "?",
        )
    )


def keep_style(job: Job, output: LayerOutput, destination: str, dress: Style, destinations: Destinations) -> None:
    """A layer in memory is styled itself. A file keeps its style for whenever it is opened."""
    held = job.context.temporaryLayerStore().mapLayer(destination)
    if held is not None:
        dress(held)
    place, owner = destinations.place(output.name), destinations.style_owner(output.name)
    if place and owner and place.path.suffix.lower() != ".gpkg":
        job.feedback.pushWarning(
            tr(
                "{file} keeps no style or summary, because its style file would be that of {other}. "
                "Give it another name.",
                file=place.path.name,
                other=owner.name,
            )
        )
    elif place:
        source = f"{place.path}|layername={place.table}" if place.table else str(place.path)
        options = QgsVectorLayer.LayerOptions(job.context.transformContext(), False)
        layer = QgsVectorLayer(source, place.table or place.path.stem, "ogr", options)
        if layer.isValid():
            dress(layer)
            _save_style(layer, place)
    if job.context.willLoadLayerOnCompletion(destination):
        job.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Dresser(dress))


def _save_style(layer: QgsVectorLayer, place: Place) -> None:
    if place.path.suffix.lower() == ".gpkg":
        compat.save_style_in_database(layer, "Gradeline")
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

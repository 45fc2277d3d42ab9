"""Writes an Outcome: its layers with their styles and summary, its files and its report."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable, ClassVar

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
from ..parameters.kinds import Parameter
from ..parameters.outputs import Features, FileOutput, LayerOutput, Outcome, Style
from ..parameters.prices import REPORT
from ..parameters.sources import Place
from ..reports.metadata import store_summary
from ..reports.summary import Summary
from .destinations import Destinations, all_or_nothing
from .formats import fit_to_format


def write(job: Job, outcome: Outcome, parameters: Sequence[Parameter], destinations: Destinations) -> dict[str, Any]:
    """Returns the algorithm's results."""
    results: dict[str, Any] = {output.name: value for output, value in outcome.numbers.items()}
    layers = {output: contents for output, contents in outcome.layers.items() if job[output]}
    files = {output: contents for output, contents in outcome.files.items() if job[output]}
    if REPORT in parameters and job[REPORT]:
        from ..reports.html.page import page

        files[REPORT] = page(outcome.summary).encode("utf-8")
    done, total = 0, max(1, sum(contents.count for contents in layers.values()))
    job.writing_progress(0.0)
    # A table on a server cannot be put back, so writing one is finished even if the user cancels.
    writing = Progress() if any(destinations.on_server(output.name) for output in layers) else job.writing_progress
    with all_or_nothing() as protect:
        for output, contents in layers.items():
            if place := destinations.place(output.name):
                protect(place)
            progress = writing.part(done / total, (done + contents.count) / total)
            results[output.name] = _write_features(job, output, fit_to_format(job, contents, place), progress)
            if place and not place.table and results[output.name].casefold() == str(place.path).casefold():
                results[output.name] = str(place.path)  # a.SHP is written as a.shp
            done += contents.count
        for file, data in files.items():
            results[file.name] = _write_file(job, file, data, protect)
        writing(1.0)
        # Past the last chance to cancel: a style saved in a shared GeoPackage would not be put back.
        for output, contents in layers.items():
            _keep_style(job, output, results[output.name], _dressing(output, contents, outcome.summary), destinations)
    return results


def _write_file(
    job: Job, output: FileOutput, data: bytes | Callable[[Path], None], protect: Callable[[Place], None]
) -> str:
    path = Path(job[output])
    try:
        protect(Place(path))
        if isinstance(data, bytes):
            path.write_bytes(data)
        else:
            data(path)
    except OSError as error:
        raise _unwritable(path, error.strerror) from error
    return str(path)


def _write_features(job: Job, output: LayerOutput, contents: Features, progress: Progress) -> str:
    fields = QgsFields()
    for field in map(QgsField, contents.fields):
        field.setAlias("")  # the style carries it; QGIS 3.40 would warn of each one that the format cannot
        fields.append(field)
    sink, destination = job.algorithm.parameterAsSink(
        job.values, output.name, job.context, fields, contents.wkb_type, contents.crs
    )
    try:
        if sink is None:
            raise _unwritable(job[output], None)
        written = 0
        for batch in contents.batches():
            progress(written / contents.count)
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise _unwritable(destination, sink.lastError())
            written += len(batch)
        if not sink.flushBuffer():
            raise _unwritable(destination, sink.lastError())
    finally:
        del sink  # closes the file, also when a traceback still holds this frame
    return destination


def _unwritable(place: object, reason: str | None) -> GradelineError:
    return GradelineError(
        tr(
            "Cannot write {file} ({reason}). Close it in other programs, or choose another place or format.",
            file=place,
            reason=reason or "?",
        )
    )


def _dressing(output: LayerOutput, contents: Features, summary: Summary) -> Style:
    aliases = {field.name(): field.alias() for field in contents.fields if field.alias()}
    style, crs = contents.style, contents.crs

    def dress(layer: QgsVectorLayer) -> None:
        if layer.name() == output.name:  # as a model names it
            layer.setName(tr(output.label))
        for index, name in enumerate(layer.fields().names()):
            if name in aliases:
                layer.setFieldAlias(index, aliases[name])
        if layer.isSpatial() and not crs.isValid():
            layer.setCrs(crs)  # a layer in memory, or a GeoJSON file, would claim to be in degrees
        if style and layer.isSpatial():
            style(layer)
        store_summary(layer, summary)

    return dress


def _keep_style(job: Job, output: LayerOutput, destination: str, dress: Style, destinations: Destinations) -> None:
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

"""Writes an Outcome, all of it or nothing: its layers with their styles and summary, its files and its report."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsVectorLayer,
)

from ..engine._core.progress import Progress
from ..engine._core.reader import writing_for
from ..engine._core.text import tr
from .job import Job
from .layers.destinations import Destinations, all_or_nothing
from .layers.formats import fit_to_format
from .layers.writing import keep_style, unwritable, write_features
from .outcome import Outcome
from .parameters.kinds import Parameter
from .parameters.outputs import REPORT, Features, FileOutput, LayerOutput, Style
from .parameters.sources import Place
from .reports.metadata import store_summary
from .reports.summary import Summary


def write(job: Job, outcome: Outcome, parameters: Sequence[Parameter], destinations: Destinations) -> dict[str, Any]:
    """Returns the algorithm's results."""
    results: dict[str, Any] = {output.name: value for output, value in outcome.numbers.items()}
    layers = {output: contents for output, contents in outcome.layers.items() if job[output]}
    files = {output: contents for output, contents in outcome.files.items() if job[output]}
    if REPORT in parameters and job[REPORT]:
        from .reports.html.page import page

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
            results[output.name] = write_features(job, output, fit_to_format(job, contents, place), progress)
            if place and not place.table and results[output.name].casefold() == str(place.path).casefold():
                results[output.name] = str(place.path)  # a.SHP is written as a.shp
            done += contents.count
        for file, data in files.items():
            results[file.name] = _write_file(job, file, data, protect)
        writing(1.0)
        # Past the last chance to cancel: a style saved in a shared GeoPackage would not be put back.
        for output, contents in layers.items():
            keep_style(job, output, results[output.name], _dressing(output, contents, outcome.summary), destinations)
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
        raise unwritable(path, error.strerror) from error
    return str(path)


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
            with writing_for(summary.reader):  # this may be later, and on the main thread
                style(layer)
        store_summary(layer, summary)

    return dress

"""Writes an Outcome, all of it or nothing: its layers with their styles and summary, its files and its report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsVectorLayer,
)

from ..engine._core.progress import Progress
from ..engine._core.reader import writing_for
from ..engine._core.text import tr
from . import compat
from .job import Job
from .layers.destinations import Destinations, all_or_nothing
from .layers.formats import fit_to_format
from .layers.writing import keep_style, unwritable, write_features
from .outcome import Outcome
from .parameters.kinds import Parameter
from .parameters.outputs import REPORT, WORKBOOK, Features, FileOutput, LayerOutput, Style
from .parameters.sources import Place
from .reports.html.map import worth_mapping
from .reports.html.written import Watched
from .reports.metadata import store_summary
from .reports.summary import Summary


def write(job: Job, outcome: Outcome, parameters: Sequence[Parameter], destinations: Destinations) -> dict[str, Any]:
    """Returns the algorithm's results."""
    results: dict[str, Any] = {output.name: value for output, value in outcome.numbers.items()}
    layers = {output: contents for output, contents in outcome.layers.items() if job[output]}
    files = {output: contents for output, contents in outcome.files.items() if job[output]}
    with_page, with_workbook = (output in parameters and job[output] for output in (REPORT, WORKBOOK))
    watched = _for_the_map(layers) if with_page else {}
    done, total = 0, max(1, sum(contents.count for contents in layers.values()))
    job.writing_progress(0.0)
    # A table on a server cannot be put back, so writing one is finished even if the user cancels.
    writing = Progress() if any(destinations.on_server(output.name) for output in layers) else job.writing_progress
    share = 0.3 if with_workbook else 1.0  # of the writing that the layers take
    with all_or_nothing() as protect:
        for output, contents in {**layers, **watched}.items():
            if place := destinations.place(output.name):
                protect(place)
            progress = writing.part(share * done / total, share * (done + contents.count) / total)
            results[output.name] = write_features(job, output, fit_to_format(job, contents, place), progress)
            if place and not place.table and results[output.name].casefold() == str(place.path).casefold():
                results[output.name] = str(place.path)  # a.SHP is written as a.shp
            done += contents.count
        if with_page:
            files[REPORT] = _page(job, outcome.summary, watched, results, destinations)
        if with_workbook:
            files[WORKBOOK] = partial(_workbook, outcome, writing.part(share, 1.0))
        for file, data in files.items():
            results[file.name] = _write_file(job, file, data, protect)
        writing(1.0)
        # Past the last chance to cancel: a style saved in a shared GeoPackage would not be put back.
        for output, contents in layers.items():
            keep_style(job, output, results[output.name], _dressing(output, contents, outcome.summary), destinations)
    return results


def _for_the_map(layers: Mapping[LayerOutput, Features]) -> dict[LayerOutput, Watched]:
    styled = {
        output: contents
        for output, contents in layers.items()
        if contents.style and contents.wkb_type != compat.WKB_TYPES["table"]
    }
    wanted = worth_mapping([(contents.wkb_type, contents.count) for contents in styled.values()])
    return {output: Watched(contents) for (output, contents), keep in zip(styled.items(), wanted) if keep}


def _page(
    job: Job,
    summary: Summary,
    watched: Mapping[LayerOutput, Watched],
    results: Mapping[str, Any],
    destinations: Destinations,
) -> bytes:
    from .reports.html.page import page  # and with it matplotlib

    mapped = [
        one.mapped(
            job,
            tr(output.label),
            results[output.name],
            destinations.place(output.name),
            _dressing(output, one, summary),
        )
        for output, one in watched.items()
    ]
    return page(summary, mapped).encode("utf-8")


def _workbook(outcome: Outcome, progress: Progress, path: Path) -> None:
    from .reports.workbook.sheets import sheets
    from .reports.workbook.xlsx import write_workbook

    layers = {tr(output.label): contents for output, contents in outcome.layers.items()}
    write_workbook(path, sheets(outcome.summary, layers), progress)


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
        store_summary(layer, summary, tr(output.label))

    return dress

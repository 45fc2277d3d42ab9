"""Writes an Outcome, all of it or nothing: its layers with their styles and summary, its files and its report."""

from __future__ import annotations

import time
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
from .layers.destinations import Destinations
from .layers.formats import fit_to_format
from .layers.places import on_server
from .layers.staging import Draft, Staging, check_room
from .layers.write_errors import unwritable
from .layers.writing import (
    is_geopackage,
    load_on_completion,
    save_style_in_file,
    save_style_on_server,
    write_features,
)
from .outcome import Outcome
from .parameters.kinds import Parameter
from .parameters.outputs import REPORT, WORKBOOK, Features, LayerOutput, Style
from .parameters.stored import FINGERPRINTS
from .reports.html.map import has_lines, worth_mapping
from .reports.html.written import Watched
from .reports.metadata import store_summary
from .reports.summary import Summary


def write(
    job: Job, outcome: Outcome, parameters: Sequence[Parameter], destinations: Destinations, staging: Staging
) -> dict[str, Any]:
    """Write the outcome into drafts. Return the algorithm's results, in which a file is still its draft."""
    results: dict[str, Any] = {output.name: value for output, value in outcome.numbers.items()}
    layers = {output: contents for output, contents in outcome.layers.items() if job[output]}
    files = {output: contents for output, contents in outcome.files.items() if job[output]}
    with_page, with_workbook = (output in parameters and job[output] for output in (REPORT, WORKBOOK))
    watched = _for_the_map(job, outcome.layers) if with_page else {}
    done, total = 0, max(1, sum(contents.count for contents in layers.values()))
    job.writing_progress(0.0)
    # What has no draft cannot be put back, so writing it is finished even if the user cancels.
    direct = any(destinations.is_written_directly(output.name) for output in layers)
    writing = Progress() if direct else job.writing_progress
    share = 0.3 if with_workbook else 1.0  # of the writing that the layers take
    drafts: dict[str, Draft] = {}
    for output, contents in layers.items():
        place = destinations.place(output.name)
        if place and not destinations.is_written_directly(output.name):
            made = staging.layer(place, with_style=not destinations.style_owner(output.name))
            if contents.wkb_type == compat.WKB_TYPES["table"] and place.path.suffix.lower() == ".shp":
                made = made._replace(source=str(place.path.with_suffix(".dbf")))  # which is all that OGR writes of it
            drafts[output.name] = made
        progress = writing.part(share * done / total, share * (done + contents.count) / total)
        fitted = fit_to_format(job, watched.get(output, contents), place)
        results[output.name] = write_features(job, output, fitted, drafts.get(output.name), progress)
        done += contents.count
    if with_page:
        files[REPORT] = _page(job, outcome.summary, watched, results, drafts)
    if with_workbook:
        files[WORKBOOK] = partial(_workbook, outcome, writing.part(share, 1.0))
    for file, data in files.items():
        drafts[file.name] = staging.file(Path(job[file]))
        results[file.name] = _write_file(drafts[file.name], data)
    for output, contents in layers.items():
        dress, draft = _dressing(output, contents, outcome.summary), drafts.get(output.name)
        _keep_style(job, output, results[output.name], draft, dress, destinations)
        load_on_completion(job, output, draft.source if draft else results[output.name], dress)
        staging.layers += [(draft.final, dress)] if draft else []
    for name, draft in drafts.items():
        check_room(draft)
        staging.final_sources[results[name]] = draft.source
    writing(1.0)
    return results


def _keep_style(
    job: Job, output: LayerOutput, written: str, draft: Draft | None, dress: Style, destinations: Destinations
) -> None:
    """A layer in memory is styled itself. A file or a server keeps its style for whenever it is opened."""
    if (held := job.context.temporaryLayerStore().mapLayer(written)) is not None:
        dress(held)
    if server := on_server(job[output]):
        save_style_on_server(job, output, *server, dress)
    if draft is None:
        return
    if (owner := destinations.style_owner(output.name)) and not is_geopackage(draft.final):
        job.feedback.pushWarning(
            tr(
                "{file} keeps no style or summary, because its style file would be that of {other}. "
                "Give it another name.",
                file=draft.final.path.name,
                other=owner.name,
            )
        )
    else:
        save_style_in_file(job, draft.written, draft.final, dress)


def _for_the_map(job: Job, layers: Mapping[LayerOutput, Features]) -> dict[LayerOutput, Watched]:
    """Those that are written. If none of them has lines, the others too: a pump means little without its network."""
    styled = {
        output: contents
        for output, contents in layers.items()
        if contents.style and contents.wkb_type != compat.WKB_TYPES["table"] and not hasattr(contents, "off_the_map")
    }
    written = {output: contents for output, contents in styled.items() if job[output]}
    if any(has_lines(contents.wkb_type) for contents in written.values()):
        styled = written
    wanted = worth_mapping([(contents.wkb_type, contents.count) for contents in styled.values()])
    return {output: Watched(contents) for (output, contents), keep in zip(styled.items(), wanted) if keep}


def _page(
    job: Job,
    summary: Summary,
    watched: Mapping[LayerOutput, Watched],
    results: Mapping[str, Any],
    drafts: Mapping[str, Draft],
) -> bytes:
    from .reports.html.page import page  # and with it matplotlib

    mapped = [
        one.mapped(
            job,
            tr(output.label),
            results.get(output.name, ""),
            drafts[output.name].written if output.name in drafts else None,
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


def _write_file(draft: Draft, data: bytes | Callable[[Path], None]) -> str:
    try:
        if isinstance(data, bytes):
            draft.written.path.write_bytes(data)
        else:
            data(draft.written.path)
    except OSError as error:
        check_room(draft)
        raise unwritable(draft.final.path, error) from error
    return str(draft.written.path)


def _dressing(output: LayerOutput, contents: Features, summary: Summary) -> Style:
    aliases = {field.name(): field.alias() for field in contents.fields if field.alias()}
    style, crs, written_at = contents.style, contents.crs, time.time()
    fingerprints = (getattr(contents, "record", None) or {}).get(FINGERPRINTS, "")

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
        store_summary(layer, summary, tr(output.label), written_at, fingerprints)

    return dress

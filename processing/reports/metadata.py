"""Keeps a Summary with its layer, so that a file opened next year still prints. See docs/formats.md."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any

from qgis.core import QgsMapLayer, QgsWkbTypes

from ...engine._core.errors import InputError
from ...engine._core.fields import NODE_ID, PIPE_ID
from ...engine._core.notices import Notice, as_notice
from ...engine._core.text import labelled, some, tr
from ..parameters.sources import place_of
from ..parameters.stored import (
    FILE_TYPE,
    FINGERPRINTS,
    SUMMARY,
    WRITTEN_AT,
    as_on_disk,
    store_texts,
    stored_text,
    style_owner,
)
from .summary import Chart, Listing, Series, Summary

FORMAT_VERSION = 3
_NAME = "gradeline/name"
# In the two languages of the releases that wrote it.
_KEYS_OF_FORMAT_1 = {"Pipe": PIPE_ID.name, "Tubería": PIPE_ID.name, "Node": NODE_ID.name, "Nudo": NODE_ID.name}


def store_summary(
    layer: QgsMapLayer, summary: Summary, name: str = "", written_at: float = 0.0, fingerprints: str = ""
) -> None:
    """`name` says what this one of the run's layers shows. `written_at` is the time of the run, in Unix seconds."""
    notices = [as_notice(text).to_data() for text in summary.warnings]
    data = {
        "format": FORMAT_VERSION,
        **asdict(replace(summary, warnings=list(map(str, summary.warnings)))),
        "notices": notices,
    }
    metadata = layer.metadata()
    metadata.setTitle(labelled(summary.title, summary.subject))
    metadata.setAbstract("\n".join([*summary.verdict, *summary.warnings]))
    layer.setMetadata(metadata)
    store_texts(layer, {FINGERPRINTS: fingerprints, SUMMARY: json.dumps(data, separators=(",", ":"), allow_nan=False)})
    layer.setCustomProperty(_NAME, name)
    layer.setCustomProperty(WRITTEN_AT, repr(written_at))
    layer.setCustomProperty(FILE_TYPE, place.path.suffix if (place := place_of(layer)) else "")


def is_result(layer: QgsMapLayer) -> bool:
    return bool(stored_text(layer, SUMMARY))


def summary_or_none(layer: QgsMapLayer | None) -> Summary | None:
    """Return the summary of a layer that an algorithm is given; None also if it cannot be read."""
    try:
        return None if layer is None else read_summary(as_on_disk(layer))
    except InputError:
        return None


def legend_name(layer: QgsMapLayer) -> str:
    """The name that the user gave it; but for a result that is only named after its file or output, what it shows."""
    name = layer.name()
    raw = name in re.split(r"[\\/|=.\"]", layer.source()) or re.fullmatch(r"[A-Z_:]+|.* — .*", name)
    if not is_result(layer) or (layer.project() is not None and not raw):
        return str(name)
    lines = QgsWkbTypes.wkbDimensions(layer.wkbType()) == 1
    return str(layer.customProperty(_NAME) or (tr("Pipes") if lines else tr("Nodes")))


def read_summary(layer: QgsMapLayer) -> Summary | None:
    stored = stored_text(layer, SUMMARY)
    if not stored:
        return None
    if owner := style_owner(layer):
        raise InputError(
            tr(
                "The summary beside {layer} is that of {other}, which has the same name and so the same style file. "
                "Run its analysis again, and give the result a name of its own.",
                layer=layer.name(),
                other=owner.name,
            )
        )
    try:
        data = json.loads(stored)
        version = data.pop("format")
        if version > FORMAT_VERSION:
            raise InputError(tr("{layer} was made by a later Gradeline. Update the plugin.", layer=layer.name()))
        summary = _summary(data)
        return summary if version > 1 else replace(summary, listings=[_keyed(one) for one in summary.listings])
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            tr("The summary stored with {layer} is damaged. Run its analysis again.", layer=layer.name())
        ) from error


def results_among(layers: Sequence[Any]) -> list[tuple[Any, Summary]]:
    """The layers that are results, each with its summary. There is at least one."""
    found = [(layer, summary) for layer in layers if (summary := read_summary(layer))]
    if not found:
        raise InputError(
            tr(
                "None of these layers is a Gradeline result: {layers}. Choose the output of one of its analyses. A "
                "Shapefile or GeoJSON result needs the .qml file that was saved beside it.",
                layers=some(layer.name() for layer in layers),
            )
        )
    return found


def _keyed(listing: Listing) -> Listing:
    """Format 1 did not say which feature a row stands for, but its headers tell."""
    for place, title in enumerate(listing.header):
        if name := _KEYS_OF_FORMAT_1.get(title):
            return replace(listing, key_field=name, keys=[row[place] for row in listing.rows])
    return listing


def _summary(data: dict[str, Any]) -> Summary:
    if "notices" in data:
        data["warnings"] = list(map(Notice.from_data, data.pop("notices")))
    charts = [Chart(**{**chart, "series": [Series(**one) for one in chart["series"]]}) for chart in data["charts"]]
    return Summary(**{**data, "charts": charts, "listings": [Listing(**listing) for listing in data["listings"]]})

"""Keeps a Summary with its layer, so that a file opened next year still prints. See docs/formats.md."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer, QgsWkbTypes

from ...engine._core.errors import InputError
from ...engine._core.fields import NODE_ID, PIPE_ID
from ...engine._core.text import labelled, some, tr
from ..parameters.sources import place_of
from .summary import Chart, Listing, Series, Summary

FORMAT_VERSION = 2
_PREFIX = "gradeline:summary="
# A saved style carries custom properties in every format and version of QGIS, which is not true of metadata.
_PROPERTY = "gradeline/summary"
_NAME = "gradeline/name"
_WRITTEN_AT, _FILE_TYPE = "gradeline/written_at", "gradeline/file_type"
# In the two languages of the releases that wrote it.
_KEYS_OF_FORMAT_1 = {"Pipe": PIPE_ID.name, "Tubería": PIPE_ID.name, "Node": NODE_ID.name, "Nudo": NODE_ID.name}


def store_summary(layer: QgsMapLayer, summary: Summary, name: str = "", written_at: float = 0.0) -> None:
    """`name` says what this one of the run's layers shows. `written_at` is the time of the run, in Unix seconds."""
    stored = json.dumps({"format": FORMAT_VERSION, **asdict(summary)}, separators=(",", ":"), allow_nan=False)
    metadata = layer.metadata()
    metadata.setTitle(labelled(summary.title, summary.subject))
    metadata.setAbstract("\n".join([*summary.verdict, *summary.warnings]))
    metadata.setHistory([_PREFIX + stored])
    layer.setMetadata(metadata)
    layer.setCustomProperty(_PROPERTY, stored)
    layer.setCustomProperty(_NAME, name)
    layer.setCustomProperty(_WRITTEN_AT, repr(written_at))
    layer.setCustomProperty(_FILE_TYPE, place.path.suffix if (place := place_of(layer)) else "")


def is_replaced(layer: QgsMapLayer) -> bool:
    """Whether a later run has written over the layer's file, so that the summary which the layer holds is stale."""
    if not (is_result(layer) and layer.providerType() == "ogr"):
        return False
    on_disk = QgsVectorLayer(layer.source(), "", "ogr")
    now, then = (float(one.customProperty(_WRITTEN_AT) or 0) for one in (on_disk, layer))
    return now > then and has_its_style(layer) and not _style_owner(on_disk)


def _style_owner(layer: QgsMapLayer) -> Path | None:
    """plan.shp and plan.geojson share plan.qml. Return the other file, if the summary was written for that one."""
    place, file_type = place_of(layer), layer.customProperty(_FILE_TYPE)
    if place is None or not file_type or file_type.lower() == place.path.suffix.lower():
        return None
    other = place.path.with_suffix(file_type)
    return other if other.exists() and other.with_suffix(".qml").exists() else None


def is_result(layer: QgsMapLayer) -> bool:
    return bool(_stored(layer))


def has_its_style(layer: QgsMapLayer) -> bool:
    """A GeoPackage may bring the summary in its metadata, though it was opened without its style."""
    return bool(layer.customProperty(_PROPERTY))


def _stored(layer: QgsMapLayer) -> str | None:
    entries = [entry[len(_PREFIX) :] for entry in layer.metadata().history() if entry.startswith(_PREFIX)]
    return layer.customProperty(_PROPERTY) or (entries[-1] if entries else None)


def legend_name(layer: QgsMapLayer) -> str:
    """The name that the user gave it; but for a result that is only named after its file or output, what it shows."""
    name = layer.name()
    raw = name in re.split(r"[\\/|=.\"]", layer.source()) or re.fullmatch(r"[A-Z_:]+|.* — .*", name)
    if not is_result(layer) or (layer.project() is not None and not raw):
        return str(name)
    lines = QgsWkbTypes.wkbDimensions(layer.wkbType()) == 1
    return str(layer.customProperty(_NAME) or (tr("Pipes") if lines else tr("Nodes")))


def read_summary(layer: QgsMapLayer) -> Summary | None:
    stored = _stored(layer)
    if not stored:
        return None
    if owner := _style_owner(layer):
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
    charts = [Chart(**{**chart, "series": [Series(**one) for one in chart["series"]]}) for chart in data["charts"]]
    return Summary(**{**data, "charts": charts, "listings": [Listing(**listing) for listing in data["listings"]]})

"""Keeps a Summary with its layer, so that a file opened next year still prints. See docs/formats.md."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any

from qgis.core import QgsMapLayer

from ...engine._core.errors import InputError
from ...engine._core.text import tr
from .summary import Chart, Listing, Series, Summary

FORMAT_VERSION = 2
_PREFIX = "gradeline:summary="
# A saved style carries custom properties in every format and version of QGIS, which is not true of metadata.
_PROPERTY = "gradeline/summary"


def store_summary(layer: QgsMapLayer, summary: Summary) -> None:
    stored = json.dumps({"format": FORMAT_VERSION, **asdict(summary)}, separators=(",", ":"), allow_nan=False)
    metadata = layer.metadata()
    metadata.setTitle(f"{summary.title}: {summary.subject}")
    metadata.setAbstract("\n".join([*summary.verdict, *summary.warnings]))
    metadata.setHistory([_PREFIX + stored])
    layer.setMetadata(metadata)
    layer.setCustomProperty(_PROPERTY, stored)


def read_summary(layer: QgsMapLayer) -> Summary | None:
    entries = [entry[len(_PREFIX) :] for entry in layer.metadata().history() if entry.startswith(_PREFIX)]
    stored = layer.customProperty(_PROPERTY) or (entries[-1] if entries else None)
    if not stored:
        return None
    try:
        data = json.loads(stored)
        if data.pop("format") > FORMAT_VERSION:
            raise InputError(tr("{layer} was made by a later Gradeline. Update the plugin.", layer=layer.name()))
        return _summary(data)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            tr("The summary stored with {layer} is damaged. Run its analysis again.", layer=layer.name())
        ) from error


def _summary(data: dict[str, Any]) -> Summary:
    charts = [Chart(**{**chart, "series": [Series(**one) for one in chart["series"]]}) for chart in data["charts"]]
    return Summary(**{**data, "charts": charts, "listings": [Listing(**listing) for listing in data["listings"]]})

"""What a result layer stores of its run, as it is stored. See docs/formats.md."""

from __future__ import annotations

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...engine._core.notices import About, as_notice
from ...engine._study.record import Record, Step
from .file_dates import ready_for_styles
from .sources import place_of

SUMMARY, FINGERPRINTS = "summary", "fingerprints"
WRITTEN_AT, FILE_TYPE = "gradeline/written_at", "gradeline/file_type"


def store_texts(layer: QgsMapLayer, texts: dict[str, str]) -> None:
    """In the metadata, since Processing opens a file without its style. The summary is also a custom property."""
    metadata = layer.metadata()
    metadata.setHistory([f"gradeline:{key}={text}" for key, text in texts.items() if text])
    layer.setMetadata(metadata)
    layer.setCustomProperty(f"gradeline/{SUMMARY}", texts[SUMMARY])


def stored_text(layer: QgsMapLayer, key: str) -> str:
    if text := layer.customProperty(f"gradeline/{key}"):
        return str(text)
    prefix = f"gradeline:{key}="
    return next((one[len(prefix) :] for one in reversed(layer.metadata().history()) if one.startswith(prefix)), "")


def as_on_disk(layer: QgsMapLayer) -> QgsMapLayer:
    """Return the layer, or its file opened afresh if that has a summary which the layer lacks, or a later one."""
    place = place_of(layer) if layer.providerType() == "ogr" else None
    if place is None or not (has_its_style(layer) or place.path.with_suffix(".qml").exists()):
        return layer
    fresh = QgsVectorLayer(ready_for_styles(layer).source(), layer.name(), "ogr")
    now, then = (float(one.customProperty(WRITTEN_AT) or 0) for one in (fresh, layer))
    is_later = now > then or (has_its_style(fresh) and not stored_text(layer, SUMMARY))
    return fresh if is_later and not style_owner(fresh) else layer


def has_its_style(layer: QgsMapLayer) -> bool:
    """A GeoPackage may bring the summary in its metadata, though it was opened without its style."""
    return bool(layer.customProperty(f"gradeline/{SUMMARY}"))


def style_owner(layer: QgsMapLayer) -> Path | None:
    """plan.shp and plan.geojson share plan.qml. Return the other file, if the summary was written for that one."""
    place, file_type = place_of(layer), layer.customProperty(FILE_TYPE)
    if place is None or not file_type or file_type.lower() == place.path.suffix.lower():
        return None
    other = place.path.with_suffix(file_type)
    return other if other.exists() and other.with_suffix(".qml").exists() else None


def stored_record(layer: QgsMapLayer | None) -> dict[str, Any] | None:
    """Return the layer's study record as data, or None: the fields serve without it."""
    if layer is None or style_owner(layer := as_on_disk(layer)):
        return None
    with suppress(ValueError, KeyError, TypeError, AttributeError):
        summary = json.loads(stored_text(layer, SUMMARY))
        data = summary["record"] if summary["format"] >= 3 else _from_texts(summary)
        Record.from_data(data)
        return {**data, FINGERPRINTS: stored_text(layer, FINGERPRINTS)}
    return None


def _from_texts(summary: dict[str, Any]) -> dict[str, Any]:
    """Formats 1 and 2 kept only sentences. A renewal plan's are mostly about its own selection."""
    steps = []
    for tool, texts in {**summary.get("steps", {}), summary["algorithm"]: summary}.items():
        kind = About.OTHER if tool in ("burstforecast", "consequence") else About.SELECTION
        steps.append(Step(tool, notices=[as_notice(text, kind) for text in texts["warnings"]]))
    return Record(tuple(steps)).to_data()

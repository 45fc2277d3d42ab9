"""Whether QGIS shows all of a file. Its reader of GeoJSON passes over what it cannot parse, and says nothing."""

from __future__ import annotations

import codecs
import mmap
import os
import re
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from ...engine._core.errors import InputError
from ...engine._core.text import number, tr
from ..job import Job
from .sources import Place, layer_of, place_of

_GEOJSON = (".geojson", ".json", ".geojsonl", ".geojsons")


def whole_file(job: Job, name: str) -> tuple[QgsVectorLayer, Place] | None:
    """The layer of a parameter and its file, unless a selection, a filter or an edit makes the two differ."""
    value: Any = job.values.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    ):
        return None
    layer = layer_of(job, value)
    if not isinstance(layer, QgsVectorLayer) or layer.subsetString() or layer.isModified():
        return None
    place = None if re.search(r"\|layerid=[1-9]", layer.source()) else place_of(layer)
    return (layer, place) if place else None


def hides_features(job: Job, name: str, shown: int) -> bool:
    """Return whether a filter or a selection leaves a parameter's layer with more features than the `shown` ones."""
    layer = layer_of(job, job.values.get(name))
    if not isinstance(layer, QgsVectorLayer):
        return False
    if not layer.subsetString():
        return isinstance(job.values[name], QgsProcessingFeatureSourceDefinition) and layer.featureCount() > shown
    if layer.providerType() != "ogr":
        return True
    options = QgsVectorLayer.LayerOptions(False)
    whole = QgsVectorLayer(layer.source().partition("|subset=")[0], "", "ogr", options)
    return not 0 <= whole.featureCount() <= shown


def stated_encoding(job: Job, name: str) -> str | None:
    """The one that the user has set on a layer of the project, if it is not the default."""
    value = job.values.get(name)
    layer = (
        None
        if isinstance(value, str) and os.path.isfile(value) and not _in_project(job, value)
        else layer_of(job, value)
    )
    if not isinstance(layer, QgsVectorLayer):
        return None
    stated = re.search(r"[?&]encoding=([^&]+)", layer.source())
    try:
        encoding = codecs.lookup(stated[1] if stated else layer.dataProvider().encoding()).name
    except LookupError:
        return None
    return None if encoding.startswith("utf") else encoding


def _in_project(job: Job, path: str) -> bool:
    """A dialog gives a layer that is a file by its path."""
    project = job.context.project()
    return project is not None and any(layer.source() == path for layer in project.mapLayers().values())


def check_read_whole(job: Job, name: str, count: int) -> None:
    """`count` is the number of features that QGIS finds."""
    found = whole_file(job, name)
    if found is None or found[1].path.suffix.lower() not in _GEOJSON or "geometrytype=" in found[0].source():
        return
    path, held, is_cut = found[1].path, 0, False
    with (
        suppress(OSError, ValueError),
        path.open("rb") as file,
        mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as raw,
    ):
        # Either may also stand among a feature's properties, but hardly both.
        held = min(len(re.findall(key, raw)) for key in (rb'"type"\s*:\s*"Feature"', rb'"geometry"\s*:'))
        is_cut = held > 0 and raw[-200:].strip(b" \t\r\n\0\x1a")[-1:] not in (b"}", b"")
    if held > count >= 0 or is_cut:
        raise InputError(
            tr(
                "QGIS reads only part of {file}: {count} features. The file is damaged or cut short after them, or "
                "mixes kinds of geometry. Export or download it again, best as a GeoPackage.",
                file=path.name,
                count=number(count),
            )
        )


def date_system_warning(path: Path) -> str | None:
    """Excel for the Mac once counted days from 1904, which OGR overlooks."""
    with suppress(OSError, KeyError, zipfile.BadZipFile):
        if path.suffix.lower() == ".xlsx":
            with zipfile.ZipFile(path) as workbook, workbook.open("xl/workbook.xml") as settings:
                if re.search(rb'date1904="(?:1|true)"', settings.read(100_000)):
                    return tr(
                        "{file} uses Excel's 1904 date system, so its dates may be read four years early. Save it as "
                        "CSV and use that.",
                        file=path.name,
                    )
    return None

"""Guards what is already on disk: no output replaces an input, or goes where it cannot be written."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingParameterDefinition,
)

from ...engine._core.errors import InputError
from ...engine._core.text import tr
from ..job import Job
from ..parameters.outputs import destination_text
from ..parameters.sources import Place, layer_of
from . import places
from .write_errors import unwritable

#: Drawings and tracks, which have no room for our fields.
_WITHOUT_FIELDS = (".dxf", ".dgn", ".gpx")


class Claim(NamedTuple):
    """What one parameter reads or writes: a place on disk, or a table on a server."""

    name: str
    label: str
    place: Place | None = None
    table: tuple[str, ...] | None = None

    def meets(self, other: Claim) -> bool:
        if self.place and other.place:
            return places.overlap(self.place, other.place)
        return self.table is not None and self.table == other.table


class Destinations:
    """Where a run's outputs really go. Made before the analysis, so that nobody waits for what cannot be saved.

    It reads QGIS's own definitions, so it guards a model too, whose steps do not know each other's inputs.
    """

    def __init__(self, job: Job) -> None:
        definitions = job.algorithm.parameterDefinitions()
        given = [one for one in definitions if job.values.get(one.name()) is not None]
        self._claims = [claim for one in given if not one.isDestination() for claim in _read_by(job, one)]
        self._outputs = {one.name(): _written_by(job, one) for one in given if one.isDestination()}
        self._appended = {name for name in self._outputs if places.is_appended(job.values[name])}
        for output in self._outputs.values():
            for other in self._claims:
                if output.meets(other):
                    raise _overwriting(output, other)
            if output.place:
                _check_writable(
                    output.label, output.place, job.algorithm.parameterDefinition(output.name).type() == "sink"
                )
            self._claims.append(output)

    def place(self, name: str) -> Place | None:
        """None for a layer in memory or on a server."""
        return self._outputs[name].place if name in self._outputs else None

    def is_written_directly(self, name: str) -> bool:
        """Whether the output goes to a server or is appended to a layer, so that it can have no draft."""
        return name in self._appended or (name in self._outputs and self._outputs[name].table is not None)

    def style_owner(self, name: str) -> Path | None:
        """An input whose style file is the one that this output would write: mains.shp, for mains.geojson."""
        place = self.place(name)
        inputs = [claim.place.path for claim in self._claims if claim.place and claim.name not in self._outputs]
        styles = places.style_files(place.path) if place else []
        shared = (path for path in inputs if any(map(places.same_file, styles, places.style_files(path))))
        return next((path for path in shared if path.suffix.lower() != ".inp"), None)


def _read_by(job: Job, definition: QgsProcessingParameterDefinition) -> Iterator[Claim]:
    name, label, kind = definition.name(), definition.description(), definition.type()
    value = job.values[name]
    layers: list[QgsMapLayer | None] = []
    if kind == "file" and (path := job.algorithm.parameterAsFile(job.values, name, job.context)):
        yield Claim(name, label, Place(Path(path)))
    elif kind == "multilayer":
        layers = job.algorithm.parameterAsLayerList(job.values, name, job.context)
    elif kind in ("source", "vector", "raster"):
        if isinstance(value, str) and os.path.isfile(value) and not value.lower().endswith(".vrt"):
            yield Claim(name, label, Place(Path(value)))
        else:
            layers = [layer_of(job, value)]
    for layer in (one for given in layers for one in places.behind(given, job.context)):
        found = [Claim(name, label, place) for place in places.layer_places(layer)]
        yield from found or [Claim(name, label, table=places.table_key(layer.source()))]


def _written_by(job: Job, definition: QgsProcessingParameterDefinition) -> Claim:
    name, label = definition.name(), definition.description()
    text = destination_text(job, job.values[name])
    if definition.type() == "sink":
        server = places.on_server(text)
        return Claim(name, label, places.sink_place(text), places.table_key(server[1]) if server else None)
    if not text.strip() or text == QgsProcessing.TEMPORARY_OUTPUT:
        return Claim(name, label)
    return Claim(name, label, Place(Path(job.algorithm.parameterAsFileOutput(job.values, name, job.context))))


def _overwriting(output: Claim, other: Claim) -> InputError:
    where = output.place.path if output.place else (output.table or ("",))[-1]
    words: dict[str, Any] = {"output": output.label, "file": where, "other": other.label}
    return InputError(tr("“{output}” would overwrite {file}, which is “{other}”. Choose another file.", **words))


def _check_writable(label: str, place: Place, is_layer: bool) -> None:
    """By trying: on Windows `os.access` ignores permissions, and a file that is open cannot be replaced."""
    path = place.path
    if is_layer and path.suffix.lower() in _WITHOUT_FIELDS:
        raise InputError(
            tr(
                "“{output}” cannot be a {format} file, as that format has no room for its fields. Save it as a "
                "GeoPackage, and export that if you need a drawing.",
                output=label,
                format=path.suffix,
            )
        )
    if path.is_dir() or not _takes_files(places.real_path(path).parent):
        raise InputError(
            tr(
                "“{output}” cannot be written to {file}. Choose a folder that exists and that you may write in.",
                output=label,
                file=path,
            )
        )
    # A database only gains a table, so it may be open. Closing it here would drop QGIS's own locks on it.
    if is_layer and places.is_database(path):
        return
    for file in filter(os.path.isfile, [*places.data_files(path), *(places.style_files(path) if is_layer else ())]):
        try:
            file.open("r+b").close()
            os.rename(file, file)
        except OSError as error:
            raise unwritable(file, error) from error


def _takes_files(folder: Path) -> bool:
    probe = folder / f"gradeline-{uuid.uuid4().hex}.tmp"  # `tempfile` would retry for minutes on Windows
    try:
        probe.touch(exist_ok=False)
        probe.unlink()
    except OSError:
        return False
    return True

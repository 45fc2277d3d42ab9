"""Guards what is already on disk: no output replaces an input, and a failed run leaves things as they were."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Callable

from qgis.core import QgsDataSourceUri, QgsMapLayer, QgsProcessing, QgsProviderConnectionException, QgsProviderRegistry

from ...engine._core.errors import InputError
from ...engine._core.text import tr
from .job import Job
from .outputs import Destination, LayerOutput
from .parameters import Layer, Layers, ModelFile, Parameter, Raster
from .sources import Place, layer_of, place_of

_PROVIDER = re.compile(r"([a-z]{3,}):(?://)?(.*)", re.DOTALL)
_STYLE_PARTS = (".qml", ".qmd")
_PARTS = {".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix"), ".csv": (".csvt", ".prj"), ".gml": (".xsd", ".gfs")}


def destination_place(job: Job, output: Destination) -> Place | None:
    """None for a layer in memory or on a database server."""
    text = job[output]
    if text is None or text == QgsProcessing.TEMPORARY_OUTPUT:
        return None
    if not isinstance(output, LayerOutput):
        return Place(Path(text))
    provider = _PROVIDER.match(text)
    if provider is None:
        path = Path(text)
        default = output.definition().defaultFileExtension()
        return Place(path if path.suffix else path.with_name(f"{path.name}.{default}"))
    if provider[1] != "ogr":
        return None
    uri = QgsDataSourceUri(provider[2])
    return Place(Path(uri.database()), uri.table() or None) if uri.database() else Place(Path(provider[2]))


def server_table(job: Job, output: Parameter) -> tuple[str, ...] | None:
    """Which table of a database such as PostGIS the output goes to, if it does."""
    provider = _PROVIDER.match(job[output] or "") if isinstance(output, LayerOutput) else None
    return _table_key(provider[2]) if provider and provider[1] not in ("ogr", "memory") else None


def _table_key(source: str) -> tuple[str, ...]:
    """Without the host, which has many spellings."""
    uri = QgsDataSourceUri(source)
    return uri.database() or uri.service(), uri.schema() or "public", uri.table()


def check_destinations(job: Job, parameters: Sequence[Parameter]) -> None:
    """Before the analysis, so that nobody waits for a result that cannot be saved."""
    _check_files(job, parameters)
    for output in parameters:
        if table := server_table(job, output):
            for other in parameters:
                sources = [_table_key(layer.source()) for layer in _input_layers(job, other)]
                if table in sources or (other is not output and table == server_table(job, other)):
                    raise _overwriting(output, table[-1], other)


def _overwriting(output: Parameter, place: object, other: Parameter) -> InputError:
    words = {"output": tr(output.label), "file": place, "other": tr(other.label)}
    return InputError(tr("“{output}” would overwrite {file}, which is “{other}”. Choose another file.", **words))


def _check_files(job: Job, parameters: Sequence[Parameter]) -> None:
    taken = [(parameter, place) for parameter in parameters for place in _input_places(job, parameter)]
    for output in parameters:
        place = destination_place(job, output) if isinstance(output, Destination) else None
        if place is None:
            continue
        for other, held in taken:
            if _overlap(place, held):
                raise _overwriting(output, place.path, other)
        path, folder = place.path, place.path.parent
        if not folder.is_dir() or path.is_dir() or not os.access(path if path.exists() else folder, os.W_OK):
            raise InputError(
                tr(
                    "“{output}” cannot be written to {file}. Choose a folder that exists and that you may write in.",
                    output=tr(output.label),
                    file=path,
                )
            )
        taken.append((output, place))


def _input_places(job: Job, parameter: Parameter) -> list[Place]:
    value = job.values.get(parameter.name)
    if isinstance(parameter, ModelFile) and job.given(parameter):
        return [Place(job[parameter])]
    if isinstance(parameter, (Layer, Raster)) and isinstance(value, str) and os.path.isfile(value):
        return [Place(Path(value))]
    return [place for layer in _input_layers(job, parameter) if (place := place_of(layer))]


def _input_layers(job: Job, parameter: Parameter) -> list[QgsMapLayer]:
    if not isinstance(parameter, (Layer, Layers, Raster)) or not job.given(parameter):
        return []
    layers = job[parameter] if isinstance(parameter, Layers) else [layer_of(job, job.values[parameter.name])]
    return [layer for layer in layers if layer is not None]


def _overlap(one: Place, other: Place) -> bool:
    if one.table and other.table and one.table.casefold() != other.table.casefold():
        return False
    if one.path.exists() and other.path.exists():
        return one.path.samefile(other.path)
    return os.path.normcase(one.path.resolve()) == os.path.normcase(other.path.resolve())


@contextmanager
def all_or_nothing() -> Iterator[Callable[[Place], None]]:
    """Gives a function to call before writing to a place. If the block fails, each such place is put back."""
    undo: list[Callable[[], object]] = []
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:

        def protect(place: Place) -> None:
            if place.table and place.path.exists():
                undo.append(_table_undoer(place, Path(folder, f"{len(undo)}.gpkg")))
                return
            for path in _parts(place.path):
                if path.is_file():
                    copy = shutil.copy2(path, Path(folder, str(len(undo))))
                    undo.append(lambda copy=copy, path=path: shutil.copy2(copy, path))  # type: ignore[misc]
                else:
                    undo.append(path.unlink)

        try:
            yield protect
        except BaseException:
            for step in reversed(undo):
                with suppress(OSError, QgsProviderConnectionException):
                    step()
            raise


def _parts(path: Path) -> list[Path]:
    others = [path.with_suffix(suffix) for suffix in (*_STYLE_PARTS, *_PARTS.get(path.suffix.lower(), ()))]
    return [path, *others]


def _table_undoer(place: Place, spare: Path) -> Callable[[], None]:
    """The file may be open and hold other layers, so only this table is put back."""
    from osgeo import gdal

    connection = QgsProviderRegistry.instance().providerMetadata("ogr").createConnection(str(place.path), {})
    existed = connection.tableExists("", place.table)
    if existed:
        gdal.VectorTranslate(str(spare), str(place.path), format="GPKG", layers=[place.table])

    def undo() -> None:
        if existed:
            gdal.VectorTranslate(str(place.path), str(spare), accessMode="overwrite", layers=[place.table])
        elif connection.tableExists("", place.table):
            connection.dropVectorTable("", place.table)

    return undo

"""Which files a parameter really stands for. A name is a poor guide: QGIS adds endings, and formats have parts."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsFields,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from .. import compat
from ..parameters.sources import Place

_PROVIDER = re.compile(r"([a-z]{3,}):(?://)?(.*)", re.DOTALL)
_FILE_PROVIDERS = ("ogr", "spatialite")
_DATABASES = (".gpkg", ".sqlite", ".db", ".sqlite3", ".spatialite")
_STYLE_PARTS = (".qml", ".qmd")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")
_PARTS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".csv": (".csvt", ".prj"),
    ".gml": (".xsd", ".gfs"),
}


def sink_place(destination: str | None) -> Place | None:
    """Where QGIS writes a layer that is given this destination. None for one in memory or on a server."""
    if not destination or destination == QgsProcessing.TEMPORARY_OUTPUT:
        return None
    provider = _PROVIDER.match(destination)
    if provider is None:
        return Place(_as_written(Path(destination)))
    if provider[1] not in _FILE_PROVIDERS:
        return None
    uri = QgsDataSourceUri(provider[2])
    path = Path(uri.database() or provider[2].split("|")[0])
    return Place(path, uri.table() or None) if path.suffix.lower() in _DATABASES else Place(_as_written(path))


def _as_written(path: Path) -> Path:
    """The rules differ by version and format (a.2024 is a.2024.gpkg, a.json may be a.json.geojson): ask QGIS."""
    if path.suffix in (".gpkg", ".shp", ".csv", ".geojson") or not path.name:
        return path
    from osgeo import gdal

    fields, crs = QgsFields(), QgsCoordinateReferenceSystem()
    fields.append(compat.new_field("id", int))
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            sink, written = QgsProcessingUtils.createFeatureSink(
                os.path.join(folder, path.name), QgsProcessingContext(), fields, compat.WKB_TYPES["line"], crs
            )
            del sink
        except QgsProcessingException:  # the real write will fail too, and say why
            return path
        finally:
            gdal.PopErrorHandler()
        name = Path(written).name
        # OGR gives a Shapefile its ending in small letters, whatever QGIS reports.
        made = [found for found in os.listdir(folder) if found.casefold() == name.casefold()]
        return path.with_name(made[0] if made else name)


def on_server(destination: str | None) -> tuple[str, str] | None:
    """The provider and source of a layer that goes to a database such as PostGIS, if it does."""
    provider = _PROVIDER.match(destination or "")
    if provider is None or provider[1] in (*_FILE_PROVIDERS, "memory"):
        return None
    return provider[1].replace("postgis", "postgres"), provider[2]


def is_appended(destination: Any) -> bool:
    """Return whether the user asked for the features to be added to a layer that is there already."""
    return bool(getattr(destination, "useRemapping", bool)())


def table_key(source: str) -> tuple[str, ...]:
    """Without the host, which has many spellings."""
    uri = QgsDataSourceUri(source)
    return uri.database() or uri.service(), uri.schema() or "public", uri.table()


def behind(layer: QgsMapLayer, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The layer, and all that it reads: its joins, and the layers of a virtual one."""
    found, waiting = {}, [layer]
    while waiting:
        one = waiting.pop()
        if one is None or one.id() in found:
            continue
        found[one.id()] = one
        waiting += [context.getMapLayer(needed.layerId()) for needed in one.dependencies()]
        if isinstance(one, QgsVectorLayer):
            waiting += [join.joinLayer() for join in one.vectorJoins()]
    return list(found.values())


def layer_places(layer: QgsMapLayer) -> Iterator[Place]:
    """The files that a layer is read from, be it through an archive, a folder or a VRT."""
    if layer.providerType() == "virtual":
        from qgis.core import QgsVirtualLayerDefinition
        from qgis.PyQt.QtCore import QUrl

        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        for source in definition.sourceLayers():
            yield from _source_places(source.provider(), source.source())
    yield from _source_places(layer.providerType(), layer.source())


def _source_places(provider: str, source: str) -> Iterator[Place]:
    parts: dict[str, Any] = QgsProviderRegistry.instance().decodeUri(provider, source) if provider else {}
    name, table = compat.plain(parts.get("path")), compat.plain(parts.get("layerName")) or None
    if not name:
        return
    path = Path(re.sub(r"^(/vsi[a-z0-9]+/)+", "", name))
    if os.path.isdir(path) and table and path.suffix.lower() != ".gdb":
        yield from (Place(file) for file in path.iterdir() if file.stem == table)
    elif os.path.exists(path):
        yield Place(path, table if path.suffix.lower() in _DATABASES else None)
        if path.suffix.lower() == ".vrt":
            yield from (Place(Path(file)) for file in _vrt_files(path))
    else:
        yield from (Place(archive) for archive in path.parents if os.path.isfile(archive))


def _vrt_files(path: Path) -> list[str]:
    from osgeo import gdal

    try:
        dataset = gdal.OpenEx(str(path))
    except RuntimeError:
        return []
    return (dataset.GetFileList() or []) if dataset else []


def data_files(path: Path) -> list[Path]:
    """The file, and the others that its format keeps beside it."""
    parts = _PARTS.get(path.suffix.lower(), ())
    return list(dict.fromkeys([path, *(path.with_suffix(end) for part in parts for end in (part, part.upper()))]))


def is_only_read(path: Path, part: Path) -> bool:
    """A CSV file reads a .prj and writes none, so it may lie beside a Shapefile of its name."""
    return (path.suffix + part.suffix).lower() == ".csv.prj"


def is_database(path: Path) -> bool:
    return path.suffix.lower() in _DATABASES


def style_files(path: Path) -> list[Path]:
    return [path.with_suffix(suffix) for suffix in _STYLE_PARTS] if path.name else []


def overlap(one: Place, other: Place) -> bool:
    if one.table and other.table and one.table.casefold() != other.table.casefold():
        return False
    if os.path.isdir(other.path) and any(same_file(folder, other.path) for folder in one.path.absolute().parents):
        return True
    mine, theirs = (
        [file for file in data_files(place.path) if not is_only_read(place.path, file)] for place in (one, other)
    )
    return any(same_file(file, their) for file in mine for their in theirs)


def same_file(one: Path, other: Path) -> bool:
    """Through links of both kinds. WebDAV may fail to say, or give every file the number 0: then the names decide."""
    try:
        mine, theirs = one.stat(), other.stat()
        if mine.st_ino and os.path.samestat(mine, theirs):
            return True
    except OSError:
        pass
    return os.path.normcase(real_path(one)) == os.path.normcase(real_path(other))


def real_path(path: Path) -> Path:
    """Through any symbolic links."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))

"""One table of a GeoPackage or SpatiaLite file, replaced in one transaction while the others stay."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ..parameters.sources import Place
from .write_errors import gdal_failures, unwritable

STYLE_NAME = "Gradeline"
_STYLES = "layer_styles"  # QGIS's table
_METADATA_STANDARD = "http://mrcc.com/qgis.dtd"  # by which QGIS knows its own metadata in a GeoPackage


def tables_in(path: Path, must_open: bool) -> list[str]:
    """Return the names of the file's layers, pictures included; none if it does not exist or is no database."""
    if not path.is_file() or not path.stat().st_size:
        return []
    with gdal_failures() as failures:
        if database := gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_RASTER):
            names = [database.GetLayer(index).GetName() for index in range(database.GetLayerCount())]
            if database.GetDriver().ShortName == "GPKG":
                names += [row[0] for row in _query(database, "SELECT table_name FROM gpkg_contents")]
            return [name for name in dict.fromkeys(names) if name not in (_STYLES, "ogr_empty_table")]
    if must_open or _is_sqlite(path):
        raise unwritable(path, failures[0] if failures else None)
    return []


def own_table_name(path: Path, tables: Sequence[str]) -> str:
    """Return the table that a result replaces in a file for which none was named.

    That is the file's only table if it is a result of ours. Else it has the file's name, unless that is the name of
    one of the user's own among several.
    """
    ours: set[str] = set()
    with gdal_failures():
        if tables and (database := ogr.Open(str(path))).GetLayerByName(_STYLES):
            styled = f"SELECT f_table_name FROM {_STYLES} WHERE styleName = '{STYLE_NAME}'"  # nosec B608
            ours = {row[0].casefold() for row in _query(database, styled)}
    if len(tables) == 1:
        return tables[0] if tables[0].casefold() in ours else path.stem
    taken = {table.casefold() for table in tables} - ours
    names = (f"{path.stem}_{number}" if number else path.stem for number in count())
    return next(name for name in names if name.casefold() not in taken)


def replace_table(draft: Place, path: Path) -> None:
    """Copy the draft's table into the database, with its style and metadata. A failure or a kill changes nothing."""
    table, done = str(draft.table), False
    with gdal_failures() as failures:
        source = gdal.OpenEx(str(draft.path), gdal.OF_VECTOR)
        target = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        if source and target and target.StartTransaction() == ogr.OGRERR_NONE:
            try:
                _copy_rows(source.GetLayer(0), _new_table(source.GetLayer(0), target, table), keep_ids=True)
                if path.suffix.lower() == ".gpkg":
                    _copy_style(source, target, table)
                    _copy_metadata(source, target, table)
                done = not failures and target.CommitTransaction() == ogr.OGRERR_NONE
            finally:
                if not done:
                    target.RollbackTransaction()
    with gdal_failures():
        source = target = None  # closes them
    if not done:
        raise unwritable(path, failures[0] if failures else None)


def _new_table(like: Any, target: Any, name: str) -> Any:
    options = ["OVERWRITE=YES", f"FID={like.GetFIDColumn()}", f"GEOMETRY_NAME={like.GetGeometryColumn() or 'geom'}"]
    made = target.CreateLayer(name, like.GetSpatialRef(), like.GetGeomType(), options)
    if made is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    made.CreateFields(like.schema)
    return made


def _copy_rows(source: Any, target: Any, keep_ids: bool) -> None:
    """One by one, since GDAL's own ways of copying a table commit as they go."""
    definition = target.GetLayerDefn()
    for feature in source:
        copy = ogr.Feature(definition)
        copy.SetFrom(feature)
        copy.SetFID(feature.GetFID() if keep_ids else ogr.NullFID)
        if target.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise RuntimeError(gdal.GetLastErrorMsg())


def _copy_style(source: Any, target: Any, table: str) -> None:
    if (styles := source.GetLayerByName(_STYLES)) is None:
        return
    if target.GetLayerByName(_STYLES):
        of_table = f"f_table_name = {_literal(table)}"
        target.ExecuteSQL(f"DELETE FROM {_STYLES} WHERE {of_table} AND styleName = '{STYLE_NAME}'")  # nosec B608
        target.ExecuteSQL(f"UPDATE {_STYLES} SET useAsDefault = 0 WHERE {of_table}")  # nosec B608
    _copy_rows(styles, target.GetLayerByName(_STYLES) or _new_table(styles, target, _STYLES), keep_ids=False)


def _copy_metadata(source: Any, target: Any, table: str) -> None:
    """Processing opens a file without its style, and then finds the summary in the metadata alone."""
    if not _has_table(source, "gpkg_metadata"):
        return
    of_qgis = f"SELECT metadata FROM gpkg_metadata WHERE md_standard_uri = '{_METADATA_STANDARD}'"  # nosec B608
    for (text,) in _query(source, of_qgis):
        for name in ("gpkg_metadata", "gpkg_metadata_reference"):
            if not _has_table(target, name):
                target.ExecuteSQL(_query(source, f"SELECT sql FROM sqlite_master WHERE name = '{name}'")[0][0])  # nosec B608
        target.ExecuteSQL(
            "INSERT INTO gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata) "  # nosec B608
            f"VALUES ('dataset', '{_METADATA_STANDARD}', 'text/xml', {_literal(text)})"
        )
        target.ExecuteSQL(
            "INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) "  # nosec B608
            f"VALUES ('table', {_literal(table)}, last_insert_rowid())"
        )


def _has_table(database: Any, name: str) -> bool:
    return bool(_query(database, f"SELECT name FROM sqlite_master WHERE name = {_literal(name)}"))  # nosec B608


def _query(database: Any, sql: str) -> list[list[Any]]:
    found = database.ExecuteSQL(sql)
    if found is None:
        return []
    try:
        return [[row.GetField(index) for index in range(row.GetFieldCount())] for row in found]
    finally:
        database.ReleaseResultSet(found)


def _literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def _is_sqlite(path: Path) -> bool:
    """One that does not open may only be locked, and may hold the user's tables."""
    with path.open("rb") as file:
        return file.read(15) == b"SQLite format 3"

"""A DataFrame, a GeoDataFrame or a table's file as a LayerData."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from .._core.errors import GradelineError, InputError
from .._core.notices import About, notice
from .._core.table import Table
from .._core.text import tr
from .._tables.columns import read_columns
from .carried import RECORD_ATTRIBUTE, CarriedTable
from .geometry import Geometry, from_wkb
from .ground import Ground, misfit
from .layer import LayerData

_GIS_SUFFIXES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".gml", ".sqlite")


def read_layer(source: Any, name: str = "", like: LayerData | None = None) -> Any:
    """A LayerData, or None for None. With `like`, it is in that layer's CRS, and shares its warnings."""
    if source is None or isinstance(source, LayerData):
        return source
    if isinstance(source, (str, os.PathLike)):
        name = Path(source).name
        if name.lower().endswith(_GIS_SUFFIXES):
            raise InputError(tr("Open {file} with geopandas.read_file() first, and pass what that returns.", file=name))
    name = name or tr("the table")
    if isinstance(source, Table) and not isinstance(source, CarriedTable):
        source = source.to_geodataframe() if source.shapes else source.to_dataframe()
    if isinstance(source, CarriedTable):
        layer = source.as_layer()
    elif hasattr(source, "columns") and hasattr(source, "iloc"):
        layer = _from_frame(source, name, like)
    else:
        columns = read_columns(source)
        layer = LayerData(name, columns, range(1, len(next(iter(columns.values()), ())) + 1))
        layer.geometry = _from_wkt(next((values for head, values in columns.items() if head.upper() == "WKT"), ()))
    if like is not None:
        layer.like, layer.warnings, layer.info, layer.own_words = like, like.warnings, like.info, like.own_words
        if layer.geometry is not None and like.crs and not layer.crs:
            layer.warn(
                notice(
                    "{layer} has no CRS, so it is taken to be in {crs}.", About.READING, layer=name, crs=like.crs[:40]
                )
            )
            layer.crs, layer.ground = like.crs, _ground(_crs(like.crs))
    return layer


def _from_frame(frame: Any, name: str, like: LayerData | None) -> LayerData:
    record = frame.attrs.get(RECORD_ATTRIBUTE)
    if any(frame.index.names) and not set(frame.index.names) & set(frame.columns):
        frame = frame.reset_index()  # WNTR keeps the ids there
    columns: dict[str, list[Any]] = {}
    shapes = None
    for place, label in enumerate(frame.columns):
        column = frame.iloc[:, place]
        if column.dtype.name == "geometry":
            shapes = frame.geometry if hasattr(frame, "crs") else None
        else:
            values = column.tolist()
            for row in np.flatnonzero(column.isna().to_numpy()).tolist():
                values[row] = None
            columns.setdefault(str(label), values)
    layer = LayerData(name, columns, range(1, len(frame) + 1), record=json.loads(record) if record else None)
    if shapes is None:
        return layer
    layer.geometry = from_wkb([raw if isinstance(raw, bytes) else None for raw in shapes.to_wkb()])
    if shapes.crs is not None:
        import pyproj

        crs = _crs(like.crs) if like is not None and like.crs else shapes.crs
        if crs != shapes.crs and layer.geometry is not None:
            layer.geometry = _moved(layer.geometry, pyproj.Transformer.from_crs(shapes.crs, crs, always_xy=True), name)
        authority = crs.to_authority(min_confidence=100)
        layer.crs, layer.ground = ":".join(authority) if authority else crs.to_wkt(), _ground(crs)
    return layer


def _from_wkt(texts: Sequence[Any]) -> Geometry | None:
    """QGIS draws a CSV file by its column WKT."""
    if not any(texts):
        return None
    try:
        from shapely import wkt
    except ImportError as error:
        raise GradelineError(tr("This needs {package}: pip install {package}", package="shapely")) from error

    def wkb(text: Any) -> bytes | None:
        try:
            return bytes(wkt.loads(text).wkb) if text else None
        except Exception:  # its class differs between versions
            return None

    return from_wkb(list(map(wkb, texts)))


def _crs(text: str) -> Any:
    import pyproj

    return pyproj.CRS(text.removeprefix("PROJ:"))


def _moved(geometry: Geometry, transformer: Any, name: str) -> Geometry:
    xy = np.column_stack(transformer.transform(*geometry.xy.T.tolist()))
    if not np.isfinite(xy).all():
        raise misfit(name)
    return replace(geometry, xy=xy, holes=geometry.holes and _moved(geometry.holes, transformer, name))


def _ground(crs: Any) -> Ground:
    import pyproj

    if crs.geodetic_crs is None:  # a local grid
        metres = crs.axis_info[0].unit_conversion_factor
        return Ground(lambda start, end: np.hypot(*(end - start).T) * metres)
    to_angles, ellipsoid = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True), crs.get_geod()
    degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)  # some count in grads

    def measure(start: np.ndarray, end: np.ndarray) -> np.ndarray:
        angles = [
            np.multiply(axis, degrees).tolist() for xy in (start, end) for axis in to_angles.transform(*xy.T.tolist())
        ]
        return np.array(ellipsoid.inv(*angles)[2], float)

    return Ground(measure, crs.is_geographic)

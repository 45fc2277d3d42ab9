"""The data of the page's map: each layer's outlines, looks and figures, packed for map.js."""

from __future__ import annotations

import base64
import math
import re
from collections.abc import Sequence
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsFields,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....engine._core import quantities
from ....engine._core.fields import NEW_DIAMETER
from ....engine._core.ids import id_text
from ....engine._core.text import decimal_mark, group_mark, tr
from ..classes import Column
from ..columns import as_numbers, shown_field, street_field
from ..summary import Summary
from .looks import looks
from .outlines import Outlines, outlines

_GRID = 2**30  # steps across the map
_SIZE_STEP_MM = 0.05
_JOB = "job_id"
_FEW_POINTS = 2_000
_MOST_IN_A_FURTHER_LAYER = 20_000


class Mapped(NamedTuple):
    """A result layer. `layer` gives the style; `shapes` and each column have one item for each feature."""

    name: str
    layer: QgsVectorLayer
    fields: QgsFields  # a Shapefile's own may have been shortened
    shapes: Sequence[bytes]  # WKB
    column: Column


def worth_mapping(layers: Sequence[tuple[Any, int]]) -> list[bool]:
    """From each layer's WKB type and count: the first, the first of lines, and those that are not large."""
    lines = [place for place, (kind, _) in enumerate(layers) if has_lines(kind)]
    return [
        count > 0 and (place in (0, *lines[:1]) or count <= _MOST_IN_A_FURTHER_LAYER)
        for place, (_, count) in enumerate(layers)
    ]


def map_data(layers: Sequence[Mapped], summary: Summary) -> dict[str, Any] | None:
    """None if there is nothing to draw."""
    drawn = [(one, _outlines(one, layers[0].layer.crs())) for one in layers if one.layer.renderer() is not None]
    drawn = [(one, shapes) for one, shapes in drawn if np.isfinite(shapes.xy).any()]
    if not drawn:
        return None
    low = np.min([np.nanmin(shapes.xy, axis=0) for _, shapes in drawn], axis=0)
    high = np.max([np.nanmax(shapes.xy, axis=0) for _, shapes in drawn], axis=0)
    metres = _metres_per_unit(layers[0].layer.crs(), (low + high) / 2)
    stretch = np.array(metres or (1.0, 1.0))
    span = float(((high - low) * stretch).max()) or 100.0
    keys = {listing.key_field for listing in summary.listings}
    packed: list[dict[str, Any]] = []
    most_lines = 0
    for one, shapes in drawn:
        points = _dimension(one.layer.wkbType()) == 0
        grid = np.nan_to_num((shapes.xy - low) * stretch * (_GRID / span))
        # More lines are the network around the first ones. Fewer are the same pipes again, and would only hide them.
        adds = len(one.shapes) <= _FEW_POINTS if points else len(one.shapes) > most_lines
        packed.append(
            {
                "name": one.name,
                "points": points,
                "shown": not packed or adds,
                "xy": _pack(grid.ravel()),
                "vertices": _pack(shapes.vertices),
                "parts": _pack(shapes.parts),
                **_attributes(one, keys),
            }
        )
        most_lines = most_lines if points else max(most_lines, len(one.shapes))
    return {
        "layers": packed,
        "metres": span / _GRID if metres else None,
        "units": quantities.scale_units(),
        "marks": [decimal_mark(), group_mark()],
        "sizeStep": _SIZE_STEP_MM,
        "missing": tr("This row is not on the map."),
        "notFound": tr("Nothing on the map has that name."),
        "close": tr("Close"),
    }


def has_lines(wkb_type: Any) -> bool:
    return _dimension(wkb_type) == 1


def _dimension(wkb_type: Any) -> int:
    return int(QgsWkbTypes.wkbDimensions(wkb_type))


def _outlines(one: Mapped, crs: QgsCoordinateReferenceSystem) -> Outlines:
    own = one.layer.crs()
    differs = own.isValid() and crs.isValid() and own != crs
    transform = QgsCoordinateTransform(own, crs, QgsCoordinateTransformContext()) if differs else None
    return outlines(one.shapes, transform)


def _metres_per_unit(crs: QgsCoordinateReferenceSystem, centre: np.ndarray) -> tuple[float, float] | None:
    """On the ground, eastwards and northwards."""
    if not crs.isValid() or not crs.ellipsoidAcronym():
        return None
    ground = QgsDistanceArea()
    ground.setSourceCrs(crs, QgsCoordinateTransformContext())
    ground.setEllipsoid(crs.ellipsoidAcronym())
    (x, y), step = centre.tolist(), 0.001 if crs.isGeographic() else 100.0
    try:
        east = ground.measureLine(QgsPointXY(x, y), QgsPointXY(x + step, y)) / step
        north = ground.measureLine(QgsPointXY(x, y), QgsPointXY(x, y + step)) / step
    except QgsCsException:
        return None
    return (east, north) if 0 < east * north < math.inf else None


def _attributes(one: Mapped, keys: set[str]) -> dict[str, Any]:
    """A click shows the fields of the layer's map tip, the first as its title, and the street."""
    fields = one.fields
    column: Column = cache(one.column)
    in_tip = re.findall(r'"(\w+)"', one.layer.displayExpression() + one.layer.mapTipTemplate())
    names = [name for name in in_tip if fields.indexOf(name) >= 0]
    street = "on_road" if "on_road" in fields.names() else street_field(fields.names())
    shown = list(dict.fromkeys([*names[:1], *([street] if street else []), *names[1:]]))
    labels = {street: "street", _JOB: "number"} if has_lines(one.layer.wkbType()) else {}
    keys = keys | {_JOB}
    if _JOB in fields.names():
        column = partial(_of_programmed_pipes, column)
    columns = []
    for name in dict.fromkeys([*shown, *sorted(keys & set(fields.names()))]):
        field = shown_field(fields.field(name))
        heading = tr("Street") if name == street else field.heading
        made: dict[str, Any] = {"name": name, "heading": heading, "shown": name in shown, "label": labels.get(name)}
        if field.kind is str or name == street or name in keys:
            made["texts"] = [value if type(value) is str else id_text(value) for value in column(name)]
        else:
            decimals = field.measure.decimals(field.decimals)
            made["values"] = _pack(field.measure.value(as_numbers(column(name))) * 10**decimals)
            made.update(decimals=decimals, grouped=not field.is_name)
        columns.append(made)
    legend, classes, sizes = looks(one.layer, column, len(one.shapes))
    return {"legend": legend, "classes": _pack(classes), "sizes": _pack(sizes / _SIZE_STEP_MM), "columns": columns}


def _of_programmed_pipes(column: Column, name: str) -> Sequence[Any]:
    """The size that a renewal plan proposed is no proposal for a pipe that has no job."""
    if name not in (NEW_DIAMETER.name, "size_name"):
        return column(name)
    return [value if id_text(job) else None for value, job in zip(column(name), column(_JOB))]


def _pack(values: np.ndarray) -> list[Any]:
    """As whole numbers of the fewest bytes, whose lowest value is unknown; or as doubles where they are too large."""
    known = np.isfinite(values)
    whole = np.round(np.where(known, values, 0))
    largest = np.abs(whole).max(initial=0)
    size = next((size for size in (1, 2, 4) if largest < 2 ** (8 * size - 1)), 8)
    filled = np.where(known, whole, np.nan if size == 8 else -(2.0 ** (8 * size - 1)))
    return [size, base64.b64encode(filled.astype("<f8" if size == 8 else f"<i{size}").tobytes()).decode("ascii")]

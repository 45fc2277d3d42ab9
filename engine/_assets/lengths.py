"""A pipe's length: as stated where that can be right, else as drawn."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.text import mark, number, some, tr
from .._tables.attributes import LENGTH_SPELLINGS, read_numbers
from .fields import LENGTH_UNITS, key, named_unit, usual_fields, usual_names
from .layer import LayerData

UNIT_LABELS = dict(zip(LENGTH_UNITS, (mark("metres"), mark("feet"), mark("kilometres"), mark("miles"))))
_SAME_UNIT = 0.12  # how far the typical stated length may be from the drawn one
_SPLIT_GAP_M = 2.0  # between the pieces of a line, as for a valve
_COPY_OF_DRAWING = ("shapelen", "shapestl", "stlength", "length2d", "gislength")


def is_copy_of_drawing(field: str) -> bool:
    """A length that GIS software keeps, in the units of whatever CRS the layer then had."""
    return key(field).startswith(_COPY_OF_DRAWING)


def length_field(layer: LayerData, chosen: str | None, log: bool = True) -> str | None:
    """Where there are lines, a copy of their length is no better than they are."""
    if chosen:
        return layer.named(chosen)
    for name in usual_fields(layer.names, usual_names("length")):
        if layer.filled(name) and not (is_copy_of_drawing(name) and layer.geometry is not None):
            if log:
                layer.log_field(tr("Length field"), name)
            return name
    return None


def set_drawing_unit(layer: LayerData, unit: str | None, chosen: str | None) -> None:
    """The unit of length is also that of a drawing with no CRS, unless the length field shows that it is not."""
    if layer.crs or unit is None or layer.geometry is None or layer.ground.measure:
        return
    field = length_field(layer, chosen, log=False)
    stated = np.array(read_numbers(layer.values(field)).values, float) if field else layer.drawn_m
    both = (stated > 0) & (layer.drawn_m > 0)
    if not both.any() or _agree(stated[both], layer.drawn_m[both]):
        layer.draw_in(LENGTH_UNITS[unit])


def fitting_unit(ratio: float, read_in: float) -> str | None:
    """The unit of lengths that, read with the factor `read_in`, are `ratio` times the drawn ones."""
    return next((unit for unit, si in LENGTH_UNITS.items() if abs(ratio * si / read_in - 1) < _SAME_UNIT), None)


def unit_hint(layer: LayerData, ratio: float, read_in: float) -> str:
    """A sentence to follow one that gives that ratio, if a unit explains it."""
    unit = (
        fitting_unit(ratio, read_in) if layer.ground.measure else "ft" if fitting_unit(1 / ratio, 1.0) == "ft" else None
    )
    if unit is None:
        return ""
    return " " + tr("That fits {unit}: choose that unit of length (LENGTH_UNIT).", unit=tr(UNIT_LABELS[unit]))


def far_apart(stated: np.ndarray, drawn: np.ndarray) -> np.ndarray:
    return (abs(stated - drawn) > 10) & ((stated > 1.5 * drawn) | (drawn > 1.5 * stated))


def length_factor(layer: LayerData, field: str, unit: str | None, assumed: float = 1.0) -> float:
    """To metres: by the unit given, else that of the field's name, else the one that fits the map, else `assumed`."""
    if unit or named_unit(field, "length"):
        return LENGTH_UNITS[unit] if unit else layer.factor(field, "length", assumed)
    bare = assumed * np.array(read_numbers(layer.values(field), 1.0, dict.fromkeys(LENGTH_SPELLINGS, np.nan)).values)
    both = (bare > 0) & (layer.drawn_m > 0)
    if not (layer.crs and both.any()):
        return assumed
    ratio = float(np.median(bare[both] / layer.drawn_m[both]))
    fitting = fitting_unit(ratio, assumed)
    factor = LENGTH_UNITS[fitting] if fitting else assumed
    if not fitting or math.isclose(factor, assumed) or not _agree(bare[both] * factor / assumed, layer.drawn_m[both]):
        return assumed
    layer.warn(
        tr(
            "The lengths in {where} are {ratio} times the drawn ones, so they are read in {unit}. If that is wrong, "
            "choose the unit of length (LENGTH_UNIT).",
            where=layer.where(field),
            ratio=number(ratio, 2 if ratio > 0.1 else 5),
            unit=tr(UNIT_LABELS[fitting]),
        )
    )
    return factor


def stated_lengths(
    layer: LayerData, field: str, unit: str | None, names: Sequence[str], trusted: bool = False
) -> np.ndarray:
    """In metres, with NaN where the drawing is to be used. `names` are the pipes', for messages."""
    factor = length_factor(layer, field, unit)
    read = read_numbers(layer.values(field), factor, LENGTH_SPELLINGS)
    layer.warn_of_unread(field, list(read.faults))
    stated = np.array(read.values, float)
    stated[~(stated > 0)] = np.nan
    both = ~np.isnan(stated) & (layer.drawn_m > 0)
    if trusted or not both.any():
        return stated
    stated = shared_out(layer, field, stated, names)
    ratio = float(np.median(stated[both] / layer.drawn_m[both]))
    fitting = fitting_unit(ratio, factor)
    if layer.crs and fitting and LENGTH_UNITS[fitting] != factor:
        layer.warn(
            tr(
                "The lengths in {where} are {ratio} times the drawn ones, as if they were in {unit}. Check the unit of "
                "length (LENGTH_UNIT).",
                where=layer.where(field),
                ratio=number(ratio, 2 if ratio > 0.1 else 5),
                unit=tr(UNIT_LABELS[fitting]),
            )
        )
    else:
        warn_of_odd(layer, field, stated, names)
    return stated


def looks_like_feet(stated: np.ndarray, drawn: np.ndarray) -> np.ndarray:
    """Among lengths that are otherwise right."""
    return abs(stated * LENGTH_UNITS["ft"] - drawn) < 0.03 * drawn


def _agree(stated: np.ndarray, drawn: np.ndarray) -> bool:
    return bool(len(stated) and np.mean(abs(stated / drawn - 1) < _SAME_UNIT) > 0.5)


def shared_out(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> np.ndarray:
    """The pieces of a line that was split each keep its whole length: they meet, and together are about that long."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components
    from scipy.spatial import cKDTree

    drawn = layer.drawn_m
    rows = np.flatnonzero((drawn > 0) & (stated > drawn * 1.001))
    if len(rows) < 2:
        return stated
    lines = layer.lines()
    first, last = lines.parts[lines.features[rows]], lines.parts[lines.features[rows + 1]] - 1
    ends = lines.xy[np.concatenate([first, last])] * layer.metres_per_unit
    # A third axis keeps different lengths apart.
    ends = np.column_stack([ends, 2 * _SPLIT_GAP_M * np.tile(np.unique(stated[rows], return_inverse=True)[1], 2)])
    near = cKDTree(ends).query(ends, 3, distance_upper_bound=_SPLIT_GAP_M)[1]
    end, column = np.nonzero(near < len(ends))
    graph = coo_matrix((np.ones(len(end)), (end % len(rows), near[end, column] % len(rows))), (len(rows),) * 2)
    run = connected_components(graph, directed=False)[1]
    together = np.bincount(run, drawn[rows])[run]
    split = (np.bincount(run)[run] > 1) & (abs(stated[rows] / together - 1) < _SAME_UNIT)
    if split.any():
        stated = stated.copy()
        stated[rows[split]] *= drawn[rows[split]] / together[split]
        layer.warn(
            tr(
                "Pieces of a split line each have its whole length in {where}, so it is shared among them ({count}): "
                "{ids}.",
                where=layer.where(field),
                count=number(split.sum()),
                ids=some([names[row] for row in rows[split]]),
            )
        )
    return stated


def warn_of_odd(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> None:
    drawn = layer.drawn_m
    if not layer.crs and not _agree(stated[drawn > 0], drawn[drawn > 0]):
        return  # a sketch, or a drawing in an unknown unit
    in_feet = far_apart(stated, drawn) & looks_like_feet(stated, drawn)
    if in_feet.any():
        layer.warn(
            tr(
                "Lengths in {where} that are 3.28 times the drawn ones, as if in feet, are used as stated ({count}): "
                "{ids}. Convert or clear them.",
                where=layer.where(field),
                count=number(in_feet.sum()),
                ids=some([names[row] for row in np.flatnonzero(in_feet)]),
            )
        )
    odd = np.flatnonzero(far_apart(stated, drawn) & ~in_feet)
    if len(odd):
        layer.warn(
            tr(
                "Lengths in {where} that are far from the drawn ones are used as stated ({count}; {stated} against "
                "{drawn}): {ids}. Clear those that are wrong.",
                where=layer.where(field),
                count=number(len(odd)),
                stated=q.LENGTH.text(stated[odd].sum()),
                drawn=q.LENGTH.text(drawn[odd].sum()),
                ids=some([names[row] for row in odd[np.argsort(-abs(stated - drawn)[odd], kind="stable")]]),
            )
        )


def drawn_lengths(layer: LayerData) -> np.ndarray:
    """Refuses degrees that have lost their CRS."""
    if layer.geometry is not None and not layer.ground.measure:
        drawn = layer.drawn_m[layer.drawn_m > 0]
        if len(drawn) and np.median(drawn) < 0.02 and (abs(layer.geometry.xy) <= (360, 90)).all():
            raise InputError(
                tr("{layer} has no CRS, and its coordinates look like degrees. Assign it its CRS.", layer=layer.name)
            )
        layer.warn(
            tr(
                "{layer} has no CRS, so its coordinates are taken as metres. If they are feet, choose that unit of "
                "length (LENGTH_UNIT).",
                layer=layer.name,
            )
        )
    return layer.drawn_m

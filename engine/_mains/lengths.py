"""A pipe's length: as stated where that can be right, else as drawn."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .._core.errors import InputError
from .._core.text import mark, number, some, tr
from .._tables.attributes import LENGTH_SPELLINGS, read_numbers
from .fields import LENGTH_UNITS, key, split_unit
from .layer import LayerData

UNIT_LABELS = dict(zip(LENGTH_UNITS, (mark("metres"), mark("feet"), mark("kilometres"), mark("miles"))))
_SAME_UNIT = 0.12  # how far the typical stated length may be from the drawn one
_COPY_OF_DRAWING = ("shapelen", "shapestl", "stlength", "length2d", "gislength")


def is_copy_of_drawing(field: str) -> bool:
    """A length that GIS software keeps, in the units of whatever CRS the layer then had."""
    return key(field).startswith(_COPY_OF_DRAWING)


def stated_lengths(
    layer: LayerData, field: str, unit: str | None, names: Sequence[str], assumed: str = "m", trusted: bool = False
) -> np.ndarray:
    """In metres, with NaN where the drawing is to be used. `names` are the pipes', for messages.

    The unit is the one given, else that of the field's name, else the one that fits the drawing, else `assumed`.
    """
    named = split_unit(field)[1]
    unit = unit or (named if named in LENGTH_UNITS else None)
    values = layer.values(field)
    read = read_numbers(values, LENGTH_UNITS[unit or assumed], LENGTH_SPELLINGS)
    layer.warn_of_unread(field, list(read.faults))
    stated = np.array(read.values, float)
    stated[~(stated > 0)] = np.nan
    both = ~np.isnan(stated) & (layer.drawn_m > 0)
    if trusted or not both.any():
        return stated
    ratio = float(np.median(stated[both] / layer.drawn_m[both]))
    factors = {other: factor / LENGTH_UNITS[unit or assumed] for other, factor in LENGTH_UNITS.items()}
    fitting = next((other for other, factor in factors.items() if abs(ratio * factor - 1) < _SAME_UNIT), None)
    if layer.crs and fitting not in (None, unit or assumed):
        assert fitting is not None
        words = {"where": layer.where(field), "ratio": number(ratio, 2 if ratio > 0.1 else 5)}
        words["unit"] = tr(UNIT_LABELS[fitting])
        if unit is None and _agree(stated[both] * factors[fitting], layer.drawn_m[both]):
            layer.warn(
                tr(
                    "The lengths in {where} are {ratio} times the drawn ones, so they are read in {unit}. If that is "
                    "wrong, choose the unit of length (LENGTH_UNIT).",
                    **words,
                )
            )
            stated = np.array(read_numbers(values, LENGTH_UNITS[fitting], LENGTH_SPELLINGS).values, float)
            stated[~(stated > 0)] = np.nan
        else:
            layer.warn(
                tr(
                    "The lengths in {where} are {ratio} times the drawn ones, as if they were in {unit}. Check the "
                    "unit of length (LENGTH_UNIT).",
                    **words,
                )
            )
            return stated
    stated = _shared_out(layer, field, stated, names)
    _warn_of_odd(layer, field, stated, names)
    return stated


def _agree(stated: np.ndarray, drawn: np.ndarray) -> bool:
    return bool(np.mean(abs(stated / drawn - 1) < _SAME_UNIT) > 0.5)


def _shared_out(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> np.ndarray:
    """The pieces of a line that was split each keep its whole length: they touch, and together are about that long."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    drawn, lines = layer.drawn_m, layer.lines()
    rows = np.flatnonzero((drawn > 0) & (stated > drawn * 1.001))
    if len(rows) < 2:
        return stated
    first, last = lines.parts[lines.features[rows]], lines.parts[lines.features[rows + 1]] - 1
    ends = np.round(lines.xy[np.concatenate([first, last])] * layer.metres_per_unit, 2)
    place = np.unique(np.column_stack([ends, np.tile(stated[rows], 2)]), axis=0, return_inverse=True)[1].ravel()
    graph = coo_matrix((np.ones(len(rows)), tuple(place.reshape(2, -1))), (place.max() + 1,) * 2)
    run = connected_components(graph, directed=False)[1][place[: len(rows)]]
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


def _warn_of_odd(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> None:
    drawn = layer.drawn_m
    if not layer.crs and not _agree(stated[drawn > 0], drawn[drawn > 0]):
        return  # a sketch, or a drawing in an unknown unit
    odd = np.flatnonzero((abs(stated - drawn) > 10) & ((stated > 1.5 * drawn) | (drawn > 1.5 * stated)))
    if len(odd):
        layer.warn(
            tr(
                "Lengths in {where} that are far from the drawn ones are used as stated ({count}; {stated} m against "
                "{drawn} m): {ids}. Clear those that are wrong.",
                where=layer.where(field),
                count=number(len(odd)),
                stated=number(stated[odd].sum()),
                drawn=number(drawn[odd].sum()),
                ids=some([names[row] for row in odd[np.argsort(-abs(stated - drawn)[odd], kind="stable")]]),
            )
        )


def drawn_lengths(layer: LayerData) -> np.ndarray:
    """Refuses degrees that have lost their CRS."""
    if layer.geometry is not None and not layer.crs:
        drawn = layer.drawn_m[layer.drawn_m > 0]
        if len(drawn) and np.median(drawn) < 0.02 and (abs(layer.geometry.xy) <= (360, 90)).all():
            raise InputError(
                tr("{layer} has no CRS, and its coordinates look like degrees. Assign it its CRS.", layer=layer.name)
            )
        layer.warn(tr("{layer} has no CRS, so its coordinates are taken as metres.", layer=layer.name))
    return layer.drawn_m

"""A pipe's length: as stated where that can be right, else as drawn."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.text import mark, number, tr
from .._tables.attributes import LENGTH_SPELLINGS, read_numbers
from .fields import LENGTH_UNITS, key, named_unit
from .layer import LayerData
from .pieces import SAME_LENGTH, split_lines

UNIT_LABELS = dict(zip(LENGTH_UNITS, (mark("metres"), mark("feet"), mark("kilometres"), mark("miles"))))
_LEAST_RATIO = 0.02  # of stated to drawn lengths: under it, they were measured in degrees
_NOTABLE_SHARE = 0.05  # of the whole length
_COPY_OF_DRAWING = ("shapelen", "shapestl", "stlength", "length2d", "gislength")


def is_copy_of_drawing(field: str) -> bool:
    """A length that GIS software keeps, in the units of whatever CRS the layer then had."""
    return key(field).startswith(_COPY_OF_DRAWING)


def length_field(layer: LayerData, chosen: str | None, log: bool = True) -> str | None:
    """Where there are lines, a copy of their length is no better than they are."""
    if chosen:
        return layer.field("length", chosen)
    for name in layer.fields_for("length"):
        is_copy = is_copy_of_drawing(name) and layer.geometry is not None and name not in layer.given_fields("length")
        if layer.filled(name) and not is_copy:
            if log:
                layer.log_field(tr("Length field"), name, "length")
            return name
    return None


def warn_of_schematic_lines(layer: LayerData) -> None:
    """Name a length that the GIS kept, if it is no copy of these lines in any unit or projection."""
    for field in filter(is_copy_of_drawing, layer.fields_for("length")):
        stated = layer.numbers(field, warn=False)
        both = (stated > 0) & (layer.drawn_m > 0)
        if not both.any():
            continue
        stated, drawn = stated[both], layer.drawn_m[both]
        usual = np.median(stated / drawn)
        if abs(usual - 1) <= SAME_LENGTH and abs(stated.sum() / drawn.sum() / usual - 1) > _NOTABLE_SHARE:
            layer.warn(
                notice(
                    "The lines on the map add up to {drawn}, which is used, but the lengths in {where} to {stated}. "
                    "If the map is only schematic, choose that field (LENGTH_FIELD).",
                    About.READING,
                    where=layer.where(field),
                    drawn=q.LENGTH.text(drawn.sum()),
                    stated=q.LENGTH.text(stated.sum()),
                )
            )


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
    return next((unit for unit, si in LENGTH_UNITS.items() if abs(ratio * si / read_in - 1) < SAME_LENGTH), None)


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
        notice(
            "The lengths in {where} are {ratio} times the drawn ones, so they are read in {unit}. If that is wrong, "
            "choose the unit of length (LENGTH_UNIT).",
            About.READING,
            where=layer.where(field),
            ratio=_ratio_text(ratio),
            unit=tr(UNIT_LABELS[fitting]),
        )
    )
    return factor


def pipe_lengths(
    layer: LayerData, field: str | None, unit: str | None, names: Sequence[str], assumed: float = 1.0
) -> np.ndarray:
    """Return each pipe's metres: as `field` states them, or else as drawn; NaN where there is neither.

    This is the one rule for every tool. A stated length wins even if it is unlike the drawn one, and that is then said.
    `names` are the pipes', for messages. `assumed` is the field's factor to metres if nothing shows its unit.
    """
    stated = np.full(len(layer), np.nan)
    if field is not None:
        factor = length_factor(layer, field, unit, assumed)
        read = read_numbers(layer.values(field), factor, LENGTH_SPELLINGS)
        layer.warn_of_unread(field, list(read.faults))
        stated = np.array(read.values, float)
        stated[~(stated > 0)] = np.nan
        if field.lower() not in layer.earlier and (~np.isnan(stated) & (layer.drawn_m > 0)).any():
            stated = _shared_out(layer, field, stated, names)
            if not _can_be_used(layer, field, stated, factor, names):
                stated[layer.drawn_m > 0] = np.nan
    return np.where(np.isnan(stated), drawn_lengths(layer), stated) if np.isnan(stated).any() else stated


def _can_be_used(layer: LayerData, field: str, stated: np.ndarray, factor: float, names: Sequence[str]) -> bool:
    """Say how the stated lengths differ from the drawn ones. Only those that are in no unit of length are refused."""
    both = ~np.isnan(stated) & (layer.drawn_m > 0)
    ratio = float(np.median(stated[both] / layer.drawn_m[both]))
    fitting, words = fitting_unit(ratio, factor), {"where": layer.where(field), "ratio": _ratio_text(ratio)}
    if layer.crs and not fitting and ratio < _LEAST_RATIO:
        text = mark("The lengths in {where} are only {ratio} times the drawn ones, so those on the map are used.")
        layer.warn(notice(text, About.READING, **words))
        return False
    if layer.crs and fitting and LENGTH_UNITS[fitting] != factor:
        layer.warn(
            notice(
                "The lengths in {where} are {ratio} times the drawn ones, as if they were in {unit}. Check the unit of "
                "length (LENGTH_UNIT).",
                About.READING,
                Severity.DECISIVE,
                unit=tr(UNIT_LABELS[fitting]),
                **words,
            )
        )
    elif layer.crs and not fitting:
        layer.warn(
            notice(
                "The lengths in {where} are typically {ratio} times the drawn ones, and are used as stated. If the map "
                "is right, clear that field or choose another (LENGTH_FIELD).",
                About.READING,
                Severity.DECISIVE,
                **words,
            )
        )
    elif not layer.crs and fitting_unit(1 / ratio, 1.0) == "ft":
        layer.warn(
            notice(
                "The lengths in {where} are {ratio} times the drawn ones, as if the drawing were in feet. Assign the "
                "layer its CRS.",
                About.READING,
                **words,
            )
        )
    else:
        _warn_of_odd(layer, field, stated, names)
    return True


def _ratio_text(ratio: float) -> str:
    return number(ratio, 2 if ratio > 0.1 else 5)


def looks_like_feet(stated: np.ndarray, drawn: np.ndarray) -> np.ndarray:
    """Among lengths that are otherwise right."""
    return abs(stated * LENGTH_UNITS["ft"] - drawn) < 0.03 * drawn


def _agree(stated: np.ndarray, drawn: np.ndarray) -> bool:
    return bool(len(stated) and np.mean(abs(stated / drawn - 1) < SAME_LENGTH) > 0.5)


def _shared_out(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> np.ndarray:
    pieces = split_lines(layer, stated, names)
    if pieces.is_split.any():
        layer.warn(
            notice(
                "Pieces of a split line each have its whole length in {where}, so it is shared among them ({count}): "
                "{ids}.",
                About.READING,
                Severity.NOTE,
                where=layer.where(field),
                count=number(pieces.is_split.sum()),
                ids=[names[row] for row in np.flatnonzero(pieces.is_split)],
            )
        )
    return stated * pieces.share


def _warn_of_odd(layer: LayerData, field: str, stated: np.ndarray, names: Sequence[str]) -> None:
    drawn = layer.drawn_m
    if not layer.crs and not _agree(stated[drawn > 0], drawn[drawn > 0]):
        return  # a sketch, or a drawing in an unknown unit
    in_feet = far_apart(stated, drawn) & looks_like_feet(stated, drawn)
    if in_feet.any():
        layer.warn(
            notice(
                "Lengths in {where} that are 3.28 times the drawn ones, as if in feet, are used as stated ({count}): "
                "{ids}. Convert or clear them.",
                About.READING,
                where=layer.where(field),
                count=number(in_feet.sum()),
                ids=[names[row] for row in np.flatnonzero(in_feet)],
            )
        )
    odd = np.flatnonzero(far_apart(stated, drawn) & ~in_feet)
    if len(odd):
        layer.warn(
            notice(
                "Lengths in {where} that are far from the drawn ones are used as stated ({count}; {stated} against "
                "{drawn}): {ids}. Clear those that are wrong.",
                About.READING,
                where=layer.where(field),
                count=number(len(odd)),
                stated=q.LENGTH.text(stated[odd].sum()),
                drawn=q.LENGTH.text(drawn[odd].sum()),
                ids=[names[row] for row in odd[np.argsort(-abs(stated - drawn)[odd], kind="stable")]],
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
            notice(
                "{layer} has no CRS, so its coordinates are taken as metres. If they are feet, choose that unit of "
                "length (LENGTH_UNIT).",
                About.READING,
                layer=layer.name,
            )
        )
    return layer.drawn_m

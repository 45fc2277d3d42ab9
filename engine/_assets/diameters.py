"""Inner diameters: in the unit that their field's name gives, and also as plastic pipe is sold."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.notices import About, Severity, notice
from .._core.text import number, some, tr
from .._tables import attributes
from .._tables.attributes import Numbers, Unit
from .._tables.cells import fold
from .fields import DIAMETER_UNITS_BY_NAME, find_field, named_unit, names_from
from .layer import LayerData
from .materials import material_key
from .trade_sizes import bore_mm, in_inches, series

_MM = DIAMETER_UNITS_BY_NAME["mm"]
_WALLS = {"x": "wall", "sdr": "sdr", "pn": "pn"}  # the roles that give a wall, by the sign that a size has for each
_CLASS = r"(?:sdr|pn) ?\d+(?:[.,]\d)?"


def likely_unit(layer: LayerData, field: str, chosen: Unit) -> Unit:
    """Millimetres, being the default, give way to inches or metres if only those can be right."""
    typical = attributes.typical_bare_diameter(_sizes(layer, field))
    if chosen is not _MM or named_unit(field, "length") or not typical or not 0.02 <= typical < 25:
        return chosen
    unit = DIAMETER_UNITS_BY_NAME["m" if typical < 1 else "in"]
    layer.warn(
        notice(
            "The diameters in {where} are typically {value}, so they are read in {unit}. If that is wrong, choose the "
            "unit of diameter (DIAMETER_UNIT).",
            About.READING,
            where=layer.where(field),
            value=number(typical, None),
            unit=tr(unit.label),
        )
    )
    return unit


def read_diameters(layer: LayerData, field: str, unit: Unit, material: str | None, others: bool) -> Numbers:
    """In metres. With `others`, a gap is filled from the layer's other fields that have a usual name for it."""
    material = layer.named(material) if material else next(filter(layer.filled, layer.fields_for("material")), None)
    read = _read(layer, field, unit, material)
    for other in layer.fields_for("diameter") if others else ():
        gaps = np.flatnonzero(np.isnan(read.values)).tolist() if other != field else []
        with suppress(InputError):
            values = _read(layer, other, unit, material, set(gaps)).values if gaps else []
            if filled := [row for row in gaps if not math.isnan(values[row])]:
                text = tr(
                    "Pipes with no value in “{field}” take that of {where}: {count}.",
                    field=field,
                    where=layer.where(other),
                    count=number(len(filled)),
                )
                layer.info(text)
                layer.note_field(other, "diameter")
            for row in filled:
                read.values[row] = values[row]
                read.faults.pop(row, None)
    return read


def _sizes(layer: LayerData, field: str) -> Sequence[Any]:
    """A code stands for its label, as 3 may for 6". One whose label has no number, such as "Unknown", is blank."""
    labels = layer.code_lists.get(field)
    if not labels:
        return layer.values(field)
    sizes = {code: label if re.search(r"\d", label) else None for code, label in labels.items()}
    return [sizes.get(text, value) for text, value in zip(layer.texts(field), layer.values(field))]


def _read(layer: LayerData, field: str, unit: Unit, material: str | None, only: set[int] | None = None) -> Numbers:
    """With `only`, the other rows are blank, and nothing is said of them."""
    unit, values = _unit_of(layer, field, unit), _sizes(layer, field)
    read = attributes.read_diameters(values, unit, layer.where(field))
    if only is not None:
        kept = [value if row in only else math.nan for row, value in enumerate(read.values)]
        read = Numbers(kept, {row: fault for row, fault in read.faults.items() if row in only})
    is_outer = find_field([field], names_from("diameter", "outer"))
    materials = layer.texts(material) if material and (is_outer or read.faults) else [""] * len(layer)
    walled = _take_off_walls(layer, field, read.values, material, bool(is_outer))
    assumed: dict[str, float] = {}
    known: dict[tuple[str, str], tuple[float, bool] | None] = {}
    for row in np.flatnonzero(~walled).tolist() if is_outer else list(read.faults):
        text = str(values[row]) if row in read.faults else f"od {1000 * read.values[row]:.1f}"
        if (text, materials[row]) not in known:
            known[text, materials[row]] = in_inches(text, unit) or bore_mm(text, materials[row])
        if sold := known[text, materials[row]]:
            read.values[row] = sold[0] / 1000
            read.faults.pop(row, None)
            if sold[1]:
                assumed[f"{values[row]}"] = sold[0]
    if assumed:
        layer.warn(
            notice(
                "Plastic sizes in {where} that give no wall take the usual one, which leaves these bores in mm: "
                "{sizes}. For another, write the size as 110x10 or 110 SDR 11.",
                About.READING,
                Severity.NOTE,
                where=layer.where(field),
                sizes=some(f"{size} → {number(bore, 1)}" for size, bore in assumed.items()),
            )
        )
    elif is_outer and not (walled | np.isnan(read.values)).all():
        layer.warn(
            notice(
                "The diameters in {where} are outer ones. Give inner ones if you can.",
                About.READING,
                where=layer.where(field),
            )
        )
    return read


def _take_off_walls(
    layer: LayerData, field: str, sizes_m: list[float], material: str | None, outer: bool
) -> np.ndarray:
    """Where another field gives the wall, the SDR or the pressure class of an outer size. Returns which rows it did."""
    done = np.zeros(len(layer), bool)
    walls = {sign: next(iter(layer.fields_for(role)), None) for sign, role in _WALLS.items()}
    is_classed = material and any(re.search(_CLASS, fold(text)) for text in layer.distinct(material)[0])
    if not (any(walls.values()) or is_classed) or find_field([field], names_from("diameter", "inner")):
        return done
    mm = np.round(1000 * np.array(sizes_m), 1)
    plastic = _plastic(layer, material) & np.isin(mm, series("pe"))
    if not (outer or (plastic & _only_outer(mm)).any()):
        return done
    materials = layer.texts(material) if material else [""] * len(layer)
    given = {sign: layer.texts(name) for sign, name in walls.items() if name}
    bore = cache(bore_mm)
    for row in np.flatnonzero(mm > 0 if outer else plastic).tolist():
        said = [f"{sign} {re.sub('(?i)sdr|pn|mm|bar', '', texts[row])}" for sign, texts in given.items() if texts[row]]
        found = (
            bore(f"od {mm[row]} {wall}", materials[row]) for wall in said + re.findall(_CLASS, fold(materials[row]))
        )
        if sold := next((one for one in found if one and not one[1]), None):
            sizes_m[row], done[row] = sold[0] / 1000, True
    if done.any():
        for sign in given:
            layer.note_field(str(walls[sign]), _WALLS[sign])
        layer.info(
            tr(
                "Outer diameters in {where} from which the wall was taken off, by its thickness or class: {count}.",
                where=layer.where(field),
                count=number(done.sum()),
            )
        )
    return done


def _plastic(layer: LayerData, material: str | None) -> np.ndarray:
    texts, which = layer.distinct(material) if material else ([], np.zeros(len(layer)))
    return np.isin(which, [place for place, text in enumerate(texts) if material_key(text) in ("pe", "pvc")])


def _only_outer(mm: np.ndarray) -> np.ndarray:
    """Sizes of the plastic series that no other pipe has."""
    return np.isin(mm, [size for size in series("pe") if size > 50 and size % 25])


def _unit_of(layer: LayerData, field: str, chosen: Unit) -> Unit:
    """That of the field's name, unless only the chosen one can be right: a Shapefile cuts diameter_mm to diameter_m."""
    factor = (named_unit(field, "length") or ("", chosen.factor))[1]
    named = next((one for one in attributes.DIAMETER_UNITS if one.factor == factor), _MM._replace(factor=factor))
    fitting = (
        [] if named is chosen else attributes.diameter_units(attributes.typical_bare_diameter(layer.values(field)))
    )
    if chosen not in fitting or named in fitting or named not in attributes.DIAMETER_UNITS:
        layer.factor(field, "length", chosen.factor)
        return named
    layer.info(
        tr(
            "The diameters in {where} cannot be in the unit that its name gives, so they are read in {unit}.",
            where=layer.where(field),
            unit=tr(chosen.label),
        )
    )
    return chosen


def warn_about_bores(layer: LayerData, field: str, diameter_m: np.ndarray, material: str | None) -> None:
    """Warns of sizes that look like the outside of plastic pipe, or like inches among millimetres."""
    mm = np.round(1000 * diameter_m, 6)
    outer = _plastic(layer, material) & _only_outer(mm)
    if outer.any() and not find_field([field], names_from("diameter", "inner")):
        layer.warn(
            notice(
                "Plastic pipes whose size in {where} looks like an outer diameter: {count}. It is taken as the "
                "bore, which understates friction by a third or more. Give the inner diameter, or write the size "
                "as 110 PN10.",
                About.READING,
                where=layer.where(field),
                count=number(outer.sum()),
            )
        )
    if (tiny := np.isin(mm, (4, 6, 8, 10, 12))).any():
        layer.warn(
            notice(
                'Pipes of 12 mm or less in {where}: {count}. If these sizes are inches, write them as 6".',
                About.READING,
                where=layer.where(field),
                count=number(tiny.sum()),
            )
        )

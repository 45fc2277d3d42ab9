"""Inner diameters: in the unit that their field's name gives, and also as plastic pipe is sold."""

from __future__ import annotations

import math
import re
from contextlib import suppress

import numpy as np

from .._core.errors import InputError
from .._core.text import number, some, tr
from .._core.units import INCH
from .._tables import attributes
from .._tables.attributes import Numbers, Unit
from .._tables.cells import fold
from . import vocabulary
from .fields import DIAMETER_UNITS_BY_NAME, find_field, named_unit, names_from, usual_fields, usual_names
from .layer import LayerData
from .materials import material_key

_MM = DIAMETER_UNITS_BY_NAME["mm"]
_NUMBER = r"(\d{1,4}(?:[.,]\d{1,2})?)"
_OUTER = r"\b(?:od|de|da|d|ext)\b"
_GRADE = r"\b(?:hd)?pe ?-?(80|100)\b"


def likely_unit(layer: LayerData, field: str, chosen: Unit) -> Unit:
    """Millimetres, being the default, give way to inches or metres if only those can be right."""
    typical = attributes.typical_bare_diameter(layer.values(field))
    if chosen is not _MM or named_unit(field, "length") or not typical or not 0.02 <= typical < 25:
        return chosen
    unit = DIAMETER_UNITS_BY_NAME["m" if typical < 1 else "in"]
    layer.warn(
        tr(
            "The diameters in {where} are typically {value}, so they are read in {unit}. If that is wrong, choose the "
            "unit of diameter (DIAMETER_UNIT).",
            where=layer.where(field),
            value=number(typical, None),
            unit=tr(unit.label),
        )
    )
    return unit


def read_diameters(layer: LayerData, field: str, unit: Unit, material: str | None, others: bool) -> Numbers:
    """In metres. With `others`, a gap is filled from the layer's other fields that have a usual name for it."""
    material = layer.named(material) if material else layer.find(usual_names("material"))
    read = _read(layer, field, unit, material)
    for other in usual_fields(layer.names, usual_names("diameter")) if others else ():
        gaps = np.flatnonzero(np.isnan(read.values)).tolist() if other != field else []
        with suppress(InputError):
            values = _read(layer, other, unit, material).values if gaps else []
            if filled := [row for row in gaps if not math.isnan(values[row])]:
                text = tr(
                    "Pipes with no value in “{field}” take that of {where}: {count}.",
                    field=field,
                    where=layer.where(other),
                    count=number(len(filled)),
                )
                layer.info(text)
            for row in filled:
                read.values[row] = values[row]
                read.faults.pop(row, None)
    return read


def _read(layer: LayerData, field: str, unit: Unit, material: str | None) -> Numbers:
    unit, values = _unit_of(layer, field, unit), layer.values(field)
    read = attributes.read_diameters(values, unit, layer.where(field))
    is_outer = find_field([field], names_from("diameter", "outer"))
    materials = layer.texts(material) if material and (is_outer or read.faults) else [""] * len(layer)
    assumed: dict[str, float] = {}
    known: dict[tuple[str, str], tuple[float, bool] | None] = {}
    for row in range(len(layer)) if is_outer else list(read.faults):
        text = str(values[row]) if row in read.faults else f"od {1000 * read.values[row]:.1f}"
        if (text, materials[row]) not in known:
            known[text, materials[row]] = _in_inches(text, unit) or bore_mm(text, materials[row])
        if sold := known[text, materials[row]]:
            read.values[row] = sold[0] / 1000
            read.faults.pop(row, None)
            if sold[1]:
                assumed[f"{values[row]}"] = sold[0]
    if assumed:
        layer.warn(
            tr(
                "Plastic sizes in {where} that give no wall take the usual one, which leaves these bores in mm: "
                "{sizes}. For another, write the size as 110x10 or 110 SDR 11.",
                where=layer.where(field),
                sizes=some(f"{size} → {number(bore, 1)}" for size, bore in assumed.items()),
            )
        )
    elif is_outer:
        layer.warn(tr("The diameters in {where} are outer ones. Give inner ones if you can.", where=layer.where(field)))
    return read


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


def _in_inches(text: str, unit: Unit) -> tuple[float, bool] | None:
    """In mm, of a nominal size among other words: 8" PVC, 100 (4"), or 24 DI where the unit is inches."""
    words = fold(attributes.plain_inches(text[:60]))
    rest = re.sub(rf"{_GRADE}|\b(?:sdr|dr|pn|c|cl|class|sch) ?-?\d+", " ", words)
    sizes = re.findall(r'(\d+(?:[.,]\d+)?)[ -]?("|in\b|inch)?', rest)
    inches, others = ([float(size.replace(",", ".")) for size, sign in sizes if bool(sign) == has] for has in (1, 0))
    if not inches and unit.factor == INCH and material_key(words) and "mm" not in rest and "dn" not in rest:
        inches, others = others, []
    if len(inches) != 1 or not 0.25 <= inches[0] <= 120 or len(others) > 1 or re.search(r"[<>?]|^-", rest):
        return None
    mm = 1000 * INCH * inches[0]
    return (mm, False) if not others else (others[0], False) if abs(others[0] / mm - 1) < 0.05 else None


def bore_mm(text: str, material: str = "") -> tuple[float, bool] | None:
    """Of a size such as 110x6.6, 110/96.8, PE 110 SDR 11, PVC 160 PN10 or OD 63; and whether the wall was assumed."""
    words = re.sub(r"(?<=[a-wyzø])(?=\d)|(?<=\d)(?=[a-wyz])", " ", fold(text[:60]))
    kind = material_key(words) or material_key(material) or (None if material else "pe")
    grade = re.search(_GRADE, words) or re.search(_GRADE, fold(material))
    sdr, rating = (re.search(rf"\b(?:{name}) ?{_NUMBER}", words) for name in ("sdr|dr", "pn"))
    rest = re.sub(rf"{_GRADE}|\b(?:sdr|dr|pn) ?{_NUMBER}", " ", words)
    sizes = [float(found.replace(",", ".")) for found in re.findall(_NUMBER, rest)]
    if not 1 <= len(sizes) <= 2 or not 16 <= sizes[0] <= 3000 or re.search(r'-\s*\d|"|\d{5}|[<>?]', rest):
        return None
    outer = sizes[0]
    if len(sizes) == 2:
        if re.search(r"\d ?(?:mm)? ?[x×*] ?\d", rest) and outer / 100 < sizes[1] < outer / 4:
            return outer - 2 * sizes[1], False
        return (sizes[1], False) if "/" in rest and 0.6 * outer < sizes[1] < outer and outer in _series("pe") else None
    if re.search(r"\bid\b", rest):
        return outer, False
    if sdr and 5 <= _value(sdr) <= 51:
        return outer * (1 - 2 / _value(sdr)), False
    rows = [row for row in vocabulary.rows("sizes") if row["material"] == kind]
    is_guess = not (material or material_key(words))
    if not rows or outer not in _series(kind) or (is_guess and not (outer % 25 and outer > 50)):
        # Iron and steel are sold by their bore.
        return (outer, False) if (rating or material_key(words)) and not re.search(_OUTER, rest) else None
    if not (rating or material_key(words) or re.search(_OUTER, rest)):
        return None
    row = next((row for row in rows if grade and row["grade"] == grade[1]), rows[0])
    if rating and 2 <= _value(rating) <= 32:
        return outer * (1 - 2 / (20 * float(row["stress_mpa"]) / _value(rating) + 1)), is_guess  # Barlow's formula
    return outer * (1 - 2 / float(row["usual_sdr"])), True


def doubts_about_bores(layer: LayerData, field: str, diameter_m: np.ndarray, material: str | None) -> None:
    """Warns of sizes that look like the outside of plastic pipe, or like inches among millimetres."""
    mm = np.round(1000 * diameter_m, 6)
    if material and not find_field([field], names_from("diameter", "inner")):
        texts, which = layer.distinct(material)
        plastic = np.isin(which, [place for place, text in enumerate(texts) if material_key(text) in ("pe", "pvc")])
        only_outer = [size for size in _series("pe") if size > 50 and size % 25]
        if (outer := plastic & np.isin(mm, only_outer)).any():
            layer.warn(
                tr(
                    "Plastic pipes whose size in {where} looks like an outer diameter: {count}. It is taken as the "
                    "bore, which understates friction by a third or more. Give the inner diameter, or write the size "
                    "as 110 PN10.",
                    where=layer.where(field),
                    count=number(outer.sum()),
                )
            )
    if (tiny := np.isin(mm, (4, 6, 8, 10, 12))).any():
        layer.warn(
            tr(
                'Pipes of 12 mm or less in {where}: {count}. If these sizes are inches, write them as 6".',
                where=layer.where(field),
                count=number(tiny.sum()),
            )
        )


def _value(match: re.Match[str]) -> float:
    return float(match[1].replace(",", "."))


def _series(material: str | None) -> list[float]:
    rows = (row for row in vocabulary.rows("sizes") if row["material"] == material and row["outer_mm"])
    return [float(size) for row in rows for size in row["outer_mm"].split("|")]

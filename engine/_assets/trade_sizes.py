"""The bore of a pipe from its size as it is sold."""

from __future__ import annotations

import re

from .._core.units import INCH
from .._tables import attributes
from .._tables.attributes import Unit
from .._tables.cells import fold
from . import vocabulary
from .materials import material_key

_NUMBER = r"(\d{1,4}(?:[.,]\d{1,2})?)"
_OUTER = r"\b(?:od|de|da|d|ext)\b"
_GRADE = r"\b(?:hd)?pe ?-?(80|100)\b"


def in_inches(text: str, unit: Unit) -> tuple[float, bool] | None:
    """In mm, of a nominal size among other words: 8" PVC, 100 (4"), or 24 DI where the unit is inches."""
    is_fraction = unit.factor == INCH and re.fullmatch(r"[\d -]*(?:\d/\d|[¼-¾])", text)
    words = fold(attributes.plain_inches(text[:60] + '"' * bool(is_fraction)))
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
    if not 1 <= len(sizes) <= 2 or not 16 <= sizes[0] <= 3000 or re.search(r'(?<![a-z])-\s*\d|"|\d{5}|[<>?]', rest):
        return None
    outer = sizes[0]
    if len(sizes) == 2:
        if re.search(r"\d ?(?:mm)? ?[x×*] ?\d", rest) and outer / 100 < sizes[1] < outer / 4:
            return outer - 2 * sizes[1], False
        inner, outer = sorted(sizes)  # 100/125 would be a reducer
        fits = 0.6 * outer < inner < outer and outer in series("pe") and (inner % 25 or outer % 25)
        return (inner, False) if "/" in rest and fits else None
    if re.search(r"\bid\b", rest):
        return outer, False
    if sdr and 5 <= _value(sdr) <= 51:
        return outer * (1 - 2 / _value(sdr)), False
    rows = [row for row in vocabulary.rows("sizes") if row["material"] == kind]
    is_guess = not (material or material_key(words))
    if not rows or outer not in series(kind) or (is_guess and not (outer % 25 and outer > 50)):
        # Iron and steel are sold by their bore.
        return (outer, False) if (rating or material_key(words)) and not re.search(_OUTER, rest) else None
    if not (rating or material_key(words) or re.search(_OUTER, rest)):
        return None
    row = next((row for row in rows if grade and row["grade"] == grade[1]), rows[0])
    if rating and 2 <= _value(rating) <= 32:
        return outer * (1 - 2 / (20 * float(row["stress_mpa"]) / _value(rating) + 1)), is_guess  # Barlow's formula
    return outer * (1 - 2 / float(row["usual_sdr"])), True


def _value(match: re.Match[str]) -> float:
    return float(match[1].replace(",", "."))


def series(material: str | None) -> list[float]:
    rows = (row for row in vocabulary.rows("sizes") if row["material"] == material and row["outer_mm"])
    return [float(size) for row in rows for size in row["outer_mm"].split("|")]

"""The attribute values of a layer, read a field at a time into SI. A unit that cannot be right is questioned."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from statistics import median
from typing import Any, Callable, NamedTuple

from .._core.errors import InputError
from .._core.text import mark, number, tr
from .._core.units import DAY, FOOT, HOUR, INCH, UNIT_SYSTEMS, HeadLoss, Units
from . import cells


class Unit(NamedTuple):
    label: str  # marked for translation
    factor: float  # to SI
    spellings: str  # folded and without spaces, with spaces between them
    system: Units  # EPANET's, which says whether lengths and roughness go with it in metres or in feet


class Numbers(NamedTuple):
    values: list[float]  # NaN where the attribute is empty or at fault
    faults: dict[int, str]  # by row: why the attribute cannot be used, without a full stop


_SYSTEM = {system.keyword: system for system in UNIT_SYSTEMS}
SHAPEFILE_NAME, SHAPEFILE_TEXT = 10, 254  # the most bytes that it keeps
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]+)?")
_GALLON = 231 * INCH**3

#: The order of both lists is public.
FLOW_UNITS = (
    Unit(mark("L/s"), 0.001, "l/s lps ls l/seg", _SYSTEM["LPS"]),
    Unit(mark("m³/h"), 1 / HOUR, "m3/h m3h cmh", _SYSTEM["CMH"]),
    Unit(mark("m³/s"), 1.0, "m3/s m3s cms", _SYSTEM["CMS"]),
    Unit(mark("m³/day"), 1 / DAY, "m3/d m3d cmd m3/day m3/dia", _SYSTEM["CMD"]),
    Unit(mark("L/min"), 0.001 / 60, "l/min lpm lmin", _SYSTEM["LPM"]),
    Unit(mark("megalitres a day"), 1000 / DAY, "ml/d mld", _SYSTEM["MLD"]),
    Unit(mark("US gallons a minute"), _GALLON / 60, "gpm gal/min", _SYSTEM["GPM"]),
    Unit(mark("cubic feet a second"), FOOT**3, "cfs ft3/s", _SYSTEM["CFS"]),
    Unit(mark("million US gallons a day"), 1e6 * _GALLON / DAY, "mgd", _SYSTEM["MGD"]),
    Unit(mark("million imperial gallons a day"), 4546.09 / DAY, "imgd", _SYSTEM["IMGD"]),
    Unit(mark("acre-feet a day"), 43560 * FOOT**3 / DAY, "afd", _SYSTEM["AFD"]),
)
DIAMETER_UNITS = (
    Unit(mark("mm"), 0.001, "mm dn dnmm ømm", _SYSTEM["LPS"]),
    Unit(mark("inches"), INCH, '" \'\' in in. inch inches pulg pulg. pulgadas ø" dn"', _SYSTEM["GPM"]),
    Unit(mark("m"), 1.0, "m", _SYSTEM["LPS"]),
)
#: Where the median diameter lies when it is written in each unit. The ranges of mm and inches overlap least.
_USUAL_DIAMETER = dict(zip(DIAMETER_UNITS, ((25, 10_000), (1, 60), (0.02, 5.5))))
_POSSIBLE_DIAMETER_M = (0.003, 30.0)

LENGTH_SPELLINGS = {**dict.fromkeys(("m", "m.", "ml", "msnm"), 1.0), "km": 1000.0, "ft": FOOT, "feet": FOOT}
#: Where the median roughness lies, with Darcy–Weisbach's in mm or millifeet.
_USUAL_ROUGHNESS = {
    HeadLoss.HAZEN_WILLIAMS: (30, 200),
    HeadLoss.DARCY_WEISBACH: (0.001, 20),
    HeadLoss.CHEZY_MANNING: (0.005, 0.05),
}
FORMULA_NAMES = dict(zip(HeadLoss, ("Hazen–Williams", "Darcy–Weisbach", "Chézy–Manning")))


def spellings(units: Sequence[Unit]) -> dict[str, float]:
    return {spelling: unit.factor for unit in units for spelling in unit.spellings.split()}


DIAMETER_SPELLINGS = {**spellings(DIAMETER_UNITS), "cm": 0.01}
LPS_SPELLINGS = {spelling: 1000 * factor for spelling, factor in spellings(FLOW_UNITS).items()}


def read_numbers(values: Sequence[Any], factor: float = 1.0, units: Mapping[str, float] | None = None) -> Numbers:
    """Numbers, also stored as text. Bare ones are multiplied by `factor`; text may name one of `units` instead."""
    kinds = set(map(type, values))
    if kinds <= {float, int, type(None)} and math.inf not in values and -math.inf not in values:
        return Numbers([math.nan if value is None else value * factor for value in values], {})
    decimal_mark = cells.decimal_mark_shown({value for value in values if isinstance(value, str)})
    read = Numbers([], {})
    texts: dict[str, float] = {}
    for row, value in enumerate(values):
        try:
            if type(value) is float and not math.isinf(value):
                read.values.append(value * factor)
            elif isinstance(value, str):
                if value not in texts:
                    is_plain = decimal_mark == "." and _PLAIN_NUMBER.fullmatch(value)
                    texts[value] = (
                        float(value) * factor if is_plain else _number(value, decimal_mark, factor, units or {})
                    )
                read.values.append(texts[value])
            else:
                read.values.append(_number(value, decimal_mark, factor, units or {}))
        except ValueError as error:
            read.values.append(math.nan)
            read.faults[row] = unusable(value, error)
    return read


def unusable(value: Any, why: object) -> str:
    return tr("“{value}” cannot be used: {why}", value=str(value)[:60], why=why)


def _number(value: Any, decimal_mark: str | None, factor: float, units: Mapping[str, float]) -> float:
    if cells.is_empty(value):
        return math.nan
    found, around = cells.quantity(plain_inches(value) if isinstance(value, str) else value, decimal_mark)
    unit = re.sub("[⌀φ∅]", "ø", around.replace(" ", ""))
    if unit in ("", "ø"):
        return found * factor
    if unit not in units:
        raise ValueError(tr("“{unit}” is not a unit that we know for it", unit=around))
    return found * units[unit]


def plain_inches(text: str) -> str:
    """Inches are written as 5/4", 1 1/2", 1-1/2" or 1½", and with whatever quotes the keyboard gives."""
    text = re.sub("''|′′|’’|[”“]", '"', text)
    spaced = unicodedata.normalize("NFKC", re.sub(r"(?=[¼-¾⅛-⅞])", " ", text)).replace("⁄", "/")
    match = re.fullmatch(r"\s*(?:(\d+)[ -]+)?([13579])/([248])\s*(\D.*)", spaced)
    if not match or (match[1] and int(match[2]) > int(match[3])):
        return text
    return f"{int(match[1] or 0) + int(match[2]) / int(match[3]):.4f}{match[4]}"


def read_diameters(values: Sequence[Any], unit: Unit, where: str) -> Numbers:
    """In metres, from 150, DN150, Ø150 or 6". Zero is a fault. Raises InputError if `unit` cannot be the field's."""
    typical = typical_bare_diameter(values)
    if unit not in _USUAL_DIAMETER:  # centimetres, which only a field's name can ask for
        typical = None
    fitting = diameter_units(typical)
    if typical and unit not in fitting:
        doubt = tr(
            "The diameters in {where} are typically {value}, which is not plausible in {unit}.",
            where=where,
            value=number(typical, None),
            unit=tr(unit.label),
        )
        raise InputError(f"{doubt} {_cure('DIAMETER_UNIT', [tr(other.label) for other in fitting])}")
    low, high = _POSSIBLE_DIAMETER_M
    read = read_numbers(values, unit.factor, DIAMETER_SPELLINGS)
    return _only(read, values, lambda value: low <= value <= high, tr("no pipe has that diameter"))


def diameter_units(typical: float | None) -> list[Unit]:
    """In which a median diameter of that number is plausible."""
    return [unit for unit, (low, high) in _USUAL_DIAMETER.items() if typical and low <= typical <= high]


def typical_bare_diameter(values: Sequence[Any]) -> float | None:
    """The median of the values that name no unit."""
    return _median(read_numbers(values, 1.0, dict.fromkeys(DIAMETER_SPELLINGS, math.nan)).values)


def read_roughness(
    values: Sequence[Any], formula: HeadLoss, where: str, system: Units = _SYSTEM["LPS"], named: float = math.nan
) -> Numbers:
    """As `headloss.gradient` takes it. Raises InputError if the values cannot be those of `formula`.

    Darcy–Weisbach roughness is read in mm, or in millifeet if `system` is a US one, and given in metres. `named` is the
    factor of a unit that the field's name gives.
    """
    factor = system.roughness(formula)
    is_named = formula is HeadLoss.DARCY_WEISBACH and not math.isnan(named)
    read = read_numbers(
        values, named if is_named else factor, {"mm": 0.001} if formula is HeadLoss.DARCY_WEISBACH else None
    )
    typical = _median([value / factor for value in read.values])
    fitting = [other for other, (low, high) in _USUAL_ROUGHNESS.items() if typical and low <= typical <= high]
    if typical and formula not in fitting:
        doubt = tr(
            "The roughness in {where} is typically {value}, which is not plausible for {formula}.",
            where=where,
            value=f"{typical:g}" if typical < 1e-5 else number(typical, None),
            formula=FORMULA_NAMES[formula],
        )
        if typical < _USUAL_ROUGHNESS[HeadLoss.DARCY_WEISBACH][0]:
            cure = tr("If it is Darcy–Weisbach roughness in metres, as WNTR writes it, multiply it by 1000.")
        else:
            cure = _cure("HEADLOSS", [FORMULA_NAMES[other] for other in fitting])
        raise InputError(f"{doubt} {cure}")
    low, high = _USUAL_ROUGHNESS[formula]
    # Calibration leaves single pipes far from the usual, but never in the range of another formula.
    low, high = (1.0, math.inf) if formula is HeadLoss.HAZEN_WILLIAMS else (1e-12, 4 * high * factor)
    why = tr("it is not a roughness for {formula}", formula=FORMULA_NAMES[formula])
    return _only(read, values, lambda value: low <= value <= high, why)


def _cure(parameter: str, fitting: Sequence[str]) -> str:
    if not fitting:
        return tr("Check that it is the right field.")
    return tr(
        "It would fit {others}: check the choice of {parameter}.", others=" / ".join(fitting), parameter=parameter
    )


def _median(values: Sequence[float]) -> float | None:
    positive = [value for value in values if value > 0]
    return median(positive) if positive else None


def _only(read: Numbers, typed: Sequence[Any], allowed: Callable[[float], bool], why: str) -> Numbers:
    for row, value in enumerate(read.values):
        if not math.isnan(value) and not allowed(value):
            read.values[row], read.faults[row] = math.nan, unusable(typed[row], why)
    return read


def read_series(value: Any, maybe_cut: bool = True) -> list[float] | None:
    """The numbers of a list, or of text such as "[1.5, 2]", "1.5 2" or "1,5; 2". Raises ValueError with the reason.

    None if the value is empty or one bare number, which `read_numbers` reads. Text of just the length that a Shapefile
    keeps is refused, unless `maybe_cut` is False because the field holds longer ones.
    """
    if isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) == 1:
        return _items(value)
    if not isinstance(value, str) or cells.is_empty(value):
        return None
    text = value.strip()
    bracketed = text[0] in "[({"
    if text[-1] not in "])}" and (bracketed or (maybe_cut and len(value) == SHAPEFILE_TEXT)):
        raise ValueError(tr("the list is cut short, as a Shapefile cuts text at 254 characters; use a GeoPackage"))
    if bracketed:
        text = re.sub(r"^\d+:", "", text[1:-1])  # OGR writes a list as (3:1,2,3)
        return _items(text.split(";") if ";" in text else text.replace(",", " ").split())
    if re.search(r"[;|]", text):
        return _items(re.split(r"[;|]", text.strip(";|")))
    if re.search(r"\d,?\s+[+-]?\.?\d", text):
        return _items(re.split(r",?\s+", text))
    return _items(text.split(",")) if "," in text and not _is_one_number(text) else None


def _items(items: Sequence[Any]) -> list[float]:
    try:
        values = list(map(float, items))
    except (TypeError, ValueError):
        values = [math.nan]
    return values if math.isfinite(sum(values)) else [_item(item) for item in items]


def _is_one_number(text: str) -> bool:
    try:
        cells.quantity(text, ".")
    except ValueError:
        return False
    return True


def _item(item: Any) -> float:
    try:
        value = float(item.replace(",", ".").strip(" \"'") if isinstance(item, str) else item)
    except (TypeError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(tr("“{item}” in the list is not a number", item=str(item)[:20]))
    return value


def read_curve(value: Any) -> list[tuple[float, float]] | None:
    """The points of "[(10, 50), (20, 40)]" or of such a list; None if empty. Raises ValueError with the reason."""
    if cells.is_empty(value) or value == []:
        return None
    text = str(value)
    pairs = [re.split(r"[,;\s]+", pair.strip()) for pair in re.findall(r"[(\[]([^()\[\]]*)[)\]]", text)]
    if not pairs or any(len(pair) != 2 for pair in pairs) or re.sub(r"[(\[][^()\[\]]*[)\]]|[()\[\],;\s]", "", text):
        raise ValueError(tr("it is not a list of points, such as [(10, 50), (20, 40)]"))
    return [(_item(x), _item(y)) for x, y in pairs]

"""Numbers, hours and months as people type them. Each reader raises ValueError with a translated reason."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable
from numbers import Real
from typing import Any

from .._core.text import tr

_NUMBER = re.compile(
    r"(?P<before>(?:rs|rp|kr)\. ?|[^\d.,+-]{0,20})(?P<digits>[+-]?[.,]?\d[\d.,' ]{0,40}(?:[eE][+-]?\d{1,2})?)"
    r"(?P<after>(?:\D|(?<=[mt^])3){0,40})"
)
_SAME_DIGIT = str.maketrans("2456789", "1111111")  # but 3 may belong to m3
#: In thousands, or in India's lakhs and crores: 15,00,000.
_GROUPED = r"[+-]?(?:[1-9]\d{0,2}(?:%(mark)s\d{3})+|[1-9]\d?(?:%(mark)s\d\d)+%(mark)s\d{3})"
_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar mrt maa",
    "apr abr avr",
    "may mai mag mei",
    "jun juin giu",
    "jul juil lug",
    "aug ago aou",
    "sep set",
    "oct okt out ott",
    "nov",
    "dec dic dez",
)
_EMPTY = {"", "-", "–", "—", "n/a", "na", "#n/a", "null", "none"}


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and cell.strip().lower() in _EMPTY)


def fold(text: Any) -> str:
    """Lower case, without accents or odd spaces."""
    if type(text) is str and text.isascii():
        return " ".join(text.lower().split())
    letters = unicodedata.normalize("NFKD", str(text).replace("″", '"').replace("−", "-").replace("’", "'"))
    kept = "".join(c for c in letters if not unicodedata.combining(c) and unicodedata.category(c) != "Cf")
    return " ".join(kept.lower().split())


def decimal_mark_shown(cells: Iterable[Any]) -> str | None:
    """The decimal mark of these cells, if some show it and none disagree. "1.234" shows nothing."""
    # Other digits make no difference, and without them a long column has few different cells.
    forms = {cell.translate(_SAME_DIGIT) for cell in cells if isinstance(cell, str)}
    found = (_NUMBER.fullmatch(fold(form)) for form in forms)
    marks = {_own_mark(re.sub(r"[' ]", "", match["digits"])) for match in found if match} - {None}
    return marks.pop() if len(marks) == 1 else None


def _own_mark(digits: str) -> str | None:
    last = max(".,", key=digits.rfind)
    other = "," if last == "." else "."
    if last not in digits:
        return None
    if digits.count(last) > 1:
        return other
    return None if re.fullmatch(_GROUPED % {"mark": re.escape(last)}, digits) else last


def quantity(cell: Any, decimal_mark: str | None) -> tuple[float, str]:
    """A cell's number, and the folded text around it, such as a unit or a currency sign."""
    if isinstance(cell, Real) and not isinstance(cell, bool) and math.isfinite(cell):
        return float(cell), ""
    match = _NUMBER.fullmatch(re.sub(r"^([+-])\s*([^\d.,]+)", r"\2\1", fold(cell).lstrip("'")))
    if not match or re.search("[(#<>]", match["before"]):
        raise ValueError(tr("it is not a number"))
    digits = match["digits"].strip()
    if re.search(r"[' ](?!\d{3}(?!\d))", digits):
        raise ValueError(tr("it is not a number"))
    digits = re.sub(r"[' ]", "", digits)
    mark = _own_mark(digits) or decimal_mark
    if mark is None and re.search(r"[.,]", digits):
        raise ValueError(tr("its mark could separate thousands or decimals; write it without a thousands mark"))
    group = "." if mark == "," else ","
    whole, _, decimals = digits.partition(mark or ".")
    if group in decimals or (group in whole and not re.fullmatch(_GROUPED % {"mark": re.escape(group)}, whole)):
        raise ValueError(tr("it is not a number"))
    try:
        value = float(whole.replace(group, "") + ("." + decimals if decimals else ""))
    except ValueError:
        raise ValueError(tr("it is not a number")) from None
    return value, f"{match['before']} {match['after']}".strip()


def hour(cell: Any, decimal_mark: str | None) -> float:
    """An hour of the day from 0 to 24: 22, 7.5, 22:00, 22h30 or 10 pm."""
    if isinstance(cell, datetime.timedelta):
        value = cell.total_seconds() / 3600
    elif isinstance(cell, (datetime.time, datetime.datetime)):
        value = cell.hour + cell.minute / 60 + cell.second / 3600
    else:
        # A spreadsheet stores 24:00 as midnight of a day near 1900.
        text = re.sub(r"^(1899|1900)[-/]\d\d[-/]\d\d[ t]?", "", fold(cell)) or "0"
        text = re.sub(r"^pt(\d+)h(\d+)m([\d.]+)s$", r"\1:\2:\3", text)  # as an ODS file stores a time
        match = re.fullmatch(r"(\d\d?)(?: ?[:h] ?([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?)? ?(?:h|([ap])\.? ?m\.?)?", text)
        if match:
            hours = int(match[1]) % 12 + 12 * (match[4] == "p") if match[4] else int(match[1])
            value = hours + int(match[2] or 0) / 60 + int(match[3] or 0) / 3600
        elif re.fullmatch(r"\d\d?[.,](15|30?|45)", text):
            raise ValueError(tr("it could be minutes or a decimal; write it with a colon, as 7:30"))
        else:
            value = quantity(cell, decimal_mark)[0] if re.fullmatch(r"[\d.,]+ ?h?", text) else math.nan
    if not 0 <= value <= 24:
        raise ValueError(tr("it is not an hour of the day, such as 22 or 22:00"))
    return value


def months(cell: Any) -> frozenset[int]:
    """Months from 1 to 12: 6-9, 11-2, "1, 2, 12" or Jun-Sep."""
    text = fold(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)
    if text in ("all", "todos", "todo", "tous", "alle", "tutti", "*"):
        return frozenset(range(1, 13))
    text = re.sub(r" ?(?:[-–—]|\.\.) ?| (?:to|a|bis|tot) ", "-", text)
    chosen: set[int] = set()
    for part in re.split(r"(?:[,;/&+ ]|\b(?:and|y|e|et|und|en)\b)+", text.strip(" ,;")):
        words = part.split("-")
        if len({word.isdecimal() for word in words if word}) > 1 or re.match(r"\d{4}[-/]", text):
            raise ValueError(tr("a spreadsheet seems to have made a date of it; write the months as Jun-Sep"))
        ends = [_month(word) for word in words]
        if len(ends) > 2 or ends[0] is None or ends[-1] is None:
            raise ValueError(tr("it is not a list of months, such as 6-9 or 1,2,12"))
        chosen.update((ends[0] - 1 + step) % 12 + 1 for step in range((ends[-1] - ends[0]) % 12 + 1))
    return frozenset(chosen)


def _month(word: str) -> int | None:
    if word.isdecimal():
        return int(word) if 1 <= int(word) <= 12 else None
    return month_named(word)


def month_named(word: str) -> int | None:
    """By the start of its folded name, in any of seven languages."""
    return next((month for month, names in enumerate(_MONTHS, 1) if word.startswith(tuple(names.split()))), None)

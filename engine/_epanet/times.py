"""A model's times and patterns, read from its document before EPANET opens it."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .._core.units import DAY, HOUR
from .document import Document, starts_with
from .repair_inp import is_number

_SECONDS_IN = {"SEC": 1, "MIN": 60, "HOU": HOUR, "DAY": DAY}
#: Patterns whose lengths have no common multiple within this are taken to repeat with the longest of them.
_LONGEST_CYCLE_S = 31 * DAY


def seconds(tokens: Sequence[str]) -> int | None:
    """Return the time that these words give, such as 1.5, 1:30, 90 MIN or 1:30 PM; None if they give none."""
    parts = tokens[0].split(":") if tokens else []
    if not 0 < len(parts) <= 3 or not all(map(is_number, parts)):
        return None
    hours, unit = sum(float(part) / 60**place for place, part in enumerate(parts)), "".join(tokens[1:2]).upper()
    if unit in ("AM", "PM"):
        hours = hours % 12 + 12 * (unit == "PM")
    total = hours * _SECONDS_IN.get(unit[:3], HOUR)
    return round(total) if math.isfinite(total) else None


def time_option(document: Document, *keywords: str) -> int:
    """Return the seconds of a line of [TIMES], such as "PATT", "START"; 0 if there is no such line."""
    words = document.option(*keywords, section="TIMES") or []
    return next((found for place in range(len(words)) if (found := seconds(words[place:])) is not None), 0)


def hours_text(time_s: int) -> str:
    return f"{time_s // HOUR}:{time_s // 60 % 60:02d}:{time_s % 60:02d}"


def pattern_step_s(document: Document) -> int:
    return max(time_option(document, "PATT", "TIME"), 0) or HOUR


def patterns(document: Document) -> dict[str, list[float]]:
    """Return each pattern's factors, by its id."""
    factors: dict[str, list[float]] = {}
    for row in document.rows("PATTERNS"):
        factors.setdefault(row.tokens[0], []).extend(map(float, filter(is_number, row.tokens[1:])))
    return factors


def pattern_lengths_s(document: Document, longer_than_s: int = 0) -> set[int]:
    """Return the lengths of the patterns that vary and that a demand, a reservoir or a pump follows."""
    step_s = pattern_step_s(document)
    lengths = {name: len(values) * step_s for name, values in patterns(document).items() if len(set(values)) > 1}
    if max(lengths.values(), default=0) <= longer_than_s:  # which saves reading every junction
        return set()
    default = (document.option("PATT") or ["1"])[0]
    used = {row.tokens[2] for row in document.rows("RESERVOIRS") if len(row.tokens) > 2}
    for section, column in (("JUNCTIONS", 2), ("DEMANDS", 1)):
        drawing = (row.tokens for row in document.rows(section) if "".join(row.tokens[column : column + 1]).strip("0."))
        used.update([*tokens, default][column + 1] for tokens in drawing)
    for row in document.rows("PUMPS"):
        used.update(name for word, name in zip(row.tokens[3::2], row.tokens[4::2]) if starts_with([word], "PATT"))
    return {lengths[name] for name in used & set(lengths)}


def common_cycle_s(lengths_s: set[int]) -> int:
    """Return the time after which things of these lengths all start again."""
    cycle_s = math.lcm(*lengths_s)
    return cycle_s if cycle_s <= _LONGEST_CYCLE_S else max(lengths_s)


def to_the_last_instant(document: Document) -> Document:
    """Return the model run a second longer. EPANET reports the instant when a run ends, and tanks may be lowest."""
    duration_s = time_option(document, "DURA")
    return document.with_option("Duration", hours_text(duration_s + 1), section="TIMES") if duration_s else document

"""Controls and rules that go by TIME. EPANET lets them lapse; past a model's own duration, we repeat them."""

from __future__ import annotations

import math
from dataclasses import replace

from .._core.units import DAY
from .document import Document, format_row, split, starts_with
from .times import hours_text, seconds, time_option

_MOST_COPIES = 50_000  # lines


def timer_period_s(document: Document) -> int:
    """Return the time with which the timers repeat, or 0 if there are none.

    It is the model's own duration, or as many of those as hold every timer. A steady model's is whole days.
    """
    if document.timer_period_s is not None:
        return document.timer_period_s
    rows = (row.tokens for row in document.rows("CONTROLS", "RULES"))
    times = [time_s for time_s in map(_time_of, rows) if time_s is not None]
    own_s = max(time_option(document, "DURA"), 0) or DAY
    return own_s * max(1, math.ceil(max(times) / own_s)) if times else 0


def with_timers_repeated(document: Document, until_s: int) -> Document:
    """Return the document with its timers written out again for each period up to that time."""
    period_s = timer_period_s(document)
    if not period_s or until_s <= period_s:
        return document
    controls = [row.tokens for row in document.rows("CONTROLS") if _time_of(row.tokens) is not None]
    count = min(math.ceil(until_s / period_s), 1 + _MOST_COPIES // max(len(controls), 10))
    starts = range(0, count * period_s, period_s)
    document = document.appended("CONTROLS", (_shifted(tokens, start) for start in starts[1:] for tokens in controls))
    sections = (replace(s, body=_rules(s.body, starts)) if s.name == "RULES" else s for s in document.sections)
    return replace(document, sections=tuple(sections), timer_period_s=count * period_s)


def _time_place(tokens: list[str]) -> int | None:
    """Where the time stands in LINK 10 OPEN AT TIME 1, or in IF SYSTEM TIME >= 1."""
    if starts_with(tokens[3:], "AT", "TIME"):
        return 5
    return 4 if starts_with(tokens[1:], "SYSTEM", "TIME") else None


def _time_of(tokens: list[str]) -> int | None:
    place = _time_place(tokens)
    return None if place is None else seconds(tokens[place:])


def _shifted(tokens: list[str], by_s: int) -> str:
    time_s = _time_of(tokens)
    if time_s is None:
        return format_row(tokens)
    disabled = tokens[-1:] if starts_with(tokens[-1:], "DISABLED") else []
    return format_row([*tokens[: _time_place(tokens)], hours_text(time_s + by_s), *disabled])


def _rules(body: str, starts: range) -> str:
    """EPANET reads premises as clauses joined by AND, each of premises joined by OR.

    A clause with a time is written once for each period, with "or it is another period", so ELSE holds too.
    """
    lines: list[str] = []
    clause: list[str] = []
    in_premises = False
    for line in body.split("\n"):
        word = "".join(split(line.partition(";")[0])[:1]).upper()
        if word not in ("OR", "") or not in_premises:
            lines += _clause_by_period(clause, starts)
            clause, in_premises = [], word == "IF" or (in_premises and word == "AND")
        (clause if in_premises else lines).append(line)
    return "\n".join([*lines, *clause])


def _clause_by_period(clause: list[str], starts: range) -> list[str]:
    premises = [tokens for line in clause if (tokens := split(line.partition(";")[0]))]
    if all(_time_of(tokens) is None for tokens in premises):
        return clause
    lines = []
    for start in starts:
        first = [premises[0][0] if not start else "AND", *premises[0][1:]]
        lines += [_shifted(tokens, start) for tokens in (first, *premises[1:])]
        lines += [f" OR SYSTEM TIME < {hours_text(start)}"] * (start > 0)
        lines += [f" OR SYSTEM TIME >= {hours_text(start + starts.step)}"] * (start < starts[-1])
    return lines

"""Options and times as people and other programs spell them, put as EPANET needs them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .document import Document, Token, starts_with

#: Their values are the user's own names, in which any sign may stand.
_NAMING_OPTIONS = ("PATT", "QUAL", "MAP", "HYDR", "VERI")
_SPELLINGS = {
    ("DEMAND", "MODEL"): {"PDD": "PDA", "DD": "DDA"},
    ("HEADLOSS",): {"HW": "H-W", "DW": "D-W", "CM": "C-M"},
}
_TIME_UNITS = {"H": "HOURS", "HR": "HOURS", "HRS": "HOURS", "D": "DAYS", "S": "SEC"}
_HOURS_IN = {"DAY": 24, "HOU": 1, "MIN": 1 / 60, "SEC": 1 / 3600}
_TIME = re.compile(r"(\d+)(\.\d*|(:\d+){1,2})?")
_TIME_AND_UNIT = re.compile(r"(\d[\d.:]*)([A-Za-z]+)")


def with_plain_options(document: Document) -> Document:
    # EPANET takes any DEMAND line that ends in a number, such as the DEMAND CHARGE of [ENERGY], for the multiplier.
    document = document.edited("OPTIONS", _plain_option)
    return document.commented_out("OPTIONS", lambda tokens: starts_with(tokens, "DEMAND", "CHAR"))


def with_plain_times(document: Document) -> Document:
    def where_timed(place: int, tokens: list[str]) -> Sequence[Token]:
        timed = starts_with(tokens[place:], "TIME") or starts_with(tokens[place:], "CLOCKTIME")
        return _plain_time(tokens) if timed else tokens

    document = document.edited("TIMES", lambda tokens: _plain_time(_without_equals(tokens)))
    document = document.edited("CONTROLS", lambda tokens: where_timed(4, tokens))
    return document.edited("RULES", lambda t: where_timed(2, t) if starts_with(t[1:], "SYSTEM") else t)


def _without_equals(tokens: list[str]) -> list[str]:
    """EPANET takes "HEADLOSS=D-W" for a keyword with no value, and passes over it."""
    return " ".join(tokens).replace("=", " ").split() or tokens


def _plain_option(tokens: list[str]) -> list[str]:
    if any(starts_with(tokens, word) for word in _NAMING_OPTIONS):
        return _without_equals(tokens) if "=" in tokens[0] or tokens[1:2] == ["="] else tokens
    first, *rest = _without_equals(tokens)
    tokens = [*first.split("_"), *rest]
    if starts_with(tokens, "SPEC", "VISC"):  # EPANET would set the gravity
        return ["Viscosity", *tokens[2:]]
    if starts_with(tokens, "EMIT", "BACK"):
        return ["Backflow", "Allowed", *tokens[2:]]
    for keywords, spellings in _SPELLINGS.items():
        if starts_with(tokens, *keywords):
            return [*tokens[:-1], spellings.get(tokens[-1].upper(), tokens[-1])]
    return tokens


def _plain_time(tokens: list[str]) -> Sequence[Token]:
    """EPANET knows "24 HOURS" and "24:00", but not "24h", "24:00 HOURS" or "18:00 PM"; "1 DAY 12 HOURS" is 12."""
    words = [part for token in tokens for part in _apart(token)] if starts_with(tokens, "DURA") else tokens
    words = [*words[:-1], *_apart(words[-1])]
    time = _TIME.fullmatch(words[-2]) if len(words) > 2 else None
    if time is None:
        return tokens
    unit = _unit(words[-1])
    if (time[3] and starts_with([unit], "HOU")) or (unit.upper() == "PM" and 12 < int(time[1]) < 24):
        return words[:-1]
    parts: list[float] = []
    rest = words
    while len(rest) > 2 and re.fullmatch(r"\d+\.?\d*", rest[-2]) and (key := _unit(rest[-1])[:3].upper()) in _HOURS_IN:
        parts.append(float(rest[-2]) * _HOURS_IN[key])
        rest = rest[:-2]
    return [*rest, sum(parts)] if len(parts) > 1 else [*words[:-1], unit]


def _apart(token: str) -> Sequence[str]:
    glued = _TIME_AND_UNIT.fullmatch(token)
    return glued.groups() if glued else [token]


def _unit(word: str) -> str:
    return _TIME_UNITS.get(word.upper(), word)

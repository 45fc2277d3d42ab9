"""Lines that EPANET refuses or reads its own way (input3.c), rewritten as their author meant them."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .document import LINK_SECTIONS, Document, Token, format_row, split, starts_with
from .keywords import with_plain_options, with_plain_times

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_NINE_WORDS = re.compile(r"\n[ \t]*(?:[^\s;]+[ \t]+){8}[^\s;]")


def repaired(document: Document) -> Document:
    document = _without_empty_names(document)
    document = _without_stale_energy(document)
    document = _with_plain_statuses(document)
    document = with_plain_times(with_plain_options(document)).edited("TANKS", _tank)
    document = document.edited("RULES", lambda t: [t[0], "_".join(t[1:])] if _is_long_rule_name(t) else t)
    return document.rewritten("CURVES", _one_point_a_line)


def without_long_pipe_lines(document: Document) -> Document:
    """EPANET 2.2 drops the minor loss and the status of a pipe whose line goes on after them."""
    if _NINE_WORDS.search("\n" + document.body("PIPES")):
        return document.edited("PIPES", lambda tokens: tokens[:8])
    return document


def is_number(token: str) -> bool:
    return _NUMBER.fullmatch(token) is not None


def _without_empty_names(document: Document) -> Document:
    """Some programs write "" where there is no pattern or curve."""

    def trimmed(tokens: list[str]) -> list[str]:
        while len(tokens) > 1 and not tokens[-1]:
            tokens.pop()
        return tokens

    def pump(tokens: list[str]) -> list[str]:
        blank = [i for i in range(4, len(tokens), 2) if not tokens[i]]
        return [token for i, token in enumerate(tokens) if i not in blank and i + 1 not in blank]

    def option(tokens: list[str]) -> list[str] | None:
        if tokens[-1]:
            return tokens
        # With no line at all, EPANET would take the pattern named 1.
        return [tokens[0], "none"] if starts_with(tokens, "PATT") else None

    changes = {"PUMPS": pump, "OPTIONS": option, "TANKS": lambda tokens: [t or "*" for t in trimmed(tokens)]}
    for name in ("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "OPTIONS", "SOURCES"):
        if any('"' in section.body and '""' in section.body for section in document.sections if section.name == name):
            document = document.edited(name, changes.get(name, trimmed))
    return document


def _without_stale_energy(document: Document) -> Document:
    """No flow depends on [ENERGY], so a line of it with no value, or about what is gone, must not stop a run."""
    if not document.has("ENERGY"):
        return document
    pumps, patterns, curves = (document.ids(name) for name in ("PUMPS", "PATTERNS", "CURVES"))

    def is_stale(tokens: list[str]) -> bool:
        of_pump = starts_with(tokens, "PUMP")
        if len(tokens) < 3 + of_pump or not tokens[-1] or (of_pump and tokens[1] not in pumps):
            return True
        if starts_with(tokens[-2:], "PATT"):
            return tokens[-1] not in patterns
        if starts_with(tokens[-2:], "EFFI"):
            return tokens[-1] not in curves if of_pump else not tokens[-1].strip("0.")
        return False

    return document.commented_out("ENERGY", is_stale)


def _with_plain_statuses(document: Document) -> Document:
    """EPANET takes "PU1 SPEED 0.8" for every link whose id sorts between PU1 and SPEED."""
    rows = [row.tokens for row in document.rows("STATUS")]
    if not any(len(tokens) > 2 or tokens[-1].upper() == "ACTIVE" for tokens in rows):
        return document
    links = document.ids(*LINK_SECTIONS)

    def plain(tokens: list[str]) -> Sequence[Token]:
        if len(tokens) != 3 or tokens[1] in links:
            return tokens
        if tokens[1].upper() in ("SPEED", "SETTING", "STATUS", "ACTIVE", "IS", "="):
            return [tokens[0], tokens[2]]
        return tokens[:2] if tokens[1].upper() == "CLOSED" else tokens

    return document.edited("STATUS", plain).commented_out("STATUS", lambda t: len(t) == 2 and t[1].upper() == "ACTIVE")


def _tank(tokens: list[str]) -> Sequence[Token]:
    """With a diameter of 0 EPANET makes it an endless reservoir, though its volume curve gives its size."""
    if len(tokens) > 7 and not tokens[7].startswith("*") and is_number(tokens[5]) and not float(tokens[5]):
        return [*tokens[:5], "1", *tokens[6:]]
    return tokens


def _is_long_rule_name(tokens: list[str]) -> bool:
    return len(tokens) > 2 and tokens[0].upper() == "RULE"


def _one_point_a_line(line: str) -> str:
    """EPANET reads only the first point of a line."""
    data, _, comment = line.partition(";")
    name, *values = split(data) or [""]
    if len(values) < 4 or len(values) % 2 or not all(map(is_number, values)):
        return line
    return "\n".join(format_row([name, *values[i : i + 2]], comment * (i == 0)) for i in range(0, len(values), 2))

"""What EPANET passes over in silence (input3.c), where we cannot tell what was meant."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from .._core.notices import About, notice
from .._core.text import mark, some
from .document import Document, Row, starts_with
from .repair_inp import is_number

_TWO_WORD_OPTIONS = ("SPEC", "EMIT", "DEMAND", "MINI", "REQ")


def ignored_words(document: Document) -> Iterator[str]:
    for text, rows in _ignored_lines(document):
        if lines := [f"“{' '.join(row.tokens)}”" for row in rows]:
            yield notice(text, About.MODEL, lines=some(lines, 3))
    default = (document.option("PATT") or ["1"])[0]
    if default not in ("1", "none") and document.has("PATTERNS") and default not in document.ids("PATTERNS"):
        yield notice(
            "The default demand pattern under [OPTIONS], “{name}”, is not among the patterns, so demands without a "
            "pattern of their own are constant. Check its spelling and its capitals.",
            About.MODEL,
            name=default,
        )
    emitters = Counter(row.tokens[0] for row in document.rows("EMITTERS"))
    if repeated := [node for node, lines in emitters.items() if lines > 1]:
        yield notice(
            "EPANET keeps only the last emitter of a node that has several: {ids}. Add them up in one line.",
            About.MODEL,
            ids=repeated,
        )


def _ignored_lines(document: Document) -> Iterator[tuple[str, Iterable[Row]]]:
    yield (
        mark(
            "EPANET ignores the end of these lines: {lines}. A status belongs under [STATUS], and a control with two "
            "conditions under [RULES]."
        ),
        [
            *(row for row in document.rows("VALVES") if starts_with(row.tokens[7:], "CLOSED")),
            *(row for row in document.rows("PUMPS") if len(row.tokens) > 5 and len(row.tokens) % 2 == 0),
            *(row for row in document.rows("CONTROLS") if {"AND", "OR"} & {word.upper() for word in row.tokens[6:]}),
        ],
    )
    yield (
        mark("EPANET ignores these options, which lack a word or their value: {lines}. Complete them."),
        (row for row in document.rows("OPTIONS") if _is_short_option(row.tokens)),
    )
    yield (
        mark("EPANET ignores a pipe's status that is a number: {lines}. Write OPEN or CLOSED."),
        _numbered_pipes(document),
    )
    yield (
        mark("EPANET ignores [ROUGHNESS]: {lines}. If those values hold, put them under [PIPES]."),
        document.rows("ROUGHNESS"),
    )
    yield (
        mark("EPANET ignores demands and emitters at tanks and reservoirs: {lines}. Move them to a junction."),
        _drawn_from_storage(document),
    )


def _is_short_option(tokens: list[str]) -> bool:
    takes_two = any(starts_with(tokens, word) for word in _TWO_WORD_OPTIONS)
    return (takes_two and len(tokens) < 3) or (len(tokens) == 1 and starts_with(tokens, "HEADL"))


def _numbered_pipes(document: Document) -> list[Row]:
    rows = [row for row in document.rows("STATUS") if len(row.tokens) == 2 and is_number(row.tokens[1])]
    devices = document.ids("PUMPS", "VALVES") if rows else set()
    return [row for row in rows if row.tokens[0] not in devices]


def _drawn_from_storage(document: Document) -> list[Row]:
    stores = document.ids("TANKS", "RESERVOIRS") & document.ids("DEMANDS", "EMITTERS")
    rows = document.rows("DEMANDS", "EMITTERS") if stores else ()
    return [row for row in rows if row.tokens[0] in stores and "".join(row.tokens[1:2]).strip("0.")]

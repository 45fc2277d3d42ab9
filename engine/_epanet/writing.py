"""What a file needs, beyond its portable form, for plain EPANET to read it as our private copy is read."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import count

from .._core.notices import About, notice
from .document import HYDRAULIC_SECTIONS, SECTIONS, Document, split, starts_with
from .repair_inp import without_long_pipe_lines
from .timers import with_timers_repeated
from .times import time_option

_LONGEST_WORD = 100  # one of over 200 overflows the buffer of EPANET's messages
_LONGEST_LINE = 1022  # bytes
_MAYBE_OVERLONG = re.compile(rf"\n[^\n]{{{_LONGEST_LINE // 4}}}")
_NOT_HYDRAULIC = tuple(name for name in SECTIONS if name not in (*HYDRAULIC_SECTIONS, "TITLE", "LABELS", "BACKDROP"))
_LONG_WORD = re.compile(rf"[^\s;]{{{_LONGEST_WORD}}}")
#: Where in a line the name of a pattern or a curve can stand.
_PATTERNS_AND_CURVES = {
    **dict.fromkeys(("PATTERNS", "CURVES"), slice(0, 1)),
    **dict.fromkeys(("JUNCTIONS", "RESERVOIRS", "TANKS", "DEMANDS", "SOURCES"), slice(2, None)),
    **dict.fromkeys(("PUMPS", "VALVES"), slice(4, None)),
    **dict.fromkeys(("ENERGY", "OPTIONS"), slice(-1, None)),
}


def for_plain_epanet(document: Document) -> tuple[Document, list[str]]:
    """The document to write, and warnings of what cannot be mended in it."""
    document = with_timers_repeated(document, time_option(document, "DURA"))
    for name in _NOT_HYDRAULIC:
        if _LONG_WORD.search(document.data(name)):
            document = document.commented_out(name, lambda tokens: max(map(len, tokens)) > _LONGEST_WORD)
    for name in {section.name for section in document.sections if _MAYBE_OVERLONG.search("\n" + section.body)}:
        document = document.rewritten(name, _without_overflow)
    document = _with_own_demands(_with_plain_names(without_long_pipe_lines(document)))
    return document, [*document.mends, *_misread_demands(document)]


def _without_overflow(line: str) -> str:
    """EPANET would read the end of a longer line as the next. One that a portable model still has is a label or tag."""
    return line if len(line.encode()) < _LONGEST_LINE else "\n".join(";" + part for part in textwrap.wrap(line, 200))


def complaints(report: str) -> list[str]:
    """The errors in EPANET's report of a file that it refused, each with the line that it quotes."""
    lines = [" ".join(line.split()) for line in report.splitlines()]
    found = (
        f"{line} {following}" if line.endswith(":") else line
        for line, following in zip(lines, [*lines[1:], ""])
        if re.match(r"(Input )?Error (?!200|110)\d+", line)
    )
    return list(dict.fromkeys(found))


def without_refused_lines(document: Document, report: str) -> Document:
    """With the lines that EPANET refused turned into comments, where no hydraulics depend on them."""
    refused = {tuple(split(line.partition(";")[0])) for line in report.split("\n")}

    def is_refused(tokens: list[str]) -> bool:
        encoded = ([token.encode(code, "replace") for token in tokens] for code in (document.encoding, "utf-8"))
        return any(tuple(word.decode("latin-1") for word in words) in refused for words in encoded)

    for name in _NOT_HYDRAULIC:
        document = document.commented_out(name, is_refused)
    document = document.commented_out("OPTIONS", lambda tokens: starts_with(tokens, "QUAL") and is_refused(tokens))
    return replace(document, sections=tuple(s for s in document.sections if s.name in ("", *SECTIONS)))


def _with_plain_names(document: Document) -> Document:
    """EPANET lists patterns and curves by the first word of a line, so it cannot find a name that has a space."""
    taken = document.ids("PATTERNS", "CURVES")
    plain = {}
    for name in sorted(name for name in taken if len(name.split()) > 1):
        stem = "_".join(name.split())[:27]
        plain[name] = next(new for n in count() if (new := f"{stem}{n or ''}") not in taken)
        taken.add(plain[name])

    def renamed(places: slice, tokens: list[str]) -> list[str]:
        tokens[places] = [plain.get(token, token) for token in tokens[places]]
        return tokens

    for section, places in _PATTERNS_AND_CURVES.items() if plain else ():
        document = document.edited(section, partial(renamed, places))
    return document


def _like_the_multiplier(document: Document) -> list[list[str]]:
    """EPANET 2.2 takes any line of [DEMANDS] that begins with MULT for the demand multiplier."""
    rows = document.rows("DEMANDS") if "MULT" in document.body("DEMANDS").upper() else ()
    return [row.tokens for row in rows if starts_with(row.tokens, "MULT")]


def _with_own_demands(document: Document) -> Document:
    """Such a junction's demand, if it has only one, moves to its line under [JUNCTIONS]."""
    demands: dict[str, list[list[str]]] = {}
    for tokens in _like_the_multiplier(document):
        demands.setdefault(tokens[0], []).append(tokens[1:3])
    single = {name: rows[0] for name, rows in demands.items() if len(rows) == 1}
    if not single:
        return document
    document = document.commented_out("DEMANDS", lambda tokens: tokens[0] in single)
    return document.edited("JUNCTIONS", lambda t: [*[*t, "0"][:2], *single[t[0]]] if t[0] in single else t)


def _misread_demands(document: Document) -> Iterator[str]:
    if ids := dict.fromkeys(tokens[0] for tokens in _like_the_multiplier(document)):
        yield notice(
            "EPANET 2.2 takes the demands of a junction whose id begins with MULT for the demand multiplier: {ids}. "
            "Rename it in the written model, or use EPANET 2.3.",
            About.MODEL,
            ids=ids,
        )

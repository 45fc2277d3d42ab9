"""An EPANET input file as text in sections. It can be edited and written again with all else as the user left it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple, Union
from urllib.parse import quote, unquote

#: In an order in which EPANET can read them: an element must be defined before a line refers to it.
SECTIONS = (
    *("TITLE", "JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "TAGS", "DEMANDS", "STATUS"),
    *("ROUGHNESS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "ENERGY", "EMITTERS", "LEAKAGE", "QUALITY", "SOURCES"),
    *("REACTIONS", "MIXING", "TIMES", "REPORT", "OPTIONS", "COORDINATES", "VERTICES", "LABELS", "BACKDROP", "END"),
)
NODE_SECTIONS = ("JUNCTIONS", "RESERVOIRS", "TANKS")
LINK_SECTIONS = ("PIPES", "PUMPS", "VALVES")
#: No hydraulics depend on the others, some of which can name other files or elements that were deleted.
HYDRAULIC_SECTIONS = (
    *NODE_SECTIONS,
    *LINK_SECTIONS,
    *("DEMANDS", "STATUS", "PATTERNS", "CURVES", "CONTROLS", "RULES", "ENERGY", "EMITTERS", "LEAKAGE"),
    *("TIMES", "OPTIONS"),
)
_REFER_TO_NOTHING = ("TITLE", "PATTERNS", "CURVES", "TIMES", "BACKDROP")
_BY_PREFIX = {name[:4]: name for name in SECTIONS}
_COMMENT = re.compile(r";[^\n]*")
_ROW = re.compile(r"^[ \t]*[^\s;]", re.MULTILINE)
_TOKEN = re.compile(r'"([^"\n]*)"?|([^ \t\n]+)')
_FIRST_WORD = re.compile(r"\n[ \t]*([^ \t\n;]+)")
_NO_PLAIN_POSITION = re.compile(r"\n(?![ \t]*(?:[^\s;]+(?:[ \t]+-?\d{1,20}(?:\.\d*)?){2}[ \t]*)?(?:[;\n]|$))")

#: Starts the next line of a note that is too long for one.
NOTE_GOES_ON = "\n;gradeline:more="

Token = Union[str, float]


class Row(NamedTuple):
    line: int  # in the file that was read, where the section has not been edited
    tokens: list[str]
    comment: str


@dataclass(frozen=True)
class Section:
    name: str  # one of SECTIONS, or as typed if unknown; empty for what precedes the first
    header: str
    body: str  # whole lines, each ending in \n
    line: int = 0  # of the header

    def rows(self) -> Iterator[Row]:
        for line, text in enumerate(self.body.split("\n"), self.line + 1):
            data, _, comment = text.partition(";")
            if tokens := split(data):
                yield Row(line, tokens, comment)


@dataclass(frozen=True)
class Document:
    name: str
    sections: tuple[Section, ...] = ()
    encoding: str = "utf-8"
    warnings: tuple[str, ...] = ()  # about the file that it was read from
    mends: tuple[str, ...] = ()  # what was changed in it that the user should know of
    timer_period_s: int | None = None  # with which its timers repeat, once its duration is no longer its own

    @classmethod
    def parse(cls, name: str, text: str, encoding: str = "utf-8") -> Document:
        text = text if text.endswith("\n") else text + "\n"
        starts = [*_header_starts(text), len(text)]
        sections = [Section("", "", text[: starts[0]])]
        line = text.count("\n", 0, starts[0]) + 1
        for start, end in zip(starts, starts[1:]):
            body = text.index("\n", start) + 1
            known = _section_name(text[start:body])
            if known == "END":
                break
            sections.append(Section(known, text[start:body], text[body:end], line))
            line += text.count("\n", start, end)
        return cls(name, tuple(sections), encoding)

    def body(self, name: str) -> str:
        return "".join(section.body for section in self.sections if section.name == name)

    def data(self, name: str) -> str:
        """The body without its comments."""
        body = self.body(name)
        return _COMMENT.sub("", body) if ";" in body else body

    def has(self, name: str) -> bool:
        """Whether the section holds more than comments."""
        return any(_ROW.search(section.body) for section in self.sections if section.name == name)

    def ids(self, *names: str) -> set[str]:
        text = "".join(map(self.body, names))
        if '"' in text:
            return {row.tokens[0] for row in self.rows(*names)}
        return set(_FIRST_WORD.findall("\n" + text))

    def rows(self, *names: str) -> Iterator[Row]:
        for section in self.sections:
            if section.name in names:
                yield from section.rows()

    def option(self, *keywords: str, section: str = "OPTIONS") -> list[str] | None:
        """The values of the last line that starts with these words. As in EPANET, a keyword is a prefix."""
        found = [row.tokens[len(keywords) :] for row in self.rows(section) if starts_with(row.tokens, *keywords)]
        return found[-1] if found else None

    def appended(self, name: str, lines: Iterable[str]) -> Document:
        """With these lines (see `format_row`) at the end of a section, which is made if need be."""
        added = "".join(line + "\n" for line in lines)
        if not added:
            return self
        sections = list(self.sections)
        same = [i for i, section in enumerate(sections) if section.name == name]
        if same:
            old = sections[same[-1]].body.rstrip("\n")
            sections[same[-1]] = replace(sections[same[-1]], body=(old + "\n" if old else "") + added + "\n")
        else:
            earlier = ("", *SECTIONS[: SECTIONS.index(name)])
            later_network = [i for i, s in enumerate(sections) if s.name in LINK_SECTIONS and name in NODE_SECTIONS]
            place = max((i + 1 for i, section in enumerate(sections) if section.name in earlier), default=0)
            sections.insert(min([place, *later_network]), Section(name, f"[{name}]\n", added + "\n"))
        return replace(self, sections=tuple(sections))

    def edited(self, name: str, change: Callable[[list[str]], Sequence[Token] | None]) -> Document:
        """Passes each row's tokens to `change`, which returns them as they are, new ones, or None to drop the row."""

        def rewrite(text: str) -> str | None:
            data, _, comment = text.partition(";")
            tokens = split(data)
            new = change(list(tokens)) if tokens else tokens
            return text if new == tokens else None if new is None else format_row(new, comment)

        return self.rewritten(name, rewrite)

    def rewritten(self, name: str, change: Callable[[str], str | None]) -> Document:
        """As `edited`, for whole lines of text."""

        def rewrite(section: Section) -> Section:
            lines = map(change, section.body.split("\n")[:-1])
            return replace(section, body="".join(line + "\n" for line in lines if line is not None))

        return replace(self, sections=tuple(rewrite(s) if s.name == name else s for s in self.sections))

    def commented_out(self, name: str, unwanted: Callable[[list[str]], bool]) -> Document:
        """With the rows whose tokens are `unwanted` turned into comments."""

        def rewrite(text: str) -> str:
            tokens = split(text.partition(";")[0])
            return ";" + text if tokens and unwanted(tokens) else text

        return self.rewritten(name, rewrite)

    def without(self, *names: str) -> Document:
        return replace(self, sections=tuple(section for section in self.sections if section.name not in names))

    def with_option(self, keywords: str, *values: Token, section: str = "OPTIONS") -> Document:
        """With one line such as ("Demand Multiplier", 1.2) in the place of any like it."""
        words = keywords.split()
        cleared = self.edited(section, lambda tokens: None if starts_with(tokens, *(w[:4] for w in words)) else tokens)
        return cleared.appended(section, [format_row([*words, *values])])

    def text(self) -> str:
        return "".join(section.header + section.body for section in self.sections) + "[END]\n"

    def to_bytes(self) -> bytes:
        """As a file for EPANET, in the encoding that it came in where that can hold it."""
        text = _in_reading_order(_with_safe_quotes(_without_leftovers(self))).text()
        try:
            return text.encode(self.encoding)
        except UnicodeEncodeError:
            return text.encode("utf-8")

    @property
    def crs(self) -> str | None:
        """The CRS of the coordinates, if a `note` in that section records it."""
        return read_note(self.body("COORDINATES"), "crs")

    def origins(self, *names: str) -> dict[str, str]:
        """The user's own id of each element that was renamed or split, by its id in the model."""
        if not any("gradeline:id=" in self.body(name) for name in names):
            return {}
        whole = Section("", "", "".join(map(self.body, names)).replace(NOTE_GOES_ON, ""))
        noted = ((row.tokens[0], read_note(row.comment, "id")) for row in whole.rows() if row.comment)
        return {model_id: origin for model_id, origin in noted if origin is not None}


def after_end(text: str) -> str | None:
    """What follows the [END] line, or None if there is no such line."""
    text = text if text.endswith("\n") else text + "\n"
    for start in _header_starts(text):
        end = text.index("\n", start) + 1
        if _section_name(text[start:end]) == "END":
            return text[end:]
    return None


def position(tokens: Sequence[str]) -> tuple[float, float]:
    """Of a row of [COORDINATES] or [VERTICES]; NaN where it is unreadable."""
    try:
        return float(tokens[1]), float(tokens[2])
    except (ValueError, IndexError):
        return math.nan, math.nan


def note(key: str, value: str) -> str:
    """A comment that carries what the format has no place for. It is a stored format: see docs/formats.md."""
    return f"gradeline:{key}={quote(value, safe=':')}"


def read_note(comment: str, key: str) -> str | None:
    found = re.search(rf"gradeline:{key}=(\S*)", comment.replace(NOTE_GOES_ON, ""))
    return unquote(found[1]) if found else None


def split(data: str) -> list[str]:
    """The tokens of a line that has lost its comment."""
    if '"' not in data and data.isascii():
        return data.split()
    return [quoted or plain for quoted, plain in _TOKEN.findall(data)]


def starts_with(tokens: Sequence[str], *keywords: str) -> bool:
    return len(tokens) >= len(keywords) and all(t.upper().startswith(k.upper()) for t, k in zip(tokens, keywords))


def format_row(tokens: Iterable[Token], comment: str = "") -> str:
    words = [(f'"{t}"' if " " in t or "\t" in t or not t else t) if isinstance(t, str) else f"{t:.12g}" for t in tokens]
    return " " + " ".join(f"{word:<12}" for word in words).rstrip() + (f" ;{comment}" if comment else "")


def _without_leftovers(document: Document) -> Document:
    """Rows about deleted elements never reach our solver, but EPANET refuses a file for them."""
    nodes, links = document.ids(*NODE_SECTIONS), document.ids(*LINK_SECTIONS)

    def unplaced(ids: set[str]) -> Callable[[list[str]], bool]:
        return lambda tokens: tokens[0] not in ids or not math.isfinite(sum(position(tokens)))

    def untagged(tokens: list[str]) -> bool:
        return len(tokens) > 1 and tokens[1] not in (nodes if starts_with(tokens, "NODE") else links)

    for name, ids in (("COORDINATES", nodes), ("VERTICES", links)):
        if _NO_PLAIN_POSITION.search("\n" + document.body(name)) or not document.ids(name) <= ids:
            document = document.commented_out(name, unplaced(ids))
    document = document.commented_out("QUALITY", lambda tokens: len(tokens) == 2 and tokens[0] not in nodes)
    for name in ("SOURCES", "MIXING"):
        document = document.commented_out(name, lambda tokens: tokens[0] not in nodes)
    return document.commented_out("TAGS", untagged)


def _with_safe_quotes(document: Document) -> Document:
    """EPANET miscounts a line with a quoted word, and reads on past its end. There it must find only blanks."""

    def rewrite(text: str) -> str:
        data, _, comment = text.partition(";")
        if '"' not in data:
            return text
        tokens = split(data)
        overrun = sum(len(token) + 2 for token in tokens if " " in token or "\t" in token)
        return format_row(tokens, " " * overrun + comment.lstrip())

    for name in {section.name for section in document.sections if '"' in section.body}:
        if name in SECTIONS and name not in ("TITLE", "LABELS", "BACKDROP"):
            document = document.rewritten(name, rewrite)
    return document


def _in_reading_order(document: Document) -> Document:
    """Nodes, then links, then what refers to them, and each header spelt out. Most files are so already."""

    def rank(section: Section) -> int:
        if section.name in NODE_SECTIONS:
            return 1
        return 2 if section.name in LINK_SECTIONS else 0 if section.name in ("", "TITLE") else 3

    sections = [
        replace(s, header=f"[{s.name}]\n") if s.name in SECTIONS and f"[{s.name}]" not in s.header.upper() else s
        for s in document.sections
    ]
    ranks = [rank(s) for s in sections if s.name in SECTIONS and s.name not in _REFER_TO_NOTHING]
    return replace(document, sections=tuple(sections if ranks == sorted(ranks) else sorted(sections, key=rank)))


def _section_name(header: str) -> str:
    typed = re.split(r"[\];]", header.strip()[1:])[0].strip().upper()
    known = _BY_PREFIX.get(typed[:4], typed)
    return (known if known.startswith(typed) else typed) or "?"


def _header_starts(text: str) -> Iterator[int]:
    bracket = text.find("[")
    while bracket >= 0:
        start = text.rfind("\n", 0, bracket) + 1
        if not text[start:bracket].strip():
            yield start
        bracket = text.find("[", text.index("\n", bracket))

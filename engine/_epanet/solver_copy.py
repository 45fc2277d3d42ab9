"""The private copy of a model that EPANET reads, and EPANET's complaints about it put back in the user's terms."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial

from .._core.errors import InputError
from .._core.text import number, tr
from .document import HYDRAULIC_SECTIONS, LINK_SECTIONS, NODE_SECTIONS, SECTIONS, Document, Row, split, starts_with
from .project import EpanetError

_UNUSED_OPTIONS = ("MAP", "QUAL", "VERI", "DIFF", "SEGM", "TOLER")
# C reads these as numbers.
_NOT_FINITE = re.compile(
    r"[+-]?(nan(\(\w*\))?|inf|infinity|[\d.]+e\+?0*(3[1-9]\d|[4-9]\d\d|[1-9]\d{3,}))", re.IGNORECASE
)
_LARGE_EXPONENT = re.compile(r"e\+?\d{3}")
_FOUR_PART_TIME = re.compile(r":*([\d.eE+-]+:+){3}[^:]")
_LONGEST_WORD = 100
_LONG_LINE = re.compile(rf"\n[^\n]{{{_LONGEST_WORD}}}")
_OVERLONG_LINE = re.compile(r"\n([^\n]{1022})")
_NEGATIVE = re.compile(r"-[0.:]*[1-9]")
_AWKWARD_TOKEN = re.compile(r'(?<![^ \t\n])(?:"[^"\n]*"?|[!-~]*[^\t\n -~][^ \t\n]*)')
# EPANET 2.3 fills a short line with defaults, or skips it, without a word. A lone keyword in a rule crashes it.
_FEWEST_TOKENS = {"PIPES": 6, "PUMPS": 4, "VALVES": 6, "RULES": 2}
_MOST_FAULTS = 10
_LIKE_MULTIPLY = re.compile(r"(?<!\S)(demand\s+)?(mult\S*)", re.IGNORECASE)


class SolverCopy:
    """Plain ASCII with no comments. An id with spaces or accents, which EPANET mishandles, has a stand-in."""

    def __init__(self, original: Document, portable: Document) -> None:
        self._original = original
        self._document = portable.edited(
            "OPTIONS", lambda tokens: None if any(starts_with(tokens, word) for word in _UNUSED_OPTIONS) else tokens
        )
        self._stand_ins: dict[str, str] = {}
        self._prefix = "~g"
        while any(self._prefix in section.body for section in portable.sections):
            self._prefix += "g"

    def text(self) -> str:
        if faults := list(self._unknown_sections()):
            raise self._refusal(faults)
        parts = ["[REPORT]\nSTATUS NO\nSUMMARY NO\n"]
        faults += self._false_ranges()
        # EPANET 2.2 takes any line of [DEMANDS] that begins with MULT for the demand multiplier.
        like_keyword = "MULT" in self._document.data("DEMANDS").upper()
        for name in HYDRAULIC_SECTIONS:
            if body := self._document.data(name):
                if '"' in body or not body.isascii():
                    body = _AWKWARD_TOKEN.sub(self._stand_in, body)
                if like_keyword:
                    body = _LIKE_MULTIPLY.sub(partial(self._stand_in_for_id, name), body)
                faults += [*self._short_lines(name, body), *self._not_numbers(name, body), *self._overflows(name, body)]
                parts += [f"[{name}]\n", body]
        if faults:
            raise self._refusal(faults)
        return "".join([*parts, "[END]\n"])

    def as_typed(self, ids: list[str]) -> list[str]:
        typed = {stand_in: name for name, stand_in in self._stand_ins.items()}
        return [typed.get(name, name) for name in ids] if typed else ids

    def explain(self, error: EpanetError) -> InputError:
        lines = [" ".join(self.as_typed(line.split())) for line in error.report.splitlines()]
        faults: list[str] = []
        for line, following in dict.fromkeys(zip(lines, [*lines[1:], ""])):
            if re.match(r"(Input )?Error (?!200|110)\d+", line):
                section = re.search(r"\[(\w+)\] section", line)
                # Placing a fault reads its whole section, so only those that will be shown are placed.
                if (section or line.endswith(":")) and len(faults) < _MOST_FAULTS:
                    line = self._placed(line.rstrip(":"), section[1] if section else "RULES", following)
                faults.append(line)
        return self._refusal(faults or [error.reason])

    def _stand_in(self, match: re.Match[str]) -> str:
        name = split(match[0])[0]
        if re.fullmatch(r"[!#-Z\\-~][!#-~]*", name):
            return name
        return self._stand_ins.setdefault(name, f"{self._prefix}{len(self._stand_ins)}")

    def _stand_in_for_id(self, section: str, match: re.Match[str]) -> str:
        if match[1] and section == "OPTIONS":
            return match[0]
        return (match[1] or "") + self._stand_ins.setdefault(match[2], f"{self._prefix}{len(self._stand_ins)}")

    def _false_ranges(self) -> Iterator[str]:
        """Two words before a status are the first and the last id of a range, and EPANET checks neither."""
        rows = [row.tokens for row in self._document.rows("STATUS") if len(row.tokens) > 2]
        links = self._document.ids(*LINK_SECTIONS) if rows else set()
        false = [t for t in rows if len(t) > 3 or not (links.issuperset(t[:2]) or (t[0].isdigit() and t[1].isdigit()))]
        for row in self._original.rows("STATUS") if false else ():
            if row.tokens in false:
                yield _fault(row, tr("a line in [STATUS] takes one id, then OPEN, CLOSED or a number"))

    def _placed(self, reason: str, section: str, quoted: str) -> str:
        # A repeated id is at fault on its last line.
        rows = [row for row in self._original.rows(section) if " ".join(row.tokens) == quoted]
        return _fault(rows[-1], reason) if rows else f"{reason}: {quoted}"

    def _unknown_sections(self) -> Iterator[str]:
        for before, section in zip(self._original.sections, self._original.sections[1:]):
            in_title = before.name == "TITLE" and not re.fullmatch(r"\s*\[\w+\]\s*", section.header)
            if section.name not in SECTIONS and not in_title and any(section.rows()):
                yield tr("line {line}: EPANET has no section {name}", line=section.line, name=section.header.strip())

    def _short_lines(self, name: str, body: str) -> Iterator[str]:
        fewest = _FEWEST_TOKENS.get(name)
        if fewest and re.search(rf"\n[ \t]*(?=\S)(?!(?:\S+[ \t]+){{{fewest - 1}}}\S)", "\n" + body):
            for row in self._original.rows(name):
                if len(row.tokens) < fewest and not (name == "RULES" and starts_with(row.tokens, "DISABLED")):
                    reason = tr("a line in [{section}] needs at least {count} values", section=name, count=fewest)
                    yield _fault(row, reason)

    def _not_numbers(self, name: str, body: str) -> Iterator[str]:
        lower = body.lower()
        if not ("nan" in lower or "inf" in lower or _LARGE_EXPONENT.search(lower)):
            return
        suspects = [(row, t) for row in self._original.rows(name) for t in row.tokens[1:] if _NOT_FINITE.fullmatch(t)]
        ids = self._original.ids(*NODE_SECTIONS, *LINK_SECTIONS, "PATTERNS", "CURVES") if suspects else set()
        for row, token in suspects:
            if token not in ids and not starts_with(row.tokens, "RULE"):
                yield _fault(row, tr("“{value}” is not a number", value=token))

    def _overflows(self, name: str, body: str) -> Iterator[str]:
        """What would crash EPANET, and QGIS with it: a word or a line that is too long, or an impossible time."""
        for row in self._original.rows(name) if _LONG_LINE.search("\n" + body) else ():
            if max(map(len, row.tokens)) > _LONGEST_WORD:
                shown = row._replace(tokens=[token[:40] for token in row.tokens])
                yield _fault(shown, tr("a word of over {count} characters", count=_LONGEST_WORD))
        for line in _OVERLONG_LINE.findall("\n" + body):
            yield tr("[{section}] has a line of over 1,000 characters: {text}…", section=name, text=line[:40].strip())
        for row in self._original.rows(name) if name == "TIMES" else ():
            for token in filter(_NEGATIVE.match, row.tokens[1:]):
                yield _fault(row, tr("“{value}” is not a time, such as 36:00 or 1:30:00", value=token))
        for row in self._original.rows(name) if name in ("TIMES", "CONTROLS", "RULES") else ():
            for token in filter(_FOUR_PART_TIME.match, row.tokens[-2:]):
                yield _fault(row, tr("“{value}” is not a time, such as 36:00 or 1:30:00", value=token))

    def _refusal(self, faults: list[str]) -> InputError:
        listed = [f"• {fault}" for fault in faults[:_MOST_FAULTS]]
        if len(faults) > _MOST_FAULTS:
            listed.append(tr("… and {count} more.", count=number(len(faults) - _MOST_FAULTS)))
        if any("Error 227" in fault for fault in faults):
            listed.append(tr("Along a pump's curve under [CURVES], the flow must rise and the head must fall."))
        if any(re.search(r"\s-?\d+,\d+(\s|$)", fault) for fault in faults):
            listed.append(tr("EPANET's numbers have a decimal point and no commas: 1234.5."))
        if any("\xa0" in fault for fault in faults):
            listed.append(tr("The file has no-break spaces, as text pasted from a web page does. Type plain spaces."))
        opening = tr("EPANET cannot read {file}. Correct this in a text editor or in EPANET:", file=self._original.name)
        return InputError("\n".join([opening, *listed]))


def _fault(row: Row, reason: str) -> str:
    return tr("line {line}: {reason}: {text}", line=row.line, reason=reason, text=" ".join(row.tokens))

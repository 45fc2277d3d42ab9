"""Rewrites what one EPANET version or the other refuses or misreads, leaving the model the same."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence

from .curves import with_usable_pump_curves
from .document import NODE_SECTIONS, NOTE_GOES_ON, Document, Token, format_row, split, starts_with
from .pressure import stated_unit
from .repair_inp import repaired

_MAX_LINE_BYTES = 1000  # EPANET cuts a line at 1,023 bytes, and reads 40 tokens of it
_NOTE_BYTES = 500
_MAX_PATTERN_VALUES = 39
_MAYBE_LONG = re.compile(rf"\n[^\n]{{{_MAX_LINE_BYTES // 4}}}")


def portable(document: Document) -> Document:
    """The form in which we solve a model and write one. It opens in EPANET 2.2 unless it needs 2.3."""
    document = document.rewritten("PATTERNS", _wrapped_pattern)
    for name in {section.name for section in document.sections if _MAYBE_LONG.search("\n" + section.body)}:
        document = document.rewritten(name, _shortened_title if name in ("", "TITLE") else _shortened)
    if not _has_leakage(document):
        document = document.without("LEAKAGE")
    document = document.edited("OPTIONS", lambda tokens: None if _is_default_backflow(tokens) else tokens)
    # Hydraulics saved from another run would stand in for those of the changed model.
    document = document.commented_out("OPTIONS", lambda tokens: starts_with(tokens, "HYDR"))
    return with_usable_pump_curves(_without_version_1_pumps(_without_version_1_multiplier(repaired(document))))


def features_of_2_3(document: Document) -> list[str]:
    """What a portable document uses that EPANET 2.2 lacks, in the file's own words."""
    used = {
        "[LEAKAGE]": _has_leakage(document),
        "BACKFLOW ALLOWED NO": document.option("BACK") is not None,
        "UNITS CMS": starts_with(document.option("UNIT") or [], "CMS"),
        "PCV": any(starts_with(row.tokens[4:], "PCV") for row in document.rows("VALVES")),
        "DISABLED": any(starts_with(row.tokens[-1:], "DISABLED") for row in document.rows("CONTROLS"))
        or any(starts_with(row.tokens, "DISABLED") for row in document.rows("RULES")),
        "PRESSURE BAR/FEET": stated_unit(document) in ("BAR", "FEET"),
    }
    return [feature for feature, present in used.items() if present]


def _has_leakage(document: Document) -> bool:
    return any(not re.fullmatch(r"[0.]+", token) for row in document.rows("LEAKAGE") for token in row.tokens[1:])


def _is_default_backflow(tokens: list[str]) -> bool:
    return starts_with(tokens, "BACK") and tokens[-1].upper() == "YES"


def _wrapped_pattern(line: str) -> str:
    data, _, comment = line.partition(";")
    tokens = split(data)
    if len(tokens) <= _MAX_PATTERN_VALUES + 1 and len(data.encode()) <= _MAX_LINE_BYTES:
        return line
    rows = [format_row([tokens[0], *tokens[i : i + 12]], comment * (i == 1)) for i in range(1, len(tokens), 12)]
    return "\n".join(rows)


def _shortened(line: str) -> str:
    if len(line.encode()) <= _MAX_LINE_BYTES:
        return line
    data, _, comment = line.partition(";")
    notes = " ".join(re.findall(r"gradeline:\S+", comment))
    remarks = [";" + piece for piece in textwrap.wrap(re.sub(r"gradeline:\S+", "", comment), 200)]
    # The notes are ASCII. What does not fit goes on in the lines below.
    parts = [notes[start : start + _NOTE_BYTES] for start in range(0, len(notes), _NOTE_BYTES)] or [""]
    row = format_row(split(data), NOTE_GOES_ON.join(parts)) if data.strip() else ";" + NOTE_GOES_ON.join(parts)
    return "\n".join([*remarks, row])


def _shortened_title(line: str) -> str:
    if len(line.encode()) <= _MAX_LINE_BYTES:
        return line
    first, *rest = textwrap.wrap(line, 200) or [""]
    return "\n".join([first, *(";" + piece for piece in rest)])


def _without_version_1_multiplier(document: Document) -> Document:
    """MULTIPLY in [DEMANDS] is the DEMAND MULTIPLIER option. Whichever comes last holds, as in EPANET 2.2."""
    if "MULT" not in document.body("DEMANDS").upper():
        return document

    nodes = document.ids(*NODE_SECTIONS)

    def is_multiplier(tokens: list[str]) -> bool:
        return len(tokens) == 2 and tokens[0].upper() in ("MULT", "MULTIPLY", "MULTIPLIER") and tokens[0] not in nodes

    if not any(is_multiplier(row.tokens) for row in document.rows("DEMANDS")):
        return document
    factors = [
        row.tokens[-1]
        for section in document.sections
        if section.name in ("DEMANDS", "OPTIONS")
        for row in section.rows()
        if (is_multiplier(row.tokens) if section.name == "DEMANDS" else starts_with(row.tokens, "DEMAND", "MULT"))
    ]
    cleared = document.edited("DEMANDS", lambda tokens: None if is_multiplier(tokens) else tokens)
    return cleared.with_option("Demand Multiplier", factors[-1])


def _without_version_1_pumps(document: Document) -> Document:
    """EPANET 1 gave a pump by bare numbers: a power; a head and a flow; or a shut-off head and two such points."""
    taken = document.ids("CURVES")
    curves: list[str] = []

    def modern(tokens: list[str]) -> Sequence[Token]:
        values = tokens[3:]
        if not values or not all(re.fullmatch(r"[\d.eE+-]+", value) for value in values) or len(values) in (3, 4):
            return tokens
        if len(values) == 1:
            return [*tokens[:3], "POWER", values[0]]
        name = next(f"pump{n}" for n in range(1, len(taken) + 2) if f"pump{n}" not in taken)
        taken.add(name)
        heads_and_flows = values if len(values) == 2 else [values[0], "0", *values[1:5]]
        curves.extend(format_row([name, q, h]) for h, q in zip(heads_and_flows[::2], heads_and_flows[1::2]))
        return [*tokens[:3], "HEAD", name]

    return document.edited("PUMPS", modern).appended("CURVES", curves)

"""What utilities call things. The CSV files of this folder hold the words; this module looks them up.

Most have the columns `means`, `from` (a language or a data model, for the reader) and `names`, with | between the
names. A meaning may have several rows. Case, accents and signs do not count. docs/materials.md lists the files.
"""

from __future__ import annotations

import csv
import re
from functools import cache, lru_cache
from pathlib import Path

from ..._tables.attributes import SHAPEFILE_NAME
from ..._tables.cells import fold

_LONGEST_VALUE = 200  # characters that are searched for a phrase
_SHORT_PHRASE = 7  # letters


@cache
def rows(table: str) -> list[dict[str, str]]:
    with (Path(__file__).parent / f"{table}.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@cache
def names(table: str) -> dict[str, tuple[str, ...]]:
    """The names of each meaning, in the file's order."""
    found: dict[str, tuple[str, ...]] = {}
    for row in rows(table):
        found[row["means"]] = (*found.get(row["means"], ()), *row["names"].split("|"))
    return found


def words_of(text: str) -> str:
    """Letters alone, folded, with one space between words: "P.V.C.-U 110" is "pvc u"."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", text[:_LONGEST_VALUE]).replace("ß", "ss").replace("°", "o")
    return " ".join(re.findall(r"[^\W\d_]+", re.sub(r"(?<=\b[a-z])\.", "", fold(spaced))))


def _joined(words: list[str]) -> str:
    """In a long phrase, spaces do not count: "poly vinyl chloride", "ductileiron"."""
    return "".join(words) if sum(map(len, words)) > _SHORT_PHRASE else " ".join(words)


@cache
def _phrases(table: str) -> dict[str, str]:
    return {_joined(words_of(name).split()): means for means, spellings in names(table).items() for name in spellings}


@lru_cache(maxsize=4096)
def phrases_in(table: str, words: str) -> dict[str, str]:
    """The table's phrases that stand in `words`, with their meanings. One that is part of another found is left out."""
    known, split = _phrases(table), words.split()
    spans = [
        (start, end)
        for start in range(len(split))
        for end in range(start + 1, min(start + 5, len(split)) + 1)
        if _joined(split[start:end]) in known
    ]
    longest = [(a, b) for a, b in spans if not any(c <= a and b <= d and d - c > b - a for c, d in spans)]
    return {" ".join(split[a:b]): known[_joined(split[a:b])] for a, b in longest}


def meaning(table: str, words: str) -> str | None:
    """None if the words name nothing in the table, or two things."""
    meant = set(phrases_in(table, words).values())
    return meant.pop() if len(meant) == 1 else None


def whole_meaning(table: str, words: str) -> str | None:
    """None unless the words are one phrase of the table, but for such as "pipe" and "valve"."""
    known, split = _phrases(table), words.split()
    return known.get(_joined(split)) or known.get(
        _joined([one for one in split if one not in names("words")["filler"]])
    )


@cache
def codes(table: str) -> dict[tuple[str, str], tuple[str, str]]:
    """From codes.csv, by field and code: the meaning, and the role of a field that must stand beside it, if any."""
    return {
        (re.sub(r"[\W_]", "", spelt), code.lower()): (row["means"], row["beside"])
        for row in rows("codes")
        if row["means"] in names(table)
        for field in row["field"].split("|")
        for spelt in (field, field[:SHAPEFILE_NAME])
        for code in row["codes"].split("|")
    }


def yes_or_no(text: str) -> bool | None:
    word = fold(text)
    return True if word in names("words")["yes"] else False if word in names("words")["no"] else None

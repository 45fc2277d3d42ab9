"""Whether an asset is in service, and whether a valve is open."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from .._core.text import number, some, tr
from .._tables.cells import is_empty
from . import vocabulary
from .fields import key
from .layer import LayerData

GONE = ("out_of_service", "planned", "cancelled")
#: Of two things that one value says, the first of these counts: "abandoned, closed".
_PRECEDENCE = (*GONE, "closed", "stuck", "check_valve", "open", "in_service", "unknown")
_OPPOSITE = {
    "in_service": "out_of_service",
    "out_of_service": "in_service",
    "planned": "in_service",
    "cancelled": "in_service",
    "open": "closed",
    "closed": "open",
    "stuck": "in_service",
}


def read_statuses(layer: LayerData, field: str | None) -> np.ndarray:
    """A meaning of vocabulary/statuses.csv for each row, or "" where the value is blank or not understood."""
    if field is None:
        return np.full(len(layer), "", object)
    texts, which = layer.distinct(field)
    return np.array([_status(layer, field, text) or "" for text in texts], object)[which]


def in_service(layer: LayerData, field: str | None, length_m: np.ndarray | None = None) -> np.ndarray:
    """A status that is not understood counts as in service, with one warning."""
    if field is None:
        return np.ones(len(layer), bool)
    texts, which = layer.distinct(field)
    meant = [_status(layer, field, text) for text in texts]
    strange = [place for place, status in enumerate(meant) if status is None]
    if strange:
        layer.warn(
            tr(
                "Statuses in {where} that are not understood are taken as in service: {values}. Say what they mean in "
                "the table of your own words (VOCABULARY).",
                where=layer.where(field),
                values=tally(texts, which, strange, length_m),
            )
        )
    gone = [place for place, status in enumerate(meant) if status in GONE]
    if gone:
        layer.info(
            tr(
                "Not in service, by {where}: {values}.",
                where=layer.where(field),
                values=tally(texts, which, gone, length_m),
            )
        )
    return ~np.isin(which, gone)


def tally(texts: Sequence[str], which: np.ndarray, places: Sequence[int], length_m: np.ndarray | None) -> str:
    """Some of the `texts`, the commonest first, each with its count of rows and their length."""
    counts = np.bincount(which, minlength=len(texts))
    lengths = None if length_m is None else np.bincount(which, np.nan_to_num(length_m), len(texts))

    def entry(place: int) -> str:
        size = number(counts[place]) + ("" if lengths is None else f"; {number(lengths[place])} m")
        return f"“{texts[place][:30]}” ({size})" if texts[place] else f"NULL ({size})"

    return some(map(entry, sorted(places, key=lambda place: -counts[place])), 12)


def _status(layer: LayerData, field: str, text: str) -> str | None:
    """None if it is not understood."""
    found = layer.own_words.meaning("statuses", field, text) or _usual_status(field, text)
    if found in (None, "unknown"):
        found = layer.own_words.default("statuses", field) or found
    return "" if found == "unknown" else found


def _usual_status(field: str, text: str) -> str | None:
    if is_empty(text):
        return "unknown"
    if coded := codes("statuses").get((key(field), text)):
        return coded
    answer = vocabulary.yes_or_no(text)
    if answer is not None:
        asked = _named_status(field)
        if asked in _OPPOSITE:  # a field such as `closed` or `active`
            return asked if answer else "stuck" if key(field) == "operable" else _OPPOSITE[asked]
        return {"1": "open", "0": "closed"}.get(text) if key(field) in ("initialstatus", "inistatus") else None
    return _named_status(text)


def _named_status(text: str) -> str | None:
    words = vocabulary.words_of(text)
    found = vocabulary.phrases_in("statuses", words)
    status = next((one for one in _PRECEDENCE if one in found.values()), None)
    others = set(words.split()) - {word for phrase in found for word in phrase.split()}
    if status and others & set(vocabulary.names("words")["not"]):
        return _OPPOSITE.get(status)
    return status


@cache
def codes(table: str) -> dict[tuple[str, str], str]:
    """What the numbers of the published data models mean, by field and code."""
    return {
        (key(row["field"]), code): row["means"]
        for row in vocabulary.rows("codes")
        if row["means"] in vocabulary.names(table)
        for code in row["codes"].split("|")
    }

"""Whether an asset is in service, and whether a valve is open."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._core import quantities as q
from .._core.errors import InputError
from .._core.notices import About, notice
from .._core.text import number, some, tr
from .._tables.cells import is_empty
from . import vocabulary
from .fields import key, usual_fields, usual_names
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


def asset_statuses(layer: LayerData, field: str | None, others: str = "", length_m: Any = None) -> np.ndarray:
    """As `read_statuses`, with one warning of what is not understood, and a line in the log for what is gone.

    `others` are roles. Their fields may say that an asset is gone, shut or stuck, whatever `field` says.
    """
    found = read_statuses(layer, field)
    names = [name for name in usual_fields(layer.names, usual_names(others)) if name != field]
    for name in filter(None, [field, *names]):
        texts, which = layer.distinct(name)
        meant = [_status(layer, name, text) for text in texts]
        for status in ("stuck", "closed", *GONE) if name != field else ():
            said = np.isin(which, [place for place, one in enumerate(meant) if one == status])
            found[said & ~np.isin(found, _PRECEDENCE[: _PRECEDENCE.index(status)])] = status
        strange = [place for place, status in enumerate(meant) if status is None]
        if strange and name == field:
            layer.warn(
                notice(
                    "Statuses in {where} that are not understood are taken as open and in service: {values}. Say what "
                    "they mean in the table of your own words (VOCABULARY).",
                    About.READING,
                    where=layer.where(name),
                    values=tally(texts, which, strange, length_m),
                )
            )
        if gone := [place for place, status in enumerate(meant) if status in GONE]:
            values = tally(texts, which, gone, length_m)
            layer.info(tr("Not in service, by {where}: {values}.", where=layer.where(name), values=values))
    return found


def in_service(layer: LayerData, field: str | None, length_m: Any = None, others: str = "") -> np.ndarray:
    return ~np.isin(asset_statuses(layer, field, others, length_m), GONE)


def none_in_service(layer: LayerData, field: str) -> InputError:
    return InputError(
        tr(
            "No pipe is in service, by {where}. Choose another status field (STATUS_FIELD), or say what its values "
            "mean in the table of your own words (VOCABULARY).",
            where=layer.where(field),
        )
    )


def tally(texts: Sequence[str], which: np.ndarray, places: Sequence[int], length_m: np.ndarray | None) -> str:
    """Some of the `texts`, the commonest first, each with its count of rows and their length."""
    counts = np.bincount(which, minlength=len(texts))
    lengths = None if length_m is None else np.bincount(which, np.nan_to_num(length_m), len(texts))

    def entry(place: int) -> str:
        size = number(counts[place]) + ("" if lengths is None else f"; {q.LENGTH.text(lengths[place])}")
        return f"“{texts[place][:30]}” ({size})" if texts[place] else f"NULL ({size})"

    return some(map(entry, sorted(places, key=lambda place: -counts[place])), 12)


def _status(layer: LayerData, field: str, text: str) -> str | None:
    """None if it is not understood."""
    found = layer.own_words.meaning("statuses", field, text) or coded(layer, "statuses", field, text)
    found = found or _usual_status(field, text)
    if found in (None, "unknown"):
        found = layer.own_words.default("statuses", field) or found
    return "" if found == "unknown" else found


def _usual_status(field: str, text: str) -> str | None:
    if is_empty(text):
        return "unknown"
    answer = vocabulary.yes_or_no(text)
    if answer is not None:
        asked = _named_status(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", field))
        if asked in _OPPOSITE:  # a field such as `closed` or `active`
            return asked if answer else "stuck" if key(field) == "operable" else _OPPOSITE[asked]
        return None
    return _named_status(text)


def _named_status(text: str) -> str | None:
    words = vocabulary.words_of(text)
    found = vocabulary.phrases_in("statuses", words)
    status = next((one for one in _PRECEDENCE if one in found.values()), None)
    others = set(words.split()) - {word for phrase in found for word in phrase.split()}
    if others & set(vocabulary.names("words")["partly"]):
        return None
    if status and others & set(vocabulary.names("words")["not"]):
        return _OPPOSITE.get(status)
    return status


def coded(layer: LayerData, table: str, field: str, text: str) -> str | None:
    """What a code of one of the published data models means."""
    known = vocabulary.codes(table)
    means, beside = known.get((key(field), text)) or known.get(("", text.lower())) or (None, "")
    return means if not beside or layer.find(usual_names(beside)) else None

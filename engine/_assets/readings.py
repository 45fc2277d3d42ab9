"""How a field of codes is read. Every reader asks here, so the layer keeps a true account for “Check data”."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from .._core import quantities as q
from .._core.notices import About, Severity, notice
from .._core.text import number, percent, some
from .._tables.cells import is_empty
from . import vocabulary
from .fields import key, usual_names
from .layer import LayerData, Meant, Reading
from .roles import CODED, DEFAULT, LAYER, OURS, UNKNOWN, UNREAD, YOURS

#: What our own words make of a value; None if it is not understood.
Usual = Callable[[str], "str | None"]

_MUCH, _MOST = 0.25, 0.5  # of a layer that is left out
_SEVERAL = 5  # features: fewer are never much, unless they are most


def read_meanings(layer: LayerData, field: str, role: str, usual: Usual, assumed: str = "") -> np.ndarray:
    """Return each row's meaning, or None where it is not understood, and record them. `role` is a key of CODED."""
    texts, which = layer.distinct(field)
    return np.array([read_value(layer, field, role, text, usual, assumed) for text in texts], object)[which]


def read_together(
    layer: LayerData, names: Sequence[str], role: str, usual: Callable[[str], Usual]
) -> dict[str, np.ndarray]:
    """As `read_meanings`, for several fields. `usual` gives the reader of each.

    A code often has its label in the next field. A correction of one holds for another that only says the same.
    """
    meant = {name: read_meanings(layer, name, role, usual(name)) for name in names}
    for name in names if len(names) > 1 else ():
        for text, found in layer.readings[name, role].values.items() if len(layer) else ():
            if found.basis == YOURS and found.instead_of not in (None, UNKNOWN, found.means):
                rows = np.array(layer.texts(name), object) == text
                for other in meant.values():
                    if (other[rows] == found.instead_of).all():
                        other[rows] = found.means
    return meant


def read_value(layer: LayerData, field: str, role: str, text: str, usual: Usual, assumed: str = "") -> str | None:
    """As `read_meanings`, for one value. `assumed` is what the reader makes of one that is not understood."""
    found = interpret(layer, field, role, text, usual)
    reading = layer.readings.get((field, role))
    if reading is None or reading.basis == UNREAD:
        reading = layer.readings[field, role] = Reading(OURS, {})
    reading.values[text] = found or Meant(assumed or CODED[role].assumed, DEFAULT)
    return found.means if found else None


def not_understood(meant: np.ndarray) -> np.ndarray:
    """Return which of the meanings that `read_meanings` gave are None."""
    return ~meant.astype(bool)


def interpret(layer: LayerData, field: str, role: str, text: str, usual: Usual) -> Meant | None:
    """Ask the user's vocabulary, the layer's code list, the published data models and our own words, in that order."""
    table, words = CODED[role].table, layer.own_words
    label = layer.code_lists.get(field, {}).get(text)
    if label is None:
        means = coded(layer, table, field, text) or usual(text)
    else:  # the code may mean something else in a published model, but a label that is the code says nothing
        means = usual(label) or (coded(layer, table, field, text) if label == text or is_empty(label) else None)
    found = Meant(means, OURS if label is None else LAYER) if means else None
    said = words.said(table, layer.kind, field, text) or (
        words.said(table, layer.kind, field, label) if label else None
    )
    if said is None and means in (None, UNKNOWN):
        said = words.default(table, layer.kind, field)
    return found if said is None or (said.is_listed and said.means == means) else Meant(said.means, YOURS, means)


def coded(layer: LayerData, table: str, field: str, text: str) -> str | None:
    """Return what a code of one of the published data models means."""
    known = vocabulary.codes(table)
    means, beside = known.get((key(field), text.lower())) or known.get(("", text.lower())) or (None, "")
    return means if not beside or layer.find(usual_names(beside)) else None


def pass_over(layer: LayerData, field: str, role: str, matters: bool = False, rows: np.ndarray | None = None) -> None:
    """Record a field as not read. If it `matters` to the result, warn of it, with the values of these `rows`."""
    matters = matters and not layer.is_ignored(field)
    if not matters:
        layer.readings.setdefault((field, role), Reading(UNREAD, {}))
        return
    texts, which = layer.distinct(field)
    shown = which if rows is None else which[rows]
    layer.readings[field, role] = Reading(UNREAD, {}, frozenset(texts[place] for place in np.unique(shown).tolist()))
    layer.warn(
        notice(
            "The result takes no account of {where}, though it could change it: {values}. Run “Check data” and say "
            "what the field means, or that it is to be ignored (VOCABULARY).",
            About.READING,
            where=layer.where(field),
            values=tally(layer.labelled(field, texts), shown, np.unique(shown).tolist(), None, 5),
        )
    )


def warn_if_much_is_left_out(
    layer: LayerData, out: np.ndarray, fields: Sequence[str], length_m: np.ndarray | None
) -> None:
    """`out` marks the features that these fields leave out. Pipes count by their length."""
    weight = np.nan_to_num(length_m) if length_m is not None and np.nansum(length_m) > 0 else np.ones(len(out))
    share = weight[out].sum() / weight.sum() if out.any() else 0.0
    if share > _MOST or (share > _MUCH and out.sum() >= _SEVERAL):
        layer.warn(
            notice(
                "The values in {fields} leave out {share} of the layer {layer} ({count} features). If that is "
                "wrong, run “Check data” and correct what they are taken to mean (VOCABULARY).",
                About.READING,
                Severity.DECISIVE if share > _MOST else Severity.CAUTION,
                share=percent(share),
                layer=layer.name,
                fields=some(f"“{name}”" for name in fields),
                count=number(out.sum()),
            )
        )


def tally_rows(layer: LayerData, field: str, rows: np.ndarray, length_m: np.ndarray | None = None) -> str:
    """As `tally`, of the values that these rows have in a field."""
    texts, which = layer.distinct(field)
    lengths = None if length_m is None else length_m[rows]
    return tally(layer.labelled(field, texts), which[rows], np.unique(which[rows]).tolist(), lengths)


def tally(
    texts: Sequence[str], which: np.ndarray, places: Sequence[int], length_m: np.ndarray | None, most: int = 12
) -> str:
    """Return some of the `texts`, the commonest first, each with its count of rows and their length."""
    counts = np.bincount(which, minlength=len(texts))
    lengths = None if length_m is None else np.bincount(which, np.nan_to_num(length_m), len(texts))

    def entry(place: int) -> str:
        size = number(counts[place]) + ("" if lengths is None else f"; {q.LENGTH.text(lengths[place])}")
        return f"“{texts[place][:30]}” ({size})" if texts[place] else f"NULL ({size})"

    return some(map(entry, sorted(places, key=lambda place: -counts[place])), most)

"""Whether an asset is in service, and whether a valve is open."""

from __future__ import annotations

import re
from functools import partial
from typing import Any

import numpy as np

from .._core.errors import InputError
from .._core.notices import About, notice
from .._core.text import number, tr
from .._tables.cells import is_empty
from . import unread, vocabulary
from .fields import key, usual_fields, usual_names
from .layer import LayerData
from .readings import Usual, not_understood, read_meanings, read_together, tally, tally_rows, warn_if_much_is_left_out
from .roles import UNKNOWN

__all__ = ["GONE", "asset_statuses", "in_service", "none_in_service", "read_statuses", "tally", "usual_status"]

GONE = ("out_of_service", "planned", "cancelled")
#: Of two things that are said of one asset, the first of these counts: "abandoned, closed".
_PRECEDENCE = (*GONE, "closed", "stuck", "check_valve", "open", "in_service", UNKNOWN)
_OPPOSITE = {
    "in_service": "out_of_service",
    "out_of_service": "in_service",
    "planned": "in_service",
    "cancelled": "in_service",
    "open": "closed",
    "closed": "open",
    "stuck": "in_service",
}
_SOURCES = ("sources", "tanks", "reservoirs")
#: A valve that is not this is still there, and cannot be shut.
_WORKS = re.compile(r"operable|accessible|function|fonctionn|funcion|working")


def read_statuses(layer: LayerData, field: str | None) -> np.ndarray:
    """Return a meaning of vocabulary/statuses.csv for each row, or "" where the value is blank or not understood."""
    if field is None:
        return np.full(len(layer), "", object)
    return _known(read_meanings(layer, field, "status", _reader(layer, field)))


def asset_statuses(layer: LayerData, field: str | None, others: str = "", length_m: Any = None) -> np.ndarray:
    """As `read_statuses`, with a warning of what is not understood or not read, and a log line for what is gone.

    `others` are roles. Their fields, and those that the vocabulary names, may say that an asset is gone, shut or stuck,
    whatever `field` says.
    """
    found, leave_out = np.full(len(layer), "", object), []
    names = status_fields(layer, field, others)
    for name, meant in read_together(layer, names, "status", partial(_reader, layer)).items():
        if name == field:
            found = _known(meant)
        for status in ("check_valve", "stuck", "closed", *GONE) if name != field else ():
            found[(meant == status) & ~_among(found, _PRECEDENCE[: _PRECEDENCE.index(status)])] = status
        _warn_of_strange(layer, name, not_understood(meant), length_m)
        if (gone := _among(meant, GONE)).any():
            leave_out.append(name)
            _log_gone(layer, name, tally_rows(layer, name, gone, length_m))
    for name in layer.given_fields("end_date"):
        layer.note_field(name, "end_date")
        if (gone := unread.have_ended(layer, name)).any():
            found[gone] = "out_of_service"
            leave_out.append(name)
            _log_gone(layer, name, number(gone.sum()))
    warn_if_much_is_left_out(layer, _among(found, GONE), leave_out, length_m)
    if others:
        _own_up(layer, names, found)
    return found


def status_fields(layer: LayerData, field: str | None, others: str) -> list[str]:
    """Return the fields that `asset_statuses` reads."""
    usual = [name for name in layer.fields_for(others) if not unread.is_address(layer, name)]
    given = layer.given_fields("status")
    is_meant = field and (field in given or not (others and unread.is_address(layer, field)))
    return list(dict.fromkeys([*([field] if field and is_meant else []), *given, *usual]))


def in_service(layer: LayerData, field: str | None, length_m: Any = None, others: str = "") -> np.ndarray:
    return ~_among(asset_statuses(layer, field, others, length_m), GONE)


def none_in_service(layer: LayerData, field: str) -> InputError:
    return InputError(
        tr(
            "No pipe is in service, by {where}. Choose another status field (STATUS_FIELD), or say what its values "
            "mean in the table of your own words (VOCABULARY).",
            where=layer.where(field),
        )
    )


def usual_status(field: str, text: str, kind: str = "") -> str | None:
    """Return what our own words make of a value in a layer of this kind; None if it is not understood."""
    if is_empty(text):
        return UNKNOWN
    answer, said = vocabulary.yes_or_no(text), text
    if answer is None:
        status = _named_status(text)
    else:  # a field such as `closed` or `active`
        said, asked = field, _named_status(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", field))
        status = None if asked not in _OPPOSITE else asked if answer else _OPPOSITE[asked]
    if status == "out_of_service" and _WORKS.search(key(said)) and (kind == "valves" or "able" in key(said)):
        status = "stuck"
    return "out_of_service" if status == "stuck" and kind in _SOURCES else status


def _reader(layer: LayerData, field: str) -> Usual:
    return partial(usual_status, field, kind=layer.kind)


def _known(meant: np.ndarray) -> np.ndarray:
    return np.where(not_understood(meant) | (meant == UNKNOWN), "", meant)


def _among(meant: np.ndarray, statuses: tuple[str, ...]) -> np.ndarray:
    return np.fromiter(map(set(statuses).__contains__, meant.tolist()), bool, len(meant))


def _log_gone(layer: LayerData, field: str, values: str) -> None:
    layer.info(tr("Not in service, by {where}: {values}.", where=layer.where(field), values=values))


def _warn_of_strange(layer: LayerData, field: str, rows: np.ndarray, length_m: Any) -> None:
    """A field of types, of which the vocabulary makes one value a status, is not expected to hold others."""
    if rows.any() and field not in usual_fields(layer.names, usual_names("valve_type function pipe_type")):
        layer.warn(
            notice(
                "Statuses in {where} that are not understood are taken as open and in service: {values}. Say what "
                "they mean in the table of your own words (VOCABULARY).",
                About.READING,
                where=layer.where(field),
                values=tally_rows(layer, field, rows, length_m),
            )
        )


def _own_up(layer: LayerData, read: list[str], found: np.ndarray) -> None:
    """A field with a usual name that was not read gave way to one that the user chose."""
    live, is_valve = ~_among(found, GONE), layer.kind == "valves"

    def changes(status: str) -> np.ndarray:
        if status == "closed" or (status == "stuck" and is_valve):
            return live & (found != status) & (found != "closed")
        return live & (status in GONE or not status)

    def usual(name: str) -> Usual:
        reader = _reader(layer, name)
        if unread.STATUS.search(key(name)) and not unread.is_of_another(name):
            return reader
        strict = unread.only_plain_words("statuses", reader)
        is_question = strict(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)) is not None
        return lambda text: reader(text) if is_question and vocabulary.yes_or_no(text) is not None else strict(text)

    passed = usual_fields(layer.names, usual_names("status valve_status") if is_valve else usual_names("status"))
    unread.own_up(layer, "status", [*read, *passed], usual, changes, unread.STATUS)
    unread.own_up_to_end_dates(layer, live)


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

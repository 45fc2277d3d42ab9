"""Which pipes of a layer are mains, and which are service connections, hydrant legs or drains."""

from __future__ import annotations

from functools import partial

import numpy as np

from .._core.notices import About, notice
from .._core.text import tr
from .._tables.cells import is_empty
from . import unread, vocabulary
from .fields import key
from .layer import LayerData
from .readings import Usual, interpret, not_understood, read_together, tally_rows, warn_if_much_is_left_out
from .roles import UNKNOWN

MAIN = "main"
_NOT_MAINS = ("connection", "hydrant_leg", "drain")


def read_functions(layer: LayerData, live: np.ndarray, length_m: np.ndarray | None) -> tuple[np.ndarray, list[str]]:
    """Return a meaning of vocabulary/functions.csv for each pipe, and the fields that were read for it.

    `live` marks the pipes in service. A layer with no main at all was given for its other pipes, which then count.
    """
    named = layer.fields_for("function")
    names = list(dict.fromkeys([*named, *(name for name in layer.fields_for("pipe_type") if _tells(layer, name))]))
    found, known, strange, leave_out = np.full(len(layer), MAIN, object), np.zeros(len(layer), bool), {}, []
    for name, meant in read_together(layer, names, "function", lambda name: _usual_function).items():
        strange[name] = not_understood(meant)
        known |= ~strange[name] & (meant != UNKNOWN)
        if (other := ~strange[name] & (meant != UNKNOWN) & (meant != MAIN)).any():
            found[other] = meant[other]
            leave_out.append(name)
            values = tally_rows(layer, name, other, length_m)
            layer.info(tr("Not mains, by {where}: {values}.", where=layer.where(name), values=values))
    for name in names:
        if (rows := strange[name] & ~known & live).any():
            layer.warn(
                notice(
                    "Kinds of pipe in {where} that are not understood are taken as mains: {values}. Say what they "
                    "mean in the table of your own words (VOCABULARY).",
                    About.READING,
                    where=layer.where(name),
                    values=tally_rows(layer, name, rows, length_m),
                )
            )
    is_main = live & (found == MAIN)
    like = None if names else unread.FUNCTION
    unread.own_up(layer, "function", names, _unread_function, partial(_changes, is_main), like)
    if leave_out and not is_main.any():
        layer.warn(
            notice(
                "By {where}, no pipe in service is a main, so all of them are treated as mains.",
                About.READING,
                where=layer.where(leave_out[0]),
            )
        )
        return np.full(len(layer), MAIN, object), names
    warn_if_much_is_left_out(layer, live & ~is_main, leave_out, length_m)
    return found, names


def _usual_function(text: str) -> str | None:
    """Only a whole phrase makes a pipe less than a main: "service main" and "tank connection" are no connections."""
    if is_empty(text):
        return UNKNOWN
    words = vocabulary.words_of(text)
    is_main = MAIN in vocabulary.phrases_in("functions", words).values()
    return vocabulary.whole_meaning("functions", words) or (MAIN if is_main else None)


def _tells(layer: LayerData, name: str) -> bool:
    """A field such as `type` may as well hold materials or pressures. It is read if it names a pipe that is no main."""
    texts = layer.distinct(name)[0]
    found = (interpret(layer, name, "function", text, _usual_function) for text in texts[: unread.MOST_CODES])
    return any(one and one.means in _NOT_MAINS for one in found)


def _unread_function(field: str) -> Usual:
    if unread.STATUS.search(key(field)):
        return lambda text: None
    if unread.FUNCTION.search(key(field)) or unread.TYPE.search(key(field)):
        return lambda text: _usual_function(text) or vocabulary.meaning("functions", vocabulary.words_of(text))
    return unread.only_plain_words("functions", _usual_function)


def _changes(is_main: np.ndarray, means: str) -> np.ndarray:
    return is_main & (means != MAIN)

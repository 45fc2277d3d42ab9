"""Finds the fields that no reader uses, and that look as if one should."""

from __future__ import annotations

import datetime
import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import Callable

import numpy as np

from .._tables.cells import is_empty
from . import vocabulary
from .fields import key, usual_fields, usual_names
from .layer import LayerData
from .materials import material_key
from .readings import Usual, interpret, pass_over
from .roles import UNKNOWN
from .years import read_dates, years_laid

MOST_CODES = 50  # different values; a field with more holds no codes
_SAMPLE, _MOST_REMARKS, _MOST_MATERIALS = 2000, 5000, 300

# Parts of a field's name, as `key` spells it.
STATUS = re.compile(r"stat(?:us|ut|o$|$|e$|etype)|estado|^etat|situac|zustand$|toestand|lifecyc|^phase$|^stage$")
FUNCTION = re.compile(r"fun[ck]t?i[oe]n(?!al)|fonction|funcao|funzione|functie|purpose|^(?:pipe|main|valve)use$")
TYPE = re.compile(r"typ|tipo|class|categor|kind|^art$|soort|group|flag$|condition|^use$|usage|material$")
KIND_OF_VALVE = re.compile(f"{FUNCTION.pattern}|^(?:fk)?(?:v|va?lve?)?(?:sub)?(?:type?|kind)(?:cd|code|id)?$")
DATE = re.compile(r"date|datum|fecha|year|jahr|jaar|annee|^anno|^ani?o(?:$|de|inst|con)|^yr|yr$|^dt|dt$|^data(?!s)")
_REMARK = re.compile(r"remar|comment|note|observ|bemerk|descr|opmerk")
_OF_ANOTHER = re.compile(
    r"gps|gnss|survey|edit|valid|verif|^q[ac]|associat|inspect|paint|sync|review|lining|lined|rehab|owner|bill|pay|"
    r"updat|modif|creat|export|clean|flush|exercis|conserv|contract|warrant|repair|break|burst|leak|statetype"
)
_ENDED = re.compile(
    r"aband|retire|remov|decom|baja|depose|still+eg|ausserbetrieb|^(?:year|date)end$|^end(?:date|year)$"
)


def coded_fields(layer: LayerData, read: Collection[str] = (), most_codes: int = MOST_CODES) -> Iterator[str]:
    """Yield the user's other fields that hold a few different values, or remarks. Names and ids are none."""
    others = {*read, *usual_fields(layer.names, _names_of_things())}
    for name in layer.names:
        if name in others or name.lower() in layer.earlier or DATE.search(key(name)):
            continue
        values, most = layer.values(name), _MOST_REMARKS if _REMARK.search(key(name)) else most_codes
        sample = values[:: max(len(values) // _SAMPLE, 1)]
        is_garbled = "\ufffd" in "".join(different := set(map(str, sample)))  # which matters only if it is read
        if not is_garbled and len(different) <= most and 0 < len(set(layer.texts(name)) - {""}) <= most:
            yield name


def own_up(
    layer: LayerData,
    role: str,
    read: Collection[str],
    usual: Callable[[str], Usual],
    changes: Callable[[str], np.ndarray],
    name_like: re.Pattern[str] | None = None,
) -> None:
    """Warn of each field that was not read for this role, and whose values would change the result if it were.

    `usual` gives a field's reader. `changes` gives the rows whose result a meaning would change. A field with a name
    like `name_like` is also named for codes that are not understood, unless they are all the same.
    """
    live = changes("")
    for name in coded_fields(layer, read):
        texts, which = layer.distinct(name)
        found = [interpret(layer, name, role, text, usual(name)) for text in texts]
        meant = np.array([one.means if one else "" for one in found], object)
        rows = np.zeros(len(layer), bool)
        for means in set(meant) - {"", UNKNOWN}:
            rows |= (meant == means)[which] & changes(means)
        if name_like and name_like.search(key(name)) and not is_of_another(name) and not is_address(layer, name):
            is_strange = (meant == "") & np.array([not is_empty(text) for text in texts])
            rows |= is_strange[which] & live & (len(np.unique(which[live])) > 1)
        if rows.any():
            pass_over(layer, name, role, True, rows)


def only_plain_words(table: str, usual: Usual) -> Usual:
    """Return a reader for a field of any name: a value counts only if it is one whole phrase, with no other sense."""

    def strict(text: str) -> str | None:
        words = vocabulary.words_of(text)
        is_plain = len(words) > 3 and words not in vocabulary.names("words")["ambiguous"]
        return usual(text) if is_plain and vocabulary.whole_meaning(table, words) else None

    return strict


def is_of_another(name: str) -> bool:
    """Return whether a field is the status or the date of something else, such as a survey or an edit."""
    return bool(_OF_ANOTHER.search(key(name)))


def is_address(layer: LayerData, name: str) -> bool:
    """Return whether a field “state” holds the states of a country, as it does among customers."""
    if key(name) != "state":
        return False
    is_beside_address = any(re.search("zip|post|city|addr", key(other)) for other in layer.names)
    texts = [text for text in layer.distinct(name)[0] if text]
    is_named = all(
        not text.isdigit() and not vocabulary.meaning("statuses", vocabulary.words_of(text)) for text in texts
    )
    return is_named and (is_beside_address or layer.kind == "customers")


def have_ended(layer: LayerData, name: str) -> np.ndarray:
    """Return the rows whose date in this field has passed."""
    dates, today = read_dates(layer.values(name)), read_dates([datetime.date.today()])[0]
    return (dates > 1901) & (dates <= today)


def own_up_to_end_dates(layer: LayerData, live: np.ndarray) -> None:
    for name in layer.names:
        is_end = DATE.search(key(name)) and _ENDED.search(key(name))
        if is_end and (rows := have_ended(layer, name) & live).any():
            pass_over(layer, name, "date", True, rows)


def own_up_to_years_laid(layer: LayerData, read: str | None, unknown: np.ndarray) -> None:
    """Warn of the fields that may hold the years that are `unknown`."""
    for name in layer.names:
        if name == read or name.lower() in layer.earlier or is_of_another(name) or _ENDED.search(key(name)):
            continue
        if DATE.search(key(name)) or re.search("inst|laid|buil|pos[ae]|verleg|vintage", key(name)):
            rows = (years_laid(layer.values(name)) > 0) & unknown
            if rows.sum() > unknown.sum() / 2:
                pass_over(layer, name, "date", True, rows)


def own_up_to_materials(layer: LayerData, read: str | None, unknown: np.ndarray) -> None:
    """Warn of the fields that name most of the materials that are `unknown`."""
    for name in coded_fields(layer, [read or ""], _MOST_MATERIALS):
        texts, which = layer.distinct(name)
        found = [interpret(layer, name, "material", text, material_key) for text in texts]
        rows = np.array([one is not None and one.means != UNKNOWN for one in found])[which] & unknown
        is_named = re.search("mat|werkstoff", key(name))
        if rows.sum() > unknown.sum() / 2 and not is_of_another(name) and (is_named or not _is_answer(texts)):
            pass_over(layer, name, "material", True, rows)


def _is_answer(texts: list[str]) -> bool:
    """The Spanish "si" is also the code of spun iron."""
    return all(is_empty(text) or vocabulary.yes_or_no(text) is not None for text in texts)


def list_the_rest(layer: LayerData) -> None:
    """Record every other field that looks like a status, a type or a date as not read."""
    seen = {field for field, _ in layer.readings}
    for name in coded_fields(layer, seen):
        if STATUS.search(key(name)) or vocabulary.whole_meaning("statuses", vocabulary.words_of(name)):
            pass_over(layer, name, "status")
        elif name in layer.code_lists or any(like.search(key(name)) for like in (FUNCTION, TYPE)):
            pass_over(layer, name, "type")
    seen = {field for field, _ in layer.readings}
    for name in layer.names:
        if name in seen or name.lower() in layer.earlier:
            continue
        if DATE.search(key(name)) or any(isinstance(value, datetime.date) for value in layer.values(name)[:_SAMPLE]):
            pass_over(layer, name, "date")


@cache
def _names_of_things() -> tuple[str, ...]:
    return usual_names("pipe_id valve_id id street diameter length")

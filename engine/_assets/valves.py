"""What kind of valve a value names, and what each valve can do."""

from __future__ import annotations

from functools import partial

import numpy as np

from .._core.notices import About, Severity, notice
from .._core.text import number, tr
from .._tables.cells import is_empty
from . import statuses, unread, vocabulary
from .fields import find_field, key, usual_names
from .layer import LayerData
from .readings import Usual, not_understood, read_together, read_value, tally_rows
from .roles import UNKNOWN
from .valve_roles import CLOSED, OFF_LINE, OPEN, STUCK, UNUSED

ISOLATION, FITTING, CHECK = "isolation", "fitting", "check"


def read_valve_roles(layer: LayerData, status_field: str | None) -> tuple[np.ndarray, np.ndarray]:
    """Return what each valve is taken as, and whether it lets water pass one way only.

    Position, life cycle and condition are often three fields. A valve that is stuck closed is closed.
    """
    layer.kind = "valves"
    field = layer.field("valve_status", status_field, tr("Valve status"))
    others = "status valve_condition" if status_field else "valve_status status valve_condition"
    status, role = statuses.asset_statuses(layer, field, others), np.full(len(layer), OPEN, object)
    gone = np.isin(status, statuses.GONE)
    kind = valve_types(layer, live=~gone)
    is_check = (status == "check_valve") | (kind == CHECK)
    role[(status == "stuck") | is_check] = STUCK
    role[status == "closed"] = CLOSED
    role[kind == FITTING] = OFF_LINE  # an air valve or a washout is drawn on the main, but does not shut it
    role[gone] = UNUSED
    if len(layer) > 10 and (role == CLOSED).mean() > 0.5:
        layer.warn(
            notice(
                "Most valves are read as closed ({count}). Check the field with their status (VALVE_STATUS_FIELD).",
                About.READING,
                Severity.DECISIVE,
                count=number((role == CLOSED).sum()),
            )
        )
    return role, is_check | (kind == "PRV") | (kind == "PSV")


def valve_types(layer: LayerData, chosen: str | None = None, live: np.ndarray | None = None) -> np.ndarray:
    """For each valve, as `valve_type`, with a warning of the `live` ones that are not understood.

    Body and function are often two fields. Unless one is chosen, any may say that a valve does more than isolate.
    """
    live = np.ones(len(layer), bool) if live is None else live
    usual = [layer.named(chosen)] if chosen else layer.fields_for("valve_type hydrant_flag")
    names = list(dict.fromkeys([*layer.given_fields("valve_type"), *usual]))
    found, strange = np.full(len(layer), UNKNOWN, object), {}
    for name, meant in read_together(layer, names, "valve_type", lambda name: partial(_usual_type, name)).items():
        strange[name] = not_understood(meant)
        says_more = ~strange[name] & (meant != UNKNOWN) & ((found == UNKNOWN) | (found == ISOLATION))
        found[says_more] = meant[says_more]
    for name, rows in strange.items():
        # A gate valve may well be a washout, so its body does not make up for a function that is not understood.
        doubtful = rows & ((found == UNKNOWN) | ((found == ISOLATION) & bool(unread.FUNCTION.search(key(name)))))
        found[rows & (found == UNKNOWN)] = None
        if (doubtful & live).any():
            layer.warn(
                notice(
                    "Valve types in {where} that are not understood are taken as isolation valves: {values}. Say what "
                    "they mean in the table of your own words (VOCABULARY).",
                    About.READING,
                    where=layer.where(name),
                    values=tally_rows(layer, name, doubtful & live),
                )
            )
    if not chosen:
        shuts = live & ((found == ISOLATION) | (found == UNKNOWN) | not_understood(found))
        has_function = any(unread.FUNCTION.search(key(name)) for name in names)
        like = None if has_function else unread.FUNCTION if names else unread.KIND_OF_VALVE
        unread.own_up(layer, "valve_type", names, _unread_type, lambda means: shuts & (means != ISOLATION), like)
    return found


def valve_type(layer: LayerData, field: str, text: str) -> str | None:
    """Return a meaning of vocabulary/valves.csv; None if the value is not understood."""
    return read_value(layer, field, "valve_type", text, partial(_usual_type, field))


def _usual_type(field: str, text: str) -> str | None:
    if is_empty(text):
        return UNKNOWN
    if (answer := vocabulary.yes_or_no(text)) is not None:  # in a field such as HYDRFLAG or `washout`
        asked = vocabulary.whole_meaning("valves", vocabulary.words_of(field))
        asked = FITTING if find_field([field], usual_names("hydrant_flag")) else asked
        return asked if answer or asked is None else UNKNOWN
    meant = set(vocabulary.phrases_in("valves", vocabulary.words_of(text)).values())
    # What a valve does says more than its body: "ball check valve", "pressure reducing globe valve".
    meant = meant - {ISOLATION, UNKNOWN} or meant - {UNKNOWN} or meant
    return meant.pop() if len(meant) == 1 else None


def _unread_type(field: str) -> Usual:
    reader = partial(_usual_type, field)
    if unread.FUNCTION.search(key(field)) or unread.TYPE.search(key(field)):
        return reader
    strict = unread.only_plain_words("valves", reader)
    return lambda text: strict(text) if vocabulary.yes_or_no(text) is None else reader(text)

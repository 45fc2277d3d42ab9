"""What kind of valve a value names."""

from __future__ import annotations

import numpy as np

from .._core.notices import About, notice
from .._tables.cells import is_empty
from . import vocabulary
from .fields import usual_fields, usual_names
from .layer import LayerData
from .statuses import coded, tally

ISOLATION, FITTING, CHECK, UNKNOWN = "isolation", "fitting", "check", "unknown"


def valve_types(layer: LayerData, chosen: str | None = None, live: np.ndarray | None = None) -> np.ndarray:
    """For each valve, as `valve_type`, with one warning of the `live` ones that are not understood.

    Body and function are often two fields. Unless one is chosen, any may say that a valve does more than isolate.
    """
    names = [layer.named(chosen)] if chosen else list(usual_fields(layer.names, usual_names("valve_type")))
    found, strange = np.full(len(layer), UNKNOWN, object), []
    for name in names:
        texts, which = layer.distinct(name)
        meant = np.array([valve_type(layer, name, text) or "" for text in texts], object)[which]
        found = np.where((found == UNKNOWN) | ((found == ISOLATION) & ~np.isin(meant, ("", UNKNOWN))), meant, found)
        found[found == ""] = UNKNOWN
        strange.append((name, texts, which, meant == ""))
    for name, texts, which, unread in strange:
        unread &= found == UNKNOWN
        found[unread] = None
        if len(named := which[unread if live is None else unread & live]):
            layer.warn(
                notice(
                    "Valve types in {where} that are not understood are taken as isolation valves: {values}. Say what "
                    "they mean in the table of your own words (VOCABULARY).",
                    About.READING,
                    where=layer.where(name),
                    values=tally(texts, named, np.unique(named).tolist(), None),
                )
            )
    return found


def valve_type(layer: LayerData, field: str, text: str) -> str | None:
    """A meaning of vocabulary/valves.csv; None if the value is not understood."""
    found = layer.own_words.meaning("valves", field, text) or coded(layer, "valves", field, text)
    if found is None:
        meant = (
            {UNKNOWN} if is_empty(text) else set(vocabulary.phrases_in("valves", vocabulary.words_of(text)).values())
        )
        # What a valve does says more than its body: "ball check valve", "pressure reducing globe valve".
        meant = meant - {ISOLATION, UNKNOWN} or meant - {UNKNOWN} or meant
        found = meant.pop() if len(meant) == 1 else None
    return (layer.own_words.default("valves", field) or found) if found in (None, UNKNOWN) else found

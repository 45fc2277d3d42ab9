"""What kind of valve a value names."""

from __future__ import annotations

from .._tables.cells import is_empty
from . import vocabulary
from .layer import LayerData
from .statuses import coded

ISOLATION, FITTING, CHECK, UNKNOWN = "isolation", "fitting", "check", "unknown"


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

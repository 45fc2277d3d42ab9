"""Which field tells a layer's features apart."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress

from .._core.fields import PIPE_ID
from .._core.text import tr
from .layer import LayerData

#: The pieces of a split pipe share its id, but a field with fewer different values than this share holds no ids.
SPLIT_UNIQUE = 0.25


def id_field(
    layer: LayerData,
    role: str,
    chosen: str | None,
    purpose: str,
    least_unique: float = SPLIT_UNIQUE,
    among: Sequence[bool] | None = None,
) -> str | None:
    """Of the fields with a usual name, the first that differs for every feature, or else the one that differs most."""
    if chosen or layer.given_fields(role):
        return layer.field(role, chosen, purpose)
    different, passed_over = {}, []
    for name in layer.fields_for(role):
        texts = layer.texts(name) if among is None else list(compress(layer.texts(name), among))
        filled, distinct = len(texts) - texts.count(""), len(set(texts) - {""})
        if filled < len(texts) / 2 or (distinct <= least_unique * filled and name != PIPE_ID.name):
            passed_over.append(name)
            continue
        different[name] = distinct
        if distinct == len(texts) or name == PIPE_ID.name:
            break
    if different:
        best = max(different, key=different.__getitem__)
        layer.log_field(purpose, best, role)
        return best
    for name in passed_over if len(layer) else ():
        layer.info(
            tr("The values of {where} repeat or are blank, so they are not taken as ids.", where=layer.where(name))
        )
    return None

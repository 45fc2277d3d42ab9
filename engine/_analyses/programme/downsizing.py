"""A narrower pipe is cheaper, but the network may not bear it. It is then laid at today's size."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..._core.fields import CAPEX, NEW_DIAMETER, SIZE_NAME, Field
from ..._planning.works import saving_parts
from .candidates import Candidates

_PARTS_OF_A_PLAN = 3  # of the saving, in every release
_SAME_MM = 0.5
_MOST_WIDER = 1.5  # times today's bore: a size beyond it says nothing of the price


def revert_downsizing(pipes: Candidates, chosen: np.ndarray) -> Candidates | None:
    """With no pipe narrowed, or None if that changes none of `chosen`.

    Only for a renewal plan's result, whose other pipes show the sizes and prices of the catalogue. A pipe keeps its
    saving, which a wider one would at least match.
    """
    length, today_mm = pipes.mains.length_m, 1000 * pipes.mains.diameter_m
    known = pipes.priced & (pipes.new_mm > 0) & (length > 0) & ~pipes.works.is_treated
    if len(saving_parts(pipes.mains.layer)) < _PARTS_OF_A_PLAN or not known.any():
        return None
    sizes, which = np.unique(pipes.new_mm[known], return_inverse=True)
    prices = np.bincount(which, (pipes.capex / pipes.works.price_factor)[known]) / np.bincount(which, length[known])
    widest = {bore: size.replaces_mm for (_, bore), size in pipes.works.sizes.items()}
    replaces_mm = np.maximum.accumulate(
        [max(widest.get(round(bore, 3), 0.0), bore + _SAME_MM) for bore in sizes.tolist()]
    )
    size = np.minimum(np.searchsorted(replaces_mm, today_mm), len(sizes) - 1)
    rows = known & (sizes[size] > pipes.new_mm) & (sizes[size] <= _MOST_WIDER * today_mm)
    if not (rows & chosen).any():
        return None
    capex = np.where(rows, prices[size] * length * pipes.works.price_factor, pipes.capex)
    return replace(pipes, new_mm=np.where(rows, sizes[size], pipes.new_mm), capex=capex)


def kept_wide(pipes: Candidates, chosen: np.ndarray) -> np.ndarray:
    proposed = pipes.numbers(NEW_DIAMETER.name)
    return np.zeros_like(chosen) if proposed is None else chosen & (pipes.new_mm > proposed)


def corrected_fields(pipes: Candidates, rows: np.ndarray) -> dict[Field, Any]:
    """The renewal plan's fields, so that those of a job's pipes say what is laid, and add up to the job."""
    if not rows.any():
        return {}
    proposed, capex = (
        pipes.mains.layer.numbers(pipes.mains.layer.named(field.name)) for field in (NEW_DIAMETER, CAPEX)
    )
    columns: dict[Field, Any] = {
        NEW_DIAMETER: np.where(rows, pipes.new_mm, proposed),
        CAPEX: np.where(rows, pipes.capex, capex),
    }
    if SIZE_NAME.name in pipes.mains.layer.names:
        names = [text or None for text in pipes.mains.layer.texts(SIZE_NAME.name)]
        replaced = zip(proposed.tolist(), names, pipes.works.is_treated.tolist())
        name_of = {mm: name for mm, name, is_treated in replaced if not is_treated}
        columns[SIZE_NAME] = [name_of[mm] if kept else name for kept, mm, name in zip(rows, pipes.new_mm, names)]
    return columns

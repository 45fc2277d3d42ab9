"""A sheet for each station: what its operator types in, and what the gauge should then read."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from ....engine._analyses import setpoint
from ....engine._analyses.setpoint import SetpointResult
from ....engine._core.text import tr
from ...reports.summary import Listing

fields = setpoint.fields

MOST_SHEETS = 40
_MOST_ROWS = 30


def sheet(result: SetpointResult, station: Mapping[str, Any], notes: Sequence[str]) -> Listing:
    """`station` is its row of the sources, and `notes` are sentences for the operator."""
    curves, name, gauge = result.curves, station[fields.SOURCE_ID.name], station[fields.GAUGE.name]
    own = np.flatnonzero((curves[fields.SOURCE_ID] == name) & (curves[fields.FLOW] > 0))
    points = np.column_stack([curves[fields.FLOW][own].round(2), curves[fields.DISCHARGE][own].round(1)])
    own = own[np.unique(points, axis=0, return_index=True)[1]] if len(own) else own
    own = own[np.linspace(0, len(own) - 1, min(len(own), _MOST_ROWS)).round().astype(int)]
    shown = [fields.FLOW, fields.DISCHARGE]
    shown += [field for field in (fields.SPEED, fields.TANK_LEVEL) if np.isfinite(curves[field][own]).any()]
    shown += [fields.RUNNING] * any(curves[fields.RUNNING][own])
    if gauge is None:
        said = [*notes, tr("The model has no pump here, so the gauge is taken to stand at the suction level.")]
    else:
        said = [*notes, tr("The gauge is at node {node}, at the elevation that the model gives it.", node=gauge)]
    if needs := equipment(station, fields.EQUIPMENT_NAMES):
        said.append(tr("New equipment: {needs}.", needs=needs))
    return Listing.of(tr("Sheet for station {source}", source=name), curves, shown, own, " ".join(said))


def equipment(station: Mapping[str, Any], kinds: Collection[str]) -> str:
    """Return, in words, the equipment of these kinds that a station lacks."""
    needed = (station[fields.EQUIPMENT.name] or "").split(", ")
    return ", ".join(tr(fields.EQUIPMENT_NAMES[kind]) for kind in needed if kind in kinds)

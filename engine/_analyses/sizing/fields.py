"""The fields that sizing adds to a pipe output."""

from __future__ import annotations

from typing import Any

from ..._core.fields import NEW_DIAMETER, Field, Pieces, largest, mean_by_transport
from ..._core.text import mark

#: The values of `governs`. They are public, and never translated.
COST, VELOCITY, PRESSURE, MINIMUM = "cost", "velocity", "pressure", "minimum"


def _of_widest(pieces: Pieces) -> Any:
    return max(pieces, key=lambda piece: piece[1][NEW_DIAMETER.name])[0]


NEW_J = Field("j_new_mkm", mark("Gradient with the proposed sizes (m/km)"), merge=mean_by_transport)
NEW_VELOCITY = Field("v_new_ms", mark("Peak velocity with the proposed sizes (m/s)"), merge=largest)
SIZE_NAME = Field("size_name", mark("Proposed size"), str, merge=_of_widest)
GOVERNS = Field("governs", mark("Governed by"), str, merge=_of_widest)

"""The fields that sizing adds to a pipe output."""

from __future__ import annotations

from typing import Any

from ..._core.fields import Field, Pieces, largest, mean_by_transport, of_widest
from ..._core.text import mark

#: The values of `governs`. They are public, and never translated.
COST, VELOCITY, PRESSURE, MINIMUM, FIRE = "cost", "velocity", "pressure", "minimum", "fire"
#: The values of `action`, likewise.
KEEP, REPLACE, DUPLICATE, NEW = "keep", "replace", "duplicate", "new"


def _of_costliest(pieces: Pieces) -> Any:
    return max(pieces, key=lambda piece: piece[1]["capex"] or 0.0)[0]


NEW_J = Field("j_new_mkm", mark("Gradient with the proposed sizes (m/km)"), merge=mean_by_transport)
NEW_VELOCITY = Field("v_new_ms", mark("Peak velocity with the proposed sizes (m/s)"), merge=largest)
GOVERNS = Field("governs", mark("Governed by"), str, merge=of_widest)
CASE = Field("case", mark("Case that binds"), str, merge=of_widest)
ACTION = Field("action", mark("Action"), str, merge=_of_costliest)
CURES = Field("cures", mark("Failure that it cures"), str, merge=_of_costliest)

"""Which fields of a layer are an earlier result of ours. A lone `rank` is the user's; beside `j_ratio` it is not."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

from .._core.ids import id_text

_FRICTION = "j_mkm j0_mkm j_ratio q_eq_lps"
#: A layer with all of the first fields is a result of ours, and so are those of its fields that are among the second.
_RESULTS = (
    (
        _FRICTION,
        "pipe_id length_m diam_mm q_lps q_max_lps v_max_ms j_max_mkm j0_own_mkm candidate d_econ_mm fric_kwh fric_cost",
    ),
    (f"{_FRICTION} d_new_mm capex", ""),
    ("burst_year burst_km burst_prob burst_rank", "pipe_id length_m diam_mm burst_past burst_rise burst_new"),
    ("n_valves cut_off cut_cost", "pipe_id segment cut_crit low_press cut_hours"),
    (
        "save_burst save_cut save_power",
        "pipe_id length_m diam_mm d_new_mm size_name capex saving save_rise due_year reason rank payback_y npv "
        "selected held_back",
    ),
    ("job_id job_year capex saving", ""),
)


def earlier_results(theirs: Collection[str], ours: Collection[str] = ()) -> set[str]:
    """Of the lower-case names `theirs`, when the fields `ours` are about to be added."""
    theirs, ours = set(theirs), set(ours)
    earlier: set[str] = set()
    for signature, others in _RESULTS:
        if theirs.issuperset(signature.split()):
            earlier.update(signature.split(), others.split())
    further = ours - earlier - {"pipe_id"}
    if len(further) > 1 and (theirs >= ours or (earlier and len(theirs & further) > max(len(further) / 2, 2))):
        earlier |= ours
    return earlier & theirs


def same_value(theirs: Any, ours: Any) -> bool:
    if isinstance(ours, str):
        return id_text(theirs) == ours
    try:
        return math.isclose(float(theirs), ours, rel_tol=1e-12)
    except (TypeError, ValueError):
        return False

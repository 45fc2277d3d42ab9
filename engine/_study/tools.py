"""The tools that hand a layer of pipes on, and what each leaves in it."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from .._core.text import mark


class Tool(NamedTuple):
    """Names are those of fields, with spaces between them."""

    title: str
    signature: str  # a layer with all of these holds its result, even if the record is lost
    others: str  # the rest that it writes
    reads: str = ""  # the figures of earlier tools on which its own rest


_OF_FRICTION = "q_lps q_max_lps v_max_ms j_max_mkm j0_own_mkm candidate d_econ_mm fric_kwh fric_cost j_clean_mkm cause"
FRICTION = "economicfriction"
#: In the order of the work. A new tool of the chain, or a new field of one, is added here.
TOOLS = {
    FRICTION: Tool(
        mark("Economic friction of a model"),
        "j_mkm j0_mkm j_ratio q_eq_lps",
        f"pipe_id length_m diam_mm {_OF_FRICTION}",
    ),
    "burstforecast": Tool(
        mark("Burst forecast"),
        "burst_year burst_km burst_prob burst_rank",
        "pipe_id length_m diam_mm burst_past burst_rise burst_new burst_days",
    ),
    "consequence": Tool(
        mark("Consequence of a burst"),
        "n_valves cut_off cut_cost",
        "pipe_id segment cut_crit low_press cut_hours valve_ids",
    ),
    "renewal": Tool(
        mark("Renewal plan"),
        "save_burst save_cut save_power",
        "pipe_id length_m diam_mm d_new_mm size_name capex saving save_rise due_year reason rank payback_y npv "
        "selected held_back damage save_damage save_damag risk treatment cost_rules price_mult treat_life "
        "treat_left treat_c inspect",
        reads="length_m diam_mm burst_year burst_new burst_rise cut_cost",
    ),
    "programme": Tool(
        mark("Renewal programme"), "job_id job_year", "why_not on_road in_area", reads="capex saving d_new_mm"
    ),
}
#: Whatever comes before one of these changes its result, even if that earlier tool has never been run.
PLANS = ("renewal", "programme")
#: The figures that the pieces of a split pipe share.
SHARED = (
    *("length_m", "burst_past", "burst_year", "burst_new", "cut_hours", "fric_kwh", "fric_cost"),
    *("capex", "saving", "npv", "save_burst", "save_cut", "save_power", "save_damage", "save_damag", "risk"),
)
#: The figures that a later tool reads, so that it must know if they were changed by hand.
WATCHED = tuple(dict.fromkeys(name for tool in TOOLS.values() for name in tool.reads.split()))


def fields_by_signature(names: Collection[str]) -> dict[str, set[str]]:
    """Return, by tool, which of these lower-case names are its results. A lone `rank` is the user's."""
    found = {
        key: {*tool.signature.split(), *tool.others.split()}.intersection(names)
        for key, tool in TOOLS.items()
        if set(tool.signature.split()) <= set(names)
    }
    if FRICTION in found and {"d_new_mm", "capex"} <= set(names) and "renewal" not in found:  # a plan of release 1.0
        found["renewal"] = set(TOOLS["renewal"].others.split()).intersection(names)
    return found


def earlier_results(theirs: Collection[str], ours: Collection[str]) -> set[str]:
    """Return which of a layer's lower-case names are earlier results, when the fields `ours` are about to be added."""
    theirs, ours = set(theirs), set(ours)
    earlier = set().union(*fields_by_signature(theirs).values())
    further = ours - earlier - {"pipe_id"}
    if len(further) > 1 and (theirs >= ours or (earlier and len(theirs & further) > max(len(further) / 2, 2))):
        earlier |= ours
    return earlier & theirs

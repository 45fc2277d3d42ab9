"""The fields of every pipe output, and of the tables of periods and groups."""

from __future__ import annotations

from ..._core.fields import Field, Pieces, largest, mean_by_length, mean_by_transport, total
from ..._core.text import mark

ROUGH, NARROW = "rough", "narrow"


def _merged_candidate(pieces: Pieces) -> int:
    return int(mean_by_transport([(row["j_ratio"], row) for _, row in pieces]) > 1)


def _merged_cause(pieces: Pieces) -> str | None:
    known = [(cause, row) for cause, row in pieces if row["j_ratio"] is not None]
    if not known or not _merged_candidate(known):
        return None
    return NARROW if mean_by_transport([(row["j_clean_mkm"] / row["j0_mkm"], row) for _, row in known]) > 1 else ROUGH


EQUIVALENT_FLOW = Field("q_eq_lps", mark("Equivalent flow (L/s)"), merge=mean_by_length)
PEAK_FLOW = Field("q_max_lps", mark("Peak flow (L/s)"), merge=largest)
PEAK_VELOCITY = Field("v_max_ms", mark("Peak velocity (m/s)"), merge=largest)
J = Field("j_mkm", mark("Actual gradient J (m/km)"), merge=mean_by_transport)
PEAK_J = Field("j_max_mkm", mark("Peak gradient (m/km)"), merge=largest)
J0 = Field("j0_mkm", mark("Economic gradient J0 (m/km)"))
OWN_J0 = Field("j0_own_mkm", mark("J0 of this one alone (m/km)"), merge=mean_by_transport)
RATIO = Field("j_ratio", mark("J / J0"), merge=mean_by_transport)
CANDIDATE = Field("candidate", mark("Renewal candidate (1 = yes)"), int, 0, _merged_candidate)
FRICTION_KWH = Field("fric_kwh", mark("Friction energy (kWh a year)"), decimals=0, merge=total)
FRICTION_COST = Field("fric_cost", mark("Friction cost (money a year)"), decimals=0, merge=total)
ECONOMIC_DIAMETER = Field("d_econ_mm", mark("Economic diameter (mm)"), decimals=0, merge=largest)
CLEAN_J = Field("j_clean_mkm", mark("Gradient if it were new (m/km)"), merge=mean_by_transport)
CAUSE = Field("cause", mark("Cause"), str, merge=_merged_cause, merges_blanks=True)

PERIOD = Field("period", mark("Period"), int, 0)
START = Field("start_h", mark("Start (hours into the simulation)"))
CLOCK = Field("clock_h", mark("Start (hour of the day)"))
DURATION = Field("duration_h", mark("Duration (h)"))
HOURS = Field("hours_year", mark("Stands for (hours a year)"), decimals=0)
PRICE = Field("price", mark("Energy price (money per kWh)"), decimals=4)
LAMBDA = Field("lambda", mark("Pipe cost factor λ (money)"), decimals=0)
E = Field("e", mark("Energy cost factor e (money a year)"), decimals=0)

GROUP = Field("group", mark("Group"), str)
PIPE_COUNT = Field("pipes", mark("Pipes"), int, 0)
CANDIDATE_COUNT = Field("candidates", mark("Candidates"), int, 0)

"""The assumptions that are varied, and the fields of a sensitivity analysis."""

from __future__ import annotations

from ..._core.fields import Field, mean_by_transport
from ..._core.text import mark

BASE = "base"
#: By the public key in the field `factor`.
FACTORS = {
    "energy_price": mark("Energy price"),
    "hours": mark("Hours a year"),
    "efficiency": mark("Pumping efficiency"),
    "pipe_price": mark("Pipe price"),
    "install_factor": mark("Installation factor"),
    "exponent": mark("Price exponent"),
    "life": mark("Pipe life"),
    "friction_factor": mark("Friction factor"),
    "demand": mark("Demand"),
    "leakage": mark("Leak share"),
}

FACTOR = Field("factor", mark("Assumption (key)"), str)
LABEL = Field("label", mark("Assumption"), str)
VALUE = Field("value", mark("Value in this scenario"), decimals=4)
MULTIPLE = Field("multiple", mark("Multiple of today's value"))
CANDIDATE_LENGTH = Field("cand_km", mark("Candidate length (km)"), decimals=1)
CHANGED = Field("changed", mark("Pipes whose verdict changes"), int, 0)

SHARE = Field("cand_share", mark("Share of scenarios as a candidate (0–1)"), merge=mean_by_transport)
LOWEST_RATIO = Field("ratio_min", mark("Lowest J / J0"), merge=mean_by_transport)
HIGHEST_RATIO = Field("ratio_max", mark("Highest J / J0"), merge=mean_by_transport)
DRIVER = Field("driver", mark("Assumption that most changes the verdict"), str)

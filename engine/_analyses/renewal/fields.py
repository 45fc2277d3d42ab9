"""The fields that a renewal plan adds. The pieces of a split pipe are renewed together, and share rank and payback."""

from __future__ import annotations

from ..._core.fields import Field, largest, smallest, total
from ..._core.text import mark

RANK = Field("rank", mark("Rank"), int, 0, smallest)
SAVING = Field("saving", mark("Saving (money a year)"), decimals=0, merge=total)
PAYBACK = Field("payback_y", mark("Payback (years)"), decimals=1)
NPV = Field("npv", mark("Net present value (money)"), decimals=0, merge=total)
SELECTED = Field("selected", mark("In the plan (1 = yes)"), int, 0, largest)
HELD_BACK = Field("held_back", mark("Left out to protect pressures (1 = yes)"), int, 0, largest)

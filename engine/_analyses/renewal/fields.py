"""The fields that a renewal plan adds. The pieces of a split pipe are renewed together, and share rank and payback."""

from __future__ import annotations

from ..._core.fields import Field, largest, smallest, total
from ..._core.text import mark
from ..._planning import work_fields

RANK = Field("rank", mark("Rank"), int, 0, smallest)
SAVING = Field("saving", mark("Saving (money a year)"), decimals=0, merge=total)
PAYBACK = Field("payback_y", mark("Payback (years)"), decimals=1)
NPV = Field("npv", mark("Net present value (money)"), decimals=0, merge=total)
SELECTED = Field("selected", mark("In the plan (1 = yes)"), int, 0, largest)
HELD_BACK = Field("held_back", mark("Left out to protect pressures (1 = yes)"), int, 0, largest)
SAVE_BURST = Field("save_burst", mark("Repairs avoided (money a year)"), decimals=0, merge=total)
SAVE_CUT = Field("save_cut", mark("Outages avoided (money a year)"), decimals=0, merge=total)
SAVE_POWER = Field("save_power", mark("Energy saved (money a year)"), decimals=0, merge=total)
SAVE_DAMAGE = Field("save_damage", mark("Damage avoided (money a year)"), decimals=0, merge=total)
SAVE_RISE = Field("save_rise", mark("Yearly rise of the saving (0–1)"), decimals=3)
DUE_YEAR = Field("due_year", mark("Due in"), int, 0, smallest)
REASON = Field("reason", mark("Main reason"), str)
DAMAGE = Field("damage", mark("Damage of one burst (money)"), decimals=0)
RISK = Field("risk", mark("Risk (money a year)"), decimals=0, merge=total)
INSPECT = Field("inspect", mark("To be inspected (1 = yes)"), int, 0, largest)
RULES = Field("cost_rules", mark("Cost rules that apply"), str)
TREATMENT, PRICE_FACTOR = work_fields.TREATMENT, work_fields.PRICE_FACTOR
TREAT_LIFE, TREAT_LEFT, TREAT_C = work_fields.TREAT_LIFE, work_fields.TREAT_LEFT, work_fields.TREAT_C

ENERGY = mark("energy")
#: The values of `reason`, in the order of the saving's parts. They are stored in English, and translated when shown.
REASONS = (mark("bursts"), mark("outages"), ENERGY, mark("damage"))

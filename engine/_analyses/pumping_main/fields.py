"""The fields of a pumping main: a row for each size, the grid of choices, and the route."""

from __future__ import annotations

from ..._core.fields import Field
from ..._core.text import mark

NAME = Field("name", mark("Catalogue item"), str)
LOSS = Field("loss_m", mark("Head loss (m)"))
GRADIENT = Field("gradient", mark("Change gradient to the next size (money per m of head)"), decimals=0)
EFFICIENCY_NEEDED = Field("eff_needed", mark("Pump efficiency needed (0–1)"))
PIPE_PV = Field("pipe_pv", mark("Pipe over the life (money today)"), decimals=0)
ENERGY_PV = Field("energy_pv", mark("Energy over the life (money today)"), decimals=0)
TOTAL_COST = Field("total_cost", mark("Total cost (money today)"), decimals=0)
CHOSEN = Field("chosen", mark("Chosen (1 = yes)"), int, 0)
RULED_OUT = Field("ruled_out", mark("Ruled out by"), str)
PARALLEL = Field("parallel", mark("Pipes side by side"), int, 0)
DISCOUNT_RATE = Field("rate", mark("Discount rate (0–1)"))

"""The fields by which a renewal plan tells the tools after it what work it proposes. `works.py` reads them."""

from __future__ import annotations

from .._core.fields import Field
from .._core.text import mark

TREATMENT = Field("treatment", mark("Treatment"), str)
TREAT_LIFE = Field("treat_life", mark("Life of the treatment (years)"), decimals=0)
TREAT_LEFT = Field("treat_left", mark("Share of bursts that the treatment leaves (0–1)"))
TREAT_C = Field("treat_c", mark("Hazen–Williams C after the treatment"), decimals=0)
PRICE_FACTOR = Field("price_mult", mark("Factor on the price of the work"))

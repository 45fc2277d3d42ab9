"""The one cash flow of a renewal: it is paid at the start, and saves the same sum in each year of the pipe's life.

Money and savings are those of the base year, whichever year the work is done in. So a job is worth what its pipes are,
and anyone can check the figure from its cost and its saving.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from .catalogue import Size
from .settings import Finance


def life_of(size: Size, usual_years: float) -> float:
    """Return the size's own life in years, or else the usual one."""
    return size.life_years or usual_years


def net_present_value(saving: Any, cost: Any, life_years: Any, finance: Finance) -> Any:
    """Return, for numbers or arrays, today's worth of `saving` a year over the life, less `cost`."""
    return saving * finance.present_worth(life_years) - cost


def payback_years(saving: Any, cost: Any) -> np.ndarray:
    """Return the years, before interest, in which `saving` a year repays `cost`; NaN where it never does."""
    saving = np.asarray(saving, float)
    return np.divide(cost, saving, out=np.full(saving.shape, np.nan), where=saving > 0)

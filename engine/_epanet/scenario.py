"""A model as it is to be run: for how long, and with how much demand."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from .._core.checks import Range, check_ranges
from .._core.units import DAY, HOUR
from .document import Document
from .repair_inp import is_number
from .timers import timer_period_s
from .times import common_cycle_s, hours_text, pattern_lengths_s, time_option

DURATION_RANGE = Range(0, 87_840)
GROWTH_RANGE = Range(0, 100, above=True)


@dataclass(frozen=True)
class Scenario:
    """Give it to any function in the place of its `network`, which is a path or a WNTR model here too.

    `duration_h` is None for the model's own, or a whole cycle of its patterns if that is longer; 0 is one instant.
    `growth` multiplies the demands. A model that is written from the result has both.
    """

    network: Any
    duration_h: float | None = None
    growth: float = 1.0

    def __post_init__(self) -> None:
        check_ranges(self, duration_h=DURATION_RANGE, growth=GROWTH_RANGE)


def in_scenario(document: Document, scenario: Scenario) -> Document:
    """Return the portable document with the scenario's duration and demand multiplier."""
    own_s = time_option(document, "DURA")
    duration_s = _whole_cycle_s(document, own_s) if scenario.duration_h is None else round(scenario.duration_h * HOUR)
    if duration_s != own_s >= 0:
        document = replace(document, timer_period_s=timer_period_s(document))
        document = document.with_option("Duration", hours_text(duration_s), section="TIMES")
    multiplier = (document.option("DEMAND", "MULT") or ["1"])[-1]
    if scenario.growth != 1 and is_number(multiplier):
        document = document.with_option("Demand Multiplier", float(multiplier) * scenario.growth)
    return document


def _whole_cycle_s(document: Document, own_s: int) -> int:
    """A steady model is given whole days, so that it meets all of a tariff."""
    lengths_s = pattern_lengths_s(document, longer_than_s=own_s)
    if max(lengths_s, default=0) <= own_s:
        return own_s
    return common_cycle_s(lengths_s if own_s else {DAY, *lengths_s})

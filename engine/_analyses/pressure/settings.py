"""The settings of pressure management."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..._core.checks import NOT_NEGATIVE, Range, check_ranges
from ..._core.errors import InputError
from ..._core.text import mark, some, tr
from ..._economics.settings import LEAK_SHARE_RANGE, MIN_PRESSURE_M, Energy
from ..._hydraulics.fire_settings import Fire

#: In the order of the dialog's options.
CONTROLS = {"fixed": mark("one setting"), "day-night": mark("day and night"), "flow": mark("with the flow")}
LEAK_EXPONENT_RANGE = Range(0, 3, above=True)


@dataclass(frozen=True)
class PressureSettings:
    """How the valves are controlled, what the customers are owed, and what leakage is worth."""

    min_pressure_m: float = MIN_PRESSURE_M
    control: str = "fixed"  # or "day-night", "flow"
    leak_share: float = 0.0  # of the model's demands; its emitters and pipe leakage count anyway
    leak_exponent: float = 1.0  # N1: that share varies as the pressure to this power
    water_cost: float | None = None  # of a cubic metre
    fire: Fire | None = None
    energy: Energy = field(default_factory=Energy)  # for the pumps, whose bill the valves may change

    def __post_init__(self) -> None:
        check_ranges(self, min_pressure_m=NOT_NEGATIVE, leak_share=LEAK_SHARE_RANGE)
        check_ranges(self, leak_exponent=LEAK_EXPONENT_RANGE, water_cost=NOT_NEGATIVE)
        if self.control not in CONTROLS:
            raise InputError(
                tr("The control “{control}” is not one of: {known}.", control=self.control, known=some(CONTROLS))
            )

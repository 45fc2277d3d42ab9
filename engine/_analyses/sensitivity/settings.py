"""The settings of a sensitivity analysis."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from ..._core.checks import POSITIVE, check_ranges
from ..._core.errors import InputError
from ..._core.text import some, tr
from ..._economics.settings import LEAK_SHARE_RANGE
from ..friction import FrictionSettings

#: Multiples of today's value; for leakage, shares of the water that leaves the network.
SCENARIOS: Mapping[str, Sequence[float]] = {
    "energy_price": (0.5, 0.75, 1.5, 2.0),
    "hours": (0.5, 0.75, 1.25, 1.5),
    "efficiency": (0.7, 0.85, 1.1, 1.2),
    "pipe_price": (0.75, 0.9, 1.25, 1.5),
    "install_factor": (0.65, 0.85, 1.25, 1.5),
    "exponent": (0.8, 0.9, 1.1, 1.2),
    "life": (0.4, 0.7, 1.3, 1.6),
    "friction_factor": (0.75, 0.9, 1.1, 1.25),
    "demand": (0.75, 1.1, 1.25, 1.5),
    "leakage": (0.0, 0.1, 0.25, 0.5),
}


@dataclass(frozen=True)
class SensitivitySettings(FrictionSettings):
    """`leak_share` is the part of the model's demands that is really leakage. Emitters and pipe leaks come on top.

    `scenarios` replaces the usual values of the assumptions that it names, as {"life": (0.5, 2), "leakage": ()}:
    multiples of today's value or, for leakage, shares.
    """

    leak_share: float = 0.0
    scenarios: Mapping[str, Sequence[float]] | None = None

    def __post_init__(self) -> None:
        check_ranges(self, leak_share=LEAK_SHARE_RANGE)
        for factor, values in (self.scenarios or {}).items():
            if factor not in SCENARIOS or not isinstance(values, Collection):
                raise InputError(
                    tr(
                        "The scenarios for “{name}” must be a list of numbers under one of these names: {names}.",
                        name=factor,
                        names=some(SCENARIOS, len(SCENARIOS)),
                    )
                )
            for value in values:
                allowed = LEAK_SHARE_RANGE if factor == "leakage" else POSITIVE
                allowed.check(f"scenarios[{factor!r}]", "None" if value is None else value)


def values_of(settings: SensitivitySettings, factor: str) -> list[float]:
    return sorted(set(map(float, (settings.scenarios or {}).get(factor, SCENARIOS[factor]))))

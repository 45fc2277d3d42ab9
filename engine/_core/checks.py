"""The range of a numeric setting, declared once for the Python API and the dialogs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real

from .errors import InputError
from .text import number, tr


@dataclass(frozen=True)
class Range:
    low: float = -math.inf
    high: float = math.inf
    above: bool = False  # `low` itself is not allowed

    def check(self, label: str, value: object) -> None:
        """Refuses a value outside the range. None stands for "not given", and passes."""
        if value is None:
            return
        if not isinstance(value, Real) or not math.isfinite(value):
            raise InputError(tr("{name} must be a number, not “{value}”.", name=label, value=value))
        given = float(value)
        words = {"name": label, "value": number(given, None), "low": number(self.low, None)}
        if self.above and given <= self.low:
            raise InputError(tr("{name} is {value}; it must be above {low}.", **words))
        if given < self.low:
            raise InputError(tr("{name} is {value}; it must be at least {low}.", **words))
        if given > self.high == 1:
            raise InputError(tr("{name} is {value}; it must be a fraction up to 1. For 75 %, type 0.75.", **words))
        if given > self.high:
            high = number(self.high, None)
            raise InputError(tr("{name} is {value}; it must be at most {high}.", high=high, **words))


ANY = Range()
POSITIVE = Range(0, above=True)
NOT_NEGATIVE = Range(0)
FRACTION = Range(0, 1)
POSITIVE_FRACTION = Range(0, 1, above=True)


def check_ranges(settings: object, **ranges: Range) -> None:
    """Checks the named attributes of a settings object."""
    for name, allowed in ranges.items():
        allowed.check(f"{type(settings).__name__}.{name}", getattr(settings, name))


def check_table(value: object, kind: type, reader: str) -> None:
    """Refuses a path or a DataFrame in the place of the `kind` that the function `reader` makes of it."""
    if value is not None and not isinstance(value, kind):
        raise InputError(tr("Pass the table through {function}() first.", function=reader))

"""The units in which each version of EPANET reads a model's pressures (`initunits` and `convertunits` in input1.c)."""

from __future__ import annotations

from .._core.units import FOOT
from .document import Document, starts_with

_PSI_M = FOOT / 0.4333
#: Metres of water in one unit, by EPANET's own rounded factors.
_METRES = {"PSI": _PSI_M, "KPA": _PSI_M / 6.895, "BAR": _PSI_M / 0.068948, "METERS": 1.0, "FEET": FOOT}


def stated_unit(document: Document) -> str | None:
    """The unit that [OPTIONS] names. PRESSURE EXPONENT begins with the same word, and is another option."""
    rows = (row.tokens for row in document.rows("OPTIONS"))
    named = [unit for tokens in rows for unit in _METRES if starts_with(tokens, "PRESSURE", unit)]
    return named[-1] if named else None


def pressure_unit_m(document: Document, metric: bool, gravity: float, version: tuple[int, int]) -> float:
    """Metres of head in one unit of a valve's setting, a control's pressure or a limit of pressure-driven demand."""
    unit = stated_unit(document) or ("METERS" if metric else "PSI")
    if version < (2, 3):
        return _METRES["PSI" if not metric else "KPA" if unit == "KPA" else "METERS"] / gravity
    return _METRES[unit] / (1.0 if unit in ("METERS", "FEET") else gravity)


def emitter_unit_m(document: Document, metric: bool, gravity: float, version: tuple[int, int]) -> float:
    """The same for the pressure in an emitter's law, which EPANET 2.3 takes in metres or psi whatever is stated."""
    if version < (2, 3):
        return pressure_unit_m(document, metric, gravity, version)
    return 1.0 if metric else _PSI_M / gravity

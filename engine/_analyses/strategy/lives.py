"""How long the pipes of each material last: the user's table, or the usual assumption."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..._core.checks import Range
from ..._core.text import tr
from ..._tables.cells import fold
from ..._tables.grid import TableSource, read_grid
from ..._tables.records import Column, read_records, row_error


class Life(NamedTuple):
    """Ages in years: up to which all pipes survive, at which half do, and at which a tenth do."""

    life_min: float
    life_50: float
    life_10: float


#: An assumption, from within the range of published lives: see docs/methods/strategy.md.
USUAL_LIVES = {
    "cast_iron": Life(40, 90, 125),
    "ductile_iron": Life(40, 85, 115),
    "steel": Life(30, 70, 100),
    "galvanised_iron": Life(20, 50, 75),
    "asbestos_cement": Life(30, 65, 95),
    **dict.fromkeys(("pvc", "pe", "plastic", "concrete"), Life(40, 85, 115)),
}
OTHER_LIFE = Life(40, 80, 110)
#: Herz's curve exists only where the tenth's age lies this many times as far past `life_min` as the half's.
_LEAST_SPREAD, _MOST_SPREAD = 1.01, 8.5
_ANY_OTHER = ("", "*", "other", "others", "default", "all")

_YEARS = dict.fromkeys(("years", "year", "y", "yr", "yrs", "anos", "ans", "jahre"), 1.0)
_COLUMNS = (
    Column("material", "materiau|werkstoff|materiale|materiaal", "text"),
    Column("life_min", "minimum life|min life|life 100", required=True, allowed=Range(0, 500), units=_YEARS),
    Column("life_50", "median life|half life", required=True, allowed=Range(2, 500), units=_YEARS),
    Column("life_10", "", required=True, allowed=Range(2, 1000), units=_YEARS),
)


@dataclass(frozen=True)
class Lives:
    name: str
    rows: tuple[tuple[str, Life], ...]  # by the material as it was typed; "" stands for every other


def read_lives(source: TableSource) -> Lives:
    """Read `material`, `life_min`, `life_50` and `life_10` from a path, a DataFrame or a list of dictionaries."""
    grid = read_grid(source)
    rows: dict[str, tuple[str, Life]] = {}
    for row, values in read_records(grid, _COLUMNS):
        material = values.pop("material", "").strip()
        material, life = "" if fold(material) in _ANY_OTHER else material, Life(**values)
        half, tenth = life.life_50 - life.life_min, life.life_10 - life.life_min
        if not 0 < half < tenth:
            raise row_error(grid, row, tr("the ages must rise from life_min to life_50 to life_10."))
        if not _LEAST_SPREAD <= tenth / half <= _MOST_SPREAD:
            reason = tr("no survival curve fits these ages. Move life_50 towards the middle of the other two.")
            raise row_error(grid, row, reason)
        if rows.setdefault(fold(material), (material, life))[1] != life:
            raise row_error(grid, row, tr("“{material}” has other lives in an earlier row.", material=material))
    return Lives(grid.name, tuple(rows.values()))

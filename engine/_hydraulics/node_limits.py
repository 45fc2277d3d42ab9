"""The table of each node's own limits, and of the named load cases."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from .._core.checks import Range
from .._core.notices import About, Severity, notice
from .._core.text import tr
from .._tables.cells import fold
from .._tables.grid import Grid, TableSource, read_grid
from .._tables.records import Column, is_total, read_records, row_error, unread_headings
from .fire_settings import FIRE_FLOW_RANGE, FIRE_PRESSURE_M, Fire

MAX_CASES = 200
_METRES = {"m": 1.0, "mca": 1.0, "mce": 1.0, "mws": 1.0, "mh2o": 1.0, "bar": 10.194, "kpa": 0.10194, "mpa": 101.94}
_METRES.update(psi=0.3048 / 0.4333, ft=0.3048)
_LPS = {"l/s": 1.0, "lps": 1.0, "ls": 1.0, "m3/s": 1000.0, "m3/h": 1 / 3.6, "m3h": 1 / 3.6, "cmh": 1 / 3.6}
_LPS.update({"m3/d": 1 / 86.4, "l/min": 1 / 60, "lpm": 1 / 60, "gpm": 0.0630901964, "cfs": 28.316846592})
_PRESSURES = Range(-10, 10_000)
_COLUMNS = (
    Column("node_id", "node|junction|junction id|nudo|nodo|noeud|knoten|knoop|no|id", "text", True),
    Column(
        "min_pressure_m",
        "min pressure|minimum pressure|pressure min|p min|presion minima|pression minimale|pressao minima|"
        "pressione minima|mindestdruck|minimumdruk|minimum|min",
        allowed=_PRESSURES,
        units=_METRES,
    ),
    Column(
        "max_pressure_m",
        "max pressure|maximum pressure|pressure max|p max|presion maxima|pression maximale|pressao maxima|"
        "pressione massima|hochstdruck|maximumdruk|maximum|max",
        allowed=_PRESSURES,
        units=_METRES,
    ),
    Column("demand_lps", "demand|demanda|demande|domanda|bedarf|verbruik|flow|caudal", units=_LPS),
    Column(
        "fire_lps",
        "fire flow|fire demand|needed fire flow|required fire flow|fire|caudal de incendio|incendio|debit incendie|"
        "incendie|vazao de incendio|loschwasser|loschwasserbedarf|bluswater",
        allowed=Range(0, FIRE_FLOW_RANGE.high),
        units=_LPS,
    ),
    Column("case", "load case|loading|scenario|caso|escenario|hipotesis|cas|cenario|lastfall", "text"),
)
#: A heading that is passed over is named if it may hold a limit, and not if it holds remarks or coordinates.
_LIKE_A_LIMIT = re.compile(
    r"pres[sit]|druc?k|flow|demand|caudal|debit|vazao|fire|incendi|veloci|"
    r"(?<![a-z])(?:head|hgl|min|max|psi|bar|kpa|l/s|lps|gpm|m3|n?ff)(?![a-z])"
)
_VALUES = ("min_pressure_m", "max_pressure_m", "demand_lps", "fire_lps")


class NodeLimit(NamedTuple):
    node_id: str
    case: str  # empty for the model as it is
    min_pressure_m: float | None = None
    max_pressure_m: float | None = None
    demand_lps: float | None = None
    fire_lps: float | None = None  # on top of the demand


@dataclass(frozen=True)
class NodeLimits:
    name: str
    rows: tuple[NodeLimit, ...]
    warnings: tuple[str, ...] = ()

    def without_totals(self, node_ids: Collection[str]) -> tuple[NodeLimit, ...]:
        """Return the rows, less a spreadsheet's “Total”, unless the model has a node of that name."""
        return tuple(row for row in self.rows if not is_total([row.node_id]) or row.node_id in node_ids)

    def fire(self, pressure_m: float = FIRE_PRESSURE_M) -> Fire | None:
        """Return the fire flows of the rows that name no case, each as a hydrant; None if there are none."""
        rows = [row for row in self.without_totals(()) if row.fire_lps and not row.case]
        hydrants = [{"node_id": row.node_id, "flow_lps": row.fire_lps} for row in rows]
        return Fire(None, pressure_m, hydrants) if hydrants else None


def read_limits(source: TableSource) -> NodeLimits:
    """Reads nodes' own limits and load cases from a CSV or spreadsheet path, a DataFrame or a list of dictionaries.

    The columns are `node_id` and any of `min_pressure_m`, `max_pressure_m`, `demand_lps`, `fire_lps` and `case`.
    """
    grid = read_grid(source)
    cases: dict[str, str] = {"": ""}
    merged: dict[tuple[str, str], dict[str, float]] = {}
    records = read_records(grid, _COLUMNS)
    for row, values in records:
        typed = " ".join(values.get("case", "").split())
        own = merged.setdefault((values["node_id"], cases.setdefault(typed.casefold(), typed)), {})
        if len(cases) > MAX_CASES + 1:
            raise row_error(
                grid, row, tr("there are over {limit} cases. For fires, give a fire flow.", limit=MAX_CASES)
            )
        for name in _VALUES:
            if name in values and own.setdefault(name, values[name]) != values[name]:
                reason = tr("node {id} has another “{column}” above. Keep one.", id=values["node_id"], column=name)
                raise row_error(grid, row, reason)
        if own.get("min_pressure_m", _PRESSURES.low) > own.get("max_pressure_m", _PRESSURES.high):
            raise row_error(grid, row, tr("the minimum pressure is above the maximum."))
    if not any(merged.values()):
        reason = tr("no row gives a limit. Add a column “min_pressure_m”, “max_pressure_m” or “demand_lps”.")
        raise row_error(grid, records[0].row, reason)
    rows = (NodeLimit(node, case, **own) for (node, case), own in merged.items())
    return NodeLimits(grid.name, tuple(rows), _unread(grid))


def _unread(grid: Grid) -> tuple[str, ...]:
    if not (headings := [one for one in unread_headings(grid, _COLUMNS) if _LIKE_A_LIMIT.search(fold(one))]):
        return ()
    warning = notice(
        "These columns of {table} are not read: {ids}. If one holds a limit, rename it “min_pressure_m”, "
        "“max_pressure_m”, “demand_lps” or “fire_lps”.",
        About.READING,
        Severity.DECISIVE,
        table=grid.name,
        ids=headings,
    )
    return (warning,)

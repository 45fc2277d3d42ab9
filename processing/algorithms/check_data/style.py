"""The pipes by what they are taken as, with the mains that lack something marked."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ....engine._analyses import check_data
from ....engine._core.fields import DIAMETER, LENGTH, PIPE_ID
from ....engine._core.text import tr
from ...layers import symbols
from ...layers.categories import AMBER, categorise

fields = check_data.fields


def style_mains(layer: QgsVectorLayer) -> None:
    taken_as, lacks = f'"{fields.TAKEN_AS.name}"', f'"{fields.LACKS.name}"'
    looks = [
        ("closed", symbols.line(symbols.INK, 1.1), tr("Closed")),
        ("diameter", symbols.line(symbols.RED, 0.9), tr("Main with no diameter")),
        ("other", symbols.line(AMBER, 0.7), tr("Main with no material or year")),
        ("main", symbols.line(symbols.DARK_BLUE, 0.6), tr("Main, fully known")),
        ("no_main", symbols.line(symbols.PALE_BLUE, 0.35), tr("Connection, hydrant leg or drain")),
        ("gone", symbols.line(symbols.GREY, 0.35), tr("Not in service")),
    ]
    cases = (
        f"WHEN {taken_as} = 'closed' THEN 'closed'",
        f"WHEN {taken_as} IN ('connection', 'hydrant_leg', 'drain') THEN 'no_main'",
        f"WHEN {taken_as} <> 'main' THEN 'gone'",
        f"WHEN {lacks} LIKE 'diameter%' THEN 'diameter'",
        f"WHEN {lacks} <> '' THEN 'other'",
    )
    categorise(layer, f"CASE {' '.join(cases)} ELSE 'main' END", looks)
    symbols.map_tip(layer, PIPE_ID, (fields.TAKEN_AS, LENGTH, DIAMETER, fields.MATERIAL, fields.YEAR))

"""Pipes by J/J0: blue below 1, red above, wider as they are larger, and the worst on top."""

from __future__ import annotations

from dataclasses import replace
from html import escape

from qgis.core import QgsVectorLayer

from ....engine._analyses import friction
from ....engine._core.fields import DIAMETER, FLOW, PIPE_ID
from ....engine._core.text import number, tr
from ...layers import symbols

fields = friction.fields


def cures() -> dict[str, str]:
    """Return each cause with its cure, in words."""
    return {
        fields.ROUGH: tr("Rough: clean and line it, or relay it at the same size."),
        fields.NARROW: tr("Narrow: lay a wider pipe, or a second one beside it."),
    }


def style_friction(layer: QgsVectorLayer) -> None:
    classes = (
        (0.5, symbols.PALE_BLUE, tr("Ample: J under half of J0")),
        (1.0, symbols.BLUE, tr("Economic: J up to J0")),
        (2.0, symbols.PALE_RED, tr("Candidate: J up to {high} × J0", high=number(2))),
        (5.0, symbols.RED, tr("Candidate: J {low} to {high} × J0", low=number(2), high=number(5))),
        (1e30, symbols.DARK_RED, tr("Candidate: J over {low} × J0", low=number(5))),
    )
    symbols.graduate_pipes(layer, fields.RATIO, classes, bold_from=1.0)
    # A Shapefile cuts the name to ten letters.
    clean = (
        fields.CLEAN_J
        if fields.CLEAN_J.name in layer.fields().names()
        else replace(fields.CLEAN_J, name=fields.CLEAN_J.name[:10])
    )
    tip = (DIAMETER, FLOW, fields.J, clean, fields.J0, fields.ECONOMIC_DIAMETER, fields.FRICTION_COST)
    cases = "".join(
        f"""WHEN "{fields.CAUSE.name}" = '{cause}' THEN {symbols.quoted(escape(text))} """
        for cause, text in cures().items()
    )
    symbols.map_tip(layer, PIPE_ID, tip, f"[% CASE {cases}ELSE '' END %]")

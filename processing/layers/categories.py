"""A style by categories, and that of the problems which are found in a utility's layers."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsSymbol, QgsVectorLayer

from ...engine._assets.layout import fields
from ...engine._core.text import tr
from . import symbols

AMBER = "#e69f00"


def style_problems(layer: QgsVectorLayer) -> None:
    kind = f'"{fields.KIND.name}"'
    looks = [
        ("pipe", symbols.marker(symbols.DARK_RED, 4.2, "diamond"), tr("Problem with the mains")),
        ("source", symbols.marker(symbols.DARK_BLUE, 4.2, "square"), tr("Problem with a source")),
        ("valve", symbols.marker(AMBER, 3.6, "triangle"), tr("Problem with a valve")),
        ("customer", symbols.marker(symbols.BLUE, 2.2), tr("Problem with a customer")),
        ("hydrant", symbols.marker(symbols.RED, 2.6), tr("Problem with a hydrant")),
    ]
    subject = f"regexp_substr({kind}, '^(?:far|stray|junction|repeated|scattered)_(.*)')"
    categorise(layer, f"coalesce(nullif({subject}, ''), 'pipe')", looks)
    symbols.map_tip(layer, fields.FEATURE, (fields.LAYER,), f"<p>[% {symbols.html_of(fields.MESSAGE)} %]</p>")


def categorise(layer: QgsVectorLayer, expression: str, looks: Sequence[tuple[object, QgsSymbol, str]]) -> None:
    """The first is drawn on top."""
    for place, (_, symbol, _) in enumerate(looks):
        symbol.symbolLayer(0).setRenderingPass(len(looks) - place)
    renderer = QgsCategorizedSymbolRenderer(expression, [QgsRendererCategory(*look) for look in looks])
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)

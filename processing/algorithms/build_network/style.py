"""Problems by severity, with the errors on top and labelled."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsRendererCategory, QgsVectorLayer

from ....engine._analyses import build
from ....engine._core.text import mark, tr
from ...layers import symbols

fields = build.fields

_AMBER = "#e69f00"
_CLASSES = (
    (fields.ERROR, symbols.DARK_RED, 4.6, "diamond", mark("Error: stops the build")),
    (fields.WARNING, _AMBER, 3.8, "triangle", mark("Warning: check it")),
    (fields.NOTE, symbols.DARK_BLUE, 2.2, "circle", mark("Note: mended in the model")),
)


def style_problems(layer: QgsVectorLayer) -> None:
    categories = []
    for rank, (severity, colour, size, shape, text) in enumerate(_CLASSES):
        symbol = symbols.marker(colour, size, shape)
        symbol.symbolLayer(0).setRenderingPass(len(_CLASSES) - rank)
        categories.append(QgsRendererCategory(severity, symbol, tr(text)))
    renderer = QgsCategorizedSymbolRenderer(fields.SEVERITY.name, categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)
    first_sentence = f"""regexp_replace("{fields.MESSAGE.name}", '[.] .*', '.')"""
    text = f"""wordwrap(coalesce("{fields.FEATURE.name}" || ': ', '') || {first_sentence}, 32)"""
    is_error = f""""{fields.SEVERITY.name}" = {symbols.quoted(fields.ERROR)}"""
    symbols.label(layer, f"CASE WHEN {is_error} THEN {text} END", along_line=False, distance=2.4)
    symbols.map_tip(layer, fields.FEATURE, (fields.LAYER,), f"<p>[% {symbols.html_of(fields.MESSAGE)} %]</p>")

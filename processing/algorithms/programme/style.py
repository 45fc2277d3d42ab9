"""A programme by year, from dark red for the first to blue for the last. Jobs are bold and numbered."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....engine._analyses import programme
from ....engine._core.fields import DIAMETER, LENGTH, NEW_DIAMETER, PIPE_ID
from ....engine._core.ids import id_text
from ....engine._core.text import labelled, mark, tr
from ... import compat
from ...layers import symbols
from ...parameters.outputs import Style

_COLOURS = (symbols.DARK_RED, "#e8590c", "#e0b000", "#35b0a0", symbols.DARK_BLUE)

fields = programme.fields

_LATER = "later"
_OTHERS = {
    fields.DONE: (mark("Done before"), "#4b5560", 1.2),
    _LATER: (mark("For another year"), "#9b7fc4", 1.2),
    fields.DROPPED: (mark("Dropped"), "#8d949b", 0.8),
}


def jobs_style(ledger: programme.Ledger) -> Style:
    years, others = _years(ledger), _others(ledger)
    span = ledger.terms["years"][0], ledger.terms["years"][-1]

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(_jobs_renderer(years, others, *span))
        choices = [{tr(status): status} for status in fields.STATUSES]
        layer.setEditorWidgetSetup(
            layer.fields().indexOf(fields.STATUS.name), QgsEditorWidgetSetup("ValueMap", {"map": choices})
        )
        symbols.label(layer, symbols.number_of(fields.JOB_ID), along_line=True, size=8.5, distance=1.0)
        settings = layer.labeling().settings()
        settings.placement = QgsPalLayerSettings.Placement.Horizontal  # on its side, a 6 reads as a 9
        text = settings.format()
        text.buffer().setSize(1.3)
        settings.setFormat(text)
        layer.labeling().setSettings(settings)
        tip = (
            fields.NAME,
            fields.JOB_YEAR,
            fields.STATUS,
            LENGTH,
            fields.SIZES,
            fields.COST,
            fields.SAVING,
            fields.AVOIDED,
        )
        symbols.map_tip(layer, fields.JOB_ID, tip, f"[% {symbols.html_of(fields.REASON)} %]")

    return style


def pipes_style(ledger: programme.Ledger) -> Style:
    years = _years(ledger)

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(_pipes_renderer(years))
        names = layer.fields().names()
        tip = (PIPE_ID, fields.JOB_ID, fields.JOB_YEAR, fields.ON_ROAD, LENGTH, DIAMETER)
        title, *others = (field for field in tip if field.name in names)
        proposed = "''"
        if NEW_DIAMETER.name in names:
            label = symbols.quoted(escape(labelled(NEW_DIAMETER.heading, "")))
            proposed = f"{label} || {symbols.html_of(NEW_DIAMETER)}"
        outside = f'"{fields.JOB_ID.name}" IS NULL'
        more = f"[% CASE WHEN {outside} THEN {symbols.html_of(fields.WHY_NOT)} ELSE {proposed} END %]"
        symbols.map_tip(layer, title, others, more)

    return style


def follow_edit(layer: QgsVectorLayer, ledger: programme.Ledger) -> None:
    """Give a layer of jobs or pipes the classes that it now needs, unless the user has styled it otherwise."""
    old, years = layer.renderer(), ledger.terms["years"]
    if not isinstance(old, QgsCategorizedSymbolRenderer):
        return
    for new in (_jobs_renderer(_years(ledger), _others(ledger), years[0], years[-1]), _pipes_renderer(_years(ledger))):
        if new.classAttribute() == old.classAttribute():
            had, needs = ({id_text(compat.plain(one.value())) for one in which.categories()} for which in (old, new))
            if had != needs:
                layer.setRenderer(new)
            return


def _years(ledger: programme.Ledger) -> list[int]:
    return sorted(set(map(int, ledger.of_counted(fields.JOB_YEAR))))


def _others(ledger: programme.Ledger) -> set[str]:
    """The classes of the jobs that do not count."""
    return {one if one in _OTHERS else _LATER for one in ledger.jobs[fields.STATUS][~ledger.counts]}


def _jobs_renderer(years: Sequence[int], others: set[str], first: int, last: int) -> QgsCategorizedSymbolRenderer:
    status, year = f'"{fields.STATUS.name}"', f'"{fields.JOB_YEAR.name}"'
    expression = (
        f"CASE WHEN {status} = '{fields.DROPPED}' THEN {status} WHEN {year} >= {first} AND {year} <= {last} "
        f"THEN to_string(to_int({year})) WHEN {status} = '{fields.DONE}' THEN {status} ELSE '{_LATER}' END"
    )
    categories = _by_year(years, 1.6)
    for value, (label, colour, width) in _OTHERS.items():
        categories += [QgsRendererCategory(value, symbols.line(colour, width), tr(label))] * (value in others)
    return QgsCategorizedSymbolRenderer(expression, categories)


def _pipes_renderer(years: Sequence[int]) -> QgsCategorizedSymbolRenderer:
    others = QgsRendererCategory("", symbols.line(symbols.GREY, 0.35), tr("Not in the programme"))
    renderer = QgsCategorizedSymbolRenderer(fields.JOB_YEAR.name, [*_by_year(years, 1.2), others])
    renderer.setUsingSymbolLevels(True)
    return renderer


def _by_year(years: Sequence[int], width: float) -> list[QgsRendererCategory]:
    first, *between, last = map(QColor, _COLOURS)
    stops = [QgsGradientStop(place / (len(between) + 1), colour) for place, colour in enumerate(between, 1)]
    ramp, categories = QgsGradientColorRamp(first, last, False, stops), []
    for place, year in enumerate(years):
        symbol = symbols.line(ramp.color(place / max(1, len(years) - 1)).name(), width)
        symbol.symbolLayer(0).setRenderingPass(1)
        categories.append(QgsRendererCategory(year, symbol, str(year)))
    return categories

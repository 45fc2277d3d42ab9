"""A sheet for each work: its close-up, where it lies, its figures and its pipes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsRectangle

from ....engine._core.quantities import money
from ....engine._core.text import number, some, tr
from ..summary import Summary
from .lettering import BODY, HEADING, MARGIN, SMALL, Box
from .maps import View
from .pages import GAP, SIDE_WIDTH, key_figures, start_page
from .sheet import Highlight, Map, Sheet, Text
from .tables import ROW_HEIGHT, Columns
from .works import Work

_ROWS_UNDER_A_MAP, _ROWS_ALONE = 8, 15
_HEADING, _NOTES = HEADING._replace(size=13), BODY._replace(size=8.5)


def work_pages(
    sheet: Sheet, title: str, summary: Summary, view: View | None, layers: Sequence[Any], works: Sequence[Work]
) -> None:
    """All are laid out alike, for the one that needs most room."""
    sheet.first_of_atlas = len(sheet.pages)
    full_width = sheet.width - 2 * MARGIN
    width = full_width - SIDE_WIDTH - GAP
    notes = ["\n".join(_NOTES.shortened(text, 2.6 * width) for text in work.notes) for work in works]
    notes_height = max(_NOTES.height(text, width) + 2 if text else 0 for text in notes)
    lists = [work.pipes for work in works if work.pipes and work.pipes.rows]
    columns, table_height, most = None, 0.0, _ROWS_UNDER_A_MAP if view else _ROWS_ALONE
    if lists:
        rows = [row for one in lists for row in one.rows[:most]]
        columns = Columns(lists[0].header, rows, lists[0].text_columns, full_width)
        table_height = columns.header_height + ROW_HEIGHT * min(most, max(len(one.rows) for one in lists)) + 0.1
    whole = view.extent() if view else None
    for work, note in zip(works, notes):
        room = start_page(sheet, title, summary)
        sheet.text(_HEADING.shortened(work.heading, 0.95 * room.width), room.x, room.y - 1, room.width, _HEADING)
        sheet.add(Text(Box(room.x, room.y + 6.5, width, notes_height), note, _NOTES))
        top = room.y + 6.5 + notes_height
        below = Box(room.x, room.bottom - table_height - 4, room.width, table_height)
        x = room.x + width + GAP
        y = room.y + 6.5 + key_figures(sheet, work.figures, x, room.y + 6.5)
        if view and whole:
            bottom = below.y - 2 if columns else room.bottom
            close_up, locator = Box(room.x, top, width, bottom - top), Box(x, y, SIDE_WIDTH, max(10.0, bottom - y))
            extent = _extent(view, work) or whole
            band = Highlight(layers.index(work.layer), [feature.id() for feature in work.features])
            shown = view.framed(extent, close_up, 1.5)
            marks = [mark for source, wanted in work.marked for mark in source.marks(view, shown, wanted)]
            sheet.add(Map(close_up, "close-up", shown, band, marks=marks))
            sheet.add(Map(locator, "locator", view.framed(whole, locator, 1.14), band, extent))
        else:
            below = below._replace(y=min(below.y, max(y, top) + 2))
        if columns and work.pipes:
            sheet.add(columns.table(work.pipes.rows, below, lines=1))
            sheet.line_of_text(_unlisted(work, most), room.x, below.bottom + 1, room.width, SMALL)


def _extent(view: View, work: Work) -> QgsRectangle | None:
    boxes = [feature.geometry().boundingBox() for feature in work.features if feature.hasGeometry()]
    for box in boxes[1:]:
        boxes[0].combineExtentWith(box)
    return view.projected(boxes[0], work.layer) if boxes else None


def _unlisted(work: Work, most: int) -> str:
    if not work.pipes or len(work.pipes.rows) <= most:
        return ""
    ids = [row[min(work.pipes.text_columns, default=0)] for row in work.pipes.rows[most:]]
    words = {"count": number(len(ids)), "ids": some(ids, 20)}
    if work.pipe_costs:
        return tr("… and {count} more, for {cost}: {ids}.", cost=money(sum(work.pipe_costs[most:])), **words)
    return tr("… and {count} more: {ids}.", **words)

"""The pages that every report has: the map, then each result's chart, assumptions and ranked table."""

from __future__ import annotations

import datetime
from collections.abc import Sequence

from ....engine._core.text import number, tr
from ..charts import draw
from ..summary import Chart, Listing, Pair, Summary
from .maps import View, add_legend, add_map, add_scale_bar
from .sheet import (
    ACCENT,
    BODY,
    CELL,
    FIGURE,
    HEADING,
    MARGIN,
    ROW_HEIGHT,
    SMALL,
    TINT,
    TITLE,
    Box,
    Sheet,
    Type,
    literal,
)

SIDE_WIDTH = 76.0
GAP = 7.0
_MOST_FIGURES = 6
_MOST_TABLE_PAGES = 2
_WARNING = Type(8.5, "#8a4b00")
_CHART_SHRINK = 0.85  # of matplotlib's 10-point text


def start_page(sheet: Sheet, title: str, summary: Summary) -> Box:
    """Adds a page with its head and foot. Returns the room between them."""
    sheet.new_page()
    width = sheet.width - 2 * MARGIN
    sheet.line_of_text(title, MARGIN, MARGIN - 2, width, TITLE)
    subtitle = " · ".join(part for part in (summary.title, summary.subject) if part and part != title)
    sheet.line_of_text(subtitle, MARGIN, MARGIN + 7, width, BODY._replace(colour=SMALL.colour))
    sheet.fill(Box(MARGIN, MARGIN + 13, width, 0.5), ACCENT)
    made = tr("Made by Gradeline on {date}. Money is in the currency of the prices given.", date=datetime.date.today())
    sheet.label(literal(made), Box(MARGIN, sheet.height - 10, width, 5), SMALL)
    return Box(MARGIN, MARGIN + 18, width, sheet.height - MARGIN - 31)


def first_page(sheet: Sheet, title: str, summary: Summary, view: View | None) -> None:
    """The map, or the main chart of a result that has none, with the key figures and the verdict."""
    room = start_page(sheet, title, summary)
    width = room.width - SIDE_WIDTH - GAP
    verdict = " ".join(summary.verdict)
    caution = (
        tr("Read the warnings ({count}) on the next page.", count=len(summary.warnings)) if summary.warnings else ""
    )
    below = BODY.height(verdict, width) + (6 if caution else 0)
    main = Box(room.x, room.y, width, room.height - below - 4)
    y = main.y + main.height + 4
    y += sheet.text(verdict, room.x, y, width, BODY)
    if caution:
        sheet.text(caution, room.x, y + 1.5, width, _WARNING)
    x = room.x + width + GAP
    y = room.y + _figures(sheet, summary.figures[:_MOST_FIGURES], x, room.y) + 4
    if view:
        item = add_map(sheet, view, main)
        add_scale_bar(sheet, item, main)
        y += sheet.text(tr("Legend"), x, y, SIDE_WIDTH, HEADING)
        add_legend(sheet, view, item, Box(x, y, SIDE_WIDTH, room.y + room.height - y))
    elif summary.charts:
        _chart(sheet, summary.charts[0], main)


def detail_pages(sheet: Sheet, title: str, summary: Summary, charts: Sequence[Chart], *, with_verdict: bool) -> None:
    room = start_page(sheet, title, summary)
    charts = charts[:2]
    left = 0.58 * room.width + GAP if charts else 0.0
    height = min((room.height + GAP) / max(1, len(charts)), 0.75 * left)
    for place, chart in enumerate(charts):
        _chart(sheet, chart, Box(room.x, room.y + place * height, left - GAP, height - GAP))
    notes = _Notes(sheet, title, summary, Box(room.x + left, room.y, room.width - left, room.height))
    if with_verdict:
        notes.section(tr("Verdict"), [("", line) for line in summary.verdict], BODY)
    notes.section(tr("Warnings"), [("", warning) for warning in summary.warnings], _WARNING)
    notes.section(tr("Assumptions"), summary.assumptions, CELL)
    if summary.listings and summary.listings[0].rows:
        _table_pages(sheet, title, summary, summary.listings[0])


def _figures(sheet: Sheet, figures: Sequence[Pair], x: float, top: float) -> float:
    """Two cards to a row. Returns the height taken."""
    y, width = top, (SIDE_WIDTH - 2) / 2
    for first in range(0, len(figures), 2):
        row = figures[first : first + 2]
        width = width if len(row) == 2 else SIDE_WIDTH
        height = 11 + max(SMALL.height(label, width - 5) for label, _ in row)
        for place, (label, value) in enumerate(row):
            left = x + place * (width + 2)
            sheet.fill(Box(left, y, width, height), TINT)
            sheet.line_of_text(value, left + 2.5, y + 2.2, width - 5, FIGURE)
            sheet.text(label, left + 2.5, y + 8.8, width - 5, SMALL)
        y += height + 2
    return y - top


def _chart(sheet: Sheet, chart: Chart, box: Box) -> None:
    y = box.y + sheet.text(chart.title, box.x, box.y, box.width, HEADING) + 1
    if chart.caption:
        y += sheet.text(chart.caption, box.x, y, box.width, SMALL) + 1
    height = box.y + box.height - y
    inches = 25.4 * _CHART_SHRINK
    sheet.picture(draw(chart, "png", (box.width / inches, height / inches)), Box(box.x, y, box.width, height))


class _Notes:
    """A column of text that runs on to further pages."""

    def __init__(self, sheet: Sheet, title: str, summary: Summary, box: Box) -> None:
        self._sheet, self._heading, self._box, self._y = sheet, (title, summary), box, box.y

    def section(self, heading: str, lines: Sequence[Pair], look: Type) -> None:
        if not lines:
            return
        self._make_room(20)
        self._y += self._sheet.text(heading, self._box.x, self._y, self._box.width, HEADING) + 1.5
        for label, value in lines:
            indent = min(0.42 * self._box.width, 60) if label else 0.0
            self._make_room(
                max(SMALL.height(label, indent - 2) if label else 0, look.height(value, self._box.width - indent))
            )
            x, y = self._box.x, self._y
            taken = self._sheet.text(label, x, y, indent - 2, SMALL) if label else 0.0
            self._y += max(taken, self._sheet.text(value, x + indent, y, self._box.width - indent, look)) + 1.6
        self._y += 3

    def _make_room(self, height: float) -> None:
        if self._y + height > self._box.y + self._box.height:
            self._box = start_page(self._sheet, *self._heading)
            self._y = self._box.y


def _table_pages(sheet: Sheet, title: str, summary: Summary, listing: Listing) -> None:
    shown = 0
    for _ in range(_MOST_TABLE_PAGES):
        room = start_page(sheet, title, summary)
        y = room.y + sheet.text(listing.title, room.x, room.y, room.width, HEADING) + 1
        if listing.caption:
            y += sheet.text(listing.caption, room.x, y, room.width, SMALL) + 1
        box = Box(room.x, y + 1, room.width, room.y + room.height - y - 5)
        rows = listing.rows[shown : shown + int((box.height - 12) / ROW_HEIGHT)]
        sheet.table(listing.header, rows, listing.text_columns, box)
        shown += len(rows)
        if shown == len(listing.rows):
            return
    more = tr("The first {count} rows are shown. The layer holds them all.", count=number(shown))
    sheet.text(more, room.x, box.y + box.height, room.width, SMALL)

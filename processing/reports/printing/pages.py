"""The pages that every report has: one that stands alone, then each result's charts, assumptions and tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....engine._core.text import number, tr
from ..summary import Chart, Listing, Pair, Summary, made_by
from .lettering import ACCENT, BODY, CELL, FIGURE, HEADING, MARGIN, SMALL, TINT, TITLE, WARNING, Box, Type
from .maps import View
from .sheet import Fill, Legend, Map, Picture, Sheet, Text
from .tables import Columns

SIDE_WIDTH = 76.0
GAP = 7.0
SHORT_TABLE = 15  # rows
_MOST_FIGURES = 8
_WARNINGS_SHARE, _VERDICT_SHARE = 0.16, 0.33  # of the first page's height, at most
_LEAD = Type(11, bold=True)


def start_page(sheet: Sheet, title: str, summary: Summary) -> Box:
    """Adds a page with its head and foot. Returns the room between them."""
    sheet.new_page()
    width = sheet.width - 2 * MARGIN
    sheet.line_of_text(title, MARGIN, MARGIN - 2, width, TITLE)
    subtitle = " · ".join(part for part in (summary.title, summary.subject) if part and part != title)
    sheet.line_of_text(subtitle, MARGIN, MARGIN + 7, width, BODY._replace(colour=SMALL.colour))
    sheet.add(Fill(Box(MARGIN, MARGIN + 13, width, 0.5), ACCENT))
    sheet.line_of_text(made_by(summary), MARGIN, sheet.height - 10, width - 45, SMALL)
    return Box(MARGIN, MARGIN + 18, width, sheet.height - MARGIN - 31)


def number_pages(sheet: Sheet) -> None:
    box = Box(sheet.width - MARGIN - 40, sheet.height - 10, 40, 5)
    for place, page in enumerate(sheet.pages, 1):
        page.append(Text(box, tr("Page {page} of {count}", page=place, count=len(sheet.pages)), SMALL, right=True))


def opening_pages(sheet: Sheet, title: str, summary: Summary, view: View | None) -> None:
    if view or summary.charts:
        later = first_page(sheet, title, summary, view)
        detail_page(sheet, title, summary, summary.charts[0 if view else 1 :], (), later)
    else:
        _notes(Flow(sheet, title, summary, _head(sheet, title, summary)[0]), summary, (), summary.warnings)


def _head(sheet: Sheet, title: str, summary: Summary) -> tuple[Box, Box]:
    """Start a page with the verdict and the key figures. Return the room under each."""
    room = start_page(sheet, title, summary)
    width = room.width - SIDE_WIDTH - GAP
    top = room.y + _verdict(sheet, summary.verdict, Box(room.x, room.y, width, _VERDICT_SHARE * room.height)) + 2
    x = room.x + width + GAP
    below_figures = room.y + key_figures(sheet, summary.figures[:_MOST_FIGURES], x, room.y) + 3
    side = Box(x, below_figures, SIDE_WIDTH, room.bottom - below_figures)
    return Box(room.x, top + 1, width, room.bottom - top - 1), side


def first_page(sheet: Sheet, title: str, summary: Summary, view: View | None) -> Sequence[str]:
    """Add the verdict, the key figures, the map or else the main chart. Return the warnings that found no room."""
    room, side = _head(sheet, title, summary)
    lines, later = _first_warnings(summary.warnings, room.width, _WARNINGS_SHARE * (sheet.height - MARGIN - 31))
    y = room.bottom - sum(WARNING.height(line, room.width) + 1 for line in lines)
    main = room._replace(height=y - room.y - (2.5 if lines else 0))
    for line in lines:
        y += sheet.text(line, room.x, y, room.width, WARNING) + 1
    if view:
        sheet.add(Map(main, "map", view.framed(view.extent(), main, 1.14)))
        y = side.y + sheet.text(tr("Legend"), side.x, side.y, side.width, HEADING) + 1
        sheet.add(Legend(Box(side.x, y, side.width, side.bottom - y)))
    elif summary.charts:
        chart_in(sheet, summary.charts[0], main)
    return later


def _verdict(sheet: Sheet, lines: Sequence[str], box: Box) -> float:
    """Its first line stands out. A long one runs its other lines together, then is set smaller. Returns its height."""
    together = [*lines[:1], " ".join(lines[1:])]
    for texts, shrink in ((lines, 1.0), *((together, shrink) for shrink in (1.0, 0.92, 0.85, 0.78))):
        looks = (BODY if place else _LEAD for place in range(len(texts)))
        sized = [(text, look._replace(size=look.size * shrink)) for text, look in zip(texts, looks) if text]
        if sum(look.height(text, box.width) + 1.2 for text, look in sized) <= box.height:
            break
    y = box.y
    for text, look in sized:
        y += sheet.text(look.shortened(text, 12 * box.width), box.x, y, box.width, look) + 1.2
    return y - box.y


def _first_warnings(warnings: Sequence[str], width: float, height: float) -> tuple[list[str], Sequence[str]]:
    """The lines for the first page, and the warnings that it has no room for."""
    lines: list[str] = []
    for warning in warnings:
        line = tr("Warning: {text}", text=warning)
        height -= WARNING.height(line, width) + 1
        if height < 0:
            later = warnings[len(lines) :]
            if not lines:
                return [tr("Read the warnings ({count}) on the next page.", count=len(later))], later
            return [*lines, tr("Read the other warnings ({count}) on the next page.", count=len(later))], later
        lines.append(line)
    return lines, ()


def key_figures(sheet: Sheet, figures: Sequence[Pair], x: float, top: float) -> float:
    """Two cards to a row. Returns the height taken."""
    y, width = top, (SIDE_WIDTH - 2) / 2
    for first in range(0, len(figures), 2):
        row = figures[first : first + 2]
        width = width if len(row) == 2 else SIDE_WIDTH
        height = 11 + max(SMALL.height(label, width - 5) for label, _ in row)
        for place, (label, value) in enumerate(row):
            left = x + place * (width + 2)
            sheet.add(Fill(Box(left, y, width, height), TINT))
            # A figure is set smaller rather than cut short.
            size = max(5.0, FIGURE.size * min(1.0, 0.94 * (width - 5) / max(FIGURE.width(value), 1.0)))
            sheet.text(value, left + 2.5, y + 2.2 + 0.25 * (FIGURE.size - size), width - 5, FIGURE._replace(size=size))
            sheet.text(label, left + 2.5, y + 8.8, width - 5, SMALL)
        y += height + 2
    return y - top


def detail_page(
    sheet: Sheet, title: str, summary: Summary, charts: Sequence[Chart], verdict: Sequence[str], warnings: Sequence[str]
) -> None:
    """With a `verdict`, it is for a result that had no first page."""
    room = start_page(sheet, title, summary)
    charts = charts[:2]
    left = 0.58 * room.width + GAP if charts else 0.0
    height = min((room.height + GAP) / max(1, len(charts)), 0.75 * left)
    for place, chart in enumerate(charts):
        chart_in(sheet, chart, Box(room.x, room.y + place * height, left - GAP, height - GAP))
    notes = Flow(sheet, title, summary, Box(room.x + left, room.y, room.width - left, room.height))
    _notes(notes, summary, verdict, warnings)


def _notes(notes: Flow, summary: Summary, verdict: Sequence[str], warnings: Sequence[str]) -> None:
    notes.section(tr("Verdict"), [("", line) for line in verdict], BODY)
    notes.section(tr("Warnings"), [("", warning) for warning in warnings], WARNING)
    notes.section(tr("Figures"), summary.figures if verdict else summary.figures[_MOST_FIGURES:], CELL)
    notes.section(tr("Assumptions"), summary.assumptions, CELL)


def chart_in(sheet: Sheet, chart: Chart, box: Box) -> None:
    y = box.y + sheet.text(chart.title, box.x, box.y, box.width, HEADING) + 1
    if chart.caption:
        y += sheet.text(chart.caption, box.x, y, box.width, SMALL) + 1
    sheet.add(Picture(Box(box.x, y, box.width, box.bottom - y), chart))


class Flow:
    """Text and tables that run on to further pages. Without a box, it starts on a new one."""

    def __init__(self, sheet: Sheet, title: str, summary: Summary, box: Box | None = None) -> None:
        self._sheet, self._heading = sheet, (title, summary)
        self._box = box or Box(MARGIN, 0, sheet.width - 2 * MARGIN, 0)
        self._y = self._box.y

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

    def fits(self, listing: Listing) -> bool:
        """Whether all of it goes on this page."""
        return self._y + self._height(listing, self._columns(listing)) <= self._box.bottom

    def table(
        self, listing: Listing, most_pages: int | None = None, columns: Columns | None = None, top: int | None = None
    ) -> None:
        """A short one is never split. With `top`, only that many rows."""
        count, listing = len(listing.rows), replace(listing, rows=listing.rows[:top])
        columns = columns or self._columns(listing)
        start = listing if len(listing.rows) <= SHORT_TABLE else replace(listing, rows=listing.rows[:4])
        shown = pages = 0
        while shown < len(listing.rows) and pages != most_pages:
            self._make_room(self._box.height if shown else self._height(start, columns))
            x, width = self._box.x, self._box.width
            self._y += self._sheet.line_of_text(listing.title, x, self._y, width, HEADING) + 1
            if listing.caption:
                self._y += self._sheet.text(listing.caption, x, self._y, width, SMALL) + 1
            table = columns.table(listing.rows[shown:], Box(x, self._y, width, self._box.bottom - self._y - 4))
            self._sheet.add(table)
            self._y = table.box.bottom + 1
            shown, pages = shown + len(table.rows) - 1, pages + 1
        if shown < count:
            more = tr("The first {count} rows are shown. The layer holds them all.", count=number(shown))
            self._y += self._sheet.text(more, self._box.x, self._y, self._box.width, SMALL)
        self._y += 5

    def _columns(self, listing: Listing) -> Columns:
        return Columns(listing.header, listing.rows, listing.text_columns, self._box.width)

    def _height(self, listing: Listing, columns: Columns) -> float:
        caption = SMALL.height(listing.caption, self._box.width) + 1 if listing.caption else 0.0
        return 10 + caption + columns.table(listing.rows, Box(0, 0, self._box.width, self._sheet.height)).box.height

    def _make_room(self, height: float) -> None:
        if self._y + height > self._box.bottom:
            self._box = start_page(self._sheet, *self._heading)
            self._y = self._box.y

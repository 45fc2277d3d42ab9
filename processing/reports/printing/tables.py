"""Tables: the widths of their columns, and the heights of their rows."""

from __future__ import annotations

from collections.abc import Sequence

from .lettering import CELL, HEADER_CELL, Box
from .sheet import Table

CELL_MARGIN, COLUMN_GAP = 1.1, 4.0
ROW_HEIGHT = 5.7  # of one line
_MOST_LINES = 4
_NARROWEST_TEXT = 16.0
_MOST_STRETCH = 2.4


class Columns:
    """Numbers keep their width. Long texts share what is left, and wrap."""

    def __init__(
        self, header: Sequence[str], rows: Sequence[Sequence[str]], text_columns: Sequence[int], width: float
    ) -> None:
        self._header, self._text_columns = header or [""] * len(rows[0]), text_columns
        needs = [
            1.06 * max(*map(HEADER_CELL.width, title.split()), HEADER_CELL.width(title) / 2.2, _widest(cells), 6.0)
            for title, *cells in zip(self._header, *rows)
        ]
        room = width - COLUMN_GAP * len(needs) - 1
        spare = room - sum(need for place, need in enumerate(needs) if place not in text_columns)
        for done, place in enumerate(sorted(text_columns, key=needs.__getitem__)):
            needs[place] = min(needs[place], max(_NARROWEST_TEXT, spare / (len(text_columns) - done)))
            spare -= needs[place]
        # Across a whole page, the eye loses the row of a table with few columns.
        stretch = min(room / sum(needs), _MOST_STRETCH)
        self._widths = [need * stretch for need in needs]
        self.header_height = 2 * CELL_MARGIN + max(map(HEADER_CELL.height, self._header, self._widths))

    def table(self, rows: Sequence[Sequence[str]], box: Box, lines: int = _MOST_LINES) -> Table:
        """Of as many of the rows as the box holds."""
        cells, heights = [self._header], [self.header_height]
        for row in rows:
            shown, height = list(row), ROW_HEIGHT
            for place in self._text_columns:
                width = self._widths[place]
                shown[place] = CELL.shortened(row[place], width * (0.95 if lines == 1 else 0.85 * lines))
                if CELL.width(shown[place]) > 0.95 * width:
                    shown[place] = " ".join(CELL.shortened(word, 0.95 * width) for word in shown[place].split())
                    height = max(height, CELL.height(shown[place], width) + 2 * CELL_MARGIN)
            if sum(heights) + height > box.height:
                break
            cells.append(shown)
            heights.append(height)
        width = sum(self._widths) + COLUMN_GAP * len(self._widths)
        return Table(box._replace(width=width, height=sum(heights)), cells, self._widths, heights, self._text_columns)


def _widest(cells: Sequence[str]) -> float:
    return max(map(CELL.width, sorted(set(cells), key=len)[-20:]), default=0.0)

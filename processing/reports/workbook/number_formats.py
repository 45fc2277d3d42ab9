"""Number formats for a workbook that GDAL wrote, which gives its numbers none."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import IO

from .sheets import Sheet

_MOST_DECIMALS = 6
_FIRST_FORMAT_ID = 200  # clear of Excel's own, and of GDAL's for dates
_YEARS = range(1800, 2301)
_NUMBER_CELL = re.compile(rb'<c r="([A-Z]+)(\d+)">(\s*<v>([^<]*))')


class NumberFormats:
    """One cell style for each count of decimals, after those that `styles` (the part xl/styles.xml) has."""

    def __init__(self, styles: bytes) -> None:
        codes = [b"#,##0" + b".".ljust(decimals + 1, b"0") * bool(decimals) for decimals in range(_MOST_DECIMALS + 1)]
        ids = range(_FIRST_FORMAT_ID, _FIRST_FORMAT_ID + len(codes))
        formats = [b'<numFmt numFmtId="%d" formatCode="%s"/>' % pair for pair in zip(ids, codes)]
        styles, _ = _extended(styles, b"numFmts", formats)
        cells = [b'<xf numFmtId="%d" applyNumberFormat="1"/>' % one for one in ids]
        self.styles, self._first = _extended(styles, b"cellXfs", cells)

    def apply(self, start: bytes, rest: IO[bytes], sheet: Sheet) -> Iterator[bytes]:
        """Yield a worksheet's XML with its numbers styled. Without `sheet.decimals`, each keeps those it was given."""

        def styled(cell: re.Match[bytes]) -> bytes:
            decimals = sheet.decimals[_column(cell[1])] if sheet.decimals else _own_decimals(float(cell[4]))
            if decimals is None:
                return cell[0]
            style = self._first + min(max(decimals, 0), _MOST_DECIMALS)
            return b'<c r="%s%s" s="%d">%s' % (cell[1], cell[2], style, cell[3])

        while more := rest.read(2**20):
            rows, end, start = (start + more).rpartition(b"</row>")
            yield _NUMBER_CELL.sub(styled, rows + end)
        yield _NUMBER_CELL.sub(styled, start)


def _extended(styles: bytes, tag: bytes, items: list[bytes]) -> tuple[bytes, int]:
    """Return the styles with these items at the end of that list, and how many it had."""
    found = re.search(rb'<%s count="\d+">(.*?)</%s>' % (tag, tag), styles, re.S)
    if found is None:
        raise RuntimeError(f"GDAL wrote no {tag.decode()}")
    count = len(re.findall(rb"<(?:xf|numFmt)\b", found[1]))
    whole = b'<%s count="%d">%s%s</%s>' % (tag, count + len(items), found[1], b"".join(items), tag)
    return styles[: found.start()] + whole + styles[found.end() :], count


def _column(letters: bytes) -> int:
    place = 0
    for letter in letters:
        place = 26 * place + letter - ord("A") + 1
    return place - 1


def _own_decimals(value: float) -> int | None:
    if value.is_integer():
        return None if int(value) in _YEARS else 0
    return len(f"{value:.{_MOST_DECIMALS}f}".rstrip("0").partition(".")[2]) or None

"""Writes sheets with GDAL, which stores all text as strings: none can become a formula."""

from __future__ import annotations

import datetime
import errno
import itertools
import re
import shutil
import tempfile
import textwrap
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ....engine._core.errors import InputError
from ....engine._core.progress import Progress
from ....engine._core.text import number, tr
from ...layers.write_errors import gdal_failures
from .number_formats import NumberFormats
from .sheets import Sheet

# Excel's limits
_MOST_ROWS, _LONGEST_NAME, _LONGEST_TEXT = 1_048_575, 31, 32_767
_NOT_IN_A_NAME = re.compile(r"""[][:*?/\\'"<>&\x00-\x1f]""")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TYPES = {str: ogr.OFTString, float: ogr.OFTReal, datetime.date: ogr.OFTDateTime}
_FROZEN_HEADER = b'<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'


def write_workbook(path: Path, sheets: Sequence[Sheet], progress: Progress) -> None:
    for sheet in sheets:
        if sheet.row_count > _MOST_ROWS:
            raise InputError(
                tr(
                    "“{name}” has more rows than a sheet holds ({most}). Leave the workbook blank.",
                    name=sheet.name,
                    most=number(_MOST_ROWS),
                )
            )
    sheets = [sheet for sheet in sheets if sheet.row_count]
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        plain = Path(folder, "plain.xlsx")
        try:
            with gdal_failures() as failures:
                _write(plain, sheets, progress)
            if failures:
                raise RuntimeError(failures[0])
            _copy_with_layout(plain, path, sheets)
        except (RuntimeError, zipfile.BadZipFile) as error:
            raise OSError(errno.EIO, str(error)) from error


def _write(path: Path, sheets: Sequence[Sheet], progress: Progress) -> None:
    driver = ogr.GetDriverByName("XLSX")
    book = driver and driver.CreateDataSource(str(path))
    if book is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    done, total = 0, sum(sheet.row_count for sheet in sheets)
    try:
        names = _distinct((_name(sheet.name) for sheet in sheets), _LONGEST_NAME)
        for name, sheet in zip(names, sheets):
            layer = book.CreateLayer(name, geom_type=ogr.wkbNone)
            headings = _distinct((_text(heading) for heading, _ in sheet.columns), _LONGEST_TEXT)
            for heading, (_, kind) in zip(headings, sheet.columns):
                layer.CreateField(ogr.FieldDefn(heading, _TYPES[kind]))
            for row in sheet.rows:
                if done % 500 == 0:
                    progress(done / total)
                layer.CreateFeature(_feature(layer, row))
                done += 1
    finally:
        book = layer = None  # GDAL writes on closing


def _feature(layer: Any, row: Sequence[Any]) -> Any:
    feature = ogr.Feature(layer.GetLayerDefn())
    for place, value in enumerate(row):
        if isinstance(value, (int, float)):
            feature.SetField(place, float(value))
        elif isinstance(value, datetime.date):
            feature.SetField(place, *value.timetuple()[:6], 0)
        elif value:
            feature.SetField(place, _text(value))
    return feature


def _name(title: str) -> str:
    return textwrap.shorten(_NOT_IN_A_NAME.sub(" ", title), _LONGEST_NAME, placeholder="…")


def _text(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)[:_LONGEST_TEXT]


def _distinct(names: Iterable[str], longest: int) -> list[str]:
    taken: dict[str, str] = {}
    for name in names:
        ends = ("" if n == 1 else f" ({n})" for n in itertools.count(1))
        tries = ((name or "–")[: longest - len(end)].rstrip() + end for end in ends)
        free = next(one for one in tries if one.casefold() not in taken)
        taken[free.casefold()] = free
    return list(taken.values())


def _copy_with_layout(plain: Path, path: Path, sheets: Sequence[Sheet]) -> None:
    """GDAL makes every column 15 characters wide, which would hide the units, and lets the header scroll away."""
    by_part = {f"xl/worksheets/sheet{place}.xml": sheet for place, sheet in enumerate(sheets, 1)}
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as copy:
        formats = NumberFormats(source.read("xl/styles.xml"))
        for part in source.namelist():
            with source.open(part) as old, copy.open(part, "w") as new:
                if part in by_part:
                    new.writelines(formats.apply(_laid_out(old.read(2**20), by_part[part]), old, by_part[part]))
                elif part == "xl/styles.xml":
                    new.write(formats.styles)
                elif part == "xl/workbook.xml":
                    new.write(_with_view(old.read()))
                else:
                    shutil.copyfileobj(old, new)


def _with_view(workbook: bytes) -> bytes:
    """Each sheet's view names one of the workbook's, which must exist."""
    views = b"" if b"<bookViews" in workbook else b"<bookViews><workbookView/></bookViews>"
    return workbook.replace(b"<sheets>", views + b"<sheets>", 1)


def _laid_out(start: bytes, sheet: Sheet) -> bytes:
    widths = sheet.widths or [
        min(60, max(24 if kind is not float else 12, len(text) + 2)) for text, kind in sheet.columns
    ]
    columns = "".join(f'<col min="{n}" max="{n}" width="{w}" customWidth="1"/>' for n, w in enumerate(widths, 1))
    views = b'<sheetViews><sheetView workbookViewId="0">' + _FROZEN_HEADER + b"</sheetView></sheetViews>"
    head, mark, rest = start.partition(b"<sheetData>")
    layout = views + f"<cols>{columns}</cols>".encode()
    return re.sub(rb"(<sheetViews>.*)?<cols>.*</cols>", layout, head, flags=re.S) + mark + rest

"""What a file format would do to the users' own values: run them as a formula, cut them short or refuse them."""

from __future__ import annotations

import datetime
import json
import math
import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields, QgsWkbTypes

from ...engine._core.fields import alias_of_ours
from ...engine._core.ids import FORMULA_START
from ...engine._core.notices import About, Severity, notice
from ...engine._core.text import some
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.outputs import Features
from ..parameters.sources import Place

_CSV_FORMULA = re.compile(rf"(?![+-]?[\d.,]*$){FORMULA_START}")
#: An XLSX cell is marked as text, and so is an ODS cell unless it starts as OpenDocument's formulas do.
_FORMULAS = {".csv": _CSV_FORMULA, ".tsv": _CSV_FORMULA, ".ods": re.compile("of:=")}
_EXCELS_FIRST_MONTH = (1900, 3)  # it takes 1900 for a leap year


def fit_to_format(job: Job, contents: Features, place: Place | None) -> Features:
    if place is None:
        # A JSON field of a layer in memory takes objects alone, and refuses the lists that a GeoPackage's may hold.
        as_json = [index for index, field in enumerate(contents.fields) if compat.holds_json(field)]
        return _AsText(contents, as_json) if as_json else contents
    suffix = place.path.suffix.lower()
    if suffix == ".xlsx" and (early := fields_with_early_dates(contents)):
        return _AsText(contents, early)
    if suffix in _FORMULAS:
        return _Spreadsheet(job, contents, place, _FORMULAS[suffix])
    return _Shapefile(job, contents, place) if suffix in (".shp", ".dbf") else contents


class _Wrapper:
    def __init__(self, contents: Features) -> None:
        self._contents, self.count, self.style = contents, contents.count, contents.style
        self.fields, self.wkb_type, self.crs = contents.fields, contents.wkb_type, contents.crs


class _AsText(_Wrapper):
    """With some fields turned into text, because the format cannot hold their values."""

    def __init__(self, contents: Features, indices: list[int]) -> None:
        super().__init__(contents)
        self._indices, self.fields = indices, QgsFields()
        for index, field in enumerate(contents.fields):
            self.fields.append(compat.new_field(field.name(), str) if index in indices else field)

    def batches(self) -> Iterator[list[QgsFeature]]:
        for batch in self._contents.batches():
            for feature in batch:
                for index in self._indices:
                    value = compat.plain(feature.attribute(index))
                    if isinstance(value, (list, dict)):
                        feature.setAttribute(index, json.dumps(value, ensure_ascii=False, default=compat.plain))
                    elif isinstance(value, datetime.date):
                        feature.setAttribute(index, value.isoformat())
            yield batch


def fields_with_early_dates(contents: Features) -> list[int]:
    """Return the places of the date fields that hold a day which Excel's calendar lacks or miscounts."""
    dated = [index for index, field in enumerate(contents.fields) if field.isDateOrTime()]
    early = set()
    for batch in contents.batches() if dated else ():
        for index in dated:
            days = (compat.plain(feature.attribute(index)) for feature in batch)
            if any(isinstance(day, datetime.date) and day.timetuple()[:2] < _EXCELS_FIRST_MONTH for day in days):
                early.add(index)
    return sorted(early)


class _Fitted(_Wrapper):
    def __init__(self, job: Job, contents: Features, place: Place) -> None:
        super().__init__(contents)
        self._file, self._warn = place.path.name, job.feedback.pushWarning
        self._texts = [index for index, field in enumerate(contents.fields) if not field.isNumeric()]


class _Spreadsheet(_Fitted):
    """Puts an apostrophe before text that a spreadsheet would take for a formula."""

    def __init__(self, job: Job, contents: Features, place: Place, formula: re.Pattern[str]) -> None:
        super().__init__(job, contents, place)
        self._formula, self._guarded = formula, dict[str, None]()
        self.fields = QgsFields()
        for field in map(QgsField, contents.fields):
            field.setName(self._as_text(field.name()))
            self.fields.append(field)

    def _as_text(self, value: Any) -> Any:
        if not (isinstance(value, str) and self._formula.match(value)):
            return value
        self._guarded[value[:30]] = None
        return f"'{value}"

    def batches(self) -> Iterator[list[QgsFeature]]:
        for batch in self._contents.batches():
            for feature in batch:
                values = feature.attributes()
                for index in self._texts:
                    values[index] = self._as_text(values[index])
                feature.setAttributes(values)
            yield batch
        if self._guarded:
            self._warn(
                notice(
                    "In {file}, an apostrophe stands before text that a spreadsheet would run as a formula: {texts}.",
                    About.READING,
                    Severity.NOTE,
                    file=self._file,
                    texts=some(self._guarded, 3),
                )
            )


class _Shapefile(_Fitted):
    """Tells what the format cuts."""

    def batches(self) -> Iterator[list[QgsFeature]]:
        names = self.fields.names()
        has_z_or_m = QgsWkbTypes.hasZ(self.wkb_type) or QgsWkbTypes.hasM(self.wkb_type)
        cut = dict.fromkeys(name for name in names if len(name.encode()) > SHAPEFILE_NAME and not alias_of_ours(name))
        for batch in self._contents.batches():
            for feature in batch:
                if has_z_or_m:
                    _drop_blank_measures(feature)
                for index in self._texts:
                    value = feature.attribute(index)
                    if isinstance(value, (str, list)) and len(str(value).encode()) > SHAPEFILE_TEXT:
                        cut[names[index]] = None
                        if isinstance(value, str):
                            feature.setAttribute(index, value.encode()[:SHAPEFILE_TEXT].decode(errors="ignore"))
            yield batch
        if cut:
            self._warn(
                notice(
                    "A Shapefile cuts field names at 10 characters and text at 254, which touches these fields of "
                    "{file}: {fields}. A GeoPackage keeps them whole.",
                    About.READING,
                    Severity.NOTE,
                    file=self._file,
                    fields=some(f"“{name}”" for name in cut),
                )
            )


def _drop_blank_measures(feature: QgsFeature) -> None:
    """A Shapefile refuses a Z or an M that is not a number."""
    geometry = feature.geometry()
    vertices = [(vertex.z(), vertex.m()) for vertex in geometry.vertices()]
    if any(math.isnan(z) for z, _ in vertices):
        geometry.get().dropZValue()
    if any(math.isnan(m) for _, m in vertices):
        geometry.get().dropMValue()
    feature.setGeometry(geometry)

"""What a file format would do to the users' own values: run them as a formula, cut them short or refuse them."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields

from ...engine._core.ids import FORMULA_START
from ...engine._core.text import some, tr
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .. import compat
from ..job import Job
from ..parameters.outputs import Features
from ..parameters.sources import Place

_CSV_FORMULA = re.compile(rf"(?![+-]?[\d.,]*$){FORMULA_START}")
#: An XLSX cell is marked as text, and so is an ODS cell unless it starts as OpenDocument's formulas do.
_FORMULAS = {".csv": _CSV_FORMULA, ".tsv": _CSV_FORMULA, ".ods": re.compile("of:=")}


def fit_to_format(job: Job, contents: Features, place: Place | None) -> Features:
    if place is None:
        return _JsonAsText(contents) if any(map(compat.holds_json, contents.fields)) else contents
    suffix = place.path.suffix.lower()
    if suffix in _FORMULAS:
        return _Spreadsheet(job, contents, place, _FORMULAS[suffix])
    return _Shapefile(job, contents, place) if suffix in (".shp", ".dbf") else contents


class _Wrapper:
    def __init__(self, contents: Features) -> None:
        self._contents, self.count, self.style = contents, contents.count, contents.style
        self.fields, self.wkb_type, self.crs = contents.fields, contents.wkb_type, contents.crs


class _JsonAsText(_Wrapper):
    """A JSON field of a layer in memory takes objects alone, and refuses the lists that a GeoPackage's may hold."""

    def __init__(self, contents: Features) -> None:
        super().__init__(contents)
        self._json = [index for index, field in enumerate(contents.fields) if compat.holds_json(field)]
        self.fields = QgsFields()
        for index, field in enumerate(contents.fields):
            self.fields.append(compat.new_field(field.name(), str) if index in self._json else field)

    def batches(self) -> Iterator[list[QgsFeature]]:
        for batch in self._contents.batches():
            for feature in batch:
                for index in self._json:
                    value = compat.plain(feature.attribute(index))
                    if isinstance(value, (list, dict)):
                        feature.setAttribute(index, json.dumps(value, ensure_ascii=False, default=compat.plain))
            yield batch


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
                tr(
                    "In {file}, an apostrophe stands before text that a spreadsheet would run as a formula: {texts}.",
                    file=self._file,
                    texts=some(self._guarded, 3),
                )
            )


class _Shapefile(_Fitted):
    """Tells what the format cuts."""

    def batches(self) -> Iterator[list[QgsFeature]]:
        names = self.fields.names()
        cut = dict.fromkeys(name for name in names if len(name.encode()) > SHAPEFILE_NAME)
        for batch in self._contents.batches():
            for feature in batch:
                for index in self._texts:
                    value = feature.attribute(index)
                    if isinstance(value, (str, list)) and len(str(value).encode()) > SHAPEFILE_TEXT:
                        cut[names[index]] = None
                        if isinstance(value, str):
                            feature.setAttribute(index, value.encode()[:SHAPEFILE_TEXT].decode(errors="ignore"))
            yield batch
        if cut:
            self._warn(
                tr(
                    "A Shapefile cuts field names at 10 characters and text at 254, which touches these fields of "
                    "{file}: {fields}. A GeoPackage keeps them whole.",
                    file=self._file,
                    fields=some(f"“{name}”" for name in cut),
                )
            )

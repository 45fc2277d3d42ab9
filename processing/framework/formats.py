"""What a file format would do to the users' own text: run it as a formula, or cut it short."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields

from ...engine._core.ids import FORMULA_START
from ...engine._core.text import some, tr
from ...engine._tables.attributes import SHAPEFILE_NAME, SHAPEFILE_TEXT
from .job import Job
from .outputs import Features
from .sources import Place

_CSV_FORMULA = re.compile(rf"(?![+-]?[\d.,]*$){FORMULA_START}")
#: An XLSX cell is marked as text, and so is an ODS cell unless it starts as OpenDocument's formulas do.
_FORMULAS = {".csv": _CSV_FORMULA, ".tsv": _CSV_FORMULA, ".ods": re.compile("of:=")}


def fit_to_format(job: Job, contents: Features, place: Place | None) -> Features:
    suffix = place.path.suffix.lower() if place else ""
    if place and suffix in _FORMULAS:
        return _Spreadsheet(job, contents, place, _FORMULAS[suffix])
    return _Shapefile(job, contents, place) if place and suffix in (".shp", ".dbf") else contents


class _Fitted:
    def __init__(self, job: Job, contents: Features, place: Place) -> None:
        self._contents, self._file, self._warn = contents, place.path.name, job.feedback.pushWarning
        self.fields, self.wkb_type, self.crs = contents.fields, contents.wkb_type, contents.crs
        self.count, self.style = contents.count, contents.style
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
            for values in map(QgsFeature.attributes, batch):
                for index in self._texts:
                    if isinstance(values[index], (str, list)) and len(str(values[index]).encode()) > SHAPEFILE_TEXT:
                        cut[names[index]] = None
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

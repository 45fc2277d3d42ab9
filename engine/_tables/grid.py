"""A table as rows of cells, before anything is known of its header."""

from __future__ import annotations

import csv
import io
import os
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._core.decode import read_text
from .._core.errors import InputError
from .._core.limits import MAX_TABLE_BYTES, MAX_TABLE_ROWS
from .._core.text import number, tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SPREADSHEET_SUFFIXES = (".xlsx", ".xls", ".ods")
_SAMPLE = 100_000  # characters from which the delimiter is told

#: The path of a CSV or spreadsheet file, a pandas DataFrame, a list of dictionaries or, inside Gradeline, a Grid.
TableSource = Any


@dataclass(frozen=True)
class Grid:
    name: str
    rows: Sequence[Sequence[Any]]  # row i is line i + 1 of the file; None is an empty cell
    decimal_mark: str | None = "."  # to assume where the cells do not show it; None if either is likely
    most_rows: int = MAX_TABLE_ROWS

    def __post_init__(self) -> None:
        if len(self.rows) > self.most_rows:
            limit = number(self.most_rows)
            raise InputError(tr("{table} has over {limit} rows. Is it the right table?", table=self.name, limit=limit))


def read_grid(
    source: TableSource, most_bytes: int = MAX_TABLE_BYTES, most_rows: int = MAX_TABLE_ROWS, encoding: str | None = None
) -> Grid:
    if isinstance(source, Grid):
        return source
    if isinstance(source, (str, os.PathLike)):
        path = Path(source)
        if path.suffix.lower() in SPREADSHEET_SUFFIXES:
            return _from_spreadsheet(path, most_rows)
        return _from_text(path, most_bytes, most_rows, encoding)
    try:
        records = [dict(record) for record in (source.to_dict("records") if hasattr(source, "to_dict") else source)]
    except (TypeError, ValueError) as error:
        raise InputError(tr("A table must be a path, a DataFrame or a list of dictionaries.")) from error
    header = list(dict.fromkeys(key for record in records for key in record))
    rows = [header, *([_known(record.get(key)) for key in header] for record in records)]
    return Grid(tr("the table"), rows, ".", most_rows)


def _known(value: Any) -> Any:
    return None if str(value) in ("nan", "<NA>", "NaT") and not isinstance(value, str) else value


def _from_spreadsheet(path: Path, most_rows: int) -> Grid:
    try:
        import pandas

        rows = pandas.read_excel(path, header=None).values.tolist()
    except Exception as error:  # each of pandas' readers has its own exceptions
        raise InputError(
            tr("Cannot read {file} ({reason}). Save it as CSV and use that.", file=path.name, reason=error)
        ) from error
    return Grid(path.name, [[_known(cell) for cell in row] for row in rows], ".", most_rows)


def _from_text(path: Path, most_bytes: int, most_rows: int, encoding: str | None) -> Grid:
    text = read_text(path, most_bytes, encoding, guess=False).text
    declared = re.match(r'"?sep=(.)"?[ \t]*(?=\n)', text)  # Excel's own hint
    text = text[declared.end() :] if declared else text
    try:
        start = text[:_SAMPLE]
        delimiter = (
            declared[1] if declared else max(";\t|,", key=lambda candidate: _regularity(_rows(start, candidate)))
        )
        rows = _rows(text, delimiter)
    except csv.Error as error:
        raise InputError(
            tr("Cannot read {file} ({reason}). Save it as CSV and use that.", file=path.name, reason=error)
        ) from error
    return Grid(path.name, rows, "." if delimiter == "," else None, most_rows)


def _rows(text: str, delimiter: str) -> list[list[str]]:
    return list(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))


def _regularity(rows: list[list[str]]) -> tuple[int, int]:
    """How many rows split at all, and how many of them into the same number of cells."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return sum(widths.values()), max(widths.values(), default=0)

"""What the HTML report, the workbook and the PDF cost on a large city."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

from .utility import timed, utility

_PIPES = 100_000


def measure(city: object) -> Iterator[tuple[str, str]]:
    model = utility(_PIPES).model
    with tempfile.TemporaryDirectory(prefix="gradeline-") as folder:
        result, page, book, pdf = (Path(folder, name) for name in ("a.gpkg", "a.html", "a.xlsx", "a.pdf"))
        friction = {"NETWORK": model, "OUTPUT": result}
        for title, algorithm, parameters, file in (
            ("Economic friction to a GeoPackage", "economicfriction", friction, result),
            ("The same with the HTML report", "economicfriction", {**friction, "REPORT": page}, page),
            ("The same with the workbook", "economicfriction", {**friction, "WORKBOOK": book}, book),
            ("Its map report", "mapreport", {"LAYERS": [result], "OUTPUT": pdf}, pdf),
        ):
            timing = timed(algorithm, parameters, model)
            yield f"{title}, {_PIPES:,} pipes", f"{timing}; a file of {file.stat().st_size / 1e6:.1f} MB"

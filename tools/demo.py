"""Runs economicfriction on a model, and leaves a GeoPackage, a map picture and the report in out/."""

from __future__ import annotations

import sys
from pathlib import Path

import harness


def main(arguments: list[str]) -> None:
    harness.start_qgis()
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer

    from gradeline.processing.reports.metadata import read_summary

    # ky4 is a real Kentucky network, from the University of Kentucky's database, that WNTR ships.
    ky4 = sorted(harness.ROOT.glob(".deps/*/networks/wntr/library/networks/ky4.inp"))
    model = [*map(Path, arguments), *ky4, harness.EXAMPLE / "town.inp"][0].resolve()
    folder = harness.ROOT / "out"
    folder.mkdir(exist_ok=True)
    layer, picture, report = (folder / (model.stem + suffix) for suffix in (".gpkg", ".png", ".html"))
    parameters = {"NETWORK": str(model), "OUTPUT": str(layer), "REPORT": str(report)}
    try:
        processing.run("gradeline:economicfriction", parameters, feedback=QgsProcessingFeedback())
    except QgsProcessingException as error:
        raise SystemExit(str(error)) from None
    pipes = QgsVectorLayer(str(layer), model.stem)
    harness.map_picture([pipes], picture)
    if summary := read_summary(pipes):
        print(*summary.verdict, *summary.warnings, sep="\n")
    print("", layer, picture, report, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])

"""Assesses a model, and plans the example town's programme. Each leaves a GeoPackage, a map and a report in out/."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import harness


def main(arguments: list[str]) -> None:
    harness.start_qgis()
    folder = harness.ROOT / "out"
    folder.mkdir(exist_ok=True)
    # ky4 is a real Kentucky network, from the University of Kentucky's database, that WNTR ships.
    ky4 = sorted(harness.ROOT.glob(".deps/*/networks/wntr/library/networks/ky4.inp"))
    assess([*map(Path, arguments), *ky4, harness.EXAMPLE / "town.inp"][0].resolve(), folder)
    print()
    plan_the_example(folder)


def assess(model: Path, folder: Path) -> None:
    layer, picture, report = (folder / (model.stem + suffix) for suffix in (".gpkg", ".png", ".html"))
    _run("economicfriction", {"NETWORK": model, "OUTPUT": layer, "REPORT": report})
    _show({model.stem: str(layer)}, picture, layer, report)


def plan_the_example(folder: Path) -> None:
    package, picture, page, pdf = (folder / f"programme.{suffix}" for suffix in ("gpkg", "png", "html", "pdf"))
    layers = {name.upper(): harness.EXAMPLE / f"{name}.geojson" for name in ("pipes", "bursts", "valves", "customers")}
    tables = {"OUTPUT": '"pipes" (geom)', "JOBS": '"jobs" (geom)', "YEARS_OUTPUT": '"years"', "OUTLOOK": '"outlook"'}
    _run(
        "programmefromlayers",
        {
            **layers,
            "ROAD_WORKS": harness.EXAMPLE / "road_works.geojson",
            "NETWORK": harness.EXAMPLE / "town.inp",
            "CATALOGUE": harness.EXAMPLE / "catalogue.csv",
            "CUSTOMER_COUNT_FIELD": "households",
            "REPAIR_COST": 10_000,
            "OUTAGE_COST": 5,
            "JOB_COST": 5_000,
            "BUDGET": 350_000,
            "FIRST_YEAR": 2027,  # that of the example's road works
            "CURRENCY": "€",
            **{f"programme:{name}": f"ogr:dbname='{package}' table={table}" for name, table in tables.items()},
            "programme:REPORT": page,
            "report:OUTPUT": pdf,
        },
    )
    _show({name: f"{package}|layername={name.lower()}" for name in ("Jobs", "Pipes")}, picture, package, page, pdf)


def _run(algorithm: str, parameters: dict[str, Any]) -> None:
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback

    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    try:
        processing.run(f"gradeline:{algorithm}", values, feedback=QgsProcessingFeedback())
    except QgsProcessingException as error:
        raise SystemExit(str(error)) from None


def _show(sources: dict[str, str], picture: Path, *files: Path) -> None:
    from qgis.core import QgsVectorLayer

    from gradeline.processing.reports.metadata import read_summary

    layers = [QgsVectorLayer(source, name) for name, source in sources.items()]
    harness.map_picture(layers, picture)
    if summary := read_summary(layers[0]):
        print(*summary.verdict, *summary.warnings, sep="\n")
    print("", *files, picture, sep="\n")


if __name__ == "__main__":
    main(sys.argv[1:])

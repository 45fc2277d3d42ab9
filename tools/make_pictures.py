"""Makes the pictures in docs/images from the example town, but for desktop.png: tests/support/desktop_walk.py does."""

from __future__ import annotations

import subprocess
import tempfile
from pathlib import Path
from typing import Any

import harness
from harness import EXAMPLE

FOLDER = harness.ROOT / "docs" / "images"
LAYERS = {
    name.upper(): str(EXAMPLE / f"{name}.geojson") for name in ("pipes", "junctions", "reservoirs", "pumps", "tanks")
}
PRICES = {"TARIFF": str(EXAMPLE / "tariff.csv"), "CATALOGUE": str(EXAMPLE / "catalogue.csv")}
TOWN = {"NETWORK": str(EXAMPLE / "town.inp")}
RECORDS = {name.upper(): str(EXAMPLE / f"{name}.geojson") for name in ("bursts", "valves", "customers", "road_works")}
WORKS = {"JOB_COST": 10_000, "CURRENCY": "€"}


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    import processing

    return dict(processing.run(f"gradeline:{algorithm}", parameters))


def save(name: str, *layers: Any, chart: int = 0) -> None:
    """The map and one chart, each if the manual shows it."""
    from gradeline.processing.reports.charts import draw
    from gradeline.processing.reports.metadata import read_summary

    manual = "".join(page.read_text("utf-8") for page in FOLDER.parent.rglob("*.md"))
    if f"images/{name}.png" in manual:
        harness.map_picture(list(layers), FOLDER / f"{name}.png")
    if f"images/{name}-chart.png" in manual and (summary := read_summary(layers[0])):
        (FOLDER / f"{name}-chart.png").write_bytes(draw(summary.charts[chart], "png"))


def backdrop() -> Any:
    from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

    from gradeline.processing.layers import symbols as common

    pipes = QgsVectorLayer(LAYERS["PIPES"], "Pipes")
    pipes.setRenderer(QgsSingleSymbolRenderer(common.line(common.GREY, 0.4)))
    return pipes


def untidy_pipes() -> Any:
    """The town's pipes with a few faults."""
    from qgis.core import QgsFeatureRequest

    pipes = backdrop().materialize(QgsFeatureRequest())
    features = list(pipes.getFeatures())
    diameter, name = (pipes.fields().lookupField(field) for field in ("diameter", "id"))
    adrift = features[20].geometry()
    adrift.translate(60, 45)
    pipes.dataProvider().changeAttributeValues({features[50].id(): {diameter: None}, features[120].id(): {name: "P7"}})
    pipes.dataProvider().changeGeometryValues({features[20].id(): adrift})
    return pipes


def report_pages(*layers: Any) -> None:
    with tempfile.TemporaryDirectory() as folder:
        pdf, paper = (str(Path(folder, name)) for name in ("report.pdf", "paper.pdf"))
        run("mapreport", LAYERS=[*layers, RECORDS["BURSTS"], RECORDS["VALVES"]], MAX_PAGES=2, OUTPUT=pdf)
        run("mapreport", LAYERS=list(layers), READER=1, OUTPUT=paper)
        last = subprocess.check_output(["pdftotext", pdf, "-"]).count(b"\f")
        for file, page, name in (
            (pdf, 1, "mapreport"),
            (pdf, last, "mapreport-street"),
            (paper, 1, "mapreport-council"),
        ):
            pages = ["-f", str(page), "-l", str(page), "-singlefile"]
            subprocess.run(["pdftoppm", "-png", "-r", "90", *pages, file, str(FOLDER / name)], check=True)


def renewal_chain() -> None:
    forecast = run("burstforecast", PIPES=LAYERS["PIPES"], BURSTS=RECORDS["BURSTS"])["OUTPUT"]
    save("burstforecast", forecast)
    served = {"CUSTOMERS": RECORDS["CUSTOMERS"], "CUSTOMER_COUNT_FIELD": "households", "OUTAGE_COST": 5}
    valves = {"VALVES": RECORDS["VALVES"], "VALVES_OUTPUT": "memory:Valves"}
    outages = run("consequence", PIPES=forecast, **valves, **served, **TOWN)
    save("consequence", outages["VALVES_OUTPUT"], outages["OUTPUT"])
    places = {"PLACES": [str(EXAMPLE / f"{name}.geojson") for name in ("railway", "roads")], "RISK_MAP": "memory:Risk"}
    costs = {"REPAIR_COST": 10_000, "COST_RULES": str(EXAMPLE / "cost_rules.csv"), **places, **PRICES, **WORKS}
    plan = run("renewal", PIPES=outages["OUTPUT"], **TOWN, **costs, ENERGY_BASIS=2)
    save("renewal", plan["OUTPUT"])
    save("renewal-risk", plan["RISK_MAP"])
    save("strategy", run("strategy", PIPES=plan["OUTPUT"], FIRST_YEAR=2027)["OUTPUT"])
    years = {"BUDGET": 350_000, "FIRST_YEAR": 2027, "ROAD_WORKS": RECORDS["ROAD_WORKS"], "CONTINGENCY": 0.1}
    streets = {"ROADS": str(EXAMPLE / "roads.geojson"), "AREAS": str(EXAMPLE / "wards.geojson")}
    programme = run("programme", PIPES=plan["OUTPUT"], **years, **streets, **WORKS, JOBS="memory:Jobs")
    save("programme", programme["JOBS"], programme["OUTPUT"])
    report_pages(programme["JOBS"], programme["OUTPUT"])


def growth_and_operation() -> None:
    grown = {**TOWN, "GROWTH": 1.15, "FIRE_FLOW": 16, "HYDRANTS": str(EXAMPLE / "hydrants.geojson")}
    capacity = run("capacity", **grown, PIPES_OUTPUT="TEMPORARY_OUTPUT")
    save("capacity", capacity["OUTPUT"], capacity["PIPES_OUTPUT"])
    save("sizepipes-reinforce", run("sizepipes", **grown, **PRICES, EXISTING=1)["OUTPUT"])
    setpoint = run("setpoint", **TOWN, CRITICAL="TEMPORARY_OUTPUT")
    save("setpoint", setpoint["OUTPUT"], setpoint["CRITICAL"], backdrop())
    pressure = run("pressure", **TOWN, LEAK_SHARE=0.15, WATER_COST=0.5, NODES="TEMPORARY_OUTPUT")
    save("pressure", pressure["OUTPUT"], pressure["NODES"], backdrop())
    save("pumping", run("pumping", **TOWN, TARIFF=PRICES["TARIFF"])["OUTPUT"], backdrop())


def main() -> None:
    harness.start_qgis()
    FOLDER.mkdir(exist_ok=True)
    friction = run("economicfriction", **TOWN, **PRICES)["OUTPUT"]
    save("economicfriction", friction)
    flows = {"FLOW_FIELD": "q_eq_lps", "DIAMETER_FIELD": "diam_mm", "GRADIENT_FIELD": "j_mkm"}
    save("frictionfromflows", run("frictionfromflows", PIPES=friction, **flows, **PRICES)["OUTPUT"])
    save("buildnetwork", run("buildnetwork", **{**LAYERS, "PIPES": untidy_pipes()}, HEADLOSS=1)["PROBLEMS"], backdrop())
    checked = run(
        "checkdata",
        PIPES=untidy_pipes(),
        VALVES=RECORDS["VALVES"],
        MAINS="TEMPORARY_OUTPUT",
        PROBLEMS="TEMPORARY_OUTPUT",
    )
    save("checkdata", checked["MAINS"], checked["PROBLEMS"])
    renewal_chain()
    save("sizepipes", run("sizepipes", **TOWN, **PRICES, FIRE_FLOW=16)["OUTPUT"])
    save("pumpingmain", run("pumpingmain", FLOW=100, VOLUME=2_000_000, LENGTH=1700, STATIC_HEAD=40)["OUTPUT"])
    growth_and_operation()
    save("energyaudit", run("energyaudit", **TOWN, LEAK_SHARE=0.15)["OUTPUT"], backdrop())
    save("sensitivity", run("sensitivity", **TOWN, **PRICES, PIPES_OUTPUT="TEMPORARY_OUTPUT")["PIPES_OUTPUT"])


if __name__ == "__main__":
    main()

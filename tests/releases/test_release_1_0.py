"""What users made with release 1.0 (commit 387e137) still works. That release wrote the files in 1.0/: never redo them.

The network is one pipe (1,000 m, 100 mm, C 100) drawn through a junction. At 5 L/s it loses 8.581 m, by Hazen–Williams.
"""

import runpy
import shutil
from pathlib import Path

import pytest
from looking import pdf_pages
from qgis.core import QgsProcessingModelAlgorithm
from running import Log, opened, rows, run

from gradeline.processing.reports.metadata import read_summary

J_MKM = pytest.approx(8.581, abs=0.002)


@pytest.fixture
def kept(qgis, tmp_path):
    return Path(shutil.copytree(Path(__file__).with_name("1.0"), tmp_path / "kept"))


def test_a_script(kept):
    errors, investment, saving, gradients = runpy.run_path(str(kept / "script.py"))["main"](kept)
    assert errors == 0
    assert list(gradients) == [J_MKM, J_MKM]
    assert 0 < investment <= 100_000
    assert 0.5 * 9000 < saving < 0.5 * 9000 + 9.81 * 0.005 * 8.581 * 8760 * 0.12 / 0.75
    assert "Main St" in "".join(pdf_pages(kept / "plan.pdf"))


def test_a_processing_model(kept):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(kept / "mine.model3"))
    assert [model.validateChildAlgorithm(step) for step in model.childAlgorithms()] == [(True, [])] * 5
    layers = {name.upper(): str(kept / f"{name}.geojson") for name in ("pipes", "junctions", "reservoirs")}
    outputs = {output.name(): "TEMPORARY_OUTPUT" for output in model.destinationParameterDefinitions()}
    results = processing.run(model, {**layers, **outputs}, feedback=Log())
    assert [(row["id"], row["j_mkm"]) for row in rows(results["friction:OUTPUT"])] == [("Main St", J_MKM)]
    assert all(row["d_new_mm"] > 0 for row in rows(results["size:OUTPUT"]))
    assert [row["selected"] for row in rows(results["plan:OUTPUT"])] == [0, 0]
    at_twice_the_demand = max(row["head_m"] for row in rows(results["curves:CURVES"]))
    assert at_twice_the_demand == pytest.approx(20 + 8.581 * 2**1.852, abs=0.01)


def test_a_built_model_keeps_its_ids_and_crs(kept):
    output = run("economicfriction", NETWORK=kept / "built.inp", PIPES=kept / "pipes.geojson")["OUTPUT"]
    assert [(row["pipe_id"], row["j_mkm"]) for row in rows(output)] == [("Main St", J_MKM)]
    assert run("economicfriction", NETWORK=kept / "built.inp")["OUTPUT"].crs().authid() == "EPSG:25830"


def test_a_geopackage_opens_prints_and_feeds_the_next_tool(kept):
    layer = opened(kept / "plan.gpkg")
    summary = read_summary(layer)
    assert summary.algorithm == "renewal"
    assert "69,000" in " ".join(summary.verdict)
    assert "69,000" in pdf_pages(run("mapreport", LAYERS=[layer], OUTPUT=kept / "plan.pdf")["OUTPUT"])[0]
    assert run("programme", PIPES=layer, BUDGET=70_000)["INVESTMENT"] == pytest.approx(69_000)

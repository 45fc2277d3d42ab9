"""`capacity` as a user runs it."""

import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, write_model

from gradeline.processing.reports.classes import classes_of

DAY = {
    "junctions": "A 0 5 D",
    "reservoirs": "R 80",
    "pipes": "<b>P1 R A 1000 100 100",
    "patterns": "D 0.2 1 0.5",
    "times": "DURATION 3:00\nSTART CLOCKTIME 6 AM",
}


def test_hydrants_are_judged_by_their_own_need(tmp_path):
    """The usual pipe can give 10.04 L/s more, which are 159 gpm."""
    hydrants = memory_layer("Point", "fire_flow:double", [("POINT(1000 3)", 12)])
    report, log = tmp_path / "report.html", Log()
    given = {"NETWORK": write_model(tmp_path, **DAY), "CRS": "EPSG:25830", "FIRE_FLOW": 5, "HYDRANTS": hydrants}
    result = run("capacity", log, **given, UNITS=1, REPORT=report)
    (node,) = rows(result["OUTPUT"])
    assert (node["fire_lps"], node["need_lps"], node["passes"]) == (pytest.approx(10.04, abs=0.01), 12, 0)
    assert result["FAILING"] == 1
    assert "gives 159 gpm of the 190 gpm" in log.text
    assert "Look first at pipe <b>P1" in log.text
    assert "<b>P1" not in report.read_text()


@pytest.mark.parametrize("name", [None, "hours.gpkg", "hours.shp", "hours.geojson"])
def test_the_hours_play_one_at_a_time(tmp_path, name):
    where = tmp_path / name if name else "TEMPORARY_OUTPUT"
    layer = opened(run("capacity", NETWORK=write_model(tmp_path, **DAY), HOURS_OUTPUT=where)["HOURS_OUTPUT"])
    temporal, context = layer.temporalProperties(), QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    if name:
        layer.loadDefaultStyle()  # on opening a file, QGIS 3.22 switches off what its style has just switched on
    assert temporal.isActive()
    start = QDateTime(2001, 1, 1, 6, 0)
    for hour, (flow, pressure) in enumerate([(1, 79.56), (5, 71.42), (2.5, 77.62)]):
        frame = QgsDateTimeRange(start.addSecs(3600 * hour), start.addSecs(3600 * hour + 3600), True, False)
        (shown,) = layer.getFeatures(
            QgsFeatureRequest().setFilterExpression(temporal.createFilterString(context, frame))
        )
        assert (shown["flow_lps"], shown["p_m"]) == pytest.approx((flow, pressure), abs=0.01)


@pytest.mark.parametrize("fire", [None, 16])
def test_every_node_and_pipe_of_the_town_is_drawn(fire):
    result = run("capacity", NETWORK=TOWN, FIRE_FLOW=fire, MIN_PRESSURE=35, PIPES_OUTPUT="TEMPORARY_OUTPUT")
    nodes, pipes = rows(result["OUTPUT"]), by("pipe_id", result["PIPES_OUTPUT"])
    failing = [node for node in nodes if fire and node["passes"] == 0]
    assert result["FAILING"] == len(failing) == sum(pipe["n_fire"] for pipe in pipes.values())
    assert all(pipes[node["limit_pipe"]]["n_fire"] for node in failing)
    for layer, found in ((result["OUTPUT"], nodes), (result["PIPES_OUTPUT"], list(pipes.values()))):
        assert classes_of(layer, lambda name, found=found: [row[name] for row in found], len(found)).min() >= 0


def test_cancelling_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("capacity", Log(cancel_at=9), NETWORK=TOWN, FIRE_FLOW=16, OUTPUT=tmp_path / "nodes.gpkg")
    assert not list(tmp_path.iterdir())

import base64
import re
from html import escape
from xml.etree import ElementTree

import harness
import pytest
from audited import by_hand, write_audited
from pytest import approx
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsProcessingException,
    QgsRenderContext,
)
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, write_model

from gradeline.processing.reports.metadata import read_summary

IDS = ("<b>A&B</b>", "$x_1^$", "[%1+1%]", "O'Higgins", "{id}", "_Añil")


def colour_at(layer, x, y):
    image, settings = harness.render([layer])
    point = settings.mapToPixel().transform(x, y)
    return image.pixelColor(int(point.x()), int(point.y())).name()


def test_the_audits_outputs_against_a_hand_calculation(tmp_path):
    files = {"OUTPUT": tmp_path / "nodes.gpkg", "BALANCE": tmp_path / "balance.csv", "REPORT": tmp_path / "audit.html"}
    made = run(
        "energyaudit", NETWORK=write_audited(tmp_path), CRS="EPSG:25830", MIN_PRESSURE=55, LEAK_SHARE=0.1, **files
    )
    expected = by_hand(55, 0.1)
    supplied = expected["natural"] + expected["pumped"]
    assert {row["term"]: float(row["kwh"]) for row in rows(made["BALANCE"])} == approx(expected, rel=5e-4)
    numbers = [made[name] for name in ("INPUT_KWH", "C1", "I3")]
    assert numbers == approx([supplied, expected["natural"] / supplied, expected["friction"] / supplied], rel=5e-4)
    assert made["CLOSURE_ERROR"] < 1e-5

    nodes = opened(made["OUTPUT"])
    assert (nodes.featureCount(), nodes.crs().authid()) == (9, "EPSG:25830")
    short, surplus, source = (colour_at(nodes, x, 0) for x in (1100, 1600, 0))
    assert (short, surplus, source) == ("#d55e00", "#a1dab4", "#1c2733")
    streams = read_summary(nodes).charts[0].series
    assert {one.label for one in streams if one.look == "in"} == {"Natural (gravity)", "Pumps", "Pressure deficit"}
    assert sum(one.y[0] * (1 if one.look == "in" else -1) for one in streams) == approx(0, abs=1e-4 * supplied)
    assert "Nodes below the minimum pressure" in files["REPORT"].read_text("utf-8")


def test_every_node_of_the_town_is_drawn_by_one_rule():
    layer = run("energyaudit", NETWORK=TOWN, MIN_PRESSURE=35)["OUTPUT"]
    renderer, context = layer.renderer(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        assert len(renderer.symbolsForFeature(feature, context)) == 1
    renderer.stopRender(context)


def test_an_audit_without_input_gives_nulls_and_a_report(tmp_path):
    model = write_model(tmp_path, reservoirs=None, tanks="R 95 5 0 10 20 0")
    made = run("energyaudit", NETWORK=model, REPORT=tmp_path / "audit.html")
    assert (made["C1"], made["I3"]) == (None, None)
    assert read_summary(made["OUTPUT"]).charts[0].series[-1].label == "Drawn from tanks"


@pytest.mark.parametrize("algorithm, field", [("energyaudit", "loss_kwh"), ("sensitivity", "cand_share")])
def test_results_join_the_users_pipes(tmp_path, algorithm, field):
    line = "LINESTRING(0 0, 5 5)"
    pipes = memory_layer("LineString", "code:string,street:string", [(line, "P1", "Mayor"), (line, "P9", "Sol")])
    log = Log()
    made = run(algorithm, log, NETWORK=write_model(tmp_path), PIPES=pipes, PIPE_ID="code", PIPES_OUTPUT="memory:")
    found = by("street", made["PIPES_OUTPUT"])
    assert found["Mayor"][field] > 0 and found["Sol"][field] is None
    assert "P9" in "".join(log.warnings)


def test_the_sensitivity_map_shows_safe_decisions_in_dark_colours(tmp_path):
    model = write_model(
        tmp_path,
        junctions="A 0 100\nB 0 100\nC 0 100\nD 0 100",
        pipes="Tight R A 100 200 130\nMost R B 100 400 130\nFew R C 100 450 130\nWide R D 100 900 130",
        coordinates="R 0 0\nA 100 0\nB 0 100\nC -100 0\nD 0 -100",
    )
    made = run("sensitivity", NETWORK=model, FRICTION_FACTOR=0.016, PIPES_OUTPUT=tmp_path / "pipes.gpkg")
    layer = opened(made["PIPES_OUTPUT"])
    colours = [colour_at(layer, *middle) for middle in ((50, 0), (0, 50), (-50, 0), (0, -50))]
    assert colours == ["#8e0f25", "#ec7d2d", "#ecc64b", "#2166ac"]
    assert len({row["factor"] for row in rows(made["OUTPUT"])}) == 11
    assert [chart.kind for chart in read_summary(layer).charts] == ["tornado", "tornado", "xy", "xy", "xy", "xy"]


@pytest.mark.parametrize(
    "diameter, parameters, target, words",
    [
        (350, {"LEAK_SHARE": 0.4}, True, "Cutting leakage from 40.0 % to"),
        (250, {"LEAK_SHARE": 0.1}, False, "Leak control alone cannot bring J down to J0: with no leaks at all"),
        (250, {}, False, "Leak control alone cannot bring J down to J0: the model has no leaks"),
        (900, {"LEAK_SHARE": 0.1}, True, "J is within J0 at today's leak share"),
        (250, {"ENERGY_PRICE": 0}, False, "nothing to vary"),
    ],
)
def test_the_log_explains_the_leak_target(tmp_path, diameter, parameters, target, words):
    log = Log()
    made = run("sensitivity", log, NETWORK=write_model(tmp_path, pipes=f"P1 R A 1000 {diameter} 130"), **parameters)
    assert (made["LEAK_TARGET"] is not None) == target
    assert words in log.text


@pytest.mark.parametrize("algorithm, output", [("energyaudit", "OUTPUT"), ("sensitivity", "PIPES_OUTPUT")])
def test_odd_ids_stay_text_in_the_report_and_the_map_tips(tmp_path, algorithm, output):
    names = [f'"{name}"' for name in IDS]
    model = write_model(
        tmp_path,
        name="R&D {x} $5.inp",
        junctions="\n".join(f"{name} {place} 100" for place, name in enumerate(names)),
        pipes="\n".join(f"{name} R {name} 100 200 130" for name in names),
        coordinates="R 0 0\n" + "\n".join(f"{name} 100 {place}" for place, name in enumerate(names)),
    )
    layer = run(algorithm, NETWORK=model, REPORT=tmp_path / "report.html")[output]
    page = (tmp_path / "report.html").read_text("utf-8")
    assert all(f">{escape(name)}</td>" in page for name in IDS)
    assert "R&amp;D {x} $5.inp" in page and IDS[0] not in page
    pictures = re.findall(r"base64,([^\"]+)", page)
    assert pictures and all(ElementTree.fromstring(base64.b64decode(one)).tag.endswith("svg") for one in pictures)

    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    for feature, name in zip(layer.getFeatures(), IDS):
        context.setFeature(feature)
        assert escape(name, quote=False) in QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


@pytest.mark.parametrize("algorithm", ["energyaudit", "sensitivity"])
def test_a_percentage_for_the_leak_share_is_refused_and_cancelling_writes_nothing(tmp_path, algorithm):
    with pytest.raises(QgsProcessingException, match="LEAK_SHARE"):
        run(algorithm, NETWORK=TOWN, LEAK_SHARE=20)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(algorithm, Log(cancel_at=40), NETWORK=TOWN, OUTPUT=tmp_path / "out.gpkg", REPORT=tmp_path / "out.html")
    assert list(tmp_path.iterdir()) == []


def test_a_need_beyond_the_input_is_explained(tmp_path):
    log = Log()
    run("energyaudit", log, NETWORK=write_model(tmp_path, reservoirs="R 15"))
    assert "they lack 76 % of the input" in log.text  # (20 − (15 − 6.43)) / 15

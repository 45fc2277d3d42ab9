import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, hazen_williams, write_model

TWINS = {"reservoirs": "R 0\nS 0", "pipes": "P1 R A 1000 300 130\nP2 S A 1000 300 130"}


def context_of(layer, feature):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.setFeature(feature)
    return context


def test_the_town_with_every_output(tmp_path):
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "CURVES", "CRITICAL", "PIPES_OUTPUT")}
    result = run("setpoint", NETWORK=TOWN, REPORT=tmp_path / "report.html", **files)
    points = rows(result["CURVES"])
    assert len(points) == 48
    assert {"stage", "factor", "source_id", "q_lps", "share", "head_m", "ph_m", "power_kw", "crit_node"} < set(
        points[0]
    )
    assert set(by("source_id", result["OUTPUT"])) == {"West", "East"}
    assert sum(row["stages"] for row in rows(result["CRITICAL"])) == 24
    assert opened(result["CRITICAL"]).crs().authid() == "EPSG:25830"
    assert result["SOLVES"] > 48
    assert result["SAVING_COST"] == pytest.approx(0.12 * result["SAVING_KWH"])
    report = (tmp_path / "report.html").read_text("utf-8")
    assert all(text in report for text in ("Shares against demand", "Setpoint curve of West", "a saving of"))


@pytest.mark.parametrize("name", ["R", "<b>'%]$ñ"])
def test_a_source_is_labelled_with_its_fit_and_has_its_curve_in_the_tip(tmp_path, name):
    sections = {"reservoirs": f"{name} 0", "pipes": f"P1 {name} A 1000 300 130", "coordinates": f"{name} 0 0\nA 9 0"}
    report, model = tmp_path / "report.html", write_model(tmp_path, **sections)
    layer = opened(
        run("setpoint", NETWORK=model, DEMAND_FACTORS="1, 2", OUTPUT=tmp_path / "o.shp", REPORT=report)["OUTPUT"]
    )
    context = context_of(layer, next(layer.getFeatures()))
    b = (hazen_williams(0.2, 0.3) - hazen_williams(0.1, 0.3)) / (200**2 - 100**2)
    formula = f"H = {20 + hazen_williams(0.1, 0.3) - b * 100**2:.1f} + {b:.6f}·Q²"
    assert QgsExpression(layer.labeling().settings().fieldName).evaluate(context) == f"{name} (100 %)\n{formula}"
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert tip.count("data:image/png") == 1
    assert "[%" not in tip
    assert formula in report.read_text("utf-8")
    assert "<b>'" not in tip + report.read_text("utf-8")


@pytest.mark.parametrize("method", range(5))
def test_each_method_splits_twins_equally(tmp_path, method):
    result = run("setpoint", NETWORK=write_model(tmp_path, **TWINS), METHOD=method, DEMAND_FACTORS="1")
    assert [row["share"] for row in rows(result["OUTPUT"])] == pytest.approx([0.5, 0.5], abs=1e-3)
    assert result["SAVING_COST"] is None


@pytest.mark.parametrize("shares", ["0.7,0.3", "0,7; 0,3", " .7, .3, "])
def test_fixed_shares_follow_the_order_of_the_sources(tmp_path, shares):
    result = run("setpoint", NETWORK=write_model(tmp_path, **TWINS), SOURCES="S, R", METHOD=4, SHARES=shares)
    assert by("source_id", result["OUTPUT"])["S"]["share"] == pytest.approx(0.7)


def test_a_layer_of_stations(tmp_path):
    table = memory_layer("None", "source_id:string,max_lps:double", [(None, "R", 30.0), (None, "S", None)])
    result = run("setpoint", NETWORK=write_model(tmp_path, **TWINS), STATIONS=table, DEMAND_FACTORS="1")
    assert by("source_id", result["OUTPUT"])["R"]["q_max_lps"] == pytest.approx(30, abs=0.01)


@pytest.mark.parametrize("text", ["1,5, 2", "half", "1 2", "nan"])
def test_an_unclear_list_is_refused(text):
    with pytest.raises(QgsProcessingException, match="not a clear list of numbers"):
        run("setpoint", NETWORK=TOWN, DEMAND_FACTORS=text)


def test_gravity_and_an_idle_source_are_said(tmp_path):
    log = Log()
    path = write_model(tmp_path, **{**TWINS, "reservoirs": "R 100\nS 0"})
    run("setpoint", log, NETWORK=path, REPORT=tmp_path / "report.html")
    assert "high enough, at: R" in log.text
    assert "Not used at any stage: S" in log.text


def test_cancelling_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("setpoint", Log(cancel_at=30), NETWORK=TOWN, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils, QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, hazen_williams, write_model
from setpoints import by_hand, usual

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


def test_a_tariff_a_payback_and_a_model_for_a_reader_in_us_units(tmp_path):
    (tmp_path / "tariff.csv").write_text("from_hour,to_hour,price\n0,12,0.1\n12,24,0.3\n")
    files = {"REPORT": tmp_path / "r.html", "SETPOINT_NETWORK": tmp_path / "s.inp", "CURVES": tmp_path / "c.gpkg"}
    log, prices = Log(), {"TARIFF": tmp_path / "tariff.csv", "DRIVE_COST": 500, "CURRENCY": "$", "UNITS": 1}
    result = run("setpoint", log, NETWORK=usual(tmp_path), DEMAND_FACTORS="1, 2", **prices, **files)
    speed, efficiency, kw = by_hand(5, 28.581, (10, 60), 0.75)
    row = rows(result["CURVES"])[0]
    assert [row[n] for n in ("pumps_on", "speed", "eff", "elec_kw")] == pytest.approx([1, speed, efficiency, kw], 1e-3)
    assert (result["BILL_TODAY"], result["BILL_SETPOINT"]) == pytest.approx((1752 * 4.905, 1752 * kw), rel=1e-3)
    assert result["PAYBACK"] == pytest.approx(500 * 8.055 / (1752 * (4.905 - kw)), rel=2e-3)
    assert all(text in log.text for text in ("costs $8,59", "pay back in 0.8 years", "up to 159 gpm", "28.43 psi"))
    assert "PATTERN" in files["SETPOINT_NETWORK"].read_text().split("[PUMPS]")[1].split("[")[0]
    layer = opened(result["OUTPUT"])
    label = QgsExpression(layer.labeling().settings().fieldName).evaluate(context_of(layer, next(layer.getFeatures())))
    assert f"H = {(28.581 - (50.977 - 28.581) / 3) / 0.3048:.1f} +" in label
    assert label.split("\n")[1] in files["REPORT"].read_text("utf-8")


def test_the_chart_has_the_pumps_curves_under_todays_point(tmp_path):
    from gradeline.engine import setpoint_curves
    from gradeline.processing.algorithms.setpoint.charts import charts

    result = setpoint_curves(usual(tmp_path))
    full, slower, curve, today = charts(result, result.workings)[0].series
    assert (full.label, curve.label, today.x + today.y) == (
        "K at 100 %",
        "Setpoint curve",
        pytest.approx((5, 75), 1e-3),
    )
    assert full.y[:-1] == pytest.approx([80 - 0.2 * flow**2 for flow in full.x[:-1]], abs=0.02)
    assert [head for flow, head in zip(slower.x, slower.y) if flow == 0][:3] == pytest.approx([64.8, 51.2, 39.2], 1e-3)


@pytest.mark.parametrize(
    ("sections", "parameters", "said"),
    [
        ({}, {}, "Give their price per kW"),
        ({}, {"DRIVE_COST": 1e5}, "longer than they are likely to last"),
        ({}, {"DRIVE_COST": 100, "MIN_PRESSURE": 70}, "no saving"),
        ({"junctions": "O 0 0\nH 60 0\nJ 0 5", "pipes": "P O H 9 150 130\nQ H J 9 150 130"}, {}, "out of vacuum"),
    ],
)
def test_the_verdict_says_what_stands_in_the_way(tmp_path, sections, parameters, said):
    log = Log()
    run("setpoint", log, NETWORK=usual(tmp_path, **sections), **parameters)
    assert said in log.text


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

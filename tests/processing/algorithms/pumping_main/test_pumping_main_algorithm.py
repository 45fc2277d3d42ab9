import pytest
from qgis.core import QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN_FILES

# Martin-Candilejo et al. (2019), Table 3, case (d).
NAVAS = {
    "FLOW": 164,
    "VOLUME": 1.5e6,
    "STATIC_HEAD": 39.7,
    "ENERGY_PRICE": 0.072,
    "LIFE_YEARS": 31,
    "DISCOUNT_RATE": 0.03,
    "BUILD_YEARS": 2.5,
}


def route(*lines, crs="EPSG:4326"):
    return memory_layer("LineString", "street:string", [(line, "High Street") for line in lines], crs)


def test_the_paper_without_a_solver(tmp_path, monkeypatch):
    from gradeline.engine._epanet import library

    monkeypatch.setattr(library, "installed_libraries", list)
    result = run("pumpingmain", **NAVAS, LENGTH=1700, REPORT=tmp_path / "r.html")
    assert (result["DIAMETER"], result["EQUIVALENT_FLOW"]) == pytest.approx((400, 164))
    assert result["HEAD_COST"] == pytest.approx(7055, abs=2)
    assert [size for size, row in by("diam_mm", result["OUTPUT"]).items() if row["chosen"]] == [400]
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(title in report for title in ("Cost against diameter", "Change gradients", "If prices change"))


def test_a_route_in_degrees_comes_back_with_the_result(tmp_path):
    """A hundredth of a degree along the equator is 1,113.19 m."""
    log, lines = Log(), route("LineString(0 0, 0.01 0)", "LineString(0.01 0, 0.03 0)", None)
    result = run("pumpingmain", log, **NAVAS, ROUTE=lines, ROUTE_OUTPUT=tmp_path / "route.gpkg")
    made = rows(result["ROUTE_OUTPUT"])
    assert [row["capex"] for row in made] == pytest.approx([227 * 1113.195, 227 * 2226.39, 0], rel=1e-5)
    assert (made[0]["street"], made[0]["diam_mm"]) == ("High Street", 400)
    assert opened(result["ROUTE_OUTPUT"]).labelsEnabled() and "end to end" in log.text
    log = Log()
    again = run("pumpingmain", log, **NAVAS, LENGTH=1700, ROUTE=result["ROUTE_OUTPUT"], ROUTE_OUTPUT="memory:")
    assert sum(row["length_m"] for row in rows(again["ROUTE_OUTPUT"])) == pytest.approx(1700)
    assert "measures 3,340 m" in log.text and "is kept as" not in log.text


@pytest.mark.parametrize(
    "more", [{"PARALLEL": 2}, {"ENERGY_PRICE": 0}, {"HEADLOSS": 1, "CATALOGUE": TOWN_FILES / "catalogue.csv"}]
)
def test_seasonal_flows(tmp_path, more):
    flows = memory_layer("None", "flow_lps:double,hours:double", [(None, 100, 1000), (None, 50, 2000)])
    result = run("pumpingmain", FLOWS=flows, LENGTH=900, REPORT=tmp_path / "r.html", **more)
    assert result["EQUIVALENT_FLOW"] == pytest.approx(((100**2 + 50**2) / 2) ** 0.5)


def test_a_one_row_catalogue(tmp_path):
    (tmp_path / "one.csv").write_text("diameter_mm,price\n350,200")
    log = Log()
    result = run("pumpingmain", log, **NAVAS, LENGTH=900, CATALOGUE=tmp_path / "one.csv", REPORT=tmp_path / "r.html")
    assert result["DIAMETER"] == 350 and "only one diameter" in log.text


def test_what_is_missing_or_impossible_is_named():
    for parameters, words in (
        (NAVAS, "Give the length"),
        ({"LENGTH": 100}, "Give the flow"),
        ({**NAVAS, "ROUTE": route()}, "no line to measure"),
        ({**NAVAS, "LENGTH": 100, "MAX_VELOCITY": 0.1}, "Even the largest size"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("pumpingmain", **parameters)


def test_the_verdict_names_the_limit_and_the_missing_lift():
    log = Log()
    run("pumpingmain", log, FLOW=100, VOLUME=1000, LENGTH=1000)
    assert "is over the velocity limit." in log.text
    assert "without the lift" in log.text


@pytest.mark.parametrize(
    ("lines", "static_head", "climb"),
    [
        (["0 0 10, 500 0 70, 1000 0 30"], 20, "60.0 m"),
        (["1000 0 30, 500 0 70", "500 0 70, 0 0 10"], 20, "60.0 m"),
        (["0 0 10, 500 0 70, 1000 0 30"], 60, None),
        (["0 0 50, 500 0 0", "500 0 0, 1000 0 60"], 10, None),  # a valley is no lift
    ],
)
def test_a_crest_above_the_static_head_is_named(lines, static_head, climb):
    layer, log = memory_layer("LineStringZ", "", [(f"LineStringZ({line})",) for line in lines]), Log()
    run("pumpingmain", log, FLOW=100, VOLUME=1e6, ROUTE=layer, STATIC_HEAD=static_head)
    assert (f"climbs {climb}" in log.text) if climb else ("vacuum" not in log.text)


def test_the_duty_point_is_at_the_highest_flow(tmp_path):
    """By Manning, 100 L/s lose 10.294 × 0.011² × 0.1² × 1,000 / 0.3^(16/3) = 7.657 m in each of two pipes."""
    (tmp_path / "one.csv").write_text("diameter_mm,price\n300,200")
    flows = memory_layer("None", "flow_lps:double,hours:double", [(None, 80, 4000), (None, 200, 1000)])
    given = {"LENGTH": 1000, "PARALLEL": 2, "STATIC_HEAD": 40, "PUMP_EFFICIENCY": 0.8, "MOTOR_EFFICIENCY": 0.9}
    result = run("pumpingmain", FLOWS=flows, CATALOGUE=tmp_path / "one.csv", REPORT=tmp_path / "r.html", **given)
    assert result["PUMP_HEAD"] == pytest.approx(47.657, abs=0.005)
    assert result["POWER_KW"] == pytest.approx(9.81 * 0.2 * 47.657 / 0.72, rel=1e-3)
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "System curve" in report and "200.0 L/s at 47.7 m" in report

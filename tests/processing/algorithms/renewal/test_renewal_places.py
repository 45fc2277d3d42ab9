"""Costs by place, risk and treatments as a user of QGIS meets them."""

import pytest
from harness import render
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorFileWriter
from running import Log, by, memory_layer, opened, rows, run

from gradeline.engine import RenewalSettings, read_cost_rules, renewal_plan
from gradeline.processing.reports.metadata import read_summary

pytestmark = pytest.mark.usefixtures("qgis")

X, Y = 500_000, 4_400_000
RULES = """layer,field,value,within_m,burst_cost,price_factor
Railway,,,0,200000,2
roads,class,motorway|trunk,15,30000,1.5
hospitals,,,50,5000,
"""


def at(*points):
    return ",".join(f"{X + x} {Y + y}" for x, y in points)


def mains():
    """Five of 100 m in a row, from west to east."""
    lines = [(f"LineString({at((100 * n, 0), (100 * n + 100, 0))})", f"p{n}", 150, 100) for n in range(5)]
    features = [(*line, rate, 3000) for line, rate in zip(lines, (0.001, 0.05, 0.05, 0.05, 1.0))]
    return memory_layer(
        "LineString", "id:string,diameter:double,length:double,burst_year:double,cut_cost:double", features
    )


def places():
    roads = [(f"LineString({at((90, -99), (90, 99))})", "motorway"), (f"LineString({at((0, 5), (500, 5))})", "local")]
    return [
        memory_layer("LineString", "", [(f"LineString({at((50, -500), (55, 500))})",)], name="railway"),
        memory_layer("LineString", "class:string", roads, name="roads"),
        memory_layer("Point", "", [(f"Point({at((250, 45))})",)], name="hospitals"),
    ]


@pytest.fixture
def given(tmp_path):
    (tmp_path / "rules.csv").write_text(RULES)
    (tmp_path / "sizes.csv").write_text("diameter_mm,price\n150,100\n200,130\n")
    (tmp_path / "linings.csv").write_text("name;price_share;life_years;burst_factor\n<b>liner;40 %;25;0,2\n")
    tables = {"COST_RULES": tmp_path / "rules.csv", "CATALOGUE": tmp_path / "sizes.csv"}
    return {"PIPES": mains(), "PLACES": places(), "REPAIR_COST": 5000, **tables}


def test_places_set_the_damage_and_the_price(given):
    pipes = rows(run("renewal", log := Log(), **given)["OUTPUT"])
    assert [row["damage"] for row in pipes] == [230_000, 30_000, 5000, 0, 0]
    assert [row["capex"] for row in pipes] == pytest.approx([30_000, 15_000, 10_000, 10_000, 10_000])
    assert [row["risk"] for row in pipes] == pytest.approx([238, 1900, 650, 400, 8000])
    assert pipes[0]["cost_rules"] == "Railway; roads class=motorway|trunk" and log.warnings == []


def test_places_may_be_tables_of_one_geopackage_in_another_crs(given, tmp_path):
    import processing

    path, options = str(tmp_path / "city.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    for layer in given["PLACES"]:
        moved = {"INPUT": layer, "TARGET_CRS": QgsCoordinateReferenceSystem("EPSG:4326"), "OUTPUT": "memory:"}
        options.layerName = layer.name()
        moved = processing.run("native:reprojectlayer", moved)["OUTPUT"]
        QgsVectorFileWriter.writeAsVectorFormatV3(moved, path, layer.transformContext(), options)
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    made = run("renewal", **{**given, "PLACES": [f"{path}|layername={one.name()}" for one in given["PLACES"]]})
    assert [row["damage"] for row in rows(made["OUTPUT"])] == [230_000, 30_000, 5000, 0, 0]


def test_a_rule_or_a_place_with_no_effect_is_named(given):
    given["COST_RULES"].write_text(
        RULES.replace(",50,", ",40,").replace("motorway", "highway").replace("Railway,,,0", ",,,")
    )
    run("renewal", log := Log(), **given)
    for words in ("“hospitals” applies to no pipe: none lies within 40 m", "“motorway”, “local”", "no effect: railway"):
        assert any(words in one for one in log.warnings)
    with pytest.raises(QgsProcessingException, match="not among the places"):
        run("renewal", **{**given, "PLACES": None})
    with pytest.raises(QgsProcessingException, match="Several of the places"):
        run("renewal", **{**given, "PLACES": [*places(), *places()]})


def test_the_report_keeps_cash_apart_and_has_the_matrix_and_the_pipes_to_inspect(given, tmp_path):
    made = run("renewal", **given, RISK_MAP="TEMPORARY_OUTPUT", REPORT=tmp_path / "plan.html")
    summary = read_summary(made["OUTPUT"])
    figures, listings = dict(summary.figures), {one.title: one for one in summary.listings}
    # p1, p2 and p4 pay, with 1.1 bursts a year.
    assert (figures["Cash saved a year"], figures["Value of the outages avoided, a year"]) == ("7,250", "3,300")
    assert list(listings["Likelihood against consequence"].rows[-1]) == [
        "Total",
        "0.20",
        "0.10",
        "0.10",
        "0.10",
        "0.50",
    ]
    assert list(listings["Pipes to inspect"].keys) == ["p0"] and len(listings["Cost rules"].rows) == 3
    assert [row["inspect"] for row in rows(made["RISK_MAP"])] == [1, 0, 0, 0, 0]
    image = render([made["RISK_MAP"]], size=(300, 60))[0]
    west, east = image.pixelColor(40, 30), image.pixelColor(260, 30)
    assert west.blue() > 2 * west.red() and east.name() == "#800026"


@pytest.mark.parametrize("output", ["plan.gpkg", "plan.shp"])
def test_a_lined_pipe_and_its_job_are_worth_the_same(given, tmp_path, output):
    plan = run("renewal", **given, TREATMENTS=tmp_path / "linings.csv", JOB_COST=500, OUTPUT=tmp_path / output)[
        "OUTPUT"
    ]
    pipes = by("pipe_id", plan)
    assert pipes["p3"]["treatment"] == "<b>liner" and pipes["p4"]["treatment"] == "replace"
    assert pipes["p3"]["npv"] == pytest.approx(320 * (1 - 1.04**-25) / 0.04 - 4500)
    jobs = rows(run("programme", PIPES=plan, BUDGET=1e6, MIN_LENGTH=0, MAX_LENGTH=101, JOBS="TEMPORARY_OUTPUT")["JOBS"])
    assert sorted(job["npv"] for job in jobs) == pytest.approx(sorted(row["npv"] for row in pipes.values()))
    again = opened(run("renewal", **{**given, "PIPES": plan})["OUTPUT"]).fields().names()
    assert "treat_life" not in again and sum(name.startswith("save_dam") for name in again) == 1


def test_a_treatment_that_was_changed_by_hand_is_refused(given, tmp_path):
    plan = run("renewal", **given, TREATMENTS=tmp_path / "linings.csv")["OUTPUT"]
    plan.dataProvider().changeAttributeValues({4: {plan.fields().indexOf("treatment"): "replace"}})
    with pytest.raises(QgsProcessingException, match=r"“treatment” was changed by hand.*: p3\."):
        run("programme", PIPES=plan, BUDGET=1e6)


def test_a_field_that_a_rule_read_may_not_change_before_the_programme(given):
    given["COST_RULES"].write_text("field,value,burst_cost\ngrade,A,1000\n")
    fields, line = "id:string,diameter:double,burst_year:double,grade:string", f"LineString({at((0, 0), (100, 0))})"
    pipes = memory_layer("LineString", fields, [(line, "p0", 150, 1, "A")])
    plan = run("renewal", **{**given, "PIPES": pipes, "PLACES": None})["OUTPUT"]
    plan.dataProvider().changeAttributeValues({1: {plan.fields().indexOf("grade"): "B"}})
    with pytest.raises(QgsProcessingException, match="“grade” was changed after “Renewal plan”"):
        run("programme", PIPES=plan, BUDGET=1e6)


def test_python_takes_places_as_geodataframes():
    geopandas = pytest.importorskip("geopandas")

    def frame(*shapes, **columns):
        return geopandas.GeoDataFrame(columns, geometry=geopandas.GeoSeries.from_wkt(list(shapes)), crs="EPSG:25830")

    lines = (f"LINESTRING({at((x, 0), (x + 50, 0))})" for x in (0, 500))
    centre = frame(f"POLYGON(({at((-99, -99), (200, -99), (0, 200), (-99, -99))}))").to_crs("EPSG:4326")
    settings = RenewalSettings(cost_rules=read_cost_rules([{"layer": "Centre", "burst_cost": 700}]))
    plan = renewal_plan(
        None, settings, pipes=frame(*lines, diameter=[150] * 2, burst_year=[1, 1]), places={"centre": centre}
    )
    assert plan.pipes["risk"].tolist() == [700, 0]

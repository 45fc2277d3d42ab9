import csv
import json

import pytest
from burst_logs import town
from looking import Page
from qgis.core import QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN_FILES

from gradeline.engine._analyses.bursts import BurstSettings, burst_forecast

TOWN = {"PIPES": TOWN_FILES / "pipes.geojson", "BURSTS": TOWN_FILES / "bursts.geojson"}
TABLES = dict.fromkeys(("UNMATCHED", "COHORTS", "BACKTEST"), "TEMPORARY_OUTPUT")


def test_the_example_town(tmp_path):
    results = run("burstforecast", **TOWN, **TABLES, OUTPUT=tmp_path / "out.gpkg", REPORT=tmp_path / "report.html")
    pipes = sorted(rows(results["OUTPUT"]), key=lambda row: row["burst_rank"])
    assert {row["material"] for row in pipes[:10]} == {"cast iron"}
    assert sum(row["burst_year"] for row in pipes) == pytest.approx(results["EXPECTED"])
    assert sum(row["burst_past"] for row in pipes) + len(rows(results["UNMATCHED"])) == len(rows(TOWN["BURSTS"]))
    assert {(row["date"], row["reason"]) for row in rows(results["UNMATCHED"])} >= {
        (row["date"], "too_far") for row in rows(TOWN["BURSTS"]) if not row["street"]
    }
    assert by("len_share", results["BACKTEST"])[0.1]["forecast"] == results["TOP10_SHARE"]
    assert "burst_km" in opened(results["OUTPUT"]).renderer().classAttribute()
    text = Page(tmp_path / "report.html").text
    assert "worst hundredth of the length was promised" in text and "Worst twentieth" in text
    tested = by("len_share", results["BACKTEST"])[1]
    for name in ("test_fcst", "test_came"):
        assert tested[name] == pytest.approx(sum(row[name] for row in rows(results["COHORTS"])))
    assert "2006–2025" in text and "worst tenth of the length" in text and "No main within" in text


def test_python_gives_the_same_from_geodataframes():
    geopandas = pytest.importorskip("geopandas")
    pipes, bursts = (
        geopandas.GeoDataFrame.from_features(json.loads(path.read_text()), 25830) for path in TOWN.values()
    )
    ours = burst_forecast(pipes, bursts.to_crs(4326), BurstSettings(factor_fields=["street", "roughness"]))
    theirs = rows(run("burstforecast", **TOWN, FACTOR_FIELDS=["street", "roughness"])["OUTPUT"])
    assert ours.pipes["burst_year"] == pytest.approx([row["burst_year"] for row in theirs], rel=1e-4)
    assert ours.pipes.to_geodataframe().geometry.geom_equals(pipes.geometry).all()


def test_some_streets_of_the_example_pay_and_others_do_not():
    forecast = run("burstforecast", **TOWN)["OUTPUT"]
    plan = run("renewal", PIPES=forecast, CATALOGUE=TOWN_FILES / "catalogue.csv", REPAIR_COST=10_000)["OUTPUT"]
    renewed = {row["material"] for row in rows(plan) if row["selected"]}
    assert "cast iron" in renewed and not renewed & {"PE", "ductile iron"}


def test_two_plain_tables(tmp_path):
    mains, log, _ = town(300)
    for name, table in (("mains", mains), ("log", log)):
        with (tmp_path / f"{name}.csv").open("w", newline="") as file:
            writer = csv.DictWriter(file, list(table[0]))
            writer.writeheader()
            writer.writerows(table)
    results = run("burstforecast", PIPES=tmp_path / "mains.csv", BURSTS=tmp_path / "log.csv", **TABLES)
    assert results["EXPECTED"] == pytest.approx(burst_forecast(tmp_path / "mains.csv", tmp_path / "log.csv").expected)
    assert {row["material"] for row in rows(results["COHORTS"])} == {"X7", "Q2"}


def test_no_log_warns_and_a_result_can_be_run_again(tmp_path):
    log, first = Log(), run("burstforecast", **TOWN)["OUTPUT"]
    results = run("burstforecast", log, PIPES=first, **TABLES, REPORT=tmp_path / "report.html")
    assert any("published rates" in text for text in log.warnings)
    assert results["OUTPUT"].fields().names() == first.fields().names()
    assert rows(results["BACKTEST"]) == rows(results["UNMATCHED"]) == []


def test_points_find_the_pipe_that_burst():
    def line(x, y, length):
        return f"LINESTRING({500_000 + x} {4_400_000 + y}, {500_000 + x + length} {4_400_000 + y})"

    pipes = [
        (line(0, 0, 100), "old", 1950, "active"),
        (line(100, 0, 2), "stub", 1950, "active"),
        (line(0, 1, 100), "drawn", None, "proposed"),
        (line(0, 15, 100), "new", 2015, "active"),
        (line(0, 16, 100), "replaced", 1950, "abandoned"),
        (line(0, -15, 100), "dead", 1950, "abandoned"),
    ]
    places = [(50, 1, 2012), (101, 1, 2013), (50, 16, 2018), (50, 14, 2014), (50, -14, 2016), (50, 60, 2017)]
    bursts = [(f"POINT({500_000 + x} {4_400_000 + y})", year, "mine") for x, y, year in places] + [(None, 2015, "mine")]
    results = run(
        "burstforecast",
        PIPES=memory_layer("LineString", "id:string,installed:integer,status:string", pipes),
        BURSTS=memory_layer("Point", "year:integer,reason:string", bursts),
        **TABLES,
    )
    past = {row["id"]: row["burst_past"] for row in rows(results["OUTPUT"])}
    assert past == {"old": 2, "stub": 0, "new": 1, "drawn": None, "replaced": None, "dead": None}
    unused = rows(results["UNMATCHED"])
    assert [row["reason"] for row in unused] == ["older_than_pipe", "out_of_service", "too_far", "no_place"]
    assert {row["reason_1"] for row in unused} == {"mine"}


def test_a_log_in_the_wrong_place_is_refused():
    bursts = memory_layer("Point", "year:integer", [("POINT(400000 4000000)", 2020)])
    with pytest.raises(QgsProcessingException, match="CRS"):
        run("burstforecast", PIPES=TOWN["PIPES"], BURSTS=bursts)


def test_cancelling_leaves_nothing(tmp_path):
    with pytest.raises(QgsProcessingException):
        run("burstforecast", Log(cancel_at=55), **TOWN, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())

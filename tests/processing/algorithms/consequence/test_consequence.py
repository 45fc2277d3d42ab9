"""The algorithm in QGIS, from files to styled layers and a report."""

import json

import geopandas
import numpy as np
import pytest
from looking import Page, colours_at
from qgis.core import QgsProcessingException
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES, shared

from gradeline.engine._analyses.consequence import ConsequenceSettings, burst_consequence
from gradeline.processing.layers import symbols

LAYERS = dict.fromkeys(("SEGMENTS", "VALVES_OUTPUT", "PROBLEMS"), "TEMPORARY_OUTPUT")
EXAMPLE_LAYERS = {name.upper(): TOWN_FILES / f"{name}.geojson" for name in ("pipes", "valves", "customers")}
X, Y = 500_000, 4_400_000


def point(x, y):
    return f"POINT({X + x} {Y + y})"


def line(*places):
    return "LINESTRING(" + ",".join(f"{X + x} {Y + y}" for x, y in places) + ")"


def street(**changes):
    """Three pipes in a row, fed from the left, with 1, 10 and 100 customers. The second has a hospital."""
    pipes = [(line((100 * n, 0), (100 * n + 100, 0)), name, 0.5, "mine") for n, name in enumerate(("A", "<b>B", "C"))]
    valves = [(point(100, 0), "V1"), (point(200, 0.4), "V2"), (point(250, 30), "V3")]
    customers = [(point(50, 5), 1, 0), (point(150, 5), 10, 1), (point(250, 5), 100, 0)]
    return {
        "PIPES": memory_layer("LineString", "id:string,burst_year:double,segment:string", pipes),
        "VALVES": memory_layer("Point", "valve_id:string", valves),
        "SOURCES": memory_layer("Point", "", [(point(0, 0),)]),
        "CUSTOMERS": memory_layer("Point", "homes:integer,critical:integer", customers),
        "CUSTOMER_COUNT_FIELD": "homes",
        **LAYERS,
        **changes,
    }


def test_every_output(tmp_path):
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", *LAYERS)}
    made = run("consequence", **street(OUTAGE_COST=2, CURRENCY="$", REPORT=tmp_path / "report.html", **files))
    pipe = by("pipe_id", made["OUTPUT"])["<b>B"]
    assert (pipe["cut_off"], pipe["cut_crit"], pipe["n_valves"], pipe["low_press"]) == (110, 1, 2, None)
    assert (pipe["cut_cost"], pipe["cut_hours"]) == (200 * 2 * 6, 110 * 0.5 * 6)
    assert (pipe["segment"], pipe["segment_1"]) == (2, "mine")
    assert by("segment", made["SEGMENTS"])[2]["valve_ids"] == "V1, V2"
    assert [feature.geometry().length() for feature in opened(made["SEGMENTS"]).getFeatures()] == pytest.approx(
        [100] * 3
    )
    assert [(v["valve_id"], v["cut_added"], v["valve_rank"]) for v in rows(made["VALVES_OUTPUT"])] == [
        ("V1", 1, 2),
        ("V2", 10, 1),
        ("V3", None, None),
    ]
    assert [(problem["kind"], problem["feature"]) for problem in rows(made["PROBLEMS"])] == [("stray_valve", "V3")]
    page = Page(made["REPORT"])
    for text in ("963 customer-hours a year, which cost $", "Likelihood against consequence", "one more valve", "<b>B"):
        assert text in page.text


def test_the_map_shows_the_worst_and_what_has_no_source():
    paths = [((0, 0), (100, 0)), ((100, 0), (200, 0)), ((200, 0), (300, 0)), ((0, 90), (300, 90))]
    pipes = memory_layer("LineString", "", [(line(*path),) for path in paths])
    layer = run("consequence", **street(PIPES=pipes))["OUTPUT"]
    critical, ordinary, unfed = colours_at(layer, [(X + 150, Y), (X + 250, Y), (X + 150, Y + 90)])
    assert critical == "#762a83"
    assert ordinary not in (critical, "#ffffff", symbols.GREY)
    assert unfed not in (critical, ordinary, "#ffffff")


def test_a_second_run_refreshes_the_first():
    first = run("consequence", **street(OUTAGE_COST=2))
    log = Log()
    second = run("consequence", log, **street(PIPES=first["OUTPUT"], VALVES=first["VALVES_OUTPUT"]))
    for name in ("OUTPUT", "VALVES_OUTPUT"):
        assert second[name].fields().names() == first[name].fields().names()
    assert [row["cut_cost"] for row in rows(second["OUTPUT"])] == [None] * 3
    assert "Outages are not priced" in log.text


def test_mains_and_valves_are_enough(tmp_path):
    log, blank = Log(), dict.fromkeys(("SOURCES", "CUSTOMERS", "CUSTOMER_COUNT_FIELD"))
    made = run("consequence", log, **street(REPORT=tmp_path / "report.html", UNITS=1, **blank))
    assert [row["cut_off"] for row in rows(made["OUTPUT"])] == pytest.approx([5, 5, 5], rel=1e-3)
    for text in ("customers are estimated", "No source is known", "each 66 ft of main"):
        assert text in Page(made["REPORT"]).text


def test_python_gives_the_same_as_qgis():
    made = run(
        "consequence", NETWORK=TOWN, CUSTOMER_COUNT_FIELD="households", OUTAGE_COST=3, **EXAMPLE_LAYERS, **LAYERS
    )
    frames = {
        name.lower(): geopandas.GeoDataFrame.from_features(json.loads(path.read_text("utf-8")), crs=25830)
        for name, path in EXAMPLE_LAYERS.items()
    }
    settings = ConsequenceSettings(customer_count_field="households", outage_cost=3)
    result = burst_consequence(settings=settings, network=TOWN, **frames)
    assert np.nanmax(result.pipes["low_press"]) > 0
    for table, name in ((result.pipes, "OUTPUT"), (result.segments, "SEGMENTS"), (result.valves, "VALVES_OUTPUT")):
        for ours, theirs in zip(table.rows(), rows(made[name]), strict=True):
            assert ours == pytest.approx({field: theirs[field] for field in ours})


def test_a_model_built_from_the_layer_is_matched_piece_by_piece(tmp_path):
    """The ring leaves the main and comes back to it, which splits the main in three. The middle is the short way."""
    paths = {"Main St": ((0, 0), (400, 0)), "Ring": ((100, 0), (100, 400), (300, 400), (300, 0))}
    pipes = [(line(*paths[name]), name, size, 100) for name, size in zip(paths, (300, 100))]
    pipes = memory_layer("LineString", "id:string,diameter:double,roughness:double", pipes)
    model = tmp_path / "built.inp"
    run(
        "buildnetwork",
        PIPES=pipes,
        RESERVOIRS=memory_layer("Point", "id:string,head:double", [(point(0, 0), "R", 45)]),
        JUNCTIONS=memory_layer("Point", "id:string,elevation:double,demand:double", [(point(400, 0), "C", 1, 10)]),
        NETWORK=model,
    )
    model.write_text(model.read_text("utf-8").split("[COORDINATES]")[0], "utf-8")
    valves = memory_layer("Point", "", [(point(*at),) for at in ((110, 0), (290, 0), (100, 10), (300, 10), (310, 0))])
    customers = memory_layer("Point", "homes:integer", [(point(60, 5), 1), (point(200, 5), 10), (point(380, 5), 100)])
    made = run("consequence", **street(PIPES=pipes, VALVES=valves, CUSTOMERS=customers, SOURCES=None, NETWORK=model))
    found = {round(row["length_m"]): (row["cut_off"], row["low_press"]) for row in rows(made["SEGMENTS"])}
    assert found == {120: (111, 0), 180: (10, 100), 30: (100, 0), 90: (100, 0), 980: (0, 0)}


def test_a_cancelled_run_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException):
        run("consequence", Log(cancel_at=30), NETWORK=TOWN, OUTPUT=tmp_path / "out.gpkg", **EXAMPLE_LAYERS)
    assert not list(tmp_path.iterdir())


def test_micropolis_by_following_the_messages():
    names = {"PIPES": "watermains_v0", "VALVES": "valves_v0", "CUSTOMERS": "buildings_v1", "SOURCES": "watertower_v1"}
    layers = {name: shared(f"utilities/micropolis/{file}.shp") for name, file in names.items()}
    log = Log()
    run("consequence", log, LENGTH_UNIT=2, **layers)
    assert "Setting VALVE_DISTANCE to 2 " in log.text
    made = run("consequence", LENGTH_UNIT=2, VALVE_DISTANCE=2, TOLERANCE=0.5, **layers, **LAYERS)
    segments = rows(made["SEGMENTS"])
    assert sum(row["customers"] for row in segments) == len(rows(layers["CUSTOMERS"]))
    assert all(row["cut_off"] is not None for row in segments)
    assert len(segments) > 150

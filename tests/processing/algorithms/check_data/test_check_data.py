"""“Check data”: its table, its verdict, and its table as the vocabulary of the other tools."""

import csv

import pytest
from building import line, point
from harness import render
from qgis.core import QgsProcessingException
from running import Log, by, rows, run
from samples import shared
from usual_street import cut_off, layer, pipes, street, table, valves

COLUMNS = ["layer", "field", "role", "value", "count", "length_km", "means", "basis"]


def readings(log=None, **parameters):
    return {(row["field"], row["value"]): row for row in rows(run("checkdata", log, **parameters)["OUTPUT"])}


def bursts():
    return layer("Point", [point(50 + n, 2) for n in range(12)], date=[f"{2000 + n}-03-04" for n in range(12)])


def test_each_value_has_its_meaning_its_basis_and_its_length():
    mains = pipes(status=["Active", "Z", "Q"], pipe_class=["A", "A", "B"], last_date=["2001-02-03", None, None])
    found = readings(PIPES=mains, VOCABULARY=table((None, "Q", "abandoned")))
    assert list(found["status", "Z"]) == COLUMNS
    assert {key: (row["role"], row["count"], row["means"], row["basis"]) for key, row in found.items()} == {
        ("id", None): ("pipe_id", 3, "pipe_id", "vocabulary"),
        ("diameter", None): ("diameter", 3, "diameter", "vocabulary"),
        ("installed", None): ("installed", 3, "installed", "vocabulary"),
        ("material", "CI"): ("material", 3, "cast_iron", "vocabulary"),
        ("status", "Active"): ("status", 1, "in_service", "vocabulary"),
        ("status", "Z"): ("status", 1, "in_service", "default"),
        ("status", "Q"): ("status", 1, "out_of_service", "yours"),
        ("pipe_class", "A"): ("type", 2, None, "unread"),
        ("pipe_class", "B"): ("type", 1, None, "unread"),
        ("last_date", None): ("date", 1, None, "unread"),
    }
    assert found["pipe_class", "A"]["length_km"] == pytest.approx(0.2, rel=0.002)


def test_clean_data_are_fit_and_get_no_warning(tmp_path):
    run("checkdata", log := Log(), **street(BURSTS=bursts()), REPORT=tmp_path / "report.html")
    assert not log.warnings and "Nothing in the layers that were given needs correcting." in log.lines
    assert "in doubt" not in log.text and "cannot run" not in log.text
    assert "These data are fit for: Burst forecast; Consequence" in (tmp_path / "report.html").read_text("utf-8")


def test_the_verdict_has_the_three_corrections_that_matter_most():
    mains = pipes(status=["Z", "Z", "Z"], diameter=[100, None, None], installed=[None, 1950, 1950], material=None)
    run("checkdata", log := Log(), PIPES=mains)
    first, second, third = (text for text in log.lines if text.startswith("Correction"))
    assert "“Z”" in first and "diameter of 67 %" in second and "material of 100 %" in third
    assert "These tools cannot run yet: Consequence of a burst; Build a model from layers." in log.lines


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"PIPES": {"status": ["Abandoned"] * 3}}, "No pipe is in service"),
        ({"PIPES": {"diameter": [90_000] * 3}}, "not plausible"),
        ({"BURSTS": {"note": ["x"]}}, "has a date or a year"),
    ],
)
def test_what_would_stop_another_tool_is_the_first_correction(changed, words):
    log_layer = layer("Point", [point(5, 0)], **changed["BURSTS"]) if "BURSTS" in changed else bursts()
    run("checkdata", log := Log(), **street(PIPES=pipes(**changed.get("PIPES", {})), BURSTS=log_layer), MAINS="memory:")
    assert words in next(text for text in log.lines if text.startswith("Correction 1"))


def test_faults_of_the_drawing_are_mapped():
    shapes = [line((0, 0), (100, 0)), line((100, 0), (200, 0)), line((201, 0), (300, 0))]
    stray = layer("Point", [point(100, 0), point(150, 40)], id=["V1", "V2"])
    given = street(PIPES=layer("LineString", shapes, id=list("abc")), VALVES=stray)
    hydrants = layer("Point", [point(10, 2), point(10, 900)], id=["H1", "H2"])
    result = run("checkdata", **given, HYDRANTS=hydrants, PROBLEMS="memory:", MAINS="memory:")
    found = {(row["kind"], row["feature"]) for row in rows(result["PROBLEMS"])}
    assert found == {("no_source", "c"), ("gap", "b"), ("gap", "c"), ("stray_valve", "V2"), ("stray_hydrant", "H2")}
    assert by("id", result["MAINS"])["a"]["lacks"] == "diameter, material, year"
    image = render([result["PROBLEMS"], result["MAINS"]], size=(100, 200))[0]
    assert len({image.pixel(x, y) for x in range(100) for y in range(200)}) > 5


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "gpkg"])
def test_the_table_is_a_vocabulary_that_changes_nothing_until_it_is_corrected(tmp_path, suffix):
    given = street(PIPES=pipes(status=["Active", "-Z", None], phase=[1, 1, 2]), VALVES=valves(type=["Gate", "=7"]))
    written = run("checkdata", before := Log(), **given, OUTPUT=tmp_path / f"readings.{suffix}")["OUTPUT"]
    assert readings(after := Log(), **given, VOCABULARY=written) == readings(**given)
    assert after.warnings == [text for text in before.warnings if "apostrophe" not in text]


def test_every_tool_obeys_the_corrected_table(tmp_path):
    mains, kept = pipes(phase=[1, 1, 2], flow=[5, 5, 5]), valves(v_class=["K", "L"])
    found = readings(**street(PIPES=mains, VALVES=kept))
    for key, means in {("phase", "1"): "in service", ("phase", "2"): "abandoned", ("v_class", "K"): "washout"}.items():
        assert found[key]["basis"] == "unread"
        found[key]["means"] = means
    with (path := tmp_path / "words.csv").open("w", newline="") as file:
        csv.writer(file).writerows([COLUMNS, *(row.values() for row in found.values())])
    assert cut_off(PIPES=mains, VALVES=kept, VOCABULARY=path)[0] == [111, 111, None]
    for tool, field in (("burstforecast", "burst_km"), ("frictionfromflows", "j_mkm")):
        result = rows(run(tool, PIPES=mains, VOCABULARY=path)["OUTPUT"])
        assert [row[field] is None for row in result] == [False, False, True]
    assert readings(PIPES=mains, VOCABULARY=path)["phase", "2"]["basis"] == "yours"


def test_a_row_holds_for_its_own_layer_only():
    words = table(("valves", "status", "Z", "abandoned"), header=("layer", "field", "value", "means"))
    found = cut_off(PIPES=pipes(status=["Z"] * 3), VALVES=valves(status=["open", "Z"]), VOCABULARY=words)[0]
    assert found == [111, 110, 110]


def test_a_meaning_that_is_not_known_is_refused_with_its_row():
    with pytest.raises(QgsProcessingException, match="row 2: “bamboo”"):
        run("checkdata", PIPES=pipes(), VOCABULARY=table(("status", "Z", "bamboo")))


def test_qwat_reads_the_same_with_its_own_table():
    names = {"PIPES": "pipe", "BURSTS": "leak", "VALVES": "valve", "CUSTOMERS": "subscriber", "SOURCES": "tank"}
    given = {key: f"{shared('utilities/qwat/qwat.gpkg')}|layername={name}" for key, name in names.items()}
    first = run("checkdata", **given)["OUTPUT"]
    again = run("checkdata", **given, VOCABULARY=first)["OUTPUT"]
    assert sorted(map(str, rows(again))) == sorted(map(str, rows(first)))

"""“Size new pipes” as a user runs it."""

import pytest
from qgis.core import QgsProcessingException, QgsRenderContext
from running import Log, by, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES, write_model

LINE = "LineString (0 0, 100 0)"


@pytest.fixture
def extension(tmp_path):
    """An old main, and a new pipe “Mill Lane” in two pieces that carry 30 and 5 L/s."""
    new = "N1 A B 400 0.0001 130 ;gradeline:id=Mill%20Lane\nN2 B C 100 0.0001 130 ;gradeline:id=Mill%20Lane"
    return write_model(
        tmp_path,
        junctions="A 0 70\nB 0 25\nC 0 5",
        pipes="P1 R A 1000 300 130\n" + new,
        coordinates="R 0 0\nA 1000 0\nB 1400 0\nC 1500 0",
    )


def layer_of(*ids):
    return memory_layer("LineString", "id:string", [(LINE, name) for name in ids], name="new")


def test_the_features_of_a_layer_are_the_selection(qgis, extension, tmp_path):
    log, sized = Log(), tmp_path / "sized.inp"
    out = run("sizepipes", log, NETWORK=extension, PIPES=layer_of("Mill Lane"), ENERGY_PRICE=0, SIZED_NETWORK=sized)
    (row,) = rows(out["OUTPUT"])
    # At 2.5 m/s, 30 L/s need 124 mm and 5 L/s need 51 mm.
    assert (row["id"], row["d_new_mm"], row["governs"], row["size_name"]) == ("Mill Lane", 125, "velocity", "DN125")
    assert row["capex"] == out["INVESTMENT"] == 400 * 79 + 100 * 55
    assert "take different sizes" in log.text
    assert "built-in example" in log.text
    assert "not mapped" not in log.text
    audit = by("pipe_id", run("economicfriction", NETWORK=sized)["OUTPUT"])
    assert [audit[name]["diam_mm"] for name in ("P1", "N1", "N2")] == [300, 125, 60]


def test_ids_outrank_the_layer(qgis, extension):
    out = run("sizepipes", NETWORK=extension, PIPES=layer_of("P1", "Mill Lane"), SIZE_IDS="N1, N2")
    result = by("id", out["OUTPUT"])
    assert result["P1"]["d_new_mm"] is None
    assert result["Mill Lane"]["capex"] == out["INVESTMENT"]


def test_a_feature_that_is_not_in_the_model_is_warned_of(qgis, extension):
    log = Log()
    out = run("sizepipes", log, NETWORK=extension, PIPES=layer_of("Mill Lane", "stray"))
    assert by("id", out["OUTPUT"])["stray"]["d_new_mm"] is None
    assert any("stray" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"PIPES": ()}, "No pipe is chosen"),
        ({"SIZE_IDS": " , "}, "No pipe is chosen"),
        ({"PIPES": ("x", "y")}, "not pipes of model.inp"),
        ({"MIN_PRESSURE": 150}, "stay under 150 m"),
        ({"METHOD": 1, "ENERGY_PRICE": 0}, "no J0 to size by"),
    ],
)
def test_what_cannot_be_done_is_said_and_nothing_is_written(qgis, extension, tmp_path, given, message):
    given = {name: layer_of(*value) if name == "PIPES" else value for name, value in given.items()}
    with pytest.raises(QgsProcessingException, match=message):
        run("sizepipes", NETWORK=extension, SIZED_NETWORK=tmp_path / "sized.inp", **given)
    assert not (tmp_path / "sized.inp").exists()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_every_pipe_is_drawn_in_the_class_of_its_size(qgis, extension, tmp_path, suffix):
    sizes = tmp_path / "sizes.csv"
    sizes.write_text("diameter_mm,price\n79.2,46\n198.2,121\n")
    out = run("sizepipes", NETWORK=extension, SIZE_IDS="Mill Lane", CATALOGUE=sizes, OUTPUT=tmp_path / f"out.{suffix}")
    layer, context = opened(out["OUTPUT"]), QgsRenderContext()
    renderer = layer.renderer().clone()
    assert [category.label() for category in renderer.categories()] == ["79.2 mm", "198.2 mm", "Not sized"]
    assert layer.labelsEnabled()
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.append(renderer.symbolForFeature(feature, context).color().name())
    renderer.stopRender(context)
    assert drawn == [category.symbol().color().name() for category in renderer.categories()][::-1]


def test_the_whole_town_by_the_j0_rule_with_a_report(qgis, tmp_path):
    report = tmp_path / "report.html"
    out = run("sizepipes", NETWORK=TOWN, METHOD=1, CATALOGUE=TOWN_FILES / "catalogue.csv", REPORT=report)
    pipes = rows(out["OUTPUT"])
    assert out["INVESTMENT"] == pytest.approx(sum(pipe["capex"] for pipe in pipes))
    assert out["LOWEST_PRESSURE"] >= 20
    assert max(pipe["v_new_ms"] for pipe in pipes) <= 2.5
    text = report.read_text(encoding="utf-8")
    assert all(words in text for words in ("Quantities", "Length by size", "PE 75", "J0 rule", "A last solve"))


def test_cancelling_writes_nothing(qgis, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("sizepipes", Log(cancel_at=4), NETWORK=TOWN, OUTPUT=tmp_path / "out.gpkg")
    assert not list(tmp_path.iterdir())


def test_a_fire_at_the_hydrants_in_the_readers_units(qgis, tmp_path):
    """With the fire, 150 mm loses 20 m and 100 mm loses 146. Without it, 80 mm would do."""
    sizes, report, log = tmp_path / "sizes.csv", tmp_path / "report.html", Log()
    sizes.write_text("diameter_mm,price\n80,40\n100,62\n152.4,70\n")
    model = write_model(tmp_path, junctions="A 0 5", pipes="P1 R A 1000 0.0001 130")
    hydrants = memory_layer("Point", "flow_lps:double", [("Point (995 3)", 25.0)], name="hydrants")
    given = {"NETWORK": model, "CRS": "EPSG:25830", "CATALOGUE": sizes, "ENERGY_PRICE": 0, "HYDRANTS": hydrants}
    out = run("sizepipes", log, **given, UNITS=1, CURRENCY="$", REPORT=report)
    (row,) = rows(out["OUTPUT"])
    assert (row["d_new_mm"], row["governs"], row["case"]) == (152.4, "fire", "fire at A")
    assert "cost $70,000 for 0.62 miles" in log.text
    assert "The fire flow adds $30,000, or 75 %, to the $40,000" in log.text
    assert not log.warnings
    assert opened(out["OUTPUT"]).renderer().categories()[0].label() == "6 in"
    assert all(words in report.read_text("utf-8") for words in ("Price ($ per foot)", "fire at A", "psi"))


@pytest.mark.parametrize(("demand", "diameter"), [(5, 0), (30, 80)])
def test_a_twin_and_a_table_of_limits(qgis, tmp_path, demand, diameter):
    """The old pipe loses 146 m at 30 L/s, and 64 m with a twin of 80 mm."""
    sizes, limits, log = tmp_path / "sizes.csv", tmp_path / "limits.csv", Log()
    sizes.write_text("diameter_mm,price\n80,40\n100,62\n")
    limits.write_text(f"Node;Demand (L/s);Case\nA;{demand},0;Summer\n")
    model = write_model(tmp_path, junctions="A 0 5", pipes="OLD R A 1000 100 130\nTWIN R A 1000 0.0001 130")
    given = {"NETWORK": model, "CATALOGUE": sizes, "ENERGY_PRICE": 0, "MAX_VELOCITY": 0, "LIMITS": limits}
    files = {"REPORT": tmp_path / "report.html", "WORKBOOK": tmp_path / "sizes.xlsx"}
    out = run("sizepipes", log, **given, **files, SIZE_IDS="TWIN", OPTIONAL_IDS="TWIN")
    twin = by("pipe_id", out["OUTPUT"])["TWIN"]
    assert (twin["d_new_mm"], twin["case"]) == (diameter, "Summer" if diameter else None)
    assert twin["capex"] == out["INVESTMENT"] == 500 * diameter
    assert ("No pipe needs to be laid" in log.text) == (not diameter)
    labels = [category.label() for category in opened(out["OUTPUT"]).renderer().categories()]
    assert labels == ["80 mm" if diameter else "Not needed", "Not sized"]

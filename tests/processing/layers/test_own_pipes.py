"""Results on the user's own pipe layer."""

import pytest
import samples
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject
from running import Log, by, memory_layer, opened, rows, run

from gradeline.engine._assets.fields import find_field, usual_names

LINE = "LineString (0 0, 10 0)"


@pytest.fixture
def join(tmp_path):
    """Pipe 12 carries 60 L/s and pipe 067 carries 20."""
    model = samples.write_model(
        tmp_path,
        junctions="A 0 40\nB 0 20",
        pipes="12 R A 1000 300 130\n067 A B 500 150 130",
        coordinates="R 0 0\nA 1000 0\nB 1500 0",
    )
    return lambda layer, log=None, **more: run("economicfriction", log, NETWORK=model, PIPES=layer, **more)["OUTPUT"]


def layer(fields, *attributes):
    return memory_layer("LineString", fields, [(LINE, *row) for row in attributes])


def flows(output):
    return [row["q_lps"] and round(row["q_lps"]) for row in rows(output)]


@pytest.mark.parametrize(
    ("kind", "ids"),
    [("int", [67, 12]), ("double", [67.0, 12.0]), ("string", ["067 ", " 12 "]), ("string", ["67.0", "12.0"])],
)
def test_ids_match_however_they_are_stored(join, kind, ids):
    output = join(layer(f"Código:{kind}", *[[name] for name in ids]))
    assert flows(output) == [20, 60]
    assert [(row["Código"], row["pipe_id"]) for row in rows(output)] == list(zip(ids, ["067", "12"]))


def test_ids_on_one_side_only(join):
    log = Log()
    assert flows(join(layer("id:string", ["X"], ["12"], [None], ["12"]), log)) == [None, 60, None, 60]
    assert all(words in log.text for words in ("no results (2): X, NULL", "not mapped (1): 067"))


@pytest.mark.parametrize(
    ("fields", "attributes", "words"),
    [("id:string", [["X"]], "No value of “id”"), ("tag:string", [["12"]], "PIPE_ID"), ("id:string", [], "no features")],
)
def test_a_layer_that_matches_nothing_is_refused(join, fields, attributes, words):
    with pytest.raises(QgsProcessingException, match=words):
        join(layer(fields, *attributes))


def test_selected_features_only(join):
    pipes = QgsProject.instance().addMapLayer(layer("id:string", ["12"], ["067"]))
    pipes.selectByExpression("id = '067'")
    assert flows(join(QgsProcessingFeatureSourceDefinition(pipes.id(), True))) == [20]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_a_rerun_refreshes_our_fields(join, tmp_path, suffix):
    first = join(layer("id:string,street:string", ["12", "Añil"], ["067", None]), OUTPUT=tmp_path / f"a.{suffix}")
    second = join(first, OUTPUT=tmp_path / f"b.{suffix}", ENERGY_PRICE=0.24)
    assert opened(second).fields().names() == opened(first).fields().names()
    assert by("id", second)["12"]["fric_cost"] == pytest.approx(2 * by("id", first)["12"]["fric_cost"])
    assert [row["street"] for row in rows(second)] == ["Añil", None]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_users_fields_with_our_names_are_kept(join, tmp_path, suffix):
    fields = "id:string,Length_m:double,pipe_id:string,j0_own_mkm_2020:double"
    log = Log()
    (row,) = rows(join(layer(fields, ["12", 7.0, "mine", -1.0]), log, PIPE_ID="id", OUTPUT=tmp_path / f"a.{suffix}"))
    assert (row["length_m"], row["length_m_1"], row["pipe_id"], row["pipe_id_1"]) == (1000, 7, "12", "mine")
    assert row["j0_own_mkm"] > 0 > row["j0_own_m_1"]
    assert "“Length_m” is kept as “length_m_1”" in log.text


def test_a_users_field_outlives_a_rerun_by_another_algorithm(join, tmp_path):
    first = join(layer("id:string,rank:string", ["12", "trunk"], ["067", "branch"]))
    plan = run("renewal", NETWORK=tmp_path / "model.inp", PIPES=first)["OUTPUT"]
    assert [row["rank_1"] for row in rows(plan)] == ["trunk", "branch"]
    again = run("renewal", NETWORK=tmp_path / "model.inp", PIPES=plan)["OUTPUT"]
    assert again.fields().names() == plan.fields().names()


@pytest.mark.parametrize(
    ("kind", "values", "kept_as"),
    [
        ("int", [9, 4], "fid"),
        ("int", [4, 4], "fid_1"),
        ("int", [None, 1], "fid_1"),
        ("double", [1.5, 2.0], "fid_1"),
        ("string", ["a", "b"], "fid_1"),
    ],
)
def test_an_fid_field_loses_no_feature(join, tmp_path, kind, values, kept_as):
    output = join(layer(f"fid:{kind},id:string", *zip(values, ["12", "067"])), OUTPUT=tmp_path / "out.gpkg")
    assert {name: row[kept_as] for name, row in by("id", output).items()} == dict(zip(["12", "067"], values))


def test_a_shapefile_keeps_our_values_and_says_what_it_cuts(join, tmp_path):
    pipes = layer("id:string,installation_year:int,note:string(400)", ["12", 1970, "x" * 300], ["X", 1980, ""])
    log = Log()
    written, whole = rows(join(pipes, log, OUTPUT=tmp_path / "out.shp")), rows(join(pipes))
    for name in list(whole[0])[3:]:
        assert [row[name[:10]] for row in written] == pytest.approx([row[name] for row in whole])
    assert "“installation_year”, “note”" in log.text


@pytest.mark.parametrize("output", [None, "out.gpkg"])
@pytest.mark.parametrize(
    "wkt",
    [
        "MultiLineString ((0 0, 1 0),(2 0, 3 0))",
        "LineStringZ (0 0 5, 1 0 6)",
        "LineStringM (0 0 5, 1 0 6)",
        "MultiLineStringZM ((0 0 1 2, 1 0 3 4))",
        "CompoundCurve (CircularString (0 0, 1 1, 2 0))",
        "LineString (0 0, 0 0)",
    ],
)
def test_geometry_and_crs_come_through_unchanged(join, tmp_path, wkt, output):
    pipes = memory_layer(wkt.split()[0], "id:string", [(wkt, "12"), (None, "067")], crs="EPSG:4326")
    result = opened(join(pipes, CRS="EPSG:25830", OUTPUT=output and tmp_path / output))
    drawn, undrawn = (feature.geometry() for feature in result.getFeatures())
    assert (drawn.asWkt().replace(" Z", "Z").replace(" M", "M"), undrawn.isEmpty()) == (wkt, True)
    assert (flows(result), result.crs().authid()) == ([60, 20], "EPSG:4326")


def test_usual_names():
    assert find_field(["DN", "DIÁMETRO"], usual_names("diameter")) == "DIÁMETRO"
    assert find_field(["unit_headl"], usual_names("gradient")) == "unit_headl"
    assert find_field(["diameter_outer", "tank_diameter"], usual_names("diameter")) is None

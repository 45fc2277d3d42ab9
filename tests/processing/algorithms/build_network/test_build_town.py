"""The example town: from every kind of store, and made untidy."""

import json
from pathlib import Path

import pytest
from building import DARCY_WEISBACH, TOWN_LAYERS, places, problems, section
from osgeo import gdal
from postgis import postgis_server
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from running import Log, by, opened, run
from samples import TOWN

DAY = " ".join(line[4:] for line in TOWN.read_text(encoding="utf-8").splitlines() if line.startswith("day "))


def build_town(log=None, **parameters):
    return run("buildnetwork", log, **{**TOWN_LAYERS, "HEADLOSS": DARCY_WEISBACH, "PATTERN": DAY, **parameters})


def text(result):
    return Path(result["NETWORK"]).read_text(encoding="utf-8")


def ratios(result, layer):
    output = run("economicfriction", NETWORK=result["NETWORK"], PIPES=layer)["OUTPUT"]
    return {name: row["j_ratio"] for name, row in by("id", output).items()}


def assert_same_as_geojson(layers):
    expected, result = build_town(), build_town(**layers)
    assert text(result) == text(expected)
    assert ratios(result, layers["PIPES"]) == ratios(expected, TOWN_LAYERS["PIPES"])


def test_the_layers_give_the_results_of_the_towns_model():
    result = build_town()
    assert problems(result) == []
    ours, theirs = (run("economicfriction", NETWORK=path) for path in (result["NETWORK"], TOWN))
    assert ours["CANDIDATES"] == theirs["CANDIDATES"]
    assert ours["FRICTION_KWH"] == pytest.approx(theirs["FRICTION_KWH"], rel=1e-3)
    assert ours["OUTPUT"].crs().authid() == "EPSG:25830"


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_files_of_other_formats_give_the_same_model(tmp_path, suffix):
    layers = {name: tmp_path / (path.stem + suffix) for name, path in TOWN_LAYERS.items()}
    for name, path in layers.items():
        gdal.VectorTranslate(str(path), str(TOWN_LAYERS[name]))
    assert_same_as_geojson(layers)


def test_postgis_gives_the_same_model():
    with postgis_server() as connection:
        layers = {}
        for name, path in TOWN_LAYERS.items():
            options = ["GEOMETRY_NAME=geom", "FID=gid"]
            gdal.VectorTranslate(f"PG:{connection}", str(path), format="PostgreSQL", layerCreationOptions=options)
            uri = f'{connection} sslmode=disable key=gid table="public"."{path.stem}" (geom)'
            layers[name] = QgsVectorLayer(uri, path.stem, "postgres")
            assert layers[name].isValid()
        assert_same_as_geojson(layers)
        layers.clear()


def edited_pipes(tmp_path, edit):
    """`edit` changes the features, which it is given by id."""
    collection = json.loads(TOWN_LAYERS["PIPES"].read_text(encoding="utf-8"))
    features = {feature["properties"]["id"]: feature for feature in collection["features"]}
    edit(features)
    path = tmp_path / "pipes.geojson"
    path.write_text(json.dumps({**collection, "features": list(features.values())}), encoding="utf-8")
    return path


def add_pipe(features, name, *coordinates):
    geometry = {"type": "LineString", "coordinates": coordinates}
    features[name] = {
        "type": "Feature",
        "properties": {**features["P1"]["properties"], "id": name},
        "geometry": geometry,
    }


def test_selected_features_only(tmp_path):
    path = edited_pipes(tmp_path, lambda features: add_pipe(features, "planned", (560000, 4345000), (560100, 4345000)))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "pipes"))
    assert build_town(PIPES=layer)["ERRORS"] == 1
    layer.selectByExpression("id <> 'planned'")
    assert_same_as_geojson({"PIPES": QgsProcessingFeatureSourceDefinition(layer.id(), True)})


def untidy(features):
    """Returns where each problem should be shown."""

    def vertex(name, place):
        return features[name]["geometry"]["coordinates"][place]

    features["P10"]["properties"]["diameter"] = None
    features["P25"]["properties"]["diameter"] = 0
    features["P40"]["properties"]["id"] = "P90"
    features["P55"]["properties"].update(roughness=None, material="bamboo")
    features["P120"]["properties"]["roughness"] = 130
    vertex("P70", 0)[0] += 0.04
    vertex("P2", -1)[1] -= 0.6
    x, y = vertex("P1", 1)
    add_pipe(features, "tee", (x, y), (x, y - 120))
    add_pipe(features, "dot", (561000, 4345100), (561000, 4345100))
    add_pipe(features, "isle", (560200, 4346200), (560400, 4346300))
    add_pipe(features, "twin", *features["P150"]["geometry"]["coordinates"])
    return {
        ("diameter", "P10"): vertex("P10", 1),
        ("diameter", "P25"): vertex("P25", 1),
        ("duplicate_id", "P90"): vertex("P90", 1),
        ("roughness", "P55"): vertex("P55", 1),
        ("bad_value", "P120"): vertex("P120", 1),
        ("island", "isle"): (560300, 4346250),
        ("zero_length", "dot"): (561000, 4345100),
        ("overlap", "twin"): vertex("P150", 1),
        ("gap", "P2"): vertex("P2", -1),
        ("elevation", "P2"): vertex("P2", -1),
        ("elevation", "tee"): (x, y - 120),
        ("snapped", "P70"): vertex("P70", 0),
        ("split", "P1"): (x, y),
    }


def test_every_fault_of_an_untidy_town_is_shown_at_once_in_its_place(tmp_path):
    expected, log = {}, Log()
    path = edited_pipes(tmp_path, lambda features: expected.update(untidy(features)))
    result = build_town(log, PIPES=path, PROBLEMS=tmp_path / "problems.gpkg", REPORT=tmp_path / "report.html")
    assert places(result) == {key: pytest.approx(tuple(place), abs=0.001) for key, place in expected.items()}
    assert result["ERRORS"] == 6
    assert opened(result["PROBLEMS"]).renderer().classAttribute() == "severity"
    assert "No model was built" in log.text
    assert "bamboo" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_stopped_build_leaves_no_stale_model_to_carry_on_with(tmp_path):
    model = tmp_path / "town.inp"
    assert "P1" in section(build_town(NETWORK=model), "PIPES")
    build_town(PIPES=edited_pipes(tmp_path, untidy), NETWORK=model)
    with pytest.raises(QgsProcessingException, match=r"(?s)holds no model.*P10: It has no diameter"):
        run("economicfriction", NETWORK=model)


@pytest.mark.parametrize("percentage", [1, 50, 80])
def test_cancelling_writes_nothing(tmp_path, percentage):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        build_town(Log(percentage), NETWORK=tmp_path / "town.inp", PROBLEMS=tmp_path / "problems.gpkg")
    assert list(tmp_path.iterdir()) == []

import json

import pytest
from command_line import profile_with_plugin, qgis_process
from looking import pdf_pages
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm, QgsProject
from running import by, memory_layer, opened, rows, run
from samples import TOWN, TOWN_FILES

from gradeline.processing.models import FOLDER

TOWN_LAYERS = {
    name.upper(): str(TOWN_FILES / f"{name}.geojson") for name in ("pipes", "junctions", "reservoirs", "pumps")
}
PLAN = {"BUDGET": 60_000, "CATALOGUE": str(TOWN_FILES / "catalogue.csv"), "MIN_DIAMETER": 97}
BUILD = {**TOWN_LAYERS, "HEADLOSS": 1}


def from_command_line(folder, model, parameters):
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    done = qgis_process(
        profile_with_plugin(folder / "profile"), "--json", "run", f"gradeline:{model}", "--", *arguments
    )
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)["results"]


def outputs(folder, *names):
    suffixes = {"report:OUTPUT": "pdf", "renewal:RENEWED_NETWORK": "inp", "size:SIZED_NETWORK": "inp"}
    return {name: str(folder / f"{name.replace(':', '-')}.{suffixes.get(name, 'gpkg')}") for name in names}


def test_renewal_from_layers_equals_its_steps(tmp_path):
    wanted = outputs(tmp_path, "build:PROBLEMS", "renewal:OUTPUT", "renewal:RENEWED_NETWORK", "report:OUTPUT")
    results = from_command_line(
        tmp_path, "renewalfromlayers", {**BUILD, **PLAN, "TITLE": "Works", "MAX_PAGES": 100, **wanted}
    )
    built = run("buildnetwork", **BUILD)["NETWORK"]
    stepwise = by("id", run("renewal", NETWORK=built, PIPES=TOWN_LAYERS["PIPES"], **PLAN)["OUTPUT"])
    selected = {name for name, row in stepwise.items() if row["selected"]}
    assert {row["id"] for row in rows(results["renewal:OUTPUT"]) if row["selected"]} == selected != set()
    assert opened(results["renewal:OUTPUT"]).labelsEnabled()
    pages = pdf_pages(results["report:OUTPUT"])
    assert all("Works" in page for page in pages)
    assert all(any(f"Pipe {name} " in page for page in pages) for name in selected)


def test_size_an_extension(tmp_path):
    junction = json.loads((TOWN_FILES / "junctions.geojson").read_text())["features"][0]
    x, y = junction["geometry"]["coordinates"]

    def layer(name, kind, coordinates, **properties):
        feature = {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
        crs = {"type": "name", "properties": {"name": "EPSG:25830"}}
        (tmp_path / name).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": [feature]}))
        return tmp_path / name

    catalogue = tmp_path / "catalogue.csv"
    catalogue.write_text("diameter_mm,price\n50,10\n100,20\n150,30\n")
    parameters = {
        "BASE_NETWORK": TOWN,
        "PIPES": layer("new.geojson", "LineString", [[x, y], [x, y - 100]], id="New 1"),
        "JUNCTIONS": layer("estate.geojson", "Point", [x, y - 100], id="Estate", elevation=660, demand=4),
        "CATALOGUE": catalogue,
        "ENERGY_PRICE": 0,
        "MAX_VELOCITY": 1,
        **outputs(tmp_path, "build:PROBLEMS", "size:OUTPUT", "size:SIZED_NETWORK", "report:OUTPUT"),
    }
    results = from_command_line(tmp_path, "sizeextension", parameters)
    # 4 L/s, or 6.4 at the peak, runs at over 2 m/s in 50 mm and at under 1 m/s in 100 mm.
    assert [(row["id"], row["d_new_mm"], row["governs"]) for row in rows(results["size:OUTPUT"])] == [
        ("New 1", 100, "velocity")
    ]
    assert "100 mm" in " ".join(pdf_pages(results["report:OUTPUT"]))


@pytest.mark.parametrize("plan", ["TEMPORARY_OUTPUT", "plan.gpkg"])
def test_styles_survive_in_a_model(tmp_path, plan):
    import processing

    parameters = {**BUILD, **PLAN, "MAX_PAGES": 0, **outputs(tmp_path, "build:PROBLEMS", "report:OUTPUT")}
    parameters["renewal:OUTPUT"] = plan if plan.isupper() else str(tmp_path / plan)
    processing.runAndLoadResults("gradeline:renewalfromlayers", parameters)
    layers = QgsProject.instance().mapLayers().values()
    (loaded,) = (layer for layer in layers if "selected" in layer.fields().names())
    assert loaded.name() in ("Renewal plan", "plan")
    assert loaded.labelsEnabled()
    assert loaded.renderer().type() != "singleSymbol"


def test_a_fault_in_the_layers_stops_the_model(tmp_path):
    from running import Log

    pipes = memory_layer(
        "LineString", "id:string,diameter:double,roughness:double", [("LineString (0 0, 9 9)", "Lost", None, 130)]
    )
    log, wanted = Log(), outputs(tmp_path, "build:PROBLEMS", "renewal:OUTPUT", "report:OUTPUT")
    with pytest.raises(QgsProcessingException):
        run("renewalfromlayers", log, PIPES=pipes, **wanted)
    assert "Lost" in log.text
    assert not (tmp_path / "report-OUTPUT.pdf").exists()


@pytest.mark.parametrize("name", ["renewalfromlayers", "sizeextension", "programmefromlayers"])
def test_the_files_open_as_plain_models_and_offer_every_input(name):
    from make_models import RECIPES, build

    copy = QgsProcessingModelAlgorithm()
    assert copy.fromFile(str(FOLDER / f"{name}.model3"))
    assert copy.validate() == (True, [])

    def inputs(model):
        return {
            one.name(): (one.description(), one.defaultValue())
            for one in model.parameterDefinitions()
            if not one.isDestination()
        }

    assert inputs(copy) == inputs(build(RECIPES[name])), "run tools/make_models.py"
    assert QgsApplication.processingRegistry().createAlgorithmById(f"gradeline:{name}").id() == f"gradeline:{name}"

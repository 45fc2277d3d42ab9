"""Every algorithm and shipped model on a few thousand pipes, run as the desktop runs them. See background.py."""

import pytest
from background import run_in_background
from benchmarks.utility import utility
from looking import pdf_pages
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from running import memory_layer, run
from samples import TOWN_FILES, one_tank

PIPES, REPEATS = 2000, 2
CATALOGUE = TOWN_FILES / "catalogue.csv"


@pytest.fixture(scope="module")
def city(qgis, tmp_path_factory):
    """The synthetic utility, and the results that later tools start from."""
    made, folder = utility(PIPES), tmp_path_factory.mktemp("city")
    earlier = {name: str(folder / f"{name}.gpkg") for name in ("friction", "forecast", "plan", "programme", "jobs")}
    run("economicfriction", NETWORK=made.model, CRS="EPSG:25830", OUTPUT=earlier["friction"])
    run("burstforecast", PIPES=made.layer("mains"), BURSTS=made.layer("bursts"), OUTPUT=earlier["forecast"])
    run("renewal", PIPES=earlier["forecast"], REPAIR_COST=8000, CATALOGUE=CATALOGUE, OUTPUT=earlier["plan"])
    outputs = {"OUTPUT": earlier["programme"], "JOBS": earlier["jobs"]}
    run("programme", PIPES=earlier["plan"], BUDGET=60_000, YEARS=3, **outputs)
    return made, earlier


def in_project(source):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(source, "layer")).id()


def _layers(made):
    return {"PIPES": in_project(made.layer("mains")), "RESERVOIRS": made.layer("sources"), "HEADLOSS": 1}


def _extension(made):
    new = memory_layer("LineString", "id:string", [("LineString(440000 4470000, 439800 4470000)", "new")])
    return {"BASE_NETWORK": made.model, "PIPES": QgsProject.instance().addMapLayer(new).id(), "TOTAL_DEMAND": 2}


#: A new tool adds its line here.
PARAMETERS = {
    "buildnetwork": lambda made, _: {**_layers(made), "TOTAL_DEMAND": 50},
    "burstforecast": lambda made, _: {"PIPES": in_project(made.layer("mains")), "BURSTS": made.layer("bursts")},
    "capacity": lambda made, _: {"NETWORK": made.model},
    "checkdata": lambda made, _: {"PIPES": in_project(made.layer("mains")), "BURSTS": made.layer("bursts")},
    "consequence": lambda made, earlier: {"PIPES": earlier["forecast"], "VALVES": in_project(made.layer("valves"))},
    "economicfriction": lambda made, _: {"NETWORK": made.model, "PIPES": in_project(made.layer("mains"))},
    "energyaudit": lambda made, _: {"NETWORK": made.model},
    "frictionfromflows": lambda _, earlier: {
        "PIPES": earlier["friction"],
        "FLOW_FIELD": "q_lps",
        "GRADIENT_FIELD": "j_mkm",
    },
    "mapreport": lambda _, earlier: {"LAYERS": [in_project(earlier["jobs"]), earlier["programme"]]},
    "programme": lambda _, earlier: {"PIPES": in_project(earlier["plan"]), "BUDGET": 60_000},
    "programmefromlayers": lambda made, _: {
        "PIPES": in_project(made.layer("mains")),
        "BURSTS": made.layer("bursts"),
        "VALVES": made.layer("valves"),
        "CATALOGUE": CATALOGUE,
        "REPAIR_COST": 8000,
        "BUDGET": 60_000,
        "YEARS": 3,
    },
    "pressure": lambda made, _: {"NETWORK": one_tank(made.folder), "LEAK_SHARE": 0.1},
    "pumping": lambda made, _: {"NETWORK": one_tank(made.folder), "TARIFF": TOWN_FILES / "tariff.csv"},
    "strategy": lambda _, earlier: {"PIPES": in_project(earlier["plan"])},
    "pumpingmain": lambda *_: {"FLOW": 100, "VOLUME": 1e6, "STATIC_HEAD": 40, "LENGTH": 2000},
    "renewal": lambda made, earlier: {"PIPES": earlier["forecast"], "NETWORK": made.model, "REPAIR_COST": 8000},
    "renewalfromlayers": lambda made, _: {**_layers(made), "TOTAL_DEMAND": 50, "BUDGET": 20_000, "MAX_PAGES": 10},
    "sensitivity": lambda made, _: {"NETWORK": made.model},
    "setpoint": lambda made, _: {"NETWORK": made.model, "DEMAND_FACTORS": "0.5,1"},
    "sizeextension": lambda made, _: {**_extension(made), "CATALOGUE": CATALOGUE},
    "sizepipes": lambda made, _: {"NETWORK": made.model, "SIZE_IDS": "L1,L2", "CATALOGUE": CATALOGUE},
}


def test_no_tool_is_left_out():
    tools = QgsApplication.processingRegistry().providerById("gradeline").algorithms()
    assert sorted(tool.name() for tool in tools) == sorted(PARAMETERS)


@pytest.mark.parametrize("name", PARAMETERS)
def test_it_ends_well_every_time(city, name, tmp_path):
    tool = QgsApplication.processingRegistry().algorithmById(f"gradeline:{name}")
    outputs = {
        one.name(): "TEMPORARY_OUTPUT" for one in tool.destinationParameterDefinitions() if one.createByDefault()
    }
    for again in range(REPEATS):
        # The second run writes its layers to files.
        sinks = [one.name() for one in tool.destinationParameterDefinitions() if one.type() == "sink" and again]
        files = {sink: tmp_path / f"{sink.replace(':', '_')}.gpkg" for sink in sinks}
        ended = run_in_background(name, **PARAMETERS[name](*city), **{**outputs, **files})
        assert ended.successful, ended.log.text
        assert "Traceback" not in ended.log.text
        # QGIS itself makes one object for a model's progress, on the worker's stack, where none of ours can be.
        assert ended.late_notices <= (tool.groupId() == "models")
        assert all(path.exists() for sink, path in files.items() if ended.results.get(sink))
        for report in (value for value in ended.results.values() if str(value).endswith(".pdf")):
            assert len(pdf_pages(report)) > (10 if name in ("mapreport", "programmefromlayers") else 1)


def test_it_ends_well_after_a_layout_was_made(city):
    """The layout's labels leave events waiting, which the task's loop is the first to deliver."""
    _, earlier = city
    run("mapreport", LAYERS=[in_project(earlier["jobs"])], MAX_PAGES=1, ADD_LAYOUT=True)
    QgsProject.instance().clear()
    assert run_in_background("pumpingmain", **PARAMETERS["pumpingmain"]()).successful

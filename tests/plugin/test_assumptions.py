"""Assumptions are set once, kept with the project and fill in dialogs. They never change what a script gets."""

import json
import shutil

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer
from running import run
from samples import TOWN, TOWN_FILES

from gradeline.engine import InputError
from gradeline.plugin.assumptions import store
from gradeline.plugin.assumptions.dialog import AssumptionsDialog
from gradeline.plugin.assumptions.prefill import prepare, starting_values
from gradeline.plugin.assumptions.unit_input import UnitInput
from gradeline.processing import prefill


@pytest.fixture
def project(qgis, monkeypatch):
    monkeypatch.setattr(prefill, "preparers", [prepare])
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def definition(project):
    alive = []  # a parameter points to its algorithm, and QGIS 3.44 follows that pointer

    def as_in_a_new_dialog(tool, name):
        alive.append(QgsApplication.processingRegistry().createAlgorithmById(f"gradeline:{tool}"))
        return alive[-1].parameterDefinition(name)

    return as_in_a_new_dialog


def test_what_the_dialog_sets_is_saved_with_the_project_and_fills_other_dialogs(project, definition, tmp_path):
    catalogue = project.addMapLayer(QgsVectorLayer(str(TOWN_FILES / "catalogue.csv"), "catalogue")).id()
    dialog = AssumptionsDialog(project)
    typed = {"ENERGY_PRICE": 0.3, "CURRENCY": "R$", "BUDGET": 5e5, "CATALOGUE": catalogue, "NETWORK": str(TOWN)}
    for name, value in typed.items():
        dialog.inputs[name].setParameterValue(value, QgsProcessingContext() if name != "CATALOGUE" else dialog._context)
    dialog.accept()
    assert project.write(str(tmp_path / "mine.qgz"))
    project.clear()
    assert definition("economicfriction", "ENERGY_PRICE").defaultValueForGui() == 0.12
    assert project.read(str(tmp_path / "mine.qgz"))
    for name in ("ENERGY_PRICE", "CURRENCY", "CATALOGUE", "NETWORK"):
        assert definition("economicfriction", name).defaultValueForGui() == typed[name]
    assert definition("sizeextension", "ENERGY_PRICE").defaultValueForGui() == 0.3
    reopened = AssumptionsDialog(project)  # its inputs are of no use once it has gone
    assert reopened.inputs["ENERGY_PRICE"].parameterValue() == 0.3
    assert starting_values("programme", project)["BUDGET"] == 5e5
    assert "BUDGET" not in starting_values("renewal", project)  # there it is a total, and not a year's
    assert definition("buildnetwork", "NETWORK").defaultValueForGui() == "TEMPORARY_OUTPUT"
    project.removeMapLayer(catalogue)
    assert "CATALOGUE" not in starting_values("renewal", project)


def test_a_script_is_not_touched(project, definition):
    before = run("economicfriction", NETWORK=TOWN)["J0"]
    store.write(project, store.Stored({"ENERGY_PRICE": 0.9, "LIFE_YEARS": 10}, {}))
    assert run("economicfriction", NETWORK=TOWN)["J0"] == before
    assert definition("economicfriction", "ENERGY_PRICE").defaultValue() == 0.12


def test_a_dialog_starts_with_the_result_of_the_tool_before(project):
    pipes = project.addMapLayer(QgsVectorLayer(str(TOWN_FILES / "pipes.geojson"), "pipes"))
    store.write(project, store.Stored({"PIPES": {"layer": pipes.id()}}, {}))
    assert starting_values("renewal", project)["PIPES"] == pipes.id()
    forecast = project.addMapLayer(run("burstforecast", PIPES=pipes)["OUTPUT"])
    assert starting_values("renewal", project)["PIPES"] == forecast.id()
    assert starting_values("burstforecast", project)["PIPES"] == pipes.id()
    assert starting_values("mapreport", project)["LAYERS"] == [forecast.id()]


def test_a_model_that_was_copied_with_its_project_is_taken_from_the_copy(project, tmp_path):
    (tmp_path / "old").mkdir()
    project.setFileName(str(tmp_path / "old" / "mine.qgz"))
    store.write(project, store.Stored({"NETWORK": {"file": str(shutil.copy(TOWN, tmp_path / "old"))}}, {}))
    project.write()
    shutil.copytree(tmp_path / "old", tmp_path / "new")
    project.read(str(tmp_path / "new" / "mine.qgz"))
    store.follow_move(project)
    assert starting_values("renewal", project)["NETWORK"] == str(tmp_path / "new" / "town.inp")


@pytest.mark.parametrize(
    ("text", "message"),
    [("{", "damaged"), ("[]", "damaged"), (json.dumps({"format": 2}), "later Gradeline")],
)
def test_assumptions_that_cannot_be_read_are_named_and_stop_no_dialog(project, text, message):
    project.writeEntry("gradeline", "assumptions", text)
    with pytest.raises(InputError, match=message):
        store.read(project)
    assert starting_values("renewal", project) == {}


@pytest.mark.parametrize(("name", "typed", "si"), [("MIN_PRESSURE", 40, 28.13), ("FIRE_FLOW", 1000, 63.09)])
def test_us_units_are_typed_and_si_is_passed_on(definition, name, typed, si):
    """1 psi is 0.7031 m of water, and 1 US gallon a minute is 0.06309 L/s."""
    parameter, context = definition("renewal", name), QgsProcessingContext()
    box = UnitInput(parameter, us_customary=True)
    widget = box.createWrappedWidget(context)
    assert box.parameterValue() == parameter.defaultValue()
    box.number.setValue(typed)
    assert box.parameterValue() == pytest.approx(si, abs=0.02)
    box.unit.setCurrentIndex(0)
    assert box.number.value() == pytest.approx(si, abs=0.02)
    assert "L/s" not in box.createWrappedLabel().text() and "(m)" not in box.createWrappedLabel().text()
    assert box.number.parent() is widget is box.wrappedWidget()

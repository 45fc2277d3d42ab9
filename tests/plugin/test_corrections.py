"""Correcting a reading in the panel, and what the project then keeps."""

import json

import pytest
from qgis.core import QgsProject
from running import run
from usual_street import cut_off, pipes, street, valves

from gradeline.plugin.assumptions import store
from gradeline.plugin.assumptions.dialog import AssumptionsDialog
from gradeline.plugin.assumptions.prefill import starting_values
from gradeline.plugin.corrections import Corrections


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def given():
    return {"PIPES": pipes(status=["Active", "Active", "Z"]), "VALVES": valves(v_class=["K", "L"])}


def corrected(project, **meanings):
    page = Corrections(project)
    assert page.fill([run("checkdata", **street(**given()))["OUTPUT"]])
    for row, choice in page.choices.items():
        if row.value in meanings:
            choice.setCurrentIndex(choice.findData(meanings[row.value]))
    page.save_button.click()
    return page


def as_the_dialog_would(project):
    return cut_off(**given(), VOCABULARY=starting_values("consequence", project)["VOCABULARY"])[0]


def test_a_chosen_meaning_is_saved_with_the_project_and_reaches_the_tools(project, tmp_path):
    page = corrected(project, Z="out_of_service", K="fitting")
    assert {row.value for row in page.choices} == {"Z", "K", "L"} and not page.fill([pipes()])
    AssumptionsDialog(project).accept()
    assert store.TABLE in store.read(project).values["VOCABULARY"]
    project.write(str(tmp_path / "town.qgz"))
    project.clear()
    project.read(str(tmp_path / "town.qgz"))
    assert as_the_dialog_would(project) == [111, 111, None]
    page = corrected(project, Z="")
    assert [choice.currentData() for choice in page.choices.values()] == ["", "fitting", ""]
    assert as_the_dialog_would(project) == [111, 111, 100]


def test_assumptions_of_format_1_open_and_their_vocabulary_is_kept(project, tmp_path):
    (path := tmp_path / "words.csv").write_text("value,means\nZ,abandoned\n")
    values = {"REPAIR_COST": 900, "VOCABULARY": {"file": str(path)}}
    project.writeEntry("gradeline", "assumptions", json.dumps({"format": 1, "values": values, "tools": {}}))
    corrected(project, K="fitting")
    assert as_the_dialog_would(project) == [111, 111, None]
    assert store.read(project).values["REPAIR_COST"] == 900 and path.read_text() == "value,means\nZ,abandoned\n"

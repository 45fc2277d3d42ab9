"""Cost rules are typed in the Assumptions dialog, kept with the project, and reach the renewal plan's dialog."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QDialog
from running import memory_layer, rows, run

from gradeline.engine._economics.cost_rules import CostRule, read_cost_rules
from gradeline.plugin.assumptions import store
from gradeline.plugin.assumptions.dialog import AssumptionsDialog
from gradeline.plugin.assumptions.prefill import starting_values


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


def choices(box):
    return [box.itemText(place) for place in range(1, box.count())]


def test_a_typed_rule_prices_the_plan_and_comes_back(project):
    lines = [("LineString(50 -9, 50 9)", "motorway"), ("LineString(150 -9, 150 9)", "lane")]
    roads = project.addMapLayer(memory_layer("LineString", "class:string", lines, name="Roads"))
    dialog = AssumptionsDialog(project)
    row, _untouched = dialog.rules.add(), dialog.rules.add()
    row.layer.setCurrentText("Roads")
    assert choices(row.field) == ["class"]
    row.field.setEditText("class")
    assert choices(row.value) == ["lane", "motorway"]
    row.value.setEditText("motorway")
    row.name.setText("=main roads")
    dialog.inputs["UNITS"].setParameterValue(1, dialog._context)
    row.within.setValue(100)  # feet
    row.burst_cost.setValue(25_000)
    row.price_factor.setValue(1.25)
    dialog.accept()

    typed, start = (
        CostRule("Roads", "class", "motorway", 30.48, 25_000, 1.25, "=main roads"),
        starting_values("renewal", project),
    )
    assert start["PLACES"] == [roads.id()] and read_cost_rules(start["COST_RULES"]).rows == (typed,)
    assert AssumptionsDialog(project).rules.rules() == [typed]
    pipes = [(f"LineString({x} 0, {x + 100} 0)", 150, 0.1) for x in (0, 100)]
    plan = run("renewal", PIPES=memory_layer("LineString", "diameter:double,burst_year:double", pipes), **start)
    assert [one["damage"] for one in rows(plan["OUTPUT"])] == [25_000, 0]


def test_a_wrong_rule_keeps_the_dialog_open_and_says_why(project):
    dialog = AssumptionsDialog(project)
    dialog.rules.add(CostRule(value="400-2000", burst_cost=1))
    dialog.accept()
    assert dialog.result() != QDialog.DialogCode.Accepted and dialog.tabs.currentWidget() is dialog.rules
    assert "row 1: it has a “value” but no “field”" in dialog.rules.message.text()
    dialog.rules.remove()
    dialog.accept()
    assert "COST_RULES" not in store.read(project).values


@pytest.mark.parametrize("as_layer", [False, True])
def test_a_table_stays_linked_until_it_is_changed_and_is_never_written_to(project, tmp_path, as_layer):
    path, text = tmp_path / "rules.csv", "field;value;burst_cost;price_factor\ndiam_mm;400-2000;1234,5;1,125\n"
    path.write_text(text)
    link = {"layer": project.addMapLayer(QgsVectorLayer(str(path), "rules")).id()} if as_layer else {"file": str(path)}
    store.write(project, store.Stored({"COST_RULES": link}, {}))
    AssumptionsDialog(project).accept()
    assert store.read(project).values["COST_RULES"] == link
    dialog = AssumptionsDialog(project)
    dialog.rules.rows[0].value.setEditText("500+")
    dialog.rules.save(str(tmp_path / "copy"))
    dialog.accept()
    for saved in (starting_values("renewal", project)["COST_RULES"], tmp_path / "copy.csv"):
        assert read_cost_rules(saved).rows == (CostRule("", "diam_mm", "500+", 0, 1234.5, 1.125),)
    assert path.read_text() == text


def test_assumptions_of_format_1_open_whole(project):
    stored = '{"format": 1, "values": {"REPAIR_COST": 4000.0}, "tools": {"renewal": {"BUDGET": 5}}, "folder": ""}'
    project.writeEntry("gradeline", "assumptions", stored)
    dialog = AssumptionsDialog(project)
    assert dialog.minimumSizeHint().height() < 600
    dialog.accept()
    start = starting_values("renewal", project)
    assert (start["REPAIR_COST"], start["BUDGET"]) == (4000, 5) and "COST_RULES" not in start

"""A result that is edited between two steps: no figure is doubled, and no stale one is passed on."""

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException
from running import Log, by, memory_layer, rows, run
from samples import TOWN, TOWN_FILES, write_model

PIPES, BURSTS = TOWN_FILES / "pipes.geojson", TOWN_FILES / "bursts.geojson"
PLAN = {"BUDGET": 100_000, "FIRST_YEAR": 2027, "JOBS": "TEMPORARY_OUTPUT"}

pytestmark = pytest.mark.usefixtures("qgis")


def forecast(pipes=PIPES, **more):
    return run("burstforecast", PIPES=pipes, BURSTS=BURSTS, **more)["OUTPUT"]


def priced(pipes, log=None, **more):
    return run("renewal", log, PIPES=pipes, REPAIR_COST=10_000, **more)["OUTPUT"]


def total(layer, field, pipe=None):
    return sum(row[field] or 0 for row in rows(layer) if pipe in (None, row["pipe_id"]))


def split(layer, pipe=None):
    """As QGIS's Split Features does: both pieces keep every attribute."""
    for feature in [one for one in layer.getFeatures() if pipe in (None, one["id"])]:
        line = feature.geometry().constGet()
        first, second = line.curveSubstring(0, 0.3 * line.length()), line.curveSubstring(0.3 * line.length(), 1e9)
        piece = QgsFeature(feature)
        piece.setGeometry(QgsGeometry(second))
        layer.dataProvider().changeGeometryValues({feature.id(): QgsGeometry(first)})
        layer.dataProvider().addFeature(piece)
    return layer


def edited(layer, pipe, field, value):
    (feature,) = (one for one in layer.getFeatures() if one["id"] == pipe)
    layer.dataProvider().changeAttributeValues({feature.id(): {layer.fields().indexOf(field): value}})
    return layer


def street(*diameters, status="in service"):
    lines = [(f"LineString({100 * n} 0, {100 * n + 100} 0)", f"p{n}", one) for n, one in enumerate(diameters)]
    features = [(*line, "cast iron", 1950, 1.0, 5.0, status if line[1] == "p0" else "in service") for line in lines]
    fields = "id:string,diameter:double,material:string,installed:int,bursts:double,flow:double,zustand_alt:string"
    return memory_layer("LineString", fields, features)


def test_a_pipe_that_is_split_after_the_forecast_is_bought_once():
    whole, halves = priced(forecast()), priced(split(forecast(), "P92"))
    assert total(halves, "capex", "P92") == pytest.approx(10_895, abs=1)
    for field in ("capex", "length_m", "burst_year", "saving", "npv"):
        assert total(halves, field) == pytest.approx(total(whole, field))


def test_a_plan_whose_pipes_are_all_split_costs_the_same():
    everything = {**PLAN, "BUDGET": 1e8, "MIN_LENGTH": 0}
    whole = run("programme", PIPES=priced(forecast()), **everything)
    halves = run("programme", PIPES=split(priced(forecast())), **everything)
    assert halves["INVESTMENT"] == pytest.approx(whole["INVESTMENT"]) and whole["INVESTMENT"] > 0


def test_two_features_of_one_model_pipe_share_it():
    whole, halves = (
        run("renewal", NETWORK=TOWN, PIPES=one)["OUTPUT"] for one in (forecast(), split(forecast(), "P92"))
    )
    for field in ("capex", "fric_cost", "length_m"):
        assert total(halves, field, "P92") == pytest.approx(total(whole, field, "P92"))


def test_a_forecast_that_is_run_again_asks_for_the_plan_again():
    again = forecast(priced(forecast()), FIRST_YEAR=2020)
    assert "saving" not in again.fields().names()
    with pytest.raises(QgsProcessingException, match="Renewal plan"):
        run("programme", PIPES=again, **PLAN)


def test_a_corrected_diameter_stops_the_next_step_and_wins_when_its_own_is_run_again():
    layer = edited(forecast(), "P1", "diameter", 250)
    with pytest.raises(QgsProcessingException, match=r"“diameter” was changed after “Burst forecast” .*: P1\."):
        priced(layer)
    assert by("pipe_id", forecast(layer))["P1"]["diam_mm"] == 250


def test_another_unit_of_length_wins_when_the_step_is_run_again():
    table = memory_layer("None", "id:string,length:double,diameter:double", [(None, "a", 1000, 100)])
    first = run("burstforecast", PIPES=table)["OUTPUT"]
    assert total(run("burstforecast", PIPES=first, LENGTH_UNIT=2)["OUTPUT"], "length_m") == pytest.approx(304.8)


def test_a_quoted_cost_is_kept_and_said():
    plan = edited(priced(forecast()), "P92", "capex", 5000)
    made = run("programme", log := Log(), PIPES=plan, **PLAN)
    assert total(made["OUTPUT"], "capex", "P92") == 5000 and "changed by hand are kept (1): P92" in log.text


def test_the_status_field_of_the_first_step_holds_in_the_next():
    first = run("burstforecast", PIPES=street(100, 100, status="abandoned"), STATUS_FIELD="zustand_alt")["OUTPUT"]
    plan = by("pipe_id", priced(first))
    assert plan["p0"]["capex"] is None and plan["p0"]["due_year"] is None and plan["p1"]["capex"] > 0


@pytest.mark.parametrize("case", ["rate", "life"])
def test_a_job_of_one_pipe_is_worth_what_the_pipe_is(tmp_path, case):
    (tmp_path / "sizes.csv").write_text("diameter_mm,price,life_years\n100,80,100\n150,120,100\n")
    given = {"DISCOUNT_RATE": 0.1, "JOB_COST": 2000} if case == "rate" else {"CATALOGUE": tmp_path / "sizes.csv"}
    plan = priced(street(100), BURSTS_FIELD="bursts", **given)
    (job,) = rows(run("programme", PIPES=plan, **PLAN)["JOBS"])
    assert job["npv"] == pytest.approx(total(plan, "npv")) and job["npv"] > 0


def test_a_pipe_wider_than_the_catalogue_is_left_out_or_named():
    plan = priced(street(100, 900), BURSTS_FIELD="bursts", CATALOGUE=TOWN_FILES / "catalogue.csv")
    made = run("programme", log := Log(), PIPES=plan, **{**PLAN, "BUDGET": 1e7})
    assert by("pipe_id", made["OUTPUT"])["p1"]["job_year"] is None or any("p1" in one for one in log.warnings)


def test_every_tool_reads_inches_and_lengths_alike():
    for tool in ("renewal", "frictionfromflows", "burstforecast"):
        made = run(tool, PIPES=street(6, 8, 12), **({"BURSTS_FIELD": "bursts"} if tool == "renewal" else {}))["OUTPUT"]
        assert [row["diam_mm"] for row in rows(made)] == pytest.approx([152.4, 203.2, 304.8])
        assert total(made, "length_m") == pytest.approx(300, rel=0.005)


def test_renewal_names_the_nodes_that_are_under_the_minimum_today(tmp_path):
    run("renewal", log := Log(), NETWORK=write_model(tmp_path), MIN_PRESSURE=500)
    assert any("under the minimum" in one and "A" in one for one in log.warnings)


def test_a_warning_follows_the_result_down_the_chain():
    unlogged = run("burstforecast", PIPES=PIPES)["OUTPUT"]
    run("programme", log := Log(), PIPES=priced(unlogged), **PLAN)
    assert any(one.startswith("Burst forecast") and "With no burst log" in one for one in log.warnings)

import pytest
from benchmarks.pumping import daily_costs
from pumped_tank import KWH_A_YEAR, NIGHT_AND_DAY, pumped_tank
from qgis.core import QgsProcessingException
from running import Log, opened, rows, run
from samples import shared, write_model

from gradeline.engine._analyses.pumping import choice


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(choice, "WORK", 200_000)


@pytest.fixture
def tariff(tmp_path):
    (path := tmp_path / "tariff.csv").write_text("from_hour,to_hour,price\n22,8,0.08\n8,22,0.18\n")
    return path


def test_rules_model_map_and_report(tmp_path, tariff):
    log, outputs = Log(), {"RULES": tmp_path / "rules.csv", "CONTROLLED_NETWORK": tmp_path / "new.inp"}
    given = {"NETWORK": pumped_tank(tmp_path), "TARIFF": tariff, "UNITS": 1, "CURRENCY": "$"}
    result = run("pumping", log, **given, **outputs, OUTPUT=tmp_path / "pumps.gpkg", REPORT=tmp_path / "r.html")
    assert result["BILL_NEW"] == pytest.approx(0.08 * KWH_A_YEAR, rel=0.04)
    replayed = 365 / 28 * sum(daily_costs(tmp_path / "new.inp", NIGHT_AND_DAY, 30)[2:])
    assert replayed == pytest.approx(result["BILL_NEW"], rel=0.03)
    (pump,) = rows(result["OUTPUT"])
    assert pump["saving"] == pytest.approx(result["BILL_TODAY"] - result["BILL_NEW"])
    assert pump["run_new"] == pytest.approx(8, abs=0.5)
    assert next(opened(result["OUTPUT"]).getFeatures()).geometry().asWkt() == "Point (50 0)"
    assert opened(result["OUTPUT"]).labelsEnabled() and len(rows(result["RULES"])) == 2
    assert "120 % of the usual demand" in log.text and "80 % of the usual demand" in log.text and not log.warnings
    report = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("Tank levels over", "Pumping at station PU", "Price over", "level (ft)"))


def test_without_a_tank_there_is_nothing_to_gain(tmp_path, tariff):
    log, path = Log(), pumped_tank(tmp_path, tanks=None, controls=None, pipes="P1 B A 10 400 130")
    outputs = {"RULES": "memory:", "CONTROLLED_NETWORK": tmp_path / "new.inp", "REPORT": tmp_path / "r.html"}
    result = run("pumping", log, NETWORK=path, TARIFF=tariff, **outputs)
    assert result["BILL_NEW"] == result["BILL_TODAY"] > 0 and not rows(result["RULES"])
    assert "Nothing to gain" in log.text and "no tank" in log.text


def test_no_pumps_is_an_error_and_cancel_writes_nothing(tmp_path, tariff):
    with pytest.raises(QgsProcessingException, match="has no pumps"):
        run("pumping", NETWORK=write_model(tmp_path), TARIFF=tariff)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("pumping", Log(30), NETWORK=pumped_tank(tmp_path), TARIFF=tariff, CONTROLLED_NETWORK=tmp_path / "new.inp")
    assert not (tmp_path / "new.inp").exists()


def test_anytown_at_its_own_prices(tmp_path):
    """EPANET alone gives 4,347 a day for the file's timetable, once its tanks repeat. The search here is short."""
    problem = shared("problems/anytown-pumps")
    given = {"MODEL_PRICES": True, "CONTROL": 1, "MAX_STARTS": 3, "RESERVE": 0, "LIMITS": problem / "limits.csv"}
    result = run("pumping", NETWORK=problem / "model.inp", **given)
    assert result["BILL_TODAY"] / 365 == pytest.approx(4347, rel=0.001)
    assert result["BILL_NEW"] < result["BILL_TODAY"]

"""Setpoints of systems with tanks, controls and real pumps, against hand calculations and EPANET called directly."""

import numpy as np
import pytest
import samples
from benchmarks.run_on import run_on
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from qgis.core import QgsProcessingException
from running import Log, by, rows, run
from setpoints import by_hand, curves, in_plain_epanet, usual

from gradeline.engine import setpoint_curves
from gradeline.engine._epanet.library import find_library
from gradeline.engine._epanet.source import read_document

pytestmark = pytest.mark.usefixtures("qgis")

#: A pump lifts about 20 L/s by 23 m into a tank, through a main that loses 30 m. The town takes 8 L/s.
TANK = {
    "junctions": "O 2 0\nJ -10 8 day",
    "tanks": "T 20 3 0 5 12 0",
    "pipes": "P O T 2400 150 120\nQ T J 300 200 120",
    "curves": "C 20 53",
    "patterns": "day" + " 0.6" * 8 + " 1.2" * 16,
    "controls": "LINK K OPEN IF NODE T BELOW 2\nLINK K CLOSED IF NODE T ABOVE 4.5",
    "times": "DURATION 24",
    "coordinates": "R 0 0\nO 1 0\nT 8 1\nJ 9 0",
}
RULES = "RULE 1\nIF TANK T LEVEL < 2\nTHEN PUMP K STATUS IS OPEN\n"
RULES += "RULE 2\nIF TANK T LEVEL > 4.5\nTHEN PUMP K STATUS IS CLOSED"
WAYS_TO_SWITCH = {
    "levels": {},
    "rules, closed at first": {"controls": None, "rules": RULES, "status": "K CLOSED"},
    "timers": {"controls": "LINK K OPEN AT TIME 2\nLINK K CLOSED AT TIME 20", "status": "K CLOSED"},
    "timers of two days": {"controls": "LINK K OPEN AT TIME 0\nLINK K CLOSED AT TIME 44", "times": "DURATION 48"},
    "a pattern": {"controls": None, "pumps": "K R O HEAD C PATTERN on", "patterns": TANK["patterns"] + "\non 0 1 1 1"},
    "constant power": {"pumps": "K R O POWER 14", "options": "UNITS GPM", "junctions": "O 2 0\nJ -60 300 day"}
    | {"tanks": "T 20 3 0 5 60 0", "pipes": "P O T 2400 6 120\nQ T J 300 8 120"},
}


def with_tank(folder, **sections):
    path = usual(folder, **{**TANK, **sections})
    path.write_bytes(read_document(path).to_bytes())  # with its sections in an order that plain EPANET reads
    return path


def setpoint(model, **parameters):
    log, written = Log(), model.with_name("written.inp")
    result = run("setpoint", log, NETWORK=model, SETPOINT_NETWORK=written, CURVES="TEMPORARY_OUTPUT", **parameters)
    return {**result, "log": log, "written": written, "stations": by("source_id", result["OUTPUT"])}


def assert_comes_true(model, written, promised, most_below=0.11):
    """EPANET has no drives. In the small models, whose pumps are slowed by a third, those lose up to a sixth."""
    library = find_library().path
    today, new = run_on(model, library, repeat_timers=True), run_on(written, library)
    assert not new.faults(today)
    saved = 1 - new.kwh / today.kwh
    assert saved > -1e-3
    assert saved - most_below <= promised <= saved + max(0.02, saved / 5)
    return new


@pytest.mark.parametrize("way", WAYS_TO_SWITCH)
def test_a_slower_pump_saves_what_is_promised(tmp_path, way):
    model = with_tank(tmp_path, **WAYS_TO_SWITCH[way])
    result = setpoint(model)
    promised, library = result["SAVING_COST"] / result["BILL_TODAY"], find_library().path
    assert promised > 0.1
    assert result["stations"]["R"]["new_equip"] == "drive"
    if way == "timers of two days":  # the independent replay repeats timers only by the day
        replayed = run_on(result["written"], library, 30)
        assert replayed.tank_lowest["T"] > 0.245
        assert 0.9 < 0.12 * replayed.kwh / result["BILL_SETPOINT"] < 1
    else:
        assert_comes_true(model, result["written"], promised)


def test_the_sheet_is_what_the_gauge_reads(tmp_path):
    result = setpoint(with_tank(tmp_path), REPORT=tmp_path / "report.html", DRIVE_COST=300, UNITS=1)
    station, points = result["stations"]["R"], rows(result["CURVES"])
    assert (station["gauge_node"], station["sensor"]) == ("O", "T")
    for point in points:
        friction_m = 2.4 * samples.hazen_williams(point["q_lps"] / 1000, 0.15, 120)
        assert point["discharge_m"] == pytest.approx(20 + point["tank_m"] + friction_m - 2, abs=0.05)
        by_curve = 53 * (4 / 3 * point["speed"] ** 2 - (point["q_lps"] / 20) ** 2 / 3)
        assert point["ph_m"] == pytest.approx(by_curve, abs=0.05)
    lowest_m = 5 * run_on(result["written"], find_library().path).tank_lowest["T"]
    assert min(point["tank_m"] for point in points) == pytest.approx(lowest_m, abs=0.1)
    assert result["PAYBACK"] == pytest.approx(300 * station["drive_kw"] / result["SAVING_COST"])
    report = (tmp_path / "report.html").read_text("utf-8")
    wanted = ("Sheet for station R", "at the gauge (psi)", "Start K when tank T is at 6.56 ft", "gauge is at node O")
    wanted += ("go back to today",)
    assert [text for text in wanted if text not in report] == []


def test_the_band_is_the_tanks_level_and_the_friction_of_the_main(tmp_path, solver):
    low, high = setpoint_curves(with_tank(tmp_path)).workings.band("R")
    assert low.level_m <= 2 < 3 <= high.level_m  # the pump starts at 2 m, and the tank begins at 3
    for edge in (low, high):
        friction_m = 2.4 * samples.hazen_williams(edge.flow_lps / 1000, 0.15, 120)
        assert edge.discharge_m == pytest.approx(20 + edge.level_m + friction_m - 2, abs=0.1)
        assert edge.flow_lps.max() > 20


def test_a_pump_that_only_lifts_is_left_as_it_is(tmp_path):
    model = with_tank(tmp_path, pipes="P O T 50 300 120\nQ T J 300 200 120", curves="C 20 23")
    result = setpoint(model, DRIVE_COST=300)
    assert (result["SAVING_COST"], result["PAYBACK"], result["stations"]["R"]["new_equip"]) == (0, None, None)
    assert result["log"].lines[0].startswith("Leave the pumps as they are")
    assert not result["log"].warnings


def test_a_saving_that_rests_on_an_assumed_efficiency_is_named_and_not_claimed(tmp_path):
    """The lift is nearly all static and the pump is left of its design flow, so a lower speed drives it to shut-off."""
    sections = {
        "pipes": "P O T 2400 200 120\nQ T J 300 200 120",
        "curves": "C 60 24",
        "junctions": "O 2 0\nJ -10 5 day",
    }
    result = setpoint(with_tank(tmp_path, **sections))
    assert result["SAVING_COST"] == 0
    assert "far from their design flow" in result["log"].text


def test_an_operation_that_does_not_hold_is_said_first(tmp_path):
    result = setpoint(with_tank(tmp_path, junctions="O 2 0\nJ -10 22 day"))
    assert (
        result["log"].lines[0].startswith("Today's operation does not hold when the model is run on: tanks run dry (T)")
    )


def test_a_reservoir_that_the_pump_refills_gives_no_free_water(tmp_path):
    model = with_tank(tmp_path, tanks=None, controls=None, reservoirs="R 0\nT 23")
    result = setpoint(model)
    assert (result["SAVING_COST"], list(result["stations"])) == (0, ["R"])
    assert result["BILL_SETPOINT"] == pytest.approx(0.12 * run_on(model, find_library().path, 4).kwh, rel=2e-3)


def test_a_booster_zone_without_a_tank_follows_the_papers_curve(tmp_path):
    sections = {"junctions": TANK["junctions"] + "\nB 0 0\nH 30 4 day", "pumps": "K R O HEAD C\nL J B HEAD D"}
    sections.update(pipes=TANK["pipes"] + "\nS B H 1000 100 100", curves="C 20 53\nD 5 55", coordinates=None)
    model = with_tank(tmp_path, **sections)
    result = setpoint(model)
    replayed = assert_comes_true(model, result["written"], result["SAVING_COST"] / result["BILL_TODAY"])
    assert replayed.lowest_m["H"] == pytest.approx(20.1, abs=0.1)
    assert result["stations"]["L"]["sensor"] == "H"


def test_a_system_fed_by_gravity_is_pointed_to_pressure_management(tmp_path):
    sections = {"pumps": None, "controls": None, "reservoirs": "R 40", "pipes": TANK["pipes"] + "\nG R O 10 150 120"}
    result = setpoint(with_tank(tmp_path, **sections), REPORT=tmp_path / "report.html")
    assert result["SAVING_COST"] is None
    assert "Pressure management" in result["log"].text


def test_a_steady_model_with_a_tank_asks_for_a_duration(tmp_path):
    result = setpoint(with_tank(tmp_path), DURATION=0, REPORT=tmp_path / "report.html")
    assert result["SAVING_COST"] is None
    assert "(DURATION) to 24" in result["log"].warnings[0]


def test_the_curves_can_go_to_a_shapefiles_table(tmp_path):
    run("setpoint", NETWORK=with_tank(tmp_path), CURVES=tmp_path / "curves.shp")
    points = rows(tmp_path / "curves.dbf")
    assert points
    assert all(point["discharge_"] == pytest.approx(point["head_m"] - 2) for point in points)


def test_the_tanks_can_still_be_shut_off(tmp_path):
    result = setpoint(with_tank(tmp_path, pipes="P O J 2400 150 120\nQ T J 300 200 120"), TANKS=1)
    assert len(rows(result["CURVES"])) == 24
    assert "are shut off: T" in result["log"].text


def test_cancelling_the_search_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("setpoint", Log(cancel_at=40), NETWORK=with_tank(tmp_path), SETPOINT_NETWORK=tmp_path / "new.inp")
    assert not (tmp_path / "new.inp").exists()


@pytest.mark.parametrize("has_tank", [False, True])
def test_each_pump_pays_its_own_price(tmp_path, has_tank):
    """K gives 5 L/s at 75 m, and L 4 L/s at 76.8 m. The tank is behind a closed pipe."""
    sections = {"junctions": "O 0 0\nJ 0 5\nH 30 4", "reservoirs": "R 0\nS 0", "pumps": "K R O HEAD C\nL S H HEAD C"}
    sections.update(energy="PUMP K PRICE 0.1\nPUMP L PRICE 0.4", times="DURATION 24", coordinates=None)
    if has_tank:
        sections.update(tanks="T 99 1 0 2 5 0", pipes="P O J 1000 100 100\nQ J T 10 100 100 0 CLOSED")
    result = setpoint(usual(tmp_path, **sections), MODEL_PRICES=True)
    assert result["BILL_TODAY"] == pytest.approx(8760 * 9.81e-3 * (0.1 * 5 * 75 + 0.4 * 4 * 76.8) / 0.75, rel=1e-3)
    price = {row["source_id"]: row["cost_h"] / row["elec_kw"] for row in rows(result["CURVES"])}
    assert price == pytest.approx({"R": 0.1, "S": 0.4})


def test_a_quiet_first_day_is_no_saving(tmp_path):
    """The pump lifts 40 m with next to no friction, so on its curve it takes the same for each litre."""
    sections = {"junctions": "O 0 0\nJ 20 5 days", "pipes": "P O J 1 300 130", "patterns": "days 1 1.4"}
    model = usual(tmp_path, **sections, times="DURATION 48\nPATTERN TIMESTEP 24")
    result = setpoint(model)
    assert result["BILL_SETPOINT"] == pytest.approx(1.2 * 1051.2 * by_hand(5, 40, (10, 60), 0.75)[2], rel=1e-3)
    assert "mean demand is 120 % of its first day's" in result["log"].text


CLOCKS = {
    "clock": {"controls": "LINK V 55 AT CLOCKTIME 6 AM\nLINK V 22 AT CLOCKTIME 10 PM"},
    "timers": {"controls": "LINK V 55 AT TIME 6\nLINK V 22 AT TIME 22"},
    "rule": {
        "rules": "RULE 1\nIF SYSTEM CLOCKTIME >= 6 AM\nAND SYSTEM CLOCKTIME < 10 PM\nTHEN VALVE V SETTING IS 55\n"
        "ELSE VALVE V SETTING IS 22"
    },
}


@pytest.mark.parametrize("tanks", [0, 1])
@pytest.mark.parametrize("form", CLOCKS)
def test_a_valves_setting_follows_the_clock(tmp_path, form, tanks):
    sections = {"junctions": "O 0 0\nD 0 0\nJ 0 5 day", "valves": "V O D 100 PRV 22", "pipes": "P D J 1000 100 100"}
    sections.update(patterns="day" + " 0.3" * 6 + " 1.5" * 16 + " 0.3" * 2, times="DURATION 24", coordinates=None)
    result = setpoint(usual(tmp_path, **sections, **CLOCKS[form]), TANKS=tanks)
    discharge = {row["clock_h"]: row["discharge_m"] for row in rows(result["CURVES"])}
    expected = [20 + samples.hazen_williams(flow / 1000, 0.1, 100) for flow in (1.5, 7.5)]
    assert [discharge[3], discharge[12]] == pytest.approx(expected, abs=0.05)
    assert run_on(result["written"], find_library().path).lowest_m["J"] == pytest.approx(20, abs=0.05)


def test_a_main_that_the_clock_closes_is_closed_in_the_curves(tmp_path, solver):
    sections = {"pipes": "P O J 1000 100 100\nQ O J 1000 100 100 0 CLOSED", "times": "DURATION 24"}
    result = curves(usual(tmp_path, **sections, controls="LINK Q OPEN AT TIME 6:30\nLINK Q CLOSED AT TIME 18"))
    heads = dict(zip(result.curves["clock_h"], result.curves["head_m"]))
    assert [heads[6], heads[6.5], heads[18]] == pytest.approx([28.58, 20 + 8.58 / 2**1.852, 28.58], abs=0.02)
    assert result.write_network(tmp_path / "new.inp") == ()


def test_a_bypass_and_a_throttle_are_named_and_the_pump_stays(tmp_path, solver):
    result = setpoint(usual(tmp_path, reservoirs="R 35"), DRIVE_COST=300)
    assert result["stations"]["R"]["new_equip"] == "bypass, throttle"
    assert "The saving rests on new equipment, whose price is not counted: R: a bypass" in result["log"].text
    assert result["PAYBACK"] is None
    assert "HEAD" in result["written"].read_text().split("[PUMPS]")[1].split("[")[0]
    lowest = [lowest for _, lowest, _, _ in in_plain_epanet(result["written"], solver)]
    assert lowest == pytest.approx([20] * 9, abs=0.05)


def test_a_pump_that_is_too_small_stays_in_the_model_and_falls_short(tmp_path):
    """At 7.5 L/s it gives 60 − 0.6 q² = 26.25 m, and the pipe loses 18.18 m."""
    result = setpoint(usual(tmp_path, curves="C 5 45"), DEMAND_FACTORS="1, 1.5")
    lowest = [lowest for _, lowest, _, _ in in_plain_epanet(result["written"], find_library())]
    assert lowest[:2] == pytest.approx([20, 26.25 - 18.18], abs=0.05)
    assert "run flat out" in result["log"].text


def test_a_pump_of_constant_power_stays_in_the_model(tmp_path):
    sections = {"pumps": "K R O POWER 10", "junctions": "O 0 0\nJ 0 80", "pipes": "P O J 3000 4 100"}
    result = setpoint(usual(tmp_path, **sections, options="UNITS GPM"), DEMAND_FACTORS="1, 1.5")
    lowest = [lowest for _, lowest, _, _ in in_plain_epanet(result["written"], find_library())]
    assert lowest == pytest.approx([20] * 3, abs=0.05)
    assert "POWER" in result["written"].read_text()


@settings(max_examples=4, phases=[Phase.generate])
@given(st.integers(0, 999))
def test_random_systems_keep_their_promise(tmp_path_factory, seed):
    rng, folder = np.random.default_rng(seed), tmp_path_factory.mktemp("random")
    model = with_tank(
        folder,
        junctions=f"O 2 0\nJ {rng.uniform(-15, 0):.1f} {rng.uniform(4, 11):.1f} day",
        pipes=f"P O J {rng.uniform(500, 4000):.0f} 150 120\nQ T J {rng.uniform(100, 900):.0f} 150 120",
        curves=f"C {rng.uniform(16, 24):.1f} {rng.uniform(40, 60):.1f}",
    )
    result = curves(model)
    assert result.write_network(folder / "new.inp") == ()
    assert_comes_true(model, folder / "new.inp", result.saving_cost / result.bill_today)


@pytest.mark.parametrize("name", ["Net3", "anytown", "ky2"])
def test_public_models_keep_their_promise(tmp_path, name):
    result = curves(model := samples.shared(f"networks/{name}.inp"))
    result.write_network(tmp_path / "new.inp")
    assert_comes_true(model, tmp_path / "new.inp", result.saving_cost / result.bill_today, most_below=0.06)

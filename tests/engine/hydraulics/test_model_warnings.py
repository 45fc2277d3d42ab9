"""Models that EPANET reads without complaint, but not as they were meant."""

import pytest
from samples import shared, write_model

from gradeline.engine import economic_friction
from gradeline.engine._hydraulics.model import open_model

PUMPED = {"junctions": "A 0 100\nB 0 0", "pipes": "P1 B A 1000 300 130", "curves": "c 100 50", "times": "DURATION 24"}
REDUCED = {"junctions": "A 0 100\nB 0 0", "pipes": "P1 R B 1000 300 130", "valves": "V B A 300 PRV 30"}
RULE = "RULE 1\nIF SYSTEM CLOCKTIME >= 8 AM\n"
NEW_WARNINGS = ("at full speed", "starts its pump again", "opens a valve wide", "like elevations", "than glass")


def warned(source):
    with open_model(source, allow_placeholders=True) as model:
        return {words: text.ids for text in model.warnings for words in NEW_WARNINGS if words in text}


def speed_at_noon(path):
    with open_model(path) as model:
        model.project.restart()
        while model.project.solve()[0] < 12 * 3600:
            model.project.advance()
        return model.pump_speeds()[0]


@pytest.mark.parametrize(
    ("pump", "sections", "words", "speed"),
    [
        ("SPEED 0.8", {"controls": "LINK U CLOSED AT TIME 2\nLINK U OPEN AT TIME 8"}, "at full speed", 1),
        ("SPEED 0.8", {"status": "U CLOSED", "rules": f"{RULE}THEN PUMP U STATUS IS OPEN"}, "at full speed", 1),
        ("SPEED 0.8", {"status": "U OPEN"}, "at full speed", 1),
        ("", {"status": "U 0.8", "controls": "LINK U OPEN AT TIME 8"}, "at full speed", 1),
        ("SPEED 0.8", {"controls": "LINK U CLOSED AT TIME 2\nLINK U 0.8 AT TIME 8"}, None, 0.8),
        ("SPEED 0.8", {"rules": f"{RULE}AND PUMP U STATUS IS OPEN\nTHEN PUMP U SETTING IS 0.7"}, None, 0.7),
        ("SPEED 1", {"controls": "LINK U OPEN AT TIME 8"}, None, 1),
        ("PATTERN s", {"controls": "LINK U CLOSED AT TIME 8\nLINK U OPEN AT TIME 20"}, "starts its pump again", 0.9),
        ("PATTERN s", {"controls": "LINK U 0 AT CLOCKTIME 8 AM"}, "starts its pump again", 0.9),
        ("PATTERN s", {"status": "U CLOSED"}, "starts its pump again", 0.9),
        ("PATTERN s", {}, None, 0.9),
    ],
)
def test_a_pump_is_named_when_epanet_overrides_what_it_was_told(tmp_path, pump, sections, words, speed):
    path = write_model(tmp_path, pumps=f"U R B HEAD c {pump}", patterns="s 0.9", **PUMPED, **sections)
    assert speed_at_noon(path) == pytest.approx(speed)
    assert warned(path) == ({words: ("U",)} if words else {})


@pytest.mark.parametrize(("again", "expected"), [("OPEN", {"opens a valve wide": ("V",)}), ("30", {})])
def test_a_valve_that_is_opened_again_loses_its_setting(tmp_path, again, expected):
    controls = f"LINK V CLOSED AT TIME 2\nLINK V {again} AT TIME 8"
    assert warned(write_model(tmp_path, controls=controls, **REDUCED)) == expected


@pytest.mark.parametrize(
    ("tank", "units", "named"),
    [
        ("300 303 300.5 305", "LPS", True),
        ("300 303 0 305", "LPS", True),
        ("300 299 296 301", "LPS", True),  # a buried tank, given by the ground
        ("42 44 42 47", "LPS", True),
        ("984 995 985 1000", "GPM", True),
        ("300 3 0.5 5", "LPS", False),
        ("0 303 300.5 305", "LPS", False),  # elevations over a floor at 0 are right
        ("20 33 30 36", "LPS", False),  # a water tower
        ("850 120 100 150", "GPM", False),
    ],
)
def test_tank_levels_given_as_elevations(tmp_path, tank, units, named):
    path = write_model(tmp_path, reservoirs=None, tanks=f"R {tank} 20 0", options=f"UNITS {units}")
    assert warned(path) == ({"like elevations": ("R",)} if named else {})


@pytest.mark.parametrize(
    ("roughness", "units", "named"),
    [(0.00026, "LPS", True), (0.00085, "GPM", True), (0.26, "LPS", False), (0.0015, "LPS", False)],
)
def test_roughness_in_metres_or_feet(tmp_path, roughness, units, named):
    path = write_model(tmp_path, pipes=f"P1 R A 1000 100 {roughness}", options=f"UNITS {units}\nHEADLOSS D-W")
    assert warned(path) == ({"than glass": ("P1",)} if named else {})


def test_a_tool_passes_the_warning_on(tmp_path):
    path = write_model(tmp_path, pipes="P1 R A 1000 300 0.00026", options="UNITS LPS\nHEADLOSS D-W")
    assert any("multiply it by 1000" in text for text in economic_friction(path).warnings)


def test_what_only_wntr_solves_is_named(tmp_path):
    wntr = pytest.importorskip("wntr")
    network = wntr.network.WaterNetworkModel(str(write_model(tmp_path)))
    network.options.hydraulic.demand_model = "PDD"
    network.options.hydraulic.required_pressure = 15
    with open_model(network) as model:
        assert not model.warnings
    network.get_node("A").add_leak(network, area=0.001, start_time=0)
    network.get_node("A").required_pressure = 30
    with open_model(network) as model:
        leak, pressure = model.warnings
    assert "add_leak" in leak and "required" in pressure and leak.ids == pressure.ids == ("A",)


@pytest.mark.parametrize(
    "name", ["Net3", "anytown", "Balerma", "d-town", "ky10", "Richmond_standard", "BWSN_Network_1"]
)
def test_public_models_get_none_of_these_warnings(name):
    assert warned(shared(f"networks/{name}.inp")) == {}

"""Untidy and failing models, through Processing and on both libraries. The usual pipe loses 8.581 m at 5 L/s."""

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsSettings
from running import Log, by, run
from samples import hazen_williams, write_model

P, LPS, DAY = "P R J 1000 100 100", "UNITS LPS\n", "DURATION 24:00\n"
USUAL = {"junctions": "J 0 5", "reservoirs": "R 80", "pipes": P, "coordinates": None}
PUMPED = {"junctions": "J 0 5\nB 0 0", "reservoirs": "R 0", "pipes": "P B J 1000 100 100", "curves": "c 10 60"}
VALVED = {"junctions": "J 0 5\nB 0 0\nC 0 0", "pipes": "P R B 1000 100 100\nP2 C J 1 100 100"}
TWINS = {"pipes": f"{P}\nP2 R J 1000 100 100"}
VARYING = {"junctions": "J 0 5 p", "patterns": "p 0.2 1.8"}
STARVED = {"reservoirs": "R 15", "options": LPS + "DEMAND MODEL PDA\nREQUIRED PRESSURE 40"}
SHUT_AT_SIX = "RULE 1\nIF SYSTEM CLOCKTIME >= 18:00 PM\nTHEN PIPE P2 STATUS IS CLOSED"


@pytest.fixture
def model(tmp_path, solver):
    key = "Processing/Configuration/GRADELINE_EPANET_LIBRARY"
    QgsSettings().setValue(key, str(solver.path))
    yield lambda sections: write_model(tmp_path, **{**USUAL, **sections})
    QgsSettings().remove(key)


@pytest.mark.parametrize(
    ("sections", "lps"),
    [
        ({"energy": 'GLOBAL PATTERN ""'}, 5),
        ({"options": "UNITS=LPS\nDEMAND MULTIPLIER=2"}, 10),
        ({"options": LPS + "Demand_Multiplier = 2"}, 10),
        ({"options": LPS + "HEADLOSS HW\nDEMAND CHARGE 3"}, 5),
        ({"options": LPS + "PATTERN a=b", "patterns": "a=b 2"}, 10),
        ({**STARVED, "options": STARVED["options"].replace("PDA", "PDD")}, 2.756),
        ({**VARYING, "times": "DURATION 36\nPATTERN TIMESTEP 12"}, 5),
        ({**VARYING, "times": "DURATION 1 day 12 hours\nPATTERN TIMESTEP 12h\nSTART CLOCKTIME 6:00PM"}, 5),
        ({**VARYING, "times": DAY + "PATTERN TIMESTEP 1:30\nREPORT TIMESTEP 1\nPATTERN START 6"}, 5),
        ({**TWINS, "times": DAY, "rules": SHUT_AT_SIX}, 0.75 * 2.5 + 0.25 * 5),
        ({"pipes": f"{P}\nP2 R J 1000 0 0"}, 5),
        ({"junctions": "J 0 5\nC 90 0", "pipes": f"{P}\nP2 J C 100 100 100", "emitters": "C 1"}, 5),
    ],
)
def test_the_mean_flow_is_the_one_meant(model, sections, lps):
    assert by("pipe_id", run("economicfriction", NETWORK=model(sections))["OUTPUT"])["P"]["q_lps"] == approx(lps, 1e-3)


@pytest.mark.parametrize(
    ("sections", "head_m"),
    [
        ({**PUMPED, "pumps": "U R B HEAD c PATTERN s", "patterns": "s 0.8"}, 80 * 0.8**2 - 0.2 * 5**2),
        ({**PUMPED, "pumps": "U R B POWER 3"}, 3 / 9.802 / 0.005),  # EPANET's water weighs 62.4 lb/ft³
        ({**PUMPED, "pumps": "U R B HEAD c", "curves": "c 0 60\nc 9 59.5\nc 10 45"}, 60 - 0.5 * 5 / 9),
    ],
)
def test_a_pump_gives_the_head_meant(model, sections, head_m):
    nodes = by("node_id", run("energyaudit", NETWORK=model(sections))["OUTPUT"])
    assert nodes["J"]["p_min_m"] == approx(head_m - hazen_williams(0.005, 0.1, 100), abs=0.02)


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"junctions": "J 0 5\nC 79 0", "pipes": "P R C 1000 100 100\nP2 C J 1000 100 100"}, "(1): C (-7.6 m)"),
        (STARVED, "J (2.76 of 5.00 L/s)"),
        ({"reservoirs": None, "tanks": "R 80 1 0 2 5 0", "times": DAY}, "run dry (1): R (95 % of the time)"),
        ({"tanks": "T 40 2 0 2 5 0 * YES", "pipes": f"{P}\nP2 J T 100 100 100", "times": DAY}, "Tanks that overflow"),
        ({**VALVED, "valves": "V B C 100 FCV 2"}, "no other supply: V (100 % of the time)"),
        ({"pipes": "P R J 1000 100 10000 250"}, "minor loss coefficient than by friction (1): P"),
        ({"pipes": f"{P}\nP2 R J 1000 0.0001 100"}, "left out (1, 1,000 m): P2"),
        ({"reservoirs": "R 80 h", "patterns": "h 80"}, "up to 6,391 m (1): J"),
        ({"pipes": "P R J 1000 100 0.1", "options": LPS + "HEADLOSS D-W\nVISCOSITY 0.0013"}, "as 0.001 times"),
        ({**PUMPED, "pumps": "U R B POWER 3 HEAD c"}, "both a curve and a POWER: U"),
        ({**TWINS, "rules": SHUT_AT_SIX}, "none of them acts"),
        ({**TWINS, "status": "P2 0"}, "status that is a number: “P2 0”"),
        ({"options": LPS + "DEMAND 2"}, "their value: “DEMAND 2”"),
        ({"roughness": "P 50"}, "ignores [ROUGHNESS]: “P 50”"),
        ({"demands": "R 5"}, "reservoirs: “R 5”"),
        ({"emitters": "J 0.1\nJ 0.2"}, "that has several: J"),
    ],
)
def test_each_assessment_names_what_is_amiss(model, sections, words):
    for algorithm in ("economicfriction", "energyaudit", "sensitivity"):
        run(algorithm, log := Log(), NETWORK=model(sections))
        assert words in "\n".join(log.warnings), algorithm


def test_a_typical_day_of_a_longer_pattern_is_no_news(model):
    sections = {**VARYING, "patterns": "p 0.5 1.5 0.52 1.5", "times": DAY + "PATTERN TIMESTEP 12"}
    run("economicfriction", log := Log(), NETWORK=model(sections))
    assert "DURATION" not in log.text


def test_the_audit_names_who_is_under_its_minimum_pressure(model):
    run("energyaudit", log := Log(), NETWORK=model({}), MIN_PRESSURE=72)
    assert "minimum pressure of 72 m (1): J (71.4 m)" in "\n".join(log.warnings)


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({**VALVED, "pipes": "P R B 1000 100 100\nP2 C J 10 100 100", "valves": "V C B 100 PRV 30"}, "them: V. Swap"),
        ({**PUMPED, "pumps": "U R B HEAD c", "curves": "c 0 58\nc 3 60\nc 9 50\nc 12 40"}, "the head must fall"),
    ],
)
def test_a_refusal_gives_the_cure(model, sections, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("economicfriction", NETWORK=model(sections))

"""Lines that EPANET reads its own way, the units of pressure, and what a solve leaves behind in the process."""

import locale
import os
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from pytest import approx
from samples import model_text, write_model

from gradeline.engine import InputError, SolverMissing, economic_friction
from gradeline.engine._core.progress import Progress
from gradeline.engine._epanet import library
from gradeline.engine._epanet.project import EpanetError, open_project
from gradeline.engine._epanet.source import read_document
from gradeline.engine._hydraulics.model import open_model
from gradeline.engine._hydraulics.simulation import Simulation
from gradeline.engine._hydraulics.written import Solution, check_written

PIPE = "P1 R A 1000 300 130"
MULT = {"junctions": "Multi 0 0", "pipes": "P1 R Multi 1000 300 130", "coordinates": None}
PUMPED = {"junctions": "A 0 100\nB 0 0", "pipes": "P1 B A 1000 300 130", "pumps": "U R B HEAD c"}

#: In each, pipe P1 carries 100 L/s on average.
AS_MEANT = [
    {"energy": 'GLOBAL PATTERN ""'},
    {"energy": "GLOBAL PATTERN\nGLOBAL EFFIC 0\nPUMP gone PRICE 1\nGLOBAL PATTERN gone"},
    {"junctions": 'A 0 100 ""', "reservoirs": 'R 100 ""'},
    {"demands": 'A 100 ""'},
    {"options": 'UNITS LPS\nPATTERN ""', "patterns": "1 7"},
    {"reservoirs": None, "tanks": 'R 100 1 0 2 900 0 "" NO'},
    {**PUMPED, "pumps": 'U R B PATTERN "" HEAD c', "curves": "c 100 50"},
    {**PUMPED, "pumps": 'U R B HEAD "my curve"', "curves": '"my curve" 100 50'},
    {"junctions": 'A 0 50 "week day"', "patterns": '"week day" 2\nweek_day 9'},
    {**MULT, "demands": "Multi 100"},
    {**MULT, "demands": "Multi 50", "options": "UNITS LPS\nDEMAND MULTIPLIER 2"},
    {"junctions": "MULT 0 0", "pipes": "P1 R MULT 1000 300 130", "demands": "MULT 100"},
    {"pipes": f"{PIPE}\nP2 R A 1000 300 130 0 CLOSED 1950"},
    {"pipes": f"{PIPE}\nA1 R A 1000 300 130", "status": "A1 STATUS CLOSED"},
    {"pipes": f'{PIPE}\n"Main St" R A 1000 300 130 0 ;1 2 3', "status": '"Main St" CLOSED ;was open'},
    {"junctions": "A 0 0\nB 0 100", "valves": "V A B 300 PRV 30", "status": "V ACTIVE"},
    {"junctions": "A 0 50 p", "patterns": "p 1 3", "times": "DURATION 2:00 HOURS\nSTART CLOCKTIME 18:00 PM"},
    {"junctions": "A 0 50 p", "patterns": "p 1 3", "times": "DURATION 2 HRS"},
    {"rules": "RULE shut at night\nIF SYSTEM TIME > 9\nTHEN PIPE P1 STATUS IS CLOSED"},
    {"rules": "RULE disabled\nIF SYSTEM TIME > 9\nTHEN PIPE P1 STATUS IS CLOSED"},
    {"options": "UNITS LPS\nSPECIFIC VISCOSITY 1.3"},
    {"report": "NODES gone", "reactions": "BULK P1 fast", "options": "UNITS LPS\nQUALITY TRACE gone"},
    {"tags": "LINK P1 x", "sources": "A " + "x" * 300},
]


@pytest.mark.parametrize("sections", AS_MEANT)
def test_read_and_written_as_meant(tmp_path, solver, sections):
    path = write_model(tmp_path, **sections)
    result = economic_friction(path)
    assert result.pipes["q_lps"][0] == approx(100, rel=1e-3)
    assert not any("SPECIFIC GRAVITY" in warning or "default demand" in warning for warning in result.warnings)
    written = check_written(read_document(path))
    assert written.warnings == ()
    with open_project(solver, written.data) as plain:
        plain.restart()
        flows = []
        while not flows or plain.advance():
            plain.solve()
            flows.append(plain.link_value(0, 8))
    assert sum(flows[:2]) / len(flows[:2]) == approx(100, rel=1e-3)


def test_demands_that_only_2_3_can_read_are_named(tmp_path, solver):
    path = write_model(tmp_path, **MULT, demands="Multi 60\nMulti 40")
    assert economic_friction(path).pipes["q_lps"] == approx([100], rel=1e-3)
    assert "demand multiplier: Multi." in check_written(read_document(path)).warnings[0]


@pytest.mark.parametrize(
    ("sections", "words"),
    [
        ({"controls": "LINK P1 OPEN IF NODE A BELOW 3 AND NODE A ABOVE 1"}, "ignores the end"),
        ({"junctions": "A 0 0\nB 0 100", "valves": "V A B 300 PRV 30 0 CLOSED"}, "ignores the end"),
        ({"options": "UNITS LPS\nPATTERN Day", "patterns": "day 2"}, "“Day”, is not among"),
        ({"options": "UNITS LPS\nPRESSURE KPA", "emitters": "A 1"}, "different leaks"),
    ],
)
def test_what_epanet_passes_over_is_said(tmp_path, solver, sections, words):
    assert words in "\n".join(economic_friction(write_model(tmp_path, **sections)).warnings)


def test_an_id_with_a_space_is_no_range_of_links(tmp_path, solver):
    with pytest.raises(InputError, match=r"line \d+: a line in \[STATUS\] takes one id.*Main St CLOSED"):
        economic_friction(write_model(tmp_path, status="Main St CLOSED"))


@pytest.mark.parametrize(
    ("curve", "lift", "named"),
    [
        ("c 0 60\nc 9 59.5\nc 10 45", 52.25, True),
        ("c 0 60\nc 9 60\nc 10 45", 52.5, True),
        ("c 0 60\nc 5 60\nc 9 50\nc 10 40", 45, True),
        ("c 5 70 9 50\nc 10 40 12 10", 45, False),
    ],
)
def test_pump_curves_that_epanet_rejects_or_cuts_short(tmp_path, solver, curve, lift, named):
    path = write_model(tmp_path, **{**PUMPED, "junctions": "A 0 9.5\nB 0 0"}, curves=curve)
    written = check_written(read_document(path))
    assert ["too sharply: U." in warning for warning in written.warnings] == [True] * named
    with open_project(solver, written.data) as plain:
        plain.restart()
        plain.solve()
        assert plain.node_value(1, 10) == approx(100 + lift, abs=0.01)


def test_a_power_pump_and_a_false_report_are_named(tmp_path, solver):
    path = write_model(tmp_path, **{**PUMPED, "pumps": "U R B POWER 3"})
    assert "than is written: U." in check_written(read_document(path)).warnings[-1]
    with open_model(write_model(tmp_path, junctions="A 0 50")) as model:
        reported = Solution.of(model, Progress())
    heads, flows = check_written(read_document(write_model(tmp_path)), reported).warnings
    assert "(1): A." in heads and "by up to 50.00 L/s (1): P1." in flows


@pytest.mark.parametrize(
    "options",
    [
        "UNITS LPS\nPressure kPa\nPressure Exponent 0.5",
        "UNITS LPS\nPRESSURE PSI",
        "UNITS LPS\nSPECIFIC GRAVITY 1.2",
        "UNITS LPS\nPRESSURE KPA\nSPECIFIC GRAVITY 1.2",
        "UNITS GPM\nPRESSURE METERS",
        "UNITS GPM\nPRESSURE KPA",
        "UNITS GPM\nPressure Exponent 0.5",
        "UNITS LPS\nPRESSURE BAR\nPressure Exponent 0.5",
    ],
)
def test_the_units_of_a_setting_and_of_an_emitter(tmp_path, solver, options):
    sections = {"junctions": "A 0 0\nB 0 0", "reservoirs": "R 200", "options": options, "emitters": "B 2"}
    if "BAR" in options and solver.version < (2, 3):
        with pytest.raises(SolverMissing, match="PRESSURE BAR"):
            economic_friction(write_model(tmp_path, **sections, valves="V A B 300 PRV 3"))
        return
    with open_model(write_model(tmp_path, **sections, valves="V A B 300 PRV 3")) as model:
        (period,), network = Simulation(model, Progress()), model.network
    assert period.head[1] == approx(3 * network.pressure_unit_m, rel=1e-4)
    assert period.outflow[1] / network.units.flow == approx(
        2 * (period.head[1] / network.emitter_unit_m) ** 0.5, rel=1e-2
    )


def test_a_solve_leaves_the_locale_as_it_was(tmp_path, solver, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    before = locale.setlocale(locale.LC_NUMERIC)
    locale.setlocale(locale.LC_NUMERIC, "C")
    try:
        for pipes in (PIPE, "P1 R nowhere 1000 300 130"):
            with suppress(InputError):
                economic_friction(write_model(tmp_path, pipes=pipes))
            assert locale.setlocale(locale.LC_NUMERIC) == "C"
    finally:
        locale.setlocale(locale.LC_NUMERIC, before)


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="open files are counted in /proc")
@pytest.mark.parametrize(
    "sections",
    [
        {"pipes": "P1 R B 1000 300 130"},
        {"junctions": "A 0 100\nR 0 0", "reservoirs": None},
        {"junctions": "A 0 100\nB 0 1"},
        {"reservoirs": None, "tanks": "R 100 5 0 2 10 0"},
        {**PUMPED, "curves": "c 0 10\nc 5 20"},
    ],
)
def test_a_refused_model_leaves_no_file_open(tmp_path, solver, sections):
    text = write_model(tmp_path, **sections).read_text()
    before = len(os.listdir("/proc/self/fd"))
    with pytest.raises(EpanetError) as caught, open_project(solver, text):
        pass
    assert len(os.listdir("/proc/self/fd")) == before
    assert "Error 2" in caught.value.report + caught.value.reason


@pytest.mark.parametrize(("python", "installed_by_us"), [((3, 9), False), ((3, 9), True), ((3, 14), True)])
def test_the_installer_is_not_advised_where_it_brings_2_2_again(solver, monkeypatch, python, installed_by_us):
    monkeypatch.setattr(library, "_chosen", None)
    monkeypatch.setattr(library, "extra_folders", [solver.path.parent] * installed_by_us)
    with monkeypatch.context() as older:
        older.setattr(sys, "version_info", python)
        advice, first_time = library.how_to_get_2_3(solver), library.how_to_install()
    assert "Install solver" not in advice and "give its path" in advice
    assert first_time.endswith("wntr" if python == (3, 9) else "epanet-plus")


def test_a_model_with_no_figures_yet_is_solved_once(tmp_path, solver):
    written = check_written(read_document(write_model(tmp_path, junctions="A 120 100")), once=True)
    assert written.solution.mean_flow == approx([0.1], rel=1e-4)
    assert "negative pressure" in written.warnings[0]
    unsized = check_written(read_document(write_model(tmp_path, pipes="P1 R A 9 0.0001 130")), once=True)
    assert (unsized.warnings, unsized.solution, unsized.network.link_ids) == ((), None, ["P1"])


@pytest.mark.parametrize(("encoding", "name"), [("cp1251", "Водовод"), ("cp932", "配水管"), ("cp1252", "Cañería")])
def test_a_model_in_a_code_page_is_written_in_it_and_solves(tmp_path, solver, encoding, name):
    raw = model_text(title=f"{name} {name}", pipes=f"{name} R A 1000 300 130").encode(encoding)
    (tmp_path / "model.inp").write_bytes(raw)
    document = read_document(tmp_path / "model.inp")
    written = check_written(document)
    assert (written.data, written.warnings, written.network.link_ids) == (raw, (), list(document.ids("PIPES")))

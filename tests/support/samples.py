"""Inputs for tests: the example town, small models written on the spot, and the outside reference material."""

import csv

import pytest
from harness import ROOT

#: The example of release 1.1. Tests pin its figures, so that the example that we ship is free to change.
TOWN_FILES = ROOT / "tests" / "releases" / "1.1" / "town"
TOWN = TOWN_FILES / "town.inp"
SHARED = ROOT.parent / "shared"


def shared(relative):
    """A file of public networks or reference values, kept beside the project. Skips the test where it is absent."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"../shared/{relative} is not here")
    return path


def shared_rows(relative):
    with shared(relative).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def model_text(**sections):
    """A reservoir that feeds 100 L/s through 1 km of 300 mm pipe. A keyword replaces or adds that section."""
    parts = {
        "junctions": "A 0 100",
        "reservoirs": "R 100",
        "pipes": "P1 R A 1000 300 130",
        "options": "UNITS LPS\nHEADLOSS H-W",
        "coordinates": "R 0 0\nA 1000 0",
        **sections,
    }
    return "".join(f"[{name.upper()}]\n{body}\n\n" for name, body in parts.items() if body is not None) + "[END]\n"


def write_model(folder, name="model.inp", **sections):
    path = folder / name
    path.write_text(model_text(**sections), encoding="utf-8")
    return path


def hazen_williams(flow_m3s, diameter_m, c=130):
    """J in m/km by the textbook SI formula, for hand calculations."""
    return 1000 * 10.667 * flow_m3s**1.852 / (c**1.852 * diameter_m**4.871)


def one_tank(folder):
    """A pump that its tank switches, and a district behind a pressure-reducing valve."""
    parts = {
        "junctions": "A 0 0\nB 0 20 day\nC -30 0\nD -30 10 day",
        "reservoirs": "R 0\n[TANKS]\nT 30 3 0 6 20 0",
        "pipes": "P1 A T 1500 300 120\nP2 T B 100 300 130\nP3 C D 500 200 130",
        "pumps": "U R A HEAD H",
        "valves": "V B C 200 PRV 50",
        "curves": "H 100 40",
        "controls": "LINK U OPEN IF NODE T BELOW 2\nLINK U CLOSED IF NODE T ABOVE 5",
        "patterns": "day 0.5 0.5 1.2 1.4 1.4 1",
        "times": "DURATION 24\nPATTERN TIMESTEP 4",
        "coordinates": "R 0 0\nA 50 0\nT 1500 0\nB 1600 50\nC 1650 50\nD 2100 100",
    }
    return write_model(folder, "tank.inp", **parts)

"""Inputs for tests: the example town, small models written on the spot, and the outside reference material."""

import csv

import pytest
from harness import EXAMPLE, ROOT

TOWN = EXAMPLE / "town.inp"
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

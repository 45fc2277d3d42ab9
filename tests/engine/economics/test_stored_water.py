"""Water that a tank gains or loses during the billed run is no cost and no saving."""

import pytest
from samples import write_model

from gradeline.engine._core.progress import Progress
from gradeline.engine._economics.pump_bill import PumpMeter
from gradeline.engine._economics.settings import Energy
from gradeline.engine._hydraulics.model import open_model


def test_a_tank_behind_a_reducing_valve_is_valued_at_its_pumps_lift(tmp_path):
    """The source is as high as the tank, but the pump lifts 50 m from the valve. The tank gains half of what comes."""
    path = write_model(
        tmp_path,
        junctions="A 60 10\nB 0 0\nS 0 0",
        tanks="T 99 1 0 4 200 0",
        pipes="P1 T A 1 500 130\nP2 R B 1 500 130",
        valves="V B S 300 PRV 50",
        pumps="PU S T HEAD C",
        curves="C 20 50",
        times="DURATION 24",
    )
    with open_model(path) as model:
        bill = PumpMeter(model, Energy(), longest_s=3 * 86400).read(Progress())
    assert bill.kwh == pytest.approx(9.81 * 0.010 * 50 / 0.75 * 8760, rel=0.005)

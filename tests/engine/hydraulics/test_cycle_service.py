"""Whether a changed operation still serves, on a tank whose levels can be worked out by hand."""

import pytest
from samples import write_model

from gradeline.engine._core.progress import Progress
from gradeline.engine._economics.pump_bill import PumpMeter
from gradeline.engine._economics.settings import Energy
from gradeline.engine._hydraulics.cycle_service import CycleService, CycleWatch
from gradeline.engine._hydraulics.model import open_model


def pumped_tank(folder, start, stop, ground=0):
    """A tank of 100 m² and 4 m, its floor at 40 m, from which a customer draws 10 L/s: 0.36 m an hour."""
    return write_model(
        folder,
        junctions=f"A {ground} 10",
        reservoirs="R 0",
        tanks="T 40 3 0 4 11.2838 0",
        pipes="P1 T A 1 500 130",
        pumps="PU R T HEAD C",
        curves="C 20 42",
        controls=f"LINK PU OPEN IF NODE T BELOW {start}\nLINK PU CLOSED IF NODE T ABOVE {stop}",
        times="DURATION 24",
    )


def extremes(path):
    with open_model(path) as model:
        meter = PumpMeter(model, Energy(), longest_s=6 * 86400)
        watch = CycleWatch(meter.run)
        meter.read(Progress(), watch.add)
        return watch.extremes()


def breaches(folder, today, new, ground=0):
    after = extremes(pumped_tank(folder, *new, ground))
    path = pumped_tank(folder, *today, ground)
    with open_model(path) as model:
        found = CycleService(model, extremes(path), 20).check(after)
        return found, dict(zip(model.network.node_ids, found.short_m))


def test_the_extremes_are_those_of_the_controls(tmp_path):
    found = extremes(pumped_tank(tmp_path, 2, 3.08))  # three hours down, and about three up
    assert found.lowest_m[[0, 2]] == pytest.approx([42, 2], abs=0.01)
    assert found.mean_starts == pytest.approx([4], abs=0.3)


def test_a_tank_keeps_its_reserve_or_todays_lowest(tmp_path):
    assert breaches(tmp_path, (2, 3.5), (1.05, 3.5))[0].serves
    assert breaches(tmp_path, (2, 3.5), (0.7, 3.5))[1]["T"] == pytest.approx(0.3, abs=0.01)
    assert breaches(tmp_path, (0.6, 3.5), (0.7, 3.5))[0].serves


def test_a_customer_keeps_the_minimum_or_todays_lowest(tmp_path):
    assert breaches(tmp_path, (2.5, 3.5), (1.5, 3.5), ground=22)[1]["A"] == pytest.approx(0.5, abs=0.01)
    assert breaches(tmp_path, (2.5, 3.5), (2.3, 3.5), ground=30)[0].serves
    assert not breaches(tmp_path, (2.5, 3.5), (1.5, 3.5), ground=30)[0].serves


def test_a_pump_keeps_to_six_starts_or_todays(tmp_path):
    assert breaches(tmp_path, (2, 3.5), (2, 2.36))[0].extra_starts[0] >= 6  # an hour down and an hour up: 12 a day
    assert breaches(tmp_path, (2, 2.3), (2, 2.36))[0].serves

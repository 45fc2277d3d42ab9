"""Solving a model through WNTR, with none of our code."""

import pytest

from gradeline.engine._epanet.library import installed_libraries


def solve_with_wntr(model, folder):
    import wntr

    if not any(one.version == (2, 2) for one in installed_libraries()):
        pytest.skip("WNTR has no EPANET library for this machine")
    return wntr.sim.EpanetSimulator(model).run_sim(str(folder / "wntr"))

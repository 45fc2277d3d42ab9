"""Layers that would give a model which solves, and is wrong."""

import pytest
from building import points
from running import Log
from usual_network import usual


@pytest.mark.parametrize(("levels", "named"), [((303, 300.5, 305), True), ((3, 0.5, 5), False)])
def test_a_tank_whose_levels_are_elevations_is_named(levels, named):
    fields = "id:string,elevation:double,diameter:double,level:double,min_level:double,max_level:double"
    log = Log()
    usual(log, RESERVOIRS=None, TANKS=points(fields, ((0, 0), "Hill", 300, 20, *levels)))
    assert any("like elevations: Hill" in text for text in log.warnings) == named

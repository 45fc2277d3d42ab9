"""The check from Python, on random tables."""

import numpy as np
import pytest
from reading_mains import read_mains

from gradeline.engine._analyses.check_data import check_data
from gradeline.engine._assets.fields import MainsFields

VALUES = {
    "status": ["Active", "ACTIVE", "Abandoned", "Z", "z", None, "n/a", "*"],
    "material": ["PVC", "CI", "M7", None, "Unknown"],
    "function": ["Distribution", "Service", "F4", None],
    "phase": [1, 2, None],
    "diameter": [100, 150, 0, None],
    "length": [10, 25.5, 300],
}


@pytest.mark.parametrize("seed", range(15))
def test_the_table_accounts_for_every_pipe_and_is_read_back_unchanged(seed):
    random = np.random.default_rng(seed)
    pipes = [{name: some[random.integers(len(some))] for name, some in VALUES.items()} for _ in range(40)]
    result = check_data(pipes)
    table = result.readings.rows()
    for field in ("status", "material", "function"):
        listed = [row for row in table if row["field"] == field]
        assert sum(row["count"] for row in listed) == len(pipes)
        assert 1000 * sum(row["length_km"] for row in listed) == pytest.approx(sum(pipe["length"] for pipe in pipes))
    assert (result.mains["taken_as"] == "main").tolist() == read_mains(pipes).in_service.tolist()
    assert check_data(pipes, fields=MainsFields(vocabulary=result.readings)).readings.rows() == table


def test_code_lists_can_be_given_and_each_tool_has_a_grade():
    pipes = [{"length": 10, "lifecyclestatus": 2}]
    result = check_data(pipes, fields=MainsFields(code_lists={"lifecyclestatus": {2: "In Service"}}))
    assert result.mains["taken_as"].tolist() == ["main"]
    assert (result.fitness["burstforecast"].grade, result.fitness["renewal"].grade) == ("doubtful", "unfit")
    assert "diameter" in result.corrections[0]

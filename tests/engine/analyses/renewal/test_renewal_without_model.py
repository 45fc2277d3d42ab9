from datetime import date

import numpy as np
import pytest
from renewals import WORTH, main, plan, said
from samples import write_model

from gradeline.engine import Fire, InputError, MainsFields, renewal_plan


def test_one_main_by_hand():
    result = plan(pipes=[main("A", burst_new=0.02, burst_rise=0.03, cut_cost=6000)], repair_cost=4000, job_cost=3000)
    expected = {"d_new_mm": 150, "capex": 8600, "save_burst": 720, "save_cut": 1080, "save_power": 0, "saving": 1800}
    expected.update(npv=1800 * WORTH - 11_600, payback_y=11_600 / 1800, save_rise=0.03, due_year=date.today().year)
    assert {name: result.pipes[name][0] for name in expected} == pytest.approx(expected)
    assert (result.investment, result.saving_billed, result.pipes["reason"][0]) == (11_600, None, "outages")
    assert not said(result, "overstate")


@pytest.mark.parametrize(("rise", "years"), [(0.05, 15), (0.024, 30), (0.02, np.nan), (0, np.nan)])
def test_a_pipe_is_due_when_its_saving_passes_the_yearly_cost(rise, years):
    """200 a year against 8,600 / 21.48 = 400.3, which is twice as much."""
    result = plan(pipes=[main("A", burst_rise=rise)], repair_cost=1000)
    assert result.pipes["due_year"][0] - date.today().year == pytest.approx(years, nan_ok=True)
    assert result.selected == 0


def test_the_cost_of_a_job_keeps_a_stub_from_first_place_and_counts_in_the_budget():
    mains = [main("stub", 0.6, bursts=0.01), main("street")]
    assert plan(pipes=mains, repair_cost=5000).pipes["rank"].tolist() == [1, 2]
    assert plan(pipes=mains, repair_cost=5000, job_cost=2000).pipes["rank"].tolist() == [2, 1]
    assert plan(pipes=mains, repair_cost=5000, job_cost=2000, budget=10_000).pipes["selected"].tolist() == [1, 0]


def test_every_pipe_in_service_is_priced_and_none_is_narrowed():
    mains = [main("odd", diameter=160), main("sound", bursts=0), main("huge", diameter=900), main("blank", diameter=0)]
    mains = [{**one, "status": "active"} for one in mains] + [main("gone", status="abandoned")]
    result = plan(pipes=mains, repair_cost=5000, min_diameter_mm=100, fire=Fire(10))
    assert result.pipes["d_new_mm"][:3].tolist() == [200, 150, 900]
    assert (result.pipes["capex"][:4] > 0).all() and result.pipes["saving"][:4].tolist() == [1000, 0, 1000, 1000]
    assert np.isnan(result.pipes["capex"][4]) and result.pipes["selected"][4] == 0
    assert all(said(result, words) for words in ("only with a model", "no diameter", "wider than every size"))


def test_a_count_of_past_bursts_is_warned_of():
    mains = [{"id": "A", "length_m": 1000, "diameter": 150, "breaks": "1,5"}]
    result = plan(pipes=mains, bursts_field="breaks", repair_cost=4000)
    assert result.saving_estimated == 6000 and said(result, "Run “Burst forecast” first")
    with pytest.raises(InputError, match="no field burst_year"):
        plan(pipes=mains, repair_cost=4000)


def test_a_rise_in_per_cent_is_refused():
    with pytest.raises(InputError, match="must be a fraction"):
        plan(pipes=[main("A", burst_rise=3)], repair_cost=4000)


def test_pipes_that_the_model_lacks_are_judged_by_their_bursts(tmp_path):
    result = plan(write_model(tmp_path, junctions="A 0 1"), [main("P1", 1000, 300, 0), main("lane")], repair_cost=5000)
    assert (result.investment, result.saving_estimated) == (8600, 1000) and said(result, "bursts alone (1): lane")


def test_a_model_does_not_bring_an_abandoned_pipes_bursts_back(tmp_path):
    model = write_model(tmp_path, junctions="A 0 1\nB 0 1", pipes="P1 R A 1000 150 130\nP2 A B 100 150 130")
    mains = [{"id": "P1", "status": "active", "burst_year": 1}, {"id": "P2", "status": "abandoned", "burst_year": 1}]
    result = plan(model, mains, repair_cost=5000)
    assert result.pipes["selected"].tolist() == [1, 0] and said(result, "not in service are left out (1): P2")


def test_features_of_one_pipe_each_bring_their_own_outages(tmp_path):
    mains = [main("P1", bursts=1, cut_cost=1000), main("P1", bursts=0.01, cut_cost=100_000)]
    model = write_model(tmp_path, junctions="A 0 1")
    result = renewal_plan(model, pipes=mains, fields=MainsFields(pipe_id="id"))
    assert result.pipes["save_cut"][0] == pytest.approx(2000)


def test_a_size_missed_by_a_hair_is_named_and_a_pipe_of_no_length_costs_nothing():
    result = plan(pipes=[main("six", diameter=152.4), main("metric"), main("dot", 0)], repair_cost=5000)
    assert result.pipes["capex"].tolist() == [10_500, 8600, 0] and said(result, "narrower than they are (1): six")

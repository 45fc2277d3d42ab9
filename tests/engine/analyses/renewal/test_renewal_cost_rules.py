"""Cost rules on the mains' own fields, and risk, against hand calculations."""

import numpy as np
import pytest
from renewals import WORTH, cost, main, plan, said
from samples import write_model

from gradeline.engine import InputError, RenewalSettings, read_cost_rules, read_treatments

TRUNK = {"field": "diameter", "value": "400-2000", "burst_cost": 90_000, "price_factor": 1.2}
CRITICAL = {"field": "Crit", "value": "HIGH", "burst_cost": 10_000, "price_factor": 1.5, "name": "critical"}


def ruled(*rows, **given):
    return plan(cost_rules=read_cost_rules(rows), **{"repair_cost": 4000, **given})


def test_burst_costs_add_up_and_price_factors_multiply():
    both = main("both", diameter=400, crit="high", burst_new=0.05, cut_cost=6000)
    result = ruled(TRUNK, CRITICAL, pipes=[both, main("plain", crit="low")], job_cost=1000)
    first, plain = result.pipes.rows()
    expected = {"damage": 100_000, "capex": 22_700 * 1.8, "risk": 0.2 * 110_000, "save_damage": 15_000}
    expected.update(saving=0.15 * 110_000, npv=16_500 * WORTH - 40_860 - 1000, price_mult=1.8)
    assert {name: first[name] for name in expected} == pytest.approx(expected)
    assert (first["cost_rules"], first["reason"]) == ("diameter=400-2000; critical", "damage")
    assert (plain["damage"], plain["capex"], plain["risk"], plain["cost_rules"]) == (0, 8600, 800, None)
    assert (result.damage_avoided, result.risk, len(result.warnings)) == pytest.approx((15_000, 22_800, 0))


def test_the_factor_of_a_place_is_on_a_treatment_too():
    liner = read_treatments([{"name": "liner", "price": 20, "life_years": 50, "burst_factor": 0}])
    assert ruled(CRITICAL, pipes=[main("A", crit="high")], treatments=liner).investment == 3000


@pytest.mark.parametrize(
    ("value", "picked"),
    [
        ("3-5", "bcd"),
        ("3 – 5", "bcd"),
        ("4,5 to 9", "de"),
        (">=5", "de"),
        ("5+", "de"),
        (">5", "e"),
        ("<3", "a"),
        (4, "c"),
        ("1|9", "ae"),
        ("a-1", "f"),
        (None, "abcdef"),
    ],
)
def test_a_value_is_a_text_a_number_or_a_range(value, picked):
    mains = [main(name, crit=one) for name, one in zip("abcdefg", (1, "3", 4.0, 5, 9, " A-1", None))]
    damage = ruled({"field": "crit", "value": value, "burst_cost": 1}, pipes=mains).pipes["damage"]
    assert "".join(np.array(list("abcdefg"))[damage == 1]) == picked


def test_diam_mm_and_material_mean_the_same_in_any_layer():
    mains = [main("a", diameter=16, material="AC"), main("b", diameter=6, material="PVC"), main("c", diameter=8)]
    rules = {**TRUNK, "field": "diam_mm"}, {"field": "material", "value": "asbestos cement", "burst_cost": 1}
    assert ruled(*rules, pipes=mains).pipes["damage"].tolist() == [90_001, 0, 0]


def test_a_rule_that_matches_nothing_is_named_with_the_values_that_there_are():
    mains = [main("A", crit="low", status="active"), main("B", crit="high", status="abandoned")]
    assert said(ruled(CRITICAL, pipes=mains), "“critical” applies to no pipe")
    assert said(
        ruled(TRUNK, pipes=mains),
        "“diameter=400-2000” applies to no pipe: nothing in the mains matches it. Its values are: “150”",
    )


def test_a_rule_that_names_what_is_not_there_is_refused():
    with pytest.raises(InputError, match=r"“critical” cannot be used. .* no field “Crit”"):
        ruled(CRITICAL, pipes=[main("A")])
    with pytest.raises(InputError, match="“railway”, which is not among the places"):
        ruled({"layer": "railway", "burst_cost": 1}, pipes=[main("A")])
    with pytest.raises(InputError, match="read_cost_rules"):
        RenewalSettings(cost_rules=[TRUNK])


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"burst_cost": None, "price_factor": None}, "neither"),
        ({"field": None}, "no “field”"),
        ({"within_m": 10}, "no “layer”"),
        ({"value": "2000-400"}, "backwards"),
        ({"value": "400-1,200"}, "thousands"),
        ({"burst_cost": -1}, "at least 0"),
        ({"price_factor": 0}, "above 0"),
    ],
)
def test_a_wrong_rule_is_refused_by_its_row(row, words):
    with pytest.raises(InputError, match=f"row 3: .*{words}"):
        read_cost_rules([TRUNK, {**TRUNK, **row}])


def test_a_model_alone_has_rules_by_diameter(tmp_path):
    model = write_model(tmp_path, junctions="A 0 1", pipes="P1 R A 100 400 130")
    result = ruled(TRUNK, path=model, bursts={"P1": 0.1})
    assert (result.investment, result.damage_avoided) == pytest.approx((22_700 * 1.2, 9000))
    assert result.saving_simulated == pytest.approx(9400, abs=1)


def test_features_of_one_model_pipe_each_bring_their_own_place(tmp_path):
    model = write_model(tmp_path, junctions="A 0 1", pipes="P1 R A 400 150 130")
    mains = [main("P1", 100, bursts=0.3, crit="high"), main("P1", 300, bursts=0.1, crit="low")]
    result = ruled(CRITICAL, path=model, pipes=mains)
    assert (result.investment, result.damage_avoided) == pytest.approx((86 * (150 + 300), 3000))


def test_the_matrix_holds_every_km_and_only_the_unlikely_and_grave_are_inspected():
    """The typical burst costs 4,000, so from 20,000 the consequence is very high."""
    mains = [main("street", 2000, bursts=1), main("quiet", 3000, bursts=0.03), main("trunk", 1000, 500, 0.05)]
    mains += [main("failing", 500, 400, 0.1), main("gone", 700, 500, 0.01, status="abandoned")]
    result = ruled(TRUNK, pipes=[{"status": "active", **one} for one in mains])
    expected = np.zeros((5, 4))
    expected[3, 0], expected[0, 0], expected[1, 3], expected[2, 3] = 2, 3, 1, 0.5
    assert result.workings.risk_matrix.length_km.tolist() == expected.tolist()
    assert result.pipes["inspect"].tolist() == [0, 0, 1, 0, 0]


def test_a_pipe_that_the_layer_has_out_of_service_is_not_renewed_for_its_friction(tmp_path):
    model = write_model(tmp_path, junctions="A 0 1\nB 0 30", pipes="P1 R A 10 300 130\nP2 A B 100 100 60")
    mains = [{"id": "P1", "status": "active"}, {"id": "P2", "status": "active"}]
    assert plan(model, mains).selected == 1
    result = plan(model, [mains[0], {**mains[1], "status": "abandoned"}])
    assert result.selected == 0 and np.isnan(result.pipes["capex"][1]) and not said(result, "is rated for")


def test_the_manuals_example():
    rules = read_cost_rules([{"burst_cost": 20_000, "price_factor": 1.5}])
    liner = read_treatments([{"name": "liner", "price_share": 0.6, "life_years": 30, "burst_factor": 0.25}])
    given = {"pipe_cost": cost({"diameter_mm": 150, "price": 400}), "repair_cost": 5000, "job_cost": 5000}
    mains = [main("A", burst_new=0.02, cut_cost=2000)]
    (pipe,) = plan(pipes=mains, cost_rules=rules, treatments=liner, **given).pipes.rows()
    assert pipe["treatment"] == "replace"
    assert [pipe[name] for name in ("risk", "saving", "npv")] == pytest.approx([5400, 4860, 39_403], abs=0.5)
